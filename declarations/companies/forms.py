from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _

from declarations.models import Membership, Organisation


class CompanyForm(forms.ModelForm):
    class Meta:
        model = Organisation
        fields = ["name", "department", "address", "phone"]

    def clean(self) -> dict[str, Any]:
        """Each is one line on a label and in mail, whatever was pasted."""
        super().clean()
        return {name: " ".join(text.splitlines()) for name, text in self.cleaned_data.items()}


class RoleForm(forms.Form):
    role = forms.ChoiceField(label=_("Role"), choices=Membership.Role.choices, initial=Membership.Role.EDITOR.value)


class InvitationForm(RoleForm):
    email = forms.EmailField(label=_("E-mail address"), max_length=254)
    language = forms.ChoiceField(
        label=_("Language of the mail"),
        choices=settings.LANGUAGES,
        help_text=_("Someone who has an account gets it in their own language."),
    )
