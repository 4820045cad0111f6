"""Tell a poorly determined maximum from a ridge that has no crest, by pushing along it."""

import itertools
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from symlife.fitting.optimiser import (
    Climb,
    Objective,
    curvature,
    is_too_sharp,
    maximize,
    position_errors,
)
from symlife.fitting.space import Space
from symlife.runtime.standalone.arrays import Floats, Indices, Mask

FLAT = 1e-5  # in log-likelihood
_GROWN = 20.0  # times
_TRIAL_STEPS = 4  # after which only the best of several starts goes on
# These are in logs of a parameter.
_PROBE, _SHORT_PROBE = 2.0, 0.5  # how far out a doubtful parameter is pushed
_FAR = 7.0  # a climb this long has left the data's scale
_PAST_AN_EDGE = 30.0  # after one this long towards an edge, the other parameters are at rest
_STALLED = 100.0  # and one this long is running out of floats
_SHARP = 1e-3  # a parameter with a smaller standard error has arrived, however far it came
_SLIGHT = 50.0  # a crest with a larger one counts only if the ridge falls clearly beyond it
_LEVEL = 1e3  # no crest has a larger standard error, not even that of c in c*x**k


class Ridges(NamedTuple):
    going: Floats  # each parameter's way: -1, 0 or 1
    endless: Mask  # whether the way leads to no point that could be an estimate
    unbounded: Mask  # whether the likelihood is seen to rise without bound
    spiked: Mask  # whether it does, or still rose steeply where it could be followed no further


def doubts(space: Space, at: Climb, origins: Floats) -> Floats:
    """Return the standard errors of the free parameters, in logs or relative to their sizes."""
    sizes = np.where(space.is_real, np.abs(at.params) + np.abs(origins), 1)
    return np.where(at.free, position_errors(space, at) / sizes, 0)


def follow_ridges(
    objective: Objective, space: Space, at: Climb, origins: Floats, doubt: Floats, steep: Mask
) -> Ridges:
    own = space.rows(at.samples)
    travel = _logarithmic(own, at.params, origins) - _logarithmic(own, origins, origins)
    leader = np.where(steep[:, None], np.abs(travel), doubt).argmax(axis=1)
    going, rise, back_falls = _push(objective, space, at, leader, travel, origins)
    far = np.where((doubt > _SHARP) & (np.abs(travel) > _FAR), np.sign(travel), 0)
    going = np.where((steep & ~going.any(axis=1))[:, None], far, going)
    # Where rounding has spoilt the curvature, the way that was come shows which parameters go on.
    is_noisy = going.any(axis=1) & (
        (at.rounding > 1e-6) | ((doubt > _LEVEL) | ~at.free).all(axis=1)
    )
    going = np.where(is_noisy[:, None] & (going == 0) & (doubt > _LEVEL), far, going)
    is_astray = is_noisy & (rise < -1) & far.any(axis=1)  # the push has left the ridge
    going = np.where(is_astray[:, None] & (np.abs(travel) > _FAR), np.sign(travel), going)
    # A climb that began on the level part does not show the way, so both are tried.
    level = doubt > _LEVEL
    leader = np.where(level.any(axis=1), np.where(level, doubt, np.inf).argmin(axis=1), leader)
    # One that is far out on it must go a long way back to fall.
    for reach, way in itertools.product((2 * _PROBE, 2 * _FAR, 6 * _FAR), (1, -1)):
        unsure = level.any(axis=1) | (~back_falls & (reach < _FAR))
        rows = np.flatnonzero(unsure & ~going.any(axis=1) & ~steep)
        if rows.size:
            guess = np.full(travel[rows].shape, reach * way)
            going[rows], *_ = _push(
                objective, space, at.rows(rows), leader[rows], guess, origins[rows]
            )
    rising, stalled = (rise > 0.1) | (steep & (rise == -np.inf)), abs(travel) > _STALLED
    # A law may come to end at one time, to its last bit. That is like a moving end of the support.
    is_pinned = steep & ~rising & is_too_sharp(at) & (at.promise > 0.05)
    unbounded, bounded = np.zeros((2, len(steep)), bool)
    if (
        rows := np.flatnonzero(going.any(axis=1) & (rising | is_pinned | stalled.any(axis=1)))
    ).size:
        unbounded[rows], bounded[rows] = _growth(objective, space, at.rows(rows), origins[rows])
    # A climb that was stopped on a slope near its start says nothing of where the slope leads.
    going[
        steep
        & ~unbounded
        & ~bounded
        & ~(np.linalg.norm(np.maximum(going * travel, 0), axis=1) > _FAR)
    ] = 0
    to_infinity = np.isinf(np.where(going < 0, own.lower, own.upper)) | stalled
    endless = ((going != 0) & to_infinity).any(axis=1) | rising
    spiked = (unbounded & ~is_pinned) | (rising & ~bounded & going.any(axis=1))
    return Ridges(going, endless, unbounded, spiked)


