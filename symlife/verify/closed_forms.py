"""Exact forms: proving an identity, and writing what a refuted formula should have been."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial

import sympy as sp

from symlife.derive.explicit import explicit_form
from symlife.derive.notation import latex_of
from symlife.domain import Domain
from symlife.language.algebra import value_at
from symlife.language.formula import as_text
from symlife.timelimit import attempt
from symlife.verify import nodes, proof
from symlife.verify.points import Space
from symlife.verify.search import QUICK, Search
from symlife.verify.statement import Statement

_SMALL_ENOUGH_TO_INTEGRATE = 30  # operations
_MOST_TERMS_WRITTEN_OUT = 30
_OVER_A_SAMPLE = {
    "total": r"\sum_{x}",
    "product": r"\prod_{x}",
    "least": r"\min_{x}",
    "greatest": r"\max_{x}",
}


def is_identity(statement: Statement) -> bool:
    if statement.right is None or statement.unit is not None:
        return statement.left is sp.true
    sides = _for_one_observation(statement) if statement.scope.sample else statement.sides
    if sides is None:
        return False
    for rewritten in (_unchanged, _without_limits, _without_sums, _without_integrals):
        sides = tuple(map(rewritten, sides))
        if sides[0] == sides[1] or proof.is_zero(sides[0] - sides[1]):
            return True
    gap = sides[0] - sides[1]
    is_small = not nodes.is_costly(gap) and sp.count_ops(gap) < 80
    return bool(is_small and sp.simplify(gap) == 0)


def _for_one_observation(statement: Statement) -> tuple[sp.Expr, ...] | None:
    """An identity linear in its totals holds for any sample, if it does for n equal times."""
    scope, weights = statement.scope, list[sp.Dummy]()

    def total(body: sp.Expr) -> sp.Expr:
        weights.append(sp.Dummy(positive=True))
        return weights[-1] * body

    texts = statement.text.split(" = ")
    sides = [_without_limits(scope.read_with(text, {"total": total})) for text in texts]
    gap = sides[0] - sides[1]
    if scope.x in statement.symbols or gap.has(*scope.sample) or "n" in scope.ranges:
        return None
    if any(gap.diff(weight).has(*weights) for weight in weights):
        return None
    return tuple(side.xreplace(dict.fromkeys(weights, scope.symbol("n"))) for side in sides)


def _unchanged(formula: sp.Expr) -> sp.Expr:
    return formula


def _without_limits(formula: sp.Expr) -> sp.Expr:
    def taken(body: sp.Expr, variable: sp.Symbol, point: sp.Expr, side: sp.Integer) -> sp.Expr:
        step = sp.Dummy(positive=True)
        if point.is_infinite:
            moved, end = body.xreplace({variable: -side * step}), sp.oo
        else:
            moved, end = body.xreplace({variable: point + side * step}), sp.S.Zero
        found = value_at(moved, {step: end})
        found = sp.limit(moved, step, end) if found is None else found
        if found.has(sp.Limit, sp.nan, sp.zoo, sp.AccumBounds):
            raise ArithmeticError("the limit has no closed form")
        return found

    return formula.replace(nodes.limit, taken)


def _without_sums(formula: sp.Expr) -> sp.Expr:
    def is_short(part: sp.Basic) -> bool:
        if not isinstance(part, sp.Sum | sp.Product):
            return False
        *_, first, last = nodes.unpacked(part)
        return bool((last - first).is_Integer and 0 <= last - first < _MOST_TERMS_WRITTEN_OUT)

    def written_out(part: sp.Expr) -> sp.Expr:
        body, index, first, last = nodes.unpacked(part)
        terms = (_without_sums(body.subs(index, first + k)) for k in range(last - first + 1))
        return (sp.Add if isinstance(part, sp.Sum) else sp.Mul)(*terms)

    return formula.replace(is_short, written_out)


def _without_integrals(formula: sp.Expr) -> sp.Expr:
    parts = formula.atoms(sp.Integral, sp.Sum)
    if not parts or sum(map(sp.count_ops, parts)) > _SMALL_ENOUGH_TO_INTEGRATE:
        return formula
    return formula.doit()


def correct_form(statement: Statement, seconds: float) -> sp.Expr:
    """Return the left side, in closed form where one is found that has the same values."""
    for find in (_by_the_derivation, _by_sympy):
        found = attempt(seconds / 2, partial(_checked, statement, find))
        if found is not None:
            return found
    return statement.left


def _checked(statement: Statement, find: Callable[[sp.Expr, Statement], sp.Expr]) -> sp.Expr | None:
    known = statement.scope.closed_forms
    roots = {node: known[node]() for node in known if statement.left.has(node)}
    found = find(statement.left.xreplace(roots), statement)
    if nodes.is_costly(found) or found.has(sp.Limit):
        return None
    # A rule may give for all values of the variables a form that holds for some.
    return found if Search(replace(statement, right=found), 0, QUICK).verdict().holds else None


def _by_the_derivation(formula: sp.Expr, statement: Statement) -> sp.Expr:
    def limit(body: sp.Expr, variable: sp.Symbol, point: sp.Expr, side: sp.Integer) -> sp.Expr:
        return sp.Limit(body, variable, point, "+" if side > 0 else "-")

    ranges = Space(statement).ranges
    domains = {symbol: given for symbol, given in ranges.items() if isinstance(given, Domain)}
    return explicit_form(formula.replace(nodes.limit, limit), domains)


def _by_sympy(formula: sp.Expr, _: Statement) -> sp.Expr:
    return _without_integrals(_without_limits(formula))


def _readable(formula: sp.Expr) -> sp.Expr:
    taken = {symbol.name for symbol in formula.free_symbols}
    names = {}
    for dummy in sorted(formula.atoms(sp.Dummy), key=lambda d: d.dummy_index):
        name = next(n for n in (dummy.name, *"tuvw", f"t{len(taken)}") if n not in taken)
        names[dummy] = sp.Symbol(name, **dummy.assumptions0)
        taken.add(name)
    return formula.xreplace(names)


def as_claim_text(formula: sp.Expr) -> str:
    return as_text(_readable(formula))


def as_latex(formula: sp.Expr) -> str:
    words = rf"\b({'|'.join(_OVER_A_SAMPLE)})(?=\(|\\left)"
    return re.sub(words, lambda found: _OVER_A_SAMPLE[found[1]], latex_of(_readable(formula)))
