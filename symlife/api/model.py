"""The model object."""

from collections.abc import Mapping
from typing import Any

from symlife.declared import Declared, from_table


class Model(Declared):
    """A family of lifetime distributions. Call it with parameter values to get one of them.

    Make one with ``model``, ``declare`` or a construction. SymPy loads only when a formula is
    asked for, or when the model's code has yet to be generated.
    """

    @classmethod
    def from_declaration(cls, declaration: Mapping[str, Any]) -> "Model":
        """Return the model of a ``declaration``: a file's table, or ``Model.declaration``."""
        return from_table(cls, declaration)

    def rename(self, names: Mapping[str, str] | None = None, /, **more: str) -> "Model":
        """Return the model with other names for some parameters.

        Args:
            names, more: The new names by the old, as a dict or as in ``rename(theta_2="lam")``.
        """
        return self._adjusted("rename", {**(names or {}), **more})

    def fix(self, values: Mapping[str, float] | None = None, /, **more: float) -> "Model":
        """Return the sub-model in which some parameters are numbers.

        Args:
            values, more: The numbers by name, as a dict or as in ``fix(b=0)``.
        """
        return self._adjusted("fix", {**(values or {}), **more})

    def _adjusted(self, key: str, table: dict[str, Any]) -> "Model":
        return Model({"name": self.name, "model": self.declaration, key: table})

    def _repr_latex_(self) -> str:
        from symlife.derive.display import model_latex

        return model_latex(self.name, self.symbolic)
