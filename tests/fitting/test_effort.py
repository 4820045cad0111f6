"""The search spends little where the evidence allows, and ends as high for it."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats
from scipy.optimize import minimize

import symlife as sl
from symlife.fitting import glances, limits, optimiser, racing, search
from symlife.fitting.driver import fit_quietly
from symlife.fitting.gauss_sums import gauss_sum
from symlife.fitting.likelihood import LogLikelihood
from symlife.fitting.problem import Problem
from symlife.fitting.sample import Sample
from symlife.fitting.space import Space
from symlife.fitting.starts import cloud_of
from symlife.fitting.terms import Term, compressed
from symlife.runtime.generated_family import Family, Totals

QUICK = settings(max_examples=25, deadline=None, derandomize=True)


@pytest.fixture
def passes(monkeypatch):
    """The number of points and of times in each evaluation of a likelihood."""
    seen, call = [], LogLikelihood.__call__

    def counted(self, params, *rest, **named):
        seen.append((len(params), sum(term.x.size for term in self.terms)))
        return call(self, params, *rest, **named)

    monkeypatch.setattr(LogLikelihood, "__call__", counted)
    return seen


def censored(law, size, seed):
    rng = np.random.default_rng(seed)
    lives = law.rvs(size, random_state=rng)
    ends = rng.uniform(0, 3 * law.mean(), size)
    return Sample.of(np.minimum(lives, ends), event=lives < ends)


@pytest.mark.parametrize(
    ("name", "law"),
    [("weibull", stats.weibull_min), ("lognormal", stats.lognorm), ("gamma", stats.gamma)],
)
def test_one_sharp_peak_takes_one_climb(name, law, passes):
    sample = censored(law(0.9, scale=30), 100, 0)
    fit = sl.fit(name, sample)
    assert len(passes) < 10 and {count for count, _ in passes[1:]} == {1}
    data = stats.CensoredData.right_censored(sample.lower, ~sample.exact)
    theirs = law(*law.fit(data, floc=0))
    height = np.where(sample.exact, theirs.logpdf(sample.lower), theirs.logsf(sample.lower)).sum()
    assert fit.status == "converged" and fit.loglik == pytest.approx(height, abs=1e-6)


def with_and_without_short_cuts(name, size, seed):
    model = sl.model(name)
    sample = censored(model(*np.exp(np.random.default_rng(seed).normal(0.3, 0.7, 2))), size, seed)
    fit = fit_quietly(model, sample)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(search, "_lone_peak", lambda *_, **__: None)
        patch.setattr(optimiser, "LAP", 10**6)
        patch.setattr(racing, "NEAR", 0)
        patch.setattr(search, "NEAR", 0)
        whole = fit_quietly(model, sample)
    return fit, whole


@QUICK
@given(
    st.sampled_from(["weibull", "gompertz", "exponential_poisson", "power_lindley", "LP", "nh"]),
    st.sampled_from([15, 200, 3000]),
    st.integers(0, 10**6),
)
def test_short_cuts_end_where_the_whole_search_does(name, size, seed):
    fit, whole = with_and_without_short_cuts(name, size, seed)
    assert fit.status == whole.status and fit.loglik == pytest.approx(whole.loglik, abs=1e-4)
    for rival in fit.rivals:
        assert any(abs(rival["loglik"] - other["loglik"]) < 1e-4 for other in whole.rivals)


@pytest.mark.parametrize(("size", "seed"), [(15, 141), (3000, 89322)])
def test_short_cuts_keep_a_rival_that_is_level_with_the_best_or_close_to_it(size, seed):
    fit, whole = with_and_without_short_cuts("exponential_poisson", size, seed)
    assert len(fit.rivals) == len(whole.rivals) == 1


@pytest.mark.parametrize("seed", [0, 99, 119, 148])
def test_the_higher_of_two_peaks_on_a_narrow_ridge_is_found(seed):
    model = sl.model("LP")
    law = model(*np.exp(np.random.default_rng(seed).normal(0.3, 0.7, 2)))
    sample = censored(law, 3000, seed)
    failed, running = sample.lower[sample.exact], sample.lower[~sample.exact]

    def depth(logs):
        law = model(*np.exp(logs))
        return -law.logpdf(failed).sum() - law.logsf(running).sum()

    peaks = [-minimize(depth, start, method="Nelder-Mead").fun for start in ([0.5, 0], [-0.3, 1.5])]
    assert abs(peaks[0] - peaks[1]) > 0.1
    assert fit_quietly(model, sample, backend="numpy").loglik == pytest.approx(max(peaks), abs=1e-3)


def test_a_plateau_behind_a_sharp_peak_gets_the_whole_search():
    """The cloud of so large a sample looks concave, but the lower of two maxima is the nearer."""
    model = sl.model("exponential_poisson")
    for seed in range(4):
        times = model(0.2, 8).rvs(20_000, seed)
        assert fit_quietly(model, Sample.of(times)).loglik > model(0.2, 8).logpdf(times).sum()


def test_a_large_sample_is_passed_over_once(passes):
    fit = sl.fit("gamma", censored(stats.gamma(2), 50_000, 1))
    assert fit.status == "converged" and [size for _, size in passes].count(50_000) == 1


@QUICK
@given(st.integers(0, 10**6), st.booleans(), st.sampled_from([0, 1, 12]))
def test_paired_bins_keep_three_moments(seed, weighted, decimals):
    rng = np.random.default_rng(seed)
    x = 1 + rng.lognormal(0, 1.5, 40_000).round(decimals)
    weights = rng.uniform(0.1, 5, x.size) if weighted else None
    few = compressed(Term("logpdf", x, weights), 1000)
    assert few.x.size <= 1010 and x.min() <= few.x.min() and few.weights.min() >= 0
    for power in range(4):
        whole = np.sum(x**power * (weights if weighted else 1))
        assert few.weights @ few.x**power == pytest.approx(whole, rel=1e-10)


def test_complete_data_need_only_the_density(monkeypatch):
    pdf = "(x/s)**(k - 1)*exp(-(x/s)**k - s/x)"
    model = sl.declare("by_integral", pdf=pdf, normalize=True)
    assert model.family.by_quadrature
    for name in ("logcdf", "logsf", "loghazard"):
        monkeypatch.delattr(Family, name)
    cloud, times = cloud_of(model.family), stats.weibull_min(2, scale=3).rvs(40, random_state=0)
    assert cloud.exact and sorted(np.median(cloud.stretch, axis=0)) == [0, 1]
    small, large = (fit_quietly(model, Sample.of(times * unit)) for unit in (1, 1e6))
    assert large.status == "converged"
    assert large.params["s"] == pytest.approx(1e6 * small.params["s"], rel=1e-6)


def test_a_level_ridge_has_no_maximum_from_any_start():
    model, sample = sl.model("burr_xii"), Sample.of(sl.dataset("wheaton"))
    start = dict(zip(model.parameters, (0.9, 1e11, 2e13), strict=True))
    assert fit_quietly(model, sample, start=start).status == "no_maximum"


@QUICK
@given(st.integers(0, 10**6), st.floats(0.2, 3))
def test_a_smooth_sum_is_taken_from_few_points_and_a_rough_one_is_not(seed, width):
    rng, sizes = np.random.default_rng(seed), []
    points, weights = rng.normal(5, width / 3, 200), rng.uniform(0.1, 3, 200)

    def smooth(z):
        sizes.append(z.size)
        return 2 * z - np.exp((z - 5) / 2)

    found = gauss_sum(smooth, points, weights)
    assert sizes == [14] and found == pytest.approx(weights @ smooth(points), abs=1e-9)
    assert gauss_sum(lambda z: np.abs(z - 5), points, weights) is None


def test_leaps_follow_a_curved_ridge_in_few_passes():
    """Rosenbrock's valley, made narrow. Its top is at (1, 1)."""
    seen = []

    def valley(params, _):
        (x, y), steep = params.T, 1e5
        seen.append(len(params))
        score = [2 * (1 - x) + 4 * steep * x * (y - x * x), -2 * steep * (y - x * x)]
        rows = [
            [2 + 4 * steep * (3 * x * x - y), -4 * steep * x],
            [-4 * steep * x, 2 * steep + 0 * x],
        ]
        value = -((1 - x) ** 2) - steep * (y - x * x) ** 2
        return Totals(value, np.transpose(score), np.transpose(rows, (2, 0, 1)), 0 * x)

    space, counts = Space.between(np.full(2, -np.inf), np.full(2, np.inf)), []
    for race in (None, racing.Race()):
        end = optimiser.maximize(valley, space, np.array([[-1.2, 1.44]]), steps=999, race=race)
        assert end.params[0] == pytest.approx([1, 1], abs=1e-5)
        counts.append(len(seen) - sum(counts))
    assert counts[1] < counts[0] / 2


