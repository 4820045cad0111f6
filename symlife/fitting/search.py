"""Find the best maximum: choose starts, climb from all of them, and polish the distinct ends."""

from typing import Any, NamedTuple

import numpy as np

from symlife.fitting.optimiser import Climb, Objective, maximize, position_errors
from symlife.fitting.problem import Problem
from symlife.fitting.starts import CLOUD_SIZE, candidates, regions, spread_points

RIVAL_GAP = 2.0
_KEPT = 3
_DISTINCT = 2e-3
_SCREENING_BINS, _SMALL_SEARCH_BINS, _SEARCH_BINS = 16, 32, 200
_FEW_FITS = 8
_WEAK = 0.5  # a standard error of a parameter's log
_HOP_REACH, _HOP_STEPS, _HOPS = 8.0, 4, 10


class Found(NamedTuple):
    best: Climb  # one row a fit
    origins: Any  # the start that led to each
    ends: Climb  # every polished end, the rivals among them


def search(problem: Problem, objective: Objective) -> Found:
    """Each stage runs on a finer copy of the sample than the one before, and on fewer points."""
    fine = _coarse(objective, _SEARCH_BINS)
    screening = _coarse(fine, _SCREENING_BINS)
    coarse = _coarse(objective, _SMALL_SEARCH_BINS) if fine is objective else fine
    starts = _choose_starts(problem, screening)
    rough = _climb(problem, coarse, starts)
    hops = _hops(problem, screening if fine is objective else fine, starts, rough)
    if hops is not None:
        # A hop is no ordinary point, so its origin is that of the end from which it was thrown.
        thrown_from = starts.reshape(rough.params.shape)[_best_rows(rough), None]
        starts = np.concatenate([starts, np.repeat(thrown_from, _HOPS, axis=1)], axis=1)
        rough = rough.joined(_climb(problem, coarse, hops))
        rough = rough.rows(np.argsort(rough.samples, kind="stable"))
    flat, samples = starts.reshape(rough.params.shape), rough.samples
    chosen = _distinct(rough.value.reshape(starts.shape[:2]), 4 * RIVAL_GAP)
    ends = _polish(problem, fine, rough.params[chosen], samples[chosen], 400)
    if fine is not objective:
        close = ends.value >= ends.value[_best_rows(ends)][ends.samples] - 4 * RIVAL_GAP
        close[1:] &= (np.abs(np.diff(ends.value)) > _DISTINCT) | (np.diff(ends.samples) != 0)
        close[_best_rows(ends)] = True
        chosen = chosen[close]
        ends = _polish(problem, objective, ends.params[close], samples[chosen], 60)
    best = _best_rows(ends)
    return Found(ends.rows(best), flat[chosen[best]], ends)


def _polish(problem: Problem, objective: Objective, params: Any, samples: Any, steps: int) -> Climb:
    return maximize(
        objective, problem.space, params, problem.free, samples, steps=steps, damping=1e-6
    )


def _climb(problem: Problem, objective: Objective, starts: Any) -> Climb:
    fits, count, size = starts.shape
    flat, samples = starts.reshape(fits * count, size), np.repeat(np.arange(fits), count)
    return maximize(objective, problem.space, flat, problem.free, samples, 1e-4, 30 + 10 * size)


def _hops(problem: Problem, objective: Objective, starts: Any, rough: Climb) -> Any:
    """Return more starts: the best end, with its poorly determined parameters thrown far afield.

    A narrow maximum can hide along such parameters, as when a term fits the first time alone.
    """
    if problem.size > _FEW_FITS:
        return None
    best = rough.rows(_best_rows(rough))
    space, (fits, _, size) = problem.space.rows(np.arange(problem.size)[:, None]), starts.shape
    weak = best.free & ~(position_errors(problem.space, best) < _WEAK) & ~problem.space.is_real
    if not (weak.sum(axis=1) > 1).any():
        return None
    centre = np.sort(space.position(starts), axis=1)[:, None, starts.shape[1] // 2]
    thrown = space.params(centre + _HOP_REACH * spread_points(CLOUD_SIZE, size))
    cloud = np.where(weak[:, None], thrown, best.params[:, None])
    flat, samples = cloud.reshape(-1, size), np.repeat(np.arange(fits), CLOUD_SIZE)
    early = maximize(objective, problem.space, flat, problem.free, samples, 1e-4, _HOP_STEPS)
    leaders = np.argsort(-early.value.reshape(fits, -1), axis=1)[:, :_HOPS]
    return early.params.reshape(cloud.shape)[np.arange(fits)[:, None], leaders]


def _coarse(objective: Any, bins: int) -> Objective:
    return objective.coarse(bins) if hasattr(objective, "coarse") else objective


def _choose_starts(problem: Problem, objective: Objective) -> Any:
    """Take the best candidate in each region of the cloud, and the user's start beside them."""
    free, few = int(problem.free.sum()), problem.size <= _FEW_FITS
    points = CLOUD_SIZE if few else 32
    count = min(points // 3, max(1, 12 * free - 10 if few else 3 * free - 2))
    cloud = problem.with_values(
        candidates(problem.family, problem.space, problem.log_times, points), problem.fixed
    )
    fits, _, size = cloud.shape
    flat, samples = cloud.reshape(fits * points, size), np.repeat(np.arange(fits), points)
    values = maximize(objective, problem.space, flat, problem.free, samples, steps=0).value
    values, region = values.reshape(fits, 1, points), regions(problem.family, count, points)
    best = np.where(region == np.arange(count)[:, None], values, -np.inf).argmax(axis=2)
    if problem.start:
        best = np.concatenate([best, values.argmax(axis=2)], axis=1)
    starts = cloud[np.arange(fits)[:, None], best]
    if problem.start:
        problem.with_values(starts[:, -1:], {**problem.start, **problem.fixed})
    return starts


def _distinct(values: Any, gap: float) -> Any:
    """Return the flat indices of each fit's best few ends that differ in height."""
    order = np.argsort(-values, axis=1, kind="stable")
    order += values.shape[1] * np.arange(len(values))[:, None]
    ordered = values.ravel()[order]
    new = ordered > ordered[:, :1] - gap
    new[:, 1:] &= ordered[:, 1:] < ordered[:, :-1] - _DISTINCT
    new[:, 0] = True
    return order[new & (new.cumsum(axis=1) <= _KEPT)]


def _best_rows(ends: Climb) -> Any:
    """The rows are in order of sample, and every sample has some."""
    firsts = ends.samples.searchsorted(np.arange(ends.samples[-1] + 1))
    return np.lexsort((-ends.value, ends.samples))[firsts]
