"""The two reductions in the player."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from reachability.explain import hardness as sentences
from reachability.explain.text import a, o
from reachability.figures import hamiltonian_star as digraph_figure
from reachability.figures.network.drawing import Group
from reachability.model.board import history
from reachability.model.market import Market
from reachability.panels.markup import HtmlWriter, button, div, during, slot, tag
from reachability.panels.panel import Panel
from reachability.panels.player import Chapter, Show, player
from reachability.reductions.hamiltonian_star import Digraph
from reachability.reductions.sat_path import BLOCK, Formula
from reachability.reductions.sat_path_swaps import construct

_TABULATED = 40


def truth_switches(write: HtmlWriter, formula: Formula, truth: Sequence[bool]) -> Panel:
    broken = formula.broken(truth)
    written = (
        tag(
            "span",
            write(sentences.clause(literals)),
            "sl-bad" if number in broken else "",
            title=f"Clause {number}",
        )
        for number, literals in enumerate(formula.clauses, 1)
    )
    switches = (
        button(
            write(f"$v_{{{v + 1}}}$ {'true' if value else 'false'}"),
            data_send=f"flip,{v}",
            aria_pressed=str(value).lower(),
        )
        for v, value in enumerate(truth)
    )
    return Panel(
        div(
            [
                div(switches, "sl-cloud"),
                div(" ∧ ".join(written)),
                "" if broken else tag("b", "✓ satisfied", "sl-good"),
            ],
            "sl-formula",
        )
    )


def formula_player(market: Market, formula: Formula, truth: Sequence[bool] | None) -> Panel:
    """Lemma 14's swaps for a satisfying `truth`. Without one, the market stands still."""
    last, first = formula.clause_agent(len(formula.clauses)), formula.clause_agent(0)
    groups = [
        Group(f"block of $v_{{{v}}}$", range(formula.block(v), formula.block(v) + BLOCK))
        for v in range(1, formula.variables + 1)
    ]
    groups.append(Group("clause agents", range(last, first + 1)))
    show = Show(
        market,
        (),
        (last, first),
        sentences.formula_idea(formula),
        groups=groups,
        block=BLOCK,
        opening="first",
    )
    if truth is None:
        return player(show)
    legs = [leg for leg in construct(formula, market.board, truth) if leg.swaps]
    ends = list(accumulate(len(leg.swaps) for leg in legs))
    spans = [(leg, end - len(leg.swaps) + 1, end) for leg, end in zip(legs, ends, strict=True)]
    chapters = [
        Chapter(title, within[0][0], within[-1][1])
        for phase, title in sentences.PHASES.items()
        if (within := [(start, end) for leg, start, end in spans if leg.phase is phase])
    ]
    notes = {start: sentences.leg(formula, truth, leg) for leg, start, _ in spans}
    notes[ends[-1]] = (
        f"**{a(last)} holds {o(first)},** and every agent holds a favourite (Lemma 15)."
    )
    swaps = tuple(swap for leg in legs for swap in leg.swaps)
    return player(replace(show, swaps=swaps, notes=notes, chapters=chapters))


def digraph_player(market: Market, digraph: Digraph, path: Sequence[int]) -> Panel:
    swaps = digraph.swaps_along(path)
    show = Show(
        market,
        swaps,
        intro=(
            "The centre values nothing. Each vertex and each arc has a leaf, who gains 1 in the"
            " right swap."
        ),
        notes={step: sentences.welfare(digraph, step) for step in range(len(swaps) + 1)},
        opening="first",
    )
    aside = div([slot("digraph", "sl-chart"), _values(show)], "sl-beside")
    charts = {"digraph": [digraph_figure.draw(digraph, path)]}
    return player(replace(show, aside=Panel(aside, charts), aside_class="sl-with-digraph"))


def _values(show: Show) -> str:
    """The paper's Table 4, in which each agent's current object lights up."""
    market, write = show.market, HtmlWriter(show.market)
    if market.size > _TABULATED:
        return ""
    end = len(show.swaps) + 1
    held = {(agent, agent): [0, end] for agent in range(market.size)}
    for step, (i, given, j, taken) in enumerate(history(market.size, show.swaps), 1):
        held[i, given][1] = held[j, taken][1] = step
        held[i, taken], held[j, given] = [step, end], [step, end]
    everyone = range(market.size)

    def cell(agent: int, obj: int) -> str:
        value, span = market.value(agent, obj), held.get((agent, obj))
        return tag(
            "td", str(value), "sl-valued" if value else "sl-zero", data_now=span and during(*span)
        )

    head = tag(
        "tr",
        [tag("th", "Values"), *(tag("th", write.agent(agent), scope="col") for agent in everyone)],
    )
    rows = (
        tag(
            "tr",
            [tag("th", write.object(obj), scope="row"), *(cell(agent, obj) for agent in everyone)],
        )
        for obj in everyone
    )
    return div(tag("table", [head, *rows], "sl-table sl-dense"), "sl-viewport", tabindex=0)
