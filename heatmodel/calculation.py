"""One book, calculated. This is what the rest of the package uses of a `Results`, and it is not public."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from pathlib import Path

from heatmodel.engine import Evaluator, Line
from heatmodel.engine.expr import as_expr
from heatmodel.errors import InputError
from heatmodel.framework import log, notices
from heatmodel.framework.book import Book
from heatmodel.framework.notices import Notice
from heatmodel.framework.workbook_options import Options

Match = tuple[Line, int | None]
"""A line, and its column where only one is meant."""


class Calculation:
    def __init__(self, book: Book) -> None:
        self.book = book
        self._run_warnings = notices.about_inputs(book.form.origin.warnings)
        self.evaluator = Evaluator(book.model)
        self._other_irrs = notices.other_irrs(book.model, self.evaluator.base)
        self._run_warnings += self._other_irrs
        # The model holds the number of warnings that no formula gives, so that its count is the whole one.
        book.status.run_warnings.expr = as_expr(len(self._run_warnings))
        self.evaluator.redefined(book.status.run_warnings)
        self.values = self.evaluator.base
        self.add_analyses: Callable[[Book], Book] | None = None
        """Adds the pages that take many runs of the model. It is called only when they are to be drawn."""
        self.aliases: dict[str, list[Match]] = {}
        """The cells behind the names that a tool gives to its results, besides the ids of its lines."""
        self.without_formula: dict[str, str] = {}
        """The names of results that have no cell, each with what to tell someone who asks for it."""

    @cached_property
    def full_book(self) -> Book:
        """The book with every page."""
        return self.add_analyses(self.book) if self.add_analyses else self.book

    def workbook(self, replaced: Path | None = None, options: Options | None = None) -> bytes:
        """It keeps the sign-offs of the file that it is to replace, and of a results workbook that was the input."""
        from heatmodel.workbook.reading.read_sign_offs import read_sign_offs
        from heatmodel.workbook.writing.results_workbook import results_workbook

        options, origin = options or Options(), self.book.form.origin
        earlier = read_sign_offs(self.book.name, origin.path if origin.log else None, replaced)
        entries = log.entries(self.book, self.values, len(self.failures), len(self.warnings), options)
        return results_workbook(self.full_book, self.values, entries, self._run_warnings, earlier, options.protect)

    def line(self, id: str) -> Line | None:
        return self.book.model.published.get(id, self.book.model.by_id.get(id))

    def cells_named(self, name: str) -> list[Match]:
        """The cells that an exact name stands for."""
        if name in self.without_formula:
            raise InputError(self.without_formula[name])
        line = self.line(name)
        return self.aliases.get(name) or ([] if line is None else [(line, None)])

    @cached_property
    def failures(self) -> list[Notice]:
        return notices.failures(self.book.model, self.values)

    @cached_property
    def warnings(self) -> list[Notice]:
        return notices.warnings(self.book.model, self.values, self.book.form.origin.warnings, self._other_irrs)
