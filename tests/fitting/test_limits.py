"""Fits with no maximum: whether the likelihood is bounded, and which model it tends to."""

import math
import pickle

import numpy as np
import pytest
from scipy import optimize, stats

import symlife as sl
from symlife.fitting import search
from symlife.fitting.diagnosis import diagnose
from symlife.fitting.optimiser import maximize
from symlife.fitting.problem import Problem
from symlife.fitting.sample import Sample
from symlife.fitting.solving import solve
from symlife.runtime.generated_family import Totals

pytestmark = pytest.mark.filterwarnings("ignore::symlife.errors.SymlifeWarning")
HEAVY = [
    *(3.13, 3.3, 3.74, 4.06, 4.13, 4.67, 4.71, 5.47, 5.93, 6.6, 6.71, 6.77, 7.3, 8.12, 8.17),
    *(8.53, 10.8, 11.0, 12.9, 13.3, 14.2, 16.3, 18.2, 18.3, 18.5, 19.3, 20.3, 24.6, 32.6, 52.1),
]


def test_the_generalised_gamma_reaches_its_lognormal_limit(tmp_path):
    fit, logs = sl.fit("generalized_gamma", HEAVY), np.log(HEAVY)
    assert (fit.status, fit.unbounded) == ("no_maximum", False)
    assert fit.loglik == pytest.approx(-99.99774, abs=1e-5)
    assert "tends to the lognormal" in fit.message
    for same in (fit, sl.load(fit.save(tmp_path / "fit.json")), pickle.loads(pickle.dumps(fit))):
        assert same.limit.params == pytest.approx({"mu": logs.mean(), "sigma": logs.std()})
        assert same.limit.predict("median").estimate == pytest.approx(math.exp(logs.mean()))


@pytest.mark.parametrize(
    ("name", "data", "limit"),
    [
        ("lomax_geometric", "wheaton", "exponential_geometric"),
        ("exponentiated_weibull", "aarset", "power_function"),
        ("gamma_modified_weibull", "wheaton", None),  # a law with no name, near several with one
    ],
)
def test_a_limit_is_named_only_if_the_ridge_leads_there(name, data, limit):
    fit = sl.fit(name, sl.dataset(data))
    assert (fit.status, fit.limit and fit.limit.model.name) == ("no_maximum", limit)


def test_the_burr_tends_to_the_pareto():
    times = stats.pareto(2).rvs(40, random_state=3)
    expected = stats.pareto.logpdf(times, *stats.pareto.fit(times, floc=0)).sum()
    fit = sl.fit("burr_xii", times)
    assert (fit.limit.model.name, fit.loglik) == ("pareto", pytest.approx(expected, abs=1e-8))


def test_a_climb_that_runs_out_of_floats_is_not_called_unbounded():
    """The Kumaraswamy-Weibull tends to a Weibull that is cut off at the first time."""
    times = np.sqrt(0.3 + np.random.default_rng(2).exponential(10, 60))

    def deviance(shape):
        rate = 1 / np.mean(times**shape - times.min() ** shape)
        return times.size - np.log(rate * shape * times ** (shape - 1)).sum()

    fit = sl.fit(sl.declare(cdf="1-(1-(1-exp(-(x/s)**k))**a)**b"), times)
    assert fit.reached["a"] > 1e100
    assert not fit.unbounded and "without bound" not in fit.message
    assert fit.loglik == pytest.approx(-optimize.minimize_scalar(deviance, (1, 3)).fun, abs=1e-6)


def test_a_comparison_shows_limits_and_lists_a_model_once():
    names = ["egtp", "exponential_poisson", "lomax", "makeham", "lfr", "two_parameter_lindley"]
    ranking = sl.compare(names, sl.dataset("wheaton"), workers=1)
    rows, text = {row.name: row for row in ranking.rows}, str(ranking)
    assert sorted(rows) == sorted({*names} - {"exponential_poisson"})
    assert ranking.fits["exponential_poisson"].model.name == "exponential_poisson"
    assert sum(row.weight for row in ranking.rows[:4]) == pytest.approx(1)
    assert rows["lomax"].aic == pytest.approx(4 + 2 * 252.12796, abs=1e-4)
    assert "lomax tends to the exponential, rate 0.08194" in text
    assert "exponential_poisson is the same model as egtp" in text


@pytest.mark.parametrize("backend", ["numpy", "numba"])
def test_a_spike_that_gains_only_the_log_of_a_log_is_set_aside(backend):
    """Makeham's hazard can spike at the last time, and its ordinary best is the exponential."""
    times = sl.dataset("wheaton").time
    fit = sl.fit("makeham", times, backend=backend)
    assert fit.status == "boundary" and "grows without bound" in fit.notes[0]
    assert fit.loglik == pytest.approx(-times.size * (1 + math.log(times.mean())))


