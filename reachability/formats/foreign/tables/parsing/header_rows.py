"""Which rows of a table are its headings, if any are."""

import re
from collections import Counter
from itertools import zip_longest

from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.cells import HEAD, Row, header_row
from reachability.formats.foreign.tables.parsing.column import (
    is_placeholder,
    is_private,
    labelled_number,
)
from reachability.formats.options import Ambiguous, Options, Report
from reachability.model.errors import MarketError, quote

EVIDENCE = 100_000
"""About this many cells are looked at to judge a table."""
_SIGNS = re.compile(r"""\s*[>≻;,=|\[\]'"]\s*""")
_SUBHEADINGS = ("response", "open-ended response")


def header_doubt(number: int, cell: str) -> Ambiguous:
    return Ambiguous(
        f"Row {number}: it starts with {quote(cell)}, and may be headings or data.",
        "header",
        {str(number): f"row {number} holds the headings", "0": "there are no headings"},
    )


def find_start(rows: list[Row], options: Options) -> tuple[int, bool, bool]:
    """Where the table starts, whether with headings, and whether that is certain."""
    if rows[0][0] == 0:
        return 0, True, True
    if options.header:
        if (at := next((i for i, r in enumerate(rows) if r[0] == options.header), None)) is None:
            raise MarketError(f"Header: row {options.header} is empty, or past the end.")
        return at, True, True
    start = header_row(rows)
    below = [cells for _, cells in rows[start + 1 : start + 2 + EVIDENCE // len(rows[start][1])]]
    is_data = True if options.header == 0 else _is_data(rows[start], below)
    if not is_data:
        return start, True, is_data is False
    while start and len(rows[start - 1][1]) > 1 and rows[start - 1][1][1] in _pool(below):
        start -= 1
    return start, False, True


def _pool(rows: list[list[str]]) -> set[str]:
    return {cell for row in rows for cell in row[len(row) > 1 :] if cell}


def _is_data(row: Row, below: list[list[str]]) -> bool | None:
    """Whether a row is like those below it, or None if nothing shows either."""
    number, cells = row[0], row[1][: 2 * HEAD]
    pool = {cell.casefold() for cell in _pool(below)}
    if headers.edge_ends(cells) or any(
        headers.is_known(cell) and (cell.casefold() not in pool or at == 0)
        for at, cell in enumerate(cells)
    ):
        return False
    under = [[r[at] for r in below[:HEAD] if r[at:] and r[at]] for at in range(len(cells))]
    numbers = []
    for cell, column in zip(cells, under, strict=True):
        if cell and not is_placeholder(cell) and column:
            for kind in (labelled_number, is_private):
                if sum(bool(kind(other)) for other in column) > len(column) * 0.7:
                    if not kind(cell):
                        return False
                    numbers.append(cell)
    if any(map(is_private, cells)):
        return True
    corner = headers.OBJECT.match(cells[0]) or headers.POSITION.match(cells[0])
    if not cells[0] or (corner and cells[0].casefold() not in pool):
        return False
    if len(numbers) > 1 and len(numbers) >= len(cells) - 1:
        counting = [str(at) for at in range(len(cells))]
        if cells[1:] in (counting[1:], counting[:-1]) and not labelled_number(cells[0]):
            raise header_doubt(number, cells[0])
        return True
    if len(cells) == 2 and not pool.isdisjoint(map(str.casefold, cells)):
        return True
    if len(cells) <= 3 and any(cell in row[:2] for row in below for cell in cells[:2]):
        return True
    pieces = {piece for cell in list(pool)[:500] for piece in _pieces(cell)}
    for cell in map(str.casefold, cells[len(cells) > 1 :]):
        own = _pieces(cell)
        if cell in pool or (len(own) > 1 and sum(piece in pieces for piece in own) > len(own) / 2):
            return True
    stems = Counter(headers.stem(cell) for cell in cells if headers.position(cell) is not None)
    alike = any(stem == headers.stem(cell) for stem in stems for c in under for cell in c[:3])
    return False if max(stems.values(), default=0) > 1 and not alike else None


def _pieces(cell: str) -> list[str]:
    return [
        piece for piece in (_SIGNS.split(cell) if _SIGNS.search(cell) else cell.split()) if piece
    ]


def read_headings(rows: list[Row], report: Report) -> tuple[list[str], int]:
    """The headings, and the rows that they take. Survey tools write up to three."""
    first, second, third = ([cells for _, cells in rows[:3]] + [[], []])[:3]
    marked = [bool(cells) and cells[0].startswith('{"ImportId"') for cells in (second, third)]
    if marked[0]:
        return first, 2
    pairs = list(zip_longest(first, second, fillvalue=""))
    echoes = sum(
        bool(top) and (headers.stem(top).replace(" ", "") == headers.stem(low).replace(" ", ""))
        for top, low in pairs[:HEAD]
        if headers.is_known(top) and not headers.is_choice(top)
    )
    coded = [low for top, low in pairs if re.fullmatch(r"Q\d+(_\d+)+", top)]
    if marked[1] or echoes > 1 or (coded and all(" - " in low for low in coded)):
        report.notes.append(f"The headings are the questions in row {rows[1][0]}.")
        return [low or top for top, low in pairs], 2 + marked[1]
    spanned = [at for at, (top, low) in enumerate(pairs) if at and low and not top]
    # Under a question that spans several columns, a second row names their parts.
    said = {cell for _, cells in rows[2 : 2 + HEAD] for cell in cells}
    parts = bool(spanned) and not second[0] and all(second[at] not in said for at in spanned)
    if not parts and not any(cell.casefold() == _SUBHEADINGS[1] for cell in second):
        return first, 1
    merged, question = [], ""
    for top, low in pairs:
        question = top or question
        whole = not low or low.casefold() in _SUBHEADINGS or headers.NAME.match(low)
        merged.append((top or low) if whole else f"{question} [{low}]")
    report.notes.append(f"The headings take rows {rows[0][0]} and {rows[1][0]}.")
    return merged, 2
