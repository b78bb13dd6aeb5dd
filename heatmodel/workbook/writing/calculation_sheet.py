"""Writing a sheet of lines: label, unit, constant, total, id, rule, formula in words, link, then the years."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from heatmodel.engine import Axis, Line, Look, Role, Values, total
from heatmodel.engine.formula import FIRST_COLUMN, Place, SheetFormulas, column_name
from heatmodel.units import CHECK, WARNING, Unit
from heatmodel.workbook.blocks import Heading, Import, Purpose, Row, is_typed_year
from heatmodel.workbook.layout import CONSTANT, GAP, ID, LABEL, STAMP_ROW, TOTAL, UNIT, YEAR_ROW, Layout
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.canvas import Sheet, wrapped_height
from heatmodel.workbook.writing.folding import ZeroBlocks
from heatmodel.workbook.writing.statement_pages import statement_pages
from heatmodel.workbook.writing.styles import Style
from heatmodel.workbook.writing.wording import Wording

RULE, WORDS, GO = range(ID + 1, ID + 4)

_LOOKS = {Look.PLAIN: {}, Look.DETAIL: styles.DETAIL, Look.TOTAL: styles.TOTAL}
_DEEPEST_OUTLINE, _GAP_HEIGHT = 7, 7
_LINK_WIDTH, _RULE_WIDTH, _GO_WIDTH, _WORDS_WIDTH = 22, 5.5, 3.5, 60
_WORDS_CHARACTERS = 70
"""They are in a smaller font than the one that widths are measured in."""
_YEAR_OR_BLANK: Style = {"num_format": '0;0;"blank"'}
_BANDS = styles.SECTIONS[1:3]
_SUBHEADINGS: tuple[Style, ...] = (
    {"bold": True, "font_color": styles.NAVY, "bottom": 1, "bottom_color": styles.NAVY},
    styles.SECTIONS[3],
    {"italic": True, "font_color": styles.NAVY},
)


@dataclass(frozen=True)
class Sources:
    """What every sheet of lines is written from."""

    layout: Layout
    values: Values
    wording: Wording
    rules: Mapping[Line, str]
    special: Mapping[Line, str]
    """The lines whose formula is the workbook's own."""
    tested: Mapping[Line, Line]
    """The row that each entry in the list of checks reports on."""


class _Formats(NamedTuple):
    label: Any
    unit: Any
    id: Any
    rule: Any
    words: Any
    link: Any


