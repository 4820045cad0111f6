"""Damped Newton ascent on exact second derivatives, for many starts or samples at once."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from symlife.fitting.ascent_settings import (
    EDGE_BEND,
    EDGE_SHARE,
    FIRST_REACH,
    HUGE,
    LEAST_DAMPING,
    LONGEST_REACH,
    NEGLIGIBLE,
    NOISY,
    NOISY_SHARE,
)
from symlife.fitting.space import Space
from symlife.runtime.generated_family import Totals
from symlife.runtime.standalone.arrays import Floats, Indices, Mask
from symlife.workers import on_threads

# From parameters (rows, p) and each row's sample (rows,) to the totals that are to be maximised.
Objective = Callable[[Any, Any], Totals]

_ROWS_A_JOB = 256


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
        return Climb(*(column[chosen] for column in vars(self).values()))

    def joined(self, other: "Climb") -> "Climb":
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        return Climb(*map(np.concatenate, pairs))

    def put(self, chosen: Mask | Indices, other: "Climb") -> None:
        for column, new in zip(vars(self).values(), vars(other).values(), strict=True):
            column[chosen] = new


def standing(objective: Objective, params: Floats, free: Mask, samples: Indices) -> Climb:
    value, score, information, rounding = objective(params, samples)
    if not free.all():
        score = np.where(free, score, 0)
        information = np.where(free[:, :, None] & free[:, None, :], information, 0)
    usable = np.isfinite(value + (score + information.sum(axis=1)).sum(axis=1))
    rounding = np.where(np.isfinite(rounding), rounding, 0)
    usable &= rounding < NOISY + NOISY_SHARE * np.abs(value)
    value = np.where(usable, value - rounding, -np.inf)
    return Climb(
        params, free, samples, value, score, information, rounding, np.full(len(params), np.inf)
    )


def curvature(
    space: Space, at: Climb, hasty: bool = False
) -> tuple[Floats, Floats, Floats, Floats]:
    """Return the gradient in z, and the Hessian as scales, eigenvalues and eigenvectors."""
    slope, bend = space.slopes(at.params)
    gradient, matrix = at.score * slope, at.information * slope[:, :, None] * slope[:, None, :]
    diagonal, bent = np.einsum("rii->ri", matrix), gradient * bend
    if hasty:
        bent[np.abs(diagonal) < EDGE_SHARE * np.abs(bent)] *= EDGE_BEND
    diagonal += ~at.free - bent
    # Where a diagonal entry passes through zero, the gradient sets its scale.
    scale = np.sqrt(np.maximum(np.abs(diagonal), np.abs(gradient) * (space.has_end / 9) + 1e-280))
    matrix /= scale[:, :, None] * scale[:, None, :]
    if not np.abs(matrix).max(initial=0) < HUGE:  # an overflow must look flat, and never sharp
        matrix[~(np.abs(matrix) < HUGE)], scale[~np.isfinite(scale)] = 0, 1
    return gradient, scale, *np.linalg.eigh(matrix)


def position_errors(space: Space, at: Climb) -> Floats:
    """Return the standard errors in z; they are huge along a flat or upward-curving direction."""
    _, scale, values, vectors = curvature(space, at)
    return np.sqrt(np.vecdot(vectors, vectors / np.maximum(values, 1e-16)[:, None, :])) / scale


def maximize(
    objective: Objective,
    space: Space,
    starts: Floats,
    free: Mask | bool = True,
    samples: Indices | None = None,
    tolerance: float = 1e-9,
    steps: int = 200,
    damping: float = 1e-3,
) -> Climb:
    """Climb from each start (rows, p) until a step promises less than ``tolerance``.

    ``space`` is indexed by sample. A row whose start is unusable keeps the value -inf.
    """
    samples = np.zeros(len(starts), int) if samples is None else samples
    params, free = np.array(starts, dtype=float, order="C"), np.full(starts.shape, free)
    calls = getattr(objective, "compiled_calls", None)
    if calls is not None and space.lower.ndim == 1:
        return _compiled(calls, space, params, free, samples, (tolerance, damping, steps))
    with np.errstate(all="ignore"):
        result = standing(objective, params, free, samples)
        result.promise[~free.any(axis=1)] = 0
        rows = np.flatnonzero(np.isfinite(result.value) & free.any(axis=1))
        if rows.size and steps:
            _Ascent(objective, space, result, rows, tolerance, damping).run(steps)
    return result


def _compiled(
    calls: Any, space: Space, params: Any, free: Any, samples: Any, settings: tuple[Any, ...]
) -> Climb:
    from symlife.fitting.compiled_ascent import ascend

    count, size = params.shape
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
        self.rows, self.at, self.space = rows, result.rows(rows), space.rows(result.samples[rows])
        self.damping, self.reach = np.full(rows.size, damping), np.full(rows.size, FIRST_REACH)

    def run(self, steps: int) -> None:
        going = np.ones(self.rows.size, bool)
        for _ in range(steps):
            going = self._step(going)
            count = np.count_nonzero(going)
            if not count:
                break
            if going.size - count > min(going.size // 2, 16):  # setting rows aside has its cost
                self.result.put(self.rows, self.at)
                self.rows, self.at = self.rows[going], self.at.rows(going)
                self.damping, self.reach = self.damping[going], self.reach[going]
                self.space, going = self.space.rows(going), going[going]
        self.result.put(self.rows, self.at)

    def _step(self, going: Mask) -> Mask:
        at, space, damping, reach = self.at, self.space, self.damping, self.reach
        gradient, scale, values, vectors = curvature(space, at, hasty=True)
        along = ((gradient / scale)[:, None, :] @ vectors)[:, 0]
        # A direction of upward curvature is followed uphill, and not to its stationary point.
        sizes, concave = np.abs(values), values[:, 0] > -1e-3
        promise = np.vecdot(along, along / (sizes + LEAST_DAMPING)) / 2
        np.copyto(at.promise, promise, where=going)
        going = going & ~(concave & (promise < NEGLIGIBLE * np.abs(at.value)))
        if not going.any():
            return going
        step = np.vecdot(vectors, (along / (sizes + damping[:, None]))[:, None, :]) / scale
        shrink = np.minimum(1, reach / np.abs(step * space.has_end).max(axis=1))
        # Far from the data a log-likelihood falls like an exponential, where steps are too short.
        if (far := promise > 1e4).any():
            shrink[far & (reach == LONGEST_REACH) & (shrink == 1)] = 2
        moved = np.where(at.free, space.moved(at.params, step * shrink[:, None]), at.params)
        trial = standing(self.objective, moved, at.free, at.samples)
        inside = (((moved > space.lower) & (moved < space.upper)) | ~at.free).all(axis=1)
        noise, rise = 4 * at.rounding + 1e-15 * np.abs(at.value), trial.value - at.value
        settled = promise < self.tolerance + noise
        better = going & inside & (rise > -noise * settled)
        for name in ("params", "value", "score", "information", "rounding"):
            np.copyto(getattr(at, name).T, getattr(trial, name).T, where=better)
        self.damping = np.where(
            better,
            np.maximum(damping / 10, LEAST_DAMPING),
            np.maximum(damping * 8, sizes.min(axis=1) / 2),
        )
        self.reach = np.minimum(np.maximum(reach * (better + 0.5), 0.3), LONGEST_REACH)
        return going & ~(settled & concave) & (self.damping <= 1e7)
