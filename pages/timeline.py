"""The question, the verdict and the animated swaps."""

from reachability.explain.verdicts import RULE
from reachability.ui import answers, display, header, state

header.begin(badge=False)
if not state.presenting():
    display.say(RULE)
answers.banner()
answers.play("timeline")
