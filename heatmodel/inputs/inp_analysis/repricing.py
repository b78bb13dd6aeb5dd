"""Which inter-company charges keep the base case's price in a scenario or a draw, and which are priced afresh."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from heatmodel.forms.form import Key
from heatmodel.inputs.inp_analysis.conventions import Convention

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project

_CHANGE_WHAT_A_PRICE_IS_FOR = {
    ("allocation", "generation"),
    ("allocation", "distribution"),
    ("allocation", "retail"),
    ("network_sales", "activity"),
    ("export_sales", "activity"),
    ("conventions", "follow"),
    ("conventions", "intercompany"),
    ("conventions", "real_terms"),
}


def priced_by_return(project: Project) -> list[int]:
    """The rows of the charges whose price is worked out from a required return."""
    sellers = set(project.allocation.in_use) - {project.allocation.owner(project.billing_activity())}
    return [row for row, terms in enumerate(project.intercompany) if terms.company in sellers and terms.price is None]


def sellers_held(project: Project, varied: Iterable[Key]) -> list[int]:
    """Those that keep the base case's price when these inputs are varied."""
    keys = set(varied)
    if not project.is_current(Convention.INTERCOMPANY) or keys & _CHANGE_WHAT_A_PRICE_IS_FOR:
        return []
    terms = {"nominal_return", "years", "method", "price"}
    if not project.is_current(Convention.REAL_TERMS):
        terms |= {"real_return", "real_price"}
    repriced = {key[1] for key in keys if key[0] == "intercompany" and key[-1] in terms}
    return [row for row in priced_by_return(project) if row not in repriced]
