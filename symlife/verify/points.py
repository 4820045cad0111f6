"""The space of a statement's variables, and seeded points in it whose coordinates are decimals."""

import math
import random
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeAlias

import sympy as sp
from flint import fmpq

from symlife.domain import Domain
from symlife.verify import balls, nodes
from symlife.verify.claim import WHOLE, Range
from symlife.verify.landmarks import kinks
from symlife.verify.lines import Line, decimal
from symlife.verify.numeric import FAILURES, Evaluator, ExhaustedError
from symlife.verify.statement import Statement

Coordinates: TypeAlias = dict[sp.Symbol, fmpq]

# Decades either side of 1 that successive points reach. The first are the easiest to recompute.
GENERIC = (0.45, 0.45, 0.7, 0.7, 0.9, 1.2)
_MAX_DRAWS = 400
_PLAIN = 25  # a point no finer than this hides nothing at a great distance
_MOST_WHOLE = 60
_FURTHEST = 21.0  # nine decades, so that a coordinate has at most 15 digits


class Point(NamedTuple):
    values: Coordinates
    depth: float = 1.0  # how near it was put to the edge of a condition, if not on it
    edge: sp.Symbol | None = None  # a variable that was put exactly on an edge
    inwards: int = 1  # the side of that edge on which the variable may lie

    @property
    def shown(self) -> dict[str, float]:
        return {symbol.name: float(value) for symbol, value in self.values.items()}

    def __str__(self) -> str:
        return ", ".join(f"{name} = {value:.15g}" for name, value in self.shown.items())


