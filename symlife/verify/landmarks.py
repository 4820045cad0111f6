"""Where an expression does something sudden, read from its structure."""

from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

import sympy as sp

from symlife.verify import nodes

_MAX_LANDMARKS = 24
_STEEP_POWER = 8
_STEPS = (sp.erf, sp.erfc, sp.tanh, sp.atan, sp.cosh, sp.sech)


class Landmark(NamedTuple):
    """A feature lies where ``switch`` is zero, and lasts while ``gauge`` changes by about 1."""

    switch: sp.Expr
    gauge: sp.Expr


def _usable(expressions: set[sp.Expr], symbols: set[sp.Symbol]) -> list[sp.Expr]:
    """Drop those that are constant, or in the variable of an inner sum or integral."""
    kept = (e for e in expressions if e.free_symbols and e.free_symbols <= symbols)
    finite = (e for e in kept if not {sp.oo, -sp.oo} & {*sp.Add.make_args(e)})
    return sorted(finite, key=sp.default_sort_key)


@lru_cache(maxsize=1024)
def kinks(expression: sp.Basic) -> list[sp.Expr]:
    """Return what is zero where a condition turns, or where two pieces meet."""
    found = {r.lhs - r.rhs for r in expression.atoms(sp.core.relational.Relational)}
    found |= {call.args[0] for call in expression.atoms(sp.Abs, sp.sign, sp.Heaviside)}
    for call in expression.atoms(sp.Min, sp.Max):
        found |= {a - b for a, b in combinations(call.args, 2)}
    turned = {-gap if gap.could_extract_minus_sign() else gap for gap in found}
    return _usable(turned, expression.free_symbols)


@lru_cache(maxsize=1024)
def landmarks(expression: sp.Basic, variable: sp.Symbol) -> list[Landmark]:
    """Return the peaks and steps that a smooth expression may have along a variable."""
    found: dict[sp.Expr, sp.Expr] = {}
    for part in expression.atoms(sp.Function, sp.Pow, sp.Mul):
        if variable not in part.free_symbols or nodes.is_costly(part):
            continue
        if part.is_Mul:
            exponents = [
                u for f in part.args if (u := _exponent(f)) is not None and u.has(variable)
            ]
            if len(exponents) > 1:
                found[sp.Add(*(u.diff(variable) for u in exponents))] = sp.Add(*exponents)
        elif (exponent := _exponent(part)) is not None:
            found |= {exponent + 1: exponent, exponent - 1: exponent}
            found[exponent.diff(variable)] = exponent
        elif part.is_Pow and part.base.is_Add and part.exp.is_negative:
            found[part.base.diff(variable)] = sp.log(part.base)
        elif isinstance(part, _STEPS):
            found[part.args[0] - 1] = part.args[0]
        elif isinstance(part, sp.uppergamma | sp.lowergamma):
            order, z = part.args
            found[z - order] = z / sp.sqrt(order)
    turning = {s for s in found if s.has(variable) and not (s.is_positive or s.is_negative)}
    switches = sorted(_usable(turning, expression.free_symbols), key=sp.count_ops)
    return [Landmark(switch, found[switch]) for switch in switches[:_MAX_LANDMARKS]]


def _exponent(factor: sp.Expr) -> sp.Expr | None:
    """Return the log of an exponential, or of a power that may be steep."""
    if isinstance(factor, sp.exp):
        return factor.args[0]
    if factor.is_Pow and not (factor.exp.is_number and abs(factor.exp) < _STEEP_POWER):
        return factor.exp * sp.log(factor.base)
    return None
