"""One batch of a study's replications: draw the samples, and estimate."""

import hashlib
import json
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from symlife.errors import held_warnings
from symlife.fitting.diagnosis import has_estimate
from symlife.fitting.problem import Problem
from symlife.fitting.sample import Sample
from symlife.fitting.solving import Estimates
from symlife.inference.resampling import batch_sizes, estimate_batch, from_data
from symlife.runtime.standalone.arrays import Floats
from symlife.studies.checkpoint import digest
from symlife.studies.design import CORRECTED, Design


class Batch(NamedTuple):
    design: Design  # with one point, one sample size and one method
    number: int
    size: int
    fits: int  # in the whole study

    def key(self) -> str:
        design = self.design
        cell = [design.model.declaration, design.points, design.n, design.methods]
        how = [design.censoring, design.fixed, design.start, design.resamples, design.seed]
        return digest([*cell, *how, self.number, self.size])

    def random(self, *purpose: int) -> np.random.Generator:
        """A stream of its own, so that the other cells and the methods do not change a sample."""
        cell = json.dumps([self.design.points, self.design.n]).encode()
        words = np.frombuffer(hashlib.sha256(cell).digest()[:16], "<u4").tolist()
        key = (*words, self.number, *purpose)
        return np.random.default_rng(np.random.SeedSequence(self.design.seed, spawn_key=key))


def batches_of(cell: Design, fits: int) -> list[Batch]:
    cost = cell.n[0] * (cell.resamples // 10 + 1 if cell.methods == (CORRECTED,) else 1)
    return [Batch(cell, *pair, fits) for pair in enumerate(batch_sizes(cell.replications, cost))]


def run_batch(batch: Batch) -> dict[str, Any]:
    design = batch.design
    family, (point,), (n,), (method,) = design.model.family, design.points, design.n, design.methods
    times, event = design.censoring.draw(family, point, (batch.size, n), batch.random())
    truth = design.named(point)
    fixed = {name: truth[name] for name in design.fixed}
    start = truth if design.start == "true" else design.start or {}
    samples = Sample.right_censored(times, None if event.all() else event)
    problem = Problem(family, samples, fixed, start, design.backend, batch.fits / batch.size)
    with held_warnings(), np.errstate(all="ignore"):  # the statuses are counted instead
        found = (
            _corrected(problem, batch) if method == CORRECTED else estimate_batch(problem, method)
        )
    iterations = getattr(found.trace, "iterations", found.trace)
    return {
        "params": np.where(has_estimate(found.status)[:, None], found.params, np.nan),
        "cov": found.cov,
        "status": found.status,
        "censored": 1 - event.mean(axis=1),
        "iterations": np.full(batch.size, np.nan if iterations is None else iterations, float),
    }


def _corrected(problem: Problem, batch: Batch) -> Estimates:
    """Take from each estimate the bias that a nonparametric bootstrap finds."""
    found = estimate_batch(problem, "mle")
    params, status = found.params.copy(), found.status.copy()
    for row in np.flatnonzero(has_estimate(status)):
        sample, random = problem.sample.take(row), batch.random(int(row))
        start, kept = batch.design.named(tuple(params[row])), list[Floats]()
        for size in batch_sizes(batch.design.resamples, sample.lower.size):
            resamples = from_data(sample, size, random)
            again = estimate_batch(replace(problem, sample=resamples, start=start), "mle")
            kept.extend(again.params[has_estimate(again.status)])
        if kept:
            params[row] -= np.mean(kept - params[row], axis=0)
        else:
            status[row] = "failed"
    return replace(found, params=params, status=status, cov=np.full_like(found.cov, np.nan))
