"""Rerun some cells of the papers' simulation tables, and print them beside the printed figures.

Usage: python benchmarks/paper_studies.py [STUDY ...]
"""

import math
import sys
import warnings
from pathlib import Path
from typing import Any

import symlife as sl
from symlife.tables import Table

STUDIES = Path(__file__).parent.parent / "examples" / "studies"
REPLICATIONS = {"lfrps_geometric": 250, "lfrps_poisson": 250, "lp": 1000, "gal": 1000, "nhl": 500}
# Study, true values, n, method, and each printed figure for each parameter in order.
PRINTED: list[tuple[str, tuple[float, ...], int, str, dict[str, tuple[float, ...]]]] = [
    ("lp", (0.5, 1.0), 500, "mle", {"variance": (0.0064, 0.4256), "expected": (0.0063, 0.4238)}),
    ("lp", (2.0, 2.0), 500, "mle", {"variance": (0.0419, 0.1672), "expected": (0.0418, 0.1672)}),
    ("gal", (0.5, 1.5), 100, "mle", {"bias": (0.0157, 0.0058), "mse": (0.0060, 0.0080)}),
    ("gal", (0.5, 1.5), 100, "lse", {"bias": (0.0089, 0.0144), "mse": (0.0066, 0.1617)}),
    ("gal", (0.5, 1.5), 100, "wlse", {"bias": (0.0871, 0.0542), "mse": (0.2198, 0.1827)}),
    ("nhl", (0.5, 1.8, 1.1), 500, "mle", {"rmse": (0.0311, 0.0101, 0.0098)}),
    ("nhl", (0.5, 2.5, 0.1), 500, "mle", {"rmse": (0.0158, 0.0323, 0.0110)}),
    (
        "lfrps_geometric",
        (0.3, 0.3, 0.8),
        100,
        "em",
        {"sd": (0.2519, 0.1225, 0.1723), "mean_se": (0.0624, 0.1029, 0.0119)},
    ),
    (
        "lfrps_poisson",
        (0.3, 0.3, 0.8),
        100,
        "em",
        {"sd": (0.1440, 0.0937, 1.3350), "mean_se": (0.0791, 0.0799, 0.0467)},
    ),
]


def measured(name: str, point: tuple[float, ...], n: int, method: str) -> dict[str, Any]:
    from symlife.studies.design import read_study

    path = STUDIES / f"{name}.toml"
    truth = dict(zip(sl.model(read_study(path)["model"]).parameters, point, strict=True))
    with warnings.catch_warnings(action="ignore"):  # the counts are printed
        study = sl.simulate(path, truth, n, methods=method, replications=REPLICATIONS[name])
    return study.to_dict()


def figure(found: dict[str, Any], name: str, index: int) -> float:
    row = found["estimates"][index]
    own = [pair for pair in found["covariances"] if pair["first"] == pair["second"]][index]
    derived = {
        "variance": own["simulated"],
        "expected": own["expected"],
        "rmse": math.sqrt(row["mse"]),
        "least sd": math.sqrt(own["expected"]),
    }
    return (row | derived)[name]


def main(chosen: list[str]) -> None:
    for name, point, n, method, figures in PRINTED:
        if chosen and name not in chosen:
            continue
        found = measured(name, point, n, method)
        rows = [
            [
                row["parameter"],
                what,
                printed[i],
                figure(found, what, i),
                figure(found, "least sd", i),
            ]
            for what, printed in figures.items()
            for i, row in enumerate(found["estimates"])
        ]
        columns = ["parameter", "figure", "printed", "measured", "asymptotic sd"]
        counts = ", ".join(f"{k} {v:g}" for k, v in list(found["counts"][0].items())[-6:])
        title = f"{name} at {point}, n = {n}, by {method}"
        print(Table(columns, rows, title, notes=[counts], digits=3), end="\n\n", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
