"""Special functions as series, with terms of one sign wherever the arguments allow it."""

from collections.abc import Callable, Sequence

import sympy as sp

IsPositive = Callable[[sp.Expr], bool]
_K = sp.Symbol("n#", integer=True, nonnegative=True)


def power_series(coefficient: Callable[[sp.Symbol], sp.Expr], z: sp.Expr) -> sp.Expr:
    return sp.Sum(coefficient(_K) * sp.Pow(z, _K, evaluate=False), (_K, 0, sp.oo))


def hypergeometric(
    above: Sequence[sp.Expr], below: Sequence[sp.Expr], z: sp.Expr, is_positive: IsPositive
) -> sp.Expr:
    """For a negative argument, Kummer's and Pfaff's transformations turn its sign."""
    plain = _hypergeometric_series(above, below, z)
    if is_positive(z) or (len(above), len(below)) not in ((1, 1), (2, 1)):
        return plain
    (c,) = below
    if len(above) == 1:
        turned = sp.exp(z) * _hypergeometric_series([c - above[0]], below, -z)
    else:
        a, b = above if is_positive(c - above[1]) else above[::-1]
        turned = (1 - z) ** -a * _hypergeometric_series([a, c - b], below, -z / (1 - z))
    return turned if is_positive(-z) else sp.Piecewise((turned, z < 0), (plain, True))


def euler_integral(
    above: Sequence[sp.Expr], below: Sequence[sp.Expr], z: sp.Expr
) -> sp.Expr | None:
    """Gauss's function for z up to 0, where Euler's integral is sure to converge.

    It is the quicker for a constant, as no times then share the series' coefficients.
    """
    if (len(above), len(below)) != (2, 1) or not z.is_nonpositive:
        return None
    (c,), t = below, sp.Symbol("e#", positive=True)
    for a, b in (above, above[::-1]):
        if b.is_positive and (c - b).is_positive:
            body = t ** (b - 1) * (1 - t) ** (c - b - 1) * (1 - z * t) ** -a
            return sp.Integral(body, (t, 0, 1)) * sp.gamma(c) / (sp.gamma(b) * sp.gamma(c - b))
    return None


def _hypergeometric_series(
    above: Sequence[sp.Expr], below: Sequence[sp.Expr], z: sp.Expr
) -> sp.Expr:
    def coefficient(k: sp.Expr) -> sp.Expr:
        rising = [sp.Mul(*(sp.gamma(a + k) / sp.gamma(a) for a in side)) for side in (above, below)]
        return rising[0] / (rising[1] * sp.gamma(k + 1))

    ends = [-a for a in above if a.is_Integer and a <= 0]
    if not ends:
        return power_series(coefficient, z)
    terms = (
        sp.prod(sp.rf(a, k) for a in above) / sp.prod(sp.rf(b, k) for b in (*below, 1)) * z**k
        for k in range(min(ends) + 1)
    )
    return sp.Add(*terms)


def lerch(z: sp.Expr, s: sp.Expr, a: sp.Expr, is_positive: IsPositive) -> sp.Expr:
    """The sum of z**k / (a + k)**s. From z = -1 down it diverges, and an integral continues it."""
    t = sp.Symbol("l#", positive=True)
    if not is_positive(z):
        w, front = z * sp.exp(-t), t ** (s - 1) * sp.exp(-a * t)
        if is_positive(s):
            return sp.Integral(front / (1 - w), (t, 0, sp.oo)) / sp.gamma(s)
        if is_positive(s + 1) and a == 1:  # by parts, as for the derivative of a polylogarithm
            return sp.Integral(front * t / (1 - w) ** 2, (t, 0, sp.oo)) / sp.gamma(s + 1)
    return power_series(lambda k: (a + k) ** -s, z)
