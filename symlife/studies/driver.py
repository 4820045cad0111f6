"""Run a study's batches, and gather them by cell."""

import contextlib
import itertools
import os
from dataclasses import replace
from typing import Any

import numpy as np

from symlife.codegen.store import cache_folder
from symlife.errors import FitWarning, warn
from symlife.fitting.diagnosis import has_estimate
from symlife.studies.checkpoint import Checkpoint, digest
from symlife.studies.design import Design
from symlife.studies.replication import Batch, batches_of, run_batch
from symlife.studies.summary import Cell, Study
from symlife.workers import Workers, as_finished


def run_study(design: Design, workers: Workers, checkpoint: str | os.PathLike[str] | None) -> Study:
    plans = [
        replace(design, points=(point,), n=(size,), methods=(method,))
        for point, size, method in itertools.product(design.points, design.n, design.methods)
    ]
    batches = [batches_of(plan, design.fits) for plan in plans]
    results = _run(batches, workers, checkpoint)
    cells = tuple(_cell(plan, parts) for plan, parts in zip(plans, results, strict=True))
    if lost := sum(np.count_nonzero(~has_estimate(cell.status)) for cell in cells):
        warn(
            FitWarning(
                f"{lost:,} of {len(cells) * design.replications:,} fits have no estimate. They are "
                "counted under no_maximum and failed, and left out of the other figures."
            )
        )
    return Study(design, cells)


def _run(batches: list[list[Batch]], workers: Workers, folder: Any) -> list[list[Any]]:
    keyed = [{batch.key(): batch for batch in cell} for cell in batches]
    own = cache_folder() / "studies" / digest([list(cell) for cell in keyed])
    checkpoint = Checkpoint(own if folder is None else folder, chosen=folder is not None)
    done = {key: checkpoint.read(key) for cell in keyed for key in cell}
    # The first batch of every cell runs early, so that a method that does not apply says so soon.
    pairs = (pair for cell in keyed for pair in cell.items() if done[pair[0]] is None)
    left = sorted(pairs, key=lambda pair: pair[1].number)
    finished = as_finished(run_batch, [batch for _, batch in left], workers, "Simulating")
    with contextlib.closing(finished):
        for index, result in finished:
            done[left[index][0]] = result
            checkpoint.write(left[index][0], result)
    checkpoint.finish()
    return [[done[key] for key in cell] for cell in keyed]


def _cell(plan: Design, parts: list[dict[str, Any]]) -> Cell:
    columns = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    return Cell(plan.named(plan.points[0]), plan.n[0], plan.methods[0], **columns)
