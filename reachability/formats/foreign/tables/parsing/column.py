"""A column of a table, and what its cells look like."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.ranking import read_number

_EMAIL = re.compile(r"[^@\s]+@[^@\s]+\.\w+|\d{1,3}(\.\d{1,3}){3}")
_MOMENT = re.compile(r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[ T,]+\d\d?:\d\d.*")
_ORDINAL = re.compile(r"(choice |rank |#)?(\d+(st|nd|rd|th|\.)?|[a-z]+)( choice| place)?", re.I)
_LABELLED = re.compile(
    r"(-?\d{1,6})(?:st|nd|rd|th)?(?: choice)? ?"
    r"(?:\((\D+)\)|[-–=:] ?(\D+)|(stars?|points?|pts|%|/ ?\d+))",
    re.I,
)
_WIDE_DIGITS = str.maketrans("０１２３４５６７８９", "0123456789")
_AMOUNT = r"([0-9]{1,12}(?:[.,][0-9]{1,2})?)"
_MONEY = re.compile(rf"[$€£¥] ?{_AMOUNT}|{_AMOUNT} ?[$€£¥%]")
_PLACEHOLDER = re.compile(
    r"[-–—]+|n/?a|n\.a\.|none|nan|null|<na>|\(blank\)|no (?:answer|preference|choice)|not ranked"
    r"|unranked|#(?:n/a|nv|(?:ref|value|div/0|null|num|spill|calc|error)!|name\?)",
    re.I,
)


def is_placeholder(cell: str) -> bool:
    """N/A and its kin. They are blanks, unless the file shows them to be objects."""
    return len(cell) < 15 and bool(_PLACEHOLDER.fullmatch(cell))


def is_private(cell: str) -> bool:
    return len(cell) < 100 and bool(_EMAIL.fullmatch(cell) or _MOMENT.fullmatch(cell))


def labelled_number(cell: str) -> tuple[float, str] | None:
    """The number in a grid's cell and the words beside it: "2", "2nd choice", "1 (best)"."""
    if len(cell) > 60:
        return None
    cell = cell if cell.isascii() else cell.translate(_WIDE_DIGITS)
    try:
        return read_number(cell), ""
    except ValueError:
        if match := _LABELLED.fullmatch(cell):
            return int(match[1]), match[2] or match[3] or "points"
        if match := _MONEY.fullmatch(cell):
            return read_number(match[1] or match[2]), "points"
        place = headers.position(cell) if _ORDINAL.fullmatch(cell) else None
        return None if place is None else (place, "place")


@dataclass(eq=False)
class Column:
    at: int
    heading: str
    label: str
    """The heading, made distinct and never blank: how options and messages name the column."""
    cells: Sequence[str]
    depth: int
    """How many cells serve as evidence. In a very wide table, not all."""

    @cached_property
    def sample(self) -> list[str]:
        """The first cells that say anything."""
        said = (cell for cell in self.cells if cell and not is_placeholder(cell))
        return list(islice(said, self.depth))

    @cached_property
    def words(self) -> frozenset[str]:
        return frozenset(map(str.casefold, self.sample))

    @cached_property
    def numeric(self) -> bool:
        cells = self.sample[: max(12, min(200, self.depth // 10))]
        return bool(cells) and sum(bool(labelled_number(c)) for c in cells) >= len(cells) * 0.6

    @cached_property
    def private(self) -> bool:
        # In our own table the user chose the names on purpose.
        if self.heading.casefold() in ("agent", "holds", "prefers"):
            return False
        cells = self.sample[:20]
        looks = sum(map(is_private, cells)) > len(cells) / 2
        return looks or bool(headers.PRIVATE.match(self.heading))

    @property
    def distinct(self) -> bool:
        return len(set(self.sample)) == len(self.sample)

    @property
    def counts_rows(self) -> bool:
        numbers = [found and found[0] for found in map(labelled_number, self.sample[:200])]
        return bool(numbers) and any(
            numbers == list(range(start, start + len(numbers))) for start in (0, 1)
        )

    def share_in(self, pool: frozenset[str] | set[str]) -> float:
        """The share of its cells that are among these folded words."""
        return sum(cell.casefold() in pool for cell in self.sample) / max(1, len(self.sample))


def rows_of(columns: Sequence[Column], most: int | None = None) -> list[tuple[str, ...]]:
    return list(islice(zip(*(column.cells for column in columns), strict=True), most))


def repeats(cells: Sequence[str]) -> int:
    said = [cell.casefold() for cell in cells if cell and not is_placeholder(cell)]
    return len(said) - len(set(said))
