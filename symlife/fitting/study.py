"""``simulate``: a Monte Carlo study of estimators."""

import contextlib
import itertools
import os
import warnings
from dataclasses import replace
from typing import Any

import numpy as np

from symlife.codegen.store import cache_folder
from symlife.errors import FitWarning
from symlife.files import read_toml
from symlife.fitting.diagnosis import has_estimate
from symlife.fitting.parallel import Workers, as_finished
from symlife.fitting.studies.checkpoint import Checkpoint, digest
from symlife.fitting.studies.design import Design, read_study
from symlife.fitting.studies.replication import Batch, batches_of, run_batch
from symlife.fitting.studies.summary import Cell, Study


def simulate(
    source: Any,
    /,
    parameters: Any = None,
    n: Any = None,
    *,
    replications: int | None = None,
    methods: Any = None,
    censoring: Any = None,
    seed: int | None = None,
    workers: Workers = None,
    checkpoint: str | os.PathLike[str] | None = None,
    **more: Any,
) -> Study:
    """Draw samples from a model at known parameters, fit them, and measure the estimators.

    ``source`` is a model, or a study file whose settings the other arguments replace.
    ``parameters`` is a dict of true values, in which lists span a grid, or a list of dicts; ``n``
    holds the sample sizes. The defaults are 1,000 replications, "mle", no censoring and seed 0.
    ``more`` takes ``fixed``, ``start``, ``level``, ``resamples``, ``title`` and ``backend``.

    An interrupted study resumes when it is run again, from the cache or the ``checkpoint`` folder.
    """
    given = {"parameters": parameters, "n": n, "replications": replications, "methods": methods}
    given |= {"censoring": censoring, "seed": seed, **more}
    stored = read_study(source) if _is_study_file(source) else {"model": source}
    design = Design.of(stored | {key: value for key, value in given.items() if value is not None})
    plans = [
        replace(design, points=(point,), n=(size,), methods=(method,))
        for point, size, method in itertools.product(design.points, design.n, design.methods)
    ]
    batches = [batches_of(plan, design.fits) for plan in plans]
    results = _run(batches, workers, checkpoint)
    cells = tuple(_cell(plan, parts) for plan, parts in zip(plans, results, strict=True))
    if lost := sum(np.count_nonzero(~has_estimate(cell.status)) for cell in cells):
        warnings.warn(
            f"{lost:,} of {len(cells) * design.replications:,} fits have no estimate. They are "
            "counted under no_maximum and failed, and left out of the other figures.",
            FitWarning,
            stacklevel=2,
        )
    return Study(design, cells)


def _is_study_file(source: Any) -> bool:
    """A declaration file has none of a study's own keys."""
    is_named = isinstance(source, str) and source.lower().endswith(".toml")
    if not is_named and not isinstance(source, os.PathLike):
        return False
    return bool(read_toml(source, "file").keys() & {"n", "replications", "methods", "seed"})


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
