"""The interval that a parameter lives in."""

import math
import re
from fractions import Fraction
from typing import TYPE_CHECKING, NamedTuple

from symlife.errors import DeclarationError

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

_INTERVAL = re.compile(r"\s*([\[(])([^,]{1,40}),([^,]{1,40})([\])])\s*")
_NAMED = {"positive": "(0, inf)", "nonnegative": "[0, inf)", "real": "(-inf, inf)"}


class Domain(NamedTuple):
    lower: float = 0.0
    upper: float = math.inf
    lower_closed: bool = False
    upper_closed: bool = False

    @classmethod
    def parse(cls, given: object, owner: str) -> "Domain":
        """Read the domain ``given`` for the parameter ``owner``.

        It is text such as ``"[0, inf)"``, a name such as ``"real"``, or a pair of open ends.
        """
        text = given
        if isinstance(given, Domain):
            return given
        if isinstance(given, tuple | list) and len(given) == 2:
            text = f"({given[0]}, {given[1]})"
        match = _INTERVAL.fullmatch(_NAMED.get(text, text)) if isinstance(text, str) else None
        lower, upper = (_end(match[2]), _end(match[3])) if match else (math.nan, math.nan)
        if not match or not lower < upper:
            raise DeclarationError(
                f"The domain of {owner!r} is {given!r}. Write an interval between two numbers, "
                'the smaller first, such as "(0, 1)", "[0, inf)" or "(-inf, inf)".'
            )
        return cls(
            lower,
            upper,
            match[1] == "[" and math.isfinite(lower),
            match[4] == "]" and math.isfinite(upper),
        )

    def contains(self, value: "float | NDArray[np.float64]") -> "bool | NDArray[np.bool_]":
        """Test a ``value``: a number, or each element of an array."""
        above = value >= self.lower if self.lower_closed else value > self.lower
        below = value <= self.upper if self.upper_closed else value < self.upper
        return above & below

    def __str__(self) -> str:
        lower, upper = (repr(float(end)).removesuffix(".0") for end in self[:2])
        return f"{'(['[self.lower_closed]}{lower}, {upper}{')]'[self.upper_closed]}"


def _end(text: str) -> float:
    text = text.strip().replace("−", "-").replace("∞", "inf").replace("oo", "inf")
    try:
        return float(Fraction(text)) if re.fullmatch(r"[-+]?\d+/\d+", text) else float(text)
    except (ValueError, ZeroDivisionError):
        return math.nan
