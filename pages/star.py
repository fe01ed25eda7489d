"""The star algorithm: deletions, early tests, and a path in the auxiliary digraph."""

from reachability.panels.star import star
from reachability.ui import arcs, display, header, state, workings

header.begin()
run = workings.star_run()
display.panel(state.kept("star", state.question_key(), lambda: star(state.writer(), run)), "star")
arcs.look_up(run)
