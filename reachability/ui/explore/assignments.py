"""All reachable assignments of a small market, and whether one given assignment is among them."""

import streamlit as st

from reachability.analysis import assignment_graph
from reachability.analysis.assignment_graph import MAX_ASSIGNMENTS, AssignmentGraph
from reachability.api import read_assignment
from reachability.explain.text import count
from reachability.figures import assignment_graph as figure
from reachability.figures.labels import TagWriter
from reachability.model.answers import Verdict
from reachability.model.errors import MarketError
from reachability.panels import outcomes, timeline
from reachability.panels.markup import slot, tag
from reachability.panels.panel import Panel
from reachability.panels.player import Show, player
from reachability.runtime.budget import Budget, Halted
from reachability.solvers import dispatch
from reachability.solvers.results import Jammed
from reachability.ui.session import jobs, state
from reachability.ui.widgets import answers, display, tables

_OPTIMA_PER_PAGE = 12
_HEADLINES = {
    Verdict.REACHABLE: "This assignment is reachable.",
    Verdict.UNREACHABLE: "This assignment is not reachable.",
    Verdict.UNDECIDED: "Undecided.",
}


def everything() -> None:
    market = state.workspace().market

    def build(budget: Budget) -> list[AssignmentGraph | None]:
        try:
            return [assignment_graph.build(market.board, budget)]
        except Halted:
            return [None]

    if (built := jobs.result("assignment graph", market.content_key, build)) is None:
        return
    if (found := built[0]) is None:
        display.notice(
            "This market has too many reachable assignments to list: the graph stops at"
            f" {MAX_ASSIGNMENTS:,}."
        )
        st.button("Load a small market", on_click=state.load_example, args=("contradiction",))
        return
    chosen = state.kept("assignment", market.content_key, lambda: found.optima[0])

    def choose(number: str) -> None:
        state.keep("assignment", market.content_key, int(number))

    left, right = st.columns(2, gap="medium")
    with left:
        legend = (
            f"{count(len(found.ways), 'reachable assignment')}, joined by swaps. ★ marks a Pareto"
            " optimum. Click any to play the way there."
        )
        chart = figure.draw(TagWriter(market), found, chosen)
        display.panel(
            Panel(slot("graph", "sl-chart") + tag("p", legend, "sl-note"), {"graph": [chart]}),
            "assignment graph",
            choose,
        )
        display.say(
            f"**All Pareto optima** ({len(found.optima):,}), as objects in the order of the agents:"
        )
        listed = {
            found.optima[at]: found.assignments[found.optima[at]]
            for at in display.pager("optima", len(found.optima), _OPTIMA_PER_PAGE)
        }
        display.panel(Panel(outcomes.choices(state.writer(), listed, chosen)), "optima", choose)
    with right:
        way = found.ways[chosen]
        end = (
            f"**Welfare {market.welfare(found.assignments[chosen]):,}.**"
            + " This is Pareto optimal." * (chosen in found.optima)
        )
        display.panel(player(Show(market, way, notes={len(way): end}, compact=True)), "way")


def _outcome_of_the_answer() -> tables.Cells:
    market, answer = state.workspace().market, answers.decision()
    holdings = market.board.replay(answer.swaps if answer else ())
    return [[name, market.objects[obj]] for name, obj in zip(market.agents, holdings, strict=True)]


def one() -> None:
    market = state.workspace().market
    key = (market.agents, market.objects)
    cells = state.kept("target", key, _outcome_of_the_answer)
    left, right = st.columns([1, 2], gap="medium")
    with left:
        columns = [
            st.column_config.TextColumn("agent", disabled=True),
            st.column_config.SelectboxColumn("ends with", options=market.objects),
        ]
        tables.editor(
            "target-table",
            key,
            cells,
            columns,
            lambda typed: state.keep("target", key, typed),
            rows="fixed",
            visible=12,
        )
        st.caption("Choose what each agent should end with, or paste a column.")
    with right:
        try:
            target = tuple(read_assignment(market, dict(cells)))
        except MarketError as error:
            display.problems("Not an assignment yet.", error.problems)
            return
        found = jobs.result(
            "target",
            (market.content_key, target),
            lambda budget: dispatch.find_assignment(market.board, target, budget),
        )
        if found is None:
            return
        display.html(timeline.banner(state.writer(), _HEADLINES[found.verdict], found))
        if found.verdict is Verdict.UNDECIDED:
            jobs.offer_more_time("target")
        swaps = found.obstacle.after if isinstance(found.obstacle, Jammed) else found.swaps
        display.panel(player(Show(market, swaps, compact=True)), "target-run")
