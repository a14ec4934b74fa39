"""Whoever is removed has no way left in: no open session, no API token and no PACT secret."""

from django.test import Client

from declarations.companies import members
from declarations.exchange.api import tokens
from declarations.exchange.pact import actions as sharing
from declarations.programme import people
from factors.common.roles import Role


def bearer(secret):
    return Client(headers={"Authorization": f"Bearer {secret}"})


def pact_token(client, secret):
    grant = {"grant_type": "client_credentials", "client_id": client.application.client_id, "client_secret": secret}
    return Client().post("/pact/auth/token", grant, secure=True).json().get("access_token")


def ways_in(world, user, company, revision):
    declaration = f"/declarations/{revision.declaration_id}"
    file = revision.declaration.evidence.get().sha256
    session, api = world.client(user), bearer(tokens.issue(user, company, "Test", [], 1)[1])
    pages = [f"{declaration}/{it}/" for it in ("revisions/1/answers", f"evidence/{file}", f"evidence/{file}/view")]
    requests = [*((session, page) for page in pages), (api, f"/api/v1{pages[0]}")]

    def status(client, address):
        response = client.get(address)
        if file := getattr(response, "file_to_stream", None):
            file.close()
        return response.status_code

    return lambda: [status(*request) for request in requests]


def with_evidence(world):
    declaration = world.draft()
    world.answer(declaration, {"mills.evidence": [world.upload(declaration).sha256]})
    return world.in_review(declaration)


def test_a_removed_member(world):
    member = world.member("editor")
    statuses = ways_in(world, member, world.company, with_evidence(world))
    assert statuses() == [200] * 4
    members.remove(world.applicant, world.company, member)
    assert statuses() == [404, 404, 404, 401]


def test_a_revoked_verifier(world):
    verifier = world.verifier
    statuses = ways_in(world, verifier, None, with_evidence(world))
    assert statuses() == [200] * 4
    people.revoke(world.secretariat, verifier, Role.VERIFIER, "Retired")
    assert statuses() == [404, 404, 404, 401]


def test_a_removed_owner_takes_no_pact_secret_along(world):
    owner = world.member("second", "owner")
    theirs, known = sharing.add_client(owner, world.company, "Theirs")
    other, _first = sharing.add_client(owner, world.company, "Renewed since")
    unknown, buyer = sharing.renew_secret(world.applicant, other), bearer(pact_token(theirs, known))
    assert buyer.get("/pact/3/footprints", secure=True).status_code == 200

    members.remove(world.applicant, world.company, owner)

    assert buyer.get("/pact/3/footprints", secure=True).status_code == 401
    assert not pact_token(theirs, known)
    assert pact_token(other, unknown)
    page = f"/companies/{world.company.pk}/pact/clients/"
    assert world.client().get(page).text.count("Needs a new secret") == 1
    assert pact_token(theirs, sharing.renew_secret(world.applicant, theirs))
    assert "Needs a new secret" not in world.client().get(page).text
