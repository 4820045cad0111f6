"""Numbers that know their own error: exact fractions while they last, and then Arb's balls."""

import math
from collections.abc import Callable
from functools import partial
from operator import methodcaller
from typing import Any, TypeAlias

import sympy as sp
from flint import acb, arb, ctx, fmpq

from symlife.language.precise import PrecisionError
from symlife.multiprecision import mp

Number: TypeAlias = fmpq | acb
Extended: TypeAlias = fmpq | acb | float  # the only floats are the two infinities

ZERO, ONE = fmpq(0), fmpq(1)
BITS_A_DIGIT = math.log2(10)
_EXACT_BITS, _LONGEST_FRACTION = 1500, 40_000
# Beyond these sizes a single call may not return for minutes, and cannot be interrupted.
_MAX_ORDER, _MAX_MPMATH_SIZE, _MAX_MPMATH_BITS = 10**4, 10**3, 500


class NoValueError(ArithmeticError):
    """The expression has no value here: a series diverges, or an equation has no root."""

    def __init__(self, cause: str, unbounded: bool = False) -> None:
        super().__init__(cause)
        self.unbounded = unbounded  # so that it may fairly be called infinite


class NoRootError(NoValueError):
    """On an edge this is no failure, as the root may have moved to an end of its interval."""


def is_whole(value: object) -> bool:
    return isinstance(value, fmpq) and value.q == 1


def size(value: Number) -> arb:
    """Return an upper bound of the magnitude."""
    return acb(value).abs_upper()


def tolerance(bits: float) -> arb:
    return arb((1, -int(bits)))


def accuracy(value: Extended) -> float:
    """Return the number of bits that are certain."""
    if not isinstance(value, acb):
        return math.inf
    return value.rel_accuracy_bits() if value.is_finite() else -math.inf


def widened(value: acb, error: arb) -> acb:
    return value + arb(0, error.abs_upper())


def real(value: Extended) -> arb:
    ball = acb(value)
    if not ball.imag.contains(0):
        raise ValueError("a value is not a real number")
    return ball.real


def sign(value: Extended) -> int:
    if not isinstance(value, acb):
        return (value > 0) - (value < 0)
    part = real(value)
    if part > 0 or part < 0 or part.is_zero():
        return (part > 0) - (part < 0)
    raise PrecisionError("too many digits cancel")


def fraction(value: Number) -> fmpq:
    """Return the middle of a real ball."""
    if isinstance(value, fmpq):
        return value
    middle = real(value).mid()
    if not value.is_finite() or abs(middle.man_exp()[1]) > _LONGEST_FRACTION:
        raise PrecisionError("a number is out of range")
    return middle.fmpq()


def power(base: Number, exponent: Number) -> Number:
    if isinstance(exponent, fmpq) and exponent.q == 1:
        times = int(exponent.p)
        if isinstance(base, fmpq) and abs(times) * base.height_bits() < _EXACT_BITS:
            return base**times
        if abs(times) > 1000 and (ball := acb(base)).imag.is_zero() and ball.real < 0:
            return power(-base, exponent) * (-1 if times % 2 else 1)
    ball = acb(base)
    if not ball.contains(0):
        return ball**exponent
    if ball.is_zero() and acb(exponent).real < 0:
        raise ZeroDivisionError("a side divides by zero")
    if not ball.is_zero() and acb(exponent).real > 0:
        return acb(arb(0, size(acb(size(ball)) ** exponent)))
    return ball**exponent


def expm1(z: Number) -> acb:
    return _near_zero(acb(z)) or acb(z).expm1()


def log1p(z: Number) -> Number:
    return (_near_zero(acb(z)) or acb(z).log1p()) if size(z) < 0.5 else _log(1 + z)


def _near_zero(z: acb) -> acb | None:
    """Return z for a function that is z + O(z**2), as Arb loses digits where z is very small."""
    return widened(z, size(z) ** 2) if size(z) < tolerance(ctx.prec) else None


def power_less_one(step: Number, exponent: Number) -> Number:
    """Return (1 + step)**exponent - 1, with no loss where it is small."""
    if size(step) < 0.01:
        return expm1(log1p(step) * exponent)
    base = 1 + step
    if acb(base).real > 0 and size(exponent) < 0.01:
        return expm1(_log(base) * exponent)
    return power(base, exponent) - 1


def _log(z: Number) -> Number:
    if acb(z).is_zero():
        raise ZeroDivisionError("a side takes the log of zero")
    return acb(z).log()


def _gamma(z: Number) -> Number:
    if isinstance(z, fmpq) and z.q == 1 and z <= 50:
        if z <= 0:
            raise ZeroDivisionError("a gamma function has a pole")
        return fmpq(math.factorial(int(z.p) - 1))
    return acb(z).gamma()


def _binomial(n: Number, k: Number) -> Number:
    if isinstance(n, fmpq) and isinstance(k, fmpq) and n.q == k.q == 1:
        if k < 0 or 0 <= n < k:
            return ZERO
        if n < 0:
            return _binomial(k - n - 1, k) * (-1 if k.p % 2 else 1)
        if n < 1000:
            return fmpq(math.comb(int(n.p), int(k.p)))
    return _gamma(n + 1) * acb(k + 1).rgamma() * acb(n - k + 1).rgamma()


