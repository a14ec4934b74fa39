"""The registry's index: what the list shows and searches, so that it opens no ledger and no definition."""

from typing import Any

from django.conf import settings
from django.db import models
from django.utils import translation

from declarations.models import AuditEntry, Verification
from declarations.registry.status import Status
from factors.common._folding import searchable, terms


class EntryQuerySet(models.QuerySet["Entry"]):
    def containing(self, field: str, query: str) -> "EntryQuerySet":
        """Those with every word of the query. Punctuation alone finds nothing."""
        words = terms(query)
        if query and not words:
            return self.none()
        return self.filter(*(models.Q(**{f"{field}__contains": word}) for word in dict.fromkeys(words)))

    def pcr_choices(self) -> list[tuple[str, str]]:
        """Each PCR that has an entry, by the title that its newest one has."""
        newest = self.order_by().values("pcr_slug").annotate(newest=models.Max("pk")).values("newest")
        return sorted(((it.pcr_slug, it.pcr_title) for it in self.filter(pk__in=newest)), key=lambda it: it[1])


class Entry(models.Model):
    """Copied from the frozen revision on publication. The status is not copied, so it cannot fall behind."""

    verification = models.OneToOneField(Verification, models.PROTECT, related_name="+")
    product = models.CharField(max_length=200)
    company = models.CharField(max_length=200)
    total = models.FloatField()
    pcr_slug = models.SlugField()
    wording = models.JSONField()  # by language: the PCR's title and the declared unit
    words = models.TextField()
    company_words = models.TextField()

    objects = EntryQuerySet.as_manager()

    class Meta:
        ordering = ["-pk"]  # the last published first, and never by figure

    def __str__(self) -> str:
        return self.product

    @classmethod
    def of(cls, verification: Verification) -> "Entry":
        revision = verification.revision
        pcr, company = revision.pcr, revision.company["name"]
        wording = {}
        for language, _name in settings.LANGUAGES:
            with translation.override(language):
                wording[language] = {"pcr": str(pcr), "unit": revision.ledger.declared_unit.render(pcr.translate)}
        titles = [it["pcr"] for it in wording.values()]
        return cls(
            verification=verification,
            product=revision.product_name,
            company=company,
            total=revision.total,
            pcr_slug=pcr.slug,
            wording=wording,
            words=searchable(revision.product_name, company, verification.code, *titles),
            company_words=searchable(company),
        )

    @property
    def status(self) -> Status:
        return Status.of(self.verification)

    @property
    def pcr_title(self) -> str:
        return self._worded("pcr")

    @property
    def declared_unit(self) -> str:
        return self._worded("unit")

    def _worded(self, name: str) -> str:
        return str(self.wording.get(translation.get_language(), self.wording[settings.LANGUAGE_CODE])[name])


def list_on_publication(entry: AuditEntry, **_signal: Any) -> None:
    if entry.action == AuditEntry.Action.PUBLISHED and entry.revision:
        Entry.of(entry.revision.verification).save()
