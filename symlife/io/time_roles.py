"""Find the time, or the two bounds. Where a flag must say, advise only what the cells allow."""

from collections.abc import Mapping
from typing import NoReturn

import numpy as np

from symlife.errors import DataError
from symlife.io import codes, dates, names
from symlife.io.columns import Layout
from symlife.io.numbers import INFINITE, MISSING, is_number, is_value, number
from symlife.io.options import Options, flag

EVENT_ROLES = ("event", "censored", "unsure_event")
Named = Mapping[str | None, list[int]]  # the spare columns, by what their names suggest


def find(
    layout: Layout, told: Mapping[str, int], found: Named, spare: list[int], options: Options
) -> dict[str, int]:
    """Return the roles, of time, bounds, since and until, that the flags leave to find."""
    if "time" in told:
        if told.keys() & {"lower", "upper"}:
            raise DataError("give either --time, or --lower and --upper, but not both.")
        return {}
    if told.keys() & {"lower", "upper"}:
        return {
            role: _bound(layout, role, found) for role in ("lower", "upper") if role not in told
        }
    has_start = "since" in told or "since" in options.dates
    dated = [column for column in spare if dates.are_dates(layout.filled(column))]
    numeric = [c for c in found["time"] if c not in dated and any(map(is_value, layout.filled(c)))]
    starts_on_date = "since" in options.dates or (
        "since" in told and dates.are_dates(layout.filled(told["since"]))
    )
    if starts_on_date and len(dated) == 1:
        return {"time": dated[0]}
    if apart := _failure_and_suspension_times(layout, numeric):
        return apart
    if bounds := _find_bounds(layout, found, spare, numeric, [] if has_start else dated, told):
        return {"lower": bounds[0], "upper": bounds[1]}
    if not has_start and len(dated) > 1 and not {*numeric, *found["unsure_stop"]} - {*dated}:
        return _between_dates(layout, dated, told, options)
    if found["time"]:
        return {"time": layout.only("time", numeric or found["time"])}
    return {"time": _unnamed_time(layout, found, spare, dated)}


def has_time_and_code(layout: Layout, spare: list[int]) -> bool:
    if len(spare) != 2:
        return False
    first, second = map(layout.filled, spare)
    known = sum(codes.look_like_codes([cell]) for cell in second)
    is_coded = codes.look_like_codes(second) or known > 0.75 * len(second)
    return is_coded and not codes.look_like_codes(first)


def _bound(layout: Layout, role: str, found: Named) -> int:
    if not found[role]:
        raise DataError(f"the {role} bounds are missing. Give {flag(role, 'COLUMN')}.")
    return layout.only(role, found[role])


def _failure_and_suspension_times(layout: Layout, times: list[int]) -> dict[str, int]:
    """Find two columns of times, of which each row fills the one that says how it ended."""
    suspended = [column for column in times if names.times_suspensions(layout.name(column))]
    if len(times) != 2 or len(suspended) != 1:
        return {}
    (failed,) = set(times) - set(suspended)
    rows = zip(layout.cells(failed), layout.cells(suspended[0]), strict=True)
    if any(is_value(one) == is_value(other) for one, other in rows):
        return {}
    return {"time": failed, "until": suspended[0]}


def _between_dates(
    layout: Layout, dated: list[int], told: Mapping[str, int], options: Options
) -> dict[str, int]:
    if len(dated) > 2:
        raise DataError(
            f"the file holds dates, not durations, in {', '.join(map(layout.label, dated))}. Name "
            f"the start with {flag('since', 'COLUMN')}, and the end with {flag('time', 'COLUMN')} "
            "or its bounds with --lower and --upper."
        )
    start, end = dated[::-1] if _is_later(layout, *dated) else dated
    if any(names.role_of(layout.name(column)) == "lower" for column in dated):
        raise DataError(
            f"the file holds dates of inspections. Give {layout.option('lower', start)} with "
            f"{layout.option('upper', end)}, and the date of the start with "
            f"{flag('since', 'DATE')}."
        )
    if "until" in told or "until" in options.dates:
        return {"since": start, "time": end}
    running = f", and {flag('until', 'DATE')} for units still running" * _has_open(layout, end)
    raise DataError(
        "the file holds dates, not durations. To count the days between two columns, give "
        f"{layout.option('since', start)} and {layout.option('time', end)}{running}."
    )


def _is_later(layout: Layout, first: int, second: int) -> bool:
    """Tell whether the first column's dates follow the second's, in whichever order they are."""
    one, other = (np.array([*map(dates.readings, layout.cells(c))]) for c in (first, second))
    later, earlier = ((a > b).sum(axis=0)[:2].max() for a, b in ((one, other), (other, one)))
    return bool(later > earlier)


