"""Where the asked object gets stuck, for the picture of a "no"."""

from dataclasses import dataclass

import numpy as np

from reachability.answers import Verdict
from reachability.board import Board, Swaps
from reachability.graphs import Pair
from reachability.solvers import dispatch
from reachability.solvers.budget import Budget
from reachability.solvers.findings import Disconnected, Finding, Refused, Unpaid, Unwanted
from reachability.solvers.path.algorithm import PathRun
from reachability.solvers.star import Exit, StarRun


@dataclass(frozen=True)
class Blockade:
    agents: tuple[int, ...] = ()
    """Agents who refuse the object, or whom it cannot reach at all."""
    edges: tuple[Pair, ...] = ()
    """Edges that the object never crosses, from the first agent to the second."""
    swaps: Swaps = ()
    """A legal run that gets as near to the goal as any."""


def locate(board: Board, agent: int, obj: int, finding: Finding, budget: Budget) -> Blockade:
    match finding.obstacle, finding.run:
        case Unwanted() | Disconnected(), _:
            return Blockade(agents=(agent,))
        case Refused(refusers=refusers), _:
            return Blockade(agents=refusers)
        case Unpaid(borders=borders), _:
            return Blockade(edges=borders)
        case _, PathRun() as run:
            return _on_path(board, run, budget)
        case _, StarRun() as run:
            return _on_star(board, run)
    neighbours = np.flatnonzero(board.adjacent[agent]).tolist()
    return Blockade(edges=tuple((neighbour, agent) for neighbour in neighbours))


def _on_path(board: Board, run: PathRun, budget: Budget) -> Blockade:
    """The agents who can get an object form an interval, so bisect for its end."""
    agents = run.line.agents.tolist()
    reached, missed = 0, run.line.asker
    swaps: Swaps = ()
    while missed - reached > 1:
        middle = (reached + missed) // 2
        finding = dispatch.find_object(board, agents[middle], agents[0], budget)
        if finding.verdict is Verdict.UNDECIDED:
            return Blockade(agents=(agents[run.line.asker],))
        if finding.verdict is Verdict.REACHABLE:
            reached, swaps = middle, finding.swaps
        else:
            missed = middle
    return Blockade(edges=((agents[reached], agents[missed]),), swaps=swaps)


def _on_star(board: Board, run: StarRun) -> Blockade:
    if run.exit is Exit.CENTRE_KEEPS or run.agent != run.centre:
        # The centre may well get the object, only never in a way that lets her pass it on.
        return Blockade(edges=((run.centre, run.agent),))
    best = min(run.reached, key=lambda obj: board.rank[run.centre, obj])
    swaps = dispatch.find_object(board, run.centre, best, Budget(float("inf"))).swaps
    return Blockade(edges=((run.obj, run.centre),), swaps=swaps)
