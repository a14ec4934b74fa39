"""Which data items the table shows, and in what order."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from declarations.presentation.wording import DATA_CLASSES
from declarations.review.verifying.checklist import ReviewProgress
from declarations.review.verifying.data_items import FLAGS, DataItem
from factors.common._folding import Search


def _names_of(item: DataItem) -> list[str]:
    return [*item.trail, *(it.name for it in item.factors), *(it.name for it in item.evidence)]


class ItemFilter(forms.Form):
    q = forms.CharField(label=_("Search"), required=False, max_length=200, widget=forms.SearchInput)
    state = forms.ChoiceField(
        label=_("Status"),
        required=False,
        choices=[
            ("", _("Any")),
            ("open", _("Not accepted")),
            ("accepted", _("Accepted")),
            ("carried", _("Carried over")),
            ("finding", _("With a finding")),
        ],
    )
    flag = forms.ChoiceField(label=_("Marked as"), required=False, choices=[("", _("Any")), *FLAGS.items()])
    process = forms.ChoiceField(label=_("Process"), required=False)
    data_class = forms.ChoiceField(
        label=_("Class of amount"),
        required=False,
        choices=[("", _("Any")), *((name, title) for name, title in DATA_CLASSES.items() if name)],
    )
    order = forms.ChoiceField(
        label=_("Order"),
        required=False,
        choices=[("", _("What matters first")), ("share", _("Largest share first")), ("form", _("As in the forms"))],
    )

    def __init__(self, query: QueryDict, progress: ReviewProgress) -> None:
        super().__init__(query, label_suffix="")
        self.progress = progress
        processes: Any = self.fields["process"]
        processes.choices = [("", _("Any")), *progress.dossier.processes.items()]

    def items(self) -> list[DataItem]:
        """None for a filter that makes no sense, so that "accept all" never takes in more than was meant."""
        if not self.is_valid():
            return []
        chosen, progress = self.cleaned_data, self.progress
        accepted, this, search = progress.accepted, progress.revision.number, Search(chosen["q"])
        states: dict[str, Callable[[str], bool]] = {
            "open": lambda place: place not in accepted,
            "accepted": lambda place: place in accepted,
            "carried": lambda place: accepted.get(place, this) != this,
            "finding": lambda place: place in progress.findings_by_item,
        }
        tests: dict[str, Callable[[DataItem], bool]] = {
            "state": lambda item: states[chosen["state"]](item.place),
            "flag": lambda item: chosen["flag"] in item.flags,
            "process": lambda item: item.process == chosen["process"],
            "data_class": lambda item: item.amount_class == chosen["data_class"],
            "q": lambda item: search.finds(*_names_of(item)),
        }
        found = list(progress.dossier.items.values())
        for name, test in tests.items():
            if chosen[name]:
                found = list(filter(test, found))
        if chosen["order"]:
            found.sort(key=lambda item: -item.weight if chosen["order"] == "share" else item.position)
        return found
