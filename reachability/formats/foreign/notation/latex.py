"""LaTeX as plain text: a line for each row, tabs between cells, and signs for commands."""

import re
import unicodedata
from contextlib import suppress

from reachability.formats.decoding import OPENING
from reachability.formats.foreign.notation.entries import BOX
from reachability.formats.foreign.thresholds import SOME, share
from reachability.formats.options import Report

_COMMANDS = {
    " ≻ ": "succ pref rhd triangleright",
    " > ": "gt textgreater",
    " ∼ ": "sim approx simeq equiv",
    " ⪰ ": "succeq succsim succcurlyeq geq ge",
    " ≺ ": "prec",
    " → ": "to rightarrow mapsto",
    "…": "dots ldots cdots vdots dotsb dotsc",
    "∅": "emptyset varnothing",
    ":": "colon",
    ":=": "coloneqq",
    "{": "lbrace",
    "}": "rbrace",
    "⟨": "langle",
    "⟩": "rangle",
    "'": "prime",
    "\\": "textbackslash",
    "^": "textasciicircum",
    "~": "textasciitilde",
    '"': "textquotedbl",
    "`": "textasciigrave",
    "\t": "quad qquad hfill enspace",
    "\n": "item par newline",
    BOX: "boxed fbox framebox underline uline ul circled",
    "": "text textit textbf textrm textsf texttt textsc emph mbox mathrm mathit mathbf mathsf"
    " mathtt mathcal boldsymbol bm bf it rm bfseries left right big Big bigl bigr hline toprule"
    " midrule bottomrule endhead centering small footnotesize scriptsize nonumber notag noindent"
    " displaystyle allowbreak alert pause",
}
_MEANING = {command: text for text, commands in _COMMANDS.items() for command in commands.split()}
_ESCAPED = {**dict.fromkeys("()[]!", ""), **dict.fromkeys(",;: \n", " ")}
_TOKEN = re.compile(r"\\([A-Za-z]+)|\\(.)|([{}$&])", re.S)
_ARGUMENT = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
_WITH_ARGUMENT = (
    r"begin\{(?:tabular|tabularx\}\{[^{}]*|array|longtable|alignat)\*?\}(?:\[\w*\])?"
    r"|multicolumn\{\d+\}|(?:caption|label|tag|[hv]space|cline|cmidrule|(?:text|cell|row)?color)\*?"
)
_LAYOUT = re.compile(
    rf"\\(?:{_WITH_ARGUMENT}){_ARGUMENT}|\\(?:begin|end)\{{[^{{}}]*\}}(?:\[[\w!]*\])?"
    r"|\\node[^{}]*|\\draw[^;]*;"
)
"""Commands that only arrange the text, with their settings."""
_STRESSED = re.compile(
    r"\\(?:(?:mathbf|textbf|boldsymbol|bm|bf|alert)\b|(?:text|cell)?color\{[^{}]*\})\s*"
    r"(?=\{?\$?[a-z](?:_\{\w+\}|_\w|\d*)(?:[$}]| *[&\\]))"
)
_ENVIRONMENT = re.compile(
    r"\\begin\{((?:tabular|array|align|eqnarray|gather)\w*\*?)\}.*?\\end\{\1\}", re.S
)
_UNSEEN = re.compile(r"(?<!\S)%.*|(?:(?<=\\item)|(?<=\\alert))<[-+,\d]+>")
"""Comments, and the numbers of the slides on which something shows."""
_ROW_END = re.compile(r"\\\\(?:\[[-\d.]+\w\w\])?")
_MARK = re.compile(
    r"\\(?:succ|sim|pref|boxed|fbox|underline|[lc]?dots)|\\\\\s*$|_\{|\$(?:[A-Za-z][^$ ,;]*|\d+)\$"
)


def recognises(text: str) -> bool:
    lines = list(filter(str.strip, text[:OPENING].split("\n")))
    begun = any(line.lstrip().startswith(r"\begin{") for line in lines)
    ours = re.search(r"agent[,;\t]holds[,;\t]prefers", text[:200])
    return begun or (not ours and share(map(_MARK.search, lines)) >= SOME)


def plain(text: str, report: Report) -> str:
    """Rows keep their line numbers where they can. Of a whole document only one table is read."""
    is_proper = "$" in text or r"\begin" in text
    if r"\begin{document}" in text and (tables := list(_ENVIRONMENT.finditer(text))):
        table = next((table for table in tables if r"\succ" in table[0]), tables[0])
        above = text.count("\n", 0, table.start())
        text = "\n" * above + table[0]
        report.cautions.append(
            f"Of this document only the table at line {above + 1} was read. For another part, paste"
            " that part alone."
        )
    text = _ENVIRONMENT.sub(_a_line_for_each_row, _UNSEEN.sub("", text))
    text = re.sub(rf"{_ROW_END.pattern} *\n?", "\n", _LAYOUT.sub("", _stress_as_box(text, report)))
    text = re.sub(r"\\item\[([^\]]*?):?\]", r"\\item \1:", text)
    text = re.sub(r"(\\succ(?:eq|sim)?|\\sim|>)\s*[_^](\{[^{}]*\}|\w)", r"\1_\2 ", text)
    # Outside LaTeX proper, as in "a ~ b \succ c", a tilde is a tie and no blank.
    text = text.replace("~", " ") if is_proper else text
    text = re.sub(" +", " ", words(text)).replace(f"{BOX} ", BOX)
    text = re.sub(r"(?<=[≻∼⪰>]) _", "_", re.sub(r"(?m)^ | $", "", text))
    return re.sub(r"[ \t]*([≻∼])[ \t]+", r" \1 ", text)


def _stress_as_box(text: str, report: Report) -> str:
    """Papers stress an endowment in this way, but also an outcome."""
    if _STRESSED.search(text):
        report.cautions.append(
            "In a list, a symbol in bold or in colour was read as a mark of the agent's own object."
            " If it means something else, remove its command."
        )
    return _STRESSED.sub(BOX, text)


def _a_line_for_each_row(table: re.Match[str]) -> str:
    rows = _ROW_END.split(table[0])
    return "".join("\n" * max(1, row.count("\n")) + row.replace("\n", " ") for row in rows)


def words(text: str) -> str:
    """Without braces and dollars. A command that is not known stays as it is."""
    return _TOKEN.sub(_meaning, text)


def _meaning(token: re.Match[str]) -> str:
    command, escaped, structure = token.groups()
    if not command:
        return _ESCAPED.get(escaped, escaped) if escaped else "\t" if structure == "&" else ""
    with suppress(KeyError):
        size = "CAPITAL" if command[0].isupper() else "SMALL"
        return unicodedata.lookup(f"GREEK {size} LETTER {command}")
    return _MEANING.get(command, token[0])
