"""Reads finished sentences as a user would, and checks each against exhaustive search.

A subclass of Reader lists the kinds of sentence that it understands, as templates such as
"{who:agent} refuses {goal:object}.". A hole that the check takes as an argument is passed to it.
Any other hole must equal the reader's attribute of that name. Text that fits no template fails, and
so does a template that no text fitted. Agent n starts with object n, and both are read as n.
"""

import inspect
import re
from functools import cache
from string import Formatter

from reachability.explain.text import Writer
from tests.oracle import Oracle

AGENT, OBJECT = r"[Aa]gent \d+", r"o\d+"


def listing_of(item, last):
    return rf"{item}(?:(?:, {item})* {last} (?:{item}|\d+ more))?"


def numbers(text):
    return [int(digits) for digits in re.findall(r"\d+", text)]


class Listed(list):
    """The members that a listing names. It equals a collection if "and 3 more" covers the rest."""

    def __init__(self, text):
        super().__init__(numbers(text))
        self.total = self.pop() + len(self) if text.endswith("more") else len(self)

    def __eq__(self, others):
        if isinstance(others, Listed):
            return (list(self), self.total) == (list(others), others.total)
        others = set(others)
        return len(set(self)) == len(self) and set(self) <= others and self.total == len(others)

    __hash__ = None


def says(*templates):
    def mark(check):
        check.templates = templates
        return check

    return mark


class Facts:
    """What exhaustive search knows of a market from tests.strategies.market."""

    def __init__(self, market):
        self.market, self.oracle, self.write = market, Oracle(market), Writer(market)
        self.agents = [int(name) for name in self.oracle.agents]
        self.edges = [(self.agents[i], self.agents[j]) for i, j in self.oracle.edges]
        self.values = {
            agent: {int(obj[1:]): value for obj, value in values.items()}
            for agent, values in zip(self.agents, self.oracle.value, strict=True)
        }
        self.states = self.reachable(self.edges)

    def prefers(self, agent, one, other):
        return self.values[agent][one] > self.values[agent][other]

    def accepts(self, agent, obj):
        return not self.prefers(agent, agent, obj)

    def agree(self, one, gives, other, gets):
        return not (self.prefers(one, gives, gets) or self.prefers(other, gets, gives))

    def neighbours(self, agent):
        return {one + other - agent for one, other in self.edges if agent in (one, other)}

    def reachable(self, edges):
        """The assignments that swaps along these edges lead to, as each agent's object."""
        search = Oracle(self.market)
        search.edges = [tuple(map(self.agents.index, edge)) for edge in edges]
        return [
            {agent: int(obj[1:]) for agent, obj in zip(self.agents, state, strict=True)}
            for state in search.depths()
        ]

    def can_get(self, agent, obj):
        return any(state[agent] == obj for state in self.states)

    def region(self, start, avoiding=(), without=()):
        """The agents joined to `start`, by routes that avoid some agents and some edges."""
        found, waiting = {start}, [start]
        while waiting:
            here = waiting.pop()
            for there in self.neighbours(here) - found - set(avoiding):
                if (here, there) not in without:
                    found.add(there)
                    waiting.append(there)
        return found


class Reader:
    """For one question. `met` collects the templates that some text has fitted."""

    def __init__(self, facts, asker, goal, met):
        self.facts, self.asker, self.goal, self.met = facts, asker, goal, met
        self.prefers, self.accepts = facts.prefers, facts.accepts
        self.asked = facts.agents.index(asker), facts.agents.index(goal)
        self.holdings = {agent: agent for agent in facts.agents}
        self.swaps_made = 0

    @classmethod
    def holes(cls):
        """For each kind of hole, its pattern and how a reader turns its text into a value."""

        def number(_, text):
            return numbers(text)[0]

        def listed(_, text):
            return Listed(text)

        return {
            "agent": (AGENT, number),
            "object": (OBJECT, number),
            "number": (r"\d+", number),
            "swaps": (r"1 swap|(?!1 )\d+ swaps", number),
            "agents": (listing_of(AGENT, "and"), listed),
            "objects": (listing_of(OBJECT, "and"), listed),
            "some agent": (listing_of(AGENT, "or"), listed),
            "some object": (listing_of(OBJECT, "or"), listed),
        }

    @classmethod
    @cache
    def kinds(cls):
        """For each template, its pattern, its holes, its check and the check's arguments."""
        found, holes = {}, cls.holes()
        for _, check in inspect.getmembers(cls, lambda member: hasattr(member, "templates")):
            for template in check.templates:
                pattern, slots = "", []
                for words, name, kind, _ in Formatter().parse(template):
                    pattern += re.escape(words)
                    if name:
                        pattern += f"({holes[kind][0]})"
                        slots.append((name, holes[kind][1]))
                arguments = inspect.signature(check).parameters
                found[template] = re.compile(pattern + "(?: |$)"), slots, check, arguments
        return found

    def read(self, *sentences):
        for sentence in sentences:
            text = rest = self.facts.write(sentence)
            try:
                while rest:
                    rest = self._read_first(rest)
            except AssertionError as error:
                error.add_note(f"At: {rest}\nOf: {text}\nIn: {self.facts.market.to_dict()}")
                raise

    def read_steps(self, steps):
        """A prompt asks for its step's result, so it is checked against what the step said."""
        for step in steps:
            self.read(*step.says, step.prompt)

    @classmethod
    @cache
    def _longest_match(cls, text):
        """The template that covers most of the text's beginning, and its match."""
        kinds = cls.kinds()
        matches = {t: match for t, (pattern, *_) in kinds.items() if (match := pattern.match(text))}
        assert matches, "no check understands this sentence"
        return max(matches.items(), key=lambda each: each[1].end())

    def _read_first(self, text):
        template, match = self._longest_match(text)
        _, slots, check, arguments = self.kinds()[template]
        values = {}
        for (name, convert), words in zip(slots, match.groups(), strict=True):
            value = convert(self, words)
            expected = values.setdefault(name, value) if name in arguments else getattr(self, name)
            assert value == expected, f"{name} should be {expected}"
        check(self, **values)
        self.met.add(template)
        return text[match.end() :]


class SwapReader(Reader):
    """Follows a run, from the sentences about its swaps."""

    half_swap = None

    @says(
        "{who:agent} gives {gives:object} and gets {gets:object}, which she prefers:"
        " {gets:object} ≻ {gives:object}."
    )
    def gains(self, who, gives, gets):
        assert self.prefers(who, gets, gives)
        self.trades(who, gives, gets)

    def trades(self, who, gives, gets):
        assert self.holdings[who] == gives
        self.holdings[who] = gets
        if self.half_swap is None:
            self.half_swap = who, gives, gets
            return
        partner, *objects = self.half_swap
        assert partner in self.facts.neighbours(who)
        assert objects == [gets, gives]
        self.half_swap, self.swaps_made = None, self.swaps_made + 1

    @says("Who swaps next?")
    def next_swap(self):
        assert self.swaps_made > 0

    @says("Yes: {asker:agent} can get {goal:object}.")
    def yes(self):
        assert self.holdings[self.asker] == self.goal
