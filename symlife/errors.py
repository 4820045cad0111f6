"""Errors and warnings that a user can cause."""

import difflib
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from importlib import import_module
from types import ModuleType


class SymlifeError(ValueError):
    """Bad input. The message names the cause and the fix."""


class FormulaError(SymlifeError):
    """Formula text that cannot be read."""


class DeclarationError(SymlifeError):
    """A declaration that is malformed, or is no distribution."""


class ParameterError(SymlifeError):
    """A parameter that is missing, unknown or outside its domain."""


class DataError(SymlifeError):
    """Data that cannot be read or fitted."""


class MissingExtraError(SymlifeError):
    """An optional dependency is not installed."""


class SymlifeWarning(UserWarning):
    """A result that needs a second look."""


class FitWarning(SymlifeWarning):
    """A fit that did not end at one clear interior maximum."""


class AccuracyWarning(SymlifeWarning):
    """A number that may have fewer correct digits than promised."""


_held: ContextVar[list[Warning] | None] = ContextVar("held warnings", default=None)


def warn(warning: Warning) -> None:
    """Issue a warning at the user's own line, unless ``held_warnings`` is gathering them."""
    if (held := _held.get()) is not None:
        held.append(warning)
        return
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("symlife."):
        frame, level = frame.f_back, level + 1
    warnings.warn(warning, stacklevel=level)


@contextmanager
def held_warnings() -> Iterator[list[Warning]]:
    """Gather this thread's warnings from ``warn``. The filters are the program's, and stay so."""
    held: list[Warning] = []
    token = _held.set(held)
    try:
        yield held
    finally:
        _held.reset(token)


def suggestion(name: str, known: Iterable[str]) -> str:
    """Return `` Did you mean 'nearest'?``, or nothing where no known name is close."""
    by_lower = {option.lower(): option for option in known}
    typed = name.lower()

    def likeness(option: str) -> float:
        """A slip is rarely in the first letters, and rarely changes the length."""
        start = sum(typed[:length] == option[:length] for length in (1, 2, 3))
        ratio = difflib.SequenceMatcher(None, typed, option).ratio()
        return ratio + 0.1 * start + 0.05 * (len(option) == len(typed))

    close = difflib.get_close_matches(typed, by_lower, n=8, cutoff=0.5)
    return f" Did you mean {by_lower[max(close, key=likeness)]!r}?" if close else ""


def require(module: str, extra: str, purpose: str) -> ModuleType:
    """Import an optional dependency, or say how to install it."""
    try:
        return import_module(module)
    except ImportError as error:
        raise MissingExtraError(
            f"{purpose} needs {module.partition('.')[0]}. "
            f'Install it with: pip install "symlife[{extra}]"'
        ) from error
