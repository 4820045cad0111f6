"""One normal form for an integrand, whichever way it was typed or built."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple, cast

import sympy as sp

from symlife.derive.facts import Facts, NoRuleError
from symlife.language.algebra import MAX_TERMS, factored, merged


class Span(NamedTuple):
    """A variable of integration, its limits, and the ends of the support on its scale."""

    y: sp.Symbol
    lower: sp.Expr
    upper: sp.Expr
    ends: tuple[sp.Expr, sp.Expr]


def _added(
    first: dict[sp.Expr, sp.Expr], more: Iterable[tuple[sp.Expr, sp.Expr]]
) -> dict[sp.Expr, sp.Expr]:
    total = dict(first)
    for key, value in more:
        total[key] = sp.expand_mul(total.get(key, sp.S.Zero) + value)
    return {key: total[key] for key in sorted(total, key=sp.default_sort_key) if total[key] != 0}


@dataclass(frozen=True)
class Product:
    """constant * prod(base**power) * exp(sum(rate*shape)). Only bases and shapes vary.

    A base is the variable, a function's value, or a sum with no common factor that starts with 1.
    """

    constant: sp.Expr = sp.S.One
    powers: dict[sp.Expr, sp.Expr] = field(default_factory=dict)
    rates: dict[sp.Expr, sp.Expr] = field(default_factory=dict)

    def __mul__(self, other: "Product") -> "Product":
        return Product(
            self.constant * other.constant,
            _added(self.powers, other.powers.items()),
            _added(self.rates, other.rates.items()),
        )

    def __pow__(self, power: sp.Expr | int) -> "Product":
        powers, rates = (
            _added({}, ((key, value * power) for key, value in part.items()))
            for part in (self.powers, self.rates)
        )
        return Product(self.constant**power, powers, rates)

    def without(self, *bases: sp.Expr) -> "Product":
        return replace(self, powers={b: p for b, p in self.powers.items() if b not in bases})

    def without_rates(self, *shapes: sp.Expr) -> "Product":
        return replace(self, rates={s: r for s, r in self.rates.items() if s not in shapes})

    @property
    def exponent(self) -> sp.Expr:
        return sp.Add(*(factored(rate) * shape for shape, rate in self.rates.items()))

    @property
    def shape(self) -> sp.Expr:
        return sp.Mul(*(base**power for base, power in self.powers.items()), sp.exp(self.exponent))

    @property
    def expression(self) -> sp.Expr:
        return self.constant * self.shape


def degree_of(shape: sp.Expr, y: sp.Symbol) -> sp.Expr | None:
    """Return m if the shape is y**m."""
    base, power = shape.as_base_exp()
    return power if base == y and not power.has(y) else None


def product_of(formula: sp.Expr, y: sp.Symbol, facts: Facts) -> Product:
    if not formula.has(y):
        return Product(formula)
    if formula not in facts.memo:
        facts.memo[formula] = _product(formula, y, facts)
    return cast(Product, facts.memo[formula])


def _product(formula: sp.Expr, y: sp.Symbol, facts: Facts) -> Product:
    if formula.is_Mul:
        return math.prod((product_of(part, y, facts) for part in formula.args), start=Product())
    if formula.is_Add:
        return _of_sum(terms_of(formula, y, facts), y, facts)
    if isinstance(formula, sp.exp):
        return _of_exponential(formula.exp, y, facts)
    if formula.is_Pow and formula.exp.has(y):
        return _of_exponential(formula.exp * sp.log(formula.base), y, facts)
    if formula.is_Pow:
        return raised(product_of(formula.base, y, facts), formula.exp, facts)
    if isinstance(formula, sp.log):
        inner = product_of(formula.args[0], y, facts)
        logs = (power * sp.log(base) for base, power in inner.powers.items())
        if all(facts.sign(base) == 1 for base in inner.powers):
            apart = sp.Add(sp.log(inner.constant), *logs, inner.exponent)
            if apart != formula:
                return product_of(apart, y, facts)
    return Product(powers={formula: sp.S.One})


def raised(product: Product, power: sp.Expr, facts: Facts) -> Product:
    """Raise factor by factor. Unless the power is whole, each factor is first made positive."""
    if not power.is_integer:
        for base, own in product.powers.items():
            sign = facts.sign(base)
            if own.is_integer and sign is None:
                raise NoRuleError
            if sign == -1:
                product = product.without(base) * Product((-1) ** own, {-base: own})
    return product**power


def _of_exponential(exponent: sp.Expr, y: sp.Symbol, facts: Facts) -> Product:
    result = Product()
    for term in terms_of(exponent, y, facts):
        if term.shape == 1:
            result *= Product(sp.exp(term.constant))
        elif isinstance(term.shape, sp.log):
            result *= raised(product_of(term.shape.args[0], y, facts), term.constant, facts)
        else:
            result *= Product(rates={term.shape: term.constant})
    return result


def terms_of(formula: sp.Expr, y: sp.Symbol, facts: Facts) -> list[Product]:
    """Multiply out, and gather the terms of one shape."""
    products = (product_of(term, y, facts) for term in sp.Add.make_args(formula))
    return _gathered(term for product in products for term in multiplied_out(product, y, facts))


def multiplied_out(
    product: Product, y: sp.Symbol, facts: Facts, only: sp.Expr | None = None
) -> Iterator[Product]:
    """Yield the terms of a product whose sums, or ``only`` one, have small whole powers."""
    whole = (b for b, p in product.powers.items() if b.is_Add and p.is_Integer and p > 0)
    base = next(whole, None) if only is None else only
    if base is None:
        yield product
        return
    parts, power = [product_of(term, y, facts) for term in base.args], int(product.powers[base])
    if math.comb(power + len(parts) - 1, power) > MAX_TERMS:
        raise NoRuleError
    for counts, ways in sp.multinomial_coefficients(len(parts), power).items():
        chosen = (part**count for part, count in zip(parts, counts, strict=True))
        term = math.prod(chosen, start=product.without(base) * Product(sp.Integer(ways)))
        yield from multiplied_out(term, y, facts) if only is None else [term]


def _gathered(terms: Iterable[Product]) -> list[Product]:
    by_shape: dict[sp.Expr, list[Product]] = {}
    for term in terms:
        by_shape.setdefault(term.shape, []).append(term)
    totals = (
        replace(alike[0], constant=factored(sp.Add(*(term.constant for term in alike))))
        for alike in by_shape.values()
    )
    return [total for total in totals if total.constant != 0]


def _of_sum(terms: list[Product], y: sp.Symbol, facts: Facts) -> Product:
    if len(terms) < 2:
        return terms[0] if terms else Product(sp.S.Zero)
    common = Product(
        powers=_least([term.powers for term in terms], facts, denominators=True),
        rates=_least([term.rates for term in terms], facts, denominators=False),
    )
    if common.shape != 1:
        rest = (part for term in terms for part in multiplied_out(term * common**-1, y, facts))
        return common * _of_sum(_gathered(rest), y, facts)
    first = min(terms, key=lambda term: (term.shape != 1, sp.default_sort_key(term.shape)))
    total = sp.Add(*(term.expression for term in terms))
    sign = facts.sign(total / first.constant) or facts.sign(first.constant)
    scale = sign * first.constant if sign else sp.Integer(facts.sign(total) or 1)
    base = sp.Add(*(merged(term.constant / scale) * term.shape for term in terms))
    return Product(scale, {base: sp.S.One})


def _least(
    tables: list[dict[sp.Expr, sp.Expr]], facts: Facts, denominators: bool
) -> dict[sp.Expr, sp.Expr]:
    """Return the power of each factor that all terms share, or that is some term's denominator."""
    found = {}
    for key in {key: None for table in tables for key in table}:
        values = [table[key] for table in tables if key in table]
        if len(values) == len(tables):
            least = values[0]
            for value in values[1:]:
                is_less = facts.sign(least - value) == (1 if denominators else facts.sign(value))
                least = value if is_less else least
            found[key] = least
        elif denominators and (below := [v for v in values if v.is_Integer and v < 0]):
            found[key] = min(below)
    return found
