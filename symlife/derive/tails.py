"""The draft of the limits of density and hazard at both ends, by cases of the parameters."""

from collections.abc import Iterator
from functools import partial
from itertools import combinations

import sympy as sp
from sympy.logic.boolalg import Boolean

from symlife.derive.asymptotics import FAR, Asymptotics
from symlife.derive.draft import Check, Display, Draft, called
from symlife.derive.facts import Facts, by_cases
from symlife.derive.found import Step
from symlife.derive.subject import Subject, Work
from symlife.derive.tidying import tidied
from symlife.language import generic
from symlife.timelimit import attempt

Cases = list[tuple[Boolean, sp.Expr]]
_SECONDS = 3.0


def tails(work: Work) -> Iterator[Draft]:
    subject, x = work.subject, work.subject.x
    limits, displays, checks = {}, [], []
    ends = [edge for edge in subject.edges if edge.is_end and subject.at(edge)]
    apart = sp.And(
        *(sp.Or(a.away, b.away) for a, b in combinations(ends, 2) if a.symbol != b.symbol)
    )
    for name, letter, word in (("pdf", "f", "density"), ("hazard", "h", "hazard")):
        for side, end in enumerate(subject.support):
            cases = attempt(_SECONDS, partial(_with_edges, subject, name, side)) or []
            own = called("limit", called(name, x), x, end)
            claims = [Check(own, _as_claim(value), sp.And(when, apart)) for when, value in cases]
            if not cases or not all(map(work.passes, claims)):
                cases, claims = (
                    [(sp.true, sp.Limit(getattr(subject.exact, name), x, end, "+-"[side]))],
                    [],
                )
            left = Step(r"\lim_{x \to {}} " + f"{letter}(x)", (end,))
            words = f"At the ends of the support, the {word} has the limits"
            for place, (when, value) in enumerate(cases if claims else ()):
                displays.append(Display(Step(words * (not side and not place)), left, value, when))
            pieces = [(value, when) for when, value in cases[:-1]]
            limits[f"{name}_{('lower', 'upper')[side]}"] = sp.Piecewise(
                *pieces, (cases[-1][1], True)
            )
            checks += claims
    steps = [Step("Keep the leading term of each factor, for each order of the exponents.")]
    if len(displays) < 4:
        steps.append(Step("A limit that is not shown was not found."))
    if subject.exact.pdf.has(generic.C):
        steps.append(Step("The first coefficient that the count allows is taken to be positive."))
    yield Draft(
        limits, tuple(displays), tuple(checks), tuple(steps), apart, rests_on=("pdf", "hazard")
    )


def _as_claim(value: sp.Expr) -> sp.Expr:
    return called("limit", *value.args[:3]) if isinstance(value, sp.Limit) else value


def _with_edges(subject: Subject, name: str, side: int) -> Cases:
    """Add a case for each end of a domain at which the limit is another."""
    cases, own, away = _limits(subject, name, side), [], []
    for edge in subject.edges:
        if edge.is_end and (model := subject.at(edge)):
            there, point = (
                _limits(model, name, side),
                {subject.inner.get(edge.symbol, edge.symbol): edge.value},
            )
            general = [
                (when.xreplace(point), subject.tidied(value.xreplace(point)))
                for when, value in cases
            ]
            if [case for case in general if case[0] != sp.false] != there:
                own += [
                    (sp.And(sp.Eq(edge.symbol, edge.value), when), value) for when, value in there
                ]
                away.append(edge.away)
    return [*own, *((sp.And(when, *away), value) for when, value in cases)]


def _limits(subject: Subject, name: str, side: int) -> Cases:
    if subject.has_generic_baseline:
        return [(sp.true, _by_the_baseline(subject, name, side))]
    pdf = subject.near(side, subject.exact.pdf)
    if name == "pdf" or (side == 0 and not subject.definition.mass_at_zero):
        cases = by_cases(lambda f, facts: Asymptotics(facts).limit(f), pdf, subject.facts)
    elif subject.definition.proper and side:
        cases = by_cases(partial(_last_hazard, subject.support[1].is_infinite), pdf, subject.facts)
    else:
        hazard = subject.near(side, subject.exact.hazard)
        cases = by_cases(lambda f, facts: Asymptotics(facts).limit(f), hazard, subject.facts)
    return [(when, subject.tidied(value)) for when, value in cases]


def _last_hazard(is_infinite: bool, pdf: sp.Expr, facts: Facts) -> sp.Expr:
    """The survival function is the integral of the density's leading term."""
    end = Asymptotics(facts)
    sf = end.primitive(end.lead(pdf if is_infinite else pdf / FAR**2))
    return end.limit(-end.lead(pdf).expression / sf.expression)


def _by_the_baseline(subject: Subject, name: str, side: int) -> sp.Expr:
    """Return the limit of what the function is near to, in G and g."""
    cdf, small = generic.G(subject.x), 1 / FAR
    formula = getattr(subject.exact, name).xreplace({cdf: 1 - small if side else small})
    lead = Asymptotics(subject.facts).lead(formula).expression
    near = tidied(lead.xreplace({FAR: 1 / (1 - cdf if side else cdf)}))
    return sp.Limit(near, subject.x, subject.support[side], "+-"[side])
