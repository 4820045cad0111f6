"""Small samples of the kinds that break other tools, with independently computed answers."""

import math

import mpmath as mp
import numpy as np
import pandas as pd
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate, optimize, stats

import symlife as sl
from symlife.fitting.problem import Problem
from symlife.fitting.sample import Sample
from symlife.fitting.solving import solve

INF = math.inf
SHORT = {"times": [12, 25, 31, 44, 60, 60], "event": [1, 1, 1, 1, 0, 0]}
GROUPED = {
    "times": [15.25, *np.arange(13.75, 13, -1), *np.arange(12.75, 0.5, -0.5)],
    "weights": [
        *(1, 1, 1, 2, 5, 20, 17, 18, 37, 66, 112, 151, 215, 352, 525, 750, 1130, 1731, 2649),
        *(4002, 6083, 9610, 14990, 21362, 26898, 26783, 13482),
    ],
}
WEIBULL_CASES = [
    (
        {
            "lower": [0, 11, 21, 26, 31],
            "upper": [10, 20, 25, 30, None],
            "weights": [50, 25, 15, 9, 1],
        },
        (1.44126323364, 14.0467151359, 0.167344929806, 1.13543799791, -141.849707204),
    ),
    (
        {"times": [1, 2, 3, 4, 5, 6], "event": [1, 1, 1, 1, 1, 0], "weights": [1, 1, 1, 1, 1, 100]},
        (1.21554494359, 71.8322246808, 0.539716193395, 83.8246327038, -28.9703383788),
    ),
    (
        {"lower": [0, 1, 2, 3, 5, 8], "upper": [0.5, 1, 2, 3, 5, 8]},
        (1.09875519468, 3.31635994262, 0.394260678134, 1.30389188459, -13.6536927522),
    ),
    (
        {
            "times": [4, 9, 11, 7, 15, 13, 12, 14],
            "event": [1, 1, 1, 1, 0, 1, 0, 1],
            "entry": [0, 2, 5, 5, 8, 10, 3, 6],
        },
        (2.01432394701, 11.1126084687, 1.04817737515, 2.76345547572, -17.582798323),
    ),
    (SHORT | {"fixed": {"shape": 2}}, (2, 52.1200537222, 0, 13.0300134305, -19.9338502287)),
    (SHORT | {"fixed": {"scale": 50}}, (1.59371003845, 50, 0.681609540175, 0, -19.7933994334)),
]


def summary(fit):
    return [*fit.params.values(), *fit.se.values(), fit.loglik]


@pytest.mark.parametrize(("data", "expected"), WEIBULL_CASES)
def test_weibull_under_censoring_truncation_and_weights(data, expected):
    fit = sl.fit("weibull", **data)
    assert summary(fit) == pytest.approx(expected, rel=1e-7)
    assert fit.aic == pytest.approx(2 * (2 - len(data.get("fixed", ()))) - 2 * expected[-1])


@pytest.mark.parametrize("backend", ["numpy", "numba"])
def test_no_maximum_when_the_only_failure_is_the_last(backend):
    times, event = [13467, 13760, 12011, 7798, 7928], [0, 1, 0, 0, 0]
    with pytest.warns(sl.SymlifeWarning, match="without bound as shape tends to inf"):
        fit = sl.fit("weibull", times, event=event, backend=backend)
    assert fit.status == "no_maximum"
    assert math.isnan(fit.params["shape"])
    with pytest.raises(sl.SymlifeError, match="no estimate"):
        fit.distribution  # noqa: B018


def test_a_free_location_is_unbounded_and_a_fixed_one_is_not():
    with pytest.warns(sl.SymlifeWarning, match="without bound as .*loc tends to 0.75"):
        sl.fit(sl.shifted("weibull"), **GROUPED)
    fit = sl.fit(sl.shifted("weibull"), **GROUPED, fixed={"loc": 0.7})
    expected = (
        1.18481740504,
        1.64303068189,
        0.7,
        0.00259263328725,
        0.00401554082253,
        0,
        -186163.090244,
    )
    assert summary(fit) == pytest.approx(expected, rel=1e-7)


