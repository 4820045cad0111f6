"""Give each role its column: as the user said, or by the usual names, and never by a guess."""

from collections import defaultdict
from typing import NoReturn

from symlife.errors import DataError, SymlifeWarning, suggestion, warn
from symlife.io import codes, names
from symlife.io.layout import Layout
from symlife.io.numbers import DATE, is_number, is_value
from symlife.io.options import Options, flag, quoted

EVENT_ROLES = ("event", "censored", "unsure_event")
Roles = dict[str, int]


def label(layout: Layout, index: int) -> str:
    name = name_at(layout, index)
    return f"column {quoted(name)}" if name else f"column {index + 1}"


def name_at(layout: Layout, index: int) -> str:
    return layout.names[index] if layout.names else ""


def assign(layout: Layout, options: Options) -> Roles:
    """Return the index of the column for each role that the file fills."""
    roles = {
        role: _index_of(layout, name, role)
        for role, name in options.columns.items()
        if name.casefold() != "none"
    }
    if len(set(roles.values())) < len(roles):
        raise DataError("one column was named for two roles. Give each role its own.")
    found: dict[str | None, list[int]] = defaultdict(list)
    for index, name in enumerate(layout.names):
        if index not in roles.values():
            found[names.role_of(name)].append(index)
    _assign_times(layout, roles, found)
    if not options.columns.keys() & EVENT_ROLES:
        if found["other_censoring"] and "time" in roles:
            raise DataError(
                f"{label(layout, found['other_censoring'][0])} marks censoring that needs two "
                "columns, lower and upper, with a lower bound of 0 for a left-censored time. "
                f"To leave it out, give {flag('event', 'COLUMN')} or {flag('event', 'none')}."
            )
        _assign_events(layout, roles, found)
    for role in ("entry", "truncation", "weights"):
        if role not in options.columns and found[role]:
            roles[role] = _only(layout, role, found[role])
    _warn_of_unused(layout, roles, options)
    return roles


def unused(layout: Layout, roles: Roles) -> list[int]:
    spare = (index for index in range(layout.width) if index not in roles.values())
    return [index for index in spare if name_at(layout, index) or any(_sample(layout, index))]


def _sample(layout: Layout, index: int) -> list[str]:
    return [row[index] for row in layout.sample if index < len(row) and row[index]]


def _handle(layout: Layout, index: int) -> str | int:
    """Return what a flag can call the column."""
    name = name_at(layout, index)
    return name if name and layout.names.count(name) == 1 else index + 1


def _columns(layout: Layout) -> str:
    if layout.names:
        return f"The columns are {', '.join(quoted(name) for name in layout.names[:30] if name)}."
    return f"There is no header, and the columns are numbered 1 to {layout.width}."


def _index_of(layout: Layout, wanted: str, role: str) -> int:
    for form in (str, names.folded, names.words):
        same = [i for i, name in enumerate(layout.names) if form(name) == form(wanted) and name]
        if same:
            return _only(layout, role, same)
    if wanted.isdecimal() and 1 <= int(wanted) <= layout.width:
        return int(wanted) - 1
    hint = suggestion(wanted, layout.names)
    raise DataError(f"there is no column {wanted!r} for --{role}.{hint} {_columns(layout)}")


def _only(layout: Layout, role: str, candidates: list[int]) -> int:
    if len(candidates) > 1:
        raise DataError(
            f"{' and '.join(label(layout, index) for index in candidates)} could each be the "
            f"{role}. Choose one, as in {flag(role, _handle(layout, candidates[0]))}."
        )
    return candidates[0]


def _assign_times(layout: Layout, roles: Roles, found: dict[str | None, list[int]]) -> None:
    told_bounds = bool(roles.keys() & {"lower", "upper"})
    if "time" in roles:
        if told_bounds:
            raise DataError("give either --time, or --lower and --upper, but not both.")
        return
    has_bounds = bool(found["lower"] and found["upper"])
    if has_bounds and found["time"] and not told_bounds:
        time, lower, upper = (
            _handle(layout, found[role][0]) for role in ("time", "lower", "upper")
        )
        raise DataError(
            f"there are both times and bounds. Give {flag('time', time)}, or "
            f"{flag('lower', lower)} with {flag('upper', upper)}."
        )
    if not (told_bounds or has_bounds):
        roles["time"] = _time_column(layout, roles, found)
        return
    for role in ("lower", "upper"):
        if role not in roles and not found[role]:
            raise DataError(f"the {role} bounds are missing. Give {flag(role, 'COLUMN')}.")
        if role not in roles:
            roles[role] = _only(layout, role, found[role])


