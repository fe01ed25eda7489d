"""Proposals for tables that are networks: pairs of agents, or a matrix."""

from collections.abc import Sequence

import numpy as np

from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.column import Column
from reachability.formats.foreign.tables.parsing.header_rows import header_doubt
from reachability.formats.foreign.tables.parsing.numbers import Numbers
from reachability.formats.foreign.tables.parsing.table import Table
from reachability.formats.foreign.tables.recognition.long_layout import ranked_within
from reachability.formats.foreign.tables.recognition.proposal import Proposal
from reachability.formats.foreign.tables.recognition.word_layouts import holds_lists
from reachability.formats.options import Layout, Options, which_layout

TICKS = frozenset(("1", "1.0", "x", "yes", "y", "true", "✓", "✔"))
CROSSES = frozenset(("", "0", "0.0", "no", "n", "false", "-"))

_LETTERS = (("u", "v"), ("a", "b"), ("i", "j"))


def edges(table: Table, columns: Sequence[Column], options: Options) -> Proposal | None:
    """Two columns that name the same people, and perhaps a weight."""
    forced = options.layout == Layout.NETWORK
    if ends := headers.edge_ends([column.heading for column in columns]):
        return Proposal(Layout.NETWORK, [], names=columns[ends[0]], neighbours=[columns[ends[1]]])
    if len(columns) < 2 or (not forced and not all(c.numeric for c in columns[2:])):
        return None
    one, other, *weights = columns
    found = Proposal(Layout.NETWORK, [], names=one, neighbours=[other])
    if forced:
        people = one.words | other.words
        found.neighbours += [c for c in weights if c.share_in(people) > 0.3 and not c.numeric]
        if hinted := [c for c in columns[1:] if headers.NEIGHBOURS.search(c.heading)]:
            found.names = next((c for c in columns if headers.NAME.match(c.heading)), one)
            found.neighbours = hinted
        return found
    headings = (one.heading.casefold(), other.heading.casefold())
    if len(weights) > 1 or any(map(_speaks_of_objects, headings)) or holds_lists(other):
        return None
    if headings in _LETTERS and not (one.numeric and len(one.words | other.words) < 3):
        return found
    if headers.NEIGHBOURS.search(other.heading) and not weights:
        return found
    if one.numeric != other.numeric or (one.numeric and (weights or table.header is not None)):
        return None
    if one.words.isdisjoint(other.words):
        if table.header is None and not weights:
            doubt = "File: each row may be an edge, or an agent and an object that she wants."
            raise which_layout(
                doubt, Layout.NETWORK, Layout.CHOICES if one.distinct else Layout.LONG
            )
        return None
    if weights and (headers.RANKS.search(weights[0].heading) or ranked_within(one, weights[0])):
        doubt = "File: each row may be an edge, or one agent's rank for another's object."
        raise which_layout(doubt, Layout.NETWORK, Layout.LONG)
    if not table.vouched and one.words == other.words and one.distinct and other.distinct:
        doubt = "File: each row may be an edge, or each column an agent's list."
        raise which_layout(doubt, Layout.NETWORK, Layout.COLUMNS, Layout.CHOICES)
    if not table.vouched and table.header:
        raise header_doubt(table.header, one.heading)
    return found


def _speaks_of_objects(heading: str) -> bool:
    hints = (headers.CHOICE_WORD.search, headers.BEST.search, headers.RANKS.search)
    kinds = (headers.RANKING.match, headers.HOLDS.match, headers.OBJECT.match)
    return not headers.NEIGHBOURS.search(heading) and any(t(heading) for t in (*hints, *kinds))


def is_matrix(names: Column | None, columns: Sequence[Column]) -> bool:
    """Whether the rows and the columns name the same people."""
    if names is None:
        return len(columns) == len(columns[0].cells) > 1 and not any(c.heading for c in columns)
    headings = [column.heading.casefold() for column in columns]
    return len(columns) > 1 and sorted(headings) == sorted(map(str.casefold, names.cells))


def matrix(columns: Sequence[Column], options: Options) -> Proposal | None:
    names, rest = (columns[0], columns[1:]) if columns[1:] else (None, columns)
    if names and not is_matrix(names, rest):
        people = set(map(str.casefold, names.cells))
        rest = [column for column in rest if column.heading.casefold() in people]
    if not rest or not is_matrix(names, rest):
        names, rest = None, columns
        if not is_matrix(names, rest):
            return None
    found = Proposal(Layout.NETWORK, [], names=names, neighbours=list(rest))
    said = frozenset().union(*(column.words for column in rest[:50]))
    if options.layout == Layout.NETWORK:
        return found if said <= TICKS | CROSSES or (names and rest[0].numeric) else None
    if said <= TICKS | CROSSES:
        block = np.array([[cell.casefold() in TICKS for cell in c.cells] for c in rest[:200]]).T
    elif names and all(column.numeric or not column.sample for column in rest):
        block = np.nan_to_num(Numbers().block(rest[:200]))
    else:
        return None
    if names:
        row = {name.casefold(): at for at, name in enumerate(names.cells)}
        block = block[[row[column.heading.casefold()] for column in rest[:200]]]
    block = block[:200]
    even = (block == block.T).all() or not np.tril(block).any() or not np.triu(block).any()
    if block.dtype == bool and even:
        return found
    if block.dtype == bool or (even and not block.diagonal().any()):
        doubt = "Grid: its rows and columns name the same people. It may say who knows whom, or"
        raise which_layout(
            f"{doubt} what each makes of the others' objects.", Layout.NETWORK, Layout.GRID
        )
    return None
