"""A company on one basis, as each of its sections sees it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol, TypeVar

from heatmodel.engine import Expr, Line, if_, is_positive, sum_of
from heatmodel.inputs.common import Activity, Basis, OpCo
from heatmodel.sheets.calc_project.fixed_assets import AssetClass
from heatmodel.sheets.calc_project.trading import Trading
from heatmodel.sheets.context import Context
from heatmodel.sheets.headings import Heading, Profit
from heatmodel.sheets.input_types import CompanyTermsLines, ProjectLines
from heatmodel.sheets.ledger import Account, posted
from heatmodel.sheets.statements.statements import Statements
from heatmodel.sheets.timeline import Timeline


class _OfCompany(Protocol):
    company: OpCo


_Row = TypeVar("_Row", bound=_OfCompany)


@dataclass(frozen=True, eq=False)
class Company:
    terms: CompanyTermsLines
    """Its row in the table of companies."""
    trading: Trading
    books: Statements

    @property
    def slot(self) -> OpCo:
        return self.terms.company

    @property
    def name(self) -> str:
        return str(self.terms.name or self.slot)

    @property
    def context(self) -> Context:
        return self.trading.context

    @property
    def basis(self) -> Basis:
        return self.context.basis

    @property
    def inputs(self) -> ProjectLines:
        return self.context.inputs

    @property
    def time(self) -> Timeline:
        return self.context.time

    @property
    def activities(self) -> list[Activity]:
        return [activity for activity in Activity if self.inputs.allocation.record.owner(activity) is self.slot]

    @property
    def is_alone(self) -> bool:
        """It owns the whole project."""
        return len(self.inputs.allocation.record.in_use) == 1

    @property
    def bills_customers(self) -> bool:
        return self.trading.sales.activity in self.activities

    @property
    def accounts(self) -> list[Account]:
        """Its share of the project's accounts."""
        return [account for activity, account in self.trading.accounts if activity in self.activities]

    @property
    def assets(self) -> list[AssetClass]:
        return [assets for assets in self.trading.capex.classes if assets.activity in self.activities]

    @property
    def additions(self) -> Expr:
        return sum_of(assets.additions for assets in self.assets)

    def posted(self, *headings: Heading) -> Expr:
        return posted(self.accounts, *headings)

    def spent(self, *headings: Profit) -> Expr:
        """The same for costs, as a positive amount."""
        return sum_of(-p.amount for account in self.accounts for p in account.postings if p.heading in headings)

    def own(self, table: list[_Row]) -> list[_Row]:
        """The rows of a table that name this company."""
        return [row for row in table if row.company is self.slot]

    def for_basis(self, real: Line, nominal: Line) -> Line:
        """One of a pair of inputs."""
        return real if self.basis is Basis.REAL else nominal


def value_in_use(classes: Sequence[AssetClass]) -> Expr:
    """The value brought forward with the year's additions, which is the value before the year's depreciation."""
    return sum_of(assets.carrying_value for assets in classes) + sum_of(assets.depreciation for assets in classes)


def wear(classes: Sequence[AssetClass], value: Expr) -> Expr:
    """The year's depreciation as a share of the value in use, for anything that wears out along with the assets."""
    return if_(is_positive(value), sum_of(assets.depreciation for assets in classes) / value)
