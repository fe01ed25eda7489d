"""Rows that sum a table up or comment on it, and are no agents."""

import re

from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.cells import Row
from reachability.formats.foreign.tables.parsing.column import labelled_number

_REMARK = re.compile(
    r"#|\*|(notes?|source|total|exported|generated|printed|end of|page \d)\b|.*: |(\S+ ){5}"
    r"|\(?\d+ (rows|records|responses)",
    re.I,
)
_SECTION = re.compile(r"# |(group|class|section|period|team|table|year|grade) \w{1,3}:?$", re.I)
_LAST = 5
_CHECKED = 12


def summary_rows(body: list[Row]) -> set[int]:
    """Their numbers. A word such as "Average" marks one anywhere, and its figures do at the end."""
    found = {number for number, cells in body if _says_so(cells)}
    # If the agents are teams, many rows look like that.
    teams = any(len(cells) > 1 and _SECTION.match(cells[0]) for _, cells in body[:50])
    found -= {number for number, cells in body if teams and len(cells) == 1}
    found |= _second_table(body)
    rest = [row for row in body if row[0] not in found]
    wide = sum(len(cells) > 1 for _, cells in rest) > len(rest) / 2
    for _ in range(min(_LAST, len(rest) - 1)):
        number, cells = rest.pop()
        remark = wide and len(cells) == 1 and _REMARK.match(cells[0])
        if not remark and not _adds_up(cells, [cells for _, cells in rest]):
            break
        found.add(number)
    return found


def _second_table(body: list[Row]) -> set[int]:
    """The rows from new headings onward, if an empty row stands before these."""
    gaps = [at for at in range(1, len(body)) if body[at][0] > body[at - 1][0] + 1]
    above = {cell for _, cells in body[: gaps[0] if gaps else 0][:200] for cell in cells}
    for at in gaps:
        cells = body[at][1]
        worded = headers.is_known(cells[0]) or headers.OBJECT.match(cells[0])
        if (worded or headers.edge_ends(cells)) and above.isdisjoint(filter(None, cells)):
            return {number for number, _ in body[at:]}
    return set()


def _says_so(cells: list[str]) -> bool:
    if len(cells) == 1:
        return bool(_SECTION.match(cells[0]))
    if "Survey Preview" in cells[:_CHECKED]:
        return True
    said = [cell for cell in cells[:_CHECKED] if cell]
    if not said or not headers.SUMMARY.match(said[0]):
        return False
    return all(labelled_number(cell) or cell.startswith("#") for cell in said[1:])


def _adds_up(cells: list[str], above: list[list[str]]) -> bool:
    """Whether every number in the row is its column's sum, or every one its column's mean."""
    last = {at: n[0] for at, cell in enumerate(cells[:_CHECKED]) if (n := labelled_number(cell))}
    if len(last) < 2 or not 3 <= len(above) <= 5_000:
        return False
    sums = means = whole = True
    for at, figure in last.items():
        column = [n[0] for row in above if row[at:] and (n := labelled_number(row[at]))]
        sums &= abs(sum(column) - figure) < 0.011 and sum(map(bool, column)) > 1
        means &= bool(column) and abs(sum(column) / len(column) - figure) < 0.051
        whole &= not any(number % 1 for number in column)
        if not sums and not means:
            return False
    return (sums and len(last) > 2) or (means and whole and any(n % 1 for n in last.values()))
