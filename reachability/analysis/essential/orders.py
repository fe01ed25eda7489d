"""The few comparisons in the blockers' lists that a no turns on.

Tying neighbouring entries of a list only allows more swaps. So if the no survives that, it holds
however the tied entries are ordered, and what is left of the list says all that matters.
"""

from collections.abc import Collection, Iterator, Mapping

import numpy as np

from reachability.analysis.essential import attempts
from reachability.analysis.essential.blockers import GLANCE, can_evade, thinned
from reachability.model.board import Board
from reachability.model.graphs import Numbers, Pair
from reachability.runtime.budget import Budget

MAX_COMPARED_AGENTS = 64
"""In a larger market few comparisons could be shown not to matter, and the rest are too many."""

Chain = tuple[tuple[int, ...], ...]
"""Sets of objects, best first. The agent prefers each object to all those of the later sets."""
Orders = dict[int, list[Chain]]
"""For each blocker, chains that her list agrees with. Any lists that agree with them block too."""
_Cut = tuple[int, int]
"""An agent and a level of her list, which she prefers to the next."""


def find(board: Board, group: Collection[int], asked: Pair, budget: Budget) -> Iterator[Orders]:
    """Ever fewer comparisons, for a group that is known to block the question."""
    obj = asked[1]
    levels = {who: _levels(board, who, obj) for who in sorted(group)}
    cuts = [(who, level) for who, own in levels.items() for level in range(own.max())]
    proof = attempts.quickest_proof(_with_only(board, levels, cuts), *asked, budget)

    def blocks(kept: Collection[_Cut]) -> bool:
        looser = _with_only(board, levels, kept)
        if can_evade(looser, group, asked, GLANCE, budget):
            return False
        return attempts.refutes(looser, *asked, proof, budget)

    # Comparisons with the asked object are the likeliest to matter and the easiest to follow, so
    # they are given up last.
    beside = [(who, level) for who, level in cuts if levels[who][obj] in (level, level + 1)]
    lots = [[cut for cut in cuts if cut not in beside], *([cut] for cut in beside)]
    for kept in thinned(lots, blocks):
        rank = _with_only(board, levels, kept).rank
        yield {who: _chains(rank[who], who, obj) for who in levels}


def _levels(board: Board, who: int, obj: int) -> Numbers:
    """Her ranks, counted from 0. She never holds what she refuses, so the order of that is free:
    it shares one level, but for the asked object, which comes last."""
    rank = np.minimum(board.rank[who], board.rank[who, who] + 1)
    if not board.accepts[who, obj]:
        rank[obj] += 1
    return np.unique(rank, return_inverse=True)[1]


def _with_only(board: Board, levels: Mapping[int, Numbers], cuts: Collection[_Cut]) -> Board:
    """The market in which all neighbouring levels are tied, except at these cuts."""
    rank = np.zeros_like(board.rank)
    for who, level in cuts:
        rank[who] += levels[who] > level
    return Board(rank, board.adjacent)


def _chains(rank: Numbers, who: int, obj: int) -> list[Chain]:
    chain = tuple(tuple(np.flatnonzero(rank == level).tolist()) for level in np.unique(rank))
    chains = [chain]
    if chain[-1] == (obj,) and obj != who:
        # `_levels` put it last, but her real list may only have it somewhere under her own object.
        chains = [chain[:-1], ((who,), (obj,))]
    return [each for each in chains if len(each) > 1]
