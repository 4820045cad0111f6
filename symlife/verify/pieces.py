"""The sides and conditions of a claim's text, as formula text."""

import re

from symlife.errors import FormulaError
from symlife.verify import pasted_equation
from symlife.verify.latex import CUSTOMARY
from symlife.verify.vocabulary import Scope

# On the left these are the model's own. Elsewhere they usually name a baseline's.
_HEADS = {**CUSTOMARY, "g": "pdf", "G": "cdf", "H": "cumulative_hazard"}


def pieces_of(text: str, scope: Scope) -> tuple[list[str], list[str]]:
    """Return the sides as formula text, and any conditions that follow a pasted equation."""
    if not pasted_equation.is_latex(text):
        return [side.strip() for side in pasted_equation.sides_of(text)], []
    sides, conditions, whole_numbers = pasted_equation.take_apart(text, scope.names)
    letter, time = pasted_equation.head_of(sides[0]) or ("", "")
    if letter and len(sides) > 1 and letter not in {*scope.functions, *scope.ranges}:
        if letter in _HEADS:
            sides[0] = f"{_HEADS[letter]}({time})"
        elif len(sides) > 2:
            del sides[0]  # it only names what follows
        else:
            raise FormulaError(
                f"Cannot tell what {letter}({time}) is. Write a quantity such as hazard({time}) in "
                f"its place, or define {letter} under `let`."
            )
    for name in whole_numbers:
        scope.count_with(name)
    sides = [scope.plain(side).strip() for side in sides]
    if letter in ("g", "G") and re.search(r"\b(pdf|cdf)\(", " ".join(sides[1:])):
        raise FormulaError(
            f"{letter} is on the left, so f and F must be a baseline's. Define them under `let`."
        )
    return sides, list(map(scope.plain, conditions))
