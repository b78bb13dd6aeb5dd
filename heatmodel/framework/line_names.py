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
        self._inputs = {line.label for line in model.lines if line.role is Role.INPUT}

    def context(self, line: Line) -> str:
        return self.sections[line].context if line in self.sections else ""

    def name(self, line: Line, beside: Line) -> str:
        """Its label, under its heading where the label would not do alone in the formula of `beside`."""
        label, heading = line.label, self._headings.get(line, "")
        if label == beside.label and line is not beside.expr:
            if line.role is Role.INPUT:
                return f"{label}, as typed"
            if ".nominal." in line.id and ".real." in beside.id:
                return f"{label}, nominal"
        if heading in ("", self._headings.get(beside)):
            return label
        if ": " in label or (self._label_counts[label] == 1 and " " in label):
            return label
        # An input is named after its row in the same way.
        return f"{heading}: {label}" + ", as calculated" * (f"{heading}: {label}" in self._inputs)

    def _index(self, section: Section, heading: str) -> None:
        for item in section.items:
            if isinstance(item, Section):
                self._index(item, item.title.lstrip("0123456789. ") if item.title else heading)
            else:
                self.sections[item], self._headings[item] = section, heading
