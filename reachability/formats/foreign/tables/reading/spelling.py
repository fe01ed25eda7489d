"""Cells that are not quite one object: ties, runs of names, and other spellings."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from reachability.formats.foreign.profile import Profile
from reachability.formats.options import Report, some
from reachability.formats.ranking import ARROWS, Listing, flat, listing_of, tier_of

_TIE = re.compile(r" ?[=~∼] ?")
_LOOSE_TIE = re.compile(r" ?[,;/&+|] ?| (?:or|and) ")
_EITHER = re.compile(r" ?/ ?| or ")
_BETWEEN = re.compile(rf" ?[{ARROWS},;] ?(?:and )?| and ")
_BLANK = re.compile(" ")


def change(profile: Profile, changes: Mapping[str, list[str]]) -> None:
    for person in profile.people if changes else ():
        if not changes.keys().isdisjoint(flat(person.listing)):
            tiers = map(tier_of, person.listing)
            person.listing = listing_of(
                [new for name in tier for new in changes.get(name, [name])] for tier in tiers
            )


def ties(
    names: set[str], held: set[str], listed: Sequence[list[str]], ranked: bool
) -> dict[str, list[str]]:
    """Cells such as "kite=drum" or "kite or drum", whose parts are objects elsewhere.

    Within a `ranked` cell, commas and "and" tie only between brackets.
    """
    known, found = {name.casefold() for name in names | held}, {}
    for name in names - held:
        inner = name[1:-1] if name[0] + name[-1] in ("()", "{}", "[]") else name
        loose = _EITHER if ranked and inner == name else _LOOSE_TIE
        for signs, enough in ((_TIE, all if ranked else any), (loose, all)):
            parts = signs.split(inner)
            if len(parts) > 1 and all(parts) and enough(p.casefold() in known for p in parts):
                found[name] = parts
    # Whoever lists "salt and pepper" and also "salt" means two things.
    for row in listed if found else ():
        for name in found.keys() & set(row):
            if not set(found[name]).isdisjoint(row):
                del found[name]
    return found


def split_runs(profile: Profile, names: set[str], listed: Sequence[list[str]]) -> None:
    """Among lists with >, one may use commas or spaces, or end in "and". Its objects are known."""
    known, runs = set(map(str.casefold, names)), dict[str, Listing]()
    for name in names:
        for between in (_BETWEEN, _BLANK):
            parts = [part for part in between.split(name) if part]
            if len(parts) > 1 and known.issuperset(map(str.casefold, parts)):
                runs.setdefault(name, [*parts])
    for row in listed if runs else ():
        for name in runs.keys() & set(row):
            if not set(flat(runs[name])).isdisjoint(row):
                del runs[name]
    for person in profile.people if runs else ():
        entries = (runs.get(e, [e]) if isinstance(e, str) else [e] for e in person.listing)
        person.listing = [entry for run in entries for entry in run]


def _folded(name: str) -> str:
    """Also without the ".0" that pandas gives whole numbers in a column with blanks."""
    plain = unicodedata.normalize("NFKC", name).casefold().removesuffix(".")
    return plain.removesuffix(".0") if plain[:-2].isdigit() else plain


def spellings(listed: Sequence[list[str]], profile: Profile, report: Report) -> dict[str, str]:
    """For each spelling that differs only in case from an object's usual one, that one."""
    held = {person.holds for person in profile.people if person.holds}
    groups = defaultdict(list)
    for name in held.union(*listed):
        groups[_folded(name)].append(name)
    variants = {name for group in groups.values() if len(group) > 1 for name in group}
    if not variants:
        return {}
    uses, together = Counter[str](), Counter[str]()
    for row in listed:
        mine = dict.fromkeys(filter(variants.__contains__, row), 1)
        uses.update(mine)
        folded = Counter(map(_folded, mine))
        together.update(name for name, count in folded.items() if count > 1)
    changes, apart, first = dict[str, str](), [], {name: at for at, name in enumerate(uses)}
    for word, group in sorted(groups.items()):
        if len(held.intersection(group)) > 1 or together[word] > 1:
            apart += [] if held.issuperset(group) else sorted(group)
        elif len(group) > 1:
            usual = max(
                group,
                key=lambda name: (
                    name in held,
                    uses[name],
                    -len(name),
                    not name.isupper(),
                    -first.get(name, 0),
                ),
            )
            changes |= {name: usual for name in sorted(group) if name != usual}
    if changes:
        usuals = list(dict.fromkeys(changes.values()))
        report.notes.append(
            f"Spellings that differ only in capitals or the like were merged: {some(usuals)}."
        )
    if apart:
        report.cautions.append(
            f"These differ only in capitals, yet are listed apart: {some(apart)}."
        )
    return changes
