"""Damped Newton ascent on exact second derivatives, for many starts or samples at once."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from types import ModuleType
from typing import Any

import numpy as np

from symlife.fitting.ascent_settings import (
    EDGE_BEND,
    EDGE_SHARE,
    FIRST_REACH,
    HUGE,
    LARGEST,
    LEAST_DAMPING,
    LONGEST_REACH,
    NEGLIGIBLE,
    NOISY,
    NOISY_SHARE,
    ROUGH,
)
from symlife.fitting.leaps import Paths
from symlife.fitting.racing import LAP, Race
from symlife.fitting.space import Space
from symlife.runtime.generated_family import Totals
from symlife.runtime.standalone.arrays import Floats, Indices, Mask
from symlife.workers import on_threads

# From parameters (rows, p) and each row's sample (rows,) to the totals that are to be maximised.
Objective = Callable[[Any, Any], Totals]

_ROWS_A_JOB = 256
# A climb creeps if a step promises less than this, and its last lap gained few such promises.
_ON_A_RIDGE, _PACE = 10.0, 1000
_STIFF = 1e-4  # a damping that lets a step cross a ridge, and hardly move along it
_OFF_THE_RIDGE = 3.0  # one step does not bring back a leap that has fallen so far
_CORNERED = 5.0  # a climb ends when so few times a parameter would be too large
_SHARPEST = 1e11  # a curvature in a parameter's log


@dataclass
class Climb:
    """Where each row stands. Derivatives are in the parameters themselves."""

    params: Floats
    free: Mask  # which parameters may move
    samples: Indices
    value: Floats  # less its rounding error, so that no cancellation artefact wins
    score: Floats
    information: Floats
    rounding: Floats
    promise: Floats  # the rise that a full Newton step would still bring

    def rows(self, chosen: Mask | Indices) -> "Climb":
        places = chosen.nonzero()[0] if chosen.dtype == bool else chosen  # take is the quickest
        return Climb(*[column.take(places, 0) for column in vars(self).values()])

    def best_of(self, tries: int) -> "Climb":
        """Return the highest of several tries at the same rows, which stand one after another."""
        values = self.value.reshape(tries, -1)
        return self.rows(values.argmax(axis=0) * values.shape[1] + np.arange(values.shape[1]))

    def joined(self, other: "Climb") -> "Climb":
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        return Climb(*map(np.concatenate, pairs))

    def put(self, chosen: Mask | Indices, other: "Climb") -> None:
        for column, new in zip(vars(self).values(), vars(other).values(), strict=True):
            column[chosen] = new


def standing(objective: Objective, params: Floats, free: Mask, samples: Indices) -> Climb:
    value, score, information, rounding = objective(params, samples)
    if np.count_nonzero(free) < free.size:
        score = np.where(free, score, 0)
        information = np.where(free[:, :, None] & free[:, None, :], information, 0)
    promise = np.full(len(params), np.inf)
    lost = np.einsum("ri,rij->r", score * (value - value)[:, None], information)  # 0*inf is NaN
    room = NOISY + NOISY_SHARE * np.abs(value) + lost
    if np.count_nonzero(rounding < room) == len(params):
        return Climb(params, free, samples, value - rounding, score, information, rounding, promise)
    rounding = np.where(np.isfinite(rounding), rounding, 0)
    value = np.where(rounding < room, value - rounding, -np.inf)
    return Climb(params, free, samples, value, score, information, rounding, promise)


def curvature(
    space: Space, at: Climb, hasty: bool = False
) -> tuple[Floats, Floats, Floats, Floats]:
    """Return the gradient in z, and the Hessian as scales, eigenvalues and eigenvectors."""
    slope, bend = space.slopes(at.params)
    gradient, matrix = at.score * slope, at.information * slope[:, :, None] * slope[:, None, :]
    diagonal, bent = np.einsum("rii->ri", matrix), gradient * bend
    if hasty:
        np.multiply(bent, EDGE_BEND, bent, where=np.abs(diagonal) < EDGE_SHARE * np.abs(bent))
    diagonal -= bent
    if np.count_nonzero(at.free) < at.free.size:
        diagonal += ~at.free
    # Where a diagonal entry passes through zero, the gradient sets its scale.
    scale = np.sqrt(np.maximum(np.abs(diagonal), space.size_in_logs(gradient) / 9 + 1e-280))
    matrix /= scale[:, :, None] * scale[:, None, :]
    modest = np.abs(matrix) < HUGE
    if np.count_nonzero(modest) < modest.size:  # an overflow must look flat, and never sharp
        matrix[~modest], scale[~np.isfinite(scale)] = 0, 1
    return gradient, scale, *np.linalg.eigh(matrix)


def position_errors(space: Space, at: Climb) -> Floats:
    """Return the standard errors in z; they are huge along a flat or upward-curving direction."""
    _, scale, values, vectors = curvature(space, at)
    return np.sqrt(np.vecdot(vectors, vectors / np.maximum(values, 1e-16)[:, None, :])) / scale


def is_too_sharp(at: Climb) -> Mask:
    """Tell where a parameter has so few digits to spare that rounding may pass for a peak."""
    return (
        np.fmax.reduce(at.information.diagonal(0, 1, 2) * np.square(at.params), 1, initial=0)
        > _SHARPEST
    )


def maximize(
    objective: Objective,
    space: Space,
    starts: Floats | Climb,
    free: Mask | bool = True,
    samples: Indices | None = None,
    tolerance: float = 1e-9,
    steps: int = 200,
    damping: float = 1e-3,
    race: Race | None = None,
) -> Climb:
    """Climb from each start (rows, p) until a step promises less than ``tolerance``.

    Starts that are a climb on the same objective are not evaluated again. ``space`` is indexed by
    sample. A row whose start is unusable keeps the value -inf. So may one that is outrun, if the
    rows are in a ``race`` for the maxima of one sample.
    """
    known, points = (starts, starts.params) if isinstance(starts, Climb) else (None, starts)
    samples = np.zeros(len(points), int) if samples is None else samples
    params, free = np.array(points, dtype=float, order="C"), np.full(points.shape, free)
    if is_compiled(objective, space):
        return _compiled(objective, space, params, free, samples, (tolerance, damping, steps))
    with np.errstate(all="ignore"):
        result = known or standing(objective, params, free, samples)
        result.promise[~(movable := free.any(axis=1))] = 0
        if steps and (rows := (np.isfinite(result.value) & movable).nonzero()[0]).size:
            _Ascent(objective, space, result, rows, tolerance, damping).run(steps, race)
    return result


def across_ridge(objective: Objective, space: Space, at: Climb) -> Climb:
    """Step onto a ridge's crest, and hardly along it."""
    return maximize(objective, space, at, at.free, at.samples, 1e-9, 1, _STIFF)


