"""Tables that are networks: pairs of agents, columns of neighbours, or a matrix."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from reachability.formats.foreign.networks.network import Network
from reachability.formats.foreign.notation.entries import is_placeholder
from reachability.formats.foreign.tables.layouts.long import ranked_within
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.column import (
    Column,
    Group,
    first_rows,
    labelled_number,
    words_of,
)
from reachability.formats.foreign.tables.parsing.header_rows import header_doubt
from reachability.formats.foreign.tables.parsing.numbers import Numbers
from reachability.formats.foreign.tables.reading import Clue, Reading
from reachability.formats.foreign.tables.roles import PeopleReader
from reachability.formats.foreign.thresholds import JUDGED, SOME
from reachability.formats.options import Layout, Report
from reachability.model.document import check_size
from reachability.model.errors import Problems

_TICKS = frozenset(("1", "1.0", "x", "yes", "y", "true", "✓", "✔"))
_MARKS = _TICKS | {"0", "0.0", "no", "n", "false"}
_LETTERS = (("u", "v"), ("a", "b"), ("i", "j"))
_OF_TASTE = headers.CHOICE_WORD, headers.BEST, headers.RANKS, headers.RANKING


def propose(start: Reading) -> Iterator[Reading]:
    options = start.options
    blank = Reading(start.table, options, Layout.NETWORK, clues={Clue.LINKS: True})
    if options.layout and options.names and options.neighbours:
        yield replace(blank, names=start.names, neighbours=start.neighbours)
    elif options.layout:
        yield from _as_matrix(blank) or _as_pairs(blank)
    elif not options.columns and not options.holds:
        for found in _as_matrix(blank) or _as_pairs(blank):
            agrees = not options.neighbours or {*start.neighbours} <= {*found.neighbours}
            if agrees and (not options.names or found.names is start.names):
                yield found
        if start.names and start.neighbours:
            yield replace(start, layout=Layout.NETWORK, clues={Clue.NO_TASTES: True})


def _as_pairs(blank: Reading) -> list[Reading]:
    """Two columns that name the same people, and perhaps a weight."""
    columns = blank.spare
    if len(columns) < 2 or (columns[0].says_places and not blank.options.layout):
        return []
    if columns[2:] and blank.table.header and not columns[0].heading and columns[0].counts_rows:
        del columns[0]
    if ends := headers.edge_ends([column.heading for column in columns]):
        return [replace(blank, names=columns[ends[0]], neighbours=[columns[ends[1]]])]
    if blank.options.layout:
        return [_as_told(blank, columns)]
    one, other, *weights = columns
    hints = *_OF_TASTE, headers.HOLDS, headers.OBJECT
    hinted = any(c.headed(*hints) and not c.headed(headers.NEIGHBOURS) for c in (one, other))
    if hinted or other.holds_lists or weights[1:] or not all(c.numeric for c in weights):
        return []
    return _with_rivals(replace(blank, names=one, neighbours=[other]), one, other, weights)


def _as_told(blank: Reading, columns: Group) -> Reading:
    """The user says that it is a network, which leaves which columns name people."""
    one, other, *rest = columns
    if hinted := [column for column in (other, *rest) if column.headed(headers.NEIGHBOURS)]:
        names = next((column for column in columns if column.headed(headers.NAME)), one)
        return replace(blank, names=names, neighbours=hinted)
    more = [c for c in rest if c.share_in(one.words | other.words) >= SOME and not c.numeric]
    return replace(blank, names=one, neighbours=[other, *more])


def _with_rivals(found: Reading, one: Column, other: Column, weights: Group) -> list[Reading]:
    """The network if the cells bear it out, and whatever else they may be."""
    if _are_lettered(one, other, weights) or (other.headed(headers.NEIGHBOURS) and not weights):
        return [found]
    bare = found.table.header is None and not weights
    if one.numeric != other.numeric or (one.numeric and not bare):
        return []
    if one.words.isdisjoint(other.words):
        return found.or_as(Layout.CHOICES if one.distinct else Layout.LONG) if bare else []
    if any(column.headed(headers.RANKS) or ranked_within(one, column) for column in weights):
        return found.or_as(Layout.LONG)
    return [found] if found.table.vouched else _under_unknown_headings(found, one, other)


def _are_lettered(one: Column, other: Column, weights: Group) -> bool:
    """As in "u, v". Numbers under "a, b, c", or just two of them, are more likely a grid."""
    letters = tuple(column.heading.casefold() for column in (one, other, *weights))
    grid = one.numeric and (letters[-1] == "c" or len(one.words | other.words) < 3)
    return letters[:2] in _LETTERS and not grid


def _under_unknown_headings(found: Reading, one: Column, other: Column) -> list[Reading]:
    if one.words == other.words and one.distinct and other.distinct:
        return found.or_as(Layout.COLUMNS, Layout.CHOICES)
    return [replace(found, doubt=header_doubt(found.table.header or 1, one.heading))]


def _is_matrix(names: Column | None, columns: Sequence[Column]) -> bool:
    """Whether the rows and the columns name the same people."""
    headings = [column.heading.casefold() for column in columns]
    if names is None:
        return len(columns) > 1 and len(columns) == len(columns[0].cells) and not any(headings)
    return len(columns) > 1 and sorted(headings) == sorted(map(str.casefold, names.cells))


def _as_matrix(blank: Reading) -> list[Reading]:
    if len(columns := blank.spare) < 2 or (blank.options.grid and not blank.options.layout):
        return []
    people = set(map(str.casefold, columns[0].cells))
    named = [column for column in columns[1:] if column.heading.casefold() in people]
    names, square = (columns[0], named) if named else (None, columns)
    if not _is_matrix(names, square):
        return []
    found, ticked = replace(blank, names=names, neighbours=square), words_of(square) <= _MARKS
    if not ticked and not (names and all(c.numeric or not c.sample for c in square)):
        return []
    return [found] if blank.options.layout else _by_symmetry(found, ticked)


def _by_symmetry(found: Reading, ticked: bool) -> list[Reading]:
    """A network gives each edge twice, or in one triangle. Numbers may be opinions even so."""
    square = found.neighbours[:JUDGED]
    names = found.names.cells if found.names else ()
    row = {name.casefold(): at for at, name in enumerate(names)}
    rows = [row.get(column.heading.casefold(), at) for at, column in enumerate(square)]
    read = Numbers()
    read.update((cell, cell.casefold() in _TICKS) for c in square if ticked for cell in {*c.cells})
    block = np.nan_to_num(read.block(column.cells for column in square)).T[rows]
    even = (block == block.T).all() or not np.tril(block).any() or not np.triu(block).any()
    if ticked and even:
        return [found]
    return found.or_as(Layout.GRID) if ticked or (even and not block.diagonal().any()) else []


def read(reading: Reading, report: Report) -> Network:
    """The network in the columns of neighbours, whatever else the table holds."""
    rows = reading.table.numbers
    names = reading.names.cells if reading.names else [str(n + 1) for n in range(len(rows))]
    if not _is_matrix(reading.names, reading.neighbours):
        guessed = reading.layout is Layout.NETWORK and not reading.options.layout
        if guessed and _may_hold_preferences(reading):
            report.cautions.append(
                "The table was read as a network. If it has preferences, choose their layout."
            )
        return _read_lists(reading, names)
    check_size(len(names))
    spelling, places = {name.casefold(): name for name in names}, [f"Row {n}" for n in rows]
    network = Network(dict.fromkeys(names))
    for at, column in enumerate(reading.neighbours):
        other = spelling.get(column.heading.casefold(), names[at])
        ticks = set(filter(_is_tick, set(column.cells)))
        cells = zip(places, names, column.cells, strict=True)
        network.edges += [(place, name, other) for place, name, cell in cells if cell in ticks]
    return network


def _may_hold_preferences(reading: Reading) -> bool:
    """Two short lists look like edges too, and so do preferences beside a column of friends."""
    one, (other, *_) = reading.names, reading.neighbours
    if reading.clues.get(Clue.NO_TASTES):
        return sum(column.numeric for column in reading.spare) > 1
    # "Agent 1" and "Agent 2" may head two lists as well as the ends of edges.
    ends = other.headed(headers.TARGET) and not other.headed(headers.PERSON)
    if one is None or ends or other.headed(headers.NEIGHBOURS):
        return False
    pairs = first_rows([one, other])
    no_edges = len(set(pairs)) < len(pairs) or any(first == second for first, second in pairs)
    alike = one.words <= other.words or other.words <= one.words
    return no_edges or (alike and one.distinct and other.distinct)


def _is_tick(cell: str) -> bool:
    """A mark, or a weight other than 0."""
    number = labelled_number(cell)
    return bool(number[0]) if number else cell.casefold() in _TICKS


def _read_lists(reading: Reading, names: Sequence[str]) -> Network:
    table, columns = reading.table, reading.neighbours
    network, problems, people = Network(), Problems(), PeopleReader(names)
    headings = [column.heading for column in (reading.names, *columns) if column]
    single = reading.layout is Layout.NETWORK and _has_one_edge_a_row(columns, headings, people)
    may_be_alone = not single or table.header == 0 or columns[0].headed(headers.NEIGHBOURS)
    if single and not table.vouched and all(headings):
        network.join(f"Row {table.header}", *headings)
        network.doubtful = True
    for number, name, *cells in zip(table.numbers, names, *(c.cells for c in columns), strict=True):
        others = _neighbours(cells, people, single, may_be_alone)
        if not (name and others) and (others or not may_be_alone):
            problems.add(f"Row {number}", "an edge needs two agents.")
        elif name:
            network.nodes[name] = None
            for other in others:
                network.join(f"Row {number}", name, other)
    problems.raise_any()
    return network


def _has_one_edge_a_row(columns: Group, headings: list[str], people: PeopleReader) -> bool:
    """In such a table a cell is one name, whatever signs it holds."""
    lists = (names for names in map(people, columns[0].few_cells) if len(names) > 1)
    plain = headers.edge_ends(headings) or all(map(people.names.isdisjoint, lists))
    return len(columns) == 1 and bool(plain)


def _neighbours(cells: list[str], people: PeopleReader, single: bool, optional: bool) -> list[str]:
    if not single:
        return [name for cell in cells for name in people(cell)]
    return [c for c in cells if c and (c in people.names or not (optional and is_placeholder(c)))]
