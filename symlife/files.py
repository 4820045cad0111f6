"""Reading versioned TOML files, and writing any file atomically."""

import codecs
import os
import secrets
import tomllib
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from symlife.errors import SymlifeError, suggestion

MAX_TOML_BYTES = 2_000_000
# What a word processor or a PDF puts for spaces, quotes and minus signs.
_TYPESET = str.maketrans("\u00a0\u2009\u202f“”‘’−", "   \"\"''-")


def read_toml(path: str | os.PathLike[str], kind: str) -> dict[str, Any]:
    """Read a file as editors save it: with or without a BOM, with any line ends."""
    try:
        with open(path, "rb") as stream:
            raw = stream.read(MAX_TOML_BYTES + 1)
    except OSError as error:
        raise SymlifeError(f"Cannot read the {kind} {path}: {error.strerror}.") from error
    if len(raw) > MAX_TOML_BYTES:
        raise SymlifeError(f"{path} is over {MAX_TOML_BYTES:,} bytes, the limit for a {kind}.")
    utf16 = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = raw.decode("utf-16" if utf16 else "utf-8-sig")
        text = text.replace("\r\n", "\n").replace("\r", "\n")
        try:
            return tomllib.loads(text)
        except tomllib.TOMLDecodeError:
            return tomllib.loads(text.translate(_TYPESET))
    except UnicodeDecodeError as error:
        raise SymlifeError(f"{path} is not UTF-8 (byte {error.start}). Save it as UTF-8.") from None
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise SymlifeError(
            f"{path} is not valid TOML: {error}. Text values need straight quotes, "
            "and single ones if they hold a backslash."
        ) from None


def check_keys(table: Mapping[str, Any], known: Collection[str], place: str) -> None:
    for key in table:
        if key not in known:
            hint = suggestion(key, known) or f" The keys are: {', '.join(known)}."
            raise SymlifeError(f"Unknown key {key!r} in {place}.{hint}")


def check_version(table: Mapping[str, Any], newest: int, place: str) -> int:
    """Return the format version that a stored table states, if this release can read it."""
    version = table.get("version")
    if type(version) is not int or version < 1:
        raise SymlifeError(f"{place} must state its format version, as in: version = {newest}")
    if version > newest:
        raise SymlifeError(
            f"{place} has format version {version}; this symlife reads up to {newest}. "
            "Upgrade symlife."
        )
    return version


def write_atomically(path: str | os.PathLike[str], text: str) -> Path:
    """Write so that a reader, or a later run, sees the old file or the new and never a part."""
    target = Path(path)
    draft = target.with_name(f".{target.name}.{secrets.token_hex(6)}.tmp")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        try:
            # A file name that is not UTF-8 comes as lone surrogates, which nothing can encode.
            draft.write_text(text, encoding="utf-8", errors="replace", newline="\n")
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise SymlifeError(f"Cannot write {target}: {error.strerror}.") from error
    return target
