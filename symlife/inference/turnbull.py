"""The nonparametric maximum-likelihood estimate under interval censoring and truncation.

The support is Turnbull's (1976), with Frydman's (1994) correction for truncation. The masses come
from self-consistency steps alternated with iterative convex minorant steps (Wellner and Zhan 1997).
"""

from typing import Any, NamedTuple

import numpy as np

from symlife.errors import FitWarning, warn
from symlife.runtime.standalone.arrays import Floats, Indices

_TOLERANCE = 1e-9
_MAX_ITERATIONS = 5000


class _Spans(NamedTuple):
    """For each row, the run of cells from ``first`` to before ``stop``."""

    first: Indices
    stop: Indices

    def chance(self, cdf: Floats) -> Floats:
        return cdf[self.stop] - cdf[self.first]

    def at_ends(self, values: Floats, cells: int) -> tuple[Any, Any]:
        return np.bincount(self.first, values, cells + 1), np.bincount(self.stop, values, cells + 1)

    def over_cells(self, values: Floats, cells: int) -> Floats:
        """Sum, for each cell, the values of the rows that cover it."""
        opened, closed = self.at_ends(values, cells)
        return np.cumsum(opened - closed)[:-1]


def turnbull(
    lower: Floats, upper: Floats, entry: Floats, truncation: Floats, weight: Floats
) -> tuple[Any, ...]:
    """Return the intervals that carry mass, as (left ends, right ends, masses)."""
    # Ranks, with room to put the open left end of an exact time just before that time.
    ends = np.array([lower, np.minimum(upper, truncation), entry, truncation])
    values, ranks = np.unique(ends, return_inverse=True)
    left, right, entered, cut = 2 * ranks.reshape(ends.shape)
    left = left - (left == right)
    entered = np.minimum(entered, left)
    starts, stops = _innermost(np.concatenate([left, cut]), np.concatenate([right, entered]))
    possible = _spans(starts, stops, left, right).over_cells(np.ones(len(left)), len(starts)) > 0
    starts, stops = starts[possible], stops[possible]
    seen, observable = _spans(starts, stops, left, right), _spans(starts, stops, entered, cut)
    mass = _maximise(seen, observable, weight / weight.sum(), len(starts))
    kept = mass > _TOLERANCE / len(mass)
    return values[(starts[kept] + 1) // 2], values[stops[kept] // 2], mass[kept] / mass[kept].sum()


def _innermost(left: Indices, right: Indices) -> tuple[Indices, Indices]:
    """Return the intervals from a left end to a right end with no other end between."""
    left, right = np.unique(left), np.unique(right)
    following = np.searchsorted(right, left, side="right")
    last = (np.diff(following, append=len(right) + 1) > 0) & (following < len(right))
    return left[last], right[following[last]]


def _spans(starts: Indices, stops: Indices, left: Indices, right: Indices) -> _Spans:
    return _Spans(np.searchsorted(starts, left), np.searchsorted(stops, right, side="right"))


def _maximise(seen: _Spans, observable: _Spans, weight: Floats, cells: int) -> Floats:
    cdf = np.linspace(0, 1, cells + 1)
    with np.errstate(all="ignore"):
        for _ in range(_MAX_ITERATIONS):
            gain = seen.over_cells(weight / seen.chance(cdf), cells)
            loss = observable.over_cells(weight / observable.chance(cdf), cells)
            # The likelihood is at its maximum when no cell would gain by taking more mass.
            if np.max(gain / loss) < 1 + _TOLERANCE:
                return np.diff(cdf)
            consistent = np.concatenate([[0], np.cumsum(np.diff(cdf) * gain / loss)])
            consistent /= consistent[-1]
            if not np.all(seen.chance(consistent) > 0):
                break
            cdf = _convex_minorant_step(consistent, seen, observable, weight)
    warn(
        FitWarning(
            "Turnbull's estimate did not settle. Under truncation it has no maximum if, at some "
            "age, all the units then observed fail before the next one enters."
        )
    )
    return np.diff(cdf)


def _convex_minorant_step(cdf: Floats, seen: _Spans, observable: _Spans, weight: Any) -> Any:
    from scipy.optimize import isotonic_regression

    def loglik(trial: Any) -> float:
        return weight @ np.log(seen.chance(trial) / observable.chance(trial))

    cells, chance = len(cdf) - 1, seen.chance(cdf)
    falls, rises = seen.at_ends(weight / chance, cells)
    enters, leaves = observable.at_ends(weight / observable.chance(cdf), cells)
    slope = (rises - falls + enters - leaves)[1:-1]
    curvature = np.add(*seen.at_ends(weight / chance**2, cells))[1:-1]
    # An end that only truncation puts there has no curvature of its own.
    curvature = np.where(curvature > 0, curvature, curvature.max(initial=1.0))
    target = isotonic_regression(cdf[1:-1] + slope / curvature, weights=curvature).x
    step, level = np.concatenate([[0], np.clip(target, 0, 1), [1]]) - cdf, loglik(cdf)
    for halvings in range(8):
        trial = np.maximum.accumulate(cdf + step / 2**halvings)
        if level - 1e-15 <= loglik(trial) < np.inf:
            return trial
    return cdf