def _growth(objective: Objective, space: Space, at: Climb, origins: Floats) -> tuple[Mask, Mask]:
    """Return where a ridge is seen to have no bound, and where it is seen to level off.

    A climb may run out of floats on either kind. Over equal ratios of its way a bounded ridge gains
    less and less, and one that grows even as the log of a parameter's log gains the same.
    """
    points = list(retraced(objective, space, at, origins, (0.85, 0.7, 0.7)))
    late, early = -np.diff([point.value for point in points], axis=0)
    unclimbed = np.array([point.promise for point in points])
    # The end stands in for a first point that has missed the ridge; it is 1.46 ratios further on.
    grows = np.fmax(late, (at.value - points[1].value) / 1.46) > np.maximum(0.9 * early, 0.1)
    # Where a spike stands on one time to the last bit, no float lies on its very crest.
    is_near = unclimbed[1:].max(axis=0) < np.maximum(early / 30, 1e-3)
    return grows & is_near, ~grows & (unclimbed.max(axis=0) < 1e-3) & (late > -1e-3)


def retraced(
    objective: Objective, space: Space, at: Climb, origins: Floats, shares: Iterable[float]
) -> Iterator[Climb]:
    """Go back along a ridge. The parameter that went furthest keeps a share of its way."""
    own, free = space.rows(at.samples), at.free
    travel = _logarithmic(own, at.params, origins) - _logarithmic(own, origins, origins)
    leader = np.where(
        doubts(own, at, origins) > _SHARP, np.nan_to_num(np.abs(travel)), free - 2
    ).argmax(axis=1)
    leads = np.arange(free.shape[1]) == leader[:, None]
    for share in shares:
        way = (own.position(at.params) - own.position(origins))[leads][:, None]
        ridge = direction(own, replace(at, free=free), leader) * way
        # The others may move in step with the leader, or with its log, or hardly at all.
        steps = [
            np.where(leads, way * (share - 1), ridge * r) for r in (share - 1, np.log(share), 0)
        ]
        starts = np.concatenate([np.where(free, own.moved(at.params, s), at.params) for s in steps])
        others, samples = np.tile(free & ~leads, (3, 1)), np.tile(at.samples, 3)
        tried = maximize(objective, space, starts, others, samples, 1e-6, _TRIAL_STEPS)
        best = maximize(objective, space, tried.best_of(3), free & ~leads, at.samples, 1e-6, 40)
        yield best
        at = maximize(objective, space, best.params, free, at.samples, steps=0)


def direction(space: Space, at: Climb, leader: Indices) -> Floats:
    """Return how far each position moves along the ridge, as the leader's moves by 1."""
    _, scale, values, vectors = curvature(space, at)
    lead = np.arange(len(leader)), leader
    shares = vectors[lead] / np.maximum(np.abs(values), 1e-16)
    ridge = np.vecdot(vectors, shares[:, None, :]) / scale
    return ridge / ridge[lead][:, None]


def _logarithmic(space: Space, params: Floats, origins: Floats) -> Floats:
    return np.where(
        space.is_real, np.arcsinh(params / (np.abs(origins) + 1e-300)), space.position(params)
    )


