"""What the figures share: axes, line styles, legends and the labelling of what is drawn."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from symlife.errors import SymlifeError, require
from symlife.fitting.record import FitRecord
from symlife.inference.ranking import Ranking
from symlife.tables import one_line

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Fits: TypeAlias = FitRecord | Sequence[FitRecord] | Mapping[str, FitRecord] | Ranking

DATA_COLOUR = "#333333"
# Okabe and Ito's colours, with dashes, so that curves differ for every eye and in print.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")
_DASHES = ("-", "--", "-.", ":", (0, (5, 1, 1, 1, 1, 1)))
_MAX_POINTS = 500


def axes(ax: Axes | None) -> Axes:
    if ax is not None:
        return ax
    pyplot = require("matplotlib.pyplot", "plot", "Plotting")
    return pyplot.subplots(layout="constrained")[1]


def line_style(index: int) -> dict[str, Any]:
    return {"color": colour(index), "linestyle": _DASHES[index % len(_DASHES)], "linewidth": 1.7}


def colour(index: int) -> str:
    return _COLOURS[index % len(_COLOURS)]


def finish(ax: Axes, xlabel: str, ylabel: str, legend: Sequence[tuple[Any, str]] = ()) -> Axes:
    """Label the axes and the (artist, label) pairs. A label is text: ``$`` and ``_`` included."""
    ax.set_xlabel(xlabel, parse_math=False)
    ax.set_ylabel(ylabel, parse_math=False)
    ax.spines[["top", "right"]].set_visible(False)
    if legend:
        artists = [artist for artist, _ in legend]
        box = ax.legend(artists, ["label"] * len(legend), frameon=False, fontsize="small")
        for text, (artist, label) in zip(box.get_texts(), legend, strict=True):
            artist.set_label(one_line(label))
            text.set(text=one_line(label), parse_math=False)
    return ax


def thinned(size: int) -> np.ndarray:
    """Return the indices to draw of sorted points: all of a few, and both tails of many."""
    if size <= _MAX_POINTS:
        return np.arange(size)
    tail = np.geomspace(1, size / 2, _MAX_POINTS // 4).astype(int)
    middle = np.linspace(0, size - 1, _MAX_POINTS // 2).astype(int)
    return np.unique(np.concatenate([tail - 1, middle, size - tail]))


def labelled(things: Any) -> list[tuple[str, Any]]:
    """Return (label, thing) pairs. Of a comparison, take the fits that have an estimate."""
    if hasattr(things, "fits"):
        pairs = [(name, fit) for name, fit in things.fits.items() if fit.has_estimate]
        pairs = pairs[: len(_DASHES)]
    elif isinstance(things, Mapping):
        pairs = [(str(label), thing) for label, thing in things.items()]
    else:
        several = things if isinstance(things, list | tuple) else [things]
        pairs = [(_label(thing), thing) for thing in several]
    if not pairs:
        raise SymlifeError(
            "There is nothing to plot: no distribution, and no fit with an estimate."
        )
    for label, thing in pairs:
        if isinstance(thing, FitRecord) and not thing.has_estimate:
            raise SymlifeError(f"The fit of {label} has no estimate to plot. {thing.message}")
    return pairs


def _label(thing: Any) -> str:
    if isinstance(thing, FitRecord):
        return thing.model.name
    params = getattr(thing, "params", {})
    return ", ".join(
        f"{name} = {float(value):.4g}" for name, value in params.items() if np.ndim(value) == 0
    )
