from django import forms
from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext_lazy as _

from factors.common.decoding import ENCODINGS
from factors.common.tables.limits import MAX_BYTES, MEGABYTE


class WorkbookForm(forms.Form):
    file = forms.FileField(
        label=_("Workbook"), widget=forms.FileInput({"accept": ".xlsx,.xls,.ods"}), help_text=_("As xlsx, xls or ods.")
    )

    def clean_file(self) -> UploadedFile:
        file: UploadedFile = self.cleaned_data["file"]
        if (file.size or 0) > MAX_BYTES:
            raise forms.ValidationError(_("The file is larger than %(limit)s MB.") % {"limit": MAX_BYTES // MEGABYTE})
        return file


class RowsForm(forms.Form):
    others = forms.ChoiceField(
        label=_("Rows that are in the table now, but not among these"),
        choices=[("keep", _("Keep them")), ("remove", _("Remove them"))],
        initial="keep",
        widget=forms.RadioSelect,
    )


class TableForm(RowsForm, WorkbookForm):
    file = forms.FileField(
        label=_("File"),
        widget=forms.FileInput({"accept": ".xlsx,.xls,.ods,.csv,.tsv,.txt"}),
        help_text=_("As xlsx, xls, ods, CSV or TSV."),
    )
    encoding = forms.ChoiceField(
        label=_("Encoding of a CSV file"),
        choices=[("", _("Find it out")), *ENCODINGS.items()],
        required=False,
    )
    field_order = ["file", "others", "encoding"]


class PasteForm(RowsForm):
    cells = forms.CharField(
        label=_("Cells copied from your spreadsheet"),
        strip=False,  # a tab at the start is an empty cell
        widget=forms.Textarea({"rows": 10, "wrap": "off", "spellcheck": "false", "autofocus": True}),
    )
    field_order = ["cells", "others"]
