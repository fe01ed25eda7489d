"""The network and the swaps as TikZ pictures."""

from collections.abc import Iterator
from dataclasses import replace

from reachability.exports.latex_text import LatexWriter, printed
from reachability.figures import labels
from reachability.figures.network.scene import Scene
from reachability.model.board import Swaps

_ROWS_PER_PICTURE = 16
_PIXELS_PER_CM = 48
_HALF_CELL_CM = 0.27
_BASELINE_CM = 0.083
"""How far a cell's baseline lies below its middle."""
_WIDEST_CM = 4.0
"""A picture has at most 32 columns, and TeX cannot measure more than 575 cm."""


def network(write: LatexWriter, scene: Scene) -> str:
    lines = []
    width = scene.box[0] / _PIXELS_PER_CM
    for agent, (x, y) in scene.seats.items():
        asks = ",very thick" if scene.asked and agent == scene.asked[0] else ""
        spot = f"({x / _PIXELS_PER_CM:.2f},{-y / _PIXELS_PER_CM:.2f})"
        text = f"text width={width:.2f}cm,align=center,font=\\footnotesize"
        lines += [
            rf"\node[circle,draw,minimum size=4mm{asks}] (n{agent}) at {spot} {{}};",
            rf"\node[below,{text}] at (n{agent}.south) {{{write.agent(agent)}}};",
            rf"\node[above,{text}] at (n{agent}.north) {{{write.object(agent)}}};",
        ]
    return _picture(lines + [rf"\draw[gray] (n{i}) -- (n{j});" for i, j in scene.edges])


def swaps(write: LatexWriter, order: list[int], run: Swaps) -> Iterator[str]:
    """As in the paper's Figure 5: a row for each assignment, with each swap drawn as a cross."""
    names = [*write.agents, *write.objects]
    widest = max(labels.width(replace(name, base=printed(name.base)), 0.36) for name in names)
    spacing = min(max(1.1, widest + 0.3), _WIDEST_CM)

    def narrow(text: str) -> str:
        return text if spacing < _WIDEST_CM else rf"\within{{{_WIDEST_CM - 0.3}cm}}{{{text}}}"

    for first in range(0, len(run), _ROWS_PER_PICTURE):
        active = {agent for swap in run[first : first + _ROWS_PER_PICTURE] for agent in swap}
        agents = [agent for agent in dict.fromkeys([*order, *sorted(active)]) if agent in active]
        x = {agent: at * spacing for at, agent in enumerate(agents)}
        lines = [
            rf"\node[font=\bfseries] at ({x[agent]:.2f},0.8) {{{narrow(write.agent(agent))}}};"
            for agent in agents
        ]
        for row, step in enumerate(range(first, min(first + _ROWS_PER_PICTURE, len(run)) + 1)):
            holdings = write.market.board.replay(run[:step])
            lines.append(rf"\node at ({-spacing / 2 - 0.6:.2f},{-row}) {{\(\sigma_{{{step}}}\)}};")
            lines += [
                _cell(x[agent], -row, narrow(write.object(holdings[agent]))) for agent in agents
            ]
            if row:
                i, j = run[step - 1]
                top, bottom = 1 - row - _HALF_CELL_CM, _HALF_CELL_CM - row
                lines += [
                    rf"\draw[->] ({x[u]:.2f},{top:.2f}) -- ({x[v]:.2f},{bottom:.2f});"
                    for u, v in ((i, j), (j, i))
                ]
        yield _picture(lines)


def _cell(x: float, y: int, text: str) -> str:
    """There may be thousands, and TeX takes several times as long over a node."""
    return rf"\pgftext[base,x={x:.2f}cm,y={y - _BASELINE_CM:.3f}cm]{{{text}}}"


def _picture(lines: list[str]) -> str:
    return "\n".join([r"\fit{\begin{tikzpicture}", *lines, r"\end{tikzpicture}}"])
