"""Text that is a table in all but its commas: typed lines, and a bare matrix of numbers."""

import re
from sys import intern

from reachability.formats.foreign.tables.parsing import headers
from reachability.formats.foreign.tables.parsing.cells import Row, gather, lines_of
from reachability.formats.options import Layout, Options, which_layout
from reachability.model.errors import MarketError, quote

_TYPED = re.compile(
    r"(?:[-*•] |\d+[.)] )?([^,;\t|:>\"]{1,300}?)(?: ?\((?:has |holds |owns )?([^()]+)\))?"
    r"\s*(?::(?!\d\d\b[:,; ]\d)| [-–—] | (?:prefers|likes|wants|ranks)\b:?)(.*)"
)
_MOMENT = re.compile(r"[-/.0-9]{6,10}[ T]\d\d?:")
_NUMBERS = re.compile(r"[0-9 \t]*\n?")
_TITLES = 3


def typed_rows(text: str) -> list[Row] | None:
    """Lines such as "Mara: drum > vase" or "Mara (kite): drum, vase"."""
    found: list[tuple[int, re.Match[str]]] = []
    odd: list[tuple[int, str]] = []
    for n, raw in enumerate(lines_of(text), 1):
        if not (line := raw.strip()) or line.startswith("#"):
            continue
        match = None if _MOMENT.match(line) else _TYPED.fullmatch(line)
        # A title may end in a colon too.
        titled = match and not found and not match[3] and _is_title(match[1])
        if match and not titled:
            found.append((n, match))
        elif found or len(odd) >= _TITLES or re.search(r"[,;\t].*[,;\t]", line):
            odd.append((n, line))
            if len(odd) > 2 + len(found) / 4 or not found:
                return None
    if len(found) < 2 or len(odd) > len(found) / 3:
        return None
    if odd:
        n, line = odd[0]
        raise MarketError(f"Line {n}: expected a name, a colon and a list, found {quote(line)}.")
    if headers.NAME.match(found[0][1][1]):
        del found[0]
    if all(match[2] for _, match in found) and len({m[2] for _, m in found}) == len(found):
        rows = [(n, [match[1], match[2], _sentence(match[3])]) for n, match in found]
        return gather([(0, ["Name", "Holds", "List"]), *rows])
    rows = [(n, [m[1] + (f" ({m[2]})" if m[2] else ""), _sentence(m[3])]) for n, m in found]
    return gather([(0, ["Name", "List"]), *rows])


def _is_title(text: str) -> bool:
    hints = (headers.CHOICE_WORD.search, headers.RANKS.search, headers.is_known)
    return text.count(" ") > 2 or any(hint(text) for hint in hints)


def _sentence(text: str) -> str:
    """Without a full stop, unless that ends an abbreviation."""
    return text.strip() if text.count(".") > 1 else text.strip().removesuffix(".")


def matrix_rows(text: str, options: Options) -> list[Row] | None:
    """A line of numbers for each agent, as papers and programming exercises give them."""
    rows = []
    for n, line in enumerate(lines_of(text), 1):
        if not line.lstrip().startswith("#"):
            if not _NUMBERS.fullmatch(line):
                return None
            rows += [(n, words)] if (words := list(map(intern, line.split()))) else []
    if len(rows) < 2:
        return None
    (n, first), widths = rows[0], {len(words) for _, words in rows[1:]}
    counted = len(set(first)) == 1 and len(first) <= 2 and first[0] == str(len(rows) - 1)
    owners = len({words[0] for _, words in rows}) == len(rows)
    if counted and (widths == {len(rows) - 1} or (len(first) == 1 and not owners)):
        rows = rows[1:]
    elif len(first) == 1 and not owners and len(widths) == 1 and min(widths) > 3:
        raise MarketError(f"Line {n}: it promises {first[0]} agents, but {len(rows) - 1} follow.")
    elif {len(first), *widths} != {len(rows)} or len(rows) < 3:
        return None
    else:
        counted = False
    said = set().union(*(words for _, words in rows))
    if said <= {"0", "1"} and len(rows) > 2:
        return gather(rows)
    names = [str(number + ("0" not in said)) for number in range(len(rows))]
    if counted and [words[0] for _, words in rows] == names and widths == {len(rows) + 1}:
        rows = [(n, words[1:]) for n, words in rows]
    lists = said <= set(names) and all(len(set(words)) == len(words) for _, words in rows)
    if options.layout == Layout.NETWORK or (not lists and not counted and len(rows) == 3):
        return None
    if lists and not counted and not options.layout and not options.grid:
        doubt = "File: each line may list an agent's objects, best first, or her number for each."
        raise which_layout(doubt, Layout.CHOICES, Layout.GRID, *[Layout.WANTS] * owners)
    if lists and options.layout != Layout.GRID and not options.grid:
        headings = [f"Choice {at + 1}" for at in range(max(len(words) for _, words in rows))]
    else:
        headings = [f"[{name}]" for name in names]
    body = ((n, [name, name, *words]) for name, (n, words) in zip(names, rows, strict=True))
    return gather([(0, ["Agent", "Holds", *headings]), *body])