def test_a_support_end_stops_at_the_data():
    times = np.array([2.5, 3.0, 4.5, 9.0, 2.7])
    with pytest.warns(sl.SymlifeWarning, match="boundary, at s = 2.5"):
        fit = sl.fit(sl.declare("pareto", survival="(s/x)**a", support=("s", "oo")), times)
    assert fit.params == pytest.approx({"s": 2.5, "a": 5 / np.log(times / 2.5).sum()})


def test_an_edge_is_preferred_to_a_ridge_that_leads_to_the_same_model():
    """The exponential is the exponential-Poisson's limit both at lam = 0 and as lam grows."""
    times = sl.model("weibull")(1.2, 1.0).rvs((24, 40), random_state=4)
    found = solve(Problem(sl.model("EP").family, Sample.right_censored(times)))
    exponential = np.isclose(
        found.loglik, -40 * (1 + np.log(times.mean(axis=1))), rtol=0, atol=1e-5
    )
    assert exponential.sum() > 12
    assert set(found.status[exponential]) == {"boundary"}


def test_one_parameter_that_goes_to_infinity_is_not_taken_for_one_at_zero():
    model = sl.declare("frailty", survival="(1 + r*x/k)**(-k)")  # exponential as k grows
    with pytest.warns(sl.SymlifeWarning, match="k tends to inf"):
        fit = sl.fit(model, [3, 4, 5, 6, 7, 9])
    assert fit.status == "no_maximum"
    assert fit.loglik == pytest.approx(-6 * (1 + math.log(34 / 6)), abs=1e-6)


@pytest.mark.parametrize(
    ("name", "words"),
    [("exponentiated_weibull", "shape tends to inf"), ("loglogistic_bell", "scale tends to inf")],
)
def test_a_ridge_that_levels_off_is_no_maximum(name, words):
    """On Aarset's data these tend to a power law on (0, 86), and to the Weibull."""
    times = sl.dataset("aarset").time
    with pytest.warns(sl.SymlifeWarning, match=words):
        fit = sl.fit(name, times)
    power = -1 / np.log(times / 86).mean()
    limits = {
        "exponentiated_weibull": stats.powerlaw(power, scale=86).logpdf(times).sum(),
        "loglogistic_bell": sl.fit("weibull", times).loglik,
    }
    assert (fit.status, fit.loglik) == ("no_maximum", pytest.approx(limits[name], abs=1e-6))


@settings(max_examples=20, deadline=None, derandomize=True)
@given(st.integers(0, 10**6), st.sampled_from([1e-9, 1e-4, 1e9]), st.sampled_from([3, 8, 50]))
def test_a_rate_that_carries_a_power_of_time_is_no_sign_of_an_edge(seed, unit, n):
    """In other units its log has a standard error of a hundred, at an ordinary maximum."""
    model = sl.declare(survival="exp(-lam*x**a)")
    times = np.random.default_rng(seed).weibull(3, n)
    fit, expected = sl.fit(model, unit * times), sl.fit("weibull", times)
    assert fit.status == "converged"
    assert fit.params["a"] == pytest.approx(expected.params["shape"], rel=1e-6)
    assert fit.se["a"] == pytest.approx(expected.se["shape"], rel=1e-4)


def test_a_real_parameter_that_goes_to_minus_infinity():
    """A truncated normal tends to the exponential, and varies less than these data do."""
    survival = "erfc((x - m)/(s*sqrt(2)))/erfc(-m/(s*sqrt(2)))"
    model = sl.declare(survival=survival, parameters={"m": "real"})
    with pytest.warns(sl.SymlifeWarning, match="m tends to -inf"):
        assert sl.fit(model, sl.dataset("wheaton")).status == "no_maximum"


