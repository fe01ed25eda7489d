"""The 2-SAT instance of one guess (Lemma 13). Variable i is true if object i moves right."""

from dataclasses import dataclass

import numpy as np

from reachability.graphs import Numbers
from reachability.solvers.path.candidates import Sets
from reachability.solvers.path.compatibility import Move, all_clashes, essential_clashes
from reachability.solvers.path.line import Line


@dataclass(frozen=True)
class AgentClause:
    """`agent` gets at least one of her candidates or, if `at_most`, not both."""

    agent: int
    literals: tuple[int, int]
    at_most: bool = False


@dataclass(frozen=True, eq=False)
class Formula:
    moves: tuple[Move, ...]
    agent_clauses: tuple[AgentClause, ...]
    clashes: Numbers
    """One row for each compatible clause: the indices in `moves` of the pair that it forbids."""
    clauses: Numbers
    """Rows of two literals: the agent clauses, then the compatible clauses."""
    complete: bool
    """Whether it has all of Definition 4's clauses, or only those that imply the rest."""

    def forbidden_pair(self, clause: int) -> tuple[Move, Move]:
        one, other = self.clashes[clause - len(self.agent_clauses)]
        return self.moves[one], self.moves[other]


def build(line: Line, sets: Sets, complete: bool) -> Formula:
    moves = sorted(Move(obj, agent) for agent, objects in enumerate(sets) for obj in objects)
    agent_clauses = []
    for agent, objects in enumerate(sets):
        one, other = Move(objects[0], agent).literal, Move(objects[-1], agent).literal
        agent_clauses.append(AgentClause(agent, (one, other)))
        if one != other:
            agent_clauses.append(AgentClause(agent, (one ^ 1, other ^ 1), at_most=True))
    starts, ends = np.array(moves).T
    clashes = np.argwhere((all_clashes if complete else essential_clashes)(line, starts, ends))
    against = 2 * starts + (ends < starts)
    clauses = np.concatenate([[clause.literals for clause in agent_clauses], against[clashes]])
    return Formula(tuple(moves), tuple(agent_clauses), clashes, clauses, complete)
