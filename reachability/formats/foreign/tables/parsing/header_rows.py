"""Which rows of a table are its headings, if any are."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice, zip_longest
from typing import NamedTuple

from reachability.formats.foreign.notation.entries import is_placeholder
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.cells import HEAD, Row, header_row
from reachability.formats.foreign.tables.parsing.column import folded, is_private, labelled_number
from reachability.formats.foreign.thresholds import WIDEST_EDGE, most, nearly_all
from reachability.formats.options import Ambiguous, Options, Report
from reachability.model.errors import MarketError, quote

EVIDENCE = 100_000
"""About this many cells are looked at to judge a table."""
_RANKED = re.compile(r"[^>≻(?:]+(?:[>≻][^>≻(?:]+)+")
_SUBHEADINGS = ("response", "open-ended response")


class Start(NamedTuple):
    """Where a table starts. `Table` explains the last two."""

    at: int
    headed: bool
    vouched: bool = True
    doubt: Ambiguous | None = None


def header_doubt(number: int, cell: str) -> Ambiguous:
    return Ambiguous(
        f"Row {number}: it starts with {quote(cell)}, and may be headings or data.",
        "header",
        {str(number): f"row {number} holds the headings", "0": "there are no headings"},
    )


def find_start(rows: list[Row], options: Options, report: Report) -> Start:
    numbers = [number for number, _ in rows]
    if numbers[0] == 0:
        return Start(0, True)
    if options.header and options.header not in numbers:
        raise MarketError(f"Header: row {options.header} is empty, or past the end.")
    start = Start(numbers.index(options.header), True) if options.header else _guess(rows, options)
    number = numbers[start.at]
    if not start.headed:
        report.notes.append(f"There are no headings: row {number} is data like the rest.")
    if start.at:
        where = "header is" if start.headed else "data starts at"
        report.notes.append(f"The {where} row {number}; the rows above were left out.")
    if not options.header:
        report.cautions += _agents_lost(rows, start)
    return start


def _agents_lost(rows: list[Row], start: Start) -> Iterator[str]:
    """Warnings of rows that were taken for titles or headings, and may be agents."""
    number, first = rows[start.at]
    below = _pool([cells for _, cells in rows[start.at + 1 :][:HEAD]])
    above = [n for n, cells in rows[: start.at] if most(folded(c) in below for c in cells[1:])]
    keep = "If it is an agent's, say that there is no row of headings (header=0)."
    if above:
        yield f"Row {above[0]} stands above {quote(first[0])} and was left out. {keep}"
    elif start.at and not start.headed and len(rows[start.at - 1][1]) > 1:
        title = rows[start.at - 1][0]
        yield f"Row {title} was left out as a title. If it is an agent's, move it below the others."
    if start.headed and not start.vouched and any(map(_RANKED.fullmatch, first)):
        yield f"Row {number} was read as headings, though it has a ranking. {keep}"


def _guess(rows: list[Row], options: Options) -> Start:
    at = header_row(rows)
    number, cells = rows[at][0], rows[at][1][: 2 * HEAD]
    below = [row for _, row in rows[at + 1 : at + 2 + EVIDENCE // len(rows[at][1])]]
    under = [[row[i] for row in below[:HEAD] if row[i:] and row[i]] for i in range(len(cells))]
    pool = _pool(below)
    if options.header is None:
        if _has_headings(cells, pool) or _breaks_a_column(cells, under):
            return Start(at, True)
        if _counts_the_columns(cells, under):
            return Start(at, True, False, header_doubt(number, cells[0]))
        if not _is_like_the_rest(cells, below, under, pool):
            return Start(at, True, _is_a_series(cells, under))
    while at and not pool.isdisjoint(map(folded, rows[at - 1][1][1:2])):
        at -= 1
    return Start(at, False)


def _pool(rows: list[list[str]]) -> set[str]:
    """The words in these rows, without any names that they begin with."""
    return set(map(folded, {cell for row in rows for cell in row[len(row) > 1 :] if cell}))


def _has_headings(cells: list[str], pool: set[str]) -> bool:
    """Whether it has a usual heading that is no object further down, or an empty corner."""
    new = [cell for cell in cells if cell.casefold() not in pool]
    usual = any(map(headers.is_known, [cells[0], *new])) or {"1st", "2nd"} <= set(new)
    if usual or headers.edge_ends(cells):
        return True
    corner = not cells[0] or headers.says(cells[0], headers.OBJECT, headers.POSITION)
    return corner and cells[0] in new and not any(map(is_private, cells))


def _breaks_a_column(cells: list[str], under: list[list[str]]) -> bool:
    """Whether it has a word above numbers, times or addresses."""
    return any(
        nearly_all(map(kind, column)) and not kind(cell)
        for cell, column in zip(cells, under, strict=True)
        if cell and not is_placeholder(cell)
        for kind in (labelled_number, is_private)
    )


def _counts_the_columns(cells: list[str], under: list[list[str]]) -> bool:
    """Whether it is a word and 1, 2, 3, or identifiers, above numbers. It may be data as well."""
    counting = [str(at) for at in range(len(cells))]
    longest = max((len(cell) for column in under[1:] for cell in column), default=0)
    identifiers = all(cell.isdigit() and len(cell) > longest + 1 for cell in cells[1:])
    counts = len(cells) > 2 and (identifiers or cells[1:] in (counting[1:], counting[:-1]))
    numbers = all(most(map(labelled_number, column)) for column in under[1:] if column)
    return counts and numbers and not labelled_number(cells[0])


def _is_like_the_rest(
    cells: list[str], below: list[list[str]], under: list[list[str]], pool: set[str]
) -> bool:
    """Whether it has what the rows below have: times, numbers, the ends of edges, or objects."""
    pairs = zip(cells, under, strict=True)
    numbers = sum(bool(labelled_number(c)) and most(map(labelled_number, u)) for c, u in pairs)
    if any(map(is_private, cells)) or numbers >= max(2, len(cells) - 1):
        return True
    if len(cells) <= WIDEST_EDGE and any(cell in row[:2] for row in below for cell in cells[:2]):
        return True
    words = {word for cell in [*islice(pool, 500), *under[0]] for word in _words(cell)}
    objects = map(folded, cells[len(cells) > 2 :])
    return not pool.isdisjoint(objects) or any(_is_list_of(cell, words) for cell in cells)


def _words(cell: str) -> list[str]:
    return re.findall(r"\w+", cell.casefold())


def _is_list_of(cell: str, words: set[str]) -> bool:
    known = [word in words for word in _words(cell)]
    return len(known) > 1 and (any(known) if ">" in cell or "≻" in cell else most(known))


def _is_a_series(cells: list[str], under: list[list[str]]) -> bool:
    """Whether its cells differ only in a number, and those below are worded otherwise."""
    stems = Counter(headers.stem(cell) for cell in cells if headers.position(cell) is not None)
    alike = any(headers.stem(cell) in stems for column in under for cell in column[:3])
    return max(stems.values(), default=0) > 1 and not alike


def read_headings(rows: list[Row], report: Report) -> tuple[list[str], int]:
    """The headings, and the rows that they take. Survey tools write up to three."""
    first, second, third = ([cells for _, cells in rows[:3]] + [[], []])[:3]
    marked = [bool(cells) and cells[0].startswith('{"ImportId"') for cells in (second, third)]
    if marked[0]:
        return first, 2
    pairs = list(zip_longest(first, second, fillvalue=""))
    if marked[1] or _spells_out_codes(pairs):
        report.notes.append(f"The headings are the questions in row {rows[1][0]}.")
        return [low or top for top, low in pairs], 2 + marked[1]
    if not _names_parts(pairs, rows[2 : 2 + HEAD]):
        return first, 1
    merged, question = [], ""
    for top, low in pairs:
        question = top or question
        whole = not low or low.casefold() in _SUBHEADINGS or headers.NAME.match(low)
        merged.append((top or low) if whole else f"{question} [{low}]")
    report.notes.append(f"The headings take rows {rows[0][0]} and {rows[1][0]}.")
    return merged, 2


def _spells_out_codes(pairs: list[tuple[str, str]]) -> bool:
    """Whether the second row has "Start Date" under "StartDate", or a question under "Q2_1"."""
    echoes = sum(
        headers.stem(top).replace(" ", "") == headers.stem(low).replace(" ", "")
        for top, low in pairs[:HEAD]
        if headers.is_known(top) and not headers.is_choice(top)
    )
    coded = [low for top, low in pairs if re.fullmatch(r"Q\d+(_\d+)+", top)]
    return echoes > 1 or (bool(coded) and all(" - " in low for low in coded))


def _names_parts(pairs: list[tuple[str, str]], below: list[Row]) -> bool:
    """Whether the second row names the parts of a question that spans several columns."""
    spanned = {low for top, low in pairs[1:] if low and not top}
    new = spanned.isdisjoint(cell for _, cells in below for cell in cells)
    marked = any(low.casefold() == _SUBHEADINGS[1] for _, low in pairs)
    return marked or (bool(spanned) and not pairs[0][1] and new)
