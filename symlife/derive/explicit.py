"""Any formula with its integrals and limits worked out by the derivation's rules, unchecked."""

from collections.abc import Mapping

import sympy as sp

from symlife.derive.asymptotics import Asymptotics, approach
from symlife.derive.facts import Facts, NoRuleError, by_cases
from symlife.derive.integrals import Route, best_integral
from symlife.derive.products import Span
from symlife.derive.tidying import tidied
from symlife.domain import Domain

_Y = sp.Symbol("y#", positive=True)


def explicit_form(formula: sp.Expr, domains: Mapping[sp.Symbol, Domain]) -> sp.Expr:
    """Return the formula without each ``Integral`` and ``Limit`` that the rules can do.

    A symbol with no domain is positive. A series may hold for only some values of the symbols.
    """
    facts = Facts.over({symbol: domains.get(symbol, Domain()) for symbol in formula.free_symbols})
    for symbol in sorted(formula.free_symbols, key=str):
        facts = facts.with_order(symbol) if symbol.is_integer else facts

    def of_integral(integral: sp.Integral) -> sp.Expr:
        *inner, (variable, lower, upper) = integral.limits
        named = sp.Symbol("t#", positive=lower.is_nonnegative, real=True)
        route, span = (
            Route(integral.function.xreplace({variable: named})),
            Span(named, lower, upper, (lower, upper)),
        )
        found = None if inner else best_integral([route], span, _Y, facts)
        return integral if found is None else found.value

    def of_limit(limit: sp.Limit) -> sp.Expr:
        body, variable, end, side = limit.args
        near = body.xreplace({variable: approach(end, str(side) == "+")})
        try:
            cases = by_cases(lambda each, known: Asymptotics(known).limit(each), near, facts)
        except NoRuleError:
            return limit
        return sp.Piecewise(*((value, when) for when, value in cases))

    formula = formula.replace(lambda part: isinstance(part, sp.Integral), of_integral)
    return tidied(formula.replace(lambda part: isinstance(part, sp.Limit), of_limit))
