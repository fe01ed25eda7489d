"""The file that waits for the user's word, her choices about it, and what they make of it."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field, fields, replace
from typing import Any

import streamlit as st

from reachability.editing.draft import GRID
from reachability.editing.questions import Story, longest_story
from reachability.formats.assembling import Content, Seating, assemble
from reachability.formats.foreign.networks.network import Network, connect, relabelled
from reachability.formats.foreign.profile import Profile
from reachability.formats.options import Options, Report
from reachability.formats.source import Source
from reachability.model.errors import MarketError
from reachability.model.market import Market
from reachability.ui.session import state

BY_NAME, IN_ORDER, ANEW = USES = (
    "Match the current agents by name",
    "Give its nodes to the current agents in order",
    "Start a new market on it",
)
USUAL_SEATS = 6
_PATIENCE = 0.4


@dataclass(frozen=True)
class Outcome:
    report: Report
    content: Content | None = None
    error: MarketError | None = None
    market: Market | None = None
    endowment: str = "order"
    story: Story | None = None


@dataclass
class Upload:
    data: bytes
    name: str
    number: int
    """Each new upload gets fresh widgets."""
    chosen: dict[str, Any] = field(default_factory=dict)
    """The options that the user has set, and "network", "seats" and "use"."""
    order: tuple[str, ...] = ()
    """The table's columns as they were first shown."""
    _source: Source | None = None
    _parsed: tuple[Options, Outcome] | None = None
    _made: tuple[object, Outcome] | None = None

    def key(self, name: str) -> str:
        return f"import-{self.number}-{name}"

    def outcome(self) -> Outcome:
        """Only what a changed choice affects is done again."""
        given = {f.name: self.chosen.get(f.name) for f in fields(Options)}
        options = Options(**{name: value for name, value in given.items() if value is not None})
        current = state.workspace().market
        key = dict(self.chosen), current
        if self._made is None or self._made[0] != key:
            progress, clear = _progress_bar()
            if self._parsed is None or self._parsed[0] != options.for_parsing:
                self._parsed = options.for_parsing, self._parse(options, progress)
            self._made = key, self._make(self._parsed[1], options, current, progress)
            clear()
        return self._made[1]

    def _parse(self, options: Options, progress: Callable[[str, float], None]) -> Outcome:
        report = Report(progress=progress)
        try:
            self._source = self._source or Source(self.data)
            return Outcome(report, self._source.parse(options, report))
        except MarketError as error:
            return Outcome(report, error=error)

    def _make(
        self,
        parsed: Outcome,
        options: Options,
        current: Market,
        progress: Callable[[str, float], None],
    ) -> Outcome:
        content, report = parsed.content, replace(parsed.report.copy(), progress=progress)
        if content is None:
            return parsed
        if isinstance(content, Profile) and not content.endowed:
            options = replace(options, endowment=self.chosen.get("endowment") or "lively")
        outcome = Outcome(report, content, endowment=options.endowment)
        try:
            if isinstance(content, Network):
                return replace(outcome, market=self._on(content, current, options, report))
            market = self._titled(assemble(content, self._network(), options, report))
        except MarketError as error:
            return replace(outcome, error=error)
        progress("Looking for the best question", 0.5)
        story = longest_story(market)
        if story.question and (options.endowment == "lively" or not market.question):
            market = market.asking(*story.question)
        return replace(outcome, market=market, story=story)

    def _network(self) -> str | Seating | None:
        kind: str | None = self.chosen.get("network")
        return Seating(self.chosen.get("seats") or USUAL_SEATS) if kind == GRID else kind

    def _on(self, network: Network, current: Market, options: Options, report: Report) -> Market:
        # By name if it is plainly about these agents, so that a misspelt one gets its message.
        known = sum(name in current.agents for name in network.nodes) > len(network.nodes) / 2
        use = self.chosen.get("use") or (BY_NAME if known else ANEW)
        if use == ANEW:
            return self._titled(assemble(network, None, Options(size=options.size), report))
        named = network if use == BY_NAME else relabelled(network, current.agents, report)
        report.notes.append("The current agents keep their objects and preferences.")
        return current.on(connect(current.agents, named, report))

    def _titled(self, market: Market) -> Market:
        title = " ".join("".join(filter(str.isprintable, self.name)).split())[:100]
        if market.title:
            return market
        titled = replace(market, title=title)
        vars(titled).update(board=market.board)
        return titled


def _progress_bar() -> tuple[Callable[[str, float], None], Callable[[], object]]:
    """A function that shows progress once the work has taken a moment, and one that clears it."""
    place, last = st.empty(), time.monotonic()

    def show(stage: str, share: float) -> None:
        nonlocal last
        if time.monotonic() - last > _PATIENCE:
            last = time.monotonic()
            place.progress(min(1.0, share), f"{stage} …")

    return show, place.empty


def current() -> Upload | None:
    upload: Upload | None = st.session_state.get("source")
    return upload


def waiting() -> bool:
    return current() is not None


def take(data: bytes, name: str) -> None:
    st.session_state["sources"] = number = st.session_state.get("sources", 0) + 1
    st.session_state["source"] = Upload(data, name, number)


def discard() -> None:
    st.session_state["source"] = None
