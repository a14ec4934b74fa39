"""The parts of the secretariat and the panel on the verifier's screen."""

from typing import Any

from django import template

from declarations import access
from declarations.models import Revision
from declarations.review.assigning import ASSIGNABLE
from declarations.review.forms import AssignForm
from factors.common._users import User
from factors.common.roles import Role, roles_of

register = template.Library()


@register.simple_tag
def decision_tools(user: User, revision: Revision) -> dict[str, Any]:
    is_assignable = revision.state in ASSIGNABLE
    return {
        "form": AssignForm(revision) if is_assignable and Role.SECRETARIAT in roles_of(user) else None,
        "may_decline": is_assignable and revision.verifier_id == user.pk,
        "has_summary": not is_assignable and access.revisions_to_decide(user).filter(pk=revision.pk).exists(),
    }
