"""Lifetime data, checked: each row says between which two times its unit failed."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from operator import attrgetter
from typing import Any, Protocol, TypeAlias, runtime_checkable

import numpy as np
from numpy.typing import ArrayLike

from symlife.errors import DataError
from symlife.runtime.standalone.arrays import Floats, Indices, Mask

COLUMNS = ("lower", "upper", "entry", "truncation", "weights")


@runtime_checkable
class Columns(Protocol):
    """What ``read_data`` and ``dataset`` return."""

    def keywords(self) -> Mapping[str, Floats]: ...

    def place(self, row: int) -> str: ...


@runtime_checkable
class Censored(Protocol):
    """SciPy's ``CensoredData``, known without importing ``scipy.stats``."""

    def num_censored(self) -> int: ...


Times: TypeAlias = "ArrayLike | Iterator[float] | Columns | Censored | Sample"


@dataclass(frozen=True, eq=False)
class Sample:
    """Columns of shape (n,), or (samples, n) for a batch. One that is absent is None.

    ``lower == upper`` is an exact time, and ``upper = inf`` a right-censored one. A unit is seen
    only if it outlives ``entry`` and fails by ``truncation``.
    """

    lower: Floats
    upper: Floats
    entry: Floats | None = None
    truncation: Floats | None = None
    weights: Floats | None = None
    origin: Columns | None = None  # it knows each row's line
    stand_for: Indices | None = None  # in a made-up sample, the fitted row that each is like

    @classmethod
    def of(
        cls,
        times: "Times | None" = None,
        event: ArrayLike | None = None,
        lower: ArrayLike | None = None,
        upper: ArrayLike | None = None,
        entry: ArrayLike | None = None,
        truncation: ArrayLike | None = None,
        weights: ArrayLike | None = None,
    ) -> "Sample":
        """Check the times and the keywords of ``fit``, or pass on data that is read already."""
        columns = {"event": event, "lower": lower, "upper": upper, "entry": entry}
        columns |= {"truncation": truncation, "weights": weights}
        given = {name: column for name, column in columns.items() if column is not None}
        if isinstance(times, Sample):
            if given:
                raise DataError(f"The sample is complete already; leave out {', '.join(given)}.")
            return times
        is_plain = isinstance(times, np.ndarray | list)  # a protocol is slow to ask
        if not is_plain and isinstance(times, Columns):
            return _checked({**times.keywords(), **given}, times)
        if not is_plain and isinstance(times, Censored):
            return _checked(_bounds_of(times) | given, None)
        return _checked(given if times is None else {"times": times, **given}, None)

    @classmethod
    def right_censored(cls, times: Floats, event: Mask | None = None) -> "Sample":
        """Wrap simulated times, of any shape, with no checks."""
        return cls(times, times if event is None else np.where(event, times, np.inf))

    @property
    def exact(self) -> Mask:
        return self.lower == self.upper

    @property
    def n(self) -> Any:
        """The number of units: the rows, each counted by its weight."""
        if self.weights is None:
            return self.lower.shape[-1]
        total = self.weights.sum(axis=-1)
        return int(total) if np.ndim(total) == 0 and total == int(total) else total

    def place(self, row: int) -> str:
        return _place(self.origin, row)

    def take(self, rows: Any) -> "Sample":
        """Index every column; rows of shape (samples, n) give a batch of resamples."""
        columns = {name: getattr(self, name) for name in COLUMNS}
        return Sample(**{name: c[rows] for name, c in columns.items() if c is not None})

    def refuse(self, bad: Mask, problem: Callable[[int], str]) -> None:
        _refuse(self.origin, bad, problem)


def _bounds_of(data: Censored) -> dict[str, Floats]:
    """SciPy offers no public way to read the values back."""
    try:
        exact, left, right, spans = attrgetter("_uncensored", "_left", "_right", "_interval")(data)
    except AttributeError:
        raise DataError(
            "This SciPy's CensoredData cannot be read. Give lower and upper instead."
        ) from None
    return {
        "lower": np.concatenate([exact, np.full(len(left), -np.inf), right, spans[:, 0]]),
        "upper": np.concatenate([exact, left, np.full(len(right), np.inf), spans[:, 1]]),
    }


def _place(origin: Columns | None, row: int) -> str:
    return f"row {row + 1} (index {row})" if origin is None else origin.place(row)


def _refuse(origin: Columns | None, bad: Any, problem: Callable[[int], str]) -> None:
    if np.count_nonzero(bad):
        row, others = int(np.argmax(bad)), np.count_nonzero(bad) - 1
        more = f" and {others:,} more" if others else ""
        raise DataError(f"In {_place(origin, row)}{more}: {problem(row)}")


