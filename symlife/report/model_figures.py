"""Figures of distributions alone: density, hazard, Lorenz and Bonferroni curves."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from symlife.declared import Declared, resolve
from symlife.errors import SymlifeError
from symlife.report import canvas
from symlife.report.canvas import Fits
from symlife.runtime.law import Law

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Laws: TypeAlias = Declared | str | os.PathLike[str] | Law | Sequence[Law] | Mapping[str, Law] | Fits
ParameterSets: TypeAlias = Mapping[str, ArrayLike] | Sequence[Mapping[str, float]]
_POINTS = 400


def density(
    source: Laws,
    /,
    parameters: ParameterSets | None = None,
    *,
    x: ArrayLike | None = None,
    ax: Axes | None = None,
) -> Axes:
    """Draw densities.

    Args:
        source: Distributions, fits, or a model.
        parameters: For a model, a list of dicts, or one dict in which some values are lists.
        x: The times; by default, the bulk of every distribution.
        ax: The axes to draw on; by default, a new figure's.
    """
    return _over_time("pdf", "Density", _distributions(source, parameters), x, ax)


def hazard(
    source: Laws,
    /,
    parameters: ParameterSets | None = None,
    *,
    x: ArrayLike | None = None,
    ax: Axes | None = None,
) -> Axes:
    """Draw hazard rates; ``source``, ``parameters``, ``x`` and ``ax`` are as in ``density``."""
    return _over_time("hazard", "Hazard", _distributions(source, parameters), x, ax)


def lorenz(
    source: Laws, /, parameters: ParameterSets | None = None, *, ax: Axes | None = None
) -> Axes:
    """Draw Lorenz curves; ``source``, ``parameters`` and ``ax`` are as in ``density``."""
    return _over_shares("lorenz", _distributions(source, parameters), (0, 1), ax)


def bonferroni(
    source: Laws, /, parameters: ParameterSets | None = None, *, ax: Axes | None = None
) -> Axes:
    """Draw Bonferroni curves; ``source``, ``parameters`` and ``ax`` are as in ``density``."""
    return _over_shares("bonferroni", _distributions(source, parameters), (1, 1), ax)


def cap_at_poles(ax: Axes, curves: list[np.ndarray], floor: float = 0.0) -> None:
    """Keep a curve that is unbounded at an end from flattening all the rest."""
    values = np.concatenate(curves)
    values = values[np.isfinite(values)]
    usual = [np.quantile(c[np.isfinite(c)], 0.97) for c in curves if np.isfinite(c).any()]
    if usual and (top := max(min(values.max(), 2.5 * max(usual)), floor)) > 0:
        ax.set_ylim(0, 1.05 * top)


def _distributions(source: Any, parameters: ParameterSets | None) -> list[tuple[str, Any]]:
    if isinstance(source, Declared | str | os.PathLike):
        family = resolve(Declared, source)
        if parameters is None:
            example = ", ".join(f'"{name}": [...]' for name in family.parameters)
            raise SymlifeError(
                f"Give the parameters to plot {family.name} at, as in {{{example}}}."
            )
        source = [family(**values) for values in _parameter_sets(parameters)]
    elif parameters is not None:
        raise SymlifeError("Only a model takes parameters; a distribution or a fit has its own.")
    pairs = canvas.labelled(source)
    found = [(label, getattr(thing, "distribution", thing)) for label, thing in pairs]
    if not all(hasattr(d, "ppf") and np.ndim(d.ppf(0.5)) == 0 for _, d in found):
        raise SymlifeError("Expected a model, fits, or distributions with one value a parameter.")
    return found


def _parameter_sets(parameters: ParameterSets) -> list[Mapping[str, Any]]:
    if not isinstance(parameters, Mapping):
        return list(parameters)
    try:
        columns = np.broadcast_arrays(*map(np.ravel, parameters.values()))
    except ValueError:
        raise SymlifeError("The lists of parameter values must be equally long.") from None
    return [dict(zip(parameters, row, strict=True)) for row in zip(*columns, strict=True)]


def _times(distributions: list[tuple[str, Any]]) -> np.ndarray:
    """Span the bulk of every distribution, even one with a heavy tail or a cure fraction."""
    starts, ends = [], []
    for _, distribution in distributions:
        share = float(distribution.cdf(1e300))
        edge, low, middle, high = distribution.ppf(share * np.array([0, 0.002, 0.75, 0.99]))
        starts.append(edge if np.isfinite(edge) else low)
        ends.append(min(high, middle + 4 * (middle - starts[-1])))
    return np.linspace(min(starts), max(ends), _POINTS + 1)[1:]


def _over_time(
    method: str, title: str, found: list[tuple[str, Any]], x: ArrayLike | None, ax: Axes | None
) -> Axes:
    times = _times(found) if x is None else np.asarray(x, dtype=float)
    curves = [np.asarray(getattr(distribution, method)(times)) for _, distribution in found]
    ax = canvas.axes(ax)
    lines = [ax.plot(times, curve, **canvas.line_style(i))[0] for i, curve in enumerate(curves)]
    cap_at_poles(ax, curves)
    ax.margins(x=0)
    labels = [label for label, _ in found]
    return canvas.finish(ax, "Time", title, list(zip(lines, labels, strict=True)))


def _over_shares(
    method: str, found: list[tuple[str, Any]], equality: tuple[int, int], ax: Axes | None
) -> Axes:
    for label, distribution in found:
        if not np.isfinite(distribution.mean()):
            raise SymlifeError(f"With {label} the mean is infinite: there is no such curve.")
    shares = np.linspace(0, 1, 101)[1:]
    ax = canvas.axes(ax)
    ax.plot((0, 1), equality, color="0.6", linewidth=0.8)
    legend = [
        (ax.plot(shares, getattr(distribution, method)(shares), **canvas.line_style(i))[0], label)
        for i, (label, distribution) in enumerate(found)
    ]
    ax.set(xlim=(0, 1), ylim=(0, 1.02))
    return canvas.finish(ax, "Share of the population", f"{method.title()} curve", legend)
