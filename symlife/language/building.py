"""From a normalized declaration to its definition."""

import json
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

import sympy as sp

from symlife.domain import Domain
from symlife.errors import DeclarationError, FormulaError, suggestion
from symlife.language import constructions, generators, generic, transforms
from symlife.language.baselines import checked, from_formula, in_simpler_terms
from symlife.language.declaration import FORMULAS, Declaration, is_generic_part, kind_of
from symlife.language.definition import POSITIVE_TIME, Definition, parameter_symbol, time_symbol
from symlife.language.effort import with_bounded_effort
from symlife.language.formula import names_in, parse
from symlife.language.functions import TooLargeError
from symlife.language.generators import VARIABLE, PowerSeries

MAX_PARAMETERS = 12

_CONSTRUCTIONS: dict[str, Callable[[Any], Definition]] = {
    "model": lambda model: model,
    "exponentiated": constructions.exponentiated,
    "cure": constructions.cure,
    "shifted": constructions.shifted,
    "zero_inflated": constructions.zero_inflated,
    "accelerated": constructions.accelerated,
    "proportional_hazards": constructions.proportional_hazards,
    "proportional_odds": constructions.proportional_odds,
    "minimum": constructions.minimum,
    "maximum": constructions.maximum,
    "mixture": constructions.mixture,
}


class BuiltGenerator(NamedTuple):
    series: PowerSeries
    domains: dict[sp.Symbol, Domain]
    first_order: int


def build(declaration: Declaration) -> Definition:
    return with_bounded_effort(lambda: _part(declaration))


def _part(declaration: Declaration) -> Definition:
    return _build(json.dumps({key: item for key, item in declaration.items() if key != "version"}))


@lru_cache(maxsize=256)
def _build(text: str) -> Definition:
    declaration = json.loads(text)
    kind = kind_of(declaration)
    value, domains = declaration[kind], declaration.get("parameters", {})
    if is_generic_part(declaration):
        cdf = generic.G(POSITIVE_TIME)
        definition = Definition({}, 1 - cdf, cdf, generic.g(POSITIVE_TIME))
    elif kind in FORMULAS:
        definition, domains = _from_formula(kind, declaration), {}
    elif kind == "baseline":
        order = {"min": 1, "max": 0}.get(declaration["order"], declaration["order"])
        series, own, _ = build_generator(declaration["generator"], max(order, 1))
        definition = constructions.compound(_part(value), series, own, order)
    elif kind == "transform":
        definition = _transformed(_part(declaration["baseline"]), value)
    elif kind == "marginalize":
        law = _part(declaration["over"])
        definition = constructions.marginalize(_part(value), declaration["parameter"], law)
    else:
        parts = [_part(part) for part in value] if isinstance(value, list) else _part(value)
        definition = _CONSTRUCTIONS[kind](parts)
    definition = _renamed(definition, declaration.get("rename", {}))
    definition = _with_domains(definition, domains)
    _check_count(definition.domains)
    return _fixed(definition, declaration.get("fix", {}))


def _check_count(parameters: Iterable[Any]) -> None:
    if len(list(parameters)) > MAX_PARAMETERS:
        raise DeclarationError(
            f"A model has at most {MAX_PARAMETERS} parameters. Fix some of them."
        )


def _expression(text: str, symbols: Mapping[str, sp.Expr]) -> sp.Expr:
    result = parse(text, symbols)
    if not isinstance(result, sp.Expr):
        raise FormulaError(
            f"{text!r} is a comparison or a list, not a formula. Write decimals with a point."
        )
    return result


def _declared_domains(
    texts: Iterable[str], listed: Mapping[str, str], *variables: str
) -> dict[sp.Symbol, Domain]:
    """The listed parameters come first; the others follow as they appear, and are positive."""
    used = []
    for text in texts:
        free = {symbol.name for symbol in _expression(text, {}).free_symbols}
        used += [name for name in names_in(text) if name in free and name not in variables]
    for name in listed:
        if name not in used:
            raise DeclarationError(
                f"The parameter {name!r} is listed, but the formula does not depend on it."
                f"{suggestion(name, used)}"
            )
    domains = {name: Domain.parse(listed.get(name, "positive"), name) for name in [*listed, *used]}
    _check_count(domains)
    return {parameter_symbol(name, domain): domain for name, domain in domains.items()}


def _from_formula(kind: str, declaration: Declaration) -> Definition:
    text, ends = declaration[kind], declaration.get("support", ["0", "oo"])
    listed = declaration.get("parameters", {})
    domains = _declared_domains([text, *ends], listed, "x")
    symbols = {symbol.name: symbol for symbol in domains}
    may_be_flat = kind == "hazard" or (kind == "pdf" and "support" in declaration)
    if "x" not in names_in(text) and (not may_be_flat or ("t" in symbols and "t" not in listed)):
        raise DeclarationError(f"The {kind} {text!r} has no x in it. Write the time as x.")
    if any("x" in names_in(end) for end in ends):
        raise DeclarationError("The support may depend on parameters, but not on x.")
    lower, upper = (_expression(end, symbols) for end in ends)
    formula = _expression(text, {**symbols, "x": time_symbol(lower)})
    return from_formula(kind, formula, domains, (lower, upper), "normalize" in declaration)


