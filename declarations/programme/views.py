"""The programme itself: what the public reads about it, and the secretariat's pages for people and settings."""

from django import forms
from django.contrib import messages
from django.contrib.auth import get_user_model
from django.contrib.auth.decorators import login_required
from django.db.models import Count, OuterRef, Q, Subquery
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_GET, require_http_methods

from declarations.models import Mark, Programme, ProgrammeEntry, VerifierApplication
from declarations.programme import people
from declarations.programme.settings import SettingsForm, change_settings
from declarations.review.assigning import ASSIGNABLE
from declarations.review.forms import ReasonForm, ask, long_text, posted, succeeds
from factors.common._paging import page_of
from factors.common._users import SignedInRequest, User
from factors.common.roles import Role, role_required

State = VerifierApplication.State


class ApplicationForm(forms.ModelForm):
    class Meta:
        model = VerifierApplication
        fields = ["organisation", "qualifications"]


class AnswerForm(forms.Form):
    reason = long_text(
        gettext_lazy("Reason"), gettext_lazy("The person is told. It is needed if you decline."), required=False
    )


class PanelForm(forms.Form):
    email = forms.EmailField(label=gettext_lazy("E-mail address of the new member's account"))

    def clean_email(self) -> User:
        if user := get_user_model().objects.filter(email=self.cleaned_data["email"].lower(), is_active=True).first():
            return user
        raise forms.ValidationError(_("No account has this address. Ask the person to create one first."))


@require_GET
def about(request: HttpRequest) -> HttpResponse:
    return render(request, "programme/about.html")


@require_GET
@cache_control(public=True, max_age=365 * 24 * 60 * 60, immutable=True)
def mark(request: HttpRequest, sha256: str) -> HttpResponse:
    found = get_object_or_404(Mark, pk=sha256)
    policy = {"Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; sandbox"}
    return HttpResponse(bytes(found.content), content_type=found.media_type, headers=policy)


@login_required
@require_http_methods(["GET", "POST"])
def apply(request: SignedInRequest) -> HttpResponse:
    form = ApplicationForm(posted(request))
    if succeeds(form, lambda sent: people.apply(request.user, sent["organisation"], sent["qualifications"])):
        return redirect("apply-to-verify")
    last = VerifierApplication.objects.filter(user=request.user).last()
    return render(request, "programme/apply.html", {"form": form, "last": last})


@role_required(Role.SECRETARIAT)
@require_http_methods(["GET", "POST"])
def people_page(request: SignedInRequest) -> HttpResponse:
    form = PanelForm(posted(request))
    if succeeds(form, lambda sent: people.name_to_panel(request.user, sent["email"])):
        messages.success(request, _("%(person)s is now on the panel.") % {"person": form.cleaned_data["email"]})
        return redirect("people")
    users = get_user_model().objects.filter(is_active=True).order_by("name")
    approved = VerifierApplication.objects.filter(user=OuterRef("pk"), state=State.APPROVED).order_by("-pk")
    context = {
        "form": form,
        "applications": VerifierApplication.objects.filter(state=State.PENDING).select_related("user"),
        "verifiers": users.filter(groups__name=Role.VERIFIER).annotate(
            open_reviews=Count("assignments", filter=Q(assignments__state__in=ASSIGNABLE)),
            organisation=Subquery(approved.values("organisation")[:1]),
        ),
        "members": users.filter(groups__name=Role.PANEL),
    }
    return render(request, "programme/people.html", context)


@role_required(Role.SECRETARIAT)
@require_http_methods(["GET", "POST"])
def application(request: SignedInRequest, pk: int) -> HttpResponse:
    found = get_object_or_404(VerifierApplication, pk=pk)
    form = AnswerForm(posted(request))
    approves = request.POST.get("answer") == "approve"
    if succeeds(form, lambda sent: people.answer(request.user, found, approves, sent["reason"])):
        text = _("%(person)s is now a verifier.") if approves else _("You have declined %(person)s's application.")
        messages.success(request, text % {"person": found.user})
        return redirect("people")
    return render(request, "programme/application.html", {"application": found, "form": form})


@role_required(Role.SECRETARIAT)
@require_http_methods(["GET", "POST"])
def revoke(request: SignedInRequest, role: str, pk: int) -> HttpResponse:
    consequences = {
        Role.VERIFIER.value: _("Their unfinished reviews go back to the queue. What they have recommended stands."),
        Role.PANEL.value: _("Their votes on undecided declarations stop counting. Past decisions stand."),
    }
    if role not in consequences:
        raise Http404
    person = get_object_or_404(get_user_model(), pk=pk, groups__name=role)
    names = {"person": person, "role": Role(role).label}
    form = ReasonForm(posted(request), help_text=_("The person is told."))
    if succeeds(form, lambda sent: people.revoke(request.user, person, Role(role), sent["reason"])):
        messages.success(request, _("%(person)s no longer has the role “%(role)s”.") % names)
        return redirect("people")
    title = _("Revoke the role “%(role)s” from %(person)s") % names
    return ask(request, form, title, consequences[role], reverse("people"), _("Revoke the role"))


@role_required(Role.SECRETARIAT)
@require_http_methods(["GET", "POST"])
def settings_page(request: SignedInRequest) -> HttpResponse:
    form = SettingsForm(request.POST, request.FILES) if request.method == "POST" else SettingsForm()
    if form.is_valid():
        change_settings(request.user, form)
        messages.success(request, _("Saved. Verifications that were issued earlier keep their terms."))
        return redirect("programme-settings")
    programme = Programme.load()
    context = {
        "form": form,
        "next_code": programme.code(timezone.localdate(), programme.last_serial + 1),
        "members": Role.PANEL.group.user_set.filter(is_active=True).count(),
    }
    return render(request, "programme/settings.html", context)


@role_required(Role.SECRETARIAT)
@require_GET
def programme_record(request: SignedInRequest) -> HttpResponse:
    page = page_of(request, ProgrammeEntry.objects.select_related("actor"), 50)
    return render(request, "programme/record.html", {"page": page})
