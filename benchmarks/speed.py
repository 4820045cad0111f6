"""symlife's speed beside its peers, as ratios of warm medians in one run.

pip install ".[fast,peers]" && python benchmarks/speed.py
"""

import math
import os
import statistics
import subprocess
import sys
import tempfile
import time
import tracemalloc
import warnings
from functools import partial
from unittest import mock

import numpy as np
import peers
import sympy as sp
from scipy import stats

import symlife as sl
from symlife.fitting import compiled_ascent as ascent
from symlife.fitting.problem import Problem
from symlife.fitting.sample import Sample
from symlife.fitting.solving import solve
from symlife.runtime.standalone import sums
from symlife.tables import Table

BACKENDS = ("numpy", "numba")
COLUMNS = [
    "work",
    "beside",
    "its ms",
    "NumPy ms",
    "compiled ms",
    "NumPy ratio",
    "compiled ratio",
    "targets",
    "log-likelihoods",
]
NEW_FAMILY = (
    "import symlife as sl; baseline = sl.declare('b', hazard='a*k*x**(k - 1) + c/(1 + b*x)');"
    "sl.fit(sl.compound(baseline, 'exp(exp(theta) - 1) - 1'), sl.dataset('wheaton'))"
)


def timed(work, arguments):
    """Return the median seconds over the arguments, and the mean result; a failure gives NaN."""
    seconds, results = [], []
    for argument in arguments:
        start = time.perf_counter()
        try:
            results.append(float(work(argument)))
        except Exception:
            results.append(math.nan)
        seconds.append(time.perf_counter() - start)
    done = [s for s, result in zip(seconds, results, strict=True) if not math.isnan(result)]
    return statistics.median(done or [math.inf]), results


def row(work, rivals, ours, targets):
    """``rivals`` maps names to timings; the quickest is the one to beat."""
    name, (seconds, reached) = min(rivals.items(), key=lambda item: item[1][0])
    ratios = [f"{seconds / own:.3g}x" for own, _ in ours]
    both = ~np.isnan(reached)
    heights = [np.mean(np.array(found[: both.size])[both]) for found in (reached, ours[0][1])]
    shown = f"{heights[0]:.3f} / {heights[1]:.3f}" if heights[0] < 0 else ""
    cells = [work, name, 1e3 * seconds, *(1e3 * own for own, _ in ours), *ratios, targets, shown]
    print(*cells, sep=" | ", file=sys.stderr, flush=True)  # a long run shows its progress
    return cells


def kernel(name, model, law):
    symbolic, times, truth = model.symbolic, law.rvs(10**6, 0), peers.TRUTHS[name]
    symbols, log_density = list(symbolic.symbols.values()), sp.log(symbolic.pdf)
    score = [log_density.diff(symbol) for symbol in symbols]
    entries = [log_density, *score, *(g.diff(s) for i, g in enumerate(score) for s in symbols[i:])]
    plain = sp.lambdify([symbolic.x, *symbols], entries, cse=True)
    theirs = timed(lambda _: next(iter([np.sum(e) for e in plain(times, *truth)])), range(5))
    os.environ["NUMBA_NUM_THREADS"], threads = "1", os.environ.get("NUMBA_NUM_THREADS", "")
    totals = [sl.likelihood(model, times, backend=backend) for backend in BACKENDS]
    ours = [timed(lambda _, total=total: total(*truth)[0], range(7)) for total in totals]
    os.environ["NUMBA_NUM_THREADS"] = threads or str(os.cpu_count())
    return row(f"{name} kernel, n = 1e6", {"lambdify": theirs}, ours, "1.5x, 4x")


def fits(name, model, law):
    tools = {"SurPyval": peers.with_surpyval(name), "lifelines": peers.with_lifelines(name)}
    by_jax, rows = peers.with_jax(name), []
    for size, count in ((100, 15), (100_000, 3)):
        samples = law.rvs((count, size), size)
        by_jax(samples[0])
        for backend in BACKENDS:
            sl.fit(model, samples[0], backend=backend)
        ours = [timed(lambda t, b=b: sl.fit(model, t, backend=b).loglik, samples) for b in BACKENDS]
        theirs = {label: timed(tool, samples) for label, tool in tools.items()}
        work = f"{name} fit, n = {size:,}"
        rows += [
            row(work, theirs, ours, "15x, 50x"),
            row(work, {"JAX": timed(by_jax, samples)}, ours, "-, 2x"),
        ]
        if size == 100:
            many = np.concatenate([samples, law.rvs((10_000 - count, size), 1)])
            rows.append(
                row(
                    f"{name}, each of 10,000 fits",
                    theirs,
                    [batch(model, many, b) for b in BACKENDS],
                    "100x, 400x",
                )
            )
    return rows


def batch(model, samples, backend):
    start = time.perf_counter()
    found = solve(Problem(model.family, Sample.right_censored(samples), backend=backend))
    return (time.perf_counter() - start) / len(samples), found.loglik


