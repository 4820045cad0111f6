"""Solve a problem: one sample, or thousands at once."""

from contextvars import copy_context
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from symlife.errors import held_warnings
from symlife.fitting.covariance import covariance
from symlife.fitting.diagnosis import (
    Diagnosis,
    at_a_peak,
    covariance_if_sure,
    diagnose,
    has_estimate,
)
from symlife.fitting.kinks import meeting_data, search_kinks
from symlife.fitting.optimiser import Climb, Objective, maximize
from symlife.fitting.problem import Problem
from symlife.fitting.search import Found, search
from symlife.fitting.space import Space
from symlife.fitting.supremum import approach
from symlife.runtime.standalone.arrays import Floats, Indices, Labels, Mask
from symlife.runtime.standalone.rescue import RESCUE_DIGITS

_FEW_DIGITS, _MANY_DIGITS = (40,), (350, 400)
_MOST_RECOMPUTED = 500  # rows, as each may take a millisecond in mpmath


@dataclass(frozen=True)
class Estimates:
    """Each array has one row a fit."""

    params: Floats  # where there is no estimate, the last point reached
    loglik: Floats  # the objective's value
    cov: Floats  # NaN for a parameter on an edge, and 0 for a fixed one
    status: Labels
    heading: Indices  # -1 or 1 for a parameter at, or going to, its lower or upper end
    unbounded: Mask
    ends: Climb | None = None  # every maximum found
    trace: Any = None  # an iterative method's record
    spikes: Indices | None = None  # as heading, towards an unbounded peak that was set aside
    space: Space | None = None  # the domain searched, if the method narrowed it
    pinned: Mask | None = None  # parameters that put a break of the model on a time in the data
    irregular: Mask | None = None  # those, and any that move a kink or a jump of the density
    is_plain: bool = False  # one sharp peak, of which there is no more to say


def solve(problem: Problem, objective: Objective | None = None) -> Estimates:
    """Maximise the log-likelihood, or another objective on its scale. The data are not checked."""
    weights = problem.sample.weights
    if objective is None and weights is not None and 0 < (unit := weights.max()) < 1:
        # The search's tolerances are in log-likelihood, and suppose that a row counts about once.
        scaled = solve(replace(problem, sample=replace(problem.sample, weights=weights / unit)))
        ends = scaled.ends and replace(scaled.ends, value=scaled.ends.value * unit)
        return replace(scaled, loglik=scaled.loglik * unit, cov=scaled.cov / unit, ends=ends)
    objective = objective or problem.loglikelihood
    with np.errstate(all="ignore"):
        found = search(problem, objective)
        if found.cov is not None:
            return _at_a_peak(found.ends, found.cov, None)
        best, origins = found.best()
        if np.count_nonzero(spare := problem.redundancy.spare):
            best = maximize(objective, problem.space, best.params, best.free & ~spare, best.samples)
        elif not problem.breaks:
            cov = covariance_if_sure(problem.space, best, origins)
            if cov is not None:
                return _at_a_peak(best, cov, found.ends)
        diagnosis = diagnose(objective, problem.space, best, origins)
        spikes = None
        if diagnosis.spiked.any() and None not in problem.family.fixed_ends:
            spikes = _set_spikes_aside(problem, objective, found, best, diagnosis)
        result = replace(concluded(problem, best, diagnosis, found.ends), spikes=spikes)
        if problem.size == 1 and objective is problem.loglikelihood:
            _refine_height(problem, best, result)
        if any(not b.is_wall for b in problem.breaks):
            return _with_kinks(problem, objective, result, origins)
        return result


def _at_a_peak(peak: Climb, cov: Floats, ends: Climb | None) -> Estimates:
    """With no other ``ends``, it is a lone one."""
    status, heading, unbounded, _ = at_a_peak(peak)
    loglik, is_lone = peak.value + peak.rounding, ends is None
    return Estimates(peak.params, loglik, cov, status, heading, unbounded, ends, is_plain=is_lone)


