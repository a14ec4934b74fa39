import random

import pytest

from factors.common.messages import InputError
from factors.common.units import MASS, TIME, UNITS, VOLUME, convert, parse_unit, units_like


@pytest.mark.parametrize(
    ("text", "symbol", "size", "base"),
    [
        ("ton", "t", 1000, "kg"),
        ("kt", "kt", 1e6, "kg"),
        ("ＫＧ", "kg", 1, "kg"),
        ("㎥", "m3", 1000, "L"),
        ("kl", "kL", 1000, "L"),
        ("10 a", "10a", 1000, "m2"),
        ("千kWh", "MWh", 3600, "MJ"),
        ("mwh", "MWh", 3600, "MJ"),
        ("トンキロ", "t-km", 1000, "km·kg"),
        ("kWh / t", "kWh/t", 0.0036, "MJ/kg"),
        ("km/L", "km/L", 1, "km/L"),
        ("％", "%", 0.01, ""),
    ],
)
def test_units_and_their_sizes(text, symbol, size, base):
    unit = parse_unit(text)
    assert (unit.symbol, unit.size, str(unit.dimension)) == (symbol, pytest.approx(size), base)


@pytest.mark.parametrize("text", ["lb", "mt", "Mg", "ML", "mW", "mWh", "mJ", "Nm3", "kg/", "/kg", "kg//t"])
def test_unknown_or_doubtful_units_are_refused(text):
    with pytest.raises(InputError, match="is not a unit"):
        parse_unit(text)


def test_every_spelling_and_label_leads_to_its_own_unit():
    for symbol, (_size, spellings) in UNITS.items():
        words = [symbol, parse_unit(symbol).label, *spellings.split()]
        assert {parse_unit(word).symbol for word in words} == {symbol}


def test_power_over_time_is_energy():
    power, hour, energy = map(parse_unit, ["kW", "h", "kWh"])
    assert power.dimension * hour.dimension == energy.dimension
    assert power.size * hour.size == pytest.approx(energy.size)


def test_only_units_of_one_dimension_are_offered_together():
    assert [unit.symbol for unit in units_like(parse_unit("ha"))] == ["m2", "a", "10a", "ha"]
    assert [unit.symbol for unit in units_like(parse_unit("%"))] == ["%"]


def test_mass_and_volume_convert_only_by_a_density():
    assert convert(10, VOLUME, MASS, 0.8) == 8
    assert convert(8, MASS, VOLUME, 0.8) == 10
    assert convert(8, MASS, MASS, None) == 8
    assert convert(8, MASS, VOLUME, None) is None
    assert convert(8, MASS, TIME, 0.8) is None


def test_fuzz_a_unit_that_is_read_reads_back_from_its_symbol():
    chance = random.Random(9)
    read = 0
    for _ in range(5000):
        try:
            unit = parse_unit("".join(chance.choices([*UNITS, *"////// ,^²"], k=chance.randint(1, 5))))
        except InputError:
            continue
        read += 1
        assert parse_unit(unit.symbol) == parse_unit(unit.label) == unit
    assert read > 500
