"""Algebra that keeps a formula's own structure, and is quick where ``simplify`` is not."""

import math
from collections.abc import Mapping
from functools import lru_cache

import sympy as sp
from sympy.core.function import ArgumentIndexError

from symlife.errors import FormulaError
from symlife.timelimit import attempt

# A product as {(base, t): r}, which stands for the product of base**(r*t) with r rational.
Powers = dict[tuple[sp.Expr, sp.Expr], sp.Rational]

MAX_DEGREE = 24
MAX_TERMS = 60  # a longer sum or product is not rearranged
_MAX_EXPANDED_TERMS = 400
_FACTOR_SECONDS = 2.0
# Values at an end of the last argument's range, which SymPy leaves unevaluated.
_END_VALUES: dict[type, dict[sp.Expr, int]] = {
    sp.betainc_regularized: {sp.S.Zero: 0, sp.S.One: 1},
    sp.marcumq: {sp.S.Zero: 1, sp.oo: 0},
    sp.hyper: {sp.S.Zero: 1},
}


def powers_of(expression: sp.Expr) -> tuple[sp.Rational, Powers]:
    """Split a product into its rational coefficient and its powers."""
    coefficient = sp.S.One
    powers: Powers = {}

    def take(factor: sp.Expr, times: sp.Rational) -> None:
        nonlocal coefficient
        base, exponent = factor.as_base_exp()
        if factor.is_Rational and times.is_Integer:
            coefficient *= factor**times
        elif factor.is_Mul and (times.is_Integer or all(a.is_positive for a in factor.args)):
            for argument in factor.args:
                take(argument, times)
        elif exponent == 1 or factor.is_Rational:
            powers[factor, sp.S.One] = powers.get((factor, sp.S.One), 0) + times
        else:
            if base is not sp.E and _size(exponent) <= MAX_DEGREE:
                exponent = sp.expand_mul(exponent)
            for term in sp.Add.make_args(exponent):
                multiple, rest = term.as_coeff_Mul(rational=True)
                if rest == 1 and (base.is_Mul or base.is_Pow) and multiple.is_Integer:
                    take(base, multiple * times)
                else:
                    powers[base, rest] = powers.get((base, rest), 0) + multiple * times

    take(expression, sp.S.One)
    return coefficient, {key: value for key, value in powers.items() if value != 0}


def exponential(argument: sp.Expr) -> sp.Expr:
    """``exp``, without SymPy's search for logs, which is slow in long sums and in nested logs."""
    times, rest = argument.as_coeff_Mul()
    if isinstance(rest, sp.log) and times.is_Rational:
        return rest.args[0] ** times
    return sp.exp(argument, evaluate=len(argument.args) <= MAX_TERMS or argument.has(sp.log))


def product_of(powers: Powers) -> sp.Expr:
    """Undo ``powers_of``, with one power for each base."""
    exponents: dict[sp.Expr, sp.Expr] = {}
    for (base, rest), multiple in powers.items():
        exponents[base] = exponents.get(base, 0) + multiple * rest
    return sp.Mul(*(exponential(e) if base is sp.E else base**e for base, e in exponents.items()))


def merged(expression: sp.Expr) -> sp.Expr:
    """Gather the powers of each base in a product."""
    coefficient, powers = powers_of(expression)
    return sp.Mul(coefficient, product_of(powers))