@pytest.mark.parametrize(("n", "seed"), [(40, 0), (200, 1), (5000, 2)])
def test_a_mixture_ends_at_its_interior_maximum_and_not_on_a_spike(n, seed):
    model, truth = sl.mixture("lognormal", "lognormal"), (0, 0.5, 2, 0.5, 0.4)
    times = model(*truth).rvs(n, seed)

    def deviance(z):
        first, second = (stats.lognorm(np.exp(s), scale=np.exp(m)) for m, s in (z[:2], z[2:4]))
        return -np.log(z[4] * first.pdf(times) + (1 - z[4]) * second.pdf(times)).sum()

    bounds = [(-1, 1), (-1, 0), (1, 3), (-1, 0), (0.1, 0.9)]
    expected = optimize.minimize(deviance, [0, -0.7, 2, -0.7, 0.4], bounds=bounds, tol=1e-13)
    fit = sl.fit(model, times)
    assert (fit.status, fit.loglik) == ("converged", pytest.approx(-expected.fun, abs=1e-5))
    assert n > 40 or "without bound" in fit.message


def test_a_value_that_is_mostly_rounding_never_wins():
    """Held at a tiny rate, theta passes 1e20, and exp(theta*S)/exp(theta) has no digits left."""
    model = sl.compound("lindley", "exp(theta) - 1 + theta**2")
    times = sl.dataset("guinea_pigs").time
    with pytest.warns(sl.SymlifeWarning):
        fit = sl.fit(model, times, fixed={"theta": 1e-14})
    assert fit.loglik < -390
    assert fit.loglik == pytest.approx(model(**fit.reached).logpdf(times).sum(), rel=1e-6)


@pytest.mark.parametrize("rate", ["a*b", "(a + b)"])
def test_a_model_that_is_not_identifiable_says_so(rate):
    times = sl.dataset("wheaton").time
    fit, known = sl.fit(sl.declare(survival=f"exp(-{rate}*x**k)"), times), sl.fit("weibull", times)
    assert fit.has_estimate and fit.loglik == pytest.approx(known.loglik, abs=1e-8)
    assert any("no data can tell a, b apart" in note and "Fix b" in note for note in fit.notes)
    assert math.isnan(fit.se["a"]) and fit.se["k"] == pytest.approx(known.se["shape"], rel=1e-5)


def test_weights_that_are_small_give_the_same_estimates():
    times = sl.dataset("wheaton").time
    fit, known = sl.fit("LFRG", times, weights=np.full(72, 1e-6)), sl.fit("LFRG", times)
    assert (fit.params, fit.loglik * 1e6) == (
        pytest.approx(known.params),
        pytest.approx(known.loglik),
    )
    assert fit.se["a"] == pytest.approx(1e3 * known.se["a"])


def test_gompertz_with_a_falling_hazard():
    times = sl.dataset("earthquakes")
    expected = (
        9.52186311123e-4,
        -1.81104011972e-4,
        2.62044662894e-4,
        1.29111397213e-4,
        -197.175855851,
    )
    assert summary(sl.fit("gompertz", times)) == pytest.approx(expected, rel=1e-7)
    with pytest.warns(sl.SymlifeWarning, match="boundary, at b = 0"):
        fit = sl.fit(sl.declare("rising", hazard="a*exp(b*x)"), times)
    assert (fit.params["a"], fit.loglik) == pytest.approx((6.99484130454e-4, -198.364018826))
    assert math.isnan(fit.se["b"])


@pytest.mark.parametrize(
    ("mu", "sigma", "loglik"), [(10, 1e-4, -15.4601871286), (-10, 6, 47.525113983)]
)
def test_lognormal_of_any_spread(mu, sigma, loglik):
    fit = sl.fit("lognormal", np.exp(mu + sigma * np.linspace(-1.5, 1.5, 7)))
    assert summary(fit) == pytest.approx(
        [mu, sigma, sigma / 7**0.5, sigma / 14**0.5, loglik], rel=1e-7
    )


