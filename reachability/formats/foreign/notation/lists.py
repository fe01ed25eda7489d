"""Cuts a whole list into its entries. `entries` then says what each entry means."""

import ast
import re
import warnings
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from itertools import pairwise
from sys import intern
from typing import Any

from reachability.formats.foreign.thresholds import SOME, most
from reachability.formats.ranking import (
    ARROWS,
    LISTS,
    TIES,
    Listing,
    RankingReader,
    flat,
    listing_of,
    read_number,
)
from reachability.model.errors import MarketError, quote
from reachability.model.names import tidy

Reader = Callable[[str], Listing]

_PLAIN = r"[^()\[\]{}]++"
GROUP = re.compile(rf"[(\[{{](?:{_PLAIN}|[(\[{{]{_PLAIN}[)\]}}])*+[)\]}}]")
"""Brackets of any kind with what is between them, which may be in brackets again."""
SYMBOL = re.compile(r"□?[^\W\d_]_?[\d₀-₉]+")
"""A name in the style of papers, such as o2 or h_3."""

_WRAPPED = re.compile(rf"c?[(\[{{]((?:{_PLAIN}|{GROUP.pattern})*+)[)\]}}]|⟨([^⟨⟩]*)⟩")
_QUOTED = re.compile(r"(?:c?\(|\[) ?[\[({]?['\"].*[)\]]")
_NUMBERED = re.compile(r"(?:^|[,;]? )\d{1,4}(?:[.)]|(?:st|nd|rd|th):?) ")
_DRAWN_ARROW = re.compile(r" ?(?:-+>|=>|→|>>+) ?|,? then ")
_SCORED = re.compile(r"\s*([^:=]+?) ?(?:[:=] ?([-\d.]+)|\(([-\d.]+)\))\s*")
_WORD = re.compile(rf"{GROUP.pattern}(?!\S)|\S+")
_NO_ACCIDENT = 3
"""Two words that this many lists use, and only ever together, may be one name."""


class Lines(str):
    """The tidied text of a cell, which remembers the lines that it was typed on."""

    lines: Sequence[str] = ()


def reader_for(cells: Sequence[str], known: Collection[str] = ()) -> Reader | None:
    """How these cells are lists, or None if they show no sign of it.

    `known` are the objects, if the file says who holds what. The reader raises ValueError.
    """
    lists = [cell for cell in cells if cell not in known]
    if _are_wrapped(lists):
        inner = (
            reader_for([_unwrapped(c) for c in lists if _WRAPPED.fullmatch(c)], known) or by_spaces
        )
        return lambda cell: _literal(cell) if _QUOTED.fullmatch(cell) else inner(_unwrapped(cell))
    if most(map(_NUMBERED.match, lists)) and any(_NUMBERED.search(cell, 1) for cell in lists):
        return lambda cell: [name for name in map(str.strip, _NUMBERED.split(cell)) if name]
    if any(isinstance(cell, Lines) for cell in lists) and _varies(
        [flat(by_lines(c)) for c in lists]
    ):
        return by_lines
    if any(map(_DRAWN_ARROW.search, cells)) and not any(map(_DRAWN_ARROW.search, known)):
        arrows = _by_signs(ARROWS + TIES, known)
        return lambda cell: arrows(_DRAWN_ARROW.sub(" > ", cell))
    return _separated(cells, known)


def _are_wrapped(cells: Sequence[str]) -> bool:
    """Whether brackets enclose whole lists. Braces round lists that never disagree are ties."""
    if not most(_QUOTED.fullmatch(cell) or _WRAPPED.fullmatch(cell) for cell in cells):
        return False
    lists = most(cell[0] in "[⟨" or (cell[0] != "{" and "," in cell) for cell in cells)
    return lists or disagree([re.findall(r"\w+", cell) for cell in cells])


def _unwrapped(cell: str) -> str:
    return (match[1] or match[2] or "").strip() if (match := _WRAPPED.fullmatch(cell)) else cell


def by_lines(cell: str) -> Listing:
    lines = cell.lines if isinstance(cell, Lines) else [cell]
    return [re.sub(r"^[-*•] |[,;]$", "", line) or line for line in lines]


def _separated(cells: Sequence[str], known: Collection[str]) -> Reader | None:
    """Without known names, only the commonest kind of sign outside brackets separates."""
    bare = [GROUP.sub("", cell) for cell in cells]
    styles = (";", ARROWS + TIES, ",", "|", "/")
    uses = [sum(any(sign in cell for sign in style) for cell in bare) for style in styles]
    signs = styles[uses.index(max(uses[:2]) or max(uses))] if any(uses) else ""
    if known:
        return _between_known(signs, known, grouped=bare != list(cells))
    if signs == ARROWS + TIES and set(ARROWS).isdisjoint("".join(cells)):
        return _between_ties(cells)
    if signs and (signs != "/" or _varies([cell.split("/") for cell in cells])):
        return _by_signs(signs)
    spaced = _varies([_WORD.findall(cell) for cell in cells]) or are_symbols(cells)
    return by_spaces if spaced else None


