"""Power-series generators: what follows from C(theta) alone."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import sympy as sp

from symlife.domain import Domain
from symlife.errors import DeclarationError
from symlife.language import generic
from symlife.language.algebra import derivative
from symlife.language.functions import substituted
from symlife.language.precise import evaluate
from symlife.language.probing import parameter_values
from symlife.language.series import NotAPowerSeriesError, taylor
from symlife.language.sums import as_power_series
from symlife.multiprecision import mp
from symlife.timelimit import TimeLimitError, within

VARIABLE = sp.Symbol("u#", real=True)
CHECKED_ORDERS = 64
_SERIES_SECONDS = 10.0
_PART = sp.Symbol("part#")


@dataclass(frozen=True)
class PowerSeries:
    """A count with P(N = n) proportional to a_n * point**n, where function = sum of a_n u**n."""

    function: sp.Expr  # in VARIABLE; its coefficients may hold parameters
    point: sp.Expr

    def derivative(self, order: int) -> sp.Expr:
        return derivative(self.derivative(order - 1), VARIABLE) if order else self.function

    def at(self, argument: sp.Expr, order: int = 0) -> sp.Expr:
        return self.derivative(order).xreplace({VARIABLE: argument})

    def coefficients(self, terms: int) -> list[sp.Expr]:
        if isinstance(self.function, generic.C):
            return [generic.coefficient(order) for order in range(terms)]
        return taylor(self.function, VARIABLE, terms)

    def tail(self, argument: sp.Expr, start: int, order: int = 0) -> sp.Expr:
        """Return a derivative of the series without its terms below order ``start``."""
        head = sp.Add(*(a * VARIABLE**n for n, a in enumerate(self.coefficients(start))))
        rest = self.derivative(order) - head.diff(VARIABLE, order)
        return rest.xreplace({VARIABLE: argument})

    @cached_property
    def coefficient_symbols(self) -> set[sp.Symbol]:
        return self.function.free_symbols - {VARIABLE}

    def substituted(self, changes: Mapping[sp.Symbol, sp.Expr]) -> "PowerSeries | None":
        """Return None at zero, where the count is no longer random."""
        point = substituted(self.point, changes)
        return None if point == 0 else PowerSeries(substituted(self.function, changes), point)


def instances(function: sp.Expr, domains: Mapping[sp.Symbol, Domain]) -> list[sp.Expr]:
    """Return the function at a few values of the parameters in its coefficients."""
    columns = {s: parameter_values(d, i)[:, 0] for i, (s, d) in enumerate(domains.items())}
    points = (
        {
            s: sp.Rational(Fraction(column[row]).limit_denominator(500))
            for s, column in columns.items()
        }
        for row in (0, 1, 30, 47)
    )
    return list(dict.fromkeys(function.xreplace(point) for point in points))


def first_order(function: sp.Expr, name: str) -> int:
    """Return the first non-zero order of a numeric series, and refuse one that is no generator."""
    shown = f"C({name}) = {function.xreplace({VARIABLE: sp.Symbol(name)})}"
    exponents = [p.exp for p in function.atoms(sp.Pow) if p.exp.is_Integer]
    terms = max([CHECKED_ORDERS, *(abs(int(exponent)) + 2 for exponent in exponents)])
    try:
        coefficients = within(_SERIES_SECONDS, lambda: taylor(function, VARIABLE, terms))
    except NotAPowerSeriesError:
        raise DeclarationError(
            f"{shown} is no generator: it has no power series at {name} = 0."
        ) from None
    except TimeLimitError:
        raise DeclarationError(
            f"The coefficients of {shown} take too long to find. Write it with exp, log and powers."
        ) from None
    if coefficients[0] != 0:
        raise DeclarationError(
            f"{shown} is no generator: C(0) = {coefficients[0]}, and it must be 0, as there is "
            f"at least one lifetime. Subtract {coefficients[0]}."
        )
    for order, coefficient in enumerate(coefficients):
        if not coefficient.evalf(20).is_nonnegative:
            raise DeclarationError(
                f"{shown} is no generator: the coefficient of {name}**{order} is {coefficient}, "
                "and none may be negative."
            )
    present = [order for order, coefficient in enumerate(coefficients) if coefficient != 0]
    if not present:
        raise DeclarationError(f"{shown} is no generator: all its coefficients are 0.")
    return present[0]


def radius(function: sp.Expr) -> float:
    """Return the radius of convergence: with no negative coefficient, the first singularity."""
    if series := [part for part in function.atoms(sp.Sum) if part.has(VARIABLE)]:
        last = min(map(_radius_by_ratios, series))
        if not any(_is_inside_function(part, function) for part in series):
            return min(last, radius(function.xreplace(dict.fromkeys(series, VARIABLE))))
    else:
        last = math.inf
    slope = derivative(function, VARIABLE)
    return _reach(lambda u: u < last and _is_positive(function, u) and _is_positive(slope, u))


def _is_inside_function(part: sp.Expr, whole: sp.Expr) -> bool:
    return not whole.xreplace({part: _PART}).is_polynomial(_PART)


def _radius_by_ratios(series: sp.Sum) -> float:
    """Near its radius a series is too slow to add up, so compare very late coefficients."""
    index = series.variables[0]
    _, coefficient, base = as_power_series(series.function, index)
    ratio = coefficient / coefficient.xreplace({index: index + 1})
    late, later = (evaluate(ratio, {index: mp.mpf(10) ** power}, 300) for power in (40, 80))
    if later > late * (1 + 1e-9):
        return math.inf
    return _reach(lambda u: bool(_value(base, u) < later)) if later > late * (1 - 1e-9) else 0.0


def negative_reach(function: sp.Expr, order: int) -> float:
    """Return how far below zero the ``order``-th derivative, and so the density, keeps its sign."""
    slope = PowerSeries(function, VARIABLE).derivative(order)
    sign = 1 if _is_positive(slope, -mp.ldexp(1, -30)) else -1
    return _reach(lambda u: _is_real(function, -u) and _is_positive(sign * slope, -u, True))


def _value(function: sp.Expr, point: mp.mpf) -> mp.mpf:
    try:
        value = evaluate(function, {VARIABLE: point}, 15)
    except (ArithmeticError, ValueError):
        return mp.nan
    return mp.nan if mp.im(value) else mp.re(value)


def _is_real(function: sp.Expr, point: mp.mpf) -> bool:
    return not mp.isnan(_value(function, point))


def _is_positive(function: sp.Expr, point: mp.mpf, or_zero: bool = False) -> bool:
    value = _value(function, point)
    return bool(value > 0 or (or_zero and value == 0))


def _reach(holds: Callable[[mp.mpf], bool]) -> float:
    """Return the end of the interval from zero on which a test holds."""
    good = 0.0
    for bad in (2 ** (step / 4) for step in range(-40, 33)):
        if not holds(mp.mpf(bad)):
            break
        good = bad
    else:
        return math.inf
    while good < (middle := (good + bad) / 2) < bad:
        good, bad = (middle, bad) if holds(mp.mpf(middle)) else (good, middle)
    simple = float(Fraction(bad).limit_denominator(1000))
    return simple if math.isclose(simple, bad, rel_tol=1e-12) else good
