"""Closed forms of definite integrals where they come quickly; otherwise the Integral itself."""

from functools import cache, partial

import numpy as np
import sympy as sp

from symlife.language.algebra import (
    MAX_DEGREE,
    MAX_TERMS,
    Atoms,
    derivative,
    factored,
    is_small,
    merged,
    powers_of,
    shortest,
    value_at,
)
from symlife.language.pieces import by_pieces
from symlife.language.probing import Probe
from symlife.timelimit import attempt

_SEARCH_SECONDS = 1.0
_MAX_PARTS = 30
_UNKNOWN = sp.Symbol("area#")
_NOT_SEARCHED = (sp.Sum, sp.hyper, sp.marcumq)
_USABLE = (sp.exp, sp.log, sp.gamma, sp.erf, sp.erfc, sp.atan, sp.asin, sp.sin, sp.cos)


def antiderivative(
    integrand: sp.Expr, x: sp.Symbol, lower: sp.Expr, upper: sp.Expr, probe: Probe
) -> sp.Expr | None:
    """Return the integral from ``lower`` to x, for x below ``upper``."""
    if isinstance(integrand, sp.Piecewise):
        return _by_pieces(integrand, x, lower, upper, probe)
    if len(sp.Add.make_args(integrand)) > MAX_TERMS and not integrand.is_polynomial(x):
        return None  # SymPy would study the sign of each term's integral at every later step
    if integrand.has(*_NOT_SEARCHED):
        return None
    if lower == 0 and (tabled := _gamma_type(integrand, x, sp.S.Zero, x)) is not None:
        return tabled
    if lower == 0 and (tabled := _bessel_type(integrand, x, x)) is not None:
        return tabled
    integrand = integrand.replace(
        lambda part: isinstance(part, sp.cosh | sp.sinh),
        lambda part: part.rewrite(sp.exp, deep=False),
    )
    for search in (_by_substitution, _by_sympy):
        found = attempt(_SEARCH_SECONDS, partial(search, integrand, x, lower))
        if found is not None and _is_antiderivative(found, integrand, x, (lower, upper), probe):
            return shortest(found)
    return None


def _by_sympy(integrand: sp.Expr, x: sp.Symbol, lower: sp.Expr) -> sp.Expr | None:
    t = sp.Symbol("t#", positive=x.is_positive, real=True)
    found = sp.integrate(integrand.xreplace({x: t}), (t, lower, x), conds="none", meijerg=False)
    return found if _is_usable(found) else None


def _is_antiderivative(
    found: sp.Expr, integrand: sp.Expr, x: sp.Symbol, ends: tuple[sp.Expr, sp.Expr], probe: Probe
) -> bool:
    """A search may take the wrong branch of a logarithm or a power, so its result is checked."""
    start = value_at(found, {x: ends[0]})
    if start is None:
        early = probe.adding({x: probe.between(*ends, np.array([[-600.0, -25.0]]))})
        start = sp.S.Zero if (abs(early.rough(found)[:8]) < 1e-6).any(axis=1).all() else sp.S.One
    slope, wanted = probe.reliable(derivative(found, x)), probe.reliable(integrand)
    agrees = np.isclose(slope, wanted, rtol=0.02, atol=0) | np.isnan(slope) | np.isnan(wanted)
    middle = probe.adding({x: probe.between(*ends, np.array([[-1.0, 0.0]]))})
    is_real = np.isfinite(middle.rough(found)[:8]) | ~np.isfinite(middle.rough(integrand)[:8])
    return bool(agrees.all() and is_real.all() and not (abs(probe.rough(start)[:8]) > 1e-9).any())


def remainder(density: sp.Expr, x: sp.Symbol) -> sp.Expr | None:
    """Return the integral from x to infinity, where the table has it."""
    return _gamma_type(density, x, x, sp.oo)


def over_half_line(integrand: sp.Expr, variable: sp.Symbol) -> sp.Expr | None:
    """Return the integral over (0, infinity), where the table has it."""
    tabled = _gamma_type(integrand, variable, sp.S.Zero, sp.oo)
    for rule in (_laplace_of_incomplete_gamma, _bessel_type):
        tabled = rule(integrand, variable) if tabled is None else tabled
    return tabled


def _is_usable(formula: sp.Expr) -> bool:
    return not formula.has(sp.Integral, sp.I, sp.nan, sp.zoo, sp.oo, -sp.oo, sp.RootSum) and all(
        isinstance(call, _USABLE) for call in formula.atoms(sp.Function)
    )


def _by_pieces(
    integrand: sp.Piecewise, x: sp.Symbol, lower: sp.Expr, upper: sp.Expr, probe: Probe
) -> sp.Expr | None:
    @cache
    def since(piece: sp.Expr, start: sp.Expr) -> sp.Expr:
        is_whole = not piece.has(sp.Piecewise)
        found = antiderivative(piece, x, start, upper, probe) if is_whole else None
        return _UNKNOWN if found is None else found

    def between(piece: sp.Expr, start: sp.Expr, end: sp.Expr) -> sp.Expr:
        return since(piece, start).xreplace({x: end})

    area = by_pieces(integrand, x, lower, x, probe, between)
    return None if area.has(_UNKNOWN) else area


