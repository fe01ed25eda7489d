"""Warnings of the columns that a reading leaves out, though they could have a role."""

from collections.abc import Iterator, Set

import numpy as np

from reachability.formats.foreign.profile import Profile
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.column import Column, folded
from reachability.formats.foreign.tables.reading import Reading
from reachability.formats.foreign.tables.roles import PeopleReader
from reachability.formats.foreign.thresholds import IDENTIFIER_DIGITS, most, nearly_all
from reachability.formats.options import Layout
from reachability.model.errors import quote

_OTHER_QUESTIONS = headers.PERSONAL, headers.BACKGROUND, headers.PROSE


def warnings(profile: Profile, things: list[str], reading: Reading) -> Iterator[str]:
    """One for each such column, unless the user has said which columns have that role."""
    options = reading.options
    by_row = reading.layout not in (Layout.COLUMNS, Layout.ROWS, Layout.LONG)
    if by_row and options.names is None and (names := _unlikely_names(reading)):
        yield (
            f"Column {quote(names.label)} was read as the agents' names. If it has something else,"
            " give it another role (names)."
        )
    copy = reading.names.cells if reading.names else None
    if not (columns := [c for c in reading.spare if c.sample and c.cells != copy]):
        return
    objects = set(map(folded, things))
    people = PeopleReader([person.name for person in profile.people])
    for column in columns:
        left_out = f"Column {quote(column.label)} was left out"
        if not options.columns and not profile.objects and _has_choices(column, objects, reading):
            yield (
                f"{left_out}, though it may name objects. To keep it, make it one of the columns"
                " of preferences (columns)."
            )
        elif not by_row or _has_small_numbers(column):
            continue
        elif options.names is None and _has_better_names(column, objects, reading.names):
            yield f"{left_out}. If it has the agents' names, give it that role (names)."
        elif options.neighbours is None and _has_neighbours(column, people):
            yield f"{left_out}. If it has the agents' neighbours, give it that role (neighbours)."


def _unlikely_names(reading: Reading) -> Column | None:
    """The column of names, if it follows the preferences under another heading, as remarks do."""
    names = reading.names
    if names is None or not names.heading or names.is_bookkeeping or reading.neighbours:
        return None
    return names if max(reading.preferences) < names else None


def _has_choices(column: Column, objects: Set[str], reading: Reading) -> bool:
    """Whether it names objects, or stands beside the preferences with no other heading."""
    if column.is_bookkeeping or column.headed(*_OTHER_QUESTIONS):
        return False
    beside = column.at in (min(reading.preferences).at - 1, max(reading.preferences).at + 1)
    named = column.words <= objects if column.numeric else not column.words.isdisjoint(objects)
    worded = headers.is_end_of_choices(column.heading)
    return named or (beside and (worded or not (column.heading or column.numeric)))


def _has_small_numbers(column: Column) -> bool:
    """Ages, years and groups, as opposed to numbers that identify people."""
    only_numbers = column.numeric and not np.isinf(column.numbers).any()
    return only_numbers and column.extremes[0] < 10 ** (IDENTIFIER_DIGITS - 1)


def _has_better_names(column: Column, objects: Set[str], names: Column | None) -> bool:
    """Whether it gives every row a name of its own, while the column that was taken does not."""

    def names_everyone(column: Column) -> bool:
        return all(column.cells) and len(set(column.cells)) == len(column.cells)

    if names and names.headed(headers.NAME):
        return False
    if names and names_everyone(names) and not names.counts_rows and not names.words <= objects:
        return False
    other = column.headed(*_OTHER_QUESTIONS) or column.holds_lists
    return names_everyone(column) and not other


def _has_neighbours(column: Column, people: PeopleReader) -> bool:
    said = (name for cell in column.few_cells for name in people(cell))
    yes_or_no = most(map(headers.SCALE.match, column.words))
    asked_for = column.headed(headers.NEIGHBOURS) and not yes_or_no
    return asked_for or nearly_all(name in people.names for name in said)
