"""What a status column says of each row: 0/1, yes/no, F/S, or Left, Right, Interval and Exact."""

import re
from collections.abc import Collection, Mapping, Sequence
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from symlife.errors import DataError
from symlife.io import names
from symlife.io.cells import Mask
from symlife.io.numbers import MISSING, Field, number
from symlife.io.options import flag

Kinds = NDArray[np.int8]


class Kind(IntEnum):
    """What a code says. A unit has failed if its kind is above 0."""

    CENSORED = -2  # on a side that is not said
    RIGHT = -1
    NO_EVENT = 0
    FAILED = 1  # at its time, or between its bounds
    EXACT = 2
    LEFT = 3
    INTERVAL = 4


def _code(text: str) -> str:
    value = number(text, "." if "." in text else ",")
    if value is not None:
        return f"{value:.15g}"
    return re.sub(r"(?<=\w)[-_. ]+(?=\w)", " ", names.folded(names.unaccented(text)))


def _words(text: str) -> set[str]:
    return set(map(_code, text.split(", ")))


def _side(word: str) -> str:
    return f"{word} censored, {word}censored, {word} censoring, {word} cens, censored {word}"


_MAX_CODES = 100
_YES = _words("1, true, t, yes, y, wahr, vrai, verdadero, ja, oui, si, sim")
_NO = _words("0, false, no, n, falsch, faux, falso, nein, non, nao, nee")
# These mean the same under any column name.
_SPELLINGS = {
    Kind.FAILED: "f, failed, fail, failure, failures, event, dead, death, died, deceased, "
    "observed, uncensored, not censored, complete, broken, ausfall, ausgefallen, defekt, panne, "
    "défaillance, défaillant, fallo, falla, falha, guasto",
    Kind.EXACT: "exact, exact failure, exactly observed, exakt, exacte, exacto",
    Kind.CENSORED: "c, censored, censor, cens, zensiert, censuré, censurado, censurato",
    Kind.RIGHT: "s, +, suspension, suspensions, susp, survivor, runout, run out, intakt, "
    "ok, durchläufer, suspendu, suspendido, right, rc, rechtszensiert, "
    f"{_side('right')}, " + ", ".join(names.STILL_RUNNING),
    Kind.LEFT: f"lc, linkszensiert, {_side('left')}",
    Kind.INTERVAL: f"interval, ic, intervall, intervallzensiert, {_side('interval')}",
}
_KINDS = {
    word: kind for kind in sorted(_SPELLINGS, reverse=True) for word in _words(_SPELLINGS[kind])
}
_INITIALS = {"e": Kind.EXACT, "r": Kind.RIGHT, "l": Kind.LEFT, "i": Kind.INTERVAL}
# Beside these, Left is a side. Beside Alive or Stayed, it is someone who left.
_BESIDE_LEFT = _words("f, failed, failure, s, suspended, suspension, c, censored, left")
_SIDES = _words("left, right, interval, left censored, right censored, interval censored")
_SURV_CODES = {"0": Kind.RIGHT, "1": Kind.EXACT, "2": Kind.LEFT, "3": Kind.INTERVAL}


def look_like_codes(cells: Collection[str]) -> bool:
    found = set(map(_code, cells))
    return bool(found) and (not found - _YES - _NO - _worded(found).keys() or found == {"1", "2"})


def are_status_words(cells: Collection[str]) -> bool:
    """Tell whether the cells can be nothing but a status, whatever their column is called."""
    found = set(map(_code, cells))
    kinds = _worded(found)
    differ = len(set(kinds.values())) > 1 and max(kinds.values()) > 0
    is_other = found <= {"left", "right", "l", "r"} or found <= {"f", "c"}  # a side; a scale
    return differ and found == kinds.keys() and not is_other


def mention_intervals(cells: Sequence[str], spans: Sequence[bool]) -> bool:
    """Tell whether a status calls some rows intervals. ``spans`` marks the rows with two times."""
    found = np.array([*map(_code, cells)])
    rows = {code: found == code for code in found.tolist()}
    return Kind.INTERVAL in _worded(set(rows)).values() or _is_surv_coding(rows, np.array(spans))


def kinds_of(
    field: Field,
    name: str,
    role: str,
    failed: Collection[str],
    notes: list[str],
    *,
    running: Mask | None,
    spans: Mask | None,
) -> Kinds:
    """Return each row's ``Kind``. ``role`` is ``event``, ``censored`` or ``unsure_event``.

    ``running`` marks the rows that need no code, and ``spans`` those with two different bounds.
    """
    rows, told = _rows_by_code(field), set(map(_code, failed))
    if "none" in rows and role != "event" and not told and rows.keys() & _SIDES:
        rows["uncensored"] = rows.pop("none") | rows.get("uncensored", False)  # no censoring
    for code in MISSING.intersection(rows) - told:
        blank = rows.pop(code)
        if len(unsaid := np.flatnonzero(blank if running is None else blank & ~running)):
            raise field.error(unsaid, "does not say whether the unit failed.")
    if told:
        meanings = _as_told(field, set(rows), told, notes)
    elif _is_surv_coding(rows, spans):
        notes.append(f"Read {field.label} as R does: 0 right, 1 exact, 2 left, 3 interval.")
        meanings = _SURV_CODES
    else:
        meanings = _by_convention(field, rows, name, role)
    kinds = np.zeros(len(field.cells), np.int8)
    for code, chosen in rows.items():
        kinds += chosen.view(np.int8) * np.int8(meanings[code])
    return kinds


