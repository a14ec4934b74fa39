"""A direction mark in someone's text turns nothing else round, even if it was stored long ago."""

from urllib.parse import unquote

import pytest
from django.core import mail
from django.urls import reverse

from tests.declarations.documents.printing import Pdf, example, printed

MARKS = "\u202e\u2067\u200f"
NAME = f"Rice{MARKS} 5 kg"


def marks_in(text):
    return set(MARKS) & set(text)


def test_no_page_or_mail_holds_one(world, django_capture_on_commit_callbacks):
    world.company.name = f"Example{MARKS} Foods"
    world.company.save()
    declaration = world.draft("general-product", name=NAME)
    with django_capture_on_commit_callbacks(execute=True):
        revision = world.assigned(declaration)
    assert revision.product_name == NAME
    assert any("Rice 5 kg" in it.subject for it in mail.outbox)
    assert not marks_in("".join(it.subject + it.body for it in mail.outbox))
    for user, address in (
        (world.applicant, reverse("dashboard")),
        (world.secretariat, reverse("queue")),
        (world.verifier, reverse("assignment", args=[declaration.pk, revision.number])),
    ):
        page = world.client(user).get(address)
        assert "Rice 5 kg" in page.content.decode()
        assert not marks_in(page.content.decode())
        assert int(page["Content-Length"]) == len(page.content)


def test_a_field_sends_back_what_was_typed(world):
    world.empty("general-product")
    page = world.client().get(reverse("dashboard"), {"q": NAME}).content.decode()
    assert f'value="{NAME}"' in page


def test_a_file_keeps_its_bytes_and_shows_its_true_ending(world):
    evidence = world.upload(world.empty("general-product"), NAME.encode())
    type(evidence).objects.update(name="bill\u202efdp.txt")
    response = world.client().get(evidence.get_absolute_url())
    assert unquote(response["Content-Disposition"]).endswith("billfdp.txt")
    assert response.getvalue() == NAME.encode()


@pytest.mark.slow
def test_a_label_and_its_title_read_forwards():
    source = example("general-product", name=NAME)
    label = Pdf(printed(source, "label"))
    assert "Rice 5 kg" in label
    assert "Rice 5 kg" in label.reader.metadata.title
    assert "Rice 5 kg" in printed(source, "label", suffix="svg").decode()
