"""Find a maximum at which an end of the support, moved by covariates, meets some rows' times.

Newton's method sticks at the first time that it meets. A row's log cdf or log survival falls
without bound at such an end, so a share of it is a barrier, which is then taken away in stages.
"""

from dataclasses import replace
from functools import partial

import numpy as np

from symlife.fitting.breaks import breaks_of
from symlife.fitting.diagnosis import Diagnosis
from symlife.fitting.optimiser import maximize
from symlife.fitting.regression.likelihood import RowLikelihood
from symlife.fitting.regression.problem import RegressionProblem
from symlife.fitting.solving import Estimates, concluded
from symlife.runtime.generated_family import Totals
from symlife.runtime.standalone.arrays import Floats, Indices, Mask

_SHARES = 10.0 ** -np.arange(1, 8)
_STEEP, _SETTLED = 1e-4, 1e-6  # what a Newton step promises
_SHEER = 1e9  # a slope of the log-likelihood in logs, which only a pole of the density gives


def at_moving_ends(problem: RegressionProblem, found: Estimates) -> Estimates:
    """Return the estimates, with those that stuck at an end found anew."""
    sides = {moving.column for moving in problem.moving_breaks if moving.is_end}
    if not sides or np.all(found.status == "converged"):
        return found
    likelihood, space, fits = problem.loglikelihood, problem.space, np.arange(problem.size)
    climb = partial(maximize, space=space, free=problem.free, samples=fits, steps=80)
    stuck = (found.status != "converged") & (
        climb(likelihood, starts=found.params).promise > _STEEP
    )
    if not stuck.any():
        return found
    barriers, params = [_barrier(problem, side) for side in sides], problem.own_starts[:, 0]
    for share in _SHARES:
        inside = climb(partial(_with_barriers, likelihood, barriers, share), starts=params)
        params = inside.params
    best = climb(likelihood, starts=params)
    with np.errstate(all="ignore"):
        is_smooth, is_pinned = best.promise < _SETTLED, inside.promise < _SETTLED
        sheer = np.abs(best.score * space.slopes(best.params)[0]).max(axis=1) > _SHEER
        kinds = [is_smooth, is_pinned, sheer], ["converged", "boundary", "no_maximum"]
        status = np.select(*kinds, "failed")
        pinned, unbounded = np.outer(~is_smooth, _placing(problem, sides)), status == "no_maximum"
        diagnosis = Diagnosis(status, np.zeros(params.shape, int), unbounded, unbounded)
        anew = concluded(problem, best, diagnosis, held=pinned)
    for name in ("params", "loglik", "cov", "status", "heading", "unbounded"):
        getattr(found, name)[stuck] = getattr(anew, name)[stuck]
    return replace(
        found, ends=None, pinned=pinned & stuck[:, None], irregular=pinned & stuck[:, None]
    )


def _barrier(problem: RegressionProblem, side: int) -> RowLikelihood:
    sample = replace(problem.sample, entry=None, truncation=None)
    endless = np.full(sample.lower.shape, np.inf)
    opened = replace(sample, upper=endless) if side else replace(sample, lower=-endless)
    return RowLikelihood(problem.coordinates, opened, problem.design.matrices)


def _with_barriers(
    likelihood: RowLikelihood,
    barriers: list[RowLikelihood],
    share: float,
    params: Floats,
    samples: Indices,
) -> Totals:
    parts = zip(likelihood(params, samples), *(b(params, samples) for b in barriers), strict=True)
    return Totals(*(own + share * sum(others) for own, *others in parts))


def _placing(problem: RegressionProblem, sides: set[int]) -> Mask:
    """Which of the free parameters and coefficients place those ends."""
    coordinates = problem.coordinates
    alone = np.eye(len(coordinates.family.parameters), dtype=bool).tolist()
    moves = [any(b.column in sides for b in breaks_of(coordinates.family, tuple(j))) for j in alone]
    terms = (moves[j] for j, place in coordinates.places for _ in coordinates.names[place])
    return np.array([*moves[: coordinates.size], *terms]) & problem.free
