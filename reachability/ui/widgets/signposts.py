"""The first screen's line for a newcomer: the rule, and where to go next."""

import streamlit as st

from reachability.analysis.applicability import misfit
from reachability.explain.verdicts import RULE
from reachability.ui.session import state
from reachability.ui.widgets import display


def show() -> None:
    if state.presenting():
        return
    board, asked = state.workspace().market.board, state.workspace().asked
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="signposts"):
        display.say(RULE)
        st.page_link("pages/learn.py", label="New here? Take the lesson")
        for page, star in (("candidates", False), ("star", True)):
            if not misfit(board, *asked, star):
                st.page_link(f"pages/{page}.py", label="See how this is solved →")
                break
