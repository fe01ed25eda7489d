"""One HTML file with the player and the explanation, which needs no server and no network."""

import json
from html import escape
from string import Template

from plotly.offline import get_plotlyjs

from reachability.explain import verdicts
from reachability.graphs import Pair
from reachability.market import Market
from reachability.panels import candidates, clauses, panel, star, timeline
from reachability.panels.markup import HtmlWriter
from reachability.panels.panel import Panel
from reachability.panels.player import player
from reachability.solvers import workings
from reachability.solvers.blockade import Blockade
from reachability.solvers.findings import Finding
from reachability.solvers.path.algorithm import PathRun
from reachability.solvers.star import StarRun

_GUESSES = 8
_CLAUSES = 120


def write_page(market: Market, asked: Pair, finding: Finding, blockade: Blockade | None) -> str:
    write = HtmlWriter(market)
    views = {"Timeline": {"": player(timeline.answer(market, asked, finding, blockade))}}
    if isinstance(finding.run, PathRun):
        views |= _path_views(write, finding.run)
    elif isinstance(finding.run, StarRun):
        views["Star graph"] = {"": star.star(write, finding.run)}
    payloads = {
        title: [[guess, view.payload] for guess, view in guesses.items()]
        for title, guesses in views.items()
        if guesses
    }
    return Template(panel.asset("page.html")).substitute(
        title=escape(market.title or "Swap Lab"),
        question=write(verdicts.question(*asked)),
        rule=write(verdicts.RULE),
        verdict=timeline.verdict(write, asked, finding),
        style=panel.style(),
        plotly=get_plotlyjs(),
        script=panel.script() + panel.asset("page.js"),
        # With every "<" escaped, no name can close the script element.
        views=json.dumps(payloads).replace("<", "\\u003c"),
    )


def _path_views(write: HtmlWriter, run: PathRun) -> dict[str, dict[str, Panel]]:
    """Each view for each of the most promising guesses."""
    found = workings.stages(run)
    kept = workings.by_promise(found)[:_GUESSES]
    stages = {last: found[last] for last in kept}
    guesses = [run.guess(last, last < workings.COMPLETE_UP_TO) for last in kept]
    with_clauses = {guess.last: guess.stage for guess in guesses if guess.formula}
    views: dict[str, dict[str, Panel]] = {"Candidates": {}, "2-SAT": {}, "Implication graph": {}}
    for guess in guesses:
        key = f"guess,{guess.last}"
        views["Candidates"][key] = candidates.candidates(write, guess, stages)
        if guess.formula:
            shown = range(min(len(guess.formula.clauses), _CLAUSES))
            views["2-SAT"][key] = clauses.clauses(write, guess, with_clauses, None, shown)
            views["Implication graph"][key] = clauses.implication_graph(write, guess)
    return views
