"""Whether the winning reading gives something like a market. If not, it is no reading."""

import re
from collections import Counter

from reachability.formats.foreign.networks.network import could_be_neighbours
from reachability.formats.foreign.notation import entries, lists
from reachability.formats.foreign.profile import Person, Profile
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.header_rows import header_doubt
from reachability.formats.foreign.tables.reading import Reading
from reachability.formats.foreign.thresholds import FEW, HALF, JUDGED, SOME, most
from reachability.formats.options import MARK_OWN, SETTLE, Layout, Report, which_layout
from reachability.formats.ranking import ARROWS, flat
from reachability.model.errors import MarketError, quote
from reachability.model.limits import MAX_AGENTS

_GRADE = re.compile(r"[A-F][-+]?|[-+*★☆]+")
_LIST = re.compile(rf" ?[{ARROWS}<;,|] ?| - ")
_UNREAD_SIGN = re.compile(r"(?<!\S)\\[A-Za-z]{2,}|[≺⪰⪯≿≽]")
_NAMED_ODDITIES = 5


def check_names(profile: Profile, objects: list[str], report: Report) -> None:
    """Notation that was not understood never becomes a name without a word."""
    for name in objects:
        if sign := _UNREAD_SIGN.search(name):
            place = next((p.place for p in profile.people if name in flat(p.listing)), "File")
            raise MarketError(
                f"{place}: the meaning of {quote(sign[0])} is not clear. Write each list best"
                " first, with > for “better than” and ~ for “as good as”."
            )
    for names in (objects, [person.name for person in profile.people[:MAX_AGENTS]]):
        others = set(names)
        odd = [(name, why) for name in names if (why := entries.oddity(name, others))]
        for name, why in odd[:_NAMED_ODDITIES]:
            report.cautions.append(
                f"The name {quote(name)} {why}. If that is a slip, correct it in the text."
            )


def check_endowment(
    people: list[Person], objects: set[str], reading: Reading, report: Report
) -> None:
    """Lines with ≻ or numbered agents are an instance, whose answer turns on who holds what."""
    signed = any("≻" in cell for cell in reading.preferences[0].few_cells)
    # As in "Ann [bike]" and "Ann with the bike".
    in_names = most(objects.intersection(re.findall(r"\w+", p.name)[1:]) for p in people)
    if signed or in_names or entries.numbering([person.name for person in people]):
        report.cautions.append(
            f"The text does not say who holds what, so the objects were dealt out. {MARK_OWN}"
        )


def check_namesakes(profile: Profile, reading: Reading) -> None:
    first = reading.preferences[0]
    ranked = first.headed(headers.CHOICE_WORD, headers.RANKING, headers.RANKS) or first.has_arrows
    if not ranked and could_be_neighbours({p.name: flat(p.listing) for p in profile.people}):
        raise which_layout(Layout.NETWORK, reading.layout)


def check_lists(profile: Profile, reading: Reading, report: Report) -> None:
    """Raises MarketError if the lists are hardly preferences, unless the user chose them."""
    uses, table = _uses(profile, report), reading.table
    if not uses or (len(profile.people) < 2 and table.vouched):
        return
    if reading.names is None and len(reading.preferences) == 1:
        _check_outer_rows(profile, uses, report)
    place = f"Column {quote(reading.preferences[0].label)}"
    lonely = sum(count == 1 for count in uses.values()) / uses.total()
    cause = _whole_lists(uses) or _scale(uses, reading)
    if not (reading.names and reading.layout is Layout.CHOICES):
        cause = cause or _stuck_names(profile, uses)
    if reading.is_told:
        report.cautions += [f"{place}: {cause}"] if cause else []
    elif cause := cause or _little_in_common(uses, lonely, reading):
        raise MarketError(f"{place}: {cause}")
    elif (
        table.header
        and not table.vouched
        and lonely >= SOME
        and reading.layout is not Layout.COLUMNS
    ):
        raise header_doubt(table.header, table.columns[0].heading)


