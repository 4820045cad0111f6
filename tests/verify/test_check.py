import mpmath as mp
import pytest

import symlife as sl
from symlife.verify import findings

S0 = "(1 + theta*x/(1 + theta))*exp(-theta*x)"
W = "-1 - 1/theta - LambertW(-(1 + theta)*(1 - q)*exp(-1 - theta){})/theta"

TRUE = [
    ("lp", f"sf(x) = (exp(lam*{S0}) - 1)/(exp(λ) - 1)"),
    ("lp", "hazard(t) = pdf(t)/(1 - cdf(t))"),
    ("lp", f"latent_mean(x) = 1 + lam*{S0}"),
    ("lp", f"latent_variance(x) = lambda*{S0}"),
    ("lp", f"score(lam) = 1/lam + {S0} - 1/(1 - exp(-lam))"),
    ("lp", "information(lam, lam) = 1/lam^2 - exp(lam)/(exp(lam) - 1)^2"),
    ("lp", "limit(hazard(x), x, oo) = theta"),
    ("lp", f"limit(sf(x), lam, 0) = {S0}"),
    ("lp", "Integral(pdf(x), (x, 0, oo)) = 1"),
    ("lp", "expect(score(theta)) = 0"),
    ("lp", "diff(cdf(x), x) = pdf(x)"),
    ("lp", "cdf(quantile(q)) = q"),
    ("lindley", "quantile(q) = " + W.format(", -1")),
    ("weibull", "moment(r) = scale^r*gamma(1 + r/shape)"),
    ("weibull", "quantile(1/2) = scale*log(2)^(1/shape)"),
    ("gamma", "mgf(t) = (1 - t/rate)^(-shape)"),
    ("lognormal", "moment(2) = exp(2*mu + 2*sigma^2)"),
    ("lognormal", "limit(hazard(x), x, 0) = 0"),
    ("gal", "moment(1) = oo"),
    ("gal", "limit(x*hazard(x), x, oo) = 1"),
    ("exponential", "cdf(x) = -Sum((-rate*x)^k/factorial(k), (k, 1, oo))"),
    ("exponential", "Sum(1/(k + rate)/(k + rate + 1), (k, 0, oo)) = 1/rate"),
    ("exponential", "total(score(rate)) = n/rate - total(x)"),
    ("exponential", "sf(x + y) = sf(x)*sf(y)"),
    ("exponential", "hazard(0) = rate"),
    ("lfr", "increasing(hazard(x))"),
    ("lindley", "hazard(x) < theta"),
    ("lfrp", "Cinv(C(theta)*sf(x)) = theta*exp(-a*x - b*x^2/2)"),
]
FALSE = [
    ("lp", f"sf(x) = (exp(lam*{S0}) - 1)/(exp(lam) - 1)*(1 + 1e-14)"),
    ("lp", f"latent_mean(x) = 1 + lam^2*{S0}"),
    ("lp", "limit(hazard(x), x, oo) = 0"),
    ("weibull", "moment(r) = scale^r*gamma(1 + r/shape)*(1 + 1e-14)"),
    ("gal", "moment(1) = alpha*beta"),
    ("exponential", "rate = Sum(factorial(k)*(-rate)^k, (k, 0, oo))"),
    ("exponential", "total(score(rate)) = 3/rate - total(x)"),
    ("exponential", "hazard(x) = Piecewise((rate, x < 50), (0, True))"),
    ("exponential", "pdf(x) = rate*exp(-rate*x)*Heaviside(5000 - x)"),
    ("weibull", "increasing(hazard(x))"),
    ("weibull", "hazard(x) < shape/scale"),
]


@pytest.mark.parametrize(("model", "claim"), TRUE)
def test_a_true_claim_holds(model, claim):
    verdict = sl.check(model, claim)
    assert verdict.holds, verdict


@pytest.mark.parametrize(("model", "claim"), FALSE)
def test_a_false_claim_is_refuted(model, claim):
    verdict = sl.check(model, claim)
    assert verdict.status == "refuted", verdict
    assert verdict.counterexample.printed != verdict.counterexample.true


def test_a_counterexample_can_be_recomputed():
    verdict = sl.check("lfr", "sf(x) = exp(-a*x - b*x^2)")
    a, b, x = (verdict.counterexample.point[name] for name in "abx")
    assert float(verdict.counterexample.true) == pytest.approx(mp.exp(-a * x - b * x * x / 2))
    assert float(verdict.counterexample.printed) == pytest.approx(mp.exp(-a * x - b * x * x))
    assert sl.check("lfr", f"sf(x) = {verdict.correct}").status == "proved"


