"""Limits on welfare that no run can pass."""

from typing import Any

import numpy as np

from reachability.model.board import Board
from reachability.model.graphs import Mask, Numbers, marked, strong_components

_EXACT_IN_FLOATS = 2**48
_SCALE = 2**20
_MAX_VALUE = 2**24
_MAX_TRADES = 12_000


def richest(ends: Mask, worth: Numbers) -> Numbers | None:
    """An object for each agent, so that no assignment within `ends` has a greater sum of values.

    It is an assignment itself, unless the values are too fine for floating point. None if `ends`
    holds no assignment.
    """
    from scipy.optimize import linear_sum_assignment

    if not ends.any(axis=1).all():
        return None
    above_least = np.where(ends, worth - worth[ends].min(), -1)
    if above_least.max() > _EXACT_IN_FLOATS // len(worth):
        favourites: Numbers = above_least.argmax(axis=1)
        return favourites
    gains = np.where(ends, above_least.astype(float), -np.inf)
    try:
        return linear_sum_assignment(gains, maximize=True)[1].astype(int)
    except ValueError:
        return None


def favourites(ends: Mask, worth: Numbers) -> Numbers:
    """For each agent, the value of her best holding in `ends`."""
    values: Numbers = np.where(ends, worth, worth.min()).max(axis=1)
    return values


def rivals(board: Board, possible: Mask, holdings: list[int]) -> Mask:
    """The holdings of the assignments within `possible` that leave nobody worse off than these.

    Such an assignment passes objects round rings of agents.
    """
    rank = board.rank[:, holdings]
    wants = possible[:, holdings] & (rank <= rank.diagonal()[:, None])
    ring = strong_components(len(rank), *marked(wants).T)
    found = np.zeros_like(possible)
    found[:, holdings] = wants & (ring[:, None] == ring)
    return found


def by_potentials(trades: Numbers, possible: Mask, worth: Numbers) -> int | None:
    """A limit for a strict market with only these swaps, unless it is too large to work out.

    Give each holding a potential, no less than its value, so that no swap raises the sum. Then no
    run gets above the sum at the start. A linear program proposes the potentials, and the limit is
    worked out from them in whole numbers, so it does not depend on that program's accuracy.
    """
    from scipy.optimize import linprog
    from scipy.sparse import csr_array

    size, values = len(worth), np.where(possible, worth, 0).ravel()
    if not 0 < len(trades) <= _MAX_TRADES or abs(values).max() > _MAX_VALUE:
        return None
    i, a, j, b = trades.T.astype(int)
    holdings = np.concatenate([i * size + b, j * size + a, i * size + a, j * size + b])
    cells = np.repeat([1, 1, -1, -1], len(i)), (np.tile(np.arange(len(i)), 4), holdings)
    gains = csr_array(cells, shape=(len(i), size * size))
    start, values = np.eye(size, dtype=int).ravel(), values.astype(int)
    limits = np.column_stack([values, np.full(len(values), np.inf)])
    # SciPy takes a sparse matrix and an array of bounds, though its stubs do not.
    program: dict[str, Any] = {"A_ub": gains, "b_ub": np.zeros(len(i)), "bounds": limits}
    found = linprog(start, method="highs-ipm", **program).x
    if found is None or abs(found).max() > size * _MAX_VALUE:
        return None
    potentials = np.maximum(np.ceil(found * _SCALE).astype(int), values * _SCALE)
    # Nobody holds an object twice, so a run has fewer than size² swaps.
    slack = size**2 * max(int((gains @ potentials).max()), 0)
    return (int(start @ potentials) + slack) // _SCALE
