"""Join each row's status to its time or its bounds."""

from collections.abc import Mapping

import numpy as np

from symlife.io import names, values
from symlife.io.cells import Mask
from symlife.io.codes import Kind, Kinds
from symlife.io.data import Column
from symlife.io.numbers import Field
from symlife.io.options import flag


def from_times(field: Field, times: Column, kinds: Kinds) -> dict[str, Column]:
    """Return times and events, or bounds if some unit failed before its time."""
    if kinds.max() < Kind.LEFT:
        return {"time": times, "event": (kinds > 0).astype(float)}
    _refuse(
        field,
        kinds == Kind.INTERVAL,
        "is one time, but the row is interval-censored, which takes two. Put the other end in a "
        f"column, and give {flag('lower', 'COLUMN')} with {flag('upper', 'COLUMN')}.",
    )
    return {
        "lower": np.where(kinds == Kind.LEFT, _floor(times), times),
        "upper": np.where(kinds > 0, times, np.inf),
    }


def with_survivors(field: Field, kinds: Kinds | None, survived: Mask) -> Kinds:
    """Add what the time column shows, by a mark or a blank. A status column must agree with it."""
    if kinds is None:
        return np.where(survived, Kind.RIGHT, Kind.FAILED).astype(np.int8)
    _refuse(
        field, survived & (kinds > 0), "is marked as censored or running, but its code says failed."
    )
    return kinds


def spans(lower: Column, upper: Column) -> Mask:
    """Return which rows have two different bounds, neither of them open."""
    return (lower != 0) & (lower < upper) & (upper < np.inf)


def refuse_empty_bounds(field: Field, lower: Column, upper: Column) -> None:
    """A row with neither bound would count as a unit and say nothing."""
    rows = np.flatnonzero((lower == 0) & (upper == np.inf))
    if len(neither := rows[values.is_open(field, rows, "lower")]):
        raise field.error(neither, "leaves the row with neither bound. Give it one.")


def from_bounds(
    field: Field,
    lower: Column,
    upper: Column,
    kinds: Kinds,
    headers: Mapping[str, str],
    notes: list[str],
) -> dict[str, Column]:
    """Return the bounds as the status has them. A row's one time may stand in either column.

    ``field`` is the column of upper bounds.
    """
    is_open, wide = upper == np.inf, spans(lower, upper)
    time = np.where(is_open, lower, upper)
    _refuse(
        field,
        is_open & np.isin(kinds, [Kind.FAILED, Kind.INTERVAL]),
        "disagrees with the row's status, which says that the unit failed. Fill in the time by "
        "which it had, or correct the status.",
    )
    _refuse(
        field,
        wide & np.isin(kinds, [Kind.EXACT, Kind.LEFT]),
        "disagrees with the row's status, which takes one time where the row has two. Correct the "
        "bounds, or write Interval.",
    )
    survived = _survivors(field, lower, upper, kinds, notes)
    if not _ends_observation(headers):
        _refuse(
            field,
            survived & wide,
            "disagrees with the row's status, which says that the unit had not failed. Put the "
            "last age at which it was working in the lower bound, and leave this one blank.",
        )
    if moved := np.count_nonzero(survived & ~is_open):
        notes.append(f"By their status, read {moved:,} rows as still working at {field.label}.")
    # Some sheets write 0 or -1 for a survivor's upper bound.
    lower = np.where(survived, np.maximum(lower, time), np.where(kinds == Kind.EXACT, time, lower))
    lower = np.where(kinds == Kind.LEFT, _floor(time), lower)
    return {"lower": lower, "upper": np.where(survived, np.inf, np.where(kinds > 0, time, upper))}


def _survivors(field: Field, lower: Column, upper: Column, kinds: Kinds, notes: list[str]) -> Mask:
    """Return the rows that had not failed. In some sheets, censored means only not exact."""
    vague = np.isin(kinds, [Kind.CENSORED, Kind.NO_EVENT])
    closed = vague & (lower < upper) & (upper < np.inf)
    if not closed.any() or ((kinds > 0) & (lower < upper)).any():
        return kinds <= 0
    if (vague & (upper == np.inf)).any():
        notes.append(
            "The status marks only the exact times, so the bounds say how rows are censored."
        )
        return (kinds <= 0) & ~closed
    _refuse(
        field,
        closed & (kinds == Kind.CENSORED),
        "ends a row that is censored, but on which side is not said. Write Right for a unit that "
        "was still working, and Left or Interval for one that had failed.",
    )
    return kinds <= 0


def _ends_observation(headers: Mapping[str, str]) -> bool:
    """Tell whether the upper column is an end time, as Weibull++ has it, and not just a bound."""
    is_end = names.role_of(headers["upper"]) in ("time", "unsure_stop")
    return is_end or names.is_last_inspection(headers["lower"])


def _floor(times: Column) -> Column:
    return np.where(times > 0, 0.0, -np.inf)


def _refuse(field: Field, bad: Mask, problem: str) -> None:
    if bad.any():
        raise field.error(np.flatnonzero(bad), problem)
