"""A line of numbers for each agent, as papers and programming exercises give them."""

import re
from sys import intern

from reachability.formats.foreign.tables.parsing.cells import Row, gather, lines_of
from reachability.formats.foreign.thresholds import WIDEST_EDGE
from reachability.formats.options import Layout, Options, Report, which_layout
from reachability.model.errors import MarketError

_NUMBERS = re.compile(r"[0-9 \t]*\n?")


def read(text: str, options: Options, report: Report) -> list[Row] | None:
    """A table with headings, or None if the text is no such matrix."""
    rows = []
    for n, line in enumerate(lines_of(text), 1):
        if not line.lstrip().startswith("#"):
            if not _NUMBERS.fullmatch(line):
                return None
            rows += [(n, words)] if (words := list(map(intern, line.split()))) else []
    if len(rows) < 2 or options.layout == Layout.WANTS:
        return None
    if counted := _starts_with_count(rows):
        rows = rows[1:]
    elif len(rows) < WIDEST_EDGE or any(len(words) != len(rows) for _, words in rows):
        return None
    said = set[str]().union(*(words for _, words in rows))
    if said <= {"0", "1"} and len(rows) > 2:
        return gather(rows)
    return None if options.layout == Layout.NETWORK else _headed(rows, said, counted, options)


def _starts_with_count(rows: list[Row]) -> bool:
    (n, first), agents, widths = rows[0], len(rows) - 1, {len(words) for _, words in rows[1:]}
    lone = len(first) == 1 and not _begin_differently(rows)
    if first in ([str(agents)], [str(agents)] * 2) and (lone or widths == {agents}):
        return True
    if lone and len(widths) == 1 and min(widths) > WIDEST_EDGE:
        raise MarketError(f"Line {n}: it promises {first[0]} agents, but {agents} follow.")
    return False


def _begin_differently(rows: list[Row]) -> bool:
    """Only then can each line begin with its owner, as a want list does."""
    return len({words[0] for _, words in rows}) == len(rows)


def _without_names(lines: list[list[str]], names: list[str]) -> list[list[str]]:
    named = [words[0] for words in lines] == names and {*map(len, lines)} == {len(names) + 1}
    return [words[1:] for words in lines] if named else lines


def _headed(rows: list[Row], said: set[str], counted: bool, options: Options) -> list[Row] | None:
    names = [str(number + ("0" not in said)) for number in range(len(rows))]
    lines = _without_names([words for _, words in rows], names)
    lists = said <= set(names) and all(len(set(words)) == len(words) for words in lines)
    if not counted and not lists and len(rows) == WIDEST_EDGE:
        return None
    if not counted and lists and not options.layout and not options.grid:
        raise which_layout(Layout.CHOICES, Layout.GRID, *[Layout.WANTS] * _begin_differently(rows))
    headings = [f"[{name}]" for name in names]
    if lists and options.layout != Layout.GRID and not options.grid:
        headings = [f"Choice {at + 1}" for at in range(max(map(len, lines)))]
    body = (
        (n, [name, name, *words]) for (n, _), name, words in zip(rows, names, lines, strict=True)
    )
    return gather([(0, ["Agent", "Holds", *headings]), *body])
