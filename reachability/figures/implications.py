"""The implication graph of a 2-SAT instance, with its strongly connected components boxed."""

import math
from collections import defaultdict
from itertools import pairwise

import numpy as np

from reachability.explain.clauses import literal
from reachability.figures import palette
from reachability.figures.canvas import Chart, Point, curve, with_head
from reachability.figures.labels import TagWriter
from reachability.solvers.twosat import Resolution

MAX_VARIABLES = 16
_NODE = 42
_GAP = 30


def shown_variables(resolution: Resolution) -> list[int]:
    """Of a large instance: the chain of a contradiction, then the variables with most arcs."""
    degree = resolution.implies.sum(axis=1)
    busiest = np.argsort(-(degree[0::2] + degree[1::2]), kind="stable").tolist()
    chain = [] if resolution.solution else [lit // 2 for lit in resolution.contradiction()]
    return sorted(list(dict.fromkeys(chain + busiest))[:MAX_VARIABLES])


def draw(names: TagWriter, resolution: Resolution) -> Chart:
    literals = [2 * v + sign for v in shown_variables(resolution) for sign in (1, 0)]
    arcs = [(u, v) for u in literals for v in literals if resolution.implies[u, v]]
    component = resolution.component.tolist()
    chart = Chart(0, 0, "The implication graph")
    at = _place(chart, _layers(literals, arcs, component), resolution)
    chain = () if resolution.solution else resolution.contradiction()
    hot = set(pairwise(chain))
    for chosen, colour, width in (
        (set(arcs) - hot, palette.LINE, 1.6),
        (set(arcs) & hot, palette.BLOCKED, 3),
    ):
        arrows = (
            curve(at[u], at[v], _bend(at, u, v, arcs), _NODE / 2 + 2) for u, v in sorted(chosen)
        )
        chart.lines(map(with_head, arrows), colour, width)
    true = [bool(resolution.solution and resolution.solution[u // 2] == u % 2) for u in literals]
    outlines = [
        palette.ACCENT if holds else palette.BLOCKED if u in chain else palette.LINE
        for u, holds in zip(literals, true, strict=True)
    ]
    chart.marks(
        [at[u] for u in literals],
        _NODE,
        [palette.ACCENT if holds else palette.PAPER for holds in true],
        outlines,
        text=[names(f"${literal(u)}$") for u in literals],
        textfont={"size": 16, "color": [palette.PAPER if holds else palette.INK for holds in true]},
    )
    return chart


def _layers(
    literals: list[int], arcs: list[tuple[int, int]], component: list[int]
) -> list[list[list[int]]]:
    """The components in rows, so that every arc between two of them points down."""
    members = defaultdict(list)
    for u in literals:
        members[component[u]].append(u)
    depth = dict.fromkeys(members, 0)
    between = {(component[u], component[v]) for u, v in arcs if component[u] != component[v]}
    for _ in members:
        for upper, lower in between:
            depth[lower] = max(depth[lower], depth[upper] + 1)
    return [
        [members[c] for c in members if depth[c] == row] for row in range(max(depth.values()) + 1)
    ]


def _place(chart: Chart, layers: list[list[list[int]]], resolution: Resolution) -> dict[int, Point]:
    def radii(group: list[int]) -> Point:
        if len(group) <= 2:
            return 46.0 * (len(group) - 1), 0.0
        return 22.0 * len(group), 10.0 * len(group) + 14

    def breadth(layer: list[list[int]]) -> float:
        return sum(2 * radii(group)[0] + _NODE + _GAP for group in layer)

    at: dict[int, Point] = {}
    chart.width = max(map(breadth, layers)) + _GAP
    for layer in layers:
        tall = 2 * max(radii(group)[1] for group in layer) + _NODE + 1.8 * _GAP
        left, y = (chart.width - breadth(layer)) / 2, chart.height + tall / 2
        for group in layer:
            across, down = radii(group)
            x = left + across + (_NODE + _GAP) / 2
            for turn, u in enumerate(_round(group, resolution)):
                angle = 2 * math.pi * turn / len(group)
                at[u] = (x - across * math.cos(angle), y - down * math.sin(angle))
            if len(group) > 1:
                pad = _NODE / 2 + 9
                corners = (x - across - pad, y - down - pad), (x + across + pad, y + down + pad)
                chart.box(*corners, palette.WASH, palette.LINE)
            left += 2 * across + _NODE + _GAP
        chart.height += tall
    return at


def _round(group: list[int], resolution: Resolution) -> list[int]:
    """The order round a component, with a contradiction's chain first so that it reads as a loop."""
    chain = () if resolution.solution else resolution.contradiction()
    return list(dict.fromkeys([u for u in chain if u in group] + group))


def _bend(at: dict[int, Point], u: int, v: int, arcs: list[tuple[int, int]]) -> float:
    """The least bow that keeps an arrow off its opposite and out of other nodes."""
    others = [point for w, point in at.items() if w not in (u, v)]
    for bend in (8, 30, 52) if (v, u) in arcs else (0, 16, -16, 32, -32, 52, -52):
        path = curve(at[u], at[v], bend or 0.1, _NODE / 2)
        if all(math.dist(point, other) > _NODE / 2 + 6 for point in path for other in others):
            return bend
    return 12
