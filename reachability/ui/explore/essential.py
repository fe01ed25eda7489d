"""What does the answer turn on? The few agents who make a yes, or who block a no."""

import streamlit as st

from reachability.analysis.essential import part
from reachability.analysis.essential.blockers import Blockers, with_others_indifferent
from reachability.analysis.essential.orders import MAX_COMPARED_AGENTS, Orders
from reachability.analysis.essential.part import Essentials
from reachability.explain import verdicts
from reachability.explain.explore import essential as sentences
from reachability.explain.text import count
from reachability.model.answers import Verdict
from reachability.panels.explore import essential
from reachability.solvers import dispatch
from reachability.solvers.results import Kept, Refused, Unpaid, Unwanted
from reachability.ui import navigation
from reachability.ui.session import findings, jobs, state
from reachability.ui.widgets import answers, display

_SLOT = "essential"
_FEW_BLOCKERS = 6


def show() -> None:
    market, answer = state.workspace().market, answers.decision()
    if answer is None or answer.verdict is Verdict.UNDECIDED:
        answers.banner()
        display.say("Only a yes or a no can be cut down to the agents whom it turns on.")
        return
    key = state.question_key()
    found = jobs.result(_SLOT, key, lambda budget: part.find(market, market.asked, answer, budget))
    if found is None:
        _so_far()
        return
    if isinstance(found, Blockers):
        said, opening = sentences.of_a_no(found, market.asked, market.size), sentences.OPENING_A_NO
    else:
        findings.note_run(_SLOT, found.swaps)
        said, opening = (
            sentences.of_a_yes(found, market.asked, market.size),
            sentences.OPENING_A_YES,
        )
    banner = st.empty()
    with banner:
        display.notice(said, f"sl-{answer.verdict}")
    orders = _deciding_orders(found) if isinstance(found, Blockers) else None
    picture = state.kept(
        _SLOT, (key, found, orders is None), lambda: essential.picture(market, found, orders)
    )
    display.panel(picture, _SLOT)
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button("Open this part as a market"):
            _open(found)
        if jobs.was_stopped(_SLOT):
            jobs.offer_more_time(_SLOT, "a smaller group")
        display.say(opening, "sl-note")
    if isinstance(found, Blockers) and (reason := _how_they_block(found)):
        with banner:
            display.notice(f"{said} {reason}", "sl-unreachable")


def _deciding_orders(found: Blockers) -> Orders | None:
    market = state.workspace().market
    if not found.agents or market.size > MAX_COMPARED_AGENTS:
        return None
    return jobs.result(
        "deciding orders",
        (state.question_key(), found.agents),
        lambda budget: part.deciding_orders(market, found, budget),
    )


def _how_they_block(found: Blockers) -> str:
    """The reason for the no once the others are indifferent, if it has a simple one."""
    market = state.workspace().market
    if not 0 < len(found.agents) <= _FEW_BLOCKERS:
        return ""
    board = with_others_indifferent(market.board, found.agents)
    answer = jobs.result(
        "how they block",
        (state.question_key(), found.agents),
        lambda budget: dispatch.find_object(board, *market.asked, budget),
    )
    if answer is None or not isinstance(answer.obstacle, Unwanted | Refused | Kept | Unpaid):
        return ""
    return f"**How:** {verdicts.reason(answer)}"


@st.fragment(run_every=0.8)
def _so_far() -> None:
    if isinstance(found := jobs.interim(_SLOT), Blockers):
        left = count(len(found.agents), "list")
        display.say(f"Setting aside the lists that do not matter. Still in question: **{left}**.")


def _open(found: Essentials) -> None:
    workspace = state.workspace()
    workspace.load(part.as_market(workspace.market, workspace.asked, found))
    navigation.go("timeline")
