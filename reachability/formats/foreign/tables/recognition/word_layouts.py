"""Proposals for tables whose cells name the objects: rankings in a cell, and choices."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence

from reachability.formats.foreign.tables.parsing import headers, lists
from reachability.formats.foreign.tables.parsing.column import Column, repeats, rows_of
from reachability.formats.foreign.tables.recognition.proposal import Evidence, Proposal
from reachability.formats.options import Layout, which_layout
from reachability.formats.ranking import ARROWS

SHARED = 0.2
"""In a reading, at least this share of all mentions goes to objects that several people list."""
_LONGEST_SCALE = 11
_SUBQUESTION = re.compile(r"#?\d+(st|nd|rd|th|\.)?|.*\[\d+\]|\w*\d[_.]\d+")


def shared(listed: Iterable[Iterable[str]]) -> float:
    uses = Counter(name for names in listed for name in set(map(str.casefold, names)))
    return sum(count for count in uses.values() if count > 1) / max(1, uses.total())


def holds_lists(column: Column) -> bool:
    """Whether most cells list several names, and these recur across rows."""
    if column.numeric and not any(
        c.count(",") > 1 or not c[0].isdigit() for c in column.sample[:9]
    ):
        return False
    if not lists.reader_for(lists.sample_of(column)[:40]):
        return False
    listed = lists.read_sample(column)
    several = sum(len(names) > 1 for names in listed)
    arrows = any(arrow in cell for cell in column.sample[:9] for arrow in ARROWS)
    return several >= len(listed) / 3 and (arrows or shared(listed) >= SHARED)


def rankings(columns: Sequence[Column]) -> list[Proposal]:
    found = []
    for column in columns:
        if headers.RANKING.match(column.heading):
            listed = lists.read_sample(column)
            several = any(len(names) > 1 for names in listed) or column.heading == "prefers"
            found.append(Proposal(Layout.RANKING, [column], Evidence(1 + several)))
        elif not headers.is_choice(column.heading) and holds_lists(column):
            listed = lists.read_sample(column)
            said = headers.RANKS.search(column.heading) or headers.CHOICE_WORD.search(
                column.heading
            )
            arrows = any(arrow in column.sample[0] for arrow in ARROWS)
            ranked = said or arrows or lists.disagree(listed) or lists.scored(column.sample[0])
            found.append(Proposal(Layout.RANKING, [column], Evidence(2 if ranked else 0)))
    return found


def in_order(columns: Iterable[Column]) -> list[Column]:
    """By the numbers in their headings, if each has its own, or else by their words and places."""
    given = list(columns)
    places = [headers.position(column.heading) for column in given]
    if None in places or len(set(places)) < len(places):
        given.sort(key=lambda column: column.at)
        sides = [_side(column.heading) for column in given]
        if 1 in sides and -1 in sides and sides.index(1) < sides.index(-1):
            given.reverse()
        return sorted(given, key=lambda column: _side(column.heading))
    return sorted(given, key=lambda column: headers.position(column.heading) or 0)


def _side(heading: str) -> int:
    """-1 for "Favourite", 1 for "Least favourite", and 0 for all between."""
    if (headers.position(heading) or 1) > 1 or re.match("next|other", heading, re.I):
        return 0
    return 1 if headers.WORST.search(heading) else -bool(headers.BEST.search(heading))


def _families(columns: Iterable[Column]) -> list[list[Column]]:
    """Columns whose headings differ only in a number."""
    families = defaultdict(list)
    for column in columns:
        if headers.position(column.heading) is not None:
            families[headers.stem(column.heading)].append(column)
    return list(families.values())


def names_a_choice(column: Column) -> bool:
    """As "2nd choice" does. Over numbers, "Your picks [Choice 2]" names an object instead."""
    question, part = headers.split_question(column.heading)
    plain = (question or "").casefold() == "rank" and not column.heading.endswith("]")
    if question is not None and column.numeric and not plain:
        ordinal = not part[-1].isdigit() or headers.RANKS.match(part)
        return bool(ordinal) and (headers.is_choice(part) or not headers.stem(part) + part[3:])
    return headers.is_choice(column.heading)


def numbered_choices(columns: Sequence[Column]) -> list[Proposal]:
    """Series such as "1st choice", "2nd choice". The wording may change along one."""
    groups: list[list[Column]] = []
    for family in _families(filter(names_a_choice, columns)):
        places = {headers.position(column.heading) for column in family}
        words = frozenset().union(*(column.words for column in family[:20]))
        for group in groups:
            apart = places.isdisjoint(headers.position(column.heading) for column in group)
            if apart and (not words or any(words & column.words for column in group)):
                group += family
                break
        else:
            groups.append(family)
    return [
        Proposal(Layout.CHOICES, in_order(group), _as_lists(group, Evidence(1 + (len(group) > 1))))
        for group in groups
        if any(column.sample for column in group)
    ]


def _as_lists(columns: Sequence[Column], evidence: Evidence) -> Evidence:
    """Less, if half the rows repeat themselves."""
    rows = rows_of(columns, 50)
    flawed = sum(repeats(row) > 0 for row in rows) >= len(rows) / 2
    return Evidence(evidence - flawed)


def unnumbered_choices(columns: Sequence[Column], named: bool) -> list[Proposal]:
    """Columns under any headings that draw on the same objects."""
    found = []
    words = [column for column in columns if column.sample and not column.numeric]
    # "Q4_1, Q4_2" and "1, 2, 3" belong together, even if all agree on one of them.
    parts = [f for f in _families(words) if f[1:] and _SUBQUESTION.fullmatch(f[0].heading)]
    parts = [family for family in parts if shared(rows_of(family, 50)) >= SHARED]
    taken = {column for family in parts for column in family}
    for pool in parts + _pools([column for column in words if column not in taken]):
        series = [family for family in _families(pool) if len(family) > 1]
        for linked in series or [pool]:
            group = _with_gaps(linked, words)
            rows = rows_of(group, 50)
            # Answers on a scale, or yes and no, repeat along most rows and down most columns.
            across = sum(repeats(row) > 0 for row in rows) <= len(rows) / 3
            many = len(frozenset().union(*(column.words for column in group[:50])))
            across |= many > _LONGEST_SCALE and sum(map(repeats, rows)) < len(rows) * len(group) / 5
            if across or (not named and sum(c.distinct for c in group) > len(group) / 2):
                whole = len(group) > 2 or bool(series)
                heading = " ".join(column.heading for column in group[:3])
                said = headers.RANKS.search(heading) or headers.CHOICE_WORD.search(heading)
                evidence = Evidence(2 if said or (series and len(group) > 2) else int(whole))
                found.append(Proposal(Layout.CHOICES, in_order(group), evidence))
    return found


def _with_gaps(group: list[Column], columns: Sequence[Column]) -> list[Column]:
    """Also the columns amid the group that are headed like it, whatever they hold."""
    places, stem = [column.at for column in group], headers.stem(group[0].heading)
    first, last, members = min(places), max(places), set(group)
    amid = (c for c in columns if first < c.at < last and c not in members)
    return group + [column for column in amid if headers.stem(column.heading) == stem]


def _pools(columns: Sequence[Column]) -> list[list[Column]]:
    """The sets of two or more columns that words in common link."""
    uses = Counter(word for column in columns for word in column.words)
    common = {word for word, count in uses.items() if count > 1}
    pools: list[tuple[set[str], list[Column]]] = []
    for column in (column for column in columns if column.share_in(common) >= SHARED):
        linked = [pool for pool in pools if not pool[0].isdisjoint(column.words)]
        pools = [pool for pool in pools if all(pool is not other for other in linked)]
        words, members = linked[0] if linked else (set(), [])
        for more_words, more in [*linked[1:], (column.words, [column])]:
            words |= more_words
            members += more
        pools.append((words, members))
    return [members for _, members in pools if len(members) > 1]


def flaws(columns: Sequence[Column]) -> tuple[int, int]:
    """A list has no repeats and no gaps. How many are there along rows, and down columns?"""

    def count(cells: Sequence[str]) -> int:
        filled = sum(map(bool, cells))
        return repeats(cells) + cells[:filled].count("")

    part = columns[:200]
    return sum(map(count, rows_of(part, 200))), sum(count(column.cells[:200]) for column in part)


def direction(columns: Sequence[Column]) -> Layout:
    """Whether the lists of a table without names run along its rows or down its columns."""
    stems = {headers.stem(column.heading) for column in columns}
    if len(stems) == 1 and all(headers.position(c.heading) is not None for c in columns):
        return Layout.COLUMNS if headers.PERSON_STEM.match(stems.pop()) else Layout.CHOICES
    across, down = flaws(columns)
    if down == across:
        doubt = "Header: each agent's choices may run along a row or down a column."
        raise which_layout(doubt, Layout.CHOICES, Layout.COLUMNS)
    return Layout.COLUMNS if down < across else Layout.CHOICES


def says_choice(column: Column) -> bool:
    """Whether its heading has a number, or a word such as "pick", "best" or "least"."""
    hints = (headers.CHOICE_WORD, headers.BEST, headers.WORST)
    numbered = headers.position(column.heading) is not None
    return numbered or any(hint.search(column.heading) for hint in hints)
