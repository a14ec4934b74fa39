"""Small files laid out as publishers lay theirs out. The names and figures are made up."""

import io

import xlsxwriter

from factors.common.downloads import table_download
from factors.factor_file import factor_rows


def exported(factors, name="f.csv"):
    return table_download(factor_rows(factors), name).content


def workbook(**sheets):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return out.getvalue()


def flat_file(year=2031, oil=3100.0, more=()):
    def row(code, levels, uom, kind, value, scope="Scope 1"):
        return [code, scope, *levels, *[None] * (5 - len(levels)), uom, kind, value]

    fuel, van = ["Fuels", "Liquid", "Test oil"], ["Delivery vehicles", "Test van"]
    levels = [f"Level {number}" for number in range(1, 5)]
    rows = [
        ["A made-up list"],
        [],
        ["ID", "Scope", *levels, "Column Text", "UOM", "GHG/Unit", f"GHG Conversion Factor {year}"],
        row("7_1_1", fuel, "tonnes", "kg CO2e", oil),
        row("7_1_2", fuel, "tonnes", "kg CO2e of CO2 per unit", 3090.0),
        row("7_2_1", fuel, "kWh (Net CV)", "kg CO2e", 0.27),
        row("7_3_1", fuel, "kWh (Gross CV)", "kg CO2e", 0.25),
        row("7_4_1", fuel, "litres", "kg CO2e", None),
        row("8_1_1", van, "miles", "kg CO2e", 0.4),
        row("8_1_5", van, "miles", "kWh (Net CV)", 1.5),
        row("8_2_1", ["Business travel", "Test coach"], "passenger.km", "kg CO2e", 0.03),
        row("9_1_2", ["Outside of scopes", "Test gas"], "kWh", "kg CO2e of CO2 per unit", 0.2, "Outside of Scopes"),
        *(row(f"10_{number}", names, "tonnes", "kg CO2e", 900.0, "Scope 3") for number, names in enumerate(more)),
        [],
        [None, "END"],
    ]
    return workbook(Cover=[["Edition", year]], Factors=rows)


def stacked(rows_above=0):
    def units(per):
        return [None, None, f"mmBtu per {per}", f"kg CO2 per {per}", f"g CH4 per {per}"]

    rows = [
        *[["A made-up list"]] * rows_above,
        ["Table 1", "Boiler fuels"],
        [],
        [None, "Fuel", "Heat (HHV)", "CO2 Factor", "CH4 Factor"],
        units("short ton"),
        [None, "Solids"],
        [None, "Test coal", 20, 2000, 250],
        [None, "Test wood", 15, 1500, 100],
        [None, "Test coke", 22, 2500, None],
        units("scf"),
        [None, "Test gas", 0.001, 0.05, 0.002],
        [None, "Notes: none."],
        [],
        ["Table 2", "Carriers"],
        [None, "Carrier", "Engine", "CO2 Factor\n(kg CO2 / unit)", "Units"],
        [None, "Barge", "Old", 0.08, "short ton-mile"],
        [None, None, "New", 0.06, "short ton-mile"],
        [],
        ["Table 3", "Disposal"],
        [None, None, "Metric Tons CO2e / Short Ton Material"],
        [None, "Material", "BuriedA", "BurntB"],
        [None, "Test film", 0.03, 2.5],
        [None, "Test brick", 0.02, "NA"],
    ]
    return workbook(Tables=rows)


FOODS = """Code AGB,Groupe,Nom du Produit,LCI Name,Score (mPt/kg de produit),Climat (kg CO2 eq/kg de produit)
901,fruits,"Fruit d'essai, cru","Test fruit, raw",0.1,0.75
901_1,fruits,"Fruit d'essai, séché","Test fruit, dried",0.3,2.5
"""
