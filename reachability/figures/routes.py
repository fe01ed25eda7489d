"""The routes of one or two objects along a path, as the picture of a clause."""

import itertools
from collections.abc import Sequence

from reachability.figures import labels, palette
from reachability.figures.canvas import Chart, with_head
from reachability.figures.labels import TagWriter
from reachability.solvers.path.compatibility import Move
from reachability.solvers.path.line import Line

_MOST = 10
_LANE = 40


def draw(
    names: TagWriter,
    line: Line,
    last: int,
    moves: Sequence[Move],
    marked: int | None = None,
    trouble: bool = False,
) -> Chart:
    """The agent at place `marked` stands out: in red if she is the `trouble`."""
    agents = line.agents.tolist()
    places = list(range(last + 1))
    if len(places) > _MOST:
        places = sorted(
            {*(end for move in moves for end in move), *([] if marked is None else [marked])}
        )
    if line.mirrored:
        places.reverse()
    shown = [names.agents[agents[place]] for place in places]
    width, lines = labels.extent(shown + [names.objects[agents[move.obj]] for move in moves], 16)
    spacing = max(width + 10, min(90, 520 / len(places)))
    x = {place: spacing * (at + 0.5) for at, place in enumerate(places)}
    lane = _LANE + (20 * lines - 8) * (width > 34)
    base = 2 * lane + 38
    chart = Chart(spacing * len(places), base + 24 + 20 * lines, "The routes behind a clause")
    for one, other in itertools.pairwise(places):
        dash = "solid" if abs(one - other) == 1 else "dot"
        chart.lines([[(x[one], base), (x[other], base)]], dash=dash)
    colour = palette.BLOCKED if trouble else palette.ACCENT
    if marked is not None:
        chart.lines([[(x[marked], 6), (x[marked], base)]], colour, 1.5, "dash")
    outlines = [colour if place == marked else palette.LINE for place in places]
    strokes = [4.0 if place == marked else 2.0 for place in places]
    chart.marks([(x[place], base) for place in places], 24, outline=outlines, stroke=strokes)
    below = [(x[place], base + 15) for place in places]
    chart.texts(below, list(map(labels.label, shown)), position="bottom center")
    for level, move in enumerate(moves, 3 - len(moves)):
        obj, y = agents[move.obj], level * lane - 12
        chart.lines([with_head([(x[move.obj], y), (x[move.to], y)], 17)], palette.colour(obj), 5)
        chart.marks([(x[move.obj], y)], 31, palette.colour(obj), stroke=0, symbol="square")
        text = [labels.label(names.objects[obj])]
        if width > 34:
            chart.texts([(x[move.obj], y - 17)], text, 15, position="top center", halo=True)
        else:
            chart.texts([(x[move.obj], y)], text, 16, palette.TILE_INK)
    return chart
