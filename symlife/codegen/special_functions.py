"""Special functions as forms, each with its complement so that 1 - f needs no subtraction."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import ClassVar

import sympy as sp

from symlife.codegen import as_series, logf
from symlife.codegen.forms import Atom, Form
from symlife.codegen.graph import Node
from symlife.codegen.stabilise import Stabiliser
from symlife.errors import DeclarationError
from symlife.language.logf import logf_pdf, logf_sf
from symlife.language.probing import Probe


class _Tail(sp.Function):
    """Unlike SymPy's own functions, these stay as they are written, but at the ends of a range."""

    ends: ClassVar[dict[sp.Expr, int]]

    @classmethod
    def eval(cls, *arguments: sp.Expr) -> sp.Expr | None:
        end = cls.ends.get(arguments[-1])
        return None if end is None else sp.Integer(end)


class LowerGammaRatio(_Tail):
    """P(a, z)."""

    ends: ClassVar = {sp.S.Zero: 0, sp.oo: 1}


class UpperGammaRatio(_Tail):
    """Q(a, z) = 1 - P(a, z)."""

    ends: ClassVar = {sp.S.Zero: 1, sp.oo: 0}


class HalfErfc(_Tail):
    """erfc(z)/2, whose complement is HalfErfc(-z)."""

    ends: ClassVar = {-sp.oo: 1, sp.oo: 0}


class Arccot(_Tail):
    """pi/2 - atan(z)."""

    ends: ClassVar = {sp.oo: 0}


class ScaledBessel(sp.Function):
    """exp(-z) * besseli(n, z) / z**n."""


class ScaledBesselK(sp.Function):
    """exp(z) * besselk(n, z)."""


class BetaRatio(_Tail):
    """I_z(a, b), from the arguments a, b and z."""

    ends: ClassVar = {sp.S.Zero: 0, sp.S.One: 1}


class MarcumP(_Tail):
    """1 - marcumq(m, a, b)."""

    ends: ClassVar = {sp.S.Zero: 0, sp.oo: 1}


