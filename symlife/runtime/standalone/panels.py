"""Integrals of any shape, by panels that are halved until each is smooth."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Indices
from symlife.runtime.standalone.tolerances import NEGLIGIBLE_LOG

PANEL_POINTS = 21
MAX_HALVINGS = 45


@functools.cache
def lobatto_rule() -> tuple[Floats, Floats, Floats]:
    """Nodes, weights, and the map from values to Legendre coefficients. Its ends see a jump."""
    legendre = np.polynomial.legendre
    top = legendre.Legendre.basis(PANEL_POINTS - 1)
    nodes = np.concatenate([[-1], top.deriv().roots().real, [1]])
    to_coefficients = np.linalg.inv(legendre.legvander(nodes, PANEL_POINTS - 1))
    return nodes, 2 * to_coefficients[0], to_coefficients.T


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


def by_panels(heights: Callable[..., Any], count: int) -> tuple[Floats, Indices, Floats, Floats]:
    """Return the log integrals, and the panels: their owners, nodes and shares of the integral."""
    centre, top, width, (first, last) = _peak(heights, count)
    steps = 3.0 ** np.arange(30)
    edges = centre[:, None] + width[:, None] * np.concatenate([-steps[::-1], [0], steps])
    matters = heights(edges) - top[:, None] > NEGLIGIBLE_LOG
    first = np.minimum(first, np.where(matters, edges, np.inf).min(axis=1))
    last = np.maximum(last, np.where(matters, edges, -np.inf).max(axis=1))
    owners, index = np.nonzero((edges[:, 1:] >= first[:, None]) & (edges[:, :-1] <= last[:, None]))
    low, high = edges[owners, index], edges[owners, index + 1]
    nodes, weights, to_coefficients = lobatto_rule()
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
    totals[totals == np.inf] = np.nan  # the true peak was narrower than a float can resolve
    return top + np.log(totals), owners, points, shares / totals[owners, None]
