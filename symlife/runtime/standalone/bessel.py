"""Modified Bessel functions on a log scale, with derivatives in the order and the argument."""

import math

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Values
from symlife.runtime.standalone.elementary import SMALLEST_TRUSTED, patched
from symlife.runtime.standalone.special import digamma, loggamma, scipy_special, trigamma

# From this size of hypot(order, argument), Debye's expansion takes the place of the series.
DEBYE_REACH = 60.0
# Its polynomials in (order/size)**2, from the highest power (DLMF 10.41.10), and their divisors.
DEBYE_TERMS = (
    ((-5, 3), 24),
    ((385, -462, 81), 1152),
    ((-425425, 765765, -369603, 30375), 414720),
    ((185910725, -446185740, 349922430, -94121676, 4465125), 39813120),
)
MAX_BESSEL_NODES = 400


def log_scaled_bessel(n: Values, z: Values) -> Values:
    """log(exp(-z) * I_n(z) / z**n), for z from 0."""
    scaled = scipy_special().ive(n, z)
    log, is_small = np.log(scaled) - n * np.log(z), np.hypot(n, z) < 200
    lost = (z < 1e-4) | (z > 1e8) | (np.abs(scaled) < SMALLEST_TRUSTED)
    log = patched(log, lost & is_small, lambda *point: _bessel_terms(*point)[0], n, z)
    return patched(log, lost & ~is_small, _log_large_bessel, n, z)


def log_scaled_bessel_derivatives(n: Values, z: Values) -> Floats:
    """The gradient in n and z, and the Hessian's upper triangle by rows."""
    is_large = np.hypot(n, z) > DEBYE_REACH
    near = np.where(is_large, 1.0, np.maximum(z, 1e-100))
    _, count, shares = _bessel_terms(n, near)
    shape = np.asarray(n)[..., None] + count + 1
    slope = -digamma(shape)
    by_n, mean = np.vecdot(shares, slope), shares @ count
    result = np.array(
        [
            by_n - math.log(2),
            2 * mean / near - 1,
            np.vecdot(shares, slope**2 - trigamma(shape)) - by_n**2,
            2 * (np.vecdot(shares, slope * count) - by_n * mean) / near,
            (shares @ (count * (4 * count - 2)) - 4 * mean**2) / near**2,
        ]
    )
    if np.any(is_large):
        n, z = np.broadcast_arrays(n, z)
        result[:, is_large] = _large_bessel_derivatives(n[is_large], z[is_large])
    return result


def _bessel_terms(n: Values, z: Floats) -> tuple[Floats, Floats, Floats]:
    """The scaled log by its power series, the terms' numbers, and their shares of the sum."""
    top = np.max(z, initial=0, where=~np.isnan(z))
    count = np.arange(int(top / 2 + 4.5 * math.sqrt(top)) + 8.0)
    order = np.where(n > -1, n, np.nan)[..., None]  # below that, the terms differ in sign
    weights = loggamma(order + 1) - loggamma(order + count + 1) - loggamma(count + 1)
    terms = np.exp(weights + count * np.log(np.maximum(z * z / 4, 1e-300))[..., None])
    total = terms.sum(axis=-1)
    return np.log(total) - z - n * math.log(2) - loggamma(n + 1), count, terms / total[..., None]


def _log_large_bessel(n: Floats, z: Floats) -> Floats:
    size = np.hypot(n, z)
    main = n * (n / (size + z) - np.log(n + size)) - np.log(2 * math.pi * size) / 2
    return main + _debye_correction(n, z)


def _debye_correction(n: Floats, z: Floats) -> Floats:
    size = np.hypot(n, z)
    total = np.zeros_like(size)
    for polynomial, divisor in reversed(DEBYE_TERMS):
        total = (total + np.polyval(polynomial, (n / size) ** 2) / divisor) / size
    return np.log1p(total)


def _large_bessel_derivatives(n: Floats, z: Floats) -> list[Floats]:
    """The correction is so small and smooth that differences give its derivatives to 1e-11."""
    size = np.hypot(n, z)
    step, moves = 3e-4 * size, np.array([-1.0, 0.0, 1.0])
    c = _debye_correction(n + step * moves[:, None, None], z + step * moves[:, None])
    u, v, far = n / size, z / size, n + size
    across = (c[2, 2] - c[2, 0] - c[0, 2] + c[0, 0]) / 4
    return [
        (c[2, 1] - c[0, 1]) / (2 * step) - np.log(far) - u / (2 * size),
        (c[1, 2] - c[1, 0]) / (2 * step) - n * (1 + n / (size + z)) / far - v / (2 * size),
        (c[2, 1] - 2 * c[1, 1] + c[0, 1]) / step**2 - (1 + (0.5 - u * u) / size) / size,
        across / step**2 - v / far + u * v / size**2,
        (c[1, 2] - 2 * c[1, 1] + c[1, 0]) / step**2 + u / far - (0.5 - v * v) / size**2,
    ]


def log_scaled_bessel_k(n: Values, log_z: Values) -> Values:
    """log(exp(z) * K_n(z))."""
    log = np.log(scipy_special().kve(n, np.exp(log_z)))
    lost = ~np.isfinite(log) | (log_z < -660)
    return patched(log, lost, lambda *point: _bessel_k_rule(*point)[0], n, log_z)


def log_scaled_bessel_k_derivatives(n: Values, log_z: Values) -> list[Floats]:
    """The gradient in n and log z, and the Hessian's upper triangle by rows."""
    _, shares, by_n, by_z = _bessel_k_rule(*np.broadcast_arrays(n, log_z))
    means = [np.vecdot(shares, slope) for slope in (by_n, by_z)]
    by_n, by_z = by_n - means[0][..., None], by_z - means[1][..., None]
    nn, nz, zz = (np.vecdot(shares, u * v) for u, v in ((by_n, by_n), (by_n, by_z), (by_z, by_z)))
    return [*means, nn, nz, zz + means[1]]


def _bessel_k_rule(n: Floats, log_z: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """The trapezoid rule for the integral of exp(n*u - z*(cosh(u) - 1))/2, about its peak.

    Return its log, the nodes' shares, and the exponent's slopes in n and in log z at each node.
    """
    order, log_z = np.abs(n)[..., None], log_z[..., None]
    z = np.exp(log_z)
    size = np.hypot(order, z)
    slack, lift, peak = (
        z * (z / (size + order)),
        order**2 / (size + z),
        np.log(order + size) - log_z,
    )
    right, left = (2 * np.arcsinh(np.sqrt(20 / rate)) for rate in (size, slack))
    width = right + np.minimum(left, 40 / order + np.sqrt(80 / order))
    needed = width * np.sqrt(18 + 2.2 * size)
    count = int(np.max(needed, initial=8, where=needed < MAX_BESSEL_NODES)) + 1
    moves = right - np.where(needed < MAX_BESSEL_NODES, width, np.nan) * np.linspace(
        0, 1, count + 1
    )
    rise = order * np.expm1(moves) + 2 * slack * np.sinh(moves / 2) ** 2
    masses = np.exp(order * moves - rise)
    total = masses.sum(axis=-1, keepdims=True)
    log = np.log(total * width / (2 * count)) + order * peak - lift
    return (
        log[..., 0],
        masses / total,
        np.where(n < 0, -1, 1)[..., None] * (peak + moves),
        -rise - lift,
    )
