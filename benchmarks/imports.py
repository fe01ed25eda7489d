"""What importing costs in each layout, and how lively real preferences can be made."""

import json
import os
import random
import statistics
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any

from benchmarks.measuring import duration, heading, in_fresh_process, megabytes, outcome, row
from reachability import Market, MarketError, load, reach_matrix, reach_object
from reachability.formats.own.workbook import write_workbook
from reachability.model.limits import MAX_AGENTS, MAX_ROWS

Lists = list[list[int]]

_MEMORY = 700e6


def run() -> None:
    with tempfile.TemporaryDirectory() as folder:
        costs(Path(folder) / "file")
        lively(Path(folder) / "file")


def _lists(size: int) -> Lists:
    rng = random.Random(0)
    return [rng.sample(range(size), size) for _ in range(size)]


def _named(objects: Iterable[int], sign: str = ",") -> str:
    return sign.join([f"o{obj}" for obj in objects])


def _places(order: list[int]) -> list[int]:
    return sorted(range(len(order)), key=order.__getitem__)


def _document(lists: Lists) -> dict[str, Any]:
    agents = [
        {"name": f"a{i}", "holds": f"o{i}", "prefers": _named(order).split(",")}
        for i, order in enumerate(lists)
    ]
    edges = [[f"a{i}", f"a{i + 1}"] for i in range(len(lists) - 1)]
    return {"format": 1, "agents": agents, "edges": edges}


def _files(lists: Lists) -> Iterator[tuple[str, str | bytes]]:
    everyone = range(len(lists))

    def table(head: str, line: Callable[[int, list[int]], str]) -> str:
        return head + "\n" + "\n".join(map(line, everyone, lists))

    def numbers(values: Iterable[object], sign: str = ",") -> str:
        return sign.join(map(str, values))

    def grid(question: str, value: Callable[[int], object]) -> str:
        head = "Name," + numbers(f"{question} [o{obj}]" for obj in everyone)
        return table(head, lambda i, order: f"a{i},{numbers(map(value, _places(order)))}")

    agents = numbers(f"a{i}" for i in everyone)
    yield "market file", json.dumps(_document(lists))
    yield "workbook", write_workbook(Market.from_dict(_document(lists)))
    yield "ranking", table("agent,holds,prefers", lambda i, o: f"a{i},o{i},{_named(o, ' > ')}")
    yield "ranking, from a form", table("Name,Rank these", lambda i, o: f"a{i},{_named(o, ';')};")
    yield "ranking, typed lines", table("", lambda i, o: f"a{i}: {_named(o, ' > ')}")
    yield (
        "ranking, JSON lists",
        json.dumps({f"a{i}": _named(lists[i]).split(",") for i in everyone}),
    )
    choices = "Name," + numbers(f"Choice {at + 1}" for at in everyone)
    yield "choices", table(choices, lambda i, order: f"a{i},{_named(order)}")
    yield "choices, no header", table("", lambda i, order: f"a{i},{_named(order)}")
    yield "choices, bare numbers", table(str(len(lists)), lambda _, order: numbers(order, " "))
    yield "grid of ranks", grid("Rank", lambda place: place + 1)
    yield "grid of scores", grid("Rate", lambda place: (len(lists) - place) / 4)
    yield "grid of ratings 1 to 5", grid("Rate", lambda place: 1 + place % 5)
    scores = enumerate(zip(*map(_places, lists), strict=True))
    body = (f"o{obj},{numbers(3 * (len(lists) - n) for n in places)}" for obj, places in scores)
    yield "rows", f"Item,{agents}\n" + "\n".join(body)
    down = zip(*lists, strict=True)
    yield (
        "columns",
        f"Rank,{agents}\n" + "\n".join(f"{i + 1},{_named(c)}" for i, c in enumerate(down)),
    )
    few = MAX_ROWS // len(lists)
    yield (
        f"long, {MAX_ROWS:,} rows",
        table(
            "student,item,rank",
            lambda i, order: "\n".join(
                f"a{i},o{obj},{at}" for at, obj in enumerate(order[:few], 1)
            ),
        ),
    )
    head = f"# NUMBER ALTERNATIVES: {len(lists)}"
    yield "preflib", table(head, lambda _, order: "1: " + numbers(obj + 1 for obj in order))
    ballots = table(f"{len(lists)} 1", lambda _, o: f"1 {numbers((n + 1 for n in o), ' ')} 0")
    yield "blt", ballots + "\n0\n" + "\n".join(f'"o{obj}"' for obj in everyone)
    yield "wants", table("", lambda i, order: f"(a{i}) o{i} : {_named(order, ' ')}")
    ticks = table(f",{agents}", lambda i, _: f"a{i},{numbers((i + j) % 2 for j in everyone)}")
    yield "network, dense matrix", ticks
    one_order = f"# NUMBER ALTERNATIVES: 20000\n{len(lists)}: {numbers(range(1, 20_001))}\n"
    yield "preflib, one order of 20,000", one_order
    wrong = table("agent,holds,prefers", lambda i, _: f"a{i},object number {i},objet numbr {i}")
    yield "every name misspelt", wrong


def _load(path: Path, options: dict[str, Any]) -> tuple[int, float]:
    """The number of agents, 0 for a refusal, and the processor time."""
    started = time.process_time()
    try:
        size = load(path, **options).size
    except MarketError:
        size = 0
    return size, time.process_time() - started


def costs(path: Path) -> None:
    heading("2,000 full lists as", "File", "Time", "Memory", "Twice the market file, 700 MB")
    base = 0.0
    for title, content in _files(_lists(MAX_AGENTS)):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        (size, seconds), peak = in_fresh_process(_load, path, {})
        assert size == (0 if "misspelt" in title else MAX_AGENTS), title
        base = base or seconds
        kilobytes = f"{path.stat().st_size / 1e3:,.0f} kB"
        met = outcome(seconds <= 2 * base and peak < _MEMORY)
        row(title, kilobytes, duration(seconds), megabytes(peak), met)


def longest_witness(market: Market) -> int:
    reachable = [pair for pair, verdict in reach_matrix(market).items() if verdict == "reachable"]
    return max(len(reach_object(market, *pair).swaps) for pair in reachable)


def lively(path: Path) -> None:
    heading("Lively start for 30 agents on a", "Time", "Within 2 s")
    path.write_text(
        "\n".join(f"a{i}: {_named(order, ' > ')}" for i, order in enumerate(_lists(30)))
    )
    for network in ("path", "star", "cycle", "complete"):
        _, seconds = _load(path, {"endowment": "lively", "network": network})
        row(f"{network} network", duration(seconds), outcome(seconds <= 2))
    folder = os.environ.get("PREFLIB")
    given = sorted(Path(folder).glob("*")) if folder else []
    files = [file for file in given if load(file).size >= 8]
    if not files:
        print("\nTo measure witnesses on real preferences, set PREFLIB to a folder of its files.")
        return
    endowments = ("order", "low", "lively")
    heading("Longest witness on a path", "Agents", *endowments)
    found = []
    for file in files:
        for size in sorted({min(most, load(file).size) for most in (8, 12, 15)}):
            found.append([longest_witness(load(file, size=size, endowment=e)) for e in endowments])
            row(file.name, size, *found[-1])
    medians = [statistics.median(column) for column in zip(*found, strict=True)]
    row(f"Median of {len(found)}; at least 6 is {outcome(medians[-1] >= 6)}", "", *medians)