class Space:
    def __init__(self, statement: Statement) -> None:
        self.statement, self._scope = statement, statement.scope
        self._shifts = set().union(*(end.free_symbols for end in self._scope.support))
        self.ranges = {symbol: self._range(symbol) for symbol in statement.symbols | self._shifts}
        self.times = {symbol for symbol, given in self.ranges.items() if given == "time"}
        self.symbols = sorted(self.ranges, key=lambda s: (s in self.times, s.name))
        self._known = {s: fmpq(value.p, value.q) for s, value in self._scope.known.items()}
        lower, upper = self._scope.support
        times = (t for t in self._scope.times if t.free_symbols and t not in self.ranges)
        times = (t for t in times if t.free_symbols <= set(self.ranges))
        pairs = (pair for t in times for pair in ((lower, t), (t, upper)))
        inside = [sp.Lt(*pair, evaluate=False) for pair in pairs if pair[1] is not sp.oo]
        self._tests = sorted((*statement.conditions, *inside), key=nodes.is_costly)
        self._lines = {symbol: _line_of(given) for symbol, given in self.ranges.items()}
        self.stated_edges = _edges_of(*statement.conditions)
        # The claim's own inequality is an edge too: it can fail only beyond it.
        self.edges = _edges_of(*statement.conditions, *statement.sides)
        self._unclaimed = set(self.edges) - self._claimed_edges()

    def _claimed_edges(self) -> set[sp.Expr]:
        """Cases such as a < 1 and a > 1 say nothing of a = 1, unless they are a formula's pieces.

        And at the instant where two pieces meet, a density may be given either's value.
        """
        sides = self.statement.sides
        relations = set().union(*(side.atoms(sp.core.relational.Relational) for side in sides))
        pieces = set().union(*(side.atoms(sp.Piecewise) for side in sides))
        closed = _edges_of(*(r for r in relations if r.rel_op not in "<>"), *pieces)
        parts = sides[0].args if isinstance(sides[0], sp.And) else sides[:1]
        own = {turn * nodes.gap_of(p) for p in parts if p.is_Relational for turn in (1, -1)}
        return {*self.stated_edges, *own, *(g for g in closed if not g.free_symbols & self.times)}

    def _range(self, symbol: sp.Symbol) -> Range:
        if symbol.name in self._scope.ranges:
            return self._scope.ranges[symbol.name]
        sums = (total for side in self.statement.sides for total in side.atoms(sp.Sum, sp.Product))
        if any(end.has(symbol) for total in sums for limits in total.limits for end in limits[1:]):
            return WHOLE
        return "time" if symbol.name == "x" else Domain()

    def is_whole(self, symbol: sp.Symbol) -> bool:
        return self.ranges[symbol] == WHOLE

    def line(self, symbol: sp.Symbol, values: Coordinates) -> Line:
        if symbol in self.times and self._scope.support != (0, sp.oo):
            return Evaluator().line(*self._scope.support, values)
        return self._lines[symbol]

    def closed_ends(self, symbol: sp.Symbol) -> list[fmpq]:
        given, line = self.ranges[symbol], self._lines[symbol]
        closed = given[2:] if isinstance(given, Domain) else (False, False)
        ends = zip((line.lower, line.upper), closed, strict=True)
        return [end for end, is_closed in ends if is_closed and end is not None]

    def on_end(self, values: Coordinates, symbol: sp.Symbol, end: fmpq) -> Point:
        inwards = -1 if end == self._lines[symbol].upper else 1
        return Point(self.moved(values, symbol, end), edge=symbol, inwards=inwards)

    def place(
        self, symbol: sp.Symbol, values: Coordinates, position: float, digits: int = 3
    ) -> fmpq:
        position = max(-_FURTHEST, min(_FURTHEST, position))
        if self.is_whole(symbol):
            return fmpq(max(1, min(_MOST_WHOLE, round(math.exp(position)))))
        return self.line(symbol, values).decimal(position, digits)

    def position(self, symbol: sp.Symbol, values: Coordinates) -> float:
        found = self.line(symbol, values).position(values[symbol])
        return max(-2 * _FURTHEST, min(2 * _FURTHEST, found))

    def moved(self, values: Coordinates, symbol: sp.Symbol, value: fmpq) -> Coordinates:
        """Change one coordinate. Times follow a support that moves with it."""
        new = {**values, symbol: value}
        if symbol in self._shifts:
            new |= {t: self.place(t, new, self.position(t, values)) for t in self.times}
        return new

    def shifted(
        self, values: Coordinates, symbol: sp.Symbol, position: float, digits: int = 3
    ) -> Coordinates:
        return self.moved(values, symbol, self.place(symbol, values, position, digits))

    def draw(self, seed: object, reach: float) -> Coordinates:
        """A coordinate depends on its own name alone, so that claims share their integrals."""
        values: Coordinates = {}
        for symbol in self.symbols:
            generator = random.Random(f"{seed} {symbol.name}")
            values[symbol] = self.drawn(symbol, values, reach, generator)
        return values | self._known

    def drawn(
        self, symbol: sp.Symbol, values: Coordinates, reach: float, generator: random.Random
    ) -> fmpq:
        if self.is_whole(symbol):
            return fmpq(generator.randint(1 if reach > 0.5 else 2, 4 + int(2 * reach)))
        line, position = self.line(symbol, values), generator.uniform(-reach, reach) * math.log(10)
        if line.lower is None and line.upper is None:
            return decimal(f"{math.exp(position) * generator.choice((-1, 1)):.3g}")
        is_bounded = line.lower is not None and line.upper is not None
        return self.place(symbol, values, position * (1.7 if is_bounded else 1))

    def allows(self, point: Point, evaluator: Evaluator, plain_only: bool = False) -> bool:
        """Tell whether a point is in range and meets the conditions, and the model lives there."""
        try:
            inside = all(self._in_range(symbol, point.values) for symbol in self.symbols)
            if not inside or (point.edge is not None and self._is_degenerate(point.values)):
                return False
            if any(is_on(gap, point.values) for gap in self._unclaimed):
                return False
            tests = (test for test in self._tests if not (plain_only and nodes.is_costly(test)))
            return all(evaluator.holds(test, point.values) for test in tests)
        except ExhaustedError:
            raise
        except FAILURES:
            return False

    def _in_range(self, symbol: sp.Symbol, values: Coordinates) -> bool:
        value = values[symbol]
        if self.is_whole(symbol):
            return balls.is_whole(value) and value > 0
        return self.line(symbol, values).contains(value) or value in self.closed_ends(symbol)

    def _is_degenerate(self, values: Coordinates) -> bool:
        """A hazard a + b*x allows a = 0 and b = 0, but not both."""
        density, evaluator = self._scope.density, Evaluator()
        if density is None:
            return False
        pinned = {s: fmpq(v.p, v.q) for s, v in self._scope.pinned.items()}
        given = {**dict.fromkeys(density.free_symbols, fmpq(3, 7)), **values, **pinned}
        try:
            time = evaluator.line(*self._scope.support, given).decimal(0.3, 3)
            found = evaluator.value(density, {**given, self._scope.x: time}, 3)
        except FAILURES:
            return False
        return not isinstance(found, float) and balls.size(found).is_zero()

    def reach(self, point: Point) -> float:
        """Return how far out on a log scale a feature may lie, or 0 for a plain point.

        x**0.001 passes 2 only at exp(693), and a lognormal's mode is at exp(-sigma**2).
        """
        magnitude = 1.0
        for symbol in self.symbols:
            value, line = point.values[symbol], self.line(symbol, point.values)
            if self.is_whole(symbol) or not line.contains(value):
                continue
            unbounded = line.lower is None and line.upper is None
            position = math.log(abs(float(value)) or 1) if unbounded else line.position(value)
            magnitude = max(magnitude, math.exp(abs(position)))
        if max(magnitude, 1 / point.depth) <= _PLAIN:
            return 0.0
        return max(10 / point.depth, 3 * magnitude**2)

    def generic(
        self, seed: int, evaluator: Evaluator, reaches: Sequence[float] = GENERIC
    ) -> Iterator[Point]:
        """Yield allowed points at which no coordinate is whole by chance, or equals another."""
        found = 0
        for number in range(_MAX_DRAWS if self.symbols else 1):
            try:
                reach = reaches[(found if number < 60 else number) % len(reaches)]
                point = Point(self.draw((seed, number), reach))
            except FAILURES:
                continue
            free = [point.values[symbol] for symbol in self.symbols if not self.is_whole(symbol)]
            is_generic = len(set(free)) == len(free) and not any(map(_is_small_and_whole, free))
            if is_generic and self.allows(point, evaluator):
                found += 1
                yield point


def _edges_of(*parts: sp.Basic) -> list[sp.Expr]:
    gaps = (gap for part in parts for gap in kinks(part))
    return list(dict.fromkeys(gap for gap in gaps if not nodes.is_costly(gap)))


def is_on(gap: sp.Expr, values: Coordinates) -> bool:
    try:
        return balls.size(Evaluator().value(gap, values, 1)).is_zero()
    except FAILURES:
        return False


def _is_small_and_whole(value: fmpq) -> bool:
    return value.q == 1 and abs(value) < 100


def _line_of(given: Range) -> Line:
    if not isinstance(given, Domain):
        return Line(balls.ZERO, None)
    return Line(*(decimal(f"{end:.15g}") if math.isfinite(end) else None for end in given[:2]))
