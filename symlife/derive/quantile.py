"""The quantile in closed form: undo the cdf from the outside in, keeping the branch that checks."""

from collections.abc import Iterator
from itertools import product

import sympy as sp

from symlife.derive.cases import INEQUALITIES
from symlife.derive.tidying import as_power
from symlife.language import generic
from symlife.language.algebra import folded, merged
from symlife.language.definition import Definition
from symlife.language.precise import evaluate
from symlife.language.probing import parameter_values
from symlife.multiprecision import mp
from symlife.timelimit import attempt

_SECONDS = 8.0
_MAX_RESPELLINGS = 3
_UNKNOWN = sp.Symbol("unknown#")


def closed_form_quantile(definition: Definition, q: sp.Symbol) -> sp.Expr | None:
    cdf = definition.exact_cdf
    if cdf.has(sp.Integral):
        return None
    solve = _roots_by_pieces if cdf.has(sp.Piecewise) else roots
    found = (root for root in solve(cdf, definition.x, q) if _inverts(root, definition, q))
    return attempt(_SECONDS, lambda: next(found, None))


def _roots_by_pieces(cdf: sp.Expr, x: sp.Symbol, q: sp.Symbol) -> Iterator[sp.Expr]:
    """Where the pieces follow each other in time, each holds up to the cdf at its end."""
    pieces = folded(cdf)
    if not isinstance(pieces, sp.Piecewise) or pieces.args[-1].cond != sp.true:
        return
    tests = []
    for value, when in pieces.args[:-1]:
        if not isinstance(when, INEQUALITIES) or when.lts != x or when.gts.has(x):
            return
        tests.append(q < merged(value.xreplace({x: when.gts})))
    options = (list(roots(value, x, q)) if value.has(x) else [] for value, _ in pieces.args)
    for chosen in product(*options):
        yield sp.Piecewise(*zip(chosen, (*tests, True), strict=True))


def roots(
    formula: sp.Expr, x: sp.Symbol, target: sp.Expr, tries: int = _MAX_RESPELLINGS
) -> Iterator[sp.Expr]:
    """Yield candidates for the x at which the formula equals the target."""
    if formula == x:
        yield target
        return
    moving = [argument for argument in formula.args if argument.has(x)]
    if len(moving) == 1 and (value := _undone(formula, moving[0], target)) is not None:
        yield from roots(moving[0], x, value, tries)
        return
    parts = {part for part in sp.preorder_traversal(formula) if part.has(x) and part != formula}
    kernels = [part for part in parts if not formula.xreplace({part: _UNKNOWN}).has(x)]
    kernel = max(kernels, key=lambda part: (sp.count_ops(part), str(part)))
    values = _solutions(formula.xreplace({kernel: _UNKNOWN}), target)
    for value in values:
        yield from roots(kernel, x, value, tries)
    w = sp.Dummy(positive=True)
    respelt = _respellings(formula.xreplace({kernel: w}), w, target) if tries and not values else ()
    for other, level, unknown, meaning in respelt:
        for value in roots(other, unknown, level, tries - 1):
            yield from roots(meaning.xreplace({w: kernel}), x, value, tries - 1)


def _respellings(
    formula: sp.Expr, w: sp.Symbol, target: sp.Expr
) -> Iterator[tuple[sp.Expr, sp.Expr, sp.Symbol, sp.Expr]]:
    """Yield the equation in other terms: its two sides, its unknown, and what that stands for."""
    new, powers = sp.Dummy(positive=True), formula.atoms(sp.exp, sp.Pow)
    products = {product.as_independent(w, as_Add=False)[1] for product in formula.atoms(sp.Mul)}
    for unit in sorted((part for part in powers | products if part.has(w) and part != w), key=str):
        if not (other := formula.subs(unit, new)).has(w) and other != new:
            yield other, target, new, unit
    if any(power.base == w and (power.exp - sp.S.Half).is_integer for power in powers):
        yield formula.xreplace({w: new**2}), target, new, sp.sqrt(w)
    if len(formula.atoms(sp.exp)) > 1:
        other = formula.xreplace({w: -sp.log(new)}).replace(sp.exp, as_power)
        if not other.has(sp.log(new)):
            yield other, target, new, sp.exp(-w)
    if formula.has(sp.log(w)):
        real = sp.Dummy(real=True)
        yield formula.xreplace({w: sp.exp(real)}), target, real, sp.log(w)
    constant, varying = formula.as_independent(w, as_Add=False)
    factors = [factor.as_base_exp() for factor in sp.Mul.make_args(varying)]
    sums = [base for base, power in factors if base.is_Add and power == -1]
    if len(factors) > 1 and len(sums) == 1:  # a/(a + b) is 1/(1 + b/a)
        shares = (merged(term / (varying * sums[0])) for term in sums[0].args)
        yield sp.Add(*shares), constant / target, w, w
    elif len(factors) > 1 and not any(power.has(w) for _, power in factors):
        unit = factors[0][1]
        if not unit.is_number and all((power / unit).is_Integer for _, power in factors):
            inner = sp.Mul(*(base ** (power / unit) for base, power in factors))
            yield inner, (target / constant) ** (1 / unit), w, w
    elif len(factors) == 2 and (power := dict(factors).get(w, 1)) != 1 and sp.E in dict(factors):
        yield w * sp.exp(dict(factors)[sp.E] / power), (target / constant) ** (1 / power), w, w


