"""A claim as written. It needs no SymPy, so the process that asks for a verdict loads none."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from symlife.declared import Declared
from symlife.domain import Domain

SECONDS = 30.0
WHOLE = "whole"  # stands for 1, 2, 3, ... where a range is expected
UNIT, REAL = Domain(0, 1), Domain(-float("inf"), float("inf"))
Range = Domain | str


class UndecidableError(Exception):
    """A well-formed claim that speaks of something which could not be computed."""


@dataclass(frozen=True)
class DataSource:
    name: str  # of a bundled set or a file
    divide_by: float = 1
    ignore_censoring: bool = False


@dataclass(frozen=True)
class Claim:
    """Formulas that must all hold, for each of the models, wherever the conditions do."""

    formulas: tuple[str, ...]
    models: Mapping[str, Declared] = field(default_factory=dict)
    others: Mapping[str, Declared] = field(default_factory=dict)  # called as pdf_name(x)
    let: Mapping[str, str] = field(default_factory=dict)
    variables: Mapping[str, Range] = field(default_factory=dict)
    where: tuple[str, ...] = ()
    sometimes: bool = False  # one point at which it holds is enough
    rounded: bool = False  # the right side is a number cut to the digits shown
    tolerance: float = 0.0  # allowed beyond the rounding
    data: DataSource | None = None


def read_range(given: object, name: str) -> Range:
    return WHOLE if given in (WHOLE, "integer") else Domain.parse(given, name)
