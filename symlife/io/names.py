"""What a column's name says about its role, and the words that cells share with names."""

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
    "stime failtime runtime followup zeit dauer temps duree tiempo tempo lebensdauer laufzeit "
    "ausfallzeit betriebszeit betriebsstunden stunden zyklen heures horas duracion durata tijd "
    "czas".split()
)
STILL_RUNNING = frozenset(
    "running, still running, in service, still in service, operating, in operation, working, "
    "still working, ongoing, alive, survived, surviving, not failed, no failure, unfailed, "
    "suspended, censored, in betrieb, läuft, en service, en servicio, in servizio".split(", ")
)
_FILLERS = frozenset("time times age at in of is was has indicator flag code bound limit".split())
_NAMES = {
    "event": "e, event, events, status, state, failed, failure, fail, observed, delta, dead, "
    "death, died, fustat, outcome, uncensored, not censored, event observed, event occurred, "
    "event status, failure status, vital status, f s, f or s, state f or s, event type, "
    "state f s, failed suspended, failure suspension, failure or suspension, zustand, statut, "
    "etat, estado, stato, ausgefallen",
    "censored": "censored, right censored, suspended, suspension, alive, survived",
    # R's data sets write 1 for a failure under these names, and SAS's write 1 for censored.
    "unsure_event": "cens, censor, censoring, cnsr, censor status, censoring status, "
    "censored status, censoring type, censor type, cens type, type censoring, zensierung, "
    "censure, censura",
    "other_censoring": "left censored, interval censored",
    "lower": "lower, left, lo, low, lb, lwr, interval start, start interval, xl, "
    "untergrenze, borne inferieure, limite inferior",
    "upper": "upper, right, hi, high, ub, upr, interval end, end interval, xr, obergrenze, "
    "borne superieure, limite superior",
    "entry": "entry, enter, entered, delayed entry, left truncation, left truncated, ltrunc",
    "truncation": "right truncation, right truncated, rtrunc",
    "weights": "weight, weights, count, counts, freq, frequency, frequencies, qty, quantity, cnt, "
    "case weight, case weights, freq count, frequency count, group size, multiplicity, how many, "
    "occurrences, anzahl, anz, haufigkeit, haeufigkeit, stuckzahl, stueckzahl, menge, effectif, "
    "effectifs, quantite, frequence, cantidad, frecuencia, quantidade, frequencia, quantita, "
    "frequenza, conteggio, aantal, antal, liczba, pocet, adet, количество, 数量, 個数, 频数, 度数",
    "unsure_weights": "n, w, wt, wts, number, num, no, nb, nombre, units, items, pieces, pcs, "
    "cases, stuck, failures, deaths",
    "unsure_start": "start, tstart, t start, begin, from, t 0, truncation, trunc, time 1, t 1, "
    "time in, von, beginn, debut, inicio, desde",
    "unsure_stop": "stop, tstop, t stop, t end, end, to, time 2, t 2, time out, bis, ende, fin, "
    "hasta",
    "weak_time": "t, x, y, age, value, values, data, survival, followup, follow up, exit, km",
}
_ROLES = {name.strip(): role for role, names in _NAMES.items() for name in names.split(",")}
_MEASURE = re.compile(
    r"(?<![a-z])(kg|g|mg|lbs?|oz|grams|pounds|[kmg]?hz|rpm|cycles?)(?![a-z])", re.I
)
_NUMBER = r"(?:number|num|no|nr|nb|nombre|numero|n|count|qty|quantity|total|anzahl)"
_THINGS = (
    r"(?:units?|items?|parts?|pieces|samples|specimens|cases|obs|observations|subjects|patients|"
    r"devices|components|systems|state|group|unidades|unites|teile|einheiten)"
)
_COUNT = re.compile(rf"{_NUMBER}(?: de?)? {_THINGS}|{_THINGS} (?:count|qty|quantity)")
_TALLIES = {
    "failures": "failed failures fails failing failure deaths dead died events event ausfalle",
    "suspensions": "suspended suspensions suspension censored censor withdrawn withdrawals removed",
    "at_risk": "risk inspected tested survivors surviving survived remaining entering exposed",
}
_LAST_SEEN_WORKING = re.compile(
    r"\b(last|previous|prev|prior|letzte|derniere|ultima) (known )?(insp|check|good|ok\b|prufung)"
)
_NO_COUNT = frozenset(
    "id serial sn obs row index age year temp temperature stress voltage volts load pressure sex "
    "gender cum cumulative percent".split()
)
_CLOCK_UNITS = {
    "days": r"days",
    "hours": r"hh?|hrs?|hours?",
    "minutes": r"mm|mins?|minutes?",
    "seconds": r"s|secs?|seconds?",
}
_BRACKETED = re.compile(r"\(.*?\)|\[.*?\]")
_LEGEND = re.compile(r"(?<![\w.])1 ?(?:=|:|if|for) ?([a-z-]+)", re.I)


def folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def unaccented(text: str) -> str:
    return re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text).casefold())


def words(name: str) -> list[str]:
    """Split ``FailureTime (h)`` into ``failure`` and ``time``."""
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z]{2})", " ", _BRACKETED.sub(" ", name))
    return re.findall(r"[^\W\d_]+|\d+", unaccented(re.sub(r"^#|#$", " number ", spaced)))


def role_of(name: str) -> str | None:
    """Return a role, one that a flag must confirm (``unsure_``), ``weak_time``, or None."""
    parts = words(name[:200])
    timed = bool(_TIME_WORDS.intersection(parts) or _SPANS.intersection(parts))
    core = " ".join(word for word in parts if word not in _FILLERS and word not in UNITS)
    role = _ROLES.get(" ".join(parts)) or _ROLES.get(core)
    if is_last_inspection(name):
        return "lower"
    if role in ("lower", "upper", "entry", "truncation") or (
        role in ("unsure_start", "unsure_stop") and core != "to"
    ):
        return role
    if parts[:1] == ["age"] and core in ("", "failure", "death", "event", "exit"):
        return "time" if core else "weak_time"
    if timed and not {"date", "stamp", "age"}.intersection(parts):
        return "time"
    if _COUNT.fullmatch(core):
        return "weights"
    return None if role == "weights" and _MEASURE.search(name) else role


def is_last_inspection(name: str) -> bool:
    """Tell whether a column holds the last time that a unit was seen to work."""
    return bool(_LAST_SEEN_WORKING.search(" ".join(words(name[:200]))))


def tally_of(name: str) -> str | None:
    """Return what a column would count: ``failures``, ``suspensions`` or units ``at_risk``."""
    filler = re.compile(f"{_NUMBER}|{_THINGS}|of|at")
    core = [word for word in words(name[:200]) if not filler.fullmatch(word)]
    kinds = (
        kind for kind, known in _TALLIES.items() if len(core) == 1 and core[0] in known.split()
    )
    return next(kinds, None)


def times_suspensions(name: str) -> bool:
    return any(word.startswith(("susp", "censor")) for word in words(name[:200]))


def may_count(name: str) -> bool:
    """Tell whether a name leaves it open that the column counts units."""
    is_other = _NO_COUNT.intersection(words(name[:200])) or _MEASURE.search(name) or "%" in name
    return not is_other and role_of(name) not in ("time", "lower", "upper", "entry", "truncation")


def clock_unit(name: str) -> str | None:
    """Return the largest of days, hours, minutes and seconds that a name mentions."""
    parts = re.findall(r"[a-z]+", name.casefold())
    for unit, spellings in _CLOCK_UNITS.items():
        if any(re.fullmatch(spellings, part) for part in parts):
            return unit
    return None


def stated_meaning_of_one(name: str) -> str | None:
    """Return the word that a header such as ``status (1 = censored)`` gives for the code 1."""
    found = _LEGEND.search(name)
    return found[1].casefold() if found else None


def is_unit(cell: str) -> bool:
    """Tell whether a cell below the header states a unit, as ``hours`` and ``[h]`` do."""
    text = folded(cell)
    bracketed = re.fullmatch(r"[(\[].*[)\]]", text) and not re.fullmatch(r".[\d., +]*.", text)
    return bool(bracketed) or text.removeprefix("in ") in UNITS | {"unit", "units"}
