"""Drive an inequality's margin down, to find a small pocket in which it fails."""

import math
from collections.abc import Iterator, Sequence

import sympy as sp

from symlife.verify import balls, nodes
from symlife.verify.numeric import FAILURES, Evaluator, ExhaustedError
from symlife.verify.points import Coordinates, Point, Space

_STARTS, _STEPS_A_VARIABLE, _BOUND = 4, 45, 14.0
_POSITIONS_IN_TIME = (-2.0, -0.5, 0.5, 2.0)
_SLOPE_SIGNS = {list(nodes.SHAPES).index(name): nodes.SHAPES[name] for name in nodes.MONOTONE}


class _NegativeError(Exception):
    """Ends the descent, as one point below zero is enough."""


def pockets(space: Space, starts: Sequence[Point], evaluator: Evaluator) -> Iterator[Point]:
    """Yield the points at which a descent found a margin below zero."""
    claimed = space.statement.left
    for part in claimed.args if isinstance(claimed, sp.And) else (claimed,):
        gap, shape = _gap(part)
        if gap is None or nodes.is_costly(gap):
            continue
        # A margin that tends to zero far out draws a descent there, but seldom in both measures.
        for margin in dict.fromkeys((_relative(gap), gap)):
            yield from _Descent(space, margin, shape, evaluator).from_best_of(starts)


def _gap(part: sp.Basic) -> tuple[sp.Expr | None, nodes.slope_pattern | None]:
    """Return what is negative where the part fails, and the shape whose variable it is in."""
    if isinstance(part, sp.Eq) and isinstance(part.lhs, nodes.slope_pattern):
        turn = _SLOPE_SIGNS.get(int(part.rhs))
        return turn[0] * nodes.slope_of(*part.lhs.args[:2]) if turn else None, part.lhs
    if part.is_Relational and part.rel_op not in ("==", "!=") and not part.has(sp.oo, -sp.oo):
        return part.gts - part.lts, None
    return None, None


def _relative(gap: sp.Expr) -> sp.Expr:
    """Measure each sum against the sizes of its terms, and leave other factors their signs."""
    factors = [
        factor / sp.Add(*(sp.Abs(term, evaluate=False) for term in factor.args))
        if factor.is_Add
        else sp.sign(factor, evaluate=False)
        for factor in sp.Mul.make_args(gap)
    ]
    return sp.Mul(*factors, evaluate=False)


class _Descent:
    def __init__(
        self, space: Space, margin: sp.Expr, shape: nodes.slope_pattern | None, evaluator: Evaluator
    ) -> None:
        self.space, self.margin, self.shape, self.evaluator = space, margin, shape, evaluator
        self.free = [symbol for symbol in space.symbols if not space.is_whole(symbol)]

    def from_best_of(self, points: Sequence[Point]) -> Iterator[Point]:
        from scipy.optimize import minimize

        times = [[position] for position in _POSITIONS_IN_TIME] if self.shape is not None else [[]]
        starts = [
            ([*(self.space.position(s, point.values) for s in self.free), *time], point.values)
            for point in points
            for time in times
        ]
        try:
            starts.sort(key=lambda start: self._height(*start))
            for start, base in starts[:_STARTS] if self.free else ():
                axes = range(len(start))
                simplex = [[s + 0.5 * (i == k) for i, s in enumerate(start)] for k in (-1, *axes)]
                options = {"maxfev": _STEPS_A_VARIABLE * len(start), "initial_simplex": simplex}
                minimize(self._height, start, (base,), "Nelder-Mead", options=options)
        except _NegativeError as found:
            yield found.args[0]

    def _height(self, positions: Sequence[float], base: Coordinates) -> float:
        """Return the log of the margin, or a great height where it has none."""
        if max(map(abs, positions), default=0) > _BOUND:
            return 1e300
        try:
            values = dict(base)
            for symbol, position in zip(self.free, positions, strict=False):
                values[symbol] = self.space.place(symbol, values, float(position), 8)
            point, bound = Point(values, 1e-3), {}
            if not self.space.allows(point, self.evaluator, plain_only=True):
                return 1e300
            if self.shape is not None:
                _, variable, lower, upper = self.shape.args
                line = self.evaluator.line(lower, upper, values)
                bound[variable] = line.place(float(positions[-1]))
            margin = self.evaluator.value(self.margin, {**values, **bound}, 6)
            if balls.sign(margin) < 0 and self.space.allows(point, self.evaluator):
                raise _NegativeError(point)
            height = float(balls.real(margin).log())
        except ExhaustedError:
            raise
        except FAILURES:
            return 1e300
        return max(-1e300, height) if math.isfinite(height) else 1e300
