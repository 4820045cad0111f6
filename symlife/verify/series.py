"""Infinite series. One is tested before it is summed, as acceleration sums a divergent one too."""

import math
from collections.abc import Callable
from itertools import accumulate, count, pairwise
from typing import NamedTuple

from flint import acb, arb, ctx, fmpq

from symlife.language.precise import PrecisionError
from symlife.verify import balls
from symlife.verify.balls import NoValueError
from symlife.verify.lines import Function

_Term = Callable[[int, int, arb], acb]  # of the count from the first, the bits wanted, the slack

_FURTHEST, _FAR, _NEAR = 2**1000, 2**64, 16
_MAX_REACH = 200  # in logs: well short of the furthest index
_NO_SLACK = arb(0)
_MAX_CONDENSED_TERMS = 500


class _Growth(NamedTuple):
    """The terms' logs go as ``rate``*j + ``bend``*j*log2(j), or else as ``power``*log(j)."""

    rate: float
    bend: float
    power: float
    drift: float  # of the power, as j doubles
    one_sign: bool

    def diverges(self, doubt: float) -> bool:
        if self.power > 0 and self.rate > doubt and self.bend > -doubt:
            return True
        # A far reading is exact enough to place the power on the boundary itself.
        margin = -1e-9 if doubt < 1e-9 else 0.1
        return abs(self.drift) < max(10 * doubt, 1e-9) and self.power > margin - self.one_sign

    def converges(self, doubt: float) -> bool:
        if self.bend < -10 * doubt:
            return True
        return self.rate < doubt and self.bend < doubt and self.power < -self.one_sign


def series(
    function: Function, start: int, bits: int, reach: float, careful: bool, closed: bool
) -> acb:
    """Return the sum from ``start`` on. A ``closed`` term is as cheap far out as near."""

    def term(number: int, wanted: int, slack: arb) -> acb:
        value = function(fmpq(start + number), wanted, slack)
        if isinstance(value, float):
            raise NoValueError("a term of the series is infinite", unbounded=True)
        if not acb(value).is_finite():
            raise PrecisionError("a term of a series cannot be evaluated")
        return acb(value)

    far = _growth(term, _FAR) if closed else None
    if far and far.diverges(1e-13):
        if careful and far.rate <= 1e-13:
            _confirm_slow_divergence(term, reach)
        raise NoValueError("the series diverges", far.one_sign)
    may_accelerate = None if far is None else far.converges(1e-13)
    order = int(bits / balls.BITS_A_DIGIT * 1.15) + 7
    terms: list[acb] = []
    largest, least, small, review = arb(0), arb(0), 0, order + 6
    for number in count():
        terms.append(term(number, bits + 6, least))
        if (size := balls.size(terms[-1])) > largest:
            largest, least = size, size * balls.tolerance(bits + 10)
        small = small + 1 if size * (number + 1) <= 16 * least else 0
        if small >= (12 if careful else 4) and (largest > 0 or number > 40):
            if not (careful and closed and _rises_again(term, number, least)):
                return balls.widened(sum(terms, acb(0)), 16 * least)
            small = 0
        if len(terms) < review:
            continue
        review *= 2
        remaining = _remaining(terms, least)
        if remaining < (2 if closed else 1) * len(terms):
            continue
        if may_accelerate is None:
            near = _growth(term, _NEAR)
            if near and near.diverges(0.002):
                if reach:
                    raise PrecisionError("a series may diverge")
                raise NoValueError("the series diverges", near.one_sign)
            may_accelerate = bool(near and near.converges(0.002))
        if may_accelerate and remaining < math.inf:
            if (found := _accelerated(term, terms, order, bits)) is not None:
                return found
            if far and far.one_sign and remaining > 3000 and len(terms) > 2 * order + 6:
                return _condensed(term, terms, order, bits)
    raise AssertionError("the effort runs out first")


def _confirm_slow_divergence(term: _Term, reach: float) -> None:
    """A ratio such as exp(-x**-400) passes for 1, until the index is as large as it is near."""
    further = _growth(term, _FURTHEST) if reach < _MAX_REACH else None
    if further is None or not further.diverges(1e-13):
        raise PrecisionError("a series may converge, out of reach")


