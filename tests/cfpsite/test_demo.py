"""The demo is slow to make, so one test makes it and looks at everything."""

import io
import re
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from django.core.management import call_command
from django.urls import reverse
from pypdf import PdfReader

from cfpsite.demo import create_examples
from cfpsite.models import User
from declarations.models import Revision, Verification
from declarations.review.verifying.checklist import checklist_of
from factors.common.roles import Role
from pcrs import library

PLANTED = [
    ("farms.sites.2", "3.0 ha", "3.5 ha"),
    ("farms.sites.1.fertilisers.1", "10 %", "14 %"),
    ("mills.sites.1.energy.1", "25000 kWh", "52,000 kWh"),
]


@pytest.mark.slow
def test_the_demo_in_a_year_when_the_worked_examples_are_long_out_of_date(db, client, time_machine):
    time_machine.move_to(datetime(2033, 2, 1, tzinfo=UTC))
    call_command("load_library", stdout=io.StringIO())
    sign_ins = create_examples()
    check_the_registry_has_a_label_under_each_pcr_with_its_sheets(client)
    client.force_login(User.objects.get(email="verifier@demo.example"))
    check_published_figures_have_marked_evidence_that_adds_up(client)
    for mistake in PLANTED:
        check_a_planted_figure_disagrees_with_its_evidence(client, *mistake)
    check_a_delivery_note_shows_the_input_that_was_left_out(client)
    check_each_step_of_the_tour_leads_its_account_to_what_it_names(sign_ins, client)
    check_a_second_run_changes_nothing_and_the_password_works(sign_ins, client)


def test_a_site_is_a_demo_only_while_a_demo_account_has_a_role(db, client):
    user = User.objects.create_user("panel@demo.example")
    assert "demo" not in client.get("/").text
    user.groups.add(Role.PANEL.group)
    assert "examples from an earlier release" in client.get("/").text  # since it has none of the tour's examples
    User.objects.update(is_active=False)
    assert "demo" not in client.get("/").text


def text_of(client, revision, file):
    """As the frame beside the item gets it."""
    content = client.get(reverse("view-evidence", args=[revision.declaration_id, file.sha256])).content
    return PdfReader(io.BytesIO(content)).pages[0].extract_text() if file.name.endswith(".pdf") else content.decode()


def items_of(name):
    revision = Revision.objects.get(product_name=name)
    return revision, checklist_of(revision).items


def check_the_registry_has_a_label_under_each_pcr_with_its_sheets(client):
    published = {it.revision.pcr.slug: it for it in Verification.objects.filter(state="published")}
    assert published.keys() == library.folders().keys()
    for slug, name in [
        *((it, "label") for it in published),
        ("glass-container", "disclosure-sheet"),
        ("grid-electricity", "peids"),
    ]:
        url = reverse("document", args=[published[slug].code, name, "en", "pdf"])
        assert url in client.get(f"/registry/{published[slug].code}/").text
        assert b"".join(client.get(url).streaming_content).startswith(b"%PDF")
    assert published["grid-electricity"].revision.product_name.endswith("fiscal year 2031")


def check_a_second_run_changes_nothing_and_the_password_works(sign_ins, client):
    revisions = Revision.objects.count()
    assert (create_examples(), Revision.objects.count()) == (sign_ins, revisions)
    roles = ["applicant", "secretariat", "verifier", "panel", "administrator"]
    assert [email for _role, email, _password in sign_ins] == [f"{role}@demo.example" for role in roles]
    assert client.login(email="panel@demo.example", password=sign_ins[0][2])


def check_published_figures_have_marked_evidence_that_adds_up(client):
    added_up = 0
    for revision in Revision.objects.filter(state="approved"):
        for item in checklist_of(revision).items.values():
            assert "no_evidence" not in item.flags, item.place
            text = text_of(client, revision, item.evidence[0]) if item.evidence else "EXAMPLE"
            assert "EXAMPLE" in text
            if parts := re.findall(r"EX-\d+-\d+\s+([\d,.]+)", text) if "Total" in text else ():
                total = re.search(r"Total\s+([\d,.]+)", text)[1].replace(",", "")
                assert sum(Decimal(part.replace(",", "")) for part in parts) == Decimal(total), item.place
                added_up += 1
    assert added_up > 40


def check_a_planted_figure_disagrees_with_its_evidence(client, place, answered, recorded):
    revision, items = items_of("Premium milled rice, 5 kg")
    assert revision.state == "in_review"
    assert answered in [answer.value.replace(",", "") for answer in items[place].answers]
    assert recorded in text_of(client, revision, items[place].evidence[0])


def check_a_delivery_note_shows_the_input_that_was_left_out(client):
    revision, items = items_of("Premium milled rice, 5 kg")
    assert not [place for place in items if place.startswith("farms.sites.2.pesticides")]
    assert any("Pesticide" in text_of(client, revision, file) for file in items["farms.sites.2"].evidence)


def check_each_step_of_the_tour_leads_its_account_to_what_it_names(sign_ins, client):
    page = client.get("/")
    assert "This is a demo" in page.text
    assert sign_ins[0][2] not in page.text
    *by_role, public = page.context["tour"]
    assert len(by_role) == 4
    assert client.get(public.url).status_code == 200
    for step in by_role:
        client.force_login(User.objects.get(email=step.account))
        assert re.search("“(.+)”", step.text)[1] in client.get(step.url).text
