"""The answer to one question: its banner, and the run that shows it."""

from reachability.answers import Verdict
from reachability.explain import verdicts
from reachability.explain.text import a, cap, o
from reachability.graphs import Pair
from reachability.market import Market
from reachability.panels.markup import HtmlWriter, div, tag
from reachability.panels.player import Show
from reachability.solvers.blockade import Blockade
from reachability.solvers.findings import Finding

SIGNS = {Verdict.REACHABLE: "✓", Verdict.UNREACHABLE: "✕", Verdict.UNDECIDED: "?"}


def banner(write: HtmlWriter, headline: str, finding: Finding, method: str = "") -> str:
    lead = tag("b", f"{SIGNS[finding.verdict]} {write(headline)}", "sl-headline")
    parts = [tag("p", f"{lead} {write(verdicts.reason(finding))}")]
    if method:
        parts.append(tag("p", write(method), "sl-note"))
    return div(parts, f"sl-banner sl-{finding.verdict}", role="status")


def verdict(write: HtmlWriter, asked: Pair, finding: Finding) -> str:
    method = verdicts.method(write.market.board, asked[0], finding)
    return banner(write, verdicts.headline(finding.verdict, *asked), finding, method)


def opening_line(asked: Pair) -> str:
    agent, obj = asked
    if agent == obj:
        return f"{cap(agent)} holds {o(obj)} from the start."
    return f"At the start {a(obj)} holds {o(obj)}, and {a(agent)} wants it."


def answer(market: Market, asked: Pair, finding: Finding, blockade: Blockade | None) -> Show:
    agent, obj = asked
    if blockade is None:
        done = (
            {len(finding.swaps): f"**{cap(agent)} now holds {o(obj)}.**"} if finding.swaps else {}
        )
        return Show(market, finding.swaps, asked, opening_line(asked), done)
    stuck = verdicts.blockade(blockade, agent, obj)
    notes = {0: stuck}
    if blockade.swaps:
        notes = {
            0: f"{stuck} These swaps get as far as any.",
            len(blockade.swaps): f"**Here it is stuck.** {stuck}",
        }
    return Show(market, blockade.swaps, asked, opening_line(asked), notes, blockade)
