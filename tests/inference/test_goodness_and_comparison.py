import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, stats

import symlife as sl
from symlife.inference.edf_statistics import classical_p_values, edf_statistics


@given(st.lists(st.floats(1e-30, 900), min_size=3, max_size=30))
def test_statistics_are_the_textbook_sums_even_far_out(times):
    x, n = np.sort(times), len(times)
    logcdf = np.log(-np.expm1(-x))
    found = edf_statistics(logcdf, -x)
    anderson = -n - np.sum((2 * np.arange(n) + 1) * (logcdf - x[::-1])) / n
    assert found["ad"] == pytest.approx(anderson)
    assert found["ks"] == pytest.approx(stats.kstest(x, "expon").statistic)
    assert found["cvm"] == pytest.approx(stats.cramervonmises(x, "expon").statistic)


def test_chen_balakrishnan_is_a_normality_test_of_the_scores():
    x = np.asarray(sl.dataset("repair_times"))
    distinct, counts = np.unique(x, return_counts=True)
    found = sl.fit("lognormal", distinct, weights=counts).goodness_of_fit(0).statistics
    scores = stats.zscore(np.log(x), ddof=1)
    anderson = stats.anderson(scores, method="interpolate").statistic
    assert found["a_star"] == pytest.approx(anderson * (1 + 0.75 / 46 + 2.25 / 46**2))
    cramer = stats.cramervonmises(scores, "norm").statistic
    assert found["w_star"] == pytest.approx(cramer * (1 + 0.5 / 46))


def test_classical_p_values_meet_the_tabulated_points():
    for ad, cvm, p in [(1.933, 0.34730, 0.1), (2.492, 0.46136, 0.05), (3.878, 0.74346, 0.01)]:
        found = classical_p_values({"ks": 0.1, "ad": ad, "cvm": cvm}, 100)
        assert (found["ad"], found["cvm"]) == pytest.approx((p, p), rel=1e-3)


def test_bootstrap_p_values_allow_for_estimation():
    x = np.asarray(sl.dataset("wheaton"))
    found = sl.fit("exponential", x).goodness_of_fit(2000, workers=1)
    for name in ("ks", "ad", "cvm"):
        theirs = stats.goodness_of_fit(
            stats.expon, x, known_params={"loc": 0}, statistic=name, n_mc_samples=1000, rng=1
        )
        assert found.statistics[name] == pytest.approx(theirs.statistic)
        assert found.p_values[name] == pytest.approx(theirs.pvalue, abs=0.025)
        assert found.p_values[name] < found.classical_p_values[name] / 2
    assert "do not allow for estimation" in str(found)


def test_censored_distances_are_integrals_over_the_ages_observed():
    times, event = [1, 2, 3, 4, 6, 7], [1, 0, 1, 1, 1, 0]
    fit, curve = sl.fit("exponential", times, event=event), sl.kaplan_meier(times, event=event)
    law = stats.expon(scale=23 / 4)

    def integral(weight):
        def integrand(t):
            return (curve.sf(t) - law.sf(t)) ** 2 * weight(t) * law.pdf(t)

        return 6 * integrate.quad(integrand, 0, 7, points=times)[0]

    found = fit.goodness_of_fit(0).statistics
    assert found["cvm"] == pytest.approx(integral(lambda t: 1))
    assert found["ad"] == pytest.approx(integral(lambda t: 1 / (law.cdf(t) * law.sf(t))))


def test_a_censored_misfit_is_rejected_and_a_true_model_is_not():
    random = np.random.default_rng(2)
    x, ends = random.weibull(2, 100), random.uniform(0, 3, 100)
    p = {
        name: sl.fit(name, np.minimum(x, ends), event=x < ends).goodness_of_fit(99, workers=1)
        for name in ("exponential", "rayleigh")
    }
    assert p["exponential"].p_values["ad"] == 0.01 and p["rayleigh"].p_values["ad"] > 0.05


def test_overlapping_intervals_have_no_bootstrap_p_value():
    fit = sl.fit("exponential", lower=[0, 1, 2, 4], upper=[2, 3, 5, 6])
    with pytest.warns(sl.SymlifeWarning, match="overlap"):
        found = fit.goodness_of_fit(20)
    assert np.isnan(found.p_values["ks"]) and 0 < found.statistics["ks"] < 1


@pytest.mark.parametrize(("criterion", "winner"), [("aic", "nh_lindley"), ("bic", "exponential")])
def test_models_are_ranked_by_the_criterion(criterion, winner):
    names = ["lindley", "weibull", "NHL", "exponential"]
    ranking = sl.compare(names, sl.dataset("wheaton"), criterion=criterion, workers=1)
    assert (ranking.rows[0].name, ranking.rows[-1].name) == (winner, "lindley")
    assert ranking.best is ranking.fits[winner]
    assert ranking.fits["nh_lindley"].loglik == pytest.approx(-249.858350, abs=1e-6)
    assert sum(row.weight for row in ranking.rows) == pytest.approx(1)
    assert json.loads(json.dumps(ranking.to_dict()))["best"] == winner


def test_a_comparison_carries_on_past_a_failure():
    models = {"<b>zero</b>": "weibull", "plain": "exponential"}
    with pytest.warns(sl.SymlifeWarning, match="no rank"):
        ranking = sl.compare(models, [0, 1, 2, 3, 5, 8])
    assert [row.status for row in ranking.rows] == ["converged", "failed"]
    assert "row 1" in ranking.rows[1].message
    assert "<b>" not in ranking._repr_html_()


def test_an_unbounded_likelihood_does_not_win():
    with pytest.warns(sl.SymlifeWarning, match="weibull"):
        ranking = sl.compare(["weibull", "exponential"], [5, 6, 7], event=[0, 0, 1])
    assert ranking.best.model.name == "exponential"


def test_two_models_of_one_name_are_both_kept():
    weibull = sl.model("weibull")
    ranking = sl.compare([weibull, weibull.fix(shape=2), weibull], [1, 2, 4])
    assert sorted(ranking.fits) == ["weibull", "weibull (2)"]


def test_mistakes_are_errors_before_any_fit():
    with pytest.raises(sl.SymlifeError, match="weibull"):
        sl.compare(["wiebull"], [1, 2])
    with pytest.raises(sl.SymlifeError, match="negative"):
        sl.compare(["weibull", "gamma"], [1, -2])
