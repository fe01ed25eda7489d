"""Who can get what: a row for each agent and a column for each object."""

from collections.abc import Sequence

import numpy as np

from reachability.figures import labels, palette
from reachability.figures.canvas import Chart
from reachability.figures.labels import TagWriter
from reachability.model.board import Board
from reachability.model.graphs import Numbers, Pair
from reachability.solvers.results import Bounds

KINDS = (
    ("·", "she would refuse it", palette.WASH),
    ("✕", "wanted, but unreachable", palette.FAINT),
    ("?", "undecided", palette.HIGHLIGHT),
    ("○", "her own", palette.ACCENT_WASH),
    ("✓", "reachable", palette.ACCENT),
)
_SIGNED = 32


def kinds_of(board: Board, bounds: Bounds, rows: Sequence[int], columns: Sequence[int]) -> Numbers:
    """For each cell, its number in KINDS."""
    tests = [np.eye(board.size, dtype=bool), bounds.reached, bounds.possible, board.accepts]
    return np.select([test[np.ix_(rows, columns)] for test in tests], [3, 4, 2, 1], 0)


def draw(
    names: TagWriter, bounds: Bounds, rows: Sequence[int], columns: Sequence[int], asked: Pair
) -> Chart:
    kinds = kinds_of(names.market.board, bounds, rows, columns)
    side = max(14.0, min(46.0, 380 / len(rows)))
    font = min(16.0, side - 2)
    agents = [labels.wrapped(names.agents[i], 1, 20)[0] for i in rows]
    objects = [labels.wrapped(names.objects[i], 1, 20)[0] for i in columns]
    left = max(labels.width(name, font) for name in agents) + 16
    longest = max(labels.width(name, font) for name in objects)
    upright = longest > side - 2
    top = (longest if upright else font) + 18
    chart = Chart(left + side * len(columns) + 6, top + side * len(rows) + 6, "Who can get what")
    scale = [[(at + end) / len(KINDS), kind[2]] for at, kind in enumerate(KINDS) for end in (0, 1)]
    trace = {"type": "heatmap", "z": kinds.tolist(), "zmin": -0.5, "zmax": len(KINDS) - 0.5}
    hints = [
        [
            f"{names.agent(i)}, {names.object(j)}: {KINDS[k][1]}"
            for j, k in zip(columns, row, strict=True)
        ]
        for i, row in zip(rows, kinds, strict=True)
    ]
    style = {"colorscale": scale, "showscale": False, "xgap": 2, "ygap": 2, "hoverinfo": "text"}
    sends = [[f"{i},{j}" for j in columns] for i in rows]
    chart.add(trace | style | {"hovertext": hints, "customdata": sends})
    signed = np.argwhere(kinds > (0 if len(rows) <= _SIGNED else 1)).tolist()
    chart.texts(
        [(column, row) for row, column in signed],
        [KINDS[kinds[row, column]][0] for row, column in signed],
        font,
        [palette.PAPER if kinds[row, column] == 4 else palette.MUTED for row, column in signed],
    )
    if asked[0] in rows and asked[1] in columns:
        spot = (columns.index(asked[1]), rows.index(asked[0]))
        chart.marks([spot], side, palette.INK, palette.INK, 3, "square-open")
    axis = {
        "fixedrange": True,
        "showgrid": False,
        "zeroline": False,
        "ticks": "",
        "tickfont": {"size": font},
    }
    chart.layout = {
        "margin": {"l": left, "t": top, "r": 6, "b": 6, "pad": 2},
        "xaxis": axis
        | _ticks(list(map(labels.whole, objects)))
        | {"side": "top", "tickangle": -90 * upright},
        "yaxis": axis | _ticks(list(map(labels.whole, agents)), downward=True),
    }
    return chart


def _ticks(texts: list[str], downward: bool = False) -> dict[str, object]:
    ends = [-0.5, len(texts) - 0.5]
    return {
        "tickvals": list(range(len(texts))),
        "ticktext": texts,
        "range": ends[:: -1 if downward else 1],
    }
