"""Naming a line so that it is not mistaken for another."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from heatmodel.engine import Line, Model, Role, Section

_NUMBER = "0123456789. "
_TERMS = {"real": "Real terms", "nominal": "Nominal terms"}


class LineNames:
    """Under one heading, each line that the formulas read has one name, which no other has."""

    def __init__(self, model: Model, shown: Iterable[Line]) -> None:
        """`shown` are the lines that have a cell."""
        self.sections: dict[Line, Section] = {}
        self._titles: dict[Line, tuple[str, ...]] = {}
        self._neighbours: dict[Line, list[Line]] = {}
        self._names: dict[Line, dict[Line, str]] = {}
        for sheet in model.sheets.values():
            self._index(sheet, (sheet.sheet,), [])
        self._label_counts = Counter(line.label for line in shown)
        self._inputs = {line.label for line in model.lines if line.role is Role.INPUT}

    def context(self, line: Line) -> str:
        return self.sections[line].context if line in self.sections else ""

    def name(self, line: Line, beside: Line) -> str:
        """Its label, with as much of its place as the formula of `beside` needs."""
        if beside not in self._names:
            readers = self._neighbours.get(beside, [beside])
            self._names.update(dict.fromkeys(readers, self._names_read_by(readers)))
        return self._names[beside].get(line) or self._short_name(line, self._heading(beside))

    def _names_read_by(self, readers: Sequence[Line]) -> dict[Line, str]:
        names: dict[Line, str] = {}
        heading = self._heading(readers[0])
        for reader in readers:
            for line, _ in reader.expr.references() if reader.expr is not None else ():
                if line.label == reader.label and line is not reader.expr and (form := _earlier_form(line, reader)):
                    names[line] = f"{line.label}, {form}"
                elif line not in names and not line.nil:
                    names[line] = self._short_name(line, heading)
        namesakes: dict[str, list[Line]] = {}
        for line, name in names.items():
            namesakes.setdefault(name, []).append(line)
        for name, lines in namesakes.items():
            if len(lines) > 1:
                names |= self._told_apart(lines, name)
        return names

    def _short_name(self, line: Line, readers_heading: str) -> str:
        label, heading = line.label, self._heading(line)
        if heading in ("", readers_heading) or ": " in label or (self._label_counts[label] == 1 and " " in label):
            return label
        # An input is named after its row in the same way.
        return f"{heading}: {label}" + ", as calculated" * (f"{heading}: {label}" in self._inputs)

    def _told_apart(self, lines: Sequence[Line], name: str) -> dict[Line, str]:
        """By their terms, or the nearest heading that differs, or their sheets, or at the last their ids."""
        if len(lines) == 1:
            return {lines[0]: name}
        has_both_terms = {part for line in lines for part in line.id.split(".")} >= _TERMS.keys()
        ways: list[Callable[[Line], Sequence[str]]] = [
            lambda line: [_TERMS[part] for part in line.id.split(".") if has_both_terms and part in _TERMS],
            lambda line: [title.lstrip(_NUMBER) for title in self._titles.get(line, ())],
            lambda line: self._titles.get(line, ()),
            lambda line: line.id.replace("_", " ").split(".")[::-1],
        ]
        for way in ways:
            places = [way(line) for line in lines]
            shared = set(places[0]).intersection(*places)
            groups: dict[str, list[Line]] = {}
            for line, place in zip(lines, places, strict=True):
                groups.setdefault(next((part for part in reversed(place) if part not in shared), ""), []).append(line)
            if len(groups) > 1:
                named = (
                    self._told_apart(group, f"{part} › {name}" if part else name) for part, group in groups.items()
                )
                return {line: text for names in named for line, text in names.items()}
        return {line: f"{line.id} › {name}" for line in lines}

    def _heading(self, line: Line) -> str:
        titles = self._titles.get(line, ())
        return titles[-1].lstrip(_NUMBER) if len(titles) > 1 else ""

    def _index(self, section: Section, titles: tuple[str, ...], neighbours: list[Line]) -> None:
        """`titles` start with the sheet's name. `neighbours` are the lines under the last of them."""
        for item in section.items:
            if not isinstance(item, Section):
                self.sections[item], self._titles[item], self._neighbours[item] = section, titles, neighbours
                neighbours.append(item)
            elif item.title:
                self._index(item, (*titles, item.title), [])
            else:
                self._index(item, titles, neighbours)


def _earlier_form(line: Line, reader: Line) -> str:
    """How a line differs from one with the same label that is worked out from it."""
    if line.role is Role.INPUT:
        return "as typed"
    return "nominal" if ".nominal." in line.id and ".real." in reader.id else ""
