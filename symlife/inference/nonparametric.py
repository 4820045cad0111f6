"""Estimates that assume no model: Kaplan-Meier, Turnbull, and the total time on test."""

from dataclasses import dataclass
from statistics import NormalDist
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import ArrayLike

from symlife.errors import DataError, FitWarning, warn
from symlife.fitting.sample import Sample, filled_columns, is_right_censored
from symlife.inference.turnbull import turnbull
from symlife.options import proportion
from symlife.runtime.standalone.arrays import Floats, Mask, Values
from symlife.tables import Table, Tabular

# The 5% point of the Kolmogorov law, which sqrt(failures) * max |TTT - diagonal| tends to follow.
_TTT_NOISE = 1.358
_SHAPES = {(1,): "increasing", (-1,): "decreasing", (-1, 1): "bathtub", (1, -1): "unimodal"}
# Each figure of a report needs Turnbull's estimate, which takes a second on 100,000 rows.
_TURNBULL: WeakKeyDictionary[Sample, tuple[Floats, ...]] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False, repr=False)
class SurvivalCurve(Tabular):
    """The curve drops to ``survival`` at ``times``; under Turnbull, anywhere from ``starts``."""

    starts: Floats
    times: Floats
    survival: Floats
    lower: Floats  # pointwise limits; NaN for Turnbull's estimate
    upper: Floats
    level: float
    method: str

    def sf(self, t: ArrayLike) -> Values:
        """The estimate at t, with each drop taken at the end of its interval."""
        levels = np.concatenate([[1.0], self.survival])
        return np.where(np.isnan(t), np.nan, levels[np.searchsorted(self.times, t, "right")])[()]

    def plotting_positions(self) -> tuple[Floats, Floats]:
        """Return the middle of each drop, as (times, cdf)."""
        before = np.concatenate([[1.0], self.survival[:-1]])
        return (self.starts + self.times) / 2, 1 - (before + self.survival) / 2

    def table(self) -> Table:
        if self.method == "Turnbull":
            rows = zip(self.starts, self.times, self.survival, strict=True)
            return Table(["from", "to", "survival"], rows, "Turnbull estimate")
        limits = [f"{100 * self.level:g}% {end}" for end in ("lower", "upper")]
        steps = zip(self.times, self.survival, self.lower, self.upper, strict=True)
        return Table(["time", "survival", *limits], steps, "Kaplan-Meier estimate")


def kaplan_meier(sample: Sample, level: float) -> SurvivalCurve:
    curve = survival_curve(sample, proportion(level, "level", 0.95))
    if curve.method != "Turnbull" and np.any(curve.survival[:-1] == 0):
        warn(
            FitWarning(
                f"Every unit at risk at {curve.times[np.argmin(curve.survival)]:g} failed before "
                "the next entered, so the curve is 0 from there. Raise the earliest entry past "
                "that age."
            )
        )
    return curve


def refuse_negative(sample: Sample) -> None:
    sample.refuse(
        (sample.upper < 0) | ((sample.lower < 0) & np.isfinite(sample.lower)),
        lambda _: "the time is negative. Give the time from the unit's start to its failure.",
    )


def survival_curve(sample: Sample, level: float = 0.95) -> SurvivalCurve:
    lower, upper, entry, truncation, weights = filled_columns(sample)
    if not is_right_censored(sample):
        if sample not in _TURNBULL:
            columns = np.maximum(lower, entry), upper, entry, truncation, weights
            _TURNBULL[sample] = turnbull(*columns)
        starts, ends, mass = _TURNBULL[sample]
        survival, seen = np.append(np.cumsum(mass[::-1])[-2::-1], 0), np.isfinite(ends)
        unknown = np.full(np.count_nonzero(seen), np.nan)
        steps = (starts[seen], ends[seen], survival[seen])
        return SurvivalCurve(*steps, unknown, unknown, level, "Turnbull")
    times, failed, at_risk = risk_table(lower, lower == upper, entry, weights)
    with np.errstate(all="ignore"):
        survival = np.cumprod(1 - failed / at_risk)
        spread = np.sqrt(np.cumsum(failed / (at_risk * (at_risk - failed)))) / -np.log(survival)
        reach = np.exp(NormalDist().inv_cdf((1 + level) / 2) * spread)
        limits = survival**reach, survival ** (1 / reach)
    return SurvivalCurve(times, times, survival, *limits, level, "Kaplan-Meier")


def risk_table(exits: Floats, event: Mask, entry: Floats, weights: Floats) -> tuple[Any, Any, Any]:
    """Return the distinct failure times, with the units that failed and were at risk at each."""
    times, places = np.unique(exits[event], return_inverse=True)
    failed = np.bincount(places, weights[event], len(times))
    # A unit that fails as it enters was at risk of that.
    entry = np.where(event & (entry == exits), np.nextafter(entry, -np.inf), entry)
    at_risk = _weight_from(times, exits, weights) - _weight_from(times, entry, weights)
    return times, failed, np.maximum(at_risk, failed)


def _weight_from(times: Floats, ages: Floats, weights: Floats) -> Floats:
    order = np.argsort(ages)
    later = np.append(np.cumsum(weights[order][::-1])[::-1], 0)
    return later[np.searchsorted(ages[order], times)]


@dataclass(frozen=True, eq=False, repr=False)
class TotalTimeOnTest(Tabular):
    """The scaled transform: concave for a rising hazard, convex for a falling one."""

    fraction: Floats
    scaled: Floats
    shape: str  # a rough reading of the hazard's shape

    def table(self) -> Table:
        rows = zip(self.fraction, self.scaled, strict=True)
        notes = [f"Hazard suggested: {self.shape}."]
        return Table(["fraction failed", "scaled time"], rows, "Total time on test", notes=notes)


def ttt(sample: Sample) -> TotalTimeOnTest:
    refuse_negative(sample)
    curve = survival_curve(sample)
    ages = np.maximum(curve.plotting_positions()[0], 0)
    before = np.concatenate([[1.0], curve.survival[:-1]])[: len(ages)]
    areas = np.cumsum(np.diff(ages, prepend=0) * before)
    if not areas.size or not areas[-1] > 0:
        raise DataError("The total time on test needs at least one failure after time 0.")
    fraction = np.append(0, (1 - curve.survival) / (1 - curve.survival[-1]))
    scaled = np.append(0, areas / areas[-1])
    _, upper, *_, weights = filled_columns(sample)
    noise = _TTT_NOISE / np.sqrt(weights[np.isfinite(upper)].sum())
    return TotalTimeOnTest(fraction, scaled, _shape(scaled - fraction, noise))


def _shape(excess: Floats, noise: float) -> str:
    """Read the order in which the curve lies clearly above and below the diagonal."""
    if np.abs(excess).max() < noise:
        return "constant"
    sides = np.sign(excess[np.abs(excess) > noise / 3]).astype(int)
    return _SHAPES.get(tuple(sides[np.diff(sides, prepend=0) != 0].tolist()), "mixed")
