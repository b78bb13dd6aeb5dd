"""Naming a line so that it is not mistaken for another."""

from collections import Counter
from collections.abc import Iterable

from heatmodel.engine import Line, Model, Role, Section


class LineNames:
    def __init__(self, model: Model, shown: Iterable[Line]) -> None:
        """`shown` are the lines that have a cell."""
        self.sections: dict[Line, Section] = {}
        self._headings: dict[Line, str] = {}
        for sheet in model.sheets.values():
            self._index(sheet, "")
        self._label_counts = Counter(line.label for line in shown)

    def context(self, line: Line) -> str:
        return self.sections[line].context if line in self.sections else ""

    def name(self, line: Line, beside: Line) -> str:
        """Its label, under its heading where the label would not do alone in the formula of `beside`."""
        if line.role is Role.INPUT and line.label == beside.label and line is not beside.expr:
            return f"{line.label}, as typed"
        heading = self._headings.get(line, "")
        if heading in ("", self._headings.get(beside)):
            return line.label
        stands_alone = ": " in line.label or (self._label_counts[line.label] == 1 and " " in line.label)
        return line.label if stands_alone else f"{heading}: {line.label}"

    def _index(self, section: Section, heading: str) -> None:
        for item in section.items:
            if isinstance(item, Section):
                self._index(item, item.title.lstrip("0123456789. ") if item.title else heading)
            else:
                self.sections[item], self._headings[item] = section, heading
