"""Rewrite ``generated/`` from the catalogue: ``python -m symlife.codegen.regenerate``."""

from importlib.resources import files
from pathlib import Path

from symlife import catalog
from symlife.catalog import cut_off, lookup
from symlife.codegen.driver import source_of
from symlife.files import write_atomically
from symlife.language.declaration import Declaration, normalized
from symlife.progress import progress


def folder() -> Path:
    return Path(str(files("symlife.generated")))


def shipped() -> dict[str, Declaration]:
    limits = {table["name"]: table for table in (*cut_off.BELOW, *cut_off.ABOVE)}
    return limits | {name: lookup.declaration(name) for name in catalog.names()}


def fresh_source(name: str) -> str:
    return source_of(normalized(shipped().get(name) or lookup.declaration(name), lookup))


def main() -> None:
    for name in progress(shipped(), "generating"):
        write_atomically(folder() / f"{name}.py", fresh_source(name))
    for path in folder().glob("[a-z]*.py"):
        if path.stem not in shipped():
            path.unlink()


if __name__ == "__main__":
    main()
