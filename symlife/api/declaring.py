"""The functions that make a model: by name, from a file, from a formula, or from other models."""

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, TypeAlias

from symlife import catalog
from symlife.api.generator import Generator
from symlife.api.model import Model
from symlife.catalog import lookup
from symlife.codegen import store
from symlife.declared import resolve
from symlife.errors import DeclarationError
from symlife.language.declaration import FORMULAS, normalized_generator
from symlife.options import naming_unknown_keywords

if TYPE_CHECKING:
    from sympy import Expr, Symbol

ModelLike = Model | str | os.PathLike[str]
Formula: TypeAlias = "str | float | Expr"
Interval: TypeAlias = "str | Sequence[float]"
Domains: TypeAlias = "Mapping[str, Interval] | Mapping[Symbol, Interval]"


def models() -> list[str]:
    """Return the catalogue's names. Any ``baseline_generator`` is a name too."""
    return catalog.names()


def model(name: ModelLike, /, **options: float | str) -> Model:
    """Return a catalogue model, or the one that a ``.toml`` file declares.

    Args:
        name: A name, an alias or a path.
        options: A family's own settings (``k`` of ``egtp``, ``m`` of a binomial), and ``order``.

    Example:
        >>> sl.model("weibull_poisson", order="max").parameters
        ('shape', 'scale', 'theta')
    """
    return resolve(Model, name, **options)


@naming_unknown_keywords
def declare(
    name: str = "model",
    *,
    survival: "Formula | None" = None,
    cdf: "Formula | None" = None,
    pdf: "Formula | None" = None,
    hazard: "Formula | None" = None,
    cumulative_hazard: "Formula | None" = None,
    parameters: "Domains | Sequence[str | Symbol] | None" = None,
    support: "str | Sequence[Formula] | None" = None,
) -> Model:
    """Declare a model from one formula in ``x``, as text or in SymPy.

    Args:
        name: The model's name.
        survival, cdf, pdf, hazard, cumulative_hazard: The formula. Give exactly one.
        parameters: Domains such as ``"[0, 1)"``, by name. A parameter not listed is positive.
        support: A pair of ends, which may hold parameters; (0, inf) by default.

    Example:
        >>> sl.declare("linear", hazard="a + b*x", parameters={"b": "[0, inf)"})
        <Model linear: b in [0, inf), a in (0, inf)>
    """
    formulas = zip(FORMULAS, (survival, cdf, pdf, hazard, cumulative_hazard), strict=True)
    given = {kind: _as_text(value) for kind, value in formulas if value is not None}
    if len(given) != 1:
        found = " and ".join(given) or "none"
        raise DeclarationError(f"Give exactly one of {', '.join(FORMULAS)}; found {found}.")
    if isinstance(support, tuple | list):
        support = [_as_text(end) for end in support]
    return Model({"name": name, **given, "parameters": parameters, "support": support})


def generator(
    series: "Generator | Formula",
    /,
    *,
    extended: bool = False,
    parameters: "Domains | None" = None,
    **options: float,
) -> Generator:
    """Return a generator: the power series C(theta) of a count.

    Args:
        series: A name such as "poisson", or the formula in theta.
        extended: Take the widest domain that gives a distribution, negative values included, and
            not [0, radius of convergence).
        parameters: Domains, as in ``declare``.
        options: A named generator's own settings, such as ``m`` of "binomial".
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
    baseline: ModelLike,
    count: "Generator | Formula",
    /,
    order: str | int = "min",
    *,
    name: str | None = None,
) -> Model:
    """The smallest, the largest or the k-th smallest of a random number of lifetimes.

    Args:
        baseline: The model of one lifetime, or "generic" for formulas in G and g.
        count: A generator, its name or its formula, or "generic" for formulas in C(theta).
        order: "min", "max" or k. For the k-th smallest, the count is at least k.
        name: The new model's name.

    Example:
        >>> sl.compound("exponential", "exp(theta) - 1").parameters
        ('rate', 'theta')
    """
    first, series = model(baseline), generator(count).declaration
    ending = "" if order in ("min", 1) else f"_{order}"
    name = name or f"{first.name}_{series.get('name', 'compound')}{ending}"
    return Model({"name": name, "baseline": first.declaration, "generator": series, "order": order})


def minimum(*parts: ModelLike, name: str | None = None) -> Model:
    """The first of independent lifetimes to end: competing risks, or a series system.

    Args:
        parts: Two or more models.
        name: The new model's name.
    """
    return _of_several("minimum", parts, name)


def maximum(*parts: ModelLike, name: str | None = None) -> Model:
    """The last of independent lifetimes to end: a parallel system.

    Args:
        parts: Two or more models.
        name: The new model's name.
    """
    return _of_several("maximum", parts, name)


def mixture(*parts: ModelLike, name: str | None = None) -> Model:
    """A finite mixture. The first has weight ``p``, the second ``p_2`` of the rest, and so on.

    Args:
        parts: Two or more models.
        name: The new model's name.
    """
    return _of_several("mixture", parts, name)


def exponentiated(base: ModelLike, /, *, name: str | None = None) -> Model:
    """The model, called ``name``, whose cdf is that of ``base`` to the power ``alpha``."""
    return _of_one("exponentiated", base, name)


def cure(base: ModelLike, /, *, name: str | None = None) -> Model:
    """The model ``name``, in which a share ``p`` never fails and the rest follow ``base``."""
    return _of_one("cure", base, name)


def shifted(base: ModelLike, /, *, name: str | None = None) -> Model:
    """The model, called ``name``, of the lifetime of ``base`` plus ``loc``."""
    return _of_one("shifted", base, name)


def marginalize(
    base: ModelLike, /, parameter: str, over: ModelLike, *, name: str | None = None
) -> Model:
    """Integrate a parameter out.

    Args:
        base: The model that has the parameter.
        parameter: Its name.
        over: The model that it follows.
        name: The new model's name.
    """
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


def _as_text(formula: "Formula") -> str | float:
    if isinstance(formula, str | int | float):
        return formula
    from symlife.language.formula import as_text

    return as_text(formula)
