"""Double entry: a balance sheet account is a corkscrew, and each movement says where its other side goes."""

from collections.abc import Iterable

from heatmodel.engine import Corkscrew, Expr, Line, ModelError, Operand, Section, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.sheets.headings import CREDITS, PROJECT_FLOWS, Balance, Cash, Heading, Profit

PROJECT_SHEET = "CALC_Project"


@bundle
class Posting:
    """One cell of the workings, as a statement shows it."""

    heading: Heading
    label: str
    line: Line
    reversed: bool = False

    @property
    def amount(self) -> Expr:
        return -self.line if self.reversed else self.line


class Account(Corkscrew):
    """Its balance is positive, whichever side it is on.

    A movement with no `to` is a transfer, and needs its twin in another account. `contra` marks an account that
    is shown as a deduction under its heading.
    """

    def __init__(self, section: Section, key: str, title: str, heading: Balance, contra: bool = False) -> None:
        super().__init__(section, key, title)
        self._is_credit = (heading in CREDITS) != contra
        self.postings = [Posting(heading, title, self.closing, contra)]

    def add(self, key: str, label: str, amount: Operand, to: Profit | Cash | None = None) -> Line:
        return self._post(super().add(key, label, amount), to)

    def subtract(self, key: str, label: str, amount: Operand, to: Profit | Cash | None = None) -> Line:
        return self._post(super().subtract(key, label, amount), to)

    def settle(self, key: str, label: str, closing: Operand, to: Profit | Cash | None = None) -> Line:
        return self._post(super().settle(key, label, closing), to)

    def clear(self, key: str, label: str, to: Cash) -> Line:
        """Close an account that is always paid within the year. It has no balance, so it gets no rows for one."""
        self.opening.nil = self.closing.nil = True
        return self.settle(key, label, 0, to)

    def _post(self, movement: Line, to: Profit | Cash | None) -> Line:
        if to in PROJECT_FLOWS and self.section.sheet != PROJECT_SHEET:
            raise ModelError(
                f"{movement.id} posts to {to}, which is part of the project's own cash flow. "
                f"Move its account to {PROJECT_SHEET}, or give the heading another group."
            )
        if to is not None:
            # An asset that grows is income or has cost cash. A liability that grows is a cost or has brought cash in.
            reversed = self._is_credit == isinstance(to, Profit)
            self.postings.append(Posting(to, f"{self.title}: {_in_sentence(movement.label)}", movement, reversed))
        return movement


def posted(accounts: Iterable[Account], *headings: Heading) -> Expr:
    """What some accounts put under some headings, with money in as positive."""
    return sum_of(posting.amount for account in accounts for posting in account.postings if posting.heading in headings)


def _in_sentence(label: str) -> str:
    return label[0].lower() + label[1:] if label[1:2].islower() else label
