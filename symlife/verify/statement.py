"""The exact statements that a claim makes about each of its models."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from typing import Any

import sympy as sp
from sympy.logic.boolalg import Boolean

from symlife.declared import Declared
from symlife.errors import FormulaError, SymlifeError
from symlife.verify import nodes
from symlife.verify.claim import Claim
from symlife.verify.claim import DataSource as DataSource  # pickles of 0.1.0 look for it here
from symlife.verify.vocabulary import Scope

# Two sizes, so that n is told from any one number.
SAMPLE_SIZES = (3, 4)
_QUANTITY = re.compile(
    r"\b(mean|variance)\b|\b(pdf|logpdf|cdf|sf|survival|hazard|cumulative_hazard|quantile|moment|"
    r"mgf|expect|score|information|latent_\w+)\("
)


@dataclass(frozen=True)
class Statement:
    """``left = right``, or with no ``right``, that ``left`` is true."""

    text: str
    model: str
    left: Any
    right: Any
    conditions: tuple[Any, ...]
    scope: Scope
    unit: sp.Rational | None = None  # of the last digit of a rounded number
    tolerance: float = 0.0
    everywhere: bool = False  # it also claims that its integrals converge

    @property
    def understood(self) -> str:
        return " ".join(self.text.split())

    @property
    def sides(self) -> tuple[Any, ...]:
        return (self.left,) if self.right is None else (self.left, self.right)

    @property
    def is_costly(self) -> bool:
        return any(map(nodes.is_costly, self.sides))

    @property
    def names_a_quantity(self) -> bool:
        """Whether the text tells which side is the model's."""
        return bool(_QUANTITY.search(self.text))

    @property
    def is_reversed(self) -> bool:
        """Whether the printed formula stands on the left, and the model's quantity alone right."""
        left, _, right = self.text.partition(" = ")
        return bool(_QUANTITY.match(right) and not _QUANTITY.search(left))

    @cached_property
    def symbols(self) -> set[sp.Symbol]:
        parts = (*self.sides, *self.conditions)
        return set().union(*(part.free_symbols for part in parts)) - set(self.scope.known)


def statements(claim: Claim) -> Iterator[Statement]:
    models = list(_models(claim)) or [("", "", None)]
    for text in claim.formulas:
        for name, label, model in models:
            for size in SAMPLE_SIZES:
                scope = _scope(claim, name, model, text, size)
                yield from _read(claim, text, label, scope)
                if not scope.sample:
                    break


def _models(claim: Claim) -> Iterator[tuple[str, str, Declared | None]]:
    """Yield each model's name, what a counterexample calls it, and the model."""
    for name, model in claim.models.items():
        if model.is_generic:
            instances = enumerate(model._instances(), 1)
            yield from ((name, f"instance {k} of {name}", each) for k, each in instances)
        else:
            yield name, name if len(claim.models) > 1 else "", model


def _scope(claim: Claim, name: str, model: Declared | None, text: str, size: int) -> Scope:
    heads = {head: head.rpartition(":") for head in claim.let}
    let = {own: claim.let[head] for head, (owner, _, own) in heads.items() if owner in ("", name)}
    words = " ".join((text, *claim.where, *let.values()))
    others = {key: other for key, other in claim.others.items() if f"_{key}(" in words}
    scope = Scope(model, claim.variables, let, others, size)
    if claim.data is not None:
        from symlife.verify.data_vocabulary import data_functions

        scope.functions |= data_functions(claim.data, model, claim.others, scope)
    return scope


def _read(claim: Claim, text: str, model: str, scope: Scope) -> Iterator[Statement]:
    pieces = [side.strip() for side in re.split(r"(?<![<>=!])==?(?!=)", text)]
    text = " = ".join(pieces)
    sides = [scope.read(piece) for piece in pieces]
    conditions = [scope.read(condition) for condition in claim.where]
    for condition, written in zip(conditions, claim.where, strict=True):
        if not _is_truth(condition):
            raise FormulaError(f"The condition {written!r} must be an inequality, such as a > 1.")
    if scope.sample and "n" not in scope.ranges:
        size: Callable[[Any], Any] = lambda part: part.subs(scope.symbol("n"), scope.size)  # noqa: E731
        sides, conditions = list(map(size, sides)), list(map(size, conditions))
    if len(sides) == 1 and _is_truth(sides[0]):
        yield Statement(text, model, sides[0], None, tuple(conditions), scope)
        return
    if len(sides) == 1 or not all(isinstance(side, sp.Expr) for side in sides):
        raise FormulaError(
            "A claim is 'left = right' with a formula on each side, an inequality, "
            f"or a shape such as increasing(hazard(x)); found {text.strip()[:60]!r}."
        )
    _refuse_stray_names(sides, conditions, scope)
    unit = _last_digit(pieces[-1]) if claim.rounded else None
    for (left, right), link in zip(pairwise(sides), pairwise(pieces), strict=True):
        yield Statement(
            " = ".join(link),
            model,
            left,
            right,
            tuple(conditions),
            scope,
            unit,
            claim.tolerance,
        )


def _is_truth(part: Any) -> bool:
    return isinstance(part, Boolean) and not isinstance(part, sp.Expr)


def _refuse_stray_names(sides: list[Any], conditions: list[Any], scope: Scope) -> None:
    """A misspelt parameter would otherwise refute a true formula."""
    found = [symbol.name for part in (*sides, *conditions) for symbol in part.free_symbols]
    for name in sorted(set(found) - {symbol.name for symbol in scope.known}):
        if name not in scope.declared and found.count(name) == 1:
            raise scope.unknown(name)


def _last_digit(text: str) -> sp.Rational:
    if not re.fullmatch(r"-?[0-9]*\.?[0-9]+(e-?[0-9]{1,3})?", text.strip()):
        raise SymlifeError(f"A rounded claim ends in a plain number, not {text.strip()!r}.")
    return sp.Integer(10) ** Decimal(text.strip()).as_tuple().exponent
