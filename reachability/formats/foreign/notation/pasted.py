"""Tidies a paste from a paper or a slide, so that the readers of lines and tables can take it."""

import re
from itertools import zip_longest

from reachability.formats.foreign.notation.entries import BOX, agent_name, numbering
from reachability.formats.foreign.notation.lists import are_symbols
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.thresholds import most
from reachability.formats.options import MARK_OWN, Report
from reachability.model.errors import quote

LONGEST = 1_000_000
"""A longer text is no paste."""
_CAPTION = re.compile(
    r"^ *(?i:fig\.?|figure|table|example|instance) ?[\dIVX]+(?:\.\d+)?(?:[.:] +| +(?=[A-Z(]))"
    r"(?!.*(?:[>≻\t]|[,;][^ \n]+$))(.+)",
    re.M,
)
_AGENT = re.compile(r"(?:[Aa]gent |[≻⪰≿] ?_?[a-z]?_?|[PRai]_?)?[\d₀-₉]+")


def without_captions(text: str, report: Report) -> str:
    """A team may be called "Table 2" too, but then others list the words that follow."""
    if not _CAPTION.search(text):
        return text
    rest = set(re.findall(r"\w+", _CAPTION.sub("", text).casefold()))

    def left_out(line: re.Match[str]) -> str:
        words = re.findall(r"\w+", line[1].casefold())
        if not rest or most(word in rest for word in words):
            return line[0]
        said = f"Left out as a caption: {quote(line[0])}."
        if headers.says(line[1], headers.HOLDING) and not rest.isdisjoint(words):
            report.cautions.append(f"{said} {MARK_OWN}")
        else:
            report.notes.append(said)
        return ""

    return _CAPTION.sub(left_out, text)


def with_colons(text: str) -> str | None:
    """A table such as "1 & a ≻ b." as typed lines. None if it may have headings or more columns."""
    lines = text.split("\n") if len(text) <= LONGEST else []
    rows = [line.strip().split("\t") for line in lines if "\t" in line or _AGENT.fullmatch(line)]
    if {*map(len, rows)} != {2} or headers.is_known(rows[0][0]):
        return None
    names, rankings = zip(*rows, strict=True)
    numbered = numbering([name.partition("(")[0].strip() for name in names])
    signed_or_held = re.search(r"[>≻→]|\)\s*\t", text)
    plainly_lists = are_symbols(rankings) or all("≻" in ranking for ranking in rankings)
    typed = plainly_lists or (numbered and signed_or_held)
    return re.sub(r"(?<=\S) *\t", ": ", text) if typed else None


def columns_as_lines(text: str, typeset: bool, report: Report) -> str:
    """A line for each agent, if the text has a column for each under a line such as "R1 R2 R3"."""
    first, *lines = [line.rstrip() for line in text.split("\n") if line.strip()] or [""]
    agents = list(map(agent_name, _AGENT.findall(first)))
    counting = list(numbering(agents)) == [str(n + 1) for n in range(len(agents))]
    # A spreadsheet's numbered columns, which come between tabs, are more often choices.
    if (
        not counting
        or _AGENT.sub("", first.replace(BOX, "")).strip()
        or first.startswith("\t")
        or ("\t" in first and not typeset)
    ):
        return text
    rows = [line.split("\t") if typeset else re.split(r"(?<!,) +", line.strip()) for line in lines]
    columns = [[*filter(str.strip, column)] for column in zip_longest(*rows, fillvalue="")]
    if len(agents) < 2 or len(columns) != len(agents) or not _are_lists(columns, agents):
        return text
    report.notes.append("Each column is one agent's list, best first.")
    if not typeset and len(set(map(len, rows))) > 1:
        report.cautions.append(
            "Some rows are short, and were filled from the left. If that is wrong, put a - in each"
            " gap."
        )
    return "\n".join(f"{a}: {' ≻ '.join(c)}" for a, c in zip(agents, columns, strict=True))


def _are_lists(columns: list[list[str]], agents: list[str]) -> bool:
    """Edges and want lists name the agents again. Lists that do so are whole rankings of them."""
    entries = [{entry.strip() for entry in column} for column in columns]
    named = set[str]().union(*entries)
    if named.isdisjoint(agents) and not all(map(str.isdigit, named)):
        return True
    return len(agents) > 2 and all(names == set(agents) for names in entries)
