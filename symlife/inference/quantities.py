"""Functions of the parameters, each on a scale where it is free to take any value."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from symlife.fitting.space import Space
from symlife.runtime.distribution import Distribution
from symlife.runtime.generated_family import Family
from symlife.runtime.standalone.arrays import Floats

AT_TIMES = ("sf", "cdf", "pdf", "hazard", "cumulative_hazard")
QUANTITIES = (*AT_TIMES, "quantile", "median", "mean")
_STEP = 1e-4


class Quantity(NamedTuple):
    values: Callable[[Any], Any]  # from parameters (sets, p) to the free scale (sets, points)
    gradient: Callable[
        [Any, Any], Any
    ]  # from parameters and their errors (..., p) to (..., points, p)
    restore: Callable[[Any], Any]  # from the free scale to the quantity's own
    slope: Callable[[Any], Any]  # the size of restore's derivative


def quantity_of(family: Family, name: str, at: Floats, positive: bool) -> Quantity:
    """``positive`` says that lifetimes are, so that a quantile or the mean has a logarithm."""
    if name in ("pdf", "hazard"):
        return _density_or_hazard(family, at, name == "hazard")
    if name in AT_TIMES:
        return _through_cumulative_hazard(family, at, name)
    free, restore, slope = (np.log, np.exp, np.exp) if positive else (_same, _same, np.ones_like)
    if name == "mean":

        def means(sets: Floats) -> Floats:
            return free(np.array([[distribution(family, params).mean()] for params in sets]))

        return Quantity(means, by_differences(means, Space.of(family.domains)), restore, slope)

    def gradient(params: Floats, _: Floats) -> Floats:
        x = family.ppf(at, *_columns(params))
        logsf, of_logsf, _ = family.pointwise("logsf", x, params, careful=True)
        stretch = np.exp(logsf - family.logpdf(x, *_columns(params))) / slope(free(x))
        return of_logsf * stretch[..., None]

    return Quantity(lambda sets: free(family.ppf(at, *_columns(sets))), gradient, restore, slope)


def distribution(family: Family, params: Floats) -> Distribution:
    return Distribution(family, dict(zip(family.parameters, params, strict=True)))


def _same(values: Any) -> Any:
    return values


def _columns(sets: Floats) -> Floats:
    return np.moveaxis(sets, -1, 0)[..., None]


def _density_or_hazard(family: Family, at: Floats, is_hazard: bool) -> Quantity:
    def gradient(params: Floats, _: Floats) -> Floats:
        of_density = family.pointwise("logpdf", at, params, careful=True)[1]
        if not is_hazard:
            return of_density
        return of_density - family.pointwise("logsf", at, params, careful=True)[1]

    log = family.loghazard if is_hazard else family.logpdf
    return Quantity(lambda sets: log(at, *_columns(sets)), gradient, np.exp, np.exp)


def _through_cumulative_hazard(family: Family, at: Any, name: str) -> Quantity:
    def values(sets: Floats) -> Floats:
        return np.log(0.0 - family.logsf(at, *_columns(sets)))

    def gradient(params: Any, _: Floats) -> Floats:
        # Early on, the cdf holds the digits that the survival has lost.
        logcdf, of_logcdf, _ = family.pointwise("logcdf", at, params, careful=True)
        of_logsf = family.pointwise("logsf", at, params, careful=True)[1]
        logsf = family.logsf(at, *_columns(params))[..., None]
        early = -of_logcdf * np.exp(logcdf[..., None] - logsf)
        return np.where(logcdf[..., None] < -1, early, of_logsf) / logsf

    if name == "cumulative_hazard":
        return Quantity(values, gradient, np.exp, np.exp)

    def restore(z: Floats) -> Floats:
        return np.exp(-np.exp(z)) if name == "sf" else -np.expm1(-np.exp(z))

    return Quantity(values, gradient, restore, lambda z: np.exp(z - np.exp(z)))


def by_differences(values: Callable[[Any], Any], space: Space) -> Callable[[Any, Any], Any]:
    """Differentiate an integral by central differences that stay inside the domain."""

    def gradient(params: Floats, errors: Floats) -> Floats:
        room = np.minimum(params - space.lower, space.upper - params)
        steps = np.atleast_2d(_STEP * np.minimum(room, 10 * errors))
        sets, result = np.atleast_2d(params), np.zeros(steps.shape)
        for j in np.flatnonzero((steps > 0).any(axis=0)):
            shift = np.where(np.arange(sets.shape[1]) == j, steps, 0)
            result[:, j] = (values(sets + shift) - values(sets - shift))[:, 0] / (2 * steps[:, j])
        return result.reshape(*params.shape[:-1], 1, -1)

    return gradient
