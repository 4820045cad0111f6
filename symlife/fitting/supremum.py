"""The height to which a ridge rises, where the search has stopped on the way."""

from collections.abc import Callable

import numpy as np

from symlife.fitting.optimiser import Climb, Objective, maximize, position_errors
from symlife.fitting.ridges import direction
from symlife.fitting.space import Space
from symlife.runtime.standalone.arrays import Indices

_STRIDE, _STRIDES = 1.4, 8  # in logs of the leading parameter
_ARRIVED = 1e-7


def approach(
    objective: Objective,
    space: Space,
    best: Climb,
    heading: Indices,
    height: Callable[[Climb], float],
) -> float:
    """Move one fit's ``best`` along its ridge, and return the height that the ridge tends to."""
    own, reached = space.rows(best.samples), height(best)
    leads = (heading != 0) & best.free & own.has_end
    if best.promise[0] + best.rounding[0] < 1e-8 or not leads.any():
        return reached
    leader = np.where(leads, position_errors(own, best), -1).argmax(axis=1)
    stride = _STRIDE * heading[0, leader] * direction(own, best, leader)
    free, params, heights = best.free & (np.arange(heading.size) != leader), best.params, []
    for count in range(_STRIDES):
        start = np.where(best.free, own.moved(params, stride * bool(count)), params)
        held = maximize(objective, space, start, free, best.samples, steps=40)
        value = height(held)
        if not value > reached - _ARRIVED or not held.promise[0] < 1e-6 + 4 * held.rounding[0]:
            break
        if count:
            stride = np.where(best.free, own.position(held.params) - own.position(params), 0)
        best.params = params = held.params
        reached = value
        heights.append(value)
        if (limit := _limit(heights)) is not None:
            return limit
    return reached


def _limit(heights: list[float]) -> float | None:
    """Aitken's extrapolation, once the gains shrink in a steady ratio."""
    if len(heights) < 4:
        return None
    gains = np.diff(heights[-4:])
    ratios = gains[1:] / gains[:-1]
    limits = heights[-2:] + gains[1:] * ratios / (1 - ratios)
    is_steady = np.all((ratios > 0) & (ratios < 0.8)) and abs(limits[1] - limits[0]) < 5 * _ARRIVED
    return float(limits[1]) if is_steady else None
