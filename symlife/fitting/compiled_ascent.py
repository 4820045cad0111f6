"""The ascent of ``optimiser``, step for step, as one compiled loop over the rows.

On a small sample a NumPy step costs a hundred times its arithmetic. A test holds the two together.
"""

import math
from typing import Any

import numpy as np
from numba import njit, types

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
from symlife.runtime.compiled.calling import MATRIX, compiled, run_kernel

scalar = njit(error_model="numpy")


@scalar
def _stand(calls: Any, sample: int, params: Any, free: Any, entries: Any, state: Any) -> None:
    """Fill ``state`` with the value, its rounding error, the score and the information."""
    size = params.size
    for k in range(state.size):
        state[k] = 0.0
    for term in range(len(calls)):
        run_kernel(calls[term], params, sample, 0, calls[term, 6], entries)
        sign, place = calls[term, 7], 1 + size
        state[0] += sign * entries[0]
        state[1] += entries[-1] * 2.0**-52
        for i in range(size):
            state[2 + i] += sign * entries[1 + i] if free[i] else 0.0
            for j in range(i, size):
                entry = -sign * entries[place] if free[i] and free[j] else 0.0
                state[2 + size * (1 + i) + j] += entry
                state[2 + size * (1 + j) + i] = state[2 + size * (1 + i) + j]
                place += 1
    total = state[0]
    for k in range(2, state.size):
        total += state[k]
    state[1] = state[1] if math.isfinite(state[1]) else 0.0
    usable = math.isfinite(total) and state[1] < NOISY + NOISY_SHARE * abs(state[0])
    state[0] = state[0] - state[1] if usable else -math.inf


@scalar
def _diagonalise(matrix: Any, vectors: Any) -> None:
    """Jacobi's rotations leave the eigenvalues on the diagonal."""
    size = len(matrix)
    for i in range(size):
        for j in range(size):
            vectors[i, j] = 1.0 if i == j else 0.0
    for _ in range(30):
        rotated = False
        for i in range(size):
            for j in range(i + 1, size):
                entry = matrix[i, j]
                if not entry * entry > 1e-16 * abs(matrix[i, i] * matrix[j, j]) + 1e-40:
                    continue
                gap, rotated = (matrix[j, j] - matrix[i, i]) / 2, True
                radius = math.sqrt(gap * gap + entry * entry)
                tangent = entry / (gap + math.copysign(radius, gap))
                cosine = math.sqrt(0.5 + abs(gap) / (2 * radius))
                sine = tangent * cosine
                matrix[i, i] -= tangent * entry
                matrix[j, j] += tangent * entry
                matrix[i, j] = matrix[j, i] = 0.0
                for k in range(size):
                    a, b = vectors[k, i], vectors[k, j]
                    vectors[k, i], vectors[k, j] = cosine * a - sine * b, sine * a + cosine * b
                    if k != i and k != j:
                        a, b = matrix[k, i], matrix[k, j]
                        matrix[k, i] = matrix[i, k] = cosine * a - sine * b
                        matrix[k, j] = matrix[j, k] = sine * a + cosine * b
        if not rotated:
            return


@scalar
def _newton(
    ends: Any, params: Any, free: Any, state: Any, damping: float, work: Any, step: Any
) -> tuple[float, float, float]:
    """Fill ``step``. Return the promised rise, the lowest eigenvalue and the least in size."""
    size = params.size
    matrix, vectors, slope, gradient, scale = work[0], work[1], work[2, 0], work[3, 0], work[4, 0]
    for i in range(size):
        has_lower, has_upper = math.isfinite(ends[0, i]), math.isfinite(ends[1, i])
        below = params[i] - ends[0, i] if has_lower else 1.0
        above = ends[1, i] - params[i] if has_upper else 1.0
        width = below + above if has_lower and has_upper else 1.0
        slope[i], step[i] = below * above / width, 0.0
        gradient[i] = state[2 + i] * slope[i]
        own = state[2 + size * (1 + i) + i] * slope[i] * slope[i]
        bent = gradient[i] * (has_lower * above - has_upper * below) / width
        bent *= EDGE_BEND if abs(own) < EDGE_SHARE * abs(bent) else 1.0
        matrix[i, i] = own - bent if free[i] else 1.0
        least = abs(gradient[i]) / 9 if has_lower or has_upper else 0.0
        scale[i] = math.sqrt(max(abs(matrix[i, i]), least, 1e-280))
    for i in range(size):
        for j in range(size):
            entry = matrix[i, i] if i == j else state[2 + size * (1 + i) + j] * slope[i] * slope[j]
            entry /= scale[i] * scale[j]
            matrix[i, j] = entry if abs(entry) < HUGE else 0.0
    for i in range(size):
        scale[i] = scale[i] if math.isfinite(scale[i]) else 1.0
    _diagonalise(matrix, vectors)
    promise, lowest, smallest = 0.0, math.inf, math.inf
    for k in range(size):
        along, value = 0.0, matrix[k, k]
        for i in range(size):
            along += gradient[i] / scale[i] * vectors[i, k]
        promise += along * along / (abs(value) + LEAST_DAMPING) / 2
        lowest, smallest = min(lowest, value), min(smallest, abs(value))
        for i in range(size):
            step[i] += vectors[i, k] * along / ((abs(value) + damping) * scale[i])
    return promise, lowest, smallest


