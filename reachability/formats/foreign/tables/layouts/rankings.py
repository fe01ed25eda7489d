"""Tables with each agent's whole list in one cell."""

from collections.abc import Iterator

from reachability.formats.foreign.notation import lists
from reachability.formats.foreign.notation.entries import is_placeholder
from reachability.formats.foreign.profile import Profile
from reachability.formats.foreign.tables import people, ranks_or_scores, roles
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.column import Column
from reachability.formats.foreign.tables.reading import Clue, Reading
from reachability.formats.options import LIST_HEADING, Layout, Report
from reachability.model.errors import MarketError, quote


def propose(start: Reading) -> Iterator[Reading]:
    if given := start.preferences:
        if given[0].has_rankings or (len(given) == 1 and not given[0].numeric):
            yield start.read_as(Layout.RANKING, given, {Clue.OBJECTS: True, Clue.ORDER: True})
        return
    for column in (column for column in start.candidates if column.has_rankings):
        if headed := column.headed(headers.RANKING):
            ordered = column.heading == "prefers" or any(names[1:] for names in column.listed)
        else:
            said = column.headed(headers.RANKS, headers.CHOICE_WORD) or column.has_arrows
            ordered = said or lists.disagree(column.listed) or bool(lists.scored(column.sample[0]))
        clues = {Clue.OBJECTS: headed or ordered, Clue.ORDER: ordered}
        yield start.read_as(Layout.RANKING, [column], clues)


def read(reading: Reading, report: Report) -> Profile:
    column = reading.preferences[0]
    roles.explain_the_rest(reading, column.listed, report)
    # Unquoted separators in a ranking spill into further cells, under no heading.
    after = [other for other in reading.candidates if other.at > reading.preferences[-1].at]
    if column.heading and not any(other.heading for other in after):
        reading.preferences += after
    sure = reading.is_plain or reading.is_told or column.headed(headers.RANKING)
    if column.heading not in ("", LIST_HEADING) and not sure:
        report.cautions.append(
            f"Column {quote(column.label)} was read as rankings, though nothing shows that its"
            " lists run best first. If they do not, choose other columns of preferences (columns)."
        )
    profile = people.of_rows(reading)
    known = set(reading.holds.cells) - {""} if reading.holds else set()
    if column.sample and all(cell not in known and lists.scored(cell) for cell in column.few_cells):
        _read_scores(profile, reading, report)
    else:
        _read_lists(profile, reading, _reader(column, known, bool(reading.options.layout)), report)
    people.sort_out(profile, reading, report)
    return profile


def _reader(column: Column, known: set[str], forced: bool) -> lists.Reader:
    cells = column.few_cells
    reader = lists.reader_for(cells, known)
    if reader is lists.by_spaces and not forced and (pair := lists.inseparable(cells)):
        raise MarketError(
            f"Column {quote(column.label)}: {quote(pair)} may be one object or two. Put > or"
            ' commas between objects, or give layout="ranking" (--layout) if each is one word.'
        )
    spaced = forced and len({len(cell.split()) for cell in cells}) == 1
    spaced &= not any(isinstance(cell, lists.Lines) for cell in cells)
    return reader or (lists.by_spaces if spaced else lists.by_lines)


def _read_lists(profile: Profile, reading: Reading, reader: lists.Reader, report: Report) -> None:
    column = reading.preferences[0]
    backward = column.headed(headers.WORST_FIRST) and not column.has_arrows
    if backward:
        report.notes.append("The lists run from worst to best, as their heading says.")
    for row, person in enumerate(profile.people):
        report.progress("Reading the preferences", row / len(profile.people))
        try:
            for cell in filter(None, (part.cells[row] for part in reading.preferences)):
                person.listing += [cell] if is_placeholder(cell) else reader(cell)
        except ValueError as cause:
            profile.problems.add(person.place, str(cause))
        if backward:
            person.listing.reverse()


def _read_scores(profile: Profile, reading: Reading, report: Report) -> None:
    column, triples = reading.preferences[0], []
    for row, cell in enumerate(column.cells):
        given = lists.scored(cell) if cell and not is_placeholder(cell) else {}
        if given is None:
            profile.problems.add(profile.people[row].place, f"{quote(cell)} is not like “a: 3”.")
        triples += [(row, name, number) for name, number in (given or {}).items()]
    block = ranks_or_scores.tabulate(profile, triples, report)
    figures = ranks_or_scores.Figures(block, column.heading, set())
    ranks_or_scores.fill(profile, figures, reading.options.grid, report)
