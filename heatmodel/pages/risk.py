"""The Risk sheet. Its tables and charts can be placed on other pages too."""

import math

import numpy as np

from heatmodel import units
from heatmodel.analysis.what_if.risk import PERCENTILES, Risk
from heatmodel.analysis.wording import STORED_NOTE
from heatmodel.display import WITH_ZERO
from heatmodel.engine import running_total
from heatmodel.framework.page import Beside, Cell, Chart, Heading, Item, Note, Page, Series, Stored, Table
from heatmodel.units import Unit

_CHANCE = Unit("% of draws", 1, percent=True, display=WITH_ZERO)
_CORRELATION = Unit("rank correlation", 2)
_MOST_BANDS = 24
_RANKS = [f"P{rank}" for rank in PERCENTILES]


def risk_page(risk: Risk) -> Page:
    drivers, bands, fan = drivers_table(risk), _bands(risk), _fan(risk)
    histogram = Chart(
        "Spread of NPV", "column", _CHANCE, [Series("Draws", 1)], table=bands, x_title="NPV, £000", rows=20
    )
    items: list[Item] = [
        Note(f"{risk.draws:,} draws from seed {risk.seed}. NPV and IRR are {risk.returns.terms}. {STORED_NOTE}"),
        Heading("Outcomes"),
        chances_table(risk),
        spreads_table(risk),
        Note(
            "One draw in ten falls below P10, and one in ten above P90. A draw with no IRR ranks lowest if it loses "
            "money and highest if it makes money. A percentile that falls on such a draw is n/a."
        ),
        Beside([histogram], [_fan_chart(fan)]),
        Heading("Main drivers"),
        Beside([drivers], [_drivers_chart(drivers)]),
        Heading("Figures behind the charts"),
        Beside([bands], [fan], left_columns=4, gap=1),
    ]
    return Page("Risk", "Risk", items, has_stored_results=True)


def chances_table(risk: Risk) -> Table:
    rows: list[list[Cell]] = [["NPV below zero", Stored(risk.chance_of_loss, _CHANCE)]]
    if risk.chance_of_breach is not None:
        floor = risk.recalculator.project.risk.least_dscr
        rows.append([f"DSCR below {floor:.2f} in any year", Stored(risk.chance_of_breach, _CHANCE)])
    return Table(["Risk", "Chance"], rows)


def spreads_table(risk: Risk) -> Table:
    rows: list[list[Cell]] = []
    for spread in risk.spreads.values():
        unit = spread.line.unit
        figures = [risk.recalculator.evaluator.base.number(spread.line), *spread.percentiles, spread.mean]
        label = unit.after(spread.label)
        rows.append([label, *(Stored(value, unit) for value in figures), Stored(spread.missing, units.COUNT)])
    return Table(["Result", "Base case", *_RANKS, "Mean", "Draws with n/a"], rows)


def drivers_table(risk: Risk) -> Table:
    """A driver's share is its squared rank correlation, as a part of the sum of them all."""
    explained = sum(correlation**2 for correlation in risk.correlations) or math.inf
    pairs = sorted(
        zip(risk.recalculator.project.ranges, risk.correlations, strict=True), key=lambda pair: -abs(pair[1])
    )
    rows: list[list[Cell]] = [
        [row.name, Stored(correlation, _CORRELATION), Stored(correlation**2 / explained, _CHANCE)]
        for row, correlation in pairs
    ]
    return Table(["Driver", "Correlation with NPV", "Share of the spread"], rows)


def _drivers_chart(table: Table) -> Chart:
    series = [Series("Correlation", 1)]
    return Chart("What drives the NPV", "bar", _CORRELATION, series, table=table, rows=len(table.rows) + 9)


def _bands(risk: Risk) -> Table:
    """Bands of a round width, so that zero is always an edge."""
    npv = risk.npv[np.isfinite(risk.npv)]
    rough = max(float(np.ptp(npv)) / _MOST_BANDS, 10) if len(npv) else 10
    width = next(size for step in (1, 2, 5, 10) if (size := step * 10 ** math.floor(math.log10(rough))) >= rough)
    bands = np.floor(npv / width).astype(int)
    first = int(bands.min()) if len(npv) else 0
    rows: list[list[Cell]] = [
        [f"{(band + 0.5) * width:,.0f}", Stored(count / risk.draws, _CHANCE)]
        for band, count in enumerate(np.bincount(bands - first).tolist(), first)
    ]
    return Table([f"NPV, £000: the middle of a band {width:,} wide", "Draws"], rows)


def _fan(risk: Risk) -> Table:
    assert risk.recalculator.model.axis is not None
    base = risk.recalculator.evaluator.base.series(running_total(risk.returns.flows))
    rows: list[list[Cell]] = [
        [str(year), *(Stored(value, units.MONEY) for value in (typed, *percentiles, percentiles[-1] - percentiles[0]))]
        for year, typed, percentiles in zip(risk.recalculator.model.axis.labels, base, risk.fan, strict=True)
    ]
    return Table(["Cumulative cash flow, £000", "Base case", *_RANKS, "P10 to P90"], rows)


def _fan_chart(table: Table) -> Chart:
    series = [Series("P10", 2), Series("P10 to P90", 5), Series("Base case", 1, True), Series("P50", 3, True)]
    return Chart("Cumulative cash flow", "fan", units.MONEY, series, table=table, rows=20)
