import ipaddress
import ssl
import threading
import uuid
from datetime import UTC, datetime, timedelta

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from django.core.exceptions import ValidationError
from django.urls import reverse

from declarations.exchange.pact import actions, callbacks
from declarations.exchange.pact.addresses import check_callback
from declarations.exchange.pact.models import Callback, Delivery, Footprint
from declarations.services import submission
from declarations.workflow import RefusedError
from tests.declarations.exchange.pact.partner import Buyer, Host, event, published


@pytest.fixture
def buyer(world, host):
    buyer = Buyer(world)
    buyer.register(host)
    return buyer


@pytest.fixture
def ask(buyer, jobs):
    def ask(**changes):
        with jobs():
            assert buyer.post(event("RequestCreated", {}, **changes)).status_code == 200
        return Delivery.objects.first()

    return ask


def test_the_answer_goes_to_the_registered_address_and_not_to_the_source(host, ask):
    assert ask(source=f"{host.url}/elsewhere").status == "done"
    assert host.paths == ["/auth/token", "/3/events"]
    assert "their-secret" not in str(list(Callback.objects.values()))


@pytest.mark.parametrize("path", ["/auth/token", "/3/events"])
def test_a_redirect_is_not_followed(host, ask, path):
    host.replies[path] = 307, {"Location": f"{host.url}/elsewhere"}, b""
    assert ask().error == f"HTTP 307: {host.url}{path}"
    assert host.paths[-1] == path


def test_a_silent_host_times_out(host, ask, monkeypatch):
    monkeypatch.setattr(callbacks, "TIMEOUT", 0.05)
    host.replies["/auth/token"] = None
    assert ask().error == callbacks.NO_ANSWER


def test_a_token_must_be_a_token(host, ask):
    long = b'{"access_token": "' + b"a" * 70_000 + b'"}'
    for body in (b"<html>", b"[]", b'{"access_token": 1}', b'{"access_token": "a\\r\\nX: b"}', long):
        host.replies["/auth/token"] = 200, {}, body
        assert ask().error == callbacks.NO_TOKEN
    assert set(host.paths) == {"/auth/token"}


def test_retries_back_off_and_end(host, ask, jobs, time_machine):
    def tries_after(**wait):
        time_machine.shift(timedelta(**wait))
        with jobs():
            callbacks.retry_deliveries()
        return host.paths.count("/3/events")

    host.replies["/3/events"] = 503, {}, b""
    ask()
    assert [tries_after(seconds=it) for it in (20, 45, 65, 60)] == [1, 2, 2, 3]
    for doubling in range(2, 12):
        assert tries_after(minutes=2**doubling) == doubling + 2
    assert [tries_after(hours=1), tries_after(days=9)] == [13, 13]
    assert Delivery.objects.get().is_abandoned


def test_a_retry_sends_only_what_is_still_shared_and_only_once(world, buyer, host, ask, jobs, time_machine):
    published(world)
    host.replies["/3/events"] = 503, {}, b""
    ask()
    actions.share(world.applicant, buyer.client, [])
    host.replies.clear()
    for _round in range(2):
        time_machine.shift(timedelta(minutes=5))
        with jobs():
            callbacks.retry_deliveries()
    assert [it["data"]["error"]["code"] for it in host.events] == ["NotFound"]


def test_clients_are_told_of_what_they_may_read(world, host, jobs):
    verification = published(world)
    buyer, footprint = Buyer(world, []), str(Footprint.objects.get())
    buyer.register(host)
    with jobs():
        actions.identify_company(world.applicant, world.company, ["urn:example:foods"])
    assert host.paths == []
    with jobs():
        actions.share(world.applicant, buyer.client, [verification.revision.declaration])
        submission.withdraw(world.applicant, verification, "Gone")

    newer = str(Footprint.objects.exclude(uuid=uuid.UUID(footprint)).get())
    assert [it["data"] for it in host.events] == [{"pfIds": [newer]}] * 2
    assert host.events[0]["type"] == "org.wbcsd.pact.ProductFootprint.PublishedEvent.3"


