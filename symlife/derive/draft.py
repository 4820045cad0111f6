"""A result before it has been checked: its formula, its displays, and the claims that must hold."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import NamedTuple, TypeAlias, TypeVar, cast

import sympy as sp
from sympy.logic.boolalg import Boolean

from symlife.derive.found import Step, depth_of
from symlife.domain import Domain

T = TypeVar("T")
Expression: TypeAlias = "sp.Basic | Mapping[str, Expression]"
Ranges = Mapping[sp.Symbol, Domain | str]


class Display(NamedTuple):
    """One displayed equation, and the words that lead up to it."""

    words: Step
    left: Step
    right: sp.Basic
    condition: Boolean = sp.true


class Check(NamedTuple):
    """A claim for the verifier. Its left side calls the model's own quantities, by ``called``."""

    left: sp.Expr
    right: sp.Expr
    where: Boolean = sp.true
    ranges: Ranges = {}  # noqa: RUF012
    relation: str = "="
    easier: "Check | None" = None  # the same claim where it is quick to evaluate


@dataclass(frozen=True)
class Draft:
    expression: sp.Basic  # or a mapping of formulas
    displays: tuple[Display, ...]
    checks: tuple[Check, ...]
    steps: tuple[Step, ...]
    conditions: Boolean = sp.true
    variables: Mapping[str, sp.Basic] = field(default_factory=dict)
    related: Mapping[str, Expression] = field(default_factory=dict)
    rests_on: tuple[str, ...] = ()  # the checked results that it is put together from
    is_equation: bool = False

    @property
    def form(self) -> str:
        formulas = sp.Tuple(*(formula for _, formula in entries_of(self.expression)))
        if self.is_equation:
            return "equation"
        return (
            "integral"
            if formulas.has(sp.Integral)
            else "series"
            if depth_of(formulas)
            else "closed"
        )


def entries_of(expression: Expression, name: str = "") -> Iterator[tuple[str, sp.Basic]]:
    """Yield each formula of a mapping, a column or a symmetric matrix, with its place."""
    if isinstance(expression, Mapping):
        for key, item in expression.items():
            yield from entries_of(item, f"{name}[{key}]")
    elif isinstance(expression, sp.MatrixBase):
        for row, entries in enumerate(expression.tolist()):
            for column in range(row * (len(entries) > 1), len(entries)):
                yield f"{name}[{row}{f', {column}' * (len(entries) > 1)}]", entries[column]
    else:
        yield name, expression


def called(name: str, *arguments: sp.Expr | int) -> sp.Expr:
    """Return a call that stays as it is: a word of the verifier's, or a name in LaTeX."""
    return sp.Function(name)(*arguments)


def display(words: str, left: str, right: sp.Basic, *formulas: sp.Basic) -> Display:
    return Display(Step(words), Step(left, formulas), right)


def changed(value: T, change: Callable[[sp.Basic], sp.Basic]) -> T:
    """Apply a change to every formula in a draft, or in a part of one."""
    result: object = value
    if isinstance(value, sp.Basic):
        result = change(value)
    elif isinstance(value, Draft):
        result = replace(
            value, **{f.name: changed(getattr(value, f.name), change) for f in fields(value)}
        )
    elif isinstance(value, Mapping):
        result = {changed(key, change): changed(item, change) for key, item in value.items()}
    elif isinstance(value, tuple) and not isinstance(value, Domain):
        items = [changed(item, change) for item in value]
        result = tuple(items) if type(value) is tuple else type(value)(*items)
    return cast(T, result)
