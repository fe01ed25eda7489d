"""The choices that an import leaves open, and the record of those made."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum

from reachability.model.arguments import as_number, one_of, whole_number
from reachability.model.errors import MarketError, quote

GRID_TITLES = {"ranks": "ranks: 1 is best", "scores": "scores: highest is best"}
GRIDS = tuple(GRID_TITLES)
ENDOWMENTS = ("order", "random", "low", "lively")
SETTLE = "Name the columns of preferences with columns= (--columns), or give layout= (--layout)."
MARK_OWN = "To say what an agent holds, put that object in [brackets] in her list."
LIST_HEADING = "List"
"""Our own heading above lists that came as typed lines or as JSON, and so had none."""
RETYPE = "Give each agent a line, such as “Ann: lamp > desk”."


class Layout(StrEnum):
    MARKET = "market"
    PREFLIB = "preflib"
    BLT = "blt"
    RANKING = "ranking"
    CHOICES = "choices"
    GRID = "grid"
    ROWS = "rows"
    COLUMNS = "columns"
    LONG = "long"
    WANTS = "wants"
    NETWORK = "network"


LAYOUT_TITLES = {
    Layout.MARKET: "a Swap Lab market",
    Layout.PREFLIB: "a PrefLib file",
    Layout.BLT: "ballots in BLT format",
    Layout.RANKING: "a table with each ranking in one cell",
    Layout.CHOICES: "a table with a column per choice",
    Layout.GRID: "a grid with a column per object",
    Layout.ROWS: "a grid with a row per object",
    Layout.COLUMNS: "a table with a column per agent",
    Layout.LONG: "a table with a row per agent and object",
    Layout.WANTS: "the want lists of a math trade",
    Layout.NETWORK: "a network on its own",
}


LAYOUT_MEANINGS = {
    Layout.RANKING: "each row has one agent's ranking",
    Layout.CHOICES: "each row is one agent's list, best first",
    Layout.GRID: "each row has one agent's rank or score for each object",
    Layout.ROWS: "each column has one agent's rank or score for each object",
    Layout.COLUMNS: "each column is one agent's list, best first",
    Layout.LONG: "each row names an agent and one object that she wants",
    Layout.WANTS: "each line names an object, then those that its owner wants for it",
    Layout.NETWORK: "it only says who is whose neighbour",
}


class Role(StrEnum):
    NAMES = "names"
    HOLDS = "holds"
    NEIGHBOURS = "neighbours"
    PREFERENCES = "preferences"
    IGNORED = "ignored"


@dataclass(frozen=True)
class Options:
    """None leaves a choice to the file, or to the default. An empty value says "there is none"."""

    layout: str | None = None
    columns: tuple[str, ...] | None = None
    names: str | None = None
    grid: str | None = None
    size: int | None = None
    endowment: str = "order"
    seed: int = 0
    encoding: str | None = None
    sheet: str | None = None
    holds: str | None = None
    neighbours: tuple[str, ...] | None = None
    ignore: tuple[str, ...] | None = None
    header: int | None = None
    """The number of the row of headings, or 0."""
    skip: tuple[int, ...] | None = None

    def __post_init__(self) -> None:
        one_of("Endowment", self.endowment, ENDOWMENTS)
        for name, allowed in (("layout", tuple(Layout)), ("grid", GRIDS)):
            if (given := getattr(self, name)) is not None:
                one_of(name.capitalize(), given, allowed)
        # Whatever kind of number or text a program gave becomes Python's own.
        plain = vars(self)
        for name, least in (("size", 1), ("header", 0)):
            if plain[name] is not None:
                plain[name] = whole_number(name.capitalize(), plain[name], least)
        # A random deal takes any seed that `random.Random` does.
        if self.endowment == "lively" or not isinstance(plain["seed"], str | float | None):
            plain["seed"] = whole_number("Seed", self.seed)
        plain["skip"] = self.skip and tuple(whole_number("Skip", row, 0) for row in self.skip)
        for name in ("names", "holds", "sheet", "encoding"):
            plain[name] = None if plain[name] is None else _text(name, plain[name])
        for name in ("columns", "neighbours", "ignore"):
            plain[name] = plain[name] and tuple(_text(name, label) for label in plain[name])

    @property
    def for_parsing(self) -> "Options":
        """Without those that only fill the gaps, and so need no new reading of the file."""
        return replace(self, size=None, endowment="order", seed=0)

    def calls_for(self, layout: Layout, recognised: object) -> bool:
        """Whether to read a file in this layout: as the user says, or else as it looks."""
        return self.layout == layout if self.layout else bool(recognised)


def _text(option: str, given: object) -> str:
    """A column may also go by its number."""
    if isinstance(given, str) or (isinstance(n := as_number(given), int) and abs(n) < 10**30):
        return str(given)
    raise MarketError(f"{option.capitalize()}: expected text, not {quote(given)}.")


class Ambiguous(MarketError):
    """The file can be read in several ways, and an option must say which."""

    def __init__(self, doubt: str, option: str, meanings: Mapping[str, str]) -> None:
        """`meanings` says in plain words what each value of the option would decide."""
        ways = " or ".join(
            (f"{option}={answer}" if option == "header" else f'{option}="{answer}"')
            + (f" ({meaning})" if meaning != answer and option not in ("layout", "grid") else "")
            for answer, meaning in meanings.items()
        )
        super().__init__(f"{doubt} Say which with {ways}; the command takes --{option}.")
        self.doubt, self.option, self.meanings = doubt, option, meanings
        self.answers = tuple(meanings)


def which_layout(*layouts: Layout) -> Ambiguous:
    meanings = {str(layout): LAYOUT_MEANINGS[layout] for layout in layouts}
    return Ambiguous(f"File: either {', or '.join(meanings.values())}.", "layout", meanings)


@dataclass
class Excerpt:
    """Some rows of the user's table, for the preview. Private cells are masked."""

    labels: tuple[str, ...]
    rows: dict[int, list[str]]
    header: int
    skipped: tuple[int, ...] = ()
    last: int = 0

    @property
    def is_typed(self) -> bool:
        """Whether the rows are lines of text under headings of ours, so their roles are plain."""
        return not self.header and self.labels[-1] == LIST_HEADING


