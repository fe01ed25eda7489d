"""The solver's answer to a 2-SAT instance, retraced on its implication graph as a person would."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from reachability.model import graphs
from reachability.model.graphs import UNREACHED, Mask, Numbers, Pair
from reachability.solvers.path.implications import Resolution


@dataclass(frozen=True)
class Attempt:
    """Some literals are made true, and then whatever they force."""

    given: tuple[int, ...]
    forced: tuple[Pair, ...]
    """Arcs from a true literal to one that was open, in the order in which they are followed."""
    conflict: Pair | None
    """An arc to a literal whose opposite is true already. It undoes the attempt."""

    @property
    def literals(self) -> list[int]:
        return [*self.given, *(head for _, head in self.forced)]


def attempts(resolution: Resolution, clauses: Numbers) -> list[Attempt]:
    """First the one-literal clauses; then each open variable, false before true, as the solver
    takes them. The instance is unsatisfiable exactly if the last attempt has a conflict."""
    implies = resolution.implies
    true = np.zeros(len(implies), dtype=bool)
    units = clauses[clauses[:, 0] == clauses[:, 1], 0]
    made: list[Attempt] = []

    def succeeds(*given: int) -> bool:
        made.append(_follow(implies, true, given))
        if made[-1].conflict is None:
            true[made[-1].literals] = True
        return made[-1].conflict is None

    if succeeds(*sorted(units.tolist())):
        for negative in range(0, len(implies), 2):
            is_set = true[negative] or true[negative + 1]
            if not (is_set or succeeds(negative) or succeeds(negative + 1)):
                break
    return made


def refutation(resolution: Resolution, certain: Sequence[int], literal: int) -> list[int]:
    """A chain of arcs from a literal that no solution has, to its opposite or a certain one's."""
    distance = graphs.distances(resolution.implies, literal)
    opposed = [code ^ 1 for code in (literal, *certain) if distance[code ^ 1] != UNREACHED]
    return graphs.route(resolution.implies, distance, min(opposed, key=distance.__getitem__))


def _follow(implies: Mask, settled: Mask, given: tuple[int, ...]) -> Attempt:
    true = settled.copy()
    true[list(given)] = True
    forced: list[Pair] = []
    waiting = deque(given)
    while waiting:
        tail = waiting.popleft()
        heads = np.flatnonzero(implies[tail] & ~true).tolist()
        if opposed := [head for head in heads if true[head ^ 1]]:
            return Attempt(given, tuple(forced), (tail, opposed[0]))
        for head in heads:
            if true[head ^ 1]:
                return Attempt(given, tuple(forced), (tail, head))
            true[head] = True
            forced.append((tail, head))
            waiting.append(head)
    return Attempt(given, tuple(forced), None)