def is_compiled(objective: Objective, space: Space) -> bool:
    return getattr(objective, "compiled_calls", None) is not None and space.lower.ndim == 1


@cache
def _compiled_ascent() -> ModuleType:
    """Even a repeated import takes as long as a compiled step."""
    from symlife.fitting import compiled_ascent

    return compiled_ascent


def _compiled(
    objective: Any, space: Space, params: Any, free: Any, samples: Any, settings: tuple[Any, ...]
) -> Climb:
    ascend, calls, (count, size) = _compiled_ascent().ascend, objective.compiled_calls, params.shape
    states, promise = np.empty((count, 2 + size * (1 + size))), np.empty(count)
    columns = (free, np.ascontiguousarray(samples, np.int64), params, states, promise)
    if count <= _ROWS_A_JOB:
        ascend(calls, space.ends, *columns, *settings)
    else:
        jobs = [slice(row, row + _ROWS_A_JOB) for row in range(0, count, _ROWS_A_JOB)]
        on_threads(ascend, [(calls, space.ends, *(c[j] for c in columns), *settings) for j in jobs])
    score, information = states[:, 2 : 2 + size], states[:, 2 + size :].reshape(count, size, size)
    return Climb(params, free, samples, states[:, 0], score, information, states[:, 1], promise)


