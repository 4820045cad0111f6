"""Binomial sums that are collapsed before a series is summed, against the terms added up."""

import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import symlife as sl
from symlife.verify.binomial_sums import collapsed

i, k = sp.symbols("i k", integer=True)
RATIONALS = st.fractions(-3, 3, max_denominator=7).filter(bool).map(sp.Rational)


@settings(max_examples=40, derandomize=True, deadline=None)
@given(RATIONALS, RATIONALS, st.integers(0, 1), st.integers(1, 3), st.integers(0, 5))
def test_the_collapsed_term_is_the_sum(z, a, first, step, count):
    u = sp.Symbol("u")
    body = (-1) ** i * sp.binomial(k + 2, i) * (a + k + 2 * i) * u ** (step * i + k - 1) / 3**i
    term, orders = collapsed(sp.Sum(body, (i, first, k + 2)), k)
    assert orders == (k + 2,) and not term.has(sp.Sum)
    added = sum(body.subs({i: j, k: count, u: z}) for j in range(first, count + 3))
    assert sp.cancel(term.subs(k, count)).subs(u, z) == added


def test_other_sums_are_left():
    for factor in (i**2, 1 / (i + 1), 2 ** (i * i), 2 ** sp.floor(i / 2), sp.binomial(k, i)):
        total = sp.Sum(sp.binomial(k, i) * factor, (i, 0, k))
        assert collapsed(total, k) == (total, ())


def test_a_slip_in_a_binomial_sum_is_refuted():
    claim = "1/(1 - sf(x)/2) = Sum(Sum(binomial(k, i)*(-cdf(x))^i/2^k, (i, {}, k)), (k, 0, oo))"
    assert sl.check("exponential", claim.format(0)).holds
    assert sl.check("exponential", claim.format(1)).status == "refuted"
