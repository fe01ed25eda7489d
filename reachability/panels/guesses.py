"""The strip of guesses n′ that the Candidates and 2-SAT pages share."""

from collections.abc import Mapping

from reachability.explain import paths
from reachability.panels.markup import HtmlWriter, button, div, tag
from reachability.solvers.path.algorithm import Stage
from reachability.solvers.path.line import Line


def strip(write: HtmlWriter, line: Line, stages: Mapping[int, Stage], chosen: int) -> str:
    buttons = (
        button(
            f"{write.object(paths.at(line, last))} {write(f'$n′ = {last + 1}$')} "
            + tag("small", ("✓ " if stage is Stage.SOLVED else "✕ ") + write(paths.STAGES[stage])),
            "sl-good" if stage is Stage.SOLVED else "",
            data_send=f"guess,{last}",
            aria_pressed=str(last == chosen).lower(),
        )
        for last, stage in sorted(stages.items(), reverse=line.mirrored)
    )
    return div(tag("span", "Guess", "sl-label") + div(buttons, "sl-strip sl-scroll"), "sl-row")
