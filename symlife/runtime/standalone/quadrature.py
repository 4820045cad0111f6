"""Many integrals over the real line at once, on a log scale, with derivatives in the parameters."""

import functools
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Indices

INTEGRALS_AT_ONCE = 256
NEGLIGIBLE_LOG = -40.0
PANEL_POINTS = 21
MAX_HALVINGS = 45


def log_integral(
    log_integrand: Callable[..., Any],
    with_derivatives: Callable[..., Sequence[Any]] | None,
    size: int,
    wanted: Any,
    *arguments: Any,
) -> Floats:
    """Return the log of the integral of exp(log_integrand(s, *arguments)); NaN if unsure.

    With derivatives in ``size`` parameters, the gradient and the Hessian's upper triangle follow
    it along the first axis.
    """
    entries = 1 + size + size * (size + 1) // 2
    if not np.any(wanted):
        return np.full((entries, *np.shape(wanted)), np.nan)
    wanted, *columns = np.broadcast_arrays(wanted, *arguments)
    result = np.full((entries, wanted.size), np.nan)
    flat = [column.reshape(-1, 1) for column in columns]
    repeats = firsts = chosen = np.flatnonzero((wanted != 0) & ~np.isnan(sum(columns)))
    if chosen.size > 16:  # units are often censored at the same time
        points = np.hstack([column[chosen] for column in flat])
        _, distinct, places = np.unique(points, return_index=True, return_inverse=True, axis=0)
        chosen, firsts = chosen[distinct], chosen[distinct][places.ravel()]
    for start in range(0, chosen.size, INTEGRALS_AT_ONCE):
        rows = chosen[start : start + INTEGRALS_AT_ONCE]
        values = [column[rows] for column in flat]

        def heights(s: Floats, owners: Any = slice(None), values: Any = values) -> Floats:
            return log_integrand(s, *(value[owners] for value in values)) + 0 * s

        result[0, rows], owners, nodes, weights = _adaptive_rule(heights, rows.size)
        if with_derivatives is not None:
            slopes = with_derivatives(nodes, *(value[owners] for value in values))[1:]
            result[1:, rows] = _moments(slopes, size, owners, weights, rows.size)
    result[:, repeats] = result[:, firsts]
    return result.reshape(-1, *wanted.shape)


def _moments(
    slopes: Sequence[Any], size: int, owners: Indices, weights: Floats, count: int
) -> list[Any]:
    """The log integral's gradient is a mean, and its Hessian a mean plus a covariance."""

    def mean(values: Floats) -> Any:
        terms = np.where(weights < 1e-25, 0, weights * values)
        return np.bincount(owners, terms.sum(axis=1), count)

    means = [mean(slope) for slope in slopes[:size]]
    centred = [slope - average[owners, None] for slope, average in zip(slopes, means, strict=False)]
    pairs = zip(slopes[size:], *np.triu_indices(size), strict=True)
    return means + [mean(bend + centred[i] * centred[j]) for bend, i, j in pairs]


@functools.cache
def _lobatto_rule() -> tuple[Floats, Floats, Floats]:
    """Nodes, weights, and the map from values to Legendre coefficients. Its ends see a jump."""
    legendre = np.polynomial.legendre
    top = legendre.Legendre.basis(PANEL_POINTS - 1)
    nodes = np.concatenate([[-1], top.deriv().roots().real, [1]])
    to_coefficients = np.linalg.inv(legendre.legvander(nodes, PANEL_POINTS - 1))
    return nodes, 2 * to_coefficients[0], to_coefficients.T


@functools.cache
def half_line_rule() -> tuple[Floats, Floats]:
    """Double-exponential nodes and weights over (0, inf), for what falls on a scale near 1."""
    steps = np.arange(-21, 30) / 6
    nodes = np.exp(steps - np.exp(-steps))
    return nodes, nodes * (1 + np.exp(-steps)) / 6