def _undone(formula: sp.Expr, inner: sp.Expr, target: sp.Expr) -> sp.Expr | None:
    if formula.is_Add or formula.is_Mul:
        rest = formula.func(*(argument for argument in formula.args if argument != inner))
        return target - rest if formula.is_Add else target / rest
    if formula.is_Pow:
        base, exponent = formula.args
        return target ** (1 / exponent) if inner == base else sp.log(target) / sp.log(base)
    inverses = {sp.exp: sp.log, sp.log: sp.exp, sp.erf: sp.erfinv, sp.erfc: sp.erfcinv}
    inverses |= {sp.atan: sp.tan, sp.sin: sp.asin, sp.tanh: sp.atanh, sp.sinh: sp.asinh}
    inverses |= {sp.cos: sp.acos, sp.tan: sp.atan, sp.asin: sp.sin, generic.G: generic.Ginv}
    if isinstance(formula, generic.C) and formula.args[0] == 0:
        return generic.Cinv(target)
    return inverses[type(formula)](target) if type(formula) in inverses else None


def _solutions(formula: sp.Expr, target: sp.Expr) -> list[sp.Expr]:
    """Solve a ratio of quadratics, a line times an exponential, or a line plus one."""
    level = sp.Symbol("level#")
    if formula.is_rational_function(_UNKNOWN):
        polynomial = sp.Poly(sp.together(formula - level).as_numer_denom()[0], _UNKNOWN)
        found = sp.roots(polynomial) if polynomial.degree() <= 2 else []
        return [root.xreplace({level: target}) for root in sorted(found, key=str)]
    growths = [call for call in formula.atoms(sp.exp) if call.has(_UNKNOWN)]
    if len(growths) != 1 or (rate := growths[0].exp.diff(_UNKNOWN)).has(_UNKNOWN):
        return []
    scale, linear = growths[0].xreplace({_UNKNOWN: 0}), formula.xreplace({growths[0]: level})
    factor, rest = linear.diff(level) * scale, linear.xreplace({level: 0}) - target
    if factor.has(level) or any(part.diff(_UNKNOWN, 2) != 0 for part in (factor, rest)):
        return []
    if not factor.has(_UNKNOWN):  # a*exp(r*u) + line = 0 is line*exp(-r*u) + a = 0
        factor, rest, rate = rest, factor, -rate
    if rest.has(_UNKNOWN) or not factor.has(_UNKNOWN):
        return []
    slope = factor.diff(_UNKNOWN)
    offset = sp.factor(factor.xreplace({_UNKNOWN: 0}) / slope)
    argument = sp.factor(-rate / slope) * rest * sp.exp(sp.factor(rate * offset))
    return [sp.LambertW(argument, branch) / rate - offset for branch in (0, -1)]


def _inverts(root: sp.Expr, definition: Definition, q: sp.Symbol) -> bool:
    columns = {
        s: parameter_values(d, i)[:, 0] for i, (s, d) in enumerate(definition.domains.items())
    }
    # A small probability is below any cure fraction's limit.
    levels = (0.03, 0.4, 0.97) if definition.proper else (1e-3, 1e-2, 3e-2)
    for row in range(12):
        point = {symbol: float(column[row]) for symbol, column in columns.items()}
        level = levels[row % 3]
        lower, upper = (evaluate(end, point) for end in definition.support)
        if not lower < upper:
            continue
        time = attempt(1.0, lambda p=point, u=level: evaluate(root, {**p, q: u}))  # type: ignore[misc]
        if time is None or abs(mp.im(time)) > 1e-20 * abs(time) or not lower < mp.re(time) < upper:
            return False
        if (
            abs(evaluate(definition.exact_cdf, {**point, definition.x: mp.re(time)}) - level)
            > 1e-12
        ):
            return False
    return True
