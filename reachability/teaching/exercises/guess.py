"""What the exercises share: the guess that they work on."""

from reachability.explain.text import a, cap, o, term
from reachability.model.market import Market
from reachability.solvers import dispatch
from reachability.solvers.path.algorithm import Guess, attempt
from reachability.solvers.path.ends import scan_left


def whole_path(market: Market) -> Guess:
    """The guess that keeps every agent. The other guesses are not tried, since one exercise may
    take hundreds of draws."""
    line = dispatch.path_line(market.board, *market.asked)
    return attempt(line, scan_left(line), market.size - 1, complete=True)


def premise(guess: Guess) -> str:
    """An exercise's code fixes its guess, so one that could never succeed has to say so."""
    k, last = guess.line.asker, guess.last
    text = (
        f"{cap(k)} asks for {o(0)}. Guess that in the last swap she gives {o(last)} to"
        f" {a(k - 1)}: it is her {term('payment')}."
    )
    if flaw := _against_last_swap(guess):
        return f"{text} (In fact {flaw}, so this guess will fail. Work with it all the same.)"
    return text


def _against_last_swap(guess: Guess) -> str | None:
    line, k, last = guess.line, guess.line.asker, guess.last
    for agent, gives, gets in ((k, last, 0), (k - 1, 0, last)):
        for obj in (gets, gives):
            if line.refuses[agent, obj]:
                return f"{a(agent)} would never accept {o(obj)}"
        if line.rank[agent, gives] < line.rank[agent, gets]:
            return f"{a(agent)} would never give {o(gives)} for {o(gets)}"
    return None
