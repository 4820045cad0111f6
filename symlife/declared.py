"""A checked declaration, with its exact formulas and its generated code on demand."""

import json
import os
from collections.abc import Mapping
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from symlife.catalog import lookup
from symlife.codegen import store
from symlife.domain import Domain
from symlife.errors import DeclarationError, ParameterError, SymlifeError
from symlife.files import check_version, read_toml
from symlife.language.declaration import (
    FORMAT_VERSION,
    Declaration,
    instance_of,
    normalized,
    normalized_transform,
)

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

    from symlife.derive.symbolic import Symbolic
    from symlife.language.definition import Definition
    from symlife.runtime.distribution import Distribution
    from symlife.runtime.generated_family import Family

# What a generic model is checked on. These baselines have no parameter, so that no name clashes.
INSTANCES = (
    ({"survival": "exp(-x**(3/2)/2)"}, {"formula": "exp(theta) - 1"}),
    ({"survival": "(1 + x/9)**(-15/2)"}, {"formula": "theta/(1 - theta)"}),
    ({"survival": "(1 + x/2)*exp(-x)"}, {"formula": "-log(1 - theta)"}),
)


class Declared:
    """What the packages below ``api`` know of a ``Model``."""

    def __init__(self, declaration: Mapping[str, Any]) -> None:
        self._text = json.dumps(normalized({"name": "model", **declaration}, lookup))
        if not store.holds(self.declaration):
            store.check_once(self.declaration, lambda: self._definition)

    @property
    def declaration(self) -> Declaration:
        """The declaration as plain data, with every catalogue name written out."""
        return json.loads(self._text)

    @property
    def name(self) -> str:
        """The model's name."""
        return self.declaration["name"]

    @property
    def parameters(self) -> tuple[str, ...]:
        """The parameters' names, in order."""
        return tuple(self.domains)

    @property
    def domains(self) -> dict[str, Domain]:
        """The parameters' domains, by name."""
        if self._is_symbolic:
            return {symbol.name: domain for symbol, domain in self._definition.domains.items()}
        return dict(zip(self.family.parameters, self.family.domains, strict=True))

    @property
    def is_generic(self) -> bool:
        """Whether a baseline or a generator is left unknown, so that it has formulas only."""
        return instance_of(self.declaration, *INSTANCES[0]) != self.declaration

    def _instances(self) -> list["Declared"]:
        """A generic model with each of ``INSTANCES`` in the place of what is unknown."""
        return [Declared(instance_of(self.declaration, *parts)) for parts in INSTANCES]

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
        self._refuse_generic()
        return store.family_of(self.declaration)

    def _refuse_generic(self) -> None:
        if self.is_generic:
            raise DeclarationError(
                f"{self.name} is generic, so it has formulas and no numbers. See them with "
                'derivation(), or put a model or a generator in the place of "generic".'
            )

    @cached_property
    def _definition(self) -> "Definition":
        from symlife.language.building import build

        return build(self.declaration)

    def __call__(self, /, *ordered: "ArrayLike", **values: "ArrayLike") -> "Distribution":
        """Return the distribution at the parameter values, ``ordered`` or by name in ``values``."""
        from symlife.runtime.distribution import Distribution

        named = dict(zip(self.parameters, ordered, strict=False))
        if len(named) < len(ordered) or named.keys() & values.keys():
            raise ParameterError(f"Give each of {', '.join(self.parameters)} once.")
        return Distribution(self.family, named | values)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Declared) and self._text == other._text

    def __hash__(self) -> int:
        return hash(self._text)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.declaration,)

    def __repr__(self) -> str:
        domains = ", ".join(f"{name} in {domain}" for name, domain in self.domains.items())
        proper = (self._definition if self._is_symbolic else self.family).proper
        return f"<Model {self.name}: {domains}{'' if proper else '; may have mass at infinity'}>"


Kind = TypeVar("Kind", bound=Declared)


def is_catalogue_name(source: object) -> bool:
    return isinstance(source, str) and not source.lower().endswith(".toml") and os.sep not in source


def resolve(kind: type[Kind], source: object, /, **options: float | str) -> Kind:
    """Return the model that a catalogue name, a declaration file or a model stands for."""
    if is_catalogue_name(source) and not options:
        return _named(kind, source)  # type: ignore[arg-type, return-value]
    if is_catalogue_name(source):
        return kind(lookup.declaration(str(source), **options))
    if options:
        raise DeclarationError(
            f"Only a catalogue name takes options, such as {next(iter(options))}."
        )
    if isinstance(source, kind):
        return source
    if not isinstance(source, str | os.PathLike):
        raise DeclarationError(
            f"Expected a model, its name or its file, but found {type(source).__name__}."
        )
    table = read_toml(source, "declaration file")
    check_version(table, FORMAT_VERSION if "version" in table else 1, str(source))
    try:
        return kind({"name": Path(source).stem, **table})
    except SymlifeError as error:
        raise type(error)(f"{source}: {error}") from None


def transform_table(source: object) -> Declaration:
    """Return the transform that a name, a file or the text of a cdf stands for."""
    if isinstance(source, str) and not source.lower().endswith(".toml"):
        return normalized_transform(source, lookup)
    if not isinstance(source, str | os.PathLike):
        raise DeclarationError(
            f"Expected a transform's name or its file, but found {type(source).__name__}. Give a "
            "formula by keyword, as in cdf=..."
        )
    table = read_toml(source, "transform file")
    check_version(table, FORMAT_VERSION, str(source))
    table.pop("about", None)  # so that a copy of a catalogue file opens
    try:
        return normalized_transform({"name": Path(source).stem, **table}, lookup)
    except SymlifeError as error:
        raise type(error)(f"{source}: {error}") from None


@lru_cache(maxsize=256)
def _named(kind: type[Kind], name: str) -> Kind:
    """Looking a name up would cost as much as a small fit."""
    return kind(lookup.declaration(name))


def from_table(kind: type[Kind], table: object) -> Kind:
    """Return the model that a table inside another file states, with or without a version."""
    if isinstance(table, Mapping) and "version" in table:
        check_version(table, FORMAT_VERSION, "The declaration")
    return kind(table if isinstance(table, Mapping) else {"model": table})
