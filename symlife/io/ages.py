"""The columns that measure time, as ages: from numbers, durations or dates, start to cut-off."""

import re
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from symlife.errors import DataError, SymlifeWarning, warn
from symlife.io import date_columns, names, numbers, values
from symlife.io.cells import Mask
from symlife.io.data import Column
from symlife.io.dates import SECONDS_A_DAY
from symlife.io.numbers import MISSING, Field
from symlife.io.options import Options, flag

_WINDOW = ("entry", "truncation")
_DURATION = re.compile(r"(?:(\d+) days?,? )?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?")
_SECONDS = {"seconds": 1, "minutes": 60, "hours": 3600, "days": SECONDS_A_DAY}


class Ages(NamedTuple):
    columns: dict[str, Column]
    running: Mask | None  # the rows that had no end, where a cut-off is given


def read(fields: Mapping[str, Field], options: Options, mark: str, notes: list[str]) -> Ages:
    end = "time" if "time" in fields else "upper"
    dated = _dated(fields, options)
    plain = {role: field for role, field in fields.items() if role not in dated}
    found = _amounts(plain, mark, notes)
    if dated:
        found |= date_columns.read(dated, options, notes)
        notes.append("Times are the days between the dates.")
    running = None
    if "until" in found:
        running = values.says(fields[end], MISSING | names.STILL_RUNNING)
        _cut_off(fields, found, end, running, bool(dated))
        notes.append(f"Read {running.sum():,} rows with no end as running at the cut-off.")
    elif "time" in dated and len(rows := np.flatnonzero(values.says(fields[end], MISSING))):
        raise fields[end].error(
            rows,
            "gives no end date. If such units were still running, give the day on which the "
            f"records end with {flag('until', 'DATE')}.",
        )
    for role in [role for role in dated if role != "until"]:
        _refuse_non_dates(fields[role], found[role], role)
    if "since" in found:
        if "since" in fields:
            values.check(fields["since"], found["since"], "since", mark, notes)
        start = found.pop("since")
        for role in [role for role in found if role in dated or role not in _WINDOW]:
            found[role] = _age(fields[role], found[role], start, role, bool(dated))
    for role, column in found.items():
        values.check(fields[role], column, role, mark, notes)
    return Ages(found, running)


def _dated(fields: Mapping[str, Field], options: Options) -> dict[str, Field]:
    """Return the columns to read as dates: all or none, but entry and truncation may be ages."""
    if "since" not in fields and "since" not in options.dates:
        if options.dates:
            raise DataError(f"a cut-off date needs a start. Give {flag('since', 'START')}.")
        return {}
    holding = {role for role, field in fields.items() if date_columns.holds_dates(field)}
    if not options.dates and not holding.difference(_WINDOW):
        return {}
    return {role: field for role, field in fields.items() if role in holding or role not in _WINDOW}


def _refuse_non_dates(field: Field, days: Column, role: str) -> None:
    rows = np.flatnonzero(np.isnan(days))
    if len(rows := rows[~values.is_open(field, rows, role)]):
        raise field.error(
            rows, "is not a date, such as 2024-01-31, 31.01.2024 or 31 Jan 2024 8:30."
        )


def _cut_off(
    fields: Mapping[str, Field], found: dict[str, Column], end: str, running: Mask, dated: bool
) -> None:
    """Put the cut-off in the place of each missing end."""
    until = np.broadcast_to(found.pop("until"), running.shape)
    if "until" in fields:
        if len(rows := np.flatnonzero(running & ~np.isfinite(until))):
            kind = "date" if dated else "number"
            raise fields["until"].error(rows, f"is no {kind}, and the row has no end. Give it one.")
    else:
        # A cut-off with no time of day takes in the whole of that day.
        late = found[end] >= until + 1 if until[0].is_integer() else found[end] > until
        if len(rows := np.flatnonzero(late)):
            raise fields[end].error(
                rows,
                "is after the cut-off. The cut-off is the day on which the records end; correct "
                "it, or this date.",
            )
    last_seen = found["time" if end == "time" else "lower"]
    last_seen[running] = np.fmax(last_seen, until)[running]
    if "since" in found and len(rows := np.flatnonzero(running & (last_seen < found["since"]))):
        raise fields.get("since", fields[end]).error(
            rows, "is in a row that starts after the cut-off. Correct one, or delete the row."
        )


def _age(field: Field, moments: Column, start: Column, role: str, dated: bool) -> Column:
    with np.errstate(over="ignore"):
        ages = np.round(moments - start, 9) if dated else moments - start
    if role == "entry":
        return np.maximum(ages, 0)  # a unit that started later was watched from new
    if len(rows := np.flatnonzero(ages < 0)):
        raise field.error(rows, "is before the row's start. Correct one of them.")
    return ages


def _amounts(fields: Mapping[str, Field], mark: str, notes: list[str]) -> dict[str, Column]:
    """Return numbers, or durations such as 30:15:00 in one unit; NaN for what is neither."""
    found = {role: numbers.parse(field.cells, mark) for role, field in fields.items()}
    if not any(numbers.holds(field.cells, ":") for field in fields.values()):
        return found
    stated = next(filter(None, (names.clock_unit(field.label) for field in fields.values())), None)
    seconds = {
        role: values.each_cell(field, lambda text: _seconds(text, stated))
        for role, field in fields.items()
    }
    if all(np.isnan(column).all() for column in seconds.values()):
        return found
    for role, field in fields.items():
        if len(rows := np.flatnonzero(np.abs(found[role]) > 0)):
            raise field.error(rows, "is a plain number among durations. Write all in one way.")
    if "since" not in fields:
        _warn_of_times_of_day(fields, seconds)
    unit = stated or "hours"
    notes.append(f"Read durations in {unit}.")
    return {role: np.where(found[role] == 0, 0, seconds[role] / _SECONDS[unit]) for role in found}


def _seconds(text: str, unit: str | None) -> float:
    """Read h:mm:ss. Only the header's unit tells whether 12:30 is h:mm or m:ss."""
    if not (found := _DURATION.fullmatch(text)):
        return np.nan
    days, first, second, third = (float(part.replace(",", ".")) for part in found.groups("0"))
    if found[1] or found[4] or unit == "hours":
        return SECONDS_A_DAY * days + 3600 * first + 60 * second + third
    return 60 * first + second if unit == "minutes" else np.nan


def _warn_of_times_of_day(fields: Mapping[str, Field], seconds: Mapping[str, Column]) -> None:
    for role, field in fields.items():
        is_duration = b"day" in field.cells.tobytes() or names.clock_unit(field.label)
        if is_duration or (seconds[role] >= SECONDS_A_DAY).any():
            return
    warn(
        SymlifeWarning(
            f"The {next(iter(fields.values())).label} was read as durations, in hours. If it holds "
            f"times of day, name the column of starts with {flag('since', 'COLUMN')}."
        )
    )
