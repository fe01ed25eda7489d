"""What both clingo encodings share. clingo sees numbers only, never a user's names."""

from collections.abc import Iterator, Sequence

import clingo
import numpy as np

from reachability.model import graphs
from reachability.runtime.budget import Budget
from reachability.solvers.exact.submarket import Goal, Submarket

Atoms = list[tuple[int, ...]]


def facts(submarket: Submarket, goal: Goal) -> str:
    """edge(I,J), goal(I,A), and may(I,A,L): agent I may hold A, at level L, 0 being her best."""
    board = submarket.board
    lines = [f"agent(0..{board.size - 1}).", "#defined goal/2. #defined edge/2."]
    lines += [f"edge({i},{j})." for i, j in graphs.pairs_of(board.adjacent)]
    lines += [f"goal({agent},{obj})." for agent, obj in goal.items()]
    for agent in range(board.size):
        objects = np.flatnonzero(submarket.possible[agent])
        _, levels = np.unique(board.rank[agent, objects], return_inverse=True)
        lines += [f"may({agent},{a},{level})." for a, level in zip(objects, levels, strict=True)]
    return "\n".join(lines)


class Program:
    """A grounded program. After its models run out, `exhausted` says whether no more exist."""

    def __init__(self, text: str, budget: Budget, options: Sequence[str] = ()) -> None:
        budget.before_uninterruptible()
        self._control = clingo.Control(["--warn=none", *options])
        self._parts = 0
        self.exhausted = False
        self.add(text)

    def add(self, text: str) -> None:
        self._parts += 1
        self._control.add(f"part{self._parts}", [], text)
        self._control.ground([(f"part{self._parts}", [])])

    def models(self) -> Iterator[Atoms]:
        """The arguments of the shown atoms in each model."""
        with self._control.solve(yield_=True) as handle:
            for model in handle:
                atoms = model.symbols(shown=True)
                yield sorted(tuple(term.number for term in atom.arguments) for atom in atoms)
            self.exhausted = handle.get().exhausted

    def first(self) -> Atoms | None:
        found = list(self.models())
        return found[0] if found else None
