"""Where each object ends if it moves left or right: Algorithm 1, corrected.

An object moving left stops just after it passes the asked object, and one moving right just after
it passes the last. So each scan looks for the first agent who prefers it to that other object.
docs/paper.md says how this differs from the printed algorithm.
"""

from dataclasses import dataclass

import numpy as np

from reachability.model.graphs import Numbers
from reachability.solvers.path.line import Line

NOWHERE = -1


@dataclass(frozen=True, eq=False)
class Scans:
    """For each object, one scan of the agents from `first` to `stop`, both included."""

    first: Numbers
    stop: Numbers
    """NOWHERE if the scan ran off the end of the path."""
    place: Numbers
    """i_l or i_r; NOWHERE for ⊥."""


def scan_left(line: Line) -> Scans:
    """i_l for every object. It is the same for every guess, but for the guessed object."""
    k, objects = line.asker, np.arange(len(line.agents))
    rank, refuses = line.rank[k::-1], line.refuses[k::-1]
    first = np.minimum(objects, k)
    ends = (refuses | (rank < rank[:, :1])) & (np.arange(k, -1, -1)[:, None] <= first)
    stop = np.where(ends.any(axis=0), k - ends.argmax(axis=0), NOWHERE)
    valid = (stop != NOWHERE) & ~line.refuses[stop, objects] & (stop < np.minimum(objects, k - 1))
    return Scans(first, stop, np.where(valid, stop, NOWHERE))


def scan_right(line: Line, last: int) -> Scans:
    """i_r for the objects up to `last`, with the asked object sent to the asker."""
    k, objects = line.asker, np.arange(last + 1)
    window = np.s_[k - 1 : last + 1, : last + 1]
    rank = line.rank[window]
    first = np.maximum(objects, k - 1)
    ends = (line.refuses[window] | (rank < rank[:, last:])) & (objects[k - 1 :, None] >= first)
    stop = np.where(ends.any(axis=0), k - 1 + ends.argmax(axis=0), NOWHERE)
    valid = ~line.refuses[stop, objects] & (stop > np.maximum(objects, k))
    place = np.where(valid, stop, NOWHERE)
    place[[0, last]] = k, NOWHERE
    return Scans(first, stop, place)


def right_place(line: Line, last: int, obj: int) -> int:
    """One entry of `scan_right`, in O(n)."""
    k = line.asker
    if obj in (0, last):
        return NOWHERE if obj else k
    span = np.s_[max(obj, k - 1) : last + 1]
    ends = line.refuses[span, obj] | (line.rank[span, obj] < line.rank[span, last])
    stop = span.start + int(ends.argmax())
    return stop if ends.any() and stop > max(obj, k) and not line.refuses[stop, obj] else NOWHERE


def for_guess(left: Scans, line: Line, last: int) -> Scans:
    """The left scans up to `last`, with that object sent to the agent before the asker."""
    place = left.place[: last + 1].copy()
    place[[0, last]] = NOWHERE, line.asker - 1
    return Scans(left.first[: last + 1], left.stop[: last + 1], place)
