"""One guess as a table under the path: i_l and i_r, then the sets R_j before and after."""

from collections.abc import Callable, Iterable, Mapping

from reachability.explain import paths
from reachability.explain.text import o
from reachability.panels import guesses
from reachability.panels.markup import HtmlWriter, div, during, outline, since, slot, tag
from reachability.panels.panel import Panel, identify
from reachability.solvers.path.algorithm import Guess, Stage
from reachability.solvers.path.positions import NOWHERE

MAX_COLUMNS = 200
_SHOWN_LEFT_OUT = 4
_MOST_IN_CELL = 6


def candidates(
    write: HtmlWriter, guess: Guess, stages: Mapping[int, Stage], first: int = 0
) -> Panel:
    """The table covers at most MAX_COLUMNS places, from `first`."""
    return _Table(write, guess, first).panel(stages)


class _Table:
    def __init__(self, write: HtmlWriter, guess: Guess, first: int) -> None:
        self.write, self.guess, self.line = write, guess, guess.line
        self.places = range(first, min(first + MAX_COLUMNS, guess.last + 1))
        found = guess.candidates
        self.deletions = [e for e in found.eliminations if e.agent in self.places] if found else []
        self.collect = 2 + len(self.places)
        self.end = self.collect + (1 + len(self.deletions) if found else 0)

    def panel(self, stages: Mapping[int, Stage]) -> Panel:
        write, guess = self.write, self.guess
        spans = {0: (0, 1), 1: (1, 2), 2: (2, self.collect + (guess.candidates is None))}
        if guess.candidates:
            spans[3] = (self.collect, self.end + 1)
        html = [
            outline(write, paths.OUTLINE, spans),
            guesses.strip(write, self.line, stages, guess.last),
            div(tag("table", self.rows(), "sl-table sl-path"), "sl-scroll sl-sheet", tabindex=0),
            slot("caption"),
            slot("controls"),
        ]
        asked = self.line.agents[[0, self.line.asker]].tolist()
        identity = identify("candidates", write.market.content_key, asked, guess.last, self.places)
        return Panel("".join(html), captions=self.captions(), identity=identity)

    def captions(self) -> list[str]:
        guess, line = self.guess, self.line
        steps = [[text] for text in paths.setting(line, guess.last)]
        for obj in self.places:
            where = f"Where could {o(paths.at(line, obj))} end?"
            steps.append([where, *(paths.scan(guess, obj, onward) for onward in self.directions)])
        if guess.candidates:
            steps += [[paths.collection()], *([paths.elimination(line, e)] for e in self.deletions)]
        return [
            "".join(tag("p", self.write(text)) for text in step)
            for step in (*steps, [paths.ending(guess)])
        ]

    @property
    def directions(self) -> tuple[bool, bool]:
        """Onward or not, for the user's left and then her right."""
        return self.line.mirrored, not self.line.mirrored

    def rows(self) -> Iterable[str]:
        yield self.heading()
        names = self.write.market.agents
        if any(names[paths.at(self.line, place)] != str(place + 1) for place in self.places):
            title = "Place $i$ in the paper" + ", mirrored" * self.line.mirrored
            yield self.row(title, lambda place: tag("td", str(place + 1), "sl-index"))
        yield self.row("Starts with", lambda place: self.scanned(place, self.chip(place)))
        for onward in self.directions:
            title = (
                f"Ends at, moving {paths.direction(self.line, onward)}:"
                f" $i_{{{'r' if onward else 'l'}}}$"
            )
            yield self.row(title, lambda place, onward=onward: self.end_of(place, onward))
        if self.guess.candidates:
            yield self.row("Candidates $R_{j}$ at first", self.before, "sl-parted")
            yield self.row("$R_{j}$ after deletions", self.after)

    def left_out(self) -> tuple[list[int], list[int]]:
        """The agents before and after the places shown, in the paper's direction."""
        order = self.line.order.tolist()[:: -1 if self.line.mirrored else 1]
        start = len(order) - len(self.line.agents)
        whole = len(self.places) > self.guess.last
        return (order[:start], order[start + self.guess.last + 1 :]) if whole else ([], [])

    def heading(self) -> str:
        write, line = self.write, self.line
        before, after = self.left_out()
        cells = [
            tag(
                "th",
                tag("span", write.agent(paths.at(line, place)), "sl-node"),
                "sl-asker" if place == line.asker else "",
                scope="col",
                title=write.market.agents[paths.at(line, place)],
            )
            for place in self.places
        ]
        return self.assemble("Agent", [self.dropped(before, 0), *cells, self.dropped(after, 1)])

    def dropped(self, agents: list[int], step: int) -> str:
        if not agents:
            return ""
        shown = agents[:: -1 if self.line.mirrored else 1]
        nodes = (tag("span", self.write.agent(agent), "sl-node") for agent in shown)
        content = (
            tag("span", f"{len(agents):,} agents", "sl-node")
            if len(agents) > _SHOWN_LEFT_OUT
            else "".join(nodes)
        )
        return tag("td", content + div("left out"), "sl-dropped", rowspan=7, data_now=during(step))

    def row(self, title: str, cell: Callable[..., str], style_class: str = "") -> str:
        return self.assemble(title, list(map(cell, self.places)), style_class)

    def assemble(self, title: str, cells: list[str], style_class: str = "") -> str:
        ordered = cells[:: -1 if self.line.mirrored else 1]
        return tag("tr", [tag("th", self.write(title), scope="row"), *ordered], style_class)

    def chip(self, obj: int) -> str:
        return self.write.object(paths.at(self.line, obj))

    def scanned(self, obj: int, content: str, style_class: str = "") -> str:
        step = 2 + obj - self.places.start
        return tag("td", content, style_class, data_go=step, data_now=during(step))

    def end_of(self, obj: int, onward: bool) -> str:
        guess = self.guess
        end = int((guess.right if onward else guess.left).place[obj])
        stuck = guess.left.place[obj] == guess.right.place[obj]
        text = "⊥" if end == NOWHERE else self.write.agent(paths.at(self.line, end))
        return self.scanned(obj, text, "sl-bad" if stuck else "")

    def before(self, agent: int) -> str:
        assert self.guess.candidates is not None
        steps = {
            e.obj: self.collect + 1 + n for n, e in enumerate(self.deletions) if e.agent == agent
        }
        claims = {
            e.obj: self.collect + 1 + n for n, e in enumerate(self.deletions) if e.claimant == agent
        }
        entries = [
            (
                tag(
                    "span",
                    self.chip(obj),
                    "sl-entry sl-deleted",
                    data_go=steps[obj],
                    data_now=during(steps[obj]),
                    data_done=since(steps[obj]),
                )
                if obj in steps
                else tag(
                    "span",
                    self.chip(obj),
                    "sl-entry",
                    data_now=during(claims[obj]) if obj in claims else None,
                )
            )
            for obj in self.guess.candidates.before[agent]
        ]
        return self.cell(entries, self.collect)

    def after(self, agent: int) -> str:
        assert self.guess.candidates is not None
        return self.cell(
            [tag("span", self.chip(obj), "sl-entry") for obj in self.guess.candidates.after[agent]],
            self.end,
        )

    def cell(self, entries: list[str], step: int) -> str:
        content = (
            div(entries, "sl-set" + " sl-many" * (len(entries) > _MOST_IN_CELL)) if entries else "∅"
        )
        return tag("td", content, "" if entries else "sl-bad", data_now=during(step))
