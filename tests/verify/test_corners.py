"""Claims that are false only in a corner, and true ones that are awkward to evaluate."""

import functools

import mpmath as mp
import pytest
from flint import ctx, fmpq
from hypothesis import given, settings
from hypothesis import strategies as st

import symlife as sl
from symlife.verify import balls
from symlife.verify.claim import Claim, read_range
from symlife.verify.claim_verdict import decide, judge

DECLARED = {
    "olkin": {"survival": "alpha*exp(-x)/(1 - (1 - alpha)*exp(-x))"},
    "bump": {"hazard": "a + x + exp(-((x - 7.3)/0.002)^2)/100"},
    "spike": {"survival": "(exp(-r*x) + erfc(log(x/40)/0.0005)/2)/2"},
    "pareto": {"survival": "(c/x)^k", "support": ("c", "oo")},
    "kumaraswamy": {"cdf": "1 - (1 - x^a)^b", "support": (0, 1)},
    "transmuted": {
        "cdf": "(1 + p)*(1 - exp(-r*x)) - p*(1 - exp(-r*x))^2",
        "parameters": {"p": "[-1, 1]", "r": "(0, inf)"},
    },
}
OLKIN = "pdf(x) = alpha*Sum((j + 1)*(1 - alpha)^j*exp(-(j + 1)*x), (j, 0, oo))"
LOMAX_MEAN = "mean = scale/(shape - 1)"
LOMAX_MOMENT = "moment(r) = scale^r*gamma(r + 1)*gamma(shape - r)/gamma(shape)"
BINOMIAL = "mean = b*Sum((-1)^j*binomial(b - 1, j)/(j + 1 + 1/a), (j, 0, oo))"
ASYMPTOTIC = "expect(1/(1 + x)) = Sum((-1)^j*factorial(j)/rate^j, (j, 0, oo))"
EW = "exponentiated_weibull"

