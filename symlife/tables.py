"""One table, as text, CSV, Markdown, LaTeX, HTML or a DataFrame. Text stays text in each."""

import csv
import html
import io
import math
import os
import re
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from numbers import Integral, Real
from pathlib import Path
from typing import TYPE_CHECKING, Any

from symlife.errors import SymlifeError, require, suggestion
from symlife.files import write_atomically

if TYPE_CHECKING:
    from pandas import DataFrame

FORMATS = ("text", "csv", "markdown", "latex", "html")
_SUFFIXES = {".txt": "text", ".csv": "csv", ".md": "markdown", ".tex": "latex", ".html": "html"}
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]+")
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")
_GREEK = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma "
    "sigma tau upsilon phi chi psi omega"
)
_LATEX = {
    **{mark: "\\" + mark for mark in "&%$#_{}"},
    **{chr(0x3B1 + i): f"$\\{name}$" for i, name in enumerate(_GREEK.split())},
    **{
        chr(0x391 + i): f"$\\{name.title()}$"
        for i, name in enumerate(_GREEK.split())
        if chr(0x391 + i) in "ΓΔΘΛΞΠΣΥΦΨΩ"
    },
    **{mark: f"${mark}$" for mark in "<>|"},
    # After a row's end, LaTeX would take a bare bracket or star as that command's option.
    **{mark: f"{{{mark}}}" for mark in "[]*"},
    "ο": "o",
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "−": "$-$",
    "∞": r"$\infty$",
    "≤": r"$\le$",
    "≥": r"$\ge$",
    "→": r"$\to$",
}


class Table:
    """Rows of text and numbers under named columns. None and NaN are empty cells.

    Numbers show ``digits`` significant digits; CSV and the DataFrame keep them all.
    """

    def __init__(
        self,
        columns: Sequence[str],
        rows: Iterable[Sequence[Any]],
        title: str | None = None,
        *,
        notes: Sequence[str] = (),
        digits: int = 6,
    ) -> None:
        self.columns = tuple(map(str, columns))
        self.rows = [tuple(map(_plain, row)) for row in rows]
        self.title, self.notes, self.digits = title, tuple(notes), digits
        if any(len(row) != len(self.columns) for row in self.rows):
            raise SymlifeError(f"Each row of the table needs {len(self.columns)} cells.")

    def to_text(self) -> str:
        """Return aligned plain text."""
        cells = [list(map(one_line, self.columns)), *self._shown()]
        widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
        cells.insert(1, ["-" * width for width in widths])
        layout = list(zip(widths, self._numeric(), strict=True))
        lines = [
            "  ".join(_pad(cell, *how) for cell, how in zip(row, layout, strict=True)).rstrip()
            for row in cells
        ]
        title = [one_line(self.title)] if self.title else []
        return "\n".join([*title, *lines, *map(one_line, self.notes)])

    def to_csv(self) -> str:
        """Return CSV, with every digit of each number."""
        stream = io.StringIO()
        rows = (map(_csv_cell, row) for row in [self.columns, *self.rows])
        csv.writer(stream, lineterminator="\n").writerows(rows)
        return stream.getvalue()

    def to_markdown(self) -> str:
        """Return a Markdown table."""
        cells = [list(map(escape_markdown, row)) for row in [self.columns, *self._shown()]]
        cells.insert(1, ["---:" if right else "---" for right in self._numeric()])
        grid = "\n".join(f"| {' | '.join(row)} |" for row in cells)
        title = [f"**{escape_markdown(self.title)}**"] if self.title else []
        return "\n\n".join([*title, grid, *map(escape_markdown, self.notes)]) + "\n"

    def to_latex(self) -> str:
        """Return a ``tabular`` that needs no package, in a ``table`` if it has a title or notes."""
        head = " & ".join(map(escape_latex, self.columns))
        body = [" & ".join(map(self._latex_cell, row)) + r" \\" for row in self.rows]
        layout = "".join("r" if right else "l" for right in self._numeric())
        lines = [rf"\begin{{tabular}}{{{layout}}}", r"\hline", head + r" \\", r"\hline"]
        lines += [*body, r"\hline", r"\end{tabular}"]
        if self.title or self.notes:
            caption = [rf"\caption{{{escape_latex(self.title)}}}"] if self.title else []
            notes = [rf"\par{{\small {escape_latex(note)}}}" for note in self.notes]
            lines = [r"\begin{table}", r"\centering", *caption, *lines, *notes, r"\end{table}"]
        return "\n".join(lines) + "\n"

    def to_html(self) -> str:
        """Return an HTML table."""
        sides = ["right" if right else "left" for right in self._numeric()]

        def line(tag: str, row: Sequence[str]) -> str:
            cells = (
                f'<{tag} style="text-align:{side}">{html.escape(cell)}</{tag}>'
                for cell, side in zip(row, sides, strict=True)
            )
            return f"<tr>{''.join(cells)}</tr>"

        caption = f"<caption>{html.escape(self.title)}</caption>" if self.title else ""
        body = "\n".join(line("td", row) for row in self._shown())
        notes = "".join(f'<p class="note">{html.escape(note)}</p>' for note in self.notes)
        # The classes keep a notebook from typesetting what stands between dollar signs.
        return (
            f'<div class="table tex2jax_ignore mathjax_ignore"><table>{caption}\n'
            f"<thead>{line('th', self.columns)}</thead>\n<tbody>{body}</tbody></table>{notes}</div>"
        )

    def to_records(self) -> list[dict[str, Any]]:
        """Return a dict for each row."""
        return [dict(zip(self.columns, row, strict=True)) for row in self.rows]

    def to_dataframe(self) -> "DataFrame":
        """Return a pandas DataFrame. It needs the ``data`` extra."""
        pandas = require("pandas", "data", "A DataFrame")
        return pandas.DataFrame(self.rows, columns=list(self.columns))

    def render(self, form: str) -> str:
        """Return the table in a ``form``: "text", "csv", "markdown", "latex" or "html"."""
        if form not in FORMATS:
            hint = suggestion(form, FORMATS) or f" Choose from {', '.join(FORMATS)}."
            raise SymlifeError(f"Unknown table format {form!r}.{hint}")
        return getattr(self, f"to_{form}")().rstrip("\n") + "\n"

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Write the table in the format that the suffix of ``path`` names."""
        return write_atomically(path, self.render(format_of(path)))

    def __len__(self) -> int:
        return len(self.rows)

    def __repr__(self) -> str:
        return self.to_text()

    def _repr_html_(self) -> str:
        return self.to_html()

    def _shown(self) -> list[list[str]]:
        return [[format_cell(cell, self.digits) for cell in row] for row in self.rows]

    def _numeric(self) -> list[bool]:
        columns = range(len(self.columns))
        return [any(type(row[index]) in (int, float) for row in self.rows) for index in columns]

    def _latex_cell(self, cell: Any) -> str:
        text = format_cell(cell, self.digits)
        if type(cell) not in (int, float) or not text:
            return escape_latex(text)
        text = re.sub(r"e(.\d+)", lambda power: rf" \times 10^{{{int(power[1])}}}", text)
        return "$" + text.replace("inf", r"\infty") + "$"


def format_of(path: str | os.PathLike[str]) -> str:
    """Return the table format that a file's suffix names."""
    form = _SUFFIXES.get(Path(path).suffix.lower())
    if form is None:
        raise SymlifeError(f"The name {path} must end in one of {', '.join(_SUFFIXES)}.")
    return form


