"""Reads the preferences, or the network, out of a table whose columns have their roles."""

import re
from dataclasses import replace
from functools import cache

from reachability.formats.foreign.networks.network import Network
from reachability.formats.foreign.preflib import voters
from reachability.formats.foreign.profile import Person, Profile, numbered_repeats
from reachability.formats.foreign.tables.parsing import headers, lists
from reachability.formats.foreign.tables.parsing.column import Column, is_placeholder
from reachability.formats.foreign.tables.parsing.table import Table
from reachability.formats.foreign.tables.reading import objects
from reachability.formats.foreign.tables.reading.grids import (
    from_pairs,
    read_block,
    read_grid,
    read_long,
    scored_cells,
)
from reachability.formats.foreign.tables.reading.neighbours import network_of
from reachability.formats.foreign.tables.recognition.choosing import recognise
from reachability.formats.foreign.tables.recognition.grid_layouts import objects_of
from reachability.formats.foreign.tables.recognition.proposal import Proposal
from reachability.formats.options import Layout, Options, Report
from reachability.model.errors import MarketError, quote


def read(table: Table, options: Options, report: Report) -> Profile | Network:
    if table.doubt:
        raise table.doubt
    report.progress("Finding the layout", 0)
    chosen = recognise(table, options, report)
    if chosen.layout is Layout.NETWORK:
        return network_of(table, chosen)
    if chosen.layout is Layout.LONG:
        profile = read_long(table, chosen, options, report)
    elif chosen.layout in (Layout.COLUMNS, Layout.ROWS):
        profile = _agent_columns(table, chosen, options, report)
    else:
        table, chosen = _without_blank_responses(table, chosen, report)
        profile = Profile(_people(table, chosen, report))
        if chosen.layout is Layout.GRID:
            rows = [f"Row {number}" for number in table.numbers]
            block, read = read_block(profile, chosen.preferences, rows, report)
            read_grid(profile, objects_of(chosen.preferences), block, chosen, read, options, report)
        elif chosen.layout is Layout.CHOICES:
            cells = zip(*(column.cells for column in chosen.preferences), strict=True)
            for person, row in zip(profile.people, cells, strict=True):
                person.listing = list(filter(None, row))
        else:
            _rankings(profile, chosen, options, report)
    objects.settle(profile, table, chosen, options, report)
    if (
        not chosen.names
        and not profile.endowed
        and chosen.layout in (Layout.RANKING, Layout.CHOICES)
    ):
        profile = _counted(profile, table, options, report)
    if chosen.neighbours:
        profile.network = network_of(table, chosen)
    return profile


def _counted(profile: Profile, table: Table, options: Options, report: Report) -> Profile:
    """Where rows have no names but a column of counts, a row with count 2 is two agents."""
    for column in table.columns:
        free = column.label not in report.roles and column.label not in (options.ignore or ())
        if free and headers.COUNT.match(column.heading):
            counts = dict(zip((f"Row {n}" for n in table.numbers), column.cells, strict=True))
            if all(re.fullmatch("[0-9]{1,9}", counts[person.place]) for person in profile.people):
                report.notes.append(f"Each row is as many agents as {quote(column.label)} says.")
                orders = [(p.place, int(counts[p.place]), p.listing) for p in profile.people]
                return voters(replace(profile, people=[]), orders)
    return profile


