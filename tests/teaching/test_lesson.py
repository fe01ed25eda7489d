import random

import pytest

from reachability.examples.generator import planted_orders
from reachability.teaching.exercises.exercise import Item
from reachability.teaching.lesson import chapters, rule
from reachability.teaching.lesson.screen import Puzzle
from tests.oracle import Oracle
from tests.strategies import market

SCREENS = [screen for own in chapters().values() for screen in own]


def test_every_question_has_one_right_answer_and_a_reason_for_each():
    questions = [screen.task for screen in SCREENS if isinstance(screen.task, Item)]
    assert len(questions) == len(SCREENS) - 2
    for item in questions:
        assert sum(option.right for option in item.options) == 1 < len(item.options)
        assert all(option.why for option in item.options)


@pytest.mark.parametrize("screen", [s for s in SCREENS if isinstance(s.task, Puzzle)])
def test_a_puzzle_agrees_with_exhaustive_search(screen):
    drawn, outlooks = screen.market, {}
    for at, step in enumerate(screen.steps):
        holder = {step.holders.get(obj, obj): name for obj, name in enumerate(drawn.objects)}
        oracle = Oracle(drawn)
        oracle.start = tuple(holder[agent] for agent in range(drawn.size))
        if oracle.start not in outlooks:
            outlooks[oracle.start] = oracle.fewest().get(drawn.question)
        assert (at in screen.task.wins) == (outlooks[oracle.start] == 0)
        assert ("out of reach" in step.says[-1]) == (outlooks[oracle.start] is None)
    assert screen.task.wins


@pytest.mark.parametrize("size", [4, 8, 12])
def test_the_counts_of_assignments(size):
    half = size // 2
    run = [(place - 1, place) for end in range(half) for place in range(half + end, end, -1)]
    lists = planted_orders(size, run, 0, random.Random(0))
    drawn = market([[obj + 1 for obj in order] for order in lists])
    assert len(Oracle(drawn).depths()) == rule.crossings(size)
