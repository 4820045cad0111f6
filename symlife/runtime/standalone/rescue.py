"""Arbitrary precision, for the few points at which the float64 formulas have given up.

mpmath is optional here: without it, those points stay NaN and the caller warns.
"""

import functools
import itertools
import math
import threading
from collections.abc import Callable, Sequence
from contextvars import ContextVar
from typing import Any

import numpy as np

from symlife.runtime.standalone.quadrature import unit_gauss_rule

# More digits than a float's whole range, so that 1 - (1 - 1e-300) is seen at the first try.
RESCUE_DIGITS: ContextVar[Sequence[int]] = ContextVar("digits", default=(350, 400, 1000, 1100))


class _Functions:
    """mpmath's functions, cut short where an exponent is so large that they would never finish."""

    def __init__(self, context: Any) -> None:
        self.context, self.huge = context, context.mpf("1e310")
        self.out_of_range = False  # whether a log has left a float's range
        self.has_cancelled, self.remainder = False, 0  # of a sum that comes to exactly 0
        # These are slow, and often make up a normalising constant, which all times share.
        self.gamma, self._hyper = map(functools.lru_cache(64), (context.gamma, context.hyper))

    def __getattr__(self, name: str) -> Any:
        return getattr(self.context, name)

    def added(self, *terms: Any) -> Any:
        total = self.context.fsum(terms)
        self.has_cancelled |= not total
        return total or self.remainder * self.context.mpf(abs(terms[0]))

    def exp(self, z: Any) -> Any:
        if abs(z) < 1e9:
            return self.context.exp(z)
        if not abs(z) < self.huge:
            self.out_of_range = True
            return self.context.exp(self.inf * self.sign(z))
        twos = int(z / self.ln2)
        return self.ldexp(self.context.exp(z - twos * self.ln2), twos)

    def power(self, base: Any, exponent: Any) -> Any:
        return self.exp(exponent * self.log(base)) if base else base**exponent

    def hyper(self, above: Sequence[Any], below: Sequence[Any], z: Any) -> Any:
        return self._hyper(tuple(above), tuple(below), z)

    def uppergamma(self, a: Any, z: Any) -> Any:
        if self._is_at_large_peak(a, z):
            return self._large_tail(a, z, upper=True)
        if a > 0 and 0 < z < 1 / self.huge:  # mpmath would first try a series in 1/z
            return self.gamma(a) - self.lowergamma(a, z)
        return self.gammainc(a, z) if z < self.huge else self.zero

    def lowergamma(self, a: Any, z: Any) -> Any:
        if self._is_at_large_peak(a, z):
            return self._large_tail(a, z, upper=False)
        return self.gammainc(a, 0, z) if z < 2 * a + 1 else self.gamma(a) - self.uppergamma(a, z)

    def _is_at_large_peak(self, a: Any, z: Any) -> bool:
        """There mpmath's series do not converge in time."""
        return bool(a > 1e4 and a / 3 < z < 3 * a)

    def _large_tail(self, a: Any, z: Any, upper: bool) -> Any:
        """Integrate the smaller tail, to a share of the digits, and subtract for the larger."""
        digits, side = max(self.dps // 12, 15), 1 if z > a else -1
        gap, fall = abs(z - a), 3 * digits
        reach = 2 * fall / (gap + self.sqrt(gap**2 + 2 * fall * z))
        if digits == 15:  # floats are a hundred times quicker
            nodes, weights = unit_gauss_rule()
            u = side * float(reach) * nodes
            area = reach * float(weights @ np.exp(float(a - z) * u - float(z) * (np.expm1(u) - u)))
        else:
            with self.workdps(digits + int(self.log10(a))):
                area = self.quad(
                    lambda u: self.exp(a * side * u - z * self.expm1(side * u)),
                    [0, reach / 4, reach],
                    method="gauss-legendre",
                )
        smaller = area * self.exp(a * self.log(z) - z)
        return smaller if upper == (z > a) else self.gamma(a) - smaller

    def betainc_regularized(self, a: Any, b: Any, start: Any, z: Any) -> Any:
        return self.betainc(a, b, start, z, regularized=True)

    def erfc(self, z: Any) -> Any:
        if abs(z) < 1e50:
            return self.context.erfc(z)
        return self.uppergamma(0.5, z * z) / self.sqrt(self.pi) if z > 0 else 2


@functools.lru_cache(maxsize=32)
def _functions_at(digits: int, _thread: int) -> _Functions | None:
    """mpmath moves a context's precision as it works, so threads share none."""
    try:
        import mpmath
    except ImportError:
        return None
    context = mpmath.mp.clone()
    context.dps = digits
    return _Functions(context)


def precisely(
    exact: Callable[..., Any],
    x: float,
    params: Sequence[float],
    log: bool,
    derivatives: bool = False,
) -> list[float]:
    """Return [value], or the value, gradient and Hessian triangle, once two precisions agree.

    A caller who has set a single precision checks the result in some other way.
    """
    size = len(params) * (len(params) + 3) // 2 + 1 if derivatives else 1
    previous: list[Any] = []
    for digits in (precisions := RESCUE_DIGITS.get()):
        mp = _functions_at(digits, threading.get_ident())
        if mp is None:
            break

        def value(*point: Any, mp: Any = mp) -> Any:
            try:
                result = _unless_hidden(mp, lambda: exact(mp, mp.mpf(x), *point))
            except ZeroDivisionError:  # 0/0 at an edge: read the formula just beside it
                result = exact(mp, mp.mpf(x), *(entry + mp.eps**0.25 for entry in point))
            return mp.log(result) if log else mp.mpf(result)

        point, mp.out_of_range = [mp.mpf(param) for param in params], False
        try:
            found = _with_derivatives(mp, value, point) if derivatives else [value(*point)]
        except (ArithmeticError, ValueError, TypeError, mp.NoConvergence):
            found = []
        if found and found[0] == -math.inf and mp.out_of_range:
            return [-math.inf] + [math.nan] * (size - 1)
        previous = found if len(precisions) == 1 else previous
        if (
            found
            and previous
            and all(_agree(mp, *pair, digits) for pair in zip(found, previous, strict=True))
        ):
            return [float(entry) for entry in found]
        previous = found
    return [math.nan] * size


def _unless_hidden(mp: Any, formula: Callable[[], Any]) -> Any:
    """A huge factor may bring back what 1 - (1 - tiny) has lost at every precision."""
    mp.has_cancelled, mp.remainder = False, 0
    result = formula()
    if not (mp.has_cancelled and result and mp.isfinite(result)):
        return result
    mp.remainder = mp.eps
    try:
        return result if abs(formula() / result - 1) < 1e-18 else mp.nan
    finally:
        mp.remainder = 0


def _agree(mp: Any, value: Any, earlier: Any, digits: int) -> bool:
    if mp.im(value) or mp.im(earlier):
        return False
    if not mp.isfinite(value):  # log(1 - 1) may be no more than a want of digits
        return False
    return bool(
        abs(value - earlier) <= 1e-18 * abs(value) + mp.mpf(10) ** (-330 if digits < 800 else -60)
    )


def _with_derivatives(mp: Any, value: Callable[..., Any], point: list[Any]) -> list[Any]:
    # The steps shrink as the precision grows, so one that is too long shows as a disagreement.
    steps = [mp.eps**0.1 * (abs(entry) or 1) for entry in point]

    @functools.cache
    def at(*moved: int) -> Any:
        return value(*(entry + moved.count(i) * steps[i] for i, entry in enumerate(point)))

    indices = range(len(point))
    pairs = itertools.combinations_with_replacement(indices, 2)
    return [
        at(),
        *((at(i) - at()) / steps[i] for i in indices),
        *((at(i, j) - at(i) - at(j) + at()) / (steps[i] * steps[j]) for i, j in pairs),
    ]
