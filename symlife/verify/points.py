"""Seeded generic points: short decimals, none of them 1 or equal to another."""

import math
import random
from collections.abc import Iterator, Sequence

import sympy as sp

from symlife.domain import Domain
from symlife.verify.claim import (
    WHOLE,
    Range,
)
from symlife.verify.numeric import value_of
from symlife.verify.statement import Statement

Point = dict[sp.Symbol, sp.Rational]

_MAX_DRAWS = 1500
# Decades either side of 1 that successive points reach. The first are the easiest to recompute.
NARROW = (0.45, 0.45, 0.7, 0.7, 0.9)
WIDE = (0.45, 0.7, 1.0, 2.0, 1.5, 3.0, 0.9, 2.0)
VAST = (*WIDE, 4.5, 6.0)


def points(statement: Statement, seed: int, reaches: Sequence[float] = NARROW) -> Iterator[Point]:
    """Yield points in the variables' ranges that meet the statement's conditions."""
    scope, generator = statement.scope, random.Random(seed)
    symbols = statement.symbols.union(*(end.free_symbols for end in scope.support))
    ranges = {symbol: _range(statement, symbol) for symbol in symbols}
    order = sorted(symbols, key=lambda symbol: (ranges[symbol] == "time", symbol.name))
    found = 0
    for draw in range(_MAX_DRAWS if symbols else 1):
        reach = reaches[(found if draw < 100 else draw) % len(reaches)]
        point: Point = {}
        for symbol in order:
            given = ranges[symbol]
            if given == "time":
                lower, upper = (float(end.xreplace(point)) for end in scope.support)
                given = Domain(lower, upper)
            point[symbol] = _draw(given, reach, generator)
        if _is_generic(point) and _is_allowed(statement, point):
            found += 1
            yield point | scope.known


def _range(statement: Statement, symbol: sp.Symbol) -> Range:
    ranges = statement.scope.ranges
    if symbol.name in ranges:
        return ranges[symbol.name]
    sums = (total for side in statement.sides for total in side.atoms(sp.Sum, sp.Product))
    if any(end.has(symbol) for total in sums for limits in total.limits for end in limits[1:]):
        return WHOLE
    return "time" if symbol.name == "x" else Domain()


def _draw(given: Range, reach: float, generator: random.Random) -> sp.Rational:
    if not isinstance(given, Domain):
        return sp.Integer(generator.randint(1 if reach > 0.5 else 2, 4 + int(2 * reach)))
    size = 10 ** generator.uniform(-reach, reach)
    lower, upper = given[:2]
    if math.isfinite(lower) and math.isfinite(upper):
        share = 1 / (1 + size**1.7)
        end, offset = (lower, share) if share < 0.5 else (upper, share - 1)
        offset *= upper - lower
    elif math.isfinite(lower) or math.isfinite(upper):
        end, offset = (lower, size) if math.isfinite(lower) else (upper, -size)
    else:
        end, offset = 0, size * generator.choice((-1, 1))
    return sp.Rational(f"{end:.15g}") + sp.Rational(f"{offset:.3g}")


def _is_generic(point: Point) -> bool:
    fractions = [value for value in point.values() if not value.is_Integer]
    return len(set(fractions)) == len(fractions)


def _is_allowed(statement: Statement, point: Point) -> bool:
    lower, upper = statement.scope.support
    times = (t for t in statement.scope.times if t.free_symbols <= set(point) and not t.is_number)
    inside = (sp.And(sp.Lt(lower, t), sp.Lt(t, upper)) for t in times if t not in point)
    try:
        return all(
            value_of(test, point | statement.scope.known, 10)
            for test in (*statement.conditions, *inside)
        )
    except (ArithmeticError, ValueError, TypeError):
        return False
