"""A column of a table, and what its cells look like."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence, Set
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from reachability.formats.foreign.notation import lists
from reachability.formats.foreign.notation.entries import is_placeholder, unmarked
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.thresholds import FEW, HALF, JUDGED, SOME, most, share
from reachability.formats.ranking import ARROWS, flat, read_number

_EMAIL = re.compile(r"[^@\s]+@[^@\s]+\.\w+|\d{1,3}(\.\d{1,3}){3}")
_MOMENT = re.compile(r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T,]+\d\d?:\d\d.*")
_ORDINAL = re.compile(r"(choice |rank |#)?(\d+(st|nd|rd|th|\.)?|[a-z]+)( choice| place)?", re.I)
_LABELLED = re.compile(
    r"(-?\d{1,6})(?:st|nd|rd|th)?(?: choice)? ?"
    r"(?:\((\D+)\)|[-–=:] ?(\D+)|(stars?|points?|pts|%|/ ?\d+))",
    re.I,
)
_WIDE_DIGITS = str.maketrans("０１２３４５６７８９．", "0123456789.")
_AMOUNT = r"([0-9]{1,12}(?:[.,][0-9]{1,2})?)"
_MONEY = re.compile(rf"[$€£¥] ?{_AMOUNT}|{_AMOUNT} ?[$€£¥%]")
_LISTED_CHARACTERS = 30_000


def is_private(cell: str) -> bool:
    return len(cell) < 100 and bool(_EMAIL.fullmatch(cell) or _MOMENT.fullmatch(cell))


def labelled_number(cell: str) -> tuple[float, str] | None:
    """The number in a grid's cell and the words beside it: "2", "2nd choice", "1 (best)"."""
    if len(cell) > 60:
        return None
    cell = cell if cell.isascii() else cell.translate(_WIDE_DIGITS)
    if not cell[:1].isalpha():
        with suppress(ValueError):
            return read_number(cell), ""
    if match := _LABELLED.fullmatch(cell):
        return int(match[1]), match[2] or match[3] or "points"
    if match := _MONEY.fullmatch(cell):
        return read_number(match[1] or match[2]), "points"
    place = headers.position(cell) if _ORDINAL.fullmatch(cell) else None
    return None if place is None else (place, "place")


def cell_number(cell: str) -> float:
    if cell.isascii() and cell.replace(".", "", 1).isdigit():
        return float(cell)
    if found := labelled_number(cell):
        return found[0]
    return np.nan if not cell or is_placeholder(cell) else np.inf


