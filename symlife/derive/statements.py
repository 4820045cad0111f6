"""From the cases that rules have found to one draft, with the edges of the domains seen to."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import sympy as sp
from sympy.logic.boolalg import Boolean

from symlife.derive.draft import Check, Display, Draft, Ranges
from symlife.derive.facts import is_whole
from symlife.derive.found import Found, Step, depth_of
from symlife.derive.integrals import Case
from symlife.derive.subject import Edge, Subject, breaks_down
from symlife.timelimit import attempt

_SECONDS = 15.0
_MAX_EDGE_CASES = 2
_MAX_STEPS = 6


class Statement(NamedTuple):
    """How a quantity is spoken of, displayed, and called in a claim."""

    words: str
    left: Step
    own: sp.Expr
    variables: Mapping[str, sp.Symbol]
    ranges: Ranges


def stated(
    statement: Statement,
    subject: Subject,
    find: Callable[[Subject], list[Case]],
    exists: Callable[[Subject], Boolean] = lambda _: sp.true,
    with_edges: bool = True,
) -> Iterator[Draft]:
    """Yield a draft with a case for each edge that needs one; then without; then one case."""
    drafts = _drafts(statement, subject, find, exists, with_edges)
    while (draft := attempt(_SECONDS, lambda: next(drafts, None))) is not None:
        yield draft


def _drafts(
    statement: Statement,
    subject: Subject,
    find: Callable[[Subject], list[Case]],
    exists: Callable[[Subject], Boolean],
    with_edges: bool,
) -> Iterator[Draft]:
    region = exists(subject)
    cases = _finished(find(subject), region, subject)
    if not cases:
        return
    ends = [edge for edge in subject.edges if edge.is_end and with_edges and subject.at(edge)]
    odd = [edge for edge in ends if _is_odd(edge, cases, region, subject, exists)]
    own = []
    for edge in odd if len(odd) <= _MAX_EDGE_CASES else ():
        if (model := subject.at(edge)) is not None:
            there = sp.And(sp.Eq(edge.symbol, edge.value), *(e.away for e in odd if e != edge))
            found = _finished(find(model), exists(model), model)
            own += [case._replace(condition=sp.And(there, case.condition)) for case in found]
    options = [
        (len(cases), tuple(own), tuple(odd)),
        (len(cases), (), tuple(ends)),
        (1, (), tuple(ends)),
    ]
    for count, extra, avoided in dict.fromkeys(options):
        away = sp.And(*(edge.away for edge in avoided))
        inside = [case._replace(condition=sp.And(case.condition, away)) for case in cases[:count]]
        yield _draft(statement, subject, [*inside, *extra], region)


def _finished(cases: list[Case], region: Boolean, subject: Subject) -> list[Case]:
    """Tidy each case, and leave out of its condition what goes without saying."""
    found = []
    for case in cases:
        parts = (*sp.And.make_args(region), *sp.And.make_args(case.condition))
        edges = [edge.away for edge in subject.edges]  # no point lies on one, so none would keep it
        unequal = [part for part in parts if isinstance(part, sp.Ne) or part in edges]
        within = subject.facts.given(case.condition).simplified(region, case.condition == sp.true)
        if not case.found.is_final:  # a rule's own t < 0 is lost among the points where t <= 0
            within = within.replace(sp.Le, sp.Lt).replace(sp.Ge, sp.Gt)
        condition = sp.And(subject.facts.simplified(sp.And(case.condition, within)), *unequal)
        value = case.found.value
        value = value if case.found.is_final else subject.tidied(value, condition)
        if condition != sp.false:
            found.append(Case(condition, replace(case.found, value=value)))
    return found


def _is_odd(
    edge: Edge,
    cases: list[Case],
    region: Boolean,
    subject: Subject,
    exists: Callable[[Subject], Boolean],
) -> bool:
    """Tell whether the formula breaks down at an edge, or the quantity exists less widely there."""
    inner, model = (
        edge._replace(symbol=subject.inner.get(edge.symbol, edge.symbol)),
        subject.at(edge),
    )
    if any(breaks_down([case.found.value], case.condition, inner) for case in cases):
        return True
    general = region.xreplace({inner.symbol: edge.value})
    return model is not None and model.facts.share(sp.And(general, sp.Not(exists(model)))) > 0


def _draft(statement: Statement, subject: Subject, cases: list[Case], region: Boolean) -> Draft:
    written_out = subject.definition.written_out
    pieces = [(written_out(case.found.value), case.condition) for case in cases]
    shared = set.intersection(*(set(sp.And.make_args(case.condition)) for case in cases))
    own = [sp.And(*(set(sp.And.make_args(when)) - shared)) for _, when in pieces]
    conditions = subject.facts.either([case.condition for case in cases])
    conditions = conditions.xreplace(
        {sp.Eq(e.symbol, e.value) | e.away: sp.true for e in subject.edges}
    )
    expression = sp.Piecewise(
        *((value, when) for (value, _), when in zip(pieces, own, strict=True))
    )
    names = {} if subject.has_generic_baseline else subject.names
    displays = tuple(
        Display(
            Step("and" if place else statement.words),
            statement.left,
            written_out(case.found.value.xreplace(names)),
            case.condition,
        )
        for place, case in enumerate(cases)
    )
    checks = tuple(
        _check(statement, subject, value, case)
        for (value, _), case in zip(pieces, cases, strict=True)
    )
    inside = [
        case
        for case in cases
        if not any(case.condition.has(sp.Eq(e.symbol, e.value)) for e in subject.edges)
    ]
    notes = sum((case.found for case in inside), Found(sp.S.Zero))
    steps = [
        Step(s.text, tuple(f.xreplace(subject.names) for f in s.formulas))
        for s in notes.steps[:_MAX_STEPS]
    ]
    met = sp.Or(*(case.condition for case in cases))
    if subject.facts.given(region).share(sp.Not(met)) > 0 and not met.has(sp.Eq):
        steps.append(Step("For other values at which it exists, use the defining integral."))
    return Draft(expression, displays, checks, tuple(steps), conditions, statement.variables)


def _check(statement: Statement, subject: Subject, value: sp.Expr, case: Case) -> Check:
    found = case.found
    ranges = {**statement.ranges, **dict.fromkeys(found.whole, "whole")}
    where = case.condition.xreplace({is_whole(symbol): sp.true for symbol in found.whole})
    check = Check(statement.own, value, where, ranges)
    if not depth_of(value):
        return check
    domains = subject.definition.domains
    ending = [s for s in found.ending if s not in domains or domains[s].contains(3)]
    quick = sp.And(*(gap > 0 for gap in found.quick if gap.free_symbols <= value.free_symbols))
    quick = quick if subject.facts.share(sp.And(quick, case.condition)) else sp.true
    easier = check._replace(
        where=sp.And(where, quick), ranges=ranges | dict.fromkeys(ending, "whole")
    )
    return easier if depth_of(value) > 1 else check._replace(easier=easier)
