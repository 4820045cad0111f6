"""Evaluate an exact expression in mpmath, raising the precision until it outruns cancellation."""

import operator
from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Any

import sympy as sp

from symlife.multiprecision import mp
from symlife.timelimit import symbolic_turn

MAX_DIGITS = 20_000
# Terms that differ by a small quantity may agree up to this power of it.
_MAX_CONTACT = 20
_MAX_TERMS = 1000
# mpmath would need this many digits of log 2 to reduce a larger exponent.
_HUGE = mp.mpf("1e1000")


class PrecisionError(ArithmeticError):
    """The value did not settle at any affordable precision."""


def evaluate(
    expression: sp.Expr,
    values: Mapping[sp.Symbol, Any],
    digits: int = 30,
    max_digits: int = MAX_DIGITS,
) -> Any:
    """Return the value to ``digits`` digits. One that cancels at every precision tried is 0."""
    working, result = digits + 10, None
    while working <= max_digits:
        with symbolic_turn(), mp.workdps(working):
            walk = _Walk({symbol: _number(value) for symbol, value in values.items()}, digits)
            try:
                result = walk(expression)
            except (ZeroDivisionError, ValueError):
                if not walk.lost or walk.cancels_exactly():
                    raise
                result = None
            is_exact = walk.cancels_exactly()
        if result is not None and walk.lost <= working - digits - 5:
            return result
        if result is not None and is_exact:
            return result
        working = max(2 * working, min(int(walk.lost) + digits + 15, 4 * working))
    raise PrecisionError(f"no stable value within {max_digits} digits")


def _number(value: Any) -> Any:
    if isinstance(value, sp.Basic):
        return _Walk({}, mp.dps)(value)
    return mp.convert(value)


def _exp(z: Any) -> Any:
    if abs(z) > _HUGE:
        return mp.inf if mp.re(z) > 0 else mp.mpf(0)
    return mp.exp(z)


def _upper_gamma(a: Any, z: Any) -> Any:
    if mp.re(a) > 0 and 0 < abs(z) < 1 / _HUGE:  # mpmath would first try a series in 1/z
        with mp.extraprec(max(0, -mp.mag(a))):
            return mp.gamma(a) - mp.gammainc(a, 0, z)
    return mp.mpf(0) if abs(z) > _HUGE else mp.gammainc(a, z)


def _lower_gamma(a: Any, z: Any) -> Any:
    return mp.gamma(a) - _upper_gamma(a, z) if mp.re(z) > 2 * abs(a) + 1 else mp.gammainc(a, 0, z)


def _erfc(z: Any) -> Any:
    if mp.im(z) or abs(z) < 1e50:
        return mp.erfc(z)
    return _upper_gamma(0.5, z * z) / mp.sqrt(mp.pi) if z > 0 else mp.mpf(2)


_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "exp": _exp,
    "uppergamma": _upper_gamma,
    "lowergamma": _lower_gamma,
    "erfc": _erfc,
    "erfcinv": lambda y: mp.erfinv(1 - y),
    "LambertW": lambda z, branch=0: mp.lambertw(z, int(branch)),
    "Ei": mp.ei,
    "Abs": abs,
    "Min": min,
    "Max": max,
    "ceiling": mp.ceil,
    "Heaviside": lambda z, at_zero: mp.mpf(z > 0) if z else at_zero,
    "betainc_regularized": lambda a, b, p, q: mp.betainc(a, b, p, q, regularized=True),
}
# These come within exp(-z**n) of a limit.
_SATURATING = {"erf": 2, "erfc": 2, "lowergamma": 1, "tanh": 1}
_CONDITIONS: dict[str, Callable[..., Any]] = {
    "StrictLessThan": operator.lt,
    "LessThan": operator.le,
    "StrictGreaterThan": operator.gt,
    "GreaterThan": operator.ge,
    "Equality": operator.eq,
    "Unequality": operator.ne,
    "And": lambda *parts: all(parts),
    "Or": lambda *parts: any(parts),
    "Not": operator.not_,
}


