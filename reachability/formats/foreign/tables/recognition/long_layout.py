"""The proposal for a table with a row per agent and object."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.column import Column, rows_of
from reachability.formats.foreign.tables.parsing.numbers import Numbers
from reachability.formats.foreign.tables.recognition.proposal import Proposal
from reachability.formats.foreign.tables.recognition.word_layouts import holds_lists
from reachability.formats.options import Ambiguous, Layout

_REPEATED = 1.4


def long_table(names: Column | None, columns: Sequence[Column], forced: bool) -> Proposal | None:
    """Agents and objects that both recur, but never as the same pair."""
    if names and names.cells[0] and not all(names.cells):
        # A name may stand only in the first of its rows, if ranks start again there.
        cells = [names.cells[0]]
        for cell in names.cells[1:]:
            cells.append(cell or cells[-1])
        filled = replace(names, cells=cells)
        if forced or any(c.numeric and ranked_within(filled, c) for c in columns[:5]):
            names = filled
    if not forced and (
        (names and not _recurs(names)) or sum(headers.is_choice(c.heading) for c in columns) > 1
    ):
        return None
    words = [c for c in columns if c.sample and (not c.numeric or headers.OBJECT.match(c.heading))]
    figures = [column for column in columns if column.numeric and column not in words]
    if forced and len(words) + bool(names) < 2:
        words, figures = [*columns[: 2 - bool(names)]], [*columns[2 - bool(names) :]]
    figures = [c for c in figures if not (c.counts_rows and len(c.sample) > 3)]
    if len(words) > 6 or len(figures) > 4 or any(map(holds_lists, words)):
        return None
    if names is None:
        if len(words) != 2 or not (forced or any(map(_recurs, words))) or not _unique(*words):
            return None
        if words[0].share_in(words[1].words) > 0.3 and not forced:
            return None
        if not (names := _who(words, figures, forced)):
            return None
    things = [column for column in words if column is not names and _unique(names, column)]
    things.sort(key=lambda column: not headers.OBJECT.match(column.heading))
    varying = [column for column in figures if not _constant_within(names, column)]
    hinted = [c for c in varying if headers.RANKS.search(c.heading) or ranked_within(names, c)]
    numbers = hinted[:1] or [c for c in varying if headers.SCORES.search(c.heading)] or varying
    if not things or (len(numbers) > 1 and not headers.OBJECT.match(things[0].heading)):
        return None
    if (
        not numbers
        and not forced
        and len(words) > 1 + (names in words)
        and not headers.OBJECT.match(things[0].heading)
    ):
        return None
    if len(numbers) > 1:
        doubt = "Header: several columns of numbers could give the preferences."
        ways = {column.label: f"leave out {column.label}" for column in numbers}
        raise Ambiguous(doubt, "ignore", ways)
    return Proposal(Layout.LONG, [things[0], *numbers], names=names)


def _who(words: Sequence[Column], figures: Sequence[Column], forced: bool) -> Column | None:
    """Which of two columns names the agents, if no heading says so."""
    if min(len(column.words) for column in words) < 2 and not forced:
        return None
    beside = [c for c in words if any(headers.OBJECT.match(o.heading) for o in words if o is not c)]
    ranking = [c for c in words if any(ranked_within(c, figure) for figure in figures)]
    for passed in (list(filter(_recurs, beside)), list(filter(_recurs, ranking))):
        if len(passed) == 1:
            return passed[0]
    if not forced and not all(map(_recurs, words)):
        return None
    if len(passed := [c for c in words if len(list(groupby(c.sample))) == len(c.words)]) == 1:
        return passed[0]
    if len(figures) != 1:
        return words[0] if forced else None
    doubt = "Header: each row pairs an agent with an object, but either column may be the agents."
    raise Ambiguous(doubt, "names", {column.label: column.label for column in words})


def _recurs(column: Column) -> bool:
    return len(column.sample) >= _REPEATED * len(column.words)


def _unique(one: Column, other: Column) -> bool:
    pairs = rows_of([one, other], 2_000)
    return len(set(pairs)) >= 0.85 * len(pairs)


def _groups(names: Column, column: Column) -> list[list[str]]:
    groups = defaultdict(list)
    for name, cell in rows_of([names, column], 2_000):
        groups[name].append(cell)
    return list(groups.values())


def _constant_within(names: Column, column: Column) -> bool:
    return all(len(set(cells)) == 1 for cells in _groups(names, column))


def ranked_within(names: Column, column: Column) -> bool:
    groups, read = _groups(names, column), Numbers()
    right = [sorted(map(read.__getitem__, g)) == list(range(1, len(g) + 1)) for g in groups]
    return sum(right) >= 0.8 * len(right) and sum(len(group) > 1 for group in groups) > 1
