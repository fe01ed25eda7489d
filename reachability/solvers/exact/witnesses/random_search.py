"""Random runs. Nobody ever loses by a swap, so they give good lower bounds at once."""

from collections.abc import Iterator

import numpy as np

from reachability.model.board import Board, Swaps
from reachability.model.graphs import Pair
from reachability.runtime.budget import Budget


def random_runs(board: Board, budget: Budget) -> Iterator[Swaps]:
    """Endless runs, each ending when nobody has gained for a while. The seed is fixed, so every
    call yields the same runs."""
    generator = np.random.default_rng(0)
    while True:
        yield _run(board, generator, budget)


def _run(board: Board, generator: np.random.Generator, budget: Budget) -> Swaps:
    rank, holdings = board.rank, np.arange(board.size)
    held_rank = rank.diagonal().copy()
    swaps: list[Pair] = []
    useful = idle_rounds = 0
    while idle_rounds < (1 if board.strict else 8):
        idle_rounds += 1
        for agent in generator.permutation(board.size).tolist():
            budget.check()
            obj = holdings[agent]
            wanted = rank[agent].take(holdings) <= held_rank[agent]
            partners = (board.adjacent[agent] & wanted & (rank[:, obj] <= held_rank)).nonzero()[0]
            if partners.size:
                other = int(partners[generator.integers(partners.size)])
                ranks = rank[agent, holdings[other]], rank[other, obj]
                swaps.append((agent, other))
                if ranks != (held_rank[agent], held_rank[other]):
                    useful, idle_rounds = len(swaps), 0
                holdings[agent], holdings[other] = holdings[other], obj
                held_rank[agent], held_rank[other] = ranks
    return tuple(swaps[:useful])
