"""Maxima at which the likelihood is not smooth, against closed forms and exhaustive search."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, stats

import symlife as sl
from symlife.fitting.problem import Problem
from symlife.fitting.sample import Sample
from symlife.fitting.solving import solve

pytestmark = pytest.mark.filterwarnings("ignore::symlife.errors.SymlifeWarning")
LOG_LAPLACE = {
    "plain": {"pdf": "Piecewise((c/2*(x/s)**(c-1), x/s < 1), (c/2*(x/s)**(-c-1), True))/s"},
    "in logs": {"pdf": "c*exp(-c*Abs(log(x) - s))/(2*x)", "parameters": {"s": "real"}},
}
STEP = "Piecewise((a, x < tau), (b, True))"
KUMARASWAMY = {"cdf": "1-(1-((x-lo)/w)**a)**b", "support": ("lo", "lo+w")}


@pytest.mark.parametrize(("form", "n"), [("plain", 41), ("plain", 40), ("in logs", 41)])
def test_the_log_laplace_peaks_at_the_median(form, n):
    times = stats.loglaplace(3, scale=2.5).rvs(n, random_state=n)
    c = 1 / np.abs(np.log(times / np.median(times))).mean()
    fit = sl.fit(sl.declare(**LOG_LAPLACE[form]), times)
    assert fit.status == ("boundary" if n % 2 else "converged")
    assert fit.loglik == pytest.approx(n * math.log(c / 2) - n - np.log(times).sum(), abs=1e-8)
    assert (fit.params["c"], fit.se["c"]) == pytest.approx((c, c / n**0.5))
    assert "Wald limits do not apply" in fit.message
    assert np.isnan(fit.confint()["s"]).all()


def best_step(times, event):
    """Try each side of each time, but for the spike just before the last."""

    def height(tau, early):
        failed = np.array([np.sum(event & early), np.sum(event & ~early)])
        exposed = np.array([np.minimum(times, tau).sum(), np.maximum(times - tau, 0).sum()])
        return np.sum(stats.poisson.logpmf(0, failed) + failed * np.log(failed / exposed + 1e-300))

    inner = times[times < times.max()]
    return max(height(tau, early) for tau in inner for early in (times < tau, times <= tau))


@settings(max_examples=8)
@given(st.integers(0, 10**6), st.sampled_from([1e-6, 1, 1e6]), st.sampled_from([4, np.inf]))
def test_a_step_in_the_hazard_is_found_in_any_units(seed, unit, end):
    model = sl.declare(hazard=STEP)
    lives = model(a=1, tau=0.7, b=0.25).rvs(60, seed)
    times, event = unit * np.minimum(lives, end), lives < end
    fit = sl.fit(model, times, event=event)
    assert (fit.status, fit.loglik) == (
        "boundary",
        pytest.approx(best_step(times, event), abs=1e-6),
    )
    assert np.isclose(times, fit.params["tau"], rtol=1e-11, atol=0).any()


def test_a_batch_finds_each_samples_step():
    model = sl.declare(hazard=STEP)
    times = model(a=1, tau=0.7, b=0.25).rvs((12, 50), 5)
    found = solve(Problem(model.family, Sample.right_censored(times)))
    assert found.loglik == pytest.approx([best_step(row, row > 0) for row in times], abs=1e-6)


def test_a_change_point_at_which_the_density_is_smooth_keeps_its_standard_error():
    model = sl.declare(cumulative_hazard="a*x + b*Max(x - tau, 0)**3")
    fit = sl.fit(model, model(a=0.3, b=0.5, tau=1.5).rvs(300, 2))
    assert fit.status == "converged" and 0 < fit.se["tau"] < 1


@pytest.mark.parametrize("start", [2, 1000])
def test_a_support_with_both_ends_free(start):
    times = start + 3 * (1 - np.random.default_rng(1).random(80) ** (1 / 3)) ** (1 / 2.5)

    def deviance(point):
        lo, w, a, b = point
        u = (times - start - lo) / w
        inside = u.min() > 0 and u.max() < 1 and min(a, b) > 1
        return -np.log(a * b / w * u ** (a - 1) * (1 - u**a) ** (b - 1)).sum() if inside else 1e9

    options = {"xatol": 1e-8, "fatol": 1e-10, "maxfev": 5000}
    expected = optimize.minimize(deviance, [0, 3, 2.5, 3], method="Nelder-Mead", options=options)
    fit = sl.fit(sl.declare(**KUMARASWAMY), times)
    assert (fit.status, fit.loglik) == ("converged", pytest.approx(-expected.fun, abs=1e-7))


def test_a_density_with_a_pole_at_a_free_end_is_unbounded():
    times = 2 + 3 * (1 - np.random.default_rng(1).random(80) ** 2) ** 0.5
    fit = sl.fit(sl.declare(**KUMARASWAMY), times)
    assert fit.unbounded and "an end of the support" in fit.message


@pytest.mark.parametrize(
    ("cdf", "support"), [("(x-m)/h", ("m", "m+h")), ("(x-m+h)/(2*h)", ("m-h", "m+h"))]
)
def test_a_uniform_law_closes_on_the_data(cdf, support):
    fit = sl.fit(sl.declare(cdf=cdf, support=support), [2.5, 3.0, 4.5, 9.0, 2.7])
    assert (fit.status, fit.loglik) == ("boundary", pytest.approx(-5 * math.log(6.5)))
    assert fit.distribution.support() == pytest.approx((2.5, 9))


def test_a_piece_need_not_be_real_outside_its_range():
    model = sl.declare(survival="Piecewise((1, x<=1), (exp(-r*sqrt(x-1)), True))")
    assert model(r=1).sf([0.5, 5]) == pytest.approx([1, 0.135335283237], rel=1e-11)
    assert sl.fit(model, [2, 5, 10]).params["r"] == pytest.approx(0.5)


@pytest.mark.filterwarnings("ignore::symlife.errors.FitWarning")
def test_an_end_at_which_the_formula_cancels_can_be_a_spike():
    """Hosking's kappa law has an infinite density at its start, where h is above 1."""
    cdf, start = "(1 - h*(1 + k*x/s)**(-1/k))**(1/h)", "s*(h**k - 1)/k"
    model = sl.declare(cdf=cdf, support=(start, "oo"))
    fit = sl.fit(model, model(h=1.5, k=0.3, s=2).rvs(150, 0))
    assert (fit.status, fit.unbounded) == ("no_maximum", True)
