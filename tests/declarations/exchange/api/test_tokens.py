import json
import re
from datetime import timedelta

import pytest
from django.core.exceptions import PermissionDenied
from django.core.files.base import ContentFile
from django.db import transaction
from django.test.client import MULTIPART_CONTENT

from declarations.companies import members
from declarations.exchange.api import tokens
from declarations.exchange.api.models import Token
from declarations.models import AuditEntry, Membership, Organisation
from declarations.programme import people
from declarations.services import drafts
from declarations.services.submission import submit
from factors.common.roles import Role
from tests.access_table import API, Things
from tests.declarations.exchange.api.client import Api, at, documented


def works(api):
    return api.send("get", "token/").status_code == 200


@pytest.mark.slow
def test_only_those_in_its_row_get_through(world):
    things, wrong = Things(world), []

    def filled(text):
        return re.sub(r"\{[\w.]+\}", lambda name: name[0].format_map(things), text)

    requests = [(row, filled(row.address), row.sent is not None and filled(json.dumps(row.sent))) for row in API]
    for name, user in things.people.items():
        membership = user and user.memberships.first()
        company = membership and membership.organisation
        api = Api(user if user and tokens.roles_held(user, company and company.pk) else None, company)
        for row, address, sent in requests:
            is_upload = row.method == "post" and address.endswith("/evidence/")
            options = {"content_type": MULTIPART_CONTENT} if is_upload else {}
            with transaction.atomic():
                before = AuditEntry.objects.count()
                response = api.send(
                    row.method,
                    address,
                    {"file": ContentFile(b"New", "new.txt")} if is_upload else sent or None,
                    **options,
                )
                has_acted = AuditEntry.objects.count() != before
                transaction.set_rollback(True)
            if file := getattr(response, "file_to_stream", None):
                file.close()
            status = response.status_code
            is_right = (
                (status < 300 or status == 409) if name in row.who else status in (401, 403, 404) and not has_acted
            )
            if not is_right:
                wrong.append(f"{row.method.upper()} {row.address} as {name}: {status}")
    assert not wrong, "\n".join(wrong)


def test_the_table_has_every_operation():
    def shape(address):
        return re.sub(r"\{.*?\}", "*", address)

    operations = {(method, shape(path)) for path, methods in documented()["paths"].items() for method in methods}
    assert operations <= {(row.method, shape(row.address)) for row in API}


def test_a_token_reaches_nothing_else_of_its_maker(world):
    person, revision = world.verifier, world.in_review()
    first, second = (drafts.create_company(person, Organisation(name=name)) for name in "AB")
    mine, other = (world.draft() for _ in range(2))
    for declaration, company in (mine, first), (other, second):
        declaration.organisation = company
        declaration.save()
    submitted = submit(person, other)
    as_first, as_reviewer = Api(person, first), Api(person)
    assert [it["id"] for it in as_first.all("declarations/")] == [str(mine.pk)]
    assert as_first.all("revisions/") == []
    for path in at(other), at(submitted), at(submitted, "ledger/"), at(revision), at(revision, "findings/"):
        assert as_first.error("get", path)[0] == 404
    assert as_first.error("post", at(revision, "return/"), {"reason": "No"})[0] == 403
    assert [it["declaration"] for it in as_reviewer.all("revisions/")] == [str(revision.declaration_id)]
    assert as_reviewer.error("get", at(mine, "answers/"))[0] == 403
    assert as_reviewer.error("get", at(submitted, "answers/"))[0] == 404


def test_scopes_limit_a_token_and_cannot_exceed_the_role(world):
    declaration = world.draft()
    reading, writing = (Api(world.applicant, world.company, scopes) for scopes in ([], ["write"]))
    assert reading.error("patch", at(declaration), {"name": "New"})[0] == 403
    assert writing.ok("patch", at(declaration), {"name": "New"})["name"] == "New"
    assert writing.error("post", at(declaration, "submit/"))[0] == 403
    for user, company, scopes in (
        (world.member("reader", "reader"), world.company, ["write"]),
        (world.applicant, world.company, ["review"]),
        (world.competitor, world.company, []),
        (world.applicant, None, []),
    ):
        with pytest.raises(PermissionDenied):
            Api(user, company, scopes)


def test_a_token_expires(api, time_machine):
    time_machine.shift(timedelta(days=29, hours=23))
    assert works(api)
    time_machine.shift(timedelta(hours=1))
    assert api.error("get", "token/") == (401, ["Authorization"])


def test_a_member_loses_tokens_with_the_role_and_does_not_get_them_back(world):
    owner, company, editor = world.applicant, world.company, world.member("editor")
    api = Api(editor, company)
    members.change_role(owner, company, editor, "owner")
    assert works(api)
    for role in "reader", "editor":
        members.change_role(owner, company, editor, role)
    assert not works(api)
    api = Api(editor, company)
    members.remove(owner, company, editor)
    world.member("editor")
    assert not works(api)
    api = Api(editor, company)
    Membership.objects.filter(user=editor).update(role="reader")  # which sends no signal
    assert not works(api)


def test_a_reviewer_loses_tokens_with_a_role_or_the_account(world):
    api, others = Api(world.verifier), Api(world.panel)
    people.revoke(world.secretariat, world.verifier, Role.VERIFIER, "Retired.")
    verifier = world.verifier  # who has the role again
    assert (works(api), works(others)) == (False, True)
    api = Api(verifier)
    for verifier.is_active in False, True:
        verifier.save()
    assert not works(api)


def test_a_secret_is_shown_once_kept_hashed_and_revoked_by_an_owner(world):
    editor, page = world.client(world.member("editor")), f"/companies/{world.company.pk}/tokens/"
    made = editor.post(page, {"name": "ERP", "scopes": ["write"], "days": 30})
    api, secret = Api(), re.search(r"cfp_[\w-]{43}", made.text)[0]
    api.headers["Authorization"] = f"Bearer {secret}"
    assert api.get("token/")["scopes"] == ["read", "write"]
    assert "no-store" in made["Cache-Control"]
    assert secret not in editor.get(page).text + str(list(Token.objects.values())) + str(dict(editor.session))
    assert "ERP" not in world.client(world.member("other")).get(page).text
    world.client().post(f"{page}{Token.objects.get().pk}/revoke/")
    assert not works(api)
    assert "Revoked by Applicant" in editor.get(page).text


def test_the_rate_is_limited_by_company_and_by_address(world, api, settings):
    settings.API_RATE, settings.API_PUBLIC_RATE = 2, 1
    second = Api(world.applicant, world.company)
    assert [works(it) for it in (api, second, Api(world.verifier))] == [True] * 3
    refused = second.send("get", "token/")
    assert (refused.status_code, refused.json()["code"]) == (429, "throttled")
    assert 0 < int(refused["Retry-After"]) <= 60
    asked = [Api().send("get", "pcrs/", headers={"X-Forwarded-For": name}).status_code for name in "ab"]
    assert asked == [200, 429]


def test_a_rate_of_zero_lifts_the_limit(world, api, settings):
    settings.API_RATE = settings.API_PUBLIC_RATE = 0
    assert [it.send("get", "pcrs/").status_code for it in (api, Api()) for _ in range(2)] == [200] * 4
