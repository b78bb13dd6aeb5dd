"""A formula with its values put in."""

from heatmodel.analysis.auditing.figures import figure, line_figure
from heatmodel.engine import Expr, Line, Values
from heatmodel.engine.expr import Call, Constant, Reference, Span
from heatmodel.engine.tables import Down
from heatmodel.framework.phrases import spell


def in_figures(expr: Expr, values: Values, period: int) -> str:
    """A function that reads along a row is shown as its result."""

    def term(part: Expr) -> str | None:
        if isinstance(part, Constant) or (
            isinstance(part, Call) and not any(_is_range(argument) for argument in part.arguments)
        ):
            return None
        value = values.series(part)[period] if part.axis else values.number(part)
        line = part.line if isinstance(part, Reference) else part
        return line_figure(line, value) if isinstance(line, Line) else figure(value)

    return spell(expr, term)[0]


def _is_range(expr: Expr) -> bool:
    return isinstance(expr, Down) or (isinstance(expr, Reference) and expr.span in (Span.ROW, Span.TO_DATE))
