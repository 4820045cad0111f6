"""Columns of covariates from any kind of table, each as numbers, truth values or categories."""

from collections.abc import Collection, Mapping
from numbers import Number
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from symlife.errors import DataError
from symlife.io import names, numbers, values
from symlife.io.cells import MAX_CELL, Indices, text_of
from symlife.io.data import Column
from symlife.io.numbers import MISSING, Field
from symlife.io.source import Source
from symlife.io.table import FileTable

if TYPE_CHECKING:
    from pandas import Series

# Among words, "none" and "-" are answers.
_MISSING_WORDS = MISSING - {"none", "-", "--", "–", "—", "*"}
_NUMBERS = ("integer", "floating", "mixed-integer-float", "decimal", "empty")


class Frame(Protocol):
    """A DataFrame of pandas or Polars."""

    @property
    def columns(self) -> Collection[Any]: ...

    def __getitem__(self, name: str, /) -> Any: ...


Rows: TypeAlias = "Frame | Mapping[str, ArrayLike] | Source"


def names_in(source: Any) -> list[str]:
    if isinstance(source, Mapping):
        found = list(source)
    elif hasattr(source, "columns") and hasattr(source, "shape"):
        found = list(source.columns)
    else:
        raise DataError(
            "The rows must be a DataFrame of pandas or Polars, a dict of columns, or a file; "
            f"found {type(source).__name__}."
        )
    return [name for name in found if isinstance(name, str)]


def frame_columns(source: Any, wanted: Collection[str]) -> dict[str, "Series"]:
    """Rows match by position. A single value in a dict stands for every row."""
    from pandas import Series

    given = {name: _series(name, source[name]) for name in wanted}
    lengths = {name: len(column) for name, column in given.items() if isinstance(column, Series)}
    if len(set(lengths.values())) > 1:
        sizes = ", ".join(f"{name!r} has {length}" for name, length in lengths.items())
        raise DataError(f"The columns differ in length: {sizes}. Give one value a row in each.")
    if not (count := max(lengths.values(), default=1)):
        raise DataError("The table has no rows.")
    return {n: c if n in lengths else Series([c] * count) for n, c in given.items()}


def _series(name: str, given: Any) -> Any:
    from pandas import Categorical, Series

    if np.isscalar(given) or given is None:
        return given
    if type(given).__module__.startswith("polars"):
        cells = given.to_numpy()
        if type(given.dtype).__name__ == "Enum":
            return Series(Categorical(cells, given.dtype.categories.to_list()))
        return Series(cells, dtype="Int64" if given.dtype.is_integer() else None)
    try:
        column = Series(given, copy=False)
        column.index = range(len(given))
        return column
    except (TypeError, ValueError):
        raise DataError(
            f"{name!r} must be one column: a flat list, under a name of its own."
        ) from None


def plain(column: "Series") -> Column:
    """Return a column of lifetimes as an array, which the sample will check."""
    return (
        column.to_numpy(float, na_value=np.nan)
        if column.dtype.kind in "biuf"
        else column.to_numpy()
    )


def tidied(name: str, column: "Series") -> "Series":
    """Return a copy of a column with no missing value, as floats, integers, booleans or labels."""
    from pandas.api.types import infer_dtype

    kind = infer_dtype(column)
    if kind in ("boolean", "integer"):
        return column.astype(bool if kind == "boolean" else np.int64)
    if kind in _NUMBERS:
        return column.astype(float)
    if kind not in ("string", "categorical"):
        odd = next((cell for cell in column if not isinstance(cell, Number)), column.iloc[0])
        raise DataError(
            f"The column {name!r} holds {odd!r}. Give all numbers or all text; for dates, give "
            "the days since one of them."
        )
    labels = (column.astype(object) if kind == "string" else column).astype("category")
    labels = labels.cat.remove_unused_categories().cat.as_unordered()
    # Others, such as the intervals of pandas.cut, could not be saved.
    levels = labels.cat.categories.tolist()
    return labels.cat.rename_categories(
        [v if isinstance(v, int | float) else str(v) for v in levels]
    )


def file_columns(
    table: FileTable, wanted: Collection[str], decimal: str | None, notes: list[str]
) -> tuple[dict[str, "Series"], Indices]:
    """Return the named columns of a file, and the line of each row."""
    layout, places = table.layout, {}
    for name in wanted:
        if layout.names.count(name) > 1:
            raise DataError(f"two columns are called {name!r}. Rename one.")
        places[name] = layout.names.index(name)
    fields = table.fields([*places.values()] or [0], [])
    numeric = [f for j, f in fields.items() if all(map(_is_numeric, layout.filled(j)))]
    mark = decimal or numbers.decimal_mark(numeric, layout.delimiter, notes)
    columns = {name: _read(fields[place], mark) for name, place in places.items()}
    return columns, next(iter(fields.values())).lines


def _is_numeric(cell: str) -> bool:
    return numbers.is_number(cell) or cell.casefold() in MISSING


def _read(field: Field, mark: str) -> "Series":
    from pandas import Series

    found = numbers.parse(field.cells, mark)
    others = np.flatnonzero(np.isnan(found))
    if len(others) < len(found) and values.says(field.take(others), MISSING).all():
        known = found[~np.isnan(found)]
        is_whole = np.all(known == known.round()) and np.abs(known).max() < 2**53
        return Series(found, dtype="Int64" if is_whole else float)
    cells, codes = np.unique(field.cells, return_inverse=True)
    if (cut := np.flatnonzero(np.strings.str_len(field.cells) >= MAX_CELL)).size:
        raise field.error(cut, f"is too long for a category. Shorten it below {MAX_CELL} bytes.")
    labels = [
        None if names.folded(text) in _MISSING_WORDS else text for text in map(text_of, cells)
    ]
    return Series(np.array(labels, object)[codes])
