"""The regularised incomplete gamma functions on a log scale, with the derivatives SciPy lacks."""

import functools
import math
from collections.abc import Callable
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Values
from symlife.runtime.standalone.elementary import SMALLEST_TRUSTED, first_powers, patched, stacked
from symlife.runtime.standalone.quadrature import half_line_rule, unit_gauss_rule
from symlife.runtime.standalone.special import digamma, loggamma, scipy_special, trigamma
from symlife.runtime.standalone.tolerances import TOLERANCES

MAX_SERIES_TERMS = 130
# Near the peak at a larger shape, the series grow long and SciPy's values lose their digits.
LARGE_SHAPE = 1000.0


def log_gamma_p(a: float, log_z: Values) -> Values:
    """The log of the regularised lower incomplete gamma function."""
    z = np.exp(log_z)
    p = scipy_special().gammainc(a, z)
    underflows = (p < SMALLEST_TRUSTED) | (z < SMALLEST_TRUSTED)
    log = patched(np.log(p), underflows, _log_lower_series, a, log_z)
    return _mended_at_large_peak(log, lambda *args: _large_tails(*args)[0], a, log_z)


def log_gamma_q(a: Values, log_z: Values) -> Values:
    """The log of the regularised upper incomplete gamma function."""
    return _log_upper_gamma(a, log_z, scaled=False)


def log_scaled_gamma_q(a: Values, log_z: Values) -> Values:
    """z plus the log of the regularised upper incomplete gamma function."""
    return _log_upper_gamma(a, log_z, scaled=True)


def _log_upper_gamma(a: Values, log_z: Values, scaled: bool) -> Values:
    def far(a: Floats, log_z: Floats) -> Floats:
        return _late_tail(a, log_z)[0] - (0 if scaled else np.exp(log_z))

    def near_zero(a: Floats, log_z: Floats) -> Floats:
        return np.log(-np.expm1(_log_lower_series(a, log_z)))

    def large(a: Floats, log_z: Floats) -> Floats:
        return _large_tails(a, log_z)[3] + (np.exp(log_z) if scaled else 0)

    z = np.exp(log_z)
    if np.count_nonzero(a < 1.2):  # below z = 1.1, SciPy's Q is then ten times as slow as its P
        q = 1 - scipy_special().gammainc(a, np.where(z < 1.1, z, np.inf))
        q = patched(q, q < 0.1, scipy_special().gammaincc, a, z)
    else:
        q = scipy_special().gammaincc(a, z)
    log = np.log(q) + z if scaled else np.log(q)
    log = patched(log, (q < SMALLEST_TRUSTED) & (z > a + 1), far, a, log_z)
    log = patched(log, z < SMALLEST_TRUSTED, near_zero, a, log_z)
    return _mended_at_large_peak(log, large, a, log_z)


def gamma_p_slope(a: Values, log_z: Values, log_p: Values) -> Values:
    """The slope of log P in log z."""
    slope = np.exp(a * log_z - loggamma(a) - (log_p + np.exp(log_z)))
    return _mended_at_large_peak(slope, functools.partial(_large_slope, upper=False), a, log_z)


def gamma_q_slope(a: Values, log_z: Values, log_scaled_q: Values) -> Values:
    """Minus the slope of log Q in log z."""
    slope = np.exp(a * log_z - loggamma(a) - log_scaled_q)
    return _mended_at_large_peak(slope, functools.partial(_large_slope, upper=True), a, log_z)


