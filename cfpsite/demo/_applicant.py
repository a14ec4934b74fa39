"""What the demo's applicant does, with the same actions as the pages."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any

from django.core.files.base import ContentFile
from django.utils import timezone

from cfpsite.demo._evidence import evidence_for
from cfpsite.models import User
from declarations.domain.answers import Answers, locate, walk
from declarations.editing.outline import outline
from declarations.models import Declaration, Organisation, Revision
from declarations.presentation.snapshot import Snapshot
from declarations.services import drafts, submission
from pcrs import library
from pcrs.engine.declaration_file import read_declaration
from pcrs.engine.model import Definition
from pcrs.engine.yaml_file import plain
from pcrs.models import PcrVersion

EXAMPLES_YEAR = 2025  # the fiscal year of the worked examples


def last_fiscal_year() -> int:
    """The latest that is over. A Japanese one runs from April to March."""
    today = timezone.localdate()
    return today.year - (1 if today.month >= 4 else 2)


def snapshot_of(declaration: Declaration) -> Snapshot:
    draft = drafts.draft_of(declaration)
    assert draft is not None
    return Snapshot(declaration, draft)


@dataclass
class Applicant:
    user: User

    def found_company(self, name: str, address: str) -> Organisation:
        return drafts.create_company(self.user, Organisation(name=name, department="Sustainability", address=address))

    def start(self, company: Organisation, slug: str, name: str = "") -> Declaration:
        """From the PCR's worked example, moved to the last fiscal year so that its data are never too old."""
        path = library.folders()[slug] / "examples" / "worked.yaml"
        example, pcr = read_declaration(path.read_bytes(), path.name), PcrVersion.objects.current().get(slug=slug)
        answers = plain(example.answers)
        for block, group in walk(pcr.definition.root, answers):
            for key in group.keys() & {"start", "end"} if block.name == "period" else ():
                day = date.fromisoformat(group[key])
                group[key] = str(day.replace(year=day.year + last_fiscal_year() - EXAMPLES_YEAR))
        return drafts.start(self.user, company, pcr, name or example.name, answers)

    def answer(self, declaration: Declaration, changes: Mapping[str, Any]) -> None:
        with drafts.editing(self.user, declaration) as (draft, answers):
            for place, value in changes.items():
                holder, _, name = place.rpartition(".")
                _group(draft.pcr.definition, answers, holder)[name] = value

    def leave_out(self, declaration: Declaration, place: str) -> None:
        """Removes a row, but keeps its evidence on the site."""
        site, table, _row_id = place.rsplit(".", 2)
        with drafts.editing(self.user, declaration) as (draft, answers):
            holder, row = (_group(draft.pcr.definition, answers, it) for it in (site, place))
            holder[table].remove(row)
            holder.setdefault("evidence", []).extend(row["evidence"])

    def attach_evidence(self, declaration: Declaration) -> None:
        """It bears out the answers as they are now, so any later change disagrees with it."""
        attached: dict[str, list[str]] = {}
        for file in evidence_for(snapshot_of(declaration)):
            upload = ContentFile(file.content, name=file.name)
            evidence = drafts.upload_evidence(self.user, declaration, upload, file.source, file.period)
            attached.setdefault(f"{file.place}.evidence", []).append(evidence.sha256)
        self.answer(declaration, attached)

    def look_over(self, declaration: Declaration) -> None:
        """Opens the draft, so that the dashboard knows what is left."""
        outline(snapshot_of(declaration))

    def submit(self, declaration: Declaration) -> Revision:
        return submission.submit(self.user, declaration)


def _group(definition: Definition, answers: Answers, place: str) -> Answers:
    node = locate(definition, answers, place)
    assert node is not None, place
    return node.answers