def pull_common(total: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """Split a sum into the factor that all its terms share, and the sum that is left."""
    if len(sp.Add.make_args(total)) > MAX_TERMS:
        return sp.S.One, total
    terms = _with_equal_exponentials([powers_of(term) for term in sp.Add.make_args(total)])
    common: Powers = {}
    for key in terms[0][1]:
        found = [powers.get(key, sp.S.Zero) for _, powers in terms]
        if all(multiple > 0 for multiple in found):
            common[key] = min(found)
        elif all(multiple < 0 for multiple in found):
            common[key] = max(found)
    rest = (
        coefficient * product_of({key: r - common.get(key, 0) for key, r in powers.items()})
        for coefficient, powers in terms
    )
    return product_of(common), sp.Add(*rest)


def _with_equal_exponentials(
    terms: list[tuple[sp.Rational, Powers]],
) -> list[tuple[sp.Rational, Powers]]:
    """Give exponentials that differ only in spelling, as after completing a square, one form."""
    parts = [{k: r for k, r in powers.items() if k[0] is sp.E} for _, powers in terms]
    exponents = [sp.Add(*(r * key[1] for key, r in part.items())) for part in parts]
    squared = [any(p.base.is_Add and p.exp == 2 for p in e.atoms(sp.Pow)) for e in exponents]
    if sum(squared) < 2 or len(set(exponents)) < 2:
        return terms
    spelling: dict[sp.Expr, Powers] = {}
    expanded = [sp.expand(e) if _size(e) < _MAX_EXPANDED_TERMS else e for e in exponents]
    for index in sorted(range(len(terms)), key=lambda i: sp.count_ops(exponents[i])):
        spelling.setdefault(expanded[index], parts[index])
    return [
        (coefficient, {k: r for k, r in powers.items() if k[0] is not sp.E} | spelling[exponent])
        for (coefficient, powers), exponent in zip(terms, expanded, strict=True)
    ]


class Atoms:
    """Stands symbols in for what is not rational, so that polynomial algebra applies."""

    def __init__(self) -> None:
        self._named: dict[tuple[sp.Expr, sp.Expr], list[tuple[sp.Rational, sp.Symbol]]] = {}
        self._meanings: dict[sp.Symbol, sp.Expr] = {}

    def hide(self, expression: sp.Expr) -> sp.Expr:
        self._choose_units(expression)
        return self._rational(expression)

    def reveal(self, expression: sp.Expr) -> sp.Expr:
        return expression.xreplace(self._meanings)

    def _choose_units(self, expression: sp.Expr) -> None:
        """Name exp(-u) before exp(-2*u), so that the second is the square of the first."""
        found: list[tuple[tuple[sp.Expr, sp.Expr], sp.Rational]] = []

        def visit(total: sp.Expr) -> None:
            for term in sp.Add.make_args(total):
                for key, multiple in powers_of(term)[1].items():
                    if not _is_polynomial_power(key, multiple):
                        found.append((key, multiple))
                    elif key[0].is_Add:
                        visit(key[0])

        visit(expression)
        for key, multiple in sorted(found, key=lambda item: (abs(item[1]), item[1])):
            self._power(key, multiple)

    def _rational(self, expression: sp.Expr) -> sp.Expr:
        terms = []
        for term in sp.Add.make_args(expression):
            result, powers = powers_of(term)
            for key, multiple in powers.items():
                if _is_polynomial_power(key, multiple):
                    result *= (self._rational(key[0]) if key[0].is_Add else key[0]) ** multiple
                else:
                    result *= self._power(key, multiple)
            terms.append(result)
        return sp.Add(*terms)

    def _power(self, key: tuple[sp.Expr, sp.Expr], multiple: sp.Rational) -> sp.Expr:
        base, rest = key
        whole = sp.S.One
        if rest == 1 and not multiple.is_Integer and abs(multiple) < MAX_DEGREE:
            whole = self._rational(base) ** math.floor(multiple)
            multiple -= math.floor(multiple)
        elif rest == 1 and multiple.is_Integer and abs(multiple) <= MAX_DEGREE and multiple != 1:
            return self._power(key, sp.S.One) ** multiple
        for unit, symbol in self._named.setdefault(key, []):
            if (multiple / unit).is_Integer and abs(multiple / unit) <= MAX_DEGREE:
                return whole * symbol ** (multiple / unit)
        symbol = sp.Symbol(f"atom#{len(self._meanings)}")
        self._named[key].append((multiple, symbol))
        self._meanings[symbol] = base ** (multiple * rest)
        return whole * symbol


def _is_polynomial_power(key: tuple[sp.Expr, sp.Expr], multiple: sp.Rational) -> bool:
    base, rest = key
    return bool(
        rest == 1
        and multiple.is_Integer
        and abs(multiple) <= MAX_DEGREE
        and (base.is_Add or base.is_Symbol)
    )


def _size(expression: sp.Expr) -> int:
    """Bound the number of terms after multiplying out."""
    if expression.is_Add:
        return sum(_size(term) for term in expression.args)
    if expression.is_Mul:
        return math.prod(_size(factor) for factor in expression.args)
    if expression.is_Pow and expression.exp.is_Integer:
        degree = abs(int(expression.exp))
        return math.comb(_size(expression.base) + degree - 1, degree)
    return 1


def is_small(rational: sp.Expr) -> bool:
    return _size(rational) <= _MAX_EXPANDED_TERMS


@lru_cache(maxsize=4096)
def factored(total: sp.Expr) -> sp.Expr:
    """Put a sum over one denominator and factor it, with the transcendental parts as unknowns."""
    if not total.is_Add or len(total.args) > MAX_TERMS:
        return total
    common, rest = pull_common(total)
    atoms = Atoms()
    hidden = atoms.hide(rest)
    result = attempt(_FACTOR_SECONDS, lambda: sp.factor(hidden)) if is_small(hidden) else None
    if result is None:
        return merged(sp.Mul(common, rest))
    coefficient, powers = powers_of(result)
    factors = [common]
    for (base, _), multiple in powers.items():
        if base.is_Add and base.as_coeff_Add()[0] < 0:  # 1 - u reads better than u - 1
            base, coefficient = -base, coefficient * (-1) ** multiple
        factors.append(atoms.reveal(base) ** multiple)
    return merged(sp.Mul(coefficient, *factors))


def shortest(total: sp.Expr) -> sp.Expr:
    """Return a sum with its common factor taken out, and factored if that is no longer."""
    if not total.is_Add:
        return total
    common, rest = pull_common(total)
    if rest.is_Add and sp.count_ops(factored(rest)) <= sp.count_ops(rest) + 1:
        rest = factored(rest)
    return merged(sp.Mul(common, rest))


@lru_cache(maxsize=4096)
def derivative(expression: sp.Expr, variable: sp.Symbol) -> sp.Expr:
    """Differentiate, tidying each sum as it arises, so that a density comes out as a product."""
    if variable not in expression.free_symbols or isinstance(expression, sp.sign):
        return sp.S.Zero
    arguments = expression.args
    if expression.is_Add:
        return shortest(sp.Add(*(derivative(term, variable) for term in arguments)))
    if expression.is_Mul and len(arguments) > MAX_TERMS:
        return expression * sp.Add(*(merged(derivative(f, variable) / f) for f in arguments))
    if expression.is_Mul:
        terms = (
            merged(sp.Mul(*arguments[:i], derivative(factor, variable), *arguments[i + 1 :]))
            for i, factor in enumerate(arguments)
        )
        return shortest(sp.Add(*terms))
    if expression.is_Pow and not expression.exp.has(variable):
        base, exponent = arguments
        return merged(sp.Mul(exponent, base ** (exponent - 1), derivative(base, variable)))
    if expression.is_Pow:
        return merged(expression * derivative(expression.exp * sp.log(expression.base), variable))
    if isinstance(expression, sp.Piecewise):
        return sp.Piecewise(*((derivative(value, variable), when) for value, when in arguments))
    if isinstance(expression, sp.besselk) and not expression.order.has(variable):
        n, z = arguments  # by this recurrence, the slope of z**n * K(n, z) is a single term
        return -(sp.besselk(n - 1, z) + n / z * expression) * derivative(z, variable)
    if isinstance(expression, sp.Function):
        terms = (
            merged(_partial(expression, i) * derivative(argument, variable))
            for i, argument in enumerate(arguments)
            if argument.has(variable)
        )
        return shortest(sp.Add(*terms))
    if isinstance(expression, sp.Sum) and len(expression.limits) == 1:
        return from_first_term(derivative(expression.function, variable), *expression.limits[0][:2])
    return expression.diff(variable)


def beta(a: sp.Expr, b: sp.Expr) -> sp.Expr:
    return sp.gamma(a) * sp.gamma(b) / sp.gamma(a + b)


def from_first_term(term: sp.Expr, index: sp.Symbol, start: sp.Expr) -> sp.Expr:
    """Return the infinite sum, without the terms at its start that are 0."""
    while term != 0 and start < MAX_TERMS and term.xreplace({index: start}) == 0:
        start += 1
    front, rest = term.as_independent(index, as_Add=False)
    return term if term == 0 else front * sp.Sum(rest, (index, start, sp.oo))


def folded(expression: sp.Expr) -> sp.Expr:
    """Bring every Piecewise to the top, but none out of an integral, or a sum that it runs over."""
    if not expression.has(sp.Piecewise):
        return expression
    sums = {
        s for s in expression.atoms(sp.Sum) if any(t.has(*s.variables) for t in s.atoms(sp.Rel))
    }
    integrals = sorted(expression.atoms(sp.Integral) | sums, key=sp.default_sort_key)
    names = {integral: sp.Symbol(f"integral#{i}") for i, integral in enumerate(integrals)}
    result = sp.piecewise_fold(expression.xreplace(names))
    return result.xreplace({name: integral for integral, name in names.items()})


def value_at(expression: sp.Expr, point: Mapping[sp.Symbol, sp.Expr]) -> sp.Expr | None:
    """Substitute an end of a range, which may be infinite; None if the result is indeterminate."""
    try:
        return _substitute(expression, point)
    except (ArithmeticError, TypeError, ValueError):
        return None


def _substitute(expression: sp.Expr, point: Mapping[sp.Symbol, sp.Expr]) -> sp.Expr:
    if expression in point:
        return point[expression]
    if not expression.has(*point):
        return expression
    if isinstance(expression, sp.Integral | sp.Sum | sp.Piecewise):
        raise ArithmeticError
    arguments = [_substitute(argument, point) for argument in expression.args]
    if expression.is_Pow and (arguments[0].is_zero or arguments[0] is sp.oo):
        if not (arguments[1].is_nonnegative or arguments[1].is_nonpositive):
            raise ArithmeticError
        grows = (arguments[0] is sp.oo) == bool(arguments[1].is_nonnegative)
        return sp.oo if grows else sp.S.Zero
    is_root = expression.is_Pow and not arguments[1].is_integer
    if (is_root or isinstance(expression, sp.log)) and arguments[0].is_negative:
        raise ArithmeticError  # a piece of a Piecewise need not be real outside its own range
    if isinstance(expression, sp.log) and arguments[0].is_zero:
        return -sp.oo
    if isinstance(expression, sp.uppergamma) and arguments[1].is_zero:
        return sp.gamma(arguments[0])
    if isinstance(expression, sp.lowergamma) and arguments[1] is sp.oo:
        return sp.gamma(arguments[0])
    if (end := _END_VALUES.get(type(expression), {}).get(arguments[-1])) is not None:
        return sp.Integer(end)
    result = expression.func(*arguments)
    if result.is_Mul and result.args[0].is_infinite:
        coefficient, rest = result.as_coeff_Mul()
        result = (
            coefficient if rest.is_nonnegative else -coefficient if rest.is_nonpositive else result
        )
    if result.has(sp.nan, sp.zoo, sp.I, sp.AccumBounds) or (
        result.args and result.has(sp.oo, -sp.oo)
    ):
        raise ArithmeticError
    return result


def _partial(call: sp.Function, place: int) -> sp.Expr:
    try:
        return call.fdiff(place + 1).replace(sp.beta, beta)
    except ArgumentIndexError:
        raise FormulaError(
            f"{call.func} has no formula for its derivative in an order. Keep the time out of "
            "a special function's orders, or give the density."
        ) from None
