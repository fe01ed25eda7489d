"""Gives each column its role: the layouts propose readings, and one has to stand out."""

from collections.abc import Sequence

from reachability.formats.foreign.tables.parsing import headers, lists
from reachability.formats.foreign.tables.parsing.column import Column, is_placeholder, rows_of
from reachability.formats.foreign.tables.parsing.table import Table
from reachability.formats.foreign.tables.recognition import (
    grid_layouts,
    long_layout,
    name_columns,
    network_layouts,
    object_columns,
    proposing,
    word_layouts,
)
from reachability.formats.foreign.tables.recognition.proposal import Evidence, Proposal
from reachability.formats.options import (
    SETTLE,
    Ambiguous,
    Layout,
    Options,
    Report,
    some,
)
from reachability.model.errors import MarketError, quote


def recognise(table: Table, options: Options, report: Report) -> Proposal:
    """The reading that explains the table. Raises MarketError if none does, or several."""
    recognition = _Recognition(table, options, report)
    try:
        recognition.run()
    finally:
        report.roles = recognition.found.roles
    report.layout = recognition.found.layout
    unused = [column for column in table.columns if column.label not in report.roles]
    if private := [column.label for column in unused if column.private]:
        report.notes.append(f"Times and e-mail addresses were not kept: {some(private)}.")
    if others := [column.label for column in unused if not column.private]:
        report.notes.append(f"Columns left out: {some(others)}.")
    return recognition.found