def _is_far_out(a: Number, z: Number) -> bool:
    """There Arb's own incomplete gamma function may fall back on a slow quadrature."""
    return bool(acb(z).real > 2 * ctx.prec + 4 * size(a))


def _is_far_in(a: Number, z: Number) -> bool:
    """There, too. Between the two, a high order is refused."""
    return bool(acb(a).real > _MAX_ORDER and acb(a).real > 4 * size(z))


def _upper_gamma(a: Number, z: Number) -> Number:
    if _is_far_out(a, z):
        return (a * acb(z).log() - z).exp() * acb(z).hypgeom_u(1, 1 + a)
    if _is_far_in(a, z):
        return _gamma(a) - _lower_gamma(a, z)
    _refuse_large(_MAX_ORDER, a)
    return acb(z).gamma_upper(a)


def _lower_gamma(a: Number, z: Number) -> Number:
    if _is_far_out(a, z):
        return _gamma(a) - _upper_gamma(a, z)
    if _is_far_in(a, z):
        # Each term is under a quarter of the last, which Arb's bound on the tail does not see.
        terms = [acb(1)]
        while size(terms[-1]) > tolerance(ctx.prec):
            terms.append(terms[-1] * z / (a + len(terms)))
        return power(z, a) * acb(-z).exp() / a * widened(sum(terms, acb(0)), size(terms[-1]))
    _refuse_large(_MAX_ORDER, a)
    return acb(z).gamma_lower(a)


def _incomplete_beta(a: Number, b: Number, start: Number, end: Number) -> Number:
    _refuse_large(_MAX_ORDER, a, b)
    return _beta_up_to(a, b, end) - _beta_up_to(a, b, start)


def _beta_up_to(a: Number, b: Number, z: Number) -> Number:
    if acb(z).is_zero():
        return ZERO
    if acb(z).real > 0.5 and acb(a).real > 0 and acb(b).real > 0:  # the series is slow near 1
        return _beta(a, b) - _beta_up_to(b, a, 1 - z)
    if _is_blurred_at_one(z) or accuracy(z) < 20:
        return acb("nan")
    if size(z) < 0.6 and acb(a).real > 0 and acb(a + b).real > 0:
        # The terms are all positive, so Arb never falls back on its slow quadrature.
        series = acb(z).hypgeom([a + b, 1], [a + 1])
        return power(z, a) * power(1 - z, b) / a * series
    return power(z, a) / a * _hyper([a, 1 - b], [a + 1], z)


def _is_blurred_at_one(z: Number) -> bool:
    """Arb may work for minutes where few bits of 1 - z are known. More precision mends that."""
    return not acb(z).is_finite() or accuracy(1 - z) < 20


def _beta(a: Number, b: Number) -> Number:
    return _gamma(a) * _gamma(b) * acb(a + b).rgamma()


def _harmonic(n: Number, order: Number = ONE) -> Number:
    if order == 1:
        return acb(n + 1).digamma() + arb.const_euler()
    return acb(order).zeta() - acb(order).zeta(acb(n + 1))


def _hyper(above: list[Number], below: list[Number], z: Number) -> Number:
    _refuse_large(_MAX_ORDER, *above, *below)
    if len(above) > len(below) and _is_blurred_at_one(z):
        return acb("nan")
    if len(above) == 2 and len(below) == 1:
        (a, b), (c,) = above, below
        gaps = {"ab": a - b, "ac": a - c, "bc": b - c, "abc": a + b - c}
        point, whole = acb(z), {name: is_whole(gap) for name, gap in gaps.items()}
        # Arb integrates, for minutes, if its result has under half the bits that were asked for.
        with ctx.workprec(int(min(ctx.prec, accuracy(1 - z) + 10))):
            return point.hypgeom_2f1(a, b, c, **whole)
    value = acb(z).hypgeom([*above], [*below])
    on_or_off_the_disc = len(above) > len(below) and size(z) > 0.98
    if on_or_off_the_disc and accuracy(value) < ctx.prec / 2:
        return by_mpmath("hyper", above, below, z)
    return value


def _of_order(method: str) -> Callable[..., Number]:
    def call(order: Number, z: Number) -> Number:
        _refuse_large(_MAX_ORDER, order)
        return getattr(acb(z), method)(order)

    return call


def _lerch(z: Number, s: Number, a: Number) -> Number:
    _refuse_large(_MAX_MPMATH_SIZE, s, a, fmpq(ctx.prec))
    return acb(z).lerch_phi(s, a)


def _rounded(name: str, z: Number) -> Number:
    if isinstance(z, fmpq):
        return fmpq(getattr(z, name)())
    whole = getattr(real(z), name)().unique_fmpz()
    return acb("nan") if whole is None else fmpq(whole)


def _extreme(choose: Callable[..., fmpq], *values: Number) -> Number:
    if all(isinstance(value, fmpq) for value in values):
        return choose(values)
    best, *others = map(real, values)
    for other in others:
        best = getattr(best, choose.__name__)(other)
    return acb(best)


