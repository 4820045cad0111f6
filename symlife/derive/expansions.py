"""Ways to write one factor of an integrand as a sum of simpler terms, and where each converges."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import sympy as sp

from symlife.derive.asymptotics import limit_at
from symlife.derive.facts import Facts, NoRuleError
from symlife.derive.found import Found, noting
from symlife.derive.integral_table import wholeness
from symlife.derive.products import Product, Span, degree_of, product_of, raised
from symlife.language import generic
from symlife.language.algebra import derivative, factored

_QUICK_RATIO = sp.Rational(1, 4)


class Expansion(NamedTuple):
    """The integrand is the sum of ``term`` over ``index``, where each of ``radius`` is positive."""

    term: Product
    index: sp.Symbol
    last: sp.Expr
    notes: Found
    radius: tuple[sp.Expr, ...] = ()


def finite_binomial(product: Product, base: sp.Expr, span: Span, facts: Facts) -> Expansion:
    power, k = product.powers[base], facts.new_index()
    if (whole := wholeness(power, facts)) is None:
        raise NoRuleError
    first = min(base.args, key=lambda term: (term.has(span.y), sp.default_sort_key(term)))
    one, other = (product_of(part, span.y, facts) for part in (first, base - first))
    term = Product(sp.binomial(power, k)) * one ** (power - k) * other**k
    notes = noting("Expand the power of {} by the binomial theorem.", base)
    return Expansion(
        product.without(base) * term, k, power, notes + Found(sp.S.Zero, (power + 1,), whole)
    )


def binomial_series(
    product: Product, base: sp.Expr, span: Span, facts: Facts
) -> Iterator[Expansion]:
    """Expand about each term that may be the largest; then about the sum's greatest value."""
    power, k = product.powers[base], facts.new_index()
    weight = _binomial_weight(power, k, facts)
    notes = noting("Expand the power of {} by the binomial series.", base)
    for pivot, ratio, ends in _pivots(base, span, facts):
        rest = product.without(base) * raised(pivot, power, facts)
        sizes = [end for end in ends if end != 0]
        radius = tuple(1 - size for size in sizes if facts.sign(size) != -1)
        on_rim = any(facts.vanishes(1 + size) for size in sizes)
        ease = Found(
            sp.S.Zero,
            quick=(power + 1,) if on_rim else tuple(_QUICK_RATIO**2 - size**2 for size in sizes),
            ending=tuple(sorted(power.free_symbols, key=str)) if on_rim else (),
        )
        yield Expansion(
            rest * Product(weight) * (ratio * Product(-sp.S.One)) ** k,
            k,
            sp.oo,
            notes + ease,
            radius,
        )
        if radius and len(sizes) == 1:
            top = sizes[0]
            shortfall = product_of(1 - ratio.expression / top, span.y, facts)
            share = factored(top / (1 + top)) if top.is_Add else top / factored(1 + top)
            term = Product(weight * factored(1 + top) ** power * share**k) * shortfall**k
            about = noting("Expand the power of {} in a series about its greatest value.", base)
            ease = Found(sp.S.Zero, (top,), quick=(sp.Rational(3, 5) - share,))
            yield Expansion(rest * term, k, sp.oo, about + ease)


def _binomial_weight(power: sp.Expr, k: sp.Symbol, facts: Facts) -> sp.Expr:
    """Return the coefficient of u**k in (1 - u)**power."""
    if power.is_Integer:
        return sp.Mul(*(k + j for j in range(1, -power))) / sp.factorial(-power - 1)
    if facts.sign(power) == -1 and not facts.can_vanish(power):
        return sp.gamma(k - power) / (sp.gamma(-power) * sp.factorial(k))
    return (-1) ** k * sp.binomial(power, k)


def _pivots(
    base: sp.Expr, span: Span, facts: Facts
) -> Iterator[tuple[Product, Product, list[sp.Expr]]]:
    """Yield each way to write the base as pivot*(1 + ratio), with the ratio's bounds."""
    for term in sorted(base.args, key=lambda term: (term.has(span.y), sp.default_sort_key(term))):
        if facts.sign(term) != 1:
            continue
        try:
            pivot = product_of(term, span.y, facts)
            ratio = product_of(base - term, span.y, facts) * pivot**-1
            ends = _limits(ratio.expression, span, facts)
        except NoRuleError:
            continue
        # A negative ratio stays above -1, as the base is positive. Another must peak at an end.
        is_bounded = facts.sign(ratio.expression) == -1 or facts.sign(
            derivative(ratio.shape, span.y)
        )
        if is_bounded and not any(end.is_infinite for end in ends):
            yield pivot, ratio, ends


