"""A page 1,000 pixels wide has room for 73 plain rows."""

from itertools import pairwise

import pytest

from heatmodel.framework.page import Beside, Controls, Heading, Note, Table
from heatmodel.workbook.writing.page_breaks import page_breaks

HEADING, TABLE = Heading("Panel"), Table(["Table"], [])


@pytest.mark.parametrize(
    ("starts", "end", "expected"),
    [
        ({0: HEADING, 1: TABLE, 30: HEADING, 31: TABLE}, 70, []),
        ({0: HEADING, 1: TABLE, 62: HEADING, 63: TABLE, 70: TABLE}, 100, [62]),
        # Kept whole, the second panel would leave two-thirds of the first sheet empty.
        ({0: HEADING, 1: TABLE, 24: HEADING, 25: TABLE, 60: TABLE}, 90, [60]),
        ({0: HEADING, 1: TABLE, 10: Heading("Apart", new_page=True), 11: TABLE}, 20, [10]),
        # A panel taller than the paper breaks between its tables, and keeps their drop-downs and notes with them.
        ({0: HEADING, 1: TABLE, 60: Controls([]), 63: TABLE, 72: Note("Note"), 76: TABLE}, 100, [60]),
    ],
)
def test_where_pages_break(starts, end, expected):
    assert page_breaks(starts, end, {}, 1000) == expected


def test_tall_rows_take_more_room():
    starts = {0: HEADING, 1: TABLE, 55: HEADING, 56: TABLE}
    assert page_breaks(starts, 70, {}, 1000) == []
    assert page_breaks(starts, 70, dict.fromkeys(range(10), 27), 1000) == [55]


@pytest.mark.parametrize("item", [TABLE, Beside([TABLE], [])])
def test_an_item_taller_than_the_paper_fills_as_few_sheets_as_it_can(item):
    rows = [stop - first for first, stop in pairwise([0, *page_breaks({0: HEADING, 1: item}, 160, {}, 1000), 160])]
    assert len(rows) == 3
    assert max(rows) <= 73
