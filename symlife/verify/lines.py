"""An interval on a logarithmic scale, and the signs and zeros of a function along it."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby, pairwise
from typing import NamedTuple, Protocol

from flint import acb, arb, ctx, fmpq

from symlife.language.precise import PrecisionError
from symlife.verify import balls
from symlife.verify.balls import Extended, NoRootError, NoValueError, Number

# What a function raises at a place that is too far out for it.
UNREACHABLE = (PrecisionError, NoValueError, ZeroDivisionError, ValueError)
COARSE = (0.14, 1.1, 2.3, 4.6, 9.2, 20.0, 45.0, 200.0)
_FINE = (*(k / 4 + 0.11 for k in range(16)), 4.3, 4.8, 5.4, 6, 7, 8, 9.5, 11, 14, 18, 25, 60, 250)
_FURTHEST = 2.0**32
_SIGN_BITS = 5
_DIP, _MAX_DIP_ROUNDS, _WIDEST_DIP = 0.25, 40, 30


class Function(Protocol):
    """Gives its value to ``bits`` bits, or with an error below ``slack``, or raises."""

    def __call__(self, place: Number, bits: int, slack: arb = ...) -> Extended: ...


@dataclass(frozen=True)
class Line:
    """Position 0 is the middle, and the distance to an end changes e-fold with each unit."""

    lower: fmpq | None  # None for an infinite end
    upper: fmpq | None

    def _anchored(self, position: arb) -> tuple[fmpq, arb, arb]:
        """Return the nearer end, the offset from it, and the offset's slope."""
        if self.lower is None and self.upper is None:
            return balls.ZERO, position.sinh(), position.cosh()
        if self.lower is None or self.upper is None:
            step = (position if self.upper is None else -position).exp()
            if self.lower is not None:
                return self.lower, step, step
            return self.upper or balls.ZERO, -step, step
        step = (-abs(position)).exp()
        offset = step / (1 + step) * (self.upper - self.lower)
        end, turn = (self.lower, 1) if position < 0 else (self.upper, -1)
        return end, turn * offset, offset / (1 + step)

    def place_and_slope(self, position: arb | float) -> tuple[Number, arb]:
        """The place is exact, so that a function may take it to any precision."""
        end, offset, slope = self._anchored(arb(position))
        return (end + balls.fraction(acb(offset)) if end else acb(offset.mid())), slope

    def place(self, position: arb | float) -> Number:
        return self.place_and_slope(position)[0]

    def decimal(self, position: float, digits: int) -> fmpq:
        """Return the place, with its distance from the nearer end cut to so many digits."""
        end, offset, _ = self._anchored(arb(position))
        return end + decimal(f"{float(offset):.{digits}g}")

    def position(self, place: fmpq) -> float:
        if self.lower is None and self.upper is None:
            return math.asinh(float(place))
        above = 1 if self.lower is None else place - self.lower
        below = 1 if self.upper is None else self.upper - place
        if above <= 0 or below <= 0:
            return math.inf if above > 0 else -math.inf
        return float((arb(above) / below).log())

    def contains(self, place: fmpq) -> bool:
        above = self.lower is None or place > self.lower
        return above and (self.upper is None or place < self.upper)


def decimal(text: str) -> fmpq:
    return fmpq(*Decimal(text).as_integer_ratio())


def outwards(near: Sequence[float], reach: float) -> Iterator[float]:
    """Yield the distances given, and then growing ones until ``reach`` is passed."""
    yield from near
    distance = near[-1]
    while distance < min(reach, _FURTHEST):
        yield (distance := 4 * distance)


class Signs(NamedTuple):
    """Each of these signs is certain, but others may lie between them or beyond."""

    pattern: tuple[int, ...]
    reached: tuple[float, float]  # how far out the last sign was read, below and above


def sampled(function: Function, line: Line, positions: Iterable[float]) -> dict[float, arb]:
    """Return the values whose sign can be read, until the function stays out of reach."""
    found, misses = {}, 0
    for position in positions:
        try:
            value = function(line.place(position), _SIGN_BITS)
            if not isinstance(value, float) and balls.accuracy(value) > 0:
                found[position], misses = balls.real(value), 0
                continue
        except UNREACHABLE:
            pass
        misses += 1
        if found and misses > 1 + (abs(position) < 10):
            break
    return found


def signs(function: Function, line: Line, extra: Sequence[float], reach: float) -> Signs:
    """Read signs on a grid, at the ``extra`` positions, and wherever the size dips towards zero."""
    found: dict[float, arb] = {}
    for side in (-1, 1):
        found |= sampled(function, line, (side * d for d in outwards(_FINE, reach)))
    for position in extra:
        found |= sampled(function, line, [position])
    if not found and not acb(function(line.place(_FINE[0]), _SIGN_BITS)).is_finite():
        raise PrecisionError("too many digits cancel")
    _probe_dips(function, line, found)
    pattern = filter(None, (balls.sign(acb(found[position])) for position in sorted(found)))
    reached = (-min(found), max(found)) if found else (0.0, 0.0)
    return Signs(tuple(sign for sign, _ in groupby(pattern)), reached)