class CalculationSheet:
    def __init__(self, sheet: Sheet, sources: Sources) -> None:
        self.sheet, self.sources, self.values = sheet, sources, sources.values
        self.plan, self.places = sources.layout.calculations[sheet.name], sources.layout.places
        self.direct = SheetFormulas(sheet.name, self.places)
        self.lines = [*self.plan.places, *(source for source, _ in self.plan.imports())]
        self.axis = self.plan.axis
        self.last_column = FIRST_COLUMN + len(self.axis) - 1 if self.axis else GO
        self.is_list = self.plan.purpose is Purpose.CHECKS
        self.shows_words = self.plan.purpose is Purpose.WORKINGS
        longest = max(len(line.label) for line in self.plan.places)
        widest = 110 if not self.axis and self.is_list else 48 if self.shows_words else 58
        self.label_width = min(max(longest * 0.95 + 5, 42), widest)
        # A protected sheet's outline cannot be opened.
        can_fold = self.shows_words and not sheet.canvas.is_protected
        self.zeros = ZeroBlocks(self.plan.rows if can_fold else [], self.values)
        self._formats = cache(self._formats_for)
        self._heights: dict[int, float] = {}

    def write(self) -> None:
        sheet, plan, headers = self.sheet, self.plan, max(1, len(self.axis.headers) if self.axis else 0)
        sheet.top(plan.title, sheet.canvas.banner.name)
        if plan.terms:
            sheet.text(STAMP_ROW, LABEL, f"{plan.terms}. {sheet.canvas.banner.name}", styles.TITLE | {"font_size": 10})
        widths = self._columns()
        for row in range(YEAR_ROW, YEAR_ROW + headers):
            sheet.band(row, LABEL, min(GAP, self.last_column), styles.HEADER)
        fourth = "Go to" if self.is_list else "Total"
        texts = {UNIT: "Unit", CONSTANT: "Constant", TOTAL: fourth, ID: "Line id", RULE: "Rule", WORDS: "In words"}
        sheet.text(YEAR_ROW, GO, "" if self.is_list else "Go", styles.HEADER | {"align": "center"})
        for column, text in texts.items():
            align = styles.RIGHT if column in (CONSTANT, TOTAL) else {"indent": int(column > TOTAL)}
            sheet.text(YEAR_ROW, column, text, styles.HEADER | align)
        if self.axis:
            self._axis(self.axis)
        for entry in plan.rows:
            if isinstance(entry.item, Line):
                self._line(entry, entry.item)
            elif isinstance(entry.item, Import):
                self._import(entry, entry.item)
            else:
                self._heading(entry, entry.item)
        self._outline_gaps()
        sheet.raw.freeze_panes(YEAR_ROW + headers, ID if self.axis else 0)
        sheet.print_across(len(self.axis or ()), YEAR_ROW + headers)
        if plan.terms:
            self._break_between_statements(widths)

    def _break_between_statements(self, widths: tuple[float, float, float]) -> None:
        raw, rows = self.sheet.raw, self.plan.rows
        tops = [entry.row for entry in rows if isinstance(entry.item, Heading) and not entry.depth]
        pages = statement_pages(tops, rows[-1].row + 1, self._heights, len(self.axis or ()), widths)
        raw.set_h_pagebreaks(pages.rows)
        raw.set_v_pagebreaks([FIRST_COLUMN + year for year in pages.years])
        raw.set_print_scale(pages.scale)

    def _columns(self) -> tuple[float, float, float]:
        """Returns the widths of the labels, of the other columns that show before the years, and of a year."""
        raw, rows = self.sheet.raw, [line for line in self.lines if line.axis]
        raw.set_column(LABEL, LABEL, self.label_width)
        units = max(8, *(len(line.unit.label) + 1 for line in self.lines))
        constants, year = self._width([line for line in self.lines if not line.axis]), 0.0
        raw.set_column(UNIT, UNIT, units)
        raw.set_column(CONSTANT, CONSTANT, constants)
        totals = self._width([line for line in rows if line.has_total], is_total=True)
        raw.set_column(TOTAL, TOTAL, _LINK_WIDTH if self.is_list else totals)
        ids = max(len(line.id) for line in self.plan.places) * 0.72 + 2
        raw.set_column(ID, ID, ids, None, {"level": 2, "hidden": True})
        notes = {"level": 1, "hidden": not self.shows_words}
        raw.set_column(RULE, RULE, _RULE_WIDTH, None, notes | {"collapsed": True})
        raw.set_column(WORDS, WORDS, _WORDS_WIDTH, None, notes)
        raw.set_column(GO, GO, _GO_WIDTH, None, {"collapsed": not self.shows_words})
        if self.axis:
            raw.set_column(GO + 1, GAP, 0.1)
            labels = max(len(str(label)) for label in self.axis.labels) + 2
            year = max(self._width(rows), labels)
            raw.set_column(FIRST_COLUMN, self.last_column, year)
        return self.label_width, units + constants + totals + 2 * _GO_WIDTH, year

    def _width(self, lines: list[Line], is_total: bool = False) -> float:
        by_unit: dict[int, list[Line]] = {}
        for line in lines:
            by_unit.setdefault(id(line.unit), []).append(line)
        widths = [11]
        for alike in by_unit.values():
            sizes = np.abs(np.nan_to_num([self.values[line] for line in alike], posinf=0, neginf=0))
            widths.append(len(alike[0].unit.show(-float((sizes.sum(axis=1) if is_total else sizes).max()))) + 2)
        return max(widths)

    def _axis(self, axis: Axis) -> None:
        for row, line in enumerate(axis.headers, YEAR_ROW):
            self.sheet.text(row, LABEL, line.label, styles.HEADER)
            style = styles.HEADER | styles.number(line.unit) | {"bold": row == YEAR_ROW}
            self.sheet.formulas(row, self.direct.cell(line), self.values[line], style)
        if not axis.headers:
            self.sheet.text(YEAR_ROW, LABEL, axis.name.capitalize(), styles.HEADER)
            for column, label in enumerate(axis.labels, FIRST_COLUMN):
                self.sheet.text(YEAR_ROW, column, str(label), styles.HEADER | styles.RIGHT)

    def _heading(self, entry: Row, heading: Heading) -> None:
        """Below the coloured bands a heading names those above it too, as the same few recur for pages."""
        levels = (*_BANDS, *_SUBHEADINGS)
        style = levels[min(entry.depth, len(levels) - 1)]
        if "bg_color" in style or "bottom" in style:
            self.sheet.band(entry.row, LABEL, min(GAP, self.last_column), style)
            if self.axis:
                self.sheet.band_periods(entry.row, len(self.axis), style)
        if entry.depth and self.shows_words:
            # A link can land far below the heading that says which terms these are.
            above = style | {"bold": False, "italic": True, "font_size": 9, "indent": 1}
            self.sheet.text(
                entry.row, WORDS, f"In {' › '.join(heading.titles[: min(entry.depth, len(_BANDS))])}", above
            )
        path = " › ".join(heading.titles[min(entry.depth, len(_BANDS)) :])
        text = f"{heading.number} {path}".lstrip()
        # Where the words are shown, a heading is left to run on over the empty cells beside it.
        height = styles.ROW_HEIGHT if self.shows_words else wrapped_height(text, self.label_width)
        style = self.zeros.mark(self.sheet, entry.row, self.last_column, style)
        self.sheet.text(entry.row, LABEL, text, style if self.shows_words else style | styles.WRAP)
        self._size(entry.row, height, entry.depth)

    def _size(self, row: int, height: float, level: int) -> None:
        options = {
            "level": min(level, _DEEPEST_OUTLINE),
            "hidden": row in self.zeros.hidden,
            "collapsed": row in self.zeros.headings,
        }
        self.sheet.raw.set_row(row, height, None, options)
        self._heights[row] = height

    def _formats_for(self, look: Look, is_import: bool) -> _Formats:
        base = _LOOKS[look] | (styles.IMPORT if is_import else {})
        aside = base | {"bold": False}
        return _Formats(
            *map(
                self.sheet.canvas.format,
                (
                    base | {"indent": 1 + (look is Look.DETAIL)} | styles.WRAP,
                    aside | styles.NOTE,
                    aside | styles.LINE_ID,
                    aside | styles.LINE_ID,
                    aside | styles.WORDS,
                    aside | styles.LINK | {"align": "center", "italic": False},
                ),
            )
        )

    def _captions(self, entry: Row, look: Look, label: str, unit: Unit, words: str, is_import: bool) -> _Formats:
        sheet, formats, is_detail = self.sheet, self._formats(look, is_import), look is Look.DETAIL
        sheet.string(entry.row, LABEL, label, formats.label)
        sheet.string(entry.row, UNIT, unit.label, formats.unit)
        sheet.string(entry.row, WORDS, words, formats.words)
        height = wrapped_height(label, self.label_width - 2 * (1 + is_detail))
        if self.shows_words:
            height = max(height, wrapped_height(words, _WORDS_CHARACTERS, styles.WORDS_HEIGHT))
        self._size(entry.row, height, entry.depth + is_detail)
        return formats

    def _go_to(self, row: int, source: Line, formats: _Formats) -> None:
        """The link has a cell to itself, because LibreOffice cannot wrap one."""
        place = self.places[source]
        is_cell = place.down or (source.role is Role.INPUT and source.axis is None)
        target = place if is_cell else Place(place.sheet, place.row, LABEL)
        self.sheet.raw.write_url(row, GO, f"internal:{target.address()}", formats.link, "→")

    def _import(self, entry: Row, item: Import) -> None:
        sheet, row, source, wording = self.sheet, entry.row, item.source, self.sources.wording
        words = wording.origin(source)
        formats = self._captions(entry, Look.PLAIN, wording.label(item), source.unit, words, is_import=True)
        self._go_to(row, source, formats)
        style, value = _figure_style(Look.PLAIN, source.unit, True), self.values[source]
        if source.role is Role.INPUT:
            value = np.where(np.isnan(value), 0, value)  # A link to an empty cell gives zero.
        if is_typed_year(source):
            style = style | _YEAR_OR_BLANK
        elif source in wording.seeds:
            style = style | styles.STORED
        if source.axis:
            sheet.formulas(row, self.direct.cell(source), value, style)
        else:
            is_typed_switch = source.is_switch and not math.isnan(source.given[0])
            result = bool(value[0]) if is_typed_switch else float(value[0])
            sheet.formula(row, CONSTANT, f"={self.direct.block([source])[0]}", result, style)

    def _line(self, entry: Row, line: Line) -> None:
        assert line.expr is not None
        sheet, row, sources = self.sheet, entry.row, self.sources
        source = self._leads_to(line)
        is_link = source is line.expr and source not in self.plan.places and self.shows_words
        words = sources.wording.origin(source) if source is line.expr else sources.wording.formula(line)
        if line.look is Look.TOTAL:
            sheet.band(row, LABEL, min(GAP, self.last_column), _LOOKS[line.look])
        formats = self._captions(entry, line.look, line.label, line.unit, words, is_link)
        sheet.string(row, ID, line.id, formats.id)
        if line in sources.rules:
            sheet.string(row, RULE, sources.rules[line], formats.rule)
        if source is not None:
            self._go_to(row, source, formats)
        if line in sources.tested:
            target = replace(self.places[sources.tested[line]], column=LABEL)
            sheet.link(row, TOTAL, target.address(), target.address(), styles.RIGHT)

        style, formulas = _figure_style(line.look, line.unit, is_link), self.plan.formulas(line, self.places)
        is_alarm = line.unit is CHECK or line.unit is WARNING
        if line.axis:
            sheet.formulas(row, formulas.cell(line.expr), self.values[line], style)
            if line.has_total or is_alarm:
                sheet.formula(row, TOTAL, formulas.cell(total(line)), float(self.values[line].sum(axis=0)[0]), style)
        elif line.role is Role.STORED and line not in sources.special:
            sheet.value(row, CONSTANT, self.values.number(line), style | styles.STORED)
        else:
            formula = sources.special.get(line) or formulas.cell(line.expr)
            sheet.formula(row, CONSTANT, formula, self.values.number(line), style)
        if is_alarm:
            alarm = styles.FAILED if line.unit is CHECK else styles.WARNED
            sheet.highlight(row, CONSTANT, self.last_column, f"N({column_name(CONSTANT)}{row + 1})>0", alarm)

    def _leads_to(self, line: Line) -> Line | None:
        """The first line that its formula reads on another sheet, or else the first that it reads in another block."""
        if line.expr is None or line.role is not Role.CALCULATION or self.is_list:
            return None
        near, blocks = self.plan.stand_ins.get(line, ()), self.plan.blocks
        read = [source for source, _ in line.expr.references() if not (source in near or source.nil)]
        afar = [source for source in read if blocks.get(source) != blocks[line]]
        return next((source for source in afar if source not in blocks), afar[0] if afar else None)

    def _outline_gaps(self) -> None:
        """A blank row belongs to the group around it, or it would split that group in two."""
        for above, below in zip(self.plan.rows, self.plan.rows[1:], strict=False):
            for row in range(above.row + 1, below.row):
                self.sheet.raw.set_row(row, _GAP_HEIGHT, None, {"level": min(below.depth, _DEEPEST_OUTLINE)})
                self._heights[row] = _GAP_HEIGHT


@cache
def _figure_style(look: Look, unit: Unit, is_import: bool) -> Style:
    return _LOOKS[look] | styles.number(unit) | (styles.IMPORT if is_import else {})
