"""Derive factors.csv from figures.csv: `python -m factors.starter.build`.

A figure with a category is a factor as it stands. The others are ingredients of the factors worked out here.
"""

import csv
import io
import math
import re
from collections.abc import Iterable, Iterator
from itertools import product
from pathlib import Path

FIGURES = Path(__file__).with_name("figures.csv")
FACTORS = Path(__file__).with_name("factors.csv")
COLUMNS = (
    "key,flow,value,unit,per,density_kg_per_l,name,name_ja,category,boundary,region,year,gwp_basis,"
    "source,url,licence,quality,note,note_ja,format"
)
QUALITIES = ("stand_in", "weak", "sum", "derived")
OILS = ("light_oil", "gasoline", "kerosene", "heavy_oil_a", "heavy_oil_b", "heavy_oil_c", "crude_oil")
FUELS = (*OILS, "lpg", "lng", "city_gas", "coal")

Row = dict[str, str]
Figures = dict[str, Row]


def number(figure: Row) -> float:
    return float(figure["value"])


def distinct(texts: Iterable[str], separator: str) -> str:
    return separator.join(dict.fromkeys(filter(None, texts)))


def factor(key: str, *parts: Row, value: float | None = None, marks: str = "", **columns: str) -> Row:
    """A row that credits all its figures and inherits their marks and notes. The first one gives the defaults."""
    lead = parts[0]
    words = " ".join([marks, *(part["quality"] for part in parts)]).split()
    return {
        **{name: lead[name] for name in ("name", "name_ja", "category", "boundary", "region", "year", "url")},
        "key": key,
        "flow": lead["unit"].removeprefix("kg "),
        "value": lead["value"] if value is None else f"{value:.9g}",
        "unit": "kg",
        "per": lead["per"].partition(" ")[0],  # "kg N" is a kg; the note says of what
        "gwp_basis": distinct((part["gwp_basis"] for part in parts), " + "),
        "source": distinct((f"{part['publisher']}: {part['dataset']}" for part in parts), " + "),
        "licence": distinct((part["licence"] for part in parts), " + "),
        "quality": " ".join(word for word in QUALITIES if word in words),
        "format": "1",
        **columns,
        "note": distinct([columns.get("note", ""), *(part["note"] for part in parts)], " "),
        "note_ja": distinct([columns.get("note_ja", ""), *(part["note_ja"] for part in parts)], ""),
    }


def as_published(figures: Figures) -> Iterator[Row]:
    for key, figure in figures.items():
        if figure["category"]:
            yield factor(key, figure, density_kg_per_l="1.0" if figure["category"] == "water" else "")


def fuel_supply(figures: Figures, fuel: str, key: str) -> Row:
    """Supply, per the unit that the fuel's combustion is published in."""
    supply = figures[f"fuel.{fuel}.supply"]
    if fuel == "city_gas":  # by energy, because a m3 of UK gas is not a m3 of Japanese city gas
        other = figures["fuel.city_gas.heating_value"]
        per, value = "m3", number(supply) * number(other) / 3.6
        working = f"{supply['value']} kg CO2e/kWh × {other['value']} MJ/m3 ÷ 3.6 MJ/kWh"
        note = f"Per m3 at 25 °C and 1 bar, by gross heating value: {working}."
        note_ja = f"25 °C・1 barの1 m3あたりに総発熱量で換算：{working}。"
    elif fuel == "crude_oil":
        other = figures["fuel.crude_oil.density"]
        per, value = "L", number(supply) * number(other)
        working = f"{supply['value']} kg CO2e/kg × {other['value']} kg/L"
        note, note_ja = f"Converted to litres: {working}.", f"1 Lあたりに換算：{working}。"
    else:
        return factor(key, supply)
    return factor(key, supply, other, value=value, marks="derived", per=per, note=note, note_ja=note_ja)


def fuels(figures: Figures) -> Iterator[Row]:
    for name in FUELS:
        grade = name[-1].upper() if name in ("heavy_oil_b", "heavy_oil_c") else ""
        fuel = "heavy_oil_bc" if grade else name
        heat = figures[f"fuel.{fuel}.heating_value"]
        burnt = factor(f"fuel.{name}.combustion", figures[f"fuel.{fuel}.combustion"], heat)
        energy = {**burnt, "flow": "energy", "value": heat["value"], "unit": "MJ"}
        for row in (fuel_supply(figures, fuel, f"fuel.{name}.supply"), burnt, energy):
            row["category"] = "fuel"
            if grade:
                row["name"], row["name_ja"] = row["name"].replace("B/C", grade), row["name_ja"].replace("B・C", grade)
            if density := figures.get(f"fuel.{fuel}.density"):
                row["density_kg_per_l"] = density["value"]
                credit = f"{density['publisher']}, {density['dataset']}"
                row["note"] = f"{row['note']} The density is from {credit}.".strip()
                row["note_ja"] += f"密度の出典：{credit}。"
            yield row


