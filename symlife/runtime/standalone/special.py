"""Error, gamma and Lambert functions, on a log scale where they would overflow."""

import functools
import math
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Values
from symlife.runtime.standalone.elementary import first_powers, patched

_BERNOULLI = np.array([-1 / 30, 1 / 42, -1 / 30, 5 / 66, -691 / 2730, 7 / 6])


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
    if np.count_nonzero(a < 0):
        return polygamma(1, a)
    if np.size(a) < 64:
        return scipy_special().zeta(2, a)

    def series(a: Floats) -> Floats:
        r = 1 / a
        return r * (1 + r * (0.5 + r * (1 / 6 + _BERNOULLI @ first_powers(r * r, _BERNOULLI.size))))

    def stepped(a: Floats) -> Floats:
        return series(a + 8) + (1 / np.square(a + np.arange(8.0)[:, None])).sum(axis=0)

    flat = a.ravel()
    return np.reshape(patched(series(flat), flat < 8, stepped, flat), a.shape)


def polygamma(n: float, a: Floats) -> Floats:
    """Below 0 SciPy adds a term for each unit, so there the periodic two-sided sum is used."""
    zeta, sign = functools.partial(scipy_special().zeta, n + 1), (-1) ** (n + 1)
    value = zeta(np.where(a < 0, 1 - a, a))
    if np.count_nonzero(a < 0):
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
