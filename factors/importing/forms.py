from collections.abc import Iterator
from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from factors.common.decoding import ENCODINGS
from factors.common.tables.limits import MAX_BYTES, MAX_ROWS, MEGABYTE
from factors.flows import FLOWS
from factors.importing.mapping import CATEGORIES, DETAILS, ROLES, Mapping
from factors.importing.models import SavedMapping

_COLUMN_PARTS = ("role", "unit", "flow", "variant")
_READING = ("last_row", "prefix", "fill_down", "ton", "gallon", "heating_value", "comma", "biogenic")


class FactorUploadForm(forms.Form):
    file = forms.FileField(
        label=_("File"),
        widget=forms.FileInput({"accept": ".xlsx,.xls,.ods,.csv,.tsv,.txt"}),
        help_text=_("As xlsx, xls, ods, CSV or TSV."),
    )
    saved = forms.ModelChoiceField(
        SavedMapping.objects.all(), label=_("Saved mapping"), empty_label=_("None: guess the columns"), required=False
    )
    encoding = forms.ChoiceField(
        label=_("Encoding of a CSV file"), choices=[("", _("Find it out")), *ENCODINGS.items()], required=False
    )

    def clean_file(self) -> UploadedFile:
        file: UploadedFile = self.cleaned_data["file"]
        if (file.size or 0) > MAX_BYTES:
            raise forms.ValidationError(_("The file is larger than %(limit)s MB.") % {"limit": MAX_BYTES // MEGABYTE})
        return file


class TableMappingForm(forms.Form):
    header_row = forms.IntegerField(label=_("Header row"), min_value=1, max_value=MAX_ROWS, required=False)

    def __init__(self, sheets: list[str], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["sheet"] = forms.ChoiceField(label=_("Sheet"), choices=[(name, name) for name in sheets])


def _text(label: Any, help_text: Any = "", longest: int = 300) -> forms.CharField:
    return forms.CharField(label=label, help_text=help_text, max_length=longest, required=False)


def _choice(label: Any, choices: dict[str, Any], help_text: Any = "") -> forms.ChoiceField:
    return forms.ChoiceField(label=label, choices=list(choices.items()), help_text=help_text, required=False)


class MappingForm(forms.Form):
    last_row = forms.IntegerField(
        label=_("Last row"), help_text=_("Blank reads to the table's end."), min_value=1, required=False
    )
    ton = _choice(
        _("A “ton” is"),
        {
            "": _("Not said"),
            "metric": _("Metric, 1,000 kg"),
            "short": _("US short, 2,000 lb"),
            "long": _("Long, 2,240 lb"),
        },
    )
    gallon = _choice(
        _("A “gallon” is"), {"": _("Not said"), "us": _("US, 3.785 L"), "imperial": _("Imperial, 4.546 L")}
    )
    heating_value = _choice(
        _("Energy of fuels is"),
        {"": _("Not said"), "gross": _("Gross (higher heating value)"), "net": _("Net (lower heating value)")},
    )
    comma = _choice(_("“1,234” means"), {"": _("Find it out"), "thousands": "1234", "decimal": "1.234"})
    fill_down = forms.BooleanField(label=_("A blank first part of a name repeats the one above"), required=False)
    source = _text(_("Source"), _("The publisher and the title, as reports should cite them."))
    licence = _text(_("Licence"), _("Check it against the publisher's terms."))
    region = _text(_("Region"), _("Such as JP, GB or World."))
    year = _text(_("Year"), _("Of the data, or else of the edition."))
    gwp_basis = _text(_("GWP basis"), _("Such as AR5 or AR6."))
    category = _choice(_("Category"), {})
    boundary = _text(_("Boundary"), _("Such as cradle-to-gate."))
    url = forms.URLField(label=_("Web address"), max_length=500, required=False, assume_scheme="https")
    restricted = forms.BooleanField(
        label=_("This source is restricted"),
        help_text=_("Applicants are not shown its values, but can work them out from their own results."),
        required=False,
    )
    may_take_keys = forms.BooleanField(label=_("Replace these factors all the same"), required=False)
    save_as = _text(_("Save the mapping as"), _("A mapping of the same name is replaced."), 100)

    def __init__(self, mapping: Mapping, report: dict[str, Any], data: Any = None, *, asks: bool = False) -> None:
        """`asks` insists on the details that the file lacks. A preview can do without them."""
        super().__init__(data, initial=mapping.model_dump())
        self.mapping, self.lacking = mapping, report.get("lacking", [])
        self.columns = report.get("columns", []) if mapping.layout == "table" else []
        self.fields["prefix"] = _text(_("Start of every key"), _("Keep it the same from one edition to the next."), 60)
        categories = {"": _("Choose…")} | {key: gettext(title) for key, title in CATEGORIES.items()}
        if (category := mapping.category) not in categories:
            categories[category] = category
        self.fields["category"] = _choice(_("Category"), categories, _("It decides which questions offer the factors."))
        if names := report.get("maybe_biogenic"):
            self.fields["biogenic"] = forms.MultipleChoiceField(
                label=_("Count the carbon of these as biogenic"),
                choices=[(name, name) for name in names],
                widget=forms.CheckboxSelectMultiple,
                required=False,
            )
        for name in {"own": _READING, "desnz": set(_READING) - {"prefix", "comma"}}.get(mapping.layout, ()):
            self.fields.pop(name, None)
        for name in DETAILS:
            if name in self.lacking:
                self.fields[name].required = asks or not self.is_bound
                self.fields[name].error_messages["required"] = (
                    _("Choose one.") if name == "category" else _("Fill this in, or write “not stated”.")
                )
            elif report["imported"] and name not in ("boundary", "url") and not getattr(mapping, name):
                del self.fields[name]
        self._add_columns()

    def _add_columns(self) -> None:
        roles = {"": _("Not used")} | {role: gettext(title) for role, title in ROLES.items()}
        flows = {"": _("As the unit says")} | {name: gettext(flow.title) for name, flow in FLOWS.items()}
        for letter in (column["letter"] for column in self.columns):
            self.fields |= {
                f"role_{letter}": _choice(_("Use of column %(letter)s") % {"letter": letter}, roles),
                f"unit_{letter}": _text(_("Unit"), longest=100),
                f"flow_{letter}": _choice(_("Flow"), flows),
                f"variant_{letter}": _text(_("Variant"), longest=300),
            }
            if mapped := self.mapping.columns.get(letter):
                self.initial = {**self.initial, **{f"{part}_{letter}": getattr(mapped, part) for part in _COLUMN_PARTS}}

    def column_rows(self) -> Iterator[dict[str, Any]]:
        for column in self.columns:
            yield column | {part: self[f"{part}_{column['letter']}"] for part in _COLUMN_PARTS}

    def reading_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in _READING[:-1] if name in self.fields and name != "fill_down"]

    def detail_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in DETAILS if name in self.fields]

    def entered(self) -> Mapping:
        changes = {name: value for name, value in self.cleaned_data.items() if name in Mapping.model_fields}
        if self.columns:
            changes["columns"] = {
                column["letter"]: {"heading": column["heading"]}
                | {part: self.cleaned_data[f"{part}_{column['letter']}"] for part in parts}
                for column in self.columns
                if (role := self.cleaned_data[f"role_{column['letter']}"])
                for parts in [_COLUMN_PARTS if role == "value" else ["role"]]
            }
        return self.mapping.but(**changes)

    def reads_as_previewed(self) -> bool:
        entered = self.entered()
        return all(getattr(entered, name) == getattr(self.mapping, name) for name in (*_READING, "columns"))
