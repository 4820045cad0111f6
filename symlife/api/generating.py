"""Export a model's code."""

import os
from pathlib import Path

from symlife.api.declaring import ModelLike, model
from symlife.codegen import store
from symlife.errors import AccuracyWarning, warn
from symlife.files import write_atomically
from symlife.options import choice, naming_unknown_keywords

TARGETS = ("numpy", "r", "c", "stan", "jax")


@naming_unknown_keywords
def generate(
    source: ModelLike,
    /,
    directory: str | os.PathLike[str] = ".",
    target: str = "numpy",
    *,
    measure: bool = True,
) -> Path:
    """Write a model's functions as one file that needs nothing of symlife, and return its path.

    Args:
        source: A model, its name or its file.
        directory: The folder to write into.
        target: The language: "numpy", "r", "c", "stan" or "jax".
        measure: Compare the formulas with mpmath in both tails, and warn of each region in which
            they fall short.

    Example:
        >>> import tempfile
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     sl.generate("lindley_poisson", folder, target="r", measure=False).name
        'lindley_poisson.R'
    """
    from symlife.codegen import accuracy, driver
    from symlife.codegen.targets import measuring, rendering

    target = choice(target.lower() if isinstance(target, str) else target, TARGETS, "target")
    declared = model(source)
    declared._refuse_generic()
    declaration = declared.declaration
    if target == "numpy":
        text, suffix = driver.source_of(declaration, standalone=True), ".py"
    else:
        text, suffix = rendering.source_in(target, declaration), rendering.TARGETS[target].suffix
    path = write_atomically(Path(directory) / (store.module_name(declaration) + suffix), text)
    if measure:
        measured = accuracy.measure(declaration)
        if target != "numpy":
            measured = measuring.as_target(measured, declaration, target)
        for shortfall in measured.shortfalls(has_mpmath=target == "numpy"):
            warn(AccuracyWarning(f"{path.name}: {shortfall}"))
    return path
