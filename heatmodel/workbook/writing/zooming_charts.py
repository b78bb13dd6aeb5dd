"""Charts whose axis runs from the earliest to the latest of the years in a row, however often each is repeated.

A date axis does that, if it is told to take a year such as 2030 for a day's number. The guide zooms with named ranges
that use OFFSET, but only Excel can plot those.
"""

from typing import Any

from xlsxwriter.chart import Chart
from xlsxwriter.chart_column import ChartColumn
from xlsxwriter.chart_line import ChartLine


class _YearsAsDays(Chart):  # type: ignore[misc]
    """XlsxWriter has no option for either setting."""

    def _write_auto(self, val: int) -> None:
        """Left to choose, a spreadsheet would see that the cells are not dates, and go back to a text axis."""
        super()._write_auto(0)

    def _write_label_offset(self, val: int) -> None:
        super()._write_label_offset(val)
        self._xml_empty_tag("c:baseTimeUnit", [("val", "days")])


class _Columns(_YearsAsDays, ChartColumn):  # type: ignore[misc]
    pass


class _Lines(_YearsAsDays, ChartLine):  # type: ignore[misc]
    pass


def add_zooming_chart(book: Any, options: dict[str, str]) -> Any:
    """Like the workbook's `add_chart`. Give the chart's x axis the option `date_axis`."""
    chart = {"column": _Columns, "line": _Lines}[options["type"]](options)
    chart.embedded = True
    book.charts.append(chart)
    return chart
