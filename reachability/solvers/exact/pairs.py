"""Who can get what, in any market."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from reachability.answers import Verdict
from reachability.board import Board, Swaps, history
from reachability.graphs import Mask
from reachability.solvers.budget import Budget
from reachability.solvers.exact import strict
from reachability.solvers.exact.arena import Arena, on_the_way, split
from reachability.solvers.exact.goals import in_arena
from reachability.solvers.exact.relaxation import relax
from reachability.solvers.exact.search import SMALL, Search
from reachability.solvers.exact.walks import random_runs
from reachability.solvers.findings import Bounds

_GLANCE = 2_000
_WALKS = 30


def bound(board: Board, budget: Budget) -> Iterator[Bounds]:
    """Ever tighter bounds. Those last yielded meet, unless the budget runs out."""
    relaxation = relax(board, board.accepts, budget)
    reached, possible = np.eye(board.size, dtype=bool), relaxation.possible.copy()
    yield Bounds(reached.copy(), possible.copy())
    for arena in split(board, relaxation):
        cells = np.ix_(arena.members, arena.members)
        for bounds in _in_arena(arena, budget):
            reached[cells], possible[cells] = bounds.reached, bounds.possible
            yield Bounds(reached.copy(), possible.copy())


def _in_arena(arena: Arena, budget: Budget) -> Iterator[Bounds]:
    board = arena.board
    reached, possible = np.eye(board.size, dtype=bool), arena.possible.copy()
    search = Search(arena)
    for _, states in search.grow(_GLANCE if board.strict else 4 * SMALL, budget):
        reached[np.arange(board.size), states] = True
        if np.array_equal(reached, possible):
            break
    if search.complete or np.array_equal(reached, possible):
        yield Bounds(reached, reached)
        return
    del search
    for swaps in islice(random_runs(board, budget), _WALKS):
        _mark(reached, swaps)
        yield Bounds(reached, possible)
    if board.strict and strict.candidate_count(arena, budget) <= strict.MAX_CANDIDATES:
        for found in strict.holdings(arena, budget):
            reached |= found
            yield Bounds(reached, possible)
        yield Bounds(reached, reached)
        return
    for agent, obj in np.argwhere(possible).tolist():
        if not reached[agent, obj]:
            goal = {agent: obj}
            narrowed = replace(arena, possible=possible & on_the_way(board, goal))
            finding = next(in_arena(narrowed, goal, budget))
            possible[agent, obj] = finding.verdict is Verdict.REACHABLE
            _mark(reached, finding.swaps)
            yield Bounds(reached, possible)


def _mark(reached: Mask, swaps: Swaps) -> None:
    for i, a, j, b in history(len(reached), swaps):
        reached[i, b] = reached[j, a] = True
