"""Exact forms: proving an identity, and writing what a refuted formula should have been."""

import re
from dataclasses import replace
from itertools import islice

import sympy as sp

from symlife.language.algebra import Atoms, is_small, shortest
from symlife.language.formula import as_text
from symlife.timelimit import attempt
from symlife.verify import nodes, point_comparison
from symlife.verify.points import points
from symlife.verify.statement import Statement

_QUANTITY = re.compile(
    r"\b(pdf|cdf|sf|survival|hazard|quantile|moment|mgf|score|information|latent_\w+)\("
)


def is_reversed(statement: Statement) -> bool:
    """Tell whether the printed formula stands on the left, and the model's quantity alone right."""
    left, _, right = statement.text.partition("=")
    return bool(_QUANTITY.match(right.strip("= ")) and not _QUANTITY.search(left))


def is_identity(statement: Statement) -> bool:
    if statement.right is None or statement.unit is not None:
        return statement.left is sp.true
    gap = statement.left - statement.right
    if gap == 0 or nodes.is_costly(gap):
        return bool(gap == 0)
    for candidate in (gap, sp.expand_log(sp.expand_power_base(gap))):
        hidden = Atoms().hide(candidate)
        if is_small(hidden) and sp.cancel(sp.together(hidden)) == 0:
            return True
    return bool(sp.count_ops(gap) < 80 and sp.simplify(gap) == 0)


def correct_form(statement: Statement, seconds: float) -> sp.Expr:
    """Return the left side, in closed form where one is found that has the same values."""
    closed = attempt(seconds, lambda: _closed(statement))
    return statement.left if closed is None else closed


def _closed(statement: Statement) -> sp.Expr | None:
    known = statement.scope.closed_forms
    found = statement.left.xreplace({n: known[n]() for n in known if statement.left.has(n)})
    if found.has(sp.Integral, sp.Sum):
        found = sp.simplify(found.doit())
    elif found.is_Add:
        found = min(found, shortest(found), key=sp.count_ops)
    if found == statement.left or nodes.is_costly(found):
        return None
    trial = replace(statement, right=found)
    # A limit may differ from one range of its variables to the next.
    tried = islice(points(trial, 0), 1 if statement.left.has(sp.Integral) else 8)
    return (
        found if all(point_comparison.outcome_at(trial, point).holds for point in tried) else None
    )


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
    formula = _readable(formula)
    names = {s: r"\lambda" for s in formula.free_symbols if s.name == "lam"}
    latex = sp.latex(formula, symbol_names=names)
    for word, sign in (("total", r"\sum_{x}"), ("product", r"\prod_{x}")):
        latex = latex.replace(rf"\operatorname{{{word}}}", sign)
    return latex
