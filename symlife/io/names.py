"""What a column's name says about its role."""

# Word lists read better as text.
# ruff: noqa: SIM905

import re
import unicodedata

_UNITS = (
    "s sec secs second seconds min mins minute minutes h hr hrs hour hours d day days wk wks week "
    "weeks mo month months yr yrs year years cycle cycles km kilometers kilometres mi miles"
)
UNITS = frozenset(_UNITS.split())
# "year" and "day" more often date a row than time it.
_SPANS = frozenset("seconds minutes hrs hours days weeks months years cycles miles mileage".split())
_TIME_WORDS = frozenset(
    "time times duration durations lifetime lifetimes lifespan life ttf tte tbf futime survtime "
    "stime failtime runtime followup zeit dauer temps duree tiempo tempo".split()
)
_FILLERS = frozenset("time times age at in of is was has indicator flag code bound limit".split())
_NAMES = {
    "event": "e, event, events, status, state, failed, failure, fail, observed, delta, dead, "
    "death, died, fustat, outcome, uncensored, not censored, event observed, event occurred, "
    "event status, failure status, vital status, f s, f or s, state f or s, event type",
    "censored": "censored, right censored, suspended, suspension, alive, survived",
    # R's data sets write 1 for a failure under these names, and SAS's write 1 for censored.
    "unsure_event": "cens, censor, censoring, cnsr, censor status, censoring status, "
    "censored status, censoring type",
    "other_censoring": "left censored, interval censored",
    "lower": "lower, left, lo, low, lb, lwr, interval start, last inspected",
    "upper": "upper, right, hi, high, ub, upr, interval end",
    "entry": "entry, enter, entered, delayed entry, left truncation, left truncated, ltrunc",
    "truncation": "right truncation, right truncated, rtrunc",
    "weights": "weight, weights, count, counts, freq, frequency, qty, quantity, number state, "
    "number units, n units, case weight",
    "unsure_weights": "n, w, wt, number, failures, deaths",
    "unsure_start": "start, tstart, t start, begin, from, t 0, truncation, trunc",
    "unsure_stop": "stop, tstop, t stop, t end, end, to",
    "weak_time": "t, x, y, age, value, values, data, survival, followup, follow up, exit, km",
}
_ROLES = {name.strip(): role for role, names in _NAMES.items() for name in names.split(",")}
_MASS = re.compile(r"(?<![a-z])(kg|g|mg|lbs?|oz|grams|pounds)(?![a-z])", re.I)
_BRACKETED = re.compile(r"\(.*?\)|\[.*?\]")
_LEGEND = re.compile(r"(?<![\w.])1 ?(?:=|:|if|for) ?([a-z-]+)", re.I)


def folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def words(name: str) -> list[str]:
    """Split ``FailureTime (h)`` into ``failure`` and ``time``."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]{2})", " ", _BRACKETED.sub(" ", name))
    plain = re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFKD", spaced).casefold())
    return re.findall(r"[^\W\d_]+|\d+", plain)


def role_of(name: str) -> str | None:
    """Return a role, one that a flag must confirm (``unsure_``), ``weak_time``, or None."""
    parts = words(name[:200])
    timed = bool(_TIME_WORDS.intersection(parts) or _SPANS.intersection(parts))
    core = " ".join(word for word in parts if word not in _FILLERS and word not in UNITS)
    role = _ROLES.get(" ".join(parts)) or _ROLES.get(core)
    if role in ("lower", "upper", "entry", "truncation") or (
        role in ("unsure_start", "unsure_stop") and core != "to"
    ):
        return role
    if parts[:1] == ["age"] and core in ("", "failure", "death", "event", "exit"):
        return "time" if core else "weak_time"
    if timed and not {"date", "stamp", "age"}.intersection(parts):
        return "time"
    if role == "weights" and _MASS.search(name):
        return None
    return role


def stated_meaning_of_one(name: str) -> str | None:
    """Return the word that a header such as ``status (1 = censored)`` gives for the code 1."""
    found = _LEGEND.search(name)
    return found[1].casefold() if found else None


def is_unit(cell: str) -> bool:
    """Tell whether a cell below the header states a unit, as ``hours`` and ``[h]`` do."""
    text = folded(cell)
    bracketed = re.fullmatch(r"[(\[].*[)\]]", text) and not re.fullmatch(r".[\d., +]*.", text)
    return bool(bracketed) or text.removeprefix("in ") in UNITS | {"unit", "units"}
