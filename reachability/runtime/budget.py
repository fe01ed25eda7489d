"""The time that a solver may use, and what it reports while using it."""

import time
from enum import Enum, auto

from reachability.model.arguments import as_number
from reachability.model.errors import MarketError, quote


class Halt(Enum):
    TIME = auto()
    CANCELLED = auto()
    MEMORY = auto()
    BUSY = auto()
    """Most of the time went on waiting for other searches."""
    KILLED = auto()
    """The child process ended without a word."""
    UNSTARTED = auto()
    """No child process could be started."""


class Activity(Enum):
    STARTING = auto()
    WAITING = auto()
    PRUNING = auto()
    PAIRING = auto()
    SPLITTING = auto()
    CHECKING = auto()
    SEARCHING = auto()
    ENCODING = auto()
    PLANNING = auto()
    SHORTENING = auto()
    ASKING = auto()


class Halted(Exception):
    def __init__(self, halt: Halt) -> None:
        super().__init__(halt)
        self.halt = halt


class Budget:
    """A deadline that another thread may move or cancel while a solver runs."""

    isolated = False
    """Whether the solver is already in a process that can be ended from outside."""

    def __init__(self, seconds: float) -> None:
        if (number := as_number(seconds)) is None or not number >= 0:
            raise MarketError(f"Time limit: expected a number of seconds, not {quote(seconds)}.")
        self.seconds: float = number
        self.started = time.monotonic()
        self.cancelled = False
        self.progress = (Activity.STARTING, 0)
        self.interim: object = None
        """A result so far, from a solver that has one worth showing."""
        self.halt: Halt | None = None
        """What last stopped a search."""

    @staticmethod
    def unlimited() -> "Budget":
        """For polynomial work, and for our own small markets."""
        return Budget(float("inf"))

    @property
    def elapsed(self) -> float:
        return time.monotonic() - self.started

    def check(self) -> None:
        """Raise Halted if the work must stop."""
        if self.cancelled:
            raise Halted(Halt.CANCELLED)
        if self.elapsed >= self.seconds:
            raise Halted(Halt.TIME)

    def report(self, activity: Activity, count: int = 0) -> None:
        self.progress = (activity, count)
        self.check()

    def before_uninterruptible(self) -> None:
        """Called before work that cannot check the deadline, such as grounding."""
        self.check()
