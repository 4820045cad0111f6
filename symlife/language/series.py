"""Taylor coefficients by series arithmetic, which is quick where ``sympy.series`` is not."""

import sympy as sp

from symlife.language.algebra import factored, merged
from symlife.language.sums import as_power_series

Series = list[sp.Expr]
_SPARE_TERMS = 8


class NotAPowerSeriesError(ArithmeticError):
    """The function has a pole or a branch point at zero."""


def taylor(function: sp.Expr, variable: sp.Symbol, terms: int) -> Series:
    """Return the coefficients of orders 0 to ``terms - 1`` about zero."""
    if not function.has(variable):
        return [function] + [sp.S.Zero] * (terms - 1)
    if function == variable:
        return [sp.Integer(order == 1) for order in range(terms)]
    if function.is_Add:
        parts = [taylor(term, variable, terms) for term in function.args]
        return [sp.Add(*column) for column in zip(*parts, strict=True)]
    if function.is_Mul:
        return _product(function, variable, terms)
    if function.is_Pow and not function.exp.has(variable):
        return _power(taylor(function.base, variable, terms), function.exp)
    if function.is_Pow:
        return _exponential(taylor(function.exp * sp.log(function.base), variable, terms))
    if isinstance(function, sp.exp):
        return _exponential(taylor(function.exp, variable, terms))
    if isinstance(function, sp.Sum) and len(function.limits) == 1:
        return _of_sum(function, variable, terms)
    if isinstance(function, sp.hyper | sp.polylog | sp.besseli):
        return _of_special(function, variable, terms)
    if isinstance(function, sp.Function) and not isinstance(function, sp.Piecewise | sp.Abs):
        return _of_function(function, variable, terms)
    raise NotAPowerSeriesError


def _tidy(coefficient: sp.Expr) -> sp.Expr:
    return coefficient if coefficient.is_Number else sp.expand(coefficient)


def _times(left: Series, right: Series) -> Series:
    present = [(i, value) for i, value in enumerate(left) if value != 0]
    return [
        _tidy(sp.Add(*(value * right[n - i] for i, value in present if i <= n)))
        for n in range(len(left))
    ]


def _product(function: sp.Expr, variable: sp.Symbol, terms: int) -> Series:
    """Multiply, letting a zero of the numerator cancel one of the denominator."""
    top, bottom = sp.fraction(function)
    if not bottom.has(variable):
        result = taylor(sp.S.One, variable, terms)
        for factor in function.args:
            result = _times(taylor(factor, variable, terms), result)
        return result
    above, below = (taylor(part, variable, terms + _SPARE_TERMS) for part in (top, bottom))
    shift = _first_order(below)
    if shift > min(_SPARE_TERMS, _first_order(above)):
        raise NotAPowerSeriesError
    return _times(above[shift:][:terms], _power(below[shift:][:terms], sp.S.NegativeOne))


def _first_order(series: Series) -> int:
    return next((order for order, value in enumerate(series) if value != 0), len(series))


def _power(base: Series, exponent: sp.Expr) -> Series:
    """J. C. P. Miller's recurrence."""
    shift = _first_order(base)
    if shift and not (exponent.is_Integer and exponent > 0):
        raise NotAPowerSeriesError
    zeros = min(len(base), shift * int(exponent)) if shift else 0
    reduced = base[shift:]
    result: Series = []
    present = [(i, value) for i, value in enumerate(reduced) if i and value != 0]
    for n in range(len(base) - zeros):
        terms = ((exponent * i - n + i) * value * result[n - i] for i, value in present if i <= n)
        result.append(_tidy(sp.Add(*terms) / (n * reduced[0])) if n else reduced[0] ** exponent)
    return [sp.S.Zero] * zeros + result


def _exponential(exponent: Series) -> Series:
    result = [sp.exp(exponent[0])]
    for n in range(1, len(exponent)):
        terms = (i * exponent[i] * result[n - i] for i in range(1, n + 1) if exponent[i] != 0)
        result.append(_tidy(sp.Add(*terms) / n))
    return result


