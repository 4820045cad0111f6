"""Measure ``regress``: its speed beside R and lifelines, its memory, and its Wald coverage.

Run: python benchmarks/regression.py [speed] [memory] [coverage]
"""

import shutil
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from pathlib import Path
from statistics import median

import numpy as np
import pandas as pd

import symlife as sl
from symlife.errors import held_warnings
from symlife.tables import Table

COVARIATES = [f"x{j}" for j in range(10)]
TERMS, REPEATS, SAMPLES, UNITS = " + ".join(COVARIATES), 5, 1000, 500
SURVREG = f"""
library(survival)
d <- read.csv(commandArgs(TRUE)[1])
run <- function() survreg(Surv(t, dead) ~ {TERMS}, d)
cat(median(replicate({REPEATS}, sum(system.time(run())[1:2]))), run()$loglik[2], sep = " ")
"""


def weibull_rows(count: int) -> pd.DataFrame:
    random = np.random.default_rng(0)
    x = random.standard_normal((count, len(COVARIATES)))
    lives = 100 * np.exp(x @ np.linspace(-0.5, 0.5, x.shape[1])) * random.weibull(1.5, count)
    ends = random.exponential(250, count)
    return pd.DataFrame(x, columns=COVARIATES).assign(
        t=np.minimum(lives, ends), dead=1 * (lives < ends)
    )


def ours(rows: pd.DataFrame) -> float:
    return sl.regress("weibull", rows, {"aft": TERMS}, time="t", event="dead").loglik


def timed(fit: Callable[[], float]) -> tuple[float, float]:
    """Return the median processor time, after a first run, and the log-likelihood."""
    loglik, seconds = fit(), []
    for _ in range(REPEATS):
        start = time.process_time()
        fit()
        seconds.append(time.process_time() - start)
    return median(seconds), loglik


def speed() -> Table:
    from lifelines import WeibullAFTFitter

    rows = weibull_rows(100_000)
    found = {"symlife": timed(lambda: ours(rows))}
    found["lifelines"] = timed(lambda: WeibullAFTFitter().fit(rows, "t", "dead").log_likelihood_)
    if shutil.which("Rscript"):
        with tempfile.TemporaryDirectory() as folder:
            rows.to_csv(path := Path(folder) / "rows.csv", index=False)
            command = ["Rscript", "-e", f"options(digits = 12); {SURVREG}", str(path)]
            seconds, loglik = subprocess.check_output(command, text=True).split()
        found["R's survreg"] = float(seconds), float(loglik)
    lines = [[name, s, s / found["symlife"][0], f"{ll:.4f}"] for name, (s, ll) in found.items()]
    return Table(["100,000 rows", "Seconds", "Ratio", "Log-likelihood"], lines, digits=3)


def memory() -> Table:
    lines = []
    for count in (100_000, 1_000_000):
        rows = weibull_rows(count)
        seconds = timed(lambda rows=rows: ours(rows))[0]
        tracemalloc.start()
        ours(rows)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        lines.append([f"{count:,}", seconds, peak / (8 * count * len(COVARIATES))])
    return Table(["Rows", "Seconds", "Peak memory over the design matrix's"], lines, digits=3)


def scenarios(x: np.ndarray, arm: np.ndarray, u: np.ndarray) -> dict[str, tuple]:
    """Each is a model, its effects, the true values, and lifetimes at the survival levels u."""
    eta, e = 0.5 * x - 0.4 * arm, -np.log(u)
    cured = 1 / (1 + np.exp(1 - eta))
    with np.errstate(invalid="ignore"):
        uncured = 2 * (-np.log((u - cured) / (1 - cured))) ** (1 / 1.5)

    def truth(key: str, **baseline: float) -> tuple[dict[str, str], dict[str, float]]:
        return {key: "x + arm"}, {**baseline, f"{key}:x": 0.5, f"{key}:arm": -0.4}

    weibull = {"shape": 1.5, "scale": 2}
    odds = (1 - u) / u / np.exp(eta)
    return {
        "weibull, aft": ("weibull", *truth("aft", **weibull), 2 * np.exp(eta) * e ** (1 / 1.5)),
        "gompertz, ph": (
            "gompertz",
            *truth("ph", a=0.3, b=0.4),
            np.log1p(0.4 * e / 0.3 / np.exp(eta)) / 0.4,
        ),
        "weibull, po": ("weibull", *truth("po", **weibull), 2 * np.log1p(odds) ** (1 / 1.5)),
        "weibull, shape": ("weibull", *truth("shape", **weibull), 2 * e ** (np.exp(-eta) / 1.5)),
        "cure, p": (
            sl.cure("weibull"),
            *truth("p", **weibull, p=1 / (1 + np.e)),
            np.where(u > cured, uncured, np.inf),
        ),
    }


def coverage() -> Table:
    random, hits = np.random.default_rng(1), dict[str, list[list[bool]]]()
    for _ in range(SAMPLES):
        x, arm = random.standard_normal(UNITS), random.integers(2, size=UNITS)
        ends = random.uniform(0, 10, UNITS)
        for name, (model, effects, truth, lives) in scenarios(x, arm, random.random(UNITS)).items():
            rows = {"t": np.minimum(lives, ends), "dead": lives < ends, "x": x, "arm": arm}
            with held_warnings():  # a fit with no estimate counts as a miss
                limits = sl.regress(model, rows, effects, time="t", event="dead").confint()
            hits.setdefault(name, []).append(
                [limits[k][0] < v < limits[k][1] for k, v in truth.items()]
            )
    shares = {name: 100 * np.mean(found, axis=0) for name, found in hits.items()}
    lines = [[name, share.min(), share.max()] for name, share in shares.items()]
    title = f"Coverage of 95% Wald intervals over the parameters, in {SAMPLES:,} samples of {UNITS}"
    return Table(["Model and effect", "Least, %", "Most, %"], lines, title, digits=3)


if __name__ == "__main__":
    studies = {study.__name__: study for study in (speed, memory, coverage)}
    for name in sys.argv[1:] or studies:
        print(studies[name]().to_markdown())