@pytest.mark.parametrize(
    ("model", "claim", "edit"),
    [
        ("lindley", "quantile(q) = " + W.format(""), "other branch"),
        ("lfr", "hazard(x) = a - b*x", "the sign - to +"),
        ("lfr", "sf(x) = exp(-a*x - b*x^3/2)", "the exponent 3 to 2"),
        ("exponential", "pdf(x) = exp(-rate*x)", "multiply by rate"),
    ],
)
def test_one_edit_is_named(model, claim, edit):
    assert edit in sl.check(model, claim).repair


def test_numerical_agreement_is_not_called_proof():
    assert sl.check("lfr", "hazard(x) = (a + b*x)*(1 + 1e-60)").status == "agrees"


def test_conditions_limit_the_points():
    assert sl.check("weibull", "increasing(hazard(x))", where="shape > 1").status == "agrees"
    assert sl.check("weibull", "pdf(x) = 1", where="shape > 2*shape + x").status == "undecided"


def test_a_claim_that_runs_out_of_time_is_undecided():
    slow = (
        "Integral(Integral(pdf(x*y), (x, 0, 1)), (y, 0, 1)) = Integral(-log(x)*pdf(x), (x, 0, 1))"
    )
    verdict = sl.check("lp", slow, seconds=0.1)
    assert (verdict.status, verdict.reason) == ("undecided", "no answer within 0.1 s")


@pytest.mark.parametrize(
    ("claim", "message"),
    [
        ("pdf(x)", "left = right"),
        ("pdf(x) = ", "found the end"),
        ("hazard(x) = thetta", "Did you mean 'theta'"),
        ("score(x) = 1", "not a parameter"),
        ("latent_mean(x) = 1", "no latent count"),
    ],
)
def test_a_malformed_claim_is_refused(claim, message):
    with pytest.raises(sl.SymlifeError, match=message):
        sl.check("lindley", claim)


@pytest.mark.parametrize(
    "claim",
    ["Integral(pdf(x), (x, 0, oo)) = 1", "Integral(sf(t), (t, 0, oo)) = c + 1/r", "cdf(0) = 0"],
)
def test_a_formula_is_not_used_outside_the_support(claim):
    late = sl.declare(survival="exp(-r*(x - c))", support=("c", "oo"))
    assert sl.check(late, claim).holds


def test_a_sum_that_cancels_far_in_the_tail_refutes_nothing():
    at_least_one = "Sum(binomial(z, j)*cdf(x)^j*sf(x)^(z - j), (j, 1, z))"
    claim = f"diff({at_least_one}, x) = z*rate*exp(-z*rate*x)"
    assert sl.check("exponential", claim).holds


def test_a_limit_that_has_two_values_gets_no_constant_correction():
    verdict = sl.check("exponential", "exp(-limit(sf(x*t)/sf(x), x, oo)) = exp(-1/t)")
    assert (verdict.status, verdict.repair) == ("refuted", None)
    assert "Piecewise" in verdict.correct and "limit" not in verdict.correct


def test_a_huge_ratio_is_not_searched_for_a_repair():
    huge = "sf(x) = exp(-a*x)*Sum(factorial(j), (j, 10**7, 10**7 + 1))"
    verdict = sl.check("lfr", huge, seconds=5)
    assert (verdict.status, verdict.repair) == ("refuted", None)
    assert sl.check("lfr", f"sf(x) = {verdict.correct}").status == "proved"


def test_a_refutation_survives_an_explanation_that_is_stopped(monkeypatch):
    def first_stage_only(work, tasks, *_):
        return [work(task) if work.func is findings._decision else None for task in tasks]

    monkeypatch.setattr(findings, "run_stoppable", first_stage_only)
    verdict = sl.check("lfr", "hazard(x) = a - b*x")
    assert (verdict.status, verdict.repair) == ("refuted", None)
    assert verdict.counterexample.point.keys() == {"a", "b", "x"}


def test_a_correct_form_is_a_value_and_not_a_limit():
    assert sl.check("lp", "limit(hazard(x), x, oo) = 0").correct == "theta"


def test_a_generic_model_is_checked_on_instances_and_not_proved():
    model = sl.compound("exponential", "generic")
    assert sl.check(model, "sf(x) = C(theta*exp(-rate*x))/C(theta)").status == "agrees"
    wrong = sl.check(model, "sf(x) = C1(theta*exp(-rate*x))/C1(theta)")
    assert "instance" in wrong.counterexample.model