def test_one_law_in_two_parametrisations_is_listed_once():
    by_rate = sl.declare("by_rate", survival="exp(-lam*x**a)")
    ranking = sl.compare(["weibull", by_rate, "gamma"], HEAVY, workers=1)
    assert sorted(ranking.fits) == ["gamma", "weibull"]


@pytest.mark.parametrize("sharpness", [0, 1e-3])
def test_a_point_pressed_against_what_cannot_be_computed_is_not_converged(sharpness):
    """Past a rate of 1/4 there is only NaN, and on the way the curvature may be garbage."""
    problem = Problem(sl.model("exponential").family, Sample.of([1, 2, 3]))

    def objective(params, samples):
        value, score, information, rounding = problem.loglikelihood(params, samples)
        gap = 0.25 - params
        information = information + sharpness / gap[:, None] ** 2
        return Totals(np.where(gap[:, 0] > 0, value, np.nan), score, information, rounding)

    assert solve(problem, objective).status[0] == "failed"


@pytest.mark.parametrize("k", [1e9, 1e14, 1e17])
def test_a_point_far_out_on_a_level_ridge_is_no_maximum(k):
    times = sl.dataset("wheaton")
    shape, _, scale = stats.weibull_min.fit(Sample.of(times).lower, floc=0)
    problem = Problem(sl.model("burr_xii").family, Sample.of(times))
    far = np.array([[shape, k, scale * k ** (1 / shape)]])
    with np.errstate(all="ignore"):
        end = maximize(problem.loglikelihood, problem.space, far)
        found = diagnose(problem.loglikelihood, problem.space, end, far)
    assert (found.status[0], found.heading[0].tolist()) == ("no_maximum", [0, 1, 1])


def test_a_slight_crest_on_a_long_ridge_is_a_maximum():
    density = "x**(a - 1)*(1 - x)**(b - 1)/((1 + z*x)**c*beta(a, b)*hyp2f1(c, a, a + b, -z))"
    model = sl.declare("gauss", pdf=density, support=(0, 1))
    times = model(a=3.8, b=3.1, c=2.5, z=5.2).rvs((3, 150), 0)[0]
    fit = sl.fit(model, times)
    height = stats.gausshyper(*map(fit.params.get, "abcz")).logpdf(times).sum()
    assert fit.status == "converged" and fit.loglik == pytest.approx(height, abs=1e-7)
    assert all(sl.fit(model, times, fixed={"a": a}).loglik < height - 5e-4 for a in (10, 50, 2000))


def test_a_spike_whose_crest_lies_between_floats_is_unbounded():
    """With the scale on the last time, the Weibull's shape can grow until that time's last bit."""
    model = sl.transform("weibull", "weibull_g")
    times = model(1.6, 1.6, 1.6, 1.6).rvs(30, 1)
    problem = Problem(model.family, Sample.of(times))
    ordinary = np.full((1, 4), 1.6)
    spike = np.array([[1e15, times.max(), 1.6, 1e-15]])
    with np.errstate(all="ignore"):
        end = maximize(problem.loglikelihood, problem.space, spike, steps=40)
        found = diagnose(problem.loglikelihood, problem.space, end, ordinary)
    laws = (model(k, times.max() * k ** (-1 / k), 1.6, 1 / k) for k in (1e6, 1e12))
    low, high = (law.logpdf(times).sum() for law in laws)
    assert high - low == pytest.approx(math.log(1e6), abs=0.1)
    assert found.status[0] == "no_maximum" and found.unbounded[0]


def test_a_ridge_whose_curvature_is_lost_in_rounding_is_no_maximum():
    """Burr's law tends to Pareto's, whose support starts at the first time."""
    times = stats.pareto(0.4).rvs(30, random_state=0)
    problem, first = Problem(sl.model("burr_xii").family, Sample.of(times)), times.min()
    index = 1 / np.log(times / first).mean()
    for shape in np.geomspace(1e5, 1e8, 13):
        far = np.array([[shape, index / shape, first * (1 - 15 / shape)]])
        with np.errstate(all="ignore"):
            end = maximize(problem.loglikelihood, problem.space, far, steps=10)
            found = diagnose(problem.loglikelihood, problem.space, end, np.ones((1, 3)))
        assert found.status[0] == "no_maximum"


