"""A sample's times share one integrand's values, and lose no digits by that."""

import mpmath
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate, special

import symlife as sl
from symlife.runtime.standalone import running


def gamma_integrals(ends, shapes, sizes=None):
    """The log of the lower incomplete gamma function at exp(ends), with its derivatives."""

    def integrand(s, a):
        if sizes is not None:
            sizes.append(np.broadcast(s, a).size)
        return a * s - np.exp(s)

    with np.errstate(all="ignore"):
        return running.log_running_integral(
            integrand, lambda s, a: (integrand(s, a), s, 0.0), 1, ends, shapes, is_smooth=True
        )


@settings(max_examples=40, deadline=None, derandomize=True)
@given(st.integers(0, 10**6), st.sampled_from([0, 0.01, 1, 6]), st.sampled_from([3, 40, 600]))
def test_running_integrals_match_the_incomplete_gamma_function(seed, spread, size):
    rng = np.random.default_rng(seed)
    shapes = np.exp(rng.uniform(-4, 2.5, (3, 1)))
    ends = rng.normal(0, spread, (3, size) if seed % 2 else size)
    logs, slopes, bends = gamma_integrals(ends, shapes)
    true = np.log(special.gammainc(shapes, np.exp(ends))) + special.gammaln(shapes)
    is_sure = ~np.isnan(logs)
    assert logs[is_sure] == pytest.approx(true[is_sure], abs=1e-11)
    assert spread > 1 or is_sure[shapes[:, 0] > 0.05].all()
    place = np.unravel_index(is_sure.argmax(), logs.shape)
    end, shape = np.broadcast_to(ends, logs.shape)[place], shapes[place[0], 0]
    with mpmath.workdps(30):
        _, first, second = mpmath.diffs(
            lambda a: mpmath.log(mpmath.gammainc(a, 0, mpmath.exp(end))), shape, 2
        )
    assert [slopes[place], bends[place]] == pytest.approx([float(first), float(second)], rel=1e-9)


def test_many_ends_take_few_values_of_the_integrand():
    sizes = []
    gamma_integrals(np.linspace(-4, 1, 2000), 1.5, sizes)
    assert sum(sizes) < 2000


def test_an_end_that_is_no_number_spoils_no_other():
    logs = gamma_integrals(np.array([0.0, np.nan, 1.0, -np.inf, 0.5]), 1.0)[0]
    assert logs[::2] == pytest.approx(np.log(-np.expm1(-np.exp([0, 1, 0.5]))), abs=1e-12)
    assert np.isnan(logs[1])


@pytest.mark.parametrize(
    ("formula", "end", "function"),
    [
        ({"hazard": "log(1 + b*x)**k"}, None, lambda t, b, k: mpmath.log1p(b * t) ** k),
        (
            {"pdf": "x**k*exp(-b*x - x**3)", "normalize": True},
            mpmath.inf,
            lambda t, b, k: t**k * mpmath.exp(-b * t - t**3),
        ),
        (
            {"pdf": "x**k*exp(-b*x - x**3)", "normalize": True, "support": (0, 2)},
            2,
            lambda t, b, k: t**k * mpmath.exp(-b * t - t**3),
        ),
    ],
)
def test_censored_terms_and_their_derivatives_match_mpmath(formula, end, function):
    family, times = sl.declare("by_parts", **formula).family, np.geomspace(0.01, 1.9, 40)
    point = {"b": 0.7, "k": 1.5}
    params = np.array([point[name] for name in family.parameters])
    value, gradient, hessian = family.pointwise("logsf", times, params)
    j = family.parameters.index("k")

    def log_survival(x, k):
        def area(start, stop):
            return mpmath.quad(lambda t: function(t, point["b"], k), [start, stop])

        return -area(0, x) if end is None else mpmath.log(area(x, end) / area(0, end))

    for i in (0, 30, 39):
        with mpmath.workdps(26):
            step = mpmath.mpf(2) ** -24
            low, at, high = (log_survival(times[i], point["k"] + n * step) for n in (-1, 0, 1))
            true = [*map(float, (at, (high - low) / (2 * step), (high - 2 * at + low) / step**2))]
        assert [value[i], gradient[i, j], hessian[i, j, j]] == pytest.approx(true, rel=1e-9)


@pytest.mark.parametrize(
    ("bump", "shape"),
    [
        ("exp(-k**2*(x - 3)**2)", lambda u: np.exp(-u * u)),
        ("1/cosh(k*(x - 3))**2", lambda u: np.cosh(u) ** -2),
        ("exp(k*(x - 3))/(1 + exp(k*(x - 3)))**2", lambda u: np.cosh(u / 2) ** -2 / 4),
    ],
)
def test_a_narrow_bump_on_a_hazard_is_not_stepped_over(bump, shape):
    model, times = sl.declare(hazard=f"a/(2 + x) + k*{bump}/(1 + x)"), np.array([5.0, 20, 100])
    for k in (30, 300, 1e4):
        area = integrate.quad(lambda u, k=k: shape(u) / (4 + u / k), -50, 50, epsrel=1e-13)[0]
        true = -0.5 * np.log1p(times / 2) - area
        assert model(a=0.5, k=k).logsf(times) == pytest.approx(true, rel=1e-10)
        value = sl.likelihood(model, [1, *times], event=[1, 0, 0, 0])(a=0.5, k=k)[0]
        assert value == pytest.approx(true.sum() + np.log(0.5 / 3) - 0.5 * np.log(1.5), rel=1e-10)


def test_a_narrow_bump_on_a_density_counts_in_its_total():
    model = sl.declare(pdf="(exp(-x) + k*exp(-k**2*(x - 3)**2))/(1 + x)", normalize=True)
    bump = integrate.quad(lambda u: np.exp(-u * u) / (4 + u / 1000), -9, 9, epsrel=1e-13)[0]
    total, late = bump + np.e * special.exp1(1), np.e * special.exp1(6)
    assert model(k=1000).sf(5.0) == pytest.approx(late / total, rel=1e-10)
