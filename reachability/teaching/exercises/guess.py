"""What the exercises share: the guess that they work on."""

from reachability.explain.text import a, cap, o, term
from reachability.model.market import Market
from reachability.runtime.budget import Budget
from reachability.solvers import dispatch
from reachability.solvers.path.algorithm import Guess


def whole_path(market: Market) -> Guess:
    """The guess that keeps every agent."""
    run = dispatch.run_path(market.board, *market.asked, Budget.unlimited())
    return run.guess(market.size - 1, complete=True)


def premise(guess: Guess) -> str:
    k, last = guess.line.asker, guess.last
    return (
        f"{cap(k)} wants {o(0)}. Guess that in the last swap she gives {o(last)} to"
        f" {a(k - 1)}: it is her {term('payment')}."
    )
