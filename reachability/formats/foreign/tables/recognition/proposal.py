"""One way to read a table."""

from dataclasses import dataclass, field
from enum import IntEnum

from reachability.formats.foreign.tables.parsing.column import Column
from reachability.formats.options import Layout, Role


class Evidence(IntEnum):
    FAINT = 0
    """The cells could be preferences, as ticked boxes or a lone word could."""
    FAIR = 1
    STRONG = 2
    """A heading says so, or the cells are rankings."""


@dataclass
class Proposal:
    layout: Layout
    preferences: list[Column]
    evidence: Evidence = Evidence.STRONG
    question: str = ""
    """The words that the columns' headings share."""
    names: Column | None = None
    holds: Column | None = None
    neighbours: list[Column] = field(default_factory=list)

    @property
    def title(self) -> str:
        """How the option `columns` names all of these columns at once."""
        first, last = self.preferences[0].label, self.preferences[-1].label
        return first if first == last else self.question or f"{first}..{last}"

    @property
    def roles(self) -> dict[str, Role]:
        parts = (
            (Role.PREFERENCES, self.preferences),
            (Role.NEIGHBOURS, self.neighbours),
            (Role.NAMES, [self.names]),
            (Role.HOLDS, [self.holds]),
        )
        return {column.label: role for role, columns in parts for column in columns if column}
