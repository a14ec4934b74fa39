import contextlib
import math
import random
from datetime import date

import pytest

from factors.common.messages import InputError
from factors.common.numbers import (
    AmbiguousNumberError,
    format_mass,
    format_number,
    parse_date,
    parse_number,
    significant,
    split_quantity,
)
from factors.templatetags.figures import percent


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("１２．５", 12.5),
        ("−3", -3),
        (" .5 ", 0.5),
        ("0,125", 0.125),
        ("1234,567", 1234.567),
        ("1.234", 1.234),
        ("1,234.5", 1234.5),
        ("1.234,5", 1234.5),
        ("1,234,567", 1234567),
        ("1\u202f234,5", 1234.5),
        ("1’234", 1234),
        ("1,5E-3", 0.0015),
        ("0e999", 0),
    ],
)
def test_numbers_as_people_type_them(text, number):
    assert parse_number(text) == number


@pytest.mark.parametrize(
    "text",
    ["", "-", ".", "nan", "inf", "1_000", "1 2", "1,23,4", "1.2.3", "10³", "5①", "1½", "1e31", "1e-999", "9" * 99],
)
def test_what_is_no_number(text):
    with pytest.raises(InputError):
        parse_number(text)


def test_a_lone_comma_before_three_digits_is_asked_about():
    with pytest.raises(AmbiguousNumberError) as caught:
        parse_number("-1,234")
    assert caught.value.readings == ("-1234", "-1.234")
    assert (parse_number("1,234", "thousands"), parse_number("1,234", "decimal")) == (1234, 1.234)
    with pytest.raises(InputError, match="could be -1234 or -1,234"):
        parse_number("-1.234", "decimal")
    with pytest.raises(InputError, match=r"could be 10000 or 10\. "):
        parse_number("10.000", "decimal")


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("1 200 kg", ("1 200", "kg")),
        ("５ｍ³", ("5", "m3")),
        ("1e3kg", ("1e3", "kg")),
        ("3 10 a", ("3", "10 a")),
        ("310 a", ("310", "a")),
        ("2 1,000 m³", ("2", "1,000 m3")),
        ("10³ kg", ("10", "^3 kg")),
        ("12", ("12", "")),
        ("some kg", ("some kg", "")),
    ],
)
def test_a_quantity_splits_into_number_and_unit(text, parts):
    assert split_quantity(text) == parts


@pytest.mark.parametrize(
    "text",
    ["2019-05-01", "2019/5/1 0:00", "２０１９年５月１日", "令和元年5月1日", "R1.5.1", "R01/05/01", "平成31年5月1日"],
)
def test_dates_with_the_year_first(text):
    assert parse_date(text) == date(2019, 5, 1)


@pytest.mark.parametrize(
    "text", ["1/5/2019", "19/5/1", "0019-05-01", "令和0年5月1日", "令和2019年5月1日", "2023-02-29", ""]
)
def test_what_is_no_date(text):
    with pytest.raises(InputError):
        parse_date(text)


@pytest.mark.parametrize(("number", "text"), [(2.675, "2.68"), (-2.665, "-2.67"), (9.996, "10.0"), (1, "1.00")])
def test_halves_round_up(number, text):
    assert str(significant(number, 3)) == text


@pytest.mark.parametrize(
    ("number", "text"), [(1234567.8, "1,234,568"), (0.1 + 0.2, "0.3"), (1000, "1,000"), (1.5e-9, "1.5e-9"), (-0.0, "0")]
)
def test_numbers_for_workings(number, text):
    assert format_number(number) == text


@pytest.mark.parametrize(
    ("kilograms", "shown"),
    [
        (0.9996, ("1.00", "kg")),
        (0.0123, ("12.3", "g")),
        (999.5, ("1.00", "t")),
        (-0.5, ("-500", "g")),
        (0, ("0", "kg")),
    ],
)
def test_a_mass_is_rounded_before_its_unit_is_chosen(kilograms, shown):
    assert format_mass(kilograms) == shown


@pytest.mark.parametrize(("group", "point"), [(",", "."), (".", ","), (" ", ","), ("'", "."), ("，", "．")])
def test_fuzz_every_countrys_notation(group, point):
    chance = random.Random(6)
    for _ in range(500):
        text = f"{chance.uniform(-1, 1) * 10 ** chance.randrange(12):,.{chance.choice([1, 2, 4])}f}"
        assert parse_number(text.translate({ord(","): group, ord("."): point})) == float(text.replace(",", ""))


def test_fuzz_shown_numbers_read_back():
    chance = random.Random(7)
    for _ in range(2000):
        number = chance.uniform(-1, 1) * 10 ** chance.randint(-20, 20)
        assert math.isclose(parse_number(format_number(number), "thousands"), number, rel_tol=1e-5)


def test_fuzz_any_text_is_read_or_refused():
    chance = random.Random(8)
    for _ in range(10_000):
        text = "".join(chance.choices("0123456789.,' +-eE/１²٣年月R元", k=chance.randrange(10)))
        with contextlib.suppress(InputError):
            assert math.isfinite(parse_number(split_quantity(text)[0]))
        with contextlib.suppress(InputError):
            assert parse_date(text).year >= 1000


@pytest.mark.parametrize(
    ("share", "shown"),
    [
        *[(0.0625, "6.3"), (-0.0625, "-6.3"), (0.0015, "0.2"), (0.2845, "28.5"), (0.06249, "6.2"), (0.9995, "100.0")],
        *[(-0.0001, "0.0"), (-0.0, "0.0"), (0.0001, "< 0.1"), (0.0005, "0.1"), (1e30, f"{10**32}.0")],
    ],
)
def test_a_percentage_rounds_half_up_and_is_never_minus_zero(share, shown):
    assert percent(share).replace("\u00a0", " ") == f"{shown} %"
