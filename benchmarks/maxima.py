"""How often does a default fit end within 1e-3 of the best of 200 random starts?

python benchmarks/maxima.py [samples for each family]
"""

import sys
from collections import Counter

import numpy as np

import symlife as sl
from symlife.fitting.driver import fit_quietly
from symlife.fitting.optimiser import maximize
from symlife.fitting.problem import Problem
from symlife.fitting.sample import Sample
from symlife.progress import progress
from symlife.tables import Table

TRUTHS = {
    "lindley_poisson": (0.5, 2.0),
    "lfr_geometric": (0.3, 0.3, 0.5),
    "nh_lindley": (0.5, 1.0, 0.4),
    "weibull": (1.5, 2.0),
    "lognormal": (0.5, 0.8),
    "gompertz": (0.2, 0.5),
    "burr_xii": (2.0, 1.5, 1.0),
    "exponential_poisson": (1.0, 2.0),
    "lfr_poisson": (0.3, 0.5, 1.5),
    "lfr_logarithmic": (0.3, 0.5, 0.6),
    "exponentiated_weibull": (1.5, 1.0, 0.7),
    "power_lindley": (1.2, 0.8),
    "generalized_lfr": (0.4, 0.3, 1.5),
}
SIZES = (30, 60, 100, 300, 1000)
STARTS, TOLERANCE = 200, 1e-3


def draw(model: sl.Model, seed: int) -> tuple[Sample, np.ndarray]:
    """Vary the truth by a factor of about 1.6 either way; censor every other sample."""
    rng = np.random.default_rng(seed)
    space = Problem(model.family, Sample.of([1.0])).space
    with np.errstate(all="ignore"):
        z = space.position(np.array(TRUTHS[model.name]))
        z = z + rng.normal(0, np.where(space.is_real, 0.1, 0.5))
        law = model(*space.params(z))
    times = law.rvs(SIZES[seed % len(SIZES)], rng)
    limits = law.ppf(0.95) * rng.uniform(0.3, 1.5, times.size) if seed % 2 else np.inf
    return Sample.of(np.minimum(times, limits), event=times <= limits), z


def best_of_many(model: sl.Model, sample: Sample, truth: np.ndarray, seed: int) -> float:
    """Start around the truth, which the fit under test does not know."""
    problem, rng = Problem(model.family, sample, backend="numpy"), np.random.default_rng(seed)
    with np.errstate(all="ignore"):
        spread = np.where(problem.space.is_real, 1.0, 3.0)
        starts = problem.space.params(truth + rng.normal(0, spread, (STARTS, truth.size)))
    ends = maximize(
        problem.loglikelihood.coarse(60), problem.space, starts, tolerance=1e-5, steps=100
    )
    first = np.unique(np.round(np.maximum(ends.value, -1e9), 2), return_index=True)[1]
    leaders = np.append(first[-4:], ends.value.argmax())
    return maximize(
        problem.loglikelihood, problem.space, ends.params[leaders], steps=400
    ).value.max()


def main(samples: int) -> None:
    rows, misses = [], []
    for name in TRUTHS:
        model, statuses, reached = sl.model(name), Counter(), 0
        for seed in progress(range(samples), name):
            sample, truth = draw(model, seed)
            fit = fit_quietly(model, sample, backend="numpy")
            gap = best_of_many(model, sample, truth, seed) - fit.loglik
            statuses[fit.status] += 1
            reached += bool(gap <= TOLERANCE)
            if not gap <= TOLERANCE:
                misses.append(f"{name}, seed {seed}: {gap:.3g} below, status {fit.status}")
        kinds = ("converged", "boundary", "no_maximum", "failed")
        rows.append([name, samples, reached, *(statuses[kind] for kind in kinds)])
    rows.append(["all", *(sum(column) for column in list(zip(*rows, strict=True))[1:])])
    print(Table(["family", "samples", "reached", *kinds], rows, notes=misses).to_markdown())


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 80)
