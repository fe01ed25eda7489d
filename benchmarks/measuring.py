"""Clocks, memory gauges and tables."""

import contextlib
import multiprocessing
import statistics
import time
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import psutil

T = TypeVar("T")


def timed(work: Callable[[], T]) -> tuple[T, float]:
    started = time.perf_counter()
    result = work()
    return result, time.perf_counter() - started


def resident(process: psutil.Process) -> int:
    """The bytes in memory of a process and all that it has started."""
    total = 0
    with contextlib.suppress(psutil.Error):
        for each in (process, *process.children(recursive=True)):
            total += each.memory_info().rss
    return total


def in_fresh_process(work: Callable[..., T], *arguments: Any) -> tuple[T, int]:
    """The result, and the most memory seen in a sample every 20 ms, interpreter included."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        process = psutil.Process(pool.apply(_own_id))
        pending, peak = pool.apply_async(work, arguments), 0
        while not pending.ready():
            peak = max(peak, resident(process))
            pending.wait(0.02)
        return pending.get(), peak


def _own_id() -> int:
    return psutil.Process().pid


def percentile(samples: Sequence[float], which: int) -> float:
    return statistics.quantiles(samples, n=100, method="inclusive")[which - 1]


def duration(seconds: float) -> str:
    if seconds < 0.01:
        return f"{seconds * 1000:.1f} ms"
    return f"{seconds * 1000:.0f} ms" if seconds < 1 else f"{seconds:.1f} s"


def megabytes(size: float) -> str:
    return f"{size / 1e6:,.0f} MB"


def outcome(met: bool) -> str:
    return "met" if met else "MISSED"


def heading(*titles: str) -> None:
    print()
    row(*titles)
    print("|---" * len(titles) + "|")


def row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)
