"""Take a displayed equation apart: its sides, and the conditions printed after it."""

import re
from collections.abc import Collection
from typing import NamedTuple

from symlife.errors import FormulaError

_EQUALS = re.compile(r"(?<![<>=!])==?(?!=)")
_FRAME = re.compile(
    r"\$|\\[\[\]]|&|\\\\|\\nonumber|\\notag|\\(label|tag\*?)\{[^{}]*\}"
    r"|\\(begin|end)\{(aligned|align|equation|split|eqnarray|gather|multline)\*?\}"
)
_NUMBER = re.compile(r"(\\q?quad|[.,])\s*\([0-9.]+\)\s*$")
_LABEL = re.compile(r"^\s*\w+:\s*(\\q?quad)?")
# Space before an operator only indents a continued line.
_PAUSE = re.compile(r"(?<!\\)[,;]|\\q?quad(?!\s*([-+=]|\\times|\\cdot))")
_JOINING_WORD = re.compile(r"\\(text|mathrm|mbox)\s*\{\s*(for|and|where|if|with)\s*\}")
_RELATION = re.compile(r"[<>]=?|\\[lg]eq?(?:slant)?(?![a-z])")
_COUNTING = re.compile(r"(\\?\w+)\s*=\s*1\s*,\s*2\s*,(\s*3\s*,)?\s*\\[lc]?dots(\s*,\s*[a-z]\b)?")
_RENAMING = re.compile(r"\\Theta(_\w)?\s*=\s*\([^()]*\)")
_HEAD = re.compile(r"\s*(\\?[A-Za-z]+)(_\w|_\{\w+\})?\s*\(\s*(\w)\s*([;|,][^()]*)?\)\s*")


class Display(NamedTuple):
    sides: list[str]
    conditions: list[str]
    whole_numbers: list[str]  # from "k = 1, 2, ..."


def is_latex(text: str) -> bool:
    return any(mark in text for mark in "\\${")


def sides_of(text: str) -> list[str]:
    return _split(text, _EQUALS)


def take_apart(text: str, names: Collection[str]) -> Display:
    """Sides in LaTeX come back between dollar signs. ``names`` are those that a claim knows."""
    bare = _LABEL.sub("", _NUMBER.sub("", _FRAME.sub(" ", text).strip()))
    equation, *rest = _split(_JOINING_WORD.sub(",", bare), _PAUSE, limit=1)
    tail = _RENAMING.sub("", "".join(rest))
    whole_numbers = [match[1].lstrip("\\") for match in _COUNTING.finditer(tail)]
    sides = sides_of(re.sub(r"\\q?quad", " ", equation))
    sides = [side if _is_formula_text(side, names) else f"${side}$" for side in sides]
    return Display(sides, _conditions(_COUNTING.sub("", tail)), whole_numbers)


def head_of(side: str) -> tuple[str, str] | None:
    """Return the letter and the time of a side such as ``f(x; a, b)``."""
    match = _HEAD.fullmatch(side.strip("$"))
    return (match[1], match[3]) if match else None


def _is_formula_text(side: str, names: Collection[str]) -> bool:
    """Beside LaTeX, "hazard(x)" is formula text, and "a + bx" is not."""
    words = re.findall(r"[A-Za-z]\w+", side)
    return not is_latex(side) and ("*" in side or any(word in names for word in words))


def _conditions(tail: str) -> list[str]:
    """In "a, b > 0" the relation holds for each name."""
    conditions, waiting = [], list[str]()
    for item in filter(None, (item.strip(" .") for item in _split(tail, _PAUSE))):
        relation = _RELATION.search(item)
        if relation is None:
            waiting.append(item)
            continue
        conditions += [f"${name} {item[relation.start() :]}$" for name in waiting]
        conditions.append(f"${item}$")
        waiting = []
    if waiting:
        raise FormulaError(
            f"Cannot read {', '.join(waiting)!r} after the formula. Only conditions such as "
            "x > 0 may follow it."
        )
    return conditions


def _split(text: str, pattern: re.Pattern[str], limit: int | None = None) -> list[str]:
    """Split at the matches that are inside no bracket."""
    outside = [
        match
        for match in pattern.finditer(text)
        if sum(text.count(bracket, 0, match.start()) for bracket in "{([")
        <= sum(text.count(bracket, 0, match.start()) for bracket in "})]")
    ]
    ends = [0, *(end for match in outside[:limit] for end in match.span()), len(text)]
    return [text[start:end] for start, end in zip(ends[::2], ends[1::2], strict=True)]
