"""The home page, which on a demo leads through the roles."""

from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from cfpsite.demo import _examples as examples
from cfpsite.demo._accounts import APPLICANT, address, is_demo
from declarations.models import Revision
from factors.common.roles import Role


class _Step(NamedTuple):
    title: str
    text: str
    link: str
    url: str
    account: str = ""

    @property
    def sign_in_url(self) -> str:
        return f"{reverse('account_login')}?{urlencode({'next': self.url})}"


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    context: dict[str, Any] = {}
    if is_demo():
        context = {"is_demo": True, "tour": _tour(), "administrator": address(Role.ADMINISTRATOR)}
    return render(request, "home.html", context)


def _tour() -> list[_Step]:
    """None for a demo that an earlier release made, since it lacks the examples that the steps name."""
    ours = Revision.objects.filter(submitted_by__email=address(APPLICANT), product_name=examples.WITH_MISTAKES)
    mistaken = ours.order_by("pk").values_list("declaration", "number").first()
    if not mistaken:
        return []
    return [
        _Step(
            _("Apply for a label"),
            _("Open the draft “%(name)s”. Answer its one open question, look at the result, and submit it.")
            % {"name": examples.DRAFT},
            _("Open the declarations"),
            reverse("dashboard"),
            address(APPLICANT),
        ),
        _Step(
            _("Assign a verifier"),
            _("“%(name)s” is waiting for the secretariat. Give it to the verifier, with a due date.")
            % {"name": examples.SUBMITTED},
            _("Open the secretariat's queue"),
            reverse("queue"),
            address(Role.SECRETARIAT),
        ),
        _Step(
            _("Find the mistakes"),
            _(
                "“%(name)s” holds four planted mistakes. Open the items of the farms and the mill, and compare each "
                "with its evidence. Three figures are wrong, and one delivery was never entered. "
                "Raise a finding on each."
            )
            % {"name": examples.WITH_MISTAKES},
            _("Open the review"),
            reverse("review", args=mistaken),
            address(Role.VERIFIER),
        ),
        _Step(
            _("Decide as the panel"),
            _(
                "The verifier recommends “%(name)s”. Read the summary and vote. "
                "Once it is approved, the applicant can publish it."
            )
            % {"name": examples.RECOMMENDED},
            _("Open the panel's queue"),
            reverse("queue"),
            address(Role.PANEL),
        ),
        _Step(
            _("Look it up as a customer"),
            _(
                "The registry has a label under each PCR. The glass bottle also has a disclosure sheet, and the "
                "electricity has an environmental information data sheet (PEIDS)."
            ),
            _("Open the registry"),
            reverse("registry"),
        ),
    ]
