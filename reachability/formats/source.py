"""A file, or rows of cells, and what it holds. The slow steps are taken once for all options."""

import re
from collections.abc import Callable, Iterable
from typing import Any, TypeVar, cast

from reachability.formats import sheets
from reachability.formats.assembling import Content
from reachability.formats.decoding import GLANCE, OPENING, check_bytes, decode
from reachability.formats.foreign import blt, json_data, number_lines, preflib, solution, wants
from reachability.formats.foreign.networks import edge_list, markup
from reachability.formats.foreign.networks.network import Network
from reachability.formats.foreign.notation import latex, pasted
from reachability.formats.foreign.tables import choosing
from reachability.formats.foreign.tables.parsing.cells import (
    QUOTED_HEADINGS,
    Row,
    gather,
    split_text,
)
from reachability.formats.foreign.tables.parsing.table import to_table
from reachability.formats.foreign.typed_lines import typed_rows
from reachability.formats.options import LAYOUT_TITLES, Layout, Options, Report
from reachability.formats.own import workbook
from reachability.formats.own.market_file import check_entries, parse_json
from reachability.model.document import Places
from reachability.model.errors import MarketError, Problems, quote, unknown
from reachability.model.limits import MAX_BYTES, MAX_SAVED_BYTES
from reachability.model.market import Market, checked_market

T = TypeVar("T")
Found = Content | list[Row]
Reader = Callable[[str, Options, Report], Found | None]
"""It gives None for a text in another format. The first reader that gives anything wins."""

_FILE_FORMATS: list[Reader] = [preflib.read, blt.read, solution.read, markup.read]
_WORD_LINES: list[Reader] = [edge_list.read_edges, wants.read, edge_list.read_neighbours]
_NO_TABLES = (Layout.MARKET, Layout.PREFLIB, Layout.BLT, Layout.WANTS)
# Also after a comment, which the JSON reader then names as the mistake.
_JSON = re.compile(
    r"\s*(\{(?!\\|\s*\w+: ?\[[^\W\d])|\w+ ?= ?\{\s*\S+: ?\[|\[\s*([\[{\]]|$))"
    r'|\s*(//|/\*|#)[^\n]*\n\s*\{\s*"'
)
_MARKET_FILE = re.compile(rb'(\xef\xbb\xbf)?\s*\{.{0,2000}?"(format|holds)"\s*:', re.S)
_RANKED = re.compile(r"≻|\w>\w")
_FORMULA = re.compile(r"^\s*?p\s+w?cnf\s+\d", re.M | re.I)


def may_be_ours(start: bytes) -> bool:
    """Whether a file begins as a market file or a workbook does."""
    return start.startswith(sheets.SIGNATURE) or bool(_MARKET_FILE.match(start))


