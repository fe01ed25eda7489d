"""The picture of the proof: the formula, its path, and the lists of the agents in play."""

from collections.abc import Collection, Sequence

from reachability.algorithms.hardness import colours
from reachability.algorithms.hardness.formula import captions
from reachability.algorithms.hardness.formula.reasons import OUTLINE, REASONS
from reachability.algorithms.hardness.formula.steps import Proof, steps
from reachability.explain.glossary import EQUALS, PREFERS
from reachability.explain.text import term
from reachability.model.market import Market
from reachability.panels.markup import HtmlWriter, button, div, during, since, tag
from reachability.panels.panel import Panel, identify
from reachability.panels.walkthrough.columns import Columns
from reachability.panels.walkthrough.step import State, Step, part
from reachability.panels.walkthrough.walk import Frame, Walk, framed
from reachability.reductions.sat_path import BLOCK, GATE, Formula, Literal
from reachability.reductions.sat_path_swaps import best_values

DEFAULT = Formula(((1, 2, 3), (-1, -2), (1, -3), (2, 3)))
"""It has a clause of three, and neither all true nor all false satisfies it."""
UNSATISFIABLE = Formula(((1, 2), (1, -2), (2, 3), (-1, 3), (-3,)))
_TOLL_ROWS = 3
_WHOLE_LIST = 9
"""Tiers. A longer list shows only its top, its end and the objects in play."""


def page(proof: Proof | None = None, hidden: bool = False) -> Panel:
    """The whole proof, by default on DEFAULT. With `hidden`, the class predicts each step."""
    proof = proof or Proof(DEFAULT, best_values(DEFAULT))
    made, t = steps(proof), proof.formula.t
    stuck = (at for at, step in enumerate(made) if State.FAULTY in step.changes.values())
    arrived = (at for at, step in enumerate(made) if step.holders.get(t) == proof.formula.asker)
    result = (
        ("Show where $t$ gets stuck", next(stuck))
        if proof.formula.broken(proof.truth)
        else ("Show $t$ arrive", next(arrived))
    )
    frame = Frame(OUTLINE, REASONS, result, hidden)
    identity = identify("formula", proof.formula, proof.truth)
    return framed(walk(proof, made), frame, identity, "sl-proof")


def switches(proof: Proof, hidden: bool = False) -> Panel:
    """A button for each variable, which sends "flip," and its index, and the verdict."""
    formula, write = proof.formula, writer(proof.formula, proof.market)
    buttons = (
        button(
            write(captions.value(index + 1, true)),
            data_send=f"flip,{index}",
            aria_pressed=str(true).lower(),
        )
        for index, true in enumerate(proof.truth)
    )
    verdict = captions.verdict(formula, proof.truth, None if hidden else proof.best)
    outcome = "sl-unreachable" if formula.broken(proof.truth) else "sl-reachable"
    banner = div(write(verdict), f"sl-banner sl-proof-verdict {outcome}", role="status")
    return Panel(div([div(buttons, "sl-cloud"), banner], "sl-switches"))


def writer(formula: Formula, market: Market) -> HtmlWriter:
    block = [colours.NEGATIVE, *[colours.POSITIVE] * 2, *[colours.FILLER] * 3]
    road = [*[colours.CLAUSE] * len(formula.clauses), colours.PRIZE]
    return HtmlWriter(market, block * formula.variables + road)


def walk(proof: Proof, shown: Sequence[Step]) -> Walk:
    formula, write = proof.formula, writer(proof.formula, proof.market)
    # These have thousands of elements, and one shows at a time. So each waits in a template.
    in_play = (
        div(tag("template", _lists(write, formula, step)), data_now=during(at))
        for at, step in enumerate(shown)
    )
    on_click = (
        div(tag("template", _own_list(write, formula, agent)), data_list_of=agent)
        for agent in range(formula.t + 1)
    )
    return Walk(
        shown,
        _path(write, formula, proof.truth),
        before=clauses(write, formula),
        after=div([*in_play, *on_click], "sl-in-play"),
    )


def clauses(
    write: HtmlWriter, formula: Formula, objects: bool = True, ticked: Collection[int] = ()
) -> str:
    """The formula. With `objects`, each clause names its agent and each literal its object. The
    `ticked` literals get their ticks at step 1."""

    def entry(literal: Literal) -> str:
        chip = write.object(literal.obj) if objects else ""
        content = tag("span", write(captions.literal(literal))) + chip
        name, tick = part("object", literal.obj), since(1) if literal.obj in ticked else None
        return tag("span", content, "sl-occurrence", data_part=name, data_done=tick, data_linked="")

    def card(clause: int) -> str:
        agent = formula.clause_agent(clause)
        names = tag("small", f"clause {clause}") + (write.agent(agent) if objects else "")
        label = tag("span", names, "sl-occurrence", data_names=agent)
        written = tag("span", "∨").join(map(entry, formula.literals_of(clause)))
        return div(label + written, "sl-clause-card", data_part=part("clause", clause))

    cards = map(card, range(1, len(formula.clauses) + 1))
    return div(tag("span", "∧").join(cards), "sl-clause-cards sl-scroll", tabindex=0)


