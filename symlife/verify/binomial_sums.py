"""Undo the binomial theorem in a series' terms, as its sums are long and cancel."""

from functools import lru_cache

import sympy as sp

from symlife.verify import nodes


@lru_cache(maxsize=256)
def collapsed(term: sp.Expr, index: sp.Symbol) -> tuple[sp.Expr, tuple[sp.Expr, ...]]:
    """Return the term, and the orders that must be whole and not negative at the first index."""
    forms = {}
    for part in term.atoms(sp.Sum):
        body, inner, first, order = nodes.unpacked(part)
        rise = order.diff(index)
        is_plain = first in (0, 1) and order.free_symbols <= term.free_symbols
        is_plain = is_plain and rise.is_Integer and rise >= 0
        if is_plain and (form := _summed(body, inner, order)) is not None:
            forms[part] = form - body.xreplace({inner: sp.S.Zero}) * first
    return term.xreplace(forms), tuple(nodes.unpacked(part)[3] for part in forms)


def _summed(body: sp.Expr, index: sp.Symbol, order: sp.Expr) -> sp.Expr | None:
    """Sum binomial(order, index) times a geometric factor and a linear one, from 0 to order."""
    factors = list(sp.Mul.make_args(body))
    if sp.binomial(order, index) not in factors:
        return None
    factors.remove(sp.binomial(order, index))
    front, ratio, linear = sp.S.One, sp.S.One, sp.S.One
    for factor in factors:
        base, exponent = factor.as_base_exp()
        if base.has(index) or not exponent.is_polynomial(index):
            linear *= factor
        else:
            front *= base ** exponent.xreplace({index: sp.S.Zero})
            ratio *= base ** exponent.diff(index)
    slope = linear.diff(index)
    if ratio.has(index) or slope.has(index) or not linear.is_polynomial(index):
        return None
    mean = linear.xreplace({index: order * ratio / (1 + ratio)})
    return front * (1 + ratio) ** order * mean
