import json

import pytest
from jsonschema import Draft202012Validator

from declarations.exchange.api import answer_shape, parsing
from declarations.exchange.api.answer_schema import answer_schema
from declarations.models import Declaration
from declarations.review.verifying.actions import send_back
from declarations.services import capacity
from pcrs import library
from pcrs.engine.yaml_file import plain
from tests.declarations.exchange.api.client import at
from tests.pcrs.engine.shipped import outcomes
from tests.programme import RICE_TOTAL, worked

SITE = "farms.sites.1"


def stored(world, declaration):
    return world.snapshot(declaration).source.read_answers()


@pytest.mark.slow
@pytest.mark.parametrize("slug", library.folders())
def test_every_shipped_example_fits_the_schema_unless_the_engine_refuses_a_name(slug):
    definition = library.shipped(slug)
    schema = answer_schema(definition, str)
    Draft202012Validator.check_schema(schema)
    validator = Draft202012Validator(schema)
    for case in outcomes(slug):
        has_stray = any(problem.code == "unknown" for problem in case.ledger.problems)
        assert validator.is_valid(plain(case.sheet.root.answers)) != has_stray, case.name


@pytest.mark.slow
@pytest.mark.parametrize("slug", library.folders())
def test_a_worked_example_goes_through_the_api_unchanged(world, api, calculated, slug):
    original = world.draft(slug)
    answers = api.get(at(original, "answers/"))["answers"]
    copy = Declaration.objects.get(pk=api.ok("post", "declarations/", {"pcr": slug, "name": "Copy"})["id"])
    world.upload(copy)
    assert api.ok("put", at(copy, "answers/"), {"answers": answers})["answers"] == stored(world, original)
    assert float(api.get(at(calculated(copy), "ledger/"))["total"]) == world.snapshot(original).ledger.total


def test_the_schema_names_units_and_choices_and_refuses_what_is_not_asked(world, api):
    schema = api.get(f"pcrs/rice/{world.pcr().number}/schema/")
    assert "kg" in schema["properties"]["product"]["properties"]["net_mass"]["x-units"]
    fits = Draft202012Validator(schema).is_valid
    assert fits({"product": {"net_mass": {"value": 5, "unit": "kg"}, "wash_free": False}})
    for wrong in {"product": {"gwp": "AR99"}}, {"product": []}, {"farms": {"sites": [{"id": "a.b"}]}}, {"x": 1}:
        assert not fits(wrong)


def test_a_declaration_starts_with_its_answers_and_comes_to_the_worked_total(world, api, calculated):
    world.pcr()
    started = api.ok("post", "declarations/", {"pcr": "rice", "name": "Rice", "answers": worked()})
    ledger = api.get(at(calculated(Declaration.objects.get(pk=started["id"])), "ledger/"))
    assert float(ledger["total"]) == pytest.approx(RICE_TOTAL)
    assert ledger["total_display"] == "9.70 kg"


@pytest.mark.parametrize(
    "digits", ["0.10", "5.000", "1E+2", "0.1234567890123456789012345", "9007199254740993", "1e400"]
)
def test_a_number_keeps_its_digits(world, api, digits):
    place = at(world.empty(), "answers/product.net_mass/")
    api.ok("put", place, f'{{"answer": {{"value": {digits}, "unit": "kg"}}}}')
    assert api.get(place)["answer"] == {"value": digits, "unit": "kg"}


def test_a_number_is_not_in_doubt_where_commas_are_decimal(world, api):
    declaration = world.draft(changes={"product.comma": "decimal"})
    api.ok("put", at(declaration, "answers/product.net_mass/"), '{"answer": {"value": 1.250, "unit": "kg"}}')
    assert world.snapshot(declaration).sheet.root["product"]["net_mass"] == 1.25


