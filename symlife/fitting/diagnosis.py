"""Say what kind of point a search ended at: inside, on an edge, or on the way to infinity."""

from typing import Any, NamedTuple

import numpy as np

from symlife.fitting.optimiser import Climb, Objective, curvature, maximize, position_errors
from symlife.fitting.space import Space

_FLAT = 1e-5  # in log-likelihood
_PROBE = 2.0  # how far out, in logs, a doubtful parameter is pushed
_FAR = 7.0  # a climb this long, in logs, has left the data's scale
_NEARER = 10.0 ** -np.array([[3], [6], [9], [12], [18], [30]])


class Diagnosis(NamedTuple):
    status: Any
    heading: Any  # (fits, p): -1 or 1 for a parameter at, or going to, its lower or upper end
    unbounded: Any  # whether the likelihood is still rising steeply


def diagnose(objective: Objective, space: Space, best: Climb, origins: Any) -> Diagnosis:
    """Move ``best`` onto the edges that it has all but reached, and hold those parameters."""
    heading = _settle_on_edges(objective, space, best)
    status = np.where(heading.any(axis=1), "boundary", "converged").astype("U10")
    status[~np.isfinite(best.value)] = "failed"
    unbounded, own = np.zeros(len(status), bool), space.rows(best.samples)
    sizes = np.where(own.is_real, np.abs(best.params) + np.abs(origins), 1)
    doubt = np.where(best.free, position_errors(own, best) / sizes, 0)
    steep = best.promise > 1e-4
    rows = np.flatnonzero(((doubt.max(axis=1, initial=0) > 5) | steep) & (status != "failed"))
    if rows.size:
        travel = _logarithmic(own, best.params, origins) - _logarithmic(own, origins, origins)
        far = np.where(best.free[rows] & (np.abs(travel[rows]) > _FAR), np.sign(travel[rows]), 0)
        leader = np.where(steep[rows, None], np.abs(travel[rows]), doubt[rows]).argmax(axis=1)
        going, rise = _push_outwards(
            objective, space, best.rows(rows), leader, travel[rows], origins[rows]
        )
        going = np.where((steep[rows] & ~going.any(axis=1))[:, None], far, going)
        ends = np.where(going < 0, space.rows(rows).lower, space.rows(rows).upper)
        unbounded[rows] = (rise > 0.1) | (steep[rows] & (rise == -np.inf))
        endless = ((going != 0) & np.isinf(ends)).any(axis=1) | unbounded[rows]
        stays = np.where(steep[rows], "failed", status[rows])
        status[rows] = np.where(
            going.any(axis=1), np.where(endless, "no_maximum", "boundary"), stays
        )
        heading[rows] += going.astype(int)
    result = Diagnosis(status, heading, unbounded)
    if rows.size:
        _prefer_edges(objective, space, best, origins, result)
    return result


def _prefer_edges(
    objective: Objective, space: Space, best: Climb, origins: Any, result: Diagnosis
) -> None:
    """A ridge to infinity may lead to a sub-model that also lies on a closed edge."""
    for side, ends, closed in (
        (-1, space.lower, space.lower_closed),
        (1, space.upper, space.upper_closed),
    ):
        for j in np.flatnonzero(np.atleast_2d(closed).any(axis=0)):
            rows = np.flatnonzero(
                (result.status == "no_maximum") & ~result.unbounded & best.free[:, j]
            )
            if not rows.size:
                continue
            starts, free = np.where(best.free, origins, best.params)[rows], best.free[rows]
            starts[:, j], free[:, j] = np.broadcast_to(ends, origins.shape)[rows, j], False
            held = maximize(objective, space, starts, free, best.samples[rows])
            settled = (position_errors(space.rows(rows), held) < 5) | ~free
            ties = (held.value > best.value[rows] - 1e-7) & settled.all(axis=1)
            rows, heading = rows[ties], np.where(best.free[rows], 0, result.heading[rows])[ties]
            heading[:, j] = side
            best.put(rows, held.rows(ties))
            result.status[rows], result.heading[rows] = "boundary", heading


