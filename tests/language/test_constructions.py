"""Constructions against their definitions: sums over the count, quadrature, and SciPy."""

import math

import numpy as np
import pytest
import sympy as sp
from scipy import integrate, special, stats

import symlife as sl

X = 0.9
COUNTS = np.arange(1, 150)
BELL = np.array([float(sp.bell(int(n)) / sp.factorial(int(n))) for n in COUNTS])
COEFFICIENTS = {
    "geometric": np.ones(COUNTS.size),
    "poisson": 1 / special.factorial(COUNTS),
    "logarithmic": 1 / COUNTS,
    "binomial(5)": special.binom(5, COUNTS),
    "bell": BELL,
    "theta + theta**20": np.isin(COUNTS, [1, 20]) * 1.0,
}


def exact(model, formula, values, **more):
    symbolic = model.symbolic
    point = {symbolic.x: X, **dict(zip(symbolic.symbols.values(), values, strict=True))}
    if "n" in more:
        formula = formula.subs(symbolic.n, more["n"])
    return float(formula.subs(point))


@pytest.mark.parametrize("order", ["min", "max", 3])
@pytest.mark.parametrize("series", COEFFICIENTS)
def test_compound_is_a_sum_over_the_count(series, order):
    model, values = sl.compound("weibull", series, order), (1.7, 1.2, 0.6)
    unit, least = stats.weibull_min(1.7, scale=1.2), 3 if order == 3 else 1
    counts = COUNTS[least - 1 :]
    chances = COEFFICIENTS[series][least - 1 :] * 0.6**counts
    chances /= chances.sum()
    rank = counts if order == "max" else least
    given_count = stats.beta(rank, counts - rank + 1)
    joint = chances * given_count.pdf(unit.cdf(X)) * unit.pdf(X)
    pdf, sf = joint.sum(), chances @ given_count.sf(unit.cdf(X))
    mean = counts @ joint / pdf
    variance = (counts - mean) ** 2 @ joint / pdf
    symbolic, family = model.symbolic, model.family
    formulas = (symbolic.pdf, symbolic.sf, symbolic.cdf, symbolic.hazard)
    functions = (family.logpdf, family.logsf, family.logcdf, family.loghazard)
    expected = pytest.approx([pdf, sf, 1 - sf, pdf / sf], rel=1e-10)
    assert [exact(model, formula, values) for formula in formulas] == expected
    assert [math.exp(function(X, *values)) for function in functions] == expected

    moments = pytest.approx([mean, variance], rel=1e-9, abs=1e-20)
    assert [
        exact(model, f, values) for f in (symbolic.latent_mean, symbolic.latent_variance)
    ] == moments
    assert [family.latent_mean(X, *values), family.latent_variance(X, *values)] == moments
    n = 20 if "20" in series else 4
    assert exact(model, symbolic.latent_pmf, values, n=n) == pytest.approx(joint[n - least] / pdf)
    complete = exact(model, symbolic.complete_loglik, values, n=n)
    assert complete == pytest.approx(math.log(joint[n - least]))

    # Given that the lifetime is censored at X: j of n units have failed.
    j, n = np.arange(150)[:, None], counts[None, :]
    table = chances * stats.binom.pmf(j, n, unit.cdf(X)) * (j < rank)
    table /= table.sum()
    failed, surviving = j - (table * j).sum(), n - j - (table * (n - j)).sum()
    sums = [(table * v).sum() for v in (j, n - j, failed**2, failed * surviving, surviving**2)]
    assert family.e_step(X, 0, *values) == pytest.approx(sums, rel=1e-8, abs=1e-11)


