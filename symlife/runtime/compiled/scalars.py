"""The stable primitives for one number at a time, under the names that generated kernels call.

They hold no call and no branch that a select cannot replace, so that LLVM turns a kernel's loop
into vector instructions. That is why exp and log are written out, and not taken from libm.
"""

import math
from typing import Any

from numba import njit, types
from numba.extending import intrinsic

from symlife.runtime.standalone.elementary import CANCELLATION_LIMIT

inlined = njit(forceinline=True, error_model="numpy", fastmath={"contract"})

_LOG2_HIGH, _LOG2_LOW = 0.6931471803691238, 1.9082149292705877e-10
_ROUNDER = 1.5 * 2.0**52  # adding it leaves the nearest whole number in the low bits
_EXP_TERMS = tuple(1 / math.factorial(n) for n in range(13, 1, -1))
_LOG_TERMS = tuple(2 / n for n in range(21, 1, -2))
_SQRT_HALF_BITS = 0x3FE6A09E667F3BCD


def _reinterpreting(source: Any, target: Any) -> Any:
    def emit(context: Any, builder: Any, _: Any, arguments: Any) -> Any:
        return builder.bitcast(arguments[0], context.get_value_type(target))

    return intrinsic(lambda typing, value: (target(source), emit))


_bits = _reinterpreting(types.float64, types.int64)
_float = _reinterpreting(types.int64, types.float64)


@njit(forceinline=True, fastmath={"reassoc", "contract"})
def accumulate(total: float, weight: float, term: float) -> float:
    """The one addition that may be reordered, which lets a sum run in lanes."""
    return total + weight * term


@inlined
def where(condition: bool, if_true: float, if_false: float) -> float:
    return if_true if condition else if_false


@inlined
def _horner(terms: tuple[float, ...], u: float) -> float:
    total = 0.0
    for index in range(len(terms)):
        total = total * u + terms[index]
    return total


@inlined
def _reduced(u: float) -> tuple[float, float, float]:
    """Return e, a and b with exp(u) = (1 + e) * a * b; two factors reach the subnormals."""
    u = where(u > 710.0, 710.0, where(u < -746.0, -746.0, u))
    shifted = u * (1 / math.log(2)) + _ROUNDER
    whole, power = shifted - _ROUNDER, _bits(shifted) - _bits(_ROUNDER)
    r = (u - whole * _LOG2_HIGH) - whole * _LOG2_LOW
    half = power >> 1
    first, second = _float((half + 1023) << 52), _float((power - half + 1023) << 52)
    return r + r * r * _horner(_EXP_TERMS, r), first, second


@inlined
def exp(u: float) -> float:
    excess, first, second = _reduced(u)
    return (1 + excess) * first * second


@inlined
def expm1(u: float) -> float:
    excess, first, second = _reduced(u)
    scale = first * second
    return where(u > 700.0, (1 + excess) * first * second, scale * excess + (scale - 1))


@inlined
def log(value: float) -> float:
    is_tiny = value < 1e-300
    bits = _bits(where(is_tiny, value * 2.0**100, value))
    power = (bits - _SQRT_HALF_BITS) >> 52
    f = _float(bits - (power << 52)) - 1
    whole = _float(power + _bits(_ROUNDER)) - _ROUNDER - where(is_tiny, 100.0, 0.0)
    s = f / (2 + f)  # log(1 + f) is 2*atanh(s)
    result = whole * _LOG2_HIGH + (
        f - (s * (f - s * s * _horner(_LOG_TERMS, s * s)) - whole * _LOG2_LOW)
    )
    unusual = where(value == 0, -math.inf, where(value > 0, value, math.nan))
    return where((value > 0) & (value < math.inf), result, unusual)


@inlined
def log1p(u: float) -> float:
    value = 1 + u
    return log(value) + where((value > 0) & (value < math.inf), (u - (value - 1)) / value, 0.0)


@inlined
def unless_cancelled(total: float, size: float) -> float:
    return where(abs(total) * CANCELLATION_LIMIT < size, math.nan, total)


@inlined
def log_unless_extreme(value: float) -> float:
    result = log(value)
    return where((result > -667) & (result < math.inf), result, math.nan)


@inlined
def shift(first: float, second: float = -math.inf, third: float = -math.inf) -> float:
    larger = where(first < second, second, first)
    return where(larger < third, third, larger)


@inlined
def log1mexp(value: float) -> float:
    return log1p(-exp(value))


@inlined
def log1mexp_slope(value: float) -> float:
    return -1 / expm1(-value)


@inlined
def log_exprel(u: float) -> float:
    below = where(abs(u) < 1e-300, -1e-300, -abs(u))
    return where(u > 0, u, 0.0) + log(expm1(below) / below)


@inlined
def log_exprel_slope(u: float) -> float:
    series = 0.5 + u * _horner((1 / 30240, -1 / 720, 1 / 12), u * u)
    return where(abs(u) < 0.02, series, -1 / expm1(-u) - 1 / u)


@inlined
def log_exprel_curvature(u: float) -> float:
    series = _horner((-1 / 172800, 1 / 6048, -1 / 240, 1 / 12), u * u)
    drop = expm1(-abs(u))
    return where(abs(u) < 0.1, series, 1 / (u * u) - exp(-abs(u)) / (drop * drop))


@inlined
def erlang_pdf(k: float, u: float) -> float:
    u = where(u > 1e4, 1e4, u)
    result = exp(-u)
    for order in range(1, int(k)):
        result *= u * (1 / order)
    return result


@inlined
def _remainder(k: float, u: float, terms: int) -> float:
    """1/k! + u/(k + 1)! + ..."""
    total = 1.0
    for step in range(terms):
        total = 1 + total * u * (1 / (k + terms - step))
    for order in range(2, int(k) + 1):
        total *= 1 / order
    return total


@inlined
def erlang_cdf(k: float, u: float) -> float:
    u = where(u > 1e4, 1e4, u)
    reach, terms = (0.03, 8) if k == 2 else (k, 22 + 2 * int(k))
    direct = -expm1(-u) - exp(-u) * u * _remainder(1.0, u, int(k) - 2)
    return where(abs(u) < reach, u ** int(k) * exp(-u) * _remainder(k, u, terms), direct)


@inlined
def log_erlang_ratio(k: float, u: float) -> float:
    capped, low = where(u > 1e4, 1e4, u), where(u < 0, u, 0.0)
    head = _remainder(0.0, capped, int(k) - 1)
    direct = log(abs(exp(low) - head * exp(low - capped))) - low - k * log(abs(u))
    return where(abs(u) < k, log(_remainder(k, u, 22 + 2 * int(k))) - u, direct)
