"""Modified Bessel functions, as logs. Entries 1 to 5 are their derivatives: n, z, nn, nz and zz."""

from symlife.runtime.portable.elementary import square
from symlife.runtime.portable.gamma import digamma, trigamma
from symlife.runtime.portable.native import (
    arcsinh,
    exp,
    expm1,
    floor,
    log,
    loggamma,
    nan,
    pi,
    sinh,
    sqrt,
)

_MAX_TERMS = 20000


def log_scaled_bessel(n: float, z: float) -> float:
    """log(exp(-z) * I_n(z) / z^n), for z from 0."""
    return log_scaled_bessel_derivative(0.0, n, z)


def log_scaled_bessel_derivative(entry: float, n: float, given: float) -> float:
    """By the power series, or far out by Hankel's. A term's derivatives ride along with it."""
    z = 1e-100 if abs(given) < 1e-100 else given
    far = z > 30 and z > n * n / 2
    term = 1.0
    term_n = 0.0
    term_nn = 0.0
    total = 1.0
    by_n = 0.0
    by_z = 0.0
    by_nn = 0.0
    by_nz = 0.0
    by_zz = 0.0
    log_unit = 0.0
    count = 0.0
    while (count < 3 or abs(term) + abs(term_n) > 1e-18 * abs(total)) and count < _MAX_TERMS:
        count += 1
        # A large sum is counted in a larger unit, so that it cannot overflow.
        shrink = 1e-200 if total > 1e200 else 1.0
        log_unit -= log(shrink)
        degree = -count if far else 2 * count
        hankel = 1 / (8 * count * z)
        ratio = (square(2 * count - 1) - 4 * n * n) * hankel
        ratio = ratio if far else z * z / (4 * count * (count + n))
        slope = -8 * n * hankel if far else -ratio / (count + n)
        bend = -8 * hankel if far else -2 * slope / (count + n)
        term_nn = shrink * (term_nn * ratio + 2 * term_n * slope + term * bend)
        term_n = shrink * (term_n * ratio + term * slope)
        term *= shrink * ratio
        total = shrink * total + term
        by_n = shrink * by_n + term_n
        by_z = shrink * by_z + degree * term
        by_nn = shrink * by_nn + term_nn
        by_nz = shrink * by_nz + degree * term_n
        by_zz = shrink * by_zz + degree * (degree - 1) * term
    total = total if count < _MAX_TERMS else nan
    by_n /= total
    by_z /= total
    front = -log(2 * pi) / 2 - (n + 0.5) * log(z) if far else -z - n * log(2.0) - loggamma(n + 1)
    result = front + log_unit + log(total)
    result = by_n - (log(z) if far else log(2.0) + digamma(n + 1)) if entry == 1 else result
    result = (by_z - (n + 0.5 if far else z)) / z if entry == 2 else result
    result = (
        by_nn / total - by_n * by_n - (0.0 if far else trigamma(n + 1)) if entry == 3 else result
    )
    result = (by_nz / total - by_n * by_z - (1.0 if far else 0.0)) / z if entry == 4 else result
    return (
        (by_zz / total - by_z * by_z + (n + 0.5 if far else 0.0)) / z / z if entry == 5 else result
    )


def log_scaled_bessel_k(n: float, log_z: float) -> float:
    """log(exp(z) * K_n(z))."""
    return log_scaled_bessel_k_derivative(0.0, n, log_z)


def log_scaled_bessel_k_derivative(entry: float, n: float, log_z: float) -> float:
    """In n and log z. The trapezoid rule for exp(n*u - z*(cosh(u) - 1))/2, about its peak."""
    order = abs(n)
    z = exp(log_z)
    size = z * sqrt(1 + square(order / z)) if z > order else order * sqrt(1 + square(z / order))
    slack = z * (z / (size + order))
    lift = order * order / (size + z)
    peak = log(order + size) - log_z
    right = 2 * arcsinh(sqrt(20 / size))
    left = 2 * arcsinh(sqrt(20 / slack))
    reach = 40 / order + sqrt(80 / order)
    width = right + (reach if reach < left else left)
    count = floor(width * sqrt(18 + 2.2 * size)) + 9
    total = 0.0
    first = 0.0
    second = 0.0
    both = 0.0
    index = 0.0
    while index <= count and count < _MAX_TERMS:
        move = right - width * index / count
        rise = order * expm1(move) + 2 * square(sqrt(slack) * sinh(move / 2))
        mass = exp(order * move - rise)
        u = -rise if entry == 2 or entry == 5 else -move if n < 0 else move
        v = u if entry == 3 else -rise
        total += mass
        first += mass * u
        second += mass * v
        both += mass * u * v
        index += 1
    mean = first / total + (-lift if entry == 2 or entry == 5 else -peak if n < 0 else peak)
    bend = both / total - first / total * (second / total) + (mean if entry == 5 else 0.0)
    value = log(total * width / (2 * count)) + order * peak - lift
    return nan if index == 0 else value if entry == 0 else mean if entry < 3 else bend