def _probe_dips(function: Function, line: Line, found: dict[float, arb]) -> None:
    """Two close zeros hide between samples, but leave a notch in the log of the size."""
    logs: dict[float, float] = {}
    tried = set(found)
    for _ in range(_MAX_DIP_ROUNDS):
        new = (s for s, v in found.items() if s not in logs and abs(s) < _WIDEST_DIP and v != 0)
        logs |= {s: float(abs(found[s]).log()) for s in new}
        order = sorted(logs)
        triples = list(zip(order, order[1:], order[2:], strict=False))
        depths = [
            (logs[a] * (c - b) + logs[c] * (b - a)) / (c - a) - logs[b] for a, b, c in triples
        ]
        wanted = {
            (b + end) / 2
            for k, (a, b, c) in enumerate(triples)
            if depths[k] > _DIP
            and min(depths[max(k - 1, 0) : k + 2]) < 0
            and (found[a] > 0) == (found[b] > 0) == (found[c] > 0)
            for end in (a, c)
        }
        if not (wanted := wanted - tried):
            return
        tried |= wanted
        for position in wanted:
            found |= sampled(function, line, [position])


def crossings(function: Function, line: Line, bits: int) -> list[arb]:
    """Return the positions of the changes of sign that a coarse grid shows."""
    found = sampled(function, line, COARSE) | sampled(function, line, [-s for s in COARSE[1:]])
    order = [position for position in sorted(found) if found[position] != 0]
    zeros = []
    for a, b in pairwise(order):
        if (found[a] > 0) != (found[b] > 0):
            try:
                zeros.append(_zero_between(function, line, arb(a), arb(b), bits))
            except UNREACHABLE:
                continue
    return zeros


def root(function: Function, line: Line, bits: int, reach: float) -> acb:
    """Return the zero nearest the middle of the line."""
    position = _zero_between(function, line, *_bracket(function, line, reach), bits)
    place, slope = line.place_and_slope(position)
    return balls.widened(acb(place), slope * _resolution(position, bits))


def _resolution(position: arb, bits: int) -> arb:
    """The working precision cannot tell far positions apart more finely."""
    return balls.tolerance(bits).max(abs(position) * balls.tolerance(ctx.prec - 4)).upper()


def _bracket(function: Function, line: Line, reach: float) -> tuple[arb, arb]:
    last: dict[int, tuple[float, bool]] = {}
    start, sides = COARSE[0], [1, -1]
    for distance in outwards((0, 1, 2, 4, 8, 16, 32, 64, 128), _FURTHEST):
        for side in sides[:]:
            position = start + side * distance
            value = sampled(function, line, [position]).get(position)
            if value is None or value.is_zero():
                sides = [s for s in sides if s != side or (side not in last and distance < 32)]
            elif (before := last.get(side) or last.get(-side)) and before[1] != (value > 0):
                return arb(before[0]), arb(position)
            else:
                last[side] = position, value > 0
    if len(last) < 2 or min(abs(position) for position, _ in last.values()) < max(reach, 4):
        raise PrecisionError("a root may be out of reach")
    for end in (end for end in (line.lower, line.upper) if end is not None):
        try:
            at_the_end = function(end, _SIGN_BITS)
        except (ZeroDivisionError, NoValueError):
            continue
        if balls.accuracy(at_the_end) > -math.inf and (balls.sign(at_the_end) > 0) != last[1][1]:
            raise PrecisionError("a root is out of reach")
    raise NoRootError("the equation has no root")


def _zero_between(function: Function, line: Line, a: arb, b: arb, bits: int) -> arb:
    def value(position: arb) -> arb:
        found = function(line.place(position), _SIGN_BITS)
        if isinstance(found, float) or not acb(found).is_finite():
            raise PrecisionError("a root did not settle")
        return balls.real(found)

    fa, fb = value(a), value(b)
    for count in range(80 + 2 * bits):
        gap, least = abs(a - b), _resolution(b, bits)
        if gap < least or fb.contains(0):
            return b
        # The Illinois rule, with bisection while the function may be far from straight.
        bisect = gap > 0.5 or (count > 12 and count % 3 == 0)
        c = ((a + b) / 2 if bisect else b - fb.mid() * (b - a) / (fb.mid() - fa.mid())).mid()
        if abs(c - b) < least / 2:
            c = (b + least / 2 * (1 if a > b else -1)).mid()
        fc = value(c)
        if fc.contains(0) and not fc.is_zero() and not _crosses_at(function, line, c, least):
            raise PrecisionError("a root did not settle")
        a, fa = (b, fb) if fc * fb < 0 else (a, fa if bisect else fa / 2)
        b, fb = c, fc
    raise PrecisionError("a root did not settle")


def _crosses_at(function: Function, line: Line, position: arb, step: arb) -> bool:
    below, above = (function(line.place(position + d), _SIGN_BITS) for d in (-step, step))
    return balls.sign(below) != balls.sign(above)
