"""Say what kind of point a search ended at: inside, on an edge, or on the way to infinity."""

from typing import NamedTuple

import numpy as np

from symlife.fitting.covariance import covariance
from symlife.fitting.optimiser import Climb, Objective, across_ridge, maximize, position_errors
from symlife.fitting.ridges import FLAT, doubts, follow_ridges
from symlife.fitting.space import Space
from symlife.runtime.standalone.arrays import Floats, Indices, Labels, Mask

_SURE = 5.0  # a parameter with less doubt is neither next to an edge nor on a ridge
_TOO_SURE = 1e-4
_CLEAN = 1e-8  # a rounding error of the log-likelihood
_NEARER = 10.0 ** -np.array([[3], [6], [9], [12], [18], [30]])


class Diagnosis(NamedTuple):
    status: Labels
    heading: Indices  # (fits, p): -1 or 1 for a parameter at, or going to, its lower or upper end
    unbounded: Mask  # whether the likelihood is seen to rise without bound
    spiked: Mask  # whether it does, or may


def has_estimate(status: Labels) -> Mask:
    return (status == "converged") | (status == "boundary")


def at_a_peak(best: Climb) -> Diagnosis:
    """The diagnosis of fits that are at interior maxima."""
    status = np.full(len(best.value), "converged", "U10")
    return Diagnosis(status, np.zeros(best.params.shape, int), *np.zeros((2, len(status)), bool))


def covariance_if_sure(space: Space, best: Climb, origins: Floats) -> Floats | None:
    """Return one fit's covariance, if that alone shows it to be at an interior maximum."""
    if len(best.value) > 1 or not (best.promise[0] < 1e-8 and best.rounding[0] < _CLEAN):
        return None
    cov, units = covariance(best.information, best.free[0]), space.slopes(best.params)[0]
    if space.has_real:
        units = np.where(space.is_real, np.abs(best.params) + np.abs(origins), units)
    doubt = (np.sqrt(cov[0].diagonal()) / units)[best.free].tolist()
    return cov if doubt and all(_TOO_SURE < each < _SURE for each in doubt) else None


def diagnose(objective: Objective, space: Space, best: Climb, origins: Floats) -> Diagnosis:
    """Move ``best`` onto the edges that it has all but reached, and hold those parameters."""
    own, result = space.rows(best.samples), at_a_peak(best)
    status, heading = result.status, result.heading
    doubt = doubts(own, best, origins)
    if np.count_nonzero(doubt < _SURE) < doubt.size:
        heading[...] = _settle_on_edges(objective, space, best, origins)
        doubt = doubts(own, best, origins)
    status[heading.any(axis=1)] = "boundary"
    status[~np.isfinite(best.value)] = "failed"
    steep = best.promise > 1e-4
    # Next to values that cannot be computed, rounding can pass for a sharp peak.
    odd = (
        ((doubt < _TOO_SURE) & best.free).any(axis=1)
        | (best.promise > 1e-7)
        | (best.rounding > 1e-6)
        | _has_cancelled(best)
    )
    if (rows := np.flatnonzero(odd & ~steep & (status == "converged"))).size:
        steep[rows] = ~_is_a_peak(objective, space, best.rows(rows))
    # Where huge terms cancel, the curvature has lost more digits than the height has.
    is_doubtful = doubt.max(axis=1, initial=0) > np.where(best.rounding < _CLEAN, _SURE, _SURE / 50)
    rows = np.flatnonzero((is_doubtful | steep) & (status != "failed"))
    if not rows.size:
        return result
    # Beside a curved ridge, the slope across it passes for curvature along it.
    if (beside := rows[~steep[rows] & (best.promise[rows] > 1e-12)]).size:
        best.put(beside, across_ridge(objective, space, best.rows(beside)))
        doubt = doubts(own, best, origins)
        # A spoilt curvature differs from point to point.
        if (spoilt := beside[(_has_cancelled(best) & (status == "converged"))[beside]]).size:
            steep[spoilt] = ~_is_a_peak(objective, space, best.rows(spoilt))
    going, endless, unbounded, spiked = follow_ridges(
        objective, space, best.rows(rows), origins[rows], doubt[rows], steep[rows]
    )
    stays = np.where(steep[rows], "failed", status[rows])
    status[rows] = np.where(going.any(axis=1), np.where(endless, "no_maximum", "boundary"), stays)
    heading[rows] += going.astype(int)
    result.unbounded[rows], result.spiked[rows] = unbounded, spiked
    _prefer_edges(objective, space, best, origins, result)
    return result