def test_a_bad_start_does_no_harm_and_a_zero_suits_the_exponential():
    times = [19, 23, 26, 45, 8.05, 46.9, 1.268333, 30, 1.466667, 3.733333, 1.683333, 4]
    fit = sl.fit("rayleigh", times, start={"sigma": 1})
    assert summary(fit) == pytest.approx([16.8225340763, 2.42812364435, -53.4206164323])
    assert sl.fit("exponential", [0, 1, 2, 3, 5, 8]).loglik == pytest.approx(-12.9160770596)


@given(st.sampled_from(["weibull", "LFRG", "gompertz", "lognormal", "EW", "EP"]), st.floats(-9, 9))
def test_units_do_not_matter(name, power):
    times = sl.dataset("leukemia" if name == "LFRG" else "wheaton").time
    first, second = sl.fit(name, times), sl.fit(name, times * 10**power)
    assert second.loglik + times.size * power * math.log(10) == pytest.approx(
        first.loglik, abs=1e-7
    )


def test_every_kind_of_row_at_once_against_scipy():
    lower, upper = np.array([1, 2, 0, 1.5, 0, 3, 40.0]), np.array([1, INF, 2, 2.5, 3, INF, 41])
    entry, last = np.array([0.5, 1, 0, 0, 1, 0, 39]), np.array([4, INF, 5, INF, INF, 6, INF])
    weights = np.arange(1.0, 8)

    def expected(shape, scale):
        law = stats.weibull_min(shape, scale=scale)
        seen = law.sf(np.maximum(lower, entry)) - law.sf(np.minimum(upper, last))
        seen = np.where(lower == upper, law.pdf(lower), seen)
        return weights @ np.log(seen / (law.sf(entry) - law.sf(last)))

    total = sl.likelihood(
        "weibull", lower=lower, upper=upper, entry=entry, truncation=last, weights=weights
    )
    value, score, information = total(shape=1.4, scale=2.0)
    assert value == pytest.approx(expected(1.4, 2.0), rel=1e-12)
    for index, step in enumerate(1e-6 * np.eye(2)):
        above, below = np.add((1.4, 2.0), step), np.subtract((1.4, 2.0), step)
        assert score[index] == pytest.approx((expected(*above) - expected(*below)) / 2e-6, rel=1e-6)
        assert information[index] == pytest.approx(
            (total(*below)[1] - total(*above)[1]) / 2e-6, rel=1e-6
        )


def test_no_fit_wins_by_cancellation():
    times = sl.dataset("guinea_pigs")
    far = sl.likelihood("LP", times)(theta=1e-10, lam=1e18)[0]
    # As theta**2 * lam stays at 0.01, the hazard tends to 0.01 * (1 + x).
    x = times.time
    assert far == pytest.approx(np.sum(np.log(0.01 * (1 + x)) - 0.01 * (x + x**2 / 2)), rel=1e-6)


def test_a_large_sample_is_polished_on_every_row():
    times = stats.weibull_min(1.3, scale=5).rvs(20_000, random_state=1)
    fit = sl.fit("weibull", np.minimum(times, 8), event=times < 8)
    shape, scale = fit.params.values()
    assert scale**shape == pytest.approx(
        np.sum(np.minimum(times, 8) ** shape) / np.sum(times < 8), rel=1e-9
    )


def test_a_batch_gives_what_single_fits_give():
    times = sl.model("weibull")(1.5, 2.0).rvs((20, 30), random_state=2)
    seen, event = np.minimum(times, 3), times < 3
    batch = solve(Problem(sl.model("weibull").family, Sample.right_censored(seen, event)))
    singles = [
        stats.weibull_min.fit(stats.CensoredData.right_censored(t, ~e), floc=0)
        for t, e in zip(seen[:3], event, strict=False)
    ]
    assert batch.params[:3] == pytest.approx(np.array(singles)[:, [0, 2]], rel=1e-3)
    assert batch.loglik[7] == pytest.approx(
        sl.fit("weibull", seen[7], event=event[7]).loglik, abs=1e-9
    )


