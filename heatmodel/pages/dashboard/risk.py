"""The Dashboard's last panel, which needs the sensitivities."""

from dataclasses import replace

from heatmodel.analysis.what_if.risk import Risk
from heatmodel.analysis.what_if.sensitivities import Sensitivities
from heatmodel.analysis.wording import STORED_NOTE
from heatmodel.framework.book import Book
from heatmodel.framework.page import Beside, Item, Note, Table
from heatmodel.pages.risk import chances_table, spreads_table
from heatmodel.pages.sensitivities import break_even_table, carbon_note, impacts_table, tornado_chart


def with_risk_panel(book: Book, found: Sensitivities, tornado: Table) -> Book:
    """The panel goes last, so that no other cell's address depends on it. `tornado` is on the Sensitivities sheet."""
    chart = tornado_chart(tornado, found.returns.basis)
    panel: list[Item] = [
        Note(f"NPV and IRR are {found.returns.terms}. {STORED_NOTE}"),
        Beside([break_even_table(found)], [chart], left_columns=4),
        impacts_table(found),
        *carbon_note(found),
    ]
    return _appended(book, panel)


def with_draws(book: Book, risk: Risk) -> Book:
    note = Note(f"Monte Carlo: {risk.draws:,} random draws from the risk ranges. The Risk sheet has the rest.")
    return _appended(book, [note, spreads_table(risk), Beside([chances_table(risk)], [])])


def _appended(book: Book, panel: list[Item]) -> Book:
    dashboard, *others = book.pages
    dashboard = replace(dashboard, items=[*dashboard.items, *panel], has_stored_results=True)
    return replace(book, pages=[dashboard, *others])
