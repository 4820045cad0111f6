"""Checks of the options that the public functions share."""

import functools
import inspect
from collections.abc import Callable, Collection
from numbers import Integral, Real
from typing import Any, ParamSpec, TypeVar

from symlife.errors import SymlifeError, suggestion

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


class KeywordError(SymlifeError, TypeError):
    """A keyword that the function does not take."""


def naming_unknown_keywords(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Make a misspelt keyword a ``SymlifeError`` that suggests the right one."""
    parameters = inspect.signature(function).parameters.values()
    known = [p.name for p in parameters if p.kind is not p.POSITIONAL_ONLY and p.name != "self"]

    @functools.wraps(function)
    def checked(*ordered: Arguments.args, **named: Arguments.kwargs) -> Result:
        for name in named:
            if name not in known:
                hint = suggestion(name, known) or f" It takes {', '.join(known)}."
                raise KeywordError(f"Unknown keyword {name!r} in {function.__name__}().{hint}")
        return function(*ordered, **named)

    return checked


def whole_number(value: Any, name: str, least: int, most: float = 1e9) -> int:
    """Accept 1000 and 1e3, but not True."""
    is_number = isinstance(value, Real) and not isinstance(value, bool)
    if not is_number or not least <= value <= most or value != int(value):
        limits = f"from {least} to {most:,.0f}" if most < float("inf") else f"from {least} up"
        raise SymlifeError(f"{name} is {value!r}. Give a whole number {limits}.")
    return int(value)


def proportion(value: Any, name: str, example: float) -> float:
    if not isinstance(value, Real) or not 0 < float(value) < 1:
        raise SymlifeError(f"{name} is {value!r}. Give a number between 0 and 1, as in {example}.")
    return float(value)


def random_seed(value: Any) -> int:
    if not isinstance(value, Integral) or isinstance(value, bool) or int(value) < 0:
        raise SymlifeError(f"seed is {value!r}. Give a whole number from 0 up.")
    return int(value)


def choice(value: Any, known: Collection[str], name: str) -> str:
    if not isinstance(value, str) or value not in known:
        raise SymlifeError(
            f"Unknown {name} {value!r}.{suggestion(str(value), known)} "
            f"Choose from {', '.join(known)}."
        )
    return value
