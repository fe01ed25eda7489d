"""Proposals for tables of numbers: which columns belong together, and which way they run."""

import re
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.column import Column, repeats, rows_of
from reachability.formats.foreign.tables.parsing.numbers import (
    Block,
    Numbers,
    are_budgets,
    are_rankings,
)
from reachability.formats.foreign.tables.recognition.proposal import Evidence, Proposal
from reachability.formats.options import Ambiguous, Layout, Options, which_layout
from reachability.model.errors import quote

_CODE = re.compile(r"((?:G\d+)?Q\d+)[_.]\w+", re.I)
_SAMPLED_CELLS = 100_000
_LARGEST_SCALE = 10


def _sample(columns: Sequence[Column]) -> Block:
    return Numbers().block(columns, max(20, _SAMPLED_CELLS // len(columns)))


def question_of(columns: Sequence[Column]) -> str | None:
    """The question that all these headings start with."""
    questions = {_question(column) for column in columns}
    return questions.pop() if len(questions) == 1 else None


def _question(column: Column) -> str | None:
    code = _CODE.fullmatch(column.heading)
    return code[1] if code else headers.split_question(column.heading)[0]


def objects_of(columns: Sequence[Column]) -> list[str]:
    """The headings without their question. If there are none, the columns' numbers."""
    if not any(column.heading for column in columns):
        return [str(number) for number in range(1, len(columns) + 1)]
    bracketed = all(column.heading.endswith("]") for column in columns)
    if bracketed or (question_of(columns) is not None and len(columns) > 1):
        return [headers.split_question(column.heading)[1] for column in columns]
    return [column.heading for column in columns]


def grids(columns: Sequence[Column], may_ask: bool) -> list[Proposal]:
    groups: dict[str | None, list[Column]] = defaultdict(list)
    for column in columns:
        # An object that nobody rated is an object still.
        if column.numeric or (not column.sample and column.heading):
            groups[_question(column)].append(column)
    # "Catan: Seafarers" among plain headings is an object, and no question.
    for question in [q for q, group in groups.items() if q is not None and len(group) == 1]:
        if not groups[question][0].heading.endswith("]"):
            groups[None] += groups.pop(question)
    plain = sorted(groups.pop(None, []), key=lambda column: column.at)
    asked = {q: group for q, group in groups.items() if q is not None and len(group) > 1}
    unmarked = [group for group in asked.values() if not _is_marked(group)]
    others = any(not headers.BACKGROUND.match(column.heading) for column in plain)
    if unmarked and (others or len(unmarked) > 1):
        both = sorted(plain + [c for group in unmarked for c in group], key=lambda c: c.at)
        if not any(are_rankings(_sample(group)) for group in unmarked):
            asked, plain = {q: g for q, g in asked.items() if g not in unmarked}, both
    found = [_grid(group, question) for question, group in asked.items()]
    if sum(column.numeric for column in plain) > 1:
        sure = any(proposal.evidence is Evidence.STRONG for proposal in found)
        kept = _without_strays(plain, may_ask and not sure)
        found += [_grid(kept, "")] if sum(column.numeric for column in kept) > 1 else []
    return [p for p in found if len(p.preferences) > 1 and any(c.sample for c in p.preferences)]


def _is_marked(group: Sequence[Column]) -> bool:
    """Whether the words that the headings share are plainly a question."""
    heading = group[0].heading
    said = headers.RANKS.search(heading) or headers.SCORES.search(heading)
    return bool(said or heading.endswith("]") or "?" in heading or _CODE.fullmatch(heading))


def _grid(columns: list[Column], question: str) -> Proposal:
    said = headers.RANKS.search(question) or headers.SCORES.search(question)
    strong = said or are_rankings(block := _sample(columns)) or are_budgets(block)
    return Proposal(Layout.GRID, columns, Evidence(1 + bool(strong)), question)


def _without_strays(columns: list[Column], may_ask: bool) -> list[Column]:
    """Leave out an age, a total or an identifier that stands among the objects."""
    block = _sample(columns)
    if are_rankings(block) or are_budgets(block):
        sums = np.nansum(block, axis=1)
        if not np.allclose(2 * block[:, -1], sums):
            return columns
    keep = [at for at, c in enumerate(columns) if not headers.BACKGROUND.match(c.heading)]
    if len(keep) < 2 or are_rankings(block[:, keep]):
        return [columns[at] for at in keep]
    tops = np.where(np.isfinite(block), block, -np.inf).max(axis=0)
    floors = np.where(np.isfinite(block), block, np.inf).min(axis=0)
    small = [at for at in keep if tops[at] <= len(keep)]
    for rest in (small, keep[1:], keep[:-1], small[1:], small[:-1]):
        most = len(rest) > 2 and len(rest) >= len(keep) / 2 and len(block) > 2
        if most and are_rankings(block[:, rest]):
            odd = sorted(set(keep) - set(rest))
            if all(floors[at] > len(keep) for at in odd):
                return [columns[at] for at in rest]
            return _asked_about(columns, keep, odd[0], may_ask)
    if len(keep) > 3 and np.allclose(block[:, keep[-1]], np.nansum(block[:, keep[:-1]], axis=1)):
        return [columns[at] for at in keep[:-1]]
    scale = [at for at in keep if tops[at] <= _LARGEST_SCALE]
    for at in keep if len(scale) > len(keep) / 2 else ():
        if _LARGEST_SCALE < floors[at] < np.inf:
            return _asked_about(columns, keep, at, may_ask)
    return [columns[at] for at in keep]


def _asked_about(columns: list[Column], keep: list[int], at: int, may_ask: bool) -> list[Column]:
    if may_ask:
        label = columns[at].label
        doubt = f"Column {quote(label)}: its numbers are unlike the others, so it may be no object."
        raise Ambiguous(doubt, "ignore", {label: "leave it out", "": "it is an object"})
    return [columns[at] for at in keep]


def direction(proposal: Proposal, first: Column, options: Options) -> Layout:
    """What the numbers stand for. `first` is the table's first column."""
    columns, names = proposal.preferences, proposal.names
    bare = all(
        headers.stem(column.heading) in ("", "q") or _CODE.fullmatch(column.heading)
        for column in columns
    ) or all(headers.split_question(c.heading)[1].isdigit() for c in columns)
    if bare and not options.grid and _could_be_objects(columns):
        doubt = "Header: the cells are numbers, so the columns may be choices or objects."
        edges = [Layout.NETWORK] if not first.heading and len(columns) <= 3 and not names else []
        raise which_layout(doubt, Layout.CHOICES, Layout.GRID, *edges)
    if proposal.question or proposal.holds or not columns[0].heading:
        return Layout.GRID
    across = _sample(columns)
    down = Numbers().block(columns[:50]).T
    along = are_rankings(across) or are_budgets(across)
    downward = len(down.T) > 2 and not along and (are_rankings(down) or are_budgets(down))
    corner = names.heading if names else ""
    if headers.OBJECT.match(corner):
        # "Room" may also name those who rank.
        if not along or are_rankings(down) or are_budgets(down):
            return Layout.ROWS
    elif all(headers.PERSON_STEM.match(headers.stem(column.heading)) for column in columns):
        if names and not headers.NAME.match(corner):
            return Layout.ROWS
        downward = downward or not names
    elif not downward:
        return Layout.GRID
    if not names and headers.POSITION.match(first.heading) and first.counts_rows:
        return Layout.COLUMNS
    if names and downward and not headers.NAME.match(corner):
        return Layout.ROWS
    if names:
        doubt = "Grid: its headings and numbers disagree on whether the agents are rows or columns."
        raise which_layout(doubt, Layout.GRID, Layout.ROWS)
    doubt = "Grid: each column may be one agent's list of numbered objects, or hold her numbers."
    raise which_layout(doubt, Layout.COLUMNS, Layout.ROWS, Layout.GRID)


def _could_be_objects(columns: Sequence[Column]) -> bool:
    rows = rows_of(columns, 50)
    whole = all(cell.isdigit() for column in columns[:50] for cell in column.sample[:20])
    return whole and sum(repeats(row) > 0 for row in rows) <= len(rows) / 2
