"""An expression in words, for `explain` and for the workbook."""

import math
import re
from collections.abc import Callable, Sequence
from itertools import accumulate

from heatmodel.engine import Expr, Line
from heatmodel.engine import operations as op
from heatmodel.engine.expr import Call, Constant, Reference, Span
from heatmodel.engine.tables import Down, Name
from heatmodel.forms import parse

_LONGEST_LIST = 1_400
"""In characters. The tallest row that Excel allows shows little more."""
_LIST = re.compile(r"\{[a-z]")
_ON_THE_LAST_TERM = {op.ABS, op.ROUND, op.MOD}
"""Without brackets, these would seem to apply only to the term nearest to them."""
_PHRASES = {
    op.ADD: "{0} + {1}",
    op.SUBTRACT: "{0} - {1}",
    op.MULTIPLY: "{0} × {1}",
    op.DIVIDE: "{0} ÷ {1}",
    op.POWER: "{0} ^ {1}",
    op.NEGATE: "-{0}",
    op.EQUAL: "{0} = {1}",
    op.UNEQUAL: "{0} <> {1}",
    op.LESS: "{0} < {1}",
    op.AT_MOST: "{0} <= {1}",
    op.MORE: "{0} > {1}",
    op.AT_LEAST: "{0} >= {1}",
    op.IS_NUMBER: "{0} is a number",
    op.IS_TYPED: "{0} is filled in",
    op.IF: "if {0} then {1}, otherwise {2}",
    op.MIN: "the least of {all}",
    op.MAX: "the greatest of {all}",
    op.ABS: "{0} without its sign",
    op.MOD: "the remainder of {0} ÷ {1}",
    op.LN: "the natural logarithm of {0}",
    op.NORMAL_QUANTILE: "the standard normal value with a share of {0} below it",
    op.ROUND: "{0} rounded to {1} places",
    op.PMT: "the level payment at {0} over {1} periods that takes {2} to {3}",
    op.YEAR_OF: "the year of {0}",
    op.MONTH_OF: "the month of {0}",
    op.ADD_MONTHS: "{1} months after {0}",
    op.SUM: "the sum of {all}",
    op.CHOOSE: "number {0} of {rest}",
    op.TOTAL: "the total of {0}",
    op.RUNNING_TOTAL: "the total so far of {0}",
    op.SUM_PRODUCT_TO_DATE: "the total so far of {product}",
    op.HIGHEST: "the highest of {0}",
    op.LOWEST: "the lowest of {0}",
    op.LARGEST: "the value ranked {1} in {0}",
    op.AVERAGE: "the average of {0}",
    op.SUM_PRODUCT: "the total of {product}",
    op.LOOK_UP: "{0} where {1} is {2}",
    op.SUM_BETWEEN: "the total of {0} where {1} is from {2} to {3}",
    op.SUM_EARLIER: "the total of {0} where {1} is before {3} and {2} is {4}",
    op.RUNNING_HIGHEST: "the highest so far of {0}",
    op.IS_BLANK: "{0} is blank",
    op.COLUMN_TOTAL: "the sum over the rows of {0}",
    op.OR_ZERO: "{0}",
    op.PHASED_TOTAL: "the sum over the rows of {0}, as built by {4} in {3} equal steps from {1}, until {2}",
    op.PHASED_STEP: "the sum over the rows of {0}, as added in {4} by one of {3} equal steps from {1}, until {2}",
    op.IRR: "the IRR of {0}",
}


def in_words(expr: Expr, name: Callable[[Line], str]) -> str:
    def term(part: Expr) -> str | None:
        if isinstance(part, Line):
            return "0" if part.nil else f"[{name(part)}]"
        if not isinstance(part, Reference):
            return None
        line = part.line
        if part.span is Span.LAST_YEAR and line.axis and not line.nil:
            return f"[{name(line)}, last {line.axis.name}]"
        return term(line)

    return spell(expr, term)[0]


def spell(expr: Expr, term: Callable[[Expr], str | None]) -> tuple[str, int]:
    """The text and how tightly it binds. `term` gives the text of any part that is not to be spelt out."""
    if isinstance(expr, Name):
        return f'"{expr.text}"', op.ATOMIC
    if isinstance(expr, Down):
        return spell(expr.each, term)
    if isinstance(expr, Call) and expr.operation is op.OR_ZERO:
        return spell(expr.arguments[0], term)
    text = (f"{expr.value:,.12g}" if math.isfinite(expr.value) else "n/a") if isinstance(expr, Constant) else term(expr)
    if text is not None:
        return text, op.COMPARING if text.startswith("-") else op.ATOMIC
    assert isinstance(expr, Call)
    operation, texts = expr.operation, []
    if operation.precedence == op.ATOMIC:
        # A phrase has no closing bracket of its own, so it binds more loosely than anything else.
        least, binding = op.ATOMIC if operation in _ON_THE_LAST_TERM else op.COMPARING, op.COMPARING - 1
        for argument in expr.arguments:
            text, binds = spell(argument, term)
            texts.append(f"({text})" if binds < least else text)
    else:
        # A leading minus sign needs no brackets, except before a power.
        leads, binding = operation is not op.POWER and operation is not op.NEGATE, operation.precedence
        for argument in expr.arguments:
            text, binds = spell(argument, term)
            is_bare = binds > binding if texts else binds >= binding or (leads and _is_negative(text))
            texts.append(text if is_bare else f"({text})")
    phrase = _PHRASES.get(operation, operation.excel)
    if _LIST.search(phrase):
        return phrase.format(*texts, all=_listed(texts), rest=_listed(texts[1:]), product=" × ".join(texts)), binding
    return phrase.format(*texts), binding


def _is_negative(text: str) -> bool:
    return text.startswith("-") and " " not in text


def _listed(texts: Sequence[str]) -> str:
    ends = list(accumulate(len(text) + 2 for text in texts))
    if len(texts) > 2 and ends[-1] > _LONGEST_LIST:
        shown = sum(end < _LONGEST_LIST - 2 * len(texts[-1]) - 30 for end in ends[:-2])
        texts = [*texts[:shown], f"the {len(texts) - shown} terms from {texts[shown]} to {texts[-1]}"]
    return parse.listed(texts, "; ")
