"""The last limit on a model's symbolic work: what passes every limit of size may still explode."""

from collections.abc import Callable
from typing import TypeVar

from symlife.errors import DeclarationError
from symlife.timelimit import TimeLimitError, within

T = TypeVar("T")
MAX_SECONDS = 120.0


def with_bounded_effort(work: Callable[[], T]) -> T:
    try:
        return within(MAX_SECONDS, work)
    except (TimeLimitError, RecursionError) as error:
        cause = "it is nested too deeply" if isinstance(error, RecursionError) else error
        raise DeclarationError(
            f"The model is too involved to work with ({cause}). Write it with fewer terms or "
            "levels, or build it from constructions."
        ) from None