def _find_bounds(
    layout: Layout,
    found: Named,
    spare: list[int],
    times: list[int],
    dated: list[int],
    told: Mapping[str, int],
) -> tuple[int, int] | None:
    lowers, uppers, starts, stops = (
        [column for column in found[role] if column not in dated]
        for role in ("lower", "upper", "unsure_start", "unsure_stop")
    )
    if lowers and uppers:
        lower, upper = layout.only("lower", lowers), layout.only("upper", uppers)
        if found["time"]:
            raise DataError(
                f"there are both times and bounds. Give {layout.option('lower', lower)} with "
                f"{layout.option('upper', upper)} if the failures lie between the bounds; if those "
                f"columns are something else, give {flag('time', 'COLUMN')}."
            )
        return lower, upper
    pair = [*lowers, *starts, *times, *stops, *uppers]
    if len(pair) != 2:
        return None
    first, second = pair
    if names.is_last_inspection(layout.name(first)):
        return first, second
    statuses = [column for role in EVENT_ROLES for column in found[role]]
    statuses += [column for role, column in told.items() if role in EVENT_ROLES]
    others = [column for column in spare if not any(map(is_number, layout.filled(column)))]
    gaps = _gaps(layout, first, second)
    spans = [gap != 0 for gap in gaps]
    if any(codes.mention_intervals(layout.cells(column), spans) for column in statuses or others):
        return (second, first) if sum(np.sign(gaps)) < 0 else (first, second)
    if first in times and names.words(layout.name(second)) == ["time", "2"]:
        starts, times = times, []  # as R's Surv names them
    if times or not (starts or lowers):
        return None
    is_grouped = bool(
        found["weights"] or found["unsure_weights"] or told.keys() & {"weights", "failures"}
    )
    if not statuses and (_has_open(layout, first) or (is_grouped and _has_open(layout, second))):
        return first, second
    _refuse_start_and_stop(layout, first, second, bool(statuses), is_grouped)


def _refuse_start_and_stop(
    layout: Layout, start: int, stop: int, has_status: bool, is_grouped: bool
) -> NoReturn:
    option = layout.option
    bounds = (
        f"{option('lower', start)} with {option('upper', stop)} for intervals that hold a failure"
    )
    entry = f"{option('entry', start)} with {option('time', stop)} for ages under observation"
    since = f"{option('since', start)} with {option('time', stop)} for their difference"
    has_points = any(a == b for a, b in zip(layout.cells(start), layout.cells(stop), strict=True))
    is_open = _has_open(layout, start) or _has_open(layout, stop)
    if is_open or has_points or (is_grouped and not has_status):
        choices = [bounds]
    else:
        choices = [entry, bounds, since] if has_status else [bounds, entry, since]
    raise DataError(
        f"{layout.label(start)} and {layout.label(stop)} are ambiguous. Give "
        f"{', or '.join(choices)}."
    )


def _has_open(layout: Layout, column: int) -> bool:
    words = MISSING | INFINITE | names.STILL_RUNNING
    return any(cell.casefold() in words for cell in layout.cells(column))


def _gaps(layout: Layout, first: int, second: int) -> list[float]:
    """Return how far the second column is above the first; 0 where either holds no number."""
    one, other = (
        [number(cell.replace(",", "."), ".") for cell in layout.cells(c)] for c in (first, second)
    )
    return [0 if a is None or b is None else b - a for a, b in zip(one, other, strict=True)]


def _unnamed_time(layout: Layout, found: Named, spare: list[int], dated: list[int]) -> int:
    if found["unsure_stop"] and not found["unsure_start"]:
        return layout.only("time", found["unsure_stop"])
    if found["weak_time"] and not found["unsure_stop"]:
        return layout.only("time", found["weak_time"])
    if len(spare) == 1 or (not layout.names and has_time_and_code(layout, spare)):
        return spare[0]
    others = [c for c in spare if not any(c in found[role] for role in (*EVENT_ROLES, "weights"))]
    others = [c for c in others if not codes.are_status_words(layout.filled(c))]
    if len(others) == 1 and layout.names and not dated:
        return others[0]
    is_block = not layout.names and all(
        all(map(is_number, cells)) and not codes.look_like_codes(cells)
        for cells in map(layout.filled, spare)
    )
    as_list = ", or --as-list (as_list=True) if every number is a time" * is_block
    raise DataError(
        f"no column is known to be the time. {layout.listing()} Give {flag('time', 'COLUMN')}, or "
        f"{flag('lower', 'COLUMN')} with {flag('upper', 'COLUMN')}{as_list}."
    )
