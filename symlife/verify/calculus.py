"""Integrals, series, limits and roots of mpmath functions. Each settles or says that it did not."""

from collections.abc import Callable
from itertools import groupby, pairwise
from typing import Any

from symlife.language.precise import PrecisionError
from symlife.multiprecision import mp

Function = Callable[[Any], Any]

_MAX_TERMS = 1500
_MAX_HALVINGS = 9
_GRID = [k / 4 + 0.11 for k in range(16)] + [4.2, 4.6, 5, 5.5, 6, 6.5, 7, 8, 9, 11, 14, 25]


class NoValueError(ArithmeticError):
    """The expression has no value here: a series diverges, or an equation has no root."""


def _spread(lower: Any, upper: Any, s: Any) -> tuple[Any, Any]:
    """Map the real line onto an interval, and return the point and the map's slope."""
    if lower == -mp.inf and upper == mp.inf:
        return mp.sinh(s), mp.cosh(s)
    step = mp.exp(s)
    if upper == mp.inf:
        return _beside(lower, step), step
    if lower == -mp.inf:
        return _beside(upper, -1 / step), 1 / step
    width = upper - lower
    near = (lower, width / (1 + 1 / step)) if s < 0 else (upper, -width / (1 + step))
    return _beside(*near), width * step / (1 + step) ** 2


def _beside(end: Any, offset: Any) -> Any:
    return mp.fadd(end, offset, prec=mp.prec + min(20_000, max(0, -mp.mag(offset))))


def integral(function: Function, lower: Any, upper: Any, digits: int) -> tuple[Any, Any]:
    """Return the integral and that of the absolute value, by the double-exponential rule."""
    if lower >= upper:
        value, size = integral(function, upper, lower, digits) if lower > upper else (0, 0)
        return -mp.mpf(value), size

    def mapped(s: Any) -> Any:
        point, slope = _spread(lower, upper, s)
        return function(point) * slope

    if (infinite := _divergence(mapped)) is not None:
        return infinite, mp.inf
    centre = max((s + mp.mpf(1) / 7 for s in range(-8, 9)), key=lambda s: abs(mapped(s)))
    tolerance, total, size, last = mp.mpf(10) ** -digits, mp.mpf(0), mp.mpf(0), None
    reach = {1: 1.0, -1: 1.0}
    for level in range(1, _MAX_HALVINGS):
        step = mp.ldexp(1, -level)
        for side in reach:
            t, small = (0 if level == 1 and side == 1 else step), 0
            while small < 2 or t <= reach[side]:
                if t > 10:
                    raise PrecisionError("an integral converges too slowly")
                term = mapped(centre + side * mp.sinh(t)) * mp.cosh(t)
                total, size = total + term, size + abs(term)
                small = small + 1 if abs(term) <= tolerance * size / 100 else 0
                reach[side] = reach[side] if small else max(reach[side], t)
                if small and t > reach[side] and level > 1:
                    break
                t += step if level == 1 else 2 * step
        # Each halving about doubles the digits; a half more is counted on.
        if last is not None and abs(total * step - last) <= size * step * tolerance ** (2 / 3):
            return total * step, size * step
        last = total * step
    raise PrecisionError("an integral did not settle")


def _divergence(mapped: Function) -> Any:
    """Return the infinite value of an integral whose integrand fails to fall at an end."""
    for side in (1, -1):
        try:
            near, far = mapped(mp.mpf(150 * side)), mapped(mp.mpf(300 * side))
        except (ArithmeticError, ValueError):
            continue
        if far and abs(far) >= abs(near) * (1 - 1e-9):
            return mp.inf * mp.sign(mp.re(far))
    return None


def series(term: Function, start: int, digits: int) -> tuple[Any, Any]:
    """Return the sum from ``start`` on, and the largest term."""
    tolerance, total, largest, small = mp.mpf(10) ** -digits, mp.mpf(0), mp.mpf(0), 0
    for count in range(_MAX_TERMS):
        value = term(mp.mpf(start + count))
        if not mp.isfinite(value):
            return value, mp.inf
        total, largest = total + value, max(largest, abs(value))
        small = small + 1 if abs(value) <= tolerance * largest / 1000 else 0
        if small >= 4 and (largest or count > 40):
            return total, largest
        if count == 60 and abs(value) >= largest * tolerance ** (1 / 4) and _grows(term, start):
            raise NoValueError("the series diverges")
        if count == 150 and _is_slow(term, start):
            break
    return _accelerated(term, start, digits), largest


