"""Generated code against mpmath on the exact declaration. The benchmark takes more points."""

import math

import mpmath as mp
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from typed_corpus import CORPUS, typed

import symlife as sl
from symlife import catalog
from symlife.codegen import accuracy

QUANTITIES = {*accuracy.LOG_FUNCTIONS}


def assert_accurate(model, parameter_sets=None, points=2):
    parameter_sets = parameter_sets or accuracy.edge_parameter_sets(model.family.domains)[::4]
    found = accuracy.measure(model.declaration, math.inf, parameter_sets, points).comparisons
    assert {comparison.function for comparison in found} >= QUANTITIES
    assert [comparison for comparison in found if not comparison.passed] == []


@pytest.mark.parametrize("name", sl.models())
def test_catalogue_model(name):
    assert_accurate(sl.model(name), points=1)


@pytest.mark.parametrize("name", catalog.transforms())
def test_transform(name):
    assert_accurate(sl.transform("lomax", name), points=1)


@pytest.mark.parametrize("name", CORPUS)
def test_formula_typed_whole(name):
    assert_accurate(typed(name), points=1)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("lindley_poisson", (1.3, 0.0)),
        ("lindley_poisson", (1e-12, 800.0)),
        ("lindley_poisson", (1e-9, 1e18)),
        ("lfr_geometric", (0.3, 0.0, 1 - 1e-9)),
        ("lfr_logarithmic", (0.0, 2.0, 1 - 1e-9)),
        ("lfr_binomial", (0.3, 0.3, 1e-12)),
        ("egtp(k=4)", (2.0, 800.0)),
        ("egtp(k=3)", (2.0, 0.0)),
        ("nh_lindley", (0.2, 0.9, 0.0)),
        ("nh_lindley", (0.306, 1e-12, 0.651)),
        ("gamma_lindley", (2.0, 1e-12)),
        ("weibull", (10.0, 1e9)),
        ("lomax", (0.306, 1e-12)),
    ],
)
def test_every_tail_point_at_a_hard_edge(name, values):
    assert_accurate(sl.model(name), [values], points=None)


def test_the_measurement_sees_a_small_error(monkeypatch):
    from symlife.runtime.generated_family import Family

    true = Family.logsf
    monkeypatch.setattr(Family, "logsf", lambda *args, **more: true(*args, **more) * (1 + 1e-9))
    measured = accuracy.measure(sl.model("lomax").declaration, math.inf, [(2.0, 3.0)])
    assert any("logsf" in line and "off by up to" in line for line in measured.shortfalls())


@given(st.floats(-12, 3), st.floats(-12, 2.9), st.floats(-250, 2.5))
def test_lindley_poisson_against_a_formula_written_here(log_theta, log_lam, log_u):
    theta, lam = 10**log_theta, 10**log_lam
    x = 10**log_u / theta
    with mp.workdps(700):
        t = mp.mpf(theta)
        unit = (1 + t * x / (1 + t)) * mp.exp(-t * x)
        sf = mp.expm1(lam * unit) / mp.expm1(lam)
        pdf = lam * t**2 * (1 + mp.mpf(x)) * mp.exp(lam * unit - t * x) / ((1 + t) * mp.expm1(lam))
        expected = [float(mp.log(value)) for value in (pdf, 1 - sf, sf, pdf / sf)]
    family = sl.model("lindley_poisson").family
    found = [getattr(family, name)(x, theta, lam, careful=False) for name in accuracy.LOG_FUNCTIONS]
    assert found == pytest.approx(expected, rel=1e-12, abs=1e-12)


def test_hazards_stay_exact_far_beyond_underflow():
    x, weibull = 1e40, (3.0, 2.0)
    expected = math.log(1.5 * (x / 2) ** 2)
    for model, values in [
        (sl.model("weibull_bell"), (*weibull, 2.0)),
        (typed("kumaraswamy_weibull").fix(b=1), (2.0, 3.0, 0.4)),
        (sl.mixture("weibull", "weibull"), (*weibull, 4.0, 1.0, 0.3)),
    ]:
        assert model.family.loghazard(x, *values, careful=False) == pytest.approx(
            expected, rel=1e-14
        )


def test_a_cancelling_formula_is_rescued_and_never_wrong():
    family = sl.declare("cancelling", pdf="2*(1 - cos(x))*exp(-x)").family
    assert np.isnan(family.logpdf(1e-9, careful=False))
    assert family.logpdf(1e-9) == pytest.approx(math.log(1e-18) - 1e-9, rel=1e-14)


def test_a_tiny_term_in_a_difference_keeps_its_derivatives():
    """Muth's density holds exp(a*x) - a, which must not go by log(a)."""
    assert_accurate(typed("muth"), [(1e-12,)], points=None)


