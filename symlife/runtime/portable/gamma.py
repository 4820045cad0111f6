"""The regularised incomplete gamma functions P and Q, as logs, and their derivatives."""

import numpy as np

from symlife.runtime.portable.elementary import log_complement, square
from symlife.runtime.portable.native import (
    exp,
    expm1,
    floor,
    log,
    log1p,
    loggamma,
    nan,
    pi,
    power,
    sin,
    sqrt,
)

_LARGE_SHAPE = 1000.0
# Nodes and weights on (0, 1).
_GAUSS_RULE = (np.transpose(np.polynomial.legendre.leggauss(24)) + np.array([1, 0])) / 2


def digamma(a: float) -> float:
    """Reflect a negative a, step up, and then take the asymptotic series."""
    total = -pi * sin(pi * (a + 0.5)) / sin(pi * a) if a < 0 else 0.0
    z = 1 - a if a < 0 else a
    while z < 12:
        total -= 1 / z
        z += 1
    w = 1 / (z * z)
    series = 1 / 12 - w * (1 / 120 - w * (1 / 252 - w * (1 / 240 - w / 132)))
    return total + log(z) - 0.5 / z - w * series


def trigamma(a: float) -> float:
    total = 0.0
    z = 1 - a if a < 0 else a
    while z < 12:
        total += 1 / (z * z)
        z += 1
    w = 1 / (z * z)
    series = 1 / 6 - w * (1 / 30 - w * (1 / 42 - w * (1 / 30 - w * 5 / 66)))
    total += w / 2 + (1 + w * series) / z
    return square(pi / sin(pi * a)) - total if a < 0 else total


def polygamma(n: float, a: float) -> float:
    """The n-th derivative of digamma, for whole n from 2."""
    total = 0.0
    z = a if a > -1e4 else nan
    while z < 30 + n:
        total += power(z, -n - 1)
        z += 1
    w = 1 / (z * z)
    rest = 1 - w * (n + 4) * (n + 5) / 42 * (1 - w * (n + 6) * (n + 7) / 40)
    rest = (n + 1) * w / 12 * (1 - w * (n + 2) * (n + 3) / 60 * rest)
    total += (1 / n + 0.5 / z + rest) * power(z, -n)
    return -power(-1.0, n) * exp(loggamma(n + 1)) * total


def log_gamma_p(a: float, log_z: float) -> float:
    """log P(a, z)."""
    z = exp(log_z)
    nearer = _nearer_gamma_tail(a, log_z)
    return log_complement(nearer - (0.0 if _is_at_peak(a, log_z) else z)) if z > a + 1 else nearer


def log_gamma_q(a: float, log_z: float) -> float:
    """log Q(a, z)."""
    z = exp(log_z)
    nearer = _nearer_gamma_tail(a, log_z)
    return nearer - (0.0 if _is_at_peak(a, log_z) else z) if z > a + 1 else log_complement(nearer)


def log_scaled_gamma_q(a: float, log_z: float) -> float:
    """z + log Q(a, z)."""
    z = exp(log_z)
    nearer = _nearer_gamma_tail(a, log_z)
    late = nearer + (z if _is_at_peak(a, log_z) else 0.0)
    return late if z > a + 1 else z + log_complement(nearer)


def gamma_p_slope(a: float, log_z: float, log_p: float) -> float:
    """The slope of log P in log z."""
    z = exp(log_z)
    return exp(
        _log_peak_density(a, z) - log_p
        if _is_at_peak(a, log_z)
        else a * log_z - loggamma(a) - (log_p + z)
    )


def gamma_q_slope(a: float, log_z: float, log_scaled_q: float) -> float:
    """Minus the slope of log Q in log z."""
    return exp(
        _log_peak_density(a, exp(log_z)) - log_gamma_q(a, log_z)
        if _is_at_peak(a, log_z)
        else a * log_z - loggamma(a) - log_scaled_q
    )


def log_gamma_p_da(a: float, log_z: float) -> float:
    return _shape_derivative(a, log_z, False, 1.0)


def log_gamma_p_daa(a: float, log_z: float) -> float:
    return _shape_derivative(a, log_z, False, 2.0)


def log_gamma_q_da(a: float, log_z: float) -> float:
    return _shape_derivative(a, log_z, True, 1.0)


def log_gamma_q_daa(a: float, log_z: float) -> float:
    return _shape_derivative(a, log_z, True, 2.0)


def _is_at_peak(a: float, log_z: float) -> bool:
    """Near the peak at a large shape, the series and the fraction grow long."""
    return a >= _LARGE_SHAPE and abs(log_z - log(a)) < 1


def _nearer_gamma_tail(a: float, log_z: float) -> float:
    """log P for z up to a + 1. Beyond it, log Q at a large shape's peak, and else z + log Q."""
    z = exp(log_z)
    off_peak = not _is_at_peak(a, log_z)
    direct = _gamma_fraction(a, log_z) if off_peak and z > a + 1 else nan
    direct = _gamma_series(a, log_z) if off_peak and z <= a + 1 else direct
    return direct if off_peak else _peak_tail(a, z, 0.0)


