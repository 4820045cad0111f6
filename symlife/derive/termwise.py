"""Integrate a product: expand its hardest factor, and go on term by term until the table has it."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np
import sympy as sp

from symlife.derive import expansions
from symlife.derive.expansions import Expansion
from symlife.derive.facts import Facts, NoRuleError, is_singular, is_whole
from symlife.derive.found import Found, noting
from symlife.derive.integral_table import as_binomial, tabled, wholeness
from symlife.derive.products import Product, Span, degree_of, multiplied_out, product_of
from symlife.derive.summation import summed
from symlife.derive.tidying import with_gammas

Move = Callable[[], Found]
_MAX_LOG_POWER = 4
_MAX_NAMED_SUMS = 2  # more are harder to read than the series


def integral(product: Product, span: Span, facts: Facts, depth: int) -> Found:
    """Return the integral, with at most ``depth`` infinite series one inside another."""
    if product.constant == 0:
        return Found(sp.S.Zero)
    return _first(_moves(product, span, facts, depth), facts)


def series_of(product: Product, span: Span, facts: Facts, depth: int, every: bool) -> Found:
    """Return the product as a series of simpler ones; with ``every``, as one of powers alone."""
    bases, shapes = _hard_parts(product, span.y)
    if every:
        bases, shapes = [b for b in product.powers if b != span.y], list(product.rates)
    bases = [
        base for base in bases if not (base.is_Add and _is_finite(product.powers[base], facts))
    ]

    def inner(term: Product, known: Facts) -> Found:
        try:
            return series_of(term, span, known, depth - 1, every)
        except NoRuleError:
            return Found(term.expression)

    if not depth or not (bases or shapes):
        raise NoRuleError
    ways = _infinite_expansions(product, bases[:1], [shapes] * (not bases), span, facts)
    return _first((partial(_over_index, way, inner, facts, False) for way in ways), facts)


def _first(moves: Iterator[Move], facts: Facts) -> Found:
    """Return what the first move gives whose conditions can be met."""
    for move in moves:
        try:
            found = move()
        except NoRuleError:
            continue
        if is_singular(sp.Tuple(found.value, *found.needs)):
            continue
        conditions = [need > 0 for need in found.needs] + list(map(is_whole, found.whole))
        if facts.share(sp.And(*conditions)):
            return found
    raise NoRuleError


def _is_finite(power: sp.Expr, facts: Facts) -> bool:
    """Tell whether a sum to this power has a last term."""
    return wholeness(power, facts) == () and facts.sign(power) == 1


def _hard_parts(product: Product, y: sp.Symbol) -> tuple[list[sp.Expr], list[sp.Expr]]:
    """Return the bases, longest first, and the shapes in the exponent that the table lacks."""
    easy = (y, sp.log(y))
    bases = [base for base in product.powers if base not in easy and not as_binomial(base, y)]
    shapes = [shape for shape in product.rates if degree_of(shape, y) is None]
    deepest = max((shape.count(sp.exp) for shape in shapes), default=0)
    shapes = [shape for shape in shapes if deepest < 2 or shape.count(sp.exp) == deepest]
    return sorted(bases, key=lambda base: -sp.count_ops(base)), shapes


def _moves(product: Product, span: Span, facts: Facts, depth: int) -> Iterator[Move]:
    y, (hard, shapes) = span.y, _hard_parts(product, span.y)
    logs = product.powers.get(sp.log(y), sp.S.Zero)
    if logs not in range(_MAX_LOG_POWER + 1):
        return
    sums = [base for base in product.powers if base.is_Add]
    short = [base for base in sums if product.powers[base].is_Integer and product.powers[base] > 0]

    def through(way: Expansion) -> Found:
        left = depth - (way.last == sp.oo)
        return _over_index(way, lambda term, known: integral(term, span, known, left), facts, True)

    def finitely(base: sp.Expr) -> Found:
        if base not in short:
            return through(expansions.finite_binomial(product, base, span, facts))
        terms = multiplied_out(product, y, facts, base)
        return sum((integral(term, span, facts, depth) for term in terms), Found(sp.S.Zero))

    def infinitely(bases: list[sp.Expr], groups: list[list[sp.Expr]]) -> Iterator[Move]:
        ways = _infinite_expansions(product, bases, groups, span, facts) if depth else ()
        return (partial(through, way) for way in ways)

    # A sum that hides other factors is opened first, so that they join their likes outside it.
    nested = [base for base in short if any(_is_nested(term, y) for term in base.args)]
    rest = [base for base in hard if base not in short]
    if nested:
        yield partial(finitely, nested[0])
    elif shapes and not (rest and sp.count_ops(rest[0]) > sp.count_ops(sp.Add(*shapes))):
        yield from infinitely([], [shapes])
    elif rest:
        if isinstance(rest[0], sp.log):
            yield partial(_by_derivative, product, rest[0], span, facts)
        if rest[0].is_Add and facts.sign(product.powers[rest[0]]) != -1:
            yield partial(finitely, rest[0])
        yield from infinitely(rest[:1], [])
    elif short:
        yield partial(_by_parts, product, short[0], span, facts, depth)
        yield partial(finitely, short[0])
    else:
        if logs:
            yield partial(_by_derivative, product, sp.log(y), span, facts)
        yield partial(tabled, product, span, facts, False)
        yield from (partial(finitely, b) for b in sums if _is_finite(product.powers[b], facts))
        yield partial(tabled, product, span, facts, True)
        counted = (b for b in sums if wholeness(product.powers[b], facts))
        yield from (partial(finitely, base) for base in counted)
        yield from infinitely(sums, [[shape] for shape in product.rates])


def _is_nested(term: sp.Expr, y: sp.Symbol) -> bool:
    bases = (factor.as_base_exp()[0] for factor in sp.Mul.make_args(term))
    return any(base.has(y) and base != y for base in bases)


def _infinite_expansions(
    product: Product, bases: list[sp.Expr], groups: list[list[sp.Expr]], span: Span, facts: Facts
) -> Iterator[Expansion]:
    for part in (*bases, *groups):
        try:
            if isinstance(part, list):
                yield expansions.exponential_series(product, part, span, facts)
            elif part.is_Add:
                yield from expansions.binomial_series(product, part, span, facts)
            else:
                yield expansions.function_series(product, part, span, facts)
        except NoRuleError:
            continue


def _over_index(
    way: Expansion, work: Callable[[Product, Facts], Found], facts: Facts, closing: bool
) -> Found:
    """Work on the general term, and sum. What that needs must hold for every term."""
    k, known = way.index, facts.indexing(way.index, 0, way.last)
    if way.notes.whole:
        known = known.given(sp.And(*map(is_whole, way.notes.whole), way.last >= 0))
    each = work(way.term, known)
    needs = tuple(gap for need in each.needs for gap in _for_every(need, k, way.last, known))
    each = replace(
        each,
        needs=needs,
        quick=tuple(gap.xreplace({k: sp.S.One}) for gap in each.quick),
        ending=tuple(symbol for symbol in each.ending if symbol != k),
    )
    if closing and way.last == sp.oo:
        try:
            total = summed(each.value, k, known)
        except NoRuleError:
            total = None
        if total is not None and len(total.atoms(sp.hyper)) <= _MAX_NAMED_SUMS:
            notes = replace(way.notes, quick=(), ending=())
            return notes + replace(each, value=total) + noting("The series has a known sum.")
    if each.value.has(sp.meijerg) and way.last == sp.oo:
        raise NoRuleError  # no one could sum it, and the integral says as much
    total = sp.Sum(each.value, (k, 0, way.last))
    return way.notes + replace(each, value=total) + Found(sp.S.Zero, way.radius)


def _for_every(need: sp.Expr, k: sp.Symbol, last: sp.Expr, facts: Facts) -> list[sp.Expr]:
    if not need.has(k):
        return [need]
    if need.diff(k).has(k):
        need = facts.reduced(need)
    slope = need.diff(k)
    if slope.has(k):
        raise NoRuleError
    at_end = slope if last == sp.oo else need.xreplace({k: last})
    return [need.xreplace({k: sp.S.Zero})] + [at_end] * (slope != 0 and facts.sign(slope) != 1)


def _by_derivative(product: Product, call: sp.log, span: Span, facts: Facts) -> Found:
    """A power of log(u) is a derivative of u**e at e = 0."""
    times, e = product.powers[call], sp.Symbol(f"e#{len(facts.probe.values)}", real=True)
    if times not in range(1, _MAX_LOG_POWER + 1):
        raise NoRuleError
    known = facts.adding(e, np.full(facts.known.shape, 1e-7))
    found = integral(product.without(call) * Product(powers={call.args[0]: e}), span, known, 0)
    kinds = (sp.hyper, sp.meijerg, sp.uppergamma, sp.lowergamma, sp.betainc, sp.besselk)
    if any(part.has(e) for part in found.value.atoms(*kinds)):
        raise NoRuleError
    value = with_gammas(found.value)
    value, *needs = (part.xreplace({e: sp.S.Zero}) for part in (value.diff(e, times), *found.needs))
    step = noting("A logarithm is the derivative of a power with respect to its exponent.")
    return step + replace(found, value=value, needs=tuple(needs))


def _by_parts(product: Product, base: sp.Expr, span: Span, facts: Facts, depth: int) -> Found:
    """Integrate y**p * E' * exp(E), where the exponent E has several terms."""
    y, plain = span.y, Product(rates=product.rates)
    if len(product.rates) < 2 or product.powers[base] != 1:
        raise NoRuleError
    slope = product_of(plain.exponent.diff(y), y, facts)
    ratio = product_of(base / slope.expression, y, facts) * product.without(base)
    if set(ratio.powers) - {y} or facts.sign(y) != 1:
        raise NoRuleError
    power = ratio.powers.get(y, sp.S.Zero)
    if any(facts.sign(degree_of(shape, y)) != 1 for shape in plain.rates):
        raise NoRuleError
    start, end = (
        sp.S.Zero if end == sp.oo or (end == 0 and power != 0) else ratio.expression.subs(y, end)
        for end in (span.lower, span.upper)
    )
    if power == 0 and span.upper == sp.oo:
        raise NoRuleError  # only the integral that is left tells where the exponent falls
    left = integral(ratio * Product(-power, {y: -sp.S.One}), span, facts, depth)
    return noting("Integrate by parts.") + Found(end - start) + left
