"""The importer, on small made-up data sets."""

import csv
import shutil

import pytest
from pytest import approx

from support.plants import climate, found
from support.running import greenfolio

NAMESPACES = 'xmlns="http://lca.jrc.it/ILCD/{}" xmlns:common="http://lca.jrc.it/ILCD/Common"'
FLOWS = {
    "ore": ("Ore", "Product flow", "Materials", "mass"),
    "power": ("Electricity", "Product flow", "Energy carriers", "energy"),
    "soda": (
        "sodium carbonate",
        "Elementary flow",
        "Non-renewable material resources from ground",
        "mass",
    ),
    "co2": ("carbon dioxide (fossil)", "Elementary flow", "Emissions to air", "mass"),
    "salt": ("=lithium salt", "Elementary flow", "Emissions to air", "mass"),
    "slag": ("Slag", "Waste flow", "Wastes", "mass"),
}
EXCHANGES = [
    ("ore", "Input", 7000),
    ("power", "Input", 3600),
    ("soda", "Input", 0),
    ("salt", "Output", 1000),
    ("co2", "Output", 40),
    ("co2", "Output", 60),
    ("slag", "Output", 6000),
]


def data_set(folder, kind, name, body):
    (path := folder / kind / f"{name}.xml").parent.mkdir(parents=True, exist_ok=True)
    tag = {
        "processes": "process",
        "flows": "flow",
        "flowproperties": "flowProperty",
        "unitgroups": "unitGroup",
    }[kind]
    path.write_text(f"<{tag}DataSet {NAMESPACES.format(tag)}>{body}</{tag}DataSet>", "utf-8")


@pytest.fixture
def ilcd(tmp_path):
    folder = tmp_path / "ILCD"
    for quantity, other, unit in (("mass", "t", "kg"), ("energy", "kWh", "MJ")):
        units = "".join(
            f'<unit dataSetInternalID="{n}"><name>{name}</name></unit>'
            for n, name in enumerate((other, unit))
        )
        data_set(
            folder,
            "unitgroups",
            f"{quantity}-units_03.00.000",
            f"<referenceToReferenceUnit>1</referenceToReferenceUnit>{units}",
        )
        data_set(
            folder,
            "flowproperties",
            quantity,
            f'<referenceToReferenceUnitGroup refObjectId="{quantity}-units"/>',
        )
    for id, (name, type, category, quantity) in FLOWS.items():
        properties = "".join(
            f'<flowProperty dataSetInternalID="{n}">'
            f'<referenceToFlowPropertyDataSet refObjectId="{q}"/></flowProperty>'
            for n, q in enumerate(("price", quantity))
        )
        body = f"<baseName>{name}</baseName><common:category>{category}</common:category>"
        body += f"<typeOfDataSet>{type}</typeOfDataSet>"
        data_set(
            folder,
            "flows",
            id,
            f"{body}<referenceToReferenceFlowProperty>1</referenceToReferenceFlowProperty>{properties}",
        )
    exchanges = "".join(
        f'<exchange dataSetInternalID="{n}"><referenceToFlowDataSet refObjectId="{id}">'
        f"<common:shortDescription>{id}</common:shortDescription></referenceToFlowDataSet>"
        f"<exchangeDirection>{way}</exchangeDirection><meanAmount>{amount}</meanAmount></exchange>"
        for n, (id, way, amount) in enumerate(EXCHANGES)
    )
    names = '<baseName xml:lang="en">Works</baseName><baseName xml:lang="zh">工厂</baseName>'
    identity = f"<common:UUID>u1</common:UUID><name>{names}</name>"
    about = f"<dataSetInformation>{identity}</dataSetInformation>"
    data_set(
        folder,
        "processes",
        "u1",
        f"{about}<referenceToReferenceFlow>3</referenceToReferenceFlow><exchanges>{exchanges}</exchanges>",
    )
    return folder


def imported(source, tmp_path, *options):
    done = greenfolio("import-ilcd", source, "--output", tmp_path / "rows.csv", *options)
    assert done.exit_code == 0, done.output
    with (tmp_path / "rows.csv").open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("form", ["folder", "zip", "processes", "one file"])
def test_rows_with_units_kinds_and_flags(ilcd, tmp_path, form):
    zipped = shutil.make_archive(tmp_path / "all", "zip", tmp_path, "ILCD")
    source = {
        "folder": ilcd,
        "zip": zipped,
        "processes": ilcd / "processes",
        "one file": ilcd / "processes/u1.xml",
    }[form]
    assert [
        (r["kind"], r["flow"], float(r["amount"]), r["unit"], r["check"][:8])
        for r in imported(source, tmp_path)
    ] == [
        ("material", "Ore", 7000, "kg", ""),
        ("energy", "Electricity", 3600, "MJ", ""),
        ("material", "sodium carbonate", 0, "kg", "Probably"),
        ("product", "'=lithium salt", 1000, "kg", "Probably"),
        ("to-air", "carbon dioxide (fossil)", 40, "kg", "Repeated"),
        ("to-air", "carbon dioxide (fossil)", 60, "kg", "Repeated"),
        ("waste", "Slag", 6000, "kg", ""),
    ]


def test_the_rows_are_an_inventory_whose_flags_stay_findings(ilcd, tmp_path, assess):
    assert imported(ilcd, tmp_path, "--lang", "zh")[0]["process"] == "工厂"
    assessment = assess({"rows.csv": (tmp_path / "rows.csv").read_bytes()}, inventory="rows.csv")
    assert climate(assessment) == approx(1000 * 0.5777 + 100)
    assert [item.where.line for item in found(assessment, "unchecked-row")] == [4, 5, 6, 7]


def test_a_data_set_may_declare_gbk(ilcd, tmp_path):
    process = ilcd / "processes/u1.xml"
    process.write_text('<?xml version="1.0" encoding="GBK"?>' + process.read_text("utf-8"), "gbk")
    assert imported(ilcd, tmp_path, "--lang", "zh")[0]["process"] == "工厂"


def test_a_missing_flow_is_flagged_and_no_unit_is_guessed(ilcd, tmp_path):
    (ilcd / "flows/ore.xml").unlink()
    first = imported(ilcd, tmp_path)[0]
    assert (first["flow"], first["unit"]) == ("ore", "")
    assert "data set is missing" in first["check"] and "unit cannot be resolved" in first["check"]


@pytest.mark.parametrize(
    ("content", "said"),
    [('<!DOCTYPE a [<!ENTITY e "e">]><a>&e;</a>', "entities"), ("<a>\n<b>", "ore.xml:2")],
)
def test_bad_xml_is_refused_and_nothing_is_written(ilcd, tmp_path, content, said):
    (ilcd / "flows/ore.xml").write_text(content)
    done = greenfolio("import-ilcd", ilcd, "--output", tmp_path / "rows.csv")
    assert (done.exit_code, said in done.stderr, (tmp_path / "rows.csv").exists()) == (
        2,
        True,
        False,
    )
