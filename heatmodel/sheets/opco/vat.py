"""Sections 5.2 and 5.3: VAT on sales and purchases, and the VAT return."""

from collections.abc import Sequence

from heatmodel import units
from heatmodel.engine import Expr, Line, Operand, Section, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import where
from heatmodel.inputs.inp_general.vat import VatPurchase, VatSale
from heatmodel.sheets.headings import Balance, Cash, Profit
from heatmodel.sheets.ledger import Account, posted
from heatmodel.sheets.opco.company import Company, value_in_use, wear
from heatmodel.sheets.opco.intercompany import Charge
from heatmodel.sheets.vat_rates import band_rate, rate_on_sale


@bundle
class IrrecoverableVat:
    capex_share: Line
    """On capex, as a share of that capex."""
    running: Expr
    """Paid on everything else, so it is negative."""


@bundle
class _Invoices:
    key: str
    label: str
    vat: Operand
    days: Line
    heading: Profit | None = None


_ACCOUNTS = {
    "sales": ("VAT on sales", Balance.VAT_RECEIVABLE, Cash.VAT_SETTLED),
    "group_sales": ("VAT on inter-company sales", Balance.INTERCOMPANY_RECEIVABLES, Cash.INTERCOMPANY_VAT),
    "recoverable": ("Recoverable VAT on purchases", Balance.VAT_PAYABLE, Cash.VAT_SETTLED),
    "irrecoverable_capex": ("Irrecoverable VAT on capex bought", Balance.VAT_PAYABLE, Cash.IRRECOVERABLE_VAT_PAID),
    "irrecoverable": ("Irrecoverable VAT on running costs", Balance.VAT_PAYABLE, Cash.IRRECOVERABLE_VAT_PAID),
    "group_purchases": ("VAT on inter-company purchases", Balance.INTERCOMPANY_PAYABLES, Cash.INTERCOMPANY_VAT),
}


def add_vat(section: Section, company: Company, charges: Sequence[Charge]) -> IrrecoverableVat:
    """Value Added Tax Act 1994, sections 24 to 26: output tax is paid over, less the input tax that is recoverable."""
    inputs, accounts = company.inputs, {}
    terms = {kind: where(inputs.vat_on_purchases, purchase=kind)[0] for kind in VatPurchase}

    def account(key: str, invoices: Sequence[_Invoices]) -> list[Line]:
        """VAT is paid along with the invoice that bears it."""
        title, heading, cash = _ACCOUNTS[key]
        owed = accounts[key] = Account(section, key, title, heading)
        rows = [owed.add(item.key, item.label, item.vat, item.heading) for item in invoices]
        times_days = sum_of(row * item.days for row, item in zip(rows, invoices, strict=True))
        owed.settle("settled", "Settled in cash", company.time.outstanding(times_days, 1), cash)
        company.books.include(owed)
        return rows

    between = rate_on_sale(inputs, VatSale.INTERCOMPANY) * inputs.vat.apply
    billed = {
        c: _Invoices(c.seller.slot.lower(), f"Billed by {c.seller.name}", c.billed * between, c.days) for c in charges
    }
    output = account("sales", _on_sales(section, company) if company.bills_customers else [])
    output += account("group_sales", [billed[charge] for charge in charges if charge.seller is company])

    charged, recoverable, irrecoverable = section.section("VAT charged by suppliers"), [], []
    for kind, (cost, days) in _purchases(company).items():
        key, lost = kind.name.lower(), terms[kind].irrecoverable
        vat = charged.row(f"on_{key}", str(kind), cost * band_rate(inputs, terms[kind].band) * inputs.vat.apply)
        recoverable.append(_Invoices(key, str(kind), vat * (1 - lost), days))
        heading = None if kind is VatPurchase.CAPEX else Profit.IRRECOVERABLE_VAT
        irrecoverable.append(_Invoices(key, str(kind), vat * lost, days, heading))
    reclaimed = account("recoverable", recoverable)
    _capitalise(section, company, account("irrecoverable_capex", irrecoverable[:1])[0])
    account("irrecoverable", irrecoverable[1:])
    within = sum_of(account("group_purchases", list(billed.values()) if company.bills_customers else []))

    vat_return = Account(section, "return", "VAT return", Balance.TAXES_PAYABLE)
    vat_return.add("output", "VAT on sales", sum_of(output))
    vat_return.subtract("input", "VAT on purchases", sum_of(reclaimed) + within)
    denied = within * terms[VatPurchase.INTERCOMPANY].irrecoverable
    denied = vat_return.add("denied", "Irrecoverable inter-company VAT", denied, Profit.IRRECOVERABLE_VAT)
    vat_return.subtract("denied_paid", "Paid to HMRC for that", denied, Cash.IRRECOVERABLE_VAT_PAID)
    vat_return.clear("settled", "(Paid to) or reclaimed from HMRC", Cash.VAT_SETTLED)
    company.books.include(vat_return)
    capex = terms[VatPurchase.CAPEX]
    share = band_rate(inputs, capex.band) * capex.irrecoverable * inputs.vat.apply
    return IrrecoverableVat(
        charged.row("capex_share", "Irrecoverable VAT as a share of capex", share, units.PERCENT),
        posted([accounts["irrecoverable"], vat_return], Cash.IRRECOVERABLE_VAT_PAID),
    )


