"""A regression's rows, from a frame, a dict of columns or a file: lifetimes beside covariates."""

import os
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, NamedTuple, TypeGuard

import numpy as np

from symlife.errors import DataError, SymlifeWarning, suggestion, warn
from symlife.fitting.regression.allowed import parse
from symlife.fitting.regression.design import Design
from symlife.fitting.sample import Sample
from symlife.io import frames, names, reading
from symlife.io.data import Data
from symlife.io.frames import Rows
from symlife.io.options import Options, flag
from symlife.io.source import Source, name_of
from symlife.io.table import open_table
from symlife.io.time_roles import EVENT_ROLES
from symlife.runtime.standalone.arrays import Indices, Mask

if TYPE_CHECKING:
    from pandas import DataFrame, Series

_DROP = "Fill it in, or leave such rows out with --drop-missing (drop_missing=True)."


class Observations(NamedTuple):
    sample: Sample
    design: Design
    clusters: Indices | None
    notes: list[str]


@dataclass(frozen=True, eq=False, repr=False)
class _FrameData(Data):
    """``lines`` holds each row's position in the frame, if some rows were left out."""

    def place(self, row: int) -> str:
        index = row if self.lines is None else self.lines[row]
        return f"row {index + 1} (index {index})"


def observations(
    source: Rows,
    formulas: Mapping[str, str],
    roles: Mapping[str, str],
    cluster: str | None,
    drop_missing: bool,
    reader: Mapping[str, object],
) -> Observations:
    """``roles`` names the columns of the lifetimes, and ``reader`` holds a file's options."""
    from pandas import DataFrame, factorize

    if _is_file(source):
        options = reading.options_of({**reader, **roles})
        data, columns = _from_file(source, formulas, cluster, options)
        needed = columns
    elif reader:
        raise DataError(f"{next(iter(reader))} is an option for reading a file, and this is none.")
    else:
        data, columns, needed = _from_frame(source, formulas, roles, cluster)
    if not drop_missing:
        _refuse_missing(needed, data.place, _DROP)
    notes = []
    if (dropped := _missing(needed, len(data))).any():
        notes.append(f"Left out {dropped.sum():,} of {dropped.size:,} rows, for missing values.")
        data, columns = _without(dropped, data, columns)
    try:
        sample = Sample.of(data)
    except DataError as error:
        origins = "; ".join(f"{role} is {label}" for role, label in data.columns.items())
        raise DataError(f"{error} Here {origins}.") from None
    clusters = None if cluster is None else factorize(columns[cluster])[0]
    table = {name: frames.tidied(name, columns[name]) for name in _used(formulas, columns)}
    design = Design(formulas, DataFrame(table, range(len(data)), copy=False))
    return Observations(sample, design, clusters, notes)


def new_rows(source: Rows, wanted: Collection[str]) -> "DataFrame":
    """Return the covariates of the rows to predict for."""
    from pandas import DataFrame

    if _is_file(source):
        try:
            table = open_table(source, Options({}), [])
            _require_columns(table.layout.names, dict.fromkeys(wanted, "the fit"))
            columns = frames.file_columns(table, wanted, None, [])[0]
        except DataError as error:
            raise DataError(f"{name_of(source)}: {error}") from None
    else:
        known = frames.names_in(source)
        _require_columns(known, dict.fromkeys(wanted, "the fit"))
        columns = frames.frame_columns(source, wanted or known[:1])
    _refuse_missing(columns, lambda row: f"row {row + 1} (index {row})", "Fill it in.")
    count = max(map(len, columns.values()), default=1)
    return DataFrame({name: frames.tidied(name, columns[name]) for name in wanted}, range(count))


def _is_file(source: object) -> TypeGuard[Source]:
    return isinstance(source, str | os.PathLike) or callable(getattr(source, "read", None))


def _used(formulas: Mapping[str, str], known: Collection[str]) -> list[str]:
    found = (name for key, text in formulas.items() for name in parse(key, text, known).columns)
    return list(dict.fromkeys(found))


def _require_columns(known: Collection[str], needs: Mapping[str, str]) -> None:
    for name, user in needs.items():
        if name not in known:
            hint = suggestion(name, known) or f" The columns are {', '.join(map(repr, known))}."
            raise DataError(f"There is no column {name!r}, which {user} needs.{hint}")


