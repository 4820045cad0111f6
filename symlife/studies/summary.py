"""What a study measured, as figures with their Monte Carlo errors."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement
from statistics import NormalDist
from typing import Any

import numpy as np

from symlife.errors import SymlifeError, held_warnings
from symlife.fitting.covariance import covariance
from symlife.fitting.diagnosis import has_estimate
from symlife.fitting.space import Space
from symlife.inference.resampling import count_statuses
from symlife.options import choice
from symlife.runtime.standalone.arrays import Floats, Labels, Mask
from symlife.studies.design import CORRECTED, Design
from symlife.tables import Table, Tabular

TABLES = ("estimates", "covariances", "counts")


@dataclass(frozen=True, eq=False)
class Cell:
    """The replications of one method, at one true point and one sample size."""

    truth: dict[str, float]
    n: int
    method: str
    params: Floats  # a row a replication; NaN where there is no estimate
    cov: Floats
    status: Labels
    censored: Floats  # the share of each sample
    iterations: Floats  # of EM


@dataclass(frozen=True, eq=False, repr=False)
class Study(Tabular):
    _design: Design
    cells: tuple[Cell, ...]

    def table(self, kind: str = "estimates") -> Table:
        """Return the table of one ``kind``: "estimates", "covariances" or "counts"."""
        records = self._records[choice(kind, TABLES, "table")]
        design = self._design
        title = f"{design.title}: {kind} ({design.replications:,} replications, seed {design.seed})"
        rows = [list(record.values()) for record in records]
        return Table(list(records[0]), rows, title, notes=self._notes(kind), digits=4)

    def to_dict(self) -> dict[str, Any]:
        design = self._design
        settings = {key: getattr(design, key) for key in ("title", "replications", "seed", "level")}
        return {
            "model": design.model.name,
            **settings,
            "censoring": design.censoring.stated(),
            **self._records,
        }

    @cached_property
    def _records(self) -> dict[str, list[dict[str, Any]]]:
        design, records = self._design, {kind: [] for kind in TABLES}  # type: ignore[var-annotated]
        free = np.array([name not in design.fixed for name in design.model.parameters])
        expected = {point: _expected_cov(design, point, free) for point in design.points}
        for cell in self.cells:
            label = {f"true_{name}": value for name, value in cell.truth.items()}
            place = label | {"n": cell.n, "method": cell.method}
            limit = expected[tuple(cell.truth.values())] / cell.n
            with np.errstate(all="ignore"):
                found = (
                    _estimates(design, cell, free),
                    _covariances(cell, free, limit),
                    [_counts(cell)],
                )
            for kind, rows in zip(TABLES, found, strict=True):
                records[kind] += [place | row for row in rows]
        return records

    def _notes(self, kind: str) -> list[str]:
        if kind == "counts":
            return []
        if kind == "covariances":
            return [
                "observed: the mean of the fits' own covariances, over those that have one. "
                "expected: the inverse Fisher information at the true values, with no censoring."
            ]
        return [
            "Figures cover the converged and boundary fits; mcse is a Monte Carlo standard error.",
            f"Coverage is of {100 * self._design.level:g}% Wald intervals, among the fits that "
            "have one (intervals).",
        ]


def _mean_and_error(values: Any) -> tuple[float, float]:
    values = values[~np.isnan(values)]
    error = np.std(values, ddof=1) / math.sqrt(len(values)) if len(values) > 1 else math.nan
    return float(np.mean(values)) if len(values) else math.nan, float(error)


def _estimates(design: Design, cell: Cell, free: Mask) -> list[dict[str, Any]]:
    space, truth = Space.of(design.model.family.domains), np.array([*cell.truth.values()])
    errors = np.sqrt(np.diagonal(cell.cov, axis1=1, axis2=2))
    errors = np.where(np.isnan(cell.params), np.nan, errors)
    reach = NormalDist().inv_cdf((1 + design.level) / 2) * errors / space.slopes(cell.params)[0]
    covers = np.abs(space.position(cell.params) - space.position(truth)) <= reach
    covers, rows = np.where(np.isnan(errors), np.nan, covers), []
    for j in np.flatnonzero(free):
        misses = cell.params[:, j] - truth[j]
        bias, bias_error = _mean_and_error(misses)
        mse, mse_error = _mean_and_error(misses**2)
        coverage, coverage_error = _mean_and_error(covers[:, j])
        rows.append(
            {
                "parameter": design.model.parameters[j],
                "mean": float(truth[j] + bias),
                "bias": bias,
                "bias_mcse": bias_error,
                "mse": mse,
                "mse_mcse": mse_error,
                "sd": bias_error * math.sqrt(np.count_nonzero(has_estimate(cell.status))),
                "mean_se": _mean_and_error(errors[:, j])[0],
                "coverage": coverage,
                "coverage_mcse": coverage_error,
                "intervals": int(np.count_nonzero(~np.isnan(errors[:, j]))),
                **count_statuses(cell.status),
            }
        )
    return rows


def _covariances(cell: Cell, free: Mask, expected: Floats) -> list[dict[str, Any]]:
    names, kept = list(cell.truth), has_estimate(cell.status)
    count, rows = np.count_nonzero(kept), []
    centred = cell.params[kept] - cell.params[kept].sum(axis=0) / count
    by_likelihood = cell.method not in ("lse", "wlse", CORRECTED)
    for i, j in combinations_with_replacement(np.flatnonzero(free), 2):
        simulated = _mean_and_error(centred[:, i] * centred[:, j] * count / (count - 1))
        observed = _mean_and_error(cell.cov[kept, i, j])
        rows.append(
            {
                "first": names[i],
                "second": names[j],
                "simulated": simulated[0],
                "simulated_mcse": simulated[1],
                "observed": observed[0],
                "observed_mcse": observed[1],
                "expected": float(expected[i, j]) if by_likelihood else math.nan,
            }
        )
    return rows


def _counts(cell: Cell) -> dict[str, Any]:
    shares = {"censored": float(cell.censored.mean()), "iterations": float(cell.iterations.mean())}
    return count_statuses(cell.status) | shares


def _expected_cov(design: Design, point: tuple[float, ...], free: Mask) -> Floats:
    """The limit of n times the covariance; NaN under censoring, or where there is none."""
    unknown = np.full((len(point), len(point)), np.nan)
    if design.censoring.stated():
        return unknown
    try:
        with held_warnings() as doubts, np.errstate(all="ignore"):
            information = design.model(*point).fisher_information()
            return unknown if doubts else covariance(np.asarray(information), free)
    except SymlifeError:
        return unknown
