"""Units: how a number is labelled and shown, and whether a row of them has a total."""

from dataclasses import dataclass, replace

from heatmodel.display import BARE, WITH_ZERO, DateDisplay, Display, words


@dataclass(frozen=True)
class Unit:
    label: str
    decimals: int = 0
    additive: bool = False
    percent: bool = False
    display: Display | DateDisplay = Display()

    def show(self, value: float | None) -> str:
        """The value as the workbook shows it."""
        return self.display.text(value, self.decimals, self.percent)

    def after(self, label: str) -> str:
        """A label with this unit after it, unless the figure shows its own."""
        return label if self in (PERCENT, RATIO) else f"{label}, {self.label}"

    def shown(self, display: Display, decimals: int | None = None) -> "Unit":
        """The same unit, displayed in another way."""
        return replace(self, display=display, decimals=self.decimals if decimals is None else decimals)


MONEY = Unit("£000", additive=True)
MONEY_A_YEAR = Unit("£000 a year")
MONEY_EACH = Unit("£000 each", 2)
POUNDS_EACH = Unit("£ each", 2)
POUNDS_A_DAY = Unit("£/day", 2)
PENCE_PER_KWH = Unit("p/kWh", 2)
SMALL_PENCE_PER_KWH = Unit("p/kWh", 3)
POUNDS_A_YEAR = Unit("£/year")
POUNDS_PER_KW = Unit("£/kW", 2)
POUNDS_PER_KW_YEAR = Unit("£/kW/year", 2)
POUNDS_PER_TONNE = Unit("£/tCO2e", 2)
KG_PER_KWH = Unit("kgCO2e/kWh", 3)
GRAMS_PER_KWH = Unit("gCO2e/kWh", 1)
TONNES = Unit("tCO2e", additive=True)
TONNES_A_YEAR = Unit("tCO2e/year", 2)
MWH_A_YEAR = Unit("MWh/year", 1)
KWH_A_YEAR = Unit("kWh/year")
KWH = Unit("kWh", additive=True)
MWH = Unit("MWh", additive=True)
KW = Unit("kW")
COUNT = Unit("number", additive=True)
TALLY = Unit("number", display=WITH_ZERO)
PERCENT = Unit("%", 2, percent=True)
FACTOR = Unit("factor", 4)
PRICE_INDEX = Unit("index", 4)
INDEXED_KWH = Unit("kWh × index", additive=True)
RATIO = Unit("ratio", 2)
FLAG = Unit("flag", additive=True)
SWITCH = Unit("TRUE/FALSE", display=words("TRUE", "FALSE"))
YEAR = Unit("year", display=BARE)
YEARS = Unit("years")
DURATION = Unit("years", 1)
DAYS = Unit("days")
DATE = Unit("date", display=DateDisplay())
TEXT = Unit("")
CHECK = Unit("check", display=words("FAIL", "OK"))
WARNING = Unit("warning", display=words("WARNING", "OK"))

PENCE_PER_THOUSAND_POUNDS = 100_000
POUNDS_PER_THOUSAND = 1_000
KWH_PER_MWH = 1_000
PENCE_PER_POUND = 100
KG_PER_TONNE = 1_000
GRAMS_PER_TONNE = 1_000_000
HOURS_PER_DAY = 24
