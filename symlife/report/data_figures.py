"""Figures that set fits beside their data. Each allows for censoring, truncation and weights."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from symlife.errors import SymlifeError
from symlife.fitting.record import FitRecord
from symlife.fitting.sample import Times
from symlife.inference import bands, nonparametric
from symlife.inference.profile import profile as profile_of
from symlife.report import canvas
from symlife.report.canvas import DATA_COLOUR, Fits
from symlife.report.model_figures import cap_at_poles
from symlife.report.observed import Observed

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_POINTS = 300
_MARKERS = "osD^v"
_PAPER_PERCENTS = np.array([0.001, 0.01, 0.1, 1, 2, 5, 10, 20, 40, 63.2, 90, 99, 99.99])


def histogram(
    fits: Fits, /, *, bins: int | ArrayLike | None = None, ax: Axes | None = None
) -> Axes:
    """Draw fitted densities over a histogram, whose bars hold the Kaplan-Meier masses.

    Args:
        fits: One fit, a list, a dict from label to fit, or a comparison.
        bins: The number of bars, or their edges.
        ax: The axes to draw on; by default, a new figure's.
    """
    seen = Observed(fits).needing_fits("histogram with densities")
    edges = _edges(seen, bins)
    heights = -np.diff(_survival_at_edges(seen.curve, edges)) / np.diff(edges)
    ax = canvas.axes(ax)
    bars = ax.bar(edges[:-1], heights, np.diff(edges), align="edge", color="0.87", ec="white")
    times = np.linspace(edges[0], edges[-1], _POINTS + 1)[1:]
    curves = [seen.pdf(fit, times) for _, fit in seen.fits]
    legend = [(bars[0], "Data"), *_lines(ax, seen, times, curves)]
    cap_at_poles(ax, curves, floor=heights.max())
    ax.set_xlim(edges[0], edges[-1])
    return canvas.finish(ax, "Time", "Density", legend)


def survival(
    source: Fits | Times, /, *, level: float | None = 0.95, ax: Axes | None = None
) -> Axes:
    """Draw the Kaplan-Meier curve of data, or of fits with their survival functions.

    Args:
        source: Data, or fits as in ``histogram``.
        level: The level of the data's pointwise band and of a lone fit's; None for no bands.
        ax: The axes to draw on; by default, a new figure's.
    """
    seen = Observed(source, level or 0.95)
    curve, (first, last) = seen.curve, seen.span()
    ax = canvas.axes(ax)
    line = ax.step(*seen.stairs(curve.survival), where="post", color=DATA_COLOUR, linewidth=1.1)
    legend: list[tuple[Any, str]] = [(line[0], curve.method.title())]
    if level and np.isfinite(curve.lower).any():
        (ages, lower), (_, upper) = seen.stairs(curve.lower), seen.stairs(curve.upper)
        band = ax.fill_between(ages, lower, upper, step="post", color="0.88", linewidth=0)
        legend.append((band, f"{level * 100:g}% band of the data"))
    times = np.linspace(first, last, _POINTS + 1)[1:]
    legend += _lines(ax, seen, times, [seen.sf(fit, times) for _, fit in seen.fits])
    if level and len(seen.fits) == 1:
        legend += _fitted_band(ax, seen, times, level)
    ax.set(xlim=(first, last), ylim=(0, 1.02))
    conditional = any(seen.is_conditional(fit) for _, fit in seen.fits)
    return canvas.finish(ax, "Time", "Survival" + " within the ages seen" * conditional, legend)


def pp(fits: Fits, /, *, ax: Axes | None = None) -> Axes:
    """Draw the probabilities of ``fits`` against the observed ones, on ``ax``."""
    seen = Observed(fits).needing_fits("P-P plot")
    times, shares = seen.positions()
    fitted = [1 - seen.sf(fit, times) for _, fit in seen.fits]
    ax = _against_diagonal(seen, shares, fitted, ("Observed probability", "Fitted probability"), ax)
    ax.set(xlim=(0, 1), ylim=(0, 1))
    return ax


def qq(fits: Fits, /, *, ax: Axes | None = None) -> Axes:
    """Draw the quantiles of ``fits`` against the observed ones, on ``ax``."""
    seen = Observed(fits).needing_fits("Q-Q plot")
    times, shares = seen.positions()
    fitted = [seen.quantile(fit, shares) for _, fit in seen.fits]
    return _against_diagonal(seen, times, fitted, ("Observed quantile", "Fitted quantile"), ax)


def ttt(source: Fits | Times, /, *, ax: Axes | None = None) -> Axes:
    """Draw on ``ax`` the scaled total time on test of ``source``: data, or a fit's data."""
    total = nonparametric.ttt(Observed(source).data)
    kept = canvas.thinned(len(total.fraction))
    ax = canvas.axes(ax)
    ax.plot((0, 1), (0, 1), color="0.6", linewidth=0.8)
    line = ax.plot(total.fraction[kept], total.scaled[kept], color=DATA_COLOUR)[0]
    ax.set(xlim=(0, 1), ylim=(0, 1))
    legend = [(line, f"Suggested hazard: {total.shape}")]
    return canvas.finish(ax, "Fraction failed", "Scaled total time on test", legend)


