"""Error, gamma and Lambert functions on a log scale, with the derivatives that SciPy lacks."""

import functools
import math
from collections.abc import Callable
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Values
from symlife.runtime.standalone.elementary import SMALLEST_TRUSTED, patched
from symlife.runtime.standalone.quadrature import half_line_rule

MAX_SERIES_TERMS = 130
# Near the peak at a larger shape, the series grow long and SciPy's values lose their digits.
LARGE_SHAPE = 1000.0


def scipy_special() -> Any:
    """Most models need no special function, and then start faster for not importing SciPy."""
    import scipy.special

    return scipy.special


def loggamma(a: Values) -> Values:
    return scipy_special().gammaln(a)


def digamma(a: Floats) -> Floats:
    return scipy_special().digamma(a)


def trigamma(a: Floats) -> Floats:
    """SciPy takes a microsecond a value, so many step up by eight to the asymptotic series."""
    if np.any(a < 0):
        sine = np.sin(np.pi * (a - np.round(a)))
        mirrored = trigamma(np.where(a < 0, 1 - a, a))
        return np.where(a < 0, np.square(np.pi / sine) - mirrored, mirrored)
    if np.size(a) < 64:
        return scipy_special().zeta(2, a)
    r = 1 / (a + 8)
    series = np.polyval((7 / 6, -691 / 2730, 5 / 66, -1 / 30, 1 / 42, -1 / 30, 1 / 6), r * r)
    return r * (1 + r * (0.5 + r * series)) + sum(1 / np.square(a + step) for step in range(8))


def polygamma(n: float, a: Floats) -> Floats:
    """Below 0 SciPy adds a term for each unit, so there the periodic two-sided sum is used."""
    zeta, sign = functools.partial(scipy_special().zeta, n + 1), (-1) ** (n + 1)
    value = zeta(np.where(a < 0, 1 - a, a))
    if np.any(a < 0):
        both_ways = zeta(a - np.floor(a)) + sign * zeta(np.ceil(a) - a)
        value = np.where(a < 0, both_ways - sign * value, value)
    return sign * math.gamma(n + 1) * value


def erf(z: Any) -> Any:
    return scipy_special().erf(z)


def log_half_erfc(z: Values) -> Values:
    return scipy_special().log_ndtr(-math.sqrt(2) * z)


def log_erfcx(z: Floats) -> Floats:
    return np.log(scipy_special().erfcx(z))


def erfc_hazard(z: Values) -> Values:
    """Minus the slope of log erfc."""
    return 2 / (math.sqrt(math.pi) * scipy_special().erfcx(z))


def lambertw(z: Any, branch: float) -> Any:
    value = scipy_special().lambertw(z, int(branch))
    # Beside the branch point SciPy's lower branch keeps four digits, and this series keeps all.
    p = np.sqrt(2 * (math.e * z + 1)) * (-1 if branch else 1)
    series = p * (1 + p * (-1 / 3 + p * (11 / 72 - p * 43 / 540))) - 1
    return np.where(np.abs(p) < 2e-3, series, np.where(value.imag == 0, value.real, np.nan))


def log_gamma_p(a: float, log_z: Values) -> Values:
    """The log of the regularised lower incomplete gamma function."""
    z = np.exp(log_z)
    p = scipy_special().gammainc(a, z)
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
        return _late_tail(a, log_z)[0] - (0 if scaled else np.exp(log_z))

    def near_zero(a: Floats, log_z: Floats) -> Floats:
        return np.log(-np.expm1(_lower_series(a, log_z)[0]))

    def large(a: Floats, log_z: Floats) -> Floats:
        return _large_tail(a, log_z, True)[0] + (np.exp(log_z) if scaled else 0)

    z = np.exp(log_z)
    if np.any(a < 1.2):  # SciPy then takes ten times as long for Q as for P, below z = 1.1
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


def gamma_p_by_shape(a: Values, log_z: Values) -> Floats:
    """The first two derivatives of log P in a."""
    return _shape_derivatives(a, log_z, upper=False)


def gamma_q_by_shape(a: Values, log_z: Values) -> Floats:
    """The first two derivatives of log Q in a."""
    return _shape_derivatives(a, log_z, upper=True)