class _Recognition:
    def __init__(self, table: Table, options: Options, report: Report) -> None:
        self.table, self.options, self.report = table, options, report
        self.layout = Layout(options.layout) if options.layout else None
        self.ignored = {table.find(label, "Ignore") for label in options.ignore or ()}
        self.found = Proposal(Layout.CHOICES, [])
        self.found.names = table.find(options.names, "Names") if options.names else None
        self.found.holds = table.find(options.holds, "Holds") if options.holds else None
        self.found.neighbours = [table.find(c, "Neighbours") for c in options.neighbours or ()]
        self.question: str | None = None
        try:
            self.found.preferences = [table.find(c, "Columns") for c in options.columns or ()]
        except MarketError:
            if len(options.columns or ()) > 1:
                raise
            self.question = "".join(map(str, options.columns or ()))

    @property
    def spare(self) -> list[Column]:
        """The columns that have no role yet, and may get one."""
        taken = self.found.roles
        free = (c for c in self.table.columns if c.label not in taken and c not in self.ignored)
        return [column for column in free if not column.private]

    def run(self) -> None:
        found, options = self.found, self.options
        if self.layout is Layout.NETWORK:
            found.preferences, found.holds, self.question = [], None, None
        given = bool(found.preferences)
        if not given and self.as_network():
            return
        if options.holds is None:
            held = (c for c in self.spare if headers.HOLDS.match(c.heading) and any(c.cells))
            found.holds = next(held, None)
        seeks_names = options.names is None and self.layout is not Layout.COLUMNS
        if seeks_names:
            found.names = name_columns.headed_names(self.spare)
        if not self.as_long_table():
            if seeks_names and not found.names:
                found.names = self.unheaded_names()
            if options.neighbours is None:
                hinted = [c for c in self.spare if headers.NEIGHBOURS.search(c.heading)]
                found.neighbours = name_columns.about_people(hinted, found.names)
            self.read_given() if given else self.choose()
        if found.layout not in (Layout.NETWORK, Layout.COLUMNS, Layout.ROWS):
            self.explain_the_rest(given)

    def as_network(self) -> bool:
        found, options = self.found, self.options
        if self.layout not in (None, Layout.NETWORK) or found.holds or self.question:
            return False
        if found.names and found.neighbours and self.layout:
            found.layout = Layout.NETWORK
            return True
        columns = [c for c in self.table.columns if c in self.spare or c.label in found.roles]
        if not columns:
            return False
        network = (
            None if options.grid and not self.layout else network_layouts.matrix(columns, options)
        )
        if columns[2:] and not network and columns[0].counts_rows and columns[0].heading == "":
            columns = columns[1:] if self.table.header else columns
        network = network or network_layouts.edges(self.table, columns, options)
        if network is None and self.layout:
            raise MarketError("File: a network needs two agents in each row, or a square matrix.")
        agrees = network and (self.layout or found.roles.items() <= network.roles.items())
        self.found = network if network and agrees else found
        return bool(agrees)

    def as_long_table(self) -> bool:
        found, forced = self.found, self.layout is Layout.LONG
        if self.layout and not forced:
            return False
        columns = found.preferences or [c for c in self.spare if not object_columns.is_holding(c)]
        if found.preferences and not found.names:
            columns = [*columns, *(c for c in self.spare if not c.numeric)]
        long = long_layout.long_table(found.names, columns, forced)
        if long and (forced or set(found.preferences) <= set(long.preferences)):
            found.layout, found.names, found.preferences = Layout.LONG, long.names, long.preferences
            return True
        if forced:
            raise MarketError(
                "Layout: this table has no two columns that pair agents with objects."
            )
        return False

    def unheaded_names(self) -> Column | None:
        spare = self.spare
        columns = sorted(spare + self.found.preferences[:30], key=lambda column: column.at)
        likely = name_columns.likely_names(columns)
        likely = likely if likely in spare else None
        numbered = (c for c in spare if headers.IDENTIFIER.match(c.heading) and c.sample)
        serial = next(numbered, None)
        first = spare[0] if spare else None
        if not likely and first and not first.heading and first.counts_rows:
            # Without headings, or beside numbered choices, a count of the rows names the agents.
            numeric = all(column.numeric for column in spare[1:30])
            if self.table.header is None and not numeric:
                return first
        return likely or serial

    def choose(self) -> None:
        found, proposals = (
            self.found,
            proposing.proposals(self.table, self.spare, self.found.names, self.options),
        )
        social = name_columns.about_people([p.preferences[0] for p in proposals], found.names)
        if others := [p for p in proposals if p.preferences[0] not in social]:
            strong = [p for p in proposals if p.evidence is Evidence.STRONG]
            said = [p for p in strong if headers.CHOICE_WORD.search(p.preferences[0].heading)]
            proposals = others + [p for p in said if p not in others]
        if self.question is not None:
            named = [p for p in proposals if p.title.casefold() == self.question.casefold()]
            proposals = named or [
                Proposal(found.layout, [self.table.find(self.question, "Columns")])
            ]
        if not proposals and found.neighbours and found.names:
            found.layout = Layout.NETWORK
            return
        if not proposals:
            raise MarketError(f"Table: {self.why_none()} {SETTLE}")
        best = [p for p in proposals if p.evidence == max(p.evidence for p in proposals)]
        if len(best) > 1:
            best.sort(key=lambda proposal: proposal.preferences[0].at)
            doubt = "Header: several questions could hold the preferences."
            raise Ambiguous(doubt, "columns", {proposal.title: proposal.title for proposal in best})
        found.layout, found.preferences = self.layout or best[0].layout, best[0].preferences
        found.evidence, found.question = best[0].evidence, best[0].question
        if not self.layout:
            proposing.settle_direction(found, self.table, self.spare, self.options)

    def why_none(self) -> str:
        spare = [column for column in self.spare if column.sample]
        if len(spare) > 1 and word_layouts.shared(column.words for column in spare[:50]) > 0.5:
            return (
                "its rows repeat the same few words, as answers on a scale do, so they are no"
                " lists of objects. Write a scale as numbers."
            )
        return "no column holds rankings, numbers for objects, or objects that recur across rows."

    def read_given(self) -> None:
        """The user chose the columns, which leaves their layout."""
        found, columns = self.found, self.found.preferences
        filled = [column for column in columns if column.sample]
        if word_layouts.rankings(columns[:1]) or (len(columns) == 1 and not columns[0].numeric):
            found.layout = Layout.RANKING
        elif any(map(word_layouts.names_a_choice, columns)):
            found.layout = Layout.CHOICES
        elif sum(column.numeric for column in filled) > len(filled) / 2:
            found.layout = Layout.GRID
        found.question = grid_layouts.question_of(columns) or ""
        if self.layout:
            found.layout = self.layout
        else:
            proposing.settle_direction(found, self.table, self.spare, self.options)

    def explain_the_rest(self, given: bool) -> None:
        """Other columns may name the same objects, or the agents."""
        found, options = self.found, self.options
        listed, pool = self.listed()
        spare = [column for column in self.spare if not name_columns.is_bookkeeping(column)]
        if options.holds is None and not found.holds:
            found.holds = object_columns.find_holds(found, spare, listed, pool, given)
            found.preferences = [c for c in found.preferences if c is not found.holds]
            if found.holds:
                self.report.notes.append(f"The agents hold what {quote(found.holds.label)} says.")
        spare = [column for column in spare if column is not found.holds]
        agents = set(map(str.casefold, found.names.cells)) if found.names else set()
        if options.neighbours is None and not pool <= agents:
            found.neighbours += name_columns.about_people(spare, found.names)
        spare = [column for column in spare if column not in found.neighbours]
        if found.layout is Layout.CHOICES and not given:
            object_columns.further_choices(found, spare, pool, options, self.report)
        elif found.layout is Layout.RANKING and found.preferences[0].heading:
            # Unquoted separators in a ranking spill into further cells, under no heading.
            after = [column for column in spare if column.at > found.preferences[-1].at]
            found.preferences += after if not any(column.heading for column in after) else []
        unsaid = found.evidence < Evidence.STRONG and found.preferences[0].heading
        if unsaid and found.layout is Layout.CHOICES and found.preferences[1:]:
            labels = [column.label for column in found.preferences]
            self.report.cautions.append(f"Read as choices, best first: {some(labels)}.")

    def listed(self) -> tuple[Sequence[Sequence[str]], set[str]]:
        """What the first rows list, and the objects as far as they show, in lower case."""
        found = self.found
        if found.layout is Layout.GRID:
            return [], {name.casefold() for name in grid_layouts.objects_of(found.preferences)}
        if found.layout is Layout.RANKING:
            rows: Sequence[Sequence[str]] = lists.read_sample(found.preferences[0])
        else:
            columns = found.preferences[: 1 if found.layout is Layout.LONG else None]
            rows = rows_of(columns, columns[0].depth)
        listed = [[name.casefold() for name in row if name] for row in rows]
        return listed, {n for n in set().union(*listed) if not is_placeholder(n)}
