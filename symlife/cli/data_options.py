"""The DATA argument and the reader's flags, which ``fit``, ``compare`` and ``regress`` share."""

import dataclasses
import os
import sys
from collections.abc import Callable, Collection
from typing import TYPE_CHECKING, Any

import click

from symlife.cli.output import remark
from symlife.errors import DataError, SymlifeError, suggestion

if TYPE_CHECKING:
    from symlife.io.data import Data

_COLUMNS = {
    "time": "The times. A COLUMN is a name, a number from 1, or none.",
    "event": "Status words, or codes in which 1, TRUE or yes is a failure.",
    "censored": "Codes in which 1, TRUE or yes is censored.",
    "lower": "Lower bounds; blank, * or 0 for left-censored.",
    "upper": "Upper bounds; blank, * or inf for right-censored.",
    "entry": "The ages at which observation began.",
    "truncation": "The ages past which a unit would not have been seen.",
    "weights": "How many units each row stands for.",
}
_OTHERS = (
    click.option("--since", metavar="COLUMN|DATE", help="Count the time from this start."),
    click.option("--until", metavar="COLUMN|DATE", help="A unit with no end was running then."),
    click.option("--date-order", metavar="dmy|mdy|ymd", help="The order in dates like 03/04/21."),
    click.option("--failed", metavar="CODE", multiple=True, help="A code that means failure."),
    click.option("--decimal", metavar="point|comma", help="The decimal mark."),
    click.option("--delimiter", metavar="NAME", help="comma, semicolon, tab, space or pipe."),
    click.option("--encoding", metavar="NAME", help="Such as utf-8 or cp1250."),
    click.option("--sheet", metavar="NAME", help="The sheet of an xlsx workbook."),
    click.option("--skip", type=click.IntRange(0), default=0, metavar="N", help="Skip N lines."),
    click.option("--as-list", is_flag=True, help="Read every number in the file as a time."),
)


def data_options(command: Callable[..., None]) -> Callable[..., None]:
    """Add the flags; the command gathers them as keywords and hands them to ``load_data``."""
    columns = [click.option(f"--{role}", metavar="COLUMN", help=h) for role, h in _COLUMNS.items()]
    for option in reversed([*columns, *_OTHERS]):
        command = option(command)
    return command


def load_data(name: str, reading: dict[str, Any]) -> "Data":
    """Read a file, standard input or a bundled set, and say on standard error what was read."""
    from symlife.io.datasets import DATASETS

    if name in DATASETS and not os.path.isfile(name):
        data = _bundled(name, {key: value for key, value in reading.items() if value})
    else:
        from symlife.io.reading import read_data

        check_file(name, DATASETS)
        data = read_data(name, **reading)
    remark(data.describe())
    return data


def check_file(name: str, bundled: Collection[str] = ()) -> None:
    """Refuse a file that is not there, with the nearest name among the files and ``bundled``."""
    if name == "-" and sys.stdin.isatty():
        remark("Type or paste the data, then press Ctrl-D (on Windows, Ctrl-Z and Enter).")
    if name == "-" or os.path.exists(name):
        return
    folder, stem = os.path.split(name)
    nearby = os.listdir(folder or ".") if os.path.isdir(folder or ".") else []
    hint = suggestion(stem, nearby if folder else [*bundled, *nearby])
    if not bundled:
        raise DataError(f"There is no file {name!r}.{hint}")
    raise DataError(
        f"There is no file or bundled data set {name!r}.{hint} "
        "'symlife models --data' lists the bundled sets."
    )


def account_of(data: "Data") -> dict[str, Any]:
    """Return what was read, for JSON."""
    return {"source": data.source, "columns": data.columns, **data.counts(), "notes": data.notes}


def check_outputs(source: str, *paths: str | None) -> None:
    """Refuse, before any work, to write over the data or to write twice to one file."""
    taken = {os.path.realpath(source): "the data"}
    for path in filter(None, paths):
        if (real := os.path.realpath(path)) in taken:
            raise SymlifeError(f"Writing {path} would replace {taken[real]}. Choose another name.")
        taken[real] = "another output"


def _bundled(name: str, flags: dict[str, Any]) -> "Data":
    from symlife.io.datasets import dataset

    data = dataset(name)
    if flags == {"event": "none"}:
        return dataclasses.replace(data, event=None, columns={"time": data.columns["time"]})
    if flags:
        raise DataError(
            f"{name} is a bundled set: of the reader's flags it takes only --event none."
        )
    return data
