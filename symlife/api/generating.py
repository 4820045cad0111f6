"""Export a model's code."""

import os
from pathlib import Path

from symlife.api.declaring import ModelLike, model
from symlife.codegen import store
from symlife.errors import AccuracyWarning, warn
from symlife.files import write_atomically


def generate(
    source: ModelLike, /, directory: str | os.PathLike[str] = ".", *, measure: bool = True
) -> Path:
    """Write a module that needs only NumPy and SciPy, and return its path.

    Args:
        source: A model, its name or its file.
        directory: The folder to write into.
        measure: Compare the module with mpmath in both tails, and warn of each region in which it
            falls short.
    """
    from symlife.codegen import accuracy, driver

    declaration = model(source).declaration
    text = driver.source_of(declaration, standalone=True)
    path = write_atomically(Path(directory) / f"{store.module_name(declaration)}.py", text)
    if measure:
        for shortfall in accuracy.measure(declaration).shortfalls():
            warn(AccuracyWarning(f"{path.name}: {shortfall}"))
    return path
