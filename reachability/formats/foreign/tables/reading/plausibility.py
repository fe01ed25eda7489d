"""Whether a reading gives something like a market. If not, it is no reading."""

import re
from collections import Counter
from collections.abc import Iterable

from reachability.formats.foreign.networks.network import could_be_neighbours
from reachability.formats.foreign.profile import Profile
from reachability.formats.foreign.tables.parsing import headers, lists
from reachability.formats.foreign.tables.parsing.header_rows import header_doubt
from reachability.formats.foreign.tables.parsing.table import Table
from reachability.formats.foreign.tables.recognition.proposal import Evidence, Proposal
from reachability.formats.foreign.tables.recognition.word_layouts import SHARED
from reachability.formats.options import SETTLE, Layout, which_layout
from reachability.formats.ranking import ARROWS, flat
from reachability.model.errors import MarketError, quote

_GRADE = re.compile(r"[A-F][-+]?|[-+*★☆]+")
_LIST = re.compile(rf" ?[{ARROWS}<;,|] ?| - ")


def check_namesakes(profile: Profile, chosen: Proposal) -> None:
    hints = (headers.CHOICE_WORD.search, headers.RANKING.match, headers.RANKS.search)
    first = chosen.preferences[0]
    said = any(hint(first.heading) for hint in hints)
    ranked = said or any(arrow in cell for cell in first.sample for arrow in ARROWS)
    if not ranked and could_be_neighbours({p.name: flat(p.listing) for p in profile.people}):
        doubt = "File: each agent may be listing her neighbours, or whose objects she wants."
        raise which_layout(doubt, Layout.NETWORK, chosen.layout)


def check(profile: Profile, uses: Counter[str], table: Table, chosen: Proposal) -> None:
    people = profile.people
    if not uses or (len(people) < 2 and table.vouched):
        return
    lonely = sum(count == 1 for count in uses.values()) / uses.total()
    place = f"Column {quote(chosen.preferences[0].label)}"
    if example := _whole_list(uses):
        raise MarketError(
            f"{place}: {quote(example)} looks like several objects, not one. Write a ranking as"
            f" a > b > c, in a cell of its own. {SETTLE}"
        )
    grades = chosen.evidence < Evidence.STRONG
    grades &= chosen.layout is Layout.CHOICES and all(map(_GRADE.fullmatch, uses))
    grades &= all(
        len(c.heading) > 1
        and headers.position(c.heading) is None
        and not headers.BEST.search(c.heading)
        for c in chosen.preferences
    )
    if grades or sum(n for name, n in uses.items() if headers.SCALE.match(name)) > uses.total() / 2:
        raise MarketError(
            f"{place}: {quote(uses.most_common(1)[0][0])} looks like an answer on a scale, not an"
            f" object. Write a scale as numbers. {SETTLE}"
        )
    who = chosen.names
    if who and chosen.evidence < Evidence.STRONG and len(who.words) <= len(who.sample) / 2:
        raise MarketError(
            f"Column {quote(who.label)}: most agents have several rows, but no column gives ranks"
            f" or scores. {SETTLE}"
        )
    firsts = [names[0] for person in people if (names := flat(person.listing[:1]))]
    stuck = [name for name in firsts if uses[name] == 1 and _ends_in_object(name, uses)]
    if len(stuck) > len(people) / 2:
        raise MarketError(
            f"{place}: {quote(stuck[0])} looks like a name and an object together. Put a colon or"
            f" a comma after each name. {SETTLE}"
        )
    if 1 - lonely < SHARED or len(uses) == 1:
        cause = "almost no object is listed by two agents" if uses.total() > 1 and lonely else ""
        cause = cause or f"it names only one object, {quote(next(iter(uses)))}"
        raise MarketError(f"{place}: {cause}, so these are hardly preferences. {SETTLE}")
    if table.header and not table.vouched and lonely > 0.25 and chosen.layout is not Layout.COLUMNS:
        raise header_doubt(table.header, table.columns[0].heading)


def _ends_in_object(name: str, uses: Iterable[str]) -> bool:
    words = name.split()
    return any(" ".join(words[at:]) in uses for at in range(1, len(words)))


def _whole_list(uses: Counter[str]) -> str | None:
    """An example, if most mentions go to "objects" that rearrange the same few parts."""
    names = [name for name, _ in uses.most_common(200)]
    if "<" in uses:
        return "a < b"
    if len(names) > 1 and len({"".join(sorted(name)) for name in names}) == 1 < len(names[0]) - 1:
        return names[0]
    parts = {name: _LIST.split(name) for name in names if _LIST.search(name)}
    if sum(uses[name] for name in parts) <= sum(uses[name] for name in names) / 2:
        return None
    arrows = any(arrow in name for name in parts for arrow in ARROWS + "<")
    return next(iter(parts)) if arrows or lists.disagree(list(parts.values())) else None
