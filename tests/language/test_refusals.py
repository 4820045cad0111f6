"""What is no distribution is refused, and the message's point really fails."""

import math
import re

import pytest

import symlife as sl


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ({"pdf": "2*exp(-x)"}, "integrates to 2.0"),
        # Its far tail cancels too much for mpmath's quadrature.
        ({"pdf": "a*exp(m - x - exp(m - x))*(1 - exp(-exp(m - x)))^(a - 1)"}, "integrates to 0"),
        ({"pdf": "exp(-a*x)"}, "integrates to .* at a = "),
        ({"pdf": "exp(-x**2/2)*sqrt(2/3.14)"}, "integrates to 1.00025"),
        ({"pdf": "1/(1 + x)"}, "no finite integral"),
        ({"pdf": "(x - 1)*exp(-x)"}, "density is -.* at x = 0"),
        ({"survival": "(1 + a*x)*exp(-x)"}, "rises .* at x = .*, a = "),
        ({"survival": "(1 + a*x/1e6)*exp(-x)"}, "rises"),
        ({"survival": "0.9*exp(-x)"}, "is 0.9, not 1, as x tends to 0"),
        ({"survival": "1 - x"}, "survival function is -"),
        ({"survival": "sqrt(1 - x)"}, "not a real number"),
        ({"survival": "Piecewise((1 - x/4, x < 1), (exp(-x)/2, True))"}, "jumps from 0.75"),
        ({"survival": "e**(-a*x)"}, "write exp"),
        ({"cdf": "exp(-x)"}, "cdf falls"),
        ({"cdf": "x/2", "support": (0, 1)}, "is 0.5, not 0, as x tends to 1"),
        ({"hazard": "1 - x/1e9"}, "hazard is -"),
        ({"hazard": "a/x"}, "no finite integral near x = 0"),
        ({"hazard": "0"}, "0 everywhere"),
        ({"hazard": "a*t"}, "Write the time as x"),
        ({"cumulative_hazard": "x*exp(-x)"}, "cumulative hazard falls"),
        ({"survival": "exp(-x)", "cdf": "x"}, "exactly one"),
        ({"survivl": "exp(-x)"}, "Did you mean 'survival'"),
        ({"survival": "exp(-rate*x)", "parameters": {"rat": "(0, 1)"}}, "Did you mean 'rate'"),
        ({"survival": "exp(-a*x)", "parameters": {"a": "(1, 0)"}}, "the smaller first"),
        ({"survival": "exp(-x)", "support": (2, 1)}, "is empty"),
    ],
)
def test_formula_is_refused(formula, message):
    with pytest.raises(sl.SymlifeError, match=message):
        sl.declare("bad", **formula)


def test_the_reported_point_fails():
    with pytest.raises(sl.SymlifeError) as caught:
        sl.declare("bad", hazard="a - b*x")
    pattern = r"hazard is (\S+) at x = (\S+), a = (\S+), b = ([\d.]+)\."
    hazard, x, a, b = map(float, re.search(pattern, str(caught.value)).groups())
    assert hazard == pytest.approx(a - b * x, rel=1e-5)
    assert hazard < 0


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("exp(theta)", r"C\(0\) = 1"),
        ("theta - theta**2", r"theta\*\*2 is -1"),
        ("theta - theta**100", r"theta\*\*100 is -1"),
        ("sin(theta)", r"theta\*\*3 is -1/6"),
        ("sqrt(theta)", "no power series"),
        ("binomial(m=2.5)", r"theta\*\*4 is -5/128"),
        ("poison", "Did you mean 'poisson'"),
        ("theta*x", "holds the time"),
    ],
)
def test_generator_is_refused(text, message):
    with pytest.raises(sl.SymlifeError, match=message):
        sl.compound("exponential", text)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: sl.model("lindley_poison"), "Did you mean 'lindley_poisson'"),
        (lambda: sl.model("weibull", k=2), "takes no option"),
        (lambda: sl.compound("lfr", "poisson", order="least"), '"min", "max"'),
        (lambda: sl.compound("lfr", sl.generator("binomial", m=2), order=3), "always smaller"),
        (lambda: sl.generator("geometric", parameters={"theta": "(0, 2)"}), r"\(-inf, 1\)"),
        (lambda: sl.marginalize("gamma", "rat", over="lindley"), "Did you mean 'rate'"),
        (lambda: sl.marginalize(sl.cure("exponential"), "p", over="lindley"), "mass outside"),
        (lambda: sl.model("weibull").rename(shape="scale"), "Two parameters"),
        (lambda: sl.model("weibull").rename(shape="x"), "x is the time"),
        (lambda: sl.model("weibull").fix(shape=-1), r"domain is \(0, inf\)"),
        (lambda: sl.minimum("weibull"), "two or more"),
    ],
)
def test_construction_is_refused(make, message):
    with pytest.raises(sl.SymlifeError, match=message):
        make()


@pytest.mark.parametrize(
    ("formula", "mass"),
    [
        ({"survival": "p + (1 - p)*exp(-x)", "parameters": {"p": "(0, 1)"}}, 0.25),
        ({"hazard": "p*exp(-x)"}, math.exp(-0.25)),
        ({"survival": "p + (1 - p)*(1 + x)**-0.001", "parameters": {"p": "(0, 1)"}}, 0.25),
    ],
)
def test_mass_at_infinity_is_accepted_and_reported(formula, mass):
    model = sl.declare("cured", **formula)
    assert "mass at infinity" in repr(model)
    exact = model.symbolic.mass_at_infinity.subs(model.symbolic.symbols["p"], 0.25)
    assert float(exact) == pytest.approx(mass, rel=1e-14)
    assert model.family.logsf(math.inf, 0.25) == pytest.approx(math.log(mass), rel=1e-13)
