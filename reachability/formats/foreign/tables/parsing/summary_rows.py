"""Rows that sum a table up or comment on it, and are no agents."""

import re
from itertools import islice

from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.cells import Row
from reachability.formats.foreign.tables.parsing.column import labelled_number
from reachability.formats.foreign.tables.parsing.numbers import Block, Numbers, on_scale, statistic
from reachability.formats.foreign.thresholds import (
    CLOSING_ROWS,
    JUDGED,
    MOST_TOTALS,
    is_sentence,
    most,
)
from reachability.formats.options import Report
from reachability.model.errors import quote

_REMARK = re.compile(
    r"#|\*|(notes?|source|total|exported|generated|printed|end of|page \d)\b|.*: "
    r"|\(?\d+ (rows|records|responses)",
    re.I,
)
_SECTION = re.compile(r"# |(group|class|section|period|team|table|year|grade) \w{1,3}:?$", re.I)
_CHECKED_ROWS, _CHECKED_COLUMNS = 5_000, 12
_CHOOSE = "name the rows to leave out yourself (skip)."


def summary_rows(body: list[Row], report: Report) -> set[int]:
    """Their numbers. A word such as "Average" is a hint, and the row's figures decide."""
    why = _by_their_words(body)
    worded = {n: cells for n, cells in body if n not in why and _is_worded_as_total(cells)}
    rest = [row for row in body if row[0] not in why and row[0] not in worded]
    why |= _closing_rows(rest)
    others, certain = _figures([row for row in rest if row[0] not in why] if worded else []), set()
    for n, cells in worded.items():
        figures = _figures([(n, cells)])[0]
        could_be_agent = on_scale(figures, others)
        is_total = len(worded) <= MOST_TOTALS and statistic(figures, others, worded=True)
        if could_be_agent and not is_total:
            word = next(filter(headers.SUMMARY.match, cells))
            report.cautions.append(
                f"Row {n}, {quote(word)}, is not the total of the others, so it was kept. If it"
                f" is no agent or object, {_CHOOSE}"
            )
        else:
            why[n] = "a total"
            certain |= {n} if is_total and not could_be_agent else set()
    _tell(why, certain, report)
    return set(why)


def _tell(why: dict[int, str], certain: set[int], report: Report) -> None:
    for kind in dict.fromkeys(why.values()):
        first, *others = rows = [n for n in sorted(why) if why[n] == kind]
        more = f", with {len(others):,} more up to row {rows[-1]}" if others else ""
        text = f"Row {first} was left out{more}: it looks like {kind}."
        if certain.issuperset(rows):
            report.notes.append(text)
        else:
            report.cautions.append(f"{text} To keep it, {_CHOOSE}")


def _by_their_words(body: list[Row]) -> dict[int, str]:
    # If the agents are teams, many rows look like the title of a section.
    teams = any(len(cells) > 1 and _SECTION.match(cells[0]) for _, cells in body[:50])
    alone = [] if teams else [(n, cells[0]) for n, cells in body if len(cells) == 1]
    why = {n: "the title of a section" for n, cell in alone if _SECTION.match(cell)}
    why |= {n: "a trial run" for n, cells in body if "Survey Preview" in cells[:_CHECKED_COLUMNS]}
    return why | dict.fromkeys(_second_table(body), "a second table")


def _second_table(body: list[Row]) -> list[int]:
    """The rows from new headings onward, if an empty row stands before these."""
    gaps = [at for at in range(1, len(body)) if body[at][0] > body[at - 1][0] + 1]
    above = {cell for _, cells in body[: gaps[0] if gaps else 0][:JUDGED] for cell in cells}
    for at in gaps:
        cells = body[at][1]
        worded = headers.is_known(cells[0]) or headers.OBJECT.match(cells[0])
        if (worded or headers.edge_ends(cells)) and above.isdisjoint(filter(None, cells)):
            return [number for number, _ in body[at:]]
    return []


def _is_worded_as_total(cells: list[str]) -> bool:
    """Whether it has a word such as "Average", and only figures otherwise."""
    said = list(filter(None, cells[:_CHECKED_COLUMNS]))
    if len(said) < 2 or not any(map(headers.SUMMARY.match, (said[0], said[-1]))):
        return False
    return sum(not labelled_number(cell) and cell[0] != "#" for cell in said) == 1


def _closing_rows(rows: list[Row]) -> dict[int, str]:
    """Remarks at the end, and totals there under any name."""
    why, wide = {}, most(len(cells) > 1 for _, cells in rows)
    for at in reversed(range(max(1, len(rows) - CLOSING_ROWS), len(rows))):
        n, cells = rows[at]
        if wide and len(cells) == 1 and (_REMARK.match(cells[0]) or is_sentence(cells[0])):
            why[n] = "a remark"
        elif statistic(_figures([rows[at]])[0], _figures(rows[:at]), worded=False):
            why[n] = "a total"
        else:
            break
    return why


def _figures(rows: list[Row]) -> Block:
    """The numbers in the first rows and columns."""
    padded = ((cells + [""] * _CHECKED_COLUMNS)[:_CHECKED_COLUMNS] for _, cells in rows)
    return Numbers().block(islice(padded, _CHECKED_ROWS)).reshape(-1, _CHECKED_COLUMNS)
