"""New models from old. Each states its formulas in the survival and density of its parts."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np
import sympy as sp

from symlife.domain import Domain
from symlife.errors import DeclarationError, suggestion
from symlife.language.algebra import merged
from symlife.language.definition import Count, Definition, parameter_symbol, slots, time_symbol
from symlife.language.generators import PowerSeries
from symlife.language.integration import over_half_line, with_plain_gammas
from symlife.language.pieces import with_integrals_in_pieces
from symlife.language.probing import Probe

Domains = Mapping[sp.Symbol, Domain]
S, F, f, h = slots(0)


def compound(baseline: Definition, series: PowerSeries, own: Domains, order: int) -> Definition:
    """The ``order``-th smallest (0: the largest) of N lifetimes, given N >= order."""
    changes, domains = apart(own, baseline.domains)
    series = PowerSeries(series.function.xreplace(changes), series.point.xreplace(changes))
    theta, rank = series.point, max(order, 1)
    total = series.tail(theta, rank)
    if sp.expand(total) == 0 if total.is_polynomial() else total == 0:
        raise DeclarationError(
            f"There is no lifetime number {order} in order, as the count is always smaller. "
            "Lower the order, or take a generator with more terms."
        )
    by_quadrature = {}
    if order == 0:
        cdf = series.at(theta * F) / total
        sf, pdf = 1 - cdf, theta * f * series.at(theta * F, 1) / total
    else:
        # Exactly j of the lifetimes have ended.
        ended = (
            (theta * F) ** j * series.tail(theta * S, rank, j) / sp.factorial(j)
            for j in range(rank)
        )
        sf = sp.Add(*(term / total for term in ended))
        cdf = 1 - sf
        scale = theta**rank / (sp.factorial(rank - 1) * total)
        pdf = scale * f * F ** (rank - 1) * series.at(theta * S, rank)
        by_quadrature = _order_statistic_integrals(series, rank) if rank > 1 else {}
    return Definition(
        {**baseline.domains, **domains},
        sf,
        cdf,
        pdf,
        baseline.support,
        (baseline,),
        count=None if baseline.mass_at_zero else Count(series, order),  # EM allows no ties
        proper=baseline.proper,
        by_quadrature=by_quadrature,
    )


def _order_statistic_integrals(series: PowerSeries, rank: int) -> dict[str, sp.Expr]:
    """The same formulas as integrals of a positive function, with no Taylor remainder in them."""
    v = sp.Symbol("v#", positive=True)

    def weight(ended: sp.Expr, running: sp.Expr) -> sp.Expr:
        return ended ** (rank - 1) * series.at(series.point * running, rank)

    total = sp.Integral(weight(1 - v, v), (v, 0, 1))
    return {
        "sf": sp.Integral(weight(1 - v, v), (v, 0, S)) / total,
        "cdf": sp.Integral(weight(v, 1 - v), (v, 0, F)) / total,
        "pdf": f * weight(F, S) / total,
    }


def minimum(models: Sequence[Definition]) -> Definition:
    parts, domains = _side_by_side(models)
    named = [slots(i) for i in range(len(parts))]
    sf = sp.Mul(*(part.sf for part in named))
    return Definition(
        domains,
        sf,
        _first_of([part.cdf for part in named], [part.sf for part in named]),
        sp.Add(*(part.hazard for part in named)) * sf,
        (sp.Min(*(p.support[0] for p in parts)), sp.Min(*(p.support[1] for p in parts))),
        parts,
        proper=any(part.proper for part in parts),
    )


def maximum(models: Sequence[Definition]) -> Definition:
    parts, domains = _side_by_side(models)
    named = [slots(i) for i in range(len(parts))]
    cdf = sp.Mul(*(part.cdf for part in named))
    return Definition(
        domains,
        _first_of([part.sf for part in named], [part.cdf for part in named]),
        cdf,
        sp.Add(*(part.pdf * cdf / part.cdf for part in named)),
        (sp.Max(*(p.support[0] for p in parts)), sp.Max(*(p.support[1] for p in parts))),
        parts,
        proper=all(part.proper for part in parts),
    )


def _first_of(events: Sequence[sp.Expr], complements: Sequence[sp.Expr]) -> sp.Expr:
    """The chance of any of several independent events, as a sum with no subtraction."""
    return sp.Add(*(event * sp.Mul(*complements[:i]) for i, event in enumerate(events)))


def mixture(models: Sequence[Definition]) -> Definition:
    """Weight p goes to the first model, p_2 of the rest to the second, and so on."""
    parts, domains = _side_by_side(models)
    weights, left = [], sp.S.One
    for _ in parts[1:]:
        share, domains = _with_parameter(domains, "p", Domain(0, 1, True, True))
        weights.append(left * share)
        left *= 1 - share
    weights.append(left)
    sf, cdf, pdf = (
        sp.Add(*(weight * slots(i)[which] for i, weight in enumerate(weights)))
        for which in range(3)
    )
    support = (sp.Min(*(p.support[0] for p in parts)), sp.Max(*(p.support[1] for p in parts)))
    return Definition(domains, sf, cdf, pdf, support, parts, proper=all(p.proper for p in parts))


def exponentiated(model: Definition) -> Definition:
    alpha, domains = _with_parameter(model.domains, "alpha", Domain())
    pdf = alpha * f * F ** (alpha - 1)
    return Definition(
        domains, 1 - F**alpha, F**alpha, pdf, model.support, (model,), proper=model.proper
    )


def cure(model: Definition) -> Definition:
    p, domains = _with_parameter(model.domains, "p", Domain(0, 1, True, False))
    support = (model.support[0], sp.oo)
    return Definition(
        domains, p + (1 - p) * S, (1 - p) * F, (1 - p) * f, support, (model,), proper=False
    )


def zero_inflated(model: Definition) -> Definition:
    if not model.support[0].is_nonnegative:
        raise DeclarationError(
            f"The support starts at {model.support[0]}, and only a model of times that are never "
            "negative can be zero-inflated."
        )
    p, domains = _with_parameter(model.domains, "p", Domain(0, 1, True, False))
    formulas, support = ((1 - p) * S, p + (1 - p) * F, (1 - p) * f), (sp.S.Zero, model.support[1])
    return Definition(domains, *formulas, support, (model,), proper=model.proper, inflated=True)


def refuse_mass_at_zero(model: Definition, construction: str) -> None:
    if model.mass_at_zero:
        raise DeclarationError(
            f"{construction} cannot take a zero-inflated model. Apply zero_inflated last."
        )


def shifted(model: Definition) -> Definition:
    refuse_mass_at_zero(model, "shifted")
    loc, domains = _with_parameter(model.domains, "loc", Domain(-np.inf, np.inf))
    support = (model.support[0] + loc, model.support[1] + loc)
    return Definition(domains, S, F, f, support, (model,), shift=loc, proper=model.proper)


def accelerated(model: Definition) -> Definition:
    """Every lifetime is ``aft`` times as long."""
    ratio, domains = _with_parameter(model.domains, "aft", Domain())
    part = _stretched(model, ratio)
    return Definition(domains, S, F, f, part.support, (part,), proper=model.proper)


def _stretched(model: Definition, ratio: sp.Symbol) -> Definition:
    """Stretch time in every layer, so that each keeps its short formulas."""
    changes = {model.x: model.x / ratio}
    for part in map(slots, range(len(model.parts))):
        changes |= {part.pdf: ratio * part.pdf, part.hazard: ratio * part.hazard}

    def moved(name: str, formula: sp.Expr) -> sp.Expr:
        return formula.xreplace(changes) / (ratio if name == "pdf" else 1)

    return replace(
        model,
        domains={**model.domains, ratio: Domain()},
        sf=moved("sf", model.sf),
        cdf=moved("cdf", model.cdf),
        pdf=moved("pdf", model.pdf),
        support=(ratio * model.support[0], ratio * model.support[1]),
        parts=tuple(_stretched(part, ratio) for part in model.parts),
        shift=ratio * model.shift,
        by_quadrature={name: moved(name, body) for name, body in model.by_quadrature.items()},
    )


def proportional_hazards(model: Definition) -> Definition:
    """The hazard is ``ph`` times as high."""
    ratio, domains = _with_parameter(model.domains, "ph", Domain())
    sf = S**ratio
    return Definition(
        domains, sf, 1 - sf, ratio * h * sf, model.support, (model,), proper=model.proper
    )


def proportional_odds(model: Definition) -> Definition:
    """The odds of having failed are ``po`` times as high."""
    ratio, domains = _with_parameter(model.domains, "po", Domain())
    total = S + ratio * F
    sf, cdf, pdf = S / total, ratio * F / total, ratio * f / total**2
    return Definition(domains, sf, cdf, pdf, model.support, (model,), proper=model.proper)


def marginalize(model: Definition, name: str, law: Definition) -> Definition:
    """Integrate a parameter of ``model`` over the distribution ``law``."""
    for part in (model, law):
        refuse_mass_at_zero(part, "marginalize")
    parameter = symbol_named(name, model)
    kept = {symbol: domain for symbol, domain in model.domains.items() if symbol != parameter}
    changes, domains = apart(law.domains, kept)
    law = law.substituted(changes, domains)
    _check_mixing_law(model, parameter, law)
    depth = len(model.exact_sf.atoms(sp.Integral) | law.exact_pdf.atoms(sp.Integral))
    r = sp.Symbol(f"r#{depth}", positive=time_symbol(law.support[0]).is_positive, real=True)
    weight = law.exact_pdf.xreplace({law.x: r})

    def closed(formula: sp.Expr) -> sp.Expr | None:
        integrand = merged(with_plain_gammas(formula.xreplace({parameter: r}) * weight))
        return over_half_line(integrand, r) if law.support == (0, sp.oo) else None

    def integral(formula: sp.Expr) -> sp.Expr:
        whole = sp.Integral(formula.xreplace({parameter: r}) * weight, (r, *law.support))
        probe = Probe.over({**kept, **domains}, model.x, model.support)
        return with_integrals_in_pieces(whole, probe)

    sf, cdf, pdf = map(closed, (model.exact_sf, model.exact_cdf, model.exact_pdf))
    if sf is None:
        sf, cdf = (
            (integral(model.exact_sf), integral(model.exact_cdf)) if cdf is None else (1 - cdf, cdf)
        )
    return replace(
        model,
        domains={**kept, **domains},
        sf=sf,
        cdf=1 - sf if cdf is None else cdf,
        pdf=integral(model.exact_pdf) if pdf is None else pdf,
        parts=(),
        shift=sp.S.Zero,
        count=None,
        by_quadrature={},
    )


def _check_mixing_law(model: Definition, parameter: sp.Symbol, law: Definition) -> None:
    if any(end.has(parameter) for end in model.support):
        raise DeclarationError(
            f"The support depends on {parameter}, so it cannot be integrated out. Declare the "
            "model on a fixed support, with a Piecewise formula."
        )
    probe, domain = Probe.over(law.domains, law.x, law.support), model.domains[parameter]
    lower, upper = (probe.rough(end) for end in law.support)
    if np.any(lower < domain.lower) or np.any(upper > domain.upper) or not law.proper:
        raise DeclarationError(
            f"{parameter} lies in {domain}, but the mixing law puts mass outside that. "
            "Take a law whose support lies in the domain, with no mass at infinity."
        )


def symbol_named(name: str, model: Definition) -> sp.Symbol:
    if name not in model.symbols:
        raise DeclarationError(
            f"The model has no parameter {name!r}.{suggestion(name, model.symbols)} "
            f"Its parameters are: {', '.join(model.symbols)}."
        )
    return model.symbols[name]


def apart(
    new: Domains, existing: Iterable[sp.Symbol]
) -> tuple[dict[sp.Symbol, sp.Expr], dict[sp.Symbol, Domain]]:
    """Rename the new parameters that clash with existing ones: name_2, name_3, ..."""
    taken, own = {symbol.name for symbol in existing}, {symbol.name for symbol in new}
    changes, domains = {}, {}
    for symbol, domain in new.items():
        name, copy = symbol.name, 1
        while name in taken or (copy > 1 and name in own):
            copy += 1
            name = f"{symbol.name}_{copy}"
        taken.add(name)
        changes[symbol] = parameter_symbol(name, domain)
        domains[changes[symbol]] = domain
    return changes, domains


def _with_parameter(
    domains: Domains, name: str, domain: Domain
) -> tuple[sp.Symbol, dict[sp.Symbol, Domain]]:
    added = apart({sp.Symbol(name): domain}, domains)[1]
    return next(iter(added)), {**domains, **added}


def _side_by_side(
    models: Sequence[Definition],
) -> tuple[tuple[Definition, ...], dict[sp.Symbol, Domain]]:
    parts: list[Definition] = []
    domains: dict[sp.Symbol, Domain] = {}
    for model in models:
        if not all(other.support[0].is_nonnegative for other in models):
            refuse_mass_at_zero(model, "A construction with negative times")
        changes, own = apart(model.domains, domains)
        parts.append(model.substituted(changes, own))
        domains |= own
    return tuple(parts), domains
