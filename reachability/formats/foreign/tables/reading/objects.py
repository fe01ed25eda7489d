"""Which of the words that people typed are the objects, and whether they make a market."""

import re
from collections import Counter
from string import digits

from reachability.formats.foreign.profile import Profile
from reachability.formats.foreign.tables.parsing.column import is_placeholder
from reachability.formats.foreign.tables.parsing.table import Table
from reachability.formats.foreign.tables.reading.plausibility import check, check_namesakes
from reachability.formats.foreign.tables.reading.spelling import change, spellings, split_runs, ties
from reachability.formats.foreign.tables.recognition.proposal import Proposal
from reachability.formats.options import Layout, Options, Report, some
from reachability.formats.ranking import flat

_INDEXED = re.compile(r"[oO]_?[0-9]+")


def settle(
    profile: Profile, table: Table, chosen: Proposal, options: Options, report: Report
) -> None:
    """Tidy the lists in place, and raise MarketError if this is no reading."""
    people = profile.people
    report.progress("Comparing the names", 0)
    held = {person.holds for person in people if person.holds}
    if profile.objects:
        spelt = {name.casefold(): name for name in profile.objects}
        for person in people:
            if person.holds and person.holds not in profile.objects:
                person.holds = spelt.get(person.holds.casefold(), person.holds)
    else:
        listed = [flat(person.listing) for person in people]
        real = held | {column.heading for column in table.columns}
        names = set().union(*listed)
        changes: dict[str, list[str]] = {n: [] for n in names - real if is_placeholder(n)}
        if changes:
            report.notes.append(f"Read as blanks: {some(sorted(changes))}.")
        ranked = chosen.layout is Layout.RANKING
        changes |= ties(names - changes.keys(), held, listed, ranked)
        change(profile, changes)
        if ranked and not held:
            split_runs(profile, names - changes.keys(), listed)
        usual = spellings([flat(person.listing) for person in people], profile, report)
        change(profile, {old: [new] for old, new in usual.items()})
    if people[0].holds is None:
        uses = Counter[str]()
        for person in people:
            uses.update(set(flat(person.listing)))
        named = chosen.names is not None or chosen.layout in (Layout.COLUMNS, Layout.ROWS)
        owned = named and options.holds is None and _owners_hold(profile, uses, report)
        if not options.layout and not options.columns and not profile.objects:
            check_namesakes(profile, chosen) if owned else check(profile, uses, table, chosen)


def _owners_hold(profile: Profile, uses: Counter[str], report: Report) -> bool:
    """If the objects go by the agents' names, each holds her namesake."""
    things = profile.objects or list(uses)
    if things and all(map(_INDEXED.fullmatch, things)):
        stem = things[0].rstrip(digits)
        own = [stem + person.name for person in profile.people]
        if sorted(own) == sorted(things):
            for person, thing in zip(profile.people, own, strict=True):
                person.holds = thing
            report.notes.append("Each agent holds the object with her number, as in the paper.")
            return True
    agents = {person.name.casefold(): person.name for person in profile.people}
    known = [thing for thing in things if thing.casefold() in agents]
    if len(agents) < len(profile.people) or not things or len(known) < 0.8 * len(things):
        return False
    # Projects 1 to 10 are not named after students 1 to 30.
    numbered = all(map(str.isdigit, known))
    if numbered and (len(known) < len(things) or profile.people[-1].name not in known):
        return False
    spelt = {thing.casefold(): thing for thing in known}
    for person in profile.people:
        person.holds = spelt.get(person.name.casefold(), person.name)
    report.notes.append("The objects are named after the agents, so each holds her namesake.")
    return True