def _check_outer_rows(profile: Profile, uses: Counter[str], report: Report) -> None:
    """In a table of one column, a heading or a remark is as wide as a list."""
    for person in (profile.people[0], profile.people[-1]):
        first, *others = flat(person.listing) or [""]
        if uses[first] == 1 and not others and len(profile.people) > 2:
            report.cautions.append(
                f"{person.place} was read as a list of one object, {quote(first)}. If it is a"
                " heading or a remark, leave that row out (skip)."
            )


def _uses(profile: Profile, report: Report) -> Counter[str]:
    """How many list each object. One that many list repeatedly is more likely a filler."""
    uses, repeated = Counter[str](), Counter[str]()
    for names in (flat(person.listing) for person in profile.people):
        uses.update(distinct := dict.fromkeys(names).keys())
        if len(distinct) < len(names):
            repeated.update(name for name, count in Counter(names).items() if count > 1)
    for name, count in repeated.most_common(1):
        if count > 1 and count >= FEW * len(profile.people):
            report.cautions.append(
                f"{quote(name)} stands several times in one list, yet was read as an object. If it"
                " means “no choice”, leave those cells empty."
            )
    return uses


def _whole_lists(uses: Counter[str]) -> str | None:
    """Whether most mentions go to "objects" that rearrange the same few parts."""
    common = dict(uses.most_common(JUDGED))
    parts = {name: _LIST.split(name) for name in common if _LIST.search(name)}
    anagrams = len({"".join(sorted(name)) for name in common}) == 1 < len(common)
    signed = sum(map(common.__getitem__, parts)) > HALF * sum(common.values())
    ordered = re.search(f"[{ARROWS}<]", "".join(parts)) or lists.disagree(list(parts.values()))
    example = "a < b" if "<" in uses else next(iter(parts or common))
    if "<" in uses or (anagrams and len(example) > 2) or (signed and ordered):
        return f"{quote(example)} looks like several objects. Write each list best first: a > b > c"
    return None


def _scale(uses: Counter[str], reading: Reading) -> str | None:
    graded = reading.layout is Layout.CHOICES and not reading.is_plain
    graded &= all(map(_GRADE.fullmatch, uses)) and all(
        len(c.heading) > 1 and c.place is None and not c.headed(headers.BEST)
        for c in reading.preferences
    )
    if (
        graded
        or sum(n for name, n in uses.items() if headers.SCALE.match(name)) > HALF * uses.total()
    ):
        example = quote(uses.most_common(1)[0][0])
        return f"{example} looks like an answer on a scale. Write a scale as numbers."
    return None


def _stuck_names(profile: Profile, uses: Counter[str]) -> str | None:
    def is_stuck(name: str) -> bool:
        words = name.split()
        return uses[name] == 1 and any(" ".join(words[at:]) in uses for at in range(1, len(words)))

    firsts = ["".join(flat(person.listing[:1])[:1]) for person in profile.people]
    if most(map(is_stuck, firsts)):
        example = quote(next(filter(is_stuck, firsts)))
        advice = "Write each line as “Ann: a > b”, or as “Ann (b): a > b” if she holds b."
        return f"{example} looks like a name and an object together. {advice}"
    return None


def _little_in_common(uses: Counter[str], lonely: float, reading: Reading) -> str | None:
    names = reading.names
    if names and not reading.is_plain and len(names.words) <= HALF * len(names.sample):
        return f"most agents have several rows, but no column gives ranks or scores. {SETTLE}"
    if len(uses) == 1 or lonely > 1 - FEW:
        cause = "almost no object is listed by two agents" if lonely else "it names only one object"
        advice = "Spell each object alike everywhere, and put > between objects. If that is so"
        return f"{cause}, so these are hardly preferences. {advice} already: {SETTLE}"
    return None
