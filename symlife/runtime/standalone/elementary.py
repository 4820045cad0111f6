"""Elementary functions that keep their digits where the textbook formula loses them.

Callers silence floating-point warnings: a branch that is not taken may overflow.
"""

import functools
import math
from collections.abc import Callable
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Values

# A sum is given up once it has lost this factor in relative accuracy, and a log once terms this
# many times its size have cancelled in it. Both leave about 11 digits.
CANCELLATION_LIMIT = 1e3
SWAMPING_LIMIT = 3e4
SMALLEST_TRUSTED = 1e-290


def patched(values: Any, where: Any, better: Callable[..., Any], *arguments: Any) -> Values:
    """Replace some values, running ``better`` on those points alone."""
    if not np.count_nonzero(where):
        return values
    if len({getattr(a, "shape", ()) or id(a) for a in (values, where, *arguments)}) > 1:
        values, where, *arguments = np.broadcast_arrays(values, where, *arguments)  # type: ignore[assignment]
    values = values.copy()
    values[where] = better(*(argument[where] for argument in arguments))
    return values


def stacked(*parts: Any) -> Floats:
    """The parts, broadcast together, along a new first axis."""
    shapes = {getattr(part, "shape", ()): part for part in parts}
    table = np.empty((len(parts), *np.broadcast(*shapes.values()).shape))
    for place, part in enumerate(parts):
        table[place] = part
    return table


def unless_cancelled(total: Values, size: Values) -> Floats:
    return np.where(np.abs(total) * CANCELLATION_LIMIT < size, np.nan, total)


def unless_swamped(log: Values, size: Values) -> Floats:
    return np.where(size > SWAMPING_LIMIT * (1 + np.abs(log)), np.nan, log)


def log_unless_extreme(value: Any) -> Values:
    """The log of a sum that was scaled to be near 1; NaN if it has underflowed all the same."""
    log = np.log(value)
    if log.size and np.abs(log).max() < 667:
        return log
    return np.where((log > -667) & (log < np.inf), log, np.nan)


def log_of_product(product: Values, sum_of_logs: Values) -> Floats:
    """log(x/s) is more accurate than log(x) - log(s), unless the ratio overflows."""
    log = np.log(product)
    return np.where(np.abs(log - sum_of_logs) < 1e-12, log, sum_of_logs)


def shift(*logs: Any) -> Values:
    """The largest of several logs, by which their exponentials are scaled."""
    return functools.reduce(np.maximum, logs)


def log1mexp(log: Values) -> Values:
    """log(1 - exp(log)), for log below -log 2."""
    return np.log1p(-np.exp(log))


def log1mexp_slope(log: Floats) -> Floats:
    return -1 / np.expm1(-log)


def log_expit(s: Floats) -> Floats:
    """-log(1 + exp(-s))."""
    return np.minimum(s, 0) - np.log1p(np.exp(-np.abs(s)))


def log_exprel(u: Values) -> Values:
    """log((exp(u) - 1)/u)."""
    below = np.minimum(-np.abs(u), -1e-300)
    return np.maximum(u, 0) + np.log(np.expm1(below) / below)


def log_exprel_slope(u: Values) -> Floats:
    square = u * u
    series = 0.5 + u * (1 / 12 - square * (1 / 720 - square / 30240))
    return np.where(square < 4e-4, series, -1 / np.expm1(-u) - 1 / u)


def log_exprel_curvature(u: Values) -> Floats:
    square = u * u
    series = 1 / 12 - square * (1 / 240 - square * (1 / 6048 - square / 172800))
    return np.where(square < 1e-2, series, 1 / square - 0.25 / np.sinh(u / 2) ** 2)


def erlang_pdf(k: float, u: Floats) -> Floats:
    """u**(k - 1) * exp(-u) / (k - 1)!, for whole k."""
    u = np.minimum(u, 1e4)
    return np.exp(-u) if k == 1 else u ** int(k - 1) * np.exp(-u) / math.gamma(k)


def erlang_cdf(k: float, u: Values) -> Values:
    """1 - exp(-u) * (1 + u + ... + u**(k - 1)/(k - 1)!), for whole k from 2."""
    reach = 0.03 if k == 2 else k
    u = np.minimum(u, 1e4)
    direct = -np.expm1(-u) - np.exp(-u) * _exponential_terms(k, u)
    return patched(
        direct, np.abs(u) < reach, lambda v: v ** int(k) * np.exp(-v) * _remainder(k, v, reach), u
    )


def log_erlang_ratio(k: float, u: Values) -> Values:
    """log(erlang_cdf(k, u) / u**k), which is smooth through u = 0."""
    capped = np.minimum(u, 1e4)
    head, low = 1 + _exponential_terms(k, capped), np.minimum(u, 0)
    direct = np.log(np.abs(np.exp(low) - head * np.exp(low - capped))) - low - k * np.log(np.abs(u))
    return patched(direct, np.abs(u) < k, lambda v: np.log(_remainder(k, v, k)) - v, u)


def _exponential_terms(k: float, u: Values) -> Values:
    """u + u**2/2 + ... + u**(k - 1)/(k - 1)!."""
    total = u
    for order in range(int(k) - 1, 1, -1):
        total = u * (1 + total / order)
    return total


def _remainder(k: float, u: Floats, reach: float) -> Floats:
    """1/k! + u/(k + 1)! + ..., for a row of u within ``reach`` of zero."""
    coefficients = _reciprocal_factorials(k, reach)
    return coefficients[0] + coefficients[1:] @ first_powers(u, coefficients.size - 1)


@functools.cache
def _reciprocal_factorials(k: float, reach: float) -> Floats:
    terms, last = 0, 1.0
    while last > 1e-17:
        terms += 1
        last *= reach / (k + terms)
    return np.array([1 / math.gamma(k + order + 1) for order in range(terms + 1)])


def first_powers(u: Values, count: int) -> Floats:
    """u, u**2, ... along a new first axis. Doubling makes a polynomial in few of NumPy's calls."""
    powers, known = np.empty((count, *np.shape(u))), 1
    powers[0] = u
    while known < count:
        more = min(known, count - known)
        np.multiply(powers[:more], powers[known - 1], out=powers[known : known + more])
        known += more
    return powers
