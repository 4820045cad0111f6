"""The points at which a claim that is true in the middle is most likely to fail."""

import math
import random
from collections.abc import Iterator
from itertools import count, permutations, product, zip_longest

import sympy as sp
from flint import fmpq

from symlife.verify import lines, nodes
from symlife.verify.landmarks import landmarks
from symlife.verify.numeric import FAILURES, Evaluator
from symlife.verify.points import Coordinates, Point, Space, is_on

_DEPTHS = (3e-3, 1e-6, 0.08, 3e-4, 1e-9)
_DECADES = (1.3, 3.0, 6.0, 2.0, 0.9, 4.0, 9.0)
_DECADES_ALONG, _DEPTH_ALONG = (0.85, 1.7, 3.0), 0.02
_REACHES = (0.7, 0.7, 1.3, 1.3, 2.0, 3.0, 6.0)
# Products and quotients of these are decimals, so an edge such as a*b = 1 can be met exactly.
_ROUND = ("2", "0.5", "4", "0.25", "2.5", "0.4", "1.25", "0.8")
_MAX_FEATURES = 12


class Corners:
    def __init__(self, space: Space, seed: int, bases: list[Point]) -> None:
        """``bases`` are generic points to start from, which need not meet the conditions."""
        self.space, self.random = space, random.Random(seed)
        self.bases = [point.values for point in bases]

    def __iter__(self) -> Iterator[Point]:
        """The kinds take turns, so that a short search meets each."""
        edges = (self._on_closed_ends(), self._at_edges(), self._along_edges())
        kinds = (*edges, self._far_out(), self._at_features())
        mixed = map(self._mixed, count())
        for number, turn in enumerate(zip_longest(*map(_guarded, kinds))):
            yield from filter(None, (*turn, next(mixed) if number % 2 else None))
        for point in mixed:
            yield point or Point(self.bases[0])

    def _on_closed_ends(self) -> Iterator[Point]:
        for base, symbol in product(self.bases[:3], self.space.symbols):
            for end in self.space.closed_ends(symbol):
                yield self.space.on_end(base, symbol, end)

    def _far_out(self) -> Iterator[Point]:
        for number, decades in enumerate(_DECADES):
            base = self.bases[number % len(self.bases)]
            for symbol, side in product(self.space.symbols, (1, -1)):
                position = side * decades * math.log(10) + 0.17
                yield Point(self.space.shifted(base, symbol, position))

    def _at_edges(self) -> Iterator[Point]:
        """Go on and beside each edge; then, from beside it, far out in the other variables."""
        found: list[tuple[Coordinates, sp.Symbol, float]] = []
        for base, gap in product(
            (self.bases[0], self._round(), *self.bases[1:2]), self.space.edges
        ):
            for symbol in sorted(gap.free_symbols & set(self.space.symbols), key=str):
                for position in self._zeros(gap, symbol, base):
                    found.append((base, symbol, position))
                    yield from self._beside(base, symbol, position, _DEPTHS[0])
                    yield from self._on(gap, base, symbol, position)
        for depth, (base, symbol, position) in product(_DEPTHS[1:], found[:4]):
            for point in self._beside(base, symbol, position, depth):
                yield point
                for time, side in product(sorted(self.space.times, key=str)[:1], (-1, 1)):
                    if time != symbol and depth == _DEPTHS[1]:
                        yield Point(self.space.shifted(point.values, time, side * 18.0), depth)

    def _along_edges(self) -> Iterator[Point]:
        """A theorem may be false in a sliver beside its condition, and only some way along it."""
        for decades, gap in product(_DECADES_ALONG, self.space.edges):
            symbols = sorted(gap.free_symbols & set(self.space.symbols), key=str)
            for (far, symbol), side in product(permutations(symbols, 2), (1, -1)):
                base = self.space.shifted(self.bases[0], far, side * decades * math.log(10))
                for position in self._zeros(gap, symbol, base):
                    yield from self._beside(base, symbol, position, _DEPTH_ALONG)

    def _at_features(self) -> Iterator[Point]:
        """A closed formula may have a narrow bump, which is then where a part of it peaks."""
        sides = [side for side in self.space.statement.sides if not nodes.is_costly(side)]
        for symbol, side in product(self.space.symbols[::-1], sides):
            if self.space.is_whole(symbol):
                continue
            for switch, _ in landmarks(side, symbol)[:_MAX_FEATURES]:
                for position in self._zeros(switch, symbol, self.bases[0]):
                    yield Point(self.space.shifted(self.bases[0], symbol, position, 9), 1e-3)

    def _mixed(self, number: int) -> Point | None:
        """Each coordinate at a magnitude of its own, and then perhaps to one edge or two."""
        space, choose = self.space, self.random.choice
        try:
            point = Point(choose(self.bases))
            for symbol in space.symbols:
                value = space.drawn(symbol, point.values, choose(_REACHES), self.random)
                point = Point({**point.values, symbol: value})
            symbol = choose(space.symbols)
            if space.closed_ends(symbol) and number % 3 == 0:
                point = space.on_end(point.values, symbol, choose(space.closed_ends(symbol)))
            for _ in range(choose((0, 1, 1, 2)) if self.space.edges else 0):
                point = self._to_an_edge(point, choose(self.space.stated_edges or self.space.edges))
                point = self._to_an_edge(point, choose(self.space.edges)) if number % 2 else point
        except FAILURES:
            return None
        return point

    def _to_an_edge(self, point: Point, gap: sp.Expr) -> Point:
        symbols = sorted(gap.free_symbols & set(self.space.symbols) - {point.edge}, key=str)
        symbol = self.random.choice(symbols or [None])
        zeros = self._zeros(gap, symbol, point.values) if symbols else []
        if not zeros:
            return point
        depth = self.random.choice((*_DEPTHS, 0.08, 0.3, 3e-3))
        near = list(self._beside(point.values, symbol, self.random.choice(zeros), depth))
        chosen = self.random.choice(near or [point])
        return point._replace(values=chosen.values, depth=min(chosen.depth, point.depth))

    def _round(self) -> Coordinates:
        values = self.bases[0]
        for symbol, text in zip(self.space.symbols, _ROUND, strict=False):
            value = lines.decimal("1" if self.space.is_whole(symbol) else text)
            if self.space.line(symbol, values).contains(value):
                values = self.space.moved(values, symbol, value)
        return values

    def _zeros(self, gap: sp.Expr, symbol: sp.Symbol, values: Coordinates) -> list[float]:
        try:
            function = Evaluator(2e4).function(gap, symbol, values)
            zeros = lines.crossings(function, self.space.line(symbol, values), 48)
        except FAILURES:
            return []
        return [float(zero) for zero in zeros if abs(zero) < 20]

    def _beside(
        self, base: Coordinates, symbol: sp.Symbol, position: float, depth: float
    ) -> Iterator[Point]:
        """Yield the points to either side of an edge that meet the plain conditions."""
        for side in (1, -1):
            if self.space.is_whole(symbol):
                whole = math.floor(math.exp(position) + 1e-9) + (side > 0)
                point = Point({**base, symbol: fmpq(whole)})
            else:
                digits = 1 + math.ceil(-math.log10(depth))
                values = self.space.shifted(base, symbol, position + side * depth, digits)
                point = Point(values, 1.0 if symbol in self.space.times else depth)
            if self.space.allows(point, Evaluator(), plain_only=True):
                yield point

    def _on(
        self, gap: sp.Expr, base: Coordinates, symbol: sp.Symbol, position: float
    ) -> Iterator[Point]:
        values = self.space.shifted(base, symbol, position if abs(position) > 1e-9 else 0, 9)
        if is_on(gap, values):
            inside = next(self._beside(base, symbol, position, _DEPTHS[1]), None)
            inwards = -1 if inside and inside.values[symbol] < values[symbol] else 1
            yield Point(values, edge=symbol, inwards=inwards)


def _guarded(points: Iterator[Point]) -> Iterator[Point]:
    try:
        yield from points
    except FAILURES:
        return
