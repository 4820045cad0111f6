"""Audit manuscripts, and count the verdicts.

    python benchmarks/audits.py [PAPER ...]
    python benchmarks/audits.py --derived MODEL ...

By default it takes those in manuscripts/. They are model-written exercises on published families,
in which each planted slip has a label that starts with "slip". With --derived it takes what
``sl.derivation`` writes, which must have no slip.
"""

import argparse
import sys
import tempfile
import time
from pathlib import Path

import symlife as sl
from symlife.tables import Table


def main(papers: list[Path]) -> int:
    rows, notes = [], []
    for path in papers:
        start, audit = time.perf_counter(), sl.audit(path)
        planted = {label for label in audit if label.startswith("slip")}
        notes += [f"{path.name}: {label} is missed" for label in planted - {*audit.refuted}]
        notes += [f"{path.name}: {label} is refuted" for label in {*audit.refuted} - planted]
        holding = sum(verdict.holds for verdict in audit.values())
        naming = sum(
            v.status == "undecided" and v.reason[:10] == "it defines" for v in audit.values()
        )
        counts = [holding, len(audit.refuted), naming, audit.counts["undecided"] - naming]
        rows.append([path.name, len(audit), *counts, round(time.perf_counter() - start)])
    rows.append(["all", *map(sum, list(zip(*rows, strict=True))[1:])])
    columns = ["paper", "displays", "hold", "refuted", "define a name", "undecided", "seconds"]
    print(Table(columns, rows, notes=notes).to_markdown())
    return int(bool(notes))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("papers", nargs="*", type=Path)
    parser.add_argument("--derived", nargs="+", default=[], metavar="MODEL")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        derived = [
            sl.derivation(name).write(Path(folder, f"{name}.tex")) for name in options.derived
        ]
        own = sorted(Path(__file__).with_name("manuscripts").iterdir())
        sys.exit(main([*options.papers, *derived] or own))
