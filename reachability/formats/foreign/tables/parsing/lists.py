"""A whole list in one cell, in the styles that people and programs write."""

import ast
import re
import warnings
from collections.abc import Callable, Collection, Sequence
from itertools import pairwise
from sys import intern

from reachability.formats.foreign.tables.parsing.column import Column
from reachability.formats.ranking import (
    ARROWS,
    TIES,
    Listing,
    RankingReader,
    flat,
    listing_of,
    read_number,
)
from reachability.model.names import tidy

Reader = Callable[[str], Listing]

_BRACKETED = re.compile(r"\[.*\]|c?\([^()]*,.*\)")
_NUMBERED = re.compile(r"(?:^|[,;]? )\d{1,4}(?:[.)]|(?:st|nd|rd|th):?) ")
_DRAWN_ARROW = re.compile(r" ?(?:-+>|=>|→|>>+) ?|,? then ")
_TIE_GROUP = re.compile(r"\s*(?:[\[{(]([^\[\]{}()]*)[\]})]|([^,]+))\s*,?")
_TIE_AMONG_COMMAS = re.compile(r", ?[{(][^(){}]*,[^(){}]*[})] ?(,|$)|^[{(][^(){}]*[})],")
_SCORED = re.compile(r"\s*([^:=]+?) ?(?:[:=] ?([-\d.]+)|\(([-\d.]+)\))\s*")
_SAMPLED = 30_000


def sample_of(column: Column) -> list[str]:
    """Enough of its cells to judge by, however long they are."""
    longest = max(map(len, column.sample[:3]), default=1)
    return column.sample[: max(8, min(200, _SAMPLED // longest))]


def reader_for(cells: Sequence[str], known: Collection[str] = ()) -> Reader | None:
    """How these cells are lists, or None if they show no sign of it."""

    def most(test: Callable[[str], object]) -> bool:
        return sum(bool(test(cell)) for cell in cells if cell not in known) > len(cells) / 2

    if most(_BRACKETED.fullmatch):
        return _bracketed
    if most(_NUMBERED.match) and any(len(_NUMBERED.findall(cell)) > 1 for cell in cells):
        return lambda cell: [name for name in map(str.strip, _NUMBERED.split(cell)) if name]
    drawn = any(_DRAWN_ARROW.search(cell) for cell in cells)
    if drawn and not any(map(_DRAWN_ARROW.search, known)):
        arrows = (RankingReader(known) if known else RankingReader((), ARROWS + TIES)).listing
        return lambda cell: arrows(_DRAWN_ARROW.sub(" > ", cell))
    if any(map(_TIE_AMONG_COMMAS.search, cells)) and not known:
        return _grouped
    # Without known names, only the column's commonest kind of sign separates.
    styles = (";", ARROWS + TIES, ",", "|", "/")
    uses = [sum(any(mark in cell for mark in style) for cell in cells) for style in styles]
    style = styles[uses.index(max(uses[:2]) or max(uses))] if any(uses) else None
    if known:
        other = style in styles[3:] and not any(style in name for name in known)
        return (RankingReader(known, style) if style and other else RankingReader(known)).listing
    if style == ARROWS + TIES and not any(arrow in cell for cell in cells for arrow in ARROWS):
        style += "," * bool(uses[2])
    if style and (style != "/" or _varies([cell.split(style) for cell in cells])):
        return RankingReader(separators=style).listing
    if _varies([cell.split() for cell in cells]):
        return by_spaces
    return None


def by_spaces(cell: str) -> Listing:
    return list(map(intern, cell.split()))


def scored(cell: str) -> dict[str, float] | None:
    """The numbers in "kite: 3, drum: 5", or None if the cell is otherwise."""
    numbers = {}
    for piece in re.split(r"[;,]", cell.strip("{};")):
        if not (match := _SCORED.fullmatch(piece)):
            return None
        try:
            numbers[match[1].strip("'\"")] = read_number(match[2] or match[3])
        except ValueError:
            return None
    return numbers


def read_sample(column: Column, known: Collection[str] = ()) -> list[list[str]]:
    """The names in the column's first lists. A cell that is no list is one name."""
    cells = sample_of(column)
    if cells and all(map(scored, cells)):
        return [list(scored(cell) or ()) for cell in cells]
    reader, lists = reader_for(cells, known), []
    for cell in cells:
        try:
            lists.append(flat(reader(cell)) if reader else [cell])
        except ValueError:
            continue
    return lists


def _varies(lists: Sequence[Sequence[str]]) -> bool:
    """Whether these words are ranked. Those of a name or a sentence keep their order."""
    words = [word.casefold() for names in lists for word in names]
    return len(set(words)) <= 0.67 * len(words) and disagree(lists)


def disagree(lists: Sequence[Sequence[str]]) -> bool:
    """Whether two lists put two names in opposite orders, which ticked boxes never do."""
    folded = [[name.strip().casefold() for name in names] for names in lists[:60]]
    steps = {step for names in folded for step in pairwise(names[:40])}
    for names in folded:
        place = {name: at for at, name in enumerate(names)}
        if any(place.get(one, -1) > place.get(other, len(names)) for one, other in steps):
            return True
    return False


def inseparable(lists: Sequence[Sequence[str]]) -> str | None:
    """Two words that three or more lists use, and only ever together: perhaps one name."""
    after: dict[str, list[str]] = {}
    for names in lists:
        for one, other in pairwise([*names, ""]):
            after.setdefault(one, []).append(other)
    for one, others in after.items():
        if len(others) > 2 and others[0] and len(set(others)) == 1:
            return f"{one} {others[0]}"
    return None


def _bracketed(cell: str) -> Listing:
    inner = cell.removeprefix("c")[1:-1] if _BRACKETED.fullmatch(cell) or cell == "()" else cell
    if not any(mark in inner for mark in "[({\\") and (mark := inner[:1]) in ("'", '"'):
        names = re.split(rf"{mark},? ?{mark}", inner[1:-1])
        if inner.count(mark) == 2 * len(names) and inner.endswith(mark):
            return [intern(name.strip()) for name in names if name.strip()]
    if "'" not in inner and '"' not in inner:
        return _grouped(inner) if "," in inner else by_spaces(inner)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            entries = ast.literal_eval(f"[{inner}]")
    except (ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
        raise ValueError("the quotes or brackets of its list do not pair up.") from None
    tiers = (sorted(e, key=str) if isinstance(e, set) else e for e in entries if e is not None)
    return listing_of(
        [tidy(str(name)) for name in (tier if isinstance(tier, list | tuple) else [tier])]
        for tier in tiers
    )


def _grouped(text: str) -> Listing:
    """Names between commas, with each tie in brackets."""
    tiers = (tie.split(",") if tie else [single] for tie, single in _TIE_GROUP.findall(text))
    return listing_of([intern(name.strip()) for name in tier if name.strip()] for tier in tiers)
