"""The child processes of `isolation`.

Starting one takes longer than most tasks, so a child that finishes, and has stayed small, waits
for the next. One that is stopped early is killed.

This is not a library's pool, since a task streams results as it finds them, and must be ended alone
when its time or memory runs out. loky returns one result and can only kill all its workers, and
pebble, like multiprocessing, would run the caller's main script again in the child.
"""

import atexit
import contextlib
import os
import pickle
import queue
import re
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import psutil

from reachability.model.limits import MAX_SEARCH_BYTES
from reachability.runtime.budget import Budget, Halt, Halted

POLL_SECONDS = 0.02
_SMALL = 120_000_000
_WORKER = "reachability.runtime.worker"
# Ctrl-C in a terminal reaches children too, also while they import. It is for the parent to answer.
_START = (
    "import importlib, signal, sys; signal.signal(signal.SIGINT, signal.SIG_IGN);"
    " importlib.import_module(sys.argv[1]).main(int(sys.argv[2]))"
)
_GREETING = re.compile(rb"swap-lab worker (\d+)\n")

_Inbox = queue.SimpleQueue[tuple[str, Any]]
_idle: deque["_Child"] = deque()


def run(task: Callable[..., Any], arguments: tuple[Any, ...], budget: Budget) -> Iterator[Any]:
    """The results of a task, as a child finds them. Raises Halted past the budget or the memory."""
    child, reusable = _ready_child(), False
    try:
        yield from child.perform((task, arguments), budget)
        reusable = child.memory < _SMALL
    finally:
        if reusable:
            _idle.append(child)
        else:
            child.end()


@atexit.register
def dismiss() -> None:
    """End the children that are waiting for work."""
    with contextlib.suppress(IndexError):
        while True:
            _idle.pop().end()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_idle.clear)


def _ready_child() -> "_Child":
    with contextlib.suppress(IndexError):
        while (child := _idle.pop()).process.poll() is not None:
            child.end()
        return child
    try:
        return _Child()
    except OSError:
        raise Halted(Halt.UNSTARTED) from None


def _search_path() -> str:
    """Imports ignore all but text on `sys.path`. Our own folder may be there only as "."."""
    entries = [entry for entry in sys.path if isinstance(entry, str)]
    return os.pathsep.join([*entries, str(Path(__file__).parents[2])])


class _Child:
    def __init__(self) -> None:
        settings = {"PYTHONPATH": _search_path(), "OPENBLAS_NUM_THREADS": "1"}
        self.process = subprocess.Popen(
            [sys.executable or "", "-P", "-c", _START, _WORKER, str(os.getpid())],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | settings,
        )
        self._worker: psutil.Process | None = None
        """Known from its greeting. On Windows a venv's python.exe is only its launcher."""
        self._courier: threading.Thread | None = None

    @property
    def memory(self) -> int:
        try:
            return self._worker.memory_info().rss if self._worker else 0
        except psutil.Error:
            return 0

    def perform(self, request: object, budget: Budget) -> Iterator[Any]:
        inbox: _Inbox = queue.SimpleQueue()
        message = pickle.dumps(request)
        self._courier = threading.Thread(target=self._converse, args=(message, inbox), daemon=True)
        self._courier.start()
        while True:
            budget.check()
            if self.memory > MAX_SEARCH_BYTES:
                raise Halted(Halt.MEMORY)
            try:
                kind, content = inbox.get(timeout=POLL_SECONDS)
            except queue.Empty:
                continue
            if kind == "progress":
                budget.progress = content
            elif kind == "result":
                yield content
            elif kind == "done":
                return
            else:
                raise content

    def _converse(self, message: bytes, inbox: _Inbox) -> None:
        """Pipes can block, so this runs in a thread while the caller watches the clock."""
        to_child, from_child = self.process.stdin, self.process.stdout
        assert to_child is not None
        assert from_child is not None
        try:
            if self._worker is None:
                # Whatever comes before the greeting was printed as Python started.
                greeting = next(filter(None, map(_GREETING.fullmatch, from_child)))
                self._worker = psutil.Process(int(greeting[1]))
            to_child.write(message)
            to_child.flush()
            kind = "progress"
            while kind in ("progress", "result"):
                kind, content = pickle.load(from_child)
                inbox.put((kind, content))
        except Exception:  # A message that was cut short can fail in any way.
            inbox.put(("error", Halted(Halt.KILLED if self._worker else Halt.UNSTARTED)))

    def end(self) -> None:
        with contextlib.suppress(psutil.Error):
            if self._worker:
                self._worker.kill()
            elif self.process.poll() is None:
                for launched in psutil.Process(self.process.pid).children(recursive=True):
                    launched.kill()
        self.process.kill()
        while self._courier and self._courier.is_alive():
            self._courier.join(POLL_SECONDS)
            # A launcher may have started the worker just as it was killed.
            with contextlib.suppress(psutil.Error):
                if self._worker:
                    self._worker.kill()
        # Leaving the block closes the pipes and waits for the process.
        with contextlib.suppress(OSError), self.process:
            pass