def test_a_ridge_that_has_levelled_off_tends_to_no_higher_model():
    model = sl.declare(pdf="x**(a - 1)*exp(-b*x)/(1 + c*x)**k", normalize=True)
    times = model(a=2, b=1, c=1, k=2).rvs((23, 150), 1)[22]
    far = {"a": 2558.4705885848857, "b": 1.3609398181647447, "c": 1382458.1709180917}
    with pytest.warns(sl.SymlifeWarning):
        fit = sl.fit(model, times, start=far | {"k": 2556.9852559797673})
    assert sl.fit("generalized_lfr", times).loglik > fit.loglik + 0.01 and fit.limit is None


def test_a_push_that_leaves_a_noisy_ridge_does_not_name_its_way():
    """The beta-gamma law tends to one with a kink, as its gamma shape grows."""
    rng = np.random.default_rng(4)
    model = sl.declare(cdf="betainc(a, b, 0, lowergamma(k, x/s)/gamma(k))/beta(a, b)")
    times = np.median(model(a=2, b=1.5, k=2, s=1).rvs(60, rng)) * rng.weibull(1.5, 60)
    problem = Problem(model.family, Sample.of(times))
    far = np.array([[3.977623926e-07, 8.296983231e-08, 9986777.087, 6.252630136e-08]])
    with np.errstate(all="ignore"):
        end = maximize(problem.loglikelihood, problem.space, far, steps=3)
        found = diagnose(
            problem.loglikelihood, problem.space, end, np.array([[3.8, 1.9, 2.7, 0.4]])
        )
    assert (found.status[0], found.heading[0].tolist()) == ("no_maximum", [-1, -1, 1, -1])


def test_a_climb_that_runs_out_of_steps_on_a_ridge_is_on_no_edge():
    """The McDonald-Weibull law's scale falls through 26 powers of ten, while its c grows."""
    model = sl.transform("weibull", "mcdonald")
    rng = np.random.default_rng(4)
    times = model(*np.exp(0.5 + rng.normal(0, 0.5, 5))).rvs(1000, rng)
    with pytest.MonkeyPatch.context() as patch:
        for steps in (100, 150):
            patch.setattr(search, "_MOST_STEPS", steps)
            assert solve(Problem(model.family, Sample.of(times))).status[0] == "no_maximum"


@pytest.mark.parametrize(("shape", "scale"), [(40, 1e5), (40, 1e-5), (200, 10), (3, 1e-80)])
def test_a_maximum_beyond_the_floats_is_not_called_absent(shape, scale):
    model = sl.declare(survival="exp(-c*x**k)")
    times = stats.weibull_min(shape, scale=scale).rvs(50, random_state=1)
    events = times < np.quantile(times, 0.9)
    times = np.minimum(times, np.quantile(times, 0.9))
    fit = sl.fit(model, times, event=events)
    assert fit.status == "failed"
    unit = float(fit.message.split("divide the times by ")[1].rstrip("."))
    data = stats.CensoredData.right_censored(times / unit, ~events)
    again = sl.fit(model, times / unit, event=events)
    assert again.params["k"] == pytest.approx(stats.weibull_min.fit(data, floc=0)[0], rel=1e-4)


def test_a_ridge_stays_one_in_any_unit_and_an_overflown_variance_is_explained():
    wheaton = Sample.of(sl.dataset("wheaton")).lower
    assert sl.fit("lomax", wheaton * 1e60).status == "no_maximum"
    fit = sl.fit("weibull", wheaton * 1e160)
    assert "divide the times by" in fit.message
    assert "divide" not in sl.fit("weibull", wheaton * 1e60).message


def test_a_ridge_that_leaves_no_parameter_determined_is_on_no_edge():
    """The exponentiated generalised gamma law's shape grows, as its scale and exponent fall."""
    model = sl.declare(cdf="(lowergamma(a, (x/s)**k)/gamma(a))**b")
    times = model(a=2, b=0.7, k=1.5, s=2).rvs((24, 150), 0)[17, :50]
    fit = sl.fit(model, times, backend="numpy")
    assert fit.status == "no_maximum" and "a tends to inf" in fit.message


@pytest.mark.parametrize("sample", [17, 21])
def test_a_point_whose_curvature_is_wrong_is_not_converged(sample):
    """At a gamma shape of a million the curvature is spoilt, and the likelihood still rises."""
    model = sl.declare(cdf="betainc(a, b, 0, lowergamma(k, x/s)/gamma(k))/beta(a, b)")
    times = model(a=2, b=0.7, k=1.5, s=2).rvs((24, 150), 0)[sample, :50]
    assert not sl.fit(model, times, backend="numpy").has_estimate
