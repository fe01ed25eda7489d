"""The market that an upload would give, or the question or problem that stands before it."""

from html import escape

import streamlit as st

from reachability.analysis import liveliness
from reachability.editing.questions import Story
from reachability.explain import verdicts
from reachability.explain.text import a, count
from reachability.formats.options import SETTLE, Ambiguous, Report
from reachability.model.graphs import Pair
from reachability.model.market import Market
from reachability.panels import markup
from reachability.panels.markup import HtmlWriter, div, tag
from reachability.panels.player import still
from reachability.ui.edit.importing import upload
from reachability.ui.edit.importing.upload import Outcome, Upload
from reachability.ui.session import state
from reachability.ui.widgets import display

_ENTRIES_A_PAGE = 4_000
_WHERE_OPTIONS_ARE = {
    " (columns).": ", above your table.",
    " (ignore).": ", above your table.",
    " (names).": ", above your table.",
    " (neighbours).": ", above your table.",
    " (header).": ", under More options.",
    " (skip).": ", under More options.",
    " (header=0).": ", under More options.",
    'give layout="ranking" (--layout)': "choose the layout with each ranking in one cell",
    SETTLE: "Set the roles above your table, or choose its layout.",
}
"""Messages name the options of `load`. The app has controls in their place."""
_LIVELY = 4
_PICKER = 170


def preview() -> None:
    waiting = upload.current()
    assert waiting is not None
    outcome = waiting.outcome()
    if isinstance(outcome.error, Ambiguous):
        _ask(waiting, outcome.error)
    elif outcome.error:
        problems = list(map(_for_the_app, outcome.error.problems))
        display.problems("This could not be read. Your market is unchanged.", problems)
    elif outcome.market:
        display.html(_headline(outcome.market, outcome))
    with st.container(horizontal=True, gap="xsmall", vertical_alignment="bottom"):
        market = outcome.market and _asking(waiting, outcome.market)
        st.button(
            "Use this market",
            type="primary",
            disabled=not market,
            on_click=_accept,
            args=(market,),
        )
        st.button("Discard", on_click=upload.discard)
    if market:
        _details(waiting, market, outcome.report)


def _asking(waiting: Upload, market: Market) -> Market:
    """The market with the question that the user picks. A market without one gets it later."""
    if (asked := _question(market)) is None:
        return market
    key = waiting.key(f"question-{hash((market.question, market.agents, market.objects))}")
    agent = st.selectbox("Can", market.agents, asked[0], key=f"{key}-agent", width=_PICKER)
    obj = st.selectbox("ever get", market.objects, asked[1], key=f"{key}-object", width=_PICKER)
    return market.asking(market.agent_index(agent), market.object_index(obj))


def _for_the_app(message: str) -> str:
    for option, control in _WHERE_OPTIONS_ARE.items():
        message = message.replace(option, control)
    return message


def _ask(waiting: Upload, doubt: Ambiguous) -> None:
    question = tag("b", "One question. ") + escape(doubt.doubt)
    display.html(div(question, "sl-banner sl-notice", role="status"))

    def settle() -> None:
        answer, st.session_state["doubt"] = st.session_state["doubt"], None
        if doubt.option in ("columns", "ignore"):
            answer = (*(waiting.chosen.get(doubt.option) or ()), *filter(None, [answer]))
        waiting.chosen[doubt.option] = int(answer) if doubt.option == "header" else answer

    st.selectbox(
        "Which is it?", doubt.answers, None, doubt.meanings.__getitem__, "doubt", on_change=settle
    )


def _accept(market: Market) -> None:
    state.workspace().load(market)
    upload.discard()


def _headline(market: Market, outcome: Outcome) -> str:
    lead = tag("b", f"Preview: {count(market.size, 'agent')} on {verdicts.kind(market.board)}")
    story = div(_liveliness(market, outcome.story, outcome.endowment)) if outcome.story else ""
    return div(lead + story, "sl-banner sl-notice", role="status", style="font-size:1.05rem")


def _liveliness(market: Market, story: Story, endowment: str) -> str:
    write, lively = HtmlWriter(market), story.swaps >= min(_LIVELY, market.size - 1)
    if story.question is None:
        text = "Still: no two neighbours would swap."
    elif not lively and not story.surveyed:
        return "Swaps are possible. Explore can tell how far they go."
    else:
        agent, obj = story.question
        text = (
            f"{'Lively' if lively else 'Quiet'}: the longest story found takes"
            f" {count(story.swaps, 'swap')}, and brings {write.object(obj)} to"
            f" {write(a(agent))}."
        )
    if endowment == "lively" or lively:
        return text
    advice = "For more, let everyone start with whatever is liveliest."
    return f"{text} {liveliness.remark(market.board, story.swaps) or advice}"


def _details(waiting: Upload, market: Market, report: Report) -> None:
    if report.cautions:
        display.problems("Please check", list(map(_for_the_app, report.cautions)))
    write, asked = HtmlWriter(market), _question(market)
    picture = state.kept("import picture", market, lambda: still(market, asked))
    display.panel(picture, "import-picture")
    agents = display.pager(waiting.key("agents"), market.size, _ENTRIES_A_PAGE // market.size)
    rows = ([write.agent(agent), _whole_list(write, agent)] for agent in agents)
    heading = "Best first. Her own is boxed, and what she would refuse is faint."
    table = markup.table(["Agent", heading], rows, "sl-fill sl-left")
    display.html(table + div(display.bullets(report.notes), "sl-note"))


def _question(market: Market) -> Pair | None:
    if market.question is None:
        return None
    return market.agent_index(market.question[0]), market.object_index(market.question[1])


def _whole_list(write: HtmlWriter, agent: int) -> str:
    market = write.market
    refused = market.rankings[agent][market.board.rank[agent, agent] + 1 :]
    rest = "".join(" ≻ " + " = ".join(map(write.object, tier)) for tier in refused)
    return markup.ranking(write, agent, market.size) + tag("span", rest, style="opacity:0.55")