@scalar
def _move(ends: Any, params: Any, free: Any, step: Any, shrink: float, moved: Any) -> bool:
    """Step in logs and logits, and tell whether the point is still inside."""
    inside = True
    for i in range(params.size):
        lower, upper, value = ends[0, i], ends[1, i], params[i]
        if free[i]:
            growth = math.exp(shrink * step[i])
            if math.isfinite(lower) and math.isfinite(upper):
                odds = growth * (value - lower) / (upper - value)
                part = (upper - lower) / (1 + max(odds, 1 / odds))
                value = lower + part if odds < 1 else upper - part
            elif math.isfinite(lower):
                value = lower + (value - lower) * growth
            elif math.isfinite(upper):
                value = upper - (upper - value) / growth
            else:
                value += shrink * step[i]
            inside = inside and lower < value < upper and not params[i] < LARGEST <= value
        moved[i] = value
    return inside


_TABLE, _ROWS = types.int64[:, ::1], types.float64[:, ::1]
_GIVEN = (_TABLE, MATRIX, types.boolean[:, ::1], types.int64[::1])
_SETTINGS = (types.float64, types.float64, types.int64)


@compiled(types.void(*_GIVEN, _ROWS, _ROWS, types.float64[::1], *_SETTINGS), nogil=True)
def ascend(
    calls: Any,
    ends: Any,
    frees: Any,
    samples: Any,
    points: Any,
    states: Any,
    promises: Any,
    tolerance: float,
    first_damping: float,
    steps: int,
) -> None:
    """Move each of ``points`` uphill, and leave its state and its promise."""
    size = points.shape[1]
    entries, trial = np.empty(2 + size * (size + 3) // 2), np.empty(states.shape[1])
    work, step, moved = np.empty((5, size, size)), np.empty(size), np.empty(size)
    is_rough = tolerance >= ROUGH
    for row in range(len(points)):
        params, free, state = points[row], frees[row], states[row]
        damping, reach, movable = first_damping, FIRST_REACH, False
        _stand(calls, samples[row], params, free, entries, state)
        for i in range(size):
            movable = movable or free[i]
        promises[row] = math.inf if movable else 0.0
        for _ in range(steps if movable and math.isfinite(state[0]) else 0):
            promise, lowest, smallest = _newton(ends, params, free, state, damping, work, step)
            promises[row], noise = promise, 4 * state[1] + 1e-15 * abs(state[0])
            settled, concave = promise < tolerance + noise, lowest > -1e-3
            if concave and (settled if is_rough else promise < NEGLIGIBLE * abs(state[0])):
                break
            shrink, is_far = 1.0, reach == LONGEST_REACH and promise > 1e4
            for i in range(size):
                step[i] *= math.log(promise) / 4 if is_far else 1.0
                if math.isfinite(ends[0, i]) or math.isfinite(ends[1, i]):
                    step[i] = min(max(step[i], -reach), reach) if is_far else step[i]
                    shrink = min(shrink, reach / abs(step[i]))
            rise = -math.inf
            if _move(ends, params, free, step, shrink, moved):
                _stand(calls, samples[row], moved, free, entries, trial)
                rise = trial[0] - state[0]
            if rise > -noise * settled:
                for i in range(size):
                    params[i] = moved[i]
                for k in range(state.size):
                    state[k] = trial[k]
                damping, reach = max(damping / 10, LEAST_DAMPING), min(reach * 1.5, LONGEST_REACH)
            else:
                damping = max(damping * (64 if damping > 1 else 8), smallest / 2)
                reach = max(reach / 2, 0.3)
            if (settled and concave) or damping > 1e7:
                break
