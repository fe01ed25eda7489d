"""Gives the rows their roles: titles, headings, data, and what is none of these."""

import re
from dataclasses import dataclass
from itertools import zip_longest

from reachability.formats.foreign.notation.entries import BOX
from reachability.formats.foreign.tables.parsing import header_rows
from reachability.formats.foreign.tables.parsing.cells import Row
from reachability.formats.foreign.tables.parsing.column import Column
from reachability.formats.foreign.tables.parsing.summary_rows import summary_rows
from reachability.formats.options import RETYPE, Ambiguous, Excerpt, Options, Report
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
        exact = [column for column in self.columns if column.label == label]
        loose = [column for column in self.columns if column.label.casefold() == label.casefold()]
        if found := exact or loose or [c for c in self.columns if str(c.at + 1) == label]:
            return found[0]
        raise MarketError(f"{option}: {unknown('column', label, (c.label for c in self.columns))}")


def to_table(rows: list[Row], options: Options, report: Report) -> Table:
    rows = [row for row in rows if not all(map(_DASHES.fullmatch, row[1]))]
    if not rows:
        raise MarketError("File: it is empty.")
    start = header_rows.find_start(rows, options, report)
    number, first = rows[start.at]
    heading, taken = (
        header_rows.read_headings(rows[start.at :], report) if start.headed else ([], 0)
    )
    body = [row for row in rows[start.at + taken :] if not start.headed or row[1] != first]
    skipped = summary_rows(body, report) if options.skip is None else set(options.skip)
    if not (data := [row for row in body if row[0] not in skipped]):
        raise MarketError(
            f"Row {number}: there are no rows under this header. If it is no header, at least two"
            f" lines are needed. {RETYPE}"
        )
    columns = _columns([text.removeprefix(BOX) for text in heading], [cells for _, cells in data])
    header = number if start.headed else None
    report.excerpt = _excerpt(columns, body, header or 0, skipped)
    return Table(columns, [n for n, _ in data], header, start.vouched, start.doubt)


def _excerpt(columns: list[Column], body: list[Row], header: int, skipped: set[int]) -> Excerpt:
    shown = body[:_SHOWN] + [row for row in body[_SHOWN:] if row[0] in skipped][:2]
    return Excerpt(
        tuple(column.label for column in columns),
        {number: [_shown(column, cells) for column in columns] for number, cells in shown},
        header,
        tuple(number for number, _ in body if number in skipped),
        body[-1][0],
    )


def _shown(column: Column, cells: list[str]) -> str:
    cell = cells[column.at] if column.at < len(cells) else ""
    return "•••" if cell and column.private else cell[:80]


def _columns(heading: list[str], data: list[list[str]]) -> list[Column]:
    width = max(len(heading), *map(len, data))
    if width * len(data) > MAX_CELLS:
        raise MarketError(f"File: the table has more than {MAX_CELLS:,} cells, which is the limit.")
    columns, labels, depth = [], set(), min(5_000, max(50, header_rows.EVIDENCE // width))
    for at, (text, *cells) in enumerate(zip_longest(heading, *data, fillvalue="")):
        label = text if text and text not in labels else f"{text} (column {at + 1})".strip()
        labels.add(label)
        if text or any(cells):
            columns.append(Column(at, text, label, cells, depth))
    return columns
