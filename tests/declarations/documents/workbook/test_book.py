"""What the workbook shows, what it leaves out, and who gets it."""

import io
import zipfile
from dataclasses import replace

import pytest
from django.urls import reverse
from django.utils import translation

from declarations.documents.models import Preview
from declarations.documents.workbook import write_workbook
from declarations.models import Verification
from factors.models import FactorSet
from pcrs import library
from tests.declarations.documents.workbook import calc
from tests.programme import RICE_TOTAL, worked

LICENSED = "material.paper"
MARKERS = ("7654321", "8642864", "9753197")


def rice(changes=None, factors=None, name="Test product"):
    return calc.snapshot_of(
        library.shipped("rice"), worked("rice", changes), factors or library.example_factors(), name
    )


def by_place(book, sheet):
    return {row[calc.PLACE].value: row for row in calc.rows(book, sheet)}


def all_text(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return "".join(archive.read(name).decode() for name in archive.namelist())


def test_an_answer_stands_as_typed_with_its_unit_and_class():
    book = calc.opened(write_workbook(rice()), cached=True)
    area = by_place(book, "Inputs")["farms.sites.2.area"]
    headings = ("Answer", "Unit", "Size of the unit", "In base units", "As entered", "Class of data")
    assert [area[heading].value for heading in headings] == [3.5, "ha", 10_000, 35_000, "3.5 ha", "Primary"]
    assert area["Where"].value.endswith("Farm 2")
    assert calc.is_yellow(area["Answer"])
    assert not calc.is_yellow(by_place(book, "Inputs")["product.wash_free"]["Answer"])
    assert calc.named(book)["total"] == pytest.approx(RICE_TOTAL)


def test_an_incomplete_ledger_has_no_total():
    book = calc.opened(write_workbook(rice({"farms.sites.1.area": None})), cached=True)
    assert set(calc.named(book)) == {"partial_total", "warnings"}
    said = [cell.value for cell in book["Summary"]["A"] if cell.value]
    assert "Carbon footprint" not in said
    assert any("Farm 1" in text and text.endswith("This needs an answer.") for text in said)


@pytest.mark.parametrize("text", ["=1+1", "{=SUM(1)}", "https://example.org/", "<r><t>x</t></r>", 'a"&<b'])
def test_users_text_stays_text(text):
    book = calc.opened(write_workbook(rice({"farms.sites.1.name": text}, name=text)))
    for cell in (book["Summary"]["A1"], by_place(book, "Inputs")["farms.sites.1.name"]["Answer"]):
        assert (cell.value.strip(), cell.data_type, cell.hyperlink) == (text, "s", None)


def test_characters_that_xml_cannot_hold_do_not_spoil_the_file():
    assert calc.opened(write_workbook(rice(name="a\x00b\uffffc")))["Summary"]["A1"].value == "a b c"


def test_it_is_in_the_active_language():
    with translation.override("ja"):
        content = write_workbook(rice())
    assert library.shipped("rice").japanese["Harvested rice for one declared unit"] in all_text(content)


def with_licensed_factor():
    factors = library.example_factors()
    flows, note = {"CO2": 0.7654321, "N2O": 0.0008642864}, "It is 0.7654321 kg."
    factor = replace(factors[LICENSED], flows=flows, density=0.9753197, note=note, source="A licensed database")
    rows = [{"factor": LICENSED, "amount": amount, "transport": "farm_inputs"} for amount in ("930 L", "70 kg")]
    return rice({"farms.sites.1.materials": rows}, {**factors, LICENSED: factor})


def test_a_hidden_factors_values_are_nowhere_in_the_file():
    whole, content = (write_workbook(with_licensed_factor(), frozenset(keys)) for keys in ([], [LICENSED]))
    assert with_licensed_factor().ledger.complete
    assert all(marker in all_text(whole) for marker in MARKERS)
    assert not any(marker in all_text(content) for marker in MARKERS)
    assert "A licensed database" in all_text(content)
    line = by_place(calc.opened(content), "Lines")["farms.sites.1.materials.2.made"]
    assert line["kg CO2e per declared unit"].data_type == "n"
    assert line["kg CO2e for each unit"].value is None
    assert "licensed" in line["Note"].value


@pytest.mark.slow
@calc.needs_calc
def test_with_a_hidden_factor_other_lines_stay_live_and_its_own_are_flagged(tmp_path):
    changes = [
        ("farms.sites.1.energy.1.amount", 500),
        ("farms.sites.1.materials.1.amount", 10),
        ("farms.sites.1.materials.2.amount", 10),
        ("product.gwp", "AR6"),
    ]
    trials = [calc.Trial(with_licensed_factor(), frozenset([LICENSED])).enter(*change) for change in changes]
    other, *own = calc.recalculated([trial.book for trial in trials], tmp_path)
    calc.assert_agrees(other, trials[0].engine)
    assert all(calc.named(book)["warnings"] > 0 for book in own)


def downloaded(client, *args):
    url = reverse("calculation-workbook", args=args)
    if (response := client.get(url)).status_code == 202:
        response.context["job"].perform()
        response = client.get(url)
    assert response["Content-Type"] == "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
    assert response["Content-Disposition"].startswith("attachment")
    return calc.opened(response.getvalue(), cached=True)


def test_a_draft_is_downloaded_once_a_worker_has_written_it(world):
    declaration, client = world.draft(name='Rice "A"/B\\'), world.client()
    url, result = (reverse(name, args=[declaration.pk]) for name in ("calculation-workbook", "result"))
    assert "waiting for its turn" in client.get(url).text
    declaration.calculations.get().perform()
    assert url in client.get(result).text
    book = downloaded(client, declaration.pk)
    assert client.get(url).filename == "Rice  A  B, calculation, draft.xlsx"
    assert calc.named(book)["total"] == pytest.approx(RICE_TOTAL)
    assert "Draft" in book["Summary"]["A2"].value
    assert all("Draft" in sheet["A2"].value for sheet in book)
    assert world.client(world.competitor).get(url).status_code == 404
    assert world.client(world.secretariat).get(url).status_code == 404


def test_the_workbook_follows_the_draft_even_while_it_is_incomplete(world):
    declaration, client = world.draft(), world.client()
    assert "total" in calc.named(downloaded(client, declaration.pk))
    world.answer(declaration, {"product.net_mass": None})
    assert "total" not in calc.named(downloaded(client, declaration.pk))
    assert Preview.objects.count() == 1


def test_a_revision_is_for_the_company_and_its_reviewers(world, client):
    verification = world.published()
    args = (verification.revision.declaration_id, 1)
    url = reverse("calculation-workbook", args=args)
    assert url in world.client(world.verifier).get(reverse("result", args=args)).text
    for user in (world.applicant, world.verifier):
        book = downloaded(world.client(user), *args)
        assert calc.named(book)["total"] == pytest.approx(RICE_TOTAL)
        assert verification.code in book["Summary"]["A2"].value
        assert "Draft" not in book["Summary"]["A2"].value
    Verification.objects.update(state="withdrawn")
    assert "Withdrawn" in downloaded(world.client(), *args)["Summary"]["A2"].value
    assert world.client(world.competitor).get(url).status_code == 404
    assert client.get(url).url.startswith(reverse("account_login"))


def test_a_reviewers_copy_is_never_handed_to_the_applicant(world):
    factors = dict(library.example_factors())
    factors[LICENSED] = replace(factors[LICENSED], flows={"CO2e": 0.7654321}, restricted=True)
    FactorSet.publish(factors, "Licensed")
    args = (world.in_review().declaration_id, 1)

    def has_value(user):
        return any(0.7654321 in row for row in downloaded(world.client(user), *args)["Factors"].values)

    assert [has_value(user) for user in (world.verifier, world.applicant, world.verifier)] == [True, False, True]