class _Ascent:
    """The rows of ``result`` that are still climbing."""

    def __init__(
        self,
        objective: Objective,
        space: Space,
        result: Climb,
        rows: Indices,
        tolerance: float,
        damping: float,
    ) -> None:
        self.objective, self.result, self.tolerance = objective, result, tolerance
        self.is_rough = tolerance >= ROUGH
        self.rows, self.at, self.space = rows, result.rows(rows), space.rows(result.samples[rows])
        self.whole_space, self.starts = space, result.params.copy()
        self.has_held = np.count_nonzero(self.at.free) < self.at.free.size
        self.damping, self.reach = np.full(rows.size, damping), np.full(rows.size, FIRST_REACH)
        upper = self.space.upper
        self.ceiling = np.where(self.at.params < LARGEST, np.minimum(upper, LARGEST), upper)

    def run(self, steps: int, race: Race | None) -> None:
        going, earlier = np.ones(self.rows.size, bool), self.result.value.copy()
        first, paths, passes = race.enter(earlier.size) if race else 0, None, 0
        for step in range(1, steps + 1):
            if paths and np.count_nonzero(leaping := going & paths.leaping[self.rows]):
                self._leap(paths, leaping)
                passes += 2
            before, going, passes = going, self._step(going), passes + 1
            if race:
                if np.count_nonzero(ended := before & ~going & (self.at.promise < ROUGH)):
                    race.ends = np.append(race.ends, self.at.value[ended])
                if self.is_rough or paths:
                    dropped = self._following(race, first)
                    dropped |= self.is_rough and race.hopeless(self.at.value, passes)
                    going = self._without(going, dropped)
            if race and step % LAP == 0 and np.count_nonzero(going):
                value, promise = self.at.value, self.at.promise
                gains, earlier[self.rows] = value - earlier[self.rows], value
                going = self._without(
                    going, race.outrun(value, gains, promise, passes, self.is_rough)
                )
                going &= ~race.spent(value, gains, promise, passes, self.is_rough)
                if not self.is_rough:
                    paths = paths or Paths(self.starts)
                    walking = ~paths.leaping[self.rows]
                    paths.extend(self.rows[walking], self.at.params[walking])
                    paths.leaping[self.rows] |= (promise < _ON_A_RIDGE) & (gains < _PACE * promise)
            count = np.count_nonzero(going)
            if not count or passes >= steps:
                break
            if going.size - count > min(going.size // 8, 16):  # setting rows aside has its cost
                self.result.put(self.rows, self.at)
                self.rows, self.at = self.rows[going], self.at.rows(going)
                self.damping, self.reach = self.damping[going], self.reach[going]
                self.space, self.ceiling = self.space.rows(going), self.ceiling[going]
                going = going[going]
        self.result.put(self.rows, self.at)

    def _leap(self, paths: Paths, chosen: Mask) -> None:
        """Land at several points further on, step back onto the ridge, and keep the best."""
        at, space, rows = self.at.rows(chosen), self.space.rows(chosen), self.rows[chosen]
        guesses = paths.landings(space, rows, at.params, curvature(space, at)[1:])
        inside = (guesses > space.lower) & (guesses < self.ceiling[chosen])
        starts, count = np.concatenate(np.where(at.free & inside, guesses, at.params)), len(guesses)
        free, samples = np.tile(at.free, (count, 1)), np.tile(at.samples, count)
        landed = standing(self.objective, starts, free, samples)
        landed.value[landed.value < np.tile(at.value, count) - _OFF_THE_RIDGE] = -np.inf
        ends = across_ridge(self.objective, self.whole_space, landed)
        ends.value[is_too_sharp(ends)] = -np.inf
        best = ends.best_of(count)
        paths.leaping[rows] = risen = best.value > at.value + self.tolerance
        paths.extend(rows[risen], best.params[risen])
        self.at.put(np.flatnonzero(chosen)[risen], best.rows(risen))

    def _following(self, race: Race, first: int) -> Mask:
        """A parameter's unit is 1 in its log or logit, and its standard error if it has no end."""
        at, space = self.at, self.space
        units = np.ones(at.params.shape)
        if space.has_real:
            units = np.where(space.is_real, np.abs(at.information.diagonal(0, 1, 2)) ** -0.5, 1.0)
        places, slopes = space.position(at.params), at.score * space.slopes(at.params)[0]
        return race.following(places, slopes, units, at.value, first + self.rows)

    def _without(self, going: Mask, dropped: Mask) -> Mask:
        self.at.value[going & dropped] = -np.inf
        return going & ~dropped

    def _step(self, going: Mask) -> Mask:
        at, space, damping, reach = self.at, self.space, self.damping, self.reach
        gradient, scale, values, vectors = curvature(space, at, hasty=True)
        along = ((gradient / scale)[:, None, :] @ vectors)[:, 0]
        # A direction of upward curvature is followed uphill, and not to its stationary point.
        sizes, concave, height = np.abs(values), values[:, 0] > -1e-3, np.abs(at.value)
        promise = np.vecdot(along, along / (sizes + LEAST_DAMPING)) / 2
        np.copyto(at.promise, promise, where=going)
        noise = 4 * at.rounding + 1e-15 * height
        settled = promise < self.tolerance + noise
        going = going & ~(concave & (settled if self.is_rough else promise < NEGLIGIBLE * height))
        if not (count := np.count_nonzero(going)):
            return going
        step = np.vecdot(vectors, (along / (sizes + damping[:, None]))[:, None, :]) / scale
        # Far from the data a log-likelihood falls like an exponential, where steps are too short.
        if np.count_nonzero(far := (promise > 1e4) & (reach == LONGEST_REACH)):
            limit = np.where(space.has_end, LONGEST_REACH, np.inf)
            longer = np.clip(step * np.log(promise)[:, None] / 4, -limit, limit)
            step = np.where(far[:, None], longer, step)
        shrink = np.minimum(1, reach / np.maximum.reduce(space.size_in_logs(step), 1))
        moved = space.moved(at.params, step * shrink[:, None])
        inside = (moved > space.lower) & (moved < self.ceiling)
        if self.has_held:
            moved, inside = np.where(at.free, moved, at.params), inside | ~at.free
        tried = going
        if np.count_nonzero(inside) < inside.size:  # such points are slow to evaluate, and no use
            is_cornered = ((at.params > LARGEST / _CORNERED) & ~inside).any(axis=1)
            going = going & ~is_cornered
            tried, moved = going & inside.all(axis=1), np.where(inside, moved, at.params)
        trial = standing(self.objective, moved, at.free, at.samples)
        better = tried & (trial.value - at.value > -noise * settled)
        self.damping = np.maximum(damping / 10, LEAST_DAMPING)
        if (risen := np.count_nonzero(better)) == better.size:
            trial.promise, self.at = at.promise, trial
        elif risen:
            for name in ("params", "value", "score", "information", "rounding"):
                np.copyto(getattr(at, name).T, getattr(trial, name).T, where=better)
        if risen < count:
            raised, least = damping * np.where(damping > 1, 64.0, 8.0), np.minimum.reduce(sizes, 1)
            np.maximum(raised, least / 2, out=self.damping, where=going & ~better)
            going = going & (self.damping <= 1e7)
        self.reach = np.minimum(np.maximum(reach * (better + 0.5), 0.3), LONGEST_REACH)
        return going & ~(settled & concave)
