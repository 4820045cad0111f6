"""What a rule finds: a value, what it asks of the parameters, and how it was found."""

from dataclasses import dataclass, fields, replace
from typing import NamedTuple

import sympy as sp


class Step(NamedTuple):
    """A sentence, with ``{}`` for each of its formulas."""

    text: str
    formulas: tuple[sp.Basic, ...] = ()


@dataclass(frozen=True)
class Found:
    value: sp.Expr
    needs: tuple[sp.Expr, ...] = ()  # each must be positive
    whole: tuple[sp.Symbol, ...] = ()  # each must be a whole number
    steps: tuple[Step, ...] = ()
    # Where its series are quick to sum: these are positive, and those are whole, so that they end.
    quick: tuple[sp.Expr, ...] = ()
    ending: tuple[sp.Symbol, ...] = ()
    is_final: bool = False  # tidying would undo its form

    def __add__(self, other: "Found") -> "Found":
        joined = {
            part.name: tuple(dict.fromkeys(getattr(self, part.name) + getattr(other, part.name)))
            for part in fields(self)[1:-1]
        }
        return replace(other if other.is_final else self, value=self.value + other.value, **joined)  # type: ignore[arg-type]

    def times(self, factor: sp.Expr) -> "Found":
        return replace(self, value=factor * self.value)

    def renamed(self, names: dict[sp.Symbol, sp.Expr]) -> "Found":
        steps = (Step(text, tuple(f.xreplace(names) for f in parts)) for text, parts in self.steps)
        return replace(self, value=self.value.xreplace(names), steps=tuple(steps))


def noting(text: str, *formulas: sp.Basic) -> Found:
    """Return a step, to be added to what follows from it."""
    return Found(sp.S.Zero, steps=(Step(text, formulas),))


def depth_of(formula: sp.Basic, finite_too: bool = False) -> int:
    """Return how many infinite series lie one inside another."""
    limits = formula.limits if isinstance(formula, sp.Sum) else ()
    own = sum(finite_too or last == sp.oo for *_, last in limits)
    return own + max((depth_of(part, finite_too) for part in formula.args), default=0)
