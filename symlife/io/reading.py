"""``read_data``: the stages from a user's file to checked columns."""

import os
import re
from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any

import numpy as np

from symlife.errors import DataError
from symlife.files import check_keys
from symlife.io import ages, censoring, checks, codes, counts, dates, numbers, roles, values
from symlife.io.cells import Mask
from symlife.io.codes import Kinds
from symlife.io.data import Column, Data
from symlife.io.date_columns import holds_dates
from symlife.io.numbers import Field
from symlife.io.options import DECIMALS, DELIMITERS, Options, flag, quoted
from symlife.io.source import Source, name_of
from symlife.io.table import FileTable, open_table
from symlife.io.time_roles import EVENT_ROLES

Name = str | int | None
_NAMED = (
    "time",
    "event",
    "censored",
    "lower",
    "upper",
    "entry",
    "truncation",
    "weights",
    "since",
    "until",
)


def read_data(
    source: Source,
    /,
    *,
    time: Name = None,
    event: Name = None,
    censored: Name = None,
    lower: Name = None,
    upper: Name = None,
    entry: Name = None,
    truncation: Name = None,
    weights: Name = None,
    since: Name | date = None,
    until: Name | date = None,
    date_order: str | None = None,
    failed: str | int | Iterable[str | int] = (),
    decimal: str | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    sheet: str | int | None = None,
    skip: int = 0,
    as_list: bool = False,
) -> Data:
    """Read lifetimes from a CSV, TSV, text or xlsx file.

    Columns are found by their usual names. To choose one, give its name or its number (from 1);
    ``"none"`` leaves a role empty. What is ambiguous raises a ``DataError`` that names the option
    which settles it. Print the result to see what was read.

    Args:
        source: A path, an open file, or ``"-"`` for standard input.
        time: The column of ages at failure or censoring; with ``since``, of end dates.
        event: The status column: words such as Failed, Right, Left and Interval, or codes in
            which 1, TRUE or yes is a failure.
        censored: A status column in which 1, TRUE or yes is censored.
        lower: The column of lower bounds, in place of ``time``. A blank or ``*`` is an open end.
        upper: The column of upper bounds, likewise.
        entry: The column of ages at which observation began.
        truncation: The column of ages past which a unit would not have been seen.
        weights: The column that says how many units each row stands for.
        since: A column, or one date, to count the time from. Dates give days.
        until: A date, or a column, at which each unit with a blank end was still running.
        date_order: ``"dmy"``, ``"mdy"`` or ``"ymd"``, where no date in the file proves the order.
        failed: The code or codes that mean failure. The others are censored.
        decimal: ``"point"`` or ``"comma"``.
        delimiter: ``"comma"``, ``"semicolon"``, ``"tab"``, ``"space"`` or ``"pipe"``.
        encoding: That of a text file, such as ``"cp1250"``.
        sheet: The name or the number (from 1) of a workbook's sheet.
        skip: How many lines to pass over at the top.
        as_list: Read every number in the file as a time.

    Example:
        >>> import io
        >>> sheet = io.StringIO("in,out\\n17.01.2024,16.02.2024\\n01.03.2024,\\n")
        >>> data = sl.read_data(sheet, since="in", time="out", until="2024-03-11")
        >>> data.time.tolist(), data.event.tolist()
        ([30.0, 10.0], [1.0, 0.0])
    """
    if not isinstance(source, str | os.PathLike) and not hasattr(source, "read"):
        raise DataError(
            f"read_data takes a path or an open file, not {type(source).__name__}. "
            "Arrays and a DataFrame's columns go straight to fit."
        )
    named: dict[str, object] = {
        "time": time,
        "event": event,
        "censored": censored,
        "lower": lower,
        "upper": upper,
    }
    named |= {"entry": entry, "truncation": truncation, "weights": weights}
    named |= {"since": since, "until": until}
    settings = {"failed": failed, "decimal": decimal, "delimiter": delimiter, "as_list": as_list}
    settings |= {"encoding": encoding, "sheet": sheet, "skip": skip, "date_order": date_order}
    options = options_of({**named, **settings})
    name = name_of(source)
    notes: list[str] = []
    try:
        table = open_table(source, options, notes)
        name += "" if table.sheet is None else f" (sheet {table.sheet!r})"
        return lifetimes(name, table, options, notes)
    except DataError as error:
        raise DataError(f"{name}: {error}") from None


def options_of(keywords: Mapping[str, Any]) -> Options:
    """Check keywords of ``read_data``."""
    known = read_data.__kwdefaults__ or {}
    check_keys(keywords, known, "the reader's options")
    given = {**known, **keywords}
    named = {role: str(given[role]) for role in _NAMED if given[role] is not None}
    dated: dict[str, str] = {
        r: named.pop(r) for r in ("since", "until") if r in named and dates.are_dates([named[r]])
    }
    failed, orders = given["failed"], {order: order for order in dates.ORDERS}
    return Options(
        columns=named,
        failed=tuple(map(str, [failed] if isinstance(failed, str | int) else failed)),
        decimal=_chosen(given["decimal"], DECIMALS, "decimal"),
        delimiter=_chosen(given["delimiter"], DELIMITERS, "delimiter"),
        dates=dated,
        date_order=_chosen(given["date_order"], orders, "date order"),
        **{name: given[name] for name in ("as_list", "encoding", "sheet", "skip")},
    )


