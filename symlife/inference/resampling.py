"""Draw samples like a fit's own, from its data or from its model, and refit them in batches."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from symlife.errors import DataError, FitWarning, warn
from symlife.fitting.driver import estimate
from symlife.fitting.problem import Problem
from symlife.fitting.record import Estimated
from symlife.fitting.sample import COLUMNS, Sample, filled_columns
from symlife.fitting.solving import Estimates
from symlife.inference.nonparametric import risk_table
from symlife.options import random_seed
from symlife.runtime.standalone.arrays import Floats, Indices, Labels
from symlife.workers import Workers, run_all

STATUSES = ("converged", "boundary", "no_maximum", "failed")
_BATCH_ROWS, _BATCH_SAMPLES = 50_000, 250
_MAX_UNITS = 20_000_000
Kind = TypeVar("Kind", bound=Estimated)


class SchemeError(DataError):
    """The data do not say how a new sample would have been observed."""


def count_statuses(status: Labels) -> dict[str, int]:
    return {name: int(np.count_nonzero(status == name)) for name in STATUSES}


def batch_sizes(replications: int, rows: int) -> list[int]:
    """Split by the work alone, so that the workers at hand cannot change a result."""
    size = min(max(_BATCH_ROWS // rows, 1), _BATCH_SAMPLES)
    return [min(size, replications - start) for start in range(0, replications, size)]


def refit(
    fit: Kind,
    measure: Callable[[Kind, Sample, Estimates], Any],
    replications: int,
    parametric: bool,
    seed: int,
    workers: Workers,
) -> list[Any]:
    """Return ``measure(fit, samples, estimates)`` for each batch of resamples."""
    fit._require_estimate()
    if parametric or fit._clusters is None:
        _check_counts(fit.sample)
    sample = one_row_a_unit(fit.sample) if parametric else replace(fit.sample, origin=None)
    if parametric:
        _inspection_cells(sample)
        warn_of_clusters(fit, "A parametric bootstrap")
    light, seed = replace(fit, sample=sample, trace=None), random_seed(seed)
    sizes = batch_sizes(replications, sample.lower.size)
    tasks = [
        (light, measure, parametric, [seed, i], size, replications / size)
        for i, size in enumerate(sizes)
    ]
    return run_all(_refit_batch, tasks, workers, "Bootstrap")


def _refit_batch(task: tuple[Any, ...]) -> Any:
    fit, measure, parametric, seed, size, repeats = task
    random = np.random.default_rng(seed)
    if parametric:
        samples = from_model(fit, size, random)
    elif fit._clusters is not None:
        samples = _from_clusters(fit.sample, fit._clusters, size, random)
    elif fit._covariates and fit.sample.weights is None:  # the rows must keep their places
        samples = _from_clusters(fit.sample, np.arange(fit.sample.n), size, random)
    else:
        samples = from_data(fit.sample, size, random)
    problem = fit._problem(samples, repeats=repeats)
    return measure(fit, samples, fit._completed(problem, estimate_batch(problem, fit.method)))


def warn_of_clusters(fit: Estimated, method: str) -> None:
    if fit._clusters is not None:
        warn(
            FitWarning(
                f"{method} takes the rows as independent, and ignores the clusters. Wald limits "
                "and the nonparametric bootstrap allow for them."
            )
        )


def estimate_batch(problem: Problem, method: str) -> Estimates:
    """Fit drawn samples. One in which nothing failed has no estimate."""
    found, sample = estimate(problem, method), problem.sample
    seen = np.isfinite(sample.upper) & (True if sample.weights is None else sample.weights > 0)
    return replace(found, status=np.where(seen.any(axis=-1), found.status, "no_maximum"))


def _check_counts(sample: Sample) -> None:
    if sample.weights is not None and np.any(sample.weights % 1):
        raise SchemeError("The weights are not whole numbers, so they do not count units to draw.")


def one_row_a_unit(sample: Sample) -> Sample:
    if sample.weights is None:
        return replace(sample, origin=None)
    if sample.n > _MAX_UNITS:
        raise SchemeError(f"The weights count over {_MAX_UNITS:,} units, too many to list singly.")
    rows = np.repeat(np.arange(sample.lower.size), sample.weights.astype(int))
    return replace(sample.take(rows), weights=None, stand_for=rows)


def from_data(sample: Sample, size: int, random: np.random.Generator) -> Sample:
    """Draw units with replacement."""
    rows = sample.lower.size
    if sample.weights is None:
        return sample.take(random.integers(rows, size=(size, rows)))
    return _reweighted(sample, random.multinomial(sample.n, sample.weights / sample.n, size=size))


def _from_clusters(
    sample: Sample, clusters: Indices, size: int, random: np.random.Generator
) -> Sample:
    count = clusters.max() + 1
    draws = random.multinomial(count, np.full(count, 1 / count), size=size)[:, clusters]
    return _reweighted(sample, draws if sample.weights is None else draws * sample.weights)


def _reweighted(sample: Sample, counts: Floats | Indices) -> Sample:
    rows = np.tile(np.arange(sample.lower.size), (len(counts), 1))
    return replace(sample.take(rows), weights=counts.astype(float))


def from_model(fit: Estimated, size: int, random: np.random.Generator) -> Sample:
    """Draw lifetimes from the fit, and observe each as its row's unit was observed."""
    sample, law = fit.sample, fit._law(fit.sample.stand_for)
    _, _, entry, truncation, _ = filled_columns(sample)
    uniforms = np.maximum(random.random((2, size, entry.size)), 2.0**-54)
    last = np.where(truncation == np.inf, 0, law.sf(truncation))
    times = np.clip(law.isf(last + uniforms[0] * (law.sf(entry) - last)), entry, truncation)
    ends = _ends_of_follow_up(sample, uniforms[1])
    lower, upper = _as_inspected(times, sample)
    running = (upper > ends) | (times == np.inf)
    lower = np.where(running, np.minimum(lower, ends), lower)
    # A unit that never fails, in a design with no end, is seen for as long as any was.
    lower = np.where(lower == np.inf, sample.lower.max(), lower)
    limits = (getattr(sample, name) for name in COLUMNS[2:4])
    entries, truncations = (c if c is None else np.tile(c, (size, 1)) for c in limits)
    upper = np.where(running, np.inf, upper)
    return Sample(lower, upper, entries, truncations, stand_for=sample.stand_for)


