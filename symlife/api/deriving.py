"""A paper's mathematics from one declaration."""

import os
from collections.abc import Sequence
from pathlib import Path

from symlife.api import declaring
from symlife.files import write_atomically
from symlife.papers.derivation import Results
from symlife.papers.derivation_pages import as_markdown, writer_for


class Derivation(Results):
    """A model's results by name. Each is derived and checked when it is first asked for."""

    def write(self, path: str | os.PathLike[str], only: str | Sequence[str] = ()) -> Path:
        """Write the results to a file, and return its path.

        Args:
            path: A section in LaTeX (``.tex``), a page (``.html``, ``.md``), or the claims that
                were checked (``.toml``).
            only: The names of the results to write; by default, all.
        """
        writer = writer_for(path)
        return write_atomically(
            path, writer(self, self._chosen([only] if isinstance(only, str) else list(only)))
        )

    def _repr_markdown_(self) -> str:
        return as_markdown(self, self._chosen([]))


def derivation(model: declaring.ModelLike) -> Derivation:
    """Return a model's mathematics: its moments, quantile, residual life, EM steps and more.

    Args:
        model: A model, its name or its file. Its baseline or its generator may be "generic".

    Example:
        >>> moment = sl.derivation("weibull")["moment"]
        >>> moment.form, moment.expression, moment.conditions
        ('closed', scale**r*gamma(r/shape + 1), r > -shape)
    """
    return Derivation(declaring.model(model))
