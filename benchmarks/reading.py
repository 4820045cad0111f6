"""Time ``read_data`` beside ``pandas.read_csv`` on files of a million rows.

Run: python benchmarks/reading.py
"""

import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median

import numpy as np
import pandas as pd

import symlife as sl
from symlife.tables import Table

ROWS, REPEATS = 1_000_000, 5


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def main() -> None:
    random = np.random.default_rng(0)
    full = pd.DataFrame({"time": 100 * random.weibull(1.5, ROWS), "event": random.choice(2, ROWS)})
    short = full.round(2)
    worded = short.assign(event=np.where(short.event, "failed", "censored"), note="worn, replaced")
    cases = {
        "two decimals": (short, {}),
        "17 digits": (full, {}),
        "semicolons, decimal commas": (short, {"sep": ";", "decimal": ","}),
        "words for events, quoted notes": (worded, {}),
    }
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "times.csv"
        for name, (frame, dialect) in cases.items():
            frame.to_csv(path, index=False, **dialect)
            readers = partial(sl.read_data, path), partial(pd.read_csv, path, **dialect)
            runs = [[seconds(reader) for reader in readers] for _ in range(REPEATS)]
            ours, theirs = map(median, zip(*runs, strict=True))
            rows.append([name, ours, ours / theirs])
    columns = ["File", "Seconds", f"Ratio to pandas {pd.__version__}"]
    print(Table(columns, rows, digits=2).to_markdown())


if __name__ == "__main__":
    main()
