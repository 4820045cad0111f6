"""Evaluate a derivation's results with SymPy and mpmath alone, and find their true values."""

from functools import cache

import mpmath as mp
import sympy as sp

DIGITS = 30
_MOST_TERMS = 90


def value(formula, point):
    """``point`` maps symbols to numbers."""
    with mp.workdps(max(DIGITS, mp.mp.dps)):
        return mp.re(_value(formula, {s: mp.mpmathify(v) for s, v in point.items()}))


def holds(condition, point):
    return bool(condition.subs({symbol: sp.Rational(str(v)) for symbol, v in point.items()}))


def _value(formula, point):
    if isinstance(formula, sp.Piecewise):
        return next(_value(v, point) for v, when in formula.args if _value(when, point))
    if isinstance(formula, sp.Sum | sp.Integral):
        body, variable, *ends = _unpacked(formula)
        lower, upper = (_value(end, point) for end in ends)
        combine = _sum if isinstance(formula, sp.Sum) else integral
        return combine(lambda t: _value(body, {**point, variable: t}), lower, upper)
    function, symbols, parts = _compiled(formula)
    return function(*(point[s] for s in symbols), *(_value(part, point) for part in parts))


@cache
def _unpacked(operation):
    *inner, limit = operation.limits
    return operation.func(operation.function, *inner) if inner else operation.function, *limit


@cache
def _compiled(formula):
    names, walk = {}, sp.preorder_traversal(formula)
    for part in walk:
        if isinstance(part, sp.Sum | sp.Integral | sp.Piecewise):
            names.setdefault(part, sp.Dummy())
            walk.skip()
    plain = formula.xreplace(names)
    symbols = list(plain.free_symbols - set(names.values()))
    blank = {symbol: sp.Dummy() for symbol in symbols}  # a parameter may be called gamma
    function = sp.lambdify([*blank.values(), *names.values()], plain.xreplace(blank), "mpmath")
    return function, symbols, list(names)


def _sum(term, first, last):
    if last != mp.inf:
        return mp.fsum(term(mp.mpf(k)) for k in range(int(first), int(last) + 1))
    terms = []
    for k in range(int(first), _MOST_TERMS):
        terms.append(term(mp.mpf(k)))
        if len(terms) > 4 and max(map(abs, terms[-3:])) < 1e-13 * abs(mp.fsum(terms)):
            return mp.fsum(terms)
    with mp.workdps(2 * DIGITS):
        terms = [term(mp.mpf(k)) for k in range(int(first), 36)]
        short, long = (mp.levin(variant="u").update(terms[:count])[0] for count in (22, 36))
    if abs(short / long - 1) > 1e-8:
        raise ArithmeticError("the series is too slow to sum")
    return long


def integral(function, lower, upper):
    def careful(t):  # near an end, 1 - exp(-u) cancels
        with mp.workdps(DIGITS + int(3 * abs(mp.log10(abs(t) or 1)))):
            return function(t)

    def far(u):
        return careful(end / u**3) * 3 * end / u**4

    end = upper if upper != mp.inf else max(lower, 0) + 200
    cuts = [lower, *(cut for cut in (-5, 0, 0.5, 2, 8, 40) if lower < cut < end), end]
    with mp.workdps(14):
        total = mp.quad(careful, cuts, maxdegree=5)
        if end == upper or abs(careful(end)) < 1e-40:
            return total
        if abs(far(mp.mpf(1e-14))) > 1e5 * abs(total):
            raise ArithmeticError("the tail is too heavy to integrate")
        return total + mp.quad(far, [0, 1], maxdegree=5)


class Law:
    """A model's quantities at one point, by quadrature of its declared density."""

    def __init__(self, model, point):
        self.exact, self.point = model.symbolic, point
        self.lower, self.upper = (value(end, point) for end in self.exact.support)

    def pdf(self, x):
        return value(self.exact.pdf, {**self.point, self.exact.x: x})

    def expect(self, function, lower=None, upper=None):
        ends = (self.lower if lower is None else lower, self.upper if upper is None else upper)
        return integral(lambda x: (f := self.pdf(x)) and function(x) * f, *ends)

    def cdf(self, x):
        return self.expect(lambda _: 1, upper=x)

    def moment(self, r):
        return self.expect(lambda x: x**r)

    def incomplete_moment(self, r, x):
        return self.expect(lambda t: t**r, upper=x)

    def mean_residual_life(self, x):
        return self.expect(lambda t: t - x, x) / self.expect(lambda _: 1, x)

    def mgf(self, t):
        return self.expect(lambda x: mp.exp(t * x))

    def renyi_entropy(self, v):
        return mp.log(self.expect(lambda x: self.pdf(x) ** (v - 1))) / (1 - v)

    def entropy(self):
        return -self.expect(lambda x: mp.log(self.pdf(x)))

    def mean(self):
        return self.moment(1)

    def variance(self):
        return self.moment(2) - self.moment(1) ** 2

    def pdf_expansion(self, x):
        return self.pdf(x)


def error_of(result, law, **variables):
    """Return the relative error at these values of the variables; None outside the conditions."""
    point = law.point | {result.variables[letter]: v for letter, v in variables.items()}
    if not holds(result.conditions, point):
        return None
    found = value(result.expression, point)
    if result.name == "quantile":
        return abs(law.cdf(found) / variables["q"] - 1)
    return abs(found / getattr(law, result.name)(**variables) - 1)
