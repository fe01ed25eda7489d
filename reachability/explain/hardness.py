"""Sentences about the two reductions."""

from collections.abc import Sequence

from reachability.explain.text import a, listing, o
from reachability.explain.verdicts import conclusion
from reachability.reductions.hamiltonian_star import Digraph
from reachability.reductions.sat_path import Formula
from reachability.reductions.sat_path_swaps import Leg, Phase

PHASES = {
    Phase.SET: "1. Set the variables",
    Phase.DELIVER: "2. Deliver the literals",
    Phase.MOVE_T: "3. Move $t$",
    Phase.FAVOURITES: "4. Everyone's favourite",
}


def clause(literals: Sequence[int]) -> str:
    return "$(" + " ∨ ".join(f"{'¬' * (v < 0)}v_{{{abs(v)}}}" for v in literals) + ")$"


def formula_idea(formula: Formula) -> str:
    last, first = formula.clause_agent(len(formula.clauses)), formula.clause_agent(0)
    return (
        f"Each variable has a block of six agents, and each clause one agent. {o(first)} can reach "
        f"{a(last)} only if every clause sends a true literal ahead to pay for its passage."
    )


def unsatisfiable(formula: Formula) -> str:
    last, first = formula.clause_agent(len(formula.clauses)), formula.clause_agent(0)
    return (
        f"{conclusion(False, last, first)} No truth assignment satisfies the formula, "
        "and the answer follows from that by Lemma 14, without a search of the market."
    )


def unsatisfied(broken: Sequence[int]) -> str:
    which = listing(f"$C_{{{number}}}$" for number in broken)
    return f"**These values leave {which} false,** with no literal to send. Flip a variable."


def leg(formula: Formula, truth: Sequence[bool], part: Leg) -> str:
    if part.phase is Phase.SET:
        freed = (
            "two positive literals move" if truth[part.subject - 1] else "negative literal moves"
        )
        value = "true" if truth[part.subject - 1] else "false"
        return f"**$v_{{{part.subject}}}$ is {value}:** its {freed} to the way out of its block."
    if part.phase is Phase.DELIVER:
        return (
            f"**Clause {part.subject}** is true through {o(part.obj)}, which travels to the clause"
            " agents."
        )
    if part.phase is Phase.MOVE_T:
        return (
            f"**Each clause has paid,** so {o(formula.clause_agent(0))} passes through to the goal."
        )
    return "**Lemma 15:** a few more swaps, and every agent holds one of her favourites."


def digraph_verdict(digraph: Digraph, path: Sequence[int]) -> str:
    bound = f"$3|V| + |A| − 1 = {digraph.threshold}$"
    if len(path) == len(digraph.vertices):
        return f"**There is a Hamiltonian path** from the start, so the welfare can reach {bound}."
    return (
        "**There is no Hamiltonian path** from the start, so by Lemma 24 the welfare cannot reach "
        f"{bound}. A longest path visits {len(path)} of the {len(digraph.vertices)} vertices."
    )


def welfare(digraph: Digraph, swaps: int) -> str:
    now = len(digraph.vertices) + len(digraph.arcs) + swaps
    reached = " **Reached.**" if now >= digraph.threshold else ""
    return f"**Welfare {now}** of the {digraph.threshold} that a Hamiltonian path gives.{reached}"