def _with_kinks(
    problem: Problem, objective: Objective, smooth: Estimates, origins: Floats
) -> Estimates:
    """Newton's method stops at the first kink, and at an end of the support that meets the data."""
    fits, only_ends = np.arange(problem.size), not problem.has_kinks
    if only_ends:
        pressed = meeting_data(problem, fits, smooth.params).any(axis=1)
        fits = fits[~has_estimate(smooth.status) | (pressed & (smooth.status == "boundary"))]
    if not fits.size:
        return smooth
    recast, best, diagnosis, pinned, spikes = search_kinks(
        problem, objective, fits, smooth.params, origins
    )
    irregular = problem.free & ~best.free & (diagnosis.heading == 0) & ~problem.redundancy.spare
    found = concluded(problem, best, diagnosis, held=irregular)
    params = recast.params(best.params, fits)
    jacobian, unknown = recast.jacobian(params), np.isnan(found.cov)
    cov = np.where(unknown, np.nan, jacobian @ np.nan_to_num(found.cov) @ jacobian.swapaxes(1, 2))
    found = replace(
        found, params=params, cov=cov, spikes=spikes, pinned=pinned, irregular=irregular
    )
    none = np.zeros(smooth.params.shape, bool)
    result = replace(smooth, ends=None, spikes=none * 0, pinned=none, irregular=none.copy())
    # A ridge that stays clear of the data's ends has been followed further already.
    same_ridge = (smooth.status[fits] == "no_maximum") & (found.status == "no_maximum")
    kept = np.isfinite(found.loglik) & (pinned.any(axis=1) | ~same_ridge)
    if only_ends:
        kept &= found.unbounded | ~(found.loglik < smooth.loglik[fits] - 1e-6)
    for name, column in vars(found).items():
        if isinstance(column, np.ndarray):
            getattr(result, name)[fits[kept]] = column[kept]
    return result


def _refine_height(problem: Problem, best: Climb, result: Estimates) -> None:
    likelihood = problem.loglikelihood

    def accurately(params: Floats, digits: tuple[int, ...]) -> float:
        RESCUE_DIGITS.set(digits)
        return likelihood.accurately(params)

    def height(at: Climb) -> float:
        known, rounding = float(at.value[0] + at.rounding[0]), at.rounding[0]
        is_doubtful = rounding > 1e-8 or result.status[0] != "converged"
        if not (is_doubtful and np.isfinite(known)) or problem.sample.lower.size > _MOST_RECOMPUTED:
            return known
        with held_warnings(), np.errstate(all="ignore"):  # a NaN is passed over
            # A few digits will do, where they only add to those that floats have given.
            value = copy_context().run(accurately, at.params[0], _FEW_DIGITS)
            is_passing = np.isnan(value) and result.status[0] == "no_maximum"  # it is no estimate
            if not (is_passing or abs(value - known) < 10 * rounding):
                value = copy_context().run(accurately, at.params[0], _MANY_DIGITS)
        return value if np.isfinite(value) else known

    if result.status[0] == "no_maximum" and not result.unbounded[0]:
        result.loglik[0] = approach(likelihood, problem.space, best, result.heading, height)
        result.params[0] = best.params[0]
    else:
        result.loglik[0] = height(best)


def _set_spikes_aside(
    problem: Problem, objective: Objective, found: Found, best: Climb, diagnosis: Diagnosis
) -> Indices:
    """Any mixture's likelihood is unbounded, and its estimate is the best local maximum."""
    settled, origins = found.best(settled=True)
    if np.array_equal(settled.params, best.params):  # there is no other end
        return np.zeros_like(diagnosis.heading)
    other = diagnose(objective, problem.space, settled, origins)
    rows = diagnosis.spiked & has_estimate(other.status)
    spikes = diagnosis.heading * rows[:, None]
    best.put(rows, settled.rows(rows))
    for old, new in zip(diagnosis, other, strict=True):
        old[rows] = new[rows]
    return spikes


def concluded(
    problem: Problem,
    best: Climb,
    diagnosis: Diagnosis,
    ends: Climb | None = None,
    held: Mask | bool = False,
) -> Estimates:
    status, heading, unbounded, _ = diagnosis
    status[(problem.ratios & (heading != 0)).any(axis=1)] = "no_maximum"
    involved, spare = problem.redundancy
    held = held | (heading != 0)
    cov = covariance(best.information, problem.free & ~spare & ~held)
    unknown = involved | held | ~has_estimate(status)[:, None]
    if unknown.any():
        estimated = np.outer(problem.free, problem.free)
        cov[(unknown[:, :, None] | unknown[:, None, :]) & estimated] = np.nan
    return Estimates(best.params, best.value + best.rounding, cov, status, heading, unbounded, ends)
