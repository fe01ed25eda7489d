"""The columns that are no preferences: the agents' names, what they hold, their neighbours."""

import re
from collections.abc import Sequence
from itertools import pairwise

from reachability.formats.foreign.notation.entries import is_placeholder
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.column import Column, folded, recurring, words_of
from reachability.formats.foreign.tables.parsing.table import Table
from reachability.formats.foreign.tables.reading import Reading
from reachability.formats.foreign.thresholds import (
    HALF,
    IDENTIFIER_DIGITS,
    NEARLY_ALL,
    SOME,
    UNLIKELY_BY_CHANCE,
    is_sentence,
    most,
    share,
)
from reachability.formats.options import Ambiguous, Layout, Options, Report
from reachability.formats.ranking import RankingReader, flat
from reachability.model.errors import quote

_BETWEEN_NAMES = re.compile(r" (?:and|&|\+) |[|/]")
_DIGITS = re.compile("[0-9]{1,30}")
_SEARCHED = 30
"""Names under no usual heading are among this many columns."""


def starting_point(table: Table, options: Options, given: Sequence[Column]) -> Reading:
    """The roles that all readings share: those in the options, and those that are evident."""
    start = Reading(table, options, preferences=[*given])
    start.names = table.find(options.names, "Names") if options.names else None
    start.holds = table.find(options.holds, "Holds") if options.holds else None
    start.neighbours = [table.find(label, "Neighbours") for label in options.neighbours or ()]
    if options.holds is None:
        held = (c for c in start.spare if c.headed(headers.HOLDS) and any(c.cells))
        start.holds = next(held, None)
    if options.names is None and options.layout != Layout.COLUMNS:
        start.names = headed_names(start.spare) or _unheaded_names(start)
    if options.neighbours is None:
        hinted = [column for column in start.spare if column.headed(headers.NEIGHBOURS)]
        start.neighbours = about_people(hinted, start.names)
    return start


def headed_names(columns: Sequence[Column]) -> Column | None:
    """The column whose heading says that it names the agents. A running number does not count."""
    filled = [column for column in columns if any(column.cells)]
    if named := [column for column in filled if column.headed(headers.NAME)]:
        return next((column for column in named if most(column.cells)), named[0])
    for column in filled:
        serial = column.headed(headers.SERIAL) and re.search(r"\d", "".join(column.sample[:5]))
        if column.headed(headers.IDENTIFIER) and not serial:
            return column
    return None


def _unheaded_names(start: Reading) -> Column | None:
    spare = start.spare
    columns = sorted(spare + start.preferences)
    likely = _likely_names([c for c in columns if c.sample and not c.is_bookkeeping])
    identifier = next((c for c in spare if c.headed(headers.IDENTIFIER) and c.sample), None)
    if likely in spare and not (likely.numeric and identifier and not identifier.counts_rows):
        return likely
    # Without headings, a count of the rows names the agents, unless all else is numbers too.
    if spare and start.table.header is None and spare[0].counts_rows:
        return None if all(column.numeric for column in spare[:_SEARCHED]) else spare[0]
    return identifier


def _likely_names(columns: Sequence[Column]) -> Column | None:
    if len(columns) < 2:
        return None
    first, *rest = columns[:_SEARCHED]
    possible = [column for column in (first, *rest) if not _is_headed_otherwise(column)]
    chosen = recurring(column for column in columns if not column.headed(headers.NEIGHBOURS))
    for column in possible:
        if _are_names(column, column is first, column.share_in(chosen)):
            return column
    if first not in possible or not first.distinct:
        return None
    if first.numeric:
        others = [column for column in rest if not column.headed(headers.NEIGHBOURS)]
        return first if _identifies(first, others) else None
    # The objects may go by their owners' names, which other columns have to show.
    plain = not first.hints_at_choice and not first.holds_lists
    return first if plain and any(map(_plainly_preferences, rest)) else None


def _is_headed_otherwise(column: Column) -> bool:
    """What the agents hold may name them too, but only at the very left of a table."""
    hints = headers.CHOICE_WORD, headers.BEST, headers.NEIGHBOURS, headers.PROSE, headers.RANKING
    counts = column.numeric and column.headed(headers.COUNT)
    holdings = column.is_holding and column.at > 0
    return column.headed(*hints, headers.PERSONAL) or counts or holdings


def _are_names(column: Column, first: bool, overlap: float) -> bool:
    """Names are short, distinct, and no one's choice. Less is asked of the first column."""
    if column.numeric or column.holds_lists or column.headed(headers.BACKGROUND):
        return False
    distinct = len(column.words) / min(len(column.cells), column.depth)
    if first:
        return distinct >= HALF and overlap < SOME
    return distinct >= NEARLY_ALL and not overlap and not most(map(is_sentence, column.sample))


def _identifies(column: Column, others: Sequence[Column]) -> bool:
    """Numbers name the rows if they are like no others in the table."""
    if not all(map(_DIGITS.fullmatch, column.sample)) or column.headed(headers.BACKGROUND):
        return False
    counting = {int(b) - int(a) for a, b in pairwise(column.sample)} == {1} and column.sample[2:]
    if (counting and column.headed(headers.OBJECT)) or not any(other.numeric for other in others):
        return True
    if any(other.is_choice for other in others):
        return bool(column.heading)
    apart = column.words.isdisjoint(words_of(others))
    if not column.heading:
        return apart or bool(others[0].heading)
    return apart and min(map(len, column.sample)) >= IDENTIFIER_DIGITS