def _from_frame(
    source: Rows, formulas: Mapping[str, str], roles: Mapping[str, str], cluster: str | None
) -> tuple[Data, dict[str, "Series"], dict[str, "Series"]]:
    """Return the lifetimes, the other columns, and all those in which a blank means nothing."""
    known = frames.names_in(source)
    named = {**roles, **({} if cluster is None else {"cluster": cluster})}
    for role, name in named.items():
        if not isinstance(name, str):
            raise DataError(f"{role} takes the name of a column, and not {type(name).__name__}.")
    if roles.keys() & {"time", "event", "lower", "upper"} not in (
        {"time"},
        {"time", "event"},
        {"lower", "upper"},
    ):
        raise DataError(
            "Name the columns of the lifetimes: time='...', with event='...' if some are "
            "censored; or else lower='...' and upper='...'."
        )
    _require_columns(known, {name: role for role, name in named.items()})
    others = [*_used(formulas, known), *filter(None, [cluster])]
    columns = frames.frame_columns(source, [*roles.values(), *others])
    for name in known if "time" in roles and "event" not in roles else ():
        if name not in columns and names.role_of(name) in EVENT_ROLES:
            text = f"The column {name!r} was not used, so every row counts as a failure."
            warn(SymlifeWarning(f"{text} If it marks the failures, give event={name!r}."))
    lifetimes: dict[str, Any] = {role: frames.plain(columns[name]) for role, name in roles.items()}
    origins = {role: f"column {name!r}" for role, name in roles.items()}
    # A blank bound may be meant as an open one, and to drop its row would bias the fit.
    closed = [name for role, name in roles.items() if role not in ("lower", "upper", "truncation")]
    data = _FrameData("the given table", columns=origins, **lifetimes)
    return data, {n: columns[n] for n in others}, {n: columns[n] for n in (*closed, *others)}


def _from_file(
    source: Source, formulas: Mapping[str, str], cluster: str | None, options: Options
) -> tuple[Data, dict[str, "Series"]]:
    name, notes = name_of(source), list[str]()
    try:
        table = open_table(source, options, notes)
        known = [header for header in table.layout.names if header]
        if not known:
            raise DataError("a regression needs a header row that names the columns.")
        _require_columns(known, {} if cluster is None else {cluster: "cluster"})
        wanted = [*_used(formulas, known), *filter(None, [cluster])]
        reserved = frozenset(map(table.layout.names.index, wanted))
        table = table._replace(layout=table.layout._replace(reserved=reserved))
        data = reading.lifetimes(name, table, options, notes)
        columns, lines = frames.file_columns(table, wanted, options.decimal, notes)
    except DataError as error:
        raise DataError(f"{name}: {error}") from None
    if "weights" not in options.columns and "weight" in data.columns.get("weights", "").lower():
        text = f"The {data.columns['weights']} was taken to count units. If it is a measurement,"
        warn(SymlifeWarning(f"{text} give {flag('weights', 'none')}."))
    assert data.lines is not None
    rows = np.searchsorted(lines, data.lines)  # a line of counts gives two rows
    return replace(data, notes=tuple(dict.fromkeys(notes))), _taken(columns, rows)


def _taken(columns: Mapping[str, "Series"], rows: Indices) -> dict[str, "Series"]:
    return {name: column.iloc[rows].reset_index(drop=True) for name, column in columns.items()}


def _missing(columns: Mapping[str, "Series"], count: int) -> Mask:
    blank = np.zeros(count, bool)
    for column in columns.values():
        blank |= column.isna().to_numpy()
    return blank


def _refuse_missing(columns: Mapping[str, "Series"], place: Callable[[int], str], fix: str) -> None:
    for name, column in columns.items():
        if (rows := np.flatnonzero(column.isna())).size:
            more = f" and {rows.size - 1:,} more" * (rows.size > 1)
            raise DataError(
                f"The column {name!r} has a missing value in {place(rows[0])}{more}. {fix}"
            )


def _without(
    dropped: Mask, data: Data, columns: dict[str, "Series"]
) -> tuple[Data, dict[str, "Series"]]:
    if dropped.all():
        raise DataError("Every row has a missing value. Leave out the columns that have most.")
    rows = np.flatnonzero(~dropped)
    kept: dict[str, Any] = {
        role.replace("times", "time"): column[rows] for role, column in data.keywords().items()
    }
    lines = rows if data.lines is None else data.lines[rows]
    return replace(data, **kept, lines=lines), _taken(columns, rows)
