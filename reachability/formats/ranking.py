"""A ranking typed in one cell: `lamp > desk = bike`. Odd names may stand in double quotes."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import groupby
from typing import cast

from reachability.model.errors import quote
from reachability.model.names import tidy

ARROWS = ">≻"
TIES = "=~∼"
LISTS = ";,"

Tiers = list[list[str]]
Listing = list[str | list[str]]
"""Best first, as in a market file: only a tie takes a list of its own, which saves memory."""

_NEEDS_QUOTES = re.compile(f'[{ARROWS}{TIES}]|^"|^[{LISTS}]')


def flat(listing: Listing) -> list[str]:
    """The names in a listing."""
    if list not in set(map(type, listing)):
        return cast(list[str], listing)
    return [name for entry in listing for name in tier_of(entry)]


def tier_of(entry: str | list[str]) -> list[str]:
    return [entry] if isinstance(entry, str) else entry


def listing_of(tiers: Iterable[list[str]]) -> Listing:
    return [tier if len(tier) > 1 else tier[0] for tier in tiers if tier]


def write_ranking(tiers: Iterable[Sequence[str]]) -> str:
    return " > ".join(" = ".join(map(_quoted, tier)) for tier in tiers)


def _quoted(name: str) -> str:
    odd = _NEEDS_QUOTES.search(name) or name.endswith(tuple(LISTS))
    return '"' + name.replace('"', '""') + '"' if odd else name


class RankingReader:
    """Reads rankings. A name among `known` may hold separators even without quotes.

    Between known names a space is enough.
    """

    def __init__(
        self, known: Collection[str] = (), separators: str = ARROWS + TIES + LISTS
    ) -> None:
        marks, known = re.escape(separators), set(known)
        signed = sorted(filter(re.compile(f"[{marks}]").search, known), key=len, reverse=True)
        odd = [re.escape(name) for name in signed if not _is_ranking(name, known)]
        whole = "|".join(odd) or "(?!)"
        self._entry = re.compile(rf' ?(?:"((?:[^"]|"")+)"|({whole})|([^{marks}]*)) ?([{marks}]|$)')
        self._known = {name: name for name in known}
        self._most_words = max((name.count(" ") + 1 for name in known), default=0)
        self._mark = re.compile(f'[{marks}"]')
        self._orders = [] if odd else [mark for mark in separators if mark not in TIES]
        self._ties = "=" in separators
        self._pieces: dict[str, str] = {}

    def listing(self, text: str) -> Listing:
        """The same ranking from tidy text, many times faster if it keeps to one sign."""
        sign = next((mark for mark in self._orders if mark in text), None)
        if sign is None and self._most_words == 1 and self._orders:
            sign = " "
        if sign is not None:
            pieces = text.removesuffix(";").split(sign)
            found = list(map(self._pieces.get, pieces))
            entries = found if all(found) else list(map(self._piece, pieces))
            if all(entries):
                return cast(Listing, entries)
        return listing_of(self(text))

    def _piece(self, piece: str) -> str | list[str] | None:
        """None for all that needs the full reading."""
        if name := self._pieces.get(piece):
            return name
        if self._ties and "=" in piece:
            tied = list(map(self._piece, piece.split("=")))
            return cast(list[str], tied) if all(tied) else None
        name = self._known.get(piece.strip()) if self._known else piece.strip()
        if not name or self._mark.search(name):
            return None
        return self._pieces.setdefault(piece, name)

    def _spaced(self, text: str) -> list[str]:
        """The known names that make up the text, the longest first. Failing that, the text."""
        if text in self._known or not self._known or " " not in text:
            return [text]
        words = text.split(" ")
        # For each word from which the rest can be read, where its name ends.
        ends = {len(words): len(words)}
        for start in reversed(range(len(words))):
            for end in range(min(len(words), start + self._most_words), start, -1):
                if end in ends and " ".join(words[start:end]) in self._known:
                    ends[start] = end
                    break
        names, start = [], 0
        while start in ends and start < len(words):
            names.append(self._known[" ".join(words[start : ends[start]])])
            start = ends[start]
        return names or [text]

    def __call__(self, text: str) -> Tiers:
        """Raises ValueError with the cause if a name is missing between two signs."""
        text = tidy(text)
        tiers: Tiers = []
        before = ">"
        for match in self._entry.finditer(text):
            quoted, whole, plain, after = match.groups()
            name = (quoted.replace('""', '"') if quoted else whole or plain).strip()
            if name:
                first, *rest = [name] if quoted else self._spaced(name)
                if before in TIES and tiers:
                    tiers[-1].append(first)
                else:
                    tiers.append([first])
                tiers += ([later] for later in rest)
            elif text and not {after or before} <= set(LISTS):
                raise ValueError(
                    f"a name is missing beside {quote(after or before)}. "
                    "Write a ranking as a > b = c."
                )
            if not after:
                break
            before = after
        return tiers


def _is_ranking(name: str, known: Collection[str]) -> bool:
    """Whether a name also reads as a ranking of other names, so that it needs its quotes."""
    pieces = [piece.strip() for piece in re.split(f"[{ARROWS}{TIES}]", name)]
    return len(pieces) > 1 and all(piece in known for piece in pieces)


def tiers_of(numbers: Mapping[str, float], best_is_low: bool = False) -> Tiers:
    """The ranking that values, or ranks, give."""
    ordered = sorted(numbers, key=numbers.__getitem__, reverse=not best_is_low)
    return [list(tier) for _, tier in groupby(ordered, key=numbers.__getitem__)]


def read_number(text: str) -> float:
    """A number with a decimal point or comma. Raises ValueError with the cause."""
    plain = tidy(text).replace("−", "-").replace(",", ".")
    if not re.fullmatch(r"[-+]?([0-9]{1,20}\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,3})?", plain):
        raise ValueError(f"{quote(text)} is not a number.")
    return int(plain) if plain.lstrip("+-").isdigit() else float(plain)
