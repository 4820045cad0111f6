import math

import mpmath as mp
import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

import symlife as sl


@pytest.mark.parametrize(
    ("series", "coefficient", "natural", "widest"),
    [
        ("geometric", lambda n: 1, "[0, 1)", "(-inf, 1)"),
        ("poisson", lambda n: 1 / sp.factorial(n), "[0, inf)", "(-inf, inf)"),
        ("logarithmic", lambda n: sp.Rational(1, n), "[0, 1)", "(-inf, 1)"),
        ("binomial(4)", lambda n: sp.binomial(4, n), "[0, inf)", "(-1, inf)"),
        ("negative_binomial(m=3)", lambda n: sp.binomial(n + 2, n), "[0, 1)", "(-inf, 1)"),
        ("bell", lambda n: sp.bell(n) / sp.factorial(n), "[0, inf)", "(-inf, inf)"),
        ("theta/(1 - 2*theta)", lambda n: 2 ** (n - 1), "[0, 0.5)", "(-inf, 0.5)"),
        ("theta*exp(theta)", lambda n: 1 / sp.factorial(n - 1), "[0, inf)", "(-1, inf)"),
    ],
)
def test_coefficients_and_domains_are_derived(series, coefficient, natural, widest):
    generator = sl.generator(series)
    assert generator.coefficients(22) == [0, *map(coefficient, range(1, 23))]
    assert str(generator.domains["theta"]) == natural
    assert str(sl.generator(series, extended=True).domains["theta"]) == widest


def test_order_derivative_and_irrational_edges():
    assert sl.generator("theta**3*exp(theta)").order == 3
    sparse = sl.generator("theta + theta^20", extended=True)
    (theta,) = sparse.derivative().free_symbols
    assert sparse.derivative(2) == 380 * theta**18
    assert sparse.domains["theta"].lower == pytest.approx(-(20 ** (-1 / 19)))
    assert sl.generator("-LambertW(-theta)").domains["theta"].upper == pytest.approx(1 / math.e)


def test_a_generator_may_be_a_sympy_expression():
    lam = sp.Symbol("lam")
    assert sl.compound("exponential", sp.exp(lam) - 1).parameters == ("rate", "lam")


@given(st.lists(st.integers(0, 4), min_size=2, max_size=4).filter(any))
def test_series_arithmetic_agrees_with_numerical_derivatives(weights):
    inner = " + ".join(f"{weight}*theta**{power + 1}" for power, weight in enumerate(weights))
    found = sl.generator(f"exp({inner}) - 1").coefficients(6)
    with mp.workdps(40):
        expected = mp.taylor(lambda u: mp.expm1(mp.polyval([*weights[::-1], 0], u)), 0, 6)
    assert [float(value) for value in found] == pytest.approx([float(v) for v in expected])
