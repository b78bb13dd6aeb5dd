"""The results of one run."""

from __future__ import annotations

import json
import os
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from heatmodel.calculation import Calculation
from heatmodel.engine import Line
from heatmodel.files import refuse_overwrite, write_atomically
from heatmodel.framework.book import Book
from heatmodel.replacing import refuse_as_results

if TYPE_CHECKING:
    import pandas as pd


class Results:
    """`results["OpCo1"]` is a sheet as a DataFrame, and `results["project.real.pre_tax.irr"]` is one line."""

    def __init__(self, book: Book) -> None:
        self.calculation = Calculation(book)
        """For the package's own use. Unlike the other members, it may change in any version."""

    @property
    def sheets(self) -> list[str]:
        """The names of the sheets that have a DataFrame."""
        return [
            name
            for name, sheet in self.calculation.book.model.sheets.items()
            if any(line.axis for line in sheet.lines())
        ]

    @property
    def years(self) -> list[int | str]:
        axis = self.calculation.book.model.axis
        return list(axis.labels) if axis else []

    @cached_property
    def values(self) -> dict[str, Any]:
        """The dashboard and statement lines by id: a number, a list with one for each year, or None for "n/a"."""
        return {id: self._plain(line) for id, line in self.calculation.book.model.published.items()}

    @cached_property
    def failed_checks(self) -> list[str]:
        return list(map(str, self.calculation.failures))

    @cached_property
    def warnings(self) -> list[str]:
        return list(map(str, self.calculation.warnings))

    def __getitem__(self, name: str) -> Any:
        """A sheet's rows as a DataFrame with a column for each line id, a row as a Series, or a single value."""
        model = self.calculation.book.model
        if name in self.sheets:
            return self._frame([line for line in model.sheets[name].lines() if line.axis])
        line = self.calculation.line(name)
        if line is None:
            raise KeyError(f'"{name}" is neither the id of a line nor one of the sheets {", ".join(self.sheets)}.')
        return self._frame([line])[line.id] if line.axis else self.calculation.values.number(line)

    def to_json(self) -> str:
        data = {
            "years": self.years,
            "values": self.values,
            "failed_checks": self.failed_checks,
            "warnings": self.warnings,
        }
        return json.dumps(data, allow_nan=False)

    def to_excel(self, path: str | os.PathLike[str]) -> None:
        """Write the workbook over nothing but earlier results. On `InputError`, any earlier file is intact."""
        refuse_overwrite(Path(path), [self.calculation.book.form.origin.path])
        refuse_as_results(Path(path))
        write_atomically({Path(path): self.calculation.workbook(Path(path))})

    def _frame(self, lines: list[Line]) -> pd.DataFrame:
        import pandas as pd

        axis = lines[0].axis
        assert axis is not None
        data = np.hstack([self.calculation.values[line] for line in lines]) + 0.0
        frame = pd.DataFrame(
            data, index=pd.Index(list(axis.labels), name=axis.name), columns=[line.id for line in lines]
        )
        frame.attrs["labels"] = {line.id: line.label for line in lines}
        frame.attrs["units"] = {line.id: line.unit.label for line in lines}
        return frame

    def _plain(self, line: Line) -> Any:
        numbers = [
            value + 0.0 if np.isfinite(value) else None for value in self.calculation.values[line].ravel().tolist()
        ]
        return numbers if line.axis else numbers[0]
