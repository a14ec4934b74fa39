"""Django's admin manages accounts and their roles, and nothing else."""

from typing import Any, cast

import allauth.account.admin
import allauth.mfa.admin  # noqa: F401  (they register the models that are taken out below)
from allauth.account.decorators import secure_admin_login
from allauth.account.models import EmailAddress
from allauth.mfa.models import Authenticator
from django.contrib import admin
from django.contrib.auth import admin as auth_admin
from django.contrib.auth.models import Group
from django.db import transaction
from django.db.models import QuerySet
from django.forms import CheckboxSelectMultiple
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext_lazy as _

from cfpsite.models import User
from declarations.models import Declaration, Programme, Revision
from declarations.programme import accounts
from declarations.programme.accounts import Action, Rights
from declarations.review.assigning import ASSIGNABLE
from declarations.workflow import lock
from factors.common._folding import Search
from factors.common.roles import Role

# One sign-in page for everyone, so that its rate limits guard the admin too.
admin.site.login = secure_admin_login(admin.site.login)  # type: ignore[method-assign]
admin.site.site_header = admin.site.site_title = _("Accounts and roles")
# Renaming a group or adding an address would change rights outside the audit trail, and authenticators hold secrets.
admin.site.unregister([Group, EmailAddress, Authenticator])


def _locked(person: User) -> User:
    """Takes every lock that the change may need before it writes the person's row.

    A new address holds up whoever saves something in their name, and they may have one of these locks by then.
    """
    stored = User.objects.select_for_update(no_key=True).get(pk=person.pk)
    reviews = Revision.objects.filter(verifier=person, state__in=ASSIGNABLE)
    for declaration in Declaration.objects.filter(pk__in=reviews.values("declaration")).order_by("pk"):
        lock(declaration)
    Programme.locked()
    return stored


@admin.register(User)
class UserAdmin(auth_admin.UserAdmin):
    list_display = ["email", "name", "is_active", "last_login"]
    list_filter = ["groups", "is_active", "is_superuser"]
    search_fields = ["email", "name"]
    ordering = ["email"]
    readonly_fields = ["date_joined", "last_login"]
    fieldsets = [
        (None, {"fields": ["email", "name", "language", "password", "date_joined", "last_login"]}),
        (_("Roles"), {"fields": ["groups", "is_active", "is_superuser"]}),
    ]
    add_fieldsets = ((None, {"fields": ["email", "name", "usable_password", "password1", "password2"]}),)
    actions = ["reset_second_factor"]

    def get_search_results(self, request: HttpRequest, queryset: Any, search_term: str) -> tuple[Any, bool]:
        return Search(search_term)._among(queryset, *self.search_fields), False

    def has_delete_permission(self, request: HttpRequest, obj: User | None = None) -> bool:
        return False  # the audit trails name people for good, so an account is closed instead

    def has_change_permission(self, request: HttpRequest, obj: User | None = None) -> bool:
        return request.user.is_superuser  # whoever may set a password can become anyone

    def formfield_for_manytomany(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        labels = {role.group.name: role.label for role in Role}  # makes the groups that nobody is in yet
        field: Any = db_field.formfield(widget=CheckboxSelectMultiple, label=_("Roles in the programme"), help_text="")
        field.label_from_instance = lambda group: labels.get(group.name, group.name)
        return field

    def save_model(self, request: HttpRequest, obj: User, form: Any, change: bool) -> None:
        form.rights_before = Rights.of(_locked(obj)) if change else Rights()
        obj.is_staff = obj.is_superuser  # neither opens anything here without the other
        super().save_model(request, obj, form, change)
        if obj.email != form.rights_before.email:  # or the old address would still sign in and reset the password
            EmailAddress.objects.filter(user=obj, email=form.rights_before.email).delete()

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        accounts.record_changes(cast(User, request.user), form.instance, form.rights_before)

    def user_change_password(self, request: HttpRequest, id: str, form_url: str = "") -> HttpResponse:  # noqa: A002
        with transaction.atomic():
            before = self.get_object(request, id)
            response = super().user_change_password(request, id, form_url)
            if before and User.objects.get(pk=before.pk).password != before.password:
                accounts.record(cast(User, request.user), before, Action.PASSWORD_SET)
        return response

    @admin.action(description=_("Reset two-factor authentication"), permissions=["change"])
    def reset_second_factor(self, request: HttpRequest, chosen: QuerySet[User]) -> None:
        """For someone who has lost both the app and the recovery codes."""
        with transaction.atomic():
            for person in chosen:
                if Authenticator.objects.filter(user=person).delete()[0]:
                    accounts.record(cast(User, request.user), person, Action.SECOND_FACTOR_RESET)
        self.message_user(
            request, _("These people now sign in with their password alone, and can set up an app again.")
        )
