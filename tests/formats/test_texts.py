"""Which encoding and which reader a text gets, with a file on either side of each threshold."""

import pytest

from reachability.formats.decoding import decode
from reachability.formats.options import Report
from tests.formats.foreign.test_thresholds import said


@pytest.mark.parametrize(
    ("names", "encoding"),
    [
        ("Анна", "cp1251"),
        ("Ольга Мария", "cp1251"),
        ("张伟 王芳", "gbk"),
        ("민준 서연 지후", "cp949"),
        ("Μαρία Γιώργος Ελένη", "cp1253"),
        ("Zoë Renée", "cp1252"),
    ],
)
def test_a_few_names_show_their_code_page(names, encoding):
    text = "".join(f"{name}: a > b\n" for name in names.split())
    assert decode(text.encode(encoding), None, Report()) == text


def after(characters, text):
    """The text below a comment of this length."""
    return "#" * (characters - 1) + "\n" + text


def accents(count):
    return f"Ann: {'é' * count} > b\nBo: b > ".encode() + b"\xe9"


def wide(letters):
    """UTF-16 without its mark. Only a Latin letter has a zero byte."""
    return ("a" * letters + "字" * (16 - letters)).encode("utf-16-le")


PAIR = "Name,Ranking\nAnn,red hat pen\nBo,pen red hat\nCy,cup pen\nDi,pen cup"
EDGE = "\nAnn Bo" * 2
PINNED = {
    "GLANCE": ("a network", after(1_998, "#a>b" + EDGE), after(1_996, "#a>b" + EDGE)),
    "OPENING": ("DIMACS", after(19_993, "p cnf 1"), after(19_994, "p cnf 1")),
    "SAMPLE": (
        "no object “x”",
        after(99_993, "#! TEST\nA x y\nB x z"),
        after(99_994, "#! TEST\nA x y\nB x z"),
    ),
    "zero bytes": ("neither text", wide(4), wide(5)),
    "accents per stray": ("not utf-8 text", accents(4), accents(3)),
    "no accident": ("one object or two", PAIR + " red hat", PAIR),
}
"""What is said of the first file, and not of the second."""


@pytest.mark.parametrize("name", PINNED)
def test_a_threshold(name):
    words, one_side, other_side = PINNED[name]
    assert (words in said(one_side), words in said(other_side)) == (True, False)
