"""Section 12: discounting from time zero at the project's hurdle rates."""

from heatmodel import units
from heatmodel.engine import Line, Section
from heatmodel.framework.bundle import bundle
from heatmodel.framework.returns import discount_factor
from heatmodel.inputs.common import Basis
from heatmodel.sheets.context import Context


@bundle
class Hurdle:
    rate: Line
    discount: Line


@bundle
class Hurdles:
    """A company that owns the whole project has the same time zero, so it uses these too."""

    elapsed: Line
    pre_tax: Hurdle
    post_tax: Hurdle


def add_hurdles(section: Section, context: Context, elapsed: Line) -> Hurdles:
    typed, is_real = context.inputs.appraisal, context.basis is Basis.REAL

    def hurdle(title: str, key: str, rate: Line) -> Hurdle:
        part = section.section(title, key)
        rate = part.value("hurdle_rate", "Hurdle rate", rate, units.PERCENT)
        return Hurdle(rate, discount_factor(part, elapsed, rate))

    return Hurdles(
        elapsed,
        hurdle("Before tax", "pre_tax", typed.real_pre_tax_rate if is_real else typed.nominal_pre_tax_rate),
        hurdle("After tax", "post_tax", typed.real_post_tax_rate if is_real else typed.nominal_post_tax_rate),
    )
