"""Keeps the market and the question in the address bar, so that the server stores nothing."""

import streamlit as st

from reachability.editing.workspace import Workspace
from reachability.formats.own.links import read_link, write_link
from reachability.model.errors import MarketError
from reachability.ui.session import state

MARKET, KEPT, _HIDE = "m", "kept", "hide"
FORMULA, DIGRAPH, WITNESS = _CARRIED = "formula", "digraph", "witness"
"""These stay in the address from page to page."""
_TOO_LARGE = "too-large"
_LOST = "Link: its market was too large for an address. Upload its market file on the Edit page."


def read() -> None:
    """Open the link that started this session."""
    if "opened" in st.session_state:
        return
    st.session_state["opened"] = st.query_params.to_dict()
    st.session_state["carried"] = {name: opened(name) for name in _CARRIED}
    st.session_state["hide"] = _HIDE in st.query_params
    try:
        if (given := st.query_params.get(MARKET)) == _TOO_LARGE and not opened(KEPT):
            raise MarketError(_LOST)
        if given not in (None, _TOO_LARGE):
            state.keep("workspace", None, Workspace(read_link(str(given))))
    except MarketError as error:
        complain(error.problems)


def complain(found: tuple[str, ...]) -> None:
    state.keep("bad link", state.workspace().market, found)


def opened(parameter: str) -> str | None:
    """A parameter of the link that started this session."""
    value: str | None = st.session_state["opened"].get(parameter)
    return value


def take(parameter: str) -> str | None:
    """Like `opened`, but only once: from then on the user's own choices count."""
    value: str | None = st.session_state["opened"].pop(parameter, None)
    return value


def link() -> str | None:
    market = state.workspace().market
    return state.kept("link", market, lambda: write_link(market))


def problems() -> tuple[str, ...]:
    """What was wrong with the link, until the market changes."""
    return state.kept("bad link", state.workspace().market, tuple)


def write() -> None:
    """A bad link stays in the address bar for as long as its message shows."""
    if not problems():
        put(MARKET, link() or _TOO_LARGE)
        # The browser keeps a market that is too large for the address, under this name.
        put(KEPT, None if link() else state.workspace().lineage)
    put(_HIDE, "1" if st.session_state.get("hide") else None)
    for parameter in _CARRIED:
        put(parameter, carried(parameter))


def carried(parameter: str) -> str | None:
    value: str | None = st.session_state["carried"][parameter]
    return value


def carry(parameter: str, value: str | None) -> None:
    st.session_state["carried"][parameter] = value
    put(parameter, value)


def put(parameter: str, value: str | None) -> None:
    if value is None:
        st.query_params.pop(parameter, None)
    elif st.query_params.get(parameter) != value:
        st.query_params[parameter] = value
