"""What a company and an administrator do. Each action checks permission, changes things and leaves an audit entry."""

from collections.abc import Collection, Iterable

from django.db import transaction
from django.utils.translation import gettext as _
from oauth2_provider.generators import generate_client_secret
from oauth2_provider.models import AccessToken, Application

from declarations import workflow
from declarations.companies.members import lock, lock_as_owner
from declarations.exchange.pact import addresses, callbacks, footprints
from declarations.exchange.pact.identifiers import read_cpc, read_gtin, read_urns
from declarations.exchange.pact.models import Callback, Client, ExchangeEntry
from declarations.models import Declaration, Organisation
from declarations.workflow import RefusedError
from factors.common._users import User
from factors.common.roles import Role, require_role

Action = ExchangeEntry.Action


def _record(user: User, company: Organisation, action: Action, subject: object, *values: object) -> None:
    detail = ": ".join(filter(None, [str(subject), ", ".join(str(value) for value in values if value)]))
    ExchangeEntry.objects.create(organisation=company, actor=user, action=action, detail=detail)


@transaction.atomic
def identify_company(user: User, company: Organisation, urns: Iterable[str]) -> None:
    """Each active footprint is replaced by one that has the new identifiers."""
    lock_as_owner(user, company)
    details, urns = footprints.company_details(company), read_urns("\n".join(urns))
    if details.urns != urns:
        details.urns = urns
        details.save()
        _record(user, company, Action.COMPANY_NAMED, "", *urns)
        for declaration in company.declarations.order_by("pk"):
            workflow.lock(declaration)
            footprints.refresh(declaration)


@transaction.atomic
def describe_product(
    user: User,
    declaration: Declaration,
    gtin: str = "",
    cpc: str = "",
    urns: Iterable[str] = (),
    outbound: Iterable[str] = (),
) -> None:
    """If this changes the active footprint, a new one takes its place."""
    workflow.begin_as_member(user, declaration)
    details = footprints.product_details(declaration)
    new = (read_gtin(gtin), read_cpc(cpc), read_urns("\n".join(urns)), sorted(outbound))
    if new != (details.gtin, details.cpc, details.urns, details.outbound):
        details.gtin, details.cpc, details.urns, details.outbound = new
        details.save()
        _record(user, declaration.organisation, Action.PRODUCT_NAMED, declaration, *new[:2], *new[2], *new[3])
    footprints.refresh(declaration)


@transaction.atomic
def add_client(
    user: User, company: Organisation, name: str, products: Collection[Declaration] = (), reads_all: bool = False
) -> tuple[Client, str]:
    """Also gives the secret, of which only a hash is kept."""
    lock_as_owner(user, company)
    secret = generate_client_secret()
    application = Application.objects.create(
        name=name,
        client_secret=secret,
        user=user,  # who is shown the secret
        client_type=Application.CLIENT_CONFIDENTIAL,
        authorization_grant_type=Application.GRANT_CLIENT_CREDENTIALS,
    )
    client = Client.objects.create(organisation=company, name=name, application=application)
    _record(user, company, Action.ADDED, name)
    share(user, client, products, reads_all)
    return client, secret


def _require_live(client: Client) -> None:
    client.refresh_from_db()
    if client.is_revoked:
        raise RefusedError(_("This client is revoked."))


@transaction.atomic
def share(user: User, client: Client, products: Collection[Declaration], reads_all: bool = False) -> None:
    """A product is shared with all its footprints, past and future."""
    lock_as_owner(user, client.organisation)
    _require_live(client)
    if any(product.organisation_id != client.organisation_id for product in products):
        raise RefusedError(_("A company can share only its own products."))
    if (client.reads_all, set(client.products.all())) == (reads_all, set(products)):
        return
    before = list(client.footprints().values_list("pk", flat=True))
    client.reads_all = reads_all
    client.save(update_fields=["reads_all"])
    client.products.set(products)
    _record(user, client.organisation, Action.SHARED, client, *([_("All products")] if reads_all else products or "—"))
    callbacks.notify(client, client.footprints().filter(deprecated_at=None).exclude(pk__in=before))


@transaction.atomic
def renew_secret(user: User, client: Client) -> str:
    """The old secret, and the tokens that it was given, stop working."""
    lock_as_owner(user, client.organisation)
    _require_live(client)
    application = Application.objects.get(pk=client.application_id)
    secret: str = generate_client_secret()
    application.client_secret, application.user = secret, user
    application.save()
    AccessToken.objects.filter(application=application).delete()
    _record(user, client.organisation, Action.RENEWED, client)
    return secret


@transaction.atomic
def revoke(user: User, client: Client) -> None:
    """For good, with its tokens and its callback address."""
    lock_as_owner(user, client.organisation)
    _require_live(client)
    Application.objects.filter(pk=client.application_id).delete()
    Callback.objects.filter(client=client).delete()
    client.refresh_from_db()
    _record(user, client.organisation, Action.REVOKED, client)


@transaction.atomic
def register_callback(
    user: User,
    client: Client,
    base_url: str,
    token_url: str,
    username: str,
    secret: str,
    *,
    scope: str = "",
    audience: str = "",
    resource: str = "",
    ca_certificates: str = "",
) -> None:
    """With no `secret` the old one stays, but only for the token endpoint that it was given for."""
    require_role(user, Role.ADMINISTRATOR)
    lock(client.organisation)
    _require_live(client)
    base_url = base_url.rstrip("/").removesuffix("/3/events")
    token_url = token_url or f"{base_url}/auth/token"
    for address in (base_url, token_url):
        addresses.check_callback(address)
    callback = Callback.objects.filter(client=client).first() or Callback(client=client)
    if secret:
        callback.secret = secret
    elif callback.token_url != token_url:
        raise RefusedError(_("Enter the secret for this token endpoint."))
    callback.base_url, callback.token_url, callback.username = base_url, token_url, username
    callback.scope, callback.audience, callback.resource = scope, audience, resource
    callback.ca_certificates = addresses._read_certificates(ca_certificates)
    callback.save()
    trust = callback.ca_certificates and _("with a private certificate authority")
    _record(user, client.organisation, Action.REGISTERED, client, base_url, trust)


@transaction.atomic
def remove_callback(user: User, client: Client) -> None:
    require_role(user, Role.ADMINISTRATOR)
    lock(client.organisation)
    if Callback.objects.filter(client=client).delete()[0]:
        _record(user, client.organisation, Action.UNREGISTERED, client)
