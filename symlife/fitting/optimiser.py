"""Damped Newton ascent on exact second derivatives, for many starts or samples at once."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from symlife.fitting.space import Space
from symlife.runtime.family import Totals

# From parameters (rows, p) and each row's sample (rows,) to the totals that are to be maximised.
Objective = Callable[[Any, Any], Totals]

_FIRST_REACH, _LONGEST_REACH = 1.5, 6.0
_LEAST_DAMPING = 1e-14


@dataclass
class Climb:
    """Where each row stands. Derivatives are in the parameters themselves."""

    params: Any
    free: Any  # which parameters may move
    samples: Any
    value: Any  # less its rounding error, so that no cancellation artefact wins
    score: Any
    information: Any
    rounding: Any
    promise: Any  # the rise that a full Newton step would still bring

    def rows(self, chosen: Any) -> "Climb":
        return Climb(*(column[chosen] for column in vars(self).values()))

    def joined(self, other: "Climb") -> "Climb":
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        return Climb(*map(np.concatenate, pairs))

    def put(self, chosen: Any, other: "Climb") -> None:
        for column, new in zip(vars(self).values(), vars(other).values(), strict=True):
            column[chosen] = new


def standing(objective: Objective, params: Any, free: Any, samples: Any) -> Climb:
    value, score, information, rounding = objective(params, samples)
    score = np.where(free, score, 0)
    information = np.where(free[:, :, None] & free[:, None, :], information, 0)
    usable = np.isfinite(value + score.sum(axis=1) + information.sum(axis=(1, 2)))
    rounding = np.where(np.isfinite(rounding), rounding, 0)
    value = np.where(usable, value - rounding, -np.inf)
    return Climb(
        params, free, samples, value, score, information, rounding, np.full(len(params), np.inf)
    )


def curvature(space: Space, at: Climb) -> tuple[Any, Any, Any, Any]:
    """Return the gradient in z, and the Hessian as scales, eigenvalues and eigenvectors."""
    slope, bend = space.slopes(at.params)
    gradient, diagonal = at.score * slope, np.arange(at.params.shape[1])
    matrix = at.information * slope[:, :, None] * slope[:, None, :]
    matrix[:, diagonal, diagonal] += ~at.free - gradient * bend
    scale = np.sqrt(np.maximum(np.abs(matrix[:, diagonal, diagonal]), 1e-280))
    # Where a diagonal entry passes through zero, the row's other entries set its scale.
    scale = np.maximum(scale, np.where(space.is_real, 0, np.sqrt(np.abs(gradient))) / 3)
    scaled = matrix / (scale[:, :, None] * scale[:, None, :])
    values, vectors = np.linalg.eigh(np.where(np.isfinite(scaled), scaled, 0))
    return gradient, scale, values, vectors


def position_errors(space: Space, at: Climb) -> Any:
    """Return the standard errors in z; they are huge along a flat or upward-curving direction."""
    _, scale, values, vectors = curvature(space, at)
    return np.sqrt(np.vecdot(vectors, vectors / np.maximum(values, 1e-16)[:, None, :])) / scale


def maximize(
    objective: Objective,
    space: Space,
    starts: Any,
    free: Any = True,
    samples: Any = None,
    tolerance: float = 1e-9,
    steps: int = 200,
) -> Climb:
    """Climb from each start (rows, p) until a step promises less than ``tolerance``.

    ``space`` is indexed by sample. A row whose start is unusable keeps the value -inf.
    """
    samples = np.zeros(len(starts), int) if samples is None else samples
    free = np.array(np.broadcast_to(free, starts.shape))
    with np.errstate(all="ignore"):
        result = standing(objective, np.array(starts, dtype=float), free, samples)
        result.promise[~free.any(axis=1)] = 0
        rows = np.flatnonzero(np.isfinite(result.value) & free.any(axis=1))
        at, damping, reach = (
            result.rows(rows),
            np.full(rows.size, 1e-3),
            np.full(rows.size, _FIRST_REACH),
        )
        for _ in range(steps if rows.size else 0):
            done, damping, reach = _step(
                objective, space.rows(at.samples), at, damping, reach, tolerance
            )
            if done.any():
                result.put(rows[done], at.rows(done))
                rows, at, damping, reach = rows[~done], at.rows(~done), damping[~done], reach[~done]
            if not rows.size:
                break
        result.put(rows, at)
    return result


def _step(
    objective: Objective, space: Space, at: Climb, damping: Any, reach: Any, tolerance: float
) -> tuple[Any, Any, Any]:
    gradient, scale, values, vectors = curvature(space, at)
    along = ((gradient / scale)[:, None, :] @ vectors)[:, 0]
    # A direction of upward curvature is followed uphill, and not to its stationary point.
    sizes = np.abs(values)
    promise = (along * along / (sizes + _LEAST_DAMPING)).sum(axis=1) / 2
    moves = along / (sizes + damping[:, None])
    step = np.vecdot(vectors, moves[:, None, :]) / scale
    shrink = np.minimum(1, reach / np.abs(np.where(space.is_real, 0, step)).max(axis=1))
    # Far from the data a log-likelihood falls like an exponential, where Newton's steps are short.
    shrink = np.where((reach == _LONGEST_REACH) & (promise > 1e4) & (shrink == 1), 2, shrink)
    moved = space.params(space.position(at.params) + step * shrink[:, None])
    trial = standing(objective, np.where(at.free, moved, at.params), at.free, at.samples)
    inside = ((trial.params > space.lower) & (trial.params < space.upper)) | ~at.free
    noise = 4 * at.rounding + 1e-15 * np.abs(at.value)
    rise = np.where(inside.all(axis=1), trial.value - at.value, -np.inf)
    better = (rise > 0) | ((rise > -noise) & (promise < tolerance + noise))
    if better.all():
        vars(at).update(vars(trial))
    else:
        at.put(better, trial.rows(better))
    at.promise = promise
    settled = (promise < tolerance + noise) & (values[:, 0] > -1e-3)
    damping = np.where(
        better,
        np.maximum(damping / 10, _LEAST_DAMPING),
        np.maximum(damping * 8, sizes.min(axis=1) / 2),
    )
    reach = np.where(better, np.minimum(reach * 1.5, _LONGEST_REACH), np.maximum(reach / 2, 0.3))
    return settled | (damping > 1e7), damping, reach
