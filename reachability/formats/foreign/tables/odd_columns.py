"""The columns of numbers that may not belong to a grid, such as ages, totals and identifiers."""

from collections.abc import Iterator
from statistics import median

import numpy as np

from reachability.formats.foreign.tables.parsing import headers, numbers
from reachability.formats.foreign.tables.parsing.column import Column, Group
from reachability.formats.foreign.tables.parsing.numbers import first_numbers
from reachability.formats.foreign.tables.reading import Reading
from reachability.formats.foreign.thresholds import HALF, LARGEST_SCALE, most
from reachability.formats.options import Layout, some
from reachability.model.errors import quote

NO_OBJECT = headers.PERSONAL, headers.BACKGROUND, headers.SUMMARY


def leave_out(grid: Reading) -> None:
    """An age, a total or an identifier may stand among the objects. The numbers decide."""
    totals = _totals(grid.preferences)
    columns = [c for c in grid.preferences if c not in totals and not _is_unused_field(c)]
    grid.preferences = columns
    if len(columns) < 2 or numbers.are_rankings(first_numbers(columns)):
        return
    grid.preferences = plain = [column for column in columns if not column.headed(*NO_OBJECT)]
    if len(plain) < 2 or numbers.are_rankings(first_numbers(plain)):
        return
    budgets = numbers.are_budgets(first_numbers(plain))
    if not budgets and numbers.are_budgets(first_numbers(columns)):
        grid.preferences = columns
        return
    grid.preferences = [
        c for c in columns if not c.headed(*NO_OBJECT) or _is_rated(c, plain, grid.holds)
    ]
    if not budgets:
        _question_odd_columns(grid)


def _is_unused_field(column: Column) -> bool:
    """Form programs export "Score", "Total points" and "Quiz feedback" even if blank or 0."""
    of_a_quiz = column.heading == "Score" or column.headed(headers.PERSONAL, headers.SUMMARY)
    return of_a_quiz and column.words <= {"0", "0 / 0"}


def _totals(columns: Group) -> Group:
    """A total is headed so, or has the largest numbers. In rankings, a 3 is 1 + 2 by chance."""
    suspects = [column for column in columns if column.headed(headers.SUMMARY)]
    plain = [column for column in columns if not column.headed(*NO_OBJECT)]
    if plain and not numbers.are_rankings(first_numbers(plain)):
        suspects.append(max(plain, key=lambda column: column.extremes[1]))
    return [column for column in suspects if _is_total(column, columns)]


def _is_total(column: Column, columns: Group) -> bool:
    """Whether it sums up all the other columns, or those that are headed like objects."""
    others = [other for other in columns if other is not column]
    plain = [other for other in others if not other.headed(*NO_OBJECT)]
    blocks = (first_numbers(parts).T for parts in (others, plain) if parts)
    found = (numbers.statistic(column.numbers, b, column.headed(headers.SUMMARY)) for b in blocks)
    return not {"sum", "mean"}.isdisjoint(found)


def _is_rated(column: Column, others: Group, holds: Column | None) -> bool:
    """Whether "phone" or "class" has numbers like the other objects: in range, and as varied."""
    if holds and column.heading.casefold() not in holds.words:
        return False
    varied = [other for other in others if len(other.sample) > 1] or others
    spread, *spreads = (top - floor for floor, top in (c.extremes for c in (column, *varied)))
    in_range = numbers.on_scale(column.numbers, first_numbers(others))
    return in_range and not column.headed(headers.PERSONAL) and spread >= HALF * median(spreads)


