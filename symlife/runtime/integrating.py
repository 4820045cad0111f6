"""Expectations under one distribution, at any scale, and infinite where they diverge."""

import math
import warnings
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from symlife.errors import AccuracyWarning
from symlife.runtime.standalone.quadrature import log_integral
from symlife.runtime.standalone.quantile import time_at

if TYPE_CHECKING:
    from symlife.runtime.distribution import Distribution

_FARTHEST = 600.0  # the log of the largest and smallest distances used
_FLAT_SLOPE = 1e-9


def log_expectation(
    law: "Distribution",
    log_weight: Callable[[Any], Any],
    start: float = -math.inf,
    end: float = math.inf,
) -> float:
    """Return the log of the integral of weight(x) * pdf(x) between two times.

    Past where a float reaches, the integrand goes on as the power law that it has become. If that
    does not fall, the integral is infinite.
    """
    lower, upper = law.support()
    start, end = max(start, float(lower)), min(end, float(upper))
    if not start < end:
        return -math.inf
    middle = float(law.ppf(0.5 * law.cdf(np.inf)))
    if start < middle < end:  # the bulk is then at an end, where the mapping is finest
        parts = (
            log_expectation(law, log_weight, *ends) for ends in ((start, middle), (middle, end))
        )
        return float(np.logaddexp.reduce(list(parts)))
    with np.errstate(all="ignore"):
        return _between(lambda x: law.logpdf(x) + log_weight(x), start, end)


def _between(log_integrand: Callable[[Any], Any], start: float, end: float) -> float:
    def mapped(position: Any) -> Any:
        time, slope = time_at(position, start, end)
        log = log_integrand(time) + np.log(slope)
        return np.where(np.isnan(log) & (np.abs(position) > 30), -np.inf, log)

    unit = math.log(end - start) if math.isfinite(end - start) else 0.0
    reaches = [
        _FARTHEST if math.isinf(edge) else unit - (math.log(abs(edge)) - 25 if edge else -_FARTHEST)
        for edge in (start, end)
    ]
    limits = np.array([-reaches[0], reaches[1]])
    heights = mapped(limits)
    slopes = np.nan_to_num(
        heights - mapped(limits + np.array([1.0, -1.0])), nan=-1.0, neginf=-1e300
    )
    for edge, height, slope in zip((start, end), heights, slopes, strict=True):
        if height > -np.inf and slope > (-_FLAT_SLOPE if math.isinf(edge) or not edge else -1e-4):
            return math.inf

    def extended(position: Any, _: Any) -> Any:
        inside = np.clip(position, *limits)
        return mapped(inside) + np.where(position < inside, slopes[0], slopes[1]) * np.abs(
            position - inside
        )

    if np.all(extended(np.linspace(limits[0], limits[1], 200), None) == -np.inf):
        return -math.inf
    result = float(log_integral(extended, None, 0, 1.0, 0.0)[0])
    if math.isnan(result):
        warnings.warn("An integral did not settle, and is NaN.", AccuracyWarning, stacklevel=2)
    return result


def average(law: "Distribution", function: Callable[[Any], Any]) -> Any:
    """Return the integral of function(x) * pdf(x), for one of any sign or shape that grows slowly.

    It is taken over the probability, with double-exponential nodes towards both ends.
    """
    from scipy.integrate import cubature

    cured = float(law.mass_at_infinity())

    def mapped(t: Any) -> Any:
        t = t[:, 0]
        tail = (1 - cured) / (1 + np.exp(np.pi * np.sinh(np.abs(t))))
        times = np.where(t < 0, law.ppf(tail), law.isf(cured + np.maximum(tail, 1e-15 * cured)))
        lower, upper = law.support()
        inside = np.clip(times, np.nextafter(lower, upper) + 1e-300, np.nextafter(upper, lower))
        return (function(inside).T * (np.pi * np.cosh(t) * tail * (1 - tail / (1 - cured)))).T

    edges = np.abs(mapped(np.array([[-3.5], [3.5]]))).max(axis=0)
    size = np.abs(mapped(np.linspace(-3, 3, 25)[:, None])).mean(axis=0) + 1e-300
    found = cubature(
        lambda t: mapped(t) / size, [-3.5], [3.5], rtol=1e-10, atol=1e-10, max_subdivisions=100
    )
    if found.status != "converged" or np.any(edges > 1e-8 * size):
        warnings.warn(
            "An expectation did not settle; it may not exist.", AccuracyWarning, stacklevel=3
        )
    return (found.estimate * size)[()]
