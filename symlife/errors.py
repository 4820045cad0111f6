"""Errors and warnings that a user can cause."""

import difflib
from collections.abc import Iterable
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
