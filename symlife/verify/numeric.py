"""Evaluate a claim's expressions to a stated number of digits, whatever cancels in them."""

from collections.abc import Mapping
from functools import lru_cache, reduce
from itertools import pairwise
from operator import mul
from typing import Any

import sympy as sp

from symlife.language import precise
from symlife.language.precise import PrecisionError
from symlife.multiprecision import mp
from symlife.verify import calculus, nodes

_MAX_DIGITS = 8000
_MAX_NESTED_DIGITS = 1500
_GUARD = 7
_is_costly = lru_cache(maxsize=4096)(nodes.is_costly)


def value_of(
    expression: sp.Basic, values: Mapping[sp.Symbol, Any], digits: int, most: int = _MAX_DIGITS
) -> Any:
    """Return the value, or 0 where it cancels at every precision worth trying."""
    working, costly = digits + 10, _is_costly(expression)
    while working <= most:
        with mp.workdps(working):
            walk = _Walk({s: _number(v) for s, v in values.items()}, digits)
            try:
                result = walk(expression)
            except (ZeroDivisionError, ValueError):
                if walk.lost < working - digits:
                    raise
                result = None
        if result is not None and walk.lost <= working - digits:
            return result
        enough = digits + 20 if costly else 100 + 3 * min(walk.spread, 1e6)
        if walk.lost >= working - 2 > enough and result is not None:
            if abs(result) < mp.mpf(10) ** (-working // 2):
                return mp.mpf(0)
            if working > 300 + 20 * walk.spread:
                return result  # one term of it vanishes
        if not costly and walk.lost >= working - 2 > 600 and walk.spread > most:
            break
        needed = int(min(walk.lost, 1e6)) + digits + 5
        working = (
            min(needed + -needed % 16, 4 * working) if walk.lost < working - 2 else 2 * working
        )
    raise PrecisionError("too many digits cancel")


def keeps_its_digits(expression: sp.Basic, values: Mapping[sp.Symbol, Any]) -> bool:
    """Tell a zero that a piece or a factor gives from one that is left by cancellation."""
    if _is_costly(expression):
        return False
    with mp.workdps(60):
        walk = _Walk({s: _number(v) for s, v in values.items()}, 30)
        walk(expression)
    return bool(walk.lost < 30)


class _Walk(precise._Walk):
    """Adds sums, limits, roots and shapes, and keeps exp(u) - 1 and log(1 + u) whole."""

    def _visit(self, expression: sp.Basic) -> tuple[Any, float]:
        found = self.known.get(expression)
        if found is None:
            found = self.known[expression] = self._compute(expression)
            self.lost = max(self.lost, found[1])
            self.spread = max(self.spread, 0 if type(found[0]) is list else abs(_size(found[0])))
        return found

    def _sum(self, values: tuple[Any, ...], losses: tuple[float, ...]) -> tuple[Any, float]:
        total = sum(values[1:], values[0])
        if not all(map(_is_ordinary, (total, *values))):
            return super()._sum(values, losses)
        largest = max(_size(value) + lost for value, lost in zip(values, losses, strict=True))
        return total, max(0.0, largest - _size(total))

    def _compute(self, expression: sp.Basic) -> tuple[Any, float]:
        if expression.is_Mul:
            values, losses = zip(*map(self._visit, expression.args), strict=True)
            return reduce(mul, values), max(losses)
        if isinstance(expression, sp.And | sp.Or):
            decide = all if isinstance(expression, sp.And) else any
            parts = sorted(expression.args, key=_is_costly)
            return decide(self._visit(part)[0] for part in parts), 0.0
        if isinstance(expression, sp.Tuple):
            return [self._visit(item)[0] for item in expression], 0.0
        if expression.is_Rational:
            return mp.mpf(expression.p) / expression.q, 0.0
        if expression.is_Pow:
            (base, lost), (exponent, doubt) = map(self._visit, expression.args)
            if not doubt and mp.isint(exponent) and abs(exponent) < 1e9:
                return base ** int(exponent), lost  # so that (-1)**k stays real
        if isinstance(expression, sp.Sum | sp.Product):
            return self._repeated(expression)
        if isinstance(expression, sp.Integral):
            return self._quadrature(expression)
        if isinstance(expression, nodes.Binding):
            return self._bound(expression)
        if isinstance(expression, sp.core.relational.Relational):
            if isinstance(expression.lhs, nodes.slope_pattern | nodes.roots):
                gap = self._visit(expression.lhs)[0] - self._visit(expression.rhs)[0]
            else:
                gap = value_of(_gap(expression), self.values, 10)
            if mp.im(gap) or mp.isnan(gap):
                raise ValueError("a side of an inequality is not a real number")
            return precise._CONDITIONS[type(expression).__name__](mp.re(gap), 0), 0.0
        if expression.is_Add and self._is_counted(expression):
            return mp.fsum(self._visit(term)[0] for term in expression.args), 0.0
        if (small := _near_one(expression)) is not None:
            function, sign, argument = small
            value, lost = self._visit(argument)
            if abs(value) < 0.5:
                return sign * function(value), lost
        if isinstance(expression, sp.Derivative | sp.Subs):
            raise PrecisionError("a derivative has no closed form")
        return super()._compute(expression)

    def _function(self, name: str, values: tuple[Any, ...], lost: float) -> tuple[Any, float]:
        name = {"RisingFactorial": "rf", "FallingFactorial": "ff"}.get(name, name)
        if name != "uppergamma":
            return super()._function(name, values, lost)
        return _upper_gamma(*values, mp.prec), lost + max(0, precise._size(values[1]))

    def _is_counted(self, total: sp.Expr) -> bool:
        """Sums of whole numbers are exact, so a zero among them has lost nothing."""
        symbols = _whole_if(total)
        return symbols is not None and all(mp.isint(self.values[s]) for s in symbols)

    def _function_of(self, body: sp.Expr, variable: sp.Symbol, digits: int, most: int = 0) -> Any:
        most = (most or _MAX_NESTED_DIGITS) + digits
        return lambda t: value_of(body, {**self.values, variable: t}, digits, most)

    def _unpacked(self, operation: Any) -> tuple[sp.Expr, sp.Symbol, Any, Any]:
        *inner, (variable, lower, upper) = operation.limits
        body = operation.func(operation.function, *inner) if inner else operation.function
        return body, variable, self._visit(lower)[0], self._visit(upper)[0]

    def _quadrature(self, integral: sp.Integral) -> tuple[Any, float]:
        body, variable, lower, upper = self._unpacked(integral)
        digits = mp.dps - _GUARD
        kinks = [self._visit(kink)[0] for kink in _breakpoints(body, variable)]
        inside = sorted(k for k in kinks if min(lower, upper) < k < max(lower, upper))
        ends = [lower, *(inside if lower < upper else inside[::-1]), upper]
        function = self._function_of(body, variable, digits)
        parts = [calculus.integral(function, a, b, digits) for a, b in pairwise(ends)]
        return _with_loss(*map(mp.fsum, zip(*parts, strict=True)))

    def _repeated(self, operation: Any) -> tuple[Any, float]:
        body, variable, lower, upper = self._unpacked(operation)
        digits = mp.dps - _GUARD

        def term(index: Any) -> Any:  # acceleration raises the precision as it goes
            return self._function_of(body, variable, mp.dps - _GUARD)(index)

        if not mp.isint(lower) or not (mp.isint(upper) or upper == mp.inf):
            raise ValueError("the ends of a sum must be whole numbers")
        if upper == mp.inf and isinstance(operation, sp.Sum):
            return _with_loss(*calculus.series(term, int(lower), digits))
        if upper - lower > 5000:
            raise PrecisionError("a sum or product has too many terms")
        terms = [term(mp.mpf(k)) for k in range(int(lower), int(upper) + 1)]
        self.spread = max([self.spread, *(abs(_size(value)) for value in terms)])
        if isinstance(operation, sp.Product):
            return mp.fprod(terms), _GUARD
        return _with_loss(mp.fsum(terms), max(map(abs, terms), default=0))

    def _bound(self, node: nodes.Binding) -> tuple[Any, float]:
        body, variable, *rest = node.args
        a, b = (self._visit(end)[0] for end in rest)
        digits = mp.dps - _GUARD
        if isinstance(node, nodes.limit):
            function = self._function_of(body, variable, digits + 3, _MAX_DIGITS)
            return calculus.limit(function, a, int(b), digits), _GUARD
        if isinstance(node, nodes.root):
            # Near the zero all digits cancel, so the precision is fixed by how the body cancels
            # elsewhere: its terms are evaluated apart.
            terms = [self._function_of(t, variable, digits + 15) for t in sp.Add.make_args(body)]
            with mp.workdps(digits + 15):
                return calculus.root(lambda t: mp.fsum(f(t) for f in terms), a, b, digits), _GUARD
        signs = calculus.signs(self._function_of(body, variable, 5, 130), a, b)
        if isinstance(node, nodes.roots):
            return mp.mpf(max(0, len(signs) - 1)), 0.0
        patterns = list(nodes.SHAPES.values())
        return mp.mpf(patterns.index(signs) if signs in patterns else -1), 0.0


@lru_cache(maxsize=20_000)
def _upper_gamma(a: Any, z: Any, _precision: int) -> Any:
    """It is slow, and double series ask for the same values many times."""
    return precise._upper_gamma(a, z)


def _number(value: Any) -> Any:
    return mp.mpf(value.p) / value.q if isinstance(value, sp.Rational) else mp.convert(value)


def _is_ordinary(value: Any) -> bool:
    """Real, finite and not zero."""
    return type(value) is mp.mpf and bool(value._mpf_[1])


def _size(value: Any) -> float:
    if _is_ordinary(value) and abs(bits := value._mpf_[2] + value._mpf_[3]) < 10**12:
        return 0.30103 * bits
    return precise._size(value)


@lru_cache(maxsize=1024)
def _gap(relation: Any) -> sp.Expr:
    return relation.lhs - relation.rhs


def _with_loss(total: Any, size: Any) -> tuple[Any, float]:
    if not size or not mp.isfinite(total):
        return total, _GUARD
    return total, _GUARD + (max(0.0, float(mp.log10(size / abs(total)))) if total else mp.dps)


@lru_cache(maxsize=1024)
def _breakpoints(body: sp.Expr, variable: sp.Symbol) -> list[sp.Expr]:
    return precise.breakpoints(body.rewrite(sp.Piecewise) if body.has(sp.Abs) else body, variable)


@lru_cache(maxsize=65536)
def _near_one(expression: sp.Basic) -> tuple[Any, int, sp.Expr] | None:
    if isinstance(expression, sp.log) and expression.args[0].is_Add:
        constant, rest = expression.args[0].as_coeff_Add()
        return (mp.log1p, 1, rest) if constant == 1 else None
    if expression.is_Add:
        constant, rest = expression.as_coeff_Add()
        if abs(constant) == 1 and isinstance(-constant * rest, sp.exp):
            return mp.expm1, -int(constant), (-constant * rest).args[0]
    return None


@lru_cache(maxsize=65536)
def _whole_if(total: sp.Expr) -> set[sp.Symbol] | None:
    terms = [term.as_coeff_Mul() for term in total.args]
    linear = all(times.is_Integer and (rest == 1 or rest.is_Symbol) for times, rest in terms)
    return total.free_symbols if linear else None
