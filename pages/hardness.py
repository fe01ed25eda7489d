"""The two NP-hardness reductions, running."""

from reachability.ui import digraph, display, formula, header

header.begin(badge=False, question=False)
PARTS = {
    "A formula becomes a path with ties": formula.show,
    "A digraph becomes a star with values": digraph.show,
}
part, tab = display.tabs("hardness-tab", list(PARTS))
with tab:
    PARTS[part]()
