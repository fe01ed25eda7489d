"""Chooses the method for each problem, and replays every witness before handing it on."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction

import numpy as np

from reachability.model import graphs
from reachability.model.answers import Method, Verdict
from reachability.model.board import Board, IllegalSwap, Swaps, lift
from reachability.model.graphs import Numbers, Shape
from reachability.model.market import Market
from reachability.runtime.budget import Budget, Halted
from reachability.runtime.isolation import last_result
from reachability.solvers import matrices, ring, serial_dictatorship, star, tree, values
from reachability.solvers.exact import goals, matrix, methods
from reachability.solvers.exact.optima import improving
from reachability.solvers.exact.search import Search
from reachability.solvers.exact.submarket import Goal, Submarket
from reachability.solvers.obstacles import plain_obstacle
from reachability.solvers.path import algorithm
from reachability.solvers.path.line import Line, straighten
from reachability.solvers.results import Best, Bounds, Decision, Jammed, no, yes

_INTERIM_SECONDS = 0.25
_SEARCHED_SWAPS = 40


def find_object(
    board: Board, agent: int, obj: int, budget: Budget, polish: bool = True
) -> Decision:
    """Can `agent` get `obj`? Without `polish`, no time goes into the witness or the reason."""
    if agent == obj:
        return yes(Method.DIRECT, (), shortest=True)
    members, part = board.around(agent)
    method = object_method(part) if obj in members else None
    if method is None:
        if obstacle := plain_obstacle(board, agent, obj):
            return no(Method.DIRECT, obstacle)
        return _exactly(_keeping(board, members), {agent: obj}, budget, polish)
    try:
        run = _RUNS[method](board, agent, obj, budget)
    except Halted as stop:
        if obstacle := plain_obstacle(board, agent, obj):
            return no(Method.DIRECT, obstacle)
        return Decision(Verdict.UNDECIDED, method, halt=stop.halt)
    if (swaps := run.swaps) is None:
        obstacle = plain_obstacle(board, agent, obj)
        return Decision(Verdict.UNREACHABLE, method, obstacle=obstacle, run=run)
    shortest = polish and method is Method.RING and _is_shortest(board, agent, obj, swaps, budget)
    try:
        decision = Decision(Verdict.REACHABLE, method, swaps, shortest, run=run)
        return _replayed(board, decision, {agent: obj})
    except IllegalSwap:
        if method is not Method.RING:
            raise
        # No published proof says that the line's run folds onto the ring, so it is not relied on.
        return _exactly(_keeping(board, members), {agent: obj}, budget, polish)


def _is_shortest(board: Board, agent: int, obj: int, swaps: Swaps, budget: Budget) -> bool:
    """Whether a brief search proves that no witness has fewer swaps."""
    if len(swaps) > _SEARCHED_SWAPS:
        return False
    # The last of m swaps can depend only on agents at most m steps away.
    distance = graphs.distances(board.adjacent, agent)
    near = np.flatnonzero((distance != graphs.UNREACHED) & (distance <= len(swaps)))
    part = board.part(near)
    submarket = Submarket(part, part.accepts, near)
    with suppress(Halted):
        fewest = Search(submarket, submarket.local({agent: obj})).find(methods.GLANCE, budget)
        return fewest is not None and len(fewest) == len(swaps)
    return False


def adopt(board: Board, agent: int, obj: int, swaps: Swaps) -> Decision:
    """The answer from swaps that a proof of the paper built."""
    return _replayed(board, yes(Method.CONSTRUCTION, swaps), {agent: obj})


def object_method(connected: Board) -> Method | None:
    """Which polynomial algorithm answers questions in a connected market, if any."""
    if connected.shape is Shape.PATH and connected.strict:
        return Method.PATH
    if connected.is_ring and connected.strict:
        return Method.RING
    return Method.STAR if connected.is_star else None


def path_line(board: Board, agent: int, obj: int) -> Line:
    """The asker's path, as the path algorithm numbers it for this question."""
    order = graphs.path_order(board.adjacent, board.around(agent)[0])
    return straighten(board, order, agent, obj)


def run_path(board: Board, agent: int, obj: int, budget: Budget) -> algorithm.PathRun:
    return algorithm.solve(path_line(board, agent, obj), budget)


def run_star(board: Board, agent: int, obj: int, budget: Budget) -> star.StarRun:
    budget.check()
    return star.solve(board, board.around(agent)[0], agent, obj)


_RUNS: dict[Method, Callable[..., algorithm.PathRun | ring.RingRun | star.StarRun]] = {
    Method.PATH: run_path,
    Method.RING: ring.solve,
    Method.STAR: run_star,
}
_MATRICES = {
    Method.PATH: matrices.on_path,
    Method.RING: matrices.on_ring,
    Method.STAR: matrices.on_star,
}


