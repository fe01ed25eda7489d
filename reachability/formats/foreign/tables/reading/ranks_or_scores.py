"""Decides whether a block of numbers holds ranks or scores, and makes preferences of it."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reachability.formats.foreign.profile import Person
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.numbers import (
    Block,
    Numbers,
    are_rankings,
    coded_cells,
)
from reachability.formats.options import GRID_TITLES, Ambiguous, Options, Report
from reachability.formats.ranking import listing_of

_STATED = re.compile(
    r"(\d+) ?(?:=|:|-|–|\(|is|being|means|for|as) ?([^\d,;)]+)|([^\d,;(]+?) ?= ?(\d+)", re.I
)
_COMPARED = re.compile(r"\b(high|large|big|more|low|small)\w*(?: \w+)? (?:is|=|means) (\D+)", re.I)


def fill(
    people: list[Person],
    objects: list[str],
    block: Block,
    question: str,
    numbers: Numbers,
    options: Options,
    report: Report,
) -> None:
    """Give each person the preferences in her row."""
    if numbers.thousands:
        report.cautions.append("Commas in numbers were read as decimal commas: 1,250 is 1.25.")
    report.grid = "asked"
    coded = coded_cells(block) & are_rankings(block)
    report.grid = options.grid or _kind(np.where(coded, np.nan, block), question, numbers.labels)
    if report.grid == "ranks":
        report.notes.append("The numbers are ranks: lowest is best.")
        block = _without_codes(block, coded, report)
    else:
        report.notes.append("The numbers are scores: highest is best.")
    names = np.array(objects, dtype=object)
    for at, (person, row) in enumerate(zip(people, block, strict=True)):
        report.progress("Reading the preferences", at / len(people))
        given = np.flatnonzero(~np.isnan(row))
        order = given[np.argsort(row[given] * (1 if report.grid == "ranks" else -1), kind="stable")]
        person.listing = ranked = names[order].tolist()
        steps = np.flatnonzero(np.diff(row[order])) + 1
        if len(steps) < len(order) - 1:
            cuts = [0, *steps.tolist(), len(order)]
            person.listing = listing_of(map(ranked.__getitem__, map(slice, cuts, cuts[1:])))
        if report.grid == "scores":
            person.values = _Scores(ranked, row[order])


@dataclass(eq=False)
class _Scores(Mapping[str, float]):
    """One person's scores, in a fifth of a dictionary's memory. Made to be read through."""

    names: list[str]
    scores: Block

    def __getitem__(self, name: str) -> float:
        if name not in self.names:
            raise KeyError(name)
        return float(self.scores[self.names.index(name)])

    def __iter__(self) -> Iterator[str]:
        return iter(self.names)

    def __len__(self) -> int:
        return len(self.names)

    def items(self) -> Any:
        return zip(self.names, self.scores.tolist(), strict=True)


def _without_codes(block: Block, coded: NDArray[np.bool_], report: Report) -> Block:
    zeros = (block == 0).sum(axis=1)[~np.isnan(block).all(axis=1)]
    # Ranks that count from 0 have one in every row, and several only where others tie too.
    if zeros.all() and ((zeros == 1).all() or not are_rankings(block)):
        report.cautions.append("Every row has a 0, which was read as the best rank.")
    else:
        coded = coded | (block == 0)
    if codes := [f"{code:g}" for code in np.unique(block[coded])]:
        report.notes.append(f"Read as “not ranked”: {', '.join(codes)}.")
    return np.where(coded, np.nan, block)


def _kind(block: Block, question: str, labels: set[tuple[float, str]]) -> str:
    """Decide only on evidence that rules the other reading out."""
    given = block[~np.isnan(block)]
    if not given.size:
        return "ranks"
    stated = [(float(a or d), b or c) for a, b, c, d in _STATED.findall(question[:1_000])]
    middle = (given.min() + given.max()) / 2
    ways = {
        (number > max(1, middle)) != bool(headers.WORST.search(words))
        for number, words in (*stated, *labels)
        if number != middle and (headers.BEST.search(words) or headers.WORST.search(words))
    } | {
        size.casefold() not in ("low", "small")
        for size, words in _COMPARED.findall(question[:1_000])
        if re.search("better|best|prefer", words, re.I)
    }
    if not ways:
        ways = {words == "points" for _, words in labels if words in ("place", "points")}
    if len(ways) == 1:
        return "scores" if ways.pop() else "ranks"
    if not ways and not headers.WORST_FIRST.search(question):
        ranks, scores = bool(headers.RANKS.search(question)), bool(headers.SCORES.search(question))
        if ranks != scores:
            return "ranks" if ranks else "scores"
        # Tied ranks are sometimes averaged, so a half is no evidence.
        if given.min() < 0 or given.max() > max(10, 2 * block.shape[1]) or (given % 0.5).any():
            return "scores"
    doubt = "Grid: its numbers may be ranks, where 1 is best, or scores, where highest is best."
    raise Ambiguous(doubt, "grid", GRID_TITLES)
