"""Error, gamma and Lambert functions on a log scale, with the derivatives that SciPy lacks."""

import math
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Values
from symlife.runtime.standalone.elementary import SMALLEST_TRUSTED, patched

MAX_GAMMA_TERMS = 1500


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
    return np.where(value.imag == 0, value.real, np.nan)


def log_scaled_bessel(n: float, z: Any) -> Any:
    """log(exp(-z) * I_n(z) / z**n), for z from 0."""
    near = z * z / (4 * n + 4) - z - n * math.log(2) - math.lgamma(n + 1)
    far = (1 - 4 * n * n) / (8 * z) - np.log(2 * math.pi * z) / 2
    scaled = np.where(z > 1e8, far, np.log(_scipy().ive(n, z)))
    return np.where(z < 1e-4, near, scaled - n * np.log(z))


def log_gamma_p(a: float, log_z: Values) -> Values:
    """The log of the regularised lower incomplete gamma function."""
    z = np.exp(log_z)
    p = _scipy().gammainc(a, z)
    underflows = (p < SMALLEST_TRUSTED) | (z < SMALLEST_TRUSTED)
    return patched(np.log(p), underflows, lambda *args: _lower_series(*args)[0], a, log_z)


def log_scaled_gamma_q(a: Values, log_z: Values) -> Values:
    """z plus the log of the regularised upper incomplete gamma function."""
    z = np.exp(log_z)
    q = _scipy().gammaincc(a, z)
    log = patched(
        np.log(q) + z,
        (q < SMALLEST_TRUSTED) & (z > a + 1),
        lambda *args: _upper_fraction(*args)[0],
        a,
        log_z,
    )
    return patched(
        log,
        z < SMALLEST_TRUSTED,
        lambda *args: np.log(-np.expm1(_lower_series(*args)[0])),
        a,
        log_z,
    )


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
    for in_upper, chosen in ((True, late), (False, ~late & ~np.isnan(a + log_z))):
        if not chosen.any():
            continue
        shape, point = a[chosen], log_z[chosen]
        log, first, second = (_upper_fraction if in_upper else _lower_series)(shape, point)
        if in_upper != upper:
            odds = 1 / np.expm1(np.exp(point) - log if in_upper else -log)
            first, second = -odds * first, -odds * (second + first**2) - (odds * first) ** 2
        result[:, chosen] = first, second
    return result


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