def _by_substitution(integrand: sp.Expr, x: sp.Symbol, lower: sp.Expr) -> sp.Expr | None:
    """Integrate g(w) * dw/dx, for some part w of the integrand and an elementary g."""
    w = sp.Symbol("w#", real=True)
    parts = {
        part
        for part in sp.preorder_traversal(integrand)
        if isinstance(part, sp.Expr) and part.has(x)
    }
    for part in sorted(parts - {integrand}, key=lambda p: (-sp.count_ops(p), str(p)))[-_MAX_PARTS:]:
        slope, start = derivative(part, x), value_at(part, {x: lower})
        if slope == 0 or start is None:
            continue
        outer = merged(integrand / slope).xreplace({part: w})
        if outer.has(x):  # the slope may be written in another way than the integrand has it
            outer = merged(sp.Mul(*(_base_factored(f, x) for f in sp.Mul.make_args(outer))))
        terms = [None] if outer.has(x) else [_elementary(term, w) for term in _monomials(outer, w)]
        if None not in terms and (first := value_at(sp.Add(*terms), {w: start})) is not None:
            return None if first.is_infinite else sp.Add(*terms).xreplace({w: part}) - first
    return None


def _base_factored(power: sp.Expr, x: sp.Symbol) -> sp.Expr:
    base, exponent = power.as_base_exp()
    return factored(base) ** exponent if base.is_Add and base.is_rational_function(x) else power


def _elementary(term: sp.Expr, w: sp.Symbol) -> sp.Expr | None:
    """Return a primitive of c * w**p, of c * exp(q*w), of a Gaussian, or of a rational term."""
    if (matched := _power_and_exponent(term, w)) is None:
        found = sp.integrate(term, w) if term.is_rational_function(w) else None
        return found if found is not None and _is_usable(found) else None
    constant, degree, exponent = matched
    if exponent == 0:
        if degree == -1:
            return constant * sp.log(w)
        return (
            None
            if (degree + 1).is_zero is None
            else merged(constant * w ** (degree + 1) / (degree + 1))
        )
    if degree != 0 or not exponent.is_polynomial(w):
        return None
    slope, bend = exponent.diff(w), factored(exponent.diff(w, 2))
    if bend == 0:
        return merged(constant * sp.exp(exponent) / slope) if slope.is_zero is False else None
    if bend.has(w) or not bend.is_negative:
        return None
    centre = factored(-slope.xreplace({w: 0}) / bend)
    height = constant * sp.exp(factored(exponent.xreplace({w: centre})))
    return merged(height * sp.sqrt(-sp.pi / (2 * bend))) * sp.erfc(
        sp.sqrt(-bend / 2) * (centre - w)
    )


def _monomials(integrand: sp.Expr, t: sp.Symbol) -> list[sp.Expr]:
    """Multiply out the sums that hold the variable, and nothing else."""
    terms = []
    for term in sp.Add.make_args(integrand):
        sums = [
            (base, multiple)
            for (base, rest), multiple in powers_of(term)[1].items()
            if base.is_Add and base.has(t) and rest == 1 and multiple in range(1, MAX_DEGREE + 1)
        ]
        if not sums or not is_small(Atoms().hide(term)):
            terms.append(term)
            continue
        base, degree = sums[0]
        others = merged(term / base**degree)
        for counts, ways in sp.multinomial_coefficients(len(base.args), int(degree)).items():
            chosen = (inner**count for inner, count in zip(base.args, counts, strict=True))
            terms += _monomials(merged(sp.Mul(ways, others, *chosen)), t)
    return terms


def _power_and_exponent(term: sp.Expr, t: sp.Symbol) -> tuple[sp.Expr, sp.Expr, sp.Expr] | None:
    """Match c * t**p * exp(e), with c and p free of t."""
    constant, powers = powers_of(term)
    degree, exponent = sp.S.Zero, sp.S.Zero
    for (base, rest), multiple in powers.items():
        if not base.has(t) and not rest.has(t):
            constant *= base ** (multiple * rest)
        elif base is sp.E:
            exponent += multiple * rest
        elif not rest.has(t) and (base.is_Mul or base.is_Pow or base == t):
            inner = (sp.S.One, sp.S.One, sp.S.Zero) if base == t else _power_and_exponent(base, t)
            if inner is None:
                return None
            constant *= inner[0] ** (multiple * rest)
            degree += inner[1] * multiple * rest
            exponent += inner[2] * multiple * rest
        else:
            return None
    return constant, degree, exponent


