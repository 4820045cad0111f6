"""A new model as a function of a baseline's cdf G, survival function Gbar and density g."""

import re
from dataclasses import replace

import sympy as sp

from symlife.errors import DeclarationError
from symlife.language import generic
from symlife.language.algebra import merged
from symlife.language.baselines import from_formula
from symlife.language.constructions import Domains, apart, refuse_mass_at_zero
from symlife.language.definition import POSITIVE_TIME, Definition, slots

S, F, f, _ = slots(0)
# What the names in a transform's formula stand for.
NAMES = {"G": F, "Gbar": S, "g": f}


def transform(
    baseline: Definition, kind: str, formula: sp.Expr, own: Domains, normalize: bool
) -> Definition:
    """``formula`` is of that ``kind``, in ``NAMES``, the time, and the parameters ``own``."""
    changes, domains = apart(own, baseline.domains)
    formula = formula.xreplace(changes)
    if not formula.has(S, F, f):
        raise DeclarationError(
            "The transform holds none of G, Gbar and g, the baseline's cdf, survival function "
            "and density."
        )
    is_rate = kind in ("pdf", "hazard")
    if is_rate and not formula.has(f, baseline.x):
        raise DeclarationError(
            f"The {kind} of a transform has the baseline's density g as a factor."
        )
    of_level = merged(sp.factor_terms(formula) / f) if is_rate else formula
    if of_level.has(f, baseline.x):
        return _written_out(baseline, kind, formula, domains, normalize)
    level = _law_of_level(kind, of_level, domains, normalize)
    return Definition(
        {**baseline.domains, **domains},
        _in_slots(level.sf),
        _in_slots(level.cdf),
        f * _in_slots(level.pdf),
        baseline.support if level.proper else (baseline.support[0], sp.oo),
        (baseline,),
        proper=baseline.proper and level.proper,
    )


def _law_of_level(kind: str, formula: sp.Expr, domains: Domains, normalize: bool) -> Definition:
    """The transform of the uniform law. If that is a distribution, so is that of any baseline."""
    x = POSITIVE_TIME
    formula, unit = formula.xreplace({F: x, S: 1 - x}), (sp.S.Zero, sp.S.One)
    try:
        return from_formula(kind, formula, domains, unit, normalize, may_stop_short=True)
    except DeclarationError as error:
        raise DeclarationError(re.sub(r"\bx (=|tends)", r"G \1", str(error))) from None


def _in_slots(formula: sp.Expr) -> sp.Expr:
    """Write a function of the level in F and S, so that neither is taken from 1."""
    x = POSITIVE_TIME
    upper_tails = {
        area: sp.Integral(area.function.xreplace({t: 1 - t}), (t, 0, S))
        for area in formula.atoms(sp.Integral)
        for t, *ends in area.limits
        if ends == [x, 1] and len(area.limits) == 1 and not area.function.has(x)
    }
    return formula.xreplace(upper_tails).xreplace({1 - x: S, x - 1: -S, x: F})


def _written_out(
    baseline: Definition, kind: str, formula: sp.Expr, domains: Domains, normalize: bool
) -> Definition:
    """A formula that is no function of the level alone, such as a weighted density."""
    refuse_mass_at_zero(baseline, "A transform that holds x, or g other than as a factor,")
    if baseline.exact_cdf.has(*generic.UNKNOWNS):
        raise DeclarationError(
            "A transform of a generic baseline must be a function of G and Gbar, times g in a "
            "density or a hazard."
        )
    layer = replace(baseline, parts=(baseline,), shift=sp.S.Zero)
    whole = merged(layer.written_out(formula))
    return from_formula(kind, whole, {**baseline.domains, **domains}, baseline.support, normalize)