def lifetimes(name: str, table: FileTable, options: Options, notes: list[str]) -> Data:
    """Give a table's columns their roles, and read them."""
    layout = table.layout
    if layout.is_list:
        if options.columns.keys() - {"time"} or options.failed:
            raise DataError("a list has no columns to name. Write 12+ for a censored time.")
        chosen, fields = {}, {"time": table.listed(options.decimal, notes)}
        origins = {"time": "a list, each number a row"}
    else:
        chosen = roles.assign(layout, options)
        found = table.fields(chosen.values(), notes)
        fields = {role: found[column] for role, column in chosen.items()}
        origins = {role.removeprefix("unsure_"): field.label for role, field in fields.items()}
        roles.warn_of_unused(layout, chosen, options)
        if spare := roles.unused(layout, chosen):
            shown = [layout.label(column).removeprefix("column ") for column in spare[:12]]
            notes.append(f"Columns not used: {', '.join(shown)}{', ...' * (len(spare) > 12)}.")
    if "failures" in fields:
        fields = counts.unfold(fields, notes)
    headers = {role: layout.name(column) for role, column in chosen.items()}
    columns = _columns(fields, headers, layout.delimiter, options, notes)
    lines = next(iter(fields.values())).lines
    return Data(name, columns=origins, notes=tuple(notes), credit="", lines=lines, **columns)


def _chosen(given: str | None, known: Mapping[str, str], option: str) -> str | None:
    mark = known.get(str(given).lower(), "\t" if given == r"\t" else given)
    if mark is None or mark in known.values():
        return mark
    if option == "delimiter" and re.fullmatch(r"[:&~^!/]", str(mark)):
        return mark
    raise DataError(f"The {option} must be one of {', '.join(known)}; found {given!r}.")


def _columns(
    fields: Mapping[str, Field],
    headers: Mapping[str, str],
    delimiter: str | None,
    options: Options,
    notes: list[str],
) -> dict[str, Column]:
    numeric = {role: field for role, field in fields.items() if role not in EVENT_ROLES}
    if "time" in numeric:
        bare, marked = numbers.split_censored(fields["time"].cells)
        numeric["time"] = fields["time"]._replace(cells=bare)
    undated = [field for field in numeric.values() if not holds_dates(field)]
    mark = options.decimal or numbers.decimal_mark(undated, delimiter, notes)
    weights = numeric.pop("weights", None)
    columns, running = ages.read(numeric, options, mark, notes)
    if weights is not None:
        columns["weights"] = numbers.parse(weights.cells, mark)
        values.check(weights, columns["weights"], "weights", mark, notes)
        if "weights" not in options.columns:
            checks.warn_of_fractions(weights, columns["weights"])
    if "time" not in columns:
        lower, upper = columns["lower"], columns["upper"]
        censoring.refuse_empty_bounds(fields["lower"], lower, upper)
        kinds = _kinds(fields, headers, options, notes, running, censoring.spans(lower, upper))
        if kinds is None:
            return columns
        return columns | censoring.from_bounds(fields["upper"], lower, upper, kinds, headers, notes)
    field = fields["time"]
    checks.warn_of_total(field, columns["time"])
    kinds = _kinds(fields, headers, options, notes, running, None)
    if marked.any():
        notes.append(f"Read times such as {quoted(field.text(int(marked.argmax())))} as censored.")
    if running is not None or marked.any():
        kinds = censoring.with_survivors(
            field, kinds, marked if running is None else marked | running
        )
    if kinds is None:
        return columns
    times = columns.pop("time")
    return columns | censoring.from_times(field, times, kinds)


def _kinds(
    fields: Mapping[str, Field],
    headers: Mapping[str, str],
    options: Options,
    notes: list[str],
    running: Mask | None,
    spans: Mask | None,
) -> Kinds | None:
    coded = [role for role in EVENT_ROLES if role in fields]
    if options.failed and len(coded) != 1:
        raise DataError(f"--failed needs one column of codes. Give {flag('event', 'COLUMN')}.")
    # A flag outranks what the header says of its codes.
    found = [
        codes.kinds_of(
            fields[role],
            "" if role in options.columns else headers.get(role, ""),
            role,
            options.failed,
            notes,
            running=running,
            spans=spans,
        )
        for role in coded
    ]
    if len(found) > 1 and len(clash := np.flatnonzero((found[0] > 0) != (found[1] > 0))):
        raise fields[coded[0]].error(
            clash,
            f"disagrees with {fields[coded[1]].label}. Choose one with {flag('event', 'COLUMN')} "
            f"or {flag('censored', 'COLUMN')}.",
        )
    return max(found, key=np.max) if found else None
