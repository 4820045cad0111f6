import pytest
import sympy as sp
from hypothesis import given
from hypothesis import strategies as st

from symlife.errors import FormulaError
from symlife.language.formula import as_text, names_in, parse

a, b, x = sp.symbols("a b x")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-a**2", -(a**2)),
        ("a**-b**2", a ** -(b**2)),
        ("2^3^2", sp.Integer(512)),
        ("a/b/x", a / (b * x)),
        ("a - b - x", a - b - x),
        ("0.1 + 1e-2", sp.Rational(11, 100)),
        ("exp(−a·x²) × b", sp.exp(-a * x**2) * b),
        ("[a + b]*{x}", (a + b) * x),
        ("gamma(gamma)", sp.gamma(sp.Symbol("gamma"))),
        ("E + I + S + N", sp.Add(*sp.symbols("E I S N"))),
        ("Piecewise((a, 0 < x <= 1), (b, True))", sp.Piecewise((a, (x > 0) & (x <= 1)), (b, True))),
        ("Sum(x**a, (a, 0, oo))", sp.Sum(x**a, (a, 0, sp.oo))),
    ],
)
def test_reads_python_arithmetic(text, expected):
    assert parse(text) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("exq(-x)", r"Column 1 .*'exq'.*Did you mean 'exp'"),
        ("a*sqr(x)", r"Column 3 .*Did you mean 'sqrt'"),
        ("lam(x + 1)", r"write lam\*\("),
        ("exp(-2x)", r"Column 7 .*Write \* for a product"),
        ("exp(-x", "not closed"),
        ("x +", "found the end"),
        ("exp(-0,5*x)", "wrong number of arguments"),
        ("S(x) = 1", "right-hand side"),
        ("__import__('os')", "cannot stand in a formula"),
        ("x.real", "cannot stand in a formula"),
        ("9**9**9**9", "too large"),
        ("((9**999)**999)**999", "too large"),
        ("(2*x)**(10**9)", "too large"),
        ("exp(10**9*log(9))", "too large"),
        ("exp(exp(exp(exp(9))))", "too large"),
        ("factorial(10**9)", "too large"),
        ("1e999999999", "too large"),
        pytest.param("(" * 60 + "x" + ")" * 60, "limit is 50", id="deep"),
        pytest.param("-" * 5000 + "x", "limit is 50", id="signs"),
        pytest.param("x+" * 6000 + "1", "limit is 10,000", id="long"),
    ],
)
def test_refuses_with_the_place_and_the_fix(text, message):
    with pytest.raises(FormulaError, match=message):
        parse(text)


def test_names_come_in_order_of_appearance():
    assert names_in("lambda*gamma(θ) + pi*lambda - x") == ["lambda", "θ", "x"]


expressions = st.recursive(
    st.sampled_from([a, b, x, sp.E, sp.pi, sp.Rational(2, 3), sp.Integer(-3)]),
    lambda inner: st.one_of(
        st.builds(sp.Add, inner, inner),
        st.builds(sp.Mul, inner, inner),
        st.builds(lambda base, power: (base + x) ** power, inner, st.sampled_from([a, -1, 2, -b])),
        st.builds(lambda value: sp.exp(-value * a), inner),
    ),
    max_leaves=8,
)


@given(expressions)
def test_printed_text_reads_back(expression):
    point = {a: 0.7, b: 1.3, x: 0.45}
    found, expected = (complex(e.subs(point)) for e in (parse(as_text(expression)), expression))
    assert found == pytest.approx(expected, rel=1e-12)


@given(st.text("ax0.(),+-*/^<&e_ ²−[", max_size=14))
def test_any_text_is_read_or_refused_cleanly(text):
    try:
        assert isinstance(parse(text), sp.Basic)
    except FormulaError as error:
        assert "Column" in str(error)
