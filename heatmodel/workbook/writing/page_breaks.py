"""Where a page of panels breaks when it is printed on A4."""

from collections.abc import Mapping
from itertools import accumulate, pairwise

from heatmodel.framework.page import Controls, Heading, Item, Note, Table
from heatmodel.workbook.writing import styles

_TALL_FOR_WIDE = 1.38
"""The shape of A4 within its margins, less a little because programs differ in how they scale it."""
_POINTS_PER_PIXEL = 0.75
_BANNER_POINTS = 49

# A sheet of paper costs the square of the share of it that is empty. So these are as bad as leaving a quarter empty,
# and half. The last is worse than any empty space.
_WITHIN_A_PANEL, _WITHIN_A_TABLE, _ANYWHERE = 0.25**2, 0.5**2, 10.0
_FIRST_SHEET, _LAST_SHEET = 4, 0.3
"""How much their empty space counts. The first is often printed alone, as a summary."""
_FEWEST_ROWS = 6
"""Of a table, on each side of a break."""


def page_breaks(starts: Mapping[int, Item], end: int, heights: Mapping[int, float], pixels: int) -> list[int]:
    """The rows that begin a sheet of paper, chosen together so that no sheet is left mostly empty.

    `starts` gives the item that begins at each row, and `pixels` is the width that is scaled to fit the paper.
    """
    room = pixels * _POINTS_PER_PIXEL * _TALL_FOR_WIDE - _BANNER_POINTS
    top, costs = min(starts, default=end), _costs_of_breaking(starts, end)
    above = [0.0, *accumulate(heights.get(row, styles.ROW_HEIGHT) for row in range(end))]
    # An item ends with a blank row, which need not fit.
    has_blank_above = {*starts, end}
    forced = {row for row, item in starts.items() if isinstance(item, Heading) and item.new_page}
    best = {top: (0.0, top)}
    """For a sheet that begins at each row: the least cost of those before it, and where the last of them begins."""
    for stop in range(top + 1, end + 1):
        options: list[tuple[float, int]] = []
        for first in range(stop - 1, top - 1, -1):
            empty = 1 - (above[stop - (stop in has_blank_above)] - above[first]) / room
            if empty < 0 and options:
                break
            weight = _LAST_SHEET if stop == end else _FIRST_SHEET if first == top else 1
            cost = weight * empty**2 + (0 if stop == end else costs.get(stop, _ANYWHERE))
            options.append((best[first][0] + cost, first))
            if first in forced:
                break
        best[stop] = min(options)
    tops = [end]
    while tops[-1] > top:
        tops.append(best[tops[-1]][1])
    return tops[-2:0:-1]


def _costs_of_breaking(starts: Mapping[int, Item], end: int) -> dict[int, float]:
    """Above each row where a break does little harm. Drop-downs and notes stay with what they are about."""
    costs = {}
    for (_, before), (row, item) in pairwise(starts.items()):
        if isinstance(item, Heading):
            costs[row] = 0.0
        elif not isinstance(before, Heading | Controls) and not isinstance(item, Note):
            costs[row] = _WITHIN_A_PANEL
    for row, stop in pairwise([*starts, end]):
        if isinstance(starts[row], Table):
            costs |= dict.fromkeys(range(row + 1 + _FEWEST_ROWS, stop - _FEWEST_ROWS), _WITHIN_A_TABLE)
    return costs
