"""Recognise a density as a beta, gamma or noncentral chi-square law of some function w of time.

The density over dw/dx is split into powers of irreducible factors. If their exponents are those of
w**p * (1 - w)**q, or of w**p * exp(-q*w), then the cdf is an incomplete beta or gamma function.
"""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import sympy as sp

from symlife.language.algebra import beta, derivative, factored, merged, value_at
from symlife.language.integration import with_plain_gammas
from symlife.language.probing import Probe
from symlife.language.validation import is_total
from symlife.timelimit import attempt

_SECONDS = 3.0
_MAX_FACTORS = 16


class KnownLaw(NamedTuple):
    total: sp.Expr  # the integral of the formula, which the tails are shares of
    cdf: sp.Expr
    sf: sp.Expr


def known_law(
    density: sp.Expr, x: sp.Symbol, support: tuple[sp.Expr, sp.Expr], probe: Probe
) -> KnownLaw | None:
    """Return the closed tails of a density that need not integrate to 1."""
    if density.has(sp.Piecewise, sp.Integral, sp.Sum) or len(density.args) > _MAX_FACTORS:
        return None
    return attempt(_SECONDS, _Matcher(density, x, support, probe).law)


class _Product:
    """The magnitude of a formula, as a constant times powers of irreducible functions of x."""

    def __init__(self, formula: sp.Expr, x: sp.Symbol, probe: Probe) -> None:
        self.x, self.probe = x, probe
        self.constant: sp.Expr = sp.S.One
        self.exponents: dict[sp.Expr, sp.Expr] = {}
        self._take(formula, sp.S.One)

    def _take(self, factor: sp.Expr, times: sp.Expr, is_factored: bool = False) -> None:
        base, exponent = factor.as_base_exp()
        if factor.is_Mul:
            for argument in factor.args:
                self._take(argument, times, is_factored)
        elif exponent.has(self.x):
            self._take_exponential(exponent * sp.log(base), times)
        elif exponent != 1 and base is not sp.E and not factor.is_Rational:
            self._take(base, times * exponent, is_factored)
        elif factor.is_Add and factor.has(self.x) and not is_factored:
            self._take(factored(factor), times, is_factored=True)
        else:
            self._count(-factor if self.probe.sign(factor) == -1 else factor, times)

    def _take_exponential(self, exponent: sp.Expr, times: sp.Expr) -> None:
        for term in sp.Add.make_args(sp.expand_mul(sp.expand_multinomial(exponent, deep=False))):
            multiple, part = term.as_independent(self.x, as_Add=False)
            if part == 1:
                self.constant *= sp.exp(multiple * times)
            elif isinstance(part, sp.log):
                self._take(part.args[0], multiple * times)
            elif (sign := self.probe.sign(part)) is None:
                self._count(sp.exp(part), multiple * times)
            else:
                inner = _Product(part, self.x, self.probe)
                plain = sp.Mul(*(base**power for base, power in inner.exponents.items()))
                self._count(sp.exp(plain), sign * inner.constant * multiple * times)

    def _count(self, base: sp.Expr, times: sp.Expr) -> None:
        if base.has(self.x):
            content, base = base.primitive()  # SymPy multiplies a number into a sum
            self.constant *= content**times
            self.exponents[base] = self.exponents.get(base, sp.S.Zero) + times
        else:
            self.constant *= base**times


