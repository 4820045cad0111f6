"""The latent count of a compound model, in the symbols of its baseline (``slots(0)``)."""

from typing import Any

import sympy as sp

from symlife.language import generic
from symlife.language.algebra import derivative, factored, merged
from symlife.language.definition import Count, slots
from symlife.language.generators import VARIABLE, PowerSeries
from symlife.language.series import general_term

S, F, f, _ = slots(0)
N = sp.Symbol("n", integer=True, positive=True)


def rank(count: Count) -> int:
    """The least count that allows the observation."""
    return max(count.order, 1)


def _argument(count: Count) -> sp.Expr:
    """Theta times the chance that one of the other lifetimes lies on the unseen side of x."""
    return count.series.point * (S if count.order else F)


def _excess(count: Count) -> sp.Expr:
    series, k = count.series, rank(count)
    return merged(VARIABLE * series.derivative(k + 1) / series.derivative(k))


def excess_mean(count: Count) -> sp.Expr:
    """E(N | x) - rank."""
    return _excess(count).xreplace({VARIABLE: _argument(count)})


def variance(count: Count) -> sp.Expr:
    slope = factored(derivative(_excess(count), VARIABLE))
    return merged(VARIABLE * slope).xreplace({VARIABLE: _argument(count)})


def coefficient(series: PowerSeries, n: sp.Symbol) -> sp.Expr:
    """Return a_n in closed form, or as a function that evaluates at each whole n."""
    if isinstance(series.function, generic.C):
        return generic.coefficient(n)
    closed = general_term(series.function, VARIABLE, n)
    if closed is not None:
        return closed
    symbols = sorted(series.coefficient_symbols, key=str)

    class a(sp.Function):
        @classmethod
        def eval(cls, order: sp.Expr, *values: sp.Expr) -> Any:
            if not order.is_Integer:
                return None
            exact = series.coefficients(int(order) + 1)[-1]
            return exact.xreplace(dict(zip(symbols, values, strict=True)))

    return a(n, *symbols)


def has_closed_coefficients(series: PowerSeries) -> bool:
    """Tell whether one formula gives every a_n. A polynomial's are only a list."""
    if isinstance(series.function, generic.C):
        return True
    term = general_term(series.function, VARIABLE, N)
    return term is not None and not any(test.has(N) for test in term.atoms(sp.Rel))


def _ordered_ways(count: Count, n: sp.Symbol) -> sp.Expr:
    """a_n * n!/(n - rank)!. SymPy would turn a binomial into factorials that are infinite."""
    ways = coefficient(count.series, n) * sp.ff(n, rank(count))
    return ways if ways.has(sp.binomial) else sp.combsimp(ways)


def pmf(count: Count, n: sp.Symbol) -> sp.Expr:
    """P(N = n | x), for n from the rank on."""
    k, argument = rank(count), _argument(count)
    weight = _ordered_ways(count, n)
    return weight * argument ** (n - k) / count.series.at(argument, k)


def _joint_factors(count: Count, n: sp.Symbol) -> list[tuple[sp.Expr, sp.Expr]]:
    """The bases and exponents of the joint density of one failure time and its count."""
    series, k = count.series, rank(count)
    ways = _ordered_ways(count, n) / sp.factorial(k - 1)
    before, after = (k - 1, n - k) if count.order else (n - 1, 0)
    norm = series.tail(series.point, k)
    return [(ways, 1), (series.point, n), (norm, -1), (f, 1), (F, before), (S, after)]


def joint_density(count: Count, n: sp.Symbol) -> sp.Expr:
    return sp.Mul(*(base**exponent for base, exponent in _joint_factors(count, n)))


def complete_loglik(count: Count, n: sp.Symbol) -> sp.Expr:
    return sp.Add(*(exponent * sp.log(base) for base, exponent in _joint_factors(count, n)))


def complete_factors(count: Count) -> dict[str, sp.Expr]:
    """The joint density's factors: for the failure, each earlier one, each survivor, and once."""
    theta = count.series.point
    return {
        "complete_event": theta * f,
        "complete_failed": theta * F,
        "complete_surviving": theta * S,
        "complete_norm": 1 / count.series.tail(theta, rank(count)),
    }


def censored_moments(count: Count) -> dict[str, sp.Expr]:
    """Factorial moments of J failed and M surviving units, given that the lifetime exceeds x.

    The chance of that is a power series in a = theta*F and b = theta*S whose term in a**j * b**m
    belongs to J = j and M = m, so its derivatives give the moments.
    """
    series, k = count.series, rank(count)
    a, b = series.point * F, series.point * S

    # Dividing each term keeps SymPy from merging the sums inside the terms with the one outside.
    scale = series.tail(series.point, k)

    def weighted(i: int, j: int) -> sp.Expr:
        """a**i * b**j times the (i, j)-th derivative."""
        if count.order:
            terms = (a**r / sp.factorial(r - i) * series.tail(b, k, r + j) for r in range(i, k))
            return sp.Add(*(term * b**j / scale for term in terms))
        whole = series.at(series.point, i + j)
        return a**i * b**j * (whole if j else whole - series.at(a, i)) / scale

    orders = {"j": (1, 0), "m": (0, 1), "jj": (2, 0), "jm": (1, 1), "mm": (0, 2)}
    return {name: weighted(i, j) / weighted(0, 0) for name, (i, j) in orders.items()}