def _on_sales(section: Section, company: Company) -> list[_Invoices]:
    """VAT is charged on what will be collected, as a bad debt is relieved (Value Added Tax Act 1994, section 36)."""
    inputs, tariffs = company.inputs, company.trading.sales.tariffs
    part, terms = section.section("Sales before VAT"), inputs.working_capital
    pence = sum_of(row.use.domestic_demand * row.variable_price for row in tariffs)
    fixed = part.row("domestic_fixed", "Domestic fixed charges", sum_of(row.domestic_fixed for row in tariffs))
    variable = part.row("domestic_variable", "Domestic variable charges", pence / units.PENCE_PER_THOUSAND_POUNDS)
    supplied = company.posted(Profit.FIXED_INCOME, Profit.VARIABLE_INCOME)
    sales = {
        VatSale.CONNECTIONS: company.trading.sales.connection,
        VatSale.DOMESTIC: fixed + variable,
        VatSale.NON_DOMESTIC: part.row("non_domestic", "Non-domestic charges", supplied - fixed - variable),
    }
    collected = (1 - terms.customer_bad_debt) * inputs.vat.apply
    return [
        _Invoices(sale.name.lower(), str(sale), net * rate_on_sale(inputs, sale) * collected, terms.customer_days)
        for sale, net in sales.items()
    ]


def _purchases(company: Company) -> dict[VatPurchase, tuple[Expr, Line]]:
    terms = company.inputs.working_capital
    return {
        VatPurchase.CAPEX: (company.additions, terms.capex_days),
        VatPurchase.OPERATING_COSTS: (company.spent(Profit.MAINTENANCE, Profit.OVERHEADS), terms.opex_days),
        VatPurchase.FUEL: (company.spent(Profit.FUEL), terms.fuel_days),
    }


def _capitalise(section: Section, company: Company, vat: Line) -> None:
    """Irrecoverable VAT on capex is part of the assets' cost (IAS 16.16), and is depreciated in step with them."""
    if vat.nil:
        return
    part = section.section("Depreciation of the company's assets")
    value = part.row("asset_value", "Opening value and additions", value_in_use(company.assets), balance=True)
    worn = part.row("wear", "Share depreciated", wear(company.assets, value), units.PERCENT)
    account = Account(section, "capitalised", "Irrecoverable VAT on capex", Balance.CAPITALISED_VAT)
    account.add("added", "Added", vat)
    account.subtract("depreciation", "Depreciation", account.so_far * worn, Profit.DEPRECIATION)
    account.subtract("write_off", "Final write-off", account.so_far * company.time.wound_up, Profit.WRITE_OFF)
    account.close()
    company.books.include(account)
