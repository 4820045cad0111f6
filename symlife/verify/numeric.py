"""Evaluate a claim's expressions, raising the precision until the error bound is small enough."""

import math
import operator
from collections.abc import Callable
from itertools import pairwise
from typing import Any

import sympy as sp
from flint import acb, arb, ctx, fmpq

from symlife.language.precise import PrecisionError
from symlife.verify import balls, calculus, lines, nodes
from symlife.verify.balls import Extended, NoValueError, Number
from symlife.verify.binomial_sums import collapsed
from symlife.verify.landmarks import kinks, landmarks
from symlife.verify.lines import UNREACHABLE, Function, Line, Signs
from symlife.verify.program import Cost, Values, program_of
from symlife.verify.series import series

PLAIN_BITS = 64  # the precision to set before a search, whatever the caller has
_GUARD = 24  # bits of working precision beyond those wanted
_MOST_BITS, _MOST_CAREFUL_BITS = 6000, 26_000
_NO_SLACK = arb(0)
_MAX_TERMS = 5000
_MAX_REMEMBERED = 20_000
_ORDERS = {
    **{"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge},
    **{"==": operator.eq, "!=": operator.ne},
}
_remembered: dict[tuple[Any, ...], tuple[Any, float]] = {}


class ExhaustedError(ArithmeticError):
    """The work allowed has been done."""


class TieError(PrecisionError):
    """The sides of an inequality are equal to every precision tried."""


FAILURES = (ArithmeticError, ValueError, TypeError)


class Evaluator:
    """Does at most ``allowed`` steps of work. They are counted, so any machine gives one verdict.

    A ``careful`` one is slower, and is for confirming. It believes no trend (that an integral
    diverges, that a slope never turns) which it cannot follow for ``reach`` on a log scale.
    """

    def __init__(self, allowed: float = 3e6, careful: bool = False, reach: float = 0) -> None:
        self.allowed, self.careful, self.reach = allowed, careful, reach
        self.spent = 0.0
        self.horizon = 0.0  # to which an integrand must be seen, for its integral to be finite
        self.met_infinity = False  # in an integral

    def value(
        self, expression: sp.Basic, values: Values, digits: float, slack: arb = _NO_SLACK
    ) -> Any:
        """Return the value to so many digits, or within ``slack``, or else as well as it can be."""
        return self._value(expression, values, int(digits * balls.BITS_A_DIGIT), slack)

    def holds(self, condition: sp.Basic, values: Values) -> bool:
        return bool(self.value(condition, values, 8))

    def function(self, body: sp.Expr, variable: sp.Symbol, values: Values) -> Function:
        program = program_of(body)
        call, cost = program.along(variable, values, self._inner)
        return lambda place, bits, slack=_NO_SLACK: self._refined(
            lambda: call(place), cost, program.is_costly, bits, slack
        )

    def line(self, lower: sp.Expr, upper: sp.Expr, values: Values) -> Line:
        ends = [self._end(end, values) for end in (lower, upper)]
        return Line(*(None if isinstance(end, float) else end for end in ends))

    def signs(self, node: nodes.Binding, values: Values) -> Signs:
        return self._remembering(self._signs, node, values)

    def features(
        self, body: sp.Expr, variable: sp.Symbol, values: Values, line: Line
    ) -> list[tuple[float, float]]:
        """Return the position and width of each peak and step that a plain grid might miss."""
        found: list[tuple[float, float]] = []
        for switch, gauge in landmarks(body, variable):
            for zero in lines.crossings(self.function(switch, variable, values), line, 36):
                position = float(zero)
                try:
                    width = _width(self.function(gauge, variable, values), line, position)
                except UNREACHABLE:
                    continue
                is_new = all(abs(position - s) > 3 * width or w > width for s, w in found)
                if is_new and (width < 0.05 or abs(position) > 5):
                    found.append((position, width))
        return found

    def _value(self, expression: sp.Basic, values: Values, bits: int, slack: arb) -> Any:
        program = program_of(expression)
        run = lambda: program.run(values, self._inner)  # noqa: E731
        return self._refined(run, program.cost, program.is_costly, bits, slack)

    def _refined(
        self, compute: Callable[[], Any], cost: Cost, costly: bool, bits: int, slack: arb
    ) -> Any:
        before = ctx.prec
        working = max(bits + _GUARD + 8 * costly, 56 if costly else max(before, PLAIN_BITS))
        most = working + 400 if costly else _MOST_CAREFUL_BITS if self.careful else _MOST_BITS
        try:
            while True:
                self._spend(cost.steps(working))
                ctx.prec = working
                value = compute()
                certain = balls.accuracy(value)
                if certain >= bits or value.rad() <= slack or working >= most:
                    return value
                if costly:
                    working += int(bits - certain) + 12 if certain > 0 else working
                else:
                    working = min(4 * working, most)
        finally:
            ctx.prec = before

    def _spend(self, steps: float) -> None:
        self.spent += steps
        if self.spent > self.allowed:
            raise ExhaustedError("a value takes too much work")

    def _inner(self, part: sp.Basic, values: Values) -> Any:
        if isinstance(part, sp.Piecewise):
            for piece, when in part.args:
                if self._inner(when, values):
                    return self._now(piece, values)
            raise ValueError("no piece applies")
        if isinstance(part, sp.core.relational.Relational):
            return self._relation(part, values)
        if isinstance(part, sp.logic.boolalg.Boolean):
            return self._logic(part, values)
        if isinstance(part, nodes.roots | nodes.slope_pattern):
            pattern, reached = self.signs(part, values)
            if min(reached) < self.reach:
                raise PrecisionError("a change of sign may be out of reach")
            return fmpq(max(0, len(pattern) - 1))
        if isinstance(part, sp.Product) or (isinstance(part, sp.Sum) and not _is_series(part)):
            return self._finite(part, values)
        found = self._remembering(self._infinite_process, part, values)
        self.met_infinity |= isinstance(found, float) and isinstance(part, sp.Integral)
        return found

    def _now(self, expression: sp.Basic, values: Values) -> Any:
        """Evaluate at the working precision."""
        program = program_of(expression)
        self._spend(program.cost.steps(ctx.prec))
        return program.run(values, self._inner)

    def _logic(self, part: sp.Basic, values: Values) -> bool:
        if isinstance(part, sp.And | sp.Or):
            decide = all if isinstance(part, sp.And) else any
            return decide(self._inner(a, values) for a in sorted(part.args, key=nodes.is_costly))
        if isinstance(part, sp.Not):
            return not self._inner(part.args[0], values)
        return self._inner(part.to_nnf(), values) if part.args else bool(part)

    def _relation(self, relation: sp.core.relational.Relational, values: Values) -> bool:
        order = _ORDERS[relation.rel_op]
        if isinstance(relation.lhs, nodes.slope_pattern):
            shape = list(nodes.SHAPES.values())[relation.rhs]
            return order(self._has_shape(self.signs(relation.lhs, values), shape), True)
        if sp.oo in (abs(side) for side in relation.args if side.is_Number):
            sides = (self._value(side, values, 2, _NO_SLACK) for side in relation.args)
            return order(*(side if isinstance(side, float) else 0 for side in sides))
        gap = self._value(nodes.gap_of(relation), values, 2, _NO_SLACK)
        if balls.accuracy(gap) > 0:
            return order(balls.sign(gap), 0)
        if not gap.rad() < 1e-30:
            raise PrecisionError("too many digits cancel")
        if self.careful or not order(0, 0):
            raise TieError("the two sides are too close to order")
        return True

    def _has_shape(self, signs: Signs, shape: tuple[int, ...]) -> bool:
        """A sign that was seen is certain. That one is absent is not, beyond an unreached end."""
        seen, (open_below, open_above) = signs.pattern, (d < self.reach for d in signs.reached)
        for start in range(len(shape) - len(seen) + 1) if open_below or open_above else ():
            end = start + len(seen)
            fits = (open_below or not start) and (open_above or end == len(shape))
            if fits and shape[start:end] == seen:
                raise PrecisionError("a turning point may be out of reach")
        return seen == shape

    def _signs(self, node: nodes.Binding, values: Values) -> Signs:
        body, variable, lower, upper = node.args
        line = self.line(lower, upper, values)
        turns = [(line.position(k), 1e-9) for k in self._kinks(body, variable, values, line)]
        extra = [
            position + side * width * times
            for position, width in (*self.features(body, variable, values, line), *turns)
            for times in (0.4, 1.5, 4, 12, 40)
            for side in (-1, 1)
        ]
        extra += [(a + b) / 2 for (a, _), (b, _) in pairwise(turns)]
        slope = nodes.slope_of(body, variable) if isinstance(node, nodes.slope_pattern) else body
        function = self.function(slope, variable, values)
        with ctx.workprec(PLAIN_BITS):
            return lines.signs(function, line, extra, math.inf if self.careful else 1000)

    def _kinks(self, body: sp.Expr, variable: sp.Symbol, values: Values, line: Line) -> list[fmpq]:
        found = set()
        for gap in (gap for gap in kinks(body) if gap.has(variable)):
            slope = nodes.slope_of(gap, variable)
            if slope.has(variable):
                zeros = lines.crossings(self.function(gap, variable, values), line, ctx.prec - 8)
                found |= {balls.fraction(line.place(zero)) for zero in zeros}
            else:
                at_zero = self._now(gap, {**values, variable: balls.ZERO})
                found.add(balls.fraction(-at_zero / self._now(slope, values)))
        return sorted(filter(line.contains, found))

    def _remembering(self, compute: Callable[..., Any], node: sp.Expr, values: Values) -> Any:
        """Claims about a model share its integrals. The work is charged again, for one verdict."""
        canonical, symbols = nodes.canonical(node)
        given = tuple(values[symbol] for symbol in symbols)
        if not all(isinstance(value, fmpq) for value in given):
            return compute(node, values)
        precision = 0 if isinstance(node, nodes.roots | nodes.slope_pattern) else ctx.prec
        key = (canonical, given, precision, self.careful, self.reach, self.horizon)
        if key in _remembered:
            self._spend(_remembered[key][1])
            return _remembered[key][0]
        if len(_remembered) > _MAX_REMEMBERED:
            _remembered.clear()
        before, found = self.spent, compute(node, values)
        _remembered[key] = found, self.spent - before
        return found

    def _infinite_process(self, node: sp.Expr, values: Values) -> Extended:
        bits = ctx.prec - _GUARD
        body, variable, first, second = nodes.unpacked(node)
        if isinstance(node, sp.Sum):
            shorter, orders = collapsed(body, variable)
            if all(self._index(order.subs(variable, first), values) >= 0 for order in orders):
                body = shorter
        function = self.function(body, variable, values)
        if isinstance(node, sp.Integral):
            return self._integral(node, function, values)
        if isinstance(node, nodes.root):
            return lines.root(function, self.line(first, second, values), bits + 8, self.reach)
        if isinstance(node, nodes.limit):
            end = self._end(first, values)
            if isinstance(end, float):
                line, side = (Line(balls.ZERO, None), 1) if end > 0 else (Line(None, fmpq(0)), -1)
            else:
                line, side = (Line(end, None), -1) if second > 0 else (Line(None, end), 1)
            return calculus.limit(function, line, side, bits, self.reach, self.careful)
        closed = not nodes.is_costly(body) and not body.has(sp.Sum, sp.Product)
        # Only a geometric factor can be so near to 1 that no index shows it.
        powers = (power.as_base_exp() for power in body.atoms(sp.Pow, sp.exp))
        is_geometric = any(base != -1 and exponent.has(variable) for base, exponent in powers)
        reach = self.reach if is_geometric else min(self.reach, 1.0)
        return series(function, self._index(first, values), bits, reach, self.careful, closed)

    def _integral(self, node: sp.Integral, function: Function, values: Values) -> Extended:
        body, variable, *ends = nodes.unpacked(node)
        start, end = (self._end(each, values) for each in ends)
        if start == end:
            return balls.ZERO
        turn = 1 if _rank(start) < _rank(end) else -1
        line = Line(*(None if isinstance(e, float) else e for e in (start, end)[::turn]))
        cuts = set(self._kinks(body, variable, values, line))
        if self.careful:
            narrow = self.features(body, variable, values, line)
            cuts |= {line.decimal(position, 15) for position, _ in narrow}
        # A wave may be read anywhere between its crests, so it never shows that it diverges.
        reach = math.inf if body.has(sp.sin, sp.cos) else self.reach
        how = calculus.Scrutiny(self.careful, reach, nodes.is_costly(body), self.horizon)
        pieces = pairwise([line.lower, *sorted(cuts), line.upper])
        parts = [
            calculus.integral(function, Line(*piece), ctx.prec - _GUARD, how) for piece in pieces
        ]
        if math.isnan(infinite := sum(part for part in parts if isinstance(part, float))):
            raise NoValueError("an integral diverges")
        finite = [part for part in parts if not isinstance(part, float)]
        return turn * infinite if infinite else turn * sum(finite, acb(0))

    def _finite(self, node: sp.Expr, values: Values) -> Number:
        body, variable, *ends = nodes.unpacked(node)
        first, last = (self._index(end, values) for end in ends)
        if last - first > _MAX_TERMS:
            raise PrecisionError("a sum or product has too many terms")
        term, cost = program_of(body).along(variable, values, self._inner)
        self._spend(cost.steps(ctx.prec) * max(last - first + 1, 0))
        terms = [term(fmpq(index)) for index in range(first, last + 1)]
        if any(isinstance(each, float) for each in terms):
            raise NoValueError("a term is infinite", unbounded=True)
        is_sum = isinstance(node, sp.Sum)
        return sum(terms, balls.ZERO) if is_sum else math.prod(terms, start=balls.ONE)

    def _index(self, end: sp.Expr, values: Values) -> int:
        if not balls.is_whole(index := self._now(end, values)):
            raise ValueError("the ends of a sum must be whole numbers")
        return int(index.p)

    def _end(self, end: sp.Expr, values: Values) -> fmpq | float:
        bits = ctx.prec - _GUARD if nodes.is_costly(end) else ctx.prec + 200
        found = self._value(end, values, bits, _NO_SLACK)
        return found if isinstance(found, float) else balls.fraction(found)


def _is_series(total: sp.Sum) -> bool:
    return total.limits[-1][2] is sp.oo


def _rank(end: fmpq | float) -> tuple[float, fmpq]:
    return (end, balls.ZERO) if isinstance(end, float) else (0.0, end)


def _width(gauge: Function, line: Line, position: float) -> float:
    middle = acb(gauge(line.place(position), 50, arb(0.01)))
    for width in (10 ** (-k / 2) for k in range(1, 22)):
        if abs(acb(gauge(line.place(position + width), 50, arb(0.01))) - middle) < 0.5:
            break
    return width
