"""Other columns that name the objects: what each agent holds, and further choices."""

from collections.abc import Sequence

from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.column import Column, rows_of
from reachability.formats.foreign.tables.recognition.proposal import Proposal
from reachability.formats.foreign.tables.recognition.word_layouts import says_choice
from reachability.formats.options import Ambiguous, Layout, Options, Report
from reachability.model.errors import quote

_UNLIKELY_BY_CHANCE = 6
"""With this many rows, a column of choices seldom holds each object just once."""


def is_holding(column: Column) -> bool:
    heading = column.heading
    return bool(headers.HOLDING.search(heading)) and not headers.CHOICE_WORD.search(heading)


def find_holds(
    chosen: Proposal,
    spare: Sequence[Column],
    listed: Sequence[Sequence[str]],
    pool: set[str],
    given: bool,
) -> Column | None:
    """The column that holds each object once. `listed` has the first rows' choices, folded."""
    hinted = [c for c in spare if is_holding(c) and c.sample and _overlap(c, pool) >= 0.5]
    hinted = [c for c in hinted if not c.numeric or len(c.words) > len(c.sample) / 2]
    members = chosen.preferences if chosen.layout is Layout.CHOICES else []
    unheaded = [c for c in members[:1] + members[1:][-1:] if not says_choice(c) and members[2:]]
    unheaded, sure, unsure = [] if given else unheaded, [], []
    for column in [] if hinted else [*spare, *unheaded]:
        if says_choice(column) or column.counts_rows or not _each_once(column, pool):
            continue
        pairs = zip(map(str.casefold, column.cells), listed, strict=False)
        times = [names.count(own) - (column in members) for own, names in pairs]
        firsts = [[c.casefold()] == [*n[:1]] for c, n in zip(column.cells, listed, strict=False)]
        if column in spare and firsts and all(firsts):
            continue
        if (
            not members
            or headers.OBJECT.match(column.heading)
            or sum(count > 0 for count in times) > len(times) / 3
        ):
            sure.append(column)
        elif column in spare or (
            len(column.cells) >= _UNLIKELY_BY_CHANCE and not all(c.distinct for c in members)
        ):
            unsure.append(column)
    found = hinted or sure
    if len(found) > 1:
        found = [column for column in found if column.distinct] or found
    if len(found) > 1 or (unsure and not found):
        ways = {column.label: f"{column.label} is what they hold" for column in found or unsure}
        label = quote((found or unsure)[0].label)
        doubt = f"Column {label}: it has each object once, so it may be what the agents hold."
        raise Ambiguous(doubt, "holds", {**ways, "": "the file does not say what they hold"})
    return found[0] if found else None


def _overlap(column: Column, pool: set[str]) -> float:
    return len(column.words & pool) / max(1, min(len(column.words), len(pool)))


def _each_once(column: Column, pool: set[str]) -> bool:
    held = {cell.casefold() for cell in column.cells if cell}
    return len(held) == len(column.cells) > 1 and len(held & pool) >= 0.8 * len(pool) > 0


def _ask_about(column: Column, options: Options) -> None:
    if options.ignore is None:
        doubt = f"Column {quote(column.label)}: it may be one more choice."
        raise Ambiguous(doubt, "ignore", {column.label: "leave it out", "": "it is a choice"})


def _unanimous(column: Column, series: Sequence[Column]) -> bool:
    """Beside the choices stands a word that recurs: an object that all put there, or a class."""
    beside = column.at in (series[0].at - 1, series[-1].at + 1)
    alike = headers.stem(column.heading) == headers.stem(series[0].heading)
    return beside and alike and not column.numeric and not column.distinct


def continues(column: Column, series: Sequence[Column]) -> bool:
    """Whether a heading is worded as the series is, as "Top choice" is beside "2nd choice"."""
    stem, words = headers.stem(series[0].heading), headers.stem(column.heading).split()
    rest = [w for w in words if not headers.BEST.match(w) and not headers.WORST.match(w)]
    return bool(stem) and " ".join(rest) == stem and headers.position(column.heading) is None


def _related(column: Column, pool: set[str]) -> bool:
    return bool(headers.CHOICE_WORD.search(column.heading)) and column.share_in(pool) > 0


def further_choices(
    chosen: Proposal, spare: Sequence[Column], pool: set[str], options: Options, report: Report
) -> None:
    """Add columns such as "Top choice" and "Last choice", which their numbering leaves out."""
    series = list(chosen.preferences)
    rows = [set(row) for row in rows_of(series, 200)]
    before, after, last = list[Column](), list[Column](), list[Column]()
    for column in spare:
        heading, among = column.heading, column.share_in(pool) >= 0.5
        fresh = sum(cell in row for cell, row in zip(column.cells, rows, strict=False) if cell)
        if not heading and column.at > series[0].at and (among or series[0].heading):
            after.append(column)
        elif _unanimous(column, series):
            _ask_about(column, options)
            (before if column.at < series[0].at else after).append(column)
        elif (
            not column.sample
            or (column.numeric and not says_choice(column))
            or (not among and not (continues(column, series) or _related(column, pool)))
        ):
            continue
        elif fresh > len(column.sample[:200]) / 3 or headers.REFUSAL.search(heading):
            report.cautions.append(f"Column {quote(column.label)} names objects, but was left out.")
        elif headers.WORST.search(heading):
            last.append(column)
        elif headers.BEST.search(heading):
            before.append(column)
        else:
            if not headers.CHOICE_WORD.search(heading):
                _ask_about(column, options)
            (before if column.at < series[0].at else after).append(column)
    chosen.preferences = before + series + after + last