_T = sp.Symbol("w#", positive=True)
_REWRITES: dict[type, Callable[..., sp.Expr]] = {
    sp.lowergamma: lambda a, z: sp.gamma(a) * LowerGammaRatio(a, z),
    sp.erfc: lambda z: 2 * HalfErfc(z),
    sp.expint: lambda n, z: _exponential_integral(n, z),
    sp.Ei: lambda z: -_exponential_integral(sp.S.One, -z) if z.is_nonpositive else sp.Ei(z),
    sp.besselk: lambda n, z: sp.exp(-z) * ScaledBesselK(n, z),
    sp.besseli: lambda n, z: sp.exp(z) * z**n * ScaledBessel(n, z),
    sp.betainc_regularized: lambda a, b, _, z: BetaRatio(a, b, z),
    sp.zeta: lambda s, a=sp.S.One: as_series.power_series(lambda k: (a + k) ** -s, sp.S.One),
    sp.sinh: lambda z: sp.exp(z) * (1 - sp.exp(-2 * z)) / 2,
    sp.cosh: lambda z: sp.exp(z) * (1 + sp.exp(-2 * z)) / 2,
    sp.tanh: lambda z: (1 - sp.exp(-2 * z)) / (1 + sp.exp(-2 * z)),
    sp.coth: lambda z: (1 + sp.exp(-2 * z)) / (1 - sp.exp(-2 * z)),
    sp.sech: lambda z: 2 * sp.exp(-z) / (1 + sp.exp(-2 * z)),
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
# Ways to write a function by its complement or a neighbour, to try on a sum that would cancel.
COMPLEMENTS: list[tuple[type[sp.Function], Callable[..., sp.Expr]]] = [
    (LowerGammaRatio, lambda a, z: 1 - UpperGammaRatio(a, z)),
    (UpperGammaRatio, lambda a, z: 1 - LowerGammaRatio(a, z)),
    (
        LowerGammaRatio,
        lambda a, z: LowerGammaRatio(a + 1, z) + z**a * sp.exp(-z) / (a * sp.gamma(a)),
    ),
    (HalfErfc, lambda z: 1 - HalfErfc(-z)),
    (HalfErfc, lambda z: (1 - sp.erf(z)) / 2),
    (sp.erf, lambda z: 1 - 2 * HalfErfc(z)),
    (sp.erf, lambda z: 2 * HalfErfc(-z) - 1),
    (BetaRatio, lambda a, b, z: 1 - BetaRatio(b, a, 1 - z)),
    (sp.marcumq, lambda m, a, b: 1 - MarcumP(m, a, b)),
    (sp.asin, lambda z: sp.pi / 2 - 2 * sp.asin(sp.sqrt((1 - z) / 2))),
    (sp.atan, lambda z: sp.pi / 2 - Arccot(z)),
    (sp.atan, lambda z: Arccot(-z) - sp.pi / 2),
    (logf_sf, lambda q, p, w: 1 - logf_sf(-q, p, -w)),
]


def _exponential_integral(n: sp.Expr, z: sp.Expr) -> sp.Expr:
    return sp.exp(-z) * sp.Integral(sp.exp(-z * _T) * (1 + _T) ** -n, (_T, 0, sp.oo))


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

    def is_never_negative(value: sp.Expr) -> bool:
        return bool(value.is_nonnegative) or _is_positive(value, probe)

    def hypergeometric(above: sp.Tuple, below: sp.Tuple, z: sp.Expr) -> sp.Expr:
        is_constant = sp.Tuple(above, below, z).free_symbols <= constants
        integral = as_series.euler_integral(above, below, z) if is_constant else None
        return integral or as_series.hypergeometric(above, below, z, is_never_negative)

    def asinh(z: sp.Expr) -> sp.Expr:
        above, below = (sp.log(sp.sqrt(z**2 + 1) + side) for side in (z, -z))
        return above if is_never_negative(z) else sp.Piecewise((above, z > 0), (-below, True))

    constants = {symbol for symbol, values in probe.values.items() if values.shape[-1] == 1}
    by_sign = {
        sp.asinh: asinh,
        sp.uppergamma: upper_gamma,
        sp.hyper: hypergeometric,
        sp.polylog: lambda s, z: z * sp.lerchphi(z, s, 1),
        sp.lerchphi: partial(as_series.lerch, is_positive=is_never_negative),
    }
    for function, rewrite in (by_sign | _REWRITES).items():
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


def _polygamma(stabiliser: Stabiliser, n: sp.Expr, z: sp.Expr) -> Form:
    if not (n.is_Integer and n >= 0):
        raise DeclarationError(f"The order of polygamma must be a whole number, not {n}.")
    u, algebra = stabiliser.value(z), stabiliser.algebra
    value = u.call(("digamma", "trigamma")[n]) if n < 2 else u.graph.call("polygamma", int(n), u)
    sign = stabiliser.probe.sign(sp.polygamma(n, z))
    return algebra.from_value(value * (sign or 1), sign is not None) * (sign or 1)


def _beta_ratio(stabiliser: Stabiliser, a: sp.Expr, b: sp.Expr, z: sp.Expr) -> Form:
    """z**a comes out as a factor, which a hazard cancels."""
    algebra, share, rest = stabiliser.algebra, stabiliser.settled(z), stabiliser.settled(1 - z)
    log = stabiliser.value(a).call(
        "log_scaled_beta", stabiliser.value(b), algebra.log(share / rest)
    )
    return stabiliser.form(z**a) * algebra.from_log(log)


def _marcum(stabiliser: Stabiliser, upper: bool, m: sp.Expr, a: sp.Expr, b: sp.Expr) -> Form:
    """Each tail is a sum of gamma densities at b**2/2, times the tails of a Poisson count."""
    mean, y = a**2 / 2 + sp.Rational(1, 10**100), b**2 / 2  # a = 0 has derivatives too
    count = LowerGammaRatio if upper else UpperGammaRatio
    series = as_series.power_series(lambda k: count(k + 1, mean) / sp.gamma(m + k + 1), y)
    return stabiliser.form(sp.exp(-y) * y**m * series + int(upper) * UpperGammaRatio(m, y))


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


def _arccot(stabiliser: Stabiliser, z: sp.Expr) -> Form:
    graph, u = stabiliser.graph, stabiliser.value(z)
    angle = graph.where(
        u.call("greater", 1), (u**-1).call("arctan"), math.pi / 2 - u.call("arctan")
    )
    far = -stabiliser.log_of(z)
    return stabiliser.algebra.from_log(graph.where(u.call("greater", 1e9), far, angle.call("log")))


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
    gap = sp.pi / 2 - z
    if stabiliser.probe.sign(z) == stabiliser.probe.sign(gap) == 1:  # within a quarter turn
        angle = z if name == "sin" else gap
        if stabiliser.settled(angle).risks <= stabiliser.settled(z).risks:
            return _odd("sin")(stabiliser, angle)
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
    Arccot: _arccot,
    ScaledBessel: lambda s, n, z: s.algebra.from_log(
        s.value(n).call("log_scaled_bessel", s.value(z))
    ),
    ScaledBesselK: lambda s, n, z: s.algebra.from_log(
        s.value(n).call("log_scaled_bessel_k", s.log_of(z))
    ),
    BetaRatio: _beta_ratio,
    sp.marcumq: lambda s, *arguments: _marcum(s, True, *arguments),
    MarcumP: lambda s, *arguments: _marcum(s, False, *arguments),
    logf_pdf: logf.density,
    logf_sf: logf.survival,
    sp.polygamma: _polygamma,
    sp.gamma: _gamma,
    sp.loggamma: lambda s, z: s.algebra.from_value(s.value(z).call("loggamma"), False),
    sp.erf: _odd("erf"),
    sp.atan: _odd("arctan"),
    sp.asin: _odd("arcsin"),
    sp.sin: lambda s, z: _circular(s, "sin", z),
    sp.cos: lambda s, z: _circular(s, "cos", z),
    sp.LambertW: _lambert,
}
