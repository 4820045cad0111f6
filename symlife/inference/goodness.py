"""How far a fit lies from its data, and how often chance would put it as far."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from symlife.errors import FitWarning, held_warnings, warn
from symlife.fitting.diagnosis import has_estimate
from symlife.fitting.record import FitRecord
from symlife.fitting.sample import Sample, filled_columns
from symlife.fitting.solving import Estimates
from symlife.inference.edf_statistics import (
    TITLES,
    classical_p_values,
    edf_statistics,
    path_distances,
)
from symlife.inference.nonparametric import survival_curve
from symlife.inference.resampling import SchemeError, count_statuses, refit
from symlife.options import whole_number
from symlife.runtime.generated_family import Family
from symlife.runtime.standalone.arrays import Floats, Labels
from symlife.tables import Table, Tabular
from symlife.workers import Workers


@dataclass(frozen=True, eq=False, repr=False)
class GoodnessOfFit(Tabular):
    """Dicts by "ks", "ad", "cvm", "w_star" and "a_star"; NaN where one does not apply."""

    statistics: dict[str, float]
    p_values: dict[str, float]  # by parametric bootstrap
    classical_p_values: dict[str, float]  # these do not allow for estimation
    counts: dict[str, int]  # the refits, by status
    notes: tuple[str, ...]

    def table(self) -> Table:
        rows = [
            [TITLES[name], value, self.p_values[name], self.classical_p_values[name]]
            for name, value in self.statistics.items()
            if not math.isnan(value)
        ]
        columns = ["statistic", "value", "p (bootstrap)", "p (classical)"]
        return Table(columns, rows, "Goodness of fit", notes=self.notes, digits=4)

    def to_dict(self) -> dict[str, Any]:
        return dict(vars(self))


def goodness_of_fit(
    fit: FitRecord, replications: int, seed: int = 0, workers: Workers = None
) -> GoodnessOfFit:
    """Each replication draws a sample from the fit and refits it; 0 skips the bootstrap."""
    replications, unknown = whole_number(replications, "replications", 0), _unknown()
    statistics = distances(fit.distribution.family, fit.sample, [*fit.params.values()])
    p_values, classical, counts = unknown, unknown, {}
    if _is_complete(fit.sample):
        tested = _tested(fit.model.family, fit.sample).n
        classical = unknown | classical_p_values(statistics, max(round(tested), 1))
        notes = ["Classical p-values do not allow for estimation, so they are too large."]
    else:
        notes = ["The distances are from the nonparametric estimate, over the ages observed."]
    if fit.model.family.mass_at_zero:
        notes.append("The times of 0 are left out, and the rest tested against their own law.")
    try:
        batches = refit(fit, _measure, replications, True, seed, workers) if replications else []
    except SchemeError as error:
        batches = []
        notes.append(f"There are no bootstrap p-values. {error}")
        warn(FitWarning(notes[-1]))
    if batches:
        status, drawn = (np.concatenate(part) for part in zip(*batches, strict=True))
        counts, kept = count_statuses(status), status != "failed"
        p_values = {
            name: bootstrap_p_value(value, drawn[kept, column])
            for column, (name, value) in enumerate(statistics.items())
        }
        notes.append(_account(status))
    return GoodnessOfFit(statistics, p_values, classical, counts, tuple(notes))


def bootstrap_p_value(observed: float, drawn: Floats) -> float:
    drawn = drawn[~np.isnan(drawn)]
    # An end of the support that is fitted to a time makes Anderson-Darling infinite every time.
    if math.isnan(observed) or not drawn.size or (math.isinf(observed) and np.isinf(drawn).any()):
        return math.nan
    return float((1 + np.count_nonzero(drawn >= observed)) / (1 + drawn.size))


def _account(status: Labels) -> str:
    text = f"Bootstrap p-values come from {len(status):,} samples drawn from the fit and refitted."
    if has_estimate(status).all():
        return text
    counts = count_statuses(status)
    return (
        f"{text} {counts['no_maximum']} had no maximum and count at the best point seen; "
        f"{counts['failed']} failed and are left out."
    )


def _measure(fit: FitRecord, samples: Sample, found: Estimates) -> tuple[Labels, Floats]:
    family = fit.model.family
    if _is_complete(samples) and _is_complete(fit.sample) and not family.mass_at_zero:
        times, params = np.sort(samples.lower), found.params.T[:, :, None]
        with held_warnings(), np.errstate(all="ignore"):
            both = edf_statistics(family.logcdf(times, *params), family.logsf(times, *params))
        return found.status, np.column_stack([both[name] for name in TITLES])
    with held_warnings(), np.errstate(all="ignore"):
        rows = [distances(family, samples.take(i), p) for i, p in enumerate(found.params)]
    return found.status, np.array([[*row.values()] for row in rows])


def _unknown() -> dict[str, float]:
    return dict.fromkeys(TITLES, math.nan)


def _is_complete(sample: Sample) -> bool:
    from_birth = sample.entry is None or not np.any(sample.entry)
    to_the_end = sample.truncation is None or np.all(sample.truncation == np.inf)
    return bool(from_birth and to_the_end and sample.exact.all())


def _tested(family: Family, sample: Sample) -> Sample:
    """The statistics need a continuous law, so a mass at 0 is left out, with its times."""
    return sample.take(sample.upper > 0) if family.mass_at_zero else sample


def distances(family: Family, sample: Sample, params: Sequence[float]) -> dict[str, float]:
    """Return the statistics of one sample; W* and A* are defined for a complete one only."""
    sample, origin = _tested(family, sample), 0.0 if family.mass_at_zero else -np.inf
    lower, upper, entry, truncation, weights = filled_columns(sample)
    if not lower.size:
        return _unknown()
    if _is_complete(sample):
        order = np.argsort(lower)
        logs = family.logcdf(lower[order], *params), family.logsf(lower[order], *params)
        if family.mass_at_zero:
            logs = _given_seen(family, lower[order], origin, np.inf, params)
        found = edf_statistics(*logs, weights[order])
    else:
        curve, first, last = survival_curve(sample), max(entry.min(), origin), truncation.max()
        followed = np.where(np.isfinite(upper), upper, lower).max()
        ended = curve.survival.size and curve.survival[-1] == 0
        corners = np.column_stack([curve.starts, curve.times]).ravel()
        ages = np.concatenate([[first], corners, [last if ended else followed]])
        levels = np.repeat(np.append(0, 1 - curve.survival), 2)
        logs = _given_seen(family, ages, first, last, params)
        found = path_distances(*logs, levels, weights.sum())
    return _unknown() | {name: float(value) for name, value in found.items()}


def _given_seen(
    family: Family, ages: Floats, first: float, last: float, params: Sequence[float]
) -> tuple[Floats, Floats]:
    """The log cdf and log survival given a failure in (first, last], which is all that is seen."""
    logsf = np.minimum(family.logsf(ages, *params) - family.logsf(first, *params), 0)
    with np.errstate(all="ignore"):
        logcdf = np.log(-np.expm1(logsf))
        if last == np.inf:
            return logcdf, logsf
        whole = np.log(-np.expm1(family.logsf(last, *params) - family.logsf(first, *params)))
        logcdf = np.minimum(logcdf - whole, 0)
        return logcdf, np.log(-np.expm1(logcdf))
