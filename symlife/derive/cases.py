"""Display a formula in cases, each under the condition that is its own."""

from collections.abc import Iterator

import sympy as sp
from sympy.logic.boolalg import Boolean

from symlife.derive.draft import Display
from symlife.derive.found import Step
from symlife.language.algebra import folded

INEQUALITIES = sp.Lt, sp.Le, sp.Gt, sp.Ge


def displays_of_cases(shown: Display) -> Iterator[Display]:
    """Give each piece of a formula a display of its own."""
    whole = folded(shown.right)
    if not isinstance(whole, sp.Piecewise):
        yield shown
        return
    earlier = sp.false
    for place, (value, when) in enumerate(whole.args):
        own = _with_equalities(sp.to_nnf(~earlier)) if when == sp.true else when
        own = _past_earlier_bounds(own, sp.Or.make_args(earlier))
        yield Display(
            Step("and") if place else shown.words, shown.left, value, shown.condition & own
        )
        earlier |= when


def _past_earlier_bounds(own: Boolean, earlier: frozenset[Boolean]) -> Boolean:
    """After x < 1, the piece x < 3 holds from 1 on."""
    if isinstance(own, INEQUALITIES) and own.lts.is_Symbol:
        own = sp.And(
            own, *(~t for t in earlier if isinstance(t, INEQUALITIES) and t.lts == own.lts)
        )
    return without_idle_bounds(own)


def without_idle_bounds(condition: Boolean) -> Boolean:
    """x >= 1 adds nothing to x >= 3."""
    tests = sp.And.make_args(condition)
    floors = [t for t in tests if isinstance(t, INEQUALITIES) and t.lts.is_number]
    idle = {a for a in floors for b in floors if a.gts == b.gts and a.lts < b.lts}
    return sp.And(*(test for test in tests if test not in idle))


def _with_equalities(condition: Boolean) -> Boolean:
    """Write a >= b and a <= b as a = b."""
    parts = set(sp.And.make_args(condition))
    for part in [p for p in parts if isinstance(p, sp.GreaterThan) and sp.Le(*p.args) in parts]:
        parts = parts - {part, sp.Le(*part.args)} | {sp.Eq(*part.args)}
    return sp.And(*parts)
