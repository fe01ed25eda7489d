"""Homework on the Play page: a student's way through a set, and the lecturer's two tools."""

from html import escape

import streamlit as st

from reachability.exports.tables import write_table
from reachability.model.errors import MarketError
from reachability.panels.markup import div, table, tag
from reachability.teaching import homework
from reachability.teaching.exercises import catalogue
from reachability.teaching.exercises.catalogue import KINDS, LEVELS, MAX_SEED, Code
from reachability.teaching.homework import MAX_EXERCISES
from reachability.ui.play import sheet
from reachability.ui.session import address, state
from reachability.ui.widgets import display

PARAMETER, PROGRESS = "set", "done"
_CAVEAT = (
    "This is for practice. The server stores nothing, and a code is no proof against cheating: a"
    " student can start again, or look the answers up."
)


def show() -> None:
    if codes := state.kept("set", None, _linked):
        _work(codes)
        return
    forget()
    left, right = st.columns(2, gap="large")
    with left:
        _make()
    with right:
        _collect()
    display.say(_CAVEAT, "sl-note")


def forget() -> None:
    for parameter in (PARAMETER, PROGRESS):
        address.put(parameter, None)


def _linked() -> tuple[Code, ...]:
    try:
        return homework.read_set(given) if (given := address.opened(PARAMETER)) else ()
    except MarketError as error:
        display.problems("This set could not be opened.", error.problems)
        return ()


def _work(codes: tuple[Code, ...]) -> None:
    """The address holds the scores, so a reload neither loses them nor gives a second attempt."""
    scores = state.kept(
        "set scores", codes, lambda: homework.read_progress(codes, address.take(PROGRESS) or "")
    )
    at = state.kept("set place", codes, lambda: len(scores))
    address.put(PARAMETER, homework.write_set(codes))
    address.put(PROGRESS, homework.write_progress(scores) or None)
    if at < len(codes):
        display.say(f"**Exercise {at + 1} of {len(codes)}:** {KINDS[codes[at].kind][0]}")
        score = scores[at] if at < len(scores) else None
        sheet.show(
            codes[at], score, scores.append, lambda: state.keep("set place", codes, at + 1), "set"
        )
        return
    items = sum(len(catalogue.exercise(code).items) for code in codes)
    display.notice(
        f"**Finished:** {sum(scores)} of {items} right at the first attempt.", "sl-reachable"
    )
    display.say("Send your lecturer your name and this result code. Reloading this page keeps it.")
    st.code(homework.write_result(codes, scores), language=None, width="content")
    display.say(_CAVEAT, "sl-note")
    st.button("Make or mark a set", on_click=state.keep, args=("set", None, ()))


def _make() -> None:
    display.say("Make a set", "sl-heading")
    kinds = st.pills(
        "Kinds of exercise, which take turns",
        list(KINDS),
        selection_mode="multi",
        default=list(KINDS)[1:],
        format_func=lambda kind: KINDS[kind][0],
        key="set-kinds",
        wrap=True,
        persist_state="session",
    )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        level = st.segmented_control(
            "Level", LEVELS, default=1, required=True, key="set-level", persist_state="session"
        )
        size = st.number_input(
            "Exercises", 1, MAX_EXERCISES, 6, key="set-size", width=130, persist_state="session"
        )
        seed = st.number_input(
            "Version", 1, MAX_SEED, key="set-seed", width=130, persist_state="session"
        )
    if not kinds:
        display.notice("Choose at least one kind.")
        return
    codes = homework.make_set(kinds, level or 1, size, seed)
    with st.container(horizontal=True, vertical_alignment="center"):
        with st.container(width=150):
            display.copy_link("set", f"{PARAMETER}={homework.write_set(codes)}")
        st.button("Try it as a student", on_click=state.keep, args=("set", None, codes))
    display.say(
        "Everyone with the link gets the same exercises. Another version has other markets.",
        "sl-note",
    )


def _collect() -> None:
    display.say("Collect the results", "sl-heading")
    text = st.text_area(
        "One student to a line: a name, and her result code",
        key="set-results",
        max_chars=100_000,
        persist_state="session",
    )
    st.button("Make the table")
    results, problems = homework.read_results(text or "")
    if problems:
        display.problems("Please check these.", problems)
    if results:
        rows = homework.table(results)
        head, *body = [
            [
                tag("bdi", escape(cell.removeprefix("Exercise ") if row is rows[0] else cell))
                for cell in row
            ]
            for row in rows
        ]
        display.html(div(table(head, body, "sl-dense sl-fill"), "sl-results"))
        st.download_button("Download as CSV", write_table(rows), "results.csv", on_click="ignore")
