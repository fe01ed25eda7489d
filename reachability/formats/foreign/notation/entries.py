"""What an entry of a list means where it is not just an object: a blank, a tie, one's own."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence

from reachability.formats.foreign.notation.lists import GROUP, SYMBOL
from reachability.formats.ranking import ARROWS, Listing

BOX = "□"
"""Stands before a name that LaTeX boxed or underlined."""
DOTS = re.compile(r"[.·…⋯⋮ ]+|etc\.?|∅")
"""They end a list: whatever is not listed is unacceptable."""

_PLACEHOLDER = re.compile(
    r"[-–—]+|n/?a|n\.a\.|\(?(?:none|blank|empty)\)|none|nan|null|<na>|(?:under|over)vote|skipped"
    r"|no (?:answer|preference|choice|vote|ranking)|not ranked|unranked"
    rf"|#(?:n/a|nv|(?:ref|value|div/0|null|num|spill|calc|error)!|name\?)|{DOTS.pattern}",
    re.I,
)
_MARKED = re.compile(
    rf"{BOX}(.+)|\[(.+)\]|\((.+)\)|\*\*?(.+?)\*\*?|(.+?)\^?\*|_(.+)_|<u>(.+)</u>|(.*\u0332.*)"
)
_TIE = re.compile(r" ?[=~∼] ?")
_LOOSE_TIE = re.compile(r" ?[,;/&+|] ?| (?:or|and) ")
_EITHER = re.compile(r" ?/ ?| or ")
_COMMA = re.compile(r" ?[,;=~∼] ?")
_BETWEEN = re.compile(rf" ?[{ARROWS},;] ?(?:and )?| and ")
_BLANK = re.compile(" ")
_NUMBERED = re.compile(r"(\D*?)[ _]?0*([0-9]{1,9})")
_ODDITIES = [
    (re.compile(rf"\\|{BOX}|[≻≺⪰⪯≿≽≥∼\ufffd]| [<>:=~] |&gt\b"), "has a backslash or a sign in it"),
    (re.compile(r"\.\.|…|⋯"), "has dots in it"),
    (re.compile(r"[,;]$"), "ends in a comma or a semicolon"),
    (re.compile(r"^1st(?: choice)?$", re.I), "looks like a place in a list"),
    (re.compile(r"^(?:agents \d|\d+ (?:agents|voters)$)", re.I), "looks like several agents"),
]


def is_placeholder(cell: str) -> bool:
    """N/A and its kin. They are blanks, unless the file shows them to be objects."""
    return len(cell) < 15 and bool(_PLACEHOLDER.fullmatch(cell))


def unmarked(name: str) -> str:
    """Without the box, line or brackets that mark an agent's own object."""
    match = _MARKED.fullmatch(name)
    return name if not match else "".join(match.groups("")).replace("\u0332", "").strip() or name


def agent_name(cell: str) -> str:
    """Papers head agent 1's list with ≻₁."""
    if index := re.fullmatch(r"[≻⪰≿] ?_?(\w+) ?:?", cell):
        return unicodedata.normalize("NFKC", index[1])
    return cell.removeprefix(BOX)


def numbering(names: Collection[str]) -> dict[str, str]:
    """The names by their numbers, if they are one word with different numbers: o1, o₂, o_3."""
    found = [_NUMBERED.fullmatch(unicodedata.normalize("NFKC", name)) for name in names]
    numbered = {match[2]: name for match, name in zip(found, names, strict=True) if match}
    stems = {match[1].casefold() for match in found if match}
    return numbered if len(numbered) == len(names) and len(stems) == 1 else {}


