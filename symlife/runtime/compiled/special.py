"""The special functions that compiled kernels call: those of ``runtime.portable``, under Numba."""

import math
from collections.abc import Callable
from types import FunctionType
from typing import Any

import numpy as np
from numba import njit

from symlife.runtime.compiled.scalars import accumulate, exp, expm1, log1p
from symlife.runtime.portable import bessel, beta, elementary, gamma, special
from symlife.runtime.standalone.incomplete_beta import MAX_BETA_ODDS
from symlife.runtime.standalone.quadrature import half_line_rule

Scalar = Callable[..., Any]
_compiled = njit(error_model="numpy")
_NODES, _WEIGHTS = half_line_rule()


def _portable() -> dict[str, Scalar]:
    """Copy the functions into one scope, where each finds the others compiled."""
    modules = (elementary, special, gamma, beta, bessel)
    scope = {name: value for module in modules for name, value in vars(module).items()}
    functions = {
        name: _compiled(FunctionType(value.__code__, scope))
        for name, value in scope.items()
        if isinstance(value, FunctionType)
        and value.__module__.startswith("symlife.runtime.portable")
    }
    functions |= {"erf": math.erf, "erfc": math.erfc, "loggamma": math.lgamma}
    scope |= functions
    return functions


FUNCTIONS = _portable()
_digamma, _trigamma, _log_expit, _log_beta_times_a = (
    FUNCTIONS[name] for name in ("digamma", "trigamma", "log_expit", "_log_beta_times_a")
)


def __getattr__(name: str) -> Scalar:
    if name not in FUNCTIONS:
        raise AttributeError(name)
    return FUNCTIONS[name]


def _both(first: Scalar, second: Scalar) -> Scalar:
    return _compiled(lambda a, log_z: (first(a, log_z), second(a, log_z)))


def _entries(entry: Scalar) -> Scalar:
    return _compiled(
        lambda n, z: (
            entry(1.0, n, z),
            entry(2.0, n, z),
            entry(3.0, n, z),
            entry(4.0, n, z),
            entry(5.0, n, z),
        )
    )


@_compiled
def _nearer_beta_tail(a: float, b: float, t: float) -> tuple[float, ...]:
    """What ``portable.beta._beta_rule`` gives entry by entry, from one pass in vector lanes."""
    odds, step = math.exp(t), 1 / (a + b)
    scale = 1 / (a + 1 - (b - 1) * odds + np.sqrt(abs(b - 1) * odds * (1 + odds)))
    total = u = v = uu = uv = vv = 0.0
    for index in range(_NODES.size):
        first = -scale * _NODES[index]
        second = log1p(-odds * expm1(first))
        mass = _WEIGHTS[index] * exp((a + 1) * first + (b - 1) * second)
        total = accumulate(total, mass, 1.0)
        u, v = accumulate(u, mass, first), accumulate(v, mass, second)
        uu, vv = accumulate(uu, mass, first * first), accumulate(vv, mass, second * second)
        uv = accumulate(uv, mass, first * second)
    u, v, rest = u / total, v / total, (a + b) * odds * scale * total
    share, by_a, by_b, left = rest / (1 + rest), step + u, step + v, 1 / (1 + rest)
    log_y, whole, curve = _log_expit(-t), _digamma(a + b), _trigamma(a + b) - share * step * step
    return (
        b * log_y - _log_beta_times_a(a, b) + log1p(rest),
        whole - _digamma(a + 1) + share * by_a,
        whole - _digamma(b) + log_y + share * by_b,
        curve - _trigamma(a + 1) + share * (uu / total - u * u + by_a * by_a * left),
        curve + share * (uv / total - u * v + by_a * by_b * left),
        curve - _trigamma(b) + share * (vv / total - v * v + by_b * by_b * left),
    )


@_compiled
def _beta_derivatives(a: float, b: float, t: float) -> tuple[float, ...]:
    """The portable function would take some thirty passes for the nine."""
    log_z, log_y = _log_expit(t), _log_expit(-t)
    if t > np.log((a + 1) / (b + 1)):
        log, by_b, by_a, bb, ab, aa = _nearer_beta_tail(b, a, -t)
        odds, by_b = 1 / math.expm1(-log - b * log_y), by_b + log_y
        odds = odds if 0 <= odds < MAX_BETA_ODDS else math.nan
        aa = -odds * (aa + (1 + odds) * by_a * by_a)
        ab = -odds * (ab + (1 + odds) * by_a * by_b)
        bb = -odds * (bb + (1 + odds) * by_b * by_b)
        log, by_a, by_b = -math.log1p(odds) - a * log_z, -odds * by_a - log_z, -odds * by_b
    else:
        log, by_a, by_b, aa, ab, bb = _nearer_beta_tail(a, b, t)
    y, z, whole = math.exp(log_y), math.exp(log_z), _digamma(a + b)
    slope = a * math.exp(b * log_y - _log_beta_times_a(a, b) - log)
    at = slope * (whole - _digamma(a) - by_a) - y
    bt = slope * (log_y + whole - _digamma(b) - by_b)
    tt = slope * (a * y - b * z - slope) + a * z * y
    return by_a, by_b, slope - a * y, aa, ab, at, bb, bt, tt


# A kernel takes these results several from one call.
FUNCTIONS |= {
    "gamma_p_by_shape": _both(FUNCTIONS["log_gamma_p_da"], FUNCTIONS["log_gamma_p_daa"]),
    "gamma_q_by_shape": _both(FUNCTIONS["log_gamma_q_da"], FUNCTIONS["log_gamma_q_daa"]),
    "log_scaled_bessel_derivatives": _entries(FUNCTIONS["log_scaled_bessel_derivative"]),
    "log_scaled_bessel_k_derivatives": _entries(FUNCTIONS["log_scaled_bessel_k_derivative"]),
    "log_scaled_beta_derivatives": _beta_derivatives,
}
