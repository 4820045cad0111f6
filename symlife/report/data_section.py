"""What a report says of the data: where they came from, a summary, and the rows themselves."""

import dataclasses
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from symlife.fitting.sample import Sample
from symlife.io.data import Data
from symlife.tables import Table

if TYPE_CHECKING:
    from pandas import Series

_LISTED_ROWS = 1000


class DataSection(NamedTuple):
    name: str
    account: list[str]
    summary: Table
    listing: Table
    listing_title: str


def data_section(sample: Sample, covariates: "dict[str, Series] | None" = None) -> DataSection:
    # Keywords of fit may have added to the file's columns, so the rows are the sample's.
    data, origin = _as_data(sample), sample.origin
    if isinstance(origin, Data):
        told = {name: getattr(origin, name) for name in ("source", "columns", "notes", "credit")}
        data = dataclasses.replace(data, **told)
    columns = [(role.replace("times", "time"), column) for role, column in data.keywords().items()]
    columns += (covariates or {}).items()
    rows = zip(*(column[:_LISTED_ROWS].tolist() for _, column in columns), strict=True)
    whole = len(data) <= _LISTED_ROWS
    return DataSection(
        data.source,
        [*filter(None, [data.credit]), *data.describe().splitlines()],
        _summary(data),
        Table([name for name, _ in columns], rows, digits=12),
        f"All {len(data):,} rows" if whole else f"The first {_LISTED_ROWS:,} rows",
    )


def _as_data(sample: Sample) -> Data:
    more = {name: getattr(sample, name) for name in ("entry", "truncation", "weights")}
    failed = sample.lower == sample.upper
    if failed.all():
        return Data("the given data", time=sample.lower, **more)
    if (failed | (sample.upper == np.inf)).all():
        return Data("the given data", time=sample.lower, event=failed.astype(float), **more)
    return Data("the given data", lower=sample.lower, upper=sample.upper, **more)


def _summary(data: Data) -> Table:
    weights = np.ones(len(data)) if data.weights is None else data.weights
    groups: dict[str, tuple[Any, Any]] = {"Lower bounds": (data.lower, True)}
    groups["Finite upper bounds"] = (data.upper, True)
    if data.time is not None:
        failed = np.True_ if data.event is None else data.event == 1
        groups = {"Failure times": (data.time, failed), "Censoring times": (data.time, ~failed)}
    rows = []
    for name, (column, chosen) in groups.items():
        kept = chosen & np.isfinite(column) & (weights > 0)
        if kept.any():
            rows.append([name, *_statistics(column[kept], weights[kept])])
    return Table(["", "Units", "Smallest", "Median", "Mean", "Largest"], rows)


def _statistics(values: np.ndarray, weights: np.ndarray) -> list[float]:
    order = np.argsort(values)
    values, below = values[order], np.cumsum(weights[order])
    middle = [values[np.searchsorted(below, below[-1] / 2, side)] for side in ("left", "right")]
    mean = np.average(values, weights=weights[order])
    return [below[-1], values[0], np.mean(middle), mean, values[-1]]
