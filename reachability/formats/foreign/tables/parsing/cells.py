"""Text to rows of cells, however a spreadsheet, a program or a person set them apart."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice

from reachability.formats.foreign.notation.lists import Lines
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.thresholds import JUDGED, SOME, TITLE_ROWS, most, share
from reachability.formats.options import Report
from reachability.formats.ranking import ARROWS
from reachability.model.errors import MarketError
from reachability.model.limits import MAX_AGENTS, MAX_CELLS, MAX_ROWS
from reachability.model.names import tidy

Row = tuple[int, list[str]]
"""A row's number in the file, and its cells. Headings that a reader supplies have the number 0."""

HEAD = 30
"""The header is among this many rows."""
_DELIMITERS = "\t;,|"
_NO_DELIMITER = "\x1f"
_SEP_LINE = re.compile(r'\s*"?sep=(.)"?[^\w\n]*\n', re.I)
_RULE = re.compile(
    r"^[ |+:]*[-=]{2,}[-=:+| ]*\|[-=:+| ]*$|^\+[-=+]+\+$|^\|[-: |]+\|$|^(\|:?---+:?){2}", re.M
)
QUOTED_HEADINGS = re.compile(r'"[^"\n]*"(?:([ ,;\t])"[^"\n]*")+\n"')
"""How R begins a table, by default with blanks between the cells."""
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_REMEMBERED = 100_000


class _Tidied(dict[str, str]):
    """Equal cells become one string, so that a large table costs little more than its pointers."""

    def __missing__(self, cell: str) -> str:
        text = tidy(cell)
        if "\n" in cell.strip():
            text = Lines(text)
            text.lines = list(filter(None, map(tidy, cell.split("\n"))))
        if len(self) < _REMEMBERED and len(cell) < 400:
            self[cell] = text
        return text


def gather(rows: Iterable[tuple[int, Iterable[str]]]) -> list[Row]:
    """The rows that hold anything, tidied, within the limits."""
    kept: list[Row] = []
    cells, tidied = 0, _Tidied()
    for number, raw in rows:
        row = list(map(tidied.__getitem__, raw))
        cells += len(row)
        while row and not row[-1]:
            row.pop()
        if cells > MAX_CELLS or (row and len(kept) > MAX_ROWS):
            raise MarketError(
                f"Row {number}: the table passes {MAX_ROWS:,} rows or {MAX_CELLS:,} cells, which "
                f"are the limits. A market file holds any market of up to {MAX_AGENTS:,} agents."
            )
        if row:
            kept.append((number, row))
    return kept


def lines_of(text: str) -> Iterator[str]:
    """One at a time, with their ends."""
    return (match[0] for match in _LINE.finditer(text))


def split_text(text: str, report: Report) -> list[Row]:
    quoted = QUOTED_HEADINGS.match(text)
    if declared := _SEP_LINE.match(text):
        text, delimiter = "\n" * declared[0].count("\n") + text[declared.end() :], declared[1]
    elif quoted and quoted[1] == " ":
        delimiter = " "
    elif _RULE.search(text[:200_000]) and "|" in text:
        return gather(_markdown(text))
    else:
        delimiter = max(_NO_DELIMITER + _DELIMITERS, key=lambda mark: _fit(text[:100_000], mark))
    if quoted and _lacks_its_corner(text, delimiter):
        text = f'""{delimiter}{text}'
        report.notes.append("The headings begin above the second column, as R writes them.")
    rows, lines = _parse(text, delimiter, strict=True), text.count("\n") + 1

    def watched() -> Iterator[Row]:
        for row in rows:
            report.progress("Reading the rows", row[0] / lines)
            yield row

    found = gather(watched())
    return (_aligned(text) or found) if delimiter == _NO_DELIMITER else found


def _lacks_its_corner(text: str, delimiter: str) -> bool:
    """R writes no heading above the names of the rows, so each row has one cell more."""
    rows = [row for _, row in islice(_parse(text, delimiter, strict=False), HEAD) if row]
    heading, *body = rows or [[]]
    if {*map(len, body)} != {len(heading) + 1} or not any(row[-1] for row in body):
        return False
    names, cells = [row[0] for row in body], {cell for row in body for cell in row[1:]}
    if names == [str(number + 1) for number in range(len(body))] or names == heading[: len(names)]:
        return True
    # Otherwise the first row may be a short list, or the lists may run on past their heading.
    over_names = headers.says(heading[0], headers.NAME, headers.IDENTIFIER)
    return not over_names and cells.union(names).isdisjoint(heading)


def _markdown(text: str) -> Iterator[Row]:
    for number, raw in enumerate(lines_of(text), 1):
        if not _RULE.match(line := raw.strip()):
            cells = re.split(r"(?<!\\)\|", line.removeprefix("|").removesuffix("|"))
            plain = (re.sub(r"^(\*\*|`)(.+)\1$", r"\2", cell.strip()) for cell in cells)
            yield number, [cell.replace("\\|", "|") for cell in plain]