@dataclass(eq=False)
class Column:
    at: int
    heading: str
    label: str
    """The heading, made distinct and never blank: how options and messages name the column."""
    cells: Sequence[str]
    depth: int
    """How many cells serve as evidence. In a very wide table, not all."""

    def __lt__(self, other: "Column") -> bool:
        return self.at < other.at

    def headed(self, *hints: re.Pattern[str]) -> bool:
        return headers.says(self.heading, *hints)

    @cached_property
    def place(self) -> int | None:
        """The number in its heading."""
        return headers.position(self.heading)

    @cached_property
    def stem(self) -> str:
        return headers.stem(self.heading)

    @cached_property
    def sample(self) -> list[str]:
        """The first cells that say anything."""
        said = (cell for cell in self.cells if cell and not is_placeholder(cell))
        return list(islice(said, self.depth))

    @cached_property
    def words(self) -> frozenset[str]:
        return frozenset(map(folded, self.sample))

    @cached_property
    def numeric(self) -> bool:
        return most(map(labelled_number, self.sample[: max(12, min(JUDGED, self.depth // 10))]))

    @cached_property
    def numbers(self) -> NDArray[np.float64]:
        """Those in its first cells, with NaN for a blank and infinity for anything else."""
        return np.fromiter(map(cell_number, self.cells[: self.depth]), float)

    @cached_property
    def extremes(self) -> tuple[float, float]:
        """The least and the greatest of those numbers, or ∞ and −∞ if there are none."""
        given = self.numbers[np.isfinite(self.numbers)]
        return given.min(initial=np.inf), given.max(initial=-np.inf)

    @cached_property
    def private(self) -> bool:
        # In our own table the user chose the names on purpose, and a choice may be a time.
        if self.heading.casefold() in ("agent", "holds", "prefers") or self.is_choice:
            return False
        rated = self.numeric and headers.split_question(self.heading)[0]
        return most(map(is_private, self.sample[:20])) or (
            self.headed(headers.PRIVATE) and not rated
        )

    @property
    def distinct(self) -> bool:
        return len(set(self.sample)) == len(self.sample)

    @cached_property
    def counts_rows(self) -> bool:
        numbers = [found and found[0] for found in map(labelled_number, self.sample[:JUDGED])]
        return bool(numbers) and any(
            numbers == list(range(start, start + len(numbers))) for start in (0, 1)
        )

    @cached_property
    def is_bookkeeping(self) -> bool:
        """Whether it names or counts the rows."""
        if self.headed(headers.NAME, headers.SURNAME, headers.IDENTIFIER):
            return True
        if self.headed(headers.POSITION) and (self.at == 0 or self.heading.casefold() == "rank"):
            return self.numeric
        return self.at == 0 and self.headed(headers.INDEX) and self.counts_rows

    @cached_property
    def says_places(self) -> bool:
        """Whether its cells are like "1st choice", like "1st", or "Holds" and then numbers."""
        start = self.sample[0] if self.sample else ""
        ordinals = self.counts_rows and start.casefold() in ("1st", "first")
        held = self.numeric and headers.says(start, headers.HOLDS)
        return ordinals or held or share(map(headers.is_choice, self.sample)) >= HALF

    @property
    def is_holding(self) -> bool:
        return self.headed(headers.HOLDING) and not self.headed(headers.CHOICE_WORD)

    @cached_property
    def is_choice(self) -> bool:
        """As "2nd choice" is. Over numbers, "Your picks [Choice 2]" names an object instead."""
        question, part = headers.split_question(self.heading)
        plain = (question or "").casefold() == "rank" and not self.heading.endswith("]")
        if question is not None and self.numeric and not plain:
            ordinal = not part[-1].isdigit() or headers.RANKS.match(part)
            return bool(ordinal) and (headers.is_choice(part) or not headers.stem(part) + part[3:])
        return headers.is_choice(self.heading)

    @property
    def hints_at_choice(self) -> bool:
        hints = headers.CHOICE_WORD, headers.BEST, headers.WORST
        return self.place is not None or self.headed(*hints)

    @cached_property
    def few_cells(self) -> list[str]:
        """Enough of its cells to judge by, however long they are."""
        longest = max(map(len, self.sample[:3]), default=1)
        return self.sample[: max(8, min(JUDGED, _LISTED_CHARACTERS // longest))]

    @property
    def has_arrows(self) -> bool:
        return any(arrow in cell for cell in self.few_cells for arrow in ARROWS)

    @cached_property
    def listed(self) -> list[list[str]]:
        """The names in its first lists. A cell that is no list is one name."""
        if all(map(lists.scored, self.few_cells)):
            return [list(lists.scored(cell) or ()) for cell in self.few_cells]
        reader, found = lists.reader_for(self.few_cells), []
        for cell in self.few_cells:
            try:
                found.append(flat(reader(cell)) if reader else [cell])
            except ValueError:
                found.append(re.split(f" ?[{ARROWS}] ?", cell))
        return found

    @cached_property
    def holds_lists(self) -> bool:
        """Whether its cells list several names, and these recur across rows."""
        if all(map(str.isalnum, self.few_cells)):
            return False
        if self.numeric and all(c.count(",") < 2 and c[0].isdigit() for c in self.few_cells):
            return False
        several = share(len(names) > 1 for names in self.listed) >= SOME
        return several and (self.has_arrows or shared(self.listed) >= FEW)

    @property
    def has_rankings(self) -> bool:
        searched = self.at < JUDGED and not self.is_choice
        return self.headed(headers.RANKING) or (searched and self.holds_lists)

    def share_in(self, pool: Set[str]) -> float:
        """The share of its cells that are among these folded words."""
        return share(folded(cell) in pool for cell in self.sample)


Group = list[Column]


def folded(cell: str) -> str:
    """A cell as it is compared with others."""
    return (cell if cell.isalnum() else unmarked(cell)).casefold()


def words_of(columns: Iterable[Column]) -> frozenset[str]:
    """The folded words in the first columns, which in a wide table stand for all."""
    return frozenset().union(*(column.words for column in islice(columns, 50)))


def recurring(columns: Iterable[Column]) -> set[str]:
    """The folded words that stand in several columns."""
    uses = Counter(word for column in columns for word in column.words)
    return {word for word, count in uses.items() if count > 1}


def first_rows(columns: Sequence[Column]) -> list[tuple[str, ...]]:
    return list(islice(zip(*(column.cells for column in columns), strict=True), columns[0].depth))


def repeats(cells: Sequence[str]) -> int:
    """How many cells repeat an earlier one. Blanks do not."""
    uses = Counter(map(str.casefold, filter(None, cells)))
    return sum(n - 1 for cell, n in uses.items() if n > 1 and not is_placeholder(cell))


def shared(listed: Iterable[Iterable[str]]) -> float:
    """The share of all mentions that go to names in several lists."""
    uses = Counter(name for names in listed for name in set(map(folded, names)))
    return sum(count for count in uses.values() if count > 1) / max(1, uses.total())
