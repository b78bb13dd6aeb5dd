"""Working out a group of lines year by year."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from heatmodel.engine.expr import Call, Constant, Expr, Line, Reference
from heatmodel.engine.operations import FLOAT_NAMES, IF, Operation

_Stepper = Callable[..., Iterator[tuple[Any, ...]]]


class Loop:
    """Lines that depend on each other through last year's value.

    Whatever does not depend on the loop is worked out a whole row at a time first. The rest is compiled to a small
    generator, from the operations' own rules. No text from the user reaches that source.
    """

    def __init__(self, lines: Sequence[Line]) -> None:
        assert lines[0].axis is not None
        self.lines = lines
        self.periods = len(lines[0].axis)
        self._position = {line: position for position, line in enumerate(lines)}
        self._outside: dict[Expr, int] = {}
        self._operations: dict[Operation, int] = {}
        self._steppers: dict[bool, _Stepper] = {}
        self._stepper(floats=True)

    def run(self, values: list[Any]) -> None:
        outside = [expr.compute(values) for expr in self._outside]
        width = max((array.shape[-1] for array in outside), default=1)
        if width == 1:
            try:
                return self._run_floats(outside, values)
            except ArithmeticError:
                pass  # Arrays give infinity or NaN where floats raise, and the results then report the line.
        return self._run_arrays(outside, width, values)

    def _run_floats(self, outside: list[Any], values: list[Any]) -> None:
        columns = [array.ravel().tolist() * (1 if array.ndim == 2 else self.periods) for array in outside]
        table = np.array(list(self._stepper(floats=True)(range(self.periods), *columns)), dtype=float)
        for line, row in zip(self.lines, np.ascontiguousarray(table.T)[:, :, None], strict=True):
            values[line.index] = row

    def _run_arrays(self, outside: list[Any], width: int, values: list[Any]) -> None:
        columns = [self._by_period(array) for array in outside]
        rows = [np.empty((self.periods, width)) for _ in self.lines]
        for period, results in enumerate(self._stepper(floats=False)(range(self.periods), *columns)):
            for row, result in zip(rows, results, strict=True):
                row[period] = result
        for line, row in zip(self.lines, rows, strict=True):
            values[line.index] = row

    def _by_period(self, array: Any) -> Any:
        """What is the same in every scenario goes in as single numbers, which NumPy takes more quickly."""
        cells = list(array.ravel()) if array.shape[-1] == 1 else array if array.ndim == 2 else [array]
        return cells if array.ndim == 2 else cells * self.periods

    def _stepper(self, floats: bool) -> _Stepper:
        if floats not in self._steppers:
            body = [f"  now{n} = {self._spell(line.expr, floats)}" for n, line in enumerate(self.lines)]
            now = "".join(f"now{n}," for n in range(len(self.lines)))
            last = now.replace("now", "last")
            outside = "".join(f"outside{n}," for n in range(len(self._outside)))
            source = [
                "def step(*columns):",
                f" {last} = (0.0,) * {len(self.lines)}",
                f" for _, {outside} in zip(*columns):",
                *body,
                f"  {last} = {now}",
                f"  yield {now}",
            ]
            self._steppers[floats] = _compile("\n".join(source), tuple(self._operations))
        return self._steppers[floats]

    def _spell(self, expr: Expr | None, floats: bool) -> str:
        assert expr is not None
        if isinstance(expr, Constant):
            return f"({expr.value!r})"
        if not any(source in self._position for source, _ in expr.references()):
            return f"outside{self._outside.setdefault(expr, len(self._outside))}"
        if isinstance(expr, Line):
            return f"now{self._position[expr]}"
        if isinstance(expr, Reference):
            return f"last{self._position[expr.line]}"
        assert isinstance(expr, Call)
        arguments = [self._spell(argument, floats) for argument in expr.arguments]
        # Numbered on the first pass, so that threads which compile the array version later change nothing shared.
        number = self._operations.setdefault(expr.operation, len(self._operations))
        if floats and expr.operation.floats:
            return expr.operation.floats.format(*arguments, all=",".join(arguments))
        if expr.operation is IF and not floats and arguments[0].startswith("outside"):
            test, then, otherwise = arguments
            return f"(rule{number}({test},{then},{otherwise}) if {test}.ndim else {then} if {test} else {otherwise})"
        applied = f"rule{number}({','.join(arguments)})"
        return f"float(ravel({applied})[0])" if floats else applied


@lru_cache(maxsize=512)
def _compile(source: str, operations: tuple[Operation, ...]) -> _Stepper:
    names: dict[str, Any] = {**FLOAT_NAMES, "ravel": np.ravel}
    names |= {f"rule{number}": operation.array for number, operation in enumerate(operations)}
    exec(source, names)
    stepper: _Stepper = names["step"]
    return stepper
