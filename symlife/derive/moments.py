"""Drafts of the moments, whole and incomplete, of any order and of the first four."""

from collections.abc import Callable, Iterator

import sympy as sp

from symlife.derive.draft import Draft, called, changed
from symlife.derive.facts import Facts
from symlife.derive.found import Found, Step, noting
from symlife.derive.integrals import MAX_DEPTH, Case, Route, best_integral
from symlife.derive.products import Span
from symlife.derive.quantities import (
    Quantity,
    drafts_of,
    in_u,
    power_exists,
    whole_range,
)
from symlife.derive.statements import Statement, stated
from symlife.derive.subject import Subject, Work
from symlife.domain import Domain

ORDERS = range(1, 5)
_MEAN = "The mean is"
_ORDER_RANGE = Domain(-4, 6)


def _by_tail(subject: Subject, order: sp.Expr, time: sp.Symbol, rest: sp.Expr) -> list[Route]:
    """Return the route by parts, through the survival function."""
    lower = subject.support[0]
    if lower.is_infinite or not subject.x.is_positive:
        return []
    start = Found(rest + (lower**order if lower != 0 else 0), (order,) * (lower == 0))
    sf = subject.exact.sf.xreplace({subject.x: time})
    return [
        Route(
            time ** (order - 1) * sf,
            order,
            noting("Integrate by parts, so that $S$ stands for $f$.") + start,
        )
    ]


def _moment(subject: Subject, order: sp.Expr, depth: int = MAX_DEPTH) -> Quantity:
    x, ranges = (
        subject.x,
        {order: "whole" if order.is_integer else _ORDER_RANGE} if order.is_Symbol else {},
    )

    def find(model: Subject, facts: Facts) -> Found | None:
        routes = [Route(x**order * model.exact.pdf), *_by_tail(model, order, x, sp.S.Zero)]
        return best_integral(routes, whole_range(model), model.y, facts, depth)

    words = _MEAN if order == 1 else "The raw moment is"
    left = Step("E({})", (sp.Symbol("X") ** order,))
    own = called("moment", order)
    if subject.proper == sp.false:  # the density alone leaves out the mass at infinity
        own = sp.Integral(x ** (order - 1) * called("sf", x), (x, *subject.support))
    statement = Statement(words, left, own, {"r": order} if ranges else {}, ranges)
    return Quantity(
        statement,
        lambda f: sp.Integral(x**order * f("pdf", x), (x, *subject.support)),
        find,
        lambda model: power_exists(model, order),
    )


def moment(work: Work) -> Iterator[Draft]:
    subject = work.subject
    r = subject.r
    for draft in drafts_of(_moment(subject, r), work):
        if draft.form == "integral" and not subject.has_generic_baseline:
            yield from _order_by_order(work)
        yield draft


def _order_by_order(work: Work) -> Iterator[Draft]:
    """Where no formula in r is found, the first four moments may each have one."""
    r, found = work.subject.r, []
    for order in ORDERS:
        found.append(work.part(f"searched_moment_{order}"))
        if found[-1].form == "integral" or found[-1].conditions == sp.false:
            return
    pieces = [
        (draft.expression, sp.Eq(r, order)) for order, draft in zip(ORDERS, found, strict=True)
    ]
    conditions = [
        sp.And(when, draft.conditions) for (_, when), draft in zip(pieces, found, strict=True)
    ]
    displays = [shown._replace(words=Step("and")) for draft in found for shown in draft.displays]
    displays[0] = displays[0]._replace(words=Step("The first four raw moments are"))
    yield Draft(
        sp.Piecewise(*pieces[:-1], (pieces[-1][0], True)),
        tuple(displays),
        (),
        found[-1].steps,
        work.subject.facts.either(conditions),
        {"r": r},
        rests_on=tuple(f"searched_moment_{order}" for order in ORDERS),
    )


def _incomplete_moment(subject: Subject, order: sp.Expr) -> Quantity:
    x, u, lower = subject.x, subject.u, subject.support[0]
    ranges = {order: "whole" if order.is_integer else _ORDER_RANGE} if order.is_Symbol else {}

    def find(model: Subject, facts: Facts) -> Found | None:
        routes = [Route(u**order * in_u(model, model.exact.pdf))]
        routes += _by_tail(model, order, u, -(x**order) * model.exact.sf)
        return best_integral(routes, Span(u, model.support[0], x, model.support), model.y, facts)

    def defining(f: Callable[[str, sp.Expr], sp.Expr]) -> sp.Expr:
        return sp.Integral(u**order * f("pdf", u), (u, lower, x))

    words = "The incomplete moment, the integral of $u^r f(u)$ up to $x$, is"
    words = words if ranges else "The first incomplete moment is"
    variables = {"r": order, "x": x} if ranges else {"x": x}
    statement = Statement(
        words, Step("m_{{}}({})", (order, x)), defining(called), variables, ranges
    )
    return Quantity(statement, defining, find, lambda model: power_exists(model, order, (0,)))


def incomplete_moment(work: Work) -> Iterator[Draft]:
    return drafts_of(_incomplete_moment(work.subject, work.subject.r), work)


def searched_moment(order: int, work: Work) -> Iterator[Draft]:
    """The moment of one whole order, found by itself."""
    return drafts_of(_moment(work.subject, sp.Integer(order)), work)


def of_order(name: str, order: int, work: Work) -> Iterator[Draft]:
    """The moment or the incomplete moment of one whole order."""
    subject, general, exact = work.subject, work.part(name), sp.Integer(order)
    if name == "moment" and (
        general.form == "integral" or f"searched_moment_{order}" in general.rests_on
    ):
        yield work.part(f"searched_moment_{order}")
    quantity = _moment(subject, exact) if name == "moment" else _incomplete_moment(subject, exact)
    is_hopeless = order > 1 and work.part(f"moment_{order - 1}").form != "closed"
    own = drafts_of(quantity, work, not is_hopeless)
    first = next(own)
    conditions = general.conditions.xreplace({subject.r: exact})
    has_general = general.form != "integral" and conditions != sp.false
    if first.form == "closed" or first.conditions == sp.false or not has_general:
        yield first
    if has_general:
        value = general.expression.xreplace({subject.r: exact})
        step = Step("Put {} in the formula for any order.", (sp.Eq(subject.r, exact),))
        displays = changed(general.displays, lambda formula: formula.xreplace({subject.r: exact}))
        cases = [Case(shown.condition, Found(shown.right, steps=(step,))) for shown in displays]
        if quantity.statement.words == _MEAN or general.form == "closed":
            yield from stated(quantity.statement, subject, lambda _: cases, with_edges=False)
        head = displays[0]._replace(words=Step(quantity.statement.words))
        yield Draft(
            value,
            (head, *displays[1:]),
            (),
            (step,),
            conditions,
            quantity.statement.variables,
            rests_on=(name,),
        )
    yield from own