def _peak(heights: Callable[..., Any], count: int) -> tuple[Floats, Floats, Floats, Any]:
    """Return each integrand's highest point, its log there, its width, and where it matters."""
    grid = np.broadcast_to(2 * np.sinh(np.linspace(-7.3, 7.3, 49)), (count, 49))
    logs = np.nan_to_num(heights(grid), nan=-np.inf, neginf=-np.inf)
    coarse, coarse_logs, rows = grid, logs, np.arange(count)
    centre, top, width = np.empty(count), np.empty(count), np.empty(count)
    for _ in range(13):
        best, each = np.clip(logs.argmax(axis=1), 1, grid.shape[1] - 2), np.arange(rows.size)
        low, high = grid[each, best - 1], grid[each, best + 1]
        centre[rows], top[rows], width[rows] = grid[each, best], logs.max(axis=1), (high - low) / 2
        steep = np.minimum(logs[each, best - 1], logs[each, best + 1]) < top[rows] - 3
        if not steep.any():
            break
        rows, grid = rows[steep], np.linspace(low[steep], high[steep], 9, axis=1)
        logs = np.nan_to_num(heights(grid, rows), nan=-np.inf, neginf=-np.inf)
    matters = np.where(coarse_logs > top[:, None] + NEGLIGIBLE_LOG, coarse, centre[:, None])
    return centre, top, width, (matters.min(axis=1), matters.max(axis=1))


def _adaptive_rule(
    heights: Callable[..., Any], count: int
) -> tuple[Floats, Indices, Floats, Floats]:
    """Return the log integrals, and the panels: their owners, nodes and shares of the integral."""
    centre, top, width, (first, last) = _peak(heights, count)
    steps = 3.0 ** np.arange(30)
    edges = centre[:, None] + width[:, None] * np.concatenate([-steps[::-1], [0], steps])
    matters = heights(edges) - top[:, None] > NEGLIGIBLE_LOG
    first = np.minimum(first, np.where(matters, edges, np.inf).min(axis=1))
    last = np.maximum(last, np.where(matters, edges, -np.inf).max(axis=1))
    owners, index = np.nonzero((edges[:, 1:] >= first[:, None]) & (edges[:, :-1] <= last[:, None]))
    low, high = edges[owners, index], edges[owners, index + 1]
    nodes, weights, to_coefficients = _lobatto_rule()
    totals, kept = np.where(matters[:, 0] | matters[:, -1], np.nan, 0.0), []
    for halving in range(MAX_HALVINGS):
        half = (high - low)[:, None] / 2
        points = (high + low)[:, None] / 2 + half * nodes
        values = half * np.exp(heights(points, owners) - top[owners, None])
        areas, terms = values @ weights, np.abs(values @ to_coefficients)
        scale = (totals + np.bincount(owners, areas, count))[owners]
        error, earlier = terms[:, -2:].sum(axis=1), terms[:, 9:11].sum(axis=1)
        # Coefficients that fall fast mean an error near the square of the last one.
        allowed = np.where(error < 1e-2 * earlier, 1e-8, 1e-12)
        rough = error > scale * np.maximum(allowed, 1e-14 * np.abs(top[owners]))  # or its rounding
        crowded = np.bincount(owners, rough, count) > (200 if halving < MAX_HALVINGS - 1 else 0)
        totals = np.where(crowded, np.nan, totals)
        rough &= ~crowded[owners]
        totals += np.bincount(owners[~rough], areas[~rough], count)
        kept.append((owners[~rough], points[~rough], values[~rough] * weights))
        if not rough.any():
            break
        middle = (low[rough] + high[rough]) / 2
        owners = np.tile(owners[rough], 2)
        low, high = np.concatenate([low[rough], middle]), np.concatenate([middle, high[rough]])
    owners, points, shares = map(np.concatenate, zip(*kept, strict=True))
    return top + np.log(totals), owners, points, shares / totals[owners, None]