def _transformed(baseline: Definition, table: Declaration) -> Definition:
    kind, names = kind_of(table), {"x": baseline.x, **transforms.NAMES}
    own = _declared_domains([table[kind]], table.get("parameters", {}), *names)
    formula = _expression(table[kind], {symbol.name: symbol for symbol in own} | names)
    return transforms.transform(baseline, kind, formula, own, "normalize" in table)


def build_generator(declaration: Declaration, order: int = 1) -> BuiltGenerator:
    """Derive a generator's series, and its parameter's domain for the ``order``-th smallest."""
    order = order if declaration.get("extended") else 1
    return with_bounded_effort(lambda: _build_generator(json.dumps(declaration), order))


@lru_cache(maxsize=64)
def _build_generator(text: str, order: int) -> BuiltGenerator:
    declaration = json.loads(text)
    if is_generic_part(declaration):
        theta = parameter_symbol("theta", Domain())
        return BuiltGenerator(PowerSeries(generic.C(0, VARIABLE), theta), {theta: Domain()}, 1)
    name, listed = _series_variable(declaration), dict(declaration.get("parameters", {}))
    stated = listed.pop(name, None)
    texts = [declaration[key] for key in ("formula", "at") if key in declaration]
    others = _declared_domains(texts, listed, name)
    symbols = {symbol.name: symbol for symbol in others}
    function = in_simpler_terms(_expression(declaration["formula"], {**symbols, name: VARIABLE}))
    instances = generators.instances(function, others)
    first = min(generators.first_order(instance, name) for instance in instances)
    if "at" in declaration:
        return BuiltGenerator(
            PowerSeries(function, _expression(declaration["at"], symbols)), others, first
        )
    radii = {generators.radius(instance) for instance in instances}
    if len(radii) > 1 and stated is None:
        raise DeclarationError(
            f"The range of {name} depends on the generator's other parameters. Scale {name} so "
            "that it does not, or state its domain."
        )
    domain = Domain(0, min(radii), True)
    if stated is not None or declaration.get("extended"):
        reach = min(generators.negative_reach(instance, order) for instance in instances)
    if declaration.get("extended"):
        domain = Domain(-reach, min(radii))
    if stated is not None:
        domain = Domain.parse(stated, name)
        if domain.lower < -reach or domain.upper > min(radii):
            raise DeclarationError(
                f"{name} in {domain} gives no distribution. The widest domain for this generator "
                f"is {Domain(-reach, min(radii))}."
            )
    theta = parameter_symbol(name, domain)
    return BuiltGenerator(PowerSeries(function, theta), {theta: domain, **others}, first)


def _series_variable(declaration: Declaration) -> str:
    formula = declaration["formula"]
    names = sorted(symbol.name for symbol in _expression(formula, {}).free_symbols)
    usual = [name for name in ("theta", "θ") if name in names]
    candidates = [declaration["variable"]] if "variable" in declaration else usual or names
    if "x" in names:
        raise DeclarationError(f"The generator {formula!r} holds the time x. Write it in theta.")
    if len(candidates) != 1 or candidates[0] not in names:
        raise DeclarationError(
            f"The generator {formula!r} must be a formula in theta, such as exp(theta) - 1."
        )
    return candidates[0]


def _renamed(definition: Definition, names: Mapping[str, str]) -> Definition:
    if not names:
        return definition
    changes = {}
    for old, new in names.items():
        symbol = constructions.symbol_named(old, definition)
        changes[symbol] = parameter_symbol(new, definition.domains[symbol])
    after = [names.get(name, name) for name in definition.symbols]
    if len(set(after)) < len(after):
        twice = next(name for name in after if after.count(name) > 1)
        raise DeclarationError(f"Two parameters would be called {twice!r}. Choose another name.")
    return definition.substituted(changes, {})


def _with_domains(definition: Definition, listed: Mapping[str, str]) -> Definition:
    """Give a construction's parameters other domains, and put the listed ones first."""
    if not listed:
        return definition
    changes, domains, widened = {}, {}, False
    for name, text in listed.items():
        symbol, domain = constructions.symbol_named(name, definition), Domain.parse(text, name)
        old = definition.domains[symbol]
        widened |= domain.lower < old.lower or domain.upper > old.upper
        changes[symbol] = parameter_symbol(name, domain)
        domains[changes[symbol]] = domain
    definition = definition.substituted(changes, domains)
    definition = replace(definition, domains={**domains, **definition.domains})
    return checked(definition) if widened else definition


def _fixed(definition: Definition, values: Mapping[str, float]) -> Definition:
    changes = {}
    for name, value in values.items():
        symbol = constructions.symbol_named(name, definition)
        domain = definition.domains[symbol]
        if not domain.contains(value):
            raise DeclarationError(f"{name} cannot be fixed at {value}: its domain is {domain}.")
        changes[symbol] = sp.Rational(Fraction(repr(value)))
    try:
        return definition.substituted(changes, {}) if changes else definition
    except TooLargeError as error:
        raise DeclarationError(
            f"The value fixed for {', '.join(values)} is too large to work with, as {error}. "
            "To hold a parameter in a fit, give it to fit as `fixed`."
        ) from None
