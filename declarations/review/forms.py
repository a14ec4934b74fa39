"""The forms of the secretariat and the panel."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _

from declarations.models import Revision, Vote
from declarations.review import assigning
from declarations.workflow import RefusedError


def long_text(label: Any, help_text: Any = "", required: bool = True) -> forms.CharField:
    widget = forms.Textarea(attrs={"rows": 3})
    return forms.CharField(label=label, help_text=help_text, required=required, max_length=5000, widget=widget)


def posted(request: HttpRequest) -> QueryDict | None:
    return request.POST if request.method == "POST" else None


def ask(request: HttpRequest, form: forms.BaseForm, title: str, lead: str, back: str, button: str = "") -> HttpResponse:
    """A page of its own for a step that cannot be undone."""
    context = {"title": title, "lead": lead, "form": form, "button": button or title, "back": back}
    return render(request, "simple_form.html", context)


def succeeds(form: forms.BaseForm, action: Callable[[dict[str, Any]], object]) -> bool:
    """Runs the action on a valid form. A refusal becomes the form's error, so that what was typed is kept."""
    if form.is_valid():
        try:
            action(form.cleaned_data)
        except RefusedError as refusal:
            form.add_error(None, str(refusal))
    return form.is_valid()


class ReasonForm(forms.Form):
    reason = long_text(_("Reason"))

    def __init__(self, *args: Any, help_text: str = "", **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["reason"].help_text = help_text


class DeclineForm(ReasonForm):
    has_conflict = forms.BooleanField(
        label=_("I have a conflict of interest"),
        help_text=_("You will then never see this declaration, in any role."),
        required=False,
    )


class ConfirmForm(forms.Form):
    is_independent = forms.BooleanField(
        label=_("I have no conflict of interest with this company or product"),
        error_messages={"required": _("Tick the box to confirm, or decline the assignment.")},
    )


class VerifierField(forms.ModelChoiceField):
    def label_from_instance(self, obj: Any) -> str:
        return _("%(person)s (open reviews: %(count)s)") % {"person": obj, "count": obj.open_reviews}


class AssignForm(forms.Form):
    verifier = VerifierField(None, label=_("Verifier"), empty_label=_("Choose a verifier"))
    due_on = forms.DateField(
        label=_("Review due on"),
        help_text=_("Leave it empty for the programme's usual time."),
        required=False,
        widget=forms.DateInput(attrs={"type": "date"}, format="%Y-%m-%d"),
    )

    def __init__(self, revision: Revision, data: Any = None) -> None:
        # Whoever knows the declaration from an earlier round is offered first.
        known = revision.declaration.revisions.exclude(verifier=None).values_list("verifier", flat=True)
        super().__init__(data, initial={"verifier": known.first()})
        field: Any = self.fields["verifier"]
        field.queryset = assigning.eligible_verifiers(revision).annotate(
            open_reviews=Count("assignments", filter=Q(assignments__state__in=assigning.ASSIGNABLE))
        )


class VoteForm(forms.Form):
    statements = forms.MultipleChoiceField(
        label=_("Additional statements that you approve"),
        help_text=_("An approval needs all of them. To have one changed or left out, vote to return."),
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )
    choice = forms.ChoiceField(label=_("Your vote"), choices=Vote.Choice.choices, widget=forms.RadioSelect)
    reason = long_text(_("Your reasons"), _("For the programme's record. The applicant never sees them."))
    message = long_text(
        _("What the applicant is told"),
        _("Needed to return or reject. If the panel does not approve, it is passed on without your name."),
        required=False,
    )

    def __init__(self, statements: dict[str, str], data: Any = None) -> None:
        super().__init__(data)
        field: Any = self.fields["statements"]
        field.choices = list(statements.items())
        if not statements:
            del self.fields["statements"]
