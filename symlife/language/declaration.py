"""Declarations as plain data: the tables of a declaration file, checked and made self-contained.

This file needs no SymPy, so a model whose module already exists never loads it.
"""

import math
import numbers
import re
import unicodedata
from collections.abc import Mapping
from typing import Any, Protocol

from symlife.domain import Domain
from symlife.errors import DeclarationError
from symlife.files import check_keys

Declaration = dict[str, Any]
FORMAT_VERSION = 2
MAX_ORDER = 20
MAX_MODELS = 30

FORMULAS = ("survival", "cdf", "pdf", "hazard", "cumulative_hazard")
# What "generic" stands for: formulas that no parser reads, as they name an unknown function.
GENERIC_BASELINE = {"name": "generic", "cdf": "G(x)"}
GENERIC_GENERATOR = {"name": "generic", "formula": "C(theta)"}
_OF_ONE_SINCE_2 = ("zero_inflated", "accelerated", "proportional_hazards", "proportional_odds")
_OF_ONE = ("exponentiated", "cure", "shifted", "model", *_OF_ONE_SINCE_2)
_OF_SEVERAL = ("minimum", "maximum", "mixture")
# Each key that says what a model is, and the keys that go with it.
_KINDS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(FORMULAS, ("support", "normalize")),
    **dict.fromkeys(_OF_ONE + _OF_SEVERAL, ()),
    "baseline": ("generator", "order", "extended"),
    "transform": ("baseline",),
    "marginalize": ("parameter", "over"),
}
_GENERAL = ("version", "name", "description", "rename", "fix", "parameters")
_ALL_KEYS = tuple(dict.fromkeys((*_GENERAL, *_KINDS, *(k for ks in _KINDS.values() for k in ks))))
_GENERATOR_KEYS = ("name", "formula", "variable", "at", "extended", "parameters")
_TRANSFORM_KEYS = ("version", "name", "description", *FORMULAS, "normalize", "parameters")
_AT_THE_TIME = re.compile(r"\b(G|g|Gbar)\s*\(\s*x\s*\)")
# What a reader of version 1 does not know.
_KEYS_OF_VERSION_2 = {"transform", "normalize", *_OF_ONE_SINCE_2}
_CALLS_OF_VERSION_2 = re.compile(
    r"(?<!\w)(hyp[012]f1|polylog|lerchphi|marcumq|gammaincc?|[Pp]hi|[Φφ]|norm[cp]df|logf_sf)\s*\("
)


class Names(Protocol):
    """What the names in a declaration stand for."""

    def declaration(self, name: str) -> Declaration: ...

    def generator(self, name: str) -> Declaration | None: ...

    def transform(self, name: str) -> Declaration | None: ...


def kind_of(declaration: Mapping[str, Any]) -> str:
    kinds = [key for key in _KINDS if key in declaration]
    if "transform" in kinds and "baseline" in kinds:
        kinds.remove("baseline")
    if len(kinds) != 1:
        found = f"has {' and '.join(kinds)}" if kinds else "has none"
        raise DeclarationError(
            f"A model is given by exactly one of {', '.join(_KINDS)}; this one {found}."
        )
    return kinds[0]


def is_generic_part(table: Mapping[str, Any]) -> bool:
    """Tell whether this very table is the unknown baseline or the unknown generator."""
    return (
        table.get("cdf") == GENERIC_BASELINE["cdf"]
        or table.get("formula") == GENERIC_GENERATOR["formula"]
    )


def instance_of(declaration: Any, baseline: Declaration, generator: Declaration) -> Any:
    """Return the declaration with these in place of its generic baselines and generators."""
    if isinstance(declaration, list):
        return [instance_of(part, baseline, generator) for part in declaration]
    if not isinstance(declaration, dict):
        return declaration
    if is_generic_part(declaration):
        return baseline if "cdf" in declaration else generator
    return {key: instance_of(part, baseline, generator) for key, part in declaration.items()}


