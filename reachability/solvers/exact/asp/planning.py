"""Long witnesses in weak markets, by planning with clingo. A failed horizon proves nothing."""

from reachability.model import graphs
from reachability.model.board import Swaps
from reachability.runtime.budget import Activity, Budget
from reachability.solvers.exact.asp.program import Program, facts
from reachability.solvers.exact.submarket import Goal, Submarket

_RULES = """
time(1..horizon).
at(I,I,0) :- agent(I).
{ swap(T,I,J) } :- edge(I,J), time(T).
meets(T,I,J) :- swap(T,I,J).
meets(T,J,I) :- swap(T,I,J).
busy(T,I) :- meets(T,I,_).
:- agent(I), time(T), 2 <= #count { J : meets(T,I,J) }.
at(I,A,T) :- meets(T,I,J), at(J,A,T-1), may(I,A,_).
at(I,A,T) :- at(I,A,T-1), time(T), not busy(T,I).
:- meets(T,I,J), at(J,A,T-1), not may(I,A,_).
attains(I,L,T) :- at(I,A,T), may(I,A,L).
attains(I,L+1,T) :- attains(I,L,T), may(I,_,L+1).
:- attains(I,L,T-1), time(T), not attains(I,L,T).
:- goal(I,A), not at(I,A,horizon).
#show swap/3.

% These follow from the rules above. Stating them saves the solver most of its conflicts.
:- agent(A), time(T), not 1 { at(I,A,T) } 1.
:- agent(I), time(T), not 1 { at(I,A,T) } 1.
:- at(I,A,T), may(I,A,L), attains(I,L-1,T).
"""
_MAX_RULES = 600_000
_CONFLICTS = 3_000


def attempt(submarket: Submarket, goal: Goal, effort: int, budget: Budget) -> Swaps | None:
    """Try ever longer plans, in which swaps on disjoint edges share a time step."""
    board = submarket.board
    step_rules = int(board.adjacent.sum(axis=1) @ submarket.possible.sum(axis=1))
    longest = min(_MAX_RULES // max(step_rules, 1), 6 * board.size)
    journeys = [graphs.distances(board.adjacent, obj)[agent] for agent, obj in goal.items()]
    horizon = int(max([2, *journeys]))
    while horizon <= longest:
        budget.report(Activity.PLANNING, horizon)
        options = ("-c", f"horizon={horizon}", f"--solve-limit={_CONFLICTS * effort}")
        if (model := Program(facts(submarket, goal) + _RULES, budget, options).first()) is not None:
            return tuple((i, j) for _, i, j in model)
        horizon += (horizon + 1) // 2
    return None
