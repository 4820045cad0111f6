"""One battery for every catalogue model, and for seeded random compositions."""

import random
from itertools import cycle

import numpy as np
import pytest
from scipy import stats

import symlife as sl
from symlife import catalog
from symlife.language.probing import parameter_values

TRANSFORMED = [
    f"{change}_{baseline}"
    for change, baseline in zip(catalog.transforms(), cycle(["weibull", "lindley", "loglogistic"]))
]


def composition(seed):
    rng = random.Random(seed)

    def grow(depth):
        if not depth:
            return sl.model(rng.choice(catalog.baselines()))
        inner, kind = grow(depth - 1), rng.randrange(8)
        if kind < 3:
            return rng.choice([sl.minimum, sl.maximum, sl.mixture])(inner, grow(0))
        if kind < 5:
            return rng.choice([sl.exponentiated, sl.cure, sl.shifted])(inner)
        return sl.compound(inner, rng.choice(catalog.generators()), rng.choice(["min", "max", 2]))

    return grow(2)


@pytest.mark.parametrize("source", [*sl.models(), *TRANSFORMED, *range(12)])
def test_conformance(source):
    model = sl.model(source) if isinstance(source, str) else composition(source)
    family = model.family
    values = np.array(
        [parameter_values(domain, i)[11, 0] for i, domain in enumerate(family.domains)]
    )
    if source == "gamma_uniform":  # its support is (a, b)
        values[2:] = np.sort(values[2:])
    law = model(*values)
    (lower, upper), total = law.support(), 1 - law.mass_at_infinity()

    outside = np.array([-np.inf, lower - 1, np.inf, np.nan])
    np.testing.assert_array_equal(law.pdf(outside), [0, 0, 0, np.nan])
    np.testing.assert_allclose(law.cdf(outside), [0, 0, total, np.nan])
    np.testing.assert_array_equal(law.ppf([0, 1, -0.1, 1.1, np.nan]), [lower, upper, *[np.nan] * 3])
    assert (law.sf(lower), law.pdf(lower) >= 0) == (1, True)

    levels = total * np.array([1e-3, 0.2, 0.5, 0.9, 0.999])
    times = law.ppf(levels)
    spacing = law.pdf(times) * np.spacing(np.abs(times))  # what a float time can resolve
    assert np.all(np.abs(law.cdf(times) - levels) < 1e-9 * levels + spacing)
    assert law.isf(1 - levels) == pytest.approx(times, rel=1e-8)
    assert law.cdf(times) + law.sf(times) == pytest.approx(np.ones(5), rel=1e-13)
    assert law.hazard(times) * law.sf(times) == pytest.approx(law.pdf(times), rel=1e-11)
    step = (
        1e-5 * (times - lower)
        if np.isinf(upper)
        else 1e-5 * np.minimum(times - lower, upper - times)
    )
    step = np.maximum(step, 64 * np.spacing(np.abs(times)))
    slope = (law.cdf(times + step) - law.cdf(times - step)) / ((times + step) - (times - step))
    assert law.pdf(times) == pytest.approx(slope, rel=1e-5)

    assert model(*values[:, None, None].repeat(2, axis=1)).hazard(times).shape == (2, 5)
    assert np.shape(law.sf(times[0])) == ()

    steps = 1e-6 * np.diag(np.abs(values))
    for kind in ("logpdf", "logsf", "logcdf"):
        middle, above, below = (
            family.total(kind, times[1:4], values + s) for s in (0, steps, -steps)
        )
        assert middle.value == pytest.approx(
            getattr(law, kind)(times[1:4]).sum(), rel=1e-11, abs=1e-12
        )
        widths = 2 * np.diag(steps)
        assert middle.score == pytest.approx(
            (above.value - below.value) / widths, rel=1e-5, abs=1e-6
        )
        differences = (below.score - above.score) / widths[:, None]
        assert middle.information == pytest.approx(differences, rel=1e-4, abs=1e-5)

    draws = law.rvs(200, random_state=1)
    assert stats.kstest(law.cdf(draws[np.isfinite(draws)]) / total, "uniform").pvalue > 1e-3
