"""A quick over-estimate of who might ever hold what.

It pretends that agents keep every object they have ever held. What is impossible even then is
impossible, and the searches need look only at the rest.
"""

from collections import deque
from dataclasses import dataclass

import numpy as np

from reachability.model.board import Board
from reachability.model.graphs import Mask
from reachability.runtime.budget import Activity, Budget
from reachability.solvers.exact.pairs import checker

_EXACT_WORK = 300_000_000
"""After so many comparisons, `relax` gives up and rules nothing out."""


@dataclass
class Relaxation:
    board: Board
    possible: Mask
    """Whether an agent might hold an object."""
    live: Mask
    """The edges on which a swap might happen."""
    confirmed: bool = False

    def confirm(self, budget: Budget) -> None:
        """Check the edges that were dropped, which the check of a table would never see."""
        if not self.confirmed and (self.live != self.board.adjacent).any():
            checker.confirm_pruning(self.board, self.possible, self.live, budget)
        self.confirmed = True


def relax(board: Board, allowed: Mask, budget: Budget) -> Relaxation:
    """Follow every swap that leaves both agents with objects `allowed` to them."""
    rank = board.rank
    possible = np.eye(board.size, dtype=bool)
    live = np.zeros_like(board.adjacent)
    pending = deque((agent, agent) for agent in range(board.size))
    work = 0
    while pending:
        if work > _EXACT_WORK:
            # So dense a market prunes poorly, and the time is better spent searching it.
            return Relaxation(board, allowed, board.adjacent)
        budget.report(Activity.PRUNING)
        agent, obj = pending.popleft()
        takers = (board.adjacent[agent] & allowed[:, obj]).nonzero()[0]
        wanted = allowed[agent] & (rank[agent] <= rank[agent, obj])
        wanted[obj] = False
        theirs = rank.take(takers, axis=0)
        offers = possible.take(takers, axis=0) & wanted & (theirs >= theirs[:, obj, None])
        work += offers.size
        if not np.count_nonzero(offers):
            continue
        partners = takers[offers.any(axis=1)]
        live[agent][partners] = live[:, agent][partners] = True
        for other in (offers.any(axis=0) > possible[agent]).nonzero()[0].tolist():
            possible[agent, other] = True
            pending.append((agent, other))
        for partner in partners[~possible[:, obj][partners]].tolist():
            possible[partner, obj] = True
            pending.append((partner, obj))
    return Relaxation(board, possible, live)
