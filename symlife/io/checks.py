"""Checks on rows that read cleanly, but may not mean what they seem to."""

import re

import numpy as np

from symlife.errors import DataError, SymlifeWarning, warn
from symlife.io import cells
from symlife.io.columns import Layout
from symlife.io.data import Column
from symlife.io.header import cells_of
from symlife.io.numbers import Field
from symlife.io.options import flag

_SUMMARY = re.compile(
    rb'(?im)(?:^|[,;\t| ])"?((?:grand |sub)?totals?|sum|mean|average|median)"?:?"? *(?=[,;\t| ]|$)'
)


def refuse_summary_row(body: bytes, layout: Layout) -> None:
    """A total under the data would pass for one long life."""
    tail = body.rfind(b"\n", 0, max(len(body) - 2000, 0)) + 1
    for found in _SUMMARY.finditer(body, tail):
        start, stop = body.rfind(b"\n", 0, found.end()) + 1, body.index(b"\n", found.end())
        word = cells.text_of(found[1])
        row = cells_of(cells.text_of(body[start:stop]), layout.delimiter)
        is_label = word in [cell.rstrip(":") for cell in row]
        is_last = body.count(b"\n", stop, len(body.rstrip(b" \t\n,;"))) < 6
        if is_label and is_last and body.count(found[1]) == 1:
            line = layout.first.number + body.count(b"\n", 0, start)
            raise DataError(f"line {line} is a summary ({word!r}), not a unit. Delete that line.")


def warn_of_fractions(field: Field, weights: Column) -> None:
    if (weights != np.round(weights)).any():
        warn(
            SymlifeWarning(
                f"The {field.label} was taken to count units, but it holds fractions. If it is a "
                f"measurement, give {flag('weights', 'none')}."
            )
        )


def warn_of_total(field: Field, times: Column) -> None:
    with np.errstate(over="ignore"):
        is_sum = (
            len(times) > 5 and times[-1] > 0 and np.isclose(times[:-1].sum(), times[-1], 1e-9, 0)
        )
    if is_sum:
        warn(
            SymlifeWarning(
                f"The last time (line {field.lines[-1]}) is the sum of the others. If it is a "
                "total, delete that line."
            )
        )
