"""Series whose sums have a name: polylogarithms and hypergeometric functions."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import sympy as sp

from symlife.derive.facts import Facts, NoRuleError
from symlife.language.algebra import factored, merged
from symlife.timelimit import attempt

_MAX_PARAMETERS = 3
_MAX_SHIFT = 6
_ELEMENTARY = (sp.exp, sp.log, sp.atan, sp.atanh, sp.asin)


def hypergeometric(above: Sequence[sp.Expr], below: Sequence[sp.Expr], z: sp.Expr) -> sp.Expr:
    """Return pFq, or the elementary function that it is."""
    tops, bottoms = (Counter(sp.expand(p) for p in side) for side in (above, below))
    above, below = list((tops - bottoms).elements()), list((bottoms - tops).elements())
    if not below and len(above) < 2:
        return (1 - z) ** -above[0] if above else sp.exp(z)
    if all(parameter.is_Integer and parameter > 0 for parameter in (*above, *below)):
        w = sp.Dummy(real=True)
        plain = attempt(1.0, lambda: sp.hyperexpand(sp.hyper(above, below, w)))
        if plain is not None and all(isinstance(f, _ELEMENTARY) for f in plain.atoms(sp.Function)):
            return plain.xreplace({w: z})
    return sp.hyper(above, below, z)


@dataclass
class _Term:
    """constant * ratio**k * prod((k + a)**power) * prod(rf(a, k)**count)."""

    constant: sp.Expr = sp.S.One
    ratio: sp.Expr = sp.S.One
    lines: Counter[sp.Expr] = field(default_factory=Counter)
    rising: Counter[sp.Expr] = field(default_factory=Counter)


def summed(term: sp.Expr, k: sp.Symbol, facts: Facts) -> sp.Expr:
    """Return the sum over k from 0 on. It continues analytically beyond the series' radius."""
    for factor in sp.Mul.make_args(term):
        if factor.is_Add and factor.has(k) and not _is_line(factor, k):
            return sp.Add(*(summed(term / factor * part, k, facts) for part in factor.args))
        if factor.is_Add and factor.has(k):
            start, slope = _line(factor, k)
            if not factored(sp.expand_mul(start / slope)).is_number:  # it would clutter pFq
                parts = (summed(term / factor * part, k, facts) for part in (k + 1, sp.S.One))
                return slope * next(parts) + (start - slope) * next(parts)
    parsed = _Term()
    _take(parsed, term, sp.S.One, k, facts)
    parsed.ratio = merged(parsed.ratio)
    parsed.lines = Counter(
        {a: p for a, power in parsed.lines.items() if (p := sp.expand(power)) != 0}
    )
    poles = [a for a, power in parsed.lines.items() if not (sp.S(power).is_Integer and power > 0)]
    if not any(parsed.rising.values()) and len(poles) == 1 and poles[0] in range(1, _MAX_SHIFT):
        return parsed.constant * _polylogarithms(parsed, poles[0])
    return parsed.constant * _hypergeometric(parsed)


def _is_line(formula: sp.Expr, k: sp.Symbol) -> bool:
    return bool(formula.is_polynomial(k)) and not formula.diff(k).has(k)


def _line(formula: sp.Expr, k: sp.Symbol) -> tuple[sp.Expr, sp.Expr]:
    """Return the value at 0 and the slope."""
    if not _is_line(formula, k):
        raise NoRuleError
    return formula.xreplace({k: sp.S.Zero}), factored(formula.diff(k))


def _take(term: _Term, factor: sp.Expr, power: sp.Expr, k: sp.Symbol, facts: Facts) -> None:
    base, own = factor.as_base_exp()
    if not factor.has(k):
        term.constant *= factor**power
    elif factor.is_Mul:
        constant, varying = factor.as_independent(k, as_Add=False)
        term.constant *= constant**power
        for part in sp.Mul.make_args(varying):
            _take(term, part, power, k, facts)
    elif own.has(k):
        if base.has(k):
            raise NoRuleError
        start, slope = _line(own * power, k)
        term.constant, term.ratio = term.constant * base**start, term.ratio * base**slope
    elif own != 1:
        _take(term, base, own * power, k, facts)
    elif isinstance(factor, sp.binomial) and factor.args[1] == k and not factor.args[0].has(k):
        term.ratio *= (-1) ** power
        term.rising.update({-factor.args[0]: power})
        term.rising.subtract({sp.S.One: power})
    elif isinstance(factor, sp.gamma | sp.factorial):
        start, slope = _line(factor.args[0] + int(isinstance(factor, sp.factorial)), k)
        if slope not in (1, 2):
            raise NoRuleError
        term.constant *= sp.gamma(start) ** power
        term.ratio *= slope ** (slope * power)
        term.rising.update({sp.expand((start + j) / slope): power for j in range(slope)})
    else:
        start, slope = _line(factor, k)
        if not power.is_Integer and facts.sign(slope) != 1:
            raise NoRuleError
        term.constant *= slope**power
        term.lines[factored(sp.expand_mul(start / slope))] += power


def _polylogarithms(term: _Term, shift: sp.Integer) -> sp.Expr:
    m, z = sp.Dummy(), term.ratio
    top = sp.Mul(*((m - shift + a) ** power for a, power in term.lines.items() if a != shift))
    total = sp.S.Zero
    for (degree,), coefficient in sp.Poly(top, m).terms():
        order = -term.lines[shift] - degree
        if z == 1 and order.is_number and order <= 1:
            raise NoRuleError
        whole = sp.expand_func(sp.polylog(order, m)).xreplace({m: z})
        whole = whole.replace(
            sp.dirichlet_eta, lambda s: sp.lerchphi(-1, s, 1)
        )  # more widely known
        total += coefficient * (whole - sp.Add(*(z**j / sp.S(j) ** order for j in range(1, shift))))
    return total / z**shift


def _hypergeometric(term: _Term) -> sp.Expr:
    constant = sp.S.One
    counts = Counter(term.rising)
    counts[sp.S.One] += 1
    for a, power in term.lines.items():
        constant *= a**power
        counts[sp.expand(a + 1)] += power
        counts[sp.expand(a)] -= power
    if constant == 0 or not all(sp.S(count).is_Integer for count in counts.values()):
        raise NoRuleError
    above, below = ([a for a, n in counts.items() for _ in range(side * n)] for side in (1, -1))
    if len(above) > min(_MAX_PARAMETERS, len(below) + 1) or len(below) > _MAX_PARAMETERS:
        raise NoRuleError
    if len(above) > len(below) and term.ratio in (1, -1):
        if term.ratio != 1 or len(below) != 1:
            raise NoRuleError  # on the rim, the name hides a series that is no quicker to sum
        (a, b), c = above, below[0]
        return constant * sp.gamma(c) * sp.gamma(c - a - b) / (sp.gamma(c - a) * sp.gamma(c - b))
    return constant * hypergeometric(above, below, term.ratio)
