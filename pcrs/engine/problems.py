"""What stands in the way of a calculation or a submission, or deserves a look."""

from dataclasses import dataclass
from enum import StrEnum

from factors.common.messages import Message


class Severity(StrEnum):
    BLOCKS_CALCULATION = "blocks_calculation"
    BLOCKS_SUBMISSION = "blocks_submission"
    NEEDS_REASON = "needs_reason"
    NOTE = "note"


@dataclass(frozen=True, slots=True)
class Problem:
    place: str  # the answer, such as farms.sites.3.area
    code: str
    severity: Severity
    message: Message
    clause: str = ""
    reason: str = ""  # the applicant's, where one is needed
    reason_place: str = ""  # the row or process that the reason is written on

    @property
    def stops_submission(self) -> bool:
        if self.severity is Severity.NEEDS_REASON:
            return not self.reason
        return self.severity is not Severity.NOTE


class UnavailableError(Exception):
    """A value cannot be had. It never turns into a zero: whatever needs the value is unavailable too."""

    def __init__(self, problem: Problem | None) -> None:
        self.problem = problem  # None where the cause is reported already
