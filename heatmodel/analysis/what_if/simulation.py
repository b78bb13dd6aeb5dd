"""Working out the model for every draw, a chunk at a time."""

import pickle
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from heatmodel.analysis.varying.recalculator import Recalculator
from heatmodel.analysis.what_if.held_prices import with_prices_held
from heatmodel.analysis.what_if.measures import ReportedReturns
from heatmodel.engine import running_total
from heatmodel.inputs.inp_analysis.adjustments import Selection
from heatmodel.inputs.inp_analysis.what_if import selected
from heatmodel.metrics import Array
from heatmodel.sheets.project import build


@dataclass(frozen=True)
class Outcomes:
    results: Array
    """(results, draws), with infinities for "n/a"."""
    cumulative: Array
    """The cumulative cash flow, as (years, draws)."""


def simulate(
    recalculator: Recalculator,
    ids: Sequence[str],
    amounts: Array,
    chunk_size: int,
    executor: Executor | None,
    progress: Callable[[int], object] | None,
) -> Outcomes:
    assert recalculator.model.axis is not None
    draws = amounts.shape[1]
    spans = [slice(start, start + chunk_size) for start in range(0, draws, chunk_size)]
    chunks = [amounts[:, span] for span in spans]
    done: Iterator[Outcomes]
    if executor is None:
        selections = _selections(recalculator)
        done = (_chunk(recalculator, selections, ids, chunk) for chunk in chunks)
    else:
        done = executor.map(
            _chunk_in_worker, [pickle.dumps(recalculator.project)] * len(chunks), [ids] * len(chunks), chunks
        )
    outcomes = Outcomes(np.empty((len(ids), draws)), np.empty((len(recalculator.model.axis), draws)))
    for span, chunk, found in zip(spans, chunks, done, strict=True):
        outcomes.results[:, span], outcomes.cumulative[:, span] = found.results, found.cumulative
        if progress:
            progress(chunk.shape[1])
    return outcomes


def _selections(recalculator: Recalculator) -> list[Selection]:
    return [selected(row, recalculator.project) for row in recalculator.project.ranges]


def _chunk(recalculator: Recalculator, selections: Sequence[Selection], ids: Sequence[str], amounts: Array) -> Outcomes:
    variant = recalculator.variant()
    for row, selection, drawn in zip(recalculator.project.ranges, selections, amounts, strict=True):
        variant.move(selection, drawn, (row.from_year, row.to_year))
    lines, cumulative = (
        [recalculator.line(id) for id in ids],
        running_total(ReportedReturns.from_settings(recalculator).flows),
    )
    values = recalculator.run(with_prices_held(variant, recalculator), [*lines, cumulative])
    results = [np.broadcast_to(recalculator.ranked(values, line), amounts.shape[1]) for line in lines]
    return Outcomes(np.array(results), values[cumulative])


def _chunk_in_worker(project: bytes, ids: Sequence[str], amounts: Array) -> Outcomes:
    recalculator = _recalculator(project)
    return _chunk(recalculator, _selections(recalculator), ids, amounts)


@lru_cache(maxsize=4)
def _recalculator(project: bytes) -> Recalculator:
    """A model cannot be sent to another process, so each worker builds it once from the inputs."""
    return Recalculator(build(pickle.loads(project)))