def _growth(term: _Term, first: int) -> _Growth | None:
    """Read how the terms change, from four pairs of them; None if these cannot be had."""
    places = [first * 2**k for k in range(4)]
    with ctx.workprec(135 + max(first, _FAR).bit_length()):
        try:
            pairs = [[term(j + k, 45, balls.tolerance(2**120)) for k in (0, 1)] for j in places]
        except (PrecisionError, ZeroDivisionError, ValueError):
            return None
        sizes = [max(pair, key=balls.size) for pair in pairs]
        if balls.size(sizes[-1]) <= balls.tolerance(2**119):
            return _Growth(-math.inf, -math.inf, -math.inf, 0.0, False)
        if min(map(balls.accuracy, sizes)) < 40:
            return None
        rises = [abs(b / a).log() for a, b in pairwise(sizes)]
        a, b, c = (rise / j for rise, j in zip(rises, places, strict=False))
        powers = [float(rise) / math.log(2) for rise in rises]
        one_sign = all((p * q).real > 0 and (p * sizes[0]).real > 0 for p, q in pairs)
        bend = 2 * (c - b) - (b - a)
        if not bend.rad() < 1e-4:  # so steep a rise hides the factorial that may end it
            return None
        return _Growth(float(2 * c - b), float(bend), powers[2], powers[2] - powers[1], one_sign)


def _remaining(terms: list[acb], least: arb) -> float:
    """Estimate how many more terms matter, if they fall on as they do."""
    before, last = (max(map(balls.size, pair)) for pair in (terms[-6:-4], terms[-2:]))
    if last <= least:
        return 0
    fall = float((before / last).log()) / 4
    return float((last / least).log()) / fall if fall > 0 else math.inf


def _rises_again(term: _Term, number: int, least: arb) -> bool:
    try:
        places = (int(number * 1.5**k) for k in range(1, 30))
        return any(term(j, 5, least).abs_lower() > 16 * least for j in places)
    except PrecisionError:
        return False


def _accelerated(term: _Term, terms: list[acb], order: int, bits: int) -> acb | None:
    """Levin's transform of the last terms, if two orders of it agree."""
    first, extra = len(terms) - order, 0
    head, tail = sum(terms[:first], acb(0)), terms[first:]
    if (terms[-1] * terms[-2]).real >= 0:  # terms of one sign cancel in the transform
        extra = int(order * (2.5 + math.log2(len(terms) / order))) + 10
    with ctx.workprec(ctx.prec + extra + 20):
        if extra:
            tail = [term(j, bits + extra, _NO_SLACK) for j in range(first, len(terms))]
        best, rival = _levin(tail, first), _levin(tail[:-3], first)
    error = balls.size(best - rival)
    if error < (balls.size(best) + balls.size(head)) * balls.tolerance(bits):
        return balls.widened(head + best, error) if best.is_finite() else None
    return None


def _levin(terms: list[acb], first: int) -> acb:
    terms = [term for term in terms if not term.is_zero()]
    order, top, bottom = len(terms) - 1, acb(0), acb(0)
    for j, (term, partial) in enumerate(zip(terms, accumulate(terms), strict=True)):
        weight = (-1) ** j * math.comb(order, j) * arb(first + j + 1) ** (order - 2) / term
        top, bottom = top + weight * partial, bottom + weight
    return top / bottom


def _condensed(term: _Term, terms: list[acb], order: int, bits: int) -> acb:
    """Van Wijngaarden's rearrangement turns a slow tail of one sign into an alternating series."""
    least = balls.size(terms[-1]) * balls.tolerance(bits + 10)

    def block(k: int) -> acb:
        total = acb(0)
        for i in range(_MAX_CONDENSED_TERMS):
            part = term(len(terms) + 2**i * (k + 1) - 1, bits + 10, least / 2**i) * 2**i
            total += part
            if balls.size(part) < 4 * least:
                return total
        raise PrecisionError("a series converges too slowly")

    blocks = [(-1) ** k * block(k) for k in range(order)]
    best, rival = _levin(blocks, 0), _levin(blocks[:-2], 0)
    return balls.widened(sum(terms, best), 100 * balls.size(best - rival) + 1000 * least)
