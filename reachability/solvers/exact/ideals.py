"""What could be had if objects needed no swaps to move. No run can do better."""

import numpy as np

from reachability.graphs import Numbers, marked, strong_components
from reachability.solvers.exact.arena import Arena

_EXACT_IN_FLOATS = 2**48


def richest(arena: Arena, worth: Numbers) -> Numbers:
    """An object for each agent, so that no reachable assignment has a greater sum of values.

    It is an assignment itself, unless the values are too fine for floating point.
    """
    from scipy.optimize import linear_sum_assignment

    values = worth[arena.possible]
    above_least = np.where(arena.possible, worth - values.min(), -1)
    if above_least.max() > _EXACT_IN_FLOATS // len(worth):
        favourites: Numbers = above_least.argmax(axis=1)
        return favourites
    gains = np.where(arena.possible, above_least.astype(float), -np.inf)
    return linear_sum_assignment(gains, maximize=True)[1].astype(int)


def undominated(arena: Arena, holdings: list[int]) -> bool:
    """Whether no ring of agents could pass their objects on so that one gains and none loses."""
    rank = arena.board.rank[:, holdings]
    held, possible = rank.diagonal()[:, None], arena.possible[:, holdings]
    ring = strong_components(len(rank), *marked(possible & (rank <= held)).T)
    return not (possible & (rank < held) & (ring[:, None] == ring)).any()