def _time_column(layout: Layout, roles: Roles, found: dict[str | None, list[int]]) -> int:
    if found["time"]:
        numeric = [i for i in found["time"] if any(map(is_value, _sample(layout, i)))]
        return _only(layout, "time", numeric or found["time"])
    if found["unsure_stop"] and not found["unsure_start"]:
        return _only(layout, "time", found["unsure_stop"])
    spare = unused(layout, roles)
    dates = [i for i in spare if any(DATE.fullmatch(cell) for cell in _sample(layout, i))]
    if found["weak_time"] and not found["unsure_stop"] and len(dates) < 2:
        return _only(layout, "time", found["weak_time"])
    if len(spare) == 1 or (not layout.names and _has_time_and_code(layout, spare)):
        return spare[0]
    others = [i for i in spare if not any(i in found[role] for role in (*EVENT_ROLES, "weights"))]
    if len(others) == 1 and layout.names and not dates:
        return others[0]
    _refuse_without_time(layout, found, dates)


def _has_time_and_code(layout: Layout, spare: list[int]) -> bool:
    if len(spare) != 2:
        return False
    first, second = (_sample(layout, index) for index in spare)
    known = sum(codes.look_like_codes([cell]) for cell in second)
    is_coded = codes.look_like_codes(second) or known > 0.75 * len(second)
    return is_coded and not codes.look_like_codes(first)


def _refuse_without_time(
    layout: Layout, found: dict[str | None, list[int]], dates: list[int]
) -> NoReturn:
    if len(dates) > 1:
        first, last = (_handle(layout, index) for index in dates[:2])
        raise DataError(
            "the file holds dates, not durations. To count the days between two columns, give "
            f"{flag('since', first)} and {flag('time', last)}."
        )
    if found["unsure_start"] and found["unsure_stop"]:
        start, stop = (_handle(layout, found[role][0]) for role in ("unsure_start", "unsure_stop"))
        raise DataError(
            f"{start!r} and {stop!r} are ambiguous. Give {flag('entry', start)} with "
            f"{flag('time', stop)} for ages under observation, {flag('lower', start)} with "
            f"{flag('upper', stop)} for intervals that hold a failure, or {flag('since', start)} "
            "with --time for their difference."
        )
    numeric = [i for i in range(layout.width) if any(map(is_number, _sample(layout, i)))]
    example = _handle(layout, numeric[0]) if numeric and not layout.names else "COLUMN"
    as_list = "" if layout.names else ", or --as-list (as_list=True) if every number is a time"
    raise DataError(
        f"no column is known to be the time. {_columns(layout)} Give {flag('time', example)}"
        f"{as_list}."
    )


def _assign_events(layout: Layout, roles: Roles, found: dict[str | None, list[int]]) -> None:
    for role in EVENT_ROLES:
        spare = [index for index in found[role] if index not in roles.values()]
        if spare and not (role == "unsure_event" and roles.keys() & EVENT_ROLES):
            coded = [index for index in spare if codes.look_like_codes(_sample(layout, index))]
            roles[role] = _only(layout, role.removeprefix("unsure_"), coded or spare)
    spare = unused(layout, roles)
    if roles == {"time": 0} and spare == [1] and not name_at(layout, 1):
        roles |= {"event": 1} if _has_time_and_code(layout, [0, 1]) else {}


def _warn_of_unused(layout: Layout, roles: Roles, options: Options) -> None:
    """Speak up where a column that was left out looks as if it would change the fit."""
    settled = roles.keys() | options.columns.keys()
    for index in unused(layout, roles):
        cells, role = _sample(layout, index), names.role_of(name_at(layout, index))
        if role == "unsure_weights" and "weights" not in settled:
            what, option = "counts units", "weights"
        elif role == "unsure_start" and not settled & {"entry", "since", "lower"}:
            what, option = "is the age at which observation began", "entry"
        elif not settled & {*EVENT_ROLES, "lower"} and len(set(cells)) > 1:
            if role == "time" or not codes.look_like_codes(cells):
                continue
            what, option = "marks the failures", "event"
        else:
            continue
        warn(
            SymlifeWarning(
                f"The {label(layout, index)} was not used. If it {what}, give "
                f"{flag(option, _handle(layout, index))}; if not, {flag(option, 'none')}."
            )
        )
