"""symlife's speed beside its peers, as ratios of processor time on one core.

pip install ".[fast,peers]" && python benchmarks/speed.py [GROUP ...] [--beside CHECKOUT]

With --beside, the other side is symlife itself, as another checkout holds it.
"""

import argparse
import json
import math
import os
import subprocess
import sys
import tempfile
import time
import tracemalloc
import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from statistics import median

os.environ |= dict.fromkeys(("NUMBA_NUM_THREADS", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")

import numpy as np
from workloads import GROUPS, Timed, Work

import symlife as sl

ROUNDS, ROUND_SECONDS = 5, 0.12  # a side is timed on an input until it has had either
NEW_FAMILY = (
    "import symlife as sl; baseline = sl.declare('b', hazard='a*k*x**(k - 1) + c/(1 + b*x)');"
    "sl.fit(sl.compound(baseline, 'exp(exp(theta) - 1) - 1'), sl.dataset('wheaton'))"
)
COMPILED = "import symlife as sl; sl.fit('LFRG', sl.dataset('leukemia'), backend='numba')"
COMMANDS = [  # with how often each is run
    ("Importing NumPy and scipy.optimize, for scale", ["-c", "import numpy, scipy.optimize"], 3),
    ("`symlife --help`", ["-m", "symlife", "--help"], 3),
    ("`symlife fit guinea_pigs -m LP`", ["-m", "symlife", "fit", "guinea_pigs", "-m", "LP"], 5),
    ("`symlife compare wheaton`", ["-m", "symlife", "compare", "wheaton"], 5),
    ("That with `--workers 1`", ["-m", "symlife", "compare", "wheaton", "--workers", "1"], 5),
    ("A new five-parameter family to its first fit, cold", ["-c", NEW_FAMILY], 1),
    ("That family in a later process", ["-c", NEW_FAMILY], 2),
    ("A compiled LFRG fit, cold", ["-c", COMPILED], 1),
    ("That fit in a later process", ["-c", COMPILED], 2),
]


def interleaved(sides: Mapping[str, Timed], inputs: Sequence[object]) -> dict[str, np.ndarray]:
    """Return each side's (seconds, result) by input: its quickest turn, or NaN if it fails."""
    found = {name: np.full((len(inputs), 2), math.nan) for name in sides}
    for index, given in enumerate(inputs):
        spent = dict.fromkeys(sides, 0.0)
        for _ in range(ROUNDS):
            for name in (name for name in sides if spent[name] < ROUND_SECONDS):
                try:
                    seconds, result = sides[name](given)
                except Exception as error:  # a peer may fail on a sample, in any way
                    print(f"{name}: {error!r:.200}", file=sys.stderr)
                    seconds, result = math.inf, math.nan
                spent[name] += seconds
                found[name][index] = np.fmin(found[name][index, 0], seconds), result
    return found


def measured(work: Work, peers: Mapping[str, Timed]) -> dict[str, np.ndarray]:
    sides = {**work.ours, **peers}
    interleaved(sides, [work.warm_up])
    return interleaved(sides, work.inputs)


def typical(found: np.ndarray) -> float:
    return median(found[np.isfinite(found[:, 0]), 0].tolist() or [math.nan])


def beside_peers(work: Work) -> Iterator[list[str]]:
    """One row for each set of peers, with the quickest of that set."""
    sets = work.peers()
    found = measured(work, {name: peer for peers in sets for name, peer in peers.items()})
    ours = [typical(found[name]) if name in found else None for name in ("numpy", "numba")]
    for peers in sets:
        name = min(peers, key=lambda name: typical(found[name]))
        theirs, heights = typical(found[name]), np.array([found[name], found["numpy"]])[:, :, 1]
        heights = heights[:, ~np.isnan(heights).any(axis=0)]
        yield [
            work.label,
            name,
            *(shown(1e3 * seconds) if seconds else "" for seconds in (theirs, *ours)),
            *(ratio(theirs, seconds) if seconds else "" for seconds in ours),
            "{:.3f} / {:.3f}".format(*heights.mean(axis=1)) if heights.size else "",
        ]


def shown(value: float) -> str:
    return f"{float(f'{value:.3g}'):,g}"


def ratio(theirs: float, ours: float) -> str:
    return f"{shown(theirs / ours)}x" if theirs > ours / 2 else f"1/{shown(ours / theirs)}"


def sizes() -> Iterator[tuple[str, float]]:
    times = sl.model("LFRG")(0.3, 0.3, 0.5).rvs(10**6, 0)
    for size in (10**6, 10**7):
        data = np.resize(times, size)
        tracemalloc.start()
        start = time.process_time()
        sl.fit("LFRG", data, backend="numpy")
        seconds, peak = time.process_time() - start, tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        memory = f"peak memory {1 + peak / data.nbytes:.0f} times the data"
        yield f"An LFRG fit in NumPy, n = {size:,}; {memory}", seconds


def processes() -> Iterator[tuple[str, float]]:
    """These alone are timed by the clock, as a command may use every core."""

    def run(arguments: list[str], cache: str) -> float:
        environment = {**os.environ, "SYMLIFE_CACHE_DIR": cache}
        command, start = [sys.executable, *arguments], time.perf_counter()
        subprocess.run(command, env=environment, cwd=cache, capture_output=True, check=True)
        return time.perf_counter() - start

    with tempfile.TemporaryDirectory() as cache:
        for label, arguments, count in COMMANDS:
            yield label, min(run(arguments, cache) for _ in range(count))


ALONE: dict[str, Callable[[], Iterator[tuple[str, float]]]] = {
    "sizes": sizes,
    "processes": processes,
}


def own_times(group: str) -> dict[str, float]:
    if group in ALONE:
        return dict(ALONE[group]())
    return {
        f"{work.label}, {backend}": typical(found)
        for work in GROUPS[group]()
        for backend, found in measured(work, {}).items()
    }


def beside_checkout(group: str, other: Path) -> Iterator[list[str]]:
    def times_of(checkout: Path) -> dict[str, float]:
        environment = {**os.environ, "PYTHONPATH": str(checkout.resolve())}
        command = [sys.executable, __file__, group, "--json"]
        return json.loads(subprocess.check_output(command, env=environment))

    theirs, ours = map(times_of, (other, Path(__file__).parents[1]))
    for before, (label, seconds) in zip(theirs.values(), ours.items(), strict=True):
        yield [label, shown(1e3 * before), shown(1e3 * seconds), ratio(before, seconds)]


def print_table(columns: str, alignment: str, rows: Iterator[list[str]]) -> None:
    """Print each row as it is ready."""
    for index, cells in enumerate(rows):
        if not index:
            print(f"\n| {columns} |\n|{alignment}|")
        print("|", " | ".join(cells), "|", flush=True)


def main() -> None:
    known = [*GROUPS, *ALONE]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="*", help=f"Any of {', '.join(known)}; by default all.")
    parser.add_argument("--beside", type=Path, metavar="CHECKOUT")
    parser.add_argument("--json", action="store_true", help="Print symlife's own seconds.")
    options = parser.parse_args()
    if unknown := set(options.groups) - set(known):
        parser.error(f"Unknown group {unknown.pop()!r}. Choose from {', '.join(known)}.")
    groups = options.groups or known
    warnings.simplefilter("ignore")
    if options.json:
        print(json.dumps({key: t for group in groups for key, t in own_times(group).items()}))
    elif options.beside:
        rows = (
            row for g in map(partial(beside_checkout, other=options.beside), groups) for row in g
        )
        print_table("Work | That checkout | This one | Ratio", "---|---:|---:|---:", rows)
    else:
        works = (work for group in groups if group in GROUPS for work in GROUPS[group]())
        print_table(
            "Work | Beside | Its time | NumPy | Compiled | NumPy ratio | Compiled ratio | "
            "Log-likelihood: its / symlife's",
            "---|---|---:|---:|---:|---:|---:|---",
            (row for work in works for row in beside_peers(work)),
        )
        pairs = (pair for group in groups if group in ALONE for pair in ALONE[group]())
        print_table("Work | Seconds", "---|---:", ([label, shown(t)] for label, t in pairs))


if __name__ == "__main__":
    main()
