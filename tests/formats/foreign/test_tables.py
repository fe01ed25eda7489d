"""Each layout of a table, however it was saved."""

import unicodedata

import pytest

from reachability import MarketError
from reachability.examples.gallery import example
from reachability.exports.tables import template_csv, template_workbook
from reachability.formats.options import Ambiguous, Report
from reachability.formats.own.workbook import write_sheets
from tests.formats.reading import lists, read

OWN = 'agent,holds,prefers\nZoë,NA,007 > None = NA\n"Lee, J.",007,NA\nNone,None,\n'
OWN_LISTS = {
    "Zoë": ("NA", ["007", ["None", "NA"]]),
    "Lee, J.": ("007", ["NA", "007"]),
    "None": ("None", ["None"]),
}
SEMICOLONS = "agent;holds;prefers\nZoë;NA;007 > None = NA\nLee, J.;007;NA\nNone;None;\n"
SAVED = {
    "clean": OWN,
    "byte-order mark": OWN.encode("utf-8-sig"),
    "utf-16": OWN.encode("utf-16"),
    "utf-16 without a mark": OWN.encode("utf-16-le"),
    "windows code page": OWN.encode("cp1252"),
    "crlf": OWN.replace("\n", "\r\n"),
    "cr": OWN.replace("\n", "\r"),
    "semicolons": SEMICOLONS,
    "tabs": SEMICOLONS.replace(";", "\t"),
    "sep line": "sep=;\n" + SEMICOLONS,
    "title rows": "Our class,,\nAutumn term\n\n" + OWN,
    "empty rows": OWN.replace("\n", "\n,,\n\n"),
    "index column": "".join(f"{i or ''},{line}\n" for i, line in enumerate(OWN.splitlines())),
    "header case": OWN.replace("agent,holds,prefers", " Agent ,HOLDS,Prefers\xa0"),
    "odd spaces": OWN.replace(" > ", "\xa0>  ").replace(",007", ", 007 "),
    "symbols": OWN.replace(">", "≻").replace("=", "~"),
    "decomposed": unicodedata.normalize("NFD", OWN),
    "workbook": write_sheets({"Sheet1": [line.split(";") for line in SEMICOLONS.splitlines()]}),
}


@pytest.mark.parametrize("way", SAVED)
def test_our_own_table(way):
    assert lists(read(SAVED[way])) == OWN_LISTS


def test_the_templates():
    assert (
        lists(read(template_csv())) == lists(read(template_workbook())) == lists(example("street"))
    )


FORM_LISTS = {
    "Ann": ("lamp", ["lamp", "desk", "bike"]),
    "Bo": ("desk", ["bike", "lamp", "desk"]),
    "Cy": ("bike", ["desk", "bike"]),
}
FORMS = {
    "choices": (
        "Timestamp,Email Address,Your name,1st choice,2nd choice,3rd choice\n"
        "2026/01/05 9:00:00,a@example.org,Ann,lamp,desk,bike\n"
        "2026/01/05 9:01:00,b@example.org,Bo,bike,lamp,desk\n"
        "2026/01/05 9:02:00,c@example.org,Cy,desk,,desk\n"
    ),
    "ranking": "ID,Name,Rank these\n1,Ann,lamp;desk;bike;\n2,Bo,bike;lamp;desk;\n3,Cy,desk;bike;\n",
    "grid": "Name,Rank [lamp],Rank [desk],Rank [bike]\nAnn,1,2,3\nBo,2,5,1\nCy,,1,2\n",
    "columns": "Ann,Bo,Cy\nlamp,bike,desk\ndesk,lamp,bike\nbike,desk,\n",
}


@pytest.mark.parametrize("layout", FORMS)
def test_forms(layout):
    report = Report()
    market = read(FORMS[layout], report=report, layout="columns" if layout == "columns" else None)
    assert report.layout == layout
    assert lists(market) == FORM_LISTS
    assert "example.org" not in str(market.to_dict()) + str(report)


def test_a_repeated_choice_gets_a_note():
    read(FORMS["choices"], report=(report := Report()))
    assert "A repeated choice counts at its first place: “Cy”." in report.notes


def test_a_grid_that_could_be_either():
    grid = "name;a;b\nAnn;1;2\nBo;1;1\n"
    with pytest.raises(Ambiguous, match='grid="ranks" or grid="scores"'):
        read(grid)
    assert lists(read(grid, grid="ranks")) == {"Ann": ("a", ["a", "b"]), "Bo": ("b", [["a", "b"]])}
    assert lists(read(grid, grid="scores"))["Ann"] == ("a", {"b": 2, "a": 1})


def test_decimal_commas():
    assert lists(read("name;a;b\nAnn;1,25;2\nBo;7;-0,1\n"))["Bo"] == ("b", {"a": 7, "b": -0.1})


def test_endowments_sizes_and_networks():
    form = FORMS["ranking"]
    assert read(form, endowment="low").objects == ("bike", "desk", "lamp")
    dealt = {read(form, endowment="random", seed=seed).objects for seed in range(30)}
    assert len(dealt) == 6
    assert read(form, endowment="random", seed=3) == read(form, endowment="random", seed=3)
    assert read(form, size=2).agents == ("Ann", "Bo")
    assert read(form, "star").edges == [(0, 1), (0, 2)]


def test_all_problems_are_listed_at_once():
    with pytest.raises(MarketError) as error:
        read("agent,holds,prefers\nAnn,bike,lmap\nBo,lamp,bike >\nCy,lamp,\n")
    text = str(error.value)
    assert "Row 2: there is no object “lmap”. Did you mean “lamp”?" in text
    assert "Row 3: a name is missing beside “>”" in text
    assert "Row 4: object “lamp” is held twice; see also Row 3." in text


@pytest.mark.parametrize("delimiter", "\t;")
def test_a_table_whose_agents_are_named_after_their_objects_is_no_want_list(delimiter):
    table = "agent,holds,prefers\nA,a,b\nB,b,a".replace(",", delimiter)
    assert lists(read(table)) == {"A": ("a", ["b", "a"]), "B": ("b", ["a", "b"])}


@pytest.mark.parametrize(
    "text",
    [
        "Rank,Ann,Bo,Cy\n1,a,b,b\n,c,a,c\n3,b,,a\n",
        "Ann,Bo,Cy,Rank\na,b,b,1\nc,a,c,2\nb,,a,3\n",
        "```csv\nRank,Ann,Bo,Cy\n1,a,b,b\n2,c,a,c\n3,b,,a\n```\n",
    ],
    ids=["a gap", "last", "fenced"],
)
def test_a_column_of_ranks_is_no_agent(text):
    assert lists(read(text)) == {
        "Ann": ("a", ["a", "c", "b"]),
        "Bo": ("c", ["b", "a", "c"]),
        "Cy": ("b", ["b", "c", "a"]),
    }


@pytest.mark.parametrize(("heading", "cells"), [("Remarks", "xyz"), ("Status", "xxx")])
def test_a_column_of_remarks_is_no_agent(heading, cells):
    rows = ["Rank,Ann,Bo,Cy", "1,lamp,bike,bike", "2,desk,lamp,desk", "3,bike,,lamp"]
    # Ahead of the agents, where it would also displace one of them.
    pairs = zip(rows, [heading, *cells], strict=True)
    market = read("\n".join(row.replace(",", f",{cell},", 1) for row, cell in pairs))
    assert (market.agents, set(market.objects)) == (("Ann", "Bo", "Cy"), {"lamp", "desk", "bike"})