def normalized(given: Any, names: Names) -> Declaration:
    """Check a declaration, and return it in one standard form with every name written out."""
    model = _Reader(names).model(given, "the declaration")
    return {"version": _least_version(model), **model}


def _least_version(part: object) -> int:
    """A declaration states the oldest version that can hold it, so that older releases open it."""
    if isinstance(part, list):
        return max(map(_least_version, part))
    if not isinstance(part, dict):
        return 1
    formulas = (part[key] for key in (*FORMULAS, "formula") if key in part)
    if _KEYS_OF_VERSION_2 & part.keys() or any(map(_CALLS_OF_VERSION_2.search, formulas)):
        return 2
    inner = (part[key] for key in (*_KINDS, "generator", "over") if key in part)
    return max(map(_least_version, inner), default=1)


def normalized_generator(given: Any, names: Names, extended: bool = False) -> Declaration:
    if isinstance(given, str):
        given = names.generator(given) or {"formula": given}
    table = _table(given, "generator")
    check_keys(table, _GENERATOR_KEYS, "the generator")
    if "formula" not in table:
        raise DeclarationError('A generator needs a formula, as in: formula = "exp(theta) - 1"')
    result: Declaration = {
        key: _text(table[key], key) for key in ("name", "formula", "variable", "at") if key in table
    }
    if _flag(table, "extended") or extended:
        result["extended"] = True
    return result | _domains(table)


def normalized_transform(given: Any, names: Names) -> Declaration:
    if isinstance(given, str):
        given = names.transform(given) or {"cdf": given}
    table = _table(given, "transform")
    check_keys(table, _TRANSFORM_KEYS, "the transform")
    kinds = [kind for kind in FORMULAS if kind in table]
    if len(kinds) != 1:
        raise DeclarationError(
            f"A transform is given by exactly one of {', '.join(FORMULAS)}, as in: "
            'cdf = "1 - (1 - G^a)^b"'
        )
    result: Declaration = {"name": _text(table["name"], "name")} if "name" in table else {}
    result[kinds[0]] = _AT_THE_TIME.sub(r"\1", _text(table[kinds[0]], kinds[0]))
    return result | _normalize(table) | _domains(table)


class _Reader:
    def __init__(self, names: Names) -> None:
        self.names, self.models_read = names, 0

    def model(self, given: Any, place: str) -> Declaration:
        self.models_read += 1
        if self.models_read > MAX_MODELS:
            raise DeclarationError(f"A declaration is built from at most {MAX_MODELS} models.")
        table = _table(self.names.declaration(given) if isinstance(given, str) else given, place)
        check_keys(table, _ALL_KEYS, place)
        kind = kind_of(table)
        check_keys(table, (*_GENERAL, kind, *_KINDS[kind]), f"a model given by {kind!r}")
        result = {key: _text(table[key], key) for key in ("name", "description") if key in table}
        return result | self._construction(kind, table) | _adjustments(table) | _domains(table)

    def _construction(self, kind: str, table: Mapping[str, Any]) -> Declaration:
        value = table[kind]
        if kind in FORMULAS:
            return (
                {kind: _formula(value, kind)} | _support(table.get("support")) | _normalize(table)
            )
        if kind == "transform":
            if "baseline" not in table:
                raise DeclarationError("A model given by 'transform' also needs 'baseline'.")
            baseline = self.model(table["baseline"], "baseline")
            return {"baseline": baseline, kind: normalized_transform(value, self.names)}
        if kind in _OF_SEVERAL:
            if not isinstance(value, list | tuple) or len(value) < 2:
                raise DeclarationError(f"{kind} takes a list of two or more models.")
            return {kind: [self.model(part, kind) for part in value]}
        result: Declaration = {kind: self.model(value, kind)}
        for key in _KINDS[kind]:
            if key not in table and key not in ("order", "extended"):
                other = " or 'transform'" * (key == "generator")
                raise DeclarationError(f"A model given by {kind!r} also needs {key!r}{other}.")
        if kind == "baseline":
            extended = _flag(table, "extended")
            result["generator"] = normalized_generator(table["generator"], self.names, extended)
            result["order"] = _order(table.get("order", "min"))
        elif kind == "marginalize":
            result["parameter"] = parameter_name(table["parameter"])
            result["over"] = self.model(table["over"], "over")
        return result


