"""Levelised cost against tariff, and the tariff card."""

from collections.abc import Callable

from heatmodel import units
from heatmodel.engine import NOT_APPLICABLE, Line, highest, if_, is_number, sum_of
from heatmodel.engine.expr import as_expr
from heatmodel.framework.live_text import Joined, When
from heatmodel.framework.page import Beside, Cell, Chart, Figure, Item, Note, Series, Table
from heatmodel.inputs.common import Basis, EnergyKind
from heatmodel.pages.dashboard.drop_down_choice import DropDownChoice
from heatmodel.pages.dashboard.panel import YEARS_LONG, Colour, Panel, in_parts, labelled, table
from heatmodel.sheets.calc_project.levelised import LevelisedEnergy, LevelisedPeriod, LevelisedTariff
from heatmodel.sheets.calc_project.levelising import Method
from heatmodel.sheets.calc_project.sales import TariffIncome
from heatmodel.sheets.input_types import EnergyTypeLines
from heatmodel.sheets.key_figures import USUAL_PERIOD

_PERIODS = ("First", "Second", "Third", "Fourth", "Fifth")
_PERIOD, _COST, _TARIFF = "Levelised over", "Levelised cost", "Levelised tariff"
_CHARGES: dict[str, Callable[[LevelisedTariff], Line]] = {
    "Connection charge": lambda tariff: tariff.connection,
    "Fixed charge": lambda tariff: tariff.fixed,
    "Variable charge": lambda tariff: tariff.variable,
    _TARIFF: lambda tariff: tariff.total,
}
_PRICES: tuple[Callable[[TariffIncome], Line], ...] = (
    lambda row: row.connection_price,
    lambda row: row.fixed_price,
    lambda row: row.variable_price,
)
_METHODS = (
    "Both are levelised at the pre-tax hurdle rate. A whole-life price is level in real terms. A T0 price is a "
    "starting price, which then follows the variable charge's index. A period stops where the timeline does."
)
_TOGETHER = (
    "The whole project's cost is spread over every kWh of heat or cooling sold. Any electricity sold is other income."
)
_ALONE = (
    "This energy type bears the whole project's cost, less the income from the others. The figure is the price at "
    "which it would make the project break even, with the other tariffs as they are."
)
_CARD_HEADER = (
    "Tariff",
    "Average demand, MWh/year",
    "Most connections",
    "Connection, £000 each",
    "Fixed, £/day",
    "Variable, p/kWh",
    *(f"Levelised {part}, p/kWh" for part in ("connection", "fixed", "variable", "tariff")),
)
_OTHER_CHARGES_HEADER = (
    "Other charges",
    "Connection, £/kW",
    "Capacity, £/kW/year",
    "Customers with their own connection charge",
    "Customers with their own fixed charge",
)


def cost_panel(panel: Panel) -> list[Item]:
    levelised, combined = panel.workings.levelised, panel.figures.combined
    sold = sorted(levelised[Basis.REAL][0].energies, key=lambda energy: list(EnergyKind).index(energy.kind))
    names: dict[EnergyTypeLines | None, str] = {None: f"All {combined.name}"} if combined else {}
    names |= {row: row.name for row in sold}

    def periods(basis: Basis, energy: EnergyTypeLines | None) -> list[dict[Method, LevelisedEnergy]]:
        if energy is None:
            assert combined is not None
            return combined.periods[basis]
        return [period.energies[energy] for period in levelised[basis]]

    terms, method, energy = panel.terms(), panel.method(), panel.choice("energy", "Energy type", names)
    columns = [terms.then(energy, periods).nth(number).by(method) for number in range(len(_PERIODS))]
    parts = [column.map(lambda row: row.components) for column in columns]
    charges = [column.map(lambda row: row.tariff) for column in columns]
    rows: list[list[Cell]] = [
        [_PERIOD, *(Figure(years, YEARS_LONG) for years in panel.years_covered.levelised)],
        *(
            labelled(line.label, (part.nth(number).figure(lambda chosen: chosen) for part in parts))
            for number, line in enumerate(parts[0].things[0])
        ),
        [_COST, *(column.figure(lambda row: row.cost) for column in columns)],
        *(labelled(label, (tariff.figure(charge) for tariff in charges)) for label, charge in _CHARGES.items()),
        ["Tariff less cost", *(_surplus(panel, column, number) for number, column in enumerate(columns, 1))],
    ]
    costs = table(["p/kWh, in each period", *_PERIODS], rows, (_PERIOD, _COST, _TARIFF))
    _, cost, tariff = costs.totals
    series = [Series("Cost", cost, colour=Colour.ORANGE), Series("Tariff", tariff, colour=Colour.BLUE)]
    height = max(len(costs.rows) + 1, 13)
    chart = Chart(
        "Cost against tariff",
        "column",
        units.PENCE_PER_KWH,
        series,
        table=costs,
        across=True,
        from_zero=True,
        rows=height,
    )
    basis: list[Item] = []
    if len(sold) > 1:
        alone = Joined([_ALONE, f' For what a kWh costs, choose "{names[None]}".' if combined else ""])
        basis.append(Note(When(energy.expr(lambda row: int(row is None)), _TOGETHER, alone)))
    return [panel.controls(), Beside([costs], [chart], left_columns=7), *basis, Note(_METHODS)]


