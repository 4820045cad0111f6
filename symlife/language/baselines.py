"""A definition from one formula: a survival function, cdf, density, hazard or cumulative hazard."""

from collections.abc import Callable, Mapping
from dataclasses import replace

import sympy as sp

from symlife.domain import Domain
from symlife.errors import DeclarationError
from symlife.language import validation
from symlife.language.algebra import derivative, exponential, folded, merged
from symlife.language.definition import Definition, time_symbol
from symlife.language.integration import antiderivative, remainder, with_plain_gammas
from symlife.language.probing import Probe
from symlife.timelimit import attempt

_SUM_SECONDS = 3.0
_FAR_REACH = 4.0
_MAX_WRITTEN_TERMS = 200
INTEGRATION_VARIABLE = sp.Symbol("t#", real=True)

_IN_SIMPLER_TERMS: dict[type, Callable[..., sp.Expr]] = {
    sp.factorial: lambda n: sp.gamma(n + 1),
    sp.binomial: lambda n, k: sp.gamma(n + 1) / (sp.gamma(k + 1) * sp.gamma(n - k + 1)),
    sp.beta: lambda a, b: sp.gamma(a) * sp.gamma(b) / sp.gamma(a + b),
    sp.betainc: lambda a, b, start, end: sp.Integral(
        INTEGRATION_VARIABLE ** (a - 1) * (1 - INTEGRATION_VARIABLE) ** (b - 1),
        (INTEGRATION_VARIABLE, start, end),
    ),
    sp.betainc_regularized: lambda a, b, start, end: (
        _IN_SIMPLER_TERMS[sp.betainc](a, b, start, end) / _IN_SIMPLER_TERMS[sp.beta](a, b)
    ),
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
) -> Definition:
    """Derive the other functions from the one given, and refuse what is no distribution."""
    x, (lower, upper) = time_symbol(support[0]), support
    formula = in_simpler_terms(formula)
    probe = Probe.over(domains, x, support)
    validation.check_support(support, probe)
    if kind in ("pdf", "hazard"):
        for points in (probe, Probe.over(domains, x, support, _FAR_REACH)):
            validation.check_not_negative(kind, formula, points)
    if kind == "pdf":
        validation.check_total_probability(formula, x, support, probe)
        area = antiderivative(formula, x, lower, upper, probe)
        left = remainder(formula, x) if upper == sp.oo and lower == 0 else None
        if left is None:
            left = _integral(formula, x, x, upper) if area is None else 1 - area
        cdf = _integral(formula, x, lower, x) if area is None else area
        return Definition(domains, left, cdf, formula, support)
    if kind in ("hazard", "cumulative_hazard"):
        if kind == "cumulative_hazard":
            hazard, cumulative = derivative(formula, x), formula
        else:
            validation.check_integrable_at_start(formula, x, lower, probe)
            area = antiderivative(formula, x, lower, upper, probe)
            hazard, cumulative = formula, _integral(formula, x, lower, x) if area is None else area
        sf = folded(exponential(-cumulative))
        definition = Definition(domains, sf, 1 - sf, merged(hazard * sf), support)
    else:
        sf, cdf = (formula, 1 - formula) if kind == "survival" else (1 - formula, formula)
        definition = Definition(domains, sf, cdf, merged(-derivative(sf, x)), support)
    return checked(definition, kind)


def checked(definition: Definition, kind: str = "survival") -> Definition:
    """Refuse a definition that is no distribution, and note whether it has mass at infinity."""
    probe = Probe.over(definition.domains, definition.x, definition.support)
    far = Probe.over(definition.domains, definition.x, definition.support, _FAR_REACH)
    for points in (probe, far):
        validation.check_falling(kind, definition, points)
    validation.check_ends(definition, probe)
    return replace(definition, proper=validation.is_proper(definition, probe))


def _integral(integrand: sp.Expr, x: sp.Symbol, lower: sp.Expr, upper: sp.Expr) -> sp.Expr:
    t = sp.Symbol(f"t#{len(integrand.atoms(sp.Integral))}", positive=x.is_positive, real=True)
    return sp.Integral(integrand.xreplace({x: t}), (t, lower, upper))


def in_simpler_terms(formula: sp.Expr) -> sp.Expr:
    """Reduce a formula to the few kinds of function that the later stages know."""
    formula = formula.replace(lambda e: isinstance(e, sp.Sum | sp.Product), _summed)
    for function, meaning in _IN_SIMPLER_TERMS.items():
        formula = formula.replace(function, meaning)
    if formula.has(sp.nan, sp.zoo):
        raise DeclarationError("The formula divides by zero, or takes the logarithm of zero.")
    return with_plain_gammas(folded(formula))


def _summed(series: sp.Expr) -> sp.Expr:
    lengths = [upper - lower for _, lower, upper in series.limits]
    too_long = any(n.is_Integer and n > _MAX_WRITTEN_TERMS for n in lengths)
    closed = None if too_long else attempt(_SUM_SECONDS, series.doit)
    if closed is not None:  # SymPy keeps the series for where it diverges
        closed = closed.replace(
            sp.Piecewise,
            lambda *pieces: pieces[0][0] if pieces[-1][0].has(sp.Sum) else sp.Piecewise(*pieces),
        )
    if closed is None or closed.has(sp.Sum, sp.Product, sp.hyper):
        raise DeclarationError(
            f"No closed form was found for {series}. Write one, keep to at most "
            f"{_MAX_WRITTEN_TERMS} terms, or use compound() for a sum over a random count."
        )
    return closed
