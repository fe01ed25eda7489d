"""What Swap Lab writes, it reads back, now and in every later release."""

import io
import json
import zipfile
from dataclasses import replace
from unittest.mock import patch

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reachability import Market, MarketError, load
from reachability.editing import packing
from reachability.examples.generator import Recipe, generate
from reachability.formats import source
from reachability.formats.own import market_file, workbook
from reachability.formats.own.links import read_link, write_link
from reachability.formats.own.market_file import write_market
from reachability.formats.own.workbook import write_workbook
from reachability.model import document, graphs, limits
from reachability.model.document import ALONE
from reachability.model.names import tidy
from tests.conftest import FIXTURES
from tests.formats.reading import read
from tests.strategies import lively_markets, renamed, saved_markets

_PIECES = [*"ab>=~,;\"'[{ 😀中&", "_x005F_", "_x0041", "x005F_", "_", " =", " > ", "holds", "name"]
_tricky = st.lists(st.sampled_from(_PIECES), min_size=1, max_size=4).map("".join).map(tidy)


@st.composite
def tricky_markets(draw):
    """Names made of whatever has a meaning in one of our formats."""
    base = draw(lively_markets("any", weak=True, sizes=(1, 5)))
    names = st.lists(_tricky.filter(bool), min_size=base.size, max_size=base.size, unique=True)
    return renamed(base, draw(names), draw(names))


def crowd(size, name, ties=0.0, network="path"):
    market = generate(Recipe(size, network, "uniform", ties))
    names = tuple(map(name, range(size)))
    return replace(market, agents=names, objects=names, question=None)


@settings(max_examples=80)
@given(saved_markets() | tricky_markets(), st.sampled_from([30_000, 40]))
def test_round_trips(market, cell_length):
    assert Market.from_dict(market.to_dict()) == market
    assert read(write_market(market)) == market
    assert read_link(write_link(market)) == market
    with patch.object(packing, "write_link", lambda _: None):
        assert packing.unpack(packing.pack(market)) == market
    with patch.object(workbook, "_CELL_LENGTH", cell_length):
        assert read(write_workbook(market)) == market


@settings(max_examples=15)
@given(
    st.integers(1, 30),
    st.builds(str.__mul__, _tricky, st.integers(0, 14)),
    st.sampled_from([0, 0.5, 1]),
    st.sampled_from(["path", "complete"]),
    st.booleans(),
)
def test_a_market_is_refused_at_saving_or_else_opens(size, stem, ties, network, valued):
    """With the limit scaled down to one byte below what is written, saving must refuse."""
    market = crowd(size, lambda i: tidy(f"{i}{stem}"), ties, network)
    if valued:
        values = (tuple(-(1 + t / 7) * 1e-100 for t in range(len(r))) for r in market.rankings)
        market = replace(market, values=tuple(values))
    text, book = write_market(market).encode(), write_workbook(market)
    unpacked = sum(entry.file_size for entry in zipfile.ZipFile(io.BytesIO(book)).infolist())
    for write, data, size in ((write_market, text, len(text)), (write_workbook, book, unpacked)):
        with patch.object(source, "MAX_BYTES", 10):
            assert read(data) == market
        with (
            patch.object(limits, "MAX_SAVED_BYTES", size - 1),
            pytest.raises(MarketError, match="it would take about"),
        ):
            write(market)


def test_our_own_file_may_pass_the_limit_for_others(tmp_path):
    market = crowd(420, lambda i: f"{i:0300}")
    assert (tmp_path / "large.json").write_text(write_market(market)) > limits.MAX_BYTES
    assert load(tmp_path / "large.json") == market


@pytest.mark.parametrize("ties", [0, 1])
@pytest.mark.parametrize("stem", ["Room no. ", "😀" * 20, "_x0041" * 9 + "_"])
def test_no_cell_is_too_long_for_a_spreadsheet(stem, ties):
    names = tuple(f"{stem}{i}" for i in range(2000))
    everything = (tuple(range(2000)),) if ties else ALONE
    rankings = (everything, *((tier,) for tier in ALONE[1:]))
    market = Market(names, names, rankings, None, graphs.standard("path", 2000))
    rows = workbook.table_rows(market)[:2]
    sheet = openpyxl.load_workbook(io.BytesIO(workbook.write_sheets({"Market": rows}))).active
    cells = [cell.value for cell in sheet[2][2:]]
    assert max(len(cell.encode("utf-16-le")) // 2 for cell in cells) <= 30_000
    assert "".join(cells).count("=" if ties else ">") == 1999 - (not ties) * (len(cells) - 1)


def test_names_do_not_count_as_structure(monkeypatch):
    monkeypatch.setattr(market_file, "_MAX_CONTAINERS", 100)
    monkeypatch.setattr(market_file, "MAX_AGENTS", 12)
    monkeypatch.setattr(document, "MAX_AGENTS", 12)
    market = crowd(12, lambda i: ("name", "holds")[i] if i < 2 else f'[{{\\"{i}')
    assert read(write_market(market)) == market
    with pytest.raises(MarketError, match="more lists"):
        read('{"format": 1, "agents": [' + "[]," * 100 + "[]]}")


def test_escapes_survive_a_spreadsheet_program():
    """Which saves text in a table of shared strings. XlsxWriter wrote the fixture so."""
    names = ("a_x005F_b", "x005F_", "_x0041_")
    assert load(FIXTURES / "shared-strings.xlsx").objects == names


@pytest.mark.parametrize("name", ["rankings", "values"])
def test_released_files_and_links_still_open(name):
    """These fixtures are format 1 and link version 1 as released. Never write them again."""
    document = json.loads((FIXTURES / f"{name}.json").read_text(encoding="utf-8"))
    assert load(FIXTURES / f"{name}.json").to_dict() == document
    assert load(FIXTURES / f"{name}.xlsx").to_dict() == document
    assert read_link((FIXTURES / f"{name}.link").read_text()).to_dict() == document


def test_a_large_market_has_no_link():
    assert write_link(generate(Recipe(40)))
    assert write_link(generate(Recipe(200))) is None
