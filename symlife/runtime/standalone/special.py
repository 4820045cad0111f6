"""Error, gamma and Lambert functions on a log scale, with the derivatives that SciPy lacks."""

import functools
import math
from collections.abc import Callable
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Values
from symlife.runtime.standalone.elementary import SMALLEST_TRUSTED, patched

MAX_GAMMA_TERMS = 1500
# Near the peak at a larger shape, the series grow long and SciPy's values lose their digits.
LARGE_SHAPE = 1000.0


def _scipy() -> Any:
    """Most models need no special function, and then start faster for not importing SciPy."""
    import scipy.special

    return scipy.special


def loggamma(a: Values) -> Values:
    return _scipy().gammaln(a)


def digamma(a: Floats) -> Floats:
    return _scipy().digamma(a)


def trigamma(a: Floats) -> Floats:
    return _scipy().zeta(2, a)


def erf(z: Any) -> Any:
    return _scipy().erf(z)


def log_half_erfc(z: Values) -> Values:
    return _scipy().log_ndtr(-math.sqrt(2) * z)


def log_erfcx(z: Floats) -> Floats:
    return np.log(_scipy().erfcx(z))


def erfc_hazard(z: Values) -> Values:
    """Minus the slope of log erfc."""
    return 2 / (math.sqrt(math.pi) * _scipy().erfcx(z))


def lambertw(z: Any, branch: float) -> Any:
    value = _scipy().lambertw(z, int(branch))
    # Beside the branch point SciPy's lower branch keeps four digits, and this series keeps all.
    p = np.sqrt(2 * (math.e * z + 1)) * (-1 if branch else 1)
    series = p * (1 + p * (-1 / 3 + p * (11 / 72 - p * 43 / 540))) - 1
    return np.where(np.abs(p) < 2e-3, series, np.where(value.imag == 0, value.real, np.nan))


def log_scaled_bessel(n: float, z: Any) -> Any:
    """log(exp(-z) * I_n(z) / z**n), for z from 0."""
    far = (1 - 4 * n * n) / (8 * z) * (1 + 0.5 / z) - np.log(2 * math.pi * z) / 2
    scaled = _scipy().ive(n, z)
    log = np.where(z > 1e8, far, np.log(scaled)) - n * np.log(z)
    underflows = (z < 1e-4) | (np.abs(scaled) < SMALLEST_TRUSTED)
    return patched(log, underflows, functools.partial(_bessel_series, n), z)


def _bessel_series(n: float, z: Floats) -> Floats:
    term, total, count = np.ones_like(z), np.ones_like(z), 0
    while np.any(np.abs(term) > 1e-17 * np.abs(total)):
        count += 1
        term = term * z * z / (4 * count * (count + n))
        total = total + term
    return np.log(total) - z - n * math.log(2) - math.lgamma(n + 1)


def log_gamma_p(a: float, log_z: Values) -> Values:
    """The log of the regularised lower incomplete gamma function."""
    z = np.exp(log_z)
    p = _scipy().gammainc(a, z)
    underflows = (p < SMALLEST_TRUSTED) | (z < SMALLEST_TRUSTED)
    log = patched(np.log(p), underflows, lambda *args: _lower_series(*args)[0], a, log_z)
    return _mended_at_large_peak(log, lambda a, u: _large_tail(a, u, False)[0], a, log_z)


def log_gamma_q(a: Values, log_z: Values) -> Values:
    """The log of the regularised upper incomplete gamma function."""
    return _log_upper_gamma(a, log_z, scaled=False)


def log_scaled_gamma_q(a: Values, log_z: Values) -> Values:
    """z plus the log of the regularised upper incomplete gamma function."""
    return _log_upper_gamma(a, log_z, scaled=True)


def _log_upper_gamma(a: Values, log_z: Values, scaled: bool) -> Values:
    def far(a: Floats, log_z: Floats) -> Floats:
        return _upper_fraction(a, log_z)[0] - (0 if scaled else np.exp(log_z))

    def near_zero(a: Floats, log_z: Floats) -> Floats:
        return np.log(-np.expm1(_lower_series(a, log_z)[0]))

    def large(a: Floats, log_z: Floats) -> Floats:
        return _large_tail(a, log_z, True)[0] + (np.exp(log_z) if scaled else 0)

    z = np.exp(log_z)
    q = _scipy().gammaincc(a, z)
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


def log_gamma_p_da(a: float, log_z: float) -> float:
    return _shape_derivatives(a, log_z, upper=False)[0]


def log_gamma_p_daa(a: float, log_z: float) -> float:
    return _shape_derivatives(a, log_z, upper=False)[1]


def log_gamma_q_da(a: float, log_z: float) -> float:
    return _shape_derivatives(a, log_z, upper=True)[0]


def log_gamma_q_daa(a: float, log_z: float) -> float:
    return _shape_derivatives(a, log_z, upper=True)[1]


def _shape_derivatives(a: Any, log_z: Any, upper: bool) -> Floats:
    """Differentiate the series or the continued fraction, and get the other tail from P + Q = 1."""
    a, log_z = np.broadcast_arrays(a, log_z)
    result, late = np.full((2, *a.shape), np.nan), np.exp(log_z) > a + 1
    large = _is_at_large_peak(a, log_z)
    if large.any():
        result[:, large] = _large_tail(a[large], log_z[large], upper)[1:]
    for in_upper, rows in ((True, late), (False, ~late & ~np.isnan(a + log_z))):
        if not (chosen := rows & ~large).any():
            continue
        shape, point = a[chosen], log_z[chosen]
        log, first, second = (_upper_fraction if in_upper else _lower_series)(shape, point)
        if in_upper != upper:
            _, first, second = _other_tail(log - np.exp(point) if in_upper else log, first, second)
        result[:, chosen] = first, second
    return result