def _push(
    objective: Objective, space: Space, at: Climb, leader: Indices, travel: Floats, origins: Floats
) -> tuple[Floats, Floats, Mask]:
    """Hold the leader further on, and let the others follow along the ridge.

    Return the directions of the parameters that moved, where the likelihood did not fall but does
    on the way back; by how much it rose; and whether it surely fell on the way back.
    """
    own, lead = space.rows(at.samples), (np.arange(len(leader)), leader)
    unit = np.where(own.is_real, np.abs(at.params), np.ones(at.params.shape))[lead]
    ridge = direction(own, at, leader) * (unit * np.where(travel[lead] < 0, -1, 1))[:, None]
    free = at.free & (np.arange(at.params.shape[1]) != leader[:, None])
    # A parameter with no end that has grown many times over goes on in its log, as the others do.
    is_grown = own.is_real & (np.abs(at.params) > _GROWN * np.abs(origins))
    is_grown &= np.abs(ridge) < _GROWN * np.abs(at.params)

    def along(distance: Floats | float) -> Floats:
        step = np.reshape(distance, (-1, 1)) * ridge
        moved = np.where(is_grown, at.params * np.exp(step / at.params), own.moved(at.params, step))
        return np.where(at.free, moved, at.params)

    def climbed(*starts: Floats) -> list[Climb]:
        count, size = len(starts), len(leader)
        frees, samples = np.tile(free, (count, 1)), np.tile(at.samples, count)
        ends = maximize(objective, space, np.concatenate(starts), frees, samples, steps=40)
        return [ends.rows(np.arange(size) + size * index) for index in range(count)]

    def is_lower(end: Climb, margin: float) -> Mask:
        return end.value + 5 * (end.rounding + end.promise) < at.value - margin

    distance, error = np.abs(travel[lead]), position_errors(own, at)[lead] / unit
    onward, back = climbed(along(_PROBE), along(-_PROBE))
    # A climb that began far out on a ridge has come the way in which it falls.
    turned = is_lower(onward, FLAT) & (back.value + back.rounding > at.value + at.rounding)
    if turned.any():
        ahead_now = back.rows(turned)
        back.put(turned, onward.rows(turned))
        onward.put(turned, ahead_now)
        ridge, travel = (np.where(turned[:, None], -way, way) for way in (ridge, travel))
    ahead = along(_PROBE)
    if not is_lower(back, 1e-7).all():  # far out, only a long way back falls
        behind = along(-np.maximum(distance, _PROBE))
        (back,) = climbed(behind)
        if not (back.promise < 1e-3).all():  # the ridge curves, and the straight line has left it
            (again,) = climbed(np.where(free, origins, behind))
            back.value = np.maximum(back.value, again.value)
    probe = np.full(len(leader), _PROBE)
    # Where floats give out just beyond a settled end, a shorter push may still tell.
    if (is_walled := (onward.value == -np.inf) & (at.promise < FLAT)).any():
        (nearer,) = climbed(along(_SHORT_PROBE))
        is_walled &= nearer.promise < 1e-3
        onward.put(is_walled, nearer.rows(is_walled))
        probe[is_walled] = _SHORT_PROBE
    rise, lost = onward.value - at.value, ~(onward.promise < 1e-3)
    # Far out, rounding costs a little, or float64 cannot follow the ridge at all.
    goes_on = (rise > -FLAT) | ((distance > _FAR) & (rise > -1e-2))
    goes_on |= ((distance > _FAR) | lost) & (error > _LEVEL)
    # A ridge may be too narrow and curved to push along, and for the climb itself to settle on.
    goes_on |= lost & (error > _SLIGHT) & (at.promise > 1e-7 + 4 * at.rounding)
    to_infinity = np.isinf(np.where(travel < 0, own.lower, own.upper))[lead]
    goes_on |= to_infinity & (error > _SLIGHT) & (rise > -10 * FLAT)
    # Past a crest, the likelihood falls as its curvature foretells.
    foretold = -rise / (probe**2 / (2 * error**2))
    goes_on &= ~((np.abs(foretold - 1) < 0.5) & (error < _LEVEL) & (at.promise < 1e-7))
    goes_on |= (distance > _FAR) & (foretold < 0.05) & (rise > -0.1)
    # An end that has settled amid rounding has a curvature that foretells nothing.
    goes_on |= (distance > _FAR) & lost & (at.rounding > 1e-6) & (at.promise < FLAT)
    back_falls = back.value < at.value - 1e-7
    goes_on &= back_falls | (rise > FLAT)
    reached = np.where((lost & (rise < 0))[:, None], ahead, onward.params)
    moves = _logarithmic(own, reached, origins) - _logarithmic(own, at.params, origins)
    # A parameter that grows like the leader's log moves very little by now.
    creeps = (moves * np.sign(travel) > 1e-3) & (abs(travel) > 2)
    creeps &= (distance > _PAST_AN_EDGE)[:, None]
    moving = goes_on[:, None] & ((np.abs(moves) > probe[:, None] / 10) | creeps) & at.free
    return np.where(moving, np.sign(moves), 0), rise, back_falls
