"""Sum a slow and smooth function over many points, from its values at a few."""

from collections.abc import Callable

import numpy as np

from symlife.runtime.standalone.arrays import Floats

_NODES = 14
_SMOOTH = 1e-5  # the last coefficients of an expansion; the sum errs by about their square


def gauss_sum(
    function: Callable[[Floats], Floats], points: Floats, weights: Floats
) -> float | None:
    """Return None if the points are few, or the function is not smooth enough across them."""
    if np.unique(points).size <= 2 * _NODES or not np.isfinite(points).all():
        return None
    nodes, basis = _rule(points, weights)
    coefficients = basis @ (basis[0] * function(nodes))
    is_rough = np.abs(coefficients[-2:]).max() > _SMOOTH  # a NaN would only be met again
    return None if is_rough else float(weights.sum() * coefficients[0])


def _rule(points: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """Gauss's rule for the points themselves, by Lanczos's method (Golub and Welsch, 1969).

    Row j of the matrix holds the points' j-th orthonormal polynomial at the nodes, times the roots
    of the nodes' shares of the weight.
    """
    centre, vectors = points.mean(), np.sqrt(weights / weights.sum())[None]
    for _ in range(_NODES - 1):
        new = (points - centre) * vectors[-1]
        for _ in range(2):  # once leaves too much rounding
            new -= (vectors @ new) @ vectors
        vectors = np.vstack([vectors, new / np.linalg.norm(new)])
    nodes, basis = np.linalg.eigh((vectors * (points - centre)) @ vectors.T)
    return centre + nodes, basis