def _other_tail(log: Floats, first: Floats, second: Floats) -> tuple[Floats, Floats, Floats]:
    """From the log of a probability and its two derivatives, those of its complement."""
    odds = 1 / np.expm1(-log)
    return -np.log1p(odds), -odds * first, -odds * (second + first**2) - (odds * first) ** 2


def _is_at_large_peak(a: Values, log_z: Values) -> Any:
    return (a >= LARGE_SHAPE) & (np.abs(log_z - np.log(a)) < 1)


def _mended_at_large_peak(
    values: Values, better: Callable[[Floats, Floats], Floats], a: Any, log_z: Values
) -> Values:
    if not np.any(a >= LARGE_SHAPE):
        return values
    return patched(values, _is_at_large_peak(a, log_z), better, a, log_z)


@functools.cache
def _unit_gauss_rule() -> tuple[Floats, Floats]:
    nodes, weights = np.polynomial.legendre.leggauss(40)
    return (nodes + 1) / 2, weights / 2


def _large_tail(a: Floats, log_z: Floats, upper: bool) -> Floats:
    """A tail's log and its first two derivatives in a, by quadrature of the smaller tail.

    With t = z*exp(u), that tail is z*f(z) times the integral of exp(a*u - z*(exp(u) - 1)) on one
    side of u = 0. The derivatives in a are then the mean and the variance of u.
    """
    z, (nodes, weights) = np.exp(log_z), _unit_gauss_rule()
    gap = np.abs(z - a)
    reach = 84 / (gap + np.hypot(gap, np.sqrt(84 * z)))  # the integrand falls to about exp(-42)
    u = np.where(z > a, reach, -reach)[:, None] * nodes
    masses = weights * np.exp(-gap[:, None] * np.abs(u) - z[:, None] * (np.expm1(u) - u))
    total = masses.sum(axis=1)
    mean = np.vecdot(masses, u) / total
    smaller = (
        _log_large_density(a, z) + np.log(reach * total),
        np.log1p((z - a) / a) + (0.5 + (1 / 12 - 1 / (120 * a * a)) / a) / a + mean,
        np.vecdot(masses, (u - mean[:, None]) ** 2) / total - trigamma(a),
    )
    return np.where((z > a) == upper, smaller, _other_tail(*smaller))


def _large_slope(a: Floats, log_z: Floats, upper: bool) -> Floats:
    return np.exp(_log_large_density(a, np.exp(log_z)) - _large_tail(a, log_z, upper)[0])


def _log_large_density(a: Floats, z: Floats) -> Floats:
    """log(z**a * exp(-z) / Gamma(a)) by Stirling's series, with its huge terms cancelled."""
    excess = (z - a) / a
    stirling = (1 / 12 - 1 / (360 * a * a)) / a
    return a * (np.log1p(excess) - excess) + np.log(a / (2 * math.pi)) / 2 - stirling


def _lower_series(a: Floats, log_z: Floats) -> tuple[Floats, Floats, Floats]:
    """log P and its first two derivatives in a, for z below about a + 1."""
    z = np.exp(log_z)
    term, total = np.ones_like(z), np.ones_like(z)
    harmonic = squares = first = second = np.zeros_like(z)
    for n in range(1, MAX_GAMMA_TERMS):
        step = 1 / (a + n)
        term, harmonic, squares = term * z * step, harmonic + step, squares + step * step
        total, first = total + term, first + term * harmonic
        second = second + term * (harmonic * harmonic + squares)
        if n % 4 == 0 and not np.any(term > 1e-18 * total):
            break
    total = np.where(term > 1e-16 * total, np.nan, total)
    near_zero = a * (-np.euler_gamma + a * (math.pi**2 / 12 - a * 0.4006856343865314))
    log_factorial = np.where(a < 1e-5, near_zero, loggamma(a + 1))
    return (
        a * log_z - z - log_factorial + np.log(total),
        log_z - digamma(a + 1) - first / total,
        second / total - (first / total) ** 2 - trigamma(a + 1),
    )


def _upper_fraction(a: Floats, log_z: Floats) -> tuple[Floats, Floats, Floats]:
    """z + log Q and its first two derivatives in a, by Legendre's fraction, for z above a + 1."""
    z = np.exp(np.minimum(log_z, 700))
    needed = 8 + 100 / z + np.minimum(9 * np.sqrt(a), 40 / np.log(np.maximum(z / a, 1.001)))
    depth = int(min(MAX_GAMMA_TERMS, np.max(needed)))
    value, first, second = z + 2 * depth + 1 - a, -1.0, 0.0
    for n in range(depth, 0, -1):
        ratio = n * (n - a) / value
        slope = -(n + ratio * first) / value
        bend = -(2 * slope * first + ratio * second) / value
        value, first, second = z + (2 * n - 1) - a - ratio, -1 - slope, -bend
    value = np.where(needed > MAX_GAMMA_TERMS, np.nan, value)
    return (
        (a - 1) * log_z - loggamma(a) - np.log(value / z),
        log_z - digamma(a) - first / value,
        (first / value) ** 2 - second / value - trigamma(a),
    )
