"""How often does a default fit end within 1e-3 of the best that SciPy's optimisers find?

python benchmarks/maxima.py [FAMILY ...] [--size SAMPLES] [--keep FILE]
"""

import argparse
import json
from collections import Counter
from pathlib import Path

import numpy as np
from scipy import optimize

import symlife as sl
from symlife import catalog
from symlife.files import write_atomically
from symlife.fitting.problem import Problem
from symlife.fitting.sample import Sample
from symlife.fitting.solving import solve
from symlife.fitting.space import Space
from symlife.progress import progress
from symlife.runtime.standalone.arrays import Floats
from symlife.tables import Table

TRUTHS = {
    "lindley_poisson": (0.5, 2.0),
    "lfr_geometric": (0.3, 0.3, 0.5),
    "nh_lindley": (0.5, 1.0, 0.4),
    "weibull": (1.5, 2.0),
    "lognormal": (0.5, 0.8),
    "gamma": (2.0, 1.0),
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
TOLERANCE = 1e-3
REACH = 7.0  # of the reference, around the truth, in each parameter's log or logit
STATUSES = ("converged", "boundary", "no_maximum", "failed")


def model_and_truth(name: str) -> tuple[sl.Model, Floats]:
    """A transform acts on a Weibull law. The truth is given as logs and logits."""
    model = sl.model(name) if name in TRUTHS else sl.transform("weibull", name)
    if name not in TRUTHS:
        return model, np.full(len(model.parameters), 0.5)
    with np.errstate(all="ignore"):
        return model, Space.of(model.family.domains).position(np.array(TRUTHS[name]))


def draw(model: sl.Model, truth: Floats, seed: int) -> tuple[Sample, Floats]:
    """Vary the truth by a factor of about 1.6 either way; censor every other sample."""
    rng, space = np.random.default_rng(seed), Space.of(model.family.domains)
    z = truth + rng.normal(0, np.where(space.is_real, 0.1, 0.5))
    with np.errstate(all="ignore"):
        law = model(*space.params(z))
    times = law.rvs(SIZES[seed % len(SIZES)], rng)
    limits = law.ppf(0.95) * rng.uniform(0.3, 1.5, times.size) if seed % 2 else np.inf
    return Sample.of(np.minimum(times, limits), event=times <= limits), z


def reference(model: sl.Model, sample: Sample, truth: Floats, seed: int) -> float:
    """Differential evolution around the truth, then L-BFGS-B from its best and from the truth.

    They see only the log density and log survival: none of symlife's derivatives, bins or starts.
    """
    family, space = model.family, Space.of(model.family.domains)
    parts = (family.logpdf, sample.lower[sample.exact]), (family.logsf, sample.lower[~sample.exact])

    def loss(z: Floats) -> Floats:
        columns = space.params(z.T).T[..., None]
        total = sum(logs(x, *columns, careful=False).sum(axis=-1) for logs, x in parts if x.size)
        return np.where(np.abs(total) < 1e12, -total, 1e12)

    def with_slopes(z: Floats) -> tuple[float, Floats]:
        steps = 1e-5 * np.eye(z.size)
        values = loss(np.vstack([z, z + steps, z - steps]).T)
        return values[0], np.subtract(*values[1:].reshape(2, -1)) / 2e-5

    box = [(centre - REACH, centre + REACH) for centre in truth]
    settings = {"popsize": 10, "maxiter": 40, "tol": 0, "atol": 0.01, "polish": False}
    with np.errstate(all="ignore"):
        evolved = optimize.differential_evolution(
            loss, box, rng=seed, vectorized=True, updating="deferred", **settings
        )
        ends = (
            optimize.minimize(with_slopes, z, jac=True, bounds=box, tol=1e-11, method="L-BFGS-B")
            for z in (evolved.x, truth)
        )
        return -float(min(end.fun for end in ends))


def main(names: list[str], size: int, keep: Path | None) -> None:
    known = json.loads(keep.read_text()) if keep and keep.exists() else {}
    rows, misses = [], []
    for name in names:
        (model, usual), counts = model_and_truth(name), Counter[str]()
        for seed in progress(range(size), name):
            sample, truth = draw(model, usual, seed)
            if (key := f"{name}, seed {seed}") not in known:
                known[key] = reference(model, sample, truth, seed)
            fit = solve(Problem(model.family, sample, backend="numpy"))
            status, gap = str(fit.status[0]), known[key] - float(fit.loglik[0])
            gap = -np.inf if fit.unbounded[0] else gap
            if not gap <= TOLERANCE:
                misses.append(f"{key}: {gap:.3g} below, status {status}")
                if fit.spikes is not None and fit.spikes.any() and fit.ends is not None:
                    gap = known[key] - float(fit.ends.value.max())
                    misses[-1] += f"; it set aside a spike, on which it had risen {-gap:.3g} above"
            counts.update({status: 1, "reached": gap <= TOLERANCE, "higher": gap < -TOLERANCE})
        rows.append([name, size, *(int(counts[key]) for key in ("reached", "higher", *STATUSES))])
        if keep:
            write_atomically(keep, json.dumps(known))
    rows.append(["all", *map(sum, list(zip(*rows, strict=True))[1:])])
    columns = ["family", "samples", "reached", "higher", *STATUSES]
    print(Table(columns, rows, notes=misses).to_markdown())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("families", nargs="*", default=[*TRUTHS, *catalog.transforms()])
    parser.add_argument("--size", type=int, default=10, help="The samples from each family.")
    parser.add_argument("--keep", type=Path, help="A file that keeps the reference values.")
    options = parser.parse_args()
    main(options.families, options.size, options.keep)
