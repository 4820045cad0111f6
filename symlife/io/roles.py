"""Give each role its column: as the user said, or by the usual names, and never by a guess."""

from collections import defaultdict

from symlife.errors import DataError, SymlifeWarning, warn
from symlife.io import codes, counts, dates, names, time_roles
from symlife.io.columns import Layout
from symlife.io.options import Options, flag
from symlife.io.time_roles import EVENT_ROLES, Named
from symlife.io.workbook import UNCOMPUTED

Roles = dict[str, int]


def assign(layout: Layout, options: Options) -> Roles:
    """Return the index of the column for each role that the file fills."""
    roles = {
        role: layout.find(name, role)
        for role, name in options.columns.items()
        if name.casefold() != "none"
    }
    if len(set(roles.values())) < len(roles):
        raise DataError("one column was named for two roles. Give each role its own.")
    told = options.columns.keys()
    if not (told & {*EVENT_ROLES, "weights"} or options.failed):
        roles |= counts.find_tallies(layout, unused(layout, roles))
    roles |= time_roles.find(layout, roles, _named(layout, roles), unused(layout, roles), options)
    found = _named(layout, roles)
    if not told & EVENT_ROLES and "failures" not in roles:
        _assign_events(layout, roles, found)
    for role in ("entry", "truncation"):
        if role not in told and found[role]:
            roles[role] = layout.only(role, found[role])
    if "weights" not in told and not roles.keys() & {"weights", "failures"}:
        _assign_weights(layout, roles, found)
    return roles


def unused(layout: Layout, roles: Roles) -> list[int]:
    taken = {*roles.values(), *layout.reserved}
    spare = (column for column in range(layout.width) if column not in taken)
    return [column for column in spare if layout.name(column) or layout.filled(column)]


def warn_of_unused(layout: Layout, roles: Roles, options: Options) -> None:
    """Speak up where a column that was left out looks as if it would change the fit."""
    settled = {*roles, *options.columns, *options.dates}
    if "failures" in roles:
        settled |= {"event", "weights"}
    for column in unused(layout, roles):
        if doubt := _doubt(layout, column, roles, settled):
            warn(SymlifeWarning(f"The {layout.label(column)} was not used. {doubt}"))


def _named(layout: Layout, roles: Roles) -> Named:
    found = defaultdict(list)
    for column in unused(layout, roles):
        found[names.role_of(layout.name(column))].append(column)
    return found


def _assign_events(layout: Layout, roles: Roles, found: Named) -> None:
    if found["other_censoring"] and "time" in roles:
        raise DataError(
            f"{layout.label(found['other_censoring'][0])} marks censoring that is not on the "
            "right. Put in its place one status column of the words Exact, Left and Right, or two "
            "columns of bounds, lower and upper."
        )
    for role in EVENT_ROLES:
        if found[role] and not (role == "unsure_event" and roles.keys() & EVENT_ROLES):
            coded = [c for c in found[role] if codes.look_like_codes(layout.filled(c))]
            roles[role] = layout.only(role.removeprefix("unsure_"), coded or found[role])
    spare = unused(layout, roles)
    worded = [column for column in spare if codes.are_status_words(layout.filled(column))]
    if worded and not roles.keys() & EVENT_ROLES:
        roles["event"] = layout.only("event", worded)
    elif roles == {"time": 0} and spare == [1] and not layout.name(1):
        roles |= {"event": 1} if time_roles.has_time_and_code(layout, [0, 1]) else {}


def _assign_weights(layout: Layout, roles: Roles, found: Named) -> None:
    if named := found["weights"]:
        # Beside a count, a weight is a measurement.
        plain = [column for column in named if "weight" not in layout.name(column).casefold()]
        roles["weights"] = layout.only("weights", plain or named)
        return
    # A doubtful name is believed where it is all that a grouped table has left.
    spare, has_status = unused(layout, roles), bool(roles.keys() & EVENT_ROLES)
    if len(spare) == 1 and spare == found["unsure_weights"] and (has_status or "lower" in roles):
        name = layout.name(spare[0])
        is_other = names.words(name) in (["w"], ["wt"]) or (has_status and names.tally_of(name))
        if not is_other and counts.are_counts(layout, spare[0]):
            roles["weights"] = spare[0]


def _doubt(layout: Layout, column: int, roles: Roles, settled: set[str]) -> str | None:
    cells, role = layout.filled(column), names.role_of(layout.name(column))

    def advice(what: str, option: str) -> str:
        return (
            f"If it {what}, give {layout.option(option, column)}; if not, {flag(option, 'none')}."
        )

    has_status = bool(settled.intersection(EVENT_ROLES))
    is_same_scale = "since" in settled or not dates.are_dates(cells)
    if role in ("lower", "upper") and "time" in roles and role not in settled and is_same_scale:
        other = layout.option("upper" if role == "lower" else "lower", roles["time"])
        return (
            f"If it bounds the time of failure, give {layout.option(role, column)} with {other} in "
            f"place of the time; if not, {flag(role, 'none')}."
        )
    if role == "unsure_start" and is_same_scale and not settled & {"entry", "since", "lower"}:
        return advice("is the age at which observation began", "entry")
    if not has_status and cells and all(cell.startswith(UNCOMPUTED) for cell in cells):
        return "Its formulas have no saved values. If it matters, recalculate the workbook."
    is_coded = role != "time" and len(set(cells)) > 1 and codes.look_like_codes(cells)
    may_count = role == "unsure_weights" or counts.could_be_counts(layout, column)
    doubts = []
    if is_coded and not has_status and role != "unsure_weights":
        doubts.append(_status_advice(layout, column))
    if may_count and "weights" not in settled:
        doubts.append(advice("counts units", "weights"))
    return " ".join(doubts) or None


def _status_advice(layout: Layout, column: int) -> str:
    return (
        f"If it marks the failures, give {layout.option('event', column)}; if it marks the "
        f"censored, {layout.option('censored', column)}; if neither, {flag('event', 'none')}."
    )
