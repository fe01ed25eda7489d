"""Cells that only a workbook has: merged ones, times and escaped characters."""

import io
from datetime import datetime

import openpyxl

from tests.formats.reading import parse, read


def workbook(rows, *merged):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for area in merged:
        book.active.merge_cells(area)
    book.save(output := io.BytesIO())
    return output.getvalue()


def test_merged_cells_fill_their_area_unless_they_are_headings():
    rows = [["Name", "Rank these"], [None, "a", "b"], ["Ann", 1, 2], ["Bo"], ["Cy", 1]]
    data = workbook(rows, "A1:A2", "B1:C1", "B3:B4", "B5:C5")
    assert [p.listing for p in parse(data).people] == [["a", "b"], ["a"], [["a", "b"]]]


def test_times_and_emoji_as_choices():
    smile, noon = "_xD83D__xDE00_", datetime(2027, 3, 1, 12)
    data = workbook([["Name", "Choice 1", "Choice 2"], ["Ann", noon, smile], ["Bo", smile, noon]])
    assert set(read(data).objects) == {"😀", "2027-03-01 12:00:00"}
