"""Figures as images inside a page. One that cannot be drawn leaves a note in its place."""

import base64
import io
import warnings
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from symlife.errors import (
    MissingExtraError,
    SymlifeError,
    SymlifeWarning,
    require,
    warn,
)
from symlife.progress import progress

_STYLE: Any = {"font.size": 9.5, "svg.hashsalt": "symlife", "svg.fonttype": "path"}


class Picture(NamedTuple):
    caption: str
    uri: str


def pictures(drawings: Mapping[str, Callable[..., Any]]) -> tuple[list[Picture], list[str]]:
    """Call each drawing with ``ax=``; return the pictures, and a note for each one left out."""
    try:
        style = require("matplotlib.style", "plot", "Drawing the report's plots")
    except MissingExtraError as error:
        warn(SymlifeWarning(f"The report has no plots. {error}"))
        return [], [str(error)]
    drawn, notes = [], []
    with style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        for caption, draw in progress(drawings.items(), "Drawing"):
            try:
                drawn.append(Picture(caption, _as_uri(draw)))
            except SymlifeError as error:
                notes.append(f"Left out: {caption}. {error}")
    return drawn, notes


def _as_uri(draw: Callable[..., Any]) -> str:
    # Not through pyplot, which would open windows and keep the figures alive.
    from matplotlib.figure import Figure

    figure = Figure(figsize=(4.6, 3.3))
    figure.subplots_adjust(left=0.17, right=0.96, bottom=0.15, top=0.95)
    draw(ax=figure.add_subplot())
    image = io.BytesIO()
    figure.savefig(image, format="svg", metadata={"Date": None, "Creator": None})
    return "data:image/svg+xml;base64," + base64.b64encode(image.getvalue()).decode()
