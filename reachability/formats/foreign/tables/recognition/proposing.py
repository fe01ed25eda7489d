"""Gathers what the layouts propose, and settles which way the chosen columns run."""

from collections.abc import Sequence

from reachability.formats.foreign.tables.parsing import headers, lists
from reachability.formats.foreign.tables.parsing.column import Column
from reachability.formats.foreign.tables.parsing.table import Table
from reachability.formats.foreign.tables.recognition import (
    grid_layouts,
    name_columns,
    object_columns,
    word_layouts,
)
from reachability.formats.foreign.tables.recognition.proposal import Evidence, Proposal
from reachability.formats.options import (
    Ambiguous,
    Layout,
    Options,
    which_layout,
)

_SAME_COLUMNS = {Layout.ROWS: Layout.GRID, Layout.COLUMNS: Layout.CHOICES}


def proposals(
    table: Table, columns: Sequence[Column], names: Column | None, options: Options
) -> list[Proposal]:
    """Every reading of the columns that have no role yet."""
    layout = Layout(options.layout) if options.layout else None
    # Without headings or names, a first column of 1, 2, 3 among numbers may be anything.
    bare = table.header is None and names is None and any(c.numeric for c in columns[-1:])
    spare = [column for column in columns if bare or not name_columns.is_bookkeeping(column)]
    headings = {column.heading.casefold() for column in spare}
    spare = [c for c in spare if not (object_columns.is_holding(c) and c.share_in(headings) > 0.5)]
    found = word_layouts.numbered_choices(spare)
    taken = {column for proposal in found for column in proposal.preferences}
    if not found or len(spare) < 100:
        found += word_layouts.rankings([c for c in spare if c not in taken][:100])
        taken |= {column for proposal in found for column in proposal.preferences}
    rest = [column for column in spare if column not in taken]
    series = [p.preferences for p in found if p.layout is Layout.CHOICES]
    words = [
        c for c in rest if not object_columns.is_holding(c) and not headers.PROSE.match(c.heading)
    ]
    words = [c for c in words if not any(object_columns.continues(c, group) for group in series)]
    pool = {word for proposal in found for c in proposal.preferences[:50] for word in c.words}
    # What draws on the objects of a proposal extends it, and is no question of its own.
    extra = word_layouts.unnumbered_choices(
        words, names is not None and not _labels_the_rows(names)
    )
    found += [p for p in extra if _is_series(p) or p.preferences[0].share_in(pool) < 0.5]
    if layout not in (Layout.CHOICES, Layout.COLUMNS, Layout.RANKING):
        sure = any(proposal.evidence is Evidence.STRONG for proposal in found)
        found += grid_layouts.grids(rest, options.ignore is None and not sure)
    if layout:
        wanted = _SAME_COLUMNS.get(layout, layout)
        found = [proposal for proposal in found if proposal.layout is wanted]
    filled = [column for column in spare if column.sample]
    whole = layout is Layout.COLUMNS or (layout and not found)
    if whole and spare:
        return [Proposal(layout or Layout.CHOICES, spare)]
    if not found and len(filled) == 1 and _may_be_a_choice(filled[0]):
        lone = Layout.RANKING if lists.reader_for(lists.sample_of(filled[0])) else None
        return [Proposal(lone or Layout.CHOICES, filled, Evidence.FAINT)]
    return found


def settle_direction(
    found: Proposal, table: Table, spare: Sequence[Column], options: Options
) -> None:
    """The same columns may hold a list in each row, or one in each column."""
    columns = found.preferences
    if found.layout is Layout.GRID:
        found.layout = grid_layouts.direction(found, table.columns[0], options)
        return
    if found.layout is not Layout.CHOICES or len(columns) < 2 or found.holds:
        return
    if any(headers.CHOICE_WORD.search(column.heading) for column in columns[:30]):
        return
    names = found.names
    if table.header is None:
        if options.names is None and not names and _owners_first(columns):
            doubt = "Column 1: it has each name once, and may be the agents or a first choice."
            ways = {columns[0].label: "it names the agents", "": "it is the first choice"}
            raise Ambiguous(doubt, "names", ways)
        return
    if names and _labels_the_rows(names) and options.names is None:
        found.layout = Layout.COLUMNS
    elif not names:
        found.layout = word_layouts.direction(columns)
    elif not headers.NAME.match(names.heading) and options.names is None:
        across, down = word_layouts.flaws([names, *columns])
        if down < across:
            doubt = "Header: each agent's choices may run along a row or down a column."
            raise which_layout(doubt, Layout.CHOICES, Layout.COLUMNS)
    if found.layout is Layout.COLUMNS and not options.columns:
        agents = [c for c in spare if not name_columns.is_bookkeeping(c) and not c.numeric]
        pool = frozenset().union(*(column.words for column in columns))
        agents = [column for column in agents if not _is_remark(column, pool)]
        found.preferences = sorted(columns + agents, key=lambda column: column.at)


def _is_remark(column: Column, pool: frozenset[str]) -> bool:
    """It names no object that others list, and is headed as prose or repeats itself."""
    unlike_a_list = headers.PROSE.match(column.heading) or not column.distinct
    return bool(unlike_a_list) and not column.share_in(pool)


def _may_be_a_choice(column: Column) -> bool:
    """One word from each is so little evidence that a heading, if there is one, must agree."""
    hints = (headers.CHOICE_WORD.search, headers.RANKS.search, headers.OBJECT.match)
    said = column.heading in ("", "List") or any(hint(column.heading) for hint in hints)
    return said and not column.numeric


def _is_series(proposal: Proposal) -> bool:
    return all(headers.position(column.heading) is not None for column in proposal.preferences)


def _owners_first(columns: Sequence[Column]) -> bool:
    first = columns[0]
    return first.distinct and all(column.words <= first.words for column in columns[1:])


def _labels_the_rows(column: Column) -> bool:
    return sum(map(headers.is_choice, column.sample)) >= len(column.sample) / 2