def _without_blank_responses(
    table: Table, chosen: Proposal, report: Report
) -> tuple[Table, Proposal]:
    """A form that was opened and never filled in leaves a row with only a time or a number."""
    names = (
        chosen.names if chosen.names and not headers.SERIAL.match(chosen.names.heading) else None
    )
    telling = [column for column in (names, chosen.holds, *chosen.preferences) if column]
    rows = range(len(table.numbers))
    kept = [row for row in rows if any(column.cells[row] for column in telling)]
    if len(kept) in (0, len(rows)):
        return table, chosen
    numbers = [table.numbers[row] for row in kept]
    blank = sorted(set(table.numbers) - set(numbers))
    report.notes.append(f"Rows without a name or an answer were left out: {str(blank[:20])[1:-1]}.")
    if report.excerpt:
        report.excerpt = replace(report.excerpt, skipped=(*report.excerpt.skipped, *blank))

    @cache
    def cut(column: Column) -> Column:
        return replace(column, cells=[column.cells[row] for row in kept])

    return replace(table, numbers=numbers, columns=list(map(cut, table.columns))), replace(
        chosen,
        preferences=list(map(cut, chosen.preferences)),
        neighbours=list(map(cut, chosen.neighbours)),
        names=chosen.names and cut(chosen.names),
        holds=chosen.holds and cut(chosen.holds),
    )


def _people(table: Table, chosen: Proposal, report: Report) -> list[Person]:
    names = chosen.names.cells if chosen.names else [""] * len(table.numbers)
    if chosen.holds is None or chosen.names is None:
        # Forms have anonymous and repeated answers. Beside holdings these are mistakes.
        filled = (name or str(row) for row, name in enumerate(names, 1))
        names = numbered_repeats(filled, "agents", report)
    return [
        Person(name, f"Row {number}", [], chosen.holds.cells[row] if chosen.holds else None)
        for row, (number, name) in enumerate(zip(table.numbers, names, strict=True))
    ]


def _agent_columns(table: Table, chosen: Proposal, options: Options, report: Report) -> Profile:
    columns = chosen.preferences
    names = numbered_repeats((c.heading or c.label for c in columns), "agents", report)
    profile = Profile(
        [
            Person(name, f"Column {quote(c.label)}", [])
            for name, c in zip(names, columns, strict=True)
        ]
    )
    if chosen.layout is Layout.ROWS:
        block, read = read_block(profile, columns, [f"Row {n}" for n in table.numbers], report)
        first = chosen.names or (table.columns[0] if table.columns[0] not in columns else None)
        things = first.cells if first else map(str, range(1, len(block) + 1))
        read_grid(profile, list(things), block.T, chosen, read, options, report)
        return profile
    labels = table.columns[0].cells if table.columns[0] not in columns else ()
    held = next((row for row, label in enumerate(labels) if headers.HOLDING.match(label)), None)
    for person, column in zip(profile.people, columns, strict=True):
        cells = list(column.cells)
        person.holds = None if held is None else cells.pop(held)
        person.listing = list(filter(None, cells))
    return profile


def _rankings(profile: Profile, chosen: Proposal, options: Options, report: Report) -> None:
    column, known = chosen.preferences[0], set(chosen.holds.cells) - {""} if chosen.holds else set()
    sample = lists.sample_of(column)
    if sample and all(cell not in known and lists.scored(cell) for cell in sample):
        from_pairs(profile, list(scored_cells(profile, column)), chosen, options, report)
        return
    reader = lists.reader_for(sample, known)
    if reader is None and options.layout and not known:
        reader = lists.by_spaces if len({len(cell.split()) for cell in sample}) == 1 else None
    spaced = reader is lists.by_spaces and not options.layout
    if spaced and (pair := lists.inseparable([cell.split() for cell in sample])):
        raise MarketError(
            f"Column {quote(column.label)}: {quote(pair)} may be one object or two. Put > or"
            ' commas between objects, or give layout="ranking" (--layout) if each is one word.'
        )
    rows = zip(*(column.cells for column in chosen.preferences), strict=True)
    for at, (person, cells) in enumerate(zip(profile.people, rows, strict=True)):
        report.progress("Reading the preferences", at / len(profile.people))
        try:
            for cell in filter(None, cells):
                person.listing += reader(cell) if reader and not is_placeholder(cell) else [cell]
        except ValueError as cause:
            profile.problems.add(person.place, str(cause))
    if headers.WORST_FIRST.search(column.heading) and ">" not in "".join(sample):
        report.notes.append("The lists run from worst to best, as their heading says.")
        for person in profile.people:
            person.listing.reverse()
