"""Rewrite a sum whose terms differ in sign, so that nothing is subtracted.

Each rule is an identity. The first whose result needs no new guard is taken. Where none does, the
sum is guarded: it gives NaN where it has cancelled, and another route computes that point.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np
import sympy as sp

from symlife.codegen import identities
from symlife.codegen.forms import Form, common_factor
from symlife.codegen.special_functions import LowerGammaRatio
from symlife.codegen.stabilise import Stabiliser
from symlife.language.algebra import (
    MAX_DEGREE,
    MAX_TERMS,
    Atoms,
    Powers,
    factored,
    is_small,
    merged,
    powers_of,
    product_of,
    pull_common,
    value_at,
)
from symlife.timelimit import attempt

_MAX_DEPTH = 10
_CANCEL_SECONDS = 2.0


def stable_sum(stabiliser: Stabiliser, total: sp.Expr, depth: int) -> Form:
    terms = [stabiliser.settled(term) for term in total.args]
    if (plain := _without_subtraction(stabiliser, terms)) is not None:
        return plain
    written = as_written(stabiliser, total)
    if _is_linear_in_inputs(total) or depth > _MAX_DEPTH or len(terms) > MAX_TERMS:
        return written
    common, rest = pull_common(total)
    if common != 1 or rest != total:
        return stabiliser.form(common) * stabiliser.form(rest)
    inherited = frozenset().union(*(term.risks for term in terms))
    crosses = written.risks <= inherited
    guarded = []
    for rule in (_two_terms, _factors) if crosses and stabiliser.varies(total) else _RULES:
        for candidate in rule(stabiliser, total):
            if candidate.risks <= inherited:
                return candidate
            if rule in _ELSEWHERE and candidate.sign:
                guarded.append(candidate)
    if any(value_at(total, cut) == 0 for cut in stabiliser.scope.cuts):
        return stabiliser.algebra.add(terms, written.sign, False)  # the zero is the problem's own
    if guarded and written.sign:
        return stabiliser.algebra.first_usable([written, *guarded[:2]], written.sign)
    return written


def as_written(stabiliser: Stabiliser, total: sp.Expr) -> Form:
    """Where the cancellation is the problem's own, as at a change of sign, no guard would help."""
    probe = stabiliser.probe
    whole = probe.unconditional()  # the sign may change just where a piece ends
    is_own = _is_of_inputs(total) or _is_distance_to_an_end(stabiliser, total)
    guarded = not is_own and not whole.crosses_zero(total, stabiliser.varies(total))
    terms = [stabiliser.settled(term) for term in total.args]
    return stabiliser.algebra.add(terms, probe.sign(total), guarded)


def _is_of_inputs(total: sp.Expr) -> bool:
    """Tell whether a sum is like 1 - k*x/s, whose rounding errors are those of its inputs."""
    keys = [key for term in total.args for key in powers_of(term)[1]]
    return len(total.args) == 2 and all(
        base.is_Symbol and "#" not in base.name and rest == 1 for base, rest in keys
    )


def _is_distance_to_an_end(stabiliser: Stabiliser, total: sp.Expr) -> bool:
    """Tell whether a sum is like lo + w - x, which changes sign at an end of the support."""
    parts = [term.as_coeff_Mul()[1] for term in total.args]
    is_plain = all(part.is_Atom and "#" not in str(part) for part in parts)
    return is_plain and any(value_at(total, anchor) == 0 for anchor in stabiliser.scope.anchors)


def _is_linear_in_inputs(total: sp.Expr) -> bool:
    """Tell whether a sum is like 1 - p or x - loc, which no rule improves."""
    return _is_of_inputs(total) and all(term.as_coeff_Mul()[1].is_Atom for term in total.args)


def _without_subtraction(
    stabiliser: Stabiliser, terms: list[Form], balanced: bool = False
) -> Form | None:
    terms = [term for term in terms if term.coefficient]
    if len(terms) < 2:
        return stabiliser.algebra.add(terms, None, False)
    common = common_factor(terms)
    signs = {(term / common).sign for term in terms}
    if signs not in ({1}, {-1}):
        return None
    unsigned = common.only(atom for atom in common.powers if not atom.positive)
    rest = [term / unsigned for term in terms]
    sign = signs.pop()
    total = stabiliser.algebra.add(rest, sign, False, balanced)
    _note_far_tail(stabiliser, total, rest, sign)
    return unsigned * total