def _path(write: HtmlWriter, formula: Formula, truth: Sequence[bool]) -> Columns:
    made = Columns(write, range(formula.t + 1), formula.asker)
    titles = {formula.asker: _span("clause agents", len(formula.clauses) + 1)}
    roles = {
        formula.clause_agent(clause): _tolls(write, formula.literals_of(clause))
        for clause in range(1, len(formula.clauses) + 1)
    }
    for variable, true in enumerate(truth, 1):
        start = formula.block(variable)
        value = tag("b", "true" if true else "false", "sl-later", data_part=part("value", variable))
        name = write(f"{term('block')} of {captions.variable(variable)}")
        titles[start] = _span(f"{name} {value}", BLOCK)
        roles[start] = _span("owners", GATE)
        roles[start + GATE] = _span(write(term("gate")), 1, part("gate", variable))
        roles[start + GATE + 1] = _span(write(term("parking")), 2)

    def tile(obj: int) -> str:
        literal = formula.literals.get(obj)
        meaning = tag("span", write(captions.literal(literal)) if literal else "")
        return tag(
            "span",
            meaning + write.object(obj),
            "sl-occurrence",
            data_part=part("object", obj),
            data_linked="",
        )

    def star(agent: int) -> str:
        name = part("pleased", agent)
        return div(tag("b", "★", "sl-later", data_part=name, title="She holds a favourite"))

    made.band("", lambda agent: titles.get(agent, ""), "sl-gadgets")
    made.tiles("", tile)
    made.gap("sl-lanes sl-single")
    made.band("", star, "sl-pleased")
    made.names("")
    made.band("", lambda agent: roles.get(agent, ""), "sl-parts")
    return made


def _tolls(write: HtmlWriter, literals: Sequence[Literal]) -> str:
    """A clause's literals, to stand under its agent."""
    rows = [
        tag(
            "span",
            write(captions.literal(each)),
            data_part=part("object", each.obj),
            data_linked="",
        )
        for each in literals
    ]
    if len(rows) > _TOLL_ROWS:
        rows[_TOLL_ROWS - 1 :] = [tag("span", "…")]
    return div(tag("span", rows, "sl-tolls"))


def _span(content: str, columns: int, name: str | None = None) -> str:
    return div(tag("span", content), style=f"grid-column:span {columns}", data_part=name)


def _lists(write: HtmlWriter, formula: Formula, step: Step) -> str:
    if not step.compares:
        return _key(write, formula)
    holdings = {agent: obj for obj, agent in step.holders.items()}
    return "".join(
        div(write.agent(agent), "sl-whose-list")
        + div(preference_list(write, formula, agent, holdings.get(agent, agent), lit))
        for agent, lit in step.compares.items()
    )


def _own_list(write: HtmlWriter, formula: Formula, agent: int) -> str:
    """With the rule by which it is made."""
    return (
        div(write.agent(agent), "sl-whose-list")
        + div(preference_list(write, formula, agent, None, ()))
        + tag("p", write(captions.list_rule(formula, agent)), "sl-note")
    )


def _key(write: HtmlWriter, formula: Formula) -> str:
    n = formula.block(1)
    samples = {
        n + 1: "positive literal",
        n: "negative literal",
        n + GATE: term("filler"),
        formula.t - 1: "a clause agent's own object",
        formula.t: "the asked object",
    }
    entries = (tag("span", f"{write.object(obj)} {write(role)}") for obj, role in samples.items())
    return div(entries, "sl-role-key")


def preference_list(
    write: HtmlWriter, formula: Formula, agent: int, held: int | None, lit: Collection[int]
) -> str:
    """What an agent accepts, best first. A block agent's many equal favourites become a phrase."""
    market, needed = write.market, {agent, held, *lit}
    tiers = market.rankings[agent][: market.board.rank[agent, agent] + 1]

    def entry(obj: int) -> str:
        marks = {"sl-own": obj == agent, "sl-compared": obj in lit}
        classes = " ".join(["sl-entry", *(mark for mark, applies in marks.items() if applies)])
        note = tag("small", "holds") if obj == held else ""
        return tag("span", tag("span", write.object(obj), classes) + note, "sl-listed")

    written: list[str] = []
    for level, tier in enumerate(tiers):
        if level == 0 and formula.variable_at(agent):
            named = [entry(obj) for obj in tier if obj in needed]
            rest = "the rest of her block, and anything passing through"
            written.append(write(f" {EQUALS} ").join([*named, tag("span", rest, "sl-anything")]))
        elif len(tiers) <= _WHOLE_LIST or level < 3 or needed.intersection(tier):
            written.append(write(f" {EQUALS} ").join(map(entry, tier)))
        elif written[-1] != "…":
            written.append("…")
    refused = [entry(obj) for obj in lit if not market.board.accepts[agent, obj]]
    refusal = tag("span", f"✕ refuses {' '.join(refused)}", "sl-refusal") if refused else ""
    return write(f" {PREFERS} ").join(written) + refusal
