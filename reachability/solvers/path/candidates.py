"""The sets R_j of objects that each agent might end with, and their narrowing (Lemma 12)."""

from collections import deque
from dataclasses import dataclass

from reachability.model.graphs import Numbers
from reachability.solvers.path.ends import NOWHERE

Sets = tuple[tuple[int, ...], ...]


@dataclass(frozen=True)
class Elimination:
    """`obj` leaves the candidates of `agent`, because it is all that `claimant` can get."""

    obj: int
    agent: int
    claimant: int


@dataclass(frozen=True)
class Candidates:
    before: Sets
    eliminations: tuple[Elimination, ...]
    after: Sets

    @property
    def empty(self) -> int | None:
        """The first agent left without a candidate."""
        return next((agent for agent, objects in enumerate(self.after) if not objects), None)


def narrow(left: Numbers, right: Numbers) -> Candidates:
    """Fill every R_j from i_l and i_r, then shrink them until one is empty or none changes."""
    places = list(zip(left.tolist(), right.tolist(), strict=True))
    sets: list[list[int]] = [[] for _ in places]
    for obj, options in enumerate(places):
        for agent in options:
            if agent != NOWHERE:
                sets[agent].append(obj)
    before = tuple(map(tuple, sets))
    if not all(before):
        return Candidates(before, (), before)
    eliminations = []
    claimants = deque(agent for agent, objects in enumerate(sets) if len(objects) == 1)
    while claimants:
        claimant = claimants.popleft()
        obj = sets[claimant][0]
        other = sum(places[obj]) - claimant
        if other == NOWHERE or obj not in sets[other]:
            continue
        sets[other].remove(obj)
        eliminations.append(Elimination(obj, other, claimant))
        if not sets[other]:
            break
        if len(sets[other]) == 1:
            claimants.append(other)
    return Candidates(before, tuple(eliminations), tuple(map(tuple, sets)))