# The model, the claim, its conditions, and the condition that it lacks, if one should be named.
FALSE = [
    ("weibull", "increasing(hazard(x))", "shape > 0.99", "shape > 1"),
    ("weibull", "increasing(hazard(x))", "shape > 0.999999", None),
    ("gamma", "decreasing(hazard(x))", "shape < 1.001", None),
    ("loglogistic", "unimodal(hazard(x))", "shape >= 1", "shape > 1"),
    ("gamma", "unimodal(pdf(x))", "shape > 0.99", None),
    (EW, "increasing(hazard(x))", ("shape > 1", "shape*alpha > 0.99"), "alpha*shape > 1"),
    (EW, "bathtub(hazard(x))", ("shape > 1", "shape*alpha < 1.01"), None),
    ("lindley", "decreasing(pdf(x))", "theta > 0.99", "theta > 1"),
    ("lomax", LOMAX_MEAN, "shape > 0.5", "shape > 1"),
    ("lomax", LOMAX_MEAN, "shape > 0.999", None),
    ("lomax", LOMAX_MOMENT, "shape > r - 0.01", None),
    ("lomax", "variance = scale^2*shape/((shape - 1)^2*(shape - 2))", "shape > 1", None),
    ("gal", "moment(-r) = oo", "alpha <= 1.01", None),
    ("lfr", "Integral(exp(-x^2), (x, 0, oo)) = Integral(exp(x^2), (x, 0, oo))", (), None),
    ("gamma", "root(diff(logpdf(x), x), x, 0, oo) = (shape - 1)/rate", "shape > 0.99", None),
    ("gamma", "mgf(t) = (1 - t/rate)^(-shape)", "t < 1.01*rate", None),
    ("olkin", OLKIN, (), "alpha < 2"),
    ("olkin", OLKIN, "alpha < 2.02", None),
    ("lomax", "sf(x) = Sum(binomial(-shape, j)*(x/scale)^j, (j, 0, oo))", (), None),
    ("exponential", ASYMPTOTIC, "rate > 500", None),
    ("exponential", "Sum(j^(-rate), (j, 1, oo)) = zeta(rate)", "rate > 0.99", "rate > 1"),
    ("lfr", "limit(hazard(x), x, oo) = oo", (), "b > 0"),
    ("lfr", "hazard(x) > a", (), "b > 0"),
    ("lfr", "limit(hazard(x), x, 0) > 0", (), "a > 0"),
    ("transmuted", "limit(hazard(x), x, oo) = r", (), "p < 1"),
    ("lfr", "(exp(b*x) - 1)/b = Piecewise((1, Eq(b, 0)), (expm1(b*x)/b, True))", (), None),
    ("exponential", "mean = Min(1/rate, 5000)", (), None),
    ("weibull", "mean <= 100*scale", (), None),
    ("weibull", "mean >= 0.8857*scale", (), None),
    ("lindley", "hazard(x) < 0.99999*theta", (), None),
    ("bump", "increasing(hazard(x))", (), None),
    ("exponential", "increasing(x + 1/(1 + 1e8*(x - 3)^2)/100)", (), None),
    ("exponential", "increasing((x - 2.2)^3 - 1e-7*x)", (), None),
    ("exponential", "(x - 3)^2 + (rate - 0.4)^2 + x*rate/1e9 > 1e-4", (), None),
    ("exponential", "sf(x) = exp(-rate*x) + exp(-1e7*(x - 11)^2)", (), None),
    ("exponential", "hazard(x) = Piecewise((0, (x > 3) & (x < 3.0001)), (rate, True))", (), None),
]  # fmt: skip
TRUE = [
    ("weibull", "increasing(hazard(x))", "shape >= 1"),
    ("weibull", "(shape < 1) & decreasing(hazard(x)) | (shape > 1) & increasing(hazard(x))", ()),
    ("weibull", "unimodal(exp(t*x)*sf(x))", "shape > 1"),
    ("weibull", "mgf(t) = oo", ("shape < 1", "t > 0")),
    ("weibull", "mean >= 0.8856*scale", ()),
    ("weibull", "mgf(t) = Sum((t*scale)^j*gamma(1 + j/shape)/gamma(j + 1), (j, 0, oo))",
     "shape > 1"),
    ("gamma", "increasing(hazard(x))", "shape > 1"),
    ("gamma", "expect(log(x)) = digamma(shape) - log(rate)", ()),
    ("gamma", "cdf(x) = (rate*x)^shape*hyp1f1(shape, shape + 1, -rate*x)/gamma(shape + 1)", ()),
    ("lognormal", "unimodal(hazard(x))", ()),
    ("lognormal", "moment(r) = exp(r*mu + r^2*sigma^2/2)", ()),
    ("lognormal", "quantile(q) = exp(mu + sigma*sqrt(2)*erfinv(2*q - 1))", ()),
    ("birnbaum_saunders", "unimodal(hazard(x))", ()),
    ("gompertz", "Integral(pdf(x), (x, 0, oo)) = cdf(oo)", ()),
    (EW, "bathtub(hazard(x))", ("shape > 1", "shape*alpha < 1")),
    (EW, "unimodal(hazard(x))", ("shape < 1", "shape*alpha > 1")),
    ("lomax", LOMAX_MEAN, "shape > 1"),
    ("lomax", LOMAX_MOMENT, "r < shape"),
    ("lomax", "mean = oo", "shape <= 1"),
    ("lomax", "limit(log(sf(x))/log(x), x, oo) = -shape", ()),
    ("lomax", "mean = Integral(sf(x), (x, 0, 1)) + scale*sf(1)*(1 + 1/scale)/(shape - 1)", ()),
    ("lomax", "mean = scale*Sum(1/shape^j, (j, 1, oo)) + Sum((-1/2)^j, (j, 0, oo)) - 2/3", ()),
    ("lomax", "mean <= 2*scale/(shape - 1)", ()),
    ("lomax", "mean < oo", "shape > 1"),
    ("olkin", OLKIN, "alpha <= 2"),
    ("olkin", "mean = alpha*log(alpha)/(alpha - 1)", "alpha >= 1"),
    ("olkin", "moment(2) = 2*alpha*polylog(2, 1 - alpha)/(1 - alpha)", ()),
    ("lfr", "quantile(q) = (sqrt(a^2 - 2*b*log(1 - q)) - a)/b", ()),
    ("lfr", "mean = sqrt(pi/(2*b))*exp(a^2/(2*b))*erfc(a/sqrt(2*b))", ()),
    ("lfr", "Integral(at(pdf(x), b, 0), (x, 0, oo)) = 1", ()),
    ("lfr", "hazard(x) >= a", ()),
    ("spike", "mean = (1/r + 40*exp(0.0005^2/4))/2", ()),
    ("pareto", "mean = k*c/(k - 1)", "k > 1"),
    ("pareto", "decreasing(hazard(x))", ()),
    ("kumaraswamy", BINOMIAL, ()),
    ("kumaraswamy", "moment(r) = b*beta(1 + r/a, b)", ()),
    ("transmuted", "mean = (1 - p/2)/r", ()),
    ("exponential", "Sum(harmonic(j)/j^2, (j, 1, oo))/rate = 2*zeta(3)*mean", ()),
    ("exponential", "Sum((-1)^(j + 1)/j^rate, (j, 1, oo)) = (1 - 2^(1 - rate))*zeta(rate)", ()),
    ("exponential", "Sum(binomial(j, 60)*sf(x)^j, (j, 0, oo)) = sf(x)^60/cdf(x)^61", ()),
    ("exponential", "expect(cos(x)) = rate^2/(rate^2 + 1)", ()),
    ("exponential", "expect(abs(x - mean)) = 2*exp(-1)/rate", ()),
    ("exponential", "expect(log(x)) = -EulerGamma - log(rate)", ()),
    ("exponential", "sf(x) > 1 - rate*x", ()),
    ("exponential", "(x - rate)^2 + sf(x)*(x - rate)^4 >= 0", ()),
]  # fmt: skip


@functools.cache
def model_of(name):
    return sl.declare(**DECLARED[name]) if name in DECLARED else sl.model(name)


def claim_of(name, text, where=(), **variables):
    ranges = {key: read_range(given, key) for key, given in variables.items()}
    where = (where,) if isinstance(where, str) else where
    return Claim((text,), {name: model_of(name)}, variables=ranges, where=where)