def _plainly_preferences(column: Column) -> bool:
    figures = column.numeric and not column.headed(headers.PERSONAL, headers.BACKGROUND)
    return figures or column.is_choice or column.headed(headers.RANKING) or column.holds_lists


class PeopleReader:
    """Reads a cell that lists neighbours, in the spelling of the column of names."""

    def __init__(self, names: Sequence[str]) -> None:
        self.names = set(names) - {""}
        self.spelling = {name.casefold(): name for name in names if name}
        self.reader = RankingReader(self.names, ";,")

    def __call__(self, cell: str) -> list[str]:
        if cell.startswith("[") and cell not in self.names:
            cell = cell.strip("[]").replace("'", '"')
        found = flat(self.reader.listing(cell))
        parts = ([name] if name in self.names else _BETWEEN_NAMES.split(name) for name in found)
        names = (name.strip() for names in parts for name in names)
        spelt = (n if n in self.names else self.spelling.get(n.casefold(), n) for n in names)
        return [n for n in spelt if n in self.names or (n and not is_placeholder(n))]


def about_people(columns: Sequence[Column], names: Column | None) -> list[Column]:
    """The columns whose cells name the agents."""
    if names is None or not columns:
        return []
    people, found = PeopleReader(names.cells), []
    for column in columns:
        hinted = column.headed(headers.NEIGHBOURS)
        if (hinted or not names.numeric) and column.cells != names.cells:
            said = (name for cell in column.few_cells[:_SEARCHED] for name in people(cell))
            agents = share(name in people.names for name in said)
            found += [column] if agents >= (HALF if hinted else NEARLY_ALL) else []
    return found


def explain_the_rest(reading: Reading, listed: Sequence[Sequence[str]], report: Report) -> set[str]:
    """Find the holdings and neighbours among the other columns, and return the folded objects.

    `listed` has the objects that each of the first rows lists.
    """
    rows = [[folded(name) for name in row if name] for row in listed]
    objects = {name for name in set[str]().union(*rows) if not is_placeholder(name)}
    if reading.options.holds is None and not reading.holds:
        reading.holds = _find_holds(reading, rows, objects)
        if reading.holds:
            reading.preferences = [c for c in reading.preferences if c is not reading.holds]
            report.notes.append(f"The agents hold what {quote(reading.holds.label)} says.")
    names = reading.names
    if reading.options.neighbours is None and names and objects - set(map(folded, names.cells)):
        reading.neighbours = reading.neighbours + about_people(reading.candidates, names)
    return objects


def _find_holds(reading: Reading, rows: list[list[str]], objects: set[str]) -> Column | None:
    """The column that is headed so, or else has each object once."""
    headed = [column for column in reading.candidates if _is_headed_as_held(column, objects)]
    sure, unsure = (headed, []) if headed else _unheaded_holds(reading, rows, objects)
    sure = [column for column in sure if column.distinct] or sure
    if len(sure) == 1 or not (found := sure or unsure):
        return sure[0] if sure else None
    ways = {column.label: f"{column.label} is what they hold" for column in found}
    label = quote(found[0].label)
    doubt = f"Column {label}: it has each object once, so it may be what the agents hold."
    raise Ambiguous(doubt, "holds", {**ways, "": "the file does not say what they hold"})


def _is_headed_as_held(column: Column, objects: set[str]) -> bool:
    overlap = len(column.words & objects) / max(1, min(len(column.words), len(objects)))
    varied = not column.numeric or len(column.words) > HALF * len(column.sample)
    return column.is_holding and overlap >= HALF and varied


def _unheaded_holds(
    reading: Reading, rows: list[list[str]], objects: set[str]
) -> tuple[list[Column], list[Column]]:
    """The columns that surely are holdings, and those that may as well be one more choice."""
    choices = reading.preferences if reading.layout is Layout.CHOICES else []
    outer = [choices[0], choices[-1]] if len(choices) > 2 and not reading.options.columns else []
    sure, unsure = list[Column](), list[Column]()
    for column in (c for c in [*reading.candidates, *outer] if _has_each_once(c, objects)):
        pairs, member = list(zip(map(folded, column.cells), rows, strict=False)), column in outer
        if not member and reading.layout is not Layout.GRID and all([o] == r[:1] for o, r in pairs):
            continue
        listed_again = share(row.count(own) > member for own, row in pairs) > SOME
        if not choices or listed_again or column.headed(headers.OBJECT):
            sure.append(column)
        elif not member or _is_remarkable(column, choices):
            unsure.append(column)
    return sure, unsure


def _has_each_once(column: Column, objects: set[str]) -> bool:
    held = set(map(folded, filter(None, column.cells)))
    once = len(held) == len(column.cells) > 1 and share(o in held for o in objects) >= NEARLY_ALL
    return once and not column.hints_at_choice and not column.counts_rows


def _is_remarkable(column: Column, choices: Sequence[Column]) -> bool:
    return len(column.cells) >= UNLIKELY_BY_CHANCE and not all(c.distinct for c in choices)
