"""An uploaded definition's forms, drawn as an applicant's are. Nothing is saved."""

from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import translation
from django.utils.translation import gettext as _
from django.views.decorators.http import require_GET

from declarations.editing.form_views import page_section
from declarations.editing.sections import FormBuilder, FormTable, Section
from declarations.models import Declaration
from factors.common._users import SignedInRequest
from factors.common.messages import FileError
from pcrs import library
from pcrs.engine.calculation import calculate_sheet
from pcrs.engine.declaration_file import read_declaration
from pcrs.engine.examples import MAX_STEPS, example_factors
from pcrs.engine.loading import EXAMPLES, examples_in
from pcrs.engine.model import OWN_FACTORS, PRODUCT, Block
from pcrs.engine.naming import Namer
from pcrs.engine.problems import Problem
from pcrs.engine.sheet import Record, Sheet, TooMuchWorkError
from pcrs.models import PcrUpload, translator
from pcrs.publishing_views import administrator, loaded_upload_or_404
from pcrs.words import BlankRecord, DefinitionWording

EVERY, EMPTY = "every-question", "empty"


class _OnePage(FormBuilder):
    """Shows each site where its table stands, since a preview has no page for it."""

    def table(self, record: Record, block: Block) -> FormTable:
        table = super().table(record, block)
        if table.own_page:
            table.own_page, table.rows = False, [self.section(row) for row in table.page]
        return table

    def section(self, record: Record, in_row: bool = False) -> Section:
        section = super().section(record, in_row)
        section.takes_evidence = False
        return section


class _EveryQuestion(_OnePage):
    """Says beside each conditional question when it is asked."""

    def problems_on(self, record: Record) -> list[Problem]:
        return []

    def section(self, record: Record, in_row: bool = False) -> Section:
        section, block, words = (
            super().section(record, in_row),
            record.block,
            DefinitionWording(record.sheet.definition),
        )
        conditions = {record.place_of(it.name): words.condition(it) for it in (*block.questions, *block.children)}
        parts: list[Any] = [*section.fields, *section.children]
        for part in parts:
            part.help = f"{conditions.get(part.place, '')} {part.help}".strip()
        return section


def _examples(upload: PcrUpload) -> dict[str, str]:
    """The declaration files among the examples, by the name that each has in an address."""
    names = [name.removeprefix(EXAMPLES) for name in sorted(examples_in(upload.sources))]
    return {name: EXAMPLES + name for name in names if name.endswith(".yaml") and not name.startswith("cases")}


def _builder(request: HttpRequest, upload: PcrUpload, answers: str) -> FormBuilder:
    if answers in (EVERY, EMPTY):
        sheet = Sheet(upload.definition, {}, upload.factor_set.factors, MAX_STEPS)
    elif path := _examples(upload).get(answers):
        factors = example_factors(upload.sources, library.example_factors())
        example = read_declaration(upload.sources[path].encode(), path)
        sheet = Sheet(upload.definition, example.answers, factors, MAX_STEPS)
    else:
        raise Http404
    namer = Namer(sheet, translation.get_language() or "en", translation.gettext)
    if answers == EVERY:
        sheet.root = BlankRecord(sheet, upload.definition.root, None, "", {})
        return _EveryQuestion(namer, None)
    return _OnePage(namer, calculate_sheet(sheet), page_number=lambda table: request.GET.get(f"page:{table}"))


@administrator
@require_GET
def preview(request: SignedInRequest, pk: int, answers: str = EVERY, process: str = PRODUCT) -> HttpResponse:
    upload = loaded_upload_or_404(pk)
    definition, translate = upload.definition, translator(upload.definition)
    by_name = {block.name: block for block in definition.root.children}
    if process not in by_name:
        raise Http404
    groups = [
        (_("First"), [by_name[PRODUCT]]),
        *((translate(stage.title), stage.processes) for stage in definition.stages.values()),
        (_("If you need them"), [by_name[OWN_FACTORS]]),
    ]
    context: dict[str, Any] = {
        "upload": upload,
        "answers": answers,
        "choices": [
            (EVERY, _("Every question")),
            (EMPTY, _("No answers yet")),
            *((it, it) for it in _examples(upload)),
        ],
        "groups": [(title, [(it.name, translate(it.title)) for it in blocks]) for title, blocks in groups],
        "current": process,
        "title": translate(by_name[process].title),
        "holder": translate(by_name[process].spec.ask),
        "when": DefinitionWording(definition).condition(by_name[process]),
        "is_automatic": not by_name[process].asks,
        "declaration": Declaration(pk=UUID(int=0)),  # the form's templates make addresses from one
    }
    try:
        builder = _builder(request, upload, answers)
        context |= {"section": page_section(builder, process), "ledger": builder.ledger}
    except FileError as error:
        context["error"] = str(error)
    except TooMuchWorkError:
        context["error"] = _("This example is too large to preview.")
    return render(request, "editing/versions/preview.html", context)
