"""The primitives that bring all their derivatives, against differences in mpmath."""

import itertools

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import special

from symlife.codegen.graph import Graph, Series
from symlife.language.probing import Probe
from symlife.runtime.standalone import bessel, incomplete_beta
from symlife.runtime.standalone import incomplete_gamma as gamma
from symlife.runtime.standalone.series import log_series
from symlife.runtime.standalone.special import polygamma, trigamma

pytestmark = pytest.mark.usefixtures("quiet_floats")


@pytest.fixture(scope="module")
def quiet_floats():
    with np.errstate(all="ignore"):
        yield


def by_differences(function, point):
    """The value, the gradient and the Hessian's upper triangle."""
    with mp.workdps(70):
        steps = [mp.mpf("1e-16") * (abs(value) or 1) for value in point]
        pairs = list(itertools.combinations_with_replacement(range(len(point)), 2))
        at = {
            moved: function(*(v + moved.count(i) * steps[i] for i, v in enumerate(point)))
            for moved in [(), *((i,) for i in range(len(point))), *pairs]
        }
        gradient = [(at[i,] - at[()]) / step for i, step in enumerate(steps)]
        hessian = [(at[i, j] - at[i,] - at[j,] + at[()]) / steps[i] / steps[j] for i, j in pairs]
    return np.array([at[()], *gradient, *hessian], dtype=float)


def assert_agrees(found, function, point, units):
    """An argument's unit is the change in it that matters."""
    true = by_differences(function, point)
    assert found[0] == pytest.approx(true[0], rel=1e-12, abs=2e-12)
    scales = np.maximum(np.abs(true[1 : len(point) + 1]), 1 / np.array(units))
    scales = np.append(scales, np.outer(scales, scales)[np.triu_indices(len(point))])
    assert np.max(np.abs(found[1:] - true[1:]) / np.maximum(scales, np.abs(true[1:]))) < 1e-9


def with_derivatives(module, name, point):
    point = [np.float64(value) for value in point]
    return np.array(
        [getattr(module, name)(*point), *getattr(module, f"{name}_derivatives")(*point)]
    )


def sizes(least, most):
    return st.floats(least, most).map(lambda power: 10**power)


def log_scaled_beta(a, b, t):
    z, y = 1 / (1 + mp.exp(-t)), 1 / (1 + mp.exp(t))
    if t <= mp.log((a + 1) / (b + 1)):
        return mp.log(y**b * mp.hyp2f1(a + b, 1, a + 1, z) / (a * mp.beta(a, b)))
    return mp.log1p(-mp.exp(log_scaled_beta(b, a, -t)) * y**b) - a * mp.log(z)


@settings(max_examples=40)
@given(sizes(-3, 2.5), sizes(-3, 2.5), st.integers(-80, 80))
def test_incomplete_beta(a, b, spread):
    point = a, b, np.log((a + 1) / (b + 1)) + (spread + 0.5) / 10 * np.sqrt(1 / a + 1 / b)
    found = with_derivatives(incomplete_beta, "log_scaled_beta", point)
    assert_agrees(found, log_scaled_beta, point, (a, b, 1))


@pytest.mark.parametrize("point", [(2, 3, -1e6), (2, 1e-6, 1e6), (800, 0.5, 0.1), (1e-12, 2, -3)])
def test_incomplete_beta_beyond_underflow(point):
    found = with_derivatives(incomplete_beta, "log_scaled_beta", point)
    assert_agrees(found, log_scaled_beta, point, (*point[:2], 1))


def test_the_complement_of_an_incomplete_beta_with_a_tiny_shape():
    point = 2.5, 1e-12, 1e4
    found = incomplete_beta.log_scaled_beta(*map(np.float64, point))
    with mp.workdps(40):
        assert found == pytest.approx(float(log_scaled_beta(*map(mp.mpf, point))), rel=1e-13)


