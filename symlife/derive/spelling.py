"""A letter for each parameter, in LaTeX."""

import re
import unicodedata
from collections.abc import Iterable, Mapping

from sympy.core.alphabets import greeks

_GREEK = {*greeks, "Delta", "Theta", "Lambda", "Xi", "Sigma", "Psi", "Omega"} - {"omicron", "pi"}
_SPARE = [
    "alpha",
    "beta",
    "lambda",
    "sigma",
    "kappa",
    "eta",
    "rho",
    "nu",
    "xi",
    "omega",
    "phi",
    "psi",
    "zeta",
    "chi",
    "epsilon",
    "upsilon",
]
_CUSTOMARY = {"shape": ["beta", "alpha"], "scale": ["sigma"], "rate": ["lambda"], "loc": ["mu"]}
_SUBSCRIPTED = re.compile(r"(.+?)_?([0-9]+)|(.+)_([A-Za-z])")


def letter_of(stem: str) -> str | None:
    if len(stem) == 1 and not stem.isascii():
        words = unicodedata.name(stem, "").lower().replace("lamda", "lambda").split()
        stem = words[-1].title() if "capital" in words else words[-1] if "greek" in words else ""
    stem = "lambda" if stem in ("lam", "lamda", "lambda_") else stem
    return f"\\{stem}" if stem in _GREEK else stem if len(stem) == 1 and stem.isalpha() else None


def stem_and_index(name: str) -> tuple[str, str]:
    match = _SUBSCRIPTED.fullmatch(name)
    return (match[1] or match[3], f"_{{{match[2] or match[4]}}}") if match else (name, "")


def spellings_of(names: Iterable[str]) -> dict[str, str]:
    """Give each name a letter of its own. A word gets a Greek one that is free."""
    parts = {name: stem_and_index(name) for name in names}
    letters = {stem: letter_of(stem) for stem, _ in parts.values()}
    for stem in [stem for stem, letter in letters.items() if letter is None]:
        options = (f"\\{word}" for word in (*_CUSTOMARY.get(stem, ()), *_SPARE))
        letters[stem] = next(option for option in options if option not in letters.values())
    found: dict[str, str] = {}
    for name, (stem, mark) in parts.items():
        spelling = f"{letters[stem]}{mark}"
        while spelling in found.values():  # lam beside lambda, or a1 beside a_1
            spelling = rf"\tilde{{{spelling}}}"
        found[name] = spelling
    return found


def renamed_words(spellings: Mapping[str, str]) -> dict[str, str]:
    """Return the spellings from which the name cannot be read off."""
    return {
        n: s
        for n, s in spellings.items()
        if letter_of(stem_and_index(n)[0]) is None or "tilde" in s
    }
