"""Confirms tables of pairs and the case splits on them, as `Board.replay` confirms a witness.

It works from the swap rule on plain arrays, where `table[i, a, j, b]` says that agent i may hold a
while j holds b, and shares no logic with the code that finds the tables.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from reachability.model.board import Board
from reachability.model.graphs import Mask, Numbers, Pair, pairs_of
from reachability.runtime.budget import Budget
from reachability.solvers.exact.pairs.bits import Words, unpack


class UnsoundProof(RuntimeError):
    """A solver ruled out something that it had no right to. This is a fault, never bad input."""


@dataclass(frozen=True)
class Refutation:
    """Why no run inside a table ends with holdings from a given set."""

    sweeps: tuple[Words, ...] = ()
    """Ever smaller tables that hold every such run: backwards from its end, forwards, and so on."""
    agent: int | None = None
    cases: Mapping[Pair, "Refutation"] = field(default_factory=dict)
    """One for each holding that `agent` may end with. But if she is to be `given` an object, one
    for each neighbour who may give it to her and each payment."""
    given: int | None = None
    searched: bool = False
    """Whether a complete search answers for what the sweeps leave."""


def confirm_pruning(board: Board, possible: Mask, live: Mask, budget: Budget) -> None:
    """No run has a holding outside `possible`, or a swap on an edge outside `live`."""
    if not possible.diagonal().all():
        raise UnsoundProof("the pruning has lost the start")
    for i, j in pairs_of(board.adjacent):
        budget.check()
        a, b = np.flatnonzero(possible[i])[:, None], np.flatnonzero(possible[j])
        mine, theirs = board.rank[i], board.rank[j]
        suits = (mine[b] <= mine[a]) & (theirs[a] <= theirs[b]) & (a != b)
        if (suits & ~(live[i, j] & possible[i, b] & possible[j, a])).any():
            raise UnsoundProof(f"the pruning has lost a swap of agents {i} and {j}")


def confirm_trades(board: Board, table: Mask, trades: Numbers) -> None:
    """Every swap of a run inside `table` is among `trades`, the rows (i, a, j, b) with i < j."""
    listed = np.zeros_like(table)
    listed[tuple(trades.T)] = True
    for i, j in pairs_of(board.adjacent):
        missing = _suits(board, i, j) & table[i, :, j] & table[i, :, j].T & ~listed[i, :, j]
        if _whole(_after(table, table, i, j, *np.nonzero(missing))).any():
            raise UnsoundProof(f"a swap of agents {i} and {j} is not listed")


def confirm_table(board: Board, table: Mask) -> None:
    """Every reachable assignment has all its pairs in `table`."""
    _invariant(board, table, _start(board), np.ones_like(table), backward=False)


def confirm(board: Board, table: Mask, ends: Mask, proof: Refutation) -> None:
    """No run inside `table` ends in `ends`, unless `proof` leaves that to a search."""
    for number, sweep in enumerate(map(unpack, proof.sweeps)):
        ends, backward = _narrowed(table, ends), number % 2 == 0
        seed = table & _pairs(ends) if backward else _start(board)
        _invariant(board, sweep, seed, table, backward)
        table = sweep
    ends, agent, obj = _narrowed(table, ends), proof.agent, proof.given
    if proof.searched or not ends.any() or (_start(board) & ~table).any():
        return
    if agent is None:
        raise UnsoundProof("a case is left open")
    if obj is None:
        cases = {(agent, a): ends & table[agent, a] for a in np.flatnonzero(ends[agent]).tolist()}
    else:
        if agent == obj or np.flatnonzero(ends[agent]).tolist() != [obj]:
            raise UnsoundProof("she need not be given that object")
        # Look at the moment before she first gets it.
        table = table.copy()
        table[agent, obj] = table[:, :, agent, obj] = False
        cases = {
            (j, b): table[j, obj] & table[agent, b]
            for j in np.flatnonzero(board.adjacent[agent]).tolist()
            for b in np.flatnonzero(_suits(board, j, agent)[obj] & table[j, obj, agent]).tolist()
        }
    for case, left in cases.items():
        confirm(board, table, left, proof.cases.get(case, Refutation()))


def _invariant(board: Board, table: Mask, seed: Mask, within: Mask, backward: bool) -> None:
    """`table` holds `seed`, and no swap between assignments of `within` leads out of it."""
    if (seed & ~table).any() or (table != table.transpose(2, 3, 0, 1)).any():
        raise UnsoundProof("a table lacks its first pairs, or is not symmetric")
    for i, j in pairs_of(board.adjacent):
        suits = _suits(board, i, j).T if backward else _suits(board, i, j)
        a, b = np.nonzero(suits & table[i, :, j] & within[i, :, j].T)
        after = _after(table, within, i, j, a, b)
        if _whole(after[(after & ~(table[i, b] & table[j, a])).any(axis=(1, 2))]).any():
            raise UnsoundProof(f"a swap of agents {i} and {j} leads out of a table")


def _after(table: Mask, within: Mask, i: int, j: int, a: Numbers, b: Numbers) -> Mask:
    """For each swap of i's object a for j's object b, what everyone may hold just after it."""
    each = np.arange(len(a))
    after: Mask = table[i, a] & table[j, b] & within[i, b] & within[j, a]
    after[:, [i, j]] = after[each, :, a] = after[each, :, b] = False
    after[each, i, b] = after[each, j, a] = True
    return after


def _suits(board: Board, i: int, j: int) -> Mask:
    """Row a, column b: agent i may give a to j for b."""
    mine, theirs = board.rank[i], board.rank[j]
    suits: Mask = (mine[:, None] >= mine) & (theirs[:, None] <= theirs)
    return suits & ~np.eye(board.size, dtype=bool)


def _narrowed(table: Mask, ends: Mask) -> Mask:
    kept = ends.copy()
    kept[ends] = _whole(table[ends] & ends)
    return ends if (kept == ends).all() else _narrowed(table, kept)


def _whole(holdings: Mask) -> Mask:
    """Which of these sets of holdings have one for every agent and for every object."""
    return np.asarray(np.all(holdings.any(axis=1) & holdings.any(axis=2), axis=1))


def _start(board: Board) -> Mask:
    return _pairs(np.eye(board.size, dtype=bool))


def _pairs(holdings: Mask) -> Mask:
    return holdings[:, :, None, None] & holdings