def _column(name: str, given: Any, origin: Columns | None) -> Floats:
    if hasattr(given, "columns"):
        raise DataError(f"{name} is a whole table. Pass one column, such as table['time'].")
    raw = np.ma.filled(given.astype(float), np.nan) if np.ma.isMaskedArray(given) else given
    try:
        raw = np.asarray(list(raw) if hasattr(raw, "__next__") else raw)
    except ValueError:
        raise DataError(f"{name} must be a flat list of numbers.") from None
    if raw.dtype.kind in "mMc":
        raise DataError(f"{name} holds dates, durations or complex numbers. Give plain numbers.")
    if raw.ndim != 1:
        raise DataError(f"{name} must be a flat list of numbers; read a file with read_data.")
    if raw.dtype.kind in "OUS":
        numbers = [_number(cell, np.inf if name == "upper" else np.nan) for cell in raw.tolist()]
        _refuse(origin, [n is None for n in numbers], lambda i: f"{name} is {raw[i]!r}, no number.")
        raw = np.array(numbers)
    column = raw.astype(float)  # a copy, so that a later edit does not change the fit
    remedy = (
        "Write inf for a right-censored row." if name == "upper" else "Fill it or drop the row."
    )
    _refuse(origin, np.isnan(column), lambda _: f"{name} is missing (NaN). {remedy}")
    return column


def _number(cell: Any, if_none: float) -> float | None:
    try:
        return if_none if cell is None else float(cell)
    except (TypeError, ValueError):
        return None


def _checked(given: dict[str, Any], origin: Columns | None) -> Sample:
    bounds = given.keys() & {"lower", "upper"}
    if len(bounds) != (0 if "times" in given else 2) or (bounds and "event" in given):
        raise DataError("Give either times (with event, if any are censored), or lower and upper.")
    columns = {name: _column(name, column, origin) for name, column in given.items()}
    if len({column.size for column in columns.values()}) > 1:
        sizes = ", ".join(f"{name} has {column.size}" for name, column in columns.items())
        raise DataError(f"The columns differ in length: {sizes}. Give one value a row in each.")
    lower, upper = (columns.get(name, columns.get("times")) for name in ("lower", "upper"))
    assert lower is not None and upper is not None
    if not lower.size:
        raise DataError("The sample is empty. Give at least one time.")
    if (event := columns.get("event")) is not None:
        coding = "Write 1 for failed and 0 for censored; from R's 1/2 coding, subtract 1."
        _refuse(origin, (event != 0) & (event != 1), lambda i: f"event is {event[i]:g}. {coding}")
        upper = np.where(event == 1, upper, np.inf)
    entry, truncation, weights = map(columns.get, COLUMNS[2:])
    sample = Sample(lower, upper, entry, truncation, weights, origin)
    _check_rows(sample)
    return sample


def _check_rows(sample: Sample) -> None:
    lower, upper, entry, truncation, weights = (getattr(sample, name) for name in COLUMNS)
    sample.refuse(
        (lower == np.inf) | (upper == -np.inf),
        lambda _: "the time is infinite. Give the last time seen, as right-censored.",
    )
    sample.refuse(
        lower > upper, lambda i: f"lower ({lower[i]:g}) is above upper ({upper[i]:g}). Swap them."
    )
    if entry is not None:
        sample.refuse(
            entry > np.where(np.isfinite(upper), upper, lower),
            lambda i: (
                f"entry ({entry[i]:g}) is after the exit. Times are ages: they include entry."
            ),
        )
    if truncation is not None:
        sample.refuse(
            (truncation < np.where(np.isfinite(upper), upper, lower))
            | (truncation <= (-np.inf if entry is None else entry)),
            lambda i: f"truncation ({truncation[i]:g}) is before the time. Give inf for none.",
        )
    if weights is not None:
        sample.refuse(
            (weights < 0) | np.isinf(weights),
            lambda i: f"the weight is {weights[i]:g}. A weight counts units, so it is 0 or more.",
        )
        if not weights.any():
            raise DataError("Every weight is 0, so the sample is empty.")


def is_right_censored(sample: Sample) -> bool:
    """Tell whether each row is exact or right-censored, and none is truncated on the right."""
    whole = sample.truncation is None or np.all(sample.truncation == np.inf)
    return bool(whole and np.all(sample.exact | (sample.upper == np.inf)))


def filled_columns(sample: Sample) -> list[Any]:
    """Return lower, upper, entry, truncation and weights, without the rows of weight 0."""
    optional = ((sample.entry, -np.inf), (sample.truncation, np.inf), (sample.weights, 1.0))
    filled = (np.full(sample.lower.shape, none) if c is None else c for c, none in optional)
    columns = [sample.lower, sample.upper, *filled]
    return [column[columns[-1] > 0] for column in columns]
