import re
import unicodedata
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from declarations.registry.fingerprint import MAX_BYTES, MAX_MEGABYTES
from declarations.registry.models import Entry
from declarations.registry.status import Status

# On its own, or in a line as sha256sum, certutil or Get-FileHash print it.
_SHA256 = re.compile(r"(?<![0-9a-z])[0-9a-f]{64}(?![0-9a-z])")


class RegistrySearchForm(forms.Form):
    q = forms.CharField(
        label=_("Product, company, verification ID or PCR"), max_length=200, required=False, widget=forms.SearchInput
    )
    company = forms.CharField(label=_("Company"), max_length=200, required=False)
    pcr = forms.ChoiceField(label=_("PCR"), required=False)
    status = forms.ChoiceField(label=_("Status"), required=False, choices=[("", _("Any status")), *Status.choices])

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["pcr"].choices = [("", _("Any PCR")), *Entry.objects.pcr_choices()]  # type: ignore[attr-defined]

    def entries(self) -> QuerySet[Entry]:
        if not self.is_valid():
            return Entry.objects.none()
        asked = self.cleaned_data
        found = Entry.objects.all().containing("words", asked["q"]).containing("company_words", asked["company"])
        if asked["pcr"]:
            found = found.filter(pcr_slug=asked["pcr"])
        return found.filter(Status(asked["status"]).condition()) if asked["status"] else found


class FileForm(forms.Form):
    file = forms.FileField(
        label=_("The document"),
        help_text=_("A PDF or SVG file of up to %(limit)s MB. We work out its SHA-256, and do not keep the file."),
        error_messages={"required": _("Choose the file to check.")},
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["file"].help_text %= {"limit": MAX_MEGABYTES}

    def clean_file(self) -> str:
        fingerprint = self.cleaned_data["file"]
        if fingerprint.size > MAX_BYTES:
            text = _("This file is larger than %(limit)s MB. Check it by its SHA-256 instead.")
            raise forms.ValidationError(text % {"limit": MAX_MEGABYTES})
        return str(fingerprint.sha256)


class HashForm(forms.Form):
    sha256 = forms.CharField(
        label=_("The document's SHA-256"),
        max_length=1000,
        help_text=_("To keep the file on your own computer, paste what sha256sum or Get-FileHash prints for it."),
        widget=forms.TextInput({"autocomplete": "off", "spellcheck": "false"}),
    )

    def clean_sha256(self) -> str:
        text = unicodedata.normalize("NFKC", self.cleaned_data["sha256"]).lower()
        found = set(_SHA256.findall(text) or _SHA256.findall(re.sub(r"[\s:-]", "", text)))
        if len(found) != 1:
            raise forms.ValidationError(_("Give one SHA-256. It has 64 characters, each a digit or a letter a to f."))
        return str(found.pop())
