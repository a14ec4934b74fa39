"""What an upload stores, and what uploading it again leaves alone."""

import hashlib

from django.core.files.base import ContentFile
from django.test.client import MULTIPART_CONTENT
from django.urls import reverse

from declarations.management.auditing import audit
from declarations.services import drafts
from tests.declarations.domain.test_photos import exif, photo, traces_in
from tests.declarations.exchange.api.client import Api, at


def upload(api, declaration, content, **description):
    sent = {"file": ContentFile(content, name="a.jpg"), **description}
    return api.ok("post", at(declaration, "evidence/"), sent, content_type=MULTIPART_CONTENT)


def test_uploading_again_keeps_the_first_description(world):
    declaration, api = world.empty(), Api(world.applicant, world.company)
    upload(api, declaration, b"a bill")
    assert upload(api, declaration, b"a bill", source="First")["source"] == "First"
    again = upload(api, declaration, b"a bill", source="Second", period="2025")
    assert (again["source"], again["period"]) == ("First", "")
    sent = {"upload": ContentFile(b"a bill", name="b.txt"), "source": "Third"}
    page = world.client().post(reverse("evidence", args=[declaration.pk]), sent, follow=True).text
    assert "Its source and period have not been changed." in page
    assert declaration.evidence.get().source == "First"


def test_the_page_does_not_overwrite_a_description_that_it_has_not_shown(world):
    declaration, client = world.empty(), world.client()
    file = world.upload(declaration)
    address = reverse("describe-evidence", args=[declaration.pk, file.sha256])
    seen = client.get(address).context["seen"]
    drafts.describe_evidence(world.member("colleague"), file, "Theirs", "")
    refused = client.post(address, {"source": "Mine", "seen": seen})
    assert "“Theirs”" in refused.text
    assert 'value="Mine"' in refused.text
    assert declaration.evidence.get().source == "Theirs"
    client.post(address, {"source": "Mine", "seen": refused.context["seen"]})
    assert declaration.evidence.get().source == "Mine"


def test_a_program_may_name_a_photo_by_the_hash_of_what_it_sent(world):
    declaration, api, sent = world.draft(), Api(world.applicant, world.company), photo(exif=exif())
    own_hash, stored = hashlib.sha256(sent).hexdigest(), upload(api, declaration, sent)["sha256"]
    assert upload(api, declaration, sent)["sha256"] == stored != own_hash
    assert api.get(at(declaration, f"evidence/{own_hash}/"))["sha256"] == stored
    mills = api.get(at(declaration, "answers/mills/"))["answer"] | {"evidence": [own_hash, stored]}
    assert api.ok("put", at(declaration, "answers/mills/"), {"answer": mills})["answer"]["evidence"] == [stored]
    revision = world.submitted(declaration)
    content = api.send("get", at(revision, f"evidence/{own_hash}/file")).getvalue()
    assert (hashlib.sha256(content).hexdigest(), traces_in(content)) == (stored, [])
    assert audit().differences == []


def test_a_photo_that_was_stored_with_its_location_stays_as_it_is(world, monkeypatch):
    declaration, sent = world.empty(), photo(exif=exif())
    with monkeypatch.context() as earlier:
        earlier.setattr(drafts, "without_location", lambda content: content)
        stored = world.upload(declaration, sent)
    assert world.upload(declaration, sent) == stored
    with declaration.evidence.get().file.open() as file:
        assert file.read() == sent
