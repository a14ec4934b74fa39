"""The forms for one factor and for publishing the draft."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from factors.common.messages import InputError
from factors.common.numbers import parse_number, tidy
from factors.common.units import UNITS, parse_unit
from factors.factor import Factor, Factors
from factors.flows import FLOWS, GREENHOUSE_GASES
from factors.validation import LONGEST_KEY, LONGEST_TEXT, check_category, check_density
from factors.wording import LABELS, MARKS

TEXTS = [name for name in LABELS if name not in ("density", "restricted", "quality")]
HELP = {
    "category": _("It decides where applicants are offered the factor. A slash narrows it, as in material/resin."),
    "boundary": _("The processes that the figure covers."),
    "gwp_basis": _("The IPCC report behind a CO2e value, such as AR5."),
    "source": _("Publisher, title and edition. Applicants and verifiers see it beside every line that uses it."),
    "note": _("Why the factor has its marks, and any arithmetic behind it."),
}


@contextmanager
def _as_field_error() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise forms.ValidationError(error.message.render(gettext)) from None


class NumberField(forms.CharField):
    def __init__(self, **options: Any) -> None:
        super().__init__(required=False, widget=forms.TextInput({"autocomplete": "off"}), **options)

    def clean(self, value: Any) -> float | None:
        text = super().clean(value)
        with _as_field_error():
            return parse_number(text) if text else None


class FactorForm(forms.Form):
    key = forms.CharField(
        label=_("Key"),
        max_length=LONGEST_KEY,
        help_text=_("PCRs and declarations ask for the factor by this name, such as material.steel. It cannot change."),
    )
    density = NumberField(label=LABELS["density"], help_text=_("Lets applicants give a mass or a volume."))
    restricted = forms.BooleanField(
        label=_("Licensed data: once published, hide the values of this source from applicants"),
        help_text=_("They can still work the values out from their own results."),
        required=False,
    )

    def __init__(self, data: Any, old: Factor | None, taken: Factors) -> None:
        super().__init__(data, initial=_initial(old))
        self.old, self.taken = old, taken
        self.fields["key"].widget.attrs["readonly"] = old is not None
        units = dict.fromkeys([*(symbol for symbol in UNITS if symbol != "%"), old.per if old else ""])
        units_labelled = [(symbol, parse_unit(symbol).label) for symbol in units if symbol]
        self.fields["per"] = forms.ChoiceField(label=_("Unit of activity"), choices=[("", ""), *units_labelled])
        marks = {mark: MARKS.get(mark, mark) for mark in (*MARKS, *(old.quality if old else ()))}
        self.fields["quality"] = forms.MultipleChoiceField(
            label=LABELS["quality"], choices=list(marks.items()), required=False, widget=forms.CheckboxSelectMultiple
        )
        for name in TEXTS:
            is_long = name.startswith("note") or "\n" in self.initial.get(name, "")
            self.fields[name] = forms.CharField(
                label=LABELS[name],
                required=name in ("name", "source"),
                max_length=LONGEST_TEXT,
                help_text=HELP.get(name, ""),
                widget=forms.Textarea({"rows": 3}) if is_long else forms.TextInput,
            )
        for name in ("category", "source", "gwp_basis"):
            self.fields[name].widget.attrs["list"] = f"known-{name}"
        for flow, (title, unit) in FLOWS.items():
            label = f"{gettext(title)} ({unit} {flow.partition('_')[0]})" if flow in GREENHOUSE_GASES else ""
            self.fields[f"flow_{flow}"] = NumberField(label=label or f"{gettext(title)} ({unit})")
        self.fields["flow_energy"].help_text = _("For a fuel that is burnt, its heating value.")

    def usual_flows(self) -> list[forms.BoundField]:
        return [self[f"flow_{flow}"] for flow in FLOWS if self._is_usual(flow)]

    def other_flows(self) -> list[forms.BoundField]:
        return [self[f"flow_{flow}"] for flow in FLOWS if not self._is_usual(flow)]

    def _is_usual(self, flow: str) -> bool:
        return flow in ("CO2e", "CO2", "CH4", "N2O", "energy") or bool(self[f"flow_{flow}"].value())

    def clean_key(self) -> str:
        if self.old:
            return self.old.key
        key = tidy(self.cleaned_data["key"])
        if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9._-]*", key):
            raise forms.ValidationError(_("Use letters from a to z, digits, full stops, hyphens and underscores."))
        if same := next((other for other in self.taken if other.lower() == key.lower()), None):
            raise forms.ValidationError(_("There is already a factor “%(key)s”."), params={"key": same})
        return key

    def clean_category(self) -> str:
        category: str = self.cleaned_data["category"]
        with _as_field_error():
            check_category(category)
        return category

    def clean_density(self) -> float | None:
        density: float | None = self.cleaned_data["density"]
        with _as_field_error():
            check_density(density)
        return density

    def clean(self) -> None:
        data = self.cleaned_data
        if all(data.get(f"flow_{flow}", 0) is None for flow in FLOWS):
            self.add_error("flow_CO2e", _("Give at least one flow. A factor without any would count as zero."))
        if "stand_in" in data.get("quality", ()) and not (data.get("note") or data.get("note_ja")):
            self.add_error("note", _("Say what this stand-in really describes."))

    def factor(self) -> Factor:
        data = self.cleaned_data
        flows = {flow: data[f"flow_{flow}"] for flow in FLOWS if data[f"flow_{flow}"] is not None}
        texts = {name: data[name].replace("\r\n", "\n") for name in TEXTS}
        is_same = self.old and set(self.old.quality) == set(data["quality"])
        quality = self.old.quality if self.old and is_same else tuple(data["quality"])
        return Factor(
            data["key"], data["per"], flows, data["density"], quality=quality, restricted=data["restricted"], **texts
        )


class PublishForm(forms.Form):
    name = forms.CharField(label=_("Name of the set"), max_length=200)
    note = forms.CharField(
        label=_("Note"),
        help_text=_("What changed and why. Applicants read it, so quote no restricted value."),
        max_length=5000,
        widget=forms.Textarea({"rows": 4}),
    )


def _initial(factor: Factor | None) -> dict[str, Any]:
    if not factor:
        return {}
    # In full, so that saving never rounds.
    numbers = {"density": factor.density, **{f"flow_{flow}": value for flow, value in factor.flows.items()}}
    return factor.to_json() | {name: repr(n).removesuffix(".0") for name, n in numbers.items() if n is not None}
