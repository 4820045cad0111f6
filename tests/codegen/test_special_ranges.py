"""Special functions where SciPy's are undefined or wrong, against mpmath."""

import math

import mpmath as mp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import symlife as sl
from symlife.runtime.standalone import bessel, special

CUT_OFF = [
    *(1.01, 1.03, 1.03, 1.07, 1.13, 1.13, 1.16, 1.32, 1.41, 1.49, 1.53, 1.55, 1.58, 1.67, 1.75),
    *(1.78, 1.85, 2.32, 2.49, 2.76, 4.24, 5.79, 8.49, 9.67, 21.5, 29.9, 30.0, 32.8, 38.3, 70.7),
]


def gamma_cdf(x, a, rate=1):
    z = mp.mpf(x) * rate
    return mp.exp(a * mp.log(z) - z - mp.loggamma(a + 1)) * mp.hyp1f1(1, a + 1, z, maxterms=10**7)


@settings(max_examples=12)
@given(st.sampled_from([1e3, 3e4, 1e6, 1e7, 1e8]), st.sampled_from([-8, -4.6, -0.3, 0, 1, 4.6, 8]))
def test_both_tails_of_the_gamma_at_a_large_shape(a, distance):
    x, law = a + distance * a**0.5, sl.model("gamma")(a, 1.0)
    with mp.workdps(40):
        cdf = gamma_cdf(x, mp.mpf(a))
        log_hazard = (a - 1) * mp.log(x) - x - mp.loggamma(a) - mp.log(1 - cdf)
        expected = [float(value) for value in (cdf, 1 - cdf, log_hazard)]
    rounding_of_inputs = 24 * 2.0**-53 * a**0.5 * (1 + abs(distance))
    found = [law.cdf(x), law.sf(x), law.loghazard(x)]
    assert found == pytest.approx(expected, rel=1e-11 + rounding_of_inputs, abs=0)


@pytest.mark.parametrize("a", [2e3, 1e6])
@pytest.mark.parametrize("distance", [-4.6, 0.5, 4.6])
@pytest.mark.parametrize("kind", ["logcdf", "logsf"])
def test_derivatives_of_the_gamma_tails_at_a_large_shape(a, distance, kind):
    x = a + distance * a**0.5

    def log_tail(shape, rate):
        cdf = gamma_cdf(x, shape, rate)
        return mp.log(cdf if kind == "logcdf" else 1 - cdf)

    with mp.workdps(25):
        orders = [(1, 0), (0, 1), (2, 0), (1, 1), (0, 2)]
        expected = [float(mp.diff(log_tail, (a, 1), order)) for order in orders]
    _, score, hessian = sl.model("gamma").family.pointwise(kind, [x], np.array([a, 1.0]))
    found = [*score[0], *hessian[0][np.triu_indices(2)]]
    scales = [a ** (j - (i + j) / 2) for i, j in orders]
    assert np.divide(found, scales) == pytest.approx(np.divide(expected, scales), abs=1e-8)


def test_an_incomplete_gamma_of_negative_order():
    density = "lam**(1 - a)*x**(-a)*exp(-lam*x)/uppergamma(1 - a, lam)"
    model = sl.declare(pdf=density, support=("1", "oo"))
    for a in (0.5, 1, 1.5, 3):
        expected = mp.gammainc(1 - a, 0.2) / mp.gammainc(1 - a, 0.1)
        assert model(a=a, lam=0.1).sf(2) == pytest.approx(float(expected), rel=1e-11)
    fit = sl.fit(model, CUT_OFF)
    assert (fit.status, fit.loglik) == ("converged", pytest.approx(-72.68144, abs=1e-5))
    assert fit.params == pytest.approx({"a": 1.738483, "lam": 0.002788613}, rel=1e-6)


@pytest.mark.parametrize("backend", ["numpy", "numba"])
def test_the_gamma_function_keeps_its_sign_below_zero(backend):
    model = sl.declare(hazard="4 + gamma(-a)", parameters={"a": "(9.1, 10.9)"})
    at = sl.likelihood(model, [1e6], backend=backend)
    for a in (9.5, 10.5):
        with mp.workdps(30):
            value, slope, bend = mp.diffs(
                lambda a: mp.log(4 + mp.gamma(-a)) - 1e6 * (4 + mp.gamma(-a)), a, 2
            )
        found = [np.ravel(part)[0] for part in at(a)]
        assert found == pytest.approx([float(value), float(slope), -float(bend)], rel=1e-9)


def test_a_bessel_order_below_minus_a_half():
    density = "exp(-(nc + x)/2)*(x/nc)**((df - 2)/4)*besseli((df - 2)/2, sqrt(nc*x))/2"
    expected = mp.exp(-2.5) * mp.mpf(1.5) ** -0.375 * mp.besseli(-0.75, mp.sqrt(6)) / 2
    family = sl.declare(pdf=density, parameters={"df": "positive", "nc": "positive"}).family
    assert family.logpdf(3.0, 0.5, 2.0, careful=False) == pytest.approx(math.log(expected), 1e-11)


@pytest.mark.parametrize(("n", "z"), [(0, 0), (2, 1e-5), (150, 0.5), (900, 200), (900, 2e8)])
def test_a_bessel_function_where_scipy_underflows(n, z):
    with np.errstate(all="ignore"), mp.workdps(30):
        expected = mp.log(mp.besseli(n, z) / mp.mpf(z) ** n) - z
        assert bessel.log_scaled_bessel(n, np.float64(z)) == pytest.approx(float(expected), 1e-14)


@pytest.mark.parametrize("branch", [0, -1])
@pytest.mark.parametrize("gap", [1e-3, 1e-6, 5e-7, 1e-9])
def test_lambert_w_beside_its_branch_point(branch, gap):
    z = gap - math.exp(-1)
    expected = float(mp.lambertw(z, branch).real)
    assert special.lambertw(np.float64(z), branch) == pytest.approx(expected, rel=1e-11)


def test_a_likelihood_that_cannot_be_computed_warns(monkeypatch):
    # As with no mpmath.
    monkeypatch.setattr("symlife.runtime.standalone.rescue._functions_at", lambda *_: None)
    with pytest.warns(sl.SymlifeWarning, match="NaN"):
        assert np.isnan(sl.likelihood("weibull", [2.0])(shape=1e200, scale=2)[2]).any()


def test_a_hazard_that_vanishes_too_steeply_for_quadrature_has_its_limit():
    law = sl.declare("steep", pdf="exp(-a*(x + 1/x))/(2*besselk(1, 2*a))")(a=0.5)
    assert law.hazard(0) == 0
