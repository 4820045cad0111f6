"""Figures as images inside a page. One that cannot be drawn leaves a note in its place."""

import base64
import io
import re
import threading
from collections.abc import Callable, Mapping
from contextlib import nullcontext
from typing import TYPE_CHECKING, Any, NamedTuple

from symlife.errors import (
    MissingExtraError,
    SymlifeError,
    SymlifeWarning,
    require,
    warn,
)
from symlife.progress import progress

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_DRAWING = threading.Lock()  # Matplotlib's fonts and its parser of mathematics are shared
_RANDOM_ID = re.compile(r'(?:(?<=id=")|(?<=#))[a-zA-Z]\w*?[0-9a-f]{10}(?=["\)])')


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
    # A style holds for the whole process, so the user's is set aside only if nobody can notice.
    with _DRAWING, style.context("default") if _is_only_thread() else nullcontext():
        for caption, draw in progress(drawings.items(), "Drawing"):
            try:
                drawn.append(Picture(caption, _as_uri(draw)))
            except SymlifeError as error:
                notes.append(f"Left out: {caption}. {error}")
    return drawn, notes


def _is_only_thread() -> bool:
    """The threads of progress bars and process pools draw nothing."""
    others = (
        thread for thread in threading.enumerate() if thread is not threading.current_thread()
    )
    return all(type(thread).__module__.startswith(("tqdm", "loky")) for thread in others)


def _as_uri(draw: Callable[..., Any]) -> str:
    # Not through pyplot, which would open windows and keep the figures alive.
    from matplotlib.figure import Figure

    figure = Figure(figsize=(4.85, 3.5))
    figure.subplots_adjust(left=0.17, right=0.96, bottom=0.15, top=0.95)
    draw(ax=figure.add_subplot())
    _replace_missing_glyphs(figure)
    image = io.StringIO()
    figure.savefig(image, format="svg", metadata={"Date": None, "Creator": None})
    ids: dict[str, str] = {}
    svg = _RANDOM_ID.sub(lambda id_: ids.setdefault(id_[0], f"part{len(ids)}"), image.getvalue())
    return "data:image/svg+xml;base64," + base64.b64encode(svg.encode()).decode()


def _replace_missing_glyphs(figure: "Figure") -> None:
    """Matplotlib would draw a box too, but with a warning that only a global filter silences."""
    from matplotlib.font_manager import findfont, get_font
    from matplotlib.text import Text

    for text in figure.findobj(Text):
        if not text.get_text().isascii():
            font = get_font(findfont(text.get_fontproperties()))
            text.set_text(
                "".join(c if font.get_char_index(ord(c)) else "□" for c in text.get_text())
            )
