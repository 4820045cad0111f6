"""Read the catalogue's files."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

_FOLDERS = {
    "baseline": "baselines",
    "family": "families",
    "generator": "generators",
    "transform": "transforms",
}


class Entry(NamedTuple):
    name: str
    kind: str  # "baseline", "family", "generator" or "transform"
    table: dict[str, Any]  # the declaration, in which "{option}" stands for an option's value
    options: dict[str, int]
    title: str
    aliases: tuple[str, ...] = ()
    source: str = ""
    note: str = ""
    scipy: str = ""
    r: str = ""
    extended: bool = False  # whether families named after this generator take its widest domain


@cache
def _stems(kind: str) -> tuple[str, ...]:
    folder = Path(__file__).with_name(_FOLDERS[kind])
    return tuple(sorted(path.stem for path in folder.glob("*.toml")))


def baselines() -> list[str]:
    return list(_stems("baseline"))


def generators() -> list[str]:
    return list(_stems("generator"))


def transforms() -> list[str]:
    return list(_stems("transform"))


def names() -> list[str]:
    """Return the models' names, baselines first."""
    return [*_stems("baseline"), *_stems("family")]


@cache
def entry(name: str) -> Entry:
    """Return the entry with exactly this name."""
    for kind, folder in _FOLDERS.items():
        if name in _stems(kind):
            path = Path(__file__).with_name(folder) / f"{name}.toml"
            table = tomllib.loads(path.read_text(encoding="utf-8"))
            about, options = table.pop("about"), table.pop("options", {})
            del table["version"]
            about["aliases"] = tuple(about.get("aliases", ()))
            return Entry(name, kind, table, options, **about)
    raise KeyError(name)
