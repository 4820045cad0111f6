"""Export a model's code."""

import os
import warnings
from pathlib import Path

from symlife.api.declaring import ModelLike, model
from symlife.codegen import store
from symlife.errors import AccuracyWarning
from symlife.files import write_atomically


def generate(
    source: ModelLike, /, directory: str | os.PathLike[str] = ".", *, measure: bool = True
) -> Path:
    """Write a module that needs only NumPy and SciPy, and return its path.

    Unless ``measure`` is false, the module is compared with mpmath in both tails, and an
    ``AccuracyWarning`` names each region in which it falls short.
    """
    from symlife.codegen import accuracy, driver

    declaration = model(source).declaration
    text = driver.source_of(declaration, standalone=True)
    path = write_atomically(Path(directory) / f"{store.module_name(declaration)}.py", text)
    if measure:
        for shortfall in accuracy.measure(declaration).shortfalls():
            warnings.warn(f"{path.name}: {shortfall}", AccuracyWarning, stacklevel=2)
    return path
