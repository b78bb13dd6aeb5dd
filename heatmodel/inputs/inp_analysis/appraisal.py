"""Hurdle rates and appraisal periods."""

from typing import Annotated

from heatmodel.forms.form import Block, Record
from heatmodel.forms.specs import DiscountRate, Share, Switch, Year, Years
from heatmodel.inputs import uk_rates
from heatmodel.inputs.common import ANALYSIS, GUIDE_PERIOD, period

_REAL = uk_rates.GREEN_BOOK_RATE
_NOMINAL = "The real rate with inflation: 3.5% real at 2% inflation is 5.57%."
_PERIOD = "Counted from the first year with a cash flow, which is not discounted."
_OPERATING = "Counted from the first operating year."
_SECTION = "1 Project returns"


class Appraisal(Record):
    real_pre_tax_rate: Annotated[float, DiscountRate("Hurdle rate, real, before tax", _REAL.note)] = _REAL.value
    nominal_pre_tax_rate: Annotated[float, DiscountRate("Hurdle rate, nominal, before tax", _NOMINAL)] = 0.0557
    real_post_tax_rate: Annotated[float, DiscountRate("Hurdle rate, real, after tax", _REAL.note)] = _REAL.value
    nominal_post_tax_rate: Annotated[float, DiscountRate("Hurdle rate, nominal, after tax", _NOMINAL)] = 0.0557
    years: Annotated[
        int | None,
        Years(
            "Appraisal period",
            "Serves every other period that is left blank.",
            blank="the whole timeline, or 40 years under the government's guide",
            since=2,
        ),
    ] = None
    real_pre_tax_years: Annotated[int | None, period("Appraisal period, real, before tax", _PERIOD)] = GUIDE_PERIOD
    nominal_pre_tax_years: Annotated[int | None, period("Appraisal period, nominal, before tax", _PERIOD)] = (
        GUIDE_PERIOD
    )
    real_post_tax_years: Annotated[int | None, period("Appraisal period, real, after tax", _PERIOD)] = GUIDE_PERIOD
    nominal_post_tax_years: Annotated[int | None, period("Appraisal period, nominal, after tax", _PERIOD)] = (
        GUIDE_PERIOD
    )


class QuotedPeriods(Record):
    period1: Annotated[int, Years("Returns, first period", _PERIOD)] = 25
    period2: Annotated[int, Years("Returns, second period", _PERIOD)] = 30
    period3: Annotated[int, Years("Returns, third period", _PERIOD)] = 40


class LevelisedPeriods(Record):
    period1: Annotated[int, Years("Levelised cost, first period", _PERIOD)] = 15
    period2: Annotated[int, Years("Levelised cost, second period", _PERIOD)] = 25
    period3: Annotated[int, Years("Levelised cost, third period", _PERIOD)] = 35
    period4: Annotated[int | None, period("Levelised cost, fourth period", _PERIOD)] = GUIDE_PERIOD
    period5: Annotated[int, Years("Levelised cost, fifth period", _PERIOD)] = 60


class Summaries(Record):
    first_phase_ends: Annotated[
        int | None,
        Year("First phase ends", "The last year of the first construction phase.", blank="the first operating year"),
    ] = None
    short_carbon_years: Annotated[int, Years("Carbon, shorter period", _OPERATING)] = 15
    long_carbon_years: Annotated[int | None, period("Carbon, longer period", _OPERATING)] = GUIDE_PERIOD


class Detriment(Record):
    rate: Annotated[float, DiscountRate("Customers' discount rate, real", _REAL.note)] = _REAL.value
    inflation: Annotated[float, Share("Inflation assumption", "Turns that rate into a nominal one.")] = 0.02
    years: Annotated[int | None, period("Assessment period", _PERIOD)] = GUIDE_PERIOD
    include_vat: Annotated[bool, Switch("Include VAT", "TRUE adds it to both sides of each tariff's comparison.")] = (
        True
    )
    business_vat: Annotated[
        float, Share("VAT borne by non-domestic customers", "The share that they cannot reclaim. Homes bear it all.")
    ] = 0


class AppraisalInputs(Record):
    appraisal: Annotated[
        Appraisal, Block(ANALYSIS, _SECTION, "Appraisal", "The rates and periods behind NPV and payback.")
    ] = Appraisal()
    levelised: Annotated[
        LevelisedPeriods,
        Block(
            ANALYSIS, _SECTION, "Levelised cost periods", "Costs and tariffs are levelised at the pre-tax hurdle rate."
        ),
    ] = LevelisedPeriods()
    summaries: Annotated[Summaries, Block(ANALYSIS, _SECTION, "Summary periods")] = Summaries()
    detriment: Annotated[
        Detriment, Block(ANALYSIS, _SECTION, "Customer detriment", "How tariffs are compared with the counterfactual.")
    ] = Detriment()
    quoted_periods: Annotated[
        QuotedPeriods,
        Block(ANALYSIS, _SECTION, "Returns by period", "The Dashboard shows IRR and NPV over each of these.", since=2),
    ] = QuotedPeriods()