def test_a_bessel_density_against_scipy():
    model = sl.declare("rice", pdf="x/s**2*exp(-(x**2 + v**2)/(2*s**2))*besseli(0, x*v/s**2)")
    x, step = np.array([1e-9, 0.5, 3, 30]), 1e-5

    def expected(v):
        return stats.rice(v / 1.3, scale=1.3).logpdf(x)

    assert model(s=1.3, v=2).logpdf(x) == pytest.approx(expected(2), rel=1e-13)
    assert model(s=1.3, v=2).cdf(x) == pytest.approx(stats.rice(2 / 1.3, scale=1.3).cdf(x), 1e-12)
    _, score, information = sl.likelihood(model, x)(s=1.3, v=2)
    low, middle, high = (expected(2 + k * step).sum() for k in (-1, 0, 1))
    assert score[1] == pytest.approx((high - low) / (2 * step), rel=1e-8)
    assert information[1, 1] == pytest.approx((2 * middle - high - low) / step**2, rel=1e-2)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("generalized_pareto", (0.306, 800.0)),
        ("perks", (800.0, 1.11)),
        ("logistic_exponential", (0.306, 2.08)),
        ("arctan_exponential", (1e-12, 1.11)),
    ],
)
def test_typed_formulas_need_no_mpmath_far_out(name, values):
    found = accuracy.measure(typed(name).declaration, math.inf, [values]).comparisons
    assert len(found) > 40
    assert [c for c in found if c.rescued or not c.passed] == []


def test_the_inverse_gaussian_far_beyond_underflow():
    law, x = sl.model("inverse_gaussian")(800, 1.11), np.array([1e16, 1e40, 1e160, 1e300, np.inf])
    assert law.hazard(x) == pytest.approx(1.11 / (2 * 800**2) + 1.5 / x, rel=1e-12)
    assert law.logsf(x[2:4]) == pytest.approx(-1.11 / (2 * 800**2) * x[2:4], rel=1e-12)
    assert law.logsf(law.isf(1e-300)) == pytest.approx(math.log(1e-300), rel=1e-12)


@pytest.mark.parametrize("theta", [0, 1e-12])
def test_a_generator_of_several_terms_needs_no_mpmath_near_zero(theta):
    family = sl.compound("exponential", "exp(theta) - 1 + theta**2").family
    assert family.logpdf(2.0, 1.0, theta, careful=False) == pytest.approx(-2, rel=1e-11)


def test_huge_logs_that_cancel_inside_a_sum_are_caught():
    """Gompertz's cdf is H*exprel(-H), and here log H is 7e16."""
    mixed = sl.mixture("gompertz", "exponential")(0.3, 0.8, 1e-9, 0.6)
    assert mixed.logsf(9e16) == pytest.approx(math.log(0.4) - 9e7, rel=1e-13)
    assert mixed.cdf(1e9) == pytest.approx(1 - 0.4 / math.e, rel=1e-13)
    later = sl.maximum("lomax", "gompertz")(2, 3, 0.8, 0.8)
    assert later.hazard([2e9, 1e150]) == pytest.approx(2 / (3 + np.array([2e9, 1e150])), rel=1e-12)


@pytest.mark.parametrize(
    ("construction", "parts", "values"),
    [
        (sl.maximum, ("exponential", "loglogistic"), (1.09, 1.11, 1e-12)),
        (sl.maximum, ("weibull", "lomax"), (800.0, 1.11, 1.57, 0.623)),
        (sl.mixture, ("gompertz", "lindley"), (1.09, 0.1, 1e-12, 0.384)),
    ],
)
def test_a_part_that_has_long_ended_leaves_the_derivatives_right(construction, parts, values):
    assert_accurate(construction(*parts), [values], points=None)


@pytest.mark.parametrize(
    ("inner", "values"),
    [
        ("1 - exp(-(x/s)**k)", (2.0, 0.7, 2.0, 1.5)),
        ("1 - exp(-(x/s)**k)", (1e-6, 300.0, 2.0, 40.0)),
        ("1 - exp(-(x/s)**k)", (1e8, 1e-5, 1e-9, 0.1)),
        ("lowergamma(k, x/s)/gamma(k)", (30.0, 0.2, 2.0, 0.4)),
    ],
)
def test_a_complement_of_a_complement_keeps_its_derivatives_on_both_routes(inner, values):
    model = sl.declare(cdf=f"1 - (1 - ({inner})**a)**b")
    named = dict(zip("absk", values, strict=True))
    assert_accurate(model, [tuple(named[name] for name in model.parameters)], points=6)


def test_information_in_a_heavy_tail_where_the_square_of_the_time_overflows():
    _, _, information = sl.likelihood(typed("generalized_pareto"), [5e191])(xi=2.0, s=1.0)
    assert information[1, 1] == pytest.approx(0.5, rel=1e-12)  # log f is log(s)/xi plus terms in x