def test_minimum_maximum_mixture_and_the_rest():
    first, second = stats.weibull_min(1.7, scale=1.2), stats.gamma(2.5, scale=1 / 3)
    pair, both = ("weibull", "gamma"), (1.7, 1.2, 2.5, 3.0)
    cases = [
        (sl.minimum(*pair), both, lambda t: first.sf(t) * second.sf(t)),
        (sl.maximum(*pair), both, lambda t: 1 - first.cdf(t) * second.cdf(t)),
        (sl.mixture(*pair), (*both, 0.3), lambda t: 0.3 * first.sf(t) + 0.7 * second.sf(t)),
        (sl.exponentiated("gamma"), (2.5, 3.0, 0.4), lambda t: 1 - second.cdf(t) ** 0.4),
        (sl.cure("weibull"), (1.7, 1.2, 0.2), lambda t: 0.2 + 0.8 * first.sf(t)),
        (sl.shifted("weibull"), (1.7, 1.2, 0.5), lambda t: first.sf(t - 0.5)),
        (
            sl.mixture(sl.shifted("weibull"), "gamma"),
            (1.7, 1.2, 0.5, 2.5, 3.0, 0.3),
            lambda t: 0.3 * first.sf(t - 0.5) + 0.7 * second.sf(t),
        ),
    ]
    times = np.array([0.2, X, 2.5])
    for model, values, sf in cases:
        slope = (sf(times - 1e-6) - sf(times + 1e-6)) / 2e-6
        assert np.exp(model.family.logsf(times, *values)) == pytest.approx(sf(times), rel=1e-12)
        assert np.exp(model.family.logpdf(times, *values)) == pytest.approx(slope, rel=1e-7)
        assert exact(model, model.symbolic.sf, values) == pytest.approx(sf(X), rel=1e-12)


@pytest.mark.parametrize(
    ("model", "values", "conditional", "law", "closed"),
    [
        (
            lambda: sl.model("gamma_lindley"),
            (2.5, 1.5),
            lambda r: stats.gamma(2.5, scale=1 / r),
            lambda r: 1.5**2 / 2.5 * (1 + r) * math.exp(-1.5 * r),
            True,
        ),
        (
            lambda: sl.marginalize("weibull", "scale", over="lognormal"),
            (1.7, 0.2, 0.5),
            lambda r: stats.weibull_min(1.7, scale=r),
            stats.lognorm(0.5, scale=math.exp(0.2)).pdf,
            False,
        ),
    ],
)
def test_marginal_is_the_mixing_integral(model, values, conditional, law, closed):
    model = model()
    assert model.symbolic.sf.has(sp.Integral) != closed
    for name in ("pdf", "sf", "cdf"):
        area, _ = integrate.quad(lambda r, n=name: getattr(conditional(r), n)(X) * law(r), 0, 60)
        found = getattr(model.family, f"log{name}")(X, *values)
        assert math.exp(found) == pytest.approx(area, rel=1e-8)


def test_a_name_met_twice_gets_a_number_and_can_be_changed():
    model = sl.compound(sl.minimum("lindley", "lindley"), "poisson")
    assert model.parameters == ("theta", "theta_2", "theta_3")
    assert model.rename(theta_3="lam", theta="theta_2", theta_2="theta").parameters == (
        "theta_2",
        "theta",
        "lam",
    )


def test_fixing_takes_the_limit_at_an_edge():
    lfr = sl.model("lfr_poisson").fix(theta=0)
    assert lfr.parameters == ("a", "b")
    assert sp.simplify(lfr.symbolic.sf - sl.model("lfr").symbolic.sf) == 0


def test_score_and_information_are_derivatives_of_the_log_density():
    model, values = sl.model("lfr_geometric"), (0.3, 0.4, -2.0)
    symbols, log_density = list(model.symbolic.symbols.values()), sp.log(model.symbolic.pdf)
    for i, first in enumerate(symbols):
        slope = log_density.diff(first)
        assert exact(model, model.symbolic.score[i], values) == pytest.approx(
            exact(model, slope, values)
        )
        for j, second in enumerate(symbols):
            found = exact(model, model.symbolic.information[i, j], values)
            assert found == pytest.approx(-exact(model, slope.diff(second), values))
