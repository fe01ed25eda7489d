"""Where a guess about a file tips over. tests/formats/foreign/test_thresholds.py pins each."""

from collections.abc import Iterable

FEW = 1 / 5
"""Of all mentions in a reading, at least this share goes to objects that several people list."""
SOME = 1 / 3
"""A trait of this share of the rows is more than a slip."""
HALF = 1 / 2
NEARLY_ALL = 4 / 5
"""A rule that holds for this share of the rows holds for the table, and the others are slips."""
ROWS_PER_AGENT = 1.4
"""A table with at least this many rows for each name may have a row per agent and object."""
LARGEST_SCALE = 10
"""Ratings go up to this number, and a scale in words has about as many steps."""
LARGEST_SCORE = 100
"""Whole numbers that run on from above this one may name objects, as those of rooms do."""
UNLIKELY_BY_CHANCE = 6
"""With this many rows, a column of choices seldom holds each object just once."""
IDENTIFIER_DIGITS = 5
"""Under a heading that says nothing, numbers of this length identify people."""
SENTENCE_WORDS = 5
"""A text of this many words is a remark, and no name."""
ROUNDING = 0.051
"""A mean that was rounded to one decimal is less than this from the true one."""
WIDEST_EDGE = 3
"""A row of up to this many cells may be an edge: two ends and a weight."""
WIDEST_LONG_TABLE = 10
"""More columns than these are a form's questions, and no row per agent and object."""
SERIAL_ROWS = 4
"""A column that counts this many rows numbers them. With fewer it may be one agent's ranks."""
LONGEST_HEADING = 80
"""A longer text is never one of the usual headings."""
TITLE_ROWS = 5
"""The usual headings are sought in this many rows, from the first that is as wide as the table."""
CLOSING_ROWS = 5
"""Remarks, and totals under any name, are among this many last rows."""
MOST_TOTALS = 20
"""More rows than these cannot all sum up one table."""
JUDGED = 200
"""This many rows, columns or objects stand for all, so that a large table is read quickly."""


def share(tests: Iterable[object]) -> float:
    """The share of the values that are true, or 0 if there are none."""
    passed = list(map(bool, tests))
    return sum(passed) / max(1, len(passed))


def most(tests: Iterable[object]) -> bool:
    return share(tests) > HALF


def nearly_all(tests: Iterable[object]) -> bool:
    return share(tests) >= NEARLY_ALL


def is_sentence(text: str) -> bool:
    return len(text.split()) >= SENTENCE_WORDS
