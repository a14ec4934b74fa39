"""The programme's settings. A change applies to later approvals, and no earlier verification changes."""

from typing import Any

from django import forms
from django.db import transaction
from django.utils.translation import gettext_lazy as _

from declarations.models import Mark, Programme, ProgrammeEntry, _checksums
from declarations.programme.marks import MAX_BYTES, read_mark
from declarations.workflow import record_for_programme
from factors.common._users import User
from factors.common.roles import Role, require_role

GROUPS = [
    (_("Name and mark"), ["name", "name_ja", "new_mark", "drops_mark"]),
    (_("Verifications"), ["id_pattern", "validity_months", "significant_digits"]),
    (_("Review"), ["quorum", "days_to_assign", "days_to_verify", "days_to_decide"]),
    (_("Legal notices"), ["notices", "notices_ja"]),
]
UPLOADS = ("new_mark", "drops_mark")


class SettingsForm(forms.ModelForm):
    new_mark = forms.FileField(
        label=_("New mark"),
        required=False,
        help_text=_("A PNG or SVG file of up to 512 kB. A square one suits the label best."),
        widget=forms.FileInput(attrs={"accept": ".png,.svg"}),
    )
    drops_mark = forms.BooleanField(label=_("Go back to the standard mark"), required=False)

    class Meta:
        model = Programme
        fields = [name for _title, names in GROUPS for name in names if name not in UPLOADS]
        widgets = {name: forms.Textarea(attrs={"rows": 6}) for name in ("notices", "notices_ja")}

    def __init__(self, data: Any = None, files: Any = None) -> None:
        super().__init__(data, files, instance=Programme.load())
        if not self.instance.mark_id:
            del self.fields["drops_mark"]

    def clean_new_mark(self) -> tuple[bytes, str] | None:
        upload = self.cleaned_data["new_mark"]
        return read_mark(upload.read(MAX_BYTES + 1)) if upload else None

    def groups(self) -> list[tuple[Any, list[forms.BoundField]]]:
        return [(title, [self[name] for name in names if name in self.fields]) for title, names in GROUPS]


@transaction.atomic
def change_settings(user: User, form: SettingsForm) -> None:
    """Takes a valid form. Only what changed is written, so that a serial number drawn meanwhile is kept."""
    require_role(user, Role.SECRETARIAT)
    programme, chosen = Programme.locked(), form.cleaned_data
    wanted = {name: chosen[name] for name in form.Meta.fields}
    if chosen["new_mark"] or chosen.get("drops_mark"):
        wanted["mark_id"] = Mark.keep(*chosen["new_mark"]).pk if chosen["new_mark"] else None
    changes = {name: value for name, value in wanted.items() if value != getattr(programme, name)}
    if changes:
        _checksums.update(Programme.objects.filter(pk=programme.pk), **changes)
        mark_label = _("Mark")
        lines = (
            f"{form.fields[name].label if name in form.fields else mark_label}: "
            f"{getattr(programme, name) or '—'} → {value or '—'}"
            for name, value in changes.items()
        )
        record_for_programme(user, ProgrammeEntry.Action.SETTINGS_CHANGED, "\n".join(lines))