def compounds(names: set[str], held: set[str], cells: set[str] | None) -> dict[str, Listing]:
    """The entries that stand for several objects, such as "(kite drum)" and "kite or drum".

    `cells` are the lists that they were cut from, or None if each cell was one choice.
    """
    known = {*folded(names), *map(str.casefold, held)}
    # In "{a, b}, {c}" the c is a tie of one. Otherwise brackets round one name mark it as her own.
    sets = {name for name in names if name[0] == "{"}
    ties_of_one = names if all(map(GROUP.fullmatch, names)) else sets if len(sets) > 1 else ()
    found: dict[str, Listing] = {}
    signs = {sign for sign in ARROWS if any(sign in cell for cell in cells or ())}
    for name in names - held:
        if GROUP.fullmatch(name) and name[1:-1].strip():
            tie = _bracketed(name[1:-1].strip(), known)
            found |= {name: [tie]} if len(tie) > 1 or name in ties_of_one else {}
        elif cells is None:
            found |= {name: [tie]} if (tie := _in_a_choice(name, known)) else {}
        elif not name.isalnum():
            # Beside a sign for "better", commas tie. A list of commas alone runs best first.
            commas_tie = "≻" in signs or (bool(signs) and name not in cells)
            meaning = _in_a_list(name, known, commas_tie, bool(held))
            found |= {name: meaning} if meaning else {}
    return found


def may_be_one_name(entry: str) -> bool:
    """Whether it is in brackets, with no sign to show that its parts tie."""
    return bool(GROUP.fullmatch(entry)) and not _TIE.search(entry)


def folded(names: Iterable[str]) -> list[str]:
    """Without marks and capitals, for comparing."""
    return [unmarked(name).casefold() for name in names]


def are_numbers_or_symbols(parts: Sequence[str]) -> bool:
    return all(map(str.isdigit, parts)) or all(map(_is_symbol, parts))


def _is_symbol(name: str) -> bool:
    return len(plain := unmarked(name)) == 1 or bool(SYMBOL.fullmatch(plain))


def _bracketed(inner: str, known: set[str]) -> list[str]:
    """In brackets a comma always ties. Blanks and words such as "or" tie only likely objects."""
    for between in (_COMMA, _LOOSE_TIE, _BLANK):
        parts = list(filter(None, between.split(inner)))
        likely = not known.isdisjoint(folded(parts)) or all(map(_is_symbol, parts))
        if len(parts) > 1 and (between is _COMMA or likely):
            return parts
    return [inner]


def _in_a_choice(cell: str, known: set[str]) -> list[str]:
    """The objects that one choice ties, if any."""
    tie = _parts(cell, _TIE)
    if not known.isdisjoint(folded(tie)) or ("∼" in cell and tie and all(map(_is_symbol, tie))):
        return tie
    return _known_parts(cell, known, _LOOSE_TIE)


def _in_a_list(entry: str, known: set[str], commas_tie: bool, held: bool) -> Listing:
    """A tie, or a run of objects if the list changes its sign. Empty for a plain name."""
    if tie := _known_parts(entry, known, _TIE, _EITHER):
        return [tie]
    tie = _parts(entry, _COMMA) if commas_tie else []
    if tie and (known.issuperset(folded(tie)) or all(map(_is_symbol, tie))):
        return [tie]
    return [] if held else [*_known_parts(entry, known, _BETWEEN, _BLANK)]


def _parts(text: str, between: re.Pattern[str]) -> list[str]:
    parts = between.split(text)
    return parts if len(parts) > 1 and all(parts) else []


def _known_parts(text: str, known: set[str], *ways: re.Pattern[str]) -> list[str]:
    """The parts by the first way of cutting that yields only known objects."""
    cuts = (_parts(text, between) for between in ways)
    return next((parts for parts in cuts if parts and known.issuperset(folded(parts))), [])


def oddity(name: str, others: Collection[str]) -> str | None:
    """What makes a name look like a piece of notation that was not understood."""
    if re.search(r"[()\[\]{}]", GROUP.sub("", name)):
        return "has a bracket without a partner"
    for pattern, cause in _ODDITIES:
        if pattern.search(name):
            return cause
    bare = name.strip(' .,;:!?*$&"`()[]{}')
    if bare != name and bare in others:
        return f"is “{bare}” with punctuation"
    symbols = re.findall(rf"\b(?:[a-z]|{SYMBOL.pattern})\b(?!['’′])", name) if " " in name else []
    parts = (part for part in (*_COMMA.split(name), *symbols) if part != name and part in others)
    return next((f"has the name “{part}” in it" for part in parts), None)
