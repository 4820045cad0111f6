"""Rewrite ``generated/`` from the catalogue: ``python -m symlife.codegen.regenerate``."""

from importlib.resources import files
from pathlib import Path

from symlife import catalog
from symlife.catalog import lookup
from symlife.codegen.driver import source_of
from symlife.files import write_atomically
from symlife.language.declaration import normalized
from symlife.progress import progress


def folder() -> Path:
    return Path(str(files("symlife.generated")))


def fresh_source(name: str) -> str:
    return source_of(normalized(lookup.declaration(name), lookup))


def main() -> None:
    for name in progress(catalog.names(), "generating"):
        write_atomically(folder() / f"{name}.py", fresh_source(name))
    for path in folder().glob("[a-z]*.py"):
        if path.stem not in catalog.names():
            path.unlink()


if __name__ == "__main__":
    main()