def _note_far_tail(
    stabiliser: Stabiliser, total: Form, terms: list[Form], sign: int | None
) -> None:
    """Late on, 1 + exp(u) is better as exp(u)*(1 + exp(-u)), whose exp(u) a hazard cancels."""
    common = common_factor(terms)
    rising = [part for term in terms if (part := stabiliser.rising_part(term / common)).powers]
    added = list((total / common).powers)
    if len(rising) == len(added) == 1:
        turned = stabiliser.algebra.add([term / rising[0] for term in terms], sign, False)
        added[0].far_tail = rising[0] * turned / (total / total.only(added))


def _sum_of(stabiliser: Stabiliser, total: sp.Expr, terms: list[Form]) -> Form:
    plain = _without_subtraction(stabiliser, terms)
    return plain or stabiliser.algebra.add(terms, stabiliser.probe.sign(total), True)


def _bernstein(stabiliser: Stabiliser, total: sp.Expr) -> Iterator[Form]:
    """Write a polynomial in a probability w by w and 1 - w: 1 - p*w = (1 - p)*w + (1 - w)."""
    varying = [stabiliser.varying] if stabiliser.varies(total) else []
    for symbols in varying or [[symbol] for symbol in sorted(total.free_symbols, key=str)]:
        polynomial = _as_polynomial(total, symbols)
        if polynomial is None:
            continue
        w, coefficients = polynomial
        ends = (value_at(w, anchor) for anchor in stabiliser.scope.anchors if varying)
        largest = next((end for end in ends if end and end.is_finite), sp.S.One)
        w, coefficients = merged(w / largest), {k: c * largest**k for k, c in coefficients.items()}
        values = stabiliser.probe.reliable(w)
        if np.any(values < 0) or np.any(values > 1) or np.isnan(values).all():
            continue
        n = max(coefficients)
        weights = [
            factored(
                sp.Add(*(sp.binomial(n - j, k - j) * c for j, c in coefficients.items() if j <= k))
            )
            for k in range(n + 1)
        ]
        if n == 1 and 0 in weights:
            continue
        share, rest = stabiliser.settled(w), stabiliser.settled(1 - w)
        terms = [stabiliser.settled(b) * share**k * rest ** (n - k) for k, b in enumerate(weights)]
        balanced = all(stabiliser.settled(b).degree is not None for b in weights)
        if (result := _without_subtraction(stabiliser, terms, balanced)) is not None:
            yield result


def _as_polynomial(
    total: sp.Expr, symbols: list[sp.Symbol]
) -> tuple[sp.Expr, dict[int, sp.Expr]] | None:
    """Return w and the coefficients, if each term is a constant times a whole power of one w."""
    split = [term.as_independent(*symbols, as_Add=False) for term in total.args]
    parts: list[Powers] = [powers_of(part)[1] for _, part in split]
    unit = min((part for part in parts if part), key=lambda p: sum(map(abs, p.values())))
    key = next(iter(unit))
    coefficients: dict[int, sp.Expr] = {}
    for (constant, _), part in zip(split, parts, strict=True):
        degree = part.get(key, sp.S.Zero) / unit[key]
        if degree not in range(MAX_DEGREE + 1) or part != {
            k: degree * r for k, r in unit.items() if degree
        }:
            return None
        coefficients[int(degree)] = coefficients.get(int(degree), 0) + constant
    return product_of(unit), coefficients


def _factors(stabiliser: Stabiliser, total: sp.Expr) -> Iterator[Form]:
    """Factor over a common denominator, which is left as it was written."""
    lowest: Powers = {}
    for term in total.args:
        for key, multiple in powers_of(term)[1].items():
            if key[1] == 1 and key[0] is not sp.E and multiple < lowest.get(key, 0):
                lowest[key] = multiple
    reciprocal = product_of(lowest)
    numerator = factored(sp.Add(*(merged(term / reciprocal) for term in total.args)))
    if numerator != total and -numerator != total:
        yield stabiliser.form(numerator) * stabiliser.form(reciprocal)


