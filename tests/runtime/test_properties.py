import math

import mpmath as mp
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, special, stats

import symlife as sl

weibull, gamma, lomax, exponential = map(sl.model, ("weibull", "gamma", "lomax", "exponential"))


@given(st.floats(-0.7, 1.5), st.floats(-9, 9), st.floats(-0.15, 4))
def test_weibull_moments_at_any_scale(log_shape, log_scale, order):
    shape, scale = 10**log_shape, 10**log_scale
    expected = scale**order * math.gamma(1 + order / shape)
    assert weibull(shape, scale).moment(order) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (lambda: gamma(2.5, 4.0), stats.gamma(2.5, scale=0.25)),
        (lambda: lomax(4.5, 2.0), stats.lomax(4.5, scale=2.0)),
        (lambda: sl.model("lognormal")(10, 0.01), stats.lognorm(0.01, scale=math.exp(10))),
        (
            lambda: sl.declare("p", cdf="(x/2)**a", support=(0, 2))(0.5),
            stats.powerlaw(0.5, scale=2),
        ),
        (lambda: sl.declare("g", cdf="exp(-exp(-x))", support=("-oo", "oo"))(), stats.gumbel_r()),
    ],
)
def test_summaries_against_scipy(ours, theirs):
    law = ours()
    found = [
        law.mean(),
        law.var(),
        law.skewness(),
        law.kurtosis(excess=True),
        law.entropy(),
        law.median(),
    ]
    assert found == pytest.approx(
        [*theirs.stats("mvsk"), theirs.entropy(), theirs.median()], rel=1e-7
    )


def test_what_does_not_exist_is_infinite():
    mixed = sl.model("gamma_lindley")(2.5, 1.5)
    assert [mixed.mean(), mixed.var(), mixed.moment(-2.5), mixed.mgf(0.01)] == [math.inf] * 4
    assert mixed.mean_residual_life(3.0) == math.inf
    # E(1/X) is E(rate)/(shape - 1), with the rate from a Lindley law.
    assert mixed.moment(-1) == pytest.approx(3.5 / (1.5 * 2.5) / 1.5, rel=1e-10)
    assert lomax(1.001, 1.0).mean() == pytest.approx(1000, rel=1e-7)
    assert list(exponential(2.0).mgf([-1, 1, 2, 3])) == pytest.approx(
        [2 / 3, 2, math.inf, math.inf]
    )
    cured = sl.cure("exponential")(1.0, 0.6)
    assert cured.mean() == math.inf
    assert list(cured.ppf([0.2, 0.45, 0.9])) == pytest.approx([math.log(2), math.inf, math.inf])
    with pytest.raises(sl.SymlifeError, match="mean is infinite"):
        mixed.lorenz(0.5)


def test_quantities_built_on_moments():
    law, p = exponential(0.5), np.array([0.0, 0.3, 0.9])
    assert law.mean_residual_life([0, 5, 3000, 1e9]) == pytest.approx([2] * 4, rel=1e-9)
    assert lomax(3.0, 2.0).mean_residual_life(4.0) == pytest.approx(3.0)
    assert law.mean_deviation() == pytest.approx(4 / math.e)
    assert law.mean_deviation("median") == pytest.approx(2 * math.log(2))
    assert law.lorenz(p) == pytest.approx(p + (1 - p) * np.log1p(-p))
    assert law.bonferroni(1.0) == pytest.approx(1)
    assert law.incomplete_moment(2, 3.0) == pytest.approx(8 * special.gammainc(3, 1.5))
    assert law.macgillivray_skewness(0.25) == pytest.approx(math.log(4 / 3) / math.log(3))
    assert law.reversed_hazard(2.0) == pytest.approx(0.5 / math.expm1(1))
    assert law.stress_strength(exponential(1.5)) == pytest.approx(0.75)
    assert exponential([1.0, 4.0]).mean() == pytest.approx([1, 0.25])