def _shape_derivatives(a: Values, log_z: Values, upper: bool) -> Floats:
    """Differentiate the series or an integral, and get the other tail from P + Q = 1."""
    z = np.exp(log_z)
    # The series is the quickest, and serves while Q is above about 1e-4.
    reach = np.where(a < 50, a + 1 + np.minimum(3 + 4 * np.sqrt(a), 20 * a), a / math.e)
    log, first, second = _lower_series(a, np.minimum(log_z, np.log(reach)))
    if upper:
        is_tiny = (a < 1e-3) & (z > SMALLEST_TRUSTED)
        sharp = patched(log, is_tiny, lambda *at: np.log1p(-scipy_special().gammaincc(*at)), a, z)
        _, first, second = _other_tail(np.asarray(sharp), first, second)
    result, beyond = np.array([first, second]), z > reach
    if not beyond.any():
        return result
    a, log_z, z = np.broadcast_arrays(a, log_z, z)
    if (peak := beyond & (a >= 50) & (z < a * math.e)).any():
        result[:, peak] = _large_tail(a[peak], log_z[peak], upper)[1:]
    if (late := beyond & ~peak).any():
        log, first, second = _late_tail(a[late], log_z[late])
        result[:, late] = (
            (first, second) if upper else _other_tail(log - z[late], first, second)[1:]
        )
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
    reach = 110 / (gap + np.hypot(gap, np.sqrt(110 * z)))  # the integrand falls below exp(-36)
    u = np.where(z > a, reach, -reach)[:, None] * nodes
    masses = weights * np.exp(-gap[:, None] * np.abs(u) - z[:, None] * (np.expm1(u) - u))
    total = masses.sum(axis=1)
    mean = np.vecdot(masses, u) / total
    log_less_digamma = np.polyval((1 / 252, 0, -1 / 120, 0, 1 / 12, 0.5, 0), 1 / a)
    smaller = (
        _log_large_density(a, z) + np.log(reach * total),
        np.log1p((z - a) / a) + log_less_digamma + mean,
        np.vecdot(masses, (u - mean[:, None]) ** 2) / total - trigamma(a),
    )
    return np.where((z > a) == upper, smaller, _other_tail(*smaller))


def _large_slope(a: Floats, log_z: Floats, upper: bool) -> Floats:
    return np.exp(_log_large_density(a, np.exp(log_z)) - _large_tail(a, log_z, upper)[0])


def _log_large_density(a: Floats, z: Floats) -> Floats:
    """log(z**a * exp(-z) / Gamma(a)) by Stirling's series, with its huge terms cancelled."""
    excess = (z - a) / a
    stirling = np.polyval((1 / 1260, 0, -1 / 360, 0, 1 / 12, 0), 1 / a)
    return a * (np.log1p(excess) - excess) + np.log(a / (2 * math.pi)) / 2 - stirling


def _lower_series(a: Values, log_z: Values) -> tuple[Floats, Floats, Floats]:
    """log P and its first two derivatives in a, by polynomials in z, for z not far above a."""
    z = np.exp(log_z)
    a = np.reshape(a, (1,) * (np.ndim(z) - np.ndim(a)) + np.shape(a))
    ratio = z / (a + 1)
    shared = tuple(axis for axis, length in enumerate(a.shape) if length == 1)
    largest = np.fmax.reduce(ratio, axis=shared, keepdims=True, initial=0)
    steps = 1 / np.add.outer(np.arange(1, MAX_SERIES_TERMS), a)
    terms = np.cumprod(steps * (a + 1), axis=0)
    sizes = np.cumprod(steps * ((a + 1) * largest), axis=0)
    matters = sizes > 1e-17 * np.maximum(sizes.max(axis=0), 1)
    count = 1 + np.count_nonzero(matters.reshape(len(steps), -1).any(axis=1))
    steps, terms = steps[:count], terms[:count]
    harmonic, squares = np.cumsum(steps, axis=0), np.cumsum(steps**2, axis=0)
    sums = _polynomials([terms, terms * harmonic, terms * (harmonic**2 + squares)], ratio)
    total = np.where(matters[-1], np.nan, 1 + sums[0])
    first, second = sums[1] / total, sums[2] / total
    near_zero = a * (-np.euler_gamma + a * (math.pi**2 / 12 - a * 0.4006856343865314))
    log_factorial = np.where(a < 1e-5, near_zero, loggamma(a + 1))
    return (
        a * log_z - z - log_factorial + np.log(total),
        log_z - digamma(a + 1) - first,
        second - first**2 - trigamma(a + 1),
    )


def _polynomials(coefficients: list[Floats], u: Values) -> Floats:
    """Sum the powers of u from the first, once for each table (powers, ...) of coefficients."""
    tables = np.array(coefficients)
    powers, known = np.empty((tables.shape[1], *np.shape(u))), 1
    powers[0] = u
    while known < len(powers):
        more = min(known, len(powers) - known)
        np.multiply(powers[:more], powers[known - 1], out=powers[known : known + more])
        known += more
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
    masses = weights * np.exp((a - 1)[..., None] * logs - beyond)
    total = masses.sum(axis=-1)
    mean = np.vecdot(masses, logs) / total
    return (
        (a - 1) * log_z - loggamma(a) + np.log(scale * total),
        log_z - digamma(a) + mean,
        np.vecdot(masses, (logs - mean[..., None]) ** 2) / total - trigamma(a),
    )
