"""The functions that formula text may call, and the limits that keep building them quick."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import sympy as sp

from symlife.language.algebra import exponential
from symlife.language.logf import logf_sf
from symlife.language.precise import evaluate
from symlife.multiprecision import mp

MAX_EXPONENT = 1000
MAX_DIGITS = 2000
_MAX_COUNTED_ARGUMENT = 200
_MAX_FIXED_ARGUMENT, _MAX_FIXED_DIGITS = 1000, 4000


class TooLargeError(ArithmeticError):
    """SymPy would work on this for a very long time."""


def power(base: sp.Expr, exponent: sp.Expr) -> sp.Expr:
    constant = exponent.as_coeff_Add()[0]
    if constant.is_Rational and abs(constant) > MAX_EXPONENT:
        raise TooLargeError(f"an exponent is at most {MAX_EXPONENT} in size")
    _refuse_long_power(base, constant, MAX_DIGITS)
    _refuse_hidden_powers(exponent)
    result = base**exponent
    for factor in sp.Mul.make_args(result):
        if factor.is_Pow and factor.exp.is_Rational and abs(factor.exp) > MAX_EXPONENT:
            raise TooLargeError(f"an exponent is at most {MAX_EXPONENT} in size")
    return result


def _refuse_long_power(base: sp.Expr, exponent: sp.Expr, digits: int) -> None:
    powers = (factor.as_base_exp() for factor in sp.Mul.make_args(base))
    size = sum(_digits(number) * abs(times) for number, times in powers if times.is_Rational)
    if exponent.is_Rational and size * abs(exponent) > digits:
        raise TooLargeError(f"a number has at most {digits} digits")


def refuse_huge_constant(value: Any) -> None:
    if not isinstance(value, sp.Expr):
        return
    if _digits(value.as_coeff_Mul()[0]) > MAX_DIGITS:
        raise TooLargeError(f"a number has at most {MAX_DIGITS} digits")
    is_constant = value.is_number and not value.is_Number
    if is_constant and _size_of(value) > mp.mpf(10) ** MAX_DIGITS:
        raise TooLargeError(f"a number has at most {MAX_DIGITS} digits")


def _size_of(constant: sp.Expr) -> Any:
    """Return 0 where there is no value to go by. Each inner part has passed this check already."""
    if constant.has(sp.Sum, sp.Integral, sp.Product, sp.oo, -sp.oo, sp.zoo):
        return 0
    try:
        return abs(evaluate(constant, {}, 5, 2 * MAX_DIGITS))
    except (ArithmeticError, AttributeError, TypeError, ValueError):
        return 0


def _digits(number: sp.Expr) -> float:
    if not number.is_Rational:
        return 0
    return 0.301 * (max(abs(number.p), number.q).bit_length() - 1)


def _refuse_hidden_powers(exponent: sp.Expr) -> None:
    """SymPy turns exp(n*log(9)) into 9**n."""
    for term in sp.Add.make_args(exponent):
        coefficient, rest = term.as_coeff_Mul()
        if coefficient.is_Rational and abs(coefficient) > MAX_EXPONENT and rest.has(sp.log):
            raise TooLargeError(f"an exponent is at most {MAX_EXPONENT} in size")


def _exp(argument: sp.Expr) -> sp.Expr:
    _refuse_hidden_powers(argument)
    return exponential(argument)


def _counted(function: Callable[..., sp.Expr], positions: int = 1) -> Callable[..., sp.Expr]:
    """Guard a function that SymPy multiplies out when its first arguments are numbers."""

    def guarded(*arguments: sp.Expr) -> sp.Expr:
        for argument in arguments[:positions]:
            constant = argument.as_coeff_Add()[0]
            if constant.is_Rational and abs(constant) > _MAX_COUNTED_ARGUMENT:
                raise TooLargeError(f"a numeric argument here is at most {_MAX_COUNTED_ARGUMENT}")
        return function(*arguments)

    return guarded


def _ranged(operator: Callable[..., sp.Expr]) -> Callable[..., sp.Expr]:
    def checked(body: sp.Expr, *ranges: Any) -> sp.Expr:
        if not ranges or not all(isinstance(r, sp.Tuple) and len(r) == 3 for r in ranges):
            raise TypeError("write the range as (variable, from, to)")
        return operator(body, *ranges)

    return checked


def _incomplete_beta(of_four: Callable[..., sp.Expr]) -> Callable[..., sp.Expr]:
    """With three arguments it is regularised, as in SciPy; with four, as SymPy has it."""

    def either(a: sp.Expr, b: sp.Expr, *ends: sp.Expr) -> sp.Expr:
        return sp.betainc_regularized(a, b, 0, *ends) if len(ends) == 1 else of_four(a, b, *ends)

    return _counted(either, 2)


def _binomial(n: sp.Expr, k: sp.Expr) -> sp.Expr:
    """SymPy finds a pole at a negative whole n, unless it knows that k is whole."""
    is_negated = n.is_negative and n.is_integer and not k.is_number
    return (-1) ** k * sp.binomial(k - n - 1, k) if is_negated else sp.binomial(n, k)


def _normal_cdf(z: sp.Expr) -> sp.Expr:
    return sp.erfc(-z / sp.sqrt(2)) / 2


def _normal_density(z: sp.Expr) -> sp.Expr:
    return _exp(-power(z, sp.Integer(2)) / 2) / sp.sqrt(2 * sp.pi)


_PLAIN = (
    "log sqrt cbrt erf erfc erfinv erfcinv LambertW Ei besselk besseli sin cos tan cot sec csc "
    "asin acos atan sinh cosh tanh coth sech asinh acosh atanh Abs sign floor ceiling Min Max "
    "Heaviside Piecewise Eq Ne And Or Not"
)
# The functions that SymPy multiplies out, and how many of their first arguments make it do so.
_COUNTED = {
    **dict.fromkeys(("gamma", "loggamma", "digamma", "lowergamma", "uppergamma", "factorial"), 1),
    **dict.fromkeys(("binomial", "beta", "polygamma", "zeta", "betainc", "betainc_regularized"), 2),
    **dict.fromkeys(("expint", "marcumq"), 1),
}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(sp, name) for name in _PLAIN.split()},
    **{name: _counted(getattr(sp, name), count) for name, count in _COUNTED.items()},
    **{name: _ranged(getattr(sp, name)) for name in ("Sum", "Product", "Integral")},
    **{name: _incomplete_beta(getattr(sp, name)) for name in ("betainc", "betainc_regularized")},
    **dict.fromkeys(("Phi", "Φ", "normcdf"), _normal_cdf),
    **dict.fromkeys(("phi", "φ", "normpdf"), _normal_density),
    "binomial": _counted(_binomial, 2),
    "gammainc": _counted(lambda a, z: sp.lowergamma(a, z) / sp.gamma(a)),
    "gammaincc": _counted(lambda a, z: sp.uppergamma(a, z) / sp.gamma(a)),
    "hyp0f1": _counted(lambda b, z: sp.hyper([], [b], z)),
    "hyp1f1": _counted(lambda a, b, z: sp.hyper([a], [b], z)),
    "hyp2f1": _counted(lambda a, b, c, z: sp.hyper([a, b], [c], z), 2),
    "polylog": lambda s, z: sp.polylog(s, z, evaluate=False),
    "lerchphi": lambda z, s, a: sp.lerchphi(z, s, a, evaluate=False),
    "logf_sf": lambda q, p, w: logf_sf(q, p, w),
    "exp": _exp,
    "Gamma": _counted(sp.gamma),
    "Γ": _counted(sp.gamma),
    "ln": sp.log,
    "abs": sp.Abs,
    "min": sp.Min,
    "max": sp.Max,
    "arctan": sp.atan,
    "arcsin": sp.asin,
    "arccos": sp.acos,
    "log1p": lambda value: sp.log(1 + value),
    "expm1": lambda value: _exp(value) - 1,
    "Rational": lambda top, bottom: top / bottom,
}
CONSTANTS: dict[str, Any] = {
    "pi": sp.pi,
    "π": sp.pi,
    "oo": sp.oo,
    "inf": sp.oo,
    "True": sp.true,
    "False": sp.false,
}


def substituted(formula: sp.Basic, changes: Mapping[sp.Symbol, sp.Expr]) -> sp.Basic:
    """Put numbers for symbols, and refuse those that SymPy would multiply out for a long time."""

    @cache
    def rebuilt(part: sp.Basic) -> sp.Basic:
        if not part.args:
            return changes.get(part, part)
        arguments = tuple(map(rebuilt, part.args))
        if arguments == part.args:
            return part
        if part.is_Pow:
            _refuse_long_power(arguments[0], arguments[1].as_coeff_Add()[0], _MAX_FIXED_DIGITS)
        for term in sp.Add.make_args(arguments[0]) if isinstance(part, sp.exp) else ():
            times, rest = term.as_coeff_Mul()
            if isinstance(rest, sp.log):
                _refuse_long_power(rest.args[0], times, _MAX_FIXED_DIGITS)
        for counted in arguments[: _COUNTED.get(type(part).__name__, 0)]:
            if (2 * counted).is_Integer and abs(counted) > _MAX_FIXED_ARGUMENT:
                raise TooLargeError(f"an argument of {part.func} is at most {_MAX_FIXED_ARGUMENT}")
        return part.func(*arguments)

    return rebuilt(formula)
