"""Columns that count units: one for each row, or one each for failures and suspensions."""

from itertools import pairwise

import numpy as np

from symlife.errors import DataError, SymlifeWarning, warn
from symlife.io import names, numbers, values
from symlife.io.columns import Layout
from symlife.io.numbers import MISSING, Field

TALLIES = ("failures", "suspensions")
_SMALL = 1000  # a typical count is below this
_SERIAL_NAMES = (["number"], ["no"], ["num"])


def could_be_counts(layout: Layout, column: int) -> bool:
    """Tell whether a column holds small whole numbers that do not just number the rows."""
    found = sorted(_whole_numbers(layout, column))
    if not found or found[-1] < 2 or found[len(found) // 2] >= _SMALL:
        return False
    is_run = len(found) > 2 and all(b - a == 1 for a, b in pairwise(found))
    return not is_run and names.may_count(layout.name(column))


def are_counts(layout: Layout, column: int) -> bool:
    """Tell whether the cells bear out a name such as N or Units, which could mean other things."""
    found, name = _whole_numbers(layout, column), layout.name(column)
    if not could_be_counts(layout, column) or len(found) < len(layout.sample):
        return False
    if names.words(name) in _SERIAL_NAMES:
        return len(set(found)) < len(found)
    # Numbers at risk fall from row to row.
    return len(found) < 3 or not all(a > b for a, b in pairwise(found))


def find_tallies(layout: Layout, spare: list[int]) -> dict[str, int]:
    """Return the roles of columns such as Failed and Suspended, if they count units."""
    found: dict[str | None, list[int]] = {"failures": [], "suspensions": [], "at_risk": []}
    others = []
    for column in spare:
        name = layout.name(column)
        if (tally := names.tally_of(name)) and _whole_numbers(layout, column):
            found[tally].append(column)
        elif _is_coded(name):
            return {}
        elif names.role_of(name) in ("weights", "unsure_weights"):
            others.append(column)
    if len(found["failures"]) != 1 or len(found["suspensions"]) > 1:
        return {}
    failures = found["failures"][0]
    if found["suspensions"]:
        return _pair(layout, failures, found["suspensions"][0])
    if _may_be_status(layout, failures, 2) or names.words(layout.name(failures)) == ["event"]:
        return {}
    if beside := [*found["at_risk"], *others]:
        raise DataError(
            f"{layout.label(failures)} counts failures, but {layout.label(beside[0])} does not "
            "say when the other units were last seen. Add a column Suspended with the number "
            "that left at each time; or give each count a row of its own, with the status Exact, "
            "Left or Right."
        )
    is_unsure = names.role_of(layout.name(failures)) == "unsure_weights"
    return {} if is_unsure else {"weights": failures}


def unfold(fields: dict[str, Field], notes: list[str]) -> dict[str, Field]:
    """Make of each row one for its failures and one for its suspensions, where it has any."""
    failures, suspensions = (fields[role] for role in TALLIES)
    counted = [
        ~values.says(field, MISSING) & (numbers.parse(field.cells, ".") != 0)
        for field in (failures, suspensions)
    ]
    rows, is_suspension = np.nonzero(np.column_stack(counted))
    if not len(rows):
        raise DataError(f"{failures.label} and {suspensions.label} count no units.")
    notes.append("Read the failures and the suspensions of a line as a row each.")
    label, lines = f"{failures.label} or {suspensions.label}", failures.lines[rows]
    counts = np.where(is_suspension, suspensions.cells[rows], failures.cells[rows])
    return {role: field.take(rows) for role, field in fields.items() if role not in TALLIES} | {
        "event": Field(label, np.where(is_suspension, b"S", b"F"), lines),
        "weights": Field(label, counts, lines),
    }


def _pair(layout: Layout, failures: int, suspensions: int) -> dict[str, int]:
    if _may_be_status(layout, suspensions, 1):
        if _may_be_status(layout, failures, 1):
            return {}
        warn(
            SymlifeWarning(
                f"The {layout.label(failures)} and the {layout.label(suspensions)} were both taken "
                "to count units. If the second is a status, rename the first."
            )
        )
    return {"failures": failures, "suspensions": suspensions}


def _is_coded(name: str) -> bool:
    return names.role_of(name) in ("event", "censored", "unsure_event")


def _may_be_status(layout: Layout, column: int, largest: int) -> bool:
    return _is_coded(layout.name(column)) and max(_whole_numbers(layout, column)) <= largest


def _whole_numbers(layout: Layout, column: int) -> list[float]:
    """Return the column's first numbers, or nothing unless all are whole and none is negative."""
    found = []
    for cell in layout.filled(column):
        readings = (numbers.number(cell, mark) for mark in ".,")
        whole = [n for n in readings if n is not None and n >= 0 and n.is_integer()]
        if not whole and cell.casefold() not in MISSING:
            return []
        found += whole[:1]
    return found
