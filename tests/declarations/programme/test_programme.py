import io

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import reverse
from django.utils import translation
from PIL import Image

from declarations import access
from declarations.models import Mail, Programme, ProgrammeEntry, Revision, Verification, VerifierApplication
from declarations.programme import people
from declarations.programme.marks import read_mark
from declarations.programme.settings import SettingsForm
from factors.common.roles import Role, roles_of


def svg(inside='<circle r="4"/>', attributes='viewBox="0 0 8 8"'):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {attributes}>{inside}</svg>'.encode()


def png(size=8):
    file = io.BytesIO()
    Image.new("RGB", (size, 8), "green").save(file, "PNG")
    return file.getvalue()


def save(world, **changes):
    now = {name: getattr(Programme.load(), name) for name in SettingsForm.Meta.fields}
    return world.client(world.secretariat).post(reverse("programme-settings"), now | changes)


def test_someone_applies_is_declined_applies_again_and_is_approved(world):
    person, office = world.user("hopeful"), world.client(world.secretariat)
    for answer, roles in ("decline", set()), ("approve", {"verifier"}):
        for _double_click in range(2):
            world.client(person).post(reverse("apply-to-verify"), {"organisation": "Example", "qualifications": "LCA"})
        page = VerifierApplication.objects.get(state="pending").get_absolute_url()
        assert "Give a reason" in office.post(page, {"answer": "decline"}).text
        office.post(page, {"answer": answer, "reason": "As discussed."})
        assert "answered already" in office.post(page, {"answer": "approve"}).text
        assert roles_of(person) == roles
    assert Mail.objects.filter(address=person.email, body__contains="As discussed.").count() == 2
    assert office.get(reverse("programme-record")).text.count("As discussed.") == 2


def test_the_secretariat_names_members_but_gives_itself_no_role(world):
    office, person = world.client(world.secretariat), world.user("expert")
    assert "No account has this address" in office.post(reverse("people"), {"email": "nobody@test.example"}).text
    office.post(reverse("people"), {"email": "EXPERT@test.example"})
    assert roles_of(person) == {"panel"}
    with pytest.raises(PermissionDenied):
        people.name_to_panel(world.secretariat, world.secretariat)
    with pytest.raises(PermissionDenied):
        people.answer(world.secretariat, people.apply(world.secretariat, "Us", "Much"), True)


def test_a_revoked_verifiers_unfinished_reviews_go_back_to_the_queue(world):
    world.in_review()
    world.recommended()
    verifier = world.verifier
    people.revoke(world.secretariat, verifier, Role.VERIFIER, "Accreditation ended.")
    states = Revision.objects.order_by("pk").values_list("state", "verifier")
    assert list(states) == [("submitted", None), ("recommended", verifier.pk)]
    assert not access.queue_of(verifier)


@pytest.mark.parametrize(
    "change",
    [
        *({"id_pattern": it} for it in ("CFP-{year}", "{serial}{serial}", "A/{serial}", "{x}{serial}", "認{serial}")),
        {"quorum": 0},
        {"validity_months": 121},
        {"significant_digits": 0},
        {"days_to_verify": ""},
    ],
)
def test_bad_settings_are_refused_and_nothing_is_saved(world, change):
    assert list(save(world, name="New", **change).context["form"].errors) == list(change)
    assert (Programme.load().name, ProgrammeEntry.objects.count()) == ("", 0)


def test_a_verification_keeps_the_name_and_mark_of_its_day(world):
    save(world, name="First", name_ja="第一", new_mark=SimpleUploadedFile("mark.svg", svg()), notices="<b>Terms</b>")
    first_mark = Programme.load().mark_url
    about = Client().get(reverse("about")).text
    assert first_mark in about.partition("</header>")[0]
    assert "&lt;b&gt;Terms" in about
    world.verified()
    save(world, name="Second", name_ja="", new_mark=SimpleUploadedFile("mark.png", png()))
    operator = Verification.objects.get().operator
    assert (str(operator), operator.mark_url) == ("First", first_mark)
    with translation.override("ja"):
        assert (str(operator), str(Programme.load())) == ("第一", "Second")
    assert b"circle" in Client().get(first_mark).content
    assert Client().get(Programme.load().mark_url)["Content-Type"] == "image/png"
    assert Programme.load().last_serial == 1
    assert "First → Second" in ProgrammeEntry.objects.first().detail


def test_a_mark_keeps_only_the_picture():
    notes = '<metadata>me</metadata><x:view xmlns:x="urn:editor"/><g onclick="go()"><path fill="url(#a)"/></g>'
    content, _type = read_mark(b"\xef\xbb\xbf" + svg(notes, 'width="8" height="4px" onload="go()"'))
    assert content == (
        b'<svg width="8" height="4px" viewBox="0 0 8 4" xmlns="http://www.w3.org/2000/svg">'
        b'<g><path fill="url(#a)" /></g></svg>'
    )
    assert b"extra" not in read_mark(png() + b"extra")[0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (svg("<script>go()</script>"), "script"),
        (svg('<image href="photo.png"/>'), "image"),
        (svg('<use href="other.svg#a"/>'), "another file"),
        (svg('<style>@import "other.css";</style>'), "another file"),
        (svg('<path style="fill: URL( other.svg#a)"/>'), "another file"),
        (svg("<g>" * 99 + "</g>" * 99), "complex"),
        (svg(""), "no drawing"),
        (svg(attributes=""), "viewBox"),
        (b"<html/>", "neither"),
        (b"\xff\xd8\xff", "neither"),
        (png()[:45], "damaged"),
        (png(2001), "pixels"),
        (b" " * 600_000, "larger"),
    ],
    ids=lambda it: it if isinstance(it, str) else "",
)
def test_a_mark_that_is_no_plain_picture_is_refused_with_the_cause(content, cause):
    with pytest.raises(ValidationError, match=cause):
        read_mark(content)
