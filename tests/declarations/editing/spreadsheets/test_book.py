import pytest

from factors.common.messages import FileError
from factors.common.tables import read_sheets
from pcrs import library
from pcrs.engine.calculation import calculate
from tests.declarations.editing.spreadsheets.sheets import Edited, farms_csv, imported, spelling, uploaded, written

SLUGS = list(library.folders())
ODD = {
    "farms.sites.1.name": '=HYPERLINK("x")',
    "farms.sites.2.name": "#N/A",
    "farms.sites.1.area": {"value": "２．５０", "unit": "ha"},
    "farms.sites.2.area": {"value": "about 3", "unit": "ha"},
    "farms.sites.1.harvest": {"value": "", "unit": "t"},
    "farms.sites.1.evidence": ["a" * 64, "b" * 64],
    "farms.sites.1.methane.reasons": {"data_class": "Line one\nline two"},
    "farms.sites.1.water": None,
    "farms.sites.1.cut_offs": [],
    "farms.period.start": "令和7年4月1日",
}
FILES = {"a" * 64: "bill.pdf", "b" * 64: "bill.pdf"}


@pytest.fixture(scope="module")
def rice():
    return written(spelling())


def faults(content, source):
    with pytest.raises(FileError) as caught:
        uploaded(content, source)
    return {fault.place: str(fault.message) for fault in caught.value.faults}


@pytest.mark.slow
@pytest.mark.parametrize(("slug", "language"), [(slug, ("en", "ja")[n % 2]) for n, slug in enumerate(SLUGS)])
def test_a_workbook_changes_nothing_in_its_own_draft_and_fills_an_empty_one_alike(slug, language):
    source = spelling(slug, language=language)
    content = written(source)
    assert uploaded(content, source) == source.answers
    fresh = uploaded(content, spelling(slug, answers={}))
    before, after = (calculate(source.definition, answers, source.factors) for answers in (source.answers, fresh))
    assert before.total == after.total is not None
    assert [line.id for line in after.lines] == [line.id for line in before.lines]
    assert after.problems == before.problems


def test_odd_invalid_and_unfinished_answers_survive_a_round_trip():
    source = spelling(changes=ODD, evidence=FILES)
    content = written(source)
    assert uploaded(content, source) == source.answers
    assert '=HYPERLINK("x")' in [v for sheet in read_sheets(content, "") for r in sheet.rows for v in r.values.values()]


def test_evidence_reasons_and_none_reach_another_draft():
    kept = {key: ODD[key] for key in ODD if key.endswith(("evidence", "reasons", "water"))}
    content = written(spelling(changes=kept, evidence=FILES))
    farm = uploaded(content, spelling(answers={}, evidence=FILES))["farms"]["sites"][0]
    assert farm["evidence"] == ["a" * 64, "b" * 64]
    assert farm["methane"]["reasons"] == {"data_class": "Line one\nline two"}
    assert (farm["waste"], "water" in farm) == ([], False)


def test_rows_are_changed_added_and_removed(rice):
    book = Edited(rice)
    book.line("farms.sites", 1, {"Harvest": 11.5, "Harvest: unit": "トン"})
    book.delete("farms.sites.energy", 2)
    new = {"Belongs to: Farm": "farm 1", "Fuel or power": "灯油", "Amount": "40 L"}
    book.line("farms.sites.energy", 7, new)
    farm = uploaded(book.save(), spelling())["farms"]["sites"][0]
    assert farm["harvest"] == {"value": "11.5", "unit": "t"}
    assert [row["source"] for row in farm["energy"]] == ["light_oil", "kerosene"]
    assert farm["energy"][0] == {"id": "1", "source": "light_oil", "amount": "260 L"}
    assert farm["energy"][1]["id"] not in ("1", "2")


def test_all_errors_are_listed_with_their_cells(rice):
    book = Edited(rice)
    places = [
        book.answer("product.net_mass", ""),
        *book.line("farms.sites", 1, {"Area planted": "#N/A", "Harvest": "", "Supplied for this product": "=1+1"}),
        *book.line("farms.sites", 2, {"Area planted: unit": "acre", "Harvest": -1.0}),
        *book.line("farms.sites.fertilisers", 1, {"Belongs to: Farm": "Farm 9"}),
        *book.line("farms.sites.pesticides", 1, {"Material": "Unobtainium"}),
        *book.line("farms.sites.energy", 1, {"Amount": "1,200"}),
    ]
    causes = ["blank", "#N/A", "blank", "no saved value", "acre", "negative", "Farm 9", "Unobtainium", "1200 or 1.200"]
    found = faults(book.save(), spelling())
    assert found.keys() == set(places)
    assert [cause for place, cause in zip(places, causes, strict=True) if cause not in found[place]] == []


def test_a_blank_sheet_changes_nothing_and_a_begun_one_needs_its_numbers():
    empty = spelling(answers={})
    book = Edited(written(empty))
    assert uploaded(book.save(), empty) == {}
    book.answer("product.wash_free", "No")
    blank = book.answer("product.net_mass", "")
    assert faults(book.save(), empty).keys() == {blank}
    book.answer("product.net_mass", 2.0, "kg")
    assert uploaded(book.save(), empty) == {"product": {"wash_free": "no", "net_mass": {"value": "2", "unit": "kg"}}}
    assert uploaded(book.save(), spelling())["mills"] == spelling().answers["mills"]


def test_a_part_that_an_answer_opens_needs_its_numbers():
    empty = spelling(answers={"product": {"sold_in_stores": "yes"}})
    book = Edited(written(empty))
    book.answer("sale.method", "store_average")
    assert faults(book.save(), empty).keys() == {book.answer("sale.store_average.price", "")}


def test_rows_pasted_over_our_own_text_are_not_dropped(rice):
    book = Edited(rice)
    book.line("farms.sites", 2 + 8 + 1, {"Harvest": 5.0})  # the line after the spare ones
    (message,) = faults(book.save(), spelling()).values()
    assert "written over" in message


def test_none_beside_rows_is_refused(rice):
    book = Edited(rice)
    (place,) = book.line("farms.sites", 1, {"Seed: there is none": "Yes"})
    assert faults(book.save(), spelling()).keys() == {place}


def test_another_pcr_another_format_and_a_plain_table_are_refused(rice):
    assert "“rice”" in str(faults(rice, spelling("wood")))
    assert "not a data-collection workbook" in str(faults(farms_csv(1), spelling()))
    book = Edited(rice)
    book.marked("format 1").values[1] = "format 2"
    assert "another format" in str(faults(book.save(), spelling()))


def test_a_long_table_has_its_own_sheet_and_namesakes_keep_their_rows():
    answers = imported(farms_csv(45), spelling(), keep_others=False)
    answers["farms"]["sites"][1]["name"] = "Member 1"
    source = spelling(answers=answers)
    content = written(source)
    assert "Farms" in [sheet.name for sheet in read_sheets(content, "")]
    assert uploaded(content, spelling(answers={}))["farms"]["sites"] == answers["farms"]["sites"]
