"""The child process of `isolation`: reads one task, and writes its results as they come."""

import math
import os
import pickle
import sys
import threading
import time

from reachability.solvers.budget import Activity, Budget, Halt, Halted

_REPORT_SECONDS = 0.1


def _send(kind: str, content: object = None) -> None:
    pickle.dump((kind, content), sys.stdout.buffer)
    sys.stdout.buffer.flush()


class _Reporter(Budget):
    """Has no deadline of its own: the parent keeps the time."""

    isolated = True

    def __init__(self) -> None:
        super().__init__(math.inf)
        self.sent = 0.0

    def report(self, activity: Activity, count: int = 0) -> None:
        if activity is not self.progress[0] or time.monotonic() - self.sent > _REPORT_SECONDS:
            self.progress, self.sent = (activity, count), time.monotonic()
            _send("progress", self.progress)


def _exit_with_parent() -> None:
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)


def main() -> None:
    task, arguments = pickle.load(sys.stdin.buffer)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    if hasattr(os, "nice"):
        os.nice(5)
    try:
        for result in task(*arguments, _Reporter()):
            _send("result", result)
    except MemoryError:
        _send("error", Halted(Halt.MEMORY))
    except Exception as error:
        _send("error", error)
    else:
        _send("done")


if __name__ == "__main__":
    main()
