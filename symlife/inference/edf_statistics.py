"""Distances between an empirical and a fitted distribution function, on arrays.

Fitted probabilities come as logs of both tails, so that a far-out time keeps its weight.
"""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats

TITLES = {
    "ks": "Kolmogorov-Smirnov",
    "ad": "Anderson-Darling",
    "cvm": "Cramér-von Mises",
    "w_star": "Chen-Balakrishnan W*",
    "a_star": "Chen-Balakrishnan A*",
}


def edf_statistics(logcdf: Any, logsf: Any, weights: Floats | None = None) -> dict[str, Any]:
    """Return all five statistics of a complete sample, whose sorted times lie on the last axis."""
    from scipy.special import log_ndtr, ndtri_exp

    logcdf, logsf = np.asarray(logcdf, dtype=float), np.asarray(logsf, dtype=float)
    weights = np.ones(logcdf.shape[-1]) if weights is None else np.asarray(weights, dtype=float)
    n = weights.sum()
    levels = np.repeat(np.concatenate([[0], np.cumsum(weights)[:-1] / n, [1]]), 2)

    def distances(below: Floats, above: Floats) -> dict[str, Any]:
        return path_distances(_corners(below, -np.inf, 0), _corners(above, 0, -np.inf), levels, n)

    # Chen and Balakrishnan (1995): take normal scores, and test them for normality.
    with np.errstate(all="ignore"):
        scores = np.where(logcdf < logsf, ndtri_exp(logcdf), -ndtri_exp(logsf))
        scores = scores - (scores @ weights / n)[..., None]
        scores = scores / np.sqrt(scores**2 @ weights / (n - 1))[..., None]
    normal = distances(log_ndtr(scores), log_ndtr(-scores))
    return distances(logcdf, logsf) | {
        "w_star": normal["cvm"] * (1 + 0.5 / n),
        "a_star": normal["ad"] * (1 + 0.75 / n + 2.25 / n**2),
    }


def _corners(values: Floats, first: float, last: float) -> Floats:
    """A step function's graph passes each time twice, between the two ends of the support."""
    ends = np.ones((*values.shape[:-1], 1))
    return np.concatenate([first * ends, np.repeat(values, 2, axis=-1), last * ends], axis=-1)


def path_distances(logcdf: Floats, logsf: Floats, levels: Floats, n: float) -> dict[str, Any]:
    """Measure a P-P plot, the path through (fitted cdf, empirical level), against the diagonal.

    For a complete sample's staircase these integrals are the textbook sums.
    """
    fitted = np.exp(logcdf)
    gap, width = levels - fitted, np.diff(fitted)
    before, after = gap[..., :-1], gap[..., 1:]
    squared = (before**2 + before * after + after**2) / 3
    with np.errstate(all="ignore"):
        flat = np.diff(levels) == 0
        rate = np.where(flat, 0, np.diff(levels) / width)
        at_zero = levels[:-1] - rate * fitted[..., :-1]
        at_one = levels[1:] - 1 + rate * np.exp(logsf[..., 1:])
        exact = (
            _product(at_zero**2, _change(logcdf))
            - _product(at_one**2, _change(logsf))
            - (rate - 1) ** 2 * width
        )
        # On a steep piece the closed form cancels, and the weight hardly varies.
        weight = np.exp(-np.maximum(logcdf + logsf, -700))
        steep = squared * width * np.minimum(weight[..., :-1], weight[..., 1:])
        weighted = np.where(flat | (rate < 1e4), exact, steep)
    return {
        "ks": np.abs(gap).max(axis=-1),
        "ad": n * weighted.sum(axis=-1),
        "cvm": n * (squared * width).sum(axis=-1),
    }


def _change(logs: Floats) -> Floats:
    return np.where(logs[..., 1:] == logs[..., :-1], 0, np.diff(logs))


def _product(factor: Floats, logs: Floats) -> Floats:
    return np.where(factor == 0, 0, factor * logs)


def classical_p_values(statistics: Mapping[str, float], n: int) -> dict[str, float]:
    """Return p-values for a law stated in advance: exact for KS, and the limits for the others."""
    from scipy.stats import kstwo

    return {
        "ks": float(kstwo.sf(statistics["ks"], n)),
        "ad": _quadratic_tail(
            statistics["ad"],
            lambda j: j * (j + 1),
            lambda y: -np.cos(np.pi * np.sqrt(y + 0.25)) / (np.pi * y),
        ),
        "cvm": _quadratic_tail(
            statistics["cvm"], lambda j: (np.pi * j) ** 2, lambda y: np.sinc(np.sqrt(y) / np.pi)
        ),
    }


def _quadratic_tail(
    x: float, root: Callable[[Any], Any], determinant: Callable[[Any], Any]
) -> float:
    """Smirnov's formula for P(sum of chi-squared_j / root(j) > x), by Gauss-Chebyshev rules."""
    nodes, k = 128, np.arange(1, 101)[:, None]
    low, high = root(2 * k - 1), root(2 * k)
    y = (low + high) / 2 + (high - low) / 2 * np.cos(np.pi * (np.arange(nodes) + 0.5) / nodes)
    with np.errstate(under="ignore"):
        terms = np.exp(-x * y / 2) / y * np.sqrt((y - low) * (high - y) / -determinant(y))
    # The series converges slowly only for so small an x that the answer is 1.
    if x * root(201) < 70:
        return 1.0
    return float(np.clip(np.sum((-1.0) ** (k + 1) * terms) / nodes, 0, 1))
