"""Drafts of the results that are other expectations: mgf, residual life, entropies, reliability."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import sympy as sp
from sympy.logic.boolalg import Boolean

from symlife.derive.asymptotics import limit_at
from symlife.derive.draft import Check, Draft, called, display
from symlife.derive.facts import Facts
from symlife.derive.found import Found, Step, depth_of, noting
from symlife.derive.integrals import Case, Route, best_integral, covering
from symlife.derive.products import Span
from symlife.derive.quantities import (
    Quantity,
    drafts_of,
    in_u,
    power_exists,
    whole_range,
)
from symlife.derive.statements import Statement, stated
from symlife.derive.subject import REAL, Subject, Work
from symlife.derive.tidying import tidied
from symlife.domain import Domain
from symlife.language import generic
from symlife.timelimit import attempt

_STRESS_SECONDS = 1.5
_RENYI_RANGE = Domain(0, 5)


def _if_short(found: Found | None) -> Found | None:
    """Papers print a triple sum for a moment, but for these the integral says more."""
    return found if found and depth_of(found.value, finite_too=True) <= 2 else None


def mgf(work: Work) -> Iterator[Draft]:
    subject = work.subject
    x, t = subject.x, subject.t

    def find(model: Subject, facts: Facts) -> Found | None:
        routes = [Route(sp.exp(t * x) * model.exact.pdf, rest=Found(model.definition.mass_at_zero))]
        if model.support[0] == 0 and model.definition.proper:
            parts = noting("Integrate by parts, so that $S$ stands for $f$.") + Found(sp.S.One)
            routes.append(Route(sp.exp(t * x) * model.exact.sf, t, parts))
        return _if_short(best_integral(routes, whole_range(model), model.y, facts))

    def exists(model: Subject) -> Boolean:
        finite = model.finite(
            sp.exp(t * x) * model.exact.pdf, [s for s in (0, 1) if model.support[s].is_infinite]
        )
        return model.facts.simplified(sp.And(finite, sp.Or(model.proper, t < 0)))

    def defining(f: Callable[[str, sp.Expr], sp.Expr]) -> sp.Expr:
        whole = sp.Integral(sp.exp(t * x) * f("pdf", x), (x, *subject.support))
        return subject.definition.mass_at_zero + whole

    own = defining(called) if subject.definition.mass_at_zero else called("mgf", t)
    statement = Statement(
        "The moment generating function is", Step("M({})", (t,)), own, {"t": t}, {t: REAL}
    )
    return drafts_of(
        Quantity(
            statement,
            defining,
            find,
            exists,
        ),
        work,
    )


def mean_residual_life(work: Work) -> Iterator[Draft]:
    subject = work.subject
    x, u = subject.x, subject.u

    def find(model: Subject, facts: Facts) -> Found | None:
        pdf, sf = model.exact.pdf, model.exact.sf
        by_density = noting(
            "It is the integral of $u f(u)$ from $x$ on, over $S(x)$, less $x$."
        ) + Found(-x)
        by_survival = noting("It is the integral of $S$ from $x$ on, over $S(x)$.")
        routes = [
            Route(in_u(model, sf), 1 / sf, by_survival),
            Route(u * in_u(model, pdf), 1 / sf, by_density),
        ]
        return best_integral(routes, Span(u, x, model.support[1], model.support), model.y, facts)

    def defining(f: Callable[[str, sp.Expr], sp.Expr]) -> sp.Expr:
        return sp.Integral(f("sf", u), (u, x, subject.support[1])) / f("sf", x)

    own, beyond = defining(called), (u, x, subject.support[1])
    if subject.definition.proper and subject.exact.sf.has(sp.Integral, sp.betainc_regularized):
        own = sp.Integral((u - x) * called("pdf", u), beyond) / called("sf", x)  # much quicker
    statement = Statement("The mean residual life is", Step("m({})", (x,)), own, {"x": x}, {})
    return drafts_of(
        Quantity(statement, defining, find, lambda model: power_exists(model, sp.S.One, (1,))),
        work,
    )


def renyi_entropy(work: Work) -> Iterator[Draft]:
    subject = work.subject
    x, v = subject.x, subject.v

    def find(model: Subject, facts: Facts) -> Found | None:
        found = _if_short(
            best_integral([Route(model.exact.pdf**v)], whole_range(model), model.y, facts)
        )
        return found and replace(found, value=sp.log(tidied(found.value)) / (1 - v), is_final=True)

    def defining(f: Callable[[str, sp.Expr], sp.Expr]) -> sp.Expr:
        return sp.log(sp.Integral(f("pdf", x) ** v, (x, *subject.support))) / (1 - v)

    statement = Statement(
        "The Rényi entropy is",
        Step("I_{R}({})", (v,)),
        defining(called),
        {"v": v},
        {v: _RENYI_RANGE},
    )
    return drafts_of(
        Quantity(
            statement,
            defining,
            find,
            lambda model: sp.And(model.finite(model.exact.pdf**v), sp.Ne(v, 1)),
        ),
        work,
    )


def entropy(work: Work) -> Iterator[Draft]:
    subject = work.subject
    x = subject.x

    def find(model: Subject, facts: Facts) -> Found | None:
        constant, varying = model.exact.logpdf.as_independent(x, as_Add=True)
        total = noting(r"Take the expectation of $-\log f(X)$ term by term.") + Found(-constant)
        for term in sorted(sp.Add.make_args(varying), key=lambda term: -sp.count_ops(term)):
            routes = [Route(-term * model.exact.pdf)]
            start = attempt(1.0, partial(limit_at, term, x, model.support[0], True, facts))
            if start is not None and not start.is_infinite and not model.support[0].is_infinite:
                routes.append(Route(-term.diff(x) * model.exact.sf, rest=Found(-start)))
            found = best_integral(routes, whole_range(model), model.y, facts, 1)
            if found is None or depth_of(found.value, finite_too=True) > 1:
                return None
            total += found
        return total

    def defining(f: Callable[[str, sp.Expr], sp.Expr]) -> sp.Expr:
        return -sp.Integral(f("pdf", x) * sp.log(f("pdf", x)), (x, *subject.support))

    statement = Statement("The Shannon entropy is", Step(r"\mathcal{H}"), defining(called), {}, {})
    return drafts_of(
        Quantity(statement, defining, find, lambda _: sp.true), work, subject.is_continuous
    )


def stress_strength(work: Work) -> Iterator[Draft]:
    """The expression is for one law. Two members of the family are under ``related``."""
    subject = work.subject
    x, domains, taken = subject.x, subject.definition.domains, subject.definition.symbols
    mark = next(n for n in range(2, 99) if not any(f"{name}_{n}" in taken for name in taken))
    twins = {s: sp.Symbol(f"{s.name}_{mark}", **s.assumptions0) for s in domains}
    ranges = {twins[s]: Domain(*domain[:2]) for s, domain in domains.items()}
    names = sp.Tuple(*twins.values())
    words = "Let a stress $Y$ come from the same family, with its parameters marked by the index "
    words += f"{mark}. The chance that the strength $X$ exceeds it is"
    stress = called("at", called("pdf", x), *(part for pair in twins.items() for part in pair))
    own = sp.Integral(called("sf", x) * stress, (x, *subject.support))
    statement = Statement(words, Step("P(X > Y)"), own, {}, ranges)

    def find(model: Subject) -> list[Case]:
        exact, facts = model.exact, model.facts
        routes = [
            Route(exact.sf * exact.pdf.xreplace(twins)),
            Route(exact.pdf * exact.cdf.xreplace(twins)),
        ]
        search = partial(best_integral, routes, whole_range(model), model.y, depth=1)
        return attempt(_STRESS_SECONDS, lambda: covering(search, facts)) or []

    mass = subject.exact.mass_at_infinity
    mass, proper = (sp.S.Zero, subject.proper) if mass.has(sp.Limit) else (mass, sp.true)
    zero = subject.definition.mass_at_zero
    half = (1 - mass**2 - zero**2) / 2  # a tie counts for neither
    alike = display("If both have the same parameters, then by symmetry", "P(X > Y)", half)
    alike = alike._replace(condition=proper)
    check = Check(
        sp.Integral(called("sf", x) * called("pdf", x), (x, *subject.support)) + zero * (1 - zero),
        half,
        proper,
    )
    step = Step("It is the integral of the strength's $S$ against the stress's density.")
    is_plain = subject.is_continuous and not subject.exact.pdf.has(*generic.UNKNOWNS)
    if twins and is_plain and not any(end.free_symbols for end in subject.support):
        for draft in stated(statement, subject.with_parameters(ranges), find, with_edges=False):
            related = {
                "two_laws": draft.expression,
                "conditions": draft.conditions,
                "stress": names,
            }
            yield Draft(
                half,
                (*draft.displays, alike),
                (*draft.checks, check),
                (step, *draft.steps),
                related=related,
            )
    at_zero = (1 - zero) * zero.xreplace(twins)
    shown = sp.Integral(called("S_{X}", x) * called("f_{Y}", x), (x, *subject.support)) + at_zero
    integral = (
        sp.Integral(subject.exact.sf * subject.exact.pdf.xreplace(twins), (x, *subject.support))
        + at_zero
    )
    related = (
        {}
        if any(e.free_symbols for e in subject.support)
        else {"two_laws": integral, "conditions": sp.true, "stress": names}
    )
    for checks in ((check,), ()):
        yield Draft(
            half,
            (display(words, "P(X > Y)", shown), alike),
            checks,
            (step,),
            proper,
            related=related,
            rests_on=("pdf", "sf"),
        )