def _sign(z: Number) -> Number:
    return fmpq(sign(z)) if isinstance(z, fmpq) else acb(real(z).sgn())


def _refuse_large(most: int, *values: Number) -> None:
    if not all(size(value) < most for value in values):
        raise PrecisionError("a special function's argument is too large")


def by_mpmath(name: str, *arguments: Any) -> acb:
    """Evaluate a function that Arb lacks. Its error is an estimate. Arguments may be in lists."""
    bits = [float(ctx.prec)]

    def converted(given: Any) -> Any:
        if isinstance(given, list):
            return list(map(converted, given))
        _refuse_large(_MAX_MPMATH_SIZE, given)
        bits.append(accuracy(given))
        exact = fraction(given)
        return mp.mpf(int(exact.p)) / int(exact.q)

    if not hasattr(mp, name) or ctx.prec > _MAX_MPMATH_BITS:
        raise PrecisionError(f"{name} cannot be evaluated")
    try:
        with mp.workprec(ctx.prec):
            found = getattr(mp, name)(*map(converted, arguments))
    except mp.NoConvergence:
        raise PrecisionError(f"{name} did not settle") from None
    value = acb(arb(mp.re(found)), arb(mp.im(found)))
    error = arb(0, size(value) * tolerance(max(min(bits), 0) - 8))
    return value + acb(error, error)


def with_infinities(operation: Callable[..., Any], exact: Callable[..., sp.Expr]) -> Any:
    """Wrap an operation so that SymPy's rules decide where an argument is infinite."""

    def extended(*arguments: Any) -> Any:
        if not any(isinstance(argument, float) for argument in arguments):
            return operation(*arguments)
        result = exact(*map(_as_sympy, arguments))
        if result in (sp.oo, -sp.oo):
            return float(result)
        if result is sp.nan and exact is sp.Mul:
            raise PrecisionError("it multiplies an infinite part by zero")
        if not result.is_finite:
            raise NoValueError("a part of it is infinite", unbounded=True)
        if result.is_Rational:
            return fmpq(result.p, result.q)
        return acb(str(result.evalf(ctx.dps + 5)))

    return extended


def _as_sympy(value: Extended) -> sp.Expr:
    if isinstance(value, float):
        return sp.oo if value > 0 else -sp.oo
    if isinstance(value, fmpq) and value.height_bits() < 8:
        return sp.Rational(int(value.p), int(value.q))
    return sp.Float(real(value).str(ctx.dps, radius=False), ctx.dps) if sign(value) else sp.S.Zero


def _method(name: str) -> Callable[[Number], acb]:
    call = methodcaller(name)
    return lambda z: call(acb(z))


_SAME_NAME = "exp sin cos tan cot sec csc asin acos atan sinh cosh tanh coth sech asinh acosh atanh"
ELEMENTARY: dict[str, Callable[..., Number]] = {
    **{name: _method(name) for name in _SAME_NAME.split()},
    "log": _log,
    "Abs": lambda z: abs(z) if isinstance(z, fmpq) else acb(abs(z)),
    "re": lambda z: acb(acb(z).real),
    "im": lambda z: acb(acb(z).imag),
    "sign": _sign,
    "Heaviside": lambda z, at_zero: at_zero if acb(z).is_zero() else (_sign(z) + 1) / 2,
    "DiracDelta": lambda z, *_: acb("nan") if acb(z).contains(0) else ZERO,
    "floor": partial(_rounded, "floor"),
    "ceiling": partial(_rounded, "ceil"),
    "Min": partial(_extreme, min),
    "Max": partial(_extreme, max),
    "gamma": _gamma,
    "binomial": _binomial,
    "factorial": lambda z: _gamma(z + 1),
}
SPECIAL: dict[str, Callable[..., Number]] = {
    **{name: _method(name) for name in ("erf", "erfc", "erfi")},
    "erfinv": lambda z: acb(real(z).erfinv()),
    "erfcinv": lambda z: acb(real(z).erfcinv()),
    "Ei": _method("ei"),
    "loggamma": _method("lgamma"),
    "LambertW": lambda z, branch=ZERO: acb(z).lambertw(int(branch.p)),
    "uppergamma": _upper_gamma,
    "lowergamma": _lower_gamma,
    "expint": lambda order, z: acb(z).expint(order),
    "beta": lambda a, b=None: _beta(a, a if b is None else b),
    "betainc": _incomplete_beta,
    "betainc_regularized": lambda a, b, *ends: _incomplete_beta(a, b, *ends) / _beta(a, b),
    "RisingFactorial": lambda z, n: acb(z).rising(n),
    "FallingFactorial": lambda z, n: acb(z - n + 1).rising(n),
    "harmonic": _harmonic,
    "zeta": lambda s, a=ONE: acb(s).zeta(acb(a)),
    "polygamma": _of_order("polygamma"),
    "polylog": _of_order("polylog"),
    "besselk": _of_order("bessel_k"),
    "besseli": _of_order("bessel_i"),
    "lerchphi": _lerch,
    "hyper": _hyper,
}
