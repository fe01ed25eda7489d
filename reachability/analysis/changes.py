"""What would it take? The smallest changes to a market that turn a "no" into a "yes"."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from reachability.model import graphs
from reachability.model.answers import Verdict
from reachability.model.board import Board
from reachability.model.market import Market
from reachability.runtime.budget import Activity, Budget
from reachability.solvers import dispatch
from reachability.solvers.obstacles import plain_obstacle
from reachability.solvers.results import Unwanted


@dataclass(frozen=True)
class AddEdge:
    first: int
    second: int


@dataclass(frozen=True)
class Exchange:
    """`agent` lets two neighbouring entries of her list trade places. An entry may be a tie."""

    agent: int
    upper: tuple[int, ...]
    lower: tuple[int, ...]
    """The entry that moves up. After the end of her list comes any one unlisted object."""


Change = AddEdge | Exchange


@dataclass(frozen=True)
class Trials:
    helpful: tuple[Change, ...]
    decided: int
    total: int


def try_all(market: Market, agent: int, obj: int, budget: Budget) -> Iterator[Trials]:
    """Try every single change, those nearest to the question first."""
    changes = _changes(market, agent, obj)
    result = Trials((), 0, len(changes))
    yield result
    for count, change in enumerate(changes):
        budget.report(Activity.ASKING, count)
        board = _changed_board(market.board, change)
        if plain_obstacle(board, agent, obj):
            result = replace(result, decided=result.decided + 1)
            continue
        yield result
        decision = dispatch.find_object(board, agent, obj, budget, polish=False)
        if decision.verdict is Verdict.REACHABLE:
            result = replace(result, helpful=(*result.helpful, change))
        result = replace(result, decided=result.decided + (decision.halt is None))
    yield result


def apply(market: Market, change: Change) -> Market:
    if isinstance(change, AddEdge):
        return market.on(_changed_board(market.board, change).adjacent)
    ranking = list(market.rankings[change.agent])
    at = ranking.index(change.upper)
    ranking[at : at + 2] = [change.lower, change.upper]
    rankings = list(market.rankings)
    rankings[change.agent] = tuple(ranking)
    if market.values is None:
        return replace(market, rankings=tuple(rankings))
    # Values stay with the places in the list. A newly listed object needs a place of its own.
    values = list(market.values)
    if len(ranking) > len(values[change.agent]):
        values[change.agent] += (values[change.agent][-1] - 1,)
    return replace(market, rankings=tuple(rankings), values=tuple(values))


def _changes(market: Market, agent: int, obj: int) -> list[Change]:
    board = market.board
    far = [graphs.distances(board.adjacent, end) % (board.size + 1) for end in (agent, obj)]
    exchanges = [
        exchange
        for who in np.argsort(far[0] + far[1], kind="stable").tolist()
        for exchange in _exchanges(market, who)
    ]
    if isinstance(plain_obstacle(board, agent, obj), Unwanted):
        return [exchange for exchange in exchanges if exchange.agent == agent]
    missing = graphs.pairs_of(~board.adjacent & ~np.eye(board.size, dtype=bool))
    missing.sort(key=lambda e: min(far[0][e[0]] + far[1][e[1]], far[1][e[0]] + far[0][e[1]]))
    edges = [AddEdge(*edge) for edge in missing]
    # The two kinds take turns, so that a short time limit sees the likeliest of each.
    turns: list[tuple[int, Change]] = [*enumerate(exchanges), *enumerate(edges)]
    return [change for _, change in sorted(turns, key=lambda turn: turn[0])]


def _exchanges(market: Market, agent: int) -> Iterator[Exchange]:
    """Exchanges further down than her own object change nothing."""
    ranking, rank = market.rankings[agent], market.board.rank[agent]
    for at in range(min(rank[agent] + 1, len(ranking) - 1)):
        yield Exchange(agent, ranking[at], ranking[at + 1])
    if agent in ranking[-1]:
        for unlisted in np.flatnonzero(rank == market.size).tolist():
            yield Exchange(agent, ranking[-1], (unlisted,))


def _changed_board(board: Board, change: Change) -> Board:
    if isinstance(change, AddEdge):
        added = graphs.from_pairs(board.size, [(change.first, change.second)])
        return Board(board.rank, board.adjacent | added)
    rank = board.rank.copy()
    place = rank[change.agent, change.upper[0]]
    rank[change.agent, list(change.lower)] = place
    rank[change.agent, list(change.upper)] = place + 1
    return Board(rank, board.adjacent)