def _surplus(panel: Panel, energy: DropDownChoice[LevelisedEnergy], number: int) -> Figure:
    cost, tariff = (
        panel.section.value(f"period{number}.{key}", f"Period {number}: {key}", amount, units.PENCE_PER_KWH)
        for key, amount in (("cost", energy.expr(lambda row: row.cost)), ("tariff", energy.expr(_total_tariff)))
    )
    return Figure(if_(is_number(cost) * is_number(tariff), tariff - cost, NOT_APPLICABLE), cost.unit, "<0")


def _total_tariff(energy: LevelisedEnergy) -> Line:
    return energy.tariff.total


def tariff_panel(panel: Panel) -> list[Item]:
    terms, year = panel.terms(), panel.year(("First operating year", panel.time.first_operating_year))
    method = panel.method()
    number = panel.choice("period", "Levelising period", dict(enumerate(_PERIODS)), USUAL_PERIOD)
    period = terms.of(panel.workings.levelised).then(number, lambda periods, chosen: periods[chosen])
    panel.show(_PERIOD, Figure(number.expr(lambda chosen: panel.years_covered.levelised[chosen]), YEARS_LONG))
    sales = terms.of(panel.workings.trading).map(lambda row: row.sales.by_energy)
    rows: list[list[Cell]] = []
    others: list[list[Cell]] = []
    totals = []
    for energy, billed in panel.workings.trading[Basis.REAL].sales.by_energy.items():
        incomes = sales.at(energy).map(lambda row: row.tariffs)
        rows += [_tariff_row(panel, incomes.nth(n), period, method, year) for n in range(len(billed.tariffs))]
        others += filter(None, (_other_charges(panel, incomes.nth(n), year) for n in range(len(billed.tariffs))))
        if len(billed.tariffs) > 1:
            totals.append(len(rows))
            rows.append(_energy_row(panel, energy, period, method))
    note = Note(
        "Charges are those of the year shown, before VAT. The levelised tariff is what the project earns from them, at "
        "the pre-tax hurdle rate. For what they cost customers, see Customer detriment. The levelised connection and "
        "fixed charges include any charges per kW, and customers' own. To find the tariff that meets a return or a "
        "price, run heatmodel solve."
    )
    more = in_parts(Table(_OTHER_CHARGES_HEADER, others)) if others else []
    return [panel.controls(), *in_parts(Table(_CARD_HEADER, rows, totals=totals)), *more, note]


def _other_charges(panel: Panel, income: DropDownChoice[TariffIncome], year: Line) -> list[Cell]:
    """Nothing, for a tariff whose row in the card has all its charges."""
    tariff = income.things[0].use.tariff
    customers = [row for row in panel.inputs.form.customers if row.tariff == tariff.name]
    own = [sum(row.connection is not None for row in customers), sum(row.fixed is not None for row in customers)]
    if tariff.record.connection_per_kw is None and tariff.record.capacity is None and not any(own):
        return []
    return [
        f"{tariff.name} ({tariff.energy})",
        panel.chosen_in_year(income, lambda row: row.connection_price_per_kw, year),
        panel.chosen_in_year(income, lambda row: row.capacity_price, year),
        *(Figure(as_expr(count), units.COUNT) for count in own),
    ]


def _tariff_row(
    panel: Panel,
    income: DropDownChoice[TariffIncome],
    period: DropDownChoice[LevelisedPeriod],
    method: DropDownChoice[Method],
    year: Line,
) -> list[Cell]:
    use = income.things[0].use
    levelised = period.map(lambda row: row.tariffs).at(use.tariff).by(method)
    return [
        f"{use.tariff.name} ({use.tariff.energy})",
        Figure(use.average_demand, units.MWH),
        Figure(highest(use.connections), units.COUNT),
        *(panel.chosen_in_year(income, price, year) for price in _PRICES),
        *map(levelised.figure, _CHARGES.values()),
    ]


def _energy_row(
    panel: Panel, energy: EnergyTypeLines, period: DropDownChoice[LevelisedPeriod], method: DropDownChoice[Method]
) -> list[Cell]:
    uses = [row.use for row in panel.workings.trading[Basis.REAL].sales.by_energy[energy].tariffs]
    levelised = period.map(lambda row: row.energies).at(energy).by(method).map(lambda row: row.tariff)
    return [
        f"All {energy.name}, weighted by demand",
        Figure(sum_of(use.average_demand for use in uses), units.MWH),
        Figure(sum_of(highest(use.connections) for use in uses), units.COUNT),
        *[None] * len(_PRICES),
        *map(levelised.figure, _CHARGES.values()),
    ]