def _limits(formula: sp.Expr, span: Span, facts: Facts) -> list[sp.Expr]:
    constant, shape = formula.as_independent(span.y, as_Add=False)
    ends = (limit_at(shape, span.y, end, not side, facts) for side, end in enumerate(span.ends))
    return [end if end.is_infinite else factored(sp.expand_mul(constant * end)) for end in ends]


def _unbounded_sides(formula: sp.Expr, span: Span, facts: Facts) -> list[int]:
    """Return 0 for the lower limit and 1 for the upper, if the formula has no bound there."""
    shape = formula.as_independent(span.y, as_Add=False)[1]
    return [
        side
        for side, end in enumerate((span.lower, span.upper))
        if end == span.ends[side] and limit_at(shape, span.y, end, not side, facts).is_infinite
    ]


def exponential_series(
    product: Product, shapes: list[sp.Expr], span: Span, facts: Facts
) -> Expansion:
    """Expand part of the exponent. It must be bounded, or be outgrown by a part that is kept."""
    y, k, rest = span.y, facts.new_index(), product.without_rates(*shapes)
    argument = product_of(sp.Add(*(product.rates[shape] * shape for shape in shapes)), y, facts)
    needs, quick = [], []
    for side in _unbounded_sides(argument.expression, span, facts):
        own = degree_of(argument.shape, y)
        kept = [m for shape in rest.rates if (m := degree_of(shape, y)) is not None]
        if own is None or not kept or span.ends[side] not in (0, sp.oo):
            raise NoRuleError
        toward = 1 if side else -1
        largest = max(kept, key=lambda m: facts.share(toward * (m - own) > 0))
        needs.append(toward * (largest - own))
        quick.append(toward * (largest - 2 * own))
        # The terms peak at about this size to the power of a half or so, and it is kept small.
        quick.append((-rest.rates[y**largest]) ** (2 * own / largest) - argument.constant**2)
    quick = quick or [4 - argument.constant**2]
    notes = noting("Expand {} in its power series.", sp.exp(argument.expression))
    ease = Found(sp.S.Zero, tuple(needs), quick=tuple(quick))
    return Expansion(rest * Product(1 / sp.factorial(k)) * argument**k, k, sp.oo, notes + ease)


# The k-th term of each function's series, from its arguments.
_Term = Callable[..., sp.Expr]
_OF_POSITIVE_TERMS: dict[type, _Term] = {
    sp.sinh: lambda k, u: u ** (2 * k + 1) / sp.factorial(2 * k + 1),
    sp.cosh: lambda k, u: u ** (2 * k) / sp.factorial(2 * k),
    sp.besseli: lambda k, v, u: (u / 2) ** (2 * k + v) / (sp.factorial(k) * sp.gamma(k + v + 1)),
    sp.lowergamma: lambda k, a, u: sp.gamma(a) * u ** (k + a) * sp.exp(-u) / sp.gamma(k + a + 1),
    sp.erf: lambda k, u: u ** (2 * k + 1) * sp.exp(-(u**2)) / sp.gamma(k + sp.Rational(3, 2)),
}
_OF_BOUNDED_ARGUMENT: dict[type, _Term] = {
    sp.sin: lambda k, u: (-1) ** k * _OF_POSITIVE_TERMS[sp.sinh](k, u),
    sp.cos: lambda k, u: (-1) ** k * _OF_POSITIVE_TERMS[sp.cosh](k, u),
    generic.C: lambda k, order, u: _of_generator(k + max(order, 1), order, u),
}


def _of_generator(n: sp.Expr, order: sp.Integer, argument: sp.Expr) -> sp.Expr:
    return generic.coefficient(n) * sp.Mul(*(n - j for j in range(order))) * argument ** (n - order)


def function_series(product: Product, call: sp.Expr, span: Span, facts: Facts) -> Expansion:
    k, kind, radius = facts.new_index(), type(call), ()
    if product.powers[call] != 1 or any(order.has(span.y) for order in call.args[:-1]):
        raise NoRuleError
    if kind is sp.log and call.args[0].as_coeff_Add()[0] == 1:
        pivot, ratio, ends = next(_pivots(call.args[0], span, facts), (None, Product(), []))
        if pivot != Product():
            raise NoRuleError
        term = -((-ratio.expression) ** (k + 1)) / (k + 1)
        radius = tuple(1 - end for end in ends)
    elif kind in _OF_POSITIVE_TERMS and facts.sign(call.args[-1]) == 1:
        term = _OF_POSITIVE_TERMS[kind](k, *call.args)
    elif kind in _OF_BOUNDED_ARGUMENT and not _unbounded_sides(call.args[-1], span, facts):
        term = _OF_BOUNDED_ARGUMENT[kind](k, *call.args)
    else:
        raise NoRuleError
    each = product_of(term, span.y, facts.indexing(k, 0, sp.oo))
    notes = noting("Expand {} in its power series.", call)
    return Expansion(product.without(call) * each, k, sp.oo, notes, radius)
