"""The standard log-F law, which is smooth through its limits: the log-gamma and the normal.

Prentice's generalised gamma (p = 0) and generalised F are location-scale families over it, in log
time. q is a skewness of either sign, and p >= 0 a weight of the tails.
"""

import sympy as sp


class logf_pdf(sp.Function):
    """``logf_pdf(q, p, w)`` is the density at w."""

    is_positive = True

    @classmethod
    def eval(cls, q: sp.Expr, p: sp.Expr, w: sp.Expr) -> sp.Expr | None:
        return _pieces(q, p, w)[1] if q == 0 and p == 0 else None


class logf_sf(sp.Function):
    """``logf_sf(q, p, w)`` is the chance of exceeding w. Its complement is at -q and -w."""

    is_positive = True

    @classmethod
    def eval(cls, q: sp.Expr, p: sp.Expr, w: sp.Expr) -> sp.Expr | None:
        return _pieces(q, p, w)[0] if q == 0 and p == 0 else None

    def fdiff(self, argindex: int = 3) -> sp.Expr:
        return -logf_pdf(*self.args) if argindex == 3 else super().fdiff(argindex)


def spelt_out(formula: sp.Expr) -> sp.Expr:
    """Write both functions in SymPy's own, piece by piece."""
    if not formula.has(logf_sf, logf_pdf):
        return formula
    formula = formula.replace(logf_sf, lambda *arguments: _pieces(*arguments)[0])
    return formula.replace(logf_pdf, lambda *arguments: _pieces(*arguments)[1])


def _pieces(q: sp.Expr, p: sp.Expr, w: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """Return the survival function and the density."""
    rows = []
    if p != 0:
        spread = sp.sqrt(q**2 + 2 * p)
        first, second = 2 / (spread * (spread + q)), 2 / (spread * (spread - q))
        odds = first / second * sp.exp(spread * w)
        beta = sp.gamma(first) * sp.gamma(second) / sp.gamma(first + second)
        sf = sp.betainc_regularized(second, first, 0, 1 / (1 + odds))
        rows.append((p > 0, sf, spread * odds**first / ((1 + odds) ** (first + second) * beta)))
    if q != 0:
        shape, z = q**-2, sp.exp(q * w) / q**2
        pdf = q * shape**shape * sp.exp(w / q - z) / sp.gamma(shape)
        rows.append((q > 0, sp.uppergamma(shape, z) / sp.gamma(shape), pdf))
        rows.append((q < 0, sp.lowergamma(shape, z) / sp.gamma(shape), -pdf))
    rows.append((sp.true, sp.erfc(w / sp.sqrt(2)) / 2, sp.exp(-(w**2) / 2) / sp.sqrt(2 * sp.pi)))
    sf, pdf = (sp.Piecewise(*((row[column], row[0]) for row in rows)) for column in (1, 2))
    return sf, pdf