@pytest.mark.parametrize(
    ("answers", "place"),
    [
        ([], "answers"),
        ({"product": "5 kg"}, "product"),
        ({"product": {"net_mas": "5 kg"}}, "product.net_mas"),
        ({"product": {"id": "1"}}, "product.id"),
        ({"product": {"net_mass": ["5 kg"]}}, "product.net_mass"),
        ({"product": {"net_mass": True}}, "product.net_mass"),
        ({"product": {"net_mass": {"value": {}, "unit": "kg"}}}, "product.net_mass"),
        ({"product": {"net_mass": {"amount": 5}}}, "product.net_mass"),
        ({"product": {"wash_free": {}}}, "product.wash_free"),
        ({"farms": {"sites": {}}}, "farms.sites"),
        ({"farms": {"sites": [{}, None]}}, "farms.sites.2"),
        ({"farms": {"sites": [{"id": "a"}, {"id": "a"}]}}, "farms.sites.a.id"),
        ({"farms": {"sites": [{"id": "a.b"}]}}, "farms.sites"),
        ({"farms": {"sites": [{"id": "reasons"}]}}, "farms.sites"),
        ({"farms": {"sites": [{"id": []}]}}, "farms.sites"),
        ({"farms": {"sites": [{"id": "n", "name": "a\0"}]}}, "farms.sites.n.name"),
        ({"farms": {"sites": [{"name": "\ud800"}]}}, f"{SITE}.name"),
        ({"farms": {"sites": [{"name": "a" * 10_001}]}}, f"{SITE}.name"),
        ({"farms": {"\ud800x": 1}}, "farms.x"),
        ({"farms": {"evidence": "a"}}, "farms.evidence"),
        ({"farms": {"evidence": ["0" * 64]}}, "farms.evidence"),
        ({"farms": {"reasons": ["a"]}}, "farms.reasons"),
        ({"farms": {"reasons": {"coverage": {}}}}, "farms.reasons.coverage"),
        ({"farms": {"reasons": {"a.b": "c"}}}, "farms.reasons.a.b"),
    ],
)
def test_a_wrong_shape_is_refused_by_place_and_nothing_is_saved(world, api, answers, place):
    declaration = world.empty()
    world.answer(declaration, {"product.net_mass": "2 kg"})
    assert api.error("put", at(declaration, "answers/"), {"answers": answers}) == (400, [place])
    assert stored(world, declaration) == {"product": {"net_mass": "2 kg"}}


@pytest.mark.parametrize(
    "body",
    [
        "",
        "null",
        "{",
        '{"answers": {"product": {"net_mass": NaN}}}',
        '{"answers": {"product": {}, "product": {}}}',
        '{"answers": ' + "[" * 50 + "]" * 50 + "}",
        "[" * 100_000,
        '{"answers": {"product": {"net_mass": "５"}}}'.encode("cp932"),
    ],
    ids=lambda it: repr(it[:50]),
)
def test_a_body_that_cannot_be_read_wipes_nothing(world, api, body):
    declaration = world.empty()
    world.answer(declaration, {"product.net_mass": "2 kg"})
    assert api.error("put", at(declaration, "answers/"), body)[0] == 400
    assert stored(world, declaration)


def test_size_is_bounded_in_one_request_and_over_many(world, api, monkeypatch):
    declaration = world.empty()
    assert api.error("put", at(declaration, "answers/"), " " * (parsing.MAX_BYTES + 1))[0] == 413
    monkeypatch.setattr(answer_shape, "MAX_GROUPS", 4)
    assert api.error("put", at(declaration, "answers/farms.sites/"), {"answer": [{}] * 5})[0] == 413
    monkeypatch.setattr(capacity, "MAX_ROWS", 5)  # what a spreadsheet may fill, a program may go on changing
    statuses = [api.send("post", at(declaration, "answers/farms.sites/"), {"answer": {}}).status_code for _ in range(6)]
    assert statuses == [201] * 5 + [409]


def test_a_wrong_value_is_kept_and_is_never_a_zero(world, api, calculated):
    declaration = world.draft()
    api.ok("put", at(declaration, f"answers/{SITE}.area/"), {"answer": "two ha"})
    ledger = api.get(at(calculated(declaration), "ledger/"))
    assert (ledger["total"], ledger["total_display"], {it["co2e"] for it in ledger["stages"]}) == (None, None, {None})
    problems = api.all(at(declaration, "ledger/problems/"), stops_submission=True)
    assert [it["place"] for it in problems] == [f"{SITE}.area"]
    assert api.error("post", at(declaration, "submit/")) == (409, [f"{SITE}.area"])


