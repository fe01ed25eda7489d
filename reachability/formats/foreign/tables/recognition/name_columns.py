"""The columns that name people: the agents, and their neighbours."""

import re
from collections.abc import Sequence

from reachability.formats.foreign.tables.parsing import headers, lists
from reachability.formats.foreign.tables.parsing.column import Column, is_placeholder
from reachability.formats.foreign.tables.recognition.word_layouts import holds_lists, says_choice
from reachability.formats.ranking import RankingReader, flat

_BETWEEN_NAMES = re.compile(r" (?:and|&|\+) |[|/]")


def is_bookkeeping(column: Column) -> bool:
    heading = column.heading
    if any(kind.match(heading) for kind in (headers.NAME, headers.SURNAME, headers.IDENTIFIER)):
        return True
    if headers.POSITION.match(heading) and (column.at == 0 or heading.casefold() == "rank"):
        return column.numeric
    return column.at == 0 and bool(headers.INDEX.match(heading)) and column.counts_rows


def headed_names(columns: Sequence[Column]) -> Column | None:
    """The column whose heading says that it names the agents. A running number does not count."""
    filled = [column for column in columns if any(column.cells)]
    named = [column for column in filled if headers.NAME.match(column.heading)]
    if named:
        return next((c for c in named if sum(map(bool, c.cells)) > len(c.cells) / 2), named[0])
    for column in filled:
        coded = any(char.isdigit() for cell in column.sample[:5] for char in cell)
        serial = headers.SERIAL.match(column.heading) and coded
        if headers.IDENTIFIER.match(column.heading) and not serial:
            return column
    return None


def likely_names(columns: Sequence[Column]) -> Column | None:
    """Under any other heading, names are short, distinct, and no one's choice."""
    data = [column for column in columns if column.sample and not is_bookkeeping(column)]
    for column in sorted(data[:30], key=lambda c: c.numeric) if len(data) > 1 else ():
        heading, cells = column.heading, column.sample
        hints = (headers.CHOICE_WORD, headers.BEST, headers.NEIGHBOURS, headers.PROSE)
        kinds = (headers.RANKING, headers.BACKGROUND)
        if any(hint.search(heading) for hint in hints) or any(k.match(heading) for k in kinds):
            continue
        others = [c for c in data if c is not column and not headers.NEIGHBOURS.search(c.heading)]
        first = column is data[0]
        if column.numeric:
            if first and column.distinct and _identifies(column, others):
                return column
            continue
        if len(column.words) < len(column.cells) * (0.5 if first else 0.8) or holds_lists(column):
            continue
        if not first and sum(len(cell.split()) for cell in cells) > 4 * len(cells):
            continue
        overlap = column.share_in({word for other in others[:200] for word in other.words})
        if not overlap or (first and overlap < 0.3):
            return column
    # Or the objects go by their owners' names, which other columns have to show.
    for column in data[:1]:
        plain = not says_choice(column) and not column.numeric and not holds_lists(column)
        plain &= not headers.RANKING.match(column.heading) and column.distinct
        if plain and any(map(_plainly_preferences, data[1:30])):
            return column
    return None


def _identifies(column: Column, others: Sequence[Column]) -> bool:
    """Numbers name the rows if they are like no others in the table."""
    if not all(cell.isdigit() for cell in column.sample):
        return False
    if not any(other.numeric for other in others[:30]):
        return True
    if any(headers.is_choice(other.heading) for other in others[:30]):
        return bool(column.heading)
    apart = not column.share_in({word for other in others[:30] for word in other.words})
    return (not column.heading and (apart or bool(others[0].heading))) or (
        apart and min(map(len, column.sample)) > 4
    )


def _plainly_preferences(column: Column) -> bool:
    said = headers.is_choice(column.heading) or headers.RANKING.match(column.heading)
    figures = column.numeric and not headers.BACKGROUND.match(column.heading)
    return bool(said) or figures or holds_lists(column)


class PeopleReader:
    """Reads a cell that lists neighbours, in the spelling of the column of names."""

    def __init__(self, names: Sequence[str]) -> None:
        self.names = set(names) - {""}
        self.spelling = {name.casefold(): name for name in names if name}
        self.reader = RankingReader(self.names, ";,")

    def __call__(self, cell: str) -> list[str]:
        if cell.startswith("[") and cell not in self.names:
            cell = cell.strip("[]").replace("'", '"')
        found = flat(self.reader.listing(cell))
        parts = ([name] if name in self.names else _BETWEEN_NAMES.split(name) for name in found)
        names = (name.strip() for names in parts for name in names)
        spelt = (n if n in self.names else self.spelling.get(n.casefold(), n) for n in names)
        return [n for n in spelt if n in self.names or (n and not is_placeholder(n))]


def about_people(columns: Sequence[Column], names: Column | None) -> list[Column]:
    """The columns whose cells name the agents."""
    if names is None:
        return []
    people, found = PeopleReader(names.cells), []
    for column in columns:
        hinted = headers.NEIGHBOURS.search(column.heading)
        if names.numeric and not hinted:
            continue
        cells = lists.sample_of(column)[: 30 if len(columns) < 100 else 3]
        said = [name for cell in cells for name in people(cell)]
        agents = sum(name in people.names for name in said)
        mirrors = column.cells == names.cells
        if said and not mirrors and agents >= len(said) * (0.5 if hinted else 0.8):
            found.append(column)
    return found