def _grows(term: Function, start: int) -> bool:
    """Tell whether the terms never come back down."""
    a, b, c, d = (abs(term(mp.mpf(start + count))) for count in (15, 30, 45, 60))
    if a and b and c and 1 < b / a < c / b / 10 < d / c / 100:
        return True  # faster than any geometric series, and gaining
    sizes = [abs(term(mp.mpf(start + count))) for count in (60, 1000, 10**4, 10**6)]
    return bool(sizes[0]) and sizes == sorted(sizes)


def _is_slow(term: Function, start: int) -> bool:
    """Tell whether the terms fall like a power of the index, and not geometrically."""
    near, far = (abs(term(mp.mpf(start + count))) for count in (10**4, 2 * 10**4))
    return bool(far > near * 1e-9)


def _accelerated(term: Function, start: int, digits: int) -> Any:
    far, further = (term(mp.mpf(start + 10**k)) * 10**k for k in (6, 12))
    if further and abs(further) >= abs(far) * 0.999 and further * term(start + 10**12 + 1) > 0:
        raise NoValueError("the series diverges")
    try:
        with mp.workdps(digits + 5):
            return mp.nsum(term, [start, mp.inf], method="levin", strict=True)
    except mp.NoConvergence:
        raise PrecisionError("a series converges too slowly") from None


def limit(function: Function, point: Any, side: int, digits: int) -> Any:
    try:
        return _limit_by_squaring(function, point, side, digits)
    except PrecisionError:
        if not mp.isinf(point):
            raise
    # Where exp(-x) cancels, a far point costs too many digits, but a near one is enough.
    values = (function(-side * mp.ldexp(mp.sqrt(2), k)) for k in range(3, 18))
    for before, after in pairwise(values):
        if after and abs(before - after) <= abs(after) * mp.mpf(10) ** -digits:
            return after
    raise PrecisionError("a limit did not settle")


def _limit_by_squaring(function: Function, point: Any, side: int, digits: int) -> Any:
    """Approach the point, squaring the distance each time, until the values settle or run off."""
    values: list[Any] = []
    for power in (25, 50, 100, 200, 400, 800, 1600, 3200):
        gap = mp.mpf(10) ** -power * mp.sqrt(2)
        values.append(function(-side / gap if mp.isinf(point) else _beside(point, side * gap)))
        if len(values) < 3:
            continue
        a, b, c = values[-3:]
        if b == c or abs(b - c) <= abs(c) * mp.mpf(10) ** -digits < mp.inf:
            return c
        if a and b and c:
            first, second = mp.log(abs(b / a)), mp.log(abs(c / b))
            if abs(second) > (1 if power >= 400 else 100) and first and second / first > 1.9:
                return mp.mpf(0) if second < 0 else mp.inf * mp.sign(mp.re(c))
    raise PrecisionError("a limit did not settle")


def signs(function: Function, lower: Any, upper: Any) -> tuple[int, ...]:
    """Return the signs that a function takes in turn on a grid, and far beyond it."""
    found: list[int] = []
    for side in (-1, 1):
        found.reverse()
        for s in _GRID:
            try:
                found.append(int(mp.sign(function(_spread(lower, upper, mp.mpf(side * s))[0]))))
            except PrecisionError:
                break  # the function is flat to a hundred digits from here on
    if len(found) < len(_GRID) // 2:
        raise PrecisionError("too many digits cancel")
    return tuple(sign for sign, _ in groupby(filter(None, found)))


def root(function: Function, lower: Any, upper: Any, digits: int) -> Any:
    """Return the zero nearest the middle of the interval, on a logarithmic scale."""

    def mapped(s: Any) -> Any:
        return function(_spread(lower, upper, s)[0])

    a, b = _bracket(mapped)
    fa, fb = mapped(a), mapped(b)
    for _ in range(40 + 4 * digits):
        if abs(a - b) < mp.mpf(10) ** -digits or not fb:
            return _spread(lower, upper, b)[0]
        # The Illinois rule, once bisection has made the function about straight.
        c = (a + b) / 2 if abs(a - b) > 0.1 else b - fb * (b - a) / (fb - fa)
        if c == b:
            return _spread(lower, upper, b)[0]
        fc = mapped(c)
        a, fa = (b, fb) if fc * fb < 0 else (a, fa / 2)
        b, fb = c, fc
    raise PrecisionError("a root did not settle")


def _bracket(mapped: Function) -> tuple[Any, Any]:
    start = mp.mpf(1) / 7
    sign, last = mp.sign(mapped(start)), {1: start, -1: start}
    for doubling in range(11):
        for side in last:
            s = start + side * 2**doubling
            if mp.sign(mapped(s)) != sign:
                return last[side], s
            last[side] = s
    raise NoValueError("the equation has no root")
