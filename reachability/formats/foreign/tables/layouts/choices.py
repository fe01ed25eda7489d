"""Tables with one object in each cell: an agent's choices run along a row, or down a column."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence, Set

from reachability.formats.foreign.notation.lists import reader_for
from reachability.formats.foreign.profile import Profile
from reachability.formats.foreign.tables import people, roles
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.column import (
    Column,
    Group,
    first_rows,
    recurring,
    repeats,
    shared,
    words_of,
)
from reachability.formats.foreign.tables.reading import Clue, Clues, Reading
from reachability.formats.foreign.thresholds import FEW, HALF, LARGEST_SCALE, SOME, most, share
from reachability.formats.options import (
    LAYOUT_TITLES,
    LIST_HEADING,
    Ambiguous,
    Layout,
    Report,
    some,
)
from reachability.model.errors import quote

_SUBQUESTION = re.compile(r"^(?:#?\d+(st|nd|rd|th|\.)?|.*\[\d+\]|\w*\d[_.]\d+)$")


def propose(start: Reading) -> Iterator[Reading]:
    named = any(column.is_choice for column in start.preferences) and len(start.preferences) > 1
    given: Clues = {Clue.OBJECTS: named, Clue.ORDER: named}
    found = ((_in_order(group), clues) for group, clues in _groups(start))
    for group, clues in [(start.preferences, given)] if start.preferences else found:
        yield (reading := start.read_as(Layout.CHOICES, group, clues))
        if start.options.layout or start.holds or len(group) < 2:
            continue
        if start.table.header is None:
            reading.doubt = _doubt_about_names(reading)
        elif not any(column.headed(headers.CHOICE_WORD) for column in group):
            yield reading.read_as(Layout.COLUMNS, group, _clues_for_columns(reading))
    filled = [column for column in start.candidates if column.sample]
    if not start.preferences and len(filled) == 1 and _is_a_lone_choice(filled[0]):
        listed = _shows_lists(filled[0], start.holds)
        yield start.read_as(Layout.RANKING if listed else Layout.CHOICES, filled, {})


def _groups(start: Reading) -> Iterator[tuple[Group, Clues]]:
    """The sets of columns that may be choices together: those that draw on the same objects."""
    others = _unheaded_choices(start.candidates)
    for pool in _pools(_families(c for c in start.candidates if c.is_choice) + _units(others)):
        # The wording may change along a series such as "1st choice", "2nd pick".
        series = [column for column in pool if column.is_choice]
        for group in [series] if series and _have_own_places(series) else _families(series):
            flawed = share(map(repeats, first_rows(group))) >= HALF
            yield group, {Clue.OBJECTS: True, Clue.ORDER: group[1:], Clue.REPEATS: flawed}
        # An unnumbered column beside numbered ones may extend them, but is no rival.
        numbered = [f for f in _families(c for c in pool if not c.is_choice) if f[1:]]
        for group in numbered or ([pool] if pool[1:] and not series else []):
            yield from _if_lists(_with_those_amid(group, others), start.names)


def _with_those_amid(group: Group, columns: Group) -> Group:
    """Columns amid a group that are headed like it belong to it, whatever they hold."""
    amid = (c for c in columns if group[0] < c < group[-1] and c.stem == group[0].stem)
    return sorted({*group, *amid})


def _unheaded_choices(columns: Group) -> Group:
    """Those that may be choices, and belong to no series that is headed so, nor to a ranking."""
    stems = {column.stem for column in columns if column.is_choice}
    ranked = words_of(column for column in columns if column.has_rankings)
    return [
        c
        for c in columns
        if c.sample
        and not (c.numeric or c.is_holding or c.headed(headers.PROSE))
        and not (c.is_choice or _plain_stem(c) in stems)
        and not (c.has_rankings or (not c.heading and c.share_in(ranked)))
    ]


def _plain_stem(column: Column) -> str | None:
    """Of an unnumbered heading: "Top choice" has the stem of "2nd choice"."""
    rest = (w for w in column.stem.split() if not headers.says(w, headers.BEST, headers.WORST))
    return " ".join(rest) if column.place is None else None


def _is_a_lone_choice(column: Column) -> bool:
    """One word from each is so little evidence that a heading, if there is one, must agree."""
    hinted = column.headed(headers.CHOICE_WORD, headers.RANKS, headers.OBJECT)
    taken = column.numeric or column.is_choice or column.has_rankings
    return not taken and (hinted or column.heading in ("", LIST_HEADING))


def _shows_lists(column: Column, holds: Column | None) -> bool:
    """In a column on its own, a few cells with lists show that all are lists."""
    several = (cell.casefold().split() for cell in column.few_cells if " " in cell)
    return bool(
        reader_for(column.few_cells) or (holds and any(map(holds.words.issuperset, several)))
    )


def _families(columns: Iterable[Column]) -> list[Group]:
    """Columns whose headings differ only in a number."""
    families = defaultdict(list)
    for column in columns:
        if column.place is not None:
            families[column.stem].append(column)
    return list(families.values())


def _is_numbered(group: Group) -> bool:
    return _families(group) == [group]


def _have_own_places(group: Group) -> bool:
    return len({column.place for column in group} - {None}) == len(group)


def _units(columns: Group) -> list[Group]:
    """The parts of a question such as "Q4_1, Q4_2", and other columns that share some words."""
    parts = [f for f in _families(columns) if f[1:] and f[0].headed(_SUBQUESTION)]
    parts = [family for family in parts if shared(first_rows(family)) >= FEW]
    taken, common = set[Column]().union(*parts), recurring(columns)
    return parts + [[c] for c in columns if c not in taken and c.share_in(common) >= FEW]


def _pools(units: list[Group]) -> list[Group]:
    """Joins the units that words in common link."""
    pools: list[tuple[frozenset[str], Group]] = []
    for members in units:
        words = words_of(members)
        for pool in [pool for pool in pools if not pool[0].isdisjoint(words)]:
            pools.remove(pool)
            words, members = words | pool[0], members + pool[1]
        pools.append((words, members))
    return [sorted(members) for words, members in pools if words]


def _if_lists(group: Group, names: Column | None) -> Iterator[tuple[Group, Clues]]:
    """Answers on a scale, or yes and no, repeat along most rows and down most columns."""
    repeated = list(map(repeats, first_rows(group)))
    many = len(words_of(group)) > LARGEST_SCALE + 1
    across = share(repeated) <= SOME or (many and sum(repeated) < FEW * len(repeated) * len(group))
    if across or ((not names or names.says_places) and most(column.distinct for column in group)):
        said = any(column.headed(headers.RANKS, headers.CHOICE_WORD) for column in group[:3])
        numbered, long = _is_numbered(group), len(group) > 2
        ordered = said or (numbered and long)
        yield group, {Clue.OBJECTS: said or numbered or long, Clue.ORDER: ordered}


def _in_order(group: Group) -> Group:
    """By the numbers in their headings, if each has its own, or else by their words and places."""
    if _have_own_places(group):
        return sorted(group, key=lambda column: column.place or 0)
    sides = list(map(_side, group))
    backward = 1 in sides and -1 in sides and sides.index(1) < sides.index(-1)
    return sorted(reversed(group) if backward else group, key=_side)


def _side(column: Column) -> int:
    """-1 for "Favourite", 1 for "Least favourite", and 0 for all between."""
    if (column.place or 1) > 1 or re.match("next|other", column.heading, re.I):
        return 0
    return 1 if column.headed(headers.WORST) else -column.headed(headers.BEST)


def _doubt_about_names(reading: Reading) -> Ambiguous | None:
    first, *rest = reading.preferences
    if reading.names or reading.options.names is not None:
        return None
    doubt = "Column 1: it has each name once, and may be the agents or a first choice."
    ways = {first.label: "it names the agents", "": "it is the first choice"}
    owners_first = first.distinct and words_of(rest) <= first.words
    return Ambiguous(doubt, "names", ways) if owners_first else None


def _clues_for_columns(reading: Reading) -> Clues:
    """A list has no repeats and no gaps, so the way with fewer of these is the cleaner."""

    def flaws(cells: Sequence[str]) -> int:
        return repeats(cells) + cells[: sum(map(bool, cells))].count("")

    names, group = reading.names, reading.preferences
    if reading.options.names is None and (names or reading.table.columns[0]).says_places:
        return {Clue.PLACES_BESIDE: True}
    if names and (reading.options.names or names.headed(headers.NAME)):
        return {Clue.NAMES_BESIDE: True}
    rows = first_rows([names, *group] if names else group)
    across, down = sum(map(flaws, rows)), sum(map(flaws, zip(*rows, strict=True)))
    persons = not names and all(column.headed(headers.PERSON) for column in group)
    return {
        Clue.NAMES_BESIDE: names,
        Clue.PEOPLE_ABOVE: persons,
        Clue.NUMBERS_ABOVE: _is_numbered(sorted(group)) and not persons,
        Clue.CLEANER: down < across,
        Clue.LESS_CLEAN: down > across,
    }


def read(reading: Reading, report: Report) -> Profile:
    objects = roles.explain_the_rest(reading, first_rows(reading.preferences), report)
    if not reading.options.columns:
        _add_further_choices(reading, objects)
    first, *rest = columns = reading.preferences
    sure = reading.is_plain or reading.options.columns or (reading.is_told and reading.score)
    if rest and first.heading and not sure:
        report.cautions.append(f"Read as choices, best first: {some([c.label for c in columns])}.")
    if not rest and reading.names and share(not name for name in reading.names.cells) >= SOME:
        report.cautions.append(
            "Each row without a name was read as an agent. If such rows go on with the list above"
            f" them, choose the layout “{LAYOUT_TITLES[Layout.LONG]}” (long)."
        )
    _check_the_worst(columns, report)
    profile = people.of_rows(reading)
    for person, *row in zip(profile.people, *(column.cells for column in columns), strict=True):
        person.listing = list(filter(None, row))
    people.sort_out(profile, reading, report)
    return profile


def _check_the_worst(columns: Group, report: Report) -> None:
    """After three choices of ten, the least liked object is no fourth choice."""
    last = columns[-1]
    if _side(last) == 1 and 1 < len(columns) < len(words_of(columns)):
        report.cautions.append(
            f"Column {quote(last.label)} was read as the next choice, so its object ranks above"
            " those that are not listed. If that is wrong, leave it out (ignore)."
        )


def _add_further_choices(reading: Reading, objects: set[str]) -> None:
    """Add columns such as "Top choice" and "Last choice", which their numbering leaves out."""
    series, further = reading.preferences, list[Column]()
    first, rows = series[0], list(map(set, first_rows(series)))
    for column in reading.candidates:
        among = column.share_in(objects) >= HALF
        again = share(cell in row for cell, row in zip(column.cells, rows, strict=False) if cell)
        if not column.heading and column.at > first.at and (among or first.heading):
            further.append(column)
        elif again <= SOME and _may_extend(series, column, objects):
            further.append(column)
            if not column.headed(headers.CHOICE_WORD, headers.BEST, headers.WORST):
                reading.ask_about(column, "it may be one more choice.", "it is a choice")
    sides = {c: 2 * _side(c) or (-1 if c.at < first.at else 1) for c in further}
    reading.preferences = sorted(series + further, key=lambda column: sides.get(column, 0))


def _may_extend(series: Group, column: Column, objects: set[str]) -> bool:
    """Whether the column names the same objects, or is headed or placed like a further choice."""
    figures = column.numeric and not column.hints_at_choice
    if not column.sample or figures or column.headed(headers.REFUSAL):
        return False
    known, stem = column.share_in(objects), series[0].stem
    alike = bool(stem) and _plain_stem(column) == stem
    # A word that recurs beside the choices may be an object that all put there.
    beside = column.at in (series[0].at - 1, series[-1].at + 1) and not column.distinct
    worded = column.stem == stem or headers.is_end_of_choices(column.heading)
    unanimous = beside and not column.numeric and worded
    return known >= HALF or (known > 0 and column.headed(headers.CHOICE_WORD)) or alike or unanimous


def _is_an_agent(column: Column, objects: Set[str], numbered: bool) -> bool:
    """Any other column is an agent too, unless it is a remark or figures that name no object."""
    lists_objects = column.share_in(objects) > 0
    if column.numeric:
        return lists_objects and numbered and column.distinct and not column.counts_rows
    remark = column.headed(headers.PROSE) or column.is_bookkeeping or column.private
    return lists_objects or (column.distinct and not remark)


def read_columns(reading: Reading, report: Report) -> Profile:
    if not reading.options.columns:
        rest = (c for c in reading.unused if c.at or not (c.is_bookkeeping or c.says_places))
        objects, numbered = words_of(reading.preferences), reading.preferences[0].numeric
        if further := [column for column in rest if _is_an_agent(column, objects, numbered)]:
            reading.preferences = sorted(reading.preferences + further)
    profile, first = people.of_columns(reading, report), reading.table.columns[0]
    labels = () if first in reading.preferences else first.cells
    held = next((row for row, label in enumerate(labels) if headers.HOLDING.match(label)), None)
    for person, column in zip(profile.people, reading.preferences, strict=True):
        cells = list(column.cells)
        person.holds = None if held is None else cells.pop(held)
        person.listing = list(filter(None, cells))
    return profile
