"""A set of exercises in one link, and the short codes that carry a student's results back.

A code catches typing errors. It is no proof against cheating, since nothing is secret.
"""

import base64
import hashlib
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle, islice
from typing import NamedTuple

from reachability.model.errors import MarketError, quote
from reachability.teaching.exercises.catalogue import MAX_SEED, Code, exercise, read_code

MAX_EXERCISES = 20
_RESULT = re.compile(r"([A-Z2-7]{3})-((?:[0-9A-F]{2})+)-([A-Z2-7]{3})\b", re.IGNORECASE)


class Mark(NamedTuple):
    right: int
    items: int


@dataclass(frozen=True)
class Result:
    name: str
    homework: str
    """The tag of the set."""
    marks: tuple[Mark, ...]

    @property
    def total(self) -> Mark:
        return Mark(*map(sum, zip(*self.marks, strict=True)))


def make_set(kinds: Sequence[str], level: int, size: int, seed: int) -> tuple[Code, ...]:
    """The kinds take turns."""
    turns = enumerate(islice(cycle(kinds), size))
    return tuple(Code(kind, level, (seed * size + turn) % (MAX_SEED + 1)) for turn, kind in turns)


def write_set(codes: Sequence[Code]) -> str:
    return "_".join(map(str, codes))


def read_set(text: str) -> tuple[Code, ...]:
    if text.count("_") >= MAX_EXERCISES:
        raise MarketError(f"Link: a set has at most {MAX_EXERCISES} exercises.")
    return tuple(map(read_code, text.split("_")))


def write_progress(scores: Sequence[int]) -> str:
    return "".join(f"{score:X}" for score in scores)


def read_progress(codes: Sequence[Code], text: str) -> list[int]:
    """The scores so far. From a damaged one on, the exercises count as not yet done."""
    scores = []
    for code, digit in zip(codes, text, strict=False):
        if digit not in "0123456789ABCDEF" or int(digit, 16) > len(exercise(code).items):
            break
        scores.append(int(digit, 16))
    return scores


def write_result(codes: Sequence[Code], scores: Sequence[int]) -> str:
    """The set's tag, two digits for each exercise (right, and of how many), and a check."""
    pairs = zip(scores, codes, strict=True)
    marks = "".join(f"{score:X}{len(exercise(code).items):X}" for score, code in pairs)
    body = f"{_digest(write_set(codes))}-{marks}"
    return f"{body}-{_digest(body)}"


def read_results(text: str) -> tuple[list[Result], list[str]]:
    """One result to a line, with the student's name beside it; and what is wrong with the rest."""
    results, problems = [], []
    for number, line in enumerate(text.replace("\N{BOM}", "").splitlines(), 1):
        if not line.strip():
            continue
        if (found := _RESULT.search(re.sub("[–—]", "-", line))) is None:
            problems.append(f"Line {number}: {quote(line.strip())} holds no result code.")
            continue
        homework, digits, check = (group.upper() for group in found.groups())
        marks = tuple(Mark(*divmod(byte, 16)) for byte in bytes.fromhex(digits))
        if check != _digest(f"{homework}-{digits}"):
            problems.append(f"Line {number}: {quote(found[0])} has a typing error.")
            continue
        name = " ".join((line[: found.start()] + line[found.end() :]).split()).strip(' :,;"')
        results.append(Result(name or f"Line {number}", homework, marks))
    return results, problems + _doubts(results)


def _doubts(results: Sequence[Result]) -> list[str]:
    if not results:
        return []
    [(usual, _)] = Counter(result.homework for result in results).most_common(1)
    names = Counter(result.name for result in results)
    return [
        *(f"{quote(r.name)} did another set than most." for r in results if r.homework != usual),
        *(f"{quote(name)} has {times} results." for name, times in names.items() if times > 1),
    ]


def table(results: Sequence[Result]) -> list[list[str]]:
    """With a heading row. An exercise's cell counts the items right at the first attempt."""
    most = max(len(result.marks) for result in results)
    rows = [["Name", "Set", "Right", "Out of", *(f"Exercise {n + 1}" for n in range(most))]]
    for result in results:
        scores = [str(mark.right) for mark in result.marks] + [""] * (most - len(result.marks))
        rows.append([result.name, result.homework, *map(str, result.total), *scores])
    return rows


def _digest(text: str) -> str:
    return base64.b32encode(hashlib.sha256(text.encode()).digest()).decode()[:3]