def test_intervals_stay_inside_the_domain_and_weakness_is_noted():
    fit = sl.fit("new_weighted_lindley", sl.dataset("aircon"))
    low, high = fit.confint()["alpha"]
    assert fit.params["alpha"] - 2 * fit.se["alpha"] < 0 < low < fit.params["alpha"] < high
    assert any("barely identify alpha" in note for note in fit.notes)


@pytest.mark.parametrize("column", [list, np.array, pd.Series, pl.Series])
def test_columns_of_any_library(column):
    fit = sl.fit("exponential", column([1.0, 2.0, 5.0]), event=column([True, True, False]))
    assert fit.params["rate"] == pytest.approx(0.25)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({"times": [1, math.nan, 2]}, r"row 2 \(index 1\).*NaN"),
        ({"times": [1, -2, -3]}, r"row 2 .* and 1 more.*negative"),
        ({"times": [1, "x"]}, "row 2 .*no number"),
        ({"times": [1, INF]}, "row 2 .*right-censored"),
        ({"times": [0, 1, 2]}, "row 1 .*left-censored"),
        ({"times": []}, "empty"),
        ({"times": [1, 2], "event": [0, 0]}, "Every row is right-censored"),
        ({"times": [1, 2], "event": [1, 2]}, "row 2 .*subtract 1"),
        ({"times": [1, 2], "event": [1]}, "times has 2, event has 1"),
        ({"times": [1, 2], "entry": [0, 3]}, "row 2 .*after the exit"),
        ({"times": [1, 2], "weights": [1, -1]}, "row 2 .*weight"),
        ({"lower": [1, 5], "upper": [2, 4]}, "row 2 .*above upper"),
        ({"lower": [1, 2]}, "lower and upper"),
        ({"times": [1, 2], "fixed": {"shap": 1}}, "Did you mean 'shape'"),
        ({"times": [1, 2], "start": {"shape": -1}}, "shape = -1.0 is outside"),
        ({"times": [1, 2], "method": "ml"}, "Did you mean 'mle'"),
    ],
)
def test_bad_input_names_the_row_and_the_remedy(data, message):
    with pytest.raises(sl.SymlifeError, match=message):
        sl.fit("weibull", **data)


@pytest.mark.filterwarnings("ignore::symlife.errors.FitWarning")
@pytest.mark.parametrize("data", ["wheaton", "aarset"])
def test_a_narrow_ridge_in_parameters_with_no_end_is_no_maximum(data):
    """As Q grows, the generalized F tends to a log-Laplace law whose two tails differ."""
    logs = np.log(sl.dataset(data).time)

    def height(kink):  # with the rates of both tails at their best
        spreads = np.maximum([logs - kink, kink - logs], 0).mean(axis=1)
        return -logs.size * (2 * np.log(np.sqrt(spreads).sum()) + 1) - logs.sum()

    fit = sl.fit("generalized_f", sl.dataset(data))
    assert fit.status == "no_maximum" and "Q tends to inf" in fit.message
    assert min(abs(height(kink) - fit.loglik) for kink in logs) < 1e-3


