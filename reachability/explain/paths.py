"""Sentences about one guess of the path algorithm, in the user's names and orientation."""

from reachability.explain.text import a, cap, count, listing, o
from reachability.solvers.path.algorithm import Guess, Stage
from reachability.solvers.path.candidates import Elimination
from reachability.solvers.path.line import Line
from reachability.solvers.path.positions import NOWHERE

OUTLINE = (
    "**Trim** the path behind the asked object",
    "**Guess** $o_{n′}$, the object that pays for it",
    "**Place** each object: its two possible ends",
    "**Narrow** each agent's candidates $R_{j}$",
    "**Write** clauses against impossible moves",
    "**Solve** the 2-SAT instance",
    "**Swap** the objects into their places",
)
STAGES = {
    Stage.NO_POSITION: "an object cannot move",
    Stage.EMPTY_SET: "an $R_{j}$ is empty",
    Stage.CONTRADICTION: "the clauses conflict",
    Stage.SOLVED: "solved",
}
_COMPARISONS = 4


def direction(line: Line, onward: bool) -> str:
    """The user's word for the way that the asked object travels, or for the other way."""
    return "right" if onward != line.mirrored else "left"


def at(line: Line, place: int) -> int:
    """The agent at a place, which is also the number of the object that starts there."""
    return int(line.agents[place])


def setting(line: Line, last: int) -> list[str]:
    """What the trim and the guess mean: the captions of the first two steps."""
    asked, asker, payer = at(line, 0), at(line, line.asker), at(line, line.asker - 1)
    behind = len(line.order) - len(line.agents)
    trim = f"{o(asked)} must travel {direction(line, True)}, from {a(asked)} to {a(asker)}. " + (
        f"The {count(behind, 'agent')} behind it cannot help, and can be left out."
        if behind
        else "It starts at the end of the path, so there is nobody behind it to leave out."
    )
    if line.mirrored:
        trim += " The paper draws the mirror image, so its left and right are the other way round."
    beyond = len(line.agents) - 1 - last
    guess = (
        f"Guess that in the last swap {a(asker)} pays {a(payer)} with {o(at(line, last))}, so "
        f"$n′ = {last + 1}$. "
        + (f"The {count(beyond, 'agent')} beyond it can be left out. " if beyond else "")
        + "Every object that remains has to move."
    )
    return [trim, guess]


def scan(guess: Guess, obj: int, onward: bool) -> str:
    """The comparisons behind one entry of the table: i_r if `onward`, else i_l."""
    line = guess.line
    scans, rival = (guess.right, guess.last) if onward else (guess.left, 0)
    this, other = o(at(line, obj)), o(at(line, rival))
    lead = f"**{direction(line, onward).capitalize()}, $i_{{{'r' if onward else 'l'}}}$:**"
    end = int(scans.place[obj])
    if obj in (0, guess.last):
        why = "The question" if obj == 0 else "The guess"
        if end == NOWHERE:
            return f"{lead} $⊥$. {why} sends {this} the other way."
        return f"{lead} {why} sends {this} to {a(at(line, end))}."
    first, stop = int(scans.first[obj]), int(scans.stop[obj])
    passed = [a(at(line, place)) for place in range(first, stop, 1 if onward else -1)]
    judge = at(line, stop)
    passes = (
        f"for {listing(passed, most=_COMPARISONS)}, {other} $≻$ {this}, so it goes on. "
        if passed
        else ""
    )
    if line.refuses[stop, obj]:
        ending = f"{cap(judge)} would never accept {this}: $⊥$."
    elif end != NOWHERE:
        ending = f"For {a(judge)}, {this} $≻$ {other}, so it stops with her."
    else:
        fate = "it starts with her" if stop == obj else "she must end with another object"
        ending = f"For {a(judge)}, {this} $≻$ {other}, so it cannot get past her, yet {fate}: $⊥$."
    return f"{lead} {passes[:1].upper()}{passes[1:]}{ending}"


def collection() -> str:
    return (
        "Now read the table the other way: an agent's candidates $R_{j}$ are the objects that "
        "could end with her. An agent with a single candidate claims it."
    )


def elimination(line: Line, step: Elimination) -> str:
    obj, loser, claimant = (at(line, place) for place in (step.obj, step.agent, step.claimant))
    return (
        f"{o(obj)} is all that {a(claimant)} can end with, so it is hers. "
        f"Delete it from the candidates of {a(loser)}, $R_{{{step.agent + 1}}}$."
    )


def ending(guess: Guess) -> str:
    line = guess.line
    if guess.candidates is None:
        stuck = listing(o(at(line, obj)) for obj in guess.stranded.tolist())
        return f"**This guess fails:** {stuck} can move neither way, yet every object has to move."
    if (empty := guess.candidates.empty) is not None:
        return (
            f"**This guess fails:** $R_{{{empty + 1}}}$ is empty, so {a(at(line, empty))} would "
            "end with nothing."
        )
    undecided = sum(len(objects) == 2 for objects in guess.candidates.after)
    left = (
        f"{count(undecided, 'agent')} still have two candidates"
        if undecided
        else "Everyone has one candidate"
    )
    if guess.stage is Stage.SOLVED:
        return f"{left}. The 2-SAT step finds that the moves fit together: **this guess works.**"
    return f"{left}, but the 2-SAT step finds that the moves conflict: **this guess fails.**"