def _question_odd_columns(grid: Reading) -> None:
    """Under any heading, a column may spoil rankings, or lie far above a scale of ratings."""
    columns = grid.preferences
    small = [column for column in columns if column.extremes[1] <= len(columns)]
    rated = most(column.extremes[1] <= LARGEST_SCALE for column in columns)
    odd = [c for c in columns if rated and LARGEST_SCALE < c.extremes[0] < np.inf]
    plain = [column for column in small if not column.headed(*NO_OBJECT)]
    for rest in (small, plain, columns[1:], columns[:-1], small[1:], small[:-1]):
        enough = len(grid.table.numbers) > 2 < len(rest) >= HALF * len(columns)
        if enough and numbers.are_rankings(first_numbers(rest)):
            odd = [column for column in columns if column not in rest]
            if all(c.extremes[0] > len(columns) or c.headed(*NO_OBJECT) for c in odd):
                grid.preferences, odd = rest, []
            break
    if odd:
        doubt = "its numbers are unlike the others, so it may be no object."
        grid.ask_about(odd[0], doubt, "it is an object")


def warnings(grid: Reading) -> Iterator[str]:
    """Of the columns that were left out though they may belong, or kept though they may not."""
    what = "an agent" if grid.layout is Layout.ROWS else "an object"
    yield from _left_out(grid, what)
    yield from _kept_in_doubt(grid, what)
    if grid.layout is Layout.GRID:
        yield from _numbered(grid)


def _left_out(grid: Reading, what: str) -> Iterator[str]:
    """Any column of numbers could be one of the grid, unless both heading and numbers deny it."""
    columns, block = grid.preferences, first_numbers(grid.preferences)
    keep = f"If it is {what}, make it one of the columns of preferences (columns)."
    for column in (column for column in grid.unused if column.numeric):
        total = column.headed(headers.SUMMARY) and _is_total(column, columns)
        personal = column.headed(headers.PERSONAL) and not numbers.on_scale(column.numbers, block)
        if not total and not personal and (column.at or not column.is_bookkeeping):
            yield f"Column {quote(column.label)} was left out. {keep}"
    objects = {column.heading.casefold() for column in columns}
    for taken, role in ((grid.names, "the names"), (grid.holds, "what the agents hold")):
        if taken and taken.at and taken.words - objects and numbers.on_scale(taken.numbers, block):
            yield f"Column {quote(taken.label)} was read as {role}. {keep}"


def _kept_in_doubt(grid: Reading, what: str) -> Iterator[str]:
    """Warnings of the columns whose heading or numbers suggest another role."""
    columns, drop = grid.preferences, "If it is none, leave it out (ignore)."
    counts = not grid.names and not numbers.are_preferences(first_numbers(columns))
    headings = {column.heading.casefold() for column in columns}
    naming = [c for c in columns if c.sample and c.words <= headings and not c.heading.isdigit()]
    asking = [column for column in columns if "?" in column.heading]
    reasons = {
        "since its numbers are like the others": [c for c in columns if c.headed(*NO_OBJECT)],
        "though it counts the rows": [c for c in columns[:1] if counts and c.counts_rows],
        "though its cells are the headings of other columns": naming,
        "though its heading is a question": asking if len(asking) < len(columns) else [],
        "though it is far above the others": _far_above(columns),
    }
    for reason, odd in reasons.items():
        if odd:
            yield f"Column {some([c.label for c in odd])} was read as {what}, {reason}. {drop}"


def _far_above(columns: Group) -> Group:
    """Those that are many times the usual, or wholly above the scale of all the others."""
    bar = LARGEST_SCALE * max(1, median(column.extremes[1] for column in columns))
    *lower, top = sorted(columns, key=lambda column: column.extremes[1])
    if len(top.sample) > 2 and lower and not numbers.on_scale(top.numbers, first_numbers(lower)):
        bar = min(bar, lower[-1].extremes[1])
    return [column for column in columns if bar < column.extremes[0] < np.inf]


def _numbered(grid: Reading) -> Iterator[str]:
    """Names or headings that are numbers look like the rest of a grid."""
    if not grid.names and not grid.is_plain and grid.options.names is None:
        yield (
            "No column names the agents, so they were numbered. If one of the columns of numbers"
            " does, give it that role (names)."
        )
    if grid.table.header is None and grid.options.header is None:
        yield (
            "The table seems to have no headings, so its columns were numbered. If it has, give"
            " the number of their row (header)."
        )
