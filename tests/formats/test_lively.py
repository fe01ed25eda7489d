"""A lively start gives longer stories, and changes nobody's preferences."""

import random

import pytest

from reachability import reach_object
from reachability.analysis import liveliness
from reachability.editing.questions import longest_story
from reachability.formats.assembling import Seating, assemble
from reachability.formats.options import Options, Report
from reachability.formats.source import Source
from tests.formats.reading import agrees, read


@pytest.fixture(autouse=True)
def short_search(monkeypatch):
    monkeypatch.setattr(liveliness, "_WORK", 400_000)


def tastes(size):
    draw = random.Random(size).random
    objects = [f"o{obj}" for obj in range(size)]
    return {f"a{i}": sorted(objects, key=lambda _: draw()) for i in range(size)}


def typed(lists):
    return "\n".join(f"{name}: {' > '.join(row)}" for name, row in lists.items())


@pytest.mark.parametrize("size", [10, 45])
def test_the_story_is_long_and_the_lists_are_the_same(size):
    market = read(typed(tastes(size)), endowment="lively")
    agrees(market, tastes(size), edges=list(zip(market.agents, market.agents[1:], strict=False)))
    swaps = len(reach_object(market, *market.question).swaps)
    assert swaps >= 6 > longest_story(read(typed(tastes(size)))).swaps
    assert longest_story(market).swaps >= swaps


def test_a_seed_gives_the_same_market_everywhere():
    market = read(typed(tastes(6)), endowment="lively", seed=1)
    assert (market.agents, market.objects) == (
        ("a2", "a0", "a5", "a1", "a4", "a3"),
        ("o0", "o1", "o2", "o5", "o3", "o4"),
    )
    assert read(typed(tastes(6)), endowment="lively", seed=2) != market


def test_a_network_from_the_file_stays_and_so_does_an_unlisted_own_object():
    table = "agent,holds,prefers,friends\nA,a,b > c,C\nB,b,c,C\nC,c,a > b,\n"
    market = read(table, endowment="lively")
    assert (market.agents, market.edges) == (("A", "B", "C"), [(0, 2), (1, 2)])
    agrees(market, {"A": "bca", "B": "cb", "C": "abc"})


def test_people_who_agree_are_told_so():
    read(typed(dict.fromkeys("ABCDE", "vwxyz")), report=(report := Report()), endowment="lively")
    assert "agree on 100% of their comparisons" in report.cautions[0]
    read(typed(tastes(8)), report=(report := Report()), endowment="lively")
    assert report.cautions == []


@pytest.mark.parametrize("endowment", ["order", "lively"])
def test_a_seating_grid_fits_the_agents_that_are_kept(endowment):
    options, report = Options(size=7, endowment=endowment), Report()
    content = Source(typed(tastes(10)).encode()).parse(options, report)
    market = assemble(content, Seating(3), options, report)
    assert market.edges == [(0, 1), (0, 3), (1, 2), (1, 4), (2, 5), (3, 4), (3, 6), (4, 5)]
