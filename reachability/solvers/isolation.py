"""Runs exponential work in a child process, where time and memory can be enforced.

A task is a generator of ever better results, with a Budget as its last argument. It first gets a
moment in this process, which settles small markets. If it needs more, it starts again in a child.
There grounding can be interrupted, and no other user of a server waits for the interpreter lock.
"""

import contextlib
import os
import pickle
import queue
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from typing import IO, Any, TypeVar

import psutil

from reachability.solvers.budget import Activity, Budget, Halt, Halted

T = TypeVar("T")

TRIAL_SECONDS = 0.1
MEMORY_LIMIT = 650_000_000
_POLL_SECONDS = 0.02
_SLOTS = threading.BoundedSemaphore(max(4, os.cpu_count() or 1))


class _Outgrown(Exception):
    """The task needs more than a moment."""


class _Trial(Budget):
    isolated = True

    def __init__(self, whole: Budget) -> None:
        super().__init__(whole.seconds)
        self.whole = whole
        # Processor time, so that a busy server does not send easy work to child processes.
        self.until = time.thread_time() + TRIAL_SECONDS

    def check(self) -> None:
        self.whole.check()
        if time.thread_time() > self.until:
            raise _Outgrown

    def before_uninterruptible(self) -> None:
        raise _Outgrown


def last_result(
    task: Callable[..., Iterator[T]], arguments: tuple[Any, ...], budget: Budget
) -> tuple[T | None, Halt | None]:
    """The last thing that the task yields within the budget, and what stopped it, if anything."""
    last = None
    try:
        for result in _results(task, arguments, budget):
            last = result
    except Halted as stop:
        return last, stop.halt
    return last, None


def _results(
    task: Callable[..., Iterator[T]], arguments: tuple[Any, ...], budget: Budget
) -> Iterator[T]:
    if budget.isolated:
        yield from task(*arguments, budget)
        return
    with contextlib.suppress(_Outgrown):
        yield from task(*arguments, _Trial(budget))
        return
    while not _SLOTS.acquire(timeout=_POLL_SECONDS):
        budget.report(Activity.WAITING)
    try:
        yield from _in_child(task, arguments, budget)
    finally:
        _SLOTS.release()


def _in_child(
    task: Callable[..., Any], arguments: tuple[Any, ...], budget: Budget
) -> Iterator[Any]:
    # Not multiprocessing, which would run the caller's main script again in the child.
    child = subprocess.Popen(
        [sys.executable, "-P", "-m", "reachability.solvers.worker"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"},
    )
    inbox: queue.SimpleQueue[tuple[str, Any]] = queue.SimpleQueue()
    pipes = (child.stdin, child.stdout)
    courier = threading.Thread(target=_converse, args=(*pipes, (task, arguments), inbox))
    courier.daemon = True
    courier.start()
    try:
        yield from _supervise(psutil.Process(child.pid), inbox, budget)
    finally:
        child.kill()
        courier.join()
        child.wait()


def _converse(
    to_child: IO[bytes],
    from_child: IO[bytes],
    request: object,
    inbox: "queue.SimpleQueue[tuple[str, Any]]",
) -> None:
    with contextlib.suppress(EOFError, OSError, pickle.UnpicklingError), to_child, from_child:
        pickle.dump(request, to_child)
        to_child.flush()
        while True:
            inbox.put(pickle.load(from_child))
    inbox.put(("gone", None))


def _supervise(
    child: psutil.Process, inbox: "queue.SimpleQueue[tuple[str, Any]]", budget: Budget
) -> Iterator[Any]:
    while True:
        budget.check()
        with contextlib.suppress(psutil.Error):
            if child.memory_info().rss > MEMORY_LIMIT:
                raise Halted(Halt.MEMORY)
        try:
            kind, content = inbox.get(timeout=_POLL_SECONDS)
        except queue.Empty:
            continue
        if kind == "progress":
            budget.progress = content
        elif kind == "result":
            yield content
        elif kind == "done":
            return
        elif kind == "error":
            raise content
        else:
            raise RuntimeError("the solver's process ended unexpectedly")