def _conjugate(stabiliser: Stabiliser, total: sp.Expr) -> Iterator[Form]:
    """sqrt(b) + a = (b - a**2)/(sqrt(b) - a), which cancels where the sum itself does not."""

    def has_root(term: sp.Expr) -> bool:
        powers = powers_of(term)[1].items()
        return any(base.is_Add and rest == 1 and r.q == 2 for (base, rest), r in powers)

    roots = [term for term in total.args if has_root(term)]
    if len(roots) == 1 and is_small(Atoms().hide(total)):
        root, rest = roots[0], total - roots[0]
        product = factored(root**2 - rest**2)
        if not any(f.is_Add and stabiliser.varies(f) for f in sp.fraction(product)[0].args):
            yield stabiliser.form(product) / as_written(stabiliser, root - rest)


def _logarithms(stabiliser: Stabiliser, total: sp.Expr) -> Iterator[Form]:
    parts = [term.as_coeff_Mul() for term in total.args]
    if all(isinstance(rest, sp.log) for _, rest in parts):
        yield stabiliser.form(sp.log(sp.Mul(*(rest.args[0] ** number for number, rest in parts))))


def _erlang(stabiliser: Stabiliser, total: sp.Expr) -> Iterator[Form]:
    """A constant plus a polynomial in u times exp(-u) is a sum of incomplete gamma functions."""
    groups: dict[sp.Expr, sp.Expr] = {}
    for term in total.args:
        coefficient, powers = powers_of(term)
        growth = {key: r for key, r in powers.items() if key[0] is sp.E}
        exponent = sp.Add(*(key[1] * r for key, r in growth.items()))
        rest = product_of({key: r for key, r in powers.items() if key not in growth})
        groups[exponent] = groups.get(exponent, 0) + coefficient * rest
    if len(groups) != 2:
        return
    for first, second in (list(groups), list(groups)[::-1]):
        u = factored(first - second)
        ratio = groups[second] / groups[first]
        coefficients = attempt(_CANCEL_SECONDS, partial(_coefficients_in, stabiliser, ratio, u))
        if coefficients is None or stabiliser.probe.sign(u) == -1:
            continue
        moments = [sp.factorial(k) * c for k, c in enumerate(coefficients)] + [0]
        terms = [stabiliser.settled(factored(1 + moments[0]))]
        for k in range(1, len(moments)):
            ended = LowerGammaRatio(k, u) if k > 1 else 1 - sp.exp(-u)
            weight = stabiliser.settled(factored(moments[k] - moments[k - 1]))
            terms.append(weight * stabiliser.settled(ended))
        scale = groups[first] * sp.exp(first)
        yield stabiliser.form(scale) * _sum_of(stabiliser, total / scale, terms)


def _coefficients_in(stabiliser: Stabiliser, value: sp.Expr, u: sp.Expr) -> list[sp.Expr] | None:
    """Return a value's coefficients as a polynomial of degree 1 or more in u, if it is one."""
    atoms, unknown = Atoms(), sp.Symbol("u#")
    hidden_u, hidden = atoms.hide(u), atoms.hide(value)
    varies = stabiliser.varies(u)
    moving = [s for s in hidden_u.free_symbols if stabiliser.varies(atoms.reveal(s)) == varies]
    for symbol in sorted(moving, key=str) if is_small(hidden) else ():
        top, bottom = sp.together(hidden_u - unknown).as_numer_denom()
        line = sp.Poly(top, symbol)
        if line.degree() != 1:
            continue
        slope, start = line.all_coeffs()
        top, bottom = sp.cancel(hidden.xreplace({symbol: -start / slope})).as_numer_denom()
        if bottom.has(unknown) or not top.has(unknown):
            continue
        found = [atoms.reveal(c / bottom) for c in sp.Poly(top, unknown).all_coeffs()[::-1]]
        if not any(map(stabiliser.varies, found)):
            return found
    return None


