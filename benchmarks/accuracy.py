"""Generated code and plain lambdify against mpmath, on the same points.

python benchmarks/accuracy.py catalogue|typed|transforms [processor seconds for each model] [names]
python benchmarks/accuracy.py targets [processor seconds for each model]

With targets, generated R, C, Stan and JAX are run at the catalogue's points.
"""

import math
import sys
import tempfile
import warnings
from functools import partial
from pathlib import Path

import numpy as np
import sympy as sp

import symlife as sl
from symlife import catalog
from symlife.codegen import accuracy
from symlife.progress import progress
from symlife.tables import Table

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from stan_runner import StanProgram
from target_runners import in_c, in_jax, in_r
from typed_corpus import CORPUS, typed

COLUMNS = [
    "model",
    "values",
    "missed",
    "worst",
    "by mpmath",
    "lambdify missed",
    "derivatives",
    "missed",
]
# Stan and JAX compile slowly, so they run these models only.
SAMPLE = [
    "weibull",
    "lognormal",
    "gamma",
    "lindley_poisson",
    "lfr_logarithmic",
    "nh_lindley",
    "exponentiated_weibull",
    "generalized_f",
]


def plain_misses(model: sl.Model, values: list[accuracy.Comparison]) -> int:
    """Count the values that the textbook formula misses, by the same allowance."""
    symbolic = model.symbolic
    formulas = (symbolic.pdf, symbolic.cdf, symbolic.sf, symbolic.hazard)
    arguments = [symbolic.x, *symbolic.symbols.values()]
    plain = dict(
        zip(accuracy.LOG_FUNCTIONS, (sp.lambdify(arguments, f) for f in formulas), strict=True)
    )
    misses = 0
    for value in values:
        with np.errstate(all="ignore"), warnings.catch_warnings(action="ignore"):
            found = np.log(plain[value.function](*np.array([value.point.x, *value.point.params])))
        scale = accuracy.log_error_scale(value.function, value.true)
        misses += not (found == value.true or abs(found - value.true) / scale <= value.allowed)
    return misses


def row(model: sl.Model, seconds: float) -> tuple[list, list[str]]:
    measured = accuracy.measure(model.declaration, seconds)
    slopes = [c for c in measured.comparisons if c.function.startswith("derivatives")]
    values = [c for c in measured.comparisons if not c.function.startswith("derivatives")]
    logs = [c for c in values if c.function in accuracy.LOG_FUNCTIONS]
    worst = max(
        (c.error for c in values if c.allowed < 2 * accuracy.VALUE_TOLERANCE), default=math.nan
    )
    cells = [
        model.name,
        len(values),
        sum(not c.passed for c in values),
        f"{worst:.0e}",
        sum(c.rescued for c in values),
        f"{plain_misses(model, logs) / len(logs):.0%}",
        len(slopes),
        sum(not c.passed for c in slopes),
    ]
    return cells, [f"{model.name}: {line}" for line in measured.shortfalls()]


def main(group: str, seconds: float, chosen: list[str]) -> None:
    names, make = {
        "catalogue": (sl.models(), sl.model),
        "typed": (CORPUS, typed),
        "transforms": (catalog.transforms(), partial(sl.transform, "weibull")),
    }[group]
    names = chosen or names
    rows, notes = zip(*(row(make(name), seconds) for name in progress(names, group)), strict=True)
    totals = [
        sum(cells) if isinstance(cells[0], int) else None for cells in zip(*rows, strict=True)
    ]
    table = Table(COLUMNS, [*rows, ["all", *totals[1:]]], notes=[n for some in notes for n in some])
    print(table.to_markdown())


def in_stan(cases: list, folder: str) -> list[dict]:
    program = StanProgram([model for model, _ in cases], folder)
    return [program.values(model, rows) for model, rows in cases]


def targets(seconds: float) -> None:
    known = {}
    for name in progress(sl.models(), "mpmath"):
        measured = accuracy.measure(sl.model(name).declaration, seconds).comparisons
        known[name] = [comparison for comparison in measured if not math.isnan(comparison.true)]
    rows, notes = [], []
    for target, run in {"C": in_c, "R": in_r, "Stan": in_stan, "JAX": in_jax}.items():
        names = list(known) if target in ("C", "R") else SAMPLE
        points = [[*dict.fromkeys(c.point for c in known[name])] for name in names]
        cases = [
            (sl.model(name), np.array([(p.x, math.exp(p.log_probability), *p.params) for p in own]))
            for name, own in zip(names, points, strict=True)
        ]
        with tempfile.TemporaryDirectory() as folder:
            results = run(cases, folder)
        judged = [
            (name, c.against(float(found[c.function][own.index(c.point)])))
            for name, own, found in zip(names, points, results, strict=True)
            for c in known[name]
            if c.function in found
        ]
        close = sum(c.error <= accuracy.TARGET_TOLERANCE and not c.rescued for _, c in judged)
        lost, missed = sum(c.rescued for _, c in judged), sum(not c.passed for _, c in judged)
        rows.append([target, len(names), len(judged), f"{close / len(judged):.2%}", lost, missed])
        notes += [f"{target}, {name}: {c}" for name, c in judged if c.rescued or not c.passed]
    columns = ["target", "models", "values", "within 1e-9", "NaN", "missed"]
    print(Table(columns, rows, notes=notes).to_markdown())


if __name__ == "__main__":
    budget = float(sys.argv[2]) if len(sys.argv) > 2 else math.inf
    if sys.argv[1] == "targets":
        targets(budget)
    else:
        main(sys.argv[1], budget, sys.argv[3:])