def _ends_of_follow_up(sample: Sample, uniforms: Any) -> Any:
    """A censored unit keeps its end; a failed one draws a later end from the reverse Kaplan-Meier.

    This is the conditional bootstrap of Davison and Hinkley (1997).
    """
    lower, upper, entry, _, weights = filled_columns(sample)
    censored = upper == np.inf
    # A unit is known to have been followed until just before its failure was seen.
    exits = np.where(censored, lower, np.nextafter(upper, -np.inf))
    ages, ended, at_risk = risk_table(exits, censored, entry, weights)
    hazard = np.append(0, np.cumsum(-np.log(np.maximum(1 - ended / at_risk, 1e-300))))
    reached = hazard[np.searchsorted(ages, exits, "right")] - np.log(uniforms)
    drawn = np.append(ages, np.inf)[np.searchsorted(hazard[1:], reached, "right")]
    return np.where(censored, lower, drawn)


def _inspection_cells(sample: Sample) -> tuple[Floats, Floats]:
    """Return the intervals in which failures are reported, if all units share them."""
    grouped = ~sample.exact & np.isfinite(sample.upper)
    starts, ends = np.unique([sample.lower[grouped], sample.upper[grouped]], axis=1)
    exact = sample.lower[sample.exact]
    inside = np.searchsorted(starts, exact) > np.searchsorted(ends, exact, "right")
    if np.any(starts[1:] < ends[:-1]) or inside.any():
        raise SchemeError(
            "The censoring intervals overlap, so the data do not say when a new unit would be "
            "inspected, and no sample can be drawn from the model. Resampling the data works."
        )
    return starts, ends


def _as_inspected(times: Floats, sample: Sample) -> tuple[Floats, Floats]:
    starts, ends = _inspection_cells(sample)
    if not starts.size:
        return times, times
    if not sample.exact.any():
        # Every unit was inspected, so the gaps between the intervals seen are intervals too.
        edges = np.unique([min(starts[0], 0), *starts, *ends, *sample.lower, np.inf])
        starts, ends = edges[:-1], edges[1:]
    cell = np.minimum(np.searchsorted(ends, times), len(ends) - 1)
    within = (times > starts[cell]) & (times <= ends[cell])
    return np.where(within, starts[cell], times), np.where(within, ends[cell], times)
