"""Tables with a row for each agent and object."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import groupby, permutations

import numpy as np

from reachability.formats.foreign.profile import Profile
from reachability.formats.foreign.tables import people, ranks_or_scores, roles
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.column import Column, Group, first_rows
from reachability.formats.foreign.tables.reading import Clue, Clues, Reading
from reachability.formats.foreign.tables.spelling import plain_spelling
from reachability.formats.foreign.thresholds import (
    NEARLY_ALL,
    ROWS_PER_AGENT,
    SERIAL_ROWS,
    SOME,
    WIDEST_LONG_TABLE,
    most,
    nearly_all,
)
from reachability.formats.options import Ambiguous, Layout, Report
from reachability.model.errors import quote


def propose(start: Reading) -> Iterator[Reading]:
    """A reading for each column that may name the agents."""
    told = start.options.layout == Layout.LONG
    if start.names and not start.options.names and not roles.headed_names([start.names]):
        start = replace(start, names=None)
    if told and not _columns(start):
        start = replace(start, neighbours=[])
    columns = _columns(start)
    if not told and (len(columns) > WIDEST_LONG_TABLE or sum(c.is_choice for c in columns) > 1):
        return
    words, figures = _words_and_figures(start, columns, told)
    if any(column.holds_lists for column in words):
        return
    if start.names:
        names = _filled_down(start.names)
        if not told and not _runs_on(names, words, figures):
            names = start.names
        yield from _paired(start, names, words, figures)
    elif len(words) == 2:
        for names, things in permutations(words):
            if clues := _clues_for_agents(names, things, figures, told):
                yield from _paired(replace(start, clues=clues), names, [things], figures)


def _columns(start: Reading) -> Group:
    if not start.preferences:
        columns = [column for column in start.spare if not column.is_holding]
        others = [column for column in columns if not column.headed(headers.PROSE)]
        # Beside only names and ranks, what is headed like remarks must be the objects.
        return columns if len(others) == 1 and others[0].numeric else others
    return start.preferences + [c for c in start.spare if not c.numeric and not start.names]


def _words_and_figures(start: Reading, columns: Group, told: bool) -> tuple[Group, Group]:
    """The columns that may name agents or objects, and those that may rank or score."""
    if figure := _figure_of_two(start, columns):
        words = [column for column in columns if column is not figure]
    else:
        words = [c for c in columns if c.sample and (not c.numeric or c.headed(headers.OBJECT))]
    needed = 1 if start.names else 2
    words = columns[:needed] if told and len(words) < needed else words
    figures = [column for column in columns if column.numeric and column not in words]
    return words, [c for c in figures if not (c.counts_rows and len(c.sample) >= SERIAL_ROWS)]


def _figure_of_two(start: Reading, columns: Group) -> Column | None:
    """Beside one column of words, one of two columns of numbers may name agents or objects."""
    three = [start.names, *columns] if start.names else columns
    numbers = [column for column in columns if column.numeric]
    worded = [column for column in three if not column.numeric]
    if (len(three), len(numbers), len(worded)) != (3, 2, 1):
        return None
    numbered, figure = numbers if start.preferences else max(permutations(numbers), key=_merit)
    return figure if _recurs(numbered) and _new_pairs(worded[0], numbered) == 1 else None


def _merit(way: Sequence[Column]) -> tuple[bool, bool, bool, int]:
    """The signs that the first of two columns names things and the second rates, best first."""
    numbered, figure = way
    said = figure.headed(headers.RANKS, headers.SCORES) or numbered.headed(headers.OBJECT)
    ranked = ranked_within(numbered, figure)
    return said, ranked, figure.headed(headers.POSITION), len(figure.words)


def _filled_down(names: Column) -> Column:
    """A name may stand only in the first of its rows."""
    cells = list(names.cells)
    for row in range(1, len(cells)):
        cells[row] = cells[row] or cells[row - 1]
    return replace(names, cells=cells)


def _runs_on(names: Column, words: Group, figures: Group) -> bool:
    """Rows without a name are anonymous, unless they go on with ranks or have only a number."""
    return any(ranked_within(names, c) for c in figures) or most(c.numeric for c in words)


def _clues_for_agents(names: Column, things: Column, figures: Group, told: bool) -> Clues:
    """What speaks for this way round, where no heading says who the agents are."""
    together = _stands_together(names)
    ranked = any(ranked_within(names, figure) for figure in figures)
    clues = {
        Clue.OBJECTS_BESIDE: things.headed(headers.OBJECT),
        Clue.CLEANER: ranked and (_recurs(things) or len(figures) == 1),
    }
    apart = names.share_in(things.words) < SOME and min(len(names.words), len(things.words)) > 1
    likely = any(clues.values()) or (_recurs(things) and (together or len(figures) == 1))
    if told and together == _stands_together(things) and len(figures) != 1:
        together = names.at < things.at
    return {**clues, Clue.TOGETHER: together} if told or (apart and likely) else {}


def _stands_together(column: Column) -> bool:
    """Whether it has several words, each in rows that follow each other."""
    column = _filled_down(column)
    return len(list(groupby(column.sample))) == len(column.words) > 1 and _recurs(column)


def _paired(start: Reading, names: Column, words: Group, figures: Group) -> Iterator[Reading]:
    """The reading with these agents, if they recur, and meet each word of some column once."""
    told = start.options.layout == Layout.LONG
    things = [column for column in words if _new_pairs(names, column) > NEARLY_ALL]
    if not things or not (told or _recurs(names)):
        return
    thing = max(things, key=lambda column: column.headed(headers.OBJECT))
    numbers = _preferences_among(figures, names)
    unclear = len(numbers) > 1 or (not numbers and len(words) > 1 and not told)
    reading = start.read_as(Layout.LONG, [thing, *numbers], {Clue.PAIRS: True})
    reading.names = names
    if len(numbers) > 1:
        doubt = "Header: several columns of numbers could give the preferences."
        ways = {column.label: f"leave out {column.label}" for column in numbers}
        reading.doubt = Ambiguous(doubt, "ignore", ways)
    agrees = told or {*start.preferences} <= {*reading.preferences}
    if agrees and (thing.headed(headers.OBJECT) or not unclear):
        yield reading


def _preferences_among(figures: Group, names: Column) -> Group:
    varying = [c for c in figures if any(len(set(own)) > 1 for own in _by_agent(names, c))]
    ranks = [c for c in varying if c.headed(headers.RANKS) or ranked_within(names, c)]
    return ranks[:1] or [column for column in varying if column.headed(headers.SCORES)] or varying


def _recurs(column: Column) -> bool:
    return len(column.sample) >= ROWS_PER_AGENT * len(column.words)


def _new_pairs(one: Column, other: Column) -> float:
    """The share of the rows that repeat no earlier pair."""
    pairs = first_rows([one, other])
    return len(set(pairs)) / len(pairs)


def _by_agent(names: Column, column: Column) -> list[list[float]]:
    groups = defaultdict(list)
    for name, number in zip(names.cells, np.nan_to_num(column.numbers).tolist(), strict=False):
        groups[name].append(number)
    return list(groups.values())


def ranked_within(names: Column, column: Column) -> bool:
    """Whether the numbers count 1, 2, 3 for each name."""
    groups = _by_agent(names, column)
    right = (sorted(group) == list(range(1, len(group) + 1)) for group in groups)
    return nearly_all(right) and sum(len(group) > 1 for group in groups) > 1


def read(reading: Reading, report: Report) -> Profile:
    things, *numbers = reading.preferences
    roles.explain_the_rest(reading, first_rows([things]), report)
    assert reading.names is not None
    first_row: dict[str, int] = {}
    names = list(map(cache(plain_spelling), _filled_down(reading.names).cells))
    for row, name in enumerate(names):
        first_row.setdefault(name, row)
    profile = people.of_rows(reading, first_row.values())
    agents = map({name: agent for agent, name in enumerate(first_row)}.__getitem__, names)
    if not numbers:
        report.cautions.append("No column gives ranks, so each agent's rows were read best first.")
        for agent, thing in zip(agents, things.cells, strict=True):
            profile.people[agent].listing += [thing] if thing else []
        return profile
    said = things.headed(headers.OBJECT) or numbers[0].headed(headers.RANKS, headers.SCORES)
    if things.numeric and not said and not reading.options.columns:
        report.cautions.append(
            f"Column {quote(things.label)} was read as the objects. If it has the ranks or scores,"
            " name the column of objects first, and then this one (columns)."
        )
    figures = ranks_or_scores.read_figures(reading, numbers, report)
    triples = zip(agents, things.cells, figures.block[:, 0].tolist(), strict=True)
    figures.block = ranks_or_scores.tabulate(profile, [t for t in triples if t[1]], report)
    # In "Student, Choice, Project" the numbers count her choices.
    figures.question = "rank" if "choice" in numbers[0].heading.casefold() else numbers[0].heading
    ranks_or_scores.fill(profile, figures, reading.options.grid, report)
    return profile
