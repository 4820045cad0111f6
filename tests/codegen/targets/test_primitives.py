"""The primitives that every target is translated from, run as Python, against mpmath."""

import itertools

import mpmath as mp
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from symlife.runtime.portable import bessel, beta, elementary, gamma, special
from symlife.runtime.portable.quadrature import quadrature
from symlife.runtime.portable.series import series


def at(function, *arguments):
    with np.errstate(all="ignore"):
        return float(function(*map(np.float64, arguments)))


def with_derivatives(function, *point):
    """The value, the gradient and the Hessian's upper triangle, by differences at 120 digits."""
    with mp.workdps(120):
        steps, places, known = (
            [mp.mpf("1e-25") * max(abs(v), 1e-12) for v in point],
            range(len(point)),
            {},
        )
        for order in range(3):
            for moved in itertools.combinations_with_replacement(places, order):
                known[moved] = function(
                    *(v + moved.count(i) * steps[i] for i, v in enumerate(point))
                )
        first = [(known[i,] - known[()]) / steps[i] for i in places]
        second = [
            (known[i, j] - known[i,] - known[j,] + known[()]) / (steps[i] * steps[j])
            for i, j in itertools.combinations_with_replacement(places, 2)
        ]
        return [float(value) for value in (known[()], *first, *second)]


def powers_of_ten(low, high):
    return st.floats(low, high).map(lambda exponent: 10**exponent)


@given(powers_of_ten(-12, 3.6), st.floats(-3, 3), st.booleans())
def test_incomplete_gamma(a, distance, about_peak):
    log_z = np.log(a + 1) + distance / np.sqrt(a + 1) if about_peak else distance**3 / 3

    def lower(a):
        return mp.log(mp.gammainc(a, 0, mp.exp(log_z), regularized=True))

    def upper(a):
        return mp.log(mp.gammainc(a, mp.exp(log_z), regularized=True))

    for tail, exact in (("p", lower), ("q", upper)):
        found = [
            at(getattr(gamma, f"log_gamma_{tail}{by}"), a, log_z) for by in ("", "_da", "_daa")
        ]
        expected = with_derivatives(exact, a)
        assert found[0] == pytest.approx(expected[0], rel=1e-11, abs=1e-14)
        assert found == pytest.approx(expected, rel=1e-9, abs=1e-11)


@given(powers_of_ten(-12, 3), powers_of_ten(-12, 3), st.floats(-4, 4))
def test_incomplete_beta(a, b, root):
    def exact(a, b, t):
        z = 1 / (1 + mp.exp(-t))
        return mp.log(mp.betainc(a, b, 0, z, regularized=True) / z**a)

    t = root**3 + np.log((a + 1) / (b + 1))
    value, *expected = with_derivatives(exact, a, b, t)
    assert at(beta.log_scaled_beta, a, b, t) == pytest.approx(value, rel=1e-11, abs=1e-11)
    found = [at(beta.log_scaled_beta_derivative, entry, a, b, t) for entry in range(1, 10)]
    assert found == pytest.approx(expected, rel=1e-8, abs=1e-8) or (b < 1e-4 and np.isnan(found[0]))


@given(st.floats(-0.9, 45), powers_of_ten(-4, 4))
def test_bessel_i(n, z):
    expected = with_derivatives(lambda n, z: mp.log(mp.besseli(n, z) / z**n) - z, n, z)
    found = [at(bessel.log_scaled_bessel_derivative, entry, n, z) for entry in range(6)]
    assert found == pytest.approx(expected, rel=1e-10, abs=1e-12)


@pytest.mark.parametrize(("n", "log_z"), [(0.3, -90), (-2.5, 0.4), (30.2, 1), (1e-3, -3), (1.2, 9)])
def test_bessel_k(n, log_z):
    expected = with_derivatives(lambda n, s: mp.log(mp.besselk(n, mp.exp(s))) + mp.exp(s), n, log_z)
    found = [at(bessel.log_scaled_bessel_k_derivative, entry, n, log_z) for entry in range(6)]
    assert found == pytest.approx(expected, rel=1e-10, abs=1e-11)


@given(st.floats(-3, 3), st.integers(2, 12))
def test_functions_of_one_number(root, k):
    z = root**3 + 1e-3
    with mp.workdps(60):
        head = mp.fsum(mp.mpf(z) ** j / mp.factorial(j) for j in range(k))
        erlang, size = 1 - mp.exp(-z) * head, abs(z)
        cases = [
            (special.log_half_erfc, [z], mp.log(mp.erfc(z) / 2)),
            (special.log_erfcx, [size], mp.log(mp.erfc(size)) + mp.mpf(size) ** 2),
            (special.lambertw, [size - 0.36, 0], mp.lambertw(size - 0.36)),
            (
                special.lambertw,
                [-np.exp(-1.001 - size), -1],
                mp.lambertw(-np.exp(-1.001 - size), -1),
            ),
            (elementary.erlang_cdf, [k, z], erlang),
            (elementary.log_erlang_ratio, [k, z], mp.log(erlang / mp.mpf(z) ** k)),
            (elementary.log_exprel, [z], mp.log(mp.expm1(z) / z)),
            (gamma.digamma, [z], mp.digamma(z)),
            (gamma.trigamma, [z], mp.psi(1, z)),
            (gamma.polygamma, [2 + k % 3, z], mp.psi(2 + k % 3, z)),
        ]
    for function, arguments, expected in cases:
        assert at(function, *arguments) == pytest.approx(float(expected), rel=1e-10, abs=1e-15)


def integral(log_integrand, factor=None):
    with np.errstate(all="ignore"):
        return quadrature(log_integrand, factor, float(factor is not None), 0.0, 0.0)


@given(st.floats(-600, 600), powers_of_ten(-4, 1))
def test_quadrature_finds_a_peak_of_any_place_and_width(centre, width):
    def gaussian(s):
        return -(((s - centre) / width) ** 2) / 2

    assert integral(gaussian) == pytest.approx(np.log(width * np.sqrt(2 * np.pi)), abs=1e-9)
    assert integral(gaussian, lambda *given: given[-1]) == pytest.approx(centre)


def test_quadrature_handles_a_jump_and_two_peaks_and_gives_up_on_divergence():
    assert integral(lambda s: -s if s > 0.3 else -np.inf) == pytest.approx(-0.3, abs=1e-9)
    for height in (-5, 5):
        twin = integral(lambda s, h=height: np.logaddexp(-(s**2), h - (s - 25) ** 2))
        assert np.exp(twin) == pytest.approx((1 + np.exp(height)) * np.sqrt(np.pi), rel=1e-11)
    assert np.isnan(integral(lambda s: min(s, 0.0)))


def test_a_series_is_summed_or_is_nan():
    def total(log_term, u):
        with np.errstate(all="ignore"):
            return series(log_term, lambda k: 1.0, None, 0.0, 0.0, 0.0, u, np.log(abs(u)))

    def exponential(k):
        return -float(mp.loggamma(k + 1))

    for u in (0.0, -2.0, 0.5, 900.0):
        assert total(exponential, u) == pytest.approx(u, rel=1e-13, abs=1e-13)
    cosh = total(lambda k: -np.inf if k % 2 else exponential(k), 30.0)
    assert cosh == pytest.approx(np.log(np.cosh(30)), rel=1e-14)
    assert np.isnan([total(exponential, -20.0), total(lambda k: 0.0, 1.0)]).all()
