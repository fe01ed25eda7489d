import json
from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

from reachability import MarketError
from reachability.examples.gallery import example
from reachability.explain.text import Writer
from reachability.panels.panel import identify
from reachability.runtime.budget import Budget
from reachability.teaching import commentary
from reachability.teaching.exercises import catalogue
from reachability.teaching.exercises.catalogue import KINDS, LEVELS, Code, read_code
from reachability.teaching.game import Game
from tests.conftest import FIXTURES
from tests.oracle import Oracle

# The tests below use the same codes, and more of them than the catalogue remembers.
exercise = cache(catalogue.exercise)


def reachable_from(game):
    oracle = Oracle(game.market)
    oracle.start = tuple(game.market.objects[obj] for obj in game.holdings)
    return game.market.question in oracle.fewest()


@given(st.lists(st.integers(0, 6), max_size=12))
def test_the_outlook_agrees_with_exhaustive_search(edges):
    game = Game(example("example-2"), (4, 0))
    for left in edges:
        game = game.swap(left, left + 1)
    outlook = game.outlook(Budget(10))
    hopeless = [n for n in range(len(game.swaps) + 1) if not reachable_from(game.after(n))]
    assert outlook.lost_at == min(hopeless, default=None)
    for swap in outlook.decision.swaps:
        game = game.swap(*swap)
    assert game.won == (not hopeless)


def test_a_refusal_says_who_and_why():
    game = Game(example("street"), (3, 0)).swap(2, 3)
    assert game.swaps == ()
    said = Writer(game.market)(commentary.refusal(game))
    assert said == "Refused. Dee refuses: she holds tent and likes guitar less."


@pytest.mark.parametrize("level", LEVELS)
@pytest.mark.parametrize("kind", KINDS)
def test_exercises_are_marked_and_explained(kind, level):
    patterns = set()
    for seed in range(3 if (kind, level) == ("solving", 3) else 8):
        drawn = exercise(Code(kind, level, seed))
        for item in drawn.items:
            right = {at for at, option in enumerate(item.options) if option.right}
            assert item.many or len(right) == 1
            assert item.mistakes(right) == []
            for at in range(len(item.options)):
                assert Writer(drawn.market)(item.mistakes(right ^ {at})[0]).endswith(".")
            for at in set(range(len(item.options))) - right:
                chosen = right | {at} if item.many else {at}
                assert item.faults(chosen) == [item.options[at]]
        assert drawn.unanswered([()] * len(drawn.items)) == len(drawn.items)
        patterns.add(tuple(option.right for item in drawn.items for option in item.options))
    assert len(patterns) > 1


@pytest.mark.parametrize("level", LEVELS)
@pytest.mark.parametrize("kind", ["reachable", "arcs"])
def test_yes_and_no_both_occur_and_are_true(kind, level):
    drawn = [exercise(Code(kind, level, seed)) for seed in range(8)]
    answers = [each.items[-1].options[0].right for each in drawn]
    assert answers == [each.market.question in Oracle(each.market).fewest() for each in drawn]
    assert set(answers) == {True, False}


def fingerprint(code):
    drawn = exercise(read_code(code))
    marks = [[option.right for option in item.options] for item in drawn.items]
    return identify(drawn.market.to_dict(), marks)


@pytest.mark.parametrize("file", ["exercises.json", "more-exercises.json", "clause-exercises.json"])
def test_released_codes_give_the_same_exercises(file):
    released = json.loads((FIXTURES / file).read_text())
    assert {code: fingerprint(code) for code in released} == released


@pytest.mark.parametrize("text", ["", "arcs", "arcs.4.1", "arcs.1.x", "other.1.1", "arcs.1.1.1"])
def test_bad_codes(text):
    with pytest.raises(MarketError, match="names no exercise"):
        read_code(text)
