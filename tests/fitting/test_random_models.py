"""Random declarations on random samples: nothing but a SymlifeError, and no false "converged"."""

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

import symlife as sl

# Cumulative hazards. The last three are improper, kinked, and no hazard at all.
TERMS = [
    *("(x/s)**k", "r*x", "log(1 + (x/s)**k)", "(exp(r*x) - 1)", "r*sqrt(x)", "r*x**2/(s + x)"),
    *("k*x/(s + x)", "r*Max(x - s, 0)", "(k - r*x)"),
]
SURVIVALS = [
    *("exp(-{H})", "1/(1 + {H})", "1 - (1 - exp(-{H}))**a", "(1 + {H})**(-a)", "erfc(sqrt({H}))"),
    *("a/(exp({H}) - 1 + a)", "(1 + {H})*exp(-{H})", "uppergamma(a, {H})/gamma(a)"),
]


@st.composite
def survivals(draw):
    terms = draw(st.lists(st.sampled_from(TERMS), min_size=1, max_size=2, unique=True))
    return draw(st.sampled_from(SURVIVALS)).format(H=f"({' + '.join(terms)})")


def sample(random):
    size, unit = random.choice([1, 3, 12, 25]), random.choice([1e-4, 1, 1, 1e5])
    times = random.weibull(random.choice([0.5, 1, 4]), size) * random.lognormal(0, 0.5, size)
    times = np.ceil(4 * times) if random.random() < 0.2 else times
    return unit * times, random.random(size) < random.choice([0.6, 1, 1])


def exact_loglik(text, names, times, event):
    symbols = {name: sp.Symbol(name, positive=True) for name in ("x", *names)}
    sf = sp.parse_expr(text, symbols)
    both = [sp.lambdify([*symbols.values()], f, "mpmath") for f in (sf, -sf.diff(symbols["x"]))]
    rows = [(both[int(failed)], mp.mpf(time)) for time, failed in zip(times, event, strict=True)]
    return lambda *params: mp.fsum(mp.log(function(time, *params)) for function, time in rows)


def check(text, seed):
    times, event = sample(np.random.default_rng(seed))
    try:
        fit = sl.fit(sl.declare(survival=text), times, event=event)
    except sl.SymlifeError:
        return "refused"
    if fit.status == "converged":
        loglik = exact_loglik(text, fit.params, times, event)
        with mp.workdps(150):
            point = [mp.mpf(value) for value in fit.params.values()]
            height = loglik(*point)
            assert fit.loglik == pytest.approx(float(height), abs=1e-6)
            for j, error in enumerate(fit.se.values()):
                moved = [value * (1 + mp.mpf("1e-30") * (i == j)) for i, value in enumerate(point)]
                score = (loglik(*moved) - height) / (moved[j] - point[j])
                assert abs(score) * np.fmin(error, float(point[j])) < 1e-3
    return fit.status


@pytest.mark.filterwarnings("ignore::symlife.errors.SymlifeWarning")
@settings(max_examples=12)
@given(survivals(), st.integers(0, 10**6))
def test_a_converged_fit_is_a_stationary_point_that_mpmath_confirms(text, seed):
    statuses = {check(text, seed + offset) for offset in range(2)}
    assert "failed" not in statuses
