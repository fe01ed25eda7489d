"""Each threshold has a file just on either side of it, and each function few branches."""

import ast

import pytest

from reachability import MarketError
from reachability.formats.foreign import thresholds
from reachability.formats.options import Report
from tests.conftest import ROOT
from tests.formats.reading import read


def rows(heading, *lines):
    return "\n".join([heading, *(f"N{chr(97 + at)},{line}" for at, line in enumerate(lines))])


def long_table(*names):
    lines = (f"{name},{'ab'[name in names[:at]]},{20 + at}" for at, name in enumerate(names))
    return "\n".join(["student,item,score", *lines])


def padded_long_table(width):
    """With this many columns beside the names."""
    more = "".join(f",x{letter}" for letter in "abcdefghi"[: width - 2])
    lines = (line + ",0" * (width - 2) for line in ("Ann,a,1", "Ann,b,2", "Bo,b,1", "Bo,a,2"))
    return "\n".join([f"student,item,rank{more}", *lines])


def asking_for_names(length):
    return "Form,7b\n" + LISTS.replace("Name", " your name".rjust(length, "o"))


def lists_in_column(number):
    gap = "," * (number - 1)
    return f"Name{gap}Liste\nAnn{gap}a>b\nBo{gap}b>a"


LISTS = "Name,Ranking\nAnn,a>b\nBo,b>a"
SERIAL = "student,item,n\nAnn,a,1\nAnn,b,2\nBo,b,3"
TWO = "Name,a,b\nAnn,30,20\nBo,11,40"
WISHES = "Name,Wish 1,Wish 2,Wish 3"
RANKS = "Name,Rank [a],Rank [b],Rank [c]"
LONELY = ("a,b", "a,c", "d,e", "f,g")
TIDY, REPEATING = ("a,b,c", "b,a,c", "c,b,a", "a,c,b", "b,c,a"), ("a,a,b", "c,b,b", "c,a,c")
TEN = rows(WISHES, *TIDY, *TIDY)
SCALED = ("good,a", "a,good", "good,b", "b,good")
EACH_ONCE = ("a,b,c", "b,c,a", "c,a,b", "d,a,b", "e,a,d", "f,a,e")
IDENTIFIED = "Zahl,a,b\n{0}1,30,20\n{0}2,11,40\n{0}7,50,25"
MEAN = "Name,a,b\nAnn,30,20\nBo,11,40\nCy,50,25\nDi,10,15\nMean,{},25"

PINNED = {
    "FEW": ("hardly preferences", rows(WISHES, *LONELY, "h,i,j"), rows(WISHES, *LONELY, "h,i")),
    "SOME": (
        "answers on a scale",
        rows("Name,Up,Mid,Down", *TIDY, *REPEATING),
        rows("Name,Up,Mid,Down", *TIDY[:2], REPEATING[0]),
    ),
    "HALF": ("on a scale", rows(WISHES, *SCALED, "good"), rows(WISHES, *SCALED)),
    "NEARLY_ALL": (
        "“not ranked”: 99",
        rows(RANKS, "1,2,99", "2,1,3", "3,1,2", "1,3,2", "1,1,2"),
        rows(RANKS, "1,2,99", "2,1,3", "3,1,2", "1,1,2"),
    ),
    "ROWS_PER_AGENT": ("a row per agent and", long_table(*"ABCDEAB"), long_table(*"ABCA")),
    "LARGEST_SCALE": (
        "are scores",
        rows("Name,a,b", "11,2", "3,4"),
        rows("Name,a,b", "10,2", "3,4"),
    ),
    "LARGEST_SCORE": (
        "each row is one agent's list",
        rows("Name,Up,Down", "101,102", "103,101"),
        rows("Name,Up,Down", "100,102", "101,100"),
    ),
    "UNLIKELY_BY_CHANCE": (
        "may be what the agents hold",
        rows("Name,Up,Mid,Down", *EACH_ONCE),
        rows("Name,Up,Mid,Down", *EACH_ONCE[:5]),
    ),
    "IDENTIFIER_DIGITS": ("Kept the first 2", IDENTIFIED.format(2041), IDENTIFIED.format(204)),
    "SENTENCE_WORDS": (
        "like a remark",
        rows(WISHES, *TIDY) + "\nFilled in during the break",
        rows(WISHES, *TIDY) + "\nMaria de la Cruz",
    ),
    "WIDEST_EDGE": ("promises 3", "3\n1 2 3 4\n1 3 2 4", "3\n1 2 3\n1 3 2"),
    "WIDEST_LONG_TABLE": ("a row per agent and", padded_long_table(10), padded_long_table(11)),
    "SERIAL_ROWS": ("No column gives ranks", SERIAL + "\nBo,a,4", SERIAL),
    "LONGEST_HEADING": ("header is row 2", asking_for_names(80), asking_for_names(81)),
    "TITLE_ROWS": ("The header is row", "Form,7b\n" * 4 + LISTS, "Form,7b\n" * 5 + LISTS),
    "CLOSING_ROWS": ("of 10 agents", TEN + "\nNote: hm" * 5, TEN + "\nNote: hm" * 6),
    "MOST_TOTALS": ("To keep it", TWO + "\nTotal,41,60" * 21, TWO + "\nTotal,41,60" * 20),
    "JUDGED": ("each ranking in one cell", lists_in_column(200), lists_in_column(201)),
    "ROUNDING": ("To keep it", MEAN.format(25.31), MEAN.format(25.3)),
}
"""What is said of the first file, and not of the second."""


def said(text):
    report = Report()
    try:
        read(text, report=report)
    except MarketError as error:
        return str(error)
    return " ".join(report.notes + report.cautions)


@pytest.mark.parametrize("name", [name for name in vars(thresholds) if name.isupper()])
def test_a_threshold(name):
    words, one_side, other_side = PINNED[name]
    assert (words in said(one_side), words in said(other_side)) == (True, False)


def branches(node):
    """Unlike ruff's count, this one has every `and`, `or`, conditional and comprehension."""
    if isinstance(node, ast.BoolOp):
        return len(node.values) - 1
    if isinstance(node, ast.comprehension):
        return 1 + len(node.ifs)
    return isinstance(node, ast.If | ast.IfExp | ast.For | ast.While | ast.ExceptHandler)


def test_no_function_has_more_than_20_branches():
    files = (ROOT / "reachability/formats").rglob("*.py")
    nodes = (node for file in files for node in ast.walk(ast.parse(file.read_bytes())))
    functions = (node for node in nodes if isinstance(node, ast.FunctionDef))
    assert [f.name for f in functions if 1 + sum(map(branches, ast.walk(f))) > 20] == []