class _Matcher:
    def __init__(
        self, density: sp.Expr, x: sp.Symbol, support: tuple[sp.Expr, sp.Expr], probe: Probe
    ) -> None:
        self.density, self.x, self.support, self.probe = merged(density), x, support, probe
        self.powers = [f.as_base_exp() for f in sp.Mul.make_args(self.density) if f.has(x)]

    def law(self) -> KnownLaw | None:
        """A match is taken only if w runs over its whole range, so that the totals agree."""
        for w, ends, (total, below, above) in self._matches():
            reached = {value_at(w, {self.x: end}) for end in self.support}
            if reached <= {*ends, None} and is_total(
                total, self.density, self.x, self.support, self.probe
            ):
                rises = self.probe.sign(derivative(w, self.x)) == 1
                tails = (below, above) if rises else (above, below)
                return KnownLaw(merged(with_plain_gammas(total)), *tails)
        return None

    def _matches(self) -> Iterator[tuple[sp.Expr, tuple[sp.Expr, sp.Expr], KnownLaw]]:
        for w, rest in self._shares():
            if law := self._beta(w, rest):
                yield w, (sp.S.Zero, sp.S.One), law
        for w in self._magnitudes():
            if law := self._noncentral(w) if self.density.has(sp.besseli) else self._gamma(w):
                yield w, (sp.S.Zero, sp.oo), law

    def _shares(self) -> Iterator[tuple[sp.Expr, sp.Expr]]:
        """Yield candidates for w and 1 - w: each sum of two parts gives one."""
        x, (lower, upper) = self.x, self.support
        if lower.is_finite and upper.is_finite:
            yield (x - lower) / (upper - lower), (upper - x) / (upper - lower)
        for total in (base for base, _ in self.powers if base.is_Add and base.has(x)):
            steady, moving = total.as_independent(x, as_Add=True)
            parts = (steady, moving) if steady != 0 else total.args
            signs = [self.probe.sign(part) for part in parts]
            if signs == [1, 1]:
                yield parts[1] / total, parts[0] / total
            elif signs in ([1, -1], [-1, 1]):
                whole, taken = parts[:: signs[0]]
                yield merged(-taken / whole), total / whole

    def _magnitudes(self) -> list[sp.Expr]:
        """Return candidates for a gamma variable: the terms of the exponent, and the bases."""
        exponent = sp.Add(*(power for base, power in self.powers if base is sp.E))
        terms = (*sp.Add.make_args(exponent), *sp.Add.make_args(sp.expand_mul(exponent)))
        found = [exponent, *terms, *(base for base, _ in self.powers)]
        signed = (w * sign for w in found if w.has(self.x) and (sign := self.probe.sign(w)))
        return list(dict.fromkeys(signed))

    def _solved(
        self, density: sp.Expr, w: sp.Expr, partner: sp.Expr
    ) -> tuple[sp.Expr, sp.Expr, sp.Expr] | None:
        """Return c, p and q for which density = c * w**p * partner**q * |dw/dx|."""
        slope = derivative(w, self.x)
        if self.probe.sign(slope) is None:
            return None
        products = [_Product(part, self.x, self.probe) for part in (density / slope, w, partner)]
        bases = dict.fromkeys(base for product in products for base in product.exponents)
        rows = [[product.exponents.get(base, sp.S.Zero) for product in products] for base in bases]
        for (d, u, v), (e, s, t) in combinations(rows, 2):
            if (determinant := sp.cancel(u * t - v * s)) != 0:
                p, q = (sp.cancel(top / determinant) for top in (d * t - v * e, u * e - d * s))
                if any(sp.cancel(row[0] - p * row[1] - q * row[2]) != 0 for row in rows):
                    return None
                whole, first, second = (product.constant for product in products)
                return whole / (first**p * second**q), p, q
        return None

    def _beta(self, w: sp.Expr, rest: sp.Expr) -> KnownLaw | None:
        if (solved := self._solved(self.density, w, rest)) is None:
            return None
        constant, a, b = solved[0], sp.factor(solved[1] + 1), sp.factor(solved[2] + 1)
        if self.probe.sign(a) != 1 or self.probe.sign(b) != 1:
            return None
        if b == 1:
            return KnownLaw(constant / a, w**a, 1 - w**a)
        if a == 1:
            return KnownLaw(constant / b, 1 - rest**b, rest**b)
        return KnownLaw(
            constant * beta(a, b),
            sp.betainc_regularized(a, b, 0, w),
            sp.betainc_regularized(b, a, 0, rest),
        )

    def _gamma(self, w: sp.Expr) -> KnownLaw | None:
        if (solved := self._solved(self.density, w, sp.exp(-w))) is None:
            return None
        constant, shape, rate = solved[0], sp.factor(solved[1] + 1), sp.factor(solved[2])
        if self.probe.sign(shape) != 1 or self.probe.sign(rate) != 1:
            return None
        whole = sp.gamma(shape)
        tails = (tail(shape, rate * w) / whole for tail in (sp.lowergamma, sp.uppergamma))
        return KnownLaw(constant * whole / rate**shape, *tails)

    def _noncentral(self, w: sp.Expr) -> KnownLaw | None:
        """Match c * w**(n/2) * exp(-w) * besseli(n, 2*sqrt(mean*w)), a Poisson mix of gammas."""
        bessel = min(self.density.atoms(sp.besseli), key=sp.default_sort_key)
        order, solved = bessel.order, self._solved(self.density / bessel, w, sp.exp(-w))
        mean = _Product(bessel.argument**2 / (4 * w), self.x, self.probe)
        if solved is None or any(sp.cancel(power) != 0 for power in mean.exponents.values()):
            return None
        if sp.cancel(solved[1] - order / 2) != 0 or solved[2] != 1:
            return None
        sf = sp.marcumq(order + 1, sp.sqrt(2 * mean.constant), sp.sqrt(2 * w))
        total = solved[0] * sp.exp(mean.constant) * mean.constant ** (order / 2)
        return KnownLaw(total, 1 - sf, sf)