def find_assignment(board: Board, target: Sequence[int], budget: Budget) -> Decision:
    """Can everyone get her object in `target` at once?"""
    goal = dict(enumerate(target))
    moving = [(agent, obj) for agent, obj in goal.items() if agent != obj]
    if not moving:
        return yes(Method.DIRECT, (), shortest=True)
    swaps: Swaps = ()
    hard: list[int] = []
    try:
        for agent, obj in sorted(moving, key=lambda pair: bool(board.accepts[pair])):
            # With everyone willing there is a route, and walking each one would take O(n³).
            suspect = board.shape is Shape.DISCONNECTED or not board.accepts[:, obj].all()
            if suspect and (obstacle := plain_obstacle(board, agent, obj)):
                return no(Method.DIRECT, obstacle)
            budget.check()
        for members, part in _parts(board):
            if not (part.is_tree and part.strict):
                hard += members.tolist()
                continue
            local = np.searchsorted(members, [target[member] for member in members])
            decision = tree.solve(part, local.tolist(), budget)
            if isinstance(decision.obstacle, Jammed):
                return no(Method.TREE, _lifted(decision.obstacle, members))
            swaps += lift(decision.swaps, members)
    except Halted as stop:
        return Decision(Verdict.UNDECIDED, Method.DIRECT, halt=stop.halt)
    decision = yes(Method.TREE, (), shortest=True)
    if any(target[agent] != agent for agent in hard):
        decision = _exactly(_keeping(board, hard), {agent: target[agent] for agent in hard}, budget)
    if decision.verdict is not Verdict.REACHABLE:
        return decision
    return _replayed(board, replace(decision, swaps=swaps + decision.swaps), goal)


def find_pairs(board: Board, budget: Budget) -> Bounds:
    """Who can get what? Meanwhile `budget.interim` has the bounds so far."""
    parts = list(_parts(board))
    reached = np.eye(board.size, dtype=bool)
    possible = reached.copy()
    for members, part in parts:
        possible[np.ix_(members, members)] = part.accepts
    hard: list[int] = []
    budget.interim = Bounds(reached.copy(), possible.copy())
    for members, part in parts:
        if (method := object_method(part)) is None:
            hard += members.tolist()
            continue
        cells, shown = np.ix_(members, members), budget.elapsed
        bounds = Bounds(reached[cells], possible[cells])
        with suppress(Halted):
            for bounds in _MATRICES[method](part, budget):
                if budget.elapsed - shown > _INTERIM_SECONDS:
                    reached[cells], possible[cells] = bounds.reached, bounds.possible
                    budget.interim, shown = Bounds(reached.copy(), possible.copy()), budget.elapsed
        reached[cells], possible[cells] = bounds.reached, bounds.possible
        if method is Method.RING and bounds.undecided.any():
            hard += members.tolist()

    def merge(found: Bounds) -> None:
        reached[hard] |= found.reached[hard]
        possible[hard] &= found.possible[hard]
        budget.interim = Bounds(reached.copy(), possible.copy())

    if hard:
        last_result(matrix.bound, (_keeping(board, hard),), budget, merge)
    return Bounds(reached, possible)


def find_best(market: Market, budget: Budget, pareto: bool = False) -> Best:
    """A welfare maximum, or a Pareto optimum."""
    board = market.board
    swaps: Swaps = ()
    hard: list[int] = []
    for members, part in _parts(board):
        found = None
        if pareto and part.strict and object_method(part) in (Method.PATH, Method.STAR):
            with suppress(Halted):
                on_path = part.shape is Shape.PATH
                found = (
                    serial_dictatorship.on_path(part, budget)
                    if on_path
                    else serial_dictatorship.on_star(part)
                )
        if found is None:
            hard += members.tolist()
        else:
            swaps += lift(found, members)
    best = Best(Method.DICTATORSHIP if pareto else Method.DIRECT, (), True, shortest=True)
    if hard:
        worth, unit = values.whole_gains(market)
        most = worth[hard].max(axis=1).sum()
        unmoved = Best(Method.SEARCH, (), proven=False, gap=Fraction(int(most)))
        arguments = (_keeping(board, hard), worth, pareto)
        best = last_result(improving.optimise, arguments, budget)[0] or unmoved
        best = replace(best, gap=best.gap * unit)
    best = replace(best, swaps=swaps + best.swaps)
    board.replay(best.swaps)
    return best


def _parts(board: Board) -> Iterator[tuple[Numbers, Board]]:
    for members in graphs.components(board.adjacent):
        if len(members) > 1:
            yield members, board.part(members)


def _keeping(board: Board, members: Numbers | list[int]) -> Board:
    """The board with the edges of these components only, and everyone's number unchanged."""
    adjacent = np.zeros_like(board.adjacent)
    adjacent[members] = board.adjacent[members]
    return Board(board.rank, adjacent)


def _exactly(board: Board, goal: Goal, budget: Budget, polish: bool = True) -> Decision:
    decision, halt = last_result(goals.decide, (board, goal, polish), budget)
    if decision is None:
        method = Method.CLINGO if board.strict else Method.SEARCH
        return Decision(Verdict.UNDECIDED, method, halt=halt)
    return _replayed(board, decision, goal) if decision.verdict is Verdict.REACHABLE else decision


def _replayed(board: Board, decision: Decision, goal: Goal) -> Decision:
    holdings = board.replay(decision.swaps)
    if any(holdings[agent] != obj for agent, obj in goal.items()):
        raise IllegalSwap("the witness does not reach its goal")
    return decision


def _lifted(jam: Jammed, members: Numbers) -> Jammed:
    if jam.refusal is None:
        return Jammed(lift(jam.after, members), None)
    agent, held, offered = members[list(jam.refusal)].tolist()
    return Jammed(lift(jam.after, members), (agent, held, offered))
