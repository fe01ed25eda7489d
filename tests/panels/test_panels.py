"""Every view of every kind of market can be built, is a valid figure, and keeps names as text."""

import json
import re
from functools import cache
from html.parser import HTMLParser
from itertools import combinations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from plotly.graph_objects import Figure

from reachability.algorithms.path.candidates import picture as candidates
from reachability.algorithms.path.tour import Tour
from reachability.algorithms.path.two_sat import captions as sentences
from reachability.algorithms.path.two_sat import picture as two_sat
from reachability.algorithms.star import picture as star
from reachability.analysis import dead_ends, guesses
from reachability.examples.gallery import LESSONS, example
from reachability.examples.generator import Recipe, generate
from reachability.explain.glossary import GLOSSARY
from reachability.panels import timeline
from reachability.panels.markup import HtmlWriter
from reachability.panels.player import Show, player
from reachability.runtime.budget import Budget
from reachability.solvers import dispatch
from reachability.solvers.path.algorithm import PathRun
from reachability.solvers.path.compatibility import clash
from reachability.solvers.star import StarRun
from reachability.teaching.lesson.panel import course_json
from tests.strategies import NETWORKS, lively_markets, nudged, renamed

TRAP = "<blink>"


def panels_of(market, asked):
    write = HtmlWriter(market)
    decision = dispatch.find_object(market.board, *asked, Budget(60))
    lost = decision.verdict == "unreachable"
    block = dead_ends.locate(market.board, *asked, decision, Budget(60)) if lost else None
    yield player(timeline.answer(market, asked, decision, block))
    if isinstance(run := decision.run, StarRun):
        yield star.star(write, run)
    if isinstance(run, PathRun):
        stages = guesses.stages(run)
        assert (run.solved and run.solved.last) in (None, guesses.by_promise(run.line, stages)[0])
        for last in stages:
            tour = Tour(run.guess(last, complete=True), stages, hidden=bool(last % 2))
            yield candidates.candidates(write, tour)
            if tour.guess.two_sat:
                yield two_sat.two_sat(write, tour)
                yield two_sat.components(write, tour.guess)


class Tags(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.open = []
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.open.append(tag)

    def handle_endtag(self, tag):
        assert self.open.pop() == tag


@cache
def unclosed_tags(html):
    """Most captions occur in many markets."""
    return Tags(html).open


@settings(max_examples=80)
@given(st.data())
def test_names_stay_text(data):
    kind = data.draw(st.sampled_from(["path", "path", "star", *NETWORKS]))
    plain = data.draw(
        lively_markets(kind, data.draw(st.booleans()), (1, 6)) | nudged(example("example-2"))
    )
    names = [f'{TRAP}"{i}' for i in range(plain.size)]
    asked = data.draw(st.tuples(*[st.integers(0, plain.size - 1)] * 2))
    for panel in panels_of(renamed(plain, names, names), asked):
        assert TRAP not in panel.payload
        assert not any(map(unclosed_tags, (panel.html, *panel.captions)))
        check_markup(panel)


def check_markup(panel):
    check_written_out(panel.payload)


def check_written_out(payload):
    assert not re.search(r"\$|\*\*|\[/?t\b|\[[aAno]\d", payload)
    assert set(re.findall(r'data-term=\\"(.*?)\\"', payload)) <= set(GLOSSARY)


def test_the_lesson_is_written_out():
    check_written_out(course_json())


@pytest.mark.parametrize("name", ["example-2", "stalls", "contradiction", "left-position"])
def test_nothing_shows_before_its_step_and_everything_at_the_end(name):
    for panel in panels_of(example(name), example(name).asked):
        if panel.walk:
            later = set(
                re.findall(
                    r'class="[^"]*sl-(?:later|entry-cell)[^"]*" data-part="(.*?)"', panel.html
                )
            )
            first, *rest = (set(step.get("changes", ())) for step in panel.walk["steps"])
            assert first <= {"behind", "beyond"}
            assert {part for part in later if not part.startswith("must")} <= first.union(*rest)


@pytest.mark.parametrize("name", [name for name in LESSONS if name != "formula"])
def test_plotly_accepts_the_figures(name):
    market = example(name)
    asked = market.agent_index(market.question[0]), market.object_index(market.question[1])
    charts = [
        c
        for p in panels_of(market, asked)
        for cs in json.loads(p.payload)["charts"].values()
        for c in cs[:2]
    ]
    assert all(Figure(chart["figure"]).data for chart in charts)


@given(nudged(example("example-2")), st.integers(0, 7), st.integers(0, 7))
def test_the_clauses_are_those_of_definition_4(market, agent, obj):
    if agent == obj:
        return
    run = dispatch.run_path(market.board, agent, obj, Budget(10))
    for guess in (run.guess(last, complete=True) for last in run.line.guesses):
        if formula := guess.two_sat:
            pairs = [
                (a, b) for a, b in combinations(formula.moves, 2) if a.obj != b.obj and a.to != b.to
            ]
            numbers = range(len(formula.agent_clauses), len(formula.clauses))
            listed = [tuple(sentences.moves(guess, formula, number)) for number in numbers]
            assert listed == [pair for pair in pairs if clash(run.line, *pair)]


def test_a_window_says_so():
    market = generate(Recipe(300))
    swaps = dispatch.find_object(
        market.board, market.agent_index(market.question[0]), 0, Budget(60)
    ).swaps
    assert "A window on a large market: 100 of 300 agents" in player(Show(market, swaps)).html
