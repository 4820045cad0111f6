"""Integrals of one integrand up to many ends, which share its values."""

import functools
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Mask, Values
from symlife.runtime.standalone.elementary import stacked
from symlife.runtime.standalone.panels import PANEL_POINTS, lobatto_rule
from symlife.runtime.standalone.quadrature import pairs_of
from symlife.runtime.standalone.tolerances import TOLERANCES

MOST_ENDS_KEPT = 512


def log_running_integral(
    log_integrand: Callable[..., Any],
    with_derivatives: Callable[..., Sequence[Any]] | None,
    size: int,
    ends: Values,
    *arguments: Any,
    is_smooth: bool = False,
) -> Floats:
    """Like ``log_integral``, but each integral stops at its end; NaN if unsure.

    So it is also where sharing saves nothing: the ends are few, or each has arguments of its own.
    """
    table = stacked(ends, *arguments)
    shape = table.shape[1:]
    table = table.reshape(len(table), -1, shape[-1] if shape and table.size else 1)
    result = np.full((1 + size * (size + 3) // 2, *table.shape[1:]), np.nan)
    is_open, length = np.isfinite(table[0]), table.shape[-1]
    is_shared = all(np.shape(argument)[-1:] in ((), (1,)) for argument in arguments)
    for count in TOLERANCES.get().panels if is_smooth and is_shared and length > 2 else ():
        if not (rows := is_open.any(axis=1).nonzero()[0]).size:
            break
        if np.ndim(ends) == 1 and length <= MOST_ENDS_KEPT:
            panels = _kept_panels(table[0, 0].tobytes(), count)
        else:
            panels = _Panels(table[0, rows if np.ndim(ends) > 1 else [0]], count)
        found = (with_derivatives or log_integrand)(panels.nodes, *table[1:, rows, :1])
        entries, is_done = panels.integrals(found if size else [found], size, rows.size)
        is_done &= is_open[rows]
        result[:, rows] = np.where(is_done, entries, result[:, rows])
        is_open[rows] &= ~is_done
    return result.reshape(len(result), *shape)


@functools.cache
def _partial_rule() -> Floats:
    """The map from a panel's values to the Chebyshev coefficients of their integral so far."""
    chebyshev = np.polynomial.chebyshev
    coefficients = np.linalg.inv(chebyshev.chebvander(lobatto_rule()[0], PANEL_POINTS - 1))
    return chebyshev.chebint(coefficients, lbnd=-1)


class _Panels:
    """So many even panels across the ends (rows, ends), and before them some ever wider ones."""

    def __init__(self, ends: Floats, count: int) -> None:
        (nodes, weights, _), is_known = lobatto_rule(), np.isfinite(ends)
        first, last = ends[is_known].min(), ends[is_known].max()
        width = max(last - first, 1e-3) / count
        before = np.geomspace(30 * count + 3 * width, width, 3 + count // 2)
        edges = first + np.concatenate([-before, width * np.arange(count + 1)])
        self.halves = np.diff(edges) / 2
        self.nodes = (edges[:-1, None] + self.halves[:, None] * (1 + nodes)).ravel()
        places = np.where(is_known, (ends - first) / width, 0)
        whole = np.minimum(places.astype(int), count - 1)
        angles = np.arccos(np.minimum(2 * (places - whole) - 1, 1))
        self.of_ends = before.size + whole
        is_passed = np.arange(self.halves.size) < self.of_ends[..., None]
        shares = (is_passed * self.halves)[..., None] * weights
        partly = np.cos(angles[..., None] * np.arange(PANEL_POINTS + 1)) @ _partial_rule()
        shares[*np.indices(ends.shape), self.of_ends] = partly * (width / 2)
        self.weights = shares.reshape(*ends.shape, -1).swapaxes(1, 2)  # (rows, nodes, ends)

    def integrals(self, found: Sequence[Any], size: int, count: int) -> tuple[Floats, Mask]:
        """Return the logs with their derivatives, for so many rows, and which of them are sure."""
        values, (first, second) = np.empty((len(found), count, self.nodes.size)), pairs_of(size)
        heights = values[0]
        heights[...] = found[0]
        top = np.fmax.reduce(heights, 1, keepdims=True)
        np.exp(np.fmax(heights - top, -600), out=heights)  # underflow is slow
        for entry, slope in zip(values[1:], found[1:], strict=True):
            np.multiply(heights, slope, out=entry)
        for entry, i, j in zip(values[1 + size :], first.tolist(), second.tolist(), strict=True):
            entry += values[1 + i] * found[1 + j]
        if not np.isfinite(values.sum()):
            values[1:, heights < 1e-250] = 0
        if len(self.weights) == 1:
            entries = values @ self.weights[0]
        else:
            entries = (values.swapaxes(0, 1) @ self.weights).swapaxes(0, 1)
        total = entries[0]
        is_done = self._errors(heights) < max(TOLERANCES.get().ripple ** 2, 1e-12) * total
        entries = entries / total
        entries[0] = top + np.log(total)
        entries[1 + size :] -= entries[1 + first] * entries[1 + second]
        return entries, is_done

    def _errors(self, heights: Floats) -> Floats:
        """Part of a panel errs by its last coefficients, and a whole one by about their square."""
        terms = heights.reshape(len(heights), -1, PANEL_POINTS) @ lobatto_rule()[2][:, [0, -2, -1]]
        masses, rough = terms[..., 0], np.abs(terms[..., 1]) + np.abs(terms[..., 2])
        passed = (self.halves * rough * np.minimum(rough / masses, 1)).cumsum(axis=1)
        errors = passed + self.halves * (rough + 1e-16 * masses)
        left_out = heights[:, :1] * self.halves[0] + 1e-240
        return errors[np.arange(len(heights))[:, None], self.of_ends] + left_out


@functools.lru_cache(maxsize=8)
def _kept_panels(ends: bytes, count: int) -> _Panels:
    """A search comes back to the same times at every step."""
    return _Panels(np.frombuffer(ends)[None], count)
