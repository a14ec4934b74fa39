"""A draft or a revision as its reader sees it: the answers laid out, the ledger, and their names.

Licensed values are taken out here and nowhere else. `ledger` and `shown` are fit for the snapshot's audience; `sheet`
calculates, so its factors are whole, and one of them is displayed only by way of `shown`.
"""

from dataclasses import dataclass, replace
from functools import cache, cached_property

from django.urls import reverse
from django.utils import translation
from django.utils.http import urlencode

from declarations.domain.audience import Audience, abridge, withheld_keys
from declarations.models import Calculation, Declaration, Draft, Revision
from factors.factor import Factor
from factors.licensing import Restrictions
from factors.models import FactorSet
from pcrs.engine.calculation import calculate_sheet
from pcrs.engine.ledger import Ledger, add_up
from pcrs.engine.model import PRODUCT, Block, Definition
from pcrs.engine.naming import Namer
from pcrs.engine.sheet import OWN_PREFIX, Sheet
from pcrs.models import PcrVersion


@dataclass
class Snapshot:
    declaration: Declaration
    source: Draft | Calculation | Revision
    audience: Audience = Audience.APPLICANT

    @property
    def pcr(self) -> PcrVersion:
        return self.source.pcr

    @property
    def factor_set(self) -> FactorSet:
        return self.source.factor_set

    @property
    def definition(self) -> Definition:
        return self.pcr.definition

    @property
    def revision(self) -> Revision | None:
        return self.source if isinstance(self.source, Revision) else None

    @property
    def product_name(self) -> str:
        return self.revision.product_name if self.revision else self.declaration.name

    @property
    def company(self) -> dict[str, str]:
        """Its name and contact details, as they were on the day of a submission."""
        return dict(self.revision.company) if self.revision else self.declaration.organisation.details

    @property
    def pcr_name(self) -> str:
        spec = self.definition.spec
        return f"{self.translate(spec.title)} ({spec.code})"

    @property
    def factor_set_name(self) -> str:
        return str(self.factor_set)

    @cached_property
    def sheet(self) -> Sheet:
        source = self.source
        if isinstance(source, Draft):
            return Sheet(self.definition, source.answers_today(), source.factors)
        sheet = Sheet(self.definition, source.read_answers(), source.factors)
        if source.ledger.complete:
            sheet.lines, sheet.asides = source.ledger.lines, source.ledger.asides
        return sheet

    @cached_property
    def _whole_ledger(self) -> Ledger:
        """The stored one. Only a draft's running total is worked out on the spot."""
        return calculate_sheet(self.sheet) if isinstance(self.source, Draft) else self.source.ledger

    @cached_property
    def ledger(self) -> Ledger:
        return abridge(self._whole_ledger, self.shown)

    @cached_property
    def _restrictions(self) -> Restrictions:
        return Restrictions()

    def shown(self, factor: Factor) -> Factor:
        """An own factor, a supplier's, or one that the PCR prints is never the programme's licensed data."""
        if (
            factor.key.startswith(OWN_PREFIX)
            or factor.supplier
            or self.definition.printed_factors.get(factor.key) == factor
        ):
            return factor
        return self._restrictions.shown(factor, whole=self.audience is Audience.REVIEWER)

    @property
    def hidden_factors(self) -> frozenset[str]:
        """The keys of all the set's factors whose values the audience may not see, used or not."""
        shown = {key: self.shown(factor) for key, factor in self.factor_set.factors.items()}
        return withheld_keys(shown).difference(self.definition.printed_factors)

    def whole(self) -> "Snapshot":
        """For a writer that must calculate with every value, and itself leaves out `hidden_factors`."""
        return replace(self, audience=Audience.REVIEWER)

    def stage_flows(self, *, upstream: bool = False) -> dict[tuple[str, str], float]:
        """By stage and flow. These sums are results, so they take in licensed lines. `upstream` is by factors alone."""
        lines = (line for line in self._whole_ledger.lines if line.factor or not upstream)
        return add_up(((line.stage, flow), amount) for line in lines for flow, amount in line.flows.items())

    @cached_property
    def namer(self) -> Namer:
        # A large declaration asks for the same few words thousands of times.
        return Namer(self.sheet, translation.get_language() or "en", cache(translation.gettext), self.shown)

    def translate(self, text: str) -> str:
        return self.namer.translate(text)

    def url(self, name: str) -> str:
        """Of a page that exists for the draft and for each revision."""
        return reverse(name, args=[self.declaration.pk, *([self.revision.number] if self.revision else [])])

    def form_url(self, place: str) -> str:
        """The form that holds a place, opened at that place."""
        record, _rest = self.sheet.nearest(place)
        pages = [it.place for it in record.lineage() if it.block.spec.own_page and it.block.repeats]
        process = place.partition(".")[0]
        page = (
            pages[0] if pages else process if isinstance(self.definition.root.members.get(process), Block) else PRODUCT
        )
        url = reverse("form", args=[self.declaration.pk, page])
        return url if place in ("", page) else f"{url}?{urlencode({'at': place})}#{place}"


class FileSnapshot(Snapshot):
    """A declaration file, read with no database. It has no company, stored versions or addresses."""

    def __init__(self, name: str, sheet: Sheet, factor_set_name: str) -> None:
        self.sheet = sheet
        self._factor_set_name = factor_set_name
        declaration = Declaration(name=name or self.translate(self.definition.spec.title))
        super().__init__(declaration, Draft(declaration=declaration))

    @property
    def definition(self) -> Definition:
        return self.sheet.definition

    @property
    def company(self) -> dict[str, str]:
        return {}

    @property
    def factor_set_name(self) -> str:
        return self._factor_set_name

    def shown(self, factor: Factor) -> Factor:
        """The factors come from the reader's own files."""
        return factor

    @property
    def hidden_factors(self) -> frozenset[str]:
        return frozenset()

    def whole(self) -> Snapshot:
        return self

    def form_url(self, place: str) -> str:
        return ""