def sums(figures: Figures) -> Iterator[Row]:
    ship, bought = ("combustion", "supply"), ("generation", "upstream")
    for key, stem, endings, name, name_ja in (
        ("electricity.grid", "electricity.jp", bought, "Grid electricity, Japan", "電力（全国平均）"),
        ("steam.purchased", "steam", bought, "Purchased heat or steam", "購入した熱・蒸気"),
        ("freight.bulk_carrier", "freight.bulk_carrier", ship, "Bulk carrier", "ばら積み船"),
        ("freight.container_ship", "freight.container_ship", ship, "Container ship", "コンテナ船"),
    ):
        burnt, supply = (figures[f"{stem}.{ending}"] for ending in endings)
        yield factor(
            key,
            burnt,
            supply,
            value=number(burnt) + number(supply),
            marks="sum",
            flow="CO2e",
            name=name,
            name_ja=name_ja,
            category="freight" if endings == ship else "energy",
            boundary=f"fuel supply and {endings[0]}",
            note=f"{burnt['value']} for {endings[0]} + {supply['value']} for fuel supply.",
            note_ja=f"燃料の燃焼 {burnt['value']} ＋ 燃料の調達 {supply['value']}。",
        )


def trucks(figures: Figures) -> Iterator[Row]:
    a, b, c = (figures[f"truck.{term}"] for term in ("constant", "load", "capacity"))
    burnt, supply = figures["fuel.light_oil.combustion"], figures["fuel.light_oil.supply"]
    for tonnes, load in product((2, 4, 10, 20), (25, 50, 75, 100)):
        litres = math.exp(number(a) - number(b) * math.log(load / 100) - number(c) * math.log(tonnes * 1000))
        use = f"exp({a['value']} − {b['value']} ln {load / 100:g} − {c['value']} ln {tonnes * 1000}) = {litres:.4g} L"
        per_litre = f"{burnt['value']} + {supply['value']} kg CO2e/L"
        yield factor(
            f"freight.truck_{tonnes}t.load_{load}",
            burnt,
            supply | {"note": "The supply figure is a UK stand-in.", "note_ja": "供給分は英国の値で代用しています。"},
            a,
            value=litres * (number(burnt) + number(supply)),
            marks="derived",
            flow="CO2e",
            per="t*km",
            name=f"{tonnes} t truck, {load} % load",
            name_ja=f"{tonnes}トントラック（積載率{load}%）",
            category="freight",
            boundary="fuel supply and combustion",
            note=f"A tonne-km burns {use} of light oil, at {per_litre} for combustion and supply.",
            note_ja=f"1トンキロあたりの軽油 {use} に、燃焼と供給の {per_litre} を掛けた値です。",
        )


def paddies(figures: Figures) -> Iterator[Row]:
    for key, figure in figures.items():
        if not (found := re.fullmatch(r"paddy_ch4\.(.+)\.([ab])", key)):
            continue
        methane = number(figure) * 16.01 / 12.01  # the source's own ratio of CH4 to its carbon
        working = f"{figure['value']} × 16.01/12.01"
        if found[2] == "a":
            part, per = "organic", "kg"
            note = f"Per kg of organic carbon applied: NARO's slope, {working}. Add the base part."
            note_ja = f"施用した有機物の炭素1 kgあたり。農研機構の係数a：{working}。基礎分と合算します。"
        else:
            part, per, methane = "base", "m2", methane / 10_000
            note = f"Per m2 and season: NARO's intercept, {working} ÷ 10000 m2/ha. Add the part for organic carbon."
            note_ja = f"1作・1 m2あたり。農研機構の定数b：{working} ÷ 10000 m2/ha。有機物の炭素分と合算します。"
        columns = {"flow": "CH4", "per": per, "category": "field", "note": note, "note_ja": note_ja}
        yield factor(f"paddy.methane.{found[1]}.{part}", figure, value=methane, marks="derived", **columns)


