"""Sums in a formula: closed where a closed form comes quickly, and else left to be added up."""

import sympy as sp

from symlife.errors import DeclarationError
from symlife.language.algebra import factored, from_first_term, merged, powers_of
from symlife.timelimit import attempt

_SECONDS = 3.0
_MAX_WRITTEN_TERMS = 200
# A closed form is kept only if it is in these, as code can be made for them.
_CLOSED = (
    *(sp.exp, sp.log, sp.gamma, sp.lowergamma, sp.uppergamma, sp.factorial, sp.erf, sp.besseli),
    *(sp.sin, sp.cos, sp.sinh, sp.cosh, sp.atan, sp.atanh, sp.asin, sp.polylog, sp.zeta),
)


def summed(formula: sp.Expr) -> sp.Expr:
    formula = formula.replace(lambda part: isinstance(part, sp.Sum | sp.Product), _closed_or_kept)
    return formula.replace(lambda part: part.is_Add and part.has(sp.Sum), _first_terms_cancelled)


def _closed_or_kept(series: sp.Expr) -> sp.Expr:
    if any("#" in index.name for index in series.variables):  # it has been here before
        return series
    lengths = [upper - lower for _, lower, upper in series.limits]
    too_long = any(n.is_Integer and n > _MAX_WRITTEN_TERMS for n in lengths)
    closed = None if too_long else attempt(_SECONDS, series.doit)
    if closed is not None:  # SymPy keeps the series for where it diverges
        closed = closed.replace(
            sp.Piecewise,
            lambda *pieces: pieces[0][0] if pieces[-1][0].has(sp.Sum) else sp.Piecewise(*pieces),
        )
        if closed.is_infinite:
            raise DeclarationError(f"{series} diverges.")
    if closed is not None and closed.has(sp.Sum, sp.Product, sp.hyper):
        closed = None
    is_series = all(start.is_Integer and end == sp.oo for _, start, end in series.limits)
    if isinstance(series, sp.Sum) and is_series and not _is_plain(closed, series):
        return _with_own_indices(series)
    if closed is None:
        raise DeclarationError(
            f"No closed form was found for {series}. Write one, keep to at most "
            f"{_MAX_WRITTEN_TERMS} terms, or write a Sum from a whole number to oo."
        )
    return closed


def _is_plain(closed: sp.Expr | None, series: sp.Sum) -> bool:
    if closed is None or closed.has(sp.I):
        return False
    return all(
        isinstance(f, _CLOSED) for f in closed.atoms(sp.Function) - series.atoms(sp.Function)
    )


def _with_own_indices(series: sp.Sum) -> sp.Expr:
    """Give each index a name that no parameter can have, and the assumptions of its range."""
    body = series.function
    for index, start, _ in series.limits:
        known = {"positive": True} if start > 0 else {"nonnegative": True} if start == 0 else {}
        own = sp.Symbol(f"j#{len(body.atoms(sp.Sum))}", integer=True, **known)
        body = from_first_term(body.xreplace({index: own}), own, start)
    return body


def _first_terms_cancelled(total: sp.Expr) -> sp.Expr:
    """A series from 0, less its first term, is the series from 1."""
    for term in total.args:
        multiple, series = term.as_independent(sp.Sum, as_Add=False)
        if isinstance(series, sp.Sum) and len(series.limits) == 1:
            ((index, start, _),) = series.limits
            first = multiple * series.function.xreplace({index: start})
            if -first in total.args:
                rest = from_first_term(series.function, index, start + 1)
                return total - term + first + multiple * rest
    return total


def as_power_series(term: sp.Expr, index: sp.Symbol) -> tuple[sp.Expr, sp.Expr, sp.Expr]:
    """Split a term into front * coefficient * base**index. Only the coefficient holds the index."""
    front, powers = powers_of(term)
    coefficient = base = sp.S.One
    for (factor, rest), multiple in powers.items():
        slope = rest.diff(index)
        if factor.has(index) or slope.has(index):
            coefficient *= factor ** (multiple * rest)
        else:
            base *= factor ** (multiple * factored(slope))
            front *= factor ** (multiple * rest.xreplace({index: sp.S.Zero}))
    return merged(front), coefficient, merged(base)
