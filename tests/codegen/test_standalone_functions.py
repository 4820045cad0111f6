"""The special functions and the quadrature that generated modules call, against mpmath."""

from contextvars import copy_context

import mpmath as mp
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import special

from symlife.runtime.standalone import incomplete_gamma
from symlife.runtime.standalone.quadrature import log_integral
from symlife.runtime.standalone.rescue import RESCUE_DIGITS, precisely
from symlife.runtime.standalone.tolerances import FULL_ACCURACY, ROUGH_ACCURACY, TOLERANCES


@given(st.floats(-3, 2.5), st.floats(-30, 7))
def test_incomplete_gamma_and_its_shape_derivatives(log_a, log_z):
    a = 10**log_a
    with mp.workdps(40), np.errstate(all="ignore"):
        z = mp.exp(log_z)
        lower = list(mp.diffs(lambda s: mp.log(mp.gammainc(s, 0, z, regularized=True)), a, 2))
        upper = list(mp.diffs(lambda s: z + mp.log(mp.gammainc(s, z, regularized=True)), a, 2))
        point = np.float64(a), np.float64(log_z)
        found = [*incomplete_gamma.gamma_tails(*point)[[0, 1, 2, 6, 4, 5]]]
        found += [incomplete_gamma.log_gamma_p(*point), incomplete_gamma.log_scaled_gamma_q(*point)]
    exact = [float(value) for value in (*lower, *upper, lower[0], upper[0])]
    assert found == pytest.approx(exact, rel=1e-10, abs=1e-12)


@given(st.floats(-600, 600), st.floats(-4, 1), st.booleans())
def test_quadrature_finds_a_peak_of_any_place_and_width(centre, log_width, is_smooth):
    def gaussian(s, centre, width):
        return -(((s - centre) / width) ** 2) / 2

    def with_derivatives(s, centre, width):
        z = (s - centre) / width
        return gaussian(s, centre, width), z * z / width, -3 * z * z / width**2

    width = 10**log_width
    with np.errstate(all="ignore"):
        found = log_integral(gaussian, with_derivatives, 1, 1.0, centre, width, is_smooth=is_smooth)
    expected = [np.log(width * np.sqrt(2 * np.pi)), 1 / width, -1 / width**2]
    assert found == pytest.approx(expected, rel=1e-8, abs=1e-9)


@given(st.floats(-2, 4), st.floats(-2, 4), st.sampled_from([FULL_ACCURACY, ROUGH_ACCURACY]))
def test_the_trapezoid_rule_on_the_beta_integral(log_a, log_b, tolerances):
    def integrand(s, a, b):
        return a * special.log_expit(s) + b * special.log_expit(-s)

    def with_derivatives(s, a, b):
        return integrand(s, a, b), special.log_expit(s), 0.0

    def integral():
        TOLERANCES.set(tolerances)
        with np.errstate(all="ignore"):
            return log_integral(integrand, with_derivatives, 1, 1.0, a, b, is_smooth=True)

    a, b, error = 10**log_a, 10**log_b, 1e-11 if tolerances is FULL_ACCURACY else 1e-4
    with mp.workdps(30):
        exact = [float(value) for value in mp.diffs(lambda a: mp.log(mp.beta(a, b)), a, 2)]
    assert copy_context().run(integral) == pytest.approx(exact, rel=error, abs=error)


@pytest.mark.parametrize("is_smooth", [False, True])
def test_quadrature_handles_a_jump_and_two_peaks_and_gives_up_on_divergence(is_smooth):
    def integral(integrand):
        with np.errstate(all="ignore"):
            logs = log_integral(lambda s, _: integrand(s), None, 0, 1.0, 0.0, is_smooth=is_smooth)
        return np.exp(logs[0])

    assert integral(lambda s: np.where(s > 0.3, -s, -np.inf)) == pytest.approx(
        np.exp(-0.3), rel=1e-10
    )
    twin = integral(lambda s: np.logaddexp(-(s**2), -((s - 25) ** 2)))
    assert twin == pytest.approx(2 * np.sqrt(np.pi), rel=1e-12)
    assert np.isnan(integral(lambda s: np.minimum(s, 0.0)))


@given(st.floats(4.1, 5.5), st.floats(-6, 6))
def test_a_hasty_rescue_has_the_incomplete_gamma_at_a_large_peak(log_a, deviations):
    def found():
        RESCUE_DIGITS.set((40,))
        return precisely(lambda mp, z, a: mp.lowergamma(a, z) / mp.gamma(a), z, [a], log=False)

    a = 10**log_a
    z = a + deviations * a**0.5
    with mp.workdps(30):
        exact = mp.exp(a * mp.log(z) - z) * mp.hyp1f1(1, mp.mpf(a) + 1, z, maxterms=10**6)
        exact /= mp.gamma(mp.mpf(a) + 1)
    assert copy_context().run(found)[0] == pytest.approx(float(exact), rel=1e-12)