def test_a_law_on_a_fixed_interval_is_tried_against_no_endless_one(monkeypatch):
    model = sl.declare("unit", cdf="(1 - (1 - x**a)**b)", support=(0, 1))
    fit = replace(sl.fit(model, [0.2, 0.3, 0.5, 0.6, 0.9]), status="no_maximum")
    tried = []
    monkeypatch.setattr(
        limits._Ridge,
        "_worth_fitting",
        lambda _, models: tried.extend(m.name for m in models) or [],
    )
    limits.with_limit(fit)
    assert "exponential" not in tried
    limits.with_limit(replace(fit, sample=Sample.of([0.2, 0.3, 0.5], event=[1, 1, 0])))
    assert "exponential" in tried


def test_a_start_far_from_the_data_is_dropped_early_and_a_near_one_is_not():
    race = racing.Race(failures=150)
    heights = np.array([-200.0, -260.0, -1e5, -1e12])
    assert race.hopeless(heights, 2).tolist() == [False, False, False, True]
    assert race.hopeless(heights, 12).tolist() == [False, False, True, True]


def test_a_climb_ends_before_the_curvature_underflows():
    """The log of a parameter's log rises for ever."""
    largest = []

    def rising(params, _):
        (c,), (log,) = params.T, np.log(params.T)
        largest.append(c.max())
        bend = (1 + log) / log**2 / c / c
        return Totals(np.log(log), (1 / (c * log))[:, None], bend[:, None, None], 0 * c)

    space = Space.between(np.zeros(1), np.full(1, np.inf))
    end = optimiser.maximize(rising, space, np.array([[10.0]]), steps=400)
    assert 1e150 < end.params[0, 0] <= max(largest) < 1e154 and len(largest) < 100


def test_a_glance_keeps_the_models_that_end_between_two_heights():
    times = stats.gamma(3).rvs(150, random_state=2)
    laws = {"weibull": stats.weibull_min, "gamma": stats.gamma, "lognormal": stats.lognorm}
    heights = [law.logpdf(times, *law.fit(times, floc=0)).sum() for law in laws.values()]
    problems = [Problem(sl.model(name).family, Sample.of(times)) for name in laws]
    for place, height in enumerate(heights):
        with np.errstate(all="ignore"):
            ends = glances.ending_between(problems, height - 1e-3, height + 1e-3)
        assert ends.samples.tolist() == [place] and ends.value[0] == pytest.approx(height, abs=1e-5)