def test_rows_keep_their_ids_and_their_order(world, api):
    declaration = world.empty()
    table = at(declaration, "answers/farms.sites")
    api.ok("put", f"{table}/", {"answer": [{"name": "A"}, {"id": 1, "name": "B"}, {"name": "C"}]})
    added = api.send("post", f"{table}/", {"answer": {"name": "D"}})
    assert api.get(added["Location"]) == added.json()
    api.ok("put", f"{table}.1/", {"answer": {"name": "b"}})
    api.ok("put", f"{table}.east/", {"answer": {"name": "E"}})
    api.ok("delete", f"{table}.3/")
    rows = api.get(f"{table}/")["answer"]
    assert [row["name"] for row in rows] == ["A", "b", "D", "E"]
    assert [row["id"] for row in rows[1:]] == ["1", added.json()["answer"]["id"], "east"]
    assert api.error("post", f"{table}/", {"answer": {"id": "east"}}) == (409, ["farms.sites.east.id"])
    assert api.error("put", f"{table}.east/", {"answer": {"id": "west"}}) == (400, ["farms.sites.east.id"])


def test_a_new_row_takes_no_number_that_a_finding_may_be_pinned_to(world, api):
    revision = world.in_review()
    send_back(world.verifier, revision, "Again.")
    [row] = api.ok("put", at(revision.declaration, "answers/farms.sites/"), {"answer": [{}]})["answer"]
    assert row["id"] != "1"


def test_a_table_without_its_last_row_is_unanswered(world, api):
    declaration = world.draft()
    api.ok("delete", at(declaration, f"answers/{SITE}.seed.1/"))
    assert api.get(at(declaration, f"answers/{SITE}.seed/"))["answer"] is None
    assert world.snapshot(declaration).ledger.total is None


def test_reasons_and_evidence_have_places_and_the_forms_show_them(world, api):
    declaration = world.draft()
    sha256 = world.upload(declaration, name="the bill.txt").sha256
    api.ok("put", at(declaration, "answers/mills.evidence/"), {"answer": [sha256]})
    api.ok("put", at(declaration, "answers/mills.reasons.period/"), {"answer": "It is new."})
    api.ok("put", at(declaration, "answers/mills.all_listed/"), {"answer": False})
    mills = stored(world, declaration)["mills"]
    assert (mills["reasons"], mills["all_listed"]) == ({"period": "It is new."}, "no")
    assert "the bill.txt" in world.client().get(f"/declarations/{declaration.pk}/form/mills/").text


@pytest.mark.parametrize(
    "place", ["x", "farms.sites.9.area", f"{SITE}.id", f"{SITE}.area.value", ".product", "declared_on"]
)
def test_there_is_no_such_place(world, api, place):
    assert api.error("put", at(world.draft(), f"answers/{place}/"), {"answer": "1"}) == (404, [place])


def test_no_update_is_lost_to_a_colleague_in_a_form(world, api):
    declaration = world.draft()
    etag = api.send("get", at(declaration, "answers/"))["ETag"]
    assert api.send("get", at(declaration))["ETag"] == etag
    world.answer(declaration, {"product.net_mass": "2 kg"}, world.member("colleague"))
    before = json.dumps(stored(world, declaration))
    for method, end, sent in (
        ("put", "answers/", {"answers": {}}),
        ("put", "answers/product.net_mass/", {"answer": "1 kg"}),
        ("post", "answers/farms.sites/", {"answer": {}}),
        ("delete", f"answers/{SITE}/", None),
        ("patch", "", {"name": "Other"}),
        ("post", "submit/", None),
    ):
        assert api.error(method, at(declaration, end), sent, etag=etag) == (412, ["If-Match"])
        assert api.error(method, at(declaration, end), sent, etag=None) == (428, ["If-Match"])
    assert json.dumps(stored(world, declaration)) == before
    etag = api.send("get", at(declaration))["ETag"]
    renamed = api.send("patch", at(declaration), {"name": "Other"}, etag=f"W/{etag}")["ETag"]
    assert api.error("post", at(declaration, "submit/"), etag=etag)[0] == 412
    assert api.ok("post", at(declaration, "submit/"), etag=renamed)["product"] == "Other"
    assert api.error("put", at(declaration, "answers/"), {"answers": {}})[0] == 409