@pytest.mark.parametrize(
    ("values", "residual", "moments", "incomplete"),
    [
        (
            (1.2, 1.5, 0.5),
            0.3970,
            (0.45973, 0.39537, 0.48550, 0.76476),
            (0.1380, 0.3072, 0.0421, 0.1663),
        ),
        (
            (1.5, 2.0, 1.5),
            0.1519,
            (0.22280, 0.09018, 0.05092, 0.03616),
            (0.1559, 0.2166, 0.0421, 0.0829),
        ),
        (
            (2.5, 1.5, 0.5),
            0.0629,
            (0.18676, 0.05757, 0.02317, 0.01116),
            (0.1609, 0.1866, 0.0417, 0.0574),
        ),
    ],
)
def test_tables_i_to_iii_of_the_nh_lindley_paper(values, residual, moments, incomplete):
    """The paper truncates its cells."""
    law = sl.model("NHL")(*values)
    assert 0 <= law.mean_residual_life(1) - residual < 1e-4
    assert np.all(np.floor(1e5 * law.moment([1, 2, 3, 4])) == np.round(1e5 * np.array(moments)))
    found = law.incomplete_moment([1, 1, 2, 2], [0.5, 1, 0.5, 1])
    assert np.all(np.floor(1e4 * found) == np.round(1e4 * np.array(incomplete)))


def test_expected_information():
    expected = [[special.polygamma(1, 2.5), -1 / 4], [-1 / 4, 2.5 / 16]]
    assert gamma(2.5, 4.0).fisher_information() == pytest.approx(np.array(expected), rel=1e-8)
    cured = sl.cure("exponential")(2.0, 0.2).fisher_information()
    assert cured == pytest.approx(np.diag([0.8 / 4, 1 / 0.16]), abs=1e-7)


def test_order_statistics():
    third = exponential(2.0).order_statistic(3, 7)
    assert third.mean() == pytest.approx((1 / 7 + 1 / 6 + 1 / 5) / 2)
    assert third.cdf(third.ppf(1e-200)) == pytest.approx(1e-200, rel=1e-10)
    assert third.logsf(500.0) == pytest.approx(math.log(21) - 5000)
    assert third.hazard(500.0) == pytest.approx(10)
    assert integrate.quad(third.pdf, 0, 0.3)[0] == pytest.approx(third.cdf(0.3))


def test_shapes_modes_and_limits():
    assert [weibull(k, 1.0).hazard_shape().name for k in (0.5, 1, 2)] == [
        "decreasing",
        "constant",
        "increasing",
    ]
    name, (peak,) = sl.model("loglogistic")(3.0, 2.0).hazard_shape()
    assert (name, peak) == ("unimodal", pytest.approx(2 * 2 ** (1 / 3), rel=1e-6))
    name, (trough,) = sl.declare("h", hazard="x + 4/(1 + x)")().hazard_shape()
    assert (name, trough) == ("bathtub", pytest.approx(1, rel=1e-6))
    assert gamma([0.5, 1.0, 3.0], 2.0).mode() == pytest.approx([0, 0, 1], rel=1e-6)
    assert list(gamma([0.5, 1.0, 3.0], 2.0).pdf(0.0)) == pytest.approx([math.inf, 2, 0])
    at_infinity = [
        law.hazard(math.inf) for law in (gamma(3.0, 2.0), weibull(2.0, 1.0), lomax(2.0, 1.0))
    ]
    assert at_infinity == pytest.approx([2, math.inf, 0])


def test_orders_and_domains_of_attraction():
    few, many = (sl.model("LP")(1.0, lam) for lam in (1.0, 3.0))
    for order in ("stochastic", "hazard_rate", "likelihood_ratio"):
        assert many.is_smaller(few, order)
        assert not few.is_smaller(many, order)
        assert not weibull(2.0, 1.0).is_smaller(weibull(3.0, 5.0), order)
    assert few.domain_of_attraction().law == "gumbel"
    assert few.domain_of_attraction("min") == ("weibull", pytest.approx(1))
    assert sl.model("GaL")(2.5, 1.5).domain_of_attraction() == ("frechet", pytest.approx(1))
    assert sl.model("lognormal")(0, 1).domain_of_attraction("min").law == "gumbel"
    bounded = sl.declare("b", survival="(1 - x)**2", support=(0, 1))()
    assert bounded.domain_of_attraction() == ("weibull", pytest.approx(2))


