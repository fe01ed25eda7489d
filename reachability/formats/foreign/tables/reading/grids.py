"""Reads preferences that are given as numbers: in a grid, in rows of pairs, or in one cell."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from reachability.formats.foreign.profile import Person, Profile
from reachability.formats.foreign.tables.parsing import headers, lists, numbers
from reachability.formats.foreign.tables.parsing.column import Column, is_placeholder
from reachability.formats.foreign.tables.parsing.table import Table
from reachability.formats.foreign.tables.reading import ranks_or_scores
from reachability.formats.foreign.tables.reading.spelling import spellings
from reachability.formats.foreign.tables.recognition.proposal import Proposal
from reachability.formats.options import Layout, Options, Report, some
from reachability.model.errors import MarketError, quote
from reachability.model.limits import MAX_CELLS


def scored_cells(profile: Profile, column: Column) -> Iterator[tuple[int, str, float]]:
    for row, cell in enumerate(column.cells):
        given = lists.scored(cell) if cell and not is_placeholder(cell) else {}
        if given is None:
            profile.problems.add(profile.people[row].place, f"{quote(cell)} is not like “a: 3”.")
        yield from ((row, name, number) for name, number in (given or {}).items())


def read_long(table: Table, chosen: Proposal, options: Options, report: Report) -> Profile:
    assert chosen.names is not None
    things, *figures = chosen.preferences
    profile, index, rows, name = Profile([]), dict[str, int](), [], ""
    for row, (number, cell) in enumerate(zip(table.numbers, chosen.names.cells, strict=True)):
        # A name may stand only in the first of its rows.
        name = cell or name
        if (at := index.setdefault(name.casefold(), len(index))) == len(profile.people):
            holds = chosen.holds.cells[row] if chosen.holds else None
            profile.people.append(Person(name, f"Row {number}", [], holds))
        rows.append(at)
    if not figures:
        report.cautions.append("No column gives ranks, so each agent's rows were read best first.")
        for at, thing in zip(rows, things.cells, strict=True):
            profile.people[at].listing += [thing] if thing else []
        return profile
    block, read = read_block(profile, figures, [f"Row {n}" for n in table.numbers], report)
    triples = zip(rows, things.cells, block[:, 0].tolist(), strict=True)
    from_pairs(profile, [t for t in triples if t[1]], chosen, options, report, read)
    return profile


def from_pairs(
    profile: Profile,
    triples: Sequence[tuple[int, str, float]],
    chosen: Proposal,
    options: Options,
    report: Report,
    read: numbers.Numbers | None = None,
) -> None:
    """Each triple is a person's number, an object and her rank or score for it."""
    spelling = spellings([[thing] for _, thing, _ in triples], profile, report)
    things = [spelling.get(thing, thing) for _, thing, _ in triples]
    index = {thing: at for at, thing in enumerate(dict.fromkeys(things))}
    if len(index) * len(profile.people) > MAX_CELLS:
        raise MarketError(f"File: agents times objects pass {MAX_CELLS:,}, which is the limit.")
    block, twice = np.full((len(profile.people), len(index)), np.nan), dict[str, None]()
    for (row, _, number), thing in zip(triples, things, strict=True):
        if np.isnan(block[row, index[thing]]):
            block[row, index[thing]] = number
        else:
            twice[profile.people[row].name] = None
    if twice:
        report.cautions.append(f"Of two numbers for an object the first counts: {some([*twice])}.")
    heading = chosen.preferences[-1].heading
    # In "Student, Choice, Project" the numbers count her choices.
    counts = chosen.layout is Layout.LONG and "choice" in heading.casefold()
    asked = replace(chosen, question="rank" if counts else heading)
    read_grid(profile, list(index), block, asked, read or numbers.Numbers(), options, report)


def read_block(
    profile: Profile, columns: Sequence[Column], rows: Sequence[str], report: Report
) -> tuple[numbers.Block, numbers.Numbers]:
    read = numbers.Numbers()
    block = np.empty((len(rows), len(columns)))
    for at, column in enumerate(columns):
        report.progress("Reading the numbers", at / len(columns))
        block[:, at] = read.block([column])[:, 0]
    for row, at in np.argwhere(np.isinf(block)):
        place = f"{rows[row]}, column {quote(columns[at].label)}"
        profile.problems.add(place, f"{quote(columns[at].cells[row])} is not a number.")
    profile.problems.raise_any()
    return block, read


def read_grid(
    profile: Profile,
    things: list[str],
    block: numbers.Block,
    chosen: Proposal,
    read: numbers.Numbers,
    options: Options,
    report: Report,
) -> None:
    seen = set()
    for at, thing in enumerate(things):
        if not thing or thing in seen:
            cause = f"{quote(thing)} stands twice." if thing else "it has no name."
            profile.problems.add(f"Object {at + 1} of the grid", cause)
        seen.add(thing)
    profile.problems.raise_any()
    profile.objects = things
    corner = chosen.names.heading if chosen.names else ""
    question = chosen.question or ("" if headers.OBJECT.match(corner) else corner)
    ranks_or_scores.fill(profile.people, things, block, question, read, options, report)
