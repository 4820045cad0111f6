import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, special, stats

import symlife as sl
from symlife.inference.resampling import from_model, one_row_a_unit

X = np.random.default_rng(7).exponential(2, 30)
Z = stats.norm.ppf(0.975)
pytestmark = pytest.mark.filterwarnings("ignore:.*lies on the boundary")


@pytest.fixture(scope="module")
def exponential():
    return sl.fit("exponential", X)


@pytest.fixture(scope="module")
def weibull():
    return sl.fit("weibull", X)


@pytest.mark.parametrize("unit", [1e-8, 1])
def test_profile_interval_of_a_weibull_shape(unit):
    def height(k):
        return stats.weibull_min.logpdf(X, k, 0, np.mean(X**k) ** (1 / k)).sum()

    fit = sl.fit("weibull", X * unit)
    top = fit.params["shape"]
    ends = [
        optimize.brentq(lambda k: height(k) - height(top) + Z**2 / 2, top, far) for far in (0.1, 9)
    ]
    found = fit.profile("shape", [0.8, 1.5])
    np.testing.assert_allclose(found.interval, ends, rtol=1e-6)
    np.testing.assert_allclose(found.loglik + 30 * np.log(unit), [height(0.8), height(1.5)])


def test_profile_interval_starts_at_an_edge():
    x = np.asarray(sl.dataset("leukemia"))
    fit = sl.fit("lfr", x)
    low, a = fit.confint(method="profile")["a"]
    best = optimize.minimize_scalar(
        lambda z: -np.sum(np.log(a + np.exp(z) * x) - a * x - np.exp(z) * x**2 / 2), (-15, -13)
    )
    assert (fit.status, low) == ("boundary", 0)
    assert fit.loglik + best.fun == pytest.approx(Z**2 / 2, abs=1e-5)


def test_bootstrap_finds_the_known_bias_of_a_rate(exponential):
    rate = exponential.params["rate"]
    run = exponential.bootstrap(4000, parametric=True, workers=1)
    exact = stats.invgamma(30, scale=30 * rate)
    assert run.bias["rate"] == pytest.approx(rate / 29, abs=3 * exact.std() / np.sqrt(4000))
    assert run.corrected["rate"] == pytest.approx(2 * rate - run.estimates.mean())
    np.testing.assert_allclose(run.confint()["rate"], exact.interval(0.95), rtol=0.03)
    assert run.confint(kind="bc")["rate"][1] < run.confint()["rate"][1]


def test_resampling_counts_each_unit_of_a_weighted_row():
    counts = np.arange(30) % 4
    fit, units = sl.fit("lognormal", X, weights=counts), np.log(X).repeat(counts)
    run = fit.bootstrap(1500, workers=1)
    assert run.se["mu"] == pytest.approx(units.std() / np.sqrt(len(units)), rel=0.06)


def test_resamples_with_no_estimate_are_counted():
    fit = sl.fit("exponential", [1, 2, 3, 4, 5], event=[1, 0, 0, 0, 0])
    with pytest.warns(sl.SymlifeWarning, match="have no estimate"):
        run = fit.bootstrap(500, workers=1)
    assert run.counts["no_maximum"] == np.isnan(run.estimates).sum()
    assert run.counts["no_maximum"] / 500 == pytest.approx(0.8**5, abs=0.06)


def test_drawn_samples_are_observed_as_the_data_were():
    random = np.random.default_rng(1)
    entry = random.uniform(0, 0.5, 300)
    times, ends = entry + random.exponential(size=300), entry + random.uniform(0, 3, 300)
    fit = sl.fit("exponential", np.minimum(times, ends), event=times < ends, entry=entry)
    drawn = from_model(fit, 200, random)
    assert np.all(drawn.lower >= entry)
    assert drawn.exact.mean() == pytest.approx(np.mean(times < ends), abs=0.02)
    rate = drawn.exact.sum() / (drawn.lower - entry).sum()
    assert rate == pytest.approx(fit.params["rate"], rel=0.02)


def test_grouped_data_are_drawn_in_their_groups():
    counts = [5, 3, 2]
    grouped = sl.fit("exponential", lower=[0, 1, 2], upper=[1, 2, np.inf], weights=counts)
    units = one_row_a_unit(grouped.sample)
    fit = sl.fit("exponential", lower=units.lower, upper=units.upper)
    drawn = from_model(fit, 2000, np.random.default_rng(0))
    assert set(zip(drawn.lower.flat, drawn.upper.flat, strict=True)) == {
        (0, 1),
        (1, 2),
        (2, np.inf),
    }
    assert np.mean(drawn.lower == 2) == pytest.approx(fit.distribution.sf(2), abs=0.01)


def test_wald_limits_of_an_exponential_have_closed_forms(exponential):
    rates = exponential.params["rate"] * np.exp(np.array([1, 0, -1]) * Z / np.sqrt(30))
    for quantity, at, expected in [
        ("sf", 3, np.exp(-3 * rates)),
        ("cdf", 1e-20, 1e-20 * rates[::-1]),
        ("hazard", 3, rates[::-1]),
        ("cumulative_hazard", 3, 3 * rates[::-1]),
        ("quantile", 0.1, -np.log(0.9) / rates),
        ("median", None, np.log(2) / rates),
        ("mean", None, 1 / rates),
    ]:
        found = exponential.predict(quantity, at)
        np.testing.assert_allclose([found.lower, found.estimate, found.upper], expected, rtol=1e-6)


