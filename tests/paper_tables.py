"""The five papers' application tables, refitted by multi-start independently of symlife."""

import json
from pathlib import Path

import symlife as sl

ROWS = json.loads((Path(__file__).parent / "fitting" / "table_fits.json").read_text())
FROM_ZERO, UNIT, BELOW_ONE = "[0, inf)", "(0, 1)", "(-inf, 1)"
LFR = {"a": FROM_ZERO, "b": FROM_ZERO}
DOMAINS = {
    "EB m=24": {"lam": UNIT},
    "EL": {"lam": UNIT},
    "LFRG": {**LFR, "theta": BELOW_ONE},
    "GLFR": LFR,
    "LFR": LFR,
    "RG": {"theta": BELOW_ONE},
    "LFRP (theta real)": {**LFR, "theta": "real"},
    "GMW": {"lam": FROM_ZERO},
    "GU": {"lo": FROM_ZERO},
    "NHL": dict.fromkeys(("a", "lam", "g"), FROM_ZERO),
}


def model_of(row):
    """Declare the row's own survival function, so that its parameters are the table's."""
    name, domains = row["model"], DOMAINS.get(row["model"], {})
    if name == "GamL":  # its b has a lower end that depends on th
        return sl.model("GamL")
    if name == "EG":
        domains = {"lam" if "lam" in row["survival"] else "theta": BELOW_ONE}
    support = ("lo", "hi") if name == "GU" else None
    return sl.declare(name, survival=row["survival"], parameters=domains, support=support)


def times_of(row):
    return sl.dataset(row["data"]).time / row["divide_by"]
