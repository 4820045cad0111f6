"""What a name stands for: an entry, an alias, or a baseline with a generator or a transform."""

import re
from collections.abc import Mapping
from typing import Any

from symlife.catalog.entries import Entry, baselines, entry, generators, names, transforms
from symlife.errors import DeclarationError, suggestion
from symlife.language.declaration import GENERIC_BASELINE, GENERIC_GENERATOR, Declaration

_WITH_OPTIONS = re.compile(r"\s*([\w\- ]+?)\s*(?:\((.*)\))?\s*", re.DOTALL)
_ORDER_SUFFIX = re.compile(r"(.+)_(min|max|\d{1,3})")
_MAX_OPTION = 1000
_INFLATED = "zero_inflated"
_GENERIC_LAW = Entry("generic", "baseline", GENERIC_BASELINE, {}, "Generic")
_GENERIC_COUNT = Entry("generic", "generator", GENERIC_GENERATOR, {}, "power series")


def declaration(name: str, **options: Any) -> Declaration:
    """Return the declaration of ``"egtp(k=3)"``, ``"LP"``, ``"weibull_bell_max"`` and the like."""
    stem, given = _split(name)
    given |= options
    found = _find(stem)
    if found is None and (suffix := _ORDER_SUFFIX.fullmatch(stem)):
        found = _find(suffix[1])
        given.setdefault("order", _value(suffix[2]))
    if found is None:
        return _prefixed(name, stem, given)
    order = given.pop("order", None) if "generator" in found.table else None
    table = _filled(found, given)
    if order is not None:
        table["order"] = order
        table["name"] += "" if order in ("min", 1) else f"_{order}"
    return table


def generator(name: str, **options: Any) -> Declaration | None:
    """Return a named generator's table, or None for text that is a formula."""
    match = _WITH_OPTIONS.fullmatch(name)
    stem = _plain(match[1]) if match else ""
    if stem == GENERIC_GENERATOR["name"]:
        return _filled(_GENERIC_COUNT, _split(name)[1] | options)
    if stem in generators():
        return _filled(entry(stem), _split(name)[1] | options)
    is_word = match is not None and match[2] is None and stem.isidentifier() and "-" not in name
    if is_word and stem not in ("theta", "θ", "lam", "lambda") and len(stem) > 1:
        raise DeclarationError(
            f"There is no generator {name!r}.{suggestion(stem, generators())} The named ones are "
            f"{', '.join(generators())}; or write a formula in theta."
        )
    return None


def transform(name: str) -> Declaration | None:
    """Return a named transform's table, or None for text that is a formula."""
    stem, known = _plain(name[:200]), _transform_names()
    for spelling in (stem, stem.removesuffix("_g"), f"{stem}_g"):
        if spelling in known:
            return _filled(entry(known[spelling]), {})
    if stem.isidentifier() and name.strip() != "G":
        raise DeclarationError(
            f"There is no transform {name[:200]!r}.{suggestion(stem, known)} The named ones are "
            f"{', '.join(transforms())}; or write a cdf in G."
        )
    return None


def _transform_names() -> dict[str, str]:
    return {alias.lower(): name for name in transforms() for alias in (name, *entry(name).aliases)}


def _prefixed(name: str, stem: str, options: Mapping[str, Any]) -> Declaration:
    """A transform in front of a name applies to all that follows it."""
    known = _transform_names() | {_INFLATED: _INFLATED}
    prefix = max((p for p in known if stem.startswith(f"{p}_")), key=len, default=None)
    if prefix is None:
        raise _unknown(name, stem)
    inner = declaration(stem.removeprefix(f"{prefix}_"), **options)
    table = {"baseline": inner, "transform": known[prefix]}
    return {
        "name": f"{known[prefix]}_{inner['name']}",
        **({_INFLATED: inner} if prefix == _INFLATED else table),
    }


def _plain(name: str) -> str:
    return re.sub(r"[-\s]+", "_", name.strip().lower())


def _split(name: str) -> tuple[str, dict[str, Any]]:
    match = _WITH_OPTIONS.fullmatch(name[:200])
    if match is None:
        return name, {}
    pairs = (item.rpartition("=") for item in (match[2] or "").split(",") if item.strip())
    return _plain(match[1]), {key.strip(): _value(value.strip()) for key, _, value in pairs}


def _value(text: str) -> Any:
    if re.fullmatch(r"[0-9]+(\.[0-9]+)?", text):
        return float(text) if "." in text else int(text)
    return text.strip("'\"")


def _aliases() -> dict[str, str]:
    return {alias.lower(): name for name in names() for alias in entry(name).aliases}


def _find(stem: str) -> Entry | None:
    if stem in names():
        return entry(stem)
    if stem in _aliases():
        return entry(_aliases()[stem])
    if stem == _GENERIC_LAW.name:
        return _GENERIC_LAW
    for count in sorted([*map(entry, generators()), _GENERIC_COUNT], key=lambda c: -len(c.name)):
        start = stem.removesuffix(f"_{count.name}")
        if start != stem and (baseline := _find(start)):
            if f"{baseline.name}_{count.name}" in names():
                return entry(f"{baseline.name}_{count.name}")
            return _joined(baseline, count)
    return None


def _joined(baseline: Entry, count: Entry) -> Entry:
    arguments = ", ".join(f"{option}={{{option}}}" for option in count.options)
    table = {
        "baseline": baseline.name,
        "generator": f"{count.name}({arguments})",
        "extended": count.extended,
    }
    title = f"{baseline.title} {count.title}"
    return Entry(f"{baseline.name}_{count.name}", "family", table, count.options, title)


def _filled(found: Entry, given: Mapping[str, Any]) -> Declaration:
    """Put the options' values into an entry's table, and name it."""
    options: dict[str, Any] = dict(found.options)
    for key, value in given.items():
        key = key or next(iter(options), "")  # binomial(5) is binomial(m=5)
        if key not in options:
            takes = f"takes {', '.join(options)}" if options else "takes no option"
            raise DeclarationError(f"{found.name} {takes}, but was given {key or value!r}.")
        if isinstance(value, bool) or not hasattr(value, "real") or not 0 < value <= _MAX_OPTION:
            raise DeclarationError(
                f"{key} must be a positive number up to {_MAX_OPTION}, not {value!r}."
            )
        options[key] = int(value) if value == int(value) else float(value)
    changed = "".join(f"_{k}{v}" for k, v in options.items() if v != found.options[k])
    whole = {f"{{{key}}}": value for key, value in options.items()}
    return {"name": found.name + changed} | {
        key: whole.get(value, value.format(**options)) if isinstance(value, str) else value
        for key, value in found.table.items()
    }


def _unknown(name: str, stem: str) -> DeclarationError:
    joined = [f"{baseline}_{count}" for baseline in baselines() for count in generators()]
    joined += [f"{change}_{baseline}" for baseline in baselines() for change in transforms()]
    hint = suggestion(stem[:200], [*names(), *_aliases(), *joined])
    return DeclarationError(
        f"There is no model {name[:200]!r}.{hint} `symlife models` lists the names; a declaration "
        "file's name ends in .toml."
    )