def parameter_name(given: Any) -> str:
    name = unicodedata.normalize("NFKC", str(given))
    if not name.isidentifier() or name in ("x", "pi", "π", "oo", "inf", "True", "False"):
        raise DeclarationError(
            f"{given!r} cannot name a parameter. Use letters, digits and underscores; x is the "
            "time, and pi and oo are constants."
        )
    return name


def _adjustments(table: Mapping[str, Any]) -> Declaration:
    rename = _table(table.get("rename", {}), "rename").items()
    fix = _table(table.get("fix", {}), "fix").items()
    result = {
        "rename": {parameter_name(old): parameter_name(new) for old, new in rename},
        "fix": {parameter_name(name): _number(value, name) for name, value in fix},
    }
    return {key: value for key, value in result.items() if value}


def _domains(table: Mapping[str, Any]) -> Declaration:
    given = table.get("parameters") or {}
    if isinstance(given, list | tuple):
        given = dict.fromkeys(map(str, given), "positive")
    domains = {
        parameter_name(name): str(Domain.parse(domain, str(name)))
        for name, domain in _table(given, "parameters").items()
    }
    return {"parameters": domains} if domains else {}


def _support(given: Any) -> Declaration:
    if given is None:
        return {}
    ends = _split_interval(given) if isinstance(given, str) else given
    if not isinstance(ends, list | tuple) or len(ends) != 2:
        raise DeclarationError(
            f'The support is {given!r}. Write its two ends, such as "(0, b)" or ["loc", "inf"].'
        )
    return {"support": [_formula(end, "support").strip() for end in ends]}


def _split_interval(text: str) -> list[str] | None:
    text, depth = text.strip(), 0
    for position, character in enumerate(text):
        depth += (character in "([") - (character in ")]")
        if character == "," and depth == 1 and text[-1] in ")]":
            return [text[1:position], text[position + 1 : -1]]
    return None


def _order(given: Any) -> str | int:
    if isinstance(given, str) and given in ("min", "max"):
        return given
    if (
        isinstance(given, bool)
        or not isinstance(given, numbers.Integral)
        or not 1 <= int(given) <= MAX_ORDER
    ):
        raise DeclarationError(
            f'The order is {given!r}. It must be "min", "max" or a whole number '
            f"from 1 to {MAX_ORDER}."
        )
    return "min" if given == 1 else int(given)


def _table(given: Any, place: str) -> Mapping[Any, Any]:
    if not isinstance(given, Mapping):
        raise DeclarationError(f"Expected a table for {place}, but found {type(given).__name__}.")
    return given


def _text(given: Any, key: str) -> str:
    if not isinstance(given, str) or not given.strip():
        raise DeclarationError(f"The {key} must be text in quotes, and not empty; found {given!r}.")
    return given


def _formula(given: Any, key: str) -> str:
    is_number = isinstance(given, numbers.Real) and not isinstance(given, bool)
    return str(given) if is_number else _text(given, key)


def _number(given: Any, name: str) -> int | float:
    if isinstance(given, bool) or not isinstance(given, numbers.Real) or not math.isfinite(given):
        raise DeclarationError(f"{name} can be fixed only at a finite number, not {given!r}.")
    return int(given) if isinstance(given, numbers.Integral) else float(given)


def _flag(table: Mapping[str, Any], key: str) -> bool:
    given = table.get(key, False)
    if not isinstance(given, bool):
        raise DeclarationError(f"{key} is true or false, not {given!r}.")
    return given


def _normalize(table: Mapping[str, Any]) -> Declaration:
    if not _flag(table, "normalize"):
        return {}
    if "pdf" not in table:
        raise DeclarationError("Only a density can be normalized. Give the formula as pdf.")
    return {"normalize": True}
