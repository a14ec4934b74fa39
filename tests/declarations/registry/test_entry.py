from datetime import UTC, datetime, timedelta

from declarations.documents.file_specs import LABELS
from declarations.documents.models import Document
from declarations.services import drafts, submission
from tests.declarations.registry.entries import issue, section, text_of


def test_a_valid_page(world, client):
    verification = world.published(world.draft(name="Rice <b>bold</b>"))
    label = issue(verification, b"a label")
    response = client.get(verification.get_absolute_url())
    text = text_of(response.text)
    assert section(response, "status") == "Valid · This verification holds until 2029-05-31."
    for expected in ("Rice <b>bold</b>", "9.70 kg CO₂e", "The figure includes the emissions from cooking.", "By stage"):
        assert expected in text
    assert label.sha256 in text
    assert "Additional information" not in text
    assert f'href="{verification.revision.pcr.get_absolute_url()}"' in response.text
    listed = client.get("/registry/").text
    assert f'href="{verification.get_absolute_url()}"' in listed
    assert f'href="{label.get_absolute_url()}"' in listed
    assert f'href="{label.get_absolute_url()}"' in response.text


def test_what_was_never_published_is_not_found_even_by_its_company(world, client):
    url = world.verified().get_absolute_url()
    assert client.get(url).status_code == world.client().get(url).status_code == 404


def test_it_expires_with_its_last_day(world, client, time_machine):
    url = world.published().get_absolute_url()
    last_minute = datetime(2029, 5, 31, 23, 59, tzinfo=UTC)
    time_machine.move_to(last_minute)
    assert section(client.get(url), "status").startswith("Valid")
    time_machine.move_to(last_minute + timedelta(minutes=1))
    assert section(client.get(url), "status").startswith("Expired · The last day of this verification was 2029-05-31.")


def test_a_withdrawn_page_stays_and_says_when(world, client, time_machine):
    verification, never_published = world.published(), world.verified()
    time_machine.move_to("2027-02-03 12:00Z")
    for it in (verification, never_published):
        submission.withdraw(world.applicant, it, "The recipe changed.")
    time_machine.move_to("2030-01-01")
    status = section(client.get(verification.get_absolute_url()), "status")
    assert status.startswith("Withdrawn · This verification was withdrawn on 2027-02-03.")
    assert "The recipe changed." in status
    assert client.get(never_published.get_absolute_url()).status_code == 404
    assert never_published.code not in client.get("/registry/").text


def test_a_successor_is_named_only_once_it_is_published(world, client):
    first = world.published()
    declaration = first.revision.declaration
    drafts.reopen(world.applicant, declaration)
    second = world.verified(declaration)
    world.published()  # another product
    before = client.get(first.get_absolute_url())
    assert section(before, "status").startswith("Valid")
    assert second.code not in before.text
    submission.publish(world.applicant, second)
    after = client.get(first.get_absolute_url())
    assert section(after, "status").startswith("Superseded")
    assert f'href="{second.get_absolute_url()}"' in after.text
    assert f'href="{first.get_absolute_url()}"' in client.get(second.get_absolute_url()).text


def test_the_names_are_those_that_were_verified(world, client):
    verification = world.published()
    world.company.name = "Renamed"
    world.company.save()
    for url in ("/registry/", verification.get_absolute_url()):
        assert "Example Foods" in client.get(url).text
        assert "Renamed" not in client.get(url).text


def test_wood_has_its_figure_per_sales_unit_and_additional_information(world, client):
    verification = world.published(world.draft("wood", {"product.label.by_process": "yes"}))
    response = client.get(verification.get_absolute_url())
    additional = section(response, "additional")
    assert "One sales unit (" in text_of(response.text)
    assert "One sales unit (" not in additional
    assert additional.count("Footprint by process") == 1


def test_every_public_document_is_listed_with_its_hash_and_artwork_is_folded_away(world, client):
    verification = world.published(world.draft("glass-container"))
    for edition in LABELS:
        Document.of(verification, edition, "en")
    for document in verification.documents.all():
        verification.documents.filter(pk=document.pk).update(sha256=f"{document.pk:064x}")
    page, listed = client.get(verification.get_absolute_url()).text, client.get("/registry/").text
    assert {it.kind for it in verification.documents.all()} >= {"disclosure_sheet", "verification_statement"}
    folded = page[page.index("<details") : page.index("</details>")]
    for document in verification.documents.all():
        url = document.get_absolute_url()
        assert (document.sha256 in page) == (url in page) == (document.kind != "verification_statement")
        assert (url in folded) == document.edition.is_artwork
        assert (url in listed) == url.endswith("/label.en.pdf")
