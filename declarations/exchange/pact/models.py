"""What a company shares over PACT, with whom, and what came back."""

import json
import uuid
from functools import cached_property
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from oauth2_provider.settings import oauth2_settings

from declarations.exchange.pact.export import ACTIVE, DEPRECATED, Json
from declarations.models import Declaration, Organisation, Verification
from factors.common.encryption import decrypt, encrypt
from factors.common.immutable import Immutable
from factors.common.jobs import Job


class CompanyDetails(models.Model):
    organisation = models.OneToOneField(Organisation, models.CASCADE, primary_key=True, related_name="+")
    urns = models.JSONField(default=list)

    def __str__(self) -> str:
        return str(self.organisation)


class ProductDetails(models.Model):
    declaration = models.OneToOneField(Declaration, models.CASCADE, primary_key=True, related_name="+")
    gtin = models.CharField(max_length=14, blank=True)
    cpc = models.CharField(max_length=5, blank=True)
    urns = models.JSONField(default=list)
    outbound = models.JSONField(default=list)

    def __str__(self) -> str:
        return str(self.declaration)


class Footprint(Immutable):
    """As it was published. All that can happen to it is to be deprecated."""

    mutable = frozenset({"deprecated_at"})

    uuid = models.UUIDField(unique=True)
    declaration = models.ForeignKey(Declaration, models.PROTECT, related_name="footprints")
    verification = models.ForeignKey(Verification, models.PROTECT, related_name="footprints")
    content_json = models.TextField()
    valid_from = models.DateTimeField()
    valid_until = models.DateTimeField()
    created_at = models.DateTimeField(default=timezone.now)
    deprecated_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(
                fields=["declaration"], condition=models.Q(deprecated_at=None), name="one_active_footprint"
            )
        ]

    def __str__(self) -> str:
        return str(self.uuid)

    def get_absolute_url(self) -> str:
        return reverse("pact-download", args=[self.declaration_id, self.uuid])

    @property
    def content(self) -> Json:
        content: Json = json.loads(self.content_json)
        return content | {"status": DEPRECATED if self.deprecated_at else ACTIVE}


class Term(models.Model):
    """A value by which a filter finds a footprint, in lower case."""

    footprint = models.ForeignKey(Footprint, models.PROTECT, related_name="terms")
    filter = models.CharField(max_length=20)
    value = models.CharField(max_length=200, db_index=True)

    def __str__(self) -> str:
        return self.value


class Client(models.Model):
    """A buyer's system. A revoked one stays, for its events, and has no application."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="pact_clients")
    name = models.CharField(max_length=120)
    application = models.OneToOneField(
        oauth2_settings.APPLICATION_MODEL, models.SET_NULL, null=True, related_name="pact_client"
    )
    reads_all = models.BooleanField(default=False)
    products = models.ManyToManyField(Declaration, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["name", "created_at"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("pact-client", args=[self.organisation_id, self.pk])

    @property
    def is_revoked(self) -> bool:
        return self.application_id is None

    @property
    def needs_secret(self) -> bool:
        """The owner who was shown its secret has left."""
        return self.application is not None and self.application.user_id is None

    def footprints(self) -> models.QuerySet[Footprint]:
        """Those that it may read. Lists, single footprints and events all ask here."""
        own = Footprint.objects.filter(declaration__organisation=self.organisation_id)
        if self.is_revoked:
            return own.none()
        return own if self.reads_all else own.filter(declaration__in=self.products.all())


class Callback(models.Model):
    """A client's own host, as an administrator registered it. Nothing is sent anywhere else."""

    client = models.OneToOneField(Client, models.CASCADE, primary_key=True, related_name="callback")
    base_url = models.CharField(max_length=500)
    token_url = models.CharField(max_length=500)
    username = models.CharField(max_length=200)
    sealed_secret = models.TextField()  # it must be sent, so it cannot be hashed
    scope = models.CharField(max_length=500, blank=True, default="")
    audience = models.CharField(max_length=500, blank=True, default="")
    resource = models.CharField(max_length=500, blank=True, default="")
    ca_certificates = models.TextField(blank=True, default="")  # PEM; trusted for this callback alone

    def __str__(self) -> str:
        return self.base_url

    @property
    def secret(self) -> str:
        return decrypt(self.sealed_secret, "pact.callback")

    @secret.setter
    def secret(self, text: str) -> None:
        self.sealed_secret = encrypt(text, "pact.callback")


class EventType(models.TextChoices):
    REQUESTED = "org.wbcsd.pact.ProductFootprint.RequestCreatedEvent.3", _("Request for footprints")
    FULFILLED = "org.wbcsd.pact.ProductFootprint.RequestFulfilledEvent.3", _("Footprints, in answer to a request")
    REJECTED = "org.wbcsd.pact.ProductFootprint.RequestRejectedEvent.3", _("Rejection of a request")
    PUBLISHED = "org.wbcsd.pact.ProductFootprint.PublishedEvent.3", _("Notice of new or changed footprints")


class ReceivedEvent(models.Model):
    client = models.ForeignKey(Client, models.PROTECT, related_name="events")
    digest = models.CharField(max_length=64)  # tells an event that is sent again
    type = models.CharField(max_length=80, choices=EventType)
    summary = models.TextField(blank=True)
    content_json = models.TextField()
    received_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]
        constraints = [models.UniqueConstraint(fields=["client", "digest"], name="each_event_once")]

    def __str__(self) -> str:
        return self.type

    @cached_property
    def content(self) -> Json:
        content: Json = json.loads(self.content_json)
        return content


class Delivery(Job):
    """One event for a client's host: the answer to a request, or else a notice."""

    client = models.ForeignKey(Client, models.PROTECT, related_name="deliveries")
    event_id = models.UUIDField(default=uuid.uuid4)  # the same in every try
    request = models.OneToOneField(ReceivedEvent, models.PROTECT, null=True, related_name="answer")
    footprints = models.ManyToManyField(Footprint, related_name="+")
    retries = models.PositiveSmallIntegerField(default=0)
    is_abandoned = models.BooleanField(default=False)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return str(self.event_id)

    def run(self) -> None:
        from declarations.exchange.pact.callbacks import deliver  # which imports these models

        deliver(self)


def _actions() -> list[tuple[str, Any]]:
    return ExchangeEntry.Action.choices  # a function, so that a new action needs no migration


class ExchangeEntry(Immutable):
    """The audit trail of what a company shares. Entries are only ever added."""

    class Action(models.TextChoices):
        COMPANY_NAMED = "company.identified", _("Changed the company's identifiers")
        PRODUCT_NAMED = "product.identified", _("Changed a product's details")
        ADDED = "client.added", _("Added a client")
        SHARED = "client.shared", _("Changed what a client may read")
        RENEWED = "client.renewed", _("Gave a client a new secret")
        SECRET_ENDED = "client.secret_ended", _("Is no longer a member, which ended a client's secret")
        REVOKED = "client.revoked", _("Revoked a client")
        REGISTERED = "callback.registered", _("Registered a callback address")
        UNREGISTERED = "callback.removed", _("Removed a callback address")

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="exchange_history")
    actor = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    action = models.CharField(max_length=40, choices=_actions)
    detail = models.TextField(blank=True)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.action
