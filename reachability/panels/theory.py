"""The complexity table, the glossary, the departures from the paper and the gallery, as HTML."""

from reachability.examples.gallery import LESSONS, example
from reachability.explain import theory, verdicts
from reachability.panels.markup import HtmlWriter, button, div, table, tag
from reachability.panels.panel import Panel


def complexity(write: HtmlWriter) -> Panel:
    board = write.market.board
    rows = []
    for line in theory.TABLE:
        cells = [
            button(
                div(tag("b", result + " ?" * (result == theory.OPEN))) + tag("small", source),
                "sl-cell" + " sl-open" * (result == theory.OPEN),
                data_send=theory.EXAMPLES[line.strict][column],
                aria_pressed=str(
                    line.strict == board.strict and column == theory.column(board)
                ).lower(),
                title="Load an example",
            )
            for column, (result, source) in enumerate(line.cells)
        ]
        rows.append(
            [div(line.problem) + tag("small", "strict" if line.strict else "with ties"), *cells]
        )
    note = (
        f"The marked cells are the current market's: it is {verdicts.kind(board)}. Any cell loads"
        " an example. GLW: Gourvès, Lesca and Wilczynski (2017)."
    )
    return Panel(
        table(["", *theory.NETWORKS], rows, "sl-fill sl-complexity")
        + tag("p", write(note), "sl-note")
    )


def glossary(write: HtmlWriter) -> str:
    return div(
        (
            div(f"{tag('b', write(term))}<br>{write(text)}")
            for term, text in theory.GLOSSARY.items()
        ),
        "sl-cards",
    )


def departures(write: HtmlWriter) -> Panel:
    cards = (
        _card(write(title), write(text), "Load the market that shows it", name)
        for title, text, name in theory.DEPARTURES
    )
    return Panel(div(cards, "sl-cards"))


def gallery(write: HtmlWriter) -> Panel:
    cards = (
        _card(
            write.words(example(name).title),
            write(lesson),
            f"{example(name).size} agents on {verdicts.kind(example(name).board)}",
            name,
        )
        for name, lesson in LESSONS.items()
    )
    return Panel(div(cards, "sl-cards sl-scroll sl-gallery"))


def _card(title: str, text: str, footer: str, name: str) -> str:
    return button([tag("b", title), tag("span", text), tag("small", footer)], data_send=name)
