"""Keep a study's finished batches on disk, so that an interrupted run goes on where it stopped.

A file is named by a digest of all that decides its content, so it cannot be taken for another's.
"""

import contextlib
import hashlib
import json
import os
from pathlib import Path
from typing import Any

import numpy as np

from symlife.errors import SymlifeError, SymlifeWarning, warn
from symlife.files import write_atomically
from symlife.version import __version__

FORMAT_VERSION = 1


def digest(value: Any) -> str:
    return hashlib.sha256(json.dumps([__version__, value]).encode()).hexdigest()[:32]


class Checkpoint:
    """A folder of batches. One that the user chose is kept, and must be writable."""

    def __init__(self, folder: str | os.PathLike[str], *, chosen: bool) -> None:
        self._folder, self._chosen, self._writable = Path(folder), chosen, True
        self._used: list[Path] = []
        if chosen:
            try:
                self._folder.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise SymlifeError(
                    f"Cannot use {folder} as the checkpoint folder: {error.strerror}."
                ) from error

    def read(self, key: str) -> dict[str, Any] | None:
        """Return a batch's arrays, or None if its file is missing or damaged."""
        self._used.append(self._folder / f"{key}.json")
        try:
            stored = json.loads(self._used[-1].read_text(encoding="utf-8"))
            if stored["version"] == FORMAT_VERSION and stored["seal"] == digest(stored["arrays"]):
                return {name: np.array(values) for name, values in stored["arrays"].items()}
        except (OSError, ValueError, KeyError, TypeError, RecursionError):
            pass
        return None

    def write(self, key: str, arrays: dict[str, Any]) -> None:
        if not self._writable:
            return
        lists = {name: values.tolist() for name, values in arrays.items()}
        stored = {"version": FORMAT_VERSION, "seal": digest(lists), "arrays": lists}
        try:
            write_atomically(self._folder / f"{key}.json", json.dumps(stored))
        except SymlifeError as error:
            self._writable = False
            if self._chosen:
                message = f"{error} The study goes on, but cannot resume from here."
                warn(SymlifeWarning(message))

    def finish(self) -> None:
        if self._chosen:
            return
        with contextlib.suppress(OSError):
            for path in self._used:
                path.unlink(missing_ok=True)
            self._folder.rmdir()