def _rate_and_shape(exponent: sp.Expr, t: sp.Symbol) -> tuple[sp.Expr, sp.Expr] | None:
    """Match -q * t**m with q positive."""
    terms = [_power_and_exponent(term, t) for term in _monomials(-exponent, t)]
    matched = [term for term in terms if term and term[2] == 0]
    if len(matched) < len(terms) or len({term[1] for term in matched}) != 1:
        return None
    rate = sp.Add(*(term[0] for term in matched))
    return (rate, matched[0][1]) if rate.is_nonnegative else None


def _gamma_type(integrand: sp.Expr, t: sp.Symbol, lower: sp.Expr, upper: sp.Expr) -> sp.Expr | None:
    """Integrate a sum of c * t**p * exp(-q * t**m) over (0, t), (t, oo) or (0, oo)."""
    areas = []
    for term in _monomials(integrand, t):
        if (matched := _power_and_exponent(term, t)) is None:
            return None
        constant, degree, exponent = matched
        if exponent == 0 and (degree + 1).is_positive and upper == t:
            areas.append(merged(constant * t ** (degree + 1) / (degree + 1)))
            continue
        if (scaled := _rate_and_shape(exponent, t)) is None:
            return None
        rate, shape = scaled
        order = factored((degree + 1) / shape) if shape != 0 else sp.nan
        if not order.is_positive or not (shape.is_positive or shape.is_negative):
            return None
        argument = -exponent if not exponent.is_Add else rate * t**shape
        if t not in (lower, upper):
            area = sp.gamma(order)
        elif (upper == t) == bool(shape.is_positive):
            area = sp.lowergamma(order, argument)
        else:
            area = sp.uppergamma(order, argument)
        areas.append(merged(constant * area / (abs(shape) * rate**order)))
    return shortest(with_plain_gammas(sp.Add(*areas)))


def _bessel_type(integrand: sp.Expr, t: sp.Symbol, upper: sp.Expr = sp.oo) -> sp.Expr | None:
    """Integrate a sum of c * t**p * exp(-q * t**m - r * t**-m) over (0, oo) or (0, t).

    The second is closed only for the two powers of an inverse Gaussian law and its reciprocal.
    """
    areas = []
    for term in _monomials(integrand, t):
        if (matched := _power_and_exponent(term, t)) is None:
            return None
        constant, degree, exponent = matched
        steady, moving = sp.Add(*_monomials(exponent, t)).as_independent(t, as_Add=True)
        sides = [_rate_and_shape(side, t) for side in sp.Add.make_args(moving)]
        known = sorted(filter(None, sides), key=lambda side: not side[1].is_positive)
        if len(sides) != 2 or len(known) != 2 or known[0][1] + known[1][1] != 0:
            return None
        (q, shape), (r, _) = known
        order, z = factored((degree + 1) / shape), 2 * sp.sqrt(q * r)
        front = constant * (r / q) ** (order / 2) / abs(shape)
        if upper == sp.oo:
            areas.append(merged(2 * front * sp.exp(steady) * sp.besselk(order, z)))
        elif abs(order) == sp.S.Half and shape.is_positive:
            for side, sign in ((-1, 1), (1, -2 * order)):
                tail = sp.erfc(sp.sqrt(r / t**shape) * (1 + side * sp.sqrt(q / r) * t**shape))
                height = sp.sqrt(sp.pi / (2 * z)) * sp.exp(factored(steady + side * z))
                areas.append(merged(sign * front * height) * tail)
        else:
            return None
    return sp.Add(*areas)


def _laplace_of_incomplete_gamma(integrand: sp.Expr, t: sp.Symbol) -> sp.Expr | None:
    """Integrate a sum of c * t**n * exp(-q*t) * lowergamma(a, r*t), for whole n."""
    calls = [call for call in integrand.atoms(sp.lowergamma) if call.has(t)]
    if len(calls) != 1:
        return None
    (order, argument), q = calls[0].args, sp.Symbol("q#", positive=True)
    ratio, total = argument / t, sp.S.Zero
    if ratio.has(t) or order.has(t):
        return None
    for term in _monomials(merged(integrand / calls[0]), t):
        matched = _power_and_exponent(term, t)
        scaled = _rate_and_shape(matched[2], t) if matched else None
        if not (
            matched and scaled and scaled[1] == 1 and matched[1].is_Integer and matched[1] >= 0
        ):
            return None
        transform = sp.gamma(order) * (ratio / (q + ratio)) ** order / q
        for _ in range(matched[1]):
            transform = -derivative(transform, q)
        total += merged(matched[0] * transform.xreplace({q: scaled[0]}))
    return factored(total)


def with_plain_gammas(formula: sp.Expr) -> sp.Expr:
    """Write gamma(a + 1) as a*gamma(a), so that gamma functions can cancel."""
    changes = {}
    for call in formula.atoms(sp.gamma):
        shift, rest = call.args[0].as_coeff_Add()
        if shift in range(1, 7) and rest.is_positive and not rest.is_integer:
            changes[call] = sp.gamma(rest) * sp.rf(rest, shift)
    return formula.xreplace(changes)
