"""Event codes: 0/1, TRUE/FALSE, yes/no, F/S, failed/censored."""

# Word lists read better as text.
# ruff: noqa: SIM905

from collections.abc import Collection

import numpy as np
from numpy.typing import NDArray

from symlife.errors import DataError
from symlife.io import names
from symlife.io.numbers import MISSING, Field, number
from symlife.io.options import flag

_MAX_CODES = 100
_YES = {"1", "true", "t", "yes", "y", "wahr", "vrai", "verdadero", "ja", "oui"}
_NO = {"0", "false", "no", "n", "falsch", "faux", "falso", "nein", "non"}
# These mean the same under any column name.
_FAILED = set(
    "f failed fail failure event dead death died deceased observed uncensored exact".split()
)
_CENSORED = set("s c + censored censor cens suspended suspension alive survived running".split())
_CENSORED |= {"right censored", "right-censored", "right", "rc"}


def look_like_codes(cells: Collection[str]) -> bool:
    found = set(map(_code, cells))
    return bool(found) and (found <= _YES | _NO | _FAILED | _CENSORED or found == {"1", "2"})


def failures(
    field: Field, name: str, role: str, failed: Collection[str], notes: list[str]
) -> NDArray[np.bool_]:
    """Return which rows failed. ``role`` is ``event``, ``censored`` or ``unsure_event``."""
    rows = _rows_by_code(field)
    for code in MISSING.intersection(rows) - set(map(_code, failed)):
        raise field.error(np.flatnonzero(rows[code]), "does not say whether the unit failed.")
    if failed:
        failing = _as_told(field, rows.keys(), set(map(_code, failed)), notes)
    else:
        failing = _by_convention(field, rows, name, role)
    result = np.zeros(len(field.cells), bool)
    for code in failing:
        result |= rows[code]
    return result


def _code(text: str) -> str:
    value = number(text, "." if "." in text else ",")
    return names.folded(text) if value is None else f"{value:.15g}"


def _rows_by_code(field: Field) -> dict[str, NDArray[np.bool_]]:
    # Codes are few, so a comparison for each beats sorting; whole numbers compare fastest.
    short = field.cells.itemsize <= 8
    cells = field.cells.astype("S8").view(np.uint64) if short else field.cells
    rows: dict[str, NDArray[np.bool_]] = {}
    unseen = np.ones(len(cells), bool)
    for _ in range(_MAX_CODES):
        first = int(unseen.argmax())
        same, code = cells == cells[first], _code(field.text(first))
        rows[code] = same | rows[code] if code in rows else same
        unseen &= ~same
        if not unseen.any():
            return rows
    raise DataError(
        f"{field.label} has over {_MAX_CODES} different values, so it holds no event codes. "
        f"Name the right column, or give {flag('event', 'none')} if every unit failed."
    )


def _as_told(field: Field, found: Collection[str], failed: set[str], notes: list[str]) -> set[str]:
    if absent := failed.difference(found):
        raise DataError(f"{field.label} has no code {_listed(absent)}; it has {_listed(found)}.")
    others = _listed(set(found) - failed) or "nothing"
    notes.append(f"In {field.label}, read {_listed(failed)} as failed and {others} as censored.")
    return failed


def _by_convention(
    field: Field, rows: dict[str, NDArray[np.bool_]], name: str, role: str
) -> set[str]:
    found = set(rows)
    if found == {"1", "2"}:
        raise DataError(
            f"{field.label} holds 1 and 2 (2 first on line {field.lines[rows['2'].argmax()]}), "
            f"which is ambiguous. Give {flag('failed', 2)} for R's coding, in which 1 is censored "
            f"and 2 failed, or {flag('failed', 1)} for the reverse."
        )
    # Beside T or TRUE, F is FALSE; beside S or alone, it is a failure.
    no = _NO | ({"f"} if found & {"t", "true"} else set())
    unknown = found - _YES - no - _FAILED - _CENSORED
    if "f" in found - no and found & (_YES | _NO):
        unknown.add("f")
    if unknown:
        raise field.error(
            np.flatnonzero(np.any([rows[code] for code in unknown], axis=0)),
            "is no event code. Use 0/1, TRUE/FALSE, yes/no, F/S or failed/censored, or say which "
            f"of {_listed(found)} mean failure with {flag('failed', 'CODE')}.",
        )
    answers = found & (_YES | no)
    if not answers:
        return found & _FAILED
    return (found - answers) & _FAILED | answers & (_YES if _yes_fails(field, name, role) else no)


def _yes_fails(field: Field, name: str, role: str) -> bool:
    stated = names.stated_meaning_of_one(name)
    if stated in _FAILED | _CENSORED:
        return stated in _FAILED
    if role == "unsure_event":
        raise DataError(
            f"{field.label} is ambiguous: under such a name, 1 means a failure in some files and "
            f"censored in others. Give {flag('event', name)} if 1 is a failure, or "
            f"{flag('censored', name)} if 1 is censored."
        )
    return role == "event"


def _listed(codes: Collection[str]) -> str:
    return ", ".join(map(repr, sorted(codes)[:8])) + (", ..." if len(codes) > 8 else "")
