"""The cells of each role as numbers, with a message for the first that is none."""

import re
from collections.abc import Mapping
from datetime import UTC, datetime

import numpy as np

from symlife.errors import DataError
from symlife.io import names, numbers
from symlife.io.cells import Indices, text_of
from symlife.io.data import Column
from symlife.io.numbers import CLOCK, DATE, INFINITE, MISSING, Field
from symlife.io.options import flag

# What a blank stands for, in the roles where it has a meaning.
_OPEN_ENDS = {"lower": 0.0, "upper": np.inf, "truncation": np.inf}
_SECONDS_A_DAY = 86400


def column(field: Field, role: str, mark: str, notes: list[str]) -> Column:
    values = numbers.parse(field.cells, mark)
    bad = np.flatnonzero(~np.isfinite(values))
    if role in _OPEN_ENDS and len(bad):
        is_open = _is_open(field, bad, role)
        values[bad[is_open]], bad = _OPEN_ENDS[role], bad[~is_open]
        notes.append(
            f"In {field.label}, read {is_open.sum():,} blank or infinite cells as "
            f"{_OPEN_ENDS[role]:g}."
        )
    if len(bad):
        raise field.error(bad, _problem(field.text(bad[0]), mark))
    return values


def check_bounds(fields: Mapping[str, Field], columns: Mapping[str, Column]) -> None:
    """Refuse a row with neither bound, which would count as a unit and say nothing."""
    rows = np.flatnonzero((columns["lower"] == 0) & (columns["upper"] == np.inf))
    neither = rows[_is_open(fields["lower"], rows, "lower")]
    if len(neither):
        raise fields["lower"].error(neither, "leaves the row with neither bound. Give it one.")


def holds_dates(field: Field) -> bool:
    return bool(DATE.fullmatch(field.text(0)))


def days(field: Field) -> Column:
    """Return dates as days since 1970. Only the year-first form is sure of its day and month."""
    texts = field.cells.tolist()
    known = {text: day_of(text_of(text)) for text in set(texts)}
    values = np.array([known[text] for text in texts], dtype=float)
    if len(bad := np.flatnonzero(np.isnan(values))):
        raise field.error(bad, "is not a date written as 2024-01-31 or 2024-01-31 08:30.")
    return values


def day_of(text: str) -> float | None:
    if not re.match(r"\d{4}[-/]\d\d[-/]\d\d", text):
        return None
    try:
        moment = datetime.fromisoformat(text.replace("/", "-"))
    except ValueError:
        return None
    return moment.replace(tzinfo=moment.tzinfo or UTC).timestamp() / _SECONDS_A_DAY


def elapsed(field: Field, since: Field | str, mark: str, notes: list[str]) -> Column:
    """Return the time from a column, or from one date, to each row's date or number."""
    if holds_dates(field):
        start = days(since) if isinstance(since, Field) else np.array([day_of(since)], np.float64)
        notes.append("Times are the days between the dates.")
        return np.round(days(field) - start, 9)
    if not isinstance(since, Field):
        raise DataError(f"--since is a date, but {field.label} holds none.")
    return column(field, "time", mark, notes) - column(since, "time", mark, notes)


def _is_open(field: Field, rows: Indices, role: str) -> np.ndarray:
    words = MISSING | ({"-inf", "-infinity", "-∞"} if role == "lower" else INFINITE)
    texts = field.cells[rows].tolist()
    known = {text: names.folded(text_of(text)) in words for text in set(texts)}
    return np.array([known[text] for text in texts], dtype=bool)


def _problem(text: str, mark: str) -> str:
    word = names.folded(text)
    if word in MISSING:
        return "is a missing value. Fill it in or delete the row; no row is dropped unasked."
    if word in ("...", "…"):
        return "stands for values that were left out. Paste the whole list."
    if word in INFINITE or numbers.number(text, mark) is not None:
        return "is not finite. For a unit that never failed, give its last age, as in 12+."
    if DATE.fullmatch(text):
        return (
            "is a date, not a duration. To count days from a column of dates or from one date, "
            f"give {flag('since', 'START')}; or name the durations with {flag('time', 'COLUMN')}."
        )
    if CLOCK.fullmatch(text):
        return (
            "is a clock time. Convert it to a number in one unit, or name another column with "
            f"{flag('time', 'COLUMN')}."
        )
    if numbers.number(text, "," if mark == "." else ".") is not None:
        used = "point" if mark == "." else "comma"
        return (
            f"is no number with a decimal {used}. Use one mark; {flag('decimal', 'MARK')} sets it."
        )
    if word.endswith("*") and numbers.is_number(text):
        return "has a star, which papers use in several ways. Write 12+ for a censored time."
    if word.startswith(("<", "≤")) or word.endswith("-"):
        return "is not a number. For a left-censored time, use the columns lower and upper."
    return "is not a number. Correct it, or delete the line."