def format_cell(cell: Any, digits: int = 6) -> str:
    if cell is None or (isinstance(cell, float) and math.isnan(cell)):
        return ""
    if isinstance(cell, float):
        # A large log-likelihood or AIC is compared by its last places.
        if 10 ** (digits - 2) <= abs(cell) < 1e10 and digits > 4:
            return f"{cell:.2f}".removesuffix(".00")
        return f"{cell:.{digits}g}"
    return one_line(str(cell))


def one_line(text: str) -> str:
    """Replace line ends, terminal escapes and other control characters by a space."""
    return _CONTROLS.sub(" ", text)


def escape_latex(text: str) -> str:
    return "".join(_LATEX.get(mark, mark) for mark in one_line(text))


def escape_markdown(text: str) -> str:
    # An underscore inside a word is no emphasis, and most model names have one.
    marks = r"[\\`*\[\]<>|&$~#!]|(?<![^\W_])_|_(?![^\W_])"
    return re.sub(marks, lambda mark: "\\" + mark[0], one_line(text))


def _plain(cell: Any) -> Any:
    if cell is None or isinstance(cell, bool | str):
        return cell
    if isinstance(cell, Integral):
        return int(cell)
    return float(cell) if isinstance(cell, Real) else str(cell)


def _csv_cell(cell: Any) -> Any:
    if isinstance(cell, float) and math.isnan(cell):
        return ""
    if not isinstance(cell, str):
        return cell
    # A spreadsheet would run such a cell as a formula.
    text = one_line(cell)
    runs = text.lstrip().startswith(("=", "+", "-", "@")) and not _NUMBER.fullmatch(text)
    return "'" + text if runs else text


def _width(text: str) -> int:
    marks = (mark for mark in text if not unicodedata.combining(mark))
    return sum(1 + (unicodedata.east_asian_width(mark) in "WF") for mark in marks)


def _pad(text: str, width: int, right: bool) -> str:
    gap = " " * (width - _width(text))
    return gap + text if right else text + gap


class Tabular(ABC):
    @abstractmethod
    def table(self) -> Table:
        """Return the result as a table, which renders as text, CSV, Markdown, LaTeX or HTML."""

    def to_dict(self) -> dict[str, Any]:
        """Return the result as plain data."""
        table = self.table()
        return {"title": table.title, "rows": table.to_records(), "notes": list(table.notes)}

    def __repr__(self) -> str:
        return self.table().to_text()

    def _repr_html_(self) -> str:
        return self.table().to_html()