def _gamma_series(a: float, log_z: float) -> float:
    """log P. Below a shape of 1 the alternating series keeps the digits of 1 - P as well."""
    z = exp(log_z)
    total = 0.0
    term = 1.0
    n = 0.0
    while abs(term) > 1e-17 * abs(total):
        n += 1
        term *= z / (a + n) * (-(a + (n - 1)) / n if a < 1 else 1.0)
        total += term
    near_zero = 0.8224670334241132 - a * (0.4006856343865314 - a * 0.2705808084277845)
    log_factorial = a * (a * near_zero - 0.5772156649015329) if a < 1e-3 else loggamma(a + 1)
    return a * log_z - (0.0 if a < 1 else z) - log_factorial + log1p(total)


def _fraction_depth(a: float, z: float) -> float:
    """How many levels of Legendre's fraction are enough."""
    far = 40 / log(z / a)
    return floor(8 + 100 / z + (far if far < 9 * sqrt(a) else 9 * sqrt(a)))


def _gamma_fraction(a: float, log_z: float) -> float:
    """z + log Q, by Legendre's continued fraction."""
    z = exp(700.0 if log_z > 700 else log_z)
    n = _fraction_depth(a, z)
    value = z + 2 * n + 1 - a
    while n > 0:
        value = z + (2 * n - 1) - a - n * (n - a) / value
        n -= 1
    return (a - 1) * log_z - loggamma(a) - log(value / z)


def _log_peak_density(a: float, z: float) -> float:
    """log(z^a * exp(-z) / Gamma(a)) by Stirling's series, with its huge terms cancelled."""
    excess = (z - a) / a
    stirling = (1 / 12 - 1 / (360 * a * a)) / a
    return a * (log1p(excess) - excess) + log(a / (2 * pi)) / 2 - stirling


def _peak_tail(a: float, z: float, order: float) -> float:
    """The log of the tail beyond z, or its derivative of this order in a, by quadrature.

    With t = z*exp(u), the derivatives follow from the mean and the variance of u.
    """
    side = 1.0 if z > a + 1 else -1.0
    gap = side * (z - a)
    reach = 84 / (gap + sqrt(gap * gap + 84 * z))
    total = 0.0
    first = 0.0
    second = 0.0
    for node, weight in _GAUSS_RULE:
        u = side * reach * node
        mass = weight * exp(-gap * reach * node - z * (expm1(u) - u))
        total += mass
        first += mass * u
        second += mass * u * u
    mean = first / total
    value = _log_peak_density(a, z) + log(reach * total)
    slope = log1p((z - a) / a) + (0.5 + 1 / (12 * a)) / a + mean
    bend = second / total - mean * mean - (1 + (0.5 + 1 / (6 * a)) / a) / a
    return value if order == 0 else slope if order == 1 else bend


def _shape_derivative(a: float, log_z: float, of_q: bool, order: float) -> float:
    """Differentiate the nearer tail in a, and get the other from P + Q = 1."""
    is_other = (exp(log_z) > a + 1) != of_q
    own = _nearer_derivative(a, log_z, order)
    first = _nearer_derivative(a, log_z, 1.0) if is_other and order == 2 else own
    nearer = log_gamma_q(a, log_z) if is_other and not of_q else nan
    odds = 1 / expm1(-(log_gamma_p(a, log_z) if is_other and of_q else nearer))
    # The fraction leaves out the factor a of Q, whose derivatives would cancel at a small shape.
    pole = 1 / a if exp(log_z) > a + 1 and not _is_at_peak(a, log_z) else 0.0
    slope = -odds * (first + pole)
    bend = -odds * (own + first * (first + 2 * pole)) - slope * slope
    direct = own + pole if order == 1 else own - pole * pole
    return direct if not is_other else 0.0 if odds == 0 else slope if order == 1 else bend


def _nearer_derivative(a: float, log_z: float, order: float) -> float:
    z = exp(log_z)
    off_peak = not _is_at_peak(a, log_z)
    direct = _fraction_derivative(a, log_z, order) if off_peak and z > a + 1 else nan
    direct = _series_derivative(a, log_z, order) if off_peak and z <= a + 1 else direct
    return direct if off_peak else _peak_tail(a, z, order)


def _series_derivative(a: float, log_z: float, order: float) -> float:
    """Of log P."""
    z = exp(log_z)
    total = 1.0
    term = 1.0
    harmonic = 0.0
    squares = 0.0
    first = 0.0
    second = 0.0
    n = 0.0
    while term > 1e-18 * total:
        n += 1
        inverse = 1 / (a + n)
        term *= z * inverse
        harmonic += inverse
        squares += inverse * inverse
        total += term
        first += term * harmonic
        second += term * (harmonic * harmonic + squares)
    mean = first / total
    return (
        log_z - digamma(a + 1) - mean
        if order == 1
        else second / total - mean * mean - trigamma(a + 1)
    )


def _fraction_derivative(a: float, log_z: float, order: float) -> float:
    """Of log(Q/a)."""
    z = exp(700.0 if log_z > 700 else log_z)
    n = _fraction_depth(a, z)
    value = z + 2 * n + 1 - a
    first = -1.0
    second = 0.0
    while n > 0:
        ratio = n * (n - a) / value
        slope = -(n + ratio * first) / value
        second = (2 * slope * first + ratio * second) / value
        first = -1 - slope
        value = z + (2 * n - 1) - a - ratio
        n -= 1
    return (
        log_z - digamma(a + 1) - first / value
        if order == 1
        else square(first / value) - second / value - trigamma(a + 1)
    )