def _rows_by_code(field: Field) -> dict[str, Mask]:
    # Codes are few, so a comparison for each beats sorting; whole numbers compare fastest.
    short = field.cells.itemsize <= 8
    cells = field.cells.astype("S8").view(np.uint64) if short else field.cells
    rows: dict[str, Mask] = {}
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
        f"Name the column that does with {flag('event', 'COLUMN')}, or rename this one."
    )


def _worded(found: set[str]) -> dict[str, Kind]:
    """Return the kinds of the codes that are words. Some are clear only in their company."""
    kinds = {code: _KINDS[code] for code in found if code in _KINDS}
    initials = found & _INITIALS.keys()
    if len(initials) > 1 or (initials and initials <= {"l", "i"} and {"f", "s"} <= found):
        kinds |= {code: _INITIALS[code] for code in initials}
    sided = any(re.match("right|rc$|interval|exact", code) for code in kinds)
    if "left" in found and (sided or found <= _BESIDE_LEFT):
        kinds["left"] = Kind.LEFT
    return kinds


def _is_surv_coding(rows: Mapping[str, Mask], spans: Mask | None) -> bool:
    """R's 0 to 3 are known by this: the rows with 3 are just those that span an interval."""
    if spans is None or "3" not in rows or not rows.keys() <= _SURV_CODES.keys():
        return False
    return bool((rows["3"] == spans).all())


def _as_told(field: Field, found: set[str], failed: set[str], notes: list[str]) -> dict[str, Kind]:
    if absent := failed - found:
        raise DataError(f"{field.label} has no code {_listed(absent)}; it has {_listed(found)}.")
    # A unit that failed at an unknown time is neither exact nor a survivor, whatever is told.
    worded = _worded(found)
    kept = {code: kind for code, kind in worded.items() if kind >= Kind.LEFT}
    others = found - failed - kept.keys()
    notes.append(
        f"In {field.label}, read {_listed(failed - kept.keys())} as failed and {_listed(others)} "
        "as "
        "censored." + (f" Kept the meaning of {_listed(kept)}." if kept else "")
    )
    exact = {code: Kind.EXACT for code in failed if worded.get(code) == Kind.EXACT}
    return dict.fromkeys(others, Kind.RIGHT) | dict.fromkeys(failed, Kind.FAILED) | exact | kept


def _by_convention(field: Field, rows: dict[str, Mask], name: str, role: str) -> dict[str, Kind]:
    found = set(rows)
    if found == {"1", "2"}:
        raise DataError(
            f"{field.label} holds 1 and 2 (2 first on line {field.lines[rows['2'].argmax()]}), "
            f"which is ambiguous. Give {flag('failed', 2)} for R's coding, in which 1 is censored "
            f"and 2 failed, or {flag('failed', 1)} for the reverse."
        )
    # Beside T or TRUE, F is FALSE; beside S or alone, it is a failure. Beside N, S may be sí.
    no = _NO | ({"f"} if found & {"t", "true"} else set())
    answers = found & (_YES | no)
    kinds = _worded(found - answers)
    unknown = found - answers - kinds.keys()
    if answers:
        unknown |= (found - answers) & ({"f", "s"} if "n" in found else {"f"})
    if unknown:
        raise field.error(
            np.flatnonzero(np.any([rows[code] for code in unknown], axis=0)),
            f"is no event code. {_advice(found, unknown)}",
        )
    if not answers:
        return kinds
    yes_fails = _yes_fails(field, name, role)
    survived = Kind.NO_EVENT if yes_fails else Kind.CENSORED
    return kinds | {c: Kind.FAILED if (c in _YES) == yes_fails else survived for c in answers}


def _advice(found: set[str], unknown: set[str]) -> str:
    words = "Use 0/1, yes/no, F/S, or Exact, Right censored, Left censored and Interval"
    # These may stand for a side, and --failed would make exact times of them.
    if any(re.match(r"-1$|[li]$|left|link|interv|before|<", code) for code in unknown):
        return f"{words}."
    return (
        f"{words}. Or, if none of {_listed(unknown)} means left- or interval-censored, repeat "
        f"{flag('failed', 'CODE')} for each of {_listed(found)} that means failure."
    )


def _yes_fails(field: Field, name: str, role: str) -> bool:
    if (stated := _KINDS.get(_code(names.stated_meaning_of_one(name) or ""))) is not None:
        return stated > 0
    if role == "unsure_event":
        raise DataError(
            f"{field.label} is ambiguous: under such a name, 1 means a failure in some files and "
            f"censored in others. Give {flag('event', name)} if 1 is a failure, or "
            f"{flag('censored', name)} if 1 is censored."
        )
    return role == "event"


def _listed(codes: Collection[str]) -> str:
    shown = ", ".join(map(repr, sorted(codes)[:8])) + (", ..." if len(codes) > 8 else "")
    return shown or "nothing"
