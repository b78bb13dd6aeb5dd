"""How a sheet of statements is divided into printed pages."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from heatmodel.workbook.writing import styles

_WIDE, _TALL = 760, 495
"""A4 on its side within its margins, in points, less a little because programs differ in how they scale it."""
_FEWEST_ROWS = 20
"""A shorter section, such as the checks, stays with the one before it."""
_MOST_YEARS = 20


class Pages(NamedTuple):
    rows: list[int]
    years: list[int]
    """These two begin a page, after the first."""
    scale: int
    """As a percentage."""


def statement_pages(
    tops: Sequence[int], end: int, heights: Mapping[int, float], years: int, widths: tuple[float, float, float]
) -> Pages:
    """Whole statements on each page, at a scale at which the longest fits.

    `tops` are the sections' first rows. `widths` are those of the labels, of the other columns before the years, and of
    one year, in characters.
    """
    labels, others, year = (5.25 * width + 4 for width in widths)
    across = max(1, math.ceil((years + 5) / _MOST_YEARS))
    share = (others + years * year) / across
    starts = [max(1, round((page * share - others) / year)) for page in range(1, across)]
    counts = [stop - start for start, stop in zip([0, *starts], [*starts, years], strict=True)]
    widest = labels + max(others + counts[0] * year, max(counts) * year)

    def height(first: int, stop: int) -> float:
        """With the header, which is repeated."""
        return sum(heights.get(row, styles.ROW_HEIGHT) for row in (*range(tops[0]), *range(first, stop))) + 10

    firsts = [
        tops[0],
        *(top for top, stop in zip(tops[1:], [*tops[2:], end], strict=False) if stop - top >= _FEWEST_ROWS),
    ]
    statements = list(zip(firsts, [*firsts[1:], end], strict=True))
    scale = min(1, _WIDE / widest, *(_TALL / height(*rows) for rows in statements))
    pages = firsts[:1]
    for first, stop in statements[1:]:
        pages += [first] if height(pages[-1], stop) * scale > _TALL else []
    return Pages(pages[1:], starts, max(10, int(scale * 100)))