@pytest.mark.parametrize(("name", "text", "where", "missing"), FALSE)
def test_a_claim_that_is_false_in_a_corner_is_refuted(name, text, where, missing):
    claim = claim_of(name, text, where)
    verdict = judge(claim) if missing else decide(claim).verdict
    assert (verdict.status, verdict.condition) == ("refuted", missing), verdict
    assert verdict.repair == (missing and f"add the condition {missing}")


@pytest.mark.parametrize(("name", "text", "where"), TRUE)
def test_an_awkward_true_claim_holds(name, text, where):
    verdict = judge(claim_of(name, text, where), quick=True)
    assert verdict.holds, verdict


@pytest.mark.parametrize(
    ("name", "text", "where", "exists"),
    [
        ("lomax", LOMAX_MEAN, ("shape > 0", "scale > 2"), "shape > 1"),
        ("lomax", LOMAX_MOMENT, (), "shape > r"),
        ("gamma", "mgf(t) = (1 - t/rate)^(-shape)", "t > 0", "rate > t"),
        ("burr_xii", "moment(2) = scale^2*k*beta(k - 2/c, 1 + 2/c)", (), "c*k > 2"),
    ],
)
def test_a_moment_with_no_condition_holds_where_it_exists(name, text, where, exists):
    verdict = judge(claim_of(name, text, where))
    assert (verdict.status, verdict.exists) == ("agrees", exists)
    assert f"exists where {exists}" in str(verdict)


def test_a_ratio_too_near_to_1_to_see_is_not_called_divergence():
    series = "Sum(exp(-j*(scale/x)^shape)/j, (j, 1, oo))"
    assert sl.check("inverse_weibull", f"cumulative_hazard(x) = {series}").holds


def test_a_peak_too_far_out_to_see_is_not_called_divergence():
    verdict = decide(claim_of("weibull", "mean = scale*gamma(1 + 1/shape)", "shape < 1")).verdict
    assert verdict.holds and "exist" not in verdict.reason


def test_a_range_given_to_a_parameter_is_a_stated_condition():
    verdict = decide(claim_of("lomax", LOMAX_MEAN, shape="(0.9, inf)")).verdict
    assert 0.9 < verdict.counterexample.point["shape"] <= 1
    assert verdict.counterexample.true == "+inf"


def test_the_lindley_poisson_hazard_is_no_bathtub_in_a_sliver():
    found = sl.verify_paper("lp", only="lp.thm22_2")["lp.thm22_2"].counterexample
    theta, lam = (mp.mpf(found.point[name]) for name in ("theta", "lam"))

    def log_hazard(x):
        a = lam * mp.exp(-theta * x) * (1 + theta * x / (theta + 1))
        return mp.log(1 + x) + a - theta * x - mp.log(mp.expm1(a))

    assert -(theta**3) * lam + theta**2 * lam + theta + 1 < 0
    with mp.workdps(40):
        assert all(mp.diff(log_hazard, mp.mpf(10) ** (k / 8)) > 0 for k in range(-64, 24))


@settings(max_examples=4, deadline=None, derandomize=True)
@given(st.integers(2, 5), st.integers(2, 5), st.integers(0, 10**6))
def test_a_threshold_is_placed_exactly(order, decades, seed):
    text = f"moment({order}) = factorial({order})*scale^{order}/ff(shape - 1, {order})"
    right, wide = (f"shape > {order} - {excess}" for excess in (0, f"1e-{decades}"))
    assert judge(claim_of("lomax", text, right), seed=seed, quick=True).holds
    assert decide(claim_of("lomax", text, wide), seed=seed).verdict.status == "refuted"


def test_the_callers_precision_neither_changes_nor_matters():
    claim = claim_of("lindley", "mean = (theta + 2)/(theta*(theta + 3))")
    with ctx.workprec(7):
        verdict = judge(claim)
        assert ctx.prec == 7
    assert verdict == judge(claim)


def test_an_incomplete_gamma_of_a_high_order_is_summed_well_below_its_peak():
    order, z = fmpq(200_001, 2), fmpq(20_000)
    with ctx.workprec(160), mp.workdps(40):
        found = balls._lower_gamma(order, z).log().real
        assert found.rel_accuracy_bits() > 130
        assert float(found) == pytest.approx(float(mp.log(mp.gammainc(100_000.5, 0, 20_000))))


def test_an_integrand_that_turns_down_out_of_reach_is_not_taken_to_diverge():
    """The lognormal's mean lies near exp(sigma**2), far beyond where its survival is sampled."""
    claim = "Integral(sf(t), (t, 0, oo)) = exp(mu + sigma^2/2)"
    assert sl.check("lognormal", claim, where="sigma > 48").status != "refuted"


def test_a_series_is_not_called_divergent_for_rising_steeply_at_first():
    series = "Sum((-exp(x^k))^n/factorial(n), (n, 0, oo))"
    where = {"variables": {"k": "[60, 80]"}, "where": ["x > 0.9"]}
    assert sl.check("exponential", f"exp(-exp(x^k)) = {series}", **where).status != "refuted"