def _has_cancelled(at: Climb) -> Mask:
    """Tell where the value has lost so many digits that its curvature may have none."""
    return at.rounding > np.maximum(_CLEAN, 1e-12 * np.abs(at.value))


def _is_a_peak(objective: Objective, space: Space, at: Climb) -> Mask:
    """Tell whether a short step either way in each parameter falls as the curvature foretells."""
    own, (count, size) = space.rows(at.samples), at.params.shape
    bend = np.abs(np.diagonal(at.information, axis1=1, axis2=2))
    room = np.minimum(at.params - own.lower, own.upper - at.params)
    noise, is_strict = 1e-7 + 16 * at.rounding[:, None], _has_cancelled(at)[:, None]
    reach = np.where(is_strict, np.minimum(10 * np.sqrt(noise), 0.1), 0.1)  # in standard errors
    steps = np.where(at.free & (bend > 0), np.minimum(reach / np.sqrt(bend), room / 100), 0)
    moved = at.params[:, None] + np.multiply.outer([1, -1], steps[:, None] * np.eye(size))
    samples = np.tile(np.repeat(at.samples, size), 2)
    found = maximize(objective, space, moved.reshape(-1, size), False, samples, steps=0)
    fall = 2 * at.value[:, None] - found.value.reshape(2, count, size).sum(axis=0)
    foretold, slack = bend * steps**2, np.where(is_strict, 1.05, 10)
    return np.all((fall > foretold / slack - noise) & (fall < slack * foretold + noise), axis=1)


def _prefer_edges(
    objective: Objective, space: Space, best: Climb, origins: Floats, result: Diagnosis
) -> None:
    """A ridge to infinity may lead to a sub-model that also lies on a closed edge."""
    for side, ends, closed in (
        (-1, space.lower, space.lower_closed),
        (1, space.upper, space.upper_closed),
    ):
        for j in np.flatnonzero(np.atleast_2d(closed).any(axis=0)):
            rows = np.flatnonzero(
                (result.status == "no_maximum") & ~result.spiked & best.free[:, j]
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


def _settle_on_edges(objective: Objective, space: Space, best: Climb, origins: Floats) -> Indices:
    own = space.rows(best.samples)
    side = np.where(best.params - own.lower < own.upper - best.params, -1, 1)
    edge = np.where(side < 0, own.lower, own.upper)
    gap = np.abs(best.params - edge)
    bend = np.abs(np.diagonal(best.information, axis1=1, axis2=2))
    # The whole way to the edge would change next to nothing, and the slope does not lead back.
    near = (
        best.free
        & (gap * np.abs(best.score) + gap**2 * bend < FLAT)
        & (side * best.score > -1e-8 / gap)
    )
    near &= np.isfinite(best.value)[:, None]
    if not near.any():
        return np.zeros(near.shape, int)
    near[near] = _is_level_to_edge(objective, space, best, near, edge)
    # One parameter on its edge may leave another with no effect, wherever that one is.
    came = near & (gap < 1e-3 * np.abs(origins - edge))
    closed = near & np.where(side < 0, own.lower_closed, own.upper_closed)
    near = np.where(came.any(axis=1, keepdims=True), came | closed, near)
    rows = np.flatnonzero(near.any(axis=1))
    if rows.size:
        starts, free = np.where(closed, edge, best.params)[rows], (best.free & ~near)[rows]
        held = maximize(objective, space, starts, free, best.samples[rows])
        kept = held.value > best.value[rows] - FLAT
        best.put(rows[kept], held.rows(kept))
        best.free[rows] = free
    return np.where(near, side, 0)


def _is_level_to_edge(
    objective: Objective, space: Space, at: Climb, near: Mask, edge: Floats
) -> Mask:
    """A likelihood is flat on the way to infinity too, and from there the way back falls."""
    rows, columns = np.nonzero(near)
    rows, columns, shares = (a.ravel() for a in np.broadcast_arrays(rows, columns, _NEARER))
    params, each = at.params[rows], np.arange(rows.size)
    params[each, columns] = edge[rows, columns] + shares * (at.params - edge)[rows, columns]
    found = maximize(objective, space, params, False, at.samples[rows], steps=0)
    falls = np.isfinite(found.value) & (found.value + 4 * found.rounding < at.value[rows] - 1e-3)
    return ~np.any(falls.reshape(len(_NEARER), -1), axis=0)