def _of_function(function: sp.Expr, variable: sp.Symbol, terms: int) -> Series:
    at_zero = function.xreplace({variable: sp.S.Zero})
    if at_zero.has(sp.zoo, sp.nan, sp.oo, -sp.oo):
        raise NotAPowerSeriesError
    if isinstance(function, sp.log | sp.atan | sp.asin | sp.atanh | sp.asinh | sp.erf):
        slope = taylor(function.diff(variable), variable, terms)
        return [at_zero] + [slope[n - 1] / n for n in range(1, terms)]
    inner = taylor(function.args[0], variable, terms)
    if isinstance(function, sp.LambertW) and inner[0] == 0:
        outer = [sp.Integer(-n) ** (n - 1) / sp.factorial(n) for n in range(1, terms)]
    elif len(function.args) == 1:
        outer, slope = [], function.func(variable)
        for n in range(1, terms):
            slope = sp.expand(slope.diff(variable) / n)
            outer.append(slope.xreplace({variable: inner[0]}))
    else:
        raise NotAPowerSeriesError
    return _composed([at_zero, *outer], inner)


def _composed(outer: Series, inner: Series) -> Series:
    """Put a series, less its constant term, into another."""
    step, result = [sp.S.Zero, *inner[1:]], [sp.S.Zero] * len(inner)
    if not any(step[2:]):
        return [value * sp.Add(*step[1:2]) ** order for order, value in enumerate(outer)]
    for coefficient in reversed(outer[1:]):
        result = _times(step, [coefficient, *result[1:]])
    return [outer[0], *result[1:]]


def _of_sum(series: sp.Sum, variable: sp.Symbol, terms: int) -> Series:
    ((index, start, _),) = series.limits
    front, coefficient, base = as_power_series(series.function, index)
    if coefficient.has(variable) or (inner := taylor(base, variable, terms))[0] != 0:
        raise NotAPowerSeriesError
    outer = [coefficient.xreplace({index: start + order}) for order in range(terms)]
    return _times(taylor(merged(front * base**start), variable, terms), _composed(outer, inner))


def _of_special(function: sp.Expr, variable: sp.Symbol, terms: int) -> Series:
    *orders, z = function.args
    if isinstance(function, sp.besseli):
        n = function.order
        series = (z / 2) ** n / sp.gamma(n + 1) * sp.hyper([], [n + 1], z**2 / 4)
        return taylor(series, variable, terms)
    if (inner := taylor(z, variable, terms))[0] != 0 or any(n.has(variable) for n in orders):
        raise NotAPowerSeriesError
    outer = [sp.Integer(isinstance(function, sp.hyper))]
    for n in map(sp.Integer, range(1, terms)):
        if isinstance(function, sp.hyper):
            above, below = (sp.prod(a + n - 1 for a in side) for side in orders)
            outer.append(outer[-1] * above / (below * n))
        else:
            outer.append(n ** -orders[0])
    return _composed(outer, inner)


def general_term(function: sp.Expr, variable: sp.Symbol, n: sp.Symbol) -> sp.Expr | None:
    """Return the coefficient of order n >= 1, of powers, exponentials, logarithms and series."""
    if function.is_rational_function(variable) and not function.is_polynomial(variable):
        function = sp.apart(function, variable)
    total = sp.S.Zero
    for term in sp.Add.make_args(function):
        factor, core = term.as_independent(variable, as_Add=False)
        if core == 1:
            continue
        if isinstance(core, sp.Sum):
            index, first, last = core.limits[0]
            own = merged(core.function / variable**index)
            if own.has(variable) or len(core.limits) > 1 or first not in (0, 1) or last != sp.oo:
                return None
            total += factor * own.xreplace({index: n})
            continue
        base, exponent = core.as_base_exp()
        if base == variable:
            total += sp.Piecewise((factor, sp.Eq(n, exponent)), (0, True))
            continue
        inner = core.args[0] if isinstance(core, sp.exp | sp.log) else base
        start, slope = inner.xreplace({variable: sp.S.Zero}), inner.diff(variable)
        if slope.has(variable) or (core.is_Pow and exponent.has(variable)):
            return None
        if isinstance(core, sp.exp):
            total += factor * sp.exp(start) * slope**n / sp.factorial(n)
        elif isinstance(core, sp.log):
            total -= factor * (-slope / start) ** n / n
        elif exponent.is_negative:
            count = sp.binomial(n - exponent - 1, -exponent - 1 if exponent.is_Integer else n)
            total += factor * start**exponent * count * (-slope / start) ** n
        else:
            total += factor * start**exponent * sp.binomial(exponent, n) * (slope / start) ** n
    return factored(total)