def censored_weibull():
    lifetimes = sl.model("weibull")(1.5, 2.0).rvs(10**6, 0)
    limits = np.random.default_rng(1).uniform(0, 6, lifetimes.size)
    times, event = np.minimum(lifetimes, limits), lifetimes < limits
    theirs = {
        name: timed(lambda _, fit=fit: fit(), [0])
        for name, fit in peers.censored_weibull(times, event).items()
    }
    ours = [
        timed(lambda _, b=b: sl.fit("weibull", times, event=event, backend=b).loglik, range(5))
        for b in BACKENDS
    ]
    return row("Censored Weibull, n = 1e6", theirs, ours, "5x, 15x")


def quantiles():
    alpha, lam, gamma = peers.TRUTHS["NHL"]

    class Generic(stats.rv_continuous):
        def _cdf(self, x):
            return -np.expm1(-peers.cumulative_hazard("NHL", np, x, (alpha, lam, gamma)))

    levels = np.random.default_rng(0).random(10**6)
    theirs = timed(lambda _: Generic(a=0).ppf(levels[:300]).mean(), range(3))
    ours = timed(lambda _: sl.model("NHL")(alpha, lam, gamma).ppf(levels).mean(), range(3))
    each = (ours[0] / levels.size, ours[1])
    return row(
        "NHL, each of 1e6 quantiles",
        {"SciPy": (theirs[0] / 300, theirs[1])},
        [each, each],
        "200x, 200x",
    )


def small_fit_profile(name):
    """Where a fit of 100 times goes: the passes over the data, and the share spent in them."""
    model, shares = sl.model(name), []
    samples = model(*peers.TRUTHS[name]).rvs((15, 100), 100)
    for backend, owner, part in (("numpy", sums, "_run_kernel"), ("numba", ascent, "ascend")):
        spent, inner = [], getattr(owner, part)

        def clocked(*arguments, spent=spent, inner=inner):
            start = time.perf_counter()
            inner(*arguments)
            spent.append(time.perf_counter() - start)

        with mock.patch.object(owner, part, clocked):
            start = time.perf_counter()
            for times in samples:
                sl.fit(model, times, backend=backend)
        shares.append((len(spent) / len(samples), sum(spent) / (time.perf_counter() - start)))
    return (
        f"{name}, n = 100: NumPy makes {shares[0][0]:.0f} kernel calls, which take "
        f"{shares[0][1]:.0%} of the fit; the compiled ascent takes {shares[1][1]:.0%} of its fit."
    )


def studies():
    truth = dict(zip(("a", "b", "theta"), peers.TRUTHS["LFRG"], strict=True))
    seconds = [
        timed(
            lambda b: len(sl.simulate("LFRG", truth, 100, replications=10**4, backend=b).cells), [b]
        )[0]
        for b in BACKENDS
    ]
    return [
        "An LFRG study of 10,000 samples: {:.1f} s in NumPy, {:.1f} s compiled.".format(*seconds)
    ]


def scaling():
    law, lines = sl.model("LFRG")(*peers.TRUTHS["LFRG"]), []
    for size in (10**6, 10**7):
        times = np.resize(law.rvs(10**6, 0), size)
        tracemalloc.start()
        seconds = timed(lambda t: sl.fit("LFRG", t, backend="numpy").loglik, [times])[0]
        peak = 1 + tracemalloc.get_traced_memory()[1] / times.nbytes
        tracemalloc.stop()
        lines.append(
            f"LFRG in NumPy, n = {size:.0e}: {seconds:.2f} s, peak {peak:.1f} times the data."
        )
    return lines


def start_up():
    def run(arguments, cache):
        environment = {**os.environ, "SYMLIFE_CACHE_DIR": cache}
        done = subprocess.run(
            [sys.executable, *arguments], env=environment, capture_output=True, check=False
        )
        return 0 if done.returncode == 0 else math.nan

    compiled = "import symlife as sl; sl.fit('LFRG', sl.dataset('leukemia'), backend='numba')"
    commands = [
        ("Importing NumPy and scipy.optimize", ["-c", "import numpy, scipy.optimize"], 5),
        ("symlife --help", ["-m", "symlife", "--help"], 5),
        (
            "symlife fit of a catalogue model",
            ["-m", "symlife", "fit", "guinea_pigs", "--model", "LP"],
            5,
        ),
        ("A new five-parameter family to its first fit, cold", ["-c", NEW_FAMILY], 1),
        ("The same in a later process", ["-c", NEW_FAMILY], 3),
        ("A compiled LFRG fit, cold", ["-c", compiled], 1),
        ("The same in a later process", ["-c", compiled], 3),
    ]
    with tempfile.TemporaryDirectory() as cache:
        return [
            f"{label}: {timed(partial(run, cache=cache), [arguments] * count)[0]:.2f} s."
            for label, arguments, count in commands
        ]


def main():
    warnings.simplefilter("ignore")
    rows = []
    for name, truth in peers.TRUTHS.items():
        model = sl.model(name)
        rows += [kernel(name, model, model(*truth)), *fits(name, model, model(*truth))]
    rows += [censored_weibull(), quantiles()]
    notes = [*map(small_fit_profile, peers.TRUTHS), *studies(), *scaling(), *start_up()]
    print(Table(COLUMNS, rows, notes=notes, digits=3).to_markdown())


if __name__ == "__main__":
    main()