def test_sampling_and_scipy():
    law = sl.model("NHL")(0.5, 1.0, 0.4)
    draws, frozen = law.rvs(2000, random_state=0), law.to_scipy()
    assert np.array_equal(draws, law.rvs(2000, random_state=0))
    assert stats.kstest(draws, frozen.cdf).pvalue > 0.01
    assert stats.probplot(draws, dist=frozen)[1][2] > 0.99
    assert frozen.mean() == pytest.approx(law.mean())
    aged = law.rvs(2000, random_state=1, age=3.0)
    assert stats.kstest(aged, lambda t: 1 - law.sf(t) / law.sf(3.0)).pvalue > 0.01


def test_values_that_break_other_tools():
    assert weibull(2, 1000).hazard([3e4, 1e6]) == pytest.approx([0.06, 2.0], rel=1e-13)
    assert weibull(2, 1000).logsf([3e4, 1e6]) == pytest.approx([-900, -1e6], rel=1e-13)
    gompertz = sl.declare("g", cdf="1 - exp(-(exp(x) - 1))")()
    assert [gompertz.cdf(1e-100) * 1e100, gompertz.ppf(1e-100) * 1e100] == pytest.approx(
        [1, 1], rel=1e-12
    )
    logistic = sl.declare("l", pdf="exp(-x)/(1 + exp(-x))^2", support=("-oo", "oo"))()
    assert list(logistic.logpdf([-800, 800])) == [-800, -800]
    assert list(exponential(2).hazard([1, 2, 3])) == [2, 2, 2]
    assert sl.likelihood(exponential, [1, 2, 3])(rate=2)[2][0, 0] == 0.75
    quantiles = sl.model("lindley")([1, 1, 1000]).ppf([0.5, 1e-12, 0.5])
    assert quantiles == pytest.approx([1.14619322062, 2e-12, 0.000693840087385], rel=1e-11, abs=0)
    density = sl.declare("g", pdf="x^(gamma - 1)*exp(-x)/Gamma(gamma)")(gamma=3).pdf(2)
    assert density == pytest.approx(0.270670566473)


@pytest.mark.parametrize(
    "name", ["lambda", "beta", "gamma", "zeta", "Lambda", "S", "E", "N", "I", "O", "Q", "θ"]
)
def test_any_name_is_a_parameter(name):
    assert sl.declare("e", survival=f"exp(-{name}*x)")(**{name: 2}).sf(0.5) == pytest.approx(
        1 / math.e
    )


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"shape": -1, "scale": 1}, r"shape = -1.0 is outside its domain \(0, inf\)"),
        ({"shape": 1, "scale": [1, math.nan]}, "scale = nan is outside"),
        ({"shape": 1}, "No value was given for scale"),
        ({"shape": 1, "scal": 1}, "Did you mean 'scale'"),
        ({"shape": "1", "scale": 1}, "must be a real number"),
        ({"shape": [1, 2], "scale": [1, 2, 3]}, "do not broadcast"),
    ],
)
def test_a_bad_parameter_is_named(values, message):
    with pytest.raises(sl.SymlifeError, match=message):
        weibull(**values)


def test_a_density_that_is_infinite_at_an_end_away_from_zero():
    law, known = sl.declare(cdf="1 - (1 - x)**b", support=(0, 1))(b=0.2), stats.beta(1, 0.2)
    found = [law.mean(), law.var(), law.entropy(), law.fisher_information()[0, 0]]
    assert found == pytest.approx([known.mean(), known.var(), known.entropy(), 25], rel=1e-8)


def test_mass_below_the_smallest_float_counts():
    law = sl.model("gamma")(0.01, 1)
    assert law.entropy() == pytest.approx(stats.gamma(0.01).entropy(), rel=1e-9)
    assert law.fisher_information()[0, 0] == pytest.approx(float(mp.psi(1, 0.01)), rel=1e-9)


def test_information_that_does_not_exist_warns():
    with pytest.warns(sl.SymlifeWarning, match="may not exist"):
        sl.shifted("weibull")(1.5, 1, 2).fisher_information()


def test_draws_given_an_age_beyond_underflow():
    draws = sl.model("weibull")(2, 1).rvs(500, 0, age=50)
    assert stats.kstest(draws**2 - 2500, "expon").pvalue > 0.01
