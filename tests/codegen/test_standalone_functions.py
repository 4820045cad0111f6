"""The special functions and the quadrature that generated modules call, against mpmath."""

import mpmath as mp
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from symlife.runtime.standalone import incomplete_gamma
from symlife.runtime.standalone.quadrature import log_integral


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


@given(st.floats(-600, 600), st.floats(-4, 1))
def test_quadrature_finds_a_peak_of_any_place_and_width(centre, log_width):
    def gaussian(s, centre, width):
        return -(((s - centre) / width) ** 2) / 2

    def with_derivatives(s, centre, width):
        z = (s - centre) / width
        return gaussian(s, centre, width), z * z / width, -3 * z * z / width**2

    width = 10**log_width
    with np.errstate(all="ignore"):
        found = log_integral(gaussian, with_derivatives, 1, 1.0, centre, width)
    expected = [np.log(width * np.sqrt(2 * np.pi)), 1 / width, -1 / width**2]
    assert found == pytest.approx(expected, rel=1e-8, abs=1e-9)


def test_quadrature_handles_a_jump_and_two_peaks_and_gives_up_on_divergence():
    def integral(log_integrand):
        with np.errstate(all="ignore"):
            return np.exp(log_integral(lambda s, _: log_integrand(s), None, 0, 1.0, 0.0)[0])

    assert integral(lambda s: np.where(s > 0.3, -s, -np.inf)) == pytest.approx(
        np.exp(-0.3), rel=1e-10
    )
    twin = integral(lambda s: np.logaddexp(-(s**2), -((s - 25) ** 2)))
    assert twin == pytest.approx(2 * np.sqrt(np.pi), rel=1e-12)
    assert np.isnan(integral(lambda s: np.minimum(s, 0.0)))
