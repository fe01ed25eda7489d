"""The reduction from 2P1N-SAT, on the Hardness page."""

from collections.abc import Sequence

import streamlit as st

from reachability.editing import hardness_inputs
from reachability.examples.gallery import FORMULA
from reachability.explain import hardness as sentences
from reachability.formats.decoding import decode
from reachability.formats.foreign.cnf import write_clauses
from reachability.formats.options import Report
from reachability.model.errors import MarketError
from reachability.model.market import Market
from reachability.panels import hardness
from reachability.panels.markup import HtmlWriter
from reachability.reductions.sat_path import (
    Formula,
    market_from_formula,
    random_formula,
)
from reachability.reductions.sat_path_swaps import satisfy
from reachability.ui import navigation
from reachability.ui.session import address, state
from reachability.ui.widgets import answers, display

_TEXT = "formula-text"


def show() -> None:
    linked = hardness_inputs.linked_formula(address.carried(address.FORMULA))
    formula: Formula = st.session_state.setdefault(
        "valid formula", linked[0] if linked else Formula(FORMULA)
    )
    market = state.kept("formula market", formula, lambda: market_from_formula(formula.clauses))
    write = HtmlWriter(market)
    solution = state.kept("satisfying", formula, lambda: satisfy(formula))
    hidden = state.answer_hidden()
    start = solution if solution and not hidden else [False] * formula.variables
    truth = state.kept("truth", (formula, hidden), lambda: list(start))
    if linked and linked[0] == formula and address.take(address.FORMULA):
        truth[:] = linked[1]
    untouched = formula == Formula(FORMULA) and truth == list(start)
    address.carry(
        address.FORMULA, None if untouched else hardness_inputs.write_formula(formula, truth)
    )

    def flip(message: str) -> None:
        variable = int(message.removeprefix("flip,"))
        truth[variable] = not truth[variable]

    left, right = st.columns([5, 2], vertical_alignment="center")
    with left:
        display.panel(hardness.truth_switches(write, formula, truth), "truth", flip)
    with right.container(horizontal=True, horizontal_alignment="right", gap="xsmall"):
        if not state.presenting():
            _inputs(formula)
        if st.button("Use on the other pages"):
            _send(market, formula, solution if formula.broken(truth) else truth)
    with st.container():
        if found := st.session_state.get("formula problems"):
            display.problems("Not a formula that can be reduced. The last valid one stays.", found)
        if hidden:
            answers.reveal_button()
        elif solution is None:
            display.notice(sentences.unsatisfiable(formula), "sl-unreachable", write)
        elif broken := formula.broken(truth):
            display.notice(sentences.unsatisfied(broken), "sl-undecided", write)
    values = None if formula.broken(truth) else tuple(truth)
    display.panel(
        state.kept(
            "formula player",
            (formula, values),
            lambda: hardness.formula_player(market, formula, values),
        ),
        "formula",
    )


def _send(market: Market, formula: Formula, truth: Sequence[bool] | None) -> None:
    state.workspace().load(market)
    address.carry(
        address.WITNESS, None if truth is None else hardness_inputs.write_formula(formula, truth)
    )
    navigation.go("timeline")


def _inputs(formula: Formula) -> None:
    st.session_state.setdefault(_TEXT, write_clauses(formula.clauses))
    with st.popover("Change the formula"):
        st.text_area(
            "One clause on each line, such as 1 -2. Each variable twice positive, once negative.",
            key=_TEXT,
            height=150,
            persist_state="session",
        )
        st.button("Use this formula", type="primary", on_click=_use_typed)
        with st.container(horizontal=True, vertical_alignment="bottom"):
            st.number_input(
                "Variables",
                1,
                hardness_inputs.MAX_VARIABLES,
                3,
                key="formula-variables",
                width=130,
                persist_state="session",
            )
            st.number_input(
                "Seed", 0, 10**9, key="formula-seed", width=130, persist_state="session"
            )
            st.button("Draw at random", on_click=_draw)
        st.file_uploader("Or upload DIMACS", key="dimacs", on_change=_upload)


def _draw() -> None:
    formula = random_formula(
        st.session_state["formula-variables"], st.session_state["formula-seed"]
    )
    st.session_state[_TEXT] = write_clauses(formula.clauses)
    _use_typed()


def _use_typed() -> None:
    _take(st.session_state[_TEXT])


def _upload() -> None:
    if (upload := st.session_state["dimacs"]) and _take(upload.getvalue()):
        st.session_state[_TEXT] = write_clauses(st.session_state["valid formula"].clauses)


def _take(given: str | bytes) -> bool:
    try:
        text = given if isinstance(given, str) else decode(given, None, Report())
        formula = hardness_inputs.checked_formula(text)
    except MarketError as error:
        st.session_state["formula problems"] = error.problems
        return False
    st.session_state.update({"valid formula": formula, "formula problems": ()})
    return True
