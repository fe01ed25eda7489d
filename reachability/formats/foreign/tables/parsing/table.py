"""Gives the rows their roles: titles, headings, data, and what is none of these."""

import re
from dataclasses import dataclass
from itertools import zip_longest

from reachability.formats.foreign.tables.parsing.cells import Row, header_row
from reachability.formats.foreign.tables.parsing.column import Column
from reachability.formats.foreign.tables.parsing.header_rows import (
    EVIDENCE,
    find_start,
    read_headings,
)
from reachability.formats.foreign.tables.parsing.summary_rows import summary_rows
from reachability.formats.options import Ambiguous, Excerpt, Options, Report
from reachability.model.errors import MarketError, unknown
from reachability.model.limits import MAX_CELLS

_SHOWN = 5
_DASHES = re.compile(r"[-–—_=:]*")


@dataclass(frozen=True)
class Table:
    columns: list[Column]
    numbers: list[int]
    """The number in the file of each row of data."""
    header: int | None
    """The number of the row of headings."""
    vouched: bool
    """Whether anything but its place shows that row to be headings."""
    doubt: Ambiguous | None = None
    """To be asked before reading. The table is still made, so that the user can see it."""

    def find(self, label: str, option: str) -> Column:
        """By its label, in any case, or else by its number."""
        label = str(label)
        tests = (
            lambda column: column.label == label,
            lambda column: column.label.casefold() == label.casefold(),
            lambda column: str(column.at + 1) == label,
        )
        for test in tests:
            if found := next(filter(test, self.columns), None):
                return found
        raise MarketError(f"{option}: {unknown('column', label, (c.label for c in self.columns))}")


def to_table(rows: list[Row], options: Options, report: Report) -> Table:
    rows = [row for row in rows if not all(map(_DASHES.fullmatch, row[1]))]
    if not rows:
        raise MarketError("File: it is empty.")
    doubt = None
    try:
        start, headed, vouched = find_start(rows, options)
    except Ambiguous as question:
        start, headed, vouched, doubt = header_row(rows), True, False, question
    if start:
        where = "header is" if headed else "data starts at"
        report.notes.append(f"The {where} row {rows[start][0]}; the rows above were left out.")
    heading, taken = read_headings(rows[start:], report) if headed else ([], 0)
    if not headed:
        report.notes.append(f"There are no headings: row {rows[start][0]} is data like the rest.")
    body = [row for row in rows[start + taken :] if not headed or row[1] != rows[start][1]]
    skipped = summary_rows(body) if options.skip is None else set(options.skip)
    if left := [str(number) for number, _ in body if number in skipped]:
        why = "" if options.skip is not None else ", as no agents"
        report.notes.append(f"Rows left out{why}: {', '.join(left[:20])}.")
    data = [row for row in body if row[0] not in skipped]
    if not data:
        raise MarketError(f"Row {rows[start][0]}: there are no rows under this header.")
    columns = _columns(heading, [cells for _, cells in data])
    shown = body[:_SHOWN] + [row for row in body[_SHOWN:] if row[0] in skipped][:2]
    report.excerpt = Excerpt(
        tuple(column.label for column in columns),
        {number: [_shown(column, cells) for column in columns] for number, cells in shown},
        rows[start][0] if headed else 0,
        tuple(map(int, left)),
        body[-1][0],
    )
    return Table(columns, [n for n, _ in data], rows[start][0] if headed else None, vouched, doubt)


def _shown(column: Column, cells: list[str]) -> str:
    cell = cells[column.at] if column.at < len(cells) else ""
    return "•••" if cell and column.private else cell[:80]


def _columns(heading: list[str], data: list[list[str]]) -> list[Column]:
    width = max(len(heading), *map(len, data))
    if width * len(data) > MAX_CELLS:
        raise MarketError(f"File: the table has more than {MAX_CELLS:,} cells, which is the limit.")
    columns, labels = [], set()
    for at, (text, *cells) in enumerate(zip_longest(heading, *data, fillvalue="")):
        label = text if text and text not in labels else f"{text} (column {at + 1})".strip()
        labels.add(label)
        if text or any(cells):
            columns.append(Column(at, text, label, cells, max(50, EVIDENCE // width)))
    return columns