def _two_terms(stabiliser: Stabiliser, total: sp.Expr) -> Iterator[Form]:
    """a - b = a*d*exprel(-d) with d = log(a/b), which is a simpler sum where a and b are powers."""
    pair = _as_two_terms(stabiliser, total)
    if pair is None:
        return
    first, second = sorted(pair, key=sp.count_ops)
    ratio = merged(-second / first)
    coefficient, powers = powers_of(ratio)
    simplifies = any(
        rest != 1 or base is sp.E or (base.is_Add and abs(r) != 1) or not r.is_Integer
        for (base, rest), r in powers.items()
    )
    if not simplifies or stabiliser.form(ratio).sign != 1:
        return
    bases: dict[sp.Expr, sp.Expr] = {sp.S.One: coefficient}
    exponent = sp.S.Zero
    for (base, rest), r in powers.items():
        if base is sp.E:
            exponent += r * rest
        else:
            bases[abs(r) * rest] = bases.get(abs(r) * rest, 1) * base ** sp.sign(r)
    gap = stabiliser.settled(exponent + sp.Add(*(r * sp.log(base) for r, base in bases.items())))
    algebra = stabiliser.algebra
    if gap.sign != 1:
        yield -stabiliser.form(first) * gap * algebra.exprel(gap)
        return
    # The larger term comes out in front, where its exponent can cancel.
    damping = algebra.exprel(-gap)
    direct = (gap * stabiliser.form(ratio), algebra.value(gap).call("expm1"))
    next(iter(damping.powers)).shortcuts.append(direct)
    yield stabiliser.form(second) * gap * damping


def _as_two_terms(stabiliser: Stabiliser, total: sp.Expr) -> tuple[sp.Expr, ...] | None:
    """Gather the terms that differ only by a constant factor, if that leaves two."""
    if len(total.args) == 2:
        return total.args
    groups: dict[sp.Expr, sp.Expr] = {}
    for term in total.args:
        constant, part = term.as_independent(*stabiliser.varying, as_Add=False)
        groups[part] = groups.get(part, 0) + constant
    return tuple(constant * part for part, constant in groups.items()) if len(groups) == 2 else None


def _from_anchor(stabiliser: Stabiliser, total: sp.Expr) -> Iterator[Form]:
    """Take the sum's value at an end of time, plus each term's change since then."""
    moving = [term for term in total.args if stabiliser.varies(term)]
    steady = total - sp.Add(*moving)
    for anchor in stabiliser.scope.anchors if moving else ():
        starts = [value_at(term, anchor) for term in moving]
        if any(s is None or s.is_infinite for s in starts) or not any(s != 0 for s in starts):
            continue
        constant = factored(sp.Add(steady, *starts))
        changes = [term - start for term, start in zip(moving, starts, strict=True)]
        if constant == 0 and len(changes) == 1:
            constant_factor, part = moving[0].as_independent(*stabiliser.varying, as_Add=False)
            change = part - value_at(part, anchor)
            if change not in (total, -total):
                yield stabiliser.form(constant_factor) * stabiliser.form(change)
            continue
        terms = [stabiliser.settled(part) for part in (constant, *changes)]
        yield _sum_of(stabiliser, total, terms)


def _from_zero(stabiliser: Stabiliser, total: sp.Expr) -> Iterator[Form]:
    """A sum that vanishes with a parameter, as a generator does, is that of its terms' changes."""
    if stabiliser.varies(total) or len(total.args) < 3:
        return
    for symbol in sorted(total.free_symbols, key=str):
        moving = [term for term in total.args if term.has(symbol)]
        starts = [value_at(term, {symbol: sp.S.Zero}) for term in moving]
        if len(moving) > 1 and None not in starts and total == sp.Add(*moving) - sp.Add(*starts):
            changes = [term - start for term, start in zip(moving, starts, strict=True)]
            yield _sum_of(stabiliser, total, [stabiliser.settled(part) for part in changes])


_RULES = (
    identities.complements,
    identities.half_angles,
    identities.termwise,
    _logarithms,
    _bernstein,
    _erlang,
    _conjugate,
    _factors,
    _from_anchor,
    _from_zero,
    _two_terms,
)
# These may cancel too, but at other points than the sum as it is written.
_ELSEWHERE = (identities.complements, _conjugate, _factors, _from_anchor)
