"""Section 5.1: business rates, by the contractor's method."""

from heatmodel import units
from heatmodel.engine import Expr, Line, Section, if_, is_number, is_positive, mod, previous, ratio, sum_of, total
from heatmodel.framework.input_lines import where
from heatmodel.inputs.common import Basis, EnergyKind
from heatmodel.sheets.headings import Balance, Cash, Profit
from heatmodel.sheets.ledger import Account
from heatmodel.sheets.opco.company import Company


def add_business_rates(section: Section, company: Company) -> None:
    """The contractor's method: the Valuation Office Agency's Rating Manual 6, part 3, section 340. Guide, OpCo 5.1."""
    rates, time, context = company.inputs.business_rates, company.time, company.context
    if not company.assets:
        return
    due = time.operating * mod(time.year - time.first_operating_year, rates.revaluation_years).eq(0)
    revalued = section.row("revalued", "Revaluation year", due, units.FLAG)
    carrying = sum_of(assets.carrying_value for assets in company.assets)
    value = section.row("carrying_value", "Carrying value of fixed assets", carrying, balance=True)
    exempt = _exported_generation(section, company) * rates.exempt_generation
    exemption = section.row("exemption", "Exempt generating plant", -exempt, balance=True)
    index = context.indexation.inflator(rates.index, context.basis)
    valuation = section.declare("valuation", "Last valuation, in base-year money", balance=True)
    section.place(valuation, if_(revalued, (value + exemption) / index, previous(valuation)))
    rateable = section.row(
        "rateable_value", "Rateable value", valuation * index * rates.decapitalisation * time.operating, balance=True
    )
    relief = sum_of(row.relief for row in company.own(company.inputs.rates_relief))
    account = Account(section, "payable", "Business rates", Balance.TAXES_PAYABLE)
    due = rateable * rates.multiplier * (1 - relief) * rates.apply
    charge = account.add("charge", "Charge", due, Profit.BUSINESS_RATES)
    account.clear("paid", "Paid", Cash.BUSINESS_RATES_PAID)
    company.books.include(account)
    if company.basis is Basis.NOMINAL:
        _warn_of_no_relief(section.section("Relief"), company, charge)


def _warn_of_no_relief(section: Section, company: Company, charge: Line) -> None:
    """Most heat networks in England and Scotland get relief. A typed 0% says that this one does not."""
    typed = sum_of(
        if_(is_number(row.inputs.as_typed(row.relief)), 1) for row in company.own(company.inputs.rates_relief)
    )
    years = section.row("relief_typed", "Relief is typed for the year", typed, units.FLAG)
    each_year = ratio(total(charge), total(company.time.operating))
    average = section.value("average", "Charge in an average operating year", each_year, units.MONEY_A_YEAR)
    label = (
        "Business rates are charged in full, because no relief is typed. Most heat networks get some: "
        'type it in "Business rates relief" on INP_General, or type 0% if there is none'
    )
    section.warn("relief_warning", label, is_positive(average) * (1 if years.nil else total(years).eq(0)), average)


def _exported_generation(section: Section, company: Company) -> Expr:
    """The carrying value of plant that makes electricity, in the proportion that the electricity is exported.

    The law excepts plant whose power is mainly for sale (SI 2000/540, Class 1(d)). The proportion is the guide's.
    """
    inputs, energy = company.inputs, company.context.energy
    electricity = [row.name for row in where(inputs.energy_types, kind=EnergyKind.ELECTRICITY)]
    values = []
    for plant in inputs.plants:
        made = [row.energy for row in energy.flows.outputs if row.plant == plant.name and row.energy in electricity]
        if owned := [assets.carrying_value for assets in company.assets if assets.plant == plant.name]:
            exported = ratio(
                sum_of(energy.exported[name] for name in made), sum_of(energy.output[name] for name in made)
            )
            label = f"{plant.name}: share of electricity exported"
            values.append(
                sum_of(owned) * section.row(f"plant{plant.position}.exported", label, exported, units.PERCENT)
            )
    return sum_of(values)
