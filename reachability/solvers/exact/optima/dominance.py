"""Improves an assignment until it is Pareto optimal, by asking of each agent if she could gain."""

from collections.abc import Iterator

import numpy as np

from reachability.model.answers import Verdict
from reachability.model.board import Swaps
from reachability.model.graphs import Mask
from reachability.solvers.exact import methods
from reachability.solvers.exact.optima import upper_bounds
from reachability.solvers.exact.pairs.table import Table
from reachability.solvers.exact.query import Preprocessing, Query


class Dominance:
    """Who cannot gain unless another loses cannot gain from any better assignment either."""

    def __init__(self, shared: Preprocessing, table: Table, swaps: Swaps) -> None:
        self._shared, self._board = shared, shared.board
        self._queries: dict[int, Query] = {}
        self._table = table
        self.swaps = swaps
        self.rivals = table.possible
        """The holdings of any reachable assignment that leaves nobody worse off than `swaps`."""
        self._narrow()

    @property
    def gains(self) -> Mask:
        """The holdings by which someone might still gain."""
        rank = self._board.rank
        held = rank[np.arange(len(rank)), self._board.replay(self.swaps)]
        gains: Mask = self.rivals & (rank < held[:, None])
        return gains

    def work(self, turn: int) -> Iterator[None]:
        """Ask once about each agent who is left, with a pause after every answer."""
        for agent in np.argsort(self.gains.sum(axis=1), kind="stable").tolist():
            while (gains := self.gains[agent]).any():
                if agent not in self._queries:
                    ends = self.rivals.copy()
                    ends[agent] = gains
                    self._queries[agent] = Query(self._shared, {}, ends, self._table)
                if (decision := methods.with_table(self._queries[agent], turn)) is None:
                    break
                if decision.verdict is Verdict.REACHABLE:
                    self.swaps = decision.swaps
                else:
                    self.rivals[agent] &= ~gains
                self._narrow()
                yield

    def _narrow(self) -> None:
        holdings = self._board.replay(self.swaps)
        self.rivals = upper_bounds.rivals(self._board, self.rivals, holdings)
        case = self._shared.tightened(self._table, self.rivals)
        self._table, self.rivals = case.table, case.ends
        self._queries.clear()
