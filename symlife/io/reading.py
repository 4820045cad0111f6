"""``read_data``: the stages from a user's file to checked columns."""

import os
import re
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from symlife.errors import DataError
from symlife.io import cells, checks, codes, lists, numbers, roles, values, workbook
from symlife.io.data import Column, Data
from symlife.io.layout import Layout, blank_remarks, find_layout
from symlife.io.numbers import Field
from symlife.io.options import DECIMALS, DELIMITERS, Options, flag, line_numbers, quoted
from symlife.io.source import Source, decode, load, name_of

Name = str | int | None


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
    since: Name = None,
    failed: str | int | Iterable[str | int] = (),
    decimal: str | None = None,
    delimiter: str | None = None,
    encoding: str | None = None,
    sheet: str | int | None = None,
    skip: int = 0,
    as_list: bool = False,
) -> Data:
    """Read lifetimes from a CSV, TSV, text or xlsx file, an open file, or ``"-"`` (standard input).

    Columns are found by their usual names. To choose one, give its name or its number (from 1);
    ``"none"`` leaves a role empty. ``since`` is a column or a date to count the time from, and
    ``failed`` the codes that mean failure. What is ambiguous raises a ``DataError`` that names
    the option which settles it. Print the result to see what was read.
    """
    if not isinstance(source, str | os.PathLike) and not hasattr(source, "read"):
        raise DataError(
            f"read_data takes a path or an open file, not {type(source).__name__}. "
            "Arrays and a DataFrame's columns go straight to fit."
        )
    named = {"time": time, "event": event, "censored": censored, "lower": lower, "upper": upper}
    named |= {"entry": entry, "truncation": truncation, "weights": weights, "since": since}
    start_date = str(named.pop("since")) if numbers.DATE.fullmatch(str(since)) else None
    if start_date and values.day_of(start_date) is None:
        raise DataError(f"Write the date {start_date!r} with the year first, as in 2024-01-31.")
    options = Options(
        {role: str(name) for role, name in named.items() if name is not None},
        tuple(map(str, [failed] if isinstance(failed, str | int) else failed)),
        _chosen(decimal, DECIMALS, "decimal"),
        _chosen(delimiter, DELIMITERS, "delimiter"),
        as_list,
    )
    name = name_of(source)
    notes: list[str] = []
    try:
        raw = load(source)
        if workbook.is_workbook(raw):
            title, text = workbook.sheet_text(raw, sheet)
            name += f" (sheet {title!r})"
        elif sheet is not None:
            raise DataError("only an xlsx workbook has sheets.")
        else:
            text = decode(raw, encoding, notes)
        return _read(name, text, skip, start_date, options, notes)
    except DataError as error:
        raise DataError(f"{name}: {error}") from None


def _chosen(given: str | None, known: Mapping[str, str], option: str) -> str | None:
    mark = known.get(str(given).lower(), "\t" if given == r"\t" else given)
    if mark is None or mark in known.values():
        return mark
    if option == "delimiter" and re.fullmatch(r"[:&~^!/]", str(mark)):
        return mark
    raise DataError(f"The {option} must be one of {', '.join(known)}; found {given!r}.")


def _read(
    name: str, text: bytes, skip: int, start_date: str | None, options: Options, notes: list[str]
) -> Data:
    layout = find_layout(text, skip, options, notes)
    body, remarks = blank_remarks(text[layout.first.start :], layout.first.number)
    if remarks:
        notes.append(f"Skipped {line_numbers(remarks)}: comments or rules.")
    if layout.is_list:
        if options.columns.keys() - {"time"} or options.failed:
            raise DataError("a list has no columns to name. Write 12+ for a censored time.")
        times = lists.read_list(cells.text_of(body), layout.first.number, options.decimal, notes)
        if not len(times.cells):
            raise DataError("no numbers were found.")
        fields, headers, origins = {"time": times}, {}, {"time": "a list, each number a row"}
    else:
        chosen = roles.assign(layout, options)
        checks.refuse_summary_row(body, layout)
        fields = _fields(body, layout, chosen, remarks, notes)
        headers = {role: roles.name_at(layout, index) for role, index in chosen.items()}
        origins = {role.removeprefix("unsure_"): field.label for role, field in fields.items()}
    lines = next(iter(fields.values())).lines
    columns = _columns(fields, headers, layout.delimiter, start_date, options, notes)
    return Data(name, columns=origins, notes=tuple(notes), lines=lines, **columns)