def weibull_paper(source: Fits | Times, /, *, ax: Axes | None = None) -> Axes:
    """Draw ``source``, data or fits, on ``ax`` with scales that make a Weibull law straight."""
    seen = Observed(source)
    times, shares = seen.positions()
    if not (positive := times > 0).any():
        raise SymlifeError("Weibull paper needs failures at times above 0.")
    times, heights = times[positive], np.log(-np.log1p(-shares[positive]))
    ax = canvas.axes(ax)
    legend = [(ax.plot(times, heights, "o", color=DATA_COLOUR, markersize=3)[0], "Data")]
    grid = np.geomspace(times[0] / 1.3, times[-1] * 1.3, _POINTS)
    with np.errstate(divide="ignore", invalid="ignore"):
        curves = [np.log(-np.log(seen.sf(fit, grid))) for _, fit in seen.fits]
    legend += _lines(ax, seen, grid, curves)
    ax.set_xscale("log")
    ax.set_yticks(np.log(-np.log1p(-_PAPER_PERCENTS / 100)), [f"{p:g}" for p in _PAPER_PERCENTS])
    ax.set_ylim(heights.min() - 0.4, heights.max() + 0.4)
    ax.grid(color="0.92")
    return canvas.finish(ax, "Time", "Percent failed", legend)


def profile(
    fit: FitRecord,
    /,
    parameter: str,
    values: ArrayLike | None = None,
    *,
    level: float = 0.95,
    ax: Axes | None = None,
) -> Axes:
    """Draw a parameter's profile log-likelihood, with the cut-off of its interval.

    Args:
        fit: A maximum-likelihood fit.
        parameter, values, level: As in ``Fit.profile``.
        ax: The axes to draw on; by default, a new figure's.
    """
    found = profile_of(fit, parameter, values, level)
    ax = canvas.axes(ax)
    ax.plot(found.values, found.loglik, **canvas.line_style(0))
    best = ax.plot(fit.params[parameter], fit.loglik, "o", color=canvas.colour(0))[0]
    cutoff = ax.axhline(found.cutoff, color="0.5", linestyle="--", linewidth=0.9)
    if values is None:
        drop = fit.loglik - found.cutoff
        ax.set_ylim(fit.loglik - 2.5 * drop, max(fit.loglik, np.nanmax(found.loglik)) + 0.2 * drop)
    if np.min(found.values) > 0 and np.max(found.values) > 100 * np.min(found.values):
        ax.set_xscale("log")
    else:
        ax.locator_params("x", nbins=5)
    ax.ticklabel_format(axis="y", useOffset=False)
    lower, upper = found.interval
    legend = [
        (best, "Estimate"),
        (cutoff, f"{level * 100:g}% interval: {lower:.4g} to {upper:.4g}"),
    ]
    return canvas.finish(ax, parameter, "Profile log-likelihood", legend)


def _lines(ax: Axes, seen: Observed, x: np.ndarray, curves: list[Any]) -> list[tuple[Any, str]]:
    return [
        (ax.plot(x, curve, **canvas.line_style(index))[0], label)
        for index, ((label, _), curve) in enumerate(zip(seen.fits, curves, strict=True))
    ]


def _fitted_band(ax: Axes, seen: Observed, times: np.ndarray, level: float) -> list[Any]:
    fit = seen.fits[0][1]
    if fit.status != "converged" or seen.is_conditional(fit):
        return []
    band = bands.predict(fit, "sf", times, level)
    shade = ax.fill_between(times, band.lower, band.upper, color=canvas.colour(0), alpha=0.2, lw=0)
    return [(shade, f"{level * 100:g}% band of the fit")]


def _against_diagonal(
    seen: Observed, x: np.ndarray, fitted: list[Any], labels: tuple[str, str], ax: Axes | None
) -> Axes:
    ax = canvas.axes(ax)
    ax.axline((x[0], x[0]), slope=1, color="0.6", linewidth=0.8)
    legend = []
    for index, ((label, _), y) in enumerate(zip(seen.fits, fitted, strict=True)):
        marker = _MARKERS[index % len(_MARKERS)]
        points = ax.plot(x, y, marker, color=canvas.colour(index), markersize=3.5, mfc="none")
        legend.append((points[0], label))
    return canvas.finish(ax, *labels, legend)


def _edges(seen: Observed, bins: int | ArrayLike | None) -> np.ndarray:
    if bins is not None and np.ndim(bins):
        return np.asarray(bins, dtype=float)
    first, last = seen.span()
    ends = np.append(seen.curve.starts, seen.curve.times)
    if bins is None and (seen.curve.starts < seen.curve.times).all():
        return np.unique(np.append(ends[np.isfinite(ends)], first))  # inspections set the bins
    usual = np.clip(2 * len(seen.curve.times) ** (1 / 3) + 4, 5, 50)
    return np.linspace(first, last, int(np.asarray(usual if bins is None else bins)) + 1)


def _survival_at_edges(curve: Any, edges: np.ndarray) -> np.ndarray:
    """Bins are closed on the right, and the first on the left too."""
    return curve.sf(np.append(np.nextafter(edges[0], -np.inf), edges[1:]))
