import math

import mpmath as mp
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st
from plain_values import integral, value

import symlife as sl
from symlife.derive.draft import display
from symlife.derive.explicit import explicit_form
from symlife.derive.layout import LINE_WIDTH, lines_of, width_of
from symlife.derive.notation import Notation, latex_of
from symlife.derive.spelling import spellings_of
from symlife.derive.tidying import tidied

x, a, b, c = sp.symbols("x a b c", positive=True)
SIZES = st.floats(0.6, 2.5)
INTEGRALS = [
    sp.Integral(x**a * sp.exp(-b * x**c), (x, 0, sp.oo)),
    sp.Integral(x**a * sp.exp(-b / x), (x, 0, c)),
    sp.Integral(x**a * (1 + b * x) ** (-a - 3), (x, c, sp.oo)),
    sp.Integral(x**a * (1 - x) ** b * (1 + c * x) ** -a, (x, 0, 1)),
    sp.Integral(x**a * (1 - x) ** b * sp.exp(c * x), (x, 0, 1)),
    sp.Integral(x**a * sp.exp(-b * x - c / x), (x, 0, sp.oo)),
    sp.Integral(x**2 * sp.exp(-a * x - b * x**2), (x, c, sp.oo)),
    sp.Integral(x**a * sp.log(x) * sp.exp(-b * x), (x, 0, sp.oo)),
    sp.Integral(x**a / (sp.exp(b * x) - 1 / (1 + c)), (x, 0, sp.oo)),
    sp.Integral(x**a * sp.exp(-x + b * sp.exp(-c * x)), (x, 0, sp.oo)),
]


@pytest.mark.parametrize("whole", INTEGRALS, ids=lambda whole: str(whole.function))
def test_a_rule_gives_the_value_of_quadrature(whole):
    found = explicit_form(whole, {})
    assert not found.has(sp.Integral)
    for point in ({a: 0.7, b: 1.9, c: 1.2}, {a: 2.3, b: 0.6, c: 0.8}):
        assert value(found, point) == pytest.approx(value(whole, point), rel=1e-9)


def test_a_divergent_expansion_is_not_used():
    # Papers expand the inner exponential, and integrate terms that grow without bound.
    whole = sp.Integral(x**a * sp.exp(-b * sp.exp(x**c)), (x, 0, sp.oo))
    assert explicit_form(whole, {}).has(sp.Integral)


@pytest.mark.parametrize(
    ("power", "expected"), [(0.5, sp.oo), (1, 3), (2, 0)], ids=["below", "at", "above"]
)
def test_a_limit_comes_by_cases(power, expected):
    found = explicit_form(sp.Limit((1 - sp.exp(-b * x)) ** a / x, x, 0, "+"), {})
    assert found.subs({a: power, b: 3}) == expected


def _formulas():
    leaves = st.sampled_from([x, a, b, sp.S.One, sp.Integer(2), sp.S.Half])

    def grown(parts):
        pairs = st.tuples(parts, parts)
        return st.one_of(
            pairs.map(lambda p: p[0] + p[1]),
            pairs.map(lambda p: p[0] * p[1]),
            pairs.map(lambda p: p[0] / p[1]),
            parts.map(lambda p: sp.exp(1 - p / (1 + p))),
            parts.map(lambda p: p ** (a - 1)),
            parts.map(lambda p: sp.gamma(1 + 1 / (1 + p))),
        )

    return st.recursive(leaves, grown, max_leaves=7)


@given(_formulas(), _formulas(), st.tuples(SIZES, SIZES, SIZES))
def test_tidying_keeps_the_value(first, second, sizes):
    formula, point = first - second * a, dict(zip((x, a, b), sizes, strict=True))
    assert value(tidied(formula), point) == pytest.approx(
        value(formula, point), abs=1e-15, rel=1e-12
    )


@settings(max_examples=6)
@given(st.lists(_formulas(), min_size=6, max_size=9))
def test_a_long_display_is_broken_into_whole_lines(parts):
    formula = sp.log(sp.Add(*parts[:5])) * sp.Add(*parts) / sp.Add(*parts[3:], c) ** c
    for line in lines_of(display("", "f(x)", formula), Notation({})):
        assert width_of(line) <= LINE_WIDTH
        assert line.count(r"\left") == line.count(r"\right")


def test_notation_is_an_authors():
    lam, theta = sp.symbols("lam theta", positive=True)
    assert latex_of(lam**-2) == r"\frac{1}{\lambda^{2}}"
    assert latex_of(1 - sp.exp(-lam * x)) == r"1 - e^{-\lambda x}"
    assert (
        latex_of(tidied(x / (theta + 1) - theta * x / (theta + 1) ** 2))
        == r"\frac{x}{(\theta + 1)^{2}}"
    )


@given(
    st.lists(
        st.sampled_from(
            ["lam", "lambda", "shape", "beta", "rate", "a1", "a_1", "θ", "theta", "名", "scale_2"]
        ),
        unique=True,
    )
)
def test_each_parameter_has_a_letter_of_its_own(names):
    letters = list(spellings_of(names).values())
    assert len(set(letters)) == len(names)
    assert all(letter.isascii() for letter in letters)


@pytest.mark.parametrize(
    "survival",
    [
        "exp(1 - (1 + a*x)^b)",
        "exp(-a*x^b*exp(x))",
        "(exp(-a*x) + b*exp(-2*a*x))/(1 + b)",
        "exp(-a*x)/((1 - exp(-x))^a + exp(-a*x))",
    ],
)
def test_a_quantile_is_found_through_another_spelling(survival):
    exact = sl.declare(survival=survival).symbolic
    point = dict(zip(exact.symbols.values(), (1.7, 0.6), strict=False))
    time = value(exact.quantile, {**point, exact.q: 0.3})
    area = integral(lambda t: value(exact.pdf, {**point, exact.x: t}), mp.mpf(0), time)
    assert math.isclose(area, 0.3, rel_tol=1e-9)
