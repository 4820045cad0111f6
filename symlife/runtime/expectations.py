"""Expectations under one distribution, at any scale, and infinite where they diverge."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.polynomial import polynomial

from symlife.errors import AccuracyWarning, warn
from symlife.runtime.law import Law
from symlife.runtime.standalone.arrays import Floats, Values
from symlife.runtime.standalone.quadrature import log_integral
from symlife.runtime.standalone.quantile import time_at

_FARTHEST = 600.0  # the log of the largest and smallest distances used
_FLAT_SLOPE = 1e-9
_DISTANCES = np.array([1e-9, 1e-8, 1e-7, 1e-6])  # from an end that is not 0


def log_expectation(
    law: Law,
    log_weight: Callable[[Any], Any],
    start: float = -math.inf,
    end: float = math.inf,
) -> float:
    """Return the log of the mean of weight(X), over the times from ``start`` to before ``end``."""
    log = _log_integral(law, log_weight, start, end)
    if not (start <= 0 < end and (mass := _mass_at_zero(law))):
        return log
    with np.errstate(all="ignore"):
        return float(np.logaddexp(log, math.log(mass) + log_weight(np.float64(0))))


def _mass_at_zero(law: Law) -> float:
    return float(law.cdf(0)) if law.support()[0] == 0 else 0.0


def _log_integral(law: Law, log_weight: Callable[[Any], Any], start: float, end: float) -> float:
    """Return the log of the integral of weight(x) * pdf(x) between two times.

    Past where a float reaches, the integrand goes on as the power law that it has become. If that
    does not fall, the integral is infinite.
    """
    lower, upper = law.support()
    start, end = max(start, float(lower)), min(end, float(upper))
    if not start < end:
        return -math.inf
    middle = float(law.ppf((_mass_at_zero(law) + law.cdf(np.inf)) / 2))
    if start < middle < end:  # the bulk is then at an end, where the mapping is finest
        parts = (_log_integral(law, log_weight, *ends) for ends in ((start, middle), (middle, end)))
        return float(np.logaddexp.reduce(list(parts)))
    with np.errstate(all="ignore"):
        return _between(lambda x: law.logpdf(x) + log_weight(x), start, end)


def _between(log_integrand: Callable[[Any], Any], start: float, end: float) -> float:
    powers = {
        edge: _power_at(log_integrand, edge, other)
        for edge, other in ((start, end), (end, start))
        if edge and math.isfinite(edge)
    }

    def mapped(position: Floats) -> Floats:
        time, slope = time_at(position, start, end)
        log = log_integrand(time) + np.log(slope)
        for edge, power in powers.items():  # rounding the time has changed its distance from an end
            reached = np.abs(time - edge)
            wanted = slope / (1 - reached / (end - start))
            is_near = reached < 1e-3 * min(abs(edge), end - start)
            log = log + np.where(is_near, power * np.log(wanted / reached), 0)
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

    def extended(position: Floats, _: Floats | None) -> Floats:
        inside = np.clip(position, *limits)
        return mapped(inside) + np.where(position < inside, slopes[0], slopes[1]) * np.abs(
            position - inside
        )

    if np.all(extended(np.linspace(limits[0], limits[1], 200), None) == -np.inf):
        return -math.inf
    result = float(log_integral(extended, None, 0, 1.0, 0.0)[0])
    if math.isnan(result):
        warn(AccuracyWarning("An integral did not settle, and is NaN."))
    return result


def _power_at(log_function: Callable[[Any], Any], edge: float, other: float) -> float:
    times = edge + math.copysign(edge, other - edge) * np.array([1e-11, 1e-10])
    power = np.diff(log_function(times))[0] / np.diff(np.log(np.abs(times - edge)))[0]
    return float(power) if abs(power) < 50 else 0.0


def average(law: Law, function: Callable[[Any], Any]) -> Values:
    """Return the integral of function(x) * pdf(x), for one of any sign or shape that grows slowly.

    It is taken over the probability, with double-exponential nodes towards both ends.
    """
    from scipy.integrate import cubature

    masses = _mass_at_zero(law), float(law.mass_at_infinity())
    ends, rest = [_End(law, function, late, masses) for late in (False, True)], 1 - sum(masses)

    def mapped(t: Floats) -> Floats:
        t = t[:, 0]
        tail = rest / (1 + np.exp(np.pi * np.sinh(np.abs(t))))
        early = t < 0
        parts = [end(tail[rows]) for end, rows in zip(ends, (early, ~early), strict=True)]
        values = np.empty((t.size, *parts[0].shape[1:]))
        values[early], values[~early] = parts
        return (values.T * (np.pi * np.cosh(t) * tail * (1 - tail / rest))).T

    edges = np.abs(mapped(np.array([[-3.5], [3.5]]))).max(axis=0)
    size = np.abs(mapped(np.linspace(-3, 3, 25)[:, None])).mean(axis=0) + 1e-300
    exists = np.all(100 * edges + ends[0].doubt + ends[1].doubt <= 1e-6 * size)
    limits = {"rtol": 1e-10, "atol": 1e-10, "max_subdivisions": 100 if exists else 3}
    found = cubature(lambda t: mapped(t) / size, [-3.5], [3.5], **limits)
    if found.status != "converged" or not exists:
        warn(AccuracyWarning("An expectation did not settle; it may not exist."))
    at_zero = masses[0] * function(np.zeros(1))[0] if masses[0] else 0
    return (found.estimate * size + at_zero)[()]


class _End:
    """A function of time, by the probability left in one tail.

    Nearer the end than floats resolve, it goes on as a quadratic in the log of that probability,
    as a log density and a product of scores do under a power law.
    """

    def __init__(
        self, law: Law, function: Callable[[Any], Any], late: bool, masses: tuple[float, float]
    ) -> None:
        self.law, self.function, self.late = law, function, late
        self.mass = masses[late]  # at this end itself
        self.cut, self.doubt = 0.0, 0.0
        end, inwards = float(law.support()[late]), -1 if late else 1
        if math.isinf(end):
            times = -inwards * 10.0 ** np.array([290, 270, 250, 230])
        elif end:
            times = (
                end
                + inwards * abs(end - float(law.ppf((1 + masses[0] - masses[1]) / 2))) * _DISTANCES
            )
        else:
            times = inwards * 10.0 ** np.array([-290, -270, -250, -230])
        logs = np.asarray(law.logsf(times) if late else law.logcdf(times))
        if logs[0] > -60 and not self.mass:
            values = function(times)
            self.cut, self.shape, flat = math.exp(logs[0]), values.shape[1:], values.reshape(4, -1)
            self.terms = polynomial.polyfit(logs[:3] - logs[0], flat[:3], 2)
            miss = np.abs(self._continued(np.exp(logs[3:]))[0] - values[3])
            self.doubt = self.cut * miss

    def _continued(self, tails: Floats) -> Any:
        return polynomial.polyval(np.log(tails / self.cut), self.terms).T.reshape(-1, *self.shape)

    def __call__(self, tails: Floats) -> Floats:
        level = self.mass + np.maximum(tails, max(self.cut, 1e-15 * self.mass))
        times = self.law.isf(level) if self.late else self.law.ppf(level)
        values = self.function(times)
        if (beyond := tails < self.cut).any():
            values[beyond] = self._continued(tails[beyond])
        return values