class _Walk:
    """One evaluation at the current precision, which counts the digits lost on the way."""

    def __init__(self, values: dict[sp.Basic, Any], digits: int) -> None:
        self.values, self.digits = values, digits
        self.known: dict[sp.Basic, tuple[Any, float]] = {s: (v, 0.0) for s, v in values.items()}
        self.lost = 0.0
        self.spread = 0.0  # the most digits by which any quantity met differs from 1

    def __call__(self, expression: sp.Basic) -> Any:
        value, self.lost = self._visit(expression)
        return value

    def cancels_exactly(self) -> bool:
        """Tell whether every digit was lost, though nothing is small enough to have been hidden."""
        return self.lost >= mp.dps > 300 + _MAX_CONTACT * self.spread

    def _visit(self, expression: sp.Basic) -> tuple[Any, float]:
        if expression not in self.known:
            self.known[expression] = self._compute(expression)
            value, lost = self.known[expression]
            self.lost, self.spread = max(self.lost, lost), max(self.spread, abs(_size(value)))
        return self.known[expression]

    def _compute(self, expression: sp.Basic) -> tuple[Any, float]:
        if expression.is_Symbol:
            raise ValueError(f"no value given for {expression}")
        if expression in (sp.true, sp.false):
            return bool(expression), 0.0
        if not expression.args:
            return mp.convert(expression._to_mpmath(mp.prec, allow_ints=False)), 0.0
        if isinstance(expression, sp.Piecewise):
            chosen = (value for value, when in expression.args if self._visit(when)[0])
            return self._visit(next(chosen, sp.nan))
        if isinstance(expression, sp.Integral):
            return self._integral(expression), 0.0
        if isinstance(expression, sp.marcumq):
            return self._visit(_marcum_series(*expression.args))
        if isinstance(expression, sp.betainc_regularized):
            a, b, start, z = expression.args
            if start == 0 and self._visit(z)[0] > 0.999:  # it depends on 1 - z
                return self._visit(1 - sp.betainc_regularized(b, a, 0, 1 - z))
        if isinstance(expression, sp.Sum):
            return self._series(expression)
        if isinstance(expression, sp.hyper):
            above, below = ([self._visit(a)[0] for a in side] for side in expression.args[:2])
            z, lost = self._visit(expression.argument)
            if abs(z) > _HUGE:
                raise PrecisionError("mpmath would take very long over this argument")
            return mp.hyper(above, below, z), lost + _lost_near_one(z) * (len(above) > len(below))
        values, losses = zip(*map(self._visit, expression.args), strict=True)
        if expression.is_Add:
            return self._sum(values, losses)
        if expression.is_Mul:
            return mp.fprod(values), max(losses)
        if expression.is_Pow:
            base, exponent = values
            if expression.exp.is_Rational or not base or not mp.isfinite(base):
                return base**exponent, max(losses)
            logarithm = exponent * mp.log(base)
            return _exp(logarithm), max(losses) + max(0, _size(exponent), _size(logarithm))
        return self._function(type(expression).__name__, values, max(losses))

    def _sum(self, values: tuple[Any, ...], losses: tuple[float, ...]) -> tuple[Any, float]:
        total = mp.fsum(values)
        sizes = [(_size(v), loss) for v, loss in zip(values, losses, strict=True) if v]
        if not sizes or not mp.isfinite(total):
            return total, max(losses)
        unknown = max((loss for v, loss in zip(values, losses, strict=True) if not v), default=0)
        lost = max(size + loss for size, loss in sizes) - _size(total) if total else mp.dps
        return total, max(lost, unknown)

    def _function(self, name: str, values: tuple[Any, ...], lost: float) -> tuple[Any, float]:
        if name in _CONDITIONS:
            return _CONDITIONS[name](*values), 0.0
        value = (_FUNCTIONS.get(name) or getattr(mp, name))(*values)
        argument = values[-1]
        if name in _SATURATING:
            self.spread = max(self.spread, float(min(abs(argument), 1e9)) ** _SATURATING[name])
        if name in ("log", "cos", "sin", "acos") and argument:  # zeros away from the origin
            lost += max(0, min(0, _size(argument)) - _size(value)) if value else mp.dps
        elif name in ("exp", "uppergamma", "erfc") and argument and value:
            lost += max(0, _size(argument)) * (2 if name == "erfc" else 1)
        if name in ("polylog", "asin", "acos", "atanh", "acosh"):
            lost += _lost_near_one(argument if name == "polylog" else abs(argument))
        return value, lost

    def _series(self, series: sp.Sum) -> tuple[Any, float]:
        """Add up the terms; those of a slow series fade into an integral, or are extrapolated."""
        *inner, (index, start, _) = series.limits
        body = sp.Sum(series.function, *inner) if inner else series.function
        parts = (part for part in sp.preorder_traversal(body) if isinstance(part, sp.Expr))
        shared = {
            part: self._visit(part) for part in parts if part.free_symbols <= self.values.keys()
        }

        def term(k: Any) -> tuple[Any, float]:
            walk = _Walk({**self.values, index: int(start) + mp.mpf(k)}, self.digits)
            walk.known |= shared
            return walk._visit(body)

        terms: list[tuple[Any, float]] = []
        size = mp.mpf(0)
        while len(terms) < _MAX_TERMS + 4 * mp.dps:
            terms.append(term(len(terms)))
            size = max(size, abs(terms[-1][0]))
            if len(terms) > 3 and all(abs(t[0]) <= mp.eps * size / 1e3 for t in terms[-3:]):
                return self._sum(*zip(*terms, strict=True))
        if any(first[0] * second[0] < 0 for first, second in pairwise(terms[-4:])):
            return mp.nsum(lambda k: term(k)[0], [0, mp.inf]), self.lost
        width = mp.sqrt(mp.dps)
        middle = 2 * mp.dps  # erfc(middle/width) is below the precision
        head = mp.fsum(t[0] * mp.erfc((k - middle) / width) for k, t in enumerate(terms))

        def fading_in(k: Any) -> Any:
            point = {**self.values, index: int(start) + k}
            with mp.extradps(int(max(0, _size(k)))):
                return evaluate(body, point, mp.dps) * _erfc((middle - k) / width)

        return (head + _integrate(fading_in, mp.mpf(0), mp.inf, mp.dps)) / 2, self.lost

    def _integral(self, integral: sp.Integral) -> Any:
        *inner, (variable, lower, upper) = integral.limits
        body = sp.Integral(integral.function, *inner) if inner else integral.function
        start, end = self._visit(lower)[0], self._visit(upper)[0]
        kinks = [self._visit(kink)[0] for kink in breakpoints(body, variable)]
        inside = sorted((k for k in kinks if min(start, end) < k < max(start, end)), key=abs)
        ends = [start, *sorted(inside, reverse=end < start), end]

        def integrand(t: Any) -> Any:
            return evaluate(body, {**self.values, variable: t}, self.digits)

        return mp.fsum(_integrate(integrand, a, b, self.digits) for a, b in pairwise(ends))


