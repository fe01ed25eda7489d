"""Puts HTML and panels on the page. Users' names never pass through Markdown."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from html import escape
from importlib.resources import files
from typing import Any

import streamlit as st
from streamlit.components.v1 import declare_component
from streamlit.delta_generator import DeltaGenerator

from reachability.panels import panel as panels
from reachability.panels.markup import HtmlWriter, div, tag
from reachability.panels.panel import Panel
from reachability.ui.session import by_hand, state

_LISTED = 8


@cache
def _asset(name: str) -> str:
    return files("reachability.ui").joinpath("assets", name).read_text(encoding="utf-8")


@st.cache_resource(show_spinner=False)
def _components() -> tuple[Any, Any, str, Any]:
    """Registered once for each server."""
    script = panels.script() + _asset("mount.js")
    viewer = st.components.v2.component("swap_lab_panel", js=script, isolate_styles=False)
    markup = (
        '<div class="sl"><button type="button" class="sl-button sl-copy">Copy link</button></div>'
    )
    copier = st.components.v2.component(
        "swap_lab_copy", html=markup, js=_asset("copy.js"), isolate_styles=False
    )
    # Only to serve plotly.js as a file that browsers cache, in place of 5 MB in every session.
    served = declare_component("plotly", path=str(files("plotly").joinpath("package_data")))
    session = panels.asset("dom.js") + "".join(
        map(_asset, ("recent_markets.js", "tables.js", "browser.js"))
    )
    companion = st.components.v2.component("swap_lab_browser", js=session, isolate_styles=False)
    return viewer, copier, f"component/{served.name}/plotly.min.js", companion


@cache
def _style_sheet() -> str:
    """On one line, since Streamlit dedents and sends it again on every run."""
    sheet = re.sub(r"/\*.*?\*/", "", panels.style() + _asset("app.css"), flags=re.DOTALL)
    return f"<style>{' '.join(sheet.split())}</style>"


def styles() -> None:
    st.logo(_asset("logo.svg"))
    st.html(_style_sheet())


def panel(
    content: Panel,
    key: str,
    on_send: Callable[[str], None] | None = None,
    addressed: bool = False,
    editable: bool = False,
) -> None:
    """`on_send` gets the `data_send` of whatever the user clicks, before the page runs again.
    An `addressed` panel keeps its step in the address; a page has at most one. An `editable`
    one shows the user's own market, and lets her change it."""
    viewer, _, plotly, _ = _components()

    def receive() -> None:
        if (message := st.session_state[key].get("sent")) is None:
            return
        if message.startswith(by_hand.PREFIX):
            by_hand.apply(message)
        elif on_send:
            on_send(message)

    data = {
        "payload": content.payload,
        "plotly": plotly if content.needs_plotly else None,
        "addressed": addressed,
        "editing": by_hand.offer() if editable else None,
    }
    viewer(key=key, data=data, on_sent_change=receive)


def companion(key: str, data: dict[str, Any], on_send: Callable[[str], None]) -> None:
    """The script of ui/widgets/browser.py."""

    def receive() -> None:
        if (message := st.session_state[key].get("sent")) is not None:
            on_send(message)

    _components()[3](key=key, data=data, on_sent_change=receive)


def copy_link(place: str, query: str | None = None) -> None:
    """A button for the page's address, or for the page with this `query` alone."""
    _components()[1](key=f"copy-{place}", data={"query": query})


def heading(title: str) -> None:
    html(tag("h2", escape(title), "sl-heading"))


def html(markup: str, fit: bool = False) -> None:
    st.html(div(markup, "sl"), width="content" if fit else "stretch")


def say(
    sentence: str, style_class: str = "", write: HtmlWriter | None = None, fit: bool = False
) -> None:
    """A sentence in the markup of explain/text.py, by default about the current market."""
    html(div((write or state.writer())(sentence), style_class), fit)


def notice(sentence: str, style_class: str = "sl-notice", write: HtmlWriter | None = None) -> None:
    html(div((write or state.writer())(sentence), f"sl-banner {style_class}", role="status"))


def bullets(texts: Iterable[str]) -> str:
    return tag("ul", (tag("li", escape(text)) for text in texts))


def problems(lead: str, found: Sequence[str]) -> None:
    """Messages about bad input. A long list scrolls."""
    style = "max-height:13rem;overflow:auto" if len(found) > _LISTED else None
    html(
        div(
            tag("b", escape(lead)) + div(bullets(found), style=style),
            "sl-banner sl-problem",
            role="alert",
        )
    )


def open_tab(key: str, default: str) -> str:
    """The label of the open tab, which is remembered across pages."""
    return str(st.session_state.setdefault(key, state.kept(key, None, lambda: default)))


def tabs(key: str, labels: Sequence[str]) -> tuple[str, DeltaGenerator]:
    """The open tab's label and container. The others are not computed."""
    open_tab(key, labels[0])
    containers = st.tabs(labels, key=key, on_change="rerun")
    label, container = next(pair for pair in zip(labels, containers, strict=True) if pair[1].open)
    state.keep(key, None, label)
    return label, container


def pager(key: str, total: int, size: int) -> range:
    """The part of a long list to show, with page buttons if there is more than one."""
    pages = -(-total // size)
    page = st.pagination(pages, key=f"{key}-{pages}") if pages > 1 else 1
    return range((page - 1) * size, min(page * size, total))
