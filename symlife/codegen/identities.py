"""Rules for a difference that rest on a special function's own identities."""

from collections.abc import Iterator
from itertools import permutations

import sympy as sp

from symlife.codegen.forms import Form
from symlife.codegen.special_functions import COMPLEMENTS
from symlife.codegen.stabilise import Stabiliser
from symlife.language.algebra import (
    factored,
    from_first_term,
    merged,
    powers_of,
)
from symlife.language.sums import as_power_series

_FUNCTIONS = [function for function, _ in COMPLEMENTS]


def complements(stabiliser: Stabiliser, total: sp.Expr) -> Iterator[Form]:
    """1 - Q(a, z) is P(a, z), and the like."""
    for one, other in stabiliser.scope.complements.items():
        if total.has(one) and total.has(other):
            yield stabiliser.form(total.xreplace({other: 1 - one}))
    outermost = {base for term in total.args for base, _ in _nested_keys(term)}
    for function, complement in COMPLEMENTS:
        calls = {call: complement(*call.args) for call in outermost if isinstance(call, function)}
        if calls:
            rewritten = factored(total.xreplace(calls))
            sums = [base for base, _ in powers_of(rewritten)[1] if base.is_Add]
            # Otherwise the rule would apply to its own result, back and forth.
            if not any(_is_mixed(stabiliser, part) for part in sums if part.has(*_FUNCTIONS)):
                yield stabiliser.form(rewritten)
            elif len(calls) == len(total.args) == len(rewritten.args) and rewritten.is_Add:
                # Two values of a cdf cancel in one tail, and their complements in the other.
                yield stabiliser.rules.sum_as_written(stabiliser, rewritten)


def half_angles(stabiliser: Stabiliser, total: sp.Expr) -> Iterator[Form]:
    """Within a quarter turn, 1 - cos(z) is 2*sin(z/2)**2, and 1 - sin(z) likewise."""
    for call in sorted(total.atoms(sp.sin, sp.cos), key=str):
        angle = call.args[0] if isinstance(call, sp.cos) else sp.pi / 2 - call.args[0]
        is_within = stabiliser.probe.sign(angle) == stabiliser.probe.sign(sp.pi / 2 - angle) == 1
        if is_within and total in (1 - call, call - 1):
            yield stabiliser.form(total.xreplace({call: 1 - 2 * sp.sin(angle / 2) ** 2}))


def termwise(stabiliser: Stabiliser, total: sp.Expr) -> Iterator[Form]:
    """For series with the same coefficients, C(u) - C(v) is the sum of c*u**n*(1 - (v/u)**n)."""
    n, shapes = sp.Symbol("d#", integer=True, nonnegative=True), []
    for term in total.args if len(total.args) == 2 else ():
        multiple, series = term.as_independent(sp.Sum, as_Add=False)
        if not isinstance(series, sp.Sum) or len(series.limits) > 1:
            return
        index, start, _ = series.limits[0]
        shapes.append(as_power_series(multiple * series.function.xreplace({index: n + start}), n))
    for (front, coefficient, base), other in permutations(shapes, 2):
        first, ratio = merged(-other[0] / front), merged(other[2] / base)
        falls = all(r == 1 or stabiliser.probe.sign(1 - r) == 1 for r in (first, ratio))
        if other[1] == coefficient and falls:
            term = front * coefficient * base**n * (1 - merged(first * ratio**n))
            yield stabiliser.form(from_first_term(term, n, sp.S.Zero))


def _is_mixed(stabiliser: Stabiliser, total: sp.Expr) -> bool:
    return len({stabiliser.probe.sign(term) for term in total.args}) > 1


def _nested_keys(term: sp.Expr) -> Iterator[tuple[sp.Expr, sp.Expr]]:
    for base, rest in powers_of(term)[1]:
        if base.is_Add and rest == 1:
            for inner in base.args:
                yield from _nested_keys(inner)
        elif rest == 1:
            yield base, rest
