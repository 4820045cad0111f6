"""Estimators that work on the ordered times: least squares, and the product of spacings."""

from dataclasses import dataclass, replace

import numpy as np

from symlife.errors import DataError
from symlife.fitting.covariance import covariance
from symlife.fitting.likelihood import time_origin
from symlife.fitting.problem import Problem
from symlife.fitting.sample import Sample
from symlife.fitting.solving import Estimates, solve
from symlife.runtime.generated_family import Family, Totals
from symlife.runtime.standalone.arrays import Floats, Indices, Mask

_BLOCK = 16_384
_MAX_UNITS = 20_000_000


def _ordered_units(sample: Sample) -> tuple[Floats, Mask]:
    """Return times and event flags (samples, units) in order, failures first among equal times."""
    times, event = np.atleast_2d(sample.lower, sample.exact)
    if sample.weights is not None:
        if np.any(sample.weights % 1) or sample.weights.sum() > _MAX_UNITS:
            raise DataError(
                "This method ranks single units, so the weights must be whole numbers that sum "
                f"to at most {_MAX_UNITS:,}. Otherwise use method='mle'."
            )
        counts = sample.weights.astype(int).ravel()
        times = np.repeat(times.ravel(), counts).reshape(len(times), -1)
        event = np.repeat(event.ravel(), counts).reshape(len(event), -1)
    order = np.lexsort((~event, times))
    return np.take_along_axis(times, order, -1), np.take_along_axis(event, order, -1)


def product_of_spacings(problem: Problem) -> Estimates:
    """The product is the likelihood of one unit in each gap between failures, and one past them.

    A gap of no width is an exact time, which gives a tie its density. A censored unit adds its
    survival, as in the likelihood.
    """
    times, event = _ordered_units(problem.sample)
    origin = np.full((len(times), 1), time_origin(problem.family))
    latest = np.maximum.accumulate(np.hstack([origin, np.where(event, times, -np.inf)]), axis=1)
    lower = np.hstack([np.where(event, latest[:, :-1], times), latest[:, -1:]])
    upper = np.hstack([np.where(event, times, np.inf), np.full_like(origin, np.inf)])
    gaps = Sample(lower, upper)
    return solve(replace(problem, sample=gaps if problem.sample.lower.ndim > 1 else gaps.take(0)))


@dataclass(frozen=True)
class _Squares:
    """Minus half the weighted squares of F(time) - position. Arrays are (samples, units)."""

    family: Family
    times: Floats
    positions: Floats
    weights: Floats

    def coarse(self, bins: int) -> "_Squares":
        units = self.times.shape[1]
        if units <= 2 * bins:
            return self
        edges = np.linspace(0, units, bins + 1).astype(int)
        middles = (edges[:-1] + edges[1:]) // 2
        weights = np.add.reduceat(self.weights, edges[:-1], axis=1)
        return _Squares(self.family, self.times[:, middles], self.positions[:, middles], weights)

    def __call__(self, params: Floats, samples: Indices) -> Totals:
        step = max(_BLOCK // self.times.shape[1], 1)
        blocks = [slice(start, start + step) for start in range(0, max(len(params), 1), step)]
        parts = [self._totals(params[block], samples[block] % len(self.times)) for block in blocks]
        return Totals(*map(np.concatenate, zip(*parts, strict=True)))

    def _totals(self, params: Floats, samples: Indices) -> Totals:
        cdf, slope, bend = self.cdf(params, samples)
        weights, gaps = self.weights[samples], cdf - self.positions[samples]
        value = -np.vecdot(weights * gaps, gaps) / 2
        information = _gram(weights[..., None] * slope, slope)
        information += np.einsum("rn,rnij->rij", weights * gaps, bend)
        score = -np.einsum("rn,rni->ri", weights * gaps, slope)
        return Totals(value, score, information, 1e-15 * np.vecdot(weights, np.abs(gaps)))

    def cdf(self, params: Floats, samples: Indices) -> tuple[Floats, Floats, Floats]:
        log, slope, bend = self.family.pointwise("logcdf", self.times[samples], params)
        cdf = np.exp(log)
        slope[cdf == 0], bend[cdf == 0] = 0, 0
        bend = cdf[..., None, None] * (bend + slope[..., :, None] * slope[..., None, :])
        return cdf, cdf[..., None] * slope, bend


def _gram(left: Floats, right: Floats) -> Floats:
    return np.swapaxes(left, -1, -2) @ right


def least_squares(problem: Problem, weighted: bool) -> Estimates:
    """Match F at each failure to its expectation: i / (n + 1), or Herd and Johnson's if censored.

    The survival at a failure is a product of Beta(units at risk, 1) factors, one for each failure
    so far. That gives the expectations, the weights and the covariance of the estimates.
    """
    times, event = _ordered_units(problem.sample)
    at_risk = np.arange(times.shape[1], 0, -1.0)
    survival = np.cumprod(np.where(event, at_risk / (at_risk + 1), 1), axis=1)
    variance = survival**2 * np.expm1(
        np.cumsum(event * np.log1p(1 / (at_risk**2 + 2 * at_risk)), 1)
    )
    # The constants put the sum on the scale of a log-likelihood, which the search expects.
    weights = np.where(event, 2 / (variance * len(at_risk)) if weighted else 12.0, 0)
    squares = _Squares(problem.family, times, np.subtract(1, survival), weights)
    found, samples = solve(problem, squares), np.arange(problem.size) % len(times)
    slope = squares.cdf(found.params, samples)[1]
    pull = weights[..., None] * slope
    bread = covariance(_gram(pull, slope), problem.free & (found.heading == 0))
    early, late = pull * (variance / survival)[..., None], pull * survival[..., None]
    half = _gram(np.cumsum(early, axis=1) - early / 2, late)
    sandwich = bread @ (half + np.swapaxes(half, -1, -2)) @ bread
    sandwich = np.where(np.outer(problem.free, problem.free), sandwich, 0)
    return replace(found, cov=np.where(np.isnan(found.cov), np.nan, sandwich))
