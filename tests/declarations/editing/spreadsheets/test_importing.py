import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import translation

from declarations.editing.spreadsheets import actions
from declarations.editing.spreadsheets.models import Import
from declarations.workflow import Action, RefusedError
from tests.declarations.editing.spreadsheets.sheets import Edited, farms_csv
from tests.programme import RICE_TOTAL

HARVEST = b"Farm,Harvest (kg)\nFarm 1,11000\n"


def answers(world, declaration):
    return world.snapshot(declaration).source.read_answers()


def previewed(world, declaration, content=HARVEST, **options):
    job = actions.preview(world.applicant, declaration, "farms.csv", content, place="farms.sites", **options)
    return Import.objects.get(pk=job.pk)


def test_a_preview_changes_nothing_until_it_is_applied_once(world):
    declaration, client = world.draft(), world.client()
    book = Edited(b"".join(client.get(reverse("workbook-download", args=[declaration.pk])).streaming_content))
    book.answer("product.net_mass", 10.0)
    book.delete("farms.sites.energy", 2)
    before = answers(world, declaration)
    upload = SimpleUploadedFile("mine.xlsx", book.save())
    page = client.post(reverse("workbook", args=[declaration.pk]), {"file": upload}, follow=True)
    job = page.context["job"]
    assert job.preview["counts"] == {"changed": 1, "removed": 1}
    assert job.preview["changes"][1][2:] == ["5 kg", "10 kg"]
    assert job.preview["totals"][0]["co2e"] == pytest.approx(RICE_TOTAL)
    assert job.preview["notes"] == []
    assert answers(world, declaration) == before
    promised = job.preview["totals"][1]["co2e"]
    client.post(job.get_absolute_url(), {"action": "apply"})
    assert world.snapshot(declaration).ledger.total == promised > 1.5 * RICE_TOTAL
    assert "declared_on" not in answers(world, declaration)
    with pytest.raises(RefusedError, match="already"):
        actions.apply(world.applicant, job)
    assert [entry.detail for entry in declaration.history.filter(action=Action.IMPORTED)] == ["mine.xlsx"]


def test_a_colleagues_change_since_the_preview_is_never_overwritten(world):
    declaration = world.draft()
    job = previewed(world, declaration)
    world.answer(declaration, {"farms.sites.2.area": "4 ha"}, world.member("colleague"))
    with pytest.raises(RefusedError, match="changed since the preview"):
        actions.apply(world.applicant, job)
    page = world.client().post(job.get_absolute_url(), {"action": "again"}, follow=True)
    world.answer(declaration, {"product.net_mass": "2 kg"}, world.member("colleague"))  # elsewhere, so no obstacle
    actions.apply(world.applicant, page.context["job"])
    now = answers(world, declaration)
    assert now["farms"]["sites"][0]["harvest"]["value"] == "11000"
    assert (now["farms"]["sites"][1]["area"], now["product"]["net_mass"]) == ("4 ha", "2 kg")


def test_an_old_workbook_warns_that_it_undoes_newer_answers(world):
    declaration = world.draft()
    content = b"".join(world.client().get(reverse("workbook-download", args=[declaration.pk])).streaming_content)
    world.answer(declaration, {"farms.sites.2.area": "4 ha"})
    job = Import.objects.get(pk=actions.preview(world.applicant, declaration, "old.xlsx", content).pk)
    assert [place for place, _text in job.preview["notes"]] == ["Rice cultivation"]


def test_a_file_with_one_error_imports_nothing(world):
    declaration = world.draft()
    job = previewed(world, declaration, HARVEST + b"<b>,\n")
    assert "farms.csv, line 3, column B" in world.client().get(job.get_absolute_url()).text
    with pytest.raises(RefusedError):
        actions.apply(world.applicant, job)
    assert answers(world, declaration)["farms"]["sites"][0]["harvest"] == "10600 kg"


def test_a_column_that_is_not_read_is_named(world):
    job = previewed(world, world.draft(), b"Farm,Harvest (kg),Telephone\nFarm 1,11000,123\n")
    assert job.preview["notes"][0][0] == "farms.csv, line 1, column C"


def test_what_is_filled_in_but_does_not_apply_is_named_once(world):
    rows = [f"Farm {n},landfill,5,80" for n in (1, 2)]
    content = "\n".join(["Farm,waste 1 treatment,waste 1 amount (kg),waste.1.fossil_carbon", *rows])
    ((place, text),) = previewed(world, world.draft(), content.encode()).preview["notes"]
    assert place == "farms.csv, line 2, column D"
    assert text.startswith("“Fossil carbon content” is filled in, but does not apply")


def test_places_are_in_the_readers_language_wherever_they_stand(world):
    declaration = world.draft()
    with translation.override("ja"):
        twice = previewed(world, declaration, b"id,name\n7,A\n7,B").preview["faults"]
        problems = previewed(world, declaration, b"name\nA").preview["problems"]
    for text in (twice[0][0], twice[0][1], problems[0][2]):
        assert "farms.csv" in text
        assert "line" not in text


def test_readers_only_download_and_strangers_find_nothing(world):
    declaration = world.draft()
    job = previewed(world, declaration)
    urls = [reverse(name, args=[declaration.pk]) for name in ("workbook", "workbook-download")]
    urls += [
        reverse(it, args=[declaration.pk, "farms.sites"]) for it in ("table-import", "table-csv", "table-xlsx", "paste")
    ]
    reader, stranger = world.client(world.member("reader", "reader")), world.client(world.competitor)
    for url in [*urls[:-1], job.get_absolute_url()]:
        assert (reader.get(url).status_code, stranger.get(url).status_code) == (200, 404)
    assert (reader.get(urls[-1]).status_code, stranger.get(urls[-1]).status_code) == (403, 404)
    assert reader.post(job.get_absolute_url(), {"action": "apply"}).status_code == 403
    assert reader.post(urls[-1], {"cells": "A", "others": "keep"}).status_code == 403
    assert world.client().get(reverse("paste", args=[declaration.pk, "farms.period"])).status_code == 404


@pytest.mark.slow
def test_two_thousand_farms_are_read_by_a_worker_and_come_to_what_one_does(
    world, django_capture_on_commit_callbacks, django_assert_max_num_queries
):
    one, many = world.draft(), world.draft()
    actions.apply(world.applicant, previewed(world, one, farms_csv(1), keep_others=False))
    with django_capture_on_commit_callbacks(execute=True):
        job = previewed(world, many, farms_csv(2000), keep_others=False)
        assert job.status == Import.Status.QUEUED
    with django_assert_max_num_queries(25):
        actions.apply(world.applicant, job)
    assert len(answers(world, many)["farms"]["sites"]) == 2000
    # Every farm has the same figures for each hectare, so their weighted mean is any one of them.
    assert world.snapshot(many).ledger.total == pytest.approx(world.snapshot(one).ledger.total, rel=1e-12)
    page = world.client().get(reverse("form", args=[many.pk, "farms"]), {"page:farms.sites": 80}).text
    assert ("Member 2000" in page, "Member 1975" in page) == (True, False)
