"""Special functions as forms, each with its complement so that 1 - f needs no subtraction."""

import math
from collections.abc import Callable
from fractions import Fraction

import sympy as sp

from symlife.codegen.forms import Atom, Form
from symlife.codegen.graph import Node
from symlife.codegen.stabilise import Stabiliser
from symlife.language.probing import Probe


class LowerGammaRatio(sp.Function):
    """P(a, z). Unlike SymPy's own functions, these stay as they are written."""


class UpperGammaRatio(sp.Function):
    """Q(a, z) = 1 - P(a, z)."""


class HalfErfc(sp.Function):
    """erfc(z)/2, whose complement is HalfErfc(-z)."""


class ScaledBessel(sp.Function):
    """exp(-z) * besseli(n, z) / z**n."""


_T = sp.Symbol("w#", positive=True)
_REWRITES: dict[type, Callable[..., sp.Expr]] = {
    sp.lowergamma: lambda a, z: sp.gamma(a) * LowerGammaRatio(a, z),
    sp.erfc: lambda z: 2 * HalfErfc(z),
    sp.expint: lambda n, z: _exponential_integral(n, z),
    sp.Ei: lambda z: -_exponential_integral(sp.S.One, -z) if z.is_nonpositive else sp.Ei(z),
    sp.besselk: lambda n, z: sp.Integral(
        _T ** (n - 1) * sp.exp(-z * (_T + 1 / _T) / 2) / 2, (_T, 0, sp.oo)
    ),
    sp.besseli: lambda n, z: sp.exp(z) * z**n * _scaled_bessel(n, z),
    sp.sinh: lambda z: sp.exp(z) * (1 - sp.exp(-2 * z)) / 2,
    sp.cosh: lambda z: sp.exp(z) * (1 + sp.exp(-2 * z)) / 2,
    sp.tanh: lambda z: (1 - sp.exp(-2 * z)) / (1 + sp.exp(-2 * z)),
    sp.coth: lambda z: (1 + sp.exp(-2 * z)) / (1 - sp.exp(-2 * z)),
    sp.sech: lambda z: 2 * sp.exp(-z) / (1 + sp.exp(-2 * z)),
    sp.asinh: lambda z: sp.log(z + sp.sqrt(z**2 + 1)),
    sp.acosh: lambda z: sp.log(z + sp.sqrt(z**2 - 1)),
    sp.atanh: lambda z: sp.log((1 + z) / (1 - z)) / 2,
    sp.tan: lambda z: sp.sin(z) / sp.cos(z),
    sp.cot: lambda z: sp.cos(z) / sp.sin(z),
    sp.sec: lambda z: 1 / sp.cos(z),
    sp.csc: lambda z: 1 / sp.sin(z),
    sp.acos: lambda z: 2 * sp.asin(sp.sqrt((1 - z) / 2)),
}
# Maclaurin coefficients of log(f(u)/u), in powers of u**2.
_LOG_RATIO_SERIES = {
    "erf": (math.log(2 / math.sqrt(math.pi)), -1 / 3, 2 / 45, -8 / 2835),
    "arctan": (0, -1 / 3, 13 / 90, -251 / 2835),
    "arcsin": (0, 1 / 6, 11 / 180, 191 / 5670),
    "sin": (0, -1 / 6, -1 / 180, -1 / 2835),
}
# Ways to write a function by its complement; each is tried on a sum that would cancel.
COMPLEMENTS: list[tuple[type[sp.Function], Callable[..., sp.Expr]]] = [
    (LowerGammaRatio, lambda a, z: 1 - UpperGammaRatio(a, z)),
    (UpperGammaRatio, lambda a, z: 1 - LowerGammaRatio(a, z)),
    (HalfErfc, lambda z: 1 - HalfErfc(-z)),
    (HalfErfc, lambda z: (1 - sp.erf(z)) / 2),
    (sp.erf, lambda z: 1 - 2 * HalfErfc(z)),
    (sp.erf, lambda z: 2 * HalfErfc(-z) - 1),
]


def _exponential_integral(n: sp.Expr, z: sp.Expr) -> sp.Expr:
    return sp.exp(-z) * sp.Integral(sp.exp(-z * _T) * (1 + _T) ** -n, (_T, 0, sp.oo))


def _scaled_bessel(n: sp.Expr, z: sp.Expr) -> sp.Expr:
    """An order that holds a parameter needs derivatives, which only Poisson's integral gives."""
    if n.is_number:
        return ScaledBessel(n, z)
    spread, weight = _T * (1 - _T), sp.S.One
    if (n + 1).is_positive and not (n + sp.S.Half).is_positive:
        # The integral diverges from an order of -1/2 down, so the recurrence raises the order.
        n += 1
        weight = 2 * n + 2 * z**2 * spread / (n + sp.S.Half)
    area = sp.Integral(weight * spread ** (n - sp.S.Half) * sp.exp(-2 * z * _T), (_T, 0, 1))
    return 2**n * area / (sp.sqrt(sp.pi) * sp.gamma(n + sp.S.Half))


def _is_positive(value: sp.Expr, probe: Probe) -> bool:
    if value.is_positive is not None:
        return bool(value.is_positive)
    return value.free_symbols <= probe.values.keys() and probe.sign(value) == 1


def with_known_functions(formula: sp.Expr, probe: Probe) -> sp.Expr:
    def upper_gamma(a: sp.Expr, z: sp.Expr) -> sp.Expr:
        """The regularised function exists for a positive order only."""
        if _is_positive(a, probe):
            return sp.gamma(a) * UpperGammaRatio(a, z)
        return z**a * _exponential_integral(1 - a, z)

    formula = formula.replace(sp.uppergamma, upper_gamma)
    for function, rewrite in _REWRITES.items():
        if formula.has(function):
            formula = formula.replace(function, rewrite)
    return formula


