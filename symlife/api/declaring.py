"""The functions that make a model: by name, from a file, from a formula, or from other models."""

import os
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, TypeAlias

from symlife import catalog
from symlife.api.generator import Generator
from symlife.api.model import Model
from symlife.catalog import lookup
from symlife.codegen import store
from symlife.declared import resolve, transform_table
from symlife.errors import DeclarationError
from symlife.language.declaration import (
    FORMULAS,
    Declaration,
    normalized_generator,
    normalized_transform,
)
from symlife.options import naming_unknown_keywords

if TYPE_CHECKING:
    from sympy import Expr, Symbol

ModelLike = Model | str | os.PathLike[str]
Formula: TypeAlias = "str | float | Expr"
Interval: TypeAlias = "str | Sequence[float]"
Domains: TypeAlias = "Mapping[str, Interval] | Mapping[Symbol, Interval]"


def models() -> list[str]:
    """Return the catalogue's names. So is any ``baseline_generator`` or ``transform_model``."""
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
    normalize: bool = False,
) -> Model:
    """Declare a model from one formula in ``x``, as text or in SymPy.

    Args:
        name: The model's name.
        survival, cdf, pdf, hazard, cumulative_hazard: The formula. Give exactly one.
        parameters: Domains such as ``"[0, 1)"``, by name. A parameter not listed is positive.
        support: A pair of ends, which may hold parameters; (0, inf) by default.
        normalize: Divide the ``pdf`` by its integral over the support.

    Example:
        >>> sl.declare("linear", hazard="a + b*x", parameters={"b": "[0, inf)"})
        <Model linear: b in [0, inf), a in (0, inf)>
    """
    given = _formulas(survival, cdf, pdf, hazard, cumulative_hazard)
    if len(given) != 1:
        found = " and ".join(given) or "none"
        raise DeclarationError(f"Give exactly one of {', '.join(FORMULAS)}; found {found}.")
    if isinstance(support, tuple | list):
        support = [_as_text(end) for end in support]
    settings = {"parameters": parameters, "support": support, "normalize": normalize}
    return Model({"name": name, **given, **settings})


@naming_unknown_keywords
def transform(
    baseline: ModelLike,
    by: str | os.PathLike[str] | None = None,
    /,
    *,
    survival: "Formula | None" = None,
    cdf: "Formula | None" = None,
    pdf: "Formula | None" = None,
    hazard: "Formula | None" = None,
    cumulative_hazard: "Formula | None" = None,
    parameters: "Domains | Sequence[str | Symbol] | None" = None,
    normalize: bool = False,
    name: str | None = None,
) -> Model:
    """A function of a baseline's cdf ``G``, its survival function ``Gbar`` and its density ``g``.

    Args:
        baseline: The model to transform, or "generic" for formulas in G and g.
        by: A named transform, such as "kumaraswamy", or a ``.toml`` file that holds one.
        survival, cdf, pdf, hazard, cumulative_hazard: The new model's formula, in place of ``by``.
        parameters: The domains of the transform's parameters, as in ``declare``.
        normalize: Divide the ``pdf`` by its integral.
        name: The new model's name.

    Example:
        >>> sl.transform("weibull", cdf="1 - (1 - G^a)^b").parameters
        ('shape', 'scale', 'a', 'b')
    """
    first, table = model(baseline), _formulas(survival, cdf, pdf, hazard, cumulative_hazard)
    if len(table) + (by is not None) != 1:
        raise DeclarationError(
            f"Give a transform's name, or else exactly one of {', '.join(FORMULAS)}. The named "
            f"ones are {', '.join(catalog.transforms())}."
        )
    if by is not None:
        table = transform_table(by)
    if parameters or normalize:
        own = normalized_transform({**table, "parameters": parameters}, lookup).get(
            "parameters", {}
        )
        table |= {"parameters": table.get("parameters", {}) | own}
        table |= {"normalize": normalize} if normalize else {}
    name = name or f"{table.get('name', 'transformed')}_{first.name}"
    return Model({"name": name, "baseline": first.declaration, "transform": table})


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


def zero_inflated(base: ModelLike, /, *, name: str | None = None) -> Model:
    """The model ``name``, in which a share ``p`` fails at time 0 and the rest follow ``base``.

    Example:
        >>> print(sl.zero_inflated("exponential")(rate=1, p=0.25).cdf(0))
        0.25
    """
    return _of_one("zero_inflated", base, name)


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


def _formulas(*given: "Formula | None") -> Declaration:
    pairs = zip(FORMULAS, given, strict=True)
    return {kind: _as_text(value) for kind, value in pairs if value is not None}


def _as_text(formula: "Formula") -> str | float:
    if isinstance(formula, str | int | float):
        return formula
    from symlife.language.formula import as_text

    return as_text(formula)
