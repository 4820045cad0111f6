"""The claim file: a paper's citation, its models, and what it prints."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

from symlife.declared import Declared, resolve
from symlife.errors import SymlifeError, suggestion
from symlife.files import check_keys, check_version, read_toml
from symlife.io.datasets import DATASETS
from symlife.verify.claim import (
    Claim,
    DataSource,
    read_range,
)

FORMAT_VERSION = 1
_BUNDLED = Path(__file__).with_name("bundled")
_FILE_KEYS = ("version", "citation", "note", "model", "models", "let", "variables", "claims")
_CLAIM_KEYS = (
    *("id", "place", "note", "formula", "unchecked", "model", "let", "variables", "where"),
    *("sometimes", "rounded", "tolerance", "data"),
)


@dataclass(frozen=True)
class Entry:
    """A claim and its place. With no ``claim``, ``unchecked`` says why it is not stated."""

    id: str
    place: str
    note: str
    claim: Claim | None
    unchecked: str


@dataclass(frozen=True)
class Paper:
    name: str
    citation: str
    note: str
    entries: tuple[Entry, ...]

    def restricted(self, patterns: Sequence[str]) -> "Paper":
        ids = [entry.id for entry in self.entries]
        for pattern in patterns:
            if not any(fnmatchcase(id_, pattern) for id_ in ids):
                raise SymlifeError(f"No claim has the id {pattern!r}.{suggestion(pattern, ids)}")
        kept = (e for e in self.entries if any(fnmatchcase(e.id, p) for p in patterns or "*"))
        return replace(self, entries=tuple(kept))


def bundled_papers() -> list[str]:
    return sorted(path.stem for path in _BUNDLED.glob("*.toml"))


def read_paper(source: str | os.PathLike[str]) -> Paper:
    path = _located(source)
    table = read_toml(path, "claim file")
    check_version(table, FORMAT_VERSION, str(path))
    check_keys(table, _FILE_KEYS, str(path))
    try:
        models = {
            name: _model(given, name, path.parent)
            for name, given in _typed(table, "models", dict, {}).items()
        }
        entries = [
            _entry(given, table, models, path) for given in _typed(table, "claims", list, [])
        ]
        citation, note = (_typed(table, key, str, "") for key in ("citation", "note"))
    except SymlifeError as error:
        raise type(error)(f"{path}: {error}") from None
    if not entries:
        raise SymlifeError(f"{path} has no claims. Start each with a line [[claims]].")
    ids = [entry.id for entry in entries]
    if twice := next((id_ for id_ in ids if ids.count(id_) > 1), None):
        raise SymlifeError(f"{path}: two claims have the id {twice!r}.")
    return Paper(path.stem, citation or path.stem, note, tuple(entries))


def _located(source: str | os.PathLike[str]) -> Path:
    if not isinstance(source, str | os.PathLike):
        raise SymlifeError(f"Expected a claim file or a paper's name, not {type(source).__name__}.")
    if isinstance(source, str) and source.lower() in bundled_papers():
        return _BUNDLED / f"{source.lower()}.toml"
    path = Path(source)
    if not path.suffix and not path.exists():
        raise SymlifeError(
            f"{str(source)!r} is no claim file, and no bundled paper "
            f"({', '.join(bundled_papers())}).{suggestion(str(source), bundled_papers())}"
        )
    return path


def _model(given: Any, name: str, folder: Path) -> Declared:
    if isinstance(given, dict):
        return Declared({"name": name, **given})
    is_file = isinstance(given, str) and given.lower().endswith(".toml")
    return resolve(Declared, folder / given if is_file else given)


def _entry(given: Any, file: Mapping[str, Any], models: dict[str, Declared], path: Path) -> Entry:
    if not isinstance(given, dict) or not isinstance(given.get("id"), str):
        raise SymlifeError('Each claim needs an id in quotes, such as id = "eq3".')
    check_keys(given, _CLAIM_KEYS, f"claim {given['id']!r}")
    try:
        place, note, unchecked = (_typed(given, k, str, "") for k in ("place", "note", "unchecked"))
        if bool(_texts(given, "formula")) == bool(unchecked):
            raise SymlifeError("Give either `formula`, or under `unchecked` why there is none.")
        if "tolerance" in given and given.get("rounded") is not True:
            raise SymlifeError("`tolerance` applies to printed numbers. Add rounded = true.")
        claim = None if unchecked else _claim(given, file, models, path.parent)
    except SymlifeError as error:
        raise type(error)(f"claim {given['id']!r}: {error}") from None
    return Entry(given["id"], place, note, claim, unchecked)


def _claim(
    given: Mapping[str, Any], file: Mapping[str, Any], models: dict[str, Declared], folder: Path
) -> Claim:
    names = _texts(given if "model" in given else file, "model")
    if "model" not in given and "model" not in file:
        names = tuple(models)[:1]
    let, variables = (
        {**_typed(file, key, dict, {}), **_typed(given, key, dict, {})}
        for key in ("let", "variables")
    )
    return Claim(
        _texts(given, "formula"),
        {name: models.get(name) or _model(name, name, folder) for name in names},
        models,
        {head: _typed(let, head, str, "") for head in let},
        {name: read_range(interval, name) for name, interval in variables.items()},
        _texts(given, "where"),
        _typed(given, "sometimes", bool, False),
        _typed(given, "rounded", bool, False),
        _size(given, "tolerance", 0.0),
        _data(given["data"], folder) if "data" in given else None,
    )


def _data(given: Any, folder: Path) -> DataSource:
    table = given if isinstance(given, dict) else {"name": given}
    check_keys(table, ("name", "divide_by", "ignore_censoring"), "`data`")
    name = _typed(table, "name", str, "")
    if name not in DATASETS and not (folder / name).is_file():
        raise SymlifeError(
            f"The data {name!r} are no bundled set or file.{suggestion(name, DATASETS)}"
        )
    return DataSource(
        name if name in DATASETS else str(folder / name),
        _size(table, "divide_by", 1),
        _typed(table, "ignore_censoring", bool, False),
    )


def _size(table: Mapping[str, Any], key: str, default: float) -> float:
    if key in table and not (type(table[key]) in (int, float) and 0 < table[key] < float("inf")):
        raise SymlifeError(f"`{key}` must be a positive number.")
    return table.get(key, default)


def _typed(table: Mapping[str, Any], key: str, kind: type, default: Any) -> Any:
    if key in table and not isinstance(table[key], kind):
        words = {str: "text in quotes", bool: "true or false", dict: "a table", list: "a list"}
        raise SymlifeError(f"`{key}` must be {words[kind]}.")
    return table.get(key, default)


def _texts(table: Mapping[str, Any], key: str) -> tuple[str, ...]:
    given = table.get(key, [])
    texts = given if isinstance(given, list) else [given]
    if not all(isinstance(text, str) for text in texts):
        raise SymlifeError(f"`{key}` must be text in quotes, or a list of such.")
    return tuple(texts)