def gamma_tails(a: Values, log_z: Values) -> Floats:
    """log P and its first two derivatives in a, the same of log Q, and z + log Q.

    The series or an integral gives one tail, and P + Q = 1 the other.
    """
    z = np.exp(log_z)
    # The series is the quickest, and serves while Q is above about 1e-4.
    reach = np.where(a < 50, a + 1 + np.minimum(3 + 4 * np.sqrt(a), 20 * a), a / math.e)
    beyond = z > reach
    has_beyond, front = np.count_nonzero(beyond), _leading_term(a, log_z)
    sums = _lower_sums(a, np.where(beyond, 0, z) if has_beyond else z)
    log, first, second = (part + more for part, more in zip(front, sums, strict=True))
    log = log - z
    # Q is taken from 1 - P while the terms of log P are less than so many times its size.
    loss = 1e16 * TOLERANCES.get().ripple ** 2
    is_cancelled = (-loss * log < np.abs(a * log_z) + 2 * z) & (z > SMALLEST_TRUSTED) & ~beyond
    lower = patched(log, is_cancelled, lambda *at: np.log1p(-scipy_special().gammaincc(*at)), a, z)
    upper = _other_tail(lower, first, second)
    result = np.array([lower, first, second, *upper, upper[0] + z])
    if not has_beyond:
        return result
    is_peak = beyond & (a >= 50) & (z < a * math.e)
    if np.count_nonzero(is_peak):
        shapes, logs, places = stacked(a, log_z, z)[:, is_peak]
        tails = _large_tails(shapes, logs)
        result[:6, is_peak], result[6, is_peak] = tails, tails[3] + places
    if np.count_nonzero(is_late := beyond ^ is_peak):
        a, log_z, z = stacked(a, log_z, z)[:, is_late]
        scaled, first, second = _late_tail(a, log_z)
        upper = scaled - z, first, second
        result[:, is_late] = *_other_tail(*upper), *upper, scaled
    return result


def _other_tail(log: Values, first: Floats, second: Floats) -> tuple[Floats, Floats, Floats]:
    """From the log of a probability and its two derivatives, those of its complement."""
    odds = 1 / np.expm1(-log)
    return -np.log1p(odds), -odds * first, -odds * (second + first**2) - (odds * first) ** 2


def _is_at_large_peak(a: Values, log_z: Values) -> Any:
    return (a >= LARGE_SHAPE) & (np.abs(log_z - np.log(a)) < 1)


def _mended_at_large_peak(
    values: Values, better: Callable[[Floats, Floats], Floats], a: Any, log_z: Values
) -> Values:
    if not np.count_nonzero(a >= LARGE_SHAPE):
        return values
    return patched(values, _is_at_large_peak(a, log_z), better, a, log_z)


def _large_tails(a: Floats, log_z: Floats) -> Floats:
    """Each tail's log and its first two derivatives in a, by quadrature of the smaller tail.

    With t = z*exp(u), that tail is z*f(z) times the integral of exp(a*u - z*(exp(u) - 1)) on one
    side of u = 0. The derivatives in a are then the mean and the variance of u.
    """
    z, (powers, moments) = np.exp(log_z), _peak_rule()
    gap = np.abs(z - a)
    reach = 110 / (gap + np.hypot(gap, np.sqrt(110 * z)))  # the integrand falls below exp(-36)
    end = np.copysign(reach, z - a)
    # As a polynomial in u, the exponent is one matrix product, and has nothing to cancel.
    coefficients = first_powers(end, powers.shape[1])
    coefficients *= -z
    coefficients[0] = -gap * reach
    masses = powers @ coefficients
    total, first, second = moments @ np.exp(masses, out=masses)
    mean, inverse = first / total, 1 / a
    square = inverse * inverse
    log_less_digamma = inverse / 2 + square * (1 / 12 - square * (1 / 120 - square / 252))
    smaller = (
        _log_large_density(a, z) + np.log(reach * total),
        np.log1p((z - a) / a) + log_less_digamma + end * mean,
        reach * reach * (second / total - mean * mean) - trigamma(a),
    )
    larger = _other_tail(*smaller)
    return np.where(end > 0, (*larger, *smaller), (*smaller, *larger))


@functools.cache
def _peak_rule() -> tuple[Floats, Floats]:
    """The terms of exp(u) - 1 at the nodes of a rule over (0, 1), and three moments' weights."""
    (nodes, weights), orders = unit_gauss_rule(), np.arange(1.0, 20)
    powers = nodes[:, None] ** orders / orders.cumprod()
    return powers, weights * nodes ** np.arange(3)[:, None]


def _large_slope(a: Floats, log_z: Floats, upper: bool) -> Floats:
    return np.exp(_log_large_density(a, np.exp(log_z)) - _large_tails(a, log_z)[3 * upper])


