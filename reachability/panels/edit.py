"""Edit's picture and lists: the market at the start, for the user to change."""

from dataclasses import replace

from reachability.model.graphs import Pair
from reachability.model.market import Market
from reachability.panels.markup import div, slot
from reachability.panels.panel import Panel
from reachability.panels.player import Show, player


def picture(market: Market, asked: Pair) -> Panel:
    start = player(Show(market, asked=asked, compact=True, opening="first"))
    assert start.run is not None
    shown = sorted(start.run["seats"])
    edges = [(i, j) for i in shown for j in shown if i < j and market.adjacent[i, j]]
    return replace(
        start,
        html=div(slot("picking") + start.html, "sl-edit"),
        run=start.run | {"edges": edges},
    )
