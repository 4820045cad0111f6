"""Integrals and limits. Each settles, or says that it did not.

``reach`` is how far along a logarithmic scale a trend must be followed before it is believed.
"""

import math
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import NamedTuple

from flint import acb, arb, ctx

from symlife.language.precise import PrecisionError
from symlife.verify import balls
from symlife.verify.balls import Extended
from symlife.verify.lines import UNREACHABLE, Function, Line, outwards

_Mapped = Callable[[arb | float, int, arb], acb]

_MAX_HALVINGS = 10
_PROBES, _USUAL_REACH = (1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 128.0, 512.0), 2000
_MIDDLE, _LEAST_REACH = 0.14, 100
_NEAR = (2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 24, 32, 48, 64)
_FAR = tuple(2**k for k in range(7, 31))
_VANISHING = balls.tolerance(2**100)  # Arb gives only a bound for what is smaller


class _InfiniteError(PrecisionError):
    def __init__(self, value: float) -> None:
        super().__init__("an integrand is infinite")
        self.value = value


class Scrutiny(NamedTuple):
    """How hard an integrand is looked at."""

    careful: bool
    reach: float
    costly: bool  # then it is followed only until it is negligible
    horizon: float  # to which it must be seen to stay negligible


def integral(function: Function, line: Line, bits: int, scrutiny: Scrutiny) -> Extended:
    """Integrate by the double-exponential rule, about the integrand's peak on the line."""

    def mapped(position: arb | float, wanted: int, slack: arb) -> acb:
        place, slope = line.place_and_slope(position)
        value = function(place, wanted, (slack / slope).mid())
        if isinstance(value, float):
            raise _InfiniteError(value)
        term = acb(value) * slope
        if not (balls.accuracy(term) > wanted - 8 or term.rad() <= 2 * slack):
            raise PrecisionError("too many digits cancel in an integral")
        return term

    try:
        probes = {_MIDDLE: mapped(_MIDDLE, 10, _VANISHING)}
    except _InfiniteError as error:
        return error.value
    except PrecisionError:
        probes = {}
    ends = [_probe(mapped, probes, side, bits, scrutiny) for side in (1, -1)]
    if any(ends):
        return math.inf * sum(ends)  # not a number where the ends run off in opposite ways
    centre, width, height = _peak(mapped, probes)
    if height <= _VANISHING:
        if scrutiny.reach:
            raise PrecisionError("an integrand's peak may be out of reach")
        return acb(arb(0, _VANISHING))
    least = height * width * balls.tolerance(bits + 6)
    heavy = [s - centre for s, v in probes.items() if balls.size(v) * abs(s - centre) > least]
    extents = {side: math.asinh(max([0, *(side * d for d in heavy)]) / width) for side in (1, -1)}
    return _trapezoids(mapped, centre, width, extents, least, bits, scrutiny.careful)


def _probe(mapped: _Mapped, probes: dict[float, acb], side: int, bits: int, how: Scrutiny) -> int:
    """Sample towards an end. Return the integral's sign if it diverges there, and else 0."""
    values: list[acb] = []
    distance, settled = 0.0, False
    for further in outwards(_PROBES, math.inf):
        if settled and distance >= max(how.horizon, 0 if how.costly else _USUAL_REACH):
            break
        largest = max(map(balls.size, probes.values()), default=arb(0))
        least = (largest * balls.tolerance(bits + 6) / further).max(_VANISHING)
        try:
            value = mapped(_MIDDLE + side * further, 36, least)
        except UNREACHABLE:
            if values or further > 30:
                break
            continue
        probes[_MIDDLE + side * further], distance = value, further
        values.append(value)
        settled = balls.size(value) <= 2 * least
    if distance < how.horizon:
        raise PrecisionError("an integral may diverge further out")
    if settled:
        return 0
    if len(values) > 2 and distance >= max(how.reach, _LEAST_REACH):
        a, b, c = (value.real for value in values[-3:])
        if c / b > 1 - 1e-9 and b / a > 1 - 1e-9:
            return 1 if c > 0 else -1
    if not values or (len(values) > 1 and not balls.size(values[-1]) < abs(values[-2])):
        raise PrecisionError("an integral did not settle")
    return 0


