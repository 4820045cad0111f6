"""The error and Lambert functions, on a log scale where they would underflow."""

import math

from symlife.runtime.portable.native import (
    erfc,
    exp,
    inf,
    log,
    log1p,
    nan,
    pi,
    sqrt,
)

_ROOT_PI = math.sqrt(pi)


def _erfcx(z: float) -> float:
    """exp(z^2) * erfc(z)."""
    return _far_erfcx(z) if z > 12 else exp(z * z) * erfc(z)


def _far_erfcx(z: float) -> float:
    w = 0.5 / (z * z)
    rest = 1 - 9 * w * (1 - 11 * w * (1 - 13 * w * (1 - 15 * w * (1 - 17 * w))))
    return (1 - w * (1 - 3 * w * (1 - 5 * w * (1 - 7 * w * rest)))) / z / _ROOT_PI


def log_erfcx(z: float) -> float:
    return log(_erfcx(z))


def log_half_erfc(z: float) -> float:
    """log(erfc(z)/2)."""
    tail = erfc(abs(z)) / 2
    return log(_far_erfcx(z) / 2) - z * z if z > 12 else log1p(-tail) if z < 0 else log(tail)


def erfc_hazard(z: float) -> float:
    """Minus the slope of log erfc."""
    return 2 / (_ROOT_PI * _erfcx(z))


def lambertw(z: float, branch: float) -> float:
    """The solution w of w * exp(w) = z, on the real branch 0 or -1."""
    p = sqrt(2 * (exp(1.0) * z + 1)) * (1.0 if branch == 0 else -1.0)
    series = -1 + p * (1 - p * (1 / 3 - p * (11 / 72 - p * 43 / 540)))
    w = series if z < -0.25 else log1p(z) if branch == 0 else log(-z) - log(-log(-z))
    steps = 0.0
    while steps < 8 and abs(p) > 1e-3:
        w *= (1 + log(z / w)) / (1 + w)
        steps += 1
    principal = z if z == 0 or z == inf else w
    return principal if branch == 0 else nan if branch != -1 else -inf if z == 0 else w
