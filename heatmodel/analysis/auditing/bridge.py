"""Splitting the change in a result among the changed inputs, by making the changes one after another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

from heatmodel.analysis.auditing.changes import Change, Changes
from heatmodel.analysis.varying.recalculator import Recalculator
from heatmodel.analysis.what_if.scenarios import evaluated
from heatmodel.engine import Values
from heatmodel.errors import InputError
from heatmodel.forms.form import structure_of
from heatmodel.forms.validate import validate
from heatmodel.inputs.project import Project
from heatmodel.sheets.project import build

Group: TypeAlias = list[Change]

MOST_STEPS = 60


def walk(
    changes: Changes, old: Recalculator, new: Recalculator, ids: Sequence[str]
) -> Iterator[tuple[Group, dict[str, float]]]:
    """Each step's changes, and the results once they and all before them are made. The last are those of `new`."""
    recalculator, done = old, 0
    for group, project in _steps(changes):
        done += len(group)
        if done == len(changes.found):
            yield group, figures(new, ids)
        elif structure_of(project) == structure_of(recalculator.project):
            yield group, figures(recalculator, ids, evaluated(recalculator, project))
        else:
            recalculator = Recalculator(build(project))
            yield group, figures(recalculator, ids)


def figures(recalculator: Recalculator, ids: Sequence[str], values: Values | None = None) -> dict[str, float]:
    return {id: float((values or recalculator.evaluator.base)[recalculator.line(id)][0]) for id in ids}


def _steps(changes: Changes) -> Iterator[tuple[Group, Project]]:
    """Every step leaves valid inputs. A change that would not waits for what it needs, or is made along with it."""
    made: Group = []

    def attempt(groups: Sequence[Group]) -> Project | None:
        try:
            return validate(Project, changes.applied([*made, *(change for group in groups for change in group)]))
        except InputError:
            return None

    waiting = _groups(changes)
    while waiting:
        for group in waiting:
            if project := attempt([group]):
                together = [group]
                break
        else:
            together = _smallest_valid(waiting, attempt)
            project = attempt(together)
        assert project is not None, "With every change made, the inputs are the new ones, which are valid."
        step = [change for group in together for change in group]
        made += step
        waiting = [group for group in waiting if group not in together]
        yield step, project


def _smallest_valid(waiting: list[Group], attempt: Callable[[Sequence[Group]], Project | None]) -> list[Group]:
    """All the waiting changes are valid together, so leave out whichever can be spared."""
    together, count = waiting, 0
    while count != len(together):
        count = len(together)
        for spare in reversed(together):
            fewer = [group for group in together if group is not spare]
            if fewer and attempt(fewer):
                together = fewer
    return together


def _groups(changes: Changes) -> list[Group]:
    """A group for each change, unless there are too many to read or to run."""
    by_kind: defaultdict[tuple[str, str, str], Group] = defaultdict(list)
    for change in changes.found:
        by_kind[change.block, change.kind, change.field].append(change)
    count = len(changes.found)
    merged: dict[Change, Change] = {}
    for group in sorted(by_kind.values(), key=len, reverse=True):
        if count > MOST_STEPS:
            merged |= dict.fromkeys(group, group[0])
            count -= len(group) - 1
    # Rows that share a name are paired across tables by their order, so orders change together.
    reorders = [change for change in changes.found if change.kind == "reordered"]
    if reorders:
        merged |= dict.fromkeys(reorders, reorders[0])
    groups: defaultdict[Change, Group] = defaultdict(list)
    for change in _in_order(changes):
        groups[merged.get(change, change)].append(change)
    return list(groups.values())


def _in_order(changes: Changes) -> Group:
    """The timeline, then sheet by sheet, then removals from the last sheet back, since later rows refer to earlier."""
    others = [change for change in changes.found if change.kind != "removed"]
    others.sort(key=lambda change: not changes.sets_the_timeline(change))
    return others + [change for change in reversed(changes.found) if change.kind == "removed"]