def _logarithmic(space: Space, params: Any, origins: Any) -> Any:
    return np.where(
        space.is_real, np.arcsinh(params / (np.abs(origins) + 1e-300)), space.position(params)
    )


def _settle_on_edges(objective: Objective, space: Space, best: Climb) -> Any:
    own = space.rows(best.samples)
    side = np.where(best.params - own.lower < own.upper - best.params, -1, 1)
    edge = np.where(side < 0, own.lower, own.upper)
    gap = np.abs(best.params - edge)
    bend = np.abs(np.diagonal(best.information, axis1=1, axis2=2))
    # The whole way to the edge would change next to nothing, and the slope does not lead back.
    near = (
        best.free
        & (gap * np.abs(best.score) + gap**2 * bend < _FLAT)
        & (side * best.score > -1e-8 / gap)
    )
    near &= np.isfinite(best.value)[:, None]
    if not near.any():
        return np.zeros(near.shape, int)
    near[near] = _is_level_to_edge(objective, space, best, near, edge)
    closed = near & np.where(side < 0, own.lower_closed, own.upper_closed)
    rows = np.flatnonzero(near.any(axis=1))
    if rows.size:
        starts, free = np.where(closed, edge, best.params)[rows], (best.free & ~near)[rows]
        held = maximize(objective, space, starts, free, best.samples[rows])
        kept = held.value > best.value[rows] - _FLAT
        best.put(rows[kept], held.rows(kept))
        best.free[rows] = free
    return np.where(near, side, 0)


def _is_level_to_edge(objective: Objective, space: Space, at: Climb, near: Any, edge: Any) -> Any:
    """A likelihood is flat on the way to infinity too, and from there the way back falls."""
    rows, columns = np.nonzero(near)
    rows, columns, shares = (a.ravel() for a in np.broadcast_arrays(rows, columns, _NEARER))
    params, each = at.params[rows], np.arange(rows.size)
    params[each, columns] = edge[rows, columns] + shares * (at.params - edge)[rows, columns]
    found = maximize(objective, space, params, False, at.samples[rows], steps=0)
    falls = np.isfinite(found.value) & (found.value + 4 * found.rounding < at.value[rows] - 1e-3)
    return ~falls.reshape(len(_NEARER), -1).any(axis=0)


def _push_outwards(
    objective: Objective, space: Space, at: Climb, leader: Any, travel: Any, origins: Any
) -> tuple[Any, Any]:
    """Hold the leader further on, and let the others follow along the ridge.

    Return the directions of the parameters that moved, where the likelihood did not fall but does
    on the way back; and by how much it rose.
    """
    own, each = space.rows(at.samples), np.arange(len(leader))
    _, scale, values, vectors = curvature(own, at)
    ridge = (
        np.vecdot(vectors, (vectors[each, leader] / np.maximum(np.abs(values), 1e-16))[:, None, :])
        / scale
    )
    unit = np.where(own.is_real, np.abs(at.params), 1) * np.ones(at.params.shape)
    ridge *= (unit[each, leader] * np.where(travel[each, leader] < 0, -1, 1) / ridge[each, leader])[
        :, None
    ]
    free = at.free & (np.arange(at.params.shape[1]) != leader[:, None])

    def pushed(distance: Any) -> Climb:
        moved = own.params(own.position(at.params) + np.reshape(distance, (-1, 1)) * ridge)
        return maximize(
            objective, space, np.where(at.free, moved, at.params), free, at.samples, steps=40
        )

    onward, back = pushed(_PROBE), pushed(-np.maximum(np.abs(travel[each, leader]), _PROBE))
    rise = onward.value - at.value
    is_far = np.abs(travel[each, leader]) > _FAR
    goes_on = (rise > -_FLAT) | (is_far & (rise > -1e-2))  # far out, rounding costs a little
    goes_on &= (back.value < at.value - 1e-7) | (rise > _FLAT)
    moves = _logarithmic(own, onward.params, origins) - _logarithmic(own, at.params, origins)
    return np.where(goes_on[:, None] & (np.abs(moves) > 0.2) & at.free, np.sign(moves), 0), rise
