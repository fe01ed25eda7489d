"""Text with a line for each agent: which lines are hers, and which are titles or remarks."""

import re

from reachability.formats.decoding import SAMPLE
from reachability.formats.foreign.notation import statements
from reachability.formats.foreign.notation.entries import numbering
from reachability.formats.foreign.notation.statements import HEADS, SIGN, Head, Statement
from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.cells import HEAD, Row, gather, lines_of
from reachability.formats.foreign.thresholds import is_sentence, nearly_all
from reachability.formats.options import LIST_HEADING, MARK_OWN, Report
from reachability.model.errors import MarketError, quote

OTHER_SIGNS = {
    "≫": "≻", "▷": "≻", "⊳": "≻", " Â ": " ≻ ", "(cid:31)": "≻",
    "＞": ">", "&gt;": ">",
    "≈": "∼",
    "∶": ":",
}  # fmt: skip
"""Replaced before anything else is read. Some PDFs yield Â or (cid:31) for ≻."""
_ASIDE = re.compile(
    r"(?:# ?)?(?:network(?=.*[-–—])|edges|agents|objects|houses|σ\S*"
    r"|(?:initial )?(?:endowment|assignment|allocation)s?)\s*[:=][^>≻]*$|[A-Z] ?= ?\{",
    re.I,
)
"""A line about another part of the instance, such as "Endowment: a, b" or "N = {1, 2}"."""
_MAY_BE_TYPED = re.compile(r"[:=≻>→↦]| [-–—] | (prefers|likes|wants|ranks)")
_LABEL = re.compile(r"(?:notes?|source|question|graph|network|example|instance)$|\S+ \S+ ", re.I)


def typed_rows(text: str, report: Report) -> list[Row] | None:
    """A table of names and lists, or None if the text is not made of such lines."""
    for other, usual in OTHER_SIGNS.items():
        text = text.replace(other, usual)
    # Further on in a line, or under a row of headings, a wide colon is part of a name.
    if "：" in text and not re.match(r"[^:：\n]*[,;\t]", text):
        text = re.sub(r"(?m)^([^:：\n]*)：", r"\1:", text)
    if not _MAY_BE_TYPED.search(text[:SAMPLE]):
        return None
    numbered = enumerate(map(str.strip, lines_of(text)), 1)
    lines = {n: line for n, line in numbered if line and not _is_comment(line)}
    asides = {n for n, line in lines.items() if _ASIDE.match(line)}
    asides = set() if nearly_all(map(asides.__contains__, lines)) else asides
    body = [row for row in lines.items() if row[0] not in asides]
    for example, head in HEADS.items():
        found, strays = _statements(body, head)
        if _are_agents(found, strays, example):
            for remark in [end for end in (found[0], found[-1]) if _is_remark(end, found)]:
                found.remove(remark)
                (strays if headers.NAME.match(remark.name) else asides).add(remark.line)
            for n in sorted(asides | strays):
                _leave_out(n, lines[n], found, n in asides, report)
            return _rows(found)
    return None


def _is_comment(line: str) -> bool:
    return bool(re.match(r"#(?!\d)", line)) and not _ASIDE.match(line)


def _statements(lines: list[tuple[int, str]], head: Head) -> tuple[list[Statement], set[int]]:
    """The statements with this kind of head, and the numbers of the other lines."""
    found, strays = list[Statement](), set[int]()
    only_line = sum(":" in line[:-1] for _, line in lines[:HEAD]) == 1
    for n, line in lines:
        said = statements.on_line(n, line, head, only_line)
        # A title may end in a colon too.
        if said and (found or said[0].ranking or not headers.is_title(said[0].name)):
            found += said
        elif found and _goes_on(found[-1].ranking, line):
            found[-1].ranking += f" {statements.without_indices(line)[1]}"
        else:
            strays.add(n)
            heads_a_table = not found and sum(map(line.count, ",;\t")) > 1 and line[-1] not in ":."
            if heads_a_table or len(strays) > HEAD + len(found):
                return [], strays
    return found, strays


def _goes_on(ranking: str, line: str) -> bool:
    """Whether a list was broken at a sign, or just after its head."""
    begun = SIGN.match(line) if ranking else SIGN.search(line)
    return bool(begun) or ranking.endswith(("≻", ">", "∼"))


def _words(text: str) -> list[str]:
    return re.findall(r"\w+", text[:1_000].casefold())


def _listed(found: list[Statement]) -> set[str]:
    return {word for statement in found[:HEAD] for word in _words(statement.ranking)}


def _are_agents(found: list[Statement], strays: set[int], head: str) -> bool:
    """Before an =, a name that is also listed is an object in a tie."""
    if head == "Ann =" and not _listed(found).isdisjoint(s.name.casefold() for s in found):
        return False
    return len(found) > max(1, sum(found[0].line < n < found[-1].line for n in strays if found))


def _is_remark(statement: Statement, found: list[Statement]) -> bool:
    """Whether it is like "Name: Ranking" or "Note: …", and lists nothing that the others do."""
    others, words = [other for other in found if other is not statement], _words(statement.ranking)
    worded = _LABEL.match(statement.name) or headers.is_title(statement.ranking)
    apart = words and _listed(others).isdisjoint(words) and not SIGN.search(statement.ranking)
    return bool(worded and apart and len(others) > 1)


def _leave_out(n: int, line: str, found: list[Statement], is_aside: bool, report: Report) -> None:
    """Prose may stand round the lists. Amid them, or with their signs, a line is a broken one."""
    signed, prose = SIGN.search(line), is_sentence(re.sub(r" ?[≻>∼~=,] ?", "", line))
    if not is_aside and not prose and (signed or found[0].line < n < found[-1].line):
        raise MarketError(f"Line {n}: expected a name, a colon and a list, found {quote(line)}.")
    has_objects = signed or not _listed(found).isdisjoint(_words(line)[1:])
    if n < found[0].line and not is_aside and not has_objects:
        report.notes.append(f"Line {n} was left out as a title: {quote(line)}.")
    else:
        report.cautions.append(
            f"Line {n} was left out: {quote(line)}. If it is an agent's list, write it like the"
            f" others. {MARK_OWN}"
        )


def _rows(found: list[Statement]) -> list[Row]:
    if len({statement.line for statement in found}) < len(found):
        # Side by side, agents often run down one column and then down the next.
        numbers = {name: int(n) for n, name in numbering([s.name for s in found]).items()}
        found = sorted(found, key=lambda statement: numbers.get(statement.name, 0))
        for row, statement in enumerate(found, 1):
            statement.line = row
    if len({statement.holds for statement in found} - {None}) == len(found):
        rows = [(s.line, [s.name, s.holds or "", s.trimmed]) for s in found]
        return gather([(0, ["Name", "Holds", LIST_HEADING]), *rows])
    rows = [(s.line, [f"{s.name} ({s.holds})" if s.holds else s.name, s.trimmed]) for s in found]
    return gather([(0, ["Name", LIST_HEADING]), *rows])