def _fields(
    body: bytes, layout: Layout, chosen: roles.Roles, remarks: list[int], notes: list[str]
) -> dict[str, Field]:
    found = cells.split(
        body, layout.first.number, layout.delimiter, layout.width, list(chosen.values())
    )
    if empty := sorted(set(found.empty_lines) - set(remarks)):
        notes.append(f"Skipped the empty {line_numbers(empty)}.")
    if found.continued_lines:
        notes.append(f"A quoted cell runs on past {line_numbers(found.continued_lines)}.")
    if spare := roles.unused(layout, chosen):
        shown = [roles.label(layout, index).removeprefix("column ") for index in spare[:12]]
        notes.append(f"Columns not used: {', '.join(shown)}{', ...' * (len(spare) > 12)}.")
    return {
        role: Field(roles.label(layout, index), found.columns[index], found.lines)
        for role, index in chosen.items()
    }


def _columns(
    fields: dict[str, Field],
    headers: Mapping[str, str],
    delimiter: str | None,
    start_date: str | None,
    options: Options,
    notes: list[str],
) -> dict[str, Any]:
    numeric = {role: field for role, field in fields.items() if role not in roles.EVENT_ROLES}
    marked = None
    if "time" in numeric:
        bare, marked = numbers.split_censored(fields["time"].cells)
        numeric["time"] = fields["time"]._replace(cells=bare)
    undated = [field for field in numeric.values() if not values.holds_dates(field)]
    mark = options.decimal or numbers.decimal_mark(undated, delimiter, notes)
    columns: dict[str, Column] = {}
    if since := numeric.pop("since", start_date):
        if "time" not in numeric:
            raise DataError("--since counts to a time column; give --time.")
        columns["time"] = values.elapsed(numeric.pop("time"), since, mark, notes)
    columns |= {role: values.column(field, role, mark, notes) for role, field in numeric.items()}
    if "weights" in columns and "weights" not in options.columns:
        checks.warn_of_fractions(fields["weights"], columns["weights"])
    failed = _failures(fields, headers, options, notes)
    if marked is None:
        values.check_bounds(fields, columns)
        if failed is not None:
            checks.check_against_bounds(fields["upper"], failed, columns)
        return columns
    checks.warn_of_total(fields["time"], columns["time"])
    if marked.any():
        if failed is not None and len(clash := np.flatnonzero(failed & marked)):
            raise fields["time"].error(clash, "is marked as censored, but its code says failed.")
        notes.append(
            f"Read times such as {quoted(fields['time'].text(int(marked.argmax())))} as censored."
        )
        failed = ~marked if failed is None else failed
    return columns if failed is None else {**columns, "event": failed.astype(float)}


def _failures(
    fields: Mapping[str, Field], headers: Mapping[str, str], options: Options, notes: list[str]
) -> np.ndarray | None:
    coded = [role for role in roles.EVENT_ROLES if role in fields]
    if options.failed and len(coded) != 1:
        raise DataError(f"--failed needs one column of codes. Give {flag('event', 'COLUMN')}.")
    # A flag outranks what the header says of its codes.
    found = [
        codes.failures(
            fields[role],
            "" if role in options.columns else headers[role],
            role,
            options.failed,
            notes,
        )
        for role in coded
    ]
    if len(found) > 1 and len(clash := np.flatnonzero(found[0] != found[1])):
        raise fields[coded[0]].error(
            clash,
            f"disagrees with {fields[coded[1]].label}. Choose one with {flag('event', 'COLUMN')} "
            f"or {flag('censored', 'COLUMN')}.",
        )
    return found[0] if found else None
