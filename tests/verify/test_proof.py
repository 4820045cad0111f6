"""The prover: it finds identities, and takes no step that holds on part of the domain only."""

import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import symlife as sl
from symlife.language.formula import parse
from symlife.verify.claim import Claim
from symlife.verify.closed_forms import is_identity
from symlife.verify.proof import is_zero
from symlife.verify.statement import statements

SYMBOLS = {name: sp.Symbol(name, positive=True) for name in "abx"}
SYMBOLS |= {name: sp.Symbol(name, real=True) for name in "uv"}


@pytest.mark.parametrize(
    "text",
    [
        "exp((a + b*x)/(1 + x)) - exp(b)*exp((a - b)/(1 + x))",
        "(1 + x/b)^(-a) - b^a*(b + x)^(1 - a)/(b + x)",
        "log(6*x/(x + x^2)) - log(2) - log(3) + log(1 + x)",
        "(1 - exp(-x))^a - exp(-a*x)*(exp(x) - 1)^a",
        "(sqrt(a + b) - sqrt(a))*(sqrt(a + b) + sqrt(a)) - b",
        "(exp(x/2) + 1)*(exp(x/2) - 1) - exp(x) + 1",
        "gamma(a + 3)/gamma(a) - a*(a + 1)*(a + 2)",
        "uppergamma(a, x) + lowergamma(a, x) - gamma(a)",
    ],
)
def test_an_identity_is_proved(text):
    assert is_zero(parse(text, SYMBOLS))


@pytest.mark.parametrize(
    "text",
    [
        "sqrt(u^2 - 2*u + 1) - u + 1",
        "log(u*v) - log(u) - log(v)",
        "(u*v)^a - u^a*v^a",
        "log(exp(a*log(u))) - a*log(u)",
        "sqrt((a - b)^2) - a + b",
        "log((a - 1)/(b - 1)) - log(a - 1) + log(b - 1)",
    ],
)
def test_what_holds_for_some_signs_only_is_not_proved(text):
    assert not is_zero(parse(text, SYMBOLS))


def combined(parts):
    forms = ("({} + {})", "({}*{})", "({}/{})", "exp(-{}/{})", "log(1 + {}*{})", "(1 + {})^(a/{})")
    return st.builds(str.format, st.sampled_from(forms), parts, parts)


FORMULAS = st.recursive(st.sampled_from(["a", "b", "x", "2", "(1/3)"]), combined, max_leaves=5)


@settings(max_examples=60, deadline=None, derandomize=True)
@given(FORMULAS, FORMULAS)
def test_a_proof_is_never_contradicted_by_numbers(first, second):
    left, right = parse(first, SYMBOLS), parse(second, SYMBOLS)
    point = dict(zip(SYMBOLS.values(), (0.73, 1.31, 2.19), strict=False))
    if is_zero(left - right):
        assert abs((left - right).evalf(20, subs=point)) < 1e-12
    assert is_zero(sp.log(left * right) - sp.log(right) - sp.log(left)) or (left * right).has(
        sp.log
    )


@pytest.mark.parametrize(
    ("text", "proved"),
    [
        ("total(score(rate)) = n/rate - total(x)", True),
        ("limit(total(score(rate)), rate, oo) = -total(x)", True),
        ("total(x)^2 = n*total(x^2)", False),  # though it holds for equal times
        ("total(x*total(x)) = n*total(x^2)", False),
    ],
)
def test_a_claim_about_samples_is_proved_for_any_sample_or_not_at_all(text, proved):
    claim = Claim((text,), {"m": sl.model("exponential")})
    assert is_identity(next(statements(claim))) is proved