@settings(max_examples=40)
@given(sizes(-2, 3), sizes(-8, 3) | sizes(1, 2) | sizes(3, 10))
def test_bessel_i(order, z):
    def exact(n, z):
        return mp.log(mp.besseli(n, z)) - z - n * mp.log(z)

    found = with_derivatives(bessel, "log_scaled_bessel", (order - 1, z))
    assert_agrees(found, exact, (order - 1, z), (order, max(z, 1)))


@pytest.mark.parametrize(
    "point", [(0.3, -30), (-2.4, 0.5), (0.01, 2), (300.5, -5), (1.7, 40), (0.7, -2000), (40.2, 3.5)]
)
def test_bessel_k(point):
    def exact(n, log_z):
        return mp.log(mp.besselk(n, mp.exp(log_z)) * mp.exp(mp.exp(log_z)))

    assert_agrees(with_derivatives(bessel, "log_scaled_bessel_k", point), exact, point, (1, 1))


@settings(max_examples=60)
@given(sizes(-12, 2.9) | sizes(-1, 2), st.floats(-2.5, 2.5), st.booleans())
def test_incomplete_gamma_in_its_shape(a, spread, upper):
    log_z = np.log(a + 1) + spread / (1 + a) ** 0.25

    def exact(a):
        ends = (mp.exp(log_z), mp.inf) if upper else (0, mp.exp(log_z))
        return mp.log(mp.gammainc(a, *ends, regularized=True))

    point = np.float64(a), np.float64(log_z)
    value = (gamma.log_gamma_q if upper else gamma.log_gamma_p)(*point)
    shared, *slopes = gamma.gamma_tails(*point)[3 * upper :][:3]
    assert_agrees(np.array([shared, *slopes]), exact, (a,), (a,))
    assert_agrees(np.array([value, *slopes]), exact, (a,), (a,))


def summed(log_coefficient, slope, bend, u, argument):
    def coefficient(k, a):
        return log_coefficient(k, a), 1.0

    def derivatives(k, a):
        return slope(k, a), bend(k, a)

    u = np.float64(u)
    return log_series(coefficient, derivatives, 1, True, u, np.log(np.abs(u)), argument)


@pytest.mark.parametrize("u", [0, 1e-12, -2.5, 3, 60, 700, 5000])
def test_a_series_of_any_length(u):
    found = summed(
        lambda k, b: special.gammaln(b) - special.gammaln(b + k),
        lambda k, b: special.digamma(b) - special.digamma(b + k),
        lambda k, b: special.zeta(2, b) - special.zeta(2, b + k),
        u,
        1.7,
    )

    assert_agrees(found, lambda u, b: mp.log(mp.hyp1f1(1, b, u)), (u, 1.7), (1, 1))


def test_a_series_that_falls_as_a_power():
    def zeta(u, s):
        return summed(
            lambda k, s: -s * np.log(k + 1), lambda k, s: -np.log(k + 1), lambda *_: 0, u, s
        )

    value, slope = mp.zeta(1.5), mp.zeta(1.5, derivative=1)
    assert zeta(1, 1.5)[[0, 2]] == pytest.approx(
        [float(mp.log(value)), float(slope / value)], 1e-11
    )
    assert np.isnan([zeta(1, 0.9)[0], zeta(1.01, 3)[0]]).all()  # they diverge


def test_a_series_that_cancels_is_given_up():
    def exponential(u):
        return summed(lambda k, _: -special.gammaln(k + 1), lambda *_: 0, lambda *_: 0, u, 1.0)[0]

    assert exponential(-3) == pytest.approx(-3, rel=1e-13)
    assert np.isnan(exponential(-20))


