"""The plant that one tariff's customers would own without the network, by technology."""

from heatmodel import units
from heatmodel.engine import Expr, Line, Section, max_, previous
from heatmodel.framework.bundle import bundle
from heatmodel.sheets.calc_customers import TariffDemand
from heatmodel.sheets.input_types import EarlyTechnologyLines, LaterTechnologyLines

AnyTechnology = EarlyTechnologyLines | LaterTechnologyLines


@bundle
class Fleet:
    """One tariff's plant of one technology."""

    technology: AnyTechnology
    bought: Line
    in_use: Line
    fuel: Line


@bundle
class Alternative:
    """How one tariff's customers would be supplied."""

    use: TariffDemand
    capacity: Line
    added: Line
    """The first installations, without the replacements."""
    fleets: list[Fleet]


@bundle
class Succession:
    """The subsequent technology, which takes over from the early one."""

    technology: LaterTechnologyLines
    before: Line
    """A flag for the years in which new plant is still of the early technology."""


def add_highest_to_date(section: Section, key: str, label: str, need: Line) -> Line:
    """Plant that has been installed is kept, even if the need for it falls."""
    highest = section.declare(key, label, need.unit, balance=True)
    highest.nil = need.nil
    return section.place(highest, max_(previous(highest), need))


def add_fleet(section: Section, key: str, technology: AnyTechnology, bought: Expr, in_use: Expr, demand: Expr) -> Fleet:
    return Fleet(
        technology,
        section.row(f"{key}_bought", f"{technology.name}: bought", bought, units.KW),
        section.row(f"{key}_in_use", f"{technology.name}: in use", in_use, units.KW),
        section.row(f"{key}_fuel", f"{technology.name}: fuel", demand / technology.efficiency, units.KWH),
    )