class Source:
    def __init__(self, data: bytes = b"", own_limit: int = MAX_SAVED_BYTES) -> None:
        """`own_limit` is the most bytes that one of our own files may have."""
        check_bytes(len(data), own_limit if may_be_ours(data) else MAX_BYTES)
        self.data = data
        self._own_limit = own_limit
        self._rows: list[Row] | None = None
        self._steps: dict[str, tuple[object, Any, Report]] = {}

    @classmethod
    def of_rows(cls, rows: Iterable[Iterable[object]]) -> "Source":
        """A table that is in cells already, with any headings first. None and NaN are blanks."""
        source = cls()
        source._rows = gather(enumerate((map(sheets.as_text, row) for row in rows), 1))
        return source

    def parse(self, options: Options, report: Report) -> Content:
        """What the source holds, before any defaults fill its gaps."""
        content = self._content(options, report)
        if isinstance(content, Market | Network):
            report.layout = Layout.MARKET if isinstance(content, Market) else Layout.NETWORK
        assert report.layout is not None
        report.notes.insert(0, f"Read as {LAYOUT_TITLES[report.layout]}.")
        if options.grid and not options.layout and report.layout in (Layout.NETWORK, Layout.WANTS):
            report.cautions.append(
                f"The file was read as {LAYOUT_TITLES[report.layout]}. If it is a grid of"
                f" {options.grid}, choose that layout."
            )
        return content

    def _once(self, step: str, key: object, report: Report, work: Callable[[Report], T]) -> T:
        """The step's result, kept with what it reported until the key changes."""
        if step not in self._steps or self._steps[step][0] != key:
            said = Report(progress=report.progress)
            self._steps[step] = key, work(said), said
        _, result, said = self._steps[step]
        report.notes += said.notes
        report.cautions += said.cautions
        report.excerpt = said.excerpt or report.excerpt
        return cast(T, result)

    def _content(self, options: Options, report: Report) -> Content:
        if self._rows is not None:
            return self._table(self._rows, options, report)
        if self.data.startswith(sheets.OLD_SIGNATURE):
            raise MarketError(
                "File: this is an old .xls or a locked workbook. Save it as .xlsx or CSV."
            )
        if self.data.startswith(sheets.SIGNATURE):
            return self._workbook(options, report)
        encoding = options.encoding
        text = self._once("text", encoding, report, lambda said: decode(self.data, encoding, said))
        found = self._text(text, options, report)
        return self._table(found, options, report) if isinstance(found, list) else found

    def _workbook(self, options: Options, report: Report) -> Content:
        def limit(titles: list[str]) -> int:
            return self._own_limit if workbook.is_titled(titles) else MAX_BYTES

        found = self._once(
            "sheets", None, report, lambda said: sheets.read_sheets(self.data, said, limit)
        )
        ours = options.layout in (None, Layout.MARKET) and workbook.recognises(found)
        if ours and options.sheet is None:
            return workbook.read_workbook(found, report)
        report.sheets = tuple(found)
        tables = [title for title, rows in found.items() if any(len(row) > 1 for _, row in rows)]
        title = options.sheet or (tables or list(found))[0]
        if title not in found:
            raise MarketError(f"Sheet: {unknown('sheet', title, found)}")
        if len(found) > 1:
            report.notes.append(f"Read the sheet {quote(title)}, one of {len(found)}.")
        return self._table(found[title], options, report)

    def _text(self, text: str, options: Options, report: Report) -> Found:
        layout = options.layout
        if layout == Layout.MARKET or _JSON.match(text):
            key = options.encoding, layout == Layout.MARKET
            return self._once("rows", key, report, lambda said: _json(text, key[1], said))
        if _FORMULA.search(text[:OPENING]):
            raise MarketError(
                "File: this is a DIMACS formula, not a market. It belongs on the Hardness page,"
                " which makes a market from it, as market_from_formula does."
            )
        if found := _first_reading(_FILE_FORMATS, text, options, report):
            return found
        typeset = False
        if len(text) <= pasted.LONGEST:
            typeset = latex.recognises(text)
            text = pasted.without_captions(latex.plain(text, report) if typeset else text, report)
            text = text if layout else pasted.columns_as_lines(text, typeset, report)
        plain_words = not (typeset or _RANKED.search(text[:GLANCE]) or QUOTED_HEADINGS.match(text))
        readers = [number_lines.read, *_WORD_LINES] if plain_words else [number_lines.read]
        found = _first_reading(readers, text, options, report)
        return found or self._once("rows", text, report, lambda said: _rows(text, said))

    def _table(self, rows: list[Row], options: Options, report: Report) -> Content:
        if options.layout in _NO_TABLES:
            raise MarketError(f"Layout: this table is not {LAYOUT_TITLES[Layout(options.layout)]}.")
        key = rows, options.header, options.skip
        table = self._once("table", key, report, lambda said: to_table(rows, options, said))
        return choosing.read(table, options, report)


def _first_reading(
    readers: Iterable[Reader], text: str, options: Options, report: Report
) -> Found | None:
    return next(filter(None, (read(text, options, report) for read in readers)), None)


def _rows(text: str, report: Report) -> list[Row]:
    rows = typed_rows(text, report)
    if not rows and (lines := pasted.with_colons(text)):
        rows = typed_rows(lines, report)
    return rows or split_text(text, report)


def _json(text: str, ours: bool, report: Report) -> Found:
    check_entries(text)
    report.progress("Reading the file", 0)
    try:
        document = parse_json(text)
    except MarketError:
        if ours or (document := json_data.from_python(text)) is None:
            raise
    if not ours and not json_data.is_market(document):
        check_bytes(len(text))
        return json_data.read(document)
    agents = max(1, text.count('"holds"'))
    places = Places(reached=lambda row: report.progress("Checking the market", row / agents))
    return checked_market(document, places, Problems())
