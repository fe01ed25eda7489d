"""Awkward but ordinary names give the same market, a question, a refusal or a warning."""

import csv
import io
import random

import pytest

from reachability import MarketError
from reachability.formats.options import Report
from reachability.formats.ranking import flat
from tests.formats.foreign.writers import ORDINALS
from tests.formats.reading import parse


def words(text):
    return text.split(", ")


AGENTS = words(
    "Sum, Total, Mean, Count, Average, Guest, Student, Name, Owner, Player, Source, Note, "
    "Group A, Table 2, Nan, None, Page 3, No, Who, Rank, Best, Holden, Grade, Price, Year, "
    "Friend, Comment, Index, Item, Question, Hope"
)
OBJECTS = words(
    "phone, seed, class, weight, total, count, price, year, group, email, name, ID, number, "
    "place, rank, none, friends, links, wish list, notes, holds, best, top, first aid, player, "
    "room, desk, status, offer, value, order, source, target, good, other, choice 1, NA, "
    "progress, votes, timestamp, comment"
)


def table(rows):
    csv.writer(output := io.StringIO()).writerows(rows)
    return output.getvalue()


def ranks(lists, things, rng):
    return {name: [row.index(thing) + 1 for thing in things] for name, row in lists.items()}


def scores(lists, things, rng):
    points = {name: sorted(rng.sample(range(1, 100), len(things)))[::-1] for name in lists}
    return {n: [points[n][row.index(thing)] for thing in things] for n, row in lists.items()}


def across(heading, cells):
    return table([heading] * bool(heading) + [[name, *row] for name, row in cells.items()])


def down(corner, labels, cells):
    return table([[corner, *cells], *zip(labels, *cells.values(), strict=True)])


LAYOUTS = {
    "typed": lambda s, t, r: "\n".join(f"{name}: {' > '.join(row)}" for name, row in s.items()),
    "typed with commas": lambda s, t, r: "\n".join(f"{n}: {', '.join(s[n])}" for n in s),
    "ranking": lambda s, t, r: across(["Name", "Ranking"], {n: [";".join(s[n])] for n in s}),
    "choices": lambda s, t, r: across(["Name", *(f"{o} choice" for o in ORDINALS[: len(t)])], s),
    "no headings": lambda s, t, r: across([], s),
    "columns": lambda s, t, r: down("Rank", range(1, len(t) + 1), s),
    "bare columns": lambda s, t, r: table([[*s], *zip(*s.values(), strict=True)]),
    "ranks": lambda s, t, r: across(["Name", *t], ranks(s, t, r)),
    "ranks, no corner": lambda s, t, r: across(["", *t], ranks(s, t, r)),
    "a form": lambda s, t, r: across(["Name", *(f"Rank [{o}]" for o in t)], ranks(s, t, r)),
    "scores": lambda s, t, r: across(["Name", *t], scores(s, t, r)),
    "rows of ranks": lambda s, t, r: down("Item", t, ranks(s, t, r)),
    "rows of scores": lambda s, t, r: down("Item", t, scores(s, t, r)),
    "long": lambda s, t, r: table(
        [["student", "item", "rank"]] + [[n, o, at + 1] for n in s for at, o in enumerate(s[n])]
    ),
}


def silent_misreadings(layout, rounds):
    rng = random.Random(layout)
    for word in (AGENTS + OBJECTS) * rounds:
        size = rng.randint(4, 6)
        names = rng.sample(["Ana", "Ben", "Cleo", "Dev", "Eli", "Fay"], size)
        things = rng.sample(["kite", "drum", "vase", "sled", "harp", "oboe"], size)
        (names if word in AGENTS else things)[rng.choice([0, 1, -1])] = word
        lists, report = {name: rng.sample(things, size) for name in names}, Report()
        text = LAYOUTS[layout](lists, things, rng)
        try:
            people = parse(text, report, grid="ranks" if "ranks" in layout else None).people
        except MarketError:
            continue
        found = {person.name: flat(person.listing) for person in people}
        if (found != lists or any(person.holds for person in people)) and not report.cautions:
            yield text


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_round_trip(layout):
    assert list(silent_misreadings(layout, 1)) == []