def nitrous_oxide(figures: Figures) -> Iterator[Row]:
    names = ("direct.paddy", "fraction.volatilised_synthetic", "indirect.deposition", "fraction.leached")
    parts = [figures[f"n2o.{name}"] for name in (*names, "indirect.leaching")]
    direct, volatilised, deposition, leached, leaching = map(number, parts)
    working = f"({direct} + {volatilised} × {deposition} + {leached} × {leaching}) × 44/28"
    yield factor(
        "paddy.nitrous_oxide",
        *parts,
        value=(direct + volatilised * deposition + leached * leaching) * 44 / 28,
        marks="derived",
        flow="N2O",
        name="N2O from fertiliser on paddy rice, direct and indirect",
        name_ja="水稲の施肥によるN2O（直接・間接排出）",
        category="field",
        note=f"Per kg of nitrogen applied, directly and through deposition and leaching: {working}.",
        note_ja=f"施用窒素1 kgあたりの直接排出と間接排出（大気沈降、溶脱）：{working}。",
    )
    yield factor(
        "paddy.nitrous_oxide.direct",
        parts[0],
        value=direct * 44 / 28,
        marks="derived",
        flow="N2O",
        category="field",
        note=f"Per kg of nitrogen applied, without indirect emissions: {direct} × 44/28.",
        note_ja=f"施用窒素1 kgあたりで、間接排出を含みません：{direct} × 44/28。",
    )


def materials(figures: Figures) -> Iterator[Row]:
    resin, formed = figures["material.ldpe"], figures["material.ldpe_formed"]
    yield factor(
        "material.lldpe",
        resin,
        name="LLDPE resin",
        name_ja="直鎖状低密度ポリエチレン",
        note="This is the figure for LDPE.",
        note_ja="低密度ポリエチレンの値です。",
    )
    yield factor("material.dolomite", figures["material.limestone"], name="Dolomite", name_ja="ドロマイト")
    yield factor(
        "material.wood_preservative",
        figures["material.fungicide"],
        marks="weak",
        name="Wood preservative",
        name_ja="木材保存剤",
        category="material/chemical",
        note="This is the figure for an average farm fungicide, not for a wood preservative.",
        note_ja="木材保存剤ではなく、農業用殺菌剤の平均値です。",
    )

    working = f"{formed['value']} − {resin['value']}"
    yield factor(
        "material.film_moulding",
        formed,
        resin,
        value=number(formed) - number(resin),
        marks="weak derived",
        name="Film moulding",
        name_ja="フィルム成形",
        category="material/moulding",
        boundary="forming only",
    ) | {  # the figures' own notes are about adding a moulding step, and would mislead here
        "note": f"Formed LDPE (UK) less LDPE resin (France): {working}. The gap also holds whatever else differs "
        "between the two sources.",
        "note_ja": f"成形込みLDPE（英国）からLDPE樹脂（フランス）を引いた値：{working}。出典間のその他の差も含みます。",
    }

    nutrients = [figures[f"nutrient.compound.{name}"] for name in ("n", "p2o5", "k2o")]
    working = f"0.14 × ({' + '.join(part['value'] for part in nutrients)})"
    yield factor(
        "material.fertiliser",
        *nutrients,
        value=0.14 * sum(map(number, nutrients)),
        marks="weak derived",
        name="Compound fertiliser, 14-14-14",
        name_ja="化成肥料（14-14-14）",
        category="material/fertiliser",
    ) | {  # the figures' own notes are per kg of nutrient
        "note": f"Per kg of product with 14 % each of N, P2O5 and K2O, from European figures: {working}. "
        "For another grade use the factors per kg of nutrient.",
        "note_ja": f"N、P2O5、K2Oを各14%含む製品1 kgあたりで、欧州の値から算出：{working}。"
        "成分が異なる場合は成分1 kgあたりの係数を使ってください。",
    }

    ammonia = figures["ammonia.nitrogen"]
    working = f"{ammonia['value']} kg CO2e/kg N × 14/17"
    yield factor(
        "material.ammonia",
        ammonia,
        value=number(ammonia) * 14 / 17,
        marks="derived",
        category="material/chemical",
        note=f"Per kg of NH3: {working}.",
        note_ja=f"NH3 1 kgあたり：{working}。",
    )


def build() -> str:
    """The text of factors.csv."""
    with FIGURES.open(encoding="utf-8", newline="") as file:
        figures = {row["key"]: row for row in csv.DictReader(file)}
    groups = (as_published, fuels, sums, trucks, paddies, nitrous_oxide, materials)
    text = io.StringIO()
    writer = csv.DictWriter(text, COLUMNS.split(","), lineterminator="\n")
    writer.writeheader()
    writer.writerows(sorted((row for group in groups for row in group(figures)), key=in_key_order))
    return text.getvalue()


def in_key_order(row: Row) -> str:
    """Numbers in a key sort by size, so that a 2 t truck comes before a 10 t one."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(3), row["key"])


if __name__ == "__main__":
    FACTORS.write_text(build(), encoding="utf-8", newline="")