def _between_ties(cells: Sequence[str]) -> Reader:
    """With signs only for ties, "better" is a comma, a semicolon or a blank: "a b ~ c d"."""
    bare = [GROUP.sub("", cell) for cell in cells]
    signs = "".join(sign for sign in LISTS if any(sign in cell for cell in bare))
    read = _by_signs(ARROWS + TIES + signs)
    if signs:
        return read
    pieces = {piece.strip() for cell in cells for piece in re.split(f"[{TIES}]", cell)}
    runs = (piece for piece in pieces if " " in piece and not GROUP.fullmatch(piece))
    if any(are_symbols([run]) or pieces.issuperset(run.split()) for run in runs):
        return lambda cell: read(re.sub(f"(?<![{TIES}]) (?![{TIES}])", " > ", cell))
    return read


def _between_known(signs: str, known: Collection[str], grouped: bool) -> Reader:
    if signs in ("|", "/") and not any(signs in name for name in known):
        return RankingReader(known, signs).listing
    if grouped and not signs and not any(" " in name for name in known):
        return by_spaces
    return _by_signs(signs, known)


def _by_signs(signs: str, known: Collection[str] = ()) -> Reader:
    """An entry in brackets stays whole. Between known names, any of the usual signs will do."""
    read = (RankingReader(known) if known else RankingReader((), signs)).listing
    if any(map(_has_bracket, known)):
        return read
    marks = re.escape(signs or ",")
    group = re.compile(rf"(^|[{marks}] ?)({GROUP.pattern})(?= ?[{marks}]|$)")
    return lambda cell: read(group.sub(r'\1"\2"', cell) if _has_bracket(cell) else cell)


def _has_bracket(text: str) -> bool:
    return "(" in text or "[" in text or "{" in text


def by_spaces(cell: str) -> Listing:
    return list(map(intern, _WORD.findall(cell) if _has_bracket(cell) else cell.split()))


def are_symbols(cells: Sequence[str]) -> bool:
    """Whether the cells have several words, and all are like o2, or all are single letters."""
    words = re.findall(r"[^\s()\[\]{},□*.…⋯·]+", " ".join(cells))
    letters = all(len(word) == 1 and word.islower() for word in words)
    marked = any(_has_bracket(cell) or "*" in cell for cell in cells)
    numbers = marked and all(map(str.isdigit, words))
    return len(words) > len(cells) and (letters or numbers or all(map(SYMBOL.fullmatch, words)))


def _literal(cell: str) -> Listing:
    """Names in quotes, as Python, R and JSON write them."""
    inner = cell.removeprefix("c")[1:-1].strip()
    if not _has_bracket(inner) and "\\" not in inner:
        names = re.split(rf"{inner[0]},? ?{inner[0]}", inner[1:-1])
        if inner.count(inner[0]) == 2 * len(names) and inner.endswith(inner[0]):
            return [intern(name.strip()) for name in names if name.strip()]
    try:
        entries = python_value(f"[{inner}]")
    except ValueError:
        raise ValueError("the quotes or brackets of its list do not pair up.") from None
    tiers = (sorted(e, key=str) if isinstance(e, set) else e for e in entries if e is not None)
    return listing_of(
        [tidy(str(name)) for name in (tier if isinstance(tier, list | tuple) else [tier])]
        for tier in tiers
    )


def python_value(text: str) -> Any:
    """Raises ValueError unless the text is a plain value in Python's notation."""
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text, mode="eval")
        for keys in (node.keys for node in ast.walk(tree) if isinstance(node, ast.Dict)):
            for key, count in Counter(ast.unparse(key) for key in keys if key).items():
                if count > 1:
                    raise MarketError(f"File: {quote(key)} stands twice between the same braces.")
        return ast.literal_eval(tree)
    except (SyntaxError, TypeError, RecursionError, MemoryError) as error:
        raise ValueError(error) from None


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


def _varies(lists: Sequence[Sequence[str]]) -> bool:
    """Whether these words are ranked. Those of a name or a sentence keep their order."""
    words = [word.casefold() for names in lists for word in names]
    return len(words) - len(set(words)) >= SOME * len(words) and disagree(lists)


def disagree(lists: Sequence[Sequence[str]]) -> bool:
    """Whether two lists put two names in opposite orders, which ticked boxes never do."""
    folded = [[name.strip().casefold() for name in names] for names in lists[:60]]
    steps = {step for names in folded for step in pairwise(names[:40])}
    for names in folded:
        place = {name: at for at, name in enumerate(names)}
        if any(place.get(one, -1) > place.get(other, len(names)) for one, other in steps):
            return True
    return False


def inseparable(cells: Sequence[str]) -> str | None:
    """Two words between which the lists may have been cut wrongly."""
    after: dict[str, list[str]] = {}
    for cell in () if are_symbols(cells) else cells:
        for one, other in pairwise([*_WORD.findall(cell), ""]):
            after.setdefault(one, []).append(other)
    for one, others in after.items():
        if len(others) >= _NO_ACCIDENT and others[0] and len(set(others)) == 1:
            return f"{one} {others[0]}"
    return None
