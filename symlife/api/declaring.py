"""The functions that make a model: by name, from a file, from a formula, or from other models."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from symlife import catalog
from symlife.api.generator import Generator
from symlife.api.model import Model
from symlife.catalog import lookup
from symlife.codegen import store
from symlife.errors import DeclarationError, SymlifeError
from symlife.files import check_keys, check_version, read_toml
from symlife.language.declaration import FORMAT_VERSION, FORMULAS, normalized_generator

ModelLike = Model | str | os.PathLike[str]


def models() -> list[str]:
    """Return the catalogue's names. Any ``baseline_generator`` is a name too."""
    return catalog.names()


def model(name: ModelLike, /, **options: Any) -> Model:
    """Return a catalogue model, or the one that a ``.toml`` file declares.

    Options are a family's whole numbers (``k`` of ``egtp``, ``m`` of a binomial) and ``order``.
    """
    if isinstance(name, str) and not name.lower().endswith(".toml") and os.sep not in name:
        return Model(lookup.declaration(name, **options))
    if options:
        raise DeclarationError(
            f"Only a catalogue name takes options, such as {next(iter(options))}."
        )
    if isinstance(name, Model):
        return name
    if not isinstance(name, str | os.PathLike):
        raise DeclarationError(
            f"Expected a model, its name or its file, but found {type(name).__name__}."
        )
    table = read_toml(name, "declaration file")
    check_version(table, FORMAT_VERSION, str(name))
    try:
        return Model({"name": Path(name).stem, **table})
    except SymlifeError as error:
        raise type(error)(f"{name}: {error}") from None


def declare(
    name: str = "model",
    *,
    parameters: Mapping[Any, Any] | Sequence[Any] | None = None,
    support: Any = None,
    **formula: Any,
) -> Model:
    """Declare a model from one formula in ``x``, as text or in SymPy.

    Give exactly one of ``survival``, ``cdf``, ``pdf``, ``hazard`` and ``cumulative_hazard``.
    ``parameters`` maps names to domains such as ``"[0, 1)"``; one not listed is positive.
    ``support`` is a pair of ends, which may hold parameters; it is (0, inf) by default.
    """
    check_keys(formula, (*FORMULAS, "parameters", "support"), "declare()")
    given = {kind: _as_text(value) for kind, value in formula.items() if value is not None}
    if len(given) != 1:
        found = " and ".join(given) or "none"
        raise DeclarationError(f"Give exactly one of {', '.join(FORMULAS)}; found {found}.")
    if isinstance(support, tuple | list):
        support = [_as_text(end) for end in support]
    return Model({"name": name, **given, "parameters": parameters, "support": support})


def generator(
    series: Any,
    /,
    *,
    extended: bool = False,
    parameters: Mapping[Any, Any] | None = None,
    **options: Any,
) -> Generator:
    """Return a generator by name (``"poisson"``, ``"binomial", m=5``) or from its C(theta).

    Its domain is [0, radius of convergence). ``extended`` takes the widest that gives a
    distribution, negative values included. ``parameters`` states domains, as in ``declare``.
    """
    if isinstance(series, Generator):
        table = series.declaration
    else:
        text = str(_as_text(series))
        table = lookup.generator(text, **options) or {"formula": text}
    if options and "name" not in table:
        raise DeclarationError(
            f"Only a named generator takes {next(iter(options))}; put it in the formula."
        )
    if parameters:
        table = {**table, "parameters": parameters}
    result = Generator(normalized_generator(table, lookup, extended))
    if "name" not in table or options or parameters:
        store.check_once({"name": "generator", **result.declaration}, lambda: result.order)
    return result


def compound(
    baseline: ModelLike, count: Any, /, order: str | int = "min", *, name: str | None = None
) -> Model:
    """The smallest, the largest (``"max"``) or the k-th smallest of a random number of lifetimes.

    ``count`` is a generator, its name or its formula. For the k-th smallest, it is at least k.
    """
    first, series = model(baseline), generator(count).declaration
    ending = "" if order in ("min", 1) else f"_{order}"
    name = name or f"{first.name}_{series.get('name', 'compound')}{ending}"
    return Model({"name": name, "baseline": first.declaration, "generator": series, "order": order})


def minimum(*parts: ModelLike, name: str | None = None) -> Model:
    """The first of independent lifetimes to end: competing risks, or a series system."""
    return _of_several("minimum", parts, name)


def maximum(*parts: ModelLike, name: str | None = None) -> Model:
    """The last of independent lifetimes to end: a parallel system."""
    return _of_several("maximum", parts, name)


def mixture(*parts: ModelLike, name: str | None = None) -> Model:
    """A finite mixture. The first has weight ``p``, the second ``p_2`` of the rest, and so on."""
    return _of_several("mixture", parts, name)


def exponentiated(base: ModelLike, /, *, name: str | None = None) -> Model:
    """The model whose cdf is the base's to the power ``alpha``."""
    return _of_one("exponentiated", base, name)


def cure(base: ModelLike, /, *, name: str | None = None) -> Model:
    """The model in which a fraction ``p`` never fails."""
    return _of_one("cure", base, name)


def shifted(base: ModelLike, /, *, name: str | None = None) -> Model:
    """The base's lifetime plus ``loc``."""
    return _of_one("shifted", base, name)


def marginalize(
    base: ModelLike, /, parameter: str, over: ModelLike, *, name: str | None = None
) -> Model:
    """Integrate a parameter out, with the model ``over`` as its distribution."""
    first, law = model(base), model(over)
    table = {"marginalize": first.declaration, "parameter": parameter, "over": law.declaration}
    return Model({"name": name or f"{first.name}_{law.name}", **table})


def _of_one(kind: str, base: ModelLike, name: str | None) -> Model:
    first = model(base)
    return Model({"name": name or f"{kind}_{first.name}", kind: first.declaration})


def _of_several(kind: str, parts: Sequence[ModelLike], name: str | None) -> Model:
    found = [model(part) for part in parts]
    name = name or "_".join([kind, *(part.name for part in found)])
    return Model({"name": name, kind: [part.declaration for part in found]})


def _as_text(formula: Any) -> Any:
    if isinstance(formula, str | int | float):
        return formula
    from symlife.language.formula import as_text

    return as_text(formula)
