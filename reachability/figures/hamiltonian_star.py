"""The digraph of the star reduction, with a path that lights up as its swaps are played."""

from collections.abc import Sequence
from itertools import pairwise

from reachability.explain.text import Name
from reachability.figures import labels, palette
from reachability.figures.canvas import Chart, Point, curve, shifted, with_head
from reachability.figures.network import layouts
from reachability.reductions.hamiltonian_star import Digraph

_NODE = 44


def draw(digraph: Digraph, path: Sequence[int]) -> Chart:
    """Swap 1 visits the start; swaps 2k and 2k + 1 take the path's k-th arc and reach its head."""
    names = [Name(vertex) for vertex in digraph.vertices]
    width, lines = labels.extent(names, 17)
    box = (max(width + 16, 96.0), 62.0 + 20 * lines)
    ring = layouts.ring(len(names), box, (420, 340))
    ring = ring - ring.min(axis=0) + (box[0] / 2 + 10, 52)
    at: list[Point] = [(x, y) for x, y in ring.tolist()]
    chart = Chart(
        ring[:, 0].max() + box[0] / 2 + 10, ring[:, 1].max() + 34 + 20 * lines, "The digraph"
    )
    chart.smallest_text = 17

    def arrow(tail: int, head: int) -> list[Point]:
        if tail == head:
            return with_head(curve(shifted(at[tail], -12, -20), shifted(at[tail], 12, -20), 22, 0))
        bend = 12 if (head, tail) in digraph.arcs else 0
        return with_head(curve(at[tail], at[head], bend, _NODE / 2 + 3), 14)

    chart.lines(arrow(*arc) for arc in digraph.arcs)
    for count, arc in enumerate(pairwise(path), 1):
        chart.lines([arrow(*arc)], palette.ACCENT, 5, span=(2 * count, None))
    chart.marks(at, _NODE)
    for count, vertex in enumerate(path):
        chart.marks(
            [at[vertex]], _NODE, palette.ACCENT_WASH, palette.ACCENT, 4, span=(2 * count + 1, None)
        )
    if width <= _NODE - 8:
        chart.texts(at, list(map(labels.whole, names)), 19)
    else:
        below = [shifted(point, down=_NODE / 2 + 3) for point in at]
        chart.texts(below, list(map(labels.label, names)), 17, position="bottom center", halo=True)
    chart.texts([shifted(at[0], -14, -_NODE / 2 - 12)], ["start"], 17, palette.ACCENT, halo=True)
    return chart
