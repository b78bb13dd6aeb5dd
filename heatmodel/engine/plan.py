"""The order in which lines are worked out."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from heatmodel.engine.expr import Call, Constant, Expr, Line, ModelError, Reference, Role, Span


class Group(NamedTuple):
    """One line, or the lines of a loop in the order that they take within a year."""

    lines: Sequence[Line]
    reads: frozenset[int]
    """The index of each line that they read."""
    is_loop: bool


def ordered_groups(wanted: Iterable[Line]) -> Iterator[Group]:
    """The calculated lines that are wanted and all that they need, each group after those that it reads."""
    precedents: dict[Line, list[Line]] = {}

    def sources(line: Line) -> list[Line]:
        if line.expr is None and line.role is not Role.INPUT:
            raise ModelError(f"{line.id} is declared but never defined.")
        found = precedents[line] = [] if line.expr is None or line.nil else _lines_read(line.expr)
        return found

    for lines in _strong_components(wanted, sources):
        if lines[0].role is not Role.INPUT:
            reads = frozenset([source.index for line in lines for source in precedents[line]])
            is_loop = lines[0].index in reads
            yield Group(_within_year(lines) if is_loop else lines, reads, is_loop)


def _lines_read(expr: Expr) -> list[Line]:
    """The lines of `expr.references`, found without its nested generators, which are slow."""
    lines, parts = [], [expr]
    for part in parts:
        if type(part) is Line:
            lines.append(part)
        elif type(part) is Call:
            parts += part.arguments
        elif type(part) is Reference and part.span is not Span.HINT:
            lines.append(part.line)
        elif type(part) is not Constant:
            lines += [line for line, _ in part.references()]
    return lines


def _within_year(group: list[Line]) -> list[Line]:
    """Order a loop's lines for one year. Excel can follow a loop only if it passes through last year's value."""
    members = set(group)
    sorter: TopologicalSorter[Line] = TopologicalSorter()
    for line in sorted(group, key=lambda member: member.index):
        assert line.expr is not None
        inside = [(source, span) for source, span in line.expr.references() if source in members]
        for source, span in inside:
            if span in (Span.ROW, Span.TO_DATE):
                raise ModelError(f"Circular reference: {line.id} reads along {source.id}, which depends on it.")
        sorter.add(line, *(source for source, span in inside if span is Span.NOW))
    try:
        return list(sorter.static_order())
    except CycleError as error:
        raise ModelError("Circular reference: " + " → ".join(line.id for line in error.args[1])) from None


def _strong_components(roots: Iterable[Line], sources_of: Callable[[Line], list[Line]]) -> Iterator[list[Line]]:
    """Tarjan's algorithm, with its own stack because chains of lines run deeper than Python's."""
    finished = sys.maxsize
    reach: dict[Line, int] = {}
    pending: list[Line] = []
    for root in roots:
        if root in reach:
            continue
        read = sources_of(root)
        # Between roots, every line that has been reached is finished. Most lines read only those.
        if all(map(reach.__contains__, read)):
            reach[root] = finished
            yield [root]
            continue
        path = [(root, iter(read), len(pending))]
        while path:
            line, sources, depth = path[-1]
            if line not in reach:
                reach[line] = depth
                pending.append(line)
            for source in sources:
                if source not in reach:
                    path.append((source, iter(sources_of(source)), len(pending)))
                    break
                reach[line] = min(reach[line], reach[source])
            else:
                path.pop()
                if reach[line] == depth:
                    group = pending[depth:]
                    del pending[depth:]
                    reach.update(dict.fromkeys(group, finished))
                    yield group
                else:
                    reach[path[-1][0]] = min(reach[path[-1][0]], reach[line])