@pytest.mark.parametrize("b", [1e-18, 1e-26, 1e-40])
def test_a_series_that_rises_again_after_it_has_become_negligible(b):
    def log_coefficient(k, b):
        log = special.gammaln
        return (
            log(105e3 + k) - log(105e3) + log(b + k) - log(b) - log(1e5 + k) + log(1e5) - log(k + 1)
        )

    term = total = mp.mpf(1)
    for k in range(40_000):
        term *= mp.mpf(105_000 + k) * (b + mp.mpf(k)) / ((100_000 + k) * (k + 1)) * 0.9565
        total += term
    found = summed(log_coefficient, lambda *_: 0, lambda *_: 0, 0.9565, b)[0]
    assert found == pytest.approx(float(mp.log(total)), abs=1e-8)


@pytest.mark.parametrize("order", [1, 2, 3])
def test_polygamma_far_below_zero(order):
    points = np.array([-0.3, -7.5001, -1e12 - 0.25, 2.5])
    with mp.workdps(30):  # by reflection, as mpmath too adds a term for each unit
        waves = [mp.diff(lambda a: mp.pi * mp.cot(mp.pi * a), a % 1, order) for a in points[:3]]
        exact = [
            (-1) ** order * mp.psi(order, 1 - a) - w for a, w in zip(points, waves, strict=False)
        ]
    exact = [*map(float, exact), float(mp.psi(order, 2.5))]
    assert polygamma(order, points) == pytest.approx(exact, rel=1e-11)
    if order == 1:
        assert trigamma(points) == pytest.approx(exact, rel=1e-11)


@settings(max_examples=30)
@given(sizes(-2, 2.5), sizes(-3, 6), st.sampled_from([1, 20]))
def test_a_long_series_from_spread_terms(b, odds, count):
    """The sum of gamma(b + k)/k! * u**k is gamma(b)/(1 - u)**b."""
    u = odds / (1 + odds)
    found = summed(
        lambda k, b: special.gammaln(b + k) - special.gammaln(k + 1),
        lambda k, b: special.digamma(b + k),
        lambda k, b: special.zeta(2, b + k),
        np.full(count, u),
        np.full(count, b),
    )[:, 0]
    rest = 1 - u
    exact = [special.gammaln(b) - b * np.log(rest), b / rest, special.digamma(b) - np.log(rest)]
    exact += [b / rest**2, 1 / rest, special.zeta(2, b)]
    # Each term's log has the rounding error of loggamma, which grows with the term's number.
    noise = 1e-12 + 1e-14 * odds * (1 + b)
    assert found[:3] == pytest.approx(exact[:3], rel=noise, abs=noise)
    assert found[3:] == pytest.approx(exact[3:], rel=1e3 * noise * (1 + b), abs=1e3 * noise)


@pytest.mark.parametrize("wave", [np.pi, 2 * np.pi, 0.7])
@pytest.mark.parametrize(("height", "is_smooth"), [(0.5, True), (1e-4, False), (1e-7, False)])
def test_terms_that_wave_are_not_spread(wave, height, is_smooth):
    """A large wave shows in the terms. Of a small one the generator must tell."""

    def coefficient(k):
        return np.log1p(height * np.cos(wave * k)), 1.0

    exact = 20 + height * (1 / (1 - 0.95 * np.exp(1j * wave))).real
    found = log_series(coefficient, None, 0, is_smooth, np.float64(0.95), np.log(0.95))[0]
    assert found == pytest.approx(np.log(exact), abs=1e-12)


def test_the_generator_tells_of_a_wave_in_the_number_of_a_term():
    graph = Graph()
    k, w = graph.variable("k", varies=True), graph.variable("w")
    assert Series(k * w.call("cos"), graph.one, "k", ("w",)).is_smooth
    assert not Series((k * w).call("cos"), graph.one, "k", ("w",)).is_smooth
    assert Probe({}).sign(sp.Symbol("k", integer=True)) is None


@given(st.integers(0, 10**6))
def test_trigamma_on_many_points(seed):
    points = np.exp(np.random.default_rng(seed).uniform(-20, 20, (10, 10)))
    assert trigamma(points) == pytest.approx(special.polygamma(1, points), rel=1e-13)
