"""Sentences about changes to a market."""

from reachability.analysis.changes import AddEdge, Change, Trials
from reachability.explain.text import a, cap, listing, o


def change(found: Change) -> str:
    if isinstance(found, AddEdge):
        return f"Join {a(found.first)} and {a(found.second)}"
    lower, upper = (listing(map(o, tier), most=3) for tier in (found.lower, found.upper))
    return f"{cap(found.agent)} puts {lower} above {upper}"


def coverage(trials: Trials) -> str:
    found = (
        f"**{len(trials.helpful):,}** would turn the no into a yes"
        if trials.helpful
        else "**None** is enough"
    )
    if trials.decided == trials.total:
        return f"All {trials.total:,} single changes that could matter were tried. {found}."
    return (
        f"Only {trials.decided:,} of {trials.total:,} single changes were decided in the time."
        f" {found} so far."
    )
