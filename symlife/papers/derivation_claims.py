"""A derivation's checks as claims: the text that the verifier judges, and a claim file holds."""

import sympy as sp

from symlife.declared import INSTANCES, Declared
from symlife.derive import latent
from symlife.derive.draft import Check, called
from symlife.derive.quantile import roots
from symlife.language import generic
from symlife.language.building import build_generator
from symlife.language.formula import as_text
from symlife.language.generators import VARIABLE
from symlife.verify.claim import Claim

MODEL = "model"


def claims_of(check: Check, model: Declared) -> list[Claim]:
    """Return one claim; for a generic model, one for each of its instances."""
    if not model.is_generic:
        return [_claim(check, {MODEL: model})]
    return [
        _claim(_of_instance(check, place), {f"instance_{place + 1}": instance})
        for place, instance in enumerate(model._instances())
    ]


def _claim(check: Check, models: dict[str, Declared]) -> Claim:
    left, conditions = check.left, sp.And.make_args(check.where)
    # A claim has its own words for these.
    right = check.right.xreplace({sp.EulerGamma: sp.Symbol("EulerGamma")})
    right = right.replace(sp.hyper, lambda a, b, z: called("hyper", sp.Tuple(*a), sp.Tuple(*b), z))
    # No point is ever drawn on an equality, so it is substituted.
    equal = {c.lhs: c.rhs for c in conditions if isinstance(c, sp.Eq) and c.lhs.is_Symbol}
    for symbol, value in equal.items():
        left = called("at", left, symbol, value)
    where = [as_text(c) for c in sp.And.make_args(check.where.xreplace(equal)) if c != sp.true]
    return Claim(
        (f"{as_text(left)} {check.relation} {as_text(right.xreplace(equal))}",),
        models,
        variables={symbol.name: given for symbol, given in check.ranges.items()},
        where=tuple(where),
    )


def _of_instance(check: Check, place: int) -> Check:
    baseline, generator = INSTANCES[place]
    exact, series = Declared(baseline).symbolic, build_generator(generator).series
    meanings = {
        generic.C: lambda order, argument: series.at(argument, int(order)),
        generic.coefficient: lambda n: latent.coefficient(series, latent.N).xreplace({latent.N: n}),
        generic.Cinv: lambda value: next(roots(series.function, VARIABLE, value)),
        generic.G: lambda time: exact.cdf.xreplace({exact.x: time}),
        generic.Ginv: lambda level: exact.quantile.xreplace({exact.q: level}),  # type: ignore[union-attr]
        generic.g: lambda time: exact.pdf.xreplace({exact.x: time}),
    }
    sides = sp.Tuple(check.left, check.right)
    for unknown, meaning in meanings.items():
        sides = sides.replace(unknown, meaning)
    return check._replace(left=sides[0], right=sides[1])