def _lost_near_one(z: Any) -> float:
    """A function that is singular at 1 depends on 1 - z."""
    return mp.dps if z == 1 else max(0, -_size(1 - z))


def _marcum_series(m: sp.Expr, a: sp.Expr, b: sp.Expr) -> sp.Expr:
    k = sp.Symbol("m#", integer=True)
    weight = sp.exp(-(a**2) / 2) * (a**2 / 2) ** k / sp.gamma(k + 1)
    return sp.Sum(weight * sp.uppergamma(m + k, b**2 / 2) / sp.gamma(m + k), (k, 0, sp.oo))


def breakpoints(expression: sp.Expr, variable: sp.Symbol) -> list[sp.Expr]:
    """Return where the pieces of a Piecewise meet, for conditions linear in the variable."""
    points = set()
    for relation in expression.atoms(sp.core.relational.Relational):
        gap = relation.lhs - relation.rhs
        slope = gap.diff(variable)
        if slope != 0 and not slope.has(variable):
            points.add(-gap.xreplace({variable: sp.S.Zero}) / slope)
    return sorted(points, key=sp.default_sort_key)


def _size(value: Any) -> float:
    """Return about log10 of the magnitude, within what a float holds."""
    if not value or not mp.isfinite(value):
        return 0.0
    return 0.30103 * max(-(10**300), min(10**300, mp.mag(value)))


def _integrate(function: Callable[[Any], Any], start: Any, end: Any, digits: int) -> Any:
    """Integrate on a logarithmic scale, in panels that widen away from the integrand's peak."""
    if start == end:
        return mp.mpf(0)
    if start > end:
        return -_integrate(function, end, start, digits)
    if start == -mp.inf:
        middle = min(end, 0)
        left = _integrate(lambda t: function(-t), -middle, mp.inf, digits)
        return left + _integrate(function, middle, end, digits)

    def mapped(s: Any) -> Any:
        step = mp.exp(s)
        if end == mp.inf:
            return function(mp.fadd(start, step, exact=True)) * step
        width = end - start
        point = mp.fadd(
            *((start, width / (1 + 1 / step)) if s < 0 else (end, -width / (1 + step))), exact=True
        )
        return function(point) * width * step / (1 + step) ** 2

    with mp.workdps(digits + 5):
        grid = [mp.sinh(k / 4) for k in range(-30, 31)]
        best = max(range(1, len(grid) - 1), key=lambda k: abs(mapped(grid[k])))
        low, high = grid[best - 1], grid[best + 1]
        for _ in range(25):
            a, b = (2 * low + high) / 3, (low + 2 * high) / 3
            low, high = (a, high) if abs(mapped(a)) < abs(mapped(b)) else (low, b)
        height, cuts = abs(mapped(low)), [low]
        if not height:
            return height
        for side in (-1, 1):
            for doubling in range(-10, 17):
                point = low + side * mp.ldexp(1, doubling)
                share = abs(mapped(point)) / height
                if share < 0.9 or doubling >= 0:
                    cuts.append(point)
                if share < mp.mpf(10) ** -digits:
                    break
            else:
                raise PrecisionError("the integral diverges, or converges too slowly")
        return height * mp.quad(lambda s: mapped(s) / height, sorted(cuts), method="gauss-legendre")
