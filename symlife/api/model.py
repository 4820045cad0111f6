"""The model object: a declaration, and the way to everything that follows from it."""

import json
from collections.abc import Mapping
from functools import cached_property, lru_cache, partial
from typing import TYPE_CHECKING, Any

from symlife.catalog import lookup
from symlife.codegen import store
from symlife.domain import Domain
from symlife.errors import ParameterError
from symlife.files import check_version
from symlife.language.declaration import FORMAT_VERSION, Declaration, normalized

if TYPE_CHECKING:
    from symlife.derive.symbolic import Symbolic
    from symlife.language.definition import Definition
    from symlife.runtime.distribution import Distribution
    from symlife.runtime.family import Family


@lru_cache(maxsize=256)
def _family(text: str) -> "Family":
    """Equal models share one family, and with it their compiled kernels and start values."""
    from symlife.runtime.family import Family

    declaration = json.loads(text)
    return Family(store.module_for(declaration), partial(store.loops_for, declaration))


class Model:
    """A family of lifetime distributions. Call it with parameter values to get one of them.

    Make one with ``model``, ``declare`` or a construction. SymPy loads only when a formula is
    asked for, or when the model's code has yet to be generated.
    """

    def __init__(self, declaration: Mapping[str, Any]) -> None:
        self._text = json.dumps(normalized({"name": "model", **declaration}, lookup))
        if not store.holds(self.declaration):
            store.check_once(self.declaration, lambda: self._definition)

    @classmethod
    def from_declaration(cls, declaration: Mapping[str, Any]) -> "Model":
        """Return the model that a declaration file's table, or ``Model.declaration``, states."""
        if isinstance(declaration, Mapping) and "version" in declaration:
            check_version(declaration, FORMAT_VERSION, "The declaration")
        return cls(declaration if isinstance(declaration, Mapping) else {"model": declaration})

    @property
    def declaration(self) -> Declaration:
        """The declaration as plain data, with every catalogue name written out."""
        return json.loads(self._text)

    @property
    def name(self) -> str:
        return self.declaration["name"]

    @property
    def parameters(self) -> tuple[str, ...]:
        return tuple(self.domains)

    @property
    def domains(self) -> dict[str, Domain]:
        if self._is_symbolic:
            return {symbol.name: domain for symbol, domain in self._definition.domains.items()}
        return dict(zip(self.family.parameters, self.family.domains, strict=True))

    @property
    def _is_symbolic(self) -> bool:
        """Tell whether the definition is nearer to hand than the generated code."""
        return "_definition" in vars(self) or not (
            "family" in vars(self) or store.holds(self.declaration)
        )

    @cached_property
    def symbolic(self) -> "Symbolic":
        """The exact formulas, in SymPy."""
        from symlife.derive.symbolic import Symbolic

        return Symbolic(self._definition)

    @cached_property
    def family(self) -> "Family":
        """The generated code, as functions of the times and the parameters."""
        return _family(self._text)

    @cached_property
    def _definition(self) -> "Definition":
        from symlife.language.building import build

        return build(self.declaration)

    def rename(self, names: Mapping[str, str] | None = None, /, **more: str) -> "Model":
        """Return the model with other names for some parameters: ``rename(theta_2="lam")``."""
        return self._adjusted("rename", {**(names or {}), **more})

    def fix(self, values: Mapping[str, float] | None = None, /, **more: float) -> "Model":
        """Return the sub-model in which some parameters are numbers: ``fix(b=0)``."""
        return self._adjusted("fix", {**(values or {}), **more})

    def _adjusted(self, key: str, table: dict[str, Any]) -> "Model":
        return Model({"name": self.name, "model": self.declaration, key: table})

    def __call__(self, /, *ordered: Any, **values: Any) -> "Distribution":
        from symlife.runtime.distribution import Distribution

        named = dict(zip(self.parameters, ordered, strict=False))
        if len(named) < len(ordered) or named.keys() & values.keys():
            raise ParameterError(f"Give each of {', '.join(self.parameters)} once.")
        return Distribution(self.family, named | values)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Model) and self._text == other._text

    def __hash__(self) -> int:
        return hash(self._text)

    def __reduce__(self) -> tuple[Any, ...]:
        return Model, (self.declaration,)

    def __repr__(self) -> str:
        domains = ", ".join(f"{name} in {domain}" for name, domain in self.domains.items())
        proper = (self._definition if self._is_symbolic else self.family).proper
        return f"<Model {self.name}: {domains}{'' if proper else '; may have mass at infinity'}>"

    def _repr_latex_(self) -> str:
        from symlife.derive.display import model_latex

        return model_latex(self.name, self.symbolic)
