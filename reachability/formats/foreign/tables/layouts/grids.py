"""Tables of numbers, with a column for each object or a row for each object."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reachability.formats.foreign.profile import Profile
from reachability.formats.foreign.tables import odd_columns, people, ranks_or_scores, roles
from reachability.formats.foreign.tables.parsing import headers, numbers
from reachability.formats.foreign.tables.parsing.column import Column, Group, first_rows, repeats
from reachability.formats.foreign.tables.parsing.numbers import first_numbers
from reachability.formats.foreign.tables.reading import Clue, Reading
from reachability.formats.foreign.thresholds import HALF, LARGEST_SCORE, WIDEST_EDGE, most
from reachability.formats.options import Layout, Report
from reachability.model.errors import quote

_CODE = re.compile(r"^((?:G\d+)?Q\d+)[_.]\w+$", re.I)
_ASKS = re.compile(r"\]$|\?")


def propose(start: Reading) -> Iterator[Reading]:
    for grid in _grids(start):
        yield grid
        if not start.options.layout:
            yield from _turned(grid)
        if not start.options.layout and not start.options.grid:
            yield from (replace(grid, layout=layout) for layout in _if_numbers_are_names(grid))


def _grids(start: Reading) -> Iterator[Reading]:
    """The columns that the user gave, or else a grid for each question that numbers answer."""
    if given := start.preferences:
        if most(c.numeric for c in given if c.sample) and not any(c.is_choice for c in given):
            grid = start.read_as(Layout.GRID, given, {Clue.OBJECTS: True})
            yield replace(grid, question=_shared_question(given))
        return
    for question, columns in _by_question(start).items():
        grid = replace(start, layout=Layout.GRID, preferences=columns, question=question)
        if not question:
            odd_columns.leave_out(grid)
        if sum(column.numeric for column in grid.preferences) >= (1 if question else 2):
            said = headers.says(question, headers.RANKS, headers.SCORES)
            ordered = said or numbers.are_preferences(first_numbers(grid.preferences))
            yield replace(grid, clues={Clue.OBJECTS: True, Clue.ORDER: ordered})


def _question(column: Column) -> str:
    code = _CODE.match(column.heading)
    return code[1] if code else headers.split_question(column.heading)[0] or ""


def _shared_question(columns: Group) -> str:
    questions = set(map(_question, columns))
    return questions.pop() if len(questions) == 1 else ""


def _by_question(start: Reading) -> dict[str, Group]:
    """The columns of numbers by their question, which is "" for plain headings."""
    spare = [c for c in start.candidates if not c.is_choice and not c.has_rankings]
    headings = {column.heading.casefold() for column in spare}
    # An object that nobody rated is an object still.
    columns = [c for c in spare if c.numeric or (c.heading and not c.sample)]
    columns = [c for c in columns if not (c.is_holding and c.share_in(headings) > HALF)]
    groups: dict[str, Group] = defaultdict(list)
    for column, question in zip(columns, _questions(columns), strict=True):
        groups[question].append(column)
    return {question: group for question, group in groups.items() if len(group) > 1}


def _questions(columns: Group) -> list[str]:
    """Among other objects, "Catan: Seafarers" and "Catan: Cities" are objects and no question."""
    asked = {column: _question(column) for column in columns}
    sizes = Counter(asked.values())
    asked = {c: q if sizes[q] > 1 or c.heading.endswith("]") else "" for c, q in asked.items()}
    marked = {
        q for c, q in asked.items() if q and c.headed(headers.RANKS, headers.SCORES, _ASKS, _CODE)
    }
    rivals = {q for c, q in asked.items() if q or not c.headed(*odd_columns.NO_OBJECT)} - marked
    groups = ([column for column in columns if asked[column] == q] for q in rivals if q)
    if len(rivals) > 1 and not any(map(numbers.are_rankings, map(first_numbers, groups))):
        return [question if question in marked else "" for question in asked.values()]
    return list(asked.values())


def _turned(grid: Reading) -> list[Reading]:
    """The readings with an agent for each column."""
    columns, names, first = grid.preferences, grid.names, grid.table.columns[0]
    if grid.question or grid.holds or not columns[0].heading:
        return []
    clues = _clues_for_rows(columns, names)
    if names:
        clues[Clue.UNUSUAL] = not any(clues.values())
        unheard_of = clues[Clue.UNUSUAL] and names.is_bookkeeping
        return [] if unheard_of else [grid.read_as(Layout.ROWS, columns, clues)]
    hinted = clues[Clue.PEOPLE_ABOVE] or clues[Clue.CLEANER]
    places = first.counts_rows and first not in columns
    if places and (not first.sample[0].isdigit() or (hinted and first.headed(headers.POSITION))):
        return [grid.read_as(Layout.COLUMNS, columns, {Clue.PLACES_BESIDE: True})]
    return [replace(grid, layout=way) for way in (Layout.COLUMNS, Layout.ROWS) if hinted]


def _clues_for_rows(columns: Group, names: Column | None) -> dict[Clue, object]:
    across = numbers.are_preferences(first_numbers(columns))
    down = numbers.are_preferences(numbers.Numbers().block(c.cells for c in columns[:50]))
    return {
        Clue.OBJECTS_BESIDE: names and names.headed(headers.OBJECT),
        Clue.NAMES_BESIDE: names and names.headed(headers.NAME),
        Clue.PEOPLE_ABOVE: all(column.headed(headers.PERSON) for column in columns),
        Clue.CLEANER: down and not across and len(columns[0].cells) > 2,
        Clue.LESS_CLEAN: across and not down,
    }


def _if_numbers_are_names(grid: Reading) -> list[Layout]:
    """Whole numbers may name objects under headings such as 1, 2, 3, or if they are like 101."""
    columns, block = grid.preferences, first_numbers(grid.preferences)
    coded = all(column.stem in ("", "q") or column.headed(_CODE) for column in columns)
    bare = coded or all(headers.split_question(c.heading)[1].isdigit() for c in columns)
    bare &= all(cell.isdigit() for column in columns for cell in column.sample)
    used = np.unique(block[np.isfinite(block)])
    rooms = most(np.diff(used) == 1) and used[0] > LARGEST_SCORE
    lists = (bare or rooms) and not most(map(repeats, first_rows(columns)))
    fits = {
        Layout.CHOICES: lists,
        Layout.COLUMNS: rooms and not grid.names and all(column.distinct for column in columns),
        Layout.NETWORK: lists and not (grid.names or grid.table.header or columns[WIDEST_EDGE:]),
    }
    return list(filter(fits.get, fits))


def read(reading: Reading, report: Report) -> Profile:
    roles.explain_the_rest(reading, [_objects(reading.preferences)], report)
    profile = people.of_rows(reading)
    _fill(profile, _objects(reading.preferences), reading, report)
    people.sort_out(profile, reading, report)
    return profile


def read_rows(reading: Reading, report: Report) -> Profile:
    profile, first = people.of_columns(reading, report), reading.names or reading.table.columns[0]
    counted = [str(row) for row in range(1, len(first.cells) + 1)]
    _fill(profile, counted if first in reading.preferences else [*first.cells], reading, report)
    return profile


def _objects(columns: Group) -> list[str]:
    """The headings without their question. If there are none, the columns' numbers."""
    if not any(column.heading for column in columns):
        return [str(number) for number in range(1, len(columns) + 1)]
    bracketed = all(column.heading.endswith("]") for column in columns)
    if bracketed or (_shared_question(columns) and len(columns) > 1):
        return [headers.split_question(column.heading)[1] for column in columns]
    return [column.heading for column in columns]


def _fill(profile: Profile, objects: list[str], reading: Reading, report: Report) -> None:
    if not reading.question and not reading.options.columns:
        report.cautions += odd_columns.warnings(reading)
    figures = ranks_or_scores.read_figures(reading, reading.preferences, report)
    uses = Counter[str]()
    for at, thing in enumerate(objects, 1):
        uses[thing] += 1
        if not thing or uses[thing] > 1:
            cause = f"{quote(thing)} stands twice." if thing else "it has no name."
            profile.problems.add(f"Object {at} of the grid", cause)
    profile.problems.raise_any()
    profile.objects = objects
    if reading.layout is Layout.ROWS:
        figures.block = figures.block.T
    if reading.names and not reading.question and not reading.names.headed(headers.OBJECT):
        figures.question = reading.names.heading
    ranks_or_scores.fill(profile, figures, reading.options.grid, report)
