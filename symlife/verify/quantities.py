"""A model's own quantities, as a claim calls them."""

from collections.abc import Callable
from functools import partial
from typing import Any

import sympy as sp

from symlife.declared import Declared
from symlife.errors import FormulaError
from symlife.language.generators import PowerSeries
from symlife.verify import nodes
from symlife.verify.claim import (
    REAL,
    UNIT,
    WHOLE,
)
from symlife.verify.variables import Variables

_CURVES = (
    "pdf",
    "cdf",
    "sf",
    "hazard",
    "cumulative_hazard",
    "logpdf",
    "latent_mean",
    "latent_variance",
)
_OUTSIDE = {"pdf": (0, 0), "cdf": (0, 1), "sf": (1, 0), "hazard": (0, sp.nan)}


class Quantities:
    def __init__(self, model: Declared, scope: Variables) -> None:
        self.exact, self.scope = model.symbolic, scope
        self.own = {s: scope.symbol(name) for name, s in self.exact.symbols.items()}
        self.support = tuple(end.xreplace(self.own) for end in self.exact.support)

    def functions(self) -> dict[str, Callable[..., Any]]:
        methods = "quantile moment mgf expect mean variance score information latent_pmf Cinv"
        return {
            **{name: partial(self.curve, name) for name in _CURVES},
            **{name: getattr(self, name) for name in methods.split()},
            **{f"C{order or ''}": partial(self._generator, order) for order in range(4)},
            "survival": partial(self.curve, "sf"),
        }

    def curve(self, name: str, time: sp.Expr) -> sp.Expr:
        self.scope.hint(time, "time")
        inside = self._at(getattr(self.exact, name), time)
        lower, upper = self.support
        drawn_inside = time.is_Symbol and not self.scope.integrates
        if (
            name not in _OUTSIDE
            or drawn_inside
            or (lower, upper) == (0, sp.oo)
            or time in self.support
        ):
            return inside
        before, after = _OUTSIDE[name]
        return sp.Piecewise((before, time < lower), (after, time > upper), (inside, True))

    def _at(self, formula: sp.Expr, time: sp.Expr) -> sp.Expr:
        # The model's own variables of integration must not capture the claim's.
        bound = {v: sp.Dummy(v.name, **v.assumptions0) for v in _bound_variables(formula)}
        formula = formula.xreplace(bound).xreplace({**self.own, self.exact.x: self.scope.x})
        if time in self.support:
            return self.scope.limit(formula, self.scope.x, time)
        self.scope.times.add(time)
        return replaced(formula, self.scope.x, time)

    def quantile(self, level: sp.Expr) -> sp.Expr:
        self.scope.hint(level, UNIT)
        t = sp.Dummy("x", **self.exact.x.assumptions0)
        found = nodes.root.over(self._at(self.exact.cdf, t) - level, t, *self.support)
        self.scope.closed_forms[found] = lambda: self._closed_quantile(level)
        return found

    def _closed_quantile(self, level: sp.Expr) -> sp.Expr:
        if self.exact.quantile is None:
            raise ArithmeticError("the quantile has no closed form")
        return self.exact.quantile.xreplace({**self.own, self.exact.q: level})

    def expect(self, body: sp.Expr) -> sp.Expr:
        t = sp.Dummy("x", **self.exact.x.assumptions0)
        integrand = body.subs(self.scope.x, t) * self._at(self.exact.pdf, t)
        return nodes.Integral(integrand, (t, *self.support))

    def moment(self, order: sp.Expr) -> sp.Expr:
        self.scope.hint(order, WHOLE)
        self.scope.hint(-order, WHOLE)
        t = sp.Dummy("x", **self.exact.x.assumptions0)
        return nodes.Integral(t**order * self._at(self.exact.pdf, t), (t, *self.support))

    def mgf(self, argument: sp.Expr) -> sp.Expr:
        self.scope.hint(argument, REAL)
        t = sp.Dummy("x", **self.exact.x.assumptions0)
        return nodes.Integral(
            sp.exp(argument * t) * self._at(self.exact.pdf, t), (t, *self.support)
        )

    def mean(self, *_: Any) -> sp.Expr:
        return self.moment(sp.S.One)

    def variance(self, *_: Any) -> sp.Expr:
        return self.moment(sp.S(2)) - self.mean() ** 2

    def score(self, parameter: sp.Symbol) -> sp.Expr:
        return self._at(self.exact.score[self._place(parameter)], self.scope.x)

    def information(self, first: sp.Symbol, second: sp.Symbol) -> sp.Expr:
        entry = self.exact.information[self._place(first), self._place(second)]
        return self._at(entry, self.scope.x)

    def _place(self, parameter: sp.Symbol) -> int:
        symbols = list(self.own.values())
        if parameter not in symbols:
            raise FormulaError(
                f"{parameter} is not a parameter. The model has {', '.join(map(str, symbols))}."
            )
        return symbols.index(parameter)

    def latent_pmf(self, count: sp.Expr, time: sp.Expr) -> sp.Expr:
        self.scope.hint(count, WHOLE)
        return self._at(self.exact.latent_pmf.subs(self.exact.n, count), time)

    @property
    def _series(self) -> PowerSeries:
        return self.exact._count.series

    def _generator(self, order: int, argument: sp.Expr) -> sp.Expr:
        u = sp.Dummy()
        return self._series.at(u, order).xreplace({**self.own, u: argument})

    def Cinv(self, value: sp.Expr) -> sp.Expr:
        """The inverse of C, between 0 and the model's theta."""
        share, theta = sp.Dummy("u", positive=True), self._series.point.xreplace(self.own)
        return theta * nodes.root.over(self._generator(0, theta * share) - value, share, 0, 1)


def _bound_variables(formula: sp.Expr) -> set[sp.Symbol]:
    return {v for part in formula.atoms(sp.Integral, sp.Sum) for v in part.variables}


def replaced(formula: sp.Expr, variable: sp.Symbol, value: sp.Expr) -> sp.Expr:
    if variable in _bound_variables(formula):
        return formula.subs(variable, value)
    return formula if value == variable else formula.xreplace({variable: value})