@pytest.mark.filterwarnings("ignore::symlife.errors.FitWarning")
@pytest.mark.parametrize("case", [1, 12, 28, "floats give out just beyond"])
def test_a_ridge_that_is_hard_to_push_along_is_named_by_the_way_that_rises(case):
    density = "x**(a - 1)*(1 - x)**(b - 1)/((1 + z*x)**c*beta(a, b)*hyp2f1(c, a, a + b, -z))"
    model = sl.declare("gauss", pdf=density, support=(0, 1))
    if isinstance(case, int):  # the climbs on these samples began further out
        times = model(a=3.8, b=3.1, c=2.5, z=5.2).rvs((case + 1, 150), 0)[case]
    else:
        times = stats.gausshyper(3.8, 3.1, 2.5, 5.2).rvs(150, random_state=3)
    fit = solve(Problem(model.family, Sample.of(times)))
    heading = dict(zip(model.parameters, fit.heading[0], strict=True))
    assert (fit.status[0], heading) == ("no_maximum", {"a": 1, "b": 0, "c": 1, "z": 1})

    def loss(point):  # the limit is an inverse gamma law's density times (1 - x)**(b - 1)
        def density(x):
            return x ** point[0] * (1 - x) ** point[1] * np.exp(-abs(point[2]) / x)

        return -np.log(density(times) / integrate.quad(density, 0, 1)[0]).sum()

    limit = optimize.minimize(loss, [0, 1.7, 0.2], method="Nelder-Mead", tol=1e-9)
    assert fit.loglik[0] == pytest.approx(-limit.fun, abs=1e-4)


def test_a_time_on_the_last_end_of_the_support_is_named():
    model = sl.declare("kumaraswamy", cdf="1 - (1 - x**a)**b", support=(0, 1))
    with pytest.raises(sl.SymlifeError, match=r"row 3 .*the time is 1, .*right-censored"):
        sl.fit(model, [0.2, 0.7, 1.0, 0.5])
    power = sl.declare("power", cdf="x**a", support=(0, 1))  # its density at 1 is a
    assert sl.fit(power, [0.2, 0.7, 1.0, 0.5]).params["a"] == pytest.approx(-4 / math.log(0.07))


@pytest.mark.filterwarnings("ignore::symlife.errors.FitWarning")
@pytest.mark.parametrize("data", ["wheaton", "aircon", "repair_times"])
def test_climbs_towards_one_spike_do_not_crowd_out_the_edge(data):
    """Makeham's term can close in on the last time; without it, the law is exponential."""
    fit, times = sl.fit("makeham", sl.dataset(data)), Sample.of(sl.dataset(data)).lower
    assert fit.status == "boundary"
    assert fit.loglik == pytest.approx(stats.expon(0, times.mean()).logpdf(times).sum(), abs=1e-6)


def test_a_slight_crest_on_a_curved_ridge_is_a_maximum_with_standard_errors():
    model = sl.transform("weibull", "zografos_balakrishnan")
    times = np.exp(stats.loggamma(300, scale=12).ppf((np.arange(30) + 0.5) / 30) - 68)
    fit = sl.fit(model, times)
    assert fit.status == "converged" and np.isfinite([*fit.se.values()]).all()
    assert fit.loglik > stats.lognorm(*stats.lognorm.fit(times, floc=0)).logpdf(times).sum()


@pytest.mark.parametrize("backend", ["numpy", "numba"])
def test_a_density_that_cancels_at_a_small_time_is_fitted(backend):
    """No rule mends this density, which loses six digits at a time of 1e-6."""
    model = sl.declare(survival="s*log(1 + x/s)/x")
    times = np.append(model(2).rvs(60, 0), 1e-6)

    def height(s):
        return mp.fsum(mp.log(s * mp.log1p(x / s) / x**2 - s / (x * (s + x))) for x in exact)

    fit, exact = sl.fit(model, times, backend=backend), [*map(mp.mpf, times)]
    with mp.workdps(40):
        value, score, bend = map(float, mp.diffs(height, mp.mpf(fit.params["s"]), 2))
    assert fit.status == "converged" and abs(score) < 1e-6
    assert (fit.loglik, fit.se["s"]) == pytest.approx((value, (-bend) ** -0.5), rel=1e-7)
    found = sl.likelihood(model, times, backend=backend)(**fit.params)
    assert (found[0], found[2][0, 0]) == pytest.approx((value, -bend), rel=1e-12)
