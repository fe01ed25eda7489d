"""Pareto optima on strict paths and stars, by serial dictatorship."""

import numpy as np

from reachability.model import graphs
from reachability.model.board import Board, Swaps, lift
from reachability.model.graphs import Pair
from reachability.runtime.budget import Budget


def on_path(board: Board, budget: Budget) -> Swaps:
    """From one end, each agent takes the best object that can be walked straight to her."""
    order = graphs.path_order(board.adjacent, np.arange(board.size))
    rank = board.part(order).rank
    holdings = np.arange(board.size)
    swaps: list[Pair] = []
    for agent in range(board.size - 1):
        budget.check()
        # Walking an object down shifts each passed object up by one, so at place q the walker
        # must beat what q holds, and lose to what q then gets from q − 1.
        walkers = np.arange(agent + 1, board.size)
        chosen = agent
        for place in range(agent, board.size - 1):
            walking = holdings[walkers]
            passes = rank[place, walking] < rank[place, holdings[place]]
            passes &= rank[place + 1, holdings[place]] < rank[place + 1, walking]
            walkers = walkers[passes]
            if walkers.size and walkers[0] == place + 1:
                if rank[agent, holdings[place + 1]] < rank[agent, holdings[chosen]]:
                    chosen = place + 1
                walkers = walkers[1:]
            if not walkers.size:
                break
        swaps.extend((place - 1, place) for place in range(chosen, agent, -1))
        holdings[agent : chosen + 1] = np.roll(holdings[agent : chosen + 1], 1)
    return lift(swaps, order)


def on_star(board: Board) -> Swaps:
    """The centre visits the leaves from her worst object to her best, and swaps if both gain."""
    centre = held = board.centre
    swaps = []
    for leaf in np.argsort(-board.rank[centre], kind="stable").tolist():
        gains = board.rank[centre, leaf] < board.rank[centre, held]
        if gains and board.accepts[leaf, held]:
            swaps.append((centre, leaf))
            held = leaf
    return tuple(swaps)