def test_a_stored_secret_is_not_sent_to_another_endpoint(world, buyer, host, ask):
    with pytest.raises(RefusedError, match="Enter the secret"):
        actions.register_callback(world.administrator, buyer.client, f"{host.url}/other", "", "us", "")
    actions.register_callback(world.administrator, buyer.client, f"{host.url}/3/events/", "", "us", "")
    assert ask().status == "done"


def test_a_changed_site_key_is_explained(ask, settings):
    settings.SECRET_KEY = "another key"
    assert ask().error == callbacks.UNSEALED


def test_an_address_needs_https_outside_the_demo(host, settings):
    """The check reads text, and calls nobody."""
    check_callback(host.url)
    check_callback("https://buyer.example/pact")
    for address in ("http://buyer.example", "https://a:b@buyer.example", "https://buyer.example/?a", "buyer.example"):
        with pytest.raises(ValidationError):
            check_callback(address)
    settings.SITE_URL = "https://cfp.example"
    with pytest.raises(ValidationError, match="https"):
        check_callback(host.url)


def fill_in(world, buyer, **changes):
    """The administrator's form, as it is shown and with these changes."""
    client, address = world.client(world.administrator), reverse("pact-callback", args=[buyer.client.pk])
    return client.post(address, client.get(address).context["form"].initial | changes)


def test_a_token_is_asked_for_with_the_scope_audience_and_resource(world, buyer, host, ask):
    host.grant += b"&scope=read+write&audience=pact&resource=https%3A%2F%2Fbuyer.example%2F"
    assert ask().error == f"HTTP 401: {host.url}/auth/token"
    fill_in(world, buyer, scope="read write", audience="pact")
    fill_in(world, buyer, resource="https://buyer.example/")
    assert ask().status == "done"


def certificates(folder, name):
    """A new authority's certificate, and a file with a key and the certificate that it signed for the loopback."""
    keys = {it: ec.generate_private_key(ec.SECP256R1()) for it in (name, "host")}

    def signed(subject, extension):
        builder = x509.CertificateBuilder(
            issuer_name=x509.Name.from_rfc4514_string(f"CN={name}"),
            subject_name=x509.Name.from_rfc4514_string(f"CN={subject}"),
            public_key=keys[subject].public_key(),
            serial_number=x509.random_serial_number(),
            not_valid_before=datetime(2020, 1, 1, tzinfo=UTC),
            not_valid_after=datetime(2120, 1, 1, tzinfo=UTC),
        )
        return builder.add_extension(extension, True).sign(keys[name], hashes.SHA256()).public_bytes(Encoding.PEM)

    loopback = x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address("127.0.0.1"))])
    key = keys["host"].private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
    (path := folder / f"{name}.pem").write_bytes(key + signed("host", loopback))
    return signed(name, x509.BasicConstraints(ca=True, path_length=0)).decode(), path


def test_a_private_authority_is_trusted_only_while_it_is_registered(world, buyer, ask, tmp_path):
    (theirs, with_key), (another, _path) = certificates(tmp_path, "theirs"), certificates(tmp_path, "another")
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(with_key)
    with Host() as host:
        host.socket = context.wrap_socket(host.socket, server_side=True)
        threading.Thread(target=host.serve_forever, args=[0.01], daemon=True).start()
        fill_in(world, buyer, base_url=host.url.replace("http", "https"), secret="their-secret")
        errors = []
        for pasted in (another, f"Our root:\r\n{another}{theirs}", ""):
            assert fill_in(world, buyer, ca_certificates=pasted).status_code == 302
            errors.append(ask().error)
        host.shutdown()
    assert (errors, len(host.events)) == ([callbacks.BAD_CERTIFICATE, "", callbacks.BAD_CERTIFICATE], 1)
    for pasted, reason in ((with_key.read_text(), "private key"), (theirs[:200], "whole"), ("証明書", "whole")):
        assert reason in fill_in(world, buyer, ca_certificates=pasted).context["form"].errors["ca_certificates"][0]
    assert Callback.objects.get().ca_certificates == ""
