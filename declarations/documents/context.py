"""What every document says: who issues it, under which ID, for which product, and the figure."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import segno
from django.conf import settings
from django.utils.safestring import SafeString, mark_safe

from declarations.documents.marks import mark_uri
from declarations.models import Programme, Verification
from declarations.presentation import results
from declarations.presentation.snapshot import Snapshot
from declarations.presentation.wording import subscripts
from pcrs.engine.ledger import Statement
from pcrs.engine.wording import rounded


class PrintedStatement(NamedTuple):
    """A statement in the reader's language, with the table that it heads."""

    text: str
    table: list[results.Bar]


@dataclass
class DocumentContext:
    snapshot: Snapshot
    operator: Programme
    verification: Verification | None = None  # without one, the document is a draft

    @classmethod
    def issued(cls, verification: Verification) -> "DocumentContext":
        """From nothing that can change after the approval."""
        revision = verification.revision
        return cls(Snapshot(revision.declaration, revision), verification.operator, verification)

    @property
    def digits(self) -> int:
        return (self.verification or self.operator).significant_digits

    @property
    def total(self) -> float:
        total = self.snapshot.ledger.total
        assert total is not None, "an incomplete calculation has no documents"
        return total

    @property
    def declared_unit(self) -> str:
        return self.snapshot.ledger.declared_unit.render(self.snapshot.translate)

    @property
    def notice(self) -> str:
        return self.snapshot.translate(self.snapshot.definition.spec.notice)

    @cached_property
    def stages(self) -> list[results.Bar]:
        return results.stage_bars(self.snapshot)

    @cached_property
    def stand_in_share(self) -> float:
        return results.stand_in_share(self.snapshot)

    @cached_property
    def stand_in_count(self) -> int:
        """Their names would give a recipe away, so only the confidential documents list them."""
        return len(results.stand_ins(self.snapshot))

    @property
    def mark(self) -> str:
        return mark_uri(self.operator)

    @property
    def url(self) -> str:
        return settings.SITE_URL + self.verification.get_absolute_url() if self.verification else ""

    @property
    def qr(self) -> SafeString:
        """Filled squares and no strokes, which artwork may scale wrongly. The layout leaves the quiet zone."""
        matrix = segno.make_qr(self.url, error="m").matrix
        squares = "".join(f"M{x} {y}h1v1h-1z" for y, row in enumerate(matrix) for x, dark in enumerate(row) if dark)
        return mark_safe(f'<svg viewBox="0 0 {len(matrix)} {len(matrix)}"><path d="{squares}"/></svg>')

    def statements(self, kind: str) -> tuple[Statement, ...]:
        return self.snapshot.ledger.documents.get(kind, ())

    def stated(self, statement: Statement) -> PrintedStatement:
        tables = {"stages": results.stage_bars, "processes": results.process_bars}
        text = subscripts(rounded(statement.text, self.digits).render(self.snapshot.translate))
        return PrintedStatement(text, tables[statement.table](self.snapshot) if statement.table else [])

    def wording(self, kind: str, *, additional: bool) -> list[PrintedStatement]:
        return [self.stated(it) for it in self.statements(kind) if it.additional == additional]