def test_the_error_of_a_mean_is_the_delta_methods(weibull):
    k, s = weibull.params.values()
    mean = s * special.gamma(1 + 1 / k)
    gradient = np.array([-mean * special.digamma(1 + 1 / k) / k**2, mean / s])
    assert weibull.predict("mean").se == pytest.approx(np.sqrt(gradient @ weibull.cov @ gradient))


def test_a_band_over_all_ages_is_scheffes(weibull):
    ages = np.geomspace(1e-9, 1e9, 400)
    band, each = (weibull.predict("cumulative_hazard", ages, simultaneous=s) for s in (True, False))
    widening = np.log(band.upper / band.lower) / np.log(each.upper / each.lower)
    np.testing.assert_allclose(widening, np.sqrt(stats.chi2.ppf(0.95, 2)) / Z, rtol=0.02)


@given(st.floats(0, 1e3), st.floats(0.5, 0.999))
def test_survival_limits_are_ordered_probabilities(weibull, age, level):
    found = weibull.predict("sf", age, level=level)
    assert 0 <= found.lower <= found.estimate <= found.upper <= 1


def test_bootstrap_limits_are_the_percentiles(exponential):
    options = {"replications": 500, "seed": 3, "workers": 1}
    found = exponential.predict("hazard", 1, method="bootstrap", **options)
    rates = exponential.confint(method="bootstrap", **options)["rate"]
    np.testing.assert_allclose([found.lower, found.upper], rates, rtol=0.01)


def test_stress_strength_of_two_exponentials(exponential):
    stress = sl.fit("exponential", X[:20] / 3)
    centre = np.log(stress.params["rate"] / exponential.params["rate"])
    expected = special.expit(centre + np.array([-Z, 0, Z]) * np.sqrt(1 / 30 + 1 / 20))
    found = exponential.stress_strength(stress)
    np.testing.assert_allclose([found.lower, found.estimate, found.upper], expected, rtol=1e-6)


def test_a_boundary_fit_has_no_wald_band():
    with pytest.warns(sl.SymlifeWarning, match="bootstrap"):
        found = sl.fit("lfr", sl.dataset("leukemia")).predict("sf", 500)
    assert np.isnan(found.lower) and 0 < found.estimate < 1


@pytest.mark.parametrize(
    ("arguments", "text"),
    [(("hazrd", 1), "hazard"), (("sf",), "times"), (("quantile", 50), "between 0 and 1")],
)
def test_bad_requests_are_named(weibull, arguments, text):
    with pytest.raises(sl.SymlifeError, match=text):
        weibull.predict(*arguments)


def test_an_interior_null_is_chi_square(exponential, weibull):
    test = sl.lr_test(exponential, weibull)
    assert test.null_law == "chi2(1)"
    assert test.p_value == pytest.approx(
        stats.chi2.sf(2 * (weibull.loglik - exponential.loglik), 1)
    )
    simulated = sl.lr_test(exponential, weibull, method="bootstrap", replications=500, workers=1)
    assert simulated.p_value == pytest.approx(test.p_value, abs=0.08)


def test_a_null_on_an_edge_halves_the_p_value():
    data = sl.dataset("guinea_pigs")
    full = sl.fit("LP", data)
    for null in (sl.fit("lindley", data), sl.fit("LP", data, fixed={"lam": 0})):
        test = sl.lr_test(null, full)
        assert test.statistic == pytest.approx(2 * (394.5197 - 392.4200), abs=1e-3)
        assert test.p_value == pytest.approx(stats.chi2.sf(test.statistic, 1) / 2)


def test_two_edges_take_their_weights_from_the_scores_correlation():
    # At the exponential, the scores of b and theta are x - x**2/2 and exp(-x), beside 1 - x.
    x, weights = special.roots_laguerre(80)
    scores = np.array([1 - x, x - x**2 / 2, np.exp(-x) - 0.5])
    cov = np.linalg.inv(scores * weights @ scores.T)
    both = 0.25 + np.arcsin(cov[1, 2] / np.sqrt(cov[1, 1] * cov[2, 2])) / (2 * np.pi)
    data = sl.dataset("wheaton")
    test = sl.lr_test(sl.fit("exponential", data), sl.fit("lfr_poisson", data))
    assert test.weights == pytest.approx({0: 0.5 - both, 1: 0.5, 2: both}, abs=0.005)


def test_an_unidentified_parameter_calls_for_the_bootstrap():
    data = sl.dataset("wheaton")
    test = sl.lr_test(sl.fit("lindley", data), sl.fit("NHL", data), replications=19, workers=1)
    assert "bootstrap" in test.null_law and test.p_value == 1 / 20


def test_fits_that_are_not_nested_are_refused(exponential, weibull):
    for null, full, text in [
        (sl.fit("lindley", X), weibull, "no special case"),
        (weibull, exponential, "smaller model first"),
        (sl.fit("exponential", 2 * X), weibull, "different data"),
    ]:
        with pytest.raises(sl.SymlifeError, match=text):
            sl.lr_test(null, full)
