"""A baseline: any strict market as one answer set program, with no pruning beforehand."""

import clingo

from reachability import Market

_RULES = """
holds(I,I) :- rank(I,I,_).
{ swap(I,A,J,B) } :- edge(I,J), holds(I,A), holds(J,B),
    rank(I,A,IA), rank(I,B,IB), IB < IA, rank(J,A,JA), rank(J,B,JB), JA < JB.
holds(I,B) :- swap(I,A,J,B).
holds(J,A) :- swap(I,A,J,B).
:- holds(I,A), 2 <= #count { J,B : swap(I,A,J,B) ; J,B : swap(J,B,I,A) }.
"""


def reach(market: Market, agent: int, obj: int) -> bool:
    facts = [f"edge({i},{j})." for i, j in market.edges]
    for owner, ranking in enumerate(market.rankings):
        facts += [f"rank({owner},{liked},{level})." for level, (liked,) in enumerate(ranking)]
    control = clingo.Control(["--warn=none"])
    control.add("\n".join([*facts, _RULES, f":- not holds({agent},{obj})."]))
    control.ground()
    return bool(control.solve().satisfiable)
