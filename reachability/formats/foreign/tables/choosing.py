"""Lists the possible readings of a table, scores them, and reads a clear winner or else asks."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from reachability.formats.foreign.networks.network import Network
from reachability.formats.foreign.profile import Profile
from reachability.formats.foreign.tables import leftovers, objects, people, plausibility, roles
from reachability.formats.foreign.tables.layouts import choices, grids, long, networks, rankings
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.column import shared
from reachability.formats.foreign.tables.parsing.table import Table
from reachability.formats.foreign.tables.reading import Clue, Reading
from reachability.formats.foreign.thresholds import HALF
from reachability.formats.options import (
    LAYOUT_MEANINGS,
    LAYOUT_TITLES,
    RETYPE,
    SETTLE,
    Ambiguous,
    Layout,
    Options,
    Report,
    some,
    which_layout,
)
from reachability.model.errors import MarketError

Proposer = Callable[[Reading], Iterable[Reading]]
Reader = Callable[[Reading, Report], Profile | Network]

LAYOUTS: dict[Layout, tuple[Proposer, Reader]] = {
    Layout.NETWORK: (networks.propose, networks.read),
    Layout.LONG: (long.propose, long.read),
    Layout.RANKING: (rankings.propose, rankings.read),
    Layout.CHOICES: (choices.propose, choices.read),
    Layout.COLUMNS: (choices.propose, choices.read_columns),
    Layout.GRID: (grids.propose, grids.read),
    Layout.ROWS: (grids.propose, grids.read_rows),
}
_HABITS = Clue.NUMBERS_ABOVE, Clue.UNUSUAL
_NEEDS = {
    Layout.NETWORK: "File: a network needs two agents in each row, or a square matrix.",
    Layout.LONG: "Layout: this table has no two columns that pair agents with objects.",
}


def read(table: Table, options: Options, report: Report) -> Profile | Network:
    if table.doubt:
        raise table.doubt
    report.progress("Finding the layout", 0)
    reading = _winner(_readings(table, options, report), report)
    try:
        if not reading.doubt:
            report.layout = reading.layout
            content = LAYOUTS[reading.layout][1](reading, report)
    finally:
        report.roles = reading.roles
    if reading.doubt:
        raise reading.doubt
    unused = [column for column in table.columns if column.label not in report.roles]
    if private := [column.label for column in unused if column.private]:
        report.notes.append(f"Times and e-mail addresses were not kept: {some(private)}.")
    if others := [column.label for column in unused if not column.private]:
        report.notes.append(f"Columns left out: {some(others)}.")
    return _finished(content, reading, report) if isinstance(content, Profile) else content


def _readings(table: Table, options: Options, report: Report) -> list[Reading]:
    """What the layouts propose within the options. One column named may be a whole question."""
    wanted = options.columns or ()
    if len(wanted) == 1 and wanted[0] not in (column.label for column in table.columns):
        every = _proposals(roles.starting_point(table, replace(options, columns=None), []))
        if named := [r for r in every if r.preferences and r.title.lower() == wanted[0].lower()]:
            return named
    start = roles.starting_point(table, options, [table.find(c, "Columns") for c in wanted])
    report.roles = start.roles
    return _proposals(start) or [_as_told(start)]


def _as_told(start: Reading) -> Reading:
    """If no layout proposes anything, one that the user gave takes all columns that are left."""
    options = start.options
    if options.layout in _NEEDS:
        raise MarketError(_NEEDS[Layout(options.layout)])
    rest = [c for c in start.candidates if not (c.is_holding and c.numeric)]
    rest = [column for column in rest if column.at > 0 or not column.says_places]
    if options.layout and (columns := start.preferences or rest or start.neighbours):
        start.neighbours = [column for column in start.neighbours if column not in columns]
        return start.read_as(Layout(options.layout), columns, {})
    cause = "no column holds rankings, numbers for objects, or objects that recur across rows."
    if shared(column.words for column in start.spare) > HALF:
        raise MarketError(
            "Table: its rows repeat the same few words, as answers on a scale do, so they are no"
            " lists of objects. Write a scale as numbers."
        )
    raise MarketError(f"Table: {cause} {RETYPE} If it is a table: {SETTLE}")


def _proposals(start: Reading) -> list[Reading]:
    if start.options.layout == Layout.COLUMNS:
        return []
    if forced := start.options.layout and Layout(start.options.layout):
        return [replace(reading, layout=forced) for reading in LAYOUTS[forced][0](start)]
    proposers = dict.fromkeys(propose for propose, _ in LAYOUTS.values())
    return [reading for propose in proposers for reading in propose(start)]


def _winner(readings: list[Reading], report: Report) -> Reading:
    for reading in (reading for reading in readings if reading.preferences):
        first = reading.preferences[0]
        chosen = reading.is_plain and first.headed(headers.CHOICE_WORD)
        if (
            not chosen
            and reading.layout is not Layout.LONG
            and roles.about_people([first], reading.names)
        ):
            reading.clues = {**reading.clues, Clue.SOCIAL: True}
    best, *rest = sorted(readings, key=lambda reading: -reading.score)
    if rivals := [reading for reading in rest if reading.score == best.score]:
        raise _question([best, *rivals])
    # A mere habit decides without a question, but not without a word.
    if rest and rest[0].score == best.score - 1 and any(map(rest[0].clues.get, _HABITS)):
        report.cautions.append(
            f"It was assumed that {LAYOUT_MEANINGS[best.layout]}. If instead"
            f" {LAYOUT_MEANINGS[rest[0].layout]}, choose the layout"
            f" “{LAYOUT_TITLES[rest[0].layout]}” ({rest[0].layout})."
        )
    return best


def _question(tied: list[Reading]) -> Ambiguous:
    """About the first option in which the readings differ."""
    if all(reading.layout is Layout.LONG for reading in tied):
        doubt = (
            "Header: each row pairs an agent with an object, but either column may be the agents."
        )
        labels = [reading.names.label for reading in tied if reading.names]
        return Ambiguous(doubt, "names", {label: f"{label} names the agents" for label in labels})
    titles = {r.preferences[0].at: r.title for r in tied if r.preferences}
    if len(titles) > 1:
        doubt = "Header: several questions could hold the preferences."
        return Ambiguous(doubt, "columns", {title: title for _, title in sorted(titles.items())})
    return which_layout(*(reading.layout for reading in tied))


def _finished(profile: Profile, reading: Reading, report: Report) -> Profile:
    """With tidy lists that have passed the checks, and with what the table says of the rest."""
    options, things = reading.options, objects.settle(profile, reading, report)
    if reading.holds is None:
        plausibility.check_names(profile, things, report)
    named = reading.names is not None or reading.layout in (Layout.COLUMNS, Layout.ROWS)
    if not profile.endowed and named and options.holds is None:
        if objects.give_by_name(profile.people, things, report):
            if not reading.is_told and not profile.objects:
                plausibility.check_namesakes(profile, reading)
        else:
            objects.give_by_number(profile.people, things, report)
    if not profile.endowed and not profile.objects:
        plausibility.check_lists(profile, reading, report)
        profile = profile if named else people.counted(profile, reading, report)
        if len(profile.people) == 1:
            report.cautions.append(f"Only one agent was found. {RETYPE}")
    if not profile.endowed and reading.table.header == 0 and options.holds is None:
        plausibility.check_endowment(profile.people, set(things), reading, report)
    if reading.neighbours:
        profile.network = networks.read(reading, report)
    report.cautions += leftovers.warnings(profile, things, reading)
    return profile
