"""Statements given in SymPy, and the special functions that derived results call."""

import mpmath as mp
import pytest
import sympy as sp
from flint import fmpq

import symlife as sl
from symlife.verify import balls
from symlife.verify.expressions import judge_expressions
from symlife.verify.numeric import Evaluator
from symlife.verify.vocabulary import Scope


def test_a_derived_moment_must_carry_its_condition():
    model, r = sl.model("lomax"), sp.Symbol("r", positive=True, integer=True)
    x, (k, s) = model.symbolic.x, model.symbolic.symbols.values()
    moment = sp.Integral(x**r * model.symbolic.pdf, (x, 0, sp.oo))
    closed = s**r * sp.factorial(r) * sp.gamma(k - r) / sp.gamma(k)
    assert judge_expressions(moment, closed, model, {r: "whole"}, [r < k]).status == "agrees"
    assert judge_expressions(moment, closed, model, {r: "whole"}).counterexample.true == "+inf"


def test_a_limit_and_an_inequality_are_judged():
    model = sl.model("lindley")
    x, theta, hazard = model.symbolic.x, model.symbolic.symbols["theta"], model.symbolic.hazard
    assert judge_expressions(sp.Limit(hazard, x, sp.oo), theta, model).holds
    assert judge_expressions(hazard < theta, None, model).holds
    assert judge_expressions(hazard > theta / 1000, None, model).status == "refuted"


@pytest.mark.parametrize(
    ("text", "reference"),
    [
        ("hyper((1, x), (5/2,), -3)", lambda x: mp.hyp2f1(1, x, 2.5, -3)),
        ("hyper((1, 2, x), (5/2, 3), -3)", lambda x: mp.hyp3f2(1, 2, x, 2.5, 3, -3)),
        ("hyper((), (x,), 2)", lambda x: mp.hyp0f1(x, 2)),
        ("meijerg(((), ()), ((0, x), ()), 2)", lambda x: mp.meijerg([[], []], [[0, x], []], 2)),
        ("polylog(x, -4)", lambda x: mp.polylog(x, -4).real),
        ("lerchphi(1/2, 2, x)", lambda x: mp.lerchphi(0.5, 2, x)),
        ("rf(x, 7/2) + ff(x, 3)", lambda x: mp.rf(x, 3.5) + mp.ff(x, 3)),
        ("harmonic(x) - EulerGamma", lambda x: mp.harmonic(x) - mp.euler),
        ("LambertW(-x/5, -1)", lambda x: mp.lambertw(-x / 5, -1).real),
        ("betainc(2, -x, 0, 1/2)", lambda x: mp.betainc(2, -x, 0, 0.5)),
        ("betainc(2, x, 1/5, 0.999)", lambda x: mp.betainc(2, x, mp.mpf("0.2"), mp.mpf("0.999"))),
        (
            "betainc(x, 0, 0, 1 - exp(-2000))",
            lambda x: 2000 - mp.psi(0, x) - mp.euler,
        ),
        ("uppergamma(-x, 900)", lambda x: mp.gammainc(-x, 900)),
        ("lowergamma(x, 900)", lambda x: mp.gammainc(x, 0, 900)),
        ("expint(x, 2) + besselk(x, 3)", lambda x: mp.expint(x, 2) + mp.besselk(x, 3)),
        ("polygamma(1, x) + zeta(3, x)", lambda x: mp.psi(1, x) + mp.zeta(3, x)),
        ("binomial(-x, 7) + erfinv(x)", lambda x: mp.binomial(-x, 7) + mp.erfinv(x)),
    ],
)
def test_special_functions_have_mpmaths_values(text, reference):
    scope = Scope(None, {}, {}, {}, 0)
    value = Evaluator().value(scope.read(text), {scope.x: fmpq(3, 4)}, 25)
    with mp.workdps(35):
        found = mp.mpf(balls.real(value).str(30, radius=False))
        assert abs(found / reference(mp.mpf(0.75)) - 1) < 1e-22
