"""What the demo's secretariat, verifier and panel do, with the same actions as the pages."""

from dataclasses import dataclass

from django.db import transaction

from cfpsite.models import User
from declarations.models import Revision, Verdict, Verification
from declarations.review import assigning, voting
from declarations.review.verifying import actions as verifying
from declarations.review.verifying.checklist import checklist_of


@transaction.atomic
def settle_everything(user: User, revision: Revision) -> None:
    """Accepts every item and is satisfied on every point. No page or API offers this to a real verifier."""
    checklist = checklist_of(revision)
    verifying.accept(user, revision, checklist.items)
    for key in checklist.points:
        verifying.give_verdict(user, revision, key, Verdict.Outcome.SATISFIED)


@dataclass
class Reviewers:
    secretariat: User
    verifier: User
    panel: User

    def take_on(self, revision: Revision) -> None:
        assigning.assign(self.secretariat, revision, self.verifier)
        assigning.confirm(self.verifier, revision)

    def send_back(self, revision: Revision, place: str, finding: str) -> None:
        self.take_on(revision)
        verifying.raise_finding(self.verifier, revision, place, finding)
        verifying.send_back(self.verifier, revision, "One figure needs its evidence.")

    def recommend(self, revision: Revision) -> None:
        self.take_on(revision)
        settle_everything(self.verifier, revision)
        verifying.recommend(self.verifier, revision, "The data agree with the evidence.")

    def approve(self, revision: Revision) -> Verification:
        statements = voting.additional_statements(revision)
        reason = "The review is complete, and the label's wording is fair."
        verification = voting.vote(self.panel, revision, "approve", reason, statements=statements)
        assert verification is not None  # the quorum of a new programme is one
        return verification
