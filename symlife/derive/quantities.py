"""A quantity that is an integral: where it exists, and its drafts from explicit to defining."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

import sympy as sp
from sympy.logic.boolalg import Boolean

from symlife.derive.draft import Check, Display, Draft, called
from symlife.derive.facts import Facts
from symlife.derive.found import Found, Step
from symlife.derive.integrals import Case, covering
from symlife.derive.products import Span
from symlife.derive.statements import Statement, stated
from symlife.derive.subject import Subject, Work
from symlife.language.algebra import merged
from symlife.timelimit import attempt

SEARCH_SECONDS = 6.0

# A quantity's definition, from the model's functions by name: "pdf", "cdf" and "sf".
Defining = Callable[[Callable[[str, sp.Expr], sp.Expr]], sp.Expr]


class Quantity(NamedTuple):
    statement: Statement
    defining: Defining
    find: Callable[[Subject, Facts], Found | None]
    exists: Callable[[Subject], Boolean]


def drafts_of(quantity: Quantity, work: Work, search: bool = True) -> Iterator[Draft]:
    """Yield the explicit form if there is one, and then the defining integral."""
    subject, statement, exists = work.subject, quantity.statement, cache(quantity.exists)

    def find(model: Subject) -> list[Case]:
        facts = model.facts.given(exists(model))
        facts = facts if facts.wanted.any() else facts.wanting(facts.known)
        if model.has_generic_baseline or not facts.known.any():
            return []
        return (
            attempt(SEARCH_SECONDS, lambda: covering(partial(search_by_signs, model), facts)) or []
        )

    def search_by_signs(model: Subject, facts: Facts) -> Found | None:
        """A rule may need the sign of a parameter that can have either."""
        found = quantity.find(model, facts)
        for symbol in model.definition.domains:
            if found is None and facts.sign(symbol) is None and symbol in _signed(model):
                gap = symbol if facts.share(symbol > 0) else -symbol
                found = quantity.find(model, facts.given(gap > 0))
                found = found and found + Found(sp.S.Zero, (gap,))
        return found

    if exists(subject) == sp.false:
        yield _infinite(statement, sp.And(*(e.away for e in subject.edges if e.is_end)))
    elif search:
        yield from stated(statement, subject, find, exists)
    pdf = {name: work.part(name).expression for name in ("pdf", "cdf", "sf")}
    integral = quantity.defining(lambda name, time: pdf[name].xreplace({subject.x: time}))
    integral = integral.replace(
        sp.Integral, lambda body, *limits: sp.Integral(merged(body), *limits)
    )
    letters = {"pdf": "f", "cdf": "F", "sf": "S"}
    shown = quantity.defining(lambda name, time: called(letters[name], time))
    step = Step("No rule gives this integral in closed form or as a convergent series.")
    cases = [Case(sp.true, Found(shown, is_final=True))] * (not subject.has_generic_baseline)
    for draft in stated(statement, subject, lambda _: cases, exists):
        checks = [Check(c.left**2, sp.oo, c.where, c.ranges, "<") for c in draft.checks]
        checks = checks * (statement.left.text[0] in "EM")
        shown_once = draft.displays[0]._replace(condition=draft.conditions)
        yield replace(
            draft,
            expression=integral,
            displays=(shown_once,),
            checks=tuple(checks),
            steps=(step,),
            rests_on=("pdf", "sf"),
        )
    if subject.has_generic_baseline:
        step = Step("This is its definition. A given baseline may allow a closed form or a series.")
    plain = Display(
        Step(f"Where it exists, {statement.words[0].lower()}{statement.words[1:]}"),
        statement.left,
        shown,
    )
    yield Draft(
        integral, (plain,), (), (step,), variables=statement.variables, rests_on=("pdf", "sf")
    )


def _signed(subject: Subject) -> set[sp.Symbol]:
    """Return the symbols whose sign may turn a change of variable round, or choose a piece."""
    parts = [*subject.exact.pdf.atoms(sp.Rel), *(c.exp for c in subject.exact.pdf.atoms(sp.exp))]
    return {
        s
        for part in parts
        if part.is_Relational or part.count(sp.Symbol) == 2
        for s in part.free_symbols
    }


def _infinite(statement: Statement, inside: Boolean) -> Draft:
    shown = Display(
        Step(f"{statement.words.removesuffix(' is')} does not exist:"),
        statement.left,
        sp.oo,
        inside,
    )
    step = Step("The integral diverges at an end of the support, whatever the parameters.")
    check = Check(statement.own, sp.oo, inside, dict.fromkeys(statement.ranges, "whole"))
    return Draft(sp.oo, (shown,), (check,), (step,), sp.false, statement.variables)


def whole_range(subject: Subject) -> Span:
    return Span(subject.x, *subject.support, subject.support)


def in_u(subject: Subject, formula: sp.Expr) -> sp.Expr:
    return formula.xreplace({subject.x: subject.u})


def power_exists(subject: Subject, order: sp.Expr, sides: tuple[int, ...] = (0, 1)) -> Boolean:
    size = subject.x**order if subject.x.is_positive else (subject.x**2) ** (order / 2)
    finite = subject.finite(size * subject.exact.pdf, sides)
    finite &= order > 0 if subject.definition.mass_at_zero else sp.true
    return sp.And(finite, subject.proper) if 1 in sides else finite
