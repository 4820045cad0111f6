"""Guess where a curved ridge goes on, from the way that a climb has come along it.

Newton's step is straight, so it soon falls off such a ridge, and the climb creeps.
"""

import numpy as np

from symlife.fitting.space import Space
from symlife.runtime.standalone.arrays import Floats, Indices

_STRIDES = np.array([0.5, 1, 2, 4])[:, None, None]  # as multiples of the last one
_FLAT = 1e-3  # an eigenvalue of the scaled Hessian; directions above it cross the ridge


class Paths:
    """The last three points of each climb, and which climbs go on by leaps."""

    def __init__(self, starts: Floats) -> None:
        self._points = np.tile(starts, (3, 1, 1))
        self.leaping = np.zeros(len(starts), bool)

    def extend(self, rows: Indices, params: Floats) -> None:
        self._points[:, rows] = np.concatenate([self._points[1:, rows], params[None]])

    def landings(
        self, space: Space, rows: Indices, params: Floats, hessian: tuple[Floats, Floats, Floats]
    ) -> Floats:
        """Return parameters (guesses, rows, p) beyond ``params``, which replace the last points.

        Some guesses follow the parabola through the points. The others follow the directions in
        which the Hessian is flat, which are the better guide where the ridge is very narrow.
        """
        self._points[-1, rows] = params
        (scale, values, vectors), path = hessian, self._points[:, rows]
        # A parameter with no end goes on in its log once it has grown, as the others do.
        places = np.where(space.is_real, np.arcsinh(path), space.position(path))
        moves = np.nan_to_num(np.diff(places, axis=0))
        (earlier, last), ratio = moves, np.divide(*np.linalg.norm(moves, axis=2, keepdims=True))
        bend = np.nan_to_num((last - earlier / ratio) / (1 + ratio))
        unit = scale * np.where(space.is_real, np.hypot(1, params), 1)
        flat = ((last * unit)[:, None, :] @ vectors) / (1 + (values[:, None, :] / _FLAT) ** 2)
        ways = (last + (1 + _STRIDES) * bend, np.vecdot(vectors, flat) / unit)
        ahead = places[-1] + np.concatenate([_STRIDES * way for way in ways])
        return space.params(np.where(space.is_real, np.sinh(ahead), ahead))
