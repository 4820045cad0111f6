"""Choose among the ends of many climbs: those that differ, and those that are worth a polish."""

import numpy as np

from symlife.fitting.ascent_settings import ROUGH
from symlife.fitting.optimiser import Climb, is_too_sharp
from symlife.runtime.standalone.arrays import Floats, Indices, Mask

RIVAL_GAP, _DISTINCT = 2.0, 2e-3  # in log-likelihood
_KEPT = 3
_VAST = 1e50


def all_count(ends: Climb) -> bool:
    """Tell whether one sample's ends are so few, settled and close that each may be the best."""
    values = ends.value.tolist()
    is_close = len(values) <= _KEPT and max(values) - min(values) < 4 * RIVAL_GAP
    return is_close and max(ends.promise.tolist()) < ROUGH


def highest(climb: Climb, fits: int, count: int) -> Climb:
    """Keep so many of each fit's rows, which stand together and are equally many."""
    values = climb.value.reshape(fits, -1)
    places = (-values).argsort()[:, :count] + values.shape[1] * np.arange(fits)[:, None]
    return climb.rows(places.ravel())


def distinct(ends: Climb) -> Indices:
    """Return the rows that differ in height, by sample and then from the highest."""
    order = np.lexsort((-ends.value, ends.samples))
    values, samples, new = ends.value[order], ends.samples[order], np.ones(order.size, bool)
    new[1:] = (values[1:] < values[:-1] - _DISTINCT) & (values[1:] > -np.inf)
    new[1:] |= samples[1:] != samples[:-1]
    return order[new]


def leading(ends: Climb) -> Indices:
    """Return each fit's few highest ends, and the highest that is still climbing steeply.

    A steep one may be a spike, as of a mixture's part on one time, so it crowds out no other.
    """
    rows = distinct(ends)
    values, samples, steep = ends.value[rows], ends.samples[rows], is_steep(ends)[rows]
    firsts = samples.searchsorted(samples)
    steep_so_far: Indices = np.cumsum(steep) - (np.cumsum(steep) - steep)[firsts]
    settled_so_far = np.arange(1, rows.size + 1) - firsts - steep_so_far
    close = values >= ends.value[best_rows(ends, settled=True)][samples] - 4 * RIVAL_GAP
    is_first = firsts == np.arange(rows.size)
    return rows[is_first | (close & np.where(steep, steep_so_far == 1, settled_so_far <= _KEPT))]


def is_steep(ends: Climb) -> Mask:
    """Tell whether a climb was cut short: by its steps, a float's range, rounding or the race."""
    steep = (ends.promise > 0.05) | is_too_sharp(ends) | (ends.value == -np.inf)
    if np.count_nonzero(is_rising := ends.promise > 1e-3):  # a spike may grow as a log's log
        steep |= is_rising & is_vast(ends.params)
    return steep


def is_vast(params: Floats, limit: float = _VAST) -> Mask:
    """Tell which rows have a parameter, not 0, whose size or its inverse is beyond the limit."""
    sizes = np.abs(params)
    return np.logical_or.reduce((sizes > limit) | ((sizes < 1 / limit) & (sizes > 0)), axis=1)


def best_rows(ends: Climb, settled: bool) -> Indices:
    steep_last = [is_steep(ends)] if settled else []
    order = np.lexsort((-ends.value, *steep_last, ends.samples))
    if not np.count_nonzero(ends.samples):
        return order[:1]
    return order[ends.samples[order].searchsorted(np.arange(ends.samples.max() + 1))]
