"""Columns of dates as days, in the one order of day and month that their cells allow."""

from collections.abc import Mapping
from datetime import date, timedelta

import numpy as np

from symlife.errors import DataError, SymlifeWarning, warn
from symlife.io import dates, values
from symlife.io.cells import Mask, text_of
from symlife.io.data import Column
from symlife.io.dates import ORDERS
from symlife.io.numbers import Field
from symlife.io.options import Options, flag

_ORDER_WORDS = ("day first", "month first", "year first")
_YEAR_FIRST = ORDERS.index("ymd")


def holds_dates(field: Field) -> bool:
    cells = field.cells[:300]
    if not cells.tobytes().strip(b"\0"):
        cells = field.cells[field.cells != b""][:300]
    return dates.are_dates(map(text_of, cells.tolist()))


def read(fields: Mapping[str, Field], options: Options, notes: list[str]) -> dict[str, Column]:
    """Return days since 1970 for each column and each date that an option gave; NaN for none."""
    distinct = {role: values.distinct(field) for role, field in fields.items()}
    found = {
        role: np.array([dates.readings(text_of(cell)) for cell in field.cells.tolist()])
        for role, (field, _) in distinct.items()
    }
    if options.date_order:
        orders = [ORDERS.index(options.date_order)]
    else:
        orders = _possible_orders(np.concatenate(list(found.values())))
    for role, (field, _) in distinct.items():
        _refuse_other_order(field, found[role], orders[0])
        _refuse_ambiguity(field, found[role], orders)
        _warn_of_swaps(field, found[role][:, orders[0]], _shows_order(found[role]))
    if len(orders) == 1 and not all(_shows_order(days).all() for days in found.values()):
        notes.append(f"Read dates with the {_ORDER_WORDS[orders[0]]}.")
    given = {role: _given(role, text, orders) for role, text in options.dates.items()}
    return {role: found[role][places, orders[0]] for role, (_, places) in distinct.items()} | given


def _shows_order(days: Column) -> Mask:
    return (days[:, 0] == days[:, 1]) & (days[:, 0] == days[:, 2]) | np.isnan(days).all(axis=1)


def _possible_orders(days: Column) -> list[int]:
    """Return the orders that read every date, or else the one that reads most."""
    read = np.count_nonzero(~np.isnan(days), axis=0)
    orders = np.flatnonzero(read == read.max()).tolist()
    if _YEAR_FIRST in orders[1:] and read.max():
        # Any 17.09.21 may be 2017, but days that are taken for years scatter over decades.
        spans = np.nanmax(days[:, orders], axis=0) - np.nanmin(days[:, orders], axis=0)
        if spans[-1] > spans[:-1].min():
            orders.pop()
    return orders


def _refuse_other_order(field: Field, days: Column, order: int) -> None:
    unread = np.isnan(days)
    if len(rows := np.flatnonzero(unread[:, order] & ~unread.all(axis=1))):
        raise field.error(
            rows,
            f"is no date with the {_ORDER_WORDS[order]}, which is how the dates are read. Write "
            "them all in one order, such as 2024-01-31.",
        )


def _refuse_ambiguity(field: Field, days: Column, orders: list[int]) -> None:
    if len(rows := np.flatnonzero(np.ptp(days[:, orders], axis=1) > 0)):
        choices = (
            f"{flag('date-order', ORDERS[order])} for {_written(days[rows[0], order])}"
            for order in orders
        )
        raise field.error(
            rows[:1],
            f"is ambiguous, and no date proves the order of day and month. Give "
            f"{', or '.join(choices)}.",
        )


def _warn_of_swaps(field: Field, days: Column, shown: Mask) -> None:
    """A spreadsheet set to the other order turns 03/04 into a date, and leaves 13/04 as text."""
    if shown.all():
        return
    known = ~np.isnan(days)
    stamps = np.floor(days[known]).astype(np.int64).astype("datetime64[D]")
    could_be_month = (stamps - stamps.astype("datetime64[M]")).astype(int) < 12
    converted = np.strings.find(field.cells[known], b"-") == 4
    if converted.any() and not converted.all() and (converted == could_be_month).all():
        warn(
            SymlifeWarning(
                f"In {field.label}, just the dates up to the 12th have the year first, as on line "
                f"{field.lines[known][converted][0]}. A spreadsheet may have swapped their day and "
                "month: check them."
            )
        )


def _given(role: str, text: str, orders: list[int]) -> Column:
    """Read an option's date in the file's order, or in the only one that makes it a date."""
    days = np.array(dates.readings(text))
    for possible in (days[orders], days):
        if len(meant := np.unique(possible[~np.isnan(possible)])) == 1:
            return meant
    raise DataError(f"write the date {text!r} of --{role} with the year first, as in 2024-01-31.")


def _written(day: float) -> str:
    return (date(1970, 1, 1) + timedelta(days=day // 1)).isoformat()
