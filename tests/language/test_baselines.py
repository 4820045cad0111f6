import math

import numpy as np
import pytest
import sympy as sp
from scipy import integrate, stats

import symlife as sl
from symlife.language.formula import parse
from symlife.language.precise import evaluate

TIMES = np.array([1e-8, 0.3, 2.0, 9.0])
WEIBULL = {
    "survival": "exp(-(x/s)**k)",
    "cdf": "1 - exp(-(x/s)**k)",
    "pdf": "k/s*(x/s)**(k - 1)*exp(-(x/s)**k)",
    "hazard": "k/s*(x/s)**(k - 1)",
    "cumulative_hazard": "(x/s)^k",
}


def assert_matches(model, values, law, times=TIMES, rel=1e-11):
    for name in ("logpdf", "logcdf", "logsf"):
        found = getattr(model.family, name)(times, *values)
        assert found == pytest.approx(getattr(law, name)(times), rel=rel, abs=1e-300)


@pytest.mark.parametrize("kind", WEIBULL)
def test_any_one_function_declares_the_model(kind):
    model = sl.declare("w", **{kind: WEIBULL[kind]}, parameters=["k", "s"])
    assert not model.symbolic.sf.has(sp.Integral)
    assert_matches(model, (1.7, 2.0), stats.weibull_min(1.7, scale=2.0))


def test_a_sympy_expression_declares_the_model():
    x, k, s = sp.symbols("x k s")
    model = sl.declare("w", survival=sp.E ** -((x / s) ** k) * 1.0, parameters={k: "(0, oo)"})
    assert model.parameters == ("k", "s")
    assert_matches(model, (1.7, 2.0), stats.weibull_min(1.7, scale=2.0))


@pytest.mark.parametrize(
    ("density", "closed", "law"),
    [
        ("exp(-(log(x/a))**2/(2*b**2))/(x*b*sqrt(2*pi))", True, stats.lognorm(3, scale=2)),
        ("a*b*x**(a - 1)*(1 + x**a)**(-b - 1)", True, stats.burr12(2, 3)),
        ("x**(a - 1)*(1 + x)**(-a - b)/beta(a, b)", True, stats.betaprime(2, 3)),
        ("x**(a - 1)*exp(-b*(x + 1/x)/2)/(2*besselk(a, b))", False, stats.geninvgauss(2, 3)),
    ],
)
def test_a_density_is_integrated_exactly_or_numerically(density, closed, law):
    model = sl.declare("d", pdf=density, parameters=["a", "b"])
    assert model.symbolic.cdf.has(sp.Integral) != closed
    assert_matches(model, (2.0, 3.0), law, TIMES[1:])


def test_a_hazard_with_no_closed_integral():
    model = sl.declare("h", hazard="a*x**b*exp(-1/(1 + x))")
    areas = [
        integrate.quad(lambda t: 2 * t**0.5 * math.exp(-1 / (1 + t)), 0, x, epsabs=0, epsrel=1e-13)[
            0
        ]
        for x in TIMES
    ]
    assert -model.family.logsf(TIMES, 2.0, 0.5) == pytest.approx(areas, rel=1e-11)


def test_supports_other_than_the_half_line():
    uniform = sl.declare("u", pdf="1/(b - a)", support=("a", "b"), parameters=["a", "b"])
    assert_matches(uniform, (0.25, 3.0), stats.uniform(0.25, 2.75))
    bounded = sl.declare("g", survival="(1 - k*x/s)**(1/k)", support=(0, "s/k"))
    assert_matches(bounded, (0.25, 3.0), stats.genpareto(-0.25, scale=3.0))
    triangle = sl.declare("t", pdf="Piecewise((x, x < 1), (2 - x, x < 2), (0, True))")
    assert np.exp(triangle.family.logsf([0.5, 1.5, 3.0])) == pytest.approx([0.875, 0.125, 0])


@pytest.mark.parametrize(
    ("formula", "point", "expected"),
    [
        ("1 - exp(-x)*(1 + x + x**2/2)", "1e-290", "1e-870/6"),
        ("1 - (1 - exp(-x))**2", "2000", "2*exp(-2000)"),
        ("1/x - 333333333333333333/10**18", "3", "1/(3*10**18)"),
        ("log(1 + x)", "1e-200", "1e-200"),
        ("Integral(exp(-t*x), (t, 0, oo))", "1e40", "1e-40"),
    ],
)
def test_precise_evaluation_outruns_cancellation(formula, point, expected):
    found = evaluate(parse(formula), {sp.Symbol("x"): parse(point)}, 20)
    assert float(found / evaluate(parse(expected), {}, 20)) == pytest.approx(1, rel=1e-15)
