"""The cells of each role as numbers, with a message for the first that is none."""

from collections.abc import Callable, Collection
from itertools import count

import numpy as np

from symlife.io import dates, names, numbers
from symlife.io.cells import Indices, Mask, text_of
from symlife.io.data import Column
from symlife.io.numbers import CLOCK, INFINITE, MISSING, Field
from symlife.io.options import flag

# What a blank stands for, in the roles where it has a meaning.
_OPEN_ENDS = {"lower": 0.0, "upper": np.inf, "truncation": np.inf}


def check(field: Field, values: Column, role: str, mark: str, notes: list[str]) -> None:
    """Fill in the open ends among a column's values, and refuse any other that is not finite."""
    bad = np.flatnonzero(~np.isfinite(values))
    if role in _OPEN_ENDS and len(bad):
        opened = is_open(field, bad, role)
        values[bad[opened]], bad = _OPEN_ENDS[role], bad[~opened]
        notes.append(f"In {field.label}, read {opened.sum():,} blank or infinite cells as open.")
    if len(bad):
        raise field.error(bad, _problem(field.text(bad[0]), mark))


def distinct(field: Field) -> tuple[Field, Indices]:
    """Return the first of each different cell, and for each row its place among those."""
    first: dict[bytes, int] = {}
    rows = np.fromiter(map(first.setdefault, field.cells.tolist(), count()), np.int64)
    firsts, places = np.fromiter(first.values(), np.int64), np.empty_like(rows)
    places[firsts] = np.arange(len(firsts))
    return field.take(firsts), places[rows]


def each_cell(field: Field, read: Callable[[str], float]) -> Column:
    """Apply a slow reader to a column, once for each different cell."""
    cells, places = distinct(field)
    return np.array([read(text_of(cell)) for cell in cells.cells.tolist()], float)[places]


def says(field: Field, words: Collection[str]) -> Mask:
    """Return which cells are blank or one of the words, none of which begins with a digit."""
    initials = numbers.initials(field.cells)
    found = initials == 0
    rows = np.flatnonzero(~found & ((initials < ord("0")) | (initials > ord("9"))))
    found[rows] = each_cell(field.take(rows), lambda text: names.folded(text) in words)
    return found


def is_open(field: Field, rows: Indices, role: str) -> Mask:
    infinite = {"-inf", "-infinity", "-∞"} if role == "lower" else INFINITE | names.STILL_RUNNING
    return says(field.take(rows), MISSING | infinite)


def _problem(text: str, mark: str) -> str:
    word = names.folded(text)
    if word in MISSING:
        return "is a missing value. Fill it in or delete the row; no row is dropped unasked."
    if word in ("...", "…"):
        return "stands for values that were left out. Paste the whole list."
    if word in INFINITE or numbers.number(text, mark) is not None:
        return "is not finite. For a unit that never failed, give its last age, as in 12+."
    if dates.is_date(text):
        return (
            "is a date, not a duration. To count days from a column of dates or from one date, "
            f"give {flag('since', 'START')}; if another column has the durations, "
            f"{flag('time', 'COLUMN')}."
        )
    if CLOCK.fullmatch(text):
        return (
            "is a clock time. Write a duration as a number or as h:mm:ss, or name another column "
            f"with {flag('time', 'COLUMN')}."
        )
    if numbers.number(text, "," if mark == "." else ".") is not None:
        used = "point" if mark == "." else "comma"
        return (
            f"is no number with a decimal {used}. Use one mark; {flag('decimal', 'MARK')} sets it."
        )
    if word.endswith("*") and numbers.is_number(text):
        return "has a star, which papers use in several ways. Write 12+ for a censored time."
    if word.startswith(("<", "≤")) or word.endswith("-"):
        return "is not a number. Mark a left-censored time with Left in a status column."
    return "is not a number. Correct it, or delete the line."
