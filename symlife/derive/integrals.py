"""The most explicit form of an integral, over changes of variable and regions of the parameters."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

import sympy as sp
from sympy.logic.boolalg import Boolean

from symlife.derive import termwise
from symlife.derive.asymptotics import limit_at
from symlife.derive.facts import Facts, NoRuleError, is_whole
from symlife.derive.found import Found, depth_of, noting
from symlife.derive.products import Span, product_of
from symlife.derive.quantile import roots
from symlife.language.algebra import derivative
from symlife.language.precise import breakpoints
from symlife.timelimit import attempt

MAX_DEPTH = 2
_MAX_KERNELS, _MAX_REGIONS = 5, 3
_SECONDS = 2.0  # for one change of variable
_WORTH_A_CASE, _WORTH_SHOWING = 0.03, 0.15  # as shares of the parameters' range


class Route(NamedTuple):
    """One way to a quantity: the integral of ``integrand``, times ``factor``, plus ``rest``."""

    integrand: sp.Expr
    factor: sp.Expr = sp.S.One
    rest: Found = Found(sp.S.Zero)


class Case(NamedTuple):
    condition: Boolean
    found: Found


def covering(find: Callable[[Facts], Found | None], facts: Facts) -> list[Case]:
    """Find a formula, then another for the parameters that it leaves out, and so on."""
    cases: list[Case] = []
    left, total = facts, facts.wanted.sum()
    while len(cases) < _MAX_REGIONS and left.wanted.sum() > _WORTH_A_CASE * total:
        found = find(left)
        if found is None:
            break
        met = facts.all_positive(found.needs)
        if cases and left.share(met) * left.wanted.sum() < _WORTH_A_CASE * total:
            break
        cases.append(Case(sp.And(met, *map(is_whole, found.whole)), found))
        left = left.wanting(left.wanted & ~left.rows(met))
    return cases if left.wanted.sum() <= (1 - _WORTH_SHOWING) * total else []


def best_integral(
    routes: Sequence[Route], span: Span, y: sp.Symbol, facts: Facts, depth: int = MAX_DEPTH
) -> Found | None:
    """Try each route in the given variable, and then with ``y`` for each of its inner parts."""
    best: Found | None = None

    def rank(found: Found) -> tuple[float, ...]:
        met = sp.And(*(need > 0 for need in found.needs))
        special = found.value.has(sp.meijerg) + found.value.has(sp.meijerg, sp.hyper)
        # Other things being equal, a formula that also holds for negative orders is the better.
        size = _size(found.value) - 100 * facts.wanting(facts.known).share(met)
        return (
            depth_of(found.value),
            round(1 - facts.share(met), 1),
            len(found.whole),
            special,
            size,
        )

    for kernel in (span.y, *_kernels([route.integrand for route in routes], span.y)):
        tried = (partial(_along, route, kernel, span, y, facts, depth) for route in routes)
        found = min(filter(None, (attempt(_SECONDS, t) for t in tried)), key=rank, default=None)
        if found is not None and (best is None or rank(found)[:-1] < rank(best)[:-1]):
            best, (own, *faults, _) = found, rank(found)
            if not own and not any(faults):
                break
            depth = int(own if any(faults) else own - 1)
    return best


def _size(formula: sp.Expr) -> int:
    return sp.count_ops(formula) + 40 * len(formula.atoms(sp.Sum))


def _kernels(integrands: list[sp.Expr], x: sp.Symbol) -> list[sp.Expr]:
    """Return the shortest parts that can be solved for x. The table knows powers by itself."""
    found = set()
    for part in (p for integrand in integrands for p in sp.preorder_traversal(integrand)):
        if not isinstance(part, sp.Expr) or not part.has(x):
            continue
        if isinstance(part, sp.exp):
            shapes = (sp.exp(term) for term in sp.Add.make_args(part.exp) if term.count(x) == 1)
            found |= {
                s for s in shapes if not s.exp.atoms(sp.exp, sp.Add) or s.exp.is_polynomial(x)
            }
        elif part.count(x) == 1 and (part.is_Add or isinstance(part, sp.log)):
            found.add(part)
        elif part.is_Mul and part.count(x) == 2 and part.is_rational_function(x):
            shape = part.as_independent(x, as_Add=False)[1]
            found |= (
                {shape} if all(sp.degree(side, x) == 1 for side in sp.fraction(shape)) else set()
            )
    return sorted(found, key=lambda part: (sp.count_ops(part), str(part)))[:_MAX_KERNELS]


def _along(
    route: Route, kernel: sp.Expr, span: Span, y: sp.Symbol, facts: Facts, depth: int
) -> Found:
    total = Found(sp.S.Zero)
    for integrand, part in _smooth_parts(route.integrand, span, facts):
        known = facts.within(part.y, part.lower, part.upper)
        if kernel != part.y:
            kernel *= known.sign(kernel) or 1
            integrand, part = _substituted(integrand, kernel, part, y, known)
            known = facts.within(part.y, part.lower, part.upper)
            total += noting("Substitute {}.", sp.Eq(part.y, kernel, evaluate=False))
        total += termwise.integral(product_of(integrand, part.y, known), part, known, depth)
    total = route.rest + total.times(route.factor)
    if not facts.share(sp.And(*(need > 0 for need in total.needs))):
        raise NoRuleError
    return total


def _smooth_parts(integrand: sp.Expr, span: Span, facts: Facts) -> Iterator[tuple[sp.Expr, Span]]:
    """Cut a whole range where the pieces of the integrand meet."""
    settled = {
        test: facts.wanting(facts.known).share(test)
        for test in integrand.atoms(sp.Rel)
        if not test.has(span.y)
    }
    integrand = integrand.xreplace(
        {t: sp.S(share == 1) for t, share in settled.items() if share in (0, 1)}
    )
    if not integrand.has(sp.Piecewise):
        yield integrand, span
        return
    start, cuts = span.lower, set(breakpoints(integrand, span.y)) - set(span.ends)
    while start != span.upper:
        first = (c for c in cuts if all(facts.sign(other - c) == 1 for other in cuts - {c}))
        end = next(first, None) if cuts else span.upper
        if end is None or (span.lower, span.upper) != span.ends:
            raise NoRuleError
        inside = facts.within(span.y, start, end)
        tests = {test: inside.share(test) for test in integrand.atoms(sp.Rel) if test.has(span.y)}
        if any(0.01 < share < 0.99 for share in tests.values()):
            raise NoRuleError
        piece = integrand.xreplace({test: sp.S(share > 0.5) for test, share in tests.items()})
        yield piece, Span(span.y, start, end, (start, end))
        start, cuts = end, cuts - {end}


def _substituted(
    integrand: sp.Expr, kernel: sp.Expr, span: Span, y: sp.Symbol, facts: Facts
) -> tuple[sp.Expr, Span]:
    x, direction = span.y, facts.sign(derivative(kernel, span.y))
    if direction is None:
        raise NoRuleError
    if facts.sign(kernel) != 1:
        y = sp.Symbol(y.name, real=True)
    ends = [limit_at(kernel, x, end, not side, facts) for side, end in enumerate(span.ends)]
    limits = [
        ends[side] if end == span.ends[side] else kernel.xreplace({x: end})
        for side, end in enumerate((span.lower, span.upper))
    ]
    inverse = next(roots(kernel, x, y), None)
    if inverse is None:
        raise NoRuleError
    changed = integrand.xreplace({kernel: y, -kernel: -y}).xreplace({x: inverse})
    lower, upper = limits[::direction]
    return direction * changed * derivative(inverse, y), Span(
        y, lower, upper, tuple(ends[::direction])
    )