def _aligned(text: str) -> list[Row] | None:
    """Columns set apart by blanks alone, if no name can have been cut in two."""
    for gap in (r"\s{2,}", r"\s+"):
        lines = enumerate(map(str.strip, lines_of(text)), 1)
        rows = gather((n, re.split(gap, line)) for n, line in lines if not line.startswith("#"))
        if rows and not most(len(row) == 1 for _, row in rows):
            return rows if gap != r"\s+" or _are_single_words(text, rows) else None
    return None


def _are_single_words(text: str, rows: list[Row]) -> bool:
    uses = Counter(cell for _, row in rows for cell in row[1:])
    even = len({len(row) for _, row in rows}) == 1
    recur = all(uses[row[1]] > 1 for _, row in rows if row[1:])
    return (even or recur) and not any(arrow in text for arrow in ARROWS)


def _parse(text: str, delimiter: str, strict: bool) -> Iterator[Row]:
    # A blank after a closing quote is harmless, but the strict reader would refuse it.
    if '" ' in text or '"\xa0' in text:
        text = re.sub(rf'(?<=[^"]")[ \xa0]+(?={re.escape(delimiter)}|\n|\Z)', "", text)
    number = 0
    try:
        # Pasted cells come unquoted, so between tabs a quote may be part of a name.
        exact = strict and delimiter != "\t"
        reader = csv.reader(
            lines_of(text), delimiter=delimiter, skipinitialspace=delimiter != " ", strict=exact
        )
        for number, row in enumerate(reader, 1):
            yield number, row
    except (csv.Error, ValueError, TypeError) as error:
        if strict:
            too_long = f"a cell passes {csv.field_size_limit():,} characters"
            cause = too_long if "limit" in str(error) else "its quotes do not pair up"
            raise MarketError(f"Row {number + 1}: {cause}.") from None


def _fit(sample: str, delimiter: str) -> tuple[bool, bool, int, int]:
    """How well a delimiter explains the text: known headings, whole cells, rows that fit."""
    rows = gather(islice(_parse(sample, delimiter, strict=False), JUDGED))
    if not rows:
        return False, False, 0, 0
    start = header_row(rows)
    heading = rows[start][1]
    known = sum(map(headers.is_known, heading[:HEAD]))
    if len(heading) == 1:
        alone = delimiter == _NO_DELIMITER
        return alone and bool(headers.RANKING.match(heading[0])), alone, 0, 0
    fitting = sum(1 < len(row) <= len(heading) for _, row in rows[start:])
    # Cut at semicolons, "Ann,lamp;desk" leaves an object stuck to the name.
    others = {cell for _, row in rows for cell in row[1:]}
    tails = [re.split(f"[{_DELIMITERS}]", row[0])[1:] for _, row in rows]
    # If all agree on that object, no other cell has it. "Lee, J." has a blank after its comma.
    agreed = len(tails) > 1 and all(tail and tail == tails[0] for tail in tails)
    if agreed and not tails[0][-1].startswith(" "):
        others.add(tails[0][-1])
    stuck = share(tail and tail[-1].strip() in others for tail in tails)
    return known > 0, stuck <= SOME, fitting, known


def header_row(rows: list[Row]) -> int:
    """Titles and remarks above a table are narrower than it, and lack the usual headings."""
    head = [row for _, row in rows[:HEAD]]
    filled = [sum(map(bool, row)) for row in head]
    widest, usual = max(filled), sorted(map(len, head))[len(head) // 2]
    headings = set(filter(headers.is_known, {cell for row in head for cell in row[:HEAD]}))
    known = [len(headings.intersection(row[:HEAD])) for row in head]
    wide = next(
        at
        for at, row in enumerate(head)
        if filled[at] == widest or (filled[at] >= 2 and len(row) >= usual)
    )
    named = [at for at in range(wide + 1) if known[at] and filled[at] >= min(2, widest)]
    if named:
        return max(named, key=lambda at: (known[at], at))
    if known[wide] or headers.split_question(head[wide][-1])[0]:
        return wide
    return next(
        (at for at in range(wide, min(wide + TITLE_ROWS, len(head))) if _heads(head, at)), wide
    )


def _heads(head: list[list[str]], at: int) -> bool:
    """Whether a row has two usual headings. One stands once: a repeated "1st choice" is data."""
    uses = Counter(cell for row in head for cell in set(row[:HEAD]))
    once = {cell for cell in head[at][:HEAD] if uses[cell] == 1}
    known = set(filter(headers.is_known, once))
    others = {cell for cell in once if headers.says(cell, headers.OBJECT, headers.POSITION)}
    return bool(known) and len(known | others) > 1