@dataclass
class Report:
    """What an import found and decided. It fills as far as reading gets, also on failure."""

    layout: Layout | None = None
    sheets: tuple[str, ...] = ()
    excerpt: Excerpt | None = None
    roles: dict[str, Role] = field(default_factory=dict)
    """By the column's label, with the preferences in their order. All others are ignored."""
    grid: str | None = None
    largest: int = 0
    """The most agents that the file allows."""
    notes: list[str] = field(default_factory=list)
    cautions: list[str] = field(default_factory=list)
    """Guesses and oddities that the user should check."""
    progress: Callable[[str, float], None] = lambda stage, share: None
    """Told now and then what is being done, and how much of that is over."""

    def copy(self) -> "Report":
        return replace(self, notes=list(self.notes), cautions=list(self.cautions))


def with_role(report: Report, ignored: Iterable[str], label: str, role: Role) -> dict[str, object]:
    """The options that give a column a new role, and pin the others of its old and new roles."""
    assert report.excerpt is not None
    old = report.roles.get(label, Role.IGNORED)
    members = {
        kind: [c for c, r in report.roles.items() if r is kind and c != label] for kind in Role
    }
    members[Role.IGNORED] = [column for column in ignored if column != label]
    if role in (Role.NAMES, Role.HOLDS):
        members[role].clear()
    place = {column: at for at, column in enumerate(report.excerpt.labels)}
    before = sum(place.get(column, 0) < place[label] for column in members[role])
    members[role].insert(before, label)
    values: dict[Role, tuple[str, object]] = {
        Role.NAMES: ("names", "".join(members[Role.NAMES])),
        Role.HOLDS: ("holds", "".join(members[Role.HOLDS])),
        Role.NEIGHBOURS: ("neighbours", tuple(members[Role.NEIGHBOURS])),
        Role.PREFERENCES: ("columns", tuple(members[Role.PREFERENCES]) or None),
        Role.IGNORED: ("ignore", tuple(members[Role.IGNORED]) or None),
    }
    return dict([values[old], values[role]])


def some(names: list[str], most: int = 8) -> str:
    """A few names for a note."""
    rest = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(map(quote, names[:most])) + rest
