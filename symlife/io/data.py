"""The columns of a data file or a bundled set, with an account of what was read."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import DTypeLike, NDArray

from symlife.errors import DataError
from symlife.tables import one_line

Column = NDArray[np.float64]
ROLES = ("time", "event", "lower", "upper", "entry", "truncation", "weights")


@dataclass(frozen=True, eq=False, repr=False)
class Data:
    """Lifetimes for ``fit``, ``compare`` and the plots. A column that is absent is None.

    There is either ``time``, perhaps with ``event`` (1 failed, 0 right-censored), or ``lower``
    and ``upper``. ``columns`` says where each came from, and ``notes`` what the reader assumed.
    """

    source: str
    time: Column | None = None
    event: Column | None = None
    lower: Column | None = None
    upper: Column | None = None
    entry: Column | None = None
    truncation: Column | None = None
    weights: Column | None = None
    columns: dict[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    credit: str = ""
    lines: NDArray[np.int64] | None = None

    def keywords(self) -> dict[str, Column]:
        """Return the columns that are present, keyed by the argument of ``fit`` that takes each."""
        present = ((role, getattr(self, role)) for role in ROLES)
        return {
            "times" if role == "time" else role: column
            for role, column in present
            if column is not None
        }

    def place(self, row: int) -> str:
        """Name a row as the user would find it, such as ``line 7 of pumps.csv``.

        Args:
            row: The index into the columns, from 0.
        """
        if self.lines is None:
            return f"row {row + 1} of {self.source}"
        return f"line {self.lines[row]} of {self.source}"

    def counts(self) -> dict[str, float]:
        """Return the number of ``rows``, and the units of each kind.

        The kinds are ``failures`` (at a known time) and ``censored``, which is the sum of
        ``right_censored``, ``left_censored`` and ``interval_censored``. A row counts as many
        units as its weight.
        """
        if self.lower is None or self.upper is None:
            failed = np.ones(len(self), bool) if self.event is None else self.event == 1
            right, left = ~failed, np.zeros_like(failed)
        else:
            failed, right = self.lower == self.upper, self.upper == np.inf
            left = ((self.lower == 0) | (self.lower == -np.inf)) & ~failed & ~right
        kinds = {
            "failures": failed,
            "censored": ~failed,
            "right_censored": right,
            "left_censored": left,
            "interval_censored": ~(failed | right | left),
        }
        return {"rows": len(self), **{name: self._units(rows) for name, rows in kinds.items()}}

    def describe(self) -> str:
        """Say what was read: the rows, the failures, the censored and the columns."""
        count = self.counts()
        sides = [side for side in ("right", "left", "interval") if count[f"{side}_censored"]]
        censored = [f"{count[f'{side}_censored']:,} {side}-censored" for side in sides]
        units = [_counted(count["failures"], "failure"), *(censored or ["0 censored"])]
        columns = "; ".join(f"{role} from {origin}" for role, origin in self.columns.items())
        lines = [
            f"Read {_counted(len(self), 'row')} from {self.source}: {', '.join(units)}.",
            *([f"Columns: {columns}."] if columns else []),
            *self.notes,
        ]
        return "\n".join(map(one_line, lines))

    def _units(self, rows: NDArray[np.bool_]) -> float:
        total = float(rows.sum() if self.weights is None else self.weights[rows].sum())
        return int(total) if total.is_integer() else total

    def __len__(self) -> int:
        return len(next(iter(self.keywords().values())))

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> Column:
        if self.time is None or self.counts()["censored"] or self.keywords().keys() - _PLAIN:
            raise DataError(
                f"{self.source} has censoring, truncation or weights, which an array would lose. "
                "Pass the data whole, or take one column, such as .time."
            )
        return np.array(self.time, dtype=dtype, copy=copy)

    def __repr__(self) -> str:
        return self.describe()


_PLAIN = {"times", "event"}


def _counted(number: float, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