def _log_large_density(a: Floats, z: Floats) -> Floats:
    """log(z**a * exp(-z) / Gamma(a)) by Stirling's series, with its huge terms cancelled."""
    excess, square = (z - a) / a, 1 / (a * a)
    stirling = (1 / 12 - square * (1 / 360 - square / 1260)) / a
    return a * (np.log1p(excess) - excess) + np.log(a / (2 * math.pi)) / 2 - stirling


def _leading_term(a: Values, log_z: Values) -> tuple[Values, Floats, Floats]:
    """log(z**a / Gamma(a + 1)), and its first two derivatives in a."""
    after: Any = a + 1
    log_factorial = loggamma(after)
    if np.count_nonzero(a < 1e-5):
        near_zero = a * (-np.euler_gamma + a * (math.pi**2 / 12 - a * 0.4006856343865314))
        log_factorial = np.where(a < 1e-5, near_zero, log_factorial)
    return a * log_z - log_factorial, log_z - digamma(after), -trigamma(after)


def _log_lower_series(a: Values, log_z: Values) -> Floats:
    z = np.exp(log_z)
    return _leading_term(a, log_z)[0] - z + _lower_sums(a, z)[0]


def _lower_sums(a: Values, z: Values) -> tuple[Floats, Floats, Floats]:
    """What z + log P and its derivatives have beyond the leading term, for z not far above a."""
    a, depth = np.asarray(a)[(None,) * (z.ndim - np.ndim(a))], -TOLERANCES.get().negligible
    after = a + 1
    ratio = z / after
    shared = tuple(axis for axis, length in enumerate(a.shape) if length == 1)
    largest = np.fmax.reduce(ratio, axis=shared, keepdims=True, initial=0)
    # The terms fall faster than powers of the ratio, and than a normal curve beyond their peak.
    top = after * largest
    needed = np.maximum(top - a, 0) + np.sqrt(top * (2.025 * depth)) + 0.3 * depth
    needed = np.fmin(needed, np.where(largest < 1, 2 - depth / np.log(largest), np.inf))
    count = math.ceil(np.fmax.reduce(needed, axis=None, initial=2).clip(0, MAX_SERIES_TERMS))
    steps = 1 / np.add.outer(np.arange(1.0, count + 1), a)
    terms = (steps * after).cumprod(axis=0)
    harmonic, squares = steps.cumsum(axis=0), (steps * steps).cumsum(axis=0)
    sums = _polynomials([terms, terms * harmonic, terms * (harmonic**2 + squares)], ratio)
    rest = sums[0] if count < MAX_SERIES_TERMS else np.where(needed > count, np.nan, sums[0])
    first, second = sums[1:] / (1 + rest)
    return np.log1p(rest), -first, second - first * first


def _polynomials(coefficients: list[Floats], u: Values) -> Floats:
    """Sum the powers of u from the first, once for each table (powers, ...) of coefficients."""
    tables, powers = np.array(coefficients), first_powers(u, len(coefficients[0]))
    if tables.ndim == 2 or tables.shape[-1] > 1:
        return np.einsum("jk...,k...->j...", tables, powers)
    # The points along the last axis share their coefficients, which makes it a matrix product.
    return np.matmul(tables[..., 0], powers, axes=[(0, 1), (0, -1), (0, -1)])


def _late_tail(a: Floats, log_z: Floats) -> tuple[Floats, Floats, Floats]:
    """z + log Q and its first two derivatives in a, by quadrature, for z above a + 1."""
    z, (nodes, weights) = np.exp(np.minimum(log_z, 700)), half_line_rule()
    scale = 1 / (1 - (a - 1 - np.sqrt(np.abs(a - 1))) / z)
    beyond = scale[..., None] * nodes
    logs = np.log1p(beyond / z[..., None])
    masses = np.exp((a - 1)[..., None] * logs - beyond)
    total = masses @ weights
    masses *= logs
    mean = masses @ weights / total
    return (
        (a - 1) * log_z - loggamma(a) + np.log(scale * total),
        log_z - digamma(a) + mean,
        (masses * logs) @ weights / total - mean * mean - trigamma(a),
    )