def _peak(mapped: _Mapped, probes: dict[float, acb]) -> tuple[float, float, arb]:
    """Climb from the highest probe. Return the peak's position, width and height."""
    centre = max(probes, key=lambda position: probes[position].abs_lower())
    height, step = balls.size(probes[centre]), max(abs(centre - _MIDDLE), 1.0) * 2
    for _ in range(80):
        step /= 2
        around = {}
        for position in (centre - step, centre + step):
            try:
                around[position] = balls.size(mapped(position, 10, height / 100))
            except UNREACHABLE:
                around[position] = arb(0)
        best = max(around, key=around.__getitem__)
        if around[best] > 1.2 * height:
            centre, height, step = best, around[best], step * 1.5
        elif step <= 1 and min(around.values()) >= height / 8:
            break
    return centre, step, height


@lru_cache(maxsize=8192)
def _node(t: float, _precision: int) -> tuple[arb, arb]:
    return arb(t).sinh_cosh()


def _trapezoids(
    mapped: _Mapped,
    centre: float,
    width: float,
    extents: dict[int, float],
    least: arb,
    bits: int,
    careful: bool,
) -> acb:
    total, mass, last = acb(0), arb(0), None
    for level in range(1, _MAX_HALVINGS):
        step = 2.0**-level
        for side in extents:
            t = 0.0 if level == 1 and side == 1 else step
            while True:
                if t > 30:
                    raise PrecisionError("an integral converges too slowly")
                sinh, cosh = _node(t, ctx.prec)
                weight = cosh * width
                term = mapped(centre + side * width * sinh, bits + 4, least / weight) * weight
                total, mass = total + term, mass + (size := term.abs_upper())
                if size > 4 * least:
                    extents[side] = max(extents[side], t)
                elif t > extents[side]:
                    break
                t += step if level == 1 else 2 * step
        change = arb("inf") if last is None else abs(total.mid() * step - last) / (mass * step)
        # Each halving about doubles the digits. A search counts on half as many again.
        if level > 2 and change < balls.tolerance(bits if careful else bits * 2 / 3):
            return balls.widened(total * step, mass * step * balls.tolerance(bits))
        last = total.mid() * step
    raise PrecisionError("an integral did not settle")


def limit(
    function: Function, line: Line, side: int, bits: int, reach: float, careful: bool
) -> Extended:
    """Return the limit at the lower end of the line (``side`` -1) or at the upper (1)."""

    def approach(distances: Iterable[int], enough: float, doubling: bool) -> Extended | None:
        values: list[acb] = []
        found = None
        for distance in distances:
            try:
                value = function(line.place(side * distance * (1 + 2**-7)), bits + 4, _VANISHING)
            except UNREACHABLE:
                break
            if isinstance(value, float):
                return value
            if balls.accuracy(value) < bits and not acb(value).rad() < balls.tolerance(40 * bits):
                break
            values.append(acb(value))
            if len(values) > 2 and distance >= reach:
                found = _trend(values, bits, distance if doubling else 0)
            if found is not None and distance >= enough:
                break
        return found

    found = approach(_FAR, math.inf if careful else 0, True)
    # Where exp(-x) cancels, a far place costs too many digits, but a near one is enough.
    found = approach(_NEAR, math.inf, False) if found is None else found
    if found is None:
        raise PrecisionError("a limit did not settle")
    return found


def _trend(values: list[acb], bits: int, distance: int) -> Extended | None:
    """Tell where the values lead. ``distance`` is the last one's, if each doubles the former."""
    a, b, c = values[-3:]
    if c.contains(0):
        return c
    # The second pair is rid of an error like 1/log(x), which halves as the distance doubles.
    for before, last in ((b, c), (2 * b - a, 2 * c - b))[: 2 if distance else 1]:
        if abs(before - last) <= abs(last) * balls.tolerance(bits):
            return balls.widened(last, abs(last) * balls.tolerance(bits))
    first, second = abs(b / a).log(), abs(c / b).log()
    as_a_power = abs(second) > (1 if distance else 30) and second / first > 1.9
    as_a_log = distance > 10**6 and abs(second) > 0.1 and second / first > 0.9999
    if not (as_a_power or as_a_log):
        return None
    return balls.ZERO if second < 0 else math.inf * balls.sign(c)