def _lower_gamma(stabiliser: Stabiliser, a: sp.Expr, z: sp.Expr) -> Form:
    algebra, argument = stabiliser.algebra, stabiliser.form(z)
    if not a.is_Integer:
        return algebra.from_log(stabiliser.value(a).call("log_gamma_p", stabiliser.log_of(z)))
    # z**k comes out as a factor, as it may cancel against a denominator.
    order, u, leading = algebra.graph.node(int(a)), stabiliser.value(z), argument ** int(a)
    log = order.call("log_erlang_ratio", u)
    if argument.degree is None or argument.degree > 1:
        log = algebra.graph.where(u.call("greater", 1e3), -algebra.log(leading), log)
    return leading * algebra.from_log(log, shortcut=(leading, order.call("erlang_cdf", u)))


def _upper_gamma(stabiliser: Stabiliser, a: sp.Expr, z: sp.Expr) -> Form:
    algebra, decay = stabiliser.algebra, stabiliser.form(sp.exp(-z))
    order, log_z = stabiliser.value(a), stabiliser.log_of(z)
    whole = algebra.from_log(order.call("log_gamma_q", log_z), huge=True)
    log = order.call("log_scaled_gamma_q", log_z)
    return decay * algebra.atom(Atom(log, log.call("exp"), unscaled=(decay, whole)))


def _gamma(stabiliser: Stabiliser, z: sp.Expr) -> Form:
    """Below zero the gamma function has the sign of sin(pi*z), which its log does not keep."""
    algebra, u = stabiliser.algebra, stabiliser.value(z)
    size = algebra.from_log(u.call("loggamma"))
    if _is_positive(z, stabiliser.probe):
        return size
    sign = algebra.graph.where(u.call("greater", 0), 1, (u * math.pi).call("sin").call("sign"))
    return size * algebra.atom(Atom(algebra.graph.zero, sign, False, Fraction(0)))


def _half_erfc(stabiliser: Stabiliser, z: sp.Expr) -> Form:
    algebra, argument = stabiliser.algebra, stabiliser.value(z)
    # Far out, the derivatives of log erfcx cancel, and those of its asymptotic series do not.
    w = argument**-2
    series = w * (w * (w * Fraction(-37, 24) + Fraction(5, 8)) - 0.5) - (
        argument * math.sqrt(math.pi)
    ).call("log")
    log_scaled = algebra.graph.where(
        argument.call("greater", 100), series, argument.call("log_erfcx")
    )
    scaled = algebra.from_log(log_scaled) * Fraction(1, 2)
    log = argument.call("log_half_erfc")
    far_tail = stabiliser.form(sp.exp(-(z**2))) * scaled if stabiliser.ends_positive(z) else None
    if far_tail and stabiliser.probe.sign(z) == 1:
        return far_tail
    return algebra.atom(Atom(log, log.call("exp"), huge=True, far_tail=far_tail))


def _starting_like(stabiliser: Stabiliser, z: sp.Expr, name: str, value: Node) -> Form:
    """An odd function with the sign of z, as z times a ratio that is smooth through zero."""
    algebra, argument, u = stabiliser.algebra, stabiliser.form(z), stabiliser.value(z)
    series = algebra.graph.zero
    for coefficient in reversed(_LOG_RATIO_SERIES[name]):
        series = series * u**2 + coefficient
    ratio = value.call("abs").call("log") - algebra.log(argument)
    log = algebra.graph.where(u.call("abs").call("less", 0.01), series, ratio)
    return argument * algebra.from_log(log, shortcut=(argument, value))


def _odd(name: str) -> Callable[..., Form]:
    return lambda stabiliser, z: _starting_like(stabiliser, z, name, stabiliser.value(z).call(name))


def _circular(stabiliser: Stabiliser, name: str, z: sp.Expr) -> Form:
    """Near a zero away from the origin, the rounding of the argument is all that is left."""
    u, call = stabiliser.value(z), getattr(sp, name)(z)
    if stabiliser.probe.crosses_zero(call, along_time=True):
        return stabiliser.algebra.from_value(u.call(name), False, 0)
    value = u.call(name).call("unless_cancelled", u.call("abs"))
    if name == "sin" and stabiliser.probe.sign(call / z) == 1:
        return _starting_like(stabiliser, z, name, value)
    return stabiliser.algebra.from_value(value, stabiliser.probe.sign(call) == 1, 0)


def _lambert(stabiliser: Stabiliser, z: sp.Expr, branch: sp.Expr = sp.S.Zero) -> Form:
    value = stabiliser.value(z).call("lambertw", int(branch))
    if branch == 0:
        argument = stabiliser.form(z)
        return argument * stabiliser.algebra.from_log(-value, shortcut=(argument, value))
    return -stabiliser.algebra.from_value(-value, True, 0)


FORMS: dict[type, Callable[..., Form]] = {
    LowerGammaRatio: _lower_gamma,
    UpperGammaRatio: _upper_gamma,
    HalfErfc: _half_erfc,
    ScaledBessel: lambda s, n, z: s.algebra.from_log(
        s.value(n).call("log_scaled_bessel", s.value(z))
    ),
    sp.gamma: _gamma,
    sp.loggamma: lambda s, z: s.algebra.from_value(s.value(z).call("loggamma"), False),
    sp.erf: _odd("erf"),
    sp.atan: _odd("arctan"),
    sp.asin: _odd("arcsin"),
    sp.sin: lambda s, z: _circular(s, "sin", z),
    sp.cos: lambda s, z: _circular(s, "cos", z),
    sp.LambertW: _lambert,
}
