import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, stats

import symlife as sl
from symlife.fitting.estimators.em_steps import Steps
from symlife.fitting.problem import Problem
from symlife.fitting.sample import Sample

LATENT = {
    "lindley_poisson": (1, 2),
    "lfr_logarithmic": (0.3, 0.8, 0.7),
    "exponential_poisson_max": (1, 3),
    "egtp(k=2)": (1, 4),
    "exponential_poisson_lindley": (1, 0.5),
}


def values(mapping):
    return np.array([*mapping.values()])


def censored_draw(name, size, seed):
    x = sl.model(name)(*LATENT[name]).rvs(size, seed)
    ends = np.random.default_rng(seed + 1).uniform(0, 8 * np.median(x), size)
    return np.minimum(x, ends), x < ends


def test_em_reaches_the_published_fit_sooner_when_accelerated():
    data, start = sl.dataset("earthquakes"), {"theta": 0.002, "lam": 1}
    fits = [sl.fit("egtp(k=2)", data, method=m, start=start) for m in ("em", "em_plain")]
    for fit in fits:
        assert fit.loglik == pytest.approx(-200.87006175118415, abs=1e-8)
        np.testing.assert_allclose(values(fit.se), [0.000188107522684, 1.554922484909], rtol=1e-4)
        assert np.all(np.diff(fit.trace.loglik) > 0)
        assert fit.trace.params["theta"][0] == 0.002
    assert fits[0].trace.iterations < fits[1].trace.iterations / 3


def test_a_step_is_the_closed_form_one():
    x, (rate, theta) = np.random.default_rng(0).exponential(size=40), (0.7, 0.4)
    counts = (1 + theta * np.exp(-rate * x)) / (1 - theta * np.exp(-rate * x))
    steps = Steps(Problem(sl.model("exponential_geometric").family, Sample.of(x)))
    with np.errstate(all="ignore"):
        found = steps.iterate(np.array([[rate, theta]]), np.zeros(1, int))[0]
    np.testing.assert_allclose(found, [40 / (counts @ x), 1 - 40 / counts.sum()], rtol=1e-8)


@pytest.mark.parametrize("name", LATENT)
def test_censored_em_agrees_with_the_direct_fit(name):
    times, event = censored_draw(name, 250, 3)
    direct, em = (sl.fit(name, times, event=event, method=method) for method in ("mle", "em"))
    assert em.status == direct.status == "converged"
    assert em.loglik == pytest.approx(direct.loglik, abs=1e-7)
    np.testing.assert_allclose(em.cov, direct.cov, rtol=2e-3)


@given(st.sampled_from(sorted(LATENT)), st.integers(0, 99), st.floats(0.3, 1.3))
def test_any_step_rises_and_louis_is_the_observed_information(name, seed, factor):
    times, event = censored_draw(name, 30, seed)
    problem = Problem(sl.model(name).family, Sample.of(times, event=event, weights=1 + event))
    params, fits = factor * np.array([LATENT[name]]), np.zeros(1, int)
    with np.errstate(all="ignore"):
        moved, louis = (
            Steps(problem).iterate(params, fits),
            Steps(problem).louis_information(params, fits),
        )
    before = problem.loglikelihood(params)
    assert problem.loglikelihood(moved).value > before.value
    np.testing.assert_allclose(louis, before.information, rtol=1e-7, atol=1e-8)


def test_em_says_when_the_best_fit_has_no_count():
    with pytest.warns(sl.SymlifeWarning) as caught:
        fit = sl.fit("lfr_geometric", sl.dataset("leukemia"), method="em")
    assert any("theta = -8.44" in str(warning.message) for warning in caught)
    assert fit.status == "boundary" and "theta = 0" in fit.message
    x = np.asarray(sl.dataset("leukemia"))
    assert fit.params["b"] == pytest.approx(2 / np.mean(x**2))  # the Rayleigh sub-model's


@pytest.mark.parametrize(
    ("model", "keywords", "text"),
    [
        ("weibull", {"method": "em"}, "latent count"),
        ("LP", {"method": "em", "entry": [0, 1, 1]}, "right-censored times only"),
        ("LP", {"method": "em", "start": {"lam": 0}}, "cannot move"),
        ("LP", {"method": "em", "fixed": {"lam": 0}}, "lam > 0"),
        ("weibull", {"method": "lse", "weights": [1, 0.5, 1]}, "whole numbers"),
        ("weibull", {"method": "mps", "event": [0, 1, 0]}, "2 distinct failure times"),
    ],
)
def test_a_method_refuses_what_it_does_not_fit(model, keywords, text):
    with pytest.raises(sl.SymlifeError, match=text):
        sl.fit(model, [2, 3, 5], **keywords)


@pytest.mark.parametrize("method", ["lse", "wlse", "mps"])
@pytest.mark.parametrize("unit", [1, 1e7])
def test_distance_estimators_minimise_the_textbook_sums(method, unit):
    x = np.sort(np.asarray(sl.dataset("repair_times")))
    n, i = len(x), np.arange(1, len(x) + 1)

    def loss(logs):
        law = stats.weibull_min(np.exp(logs[0]), scale=np.exp(logs[1]))
        if method == "mps":
            gaps = np.diff(law.cdf(x), prepend=0)
            return -np.log(np.where(gaps > 0, gaps, law.pdf(x))).sum() - law.logsf(x[-1])
        weights = (n + 1) ** 2 * (n + 2) / (i * (n - i + 1)) if method == "wlse" else 1
        return np.sum(weights * (law.cdf(x) - i / (n + 1)) ** 2)

    best = optimize.minimize(loss, [0, 1], method="Nelder-Mead", tol=1e-9).x
    distinct, counts = np.unique(x, return_counts=True)
    fit = sl.fit("weibull", unit * distinct, weights=counts, method=method)
    shape, scale = fit.params.values()
    np.testing.assert_allclose([shape, scale / unit], np.exp(best), rtol=1e-6)
    assert fit.loglik == pytest.approx(stats.weibull_min.logpdf(unit * x, shape, 0, scale).sum())


def test_spacings_fit_a_shift_that_the_likelihood_cannot():
    x = 5 + np.random.default_rng(5).weibull(0.6, 200)
    fit = sl.fit(sl.shifted("weibull"), x, method="mps")
    assert fit.status == "converged"
    assert fit.params["loc"] == pytest.approx(5, abs=0.01)
    assert fit.params["shape"] == pytest.approx(0.6, abs=0.1)


def test_distance_estimators_errors_match_their_spread_under_censoring():
    study = sl.simulate(
        "exponential", {"rate": 2}, 80, methods=["lse", "wlse", "mps"], censoring=0.3, workers=1
    )
    for row in study.to_dict()["estimates"]:
        assert row["mean_se"] == pytest.approx(row["sd"], rel=0.1)
        assert row["mean"] == pytest.approx(2, rel=0.03)
