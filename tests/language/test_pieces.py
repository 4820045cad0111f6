"""Hazards and densities in pieces, against SciPy's quadrature between their change points."""

from functools import cache
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate, special

import symlife as sl

pytestmark = pytest.mark.filterwarnings("error::symlife.errors.AccuracyWarning")
TIMES, EVENTS = np.array([0.5, 1, 2, 3, 4, 7]), np.array([True, False] * 3)
STEPS = "Piecewise((a, x < t), (b, x < u), (c, True))"


def area(function, end, cuts):
    edges = [0, *sorted(cut for cut in cuts if 0 < cut < end), end]
    return sum(integrate.quad(function, *ends, epsrel=1e-13)[0] for ends in pairwise(edges))


def assert_derivatives_follow_the_value(model, values):
    at = sl.likelihood(model, TIMES, event=EVENTS)
    _, score, information = at(**values)
    for place, name in enumerate(model.parameters):
        up, down = (at(**values | {name: values[name] + step}) for step in (1e-6, -1e-6))
        assert score[place] == pytest.approx((up[0] - down[0]) / 2e-6, abs=1e-6)
        assert information[place] == pytest.approx((down[1] - up[1]) / 2e-6, abs=1e-6)


@cache
def steps():
    return sl.declare(hazard=STEPS)


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.integers(0, 10**6))
def test_two_change_points_in_either_order(seed):
    a, b, c, t, u = np.random.default_rng(seed).uniform(0.3, 5, 5)
    values = {"a": a, "b": b, "c": c, "t": t, "u": u}
    true = [-area(lambda x: a if x < t else b if x < u else c, x, (t, u)) for x in TIMES]
    assert steps()(**values).logsf(TIMES) == pytest.approx(true, rel=1e-12)
    assert_derivatives_follow_the_value(steps(), values)


@pytest.mark.parametrize(
    ("hazard", "values", "true", "cuts"),
    [
        ("a + b*Abs(x - t)", {"a": 1, "b": 2, "t": 1.7}, lambda x: 1 + 2 * abs(x - 1.7), [1.7]),
        (
            "Piecewise((a, log(x) < t), (b*x, True))",
            {"a": 1, "b": 2, "t": 0.4},
            lambda x: 1 if np.log(x) < 0.4 else 2 * x,
            [np.exp(0.4)],
        ),
        (
            "log(2 + x)**k*(1 + b*Heaviside(x - t)*Heaviside(u - x))",
            {"k": 1.5, "b": 30, "t": 3.1, "u": 3.11},
            lambda x: np.log(2 + x) ** 1.5 * (1 + 30 * (3.1 < x < 3.11)),
            [3.1, 3.11],
        ),
        (
            "Abs(log(1 + x) - t)**k/(2 + x)",
            {"k": 0.7, "t": 0.9},
            lambda x: abs(np.log1p(x) - 0.9) ** 0.7 / (2 + x),
            [np.expm1(0.9)],
        ),
        (
            "Piecewise((a, (x - t)**2 < w**2), (1, True))",
            {"a": 20, "t": 3.1, "w": 0.01},
            lambda x: 20 if abs(x - 3.1) < 0.01 else 1,
            [3.09, 3.11],
        ),
        (
            "Piecewise((a, sin(x) > 0), (1, True))",
            {"a": 3},
            lambda x: 3 if np.sin(x) > 0 else 1,
            [np.pi, 2 * np.pi],
        ),
    ],
)
def test_a_hazard_in_pieces(hazard, values, true, cuts):
    model = sl.declare(hazard=hazard)
    expected = [-area(true, x, cuts) for x in TIMES]
    assert model(**values).logsf(TIMES) == pytest.approx(expected, rel=1e-10)
    assert_derivatives_follow_the_value(model, values)


def test_a_typed_integral_of_pieces():
    body = "Piecewise((log(2 + y)**k, y < t), (b, True))"
    model = sl.declare(cumulative_hazard=f"Integral({body}, (y, 0, x))")
    values = {"k": 1.3, "t": 1.5, "b": 0.3}
    early = area(lambda y: np.log(2 + y) ** 1.3, 1.5, [])
    assert model(**values).logsf(4.0) == pytest.approx(-early - 0.3 * 2.5, rel=1e-11)
    assert_derivatives_follow_the_value(model, values)


def test_a_narrow_piece_of_a_density_counts_in_its_total():
    pdf = "Piecewise((b, (x > t) & (x < t + 0.01)), (1, True))*exp(-x)*log(2 + x)"
    model, values = sl.declare(pdf=pdf, normalize=True), {"b": 300, "t": 3.1}
    early, whole = (
        area(lambda x: (300 if 3.1 < x < 3.11 else 1) * np.exp(-x) * np.log(2 + x), e, [3.1, 3.11])
        for e in (4, 50)
    )
    assert model(**values).cdf(4.0) == pytest.approx(early / whole, rel=1e-11)
    assert_derivatives_follow_the_value(model, values)


def test_a_change_point_that_is_random():
    step = sl.declare(hazard="Piecewise((a, x < c*t), (b, True))")
    model = sl.marginalize(step, "t", sl.declare(survival="exp(-x)"))
    values = {"a": 1, "b": 0.3, "c": 2}
    true = area(lambda t: np.exp(-t - min(3, 2 * t) - 0.3 * max(3 - 2 * t, 0)), 60, [1.5])
    assert model(**values).sf(3.0) == pytest.approx(true, rel=1e-11)
    assert_derivatives_follow_the_value(model, values)


def test_two_change_points_are_fitted():
    law = steps()(a=1, b=0.2, c=2, t=0.5, u=2.5)
    times = law.rvs(150, 0)
    with pytest.warns(sl.SymlifeWarning, match="change point"):
        fit = sl.fit(steps(), times)
    t, u = fit.params["t"], fit.params["u"]
    exposure = np.clip(times - t, 0, u - t).sum()
    assert fit.params["b"] == pytest.approx(np.sum((times >= t) & (times < u)) / exposure, rel=1e-6)
    assert fit.loglik > law.logpdf(times).sum()


@pytest.mark.parametrize(
    ("condition", "t", "early"),
    [
        ("x + log(1 + x)**2 < t", 1 + np.log(2) ** 2, 1),
        ("sin(t*x) > 0", 2, np.pi / 2),
        ("erf(x) < t", special.erf(1.5), 1.5),
        ("1 - exp(-x) < t", 2, 3),
        ("sqrt(x) < t - 1", 0.2, 0),
    ],
)
def test_a_moving_change_point_with_no_formula_is_warned_of(
    condition, t, early, monkeypatch, tmp_path
):
    monkeypatch.setenv("SYMLIFE_CACHE_DIR", str(tmp_path))
    with pytest.warns(sl.SymlifeWarning, match="derivatives in t are wrong"):
        model = sl.declare(hazard=f"Piecewise((a, {condition}), (1, True))")
        law = model(a=2, t=t)
    assert law.logsf(3.0) == pytest.approx(-3 - early, rel=1e-10)
