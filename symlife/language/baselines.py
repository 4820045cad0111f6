"""A definition from one formula: a survival function, cdf, density, hazard or cumulative hazard."""

from collections.abc import Callable, Mapping
from dataclasses import replace

import sympy as sp

from symlife.domain import Domain
from symlife.errors import DeclarationError
from symlife.language import validation
from symlife.language.algebra import beta, derivative, exponential, folded, merged, value_at
from symlife.language.definition import Definition, time_symbol
from symlife.language.integration import (
    antiderivative,
    over_half_line,
    remainder,
    with_plain_gammas,
)
from symlife.language.known_laws import known_law
from symlife.language.pieces import with_integrals_in_pieces
from symlife.language.probing import Probe
from symlife.language.sums import summed

_FAR_REACH = 4.0
INTEGRATION_VARIABLE = sp.Symbol("t#", real=True)


def _incomplete_beta(a: sp.Expr, b: sp.Expr, start: sp.Expr, end: sp.Expr) -> sp.Expr:
    """The regularised function exists for positive shapes only."""
    if a.is_positive and b.is_positive and (start == 0 or end == 1):
        arguments = (a, b, 0, end) if start == 0 else (b, a, 0, 1 - start)
        return beta(a, b) * sp.betainc_regularized(*arguments)
    t = INTEGRATION_VARIABLE
    return sp.Integral(t ** (a - 1) * (1 - t) ** (b - 1), (t, start, end))


_IN_SIMPLER_TERMS: dict[type, Callable[..., sp.Expr]] = {
    sp.factorial: lambda n: sp.gamma(n + 1),
    sp.binomial: lambda n, k: sp.gamma(n + 1) / (sp.gamma(k + 1) * sp.gamma(n - k + 1)),
    sp.beta: beta,
    sp.betainc: _incomplete_beta,
    sp.betainc_regularized: lambda a, b, *ends: _incomplete_beta(a, b, *ends) / beta(a, b),
    sp.Abs: lambda z: sp.Piecewise((-z, z < 0), (z, True)),
    sp.sign: lambda z: sp.Piecewise((-1, z < 0), (1, True)),
    sp.Heaviside: lambda z, _: sp.Piecewise((0, z < 0), (1, True)),
    sp.Min: lambda *values: sp.Min(*values).rewrite(sp.Piecewise),
    sp.Max: lambda *values: sp.Max(*values).rewrite(sp.Piecewise),
}


def from_formula(
    kind: str,
    formula: sp.Expr,
    domains: Mapping[sp.Symbol, Domain],
    support: tuple[sp.Expr, sp.Expr],
    normalize: bool = False,
    may_stop_short: bool = False,
) -> Definition:
    """Derive the other functions from the one given, and refuse what is no distribution.

    With ``may_stop_short``, what a bounded support leaves over counts as mass at infinity.
    """
    x, (lower, upper) = time_symbol(support[0]), support
    formula = in_simpler_terms(formula)
    probe = Probe.over(domains, x, support)
    validation.check_support(support, probe)
    formula = with_integrals_in_pieces(formula, probe)
    if kind in ("pdf", "hazard"):
        for points in (probe, Probe.over(domains, x, support, _FAR_REACH)):
            validation.check_not_negative(kind, formula, points)
    if kind == "pdf":
        return _from_density(formula, domains, support, probe, normalize)
    if kind in ("hazard", "cumulative_hazard"):
        if kind == "cumulative_hazard":
            hazard, cumulative = derivative(formula, x), formula
        else:
            validation.check_integrable_at_start(formula, x, lower, probe)
            area = antiderivative(formula, x, lower, upper, probe)
            hazard = formula
            cumulative = _integral(formula, x, lower, x, probe) if area is None else area
        sf = folded(exponential(-cumulative))
        definition = Definition(domains, sf, 1 - sf, merged(hazard * sf), support)
    else:
        other = _complement(formula)
        sf, cdf = (formula, other) if kind == "survival" else (other, formula)
        definition = Definition(domains, sf, cdf, merged(-derivative(sf, x)), support)
    return checked(definition, kind, may_stop_short)


def _complement(tail: sp.Expr) -> sp.Expr:
    if isinstance(tail, sp.betainc_regularized):
        a, b, _, z = tail.args
        return sp.betainc_regularized(b, a, 0, 1 - z)
    return 1 - tail


def _from_density(
    formula: sp.Expr,
    domains: Mapping[sp.Symbol, Domain],
    support: tuple[sp.Expr, sp.Expr],
    probe: Probe,
    normalize: bool,
) -> Definition:
    x, (lower, upper) = time_symbol(support[0]), support
    check = validation.check_finite_total if normalize else validation.check_total_probability
    check(formula, x, support, probe)
    left = remainder(formula, x) if support == (0, sp.oo) else None
    if left is None and (law := known_law(formula, x, support, probe)):
        density = merged(formula / law.total) if normalize else formula
        return Definition(domains, law.sf, law.cdf, density, support)
    area = antiderivative(formula, x, lower, upper, probe)
    total = _total(formula, area, x, support, probe) if normalize else sp.S.One
    cdf = (_integral(formula, x, lower, x, probe) if area is None else area) / total
    if left is None and area is None:
        left = _integral(formula, x, x, upper, probe)
    sf = 1 - cdf if left is None else left / total
    return Definition(domains, sf, cdf, formula / total, support)


def _total(
    formula: sp.Expr,
    area: sp.Expr | None,
    x: sp.Symbol,
    support: tuple[sp.Expr, sp.Expr],
    probe: Probe,
) -> sp.Expr:
    """Return the formula's integral: from the table, from its antiderivative, or as it stands."""
    total = over_half_line(formula, x) if support == (0, sp.oo) else None
    if total is None and area is not None:
        last = area.xreplace({r: r.xreplace({x: support[1]}) for r in area.atoms(sp.Rel)})
        total = value_at(last, {x: support[1]})
    if total is not None and validation.is_total(total, formula, x, support, probe):
        return total
    return _integral(formula, x, *support, probe)


def checked(
    definition: Definition, kind: str = "survival", may_stop_short: bool = False
) -> Definition:
    """Refuse a definition that is no distribution, and note whether it has mass at infinity."""
    probe = Probe.over(definition.domains, definition.x, definition.support)
    far = Probe.over(definition.domains, definition.x, definition.support, _FAR_REACH)
    for points in (probe, far):
        validation.check_falling(kind, definition, points)
    validation.check_start_and_pieces(definition, probe)
    if refusal := validation.short_end(definition, probe):
        if may_stop_short:
            return replace(definition, proper=False)
        raise refusal
    return replace(definition, proper=validation.is_proper(definition, probe))


def _integral(
    integrand: sp.Expr, x: sp.Symbol, lower: sp.Expr, upper: sp.Expr, probe: Probe
) -> sp.Expr:
    t = sp.Symbol(f"t#{len(integrand.atoms(sp.Integral))}", positive=x.is_positive, real=True)
    return with_integrals_in_pieces(
        sp.Integral(integrand.xreplace({x: t}), (t, lower, upper)), probe
    )


def in_simpler_terms(formula: sp.Expr) -> sp.Expr:
    """Reduce a formula to the few kinds of function that the later stages know."""
    formula = summed(formula)
    for function, meaning in _IN_SIMPLER_TERMS.items():
        formula = formula.replace(function, meaning)
    if formula.has(sp.nan, sp.zoo):
        raise DeclarationError("The formula divides by zero, or takes the logarithm of zero.")
    return with_plain_gammas(folded(formula))
