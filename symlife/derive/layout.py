"""Break a long display into lines that fit a page."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import sympy as sp

from symlife.derive.draft import Display
from symlife.derive.found import Step
from symlife.derive.notation import (
    Notation,
    above_and_below,
    is_negative,
    is_operator,
    ordered_terms,
)

# In ems. The narrowest standard page has 32, of which the equation's number takes some.
LINE_WIDTH = 29.0
_INDENT, _INLINE_WIDTH = 2.5, 16
_TOKEN = re.compile(r"\\(?:begin|end)\{\w+\}|\\[a-zA-Z]+|\\.|\S")
_WIDTHS = {
    **dict.fromkeys(("+", "-", "=", "<", ">", r"\times", r"\to", r"\leq", r"\geq", r"\neq"), 1.23),
    **dict.fromkeys((r"\left", r"\right", r"\biggl", r"\biggr"), 0.3),
    **dict.fromkeys((r"\log", r"\exp", r"\lim", r"\sin", r"\cos", r"\tan", r"\dots"), 1.6),
    **dict.fromkeys((r"\operatorname", r"\text", r"\bar", r"\hat", r"\tilde", r"\mathcal"), 0.0),
    **dict.fromkeys((r"\arcsin", r"\arccos", r"\arctan", r"\sinh", r"\cosh", r"\tanh"), 2.9),
    **dict.fromkeys((*"()[]!,;'ijl", r"\,", "\\ "), 0.39),
    **dict.fromkeys("ABCEFGHKLNQSX", 0.8),
    **dict.fromkeys((r"\quad", r"\int", r"\sqrt", r"\infty", "W", "m", "M"), 1.0),
}
_LETTER_WIDTH = 0.55


class Piece(NamedTuple):
    """What cannot be broken, and the sign that it takes at the start of a line."""

    text: str
    sign: str = ""


def width_of(latex: str) -> float:
    """Estimate the width in ems, on the generous side."""
    return _width(iter(_TOKEN.findall(latex)))


def _width(tokens: Iterator[str], is_small: bool = False) -> float:
    total = 0.0
    for token in tokens:
        if token == "}":
            break
        if token == "{":
            total += _width(tokens, is_small)
        elif token in (r"\frac", r"\binom"):
            parts = [_width(tokens, is_small) for _ in range(2) if next(tokens, "")]
            total += max(parts, default=0) + (0.3 if token == r"\frac" else 1.6)
        elif token == r"\sum":  # its limits stand above and below it
            limits = [_width(tokens, True) for _ in range(2) if next(tokens) and next(tokens)]
            total += max(1.5, 0.75 * max(limits)) + 0.3
        elif token in "^_":
            total += 0.78 * (_width(tokens, True) if next(tokens, "") == "{" else 0.6)
        else:
            total += min(
                _WIDTHS.get(token, _LETTER_WIDTH), 0.8 if is_small and len(token) == 1 else 9
            )
    return total


def _filled(text: str, parts: list[str]) -> str:
    first, *rest = text.split("{}")
    return first + "".join(part + after for part, after in zip(parts, rest, strict=True))


def sentence(step: Step, notation: Notation) -> str:
    """Write a step, with words for a formula that is too long to stand in a line of text."""
    parts = []
    for place, formula in enumerate(step.formulas):
        text, is_inside = (
            notation.doprint(formula),
            "".join(step.text.split("{}")[: place + 1]).count("$") % 2,
        )
        parts.append(
            text
            if is_inside
            else f"${text}$"
            if width_of(text) < _INLINE_WIDTH
            else "the longest part"
        )
    return _filled(step.text, parts)


def aligned(lines: list[str]) -> str:
    return " \\\\\n".join(
        ("&", r"&\qquad ")[bool(place)] + line for place, line in enumerate(lines)
    )


def lines_of(display: Display, notation: Notation) -> list[str]:
    """Return the lines of a display. Each is whole LaTeX, with its left and right balanced."""
    _, head, right, condition = display
    left = _filled(head.text, [notation.doprint(formula) for formula in head.formulas])
    room = LINE_WIDTH - _INDENT
    first, *pieces = _Breaker(notation, room - 1.5).pieces(right)
    start = f"{left} ="
    fits = width_of(f"{start} {first.text}") <= LINE_WIDTH
    lines = [f"{start} {first.text}"] if fits else [left, f"= {first.text}"]
    for place, part in enumerate(_conjuncts(condition, notation, room)):
        pieces += [Piece(","), Piece((r"\quad " if not place else r"\ ") + part)]
    for piece in pieces:
        longer = f"{lines[-1]} {piece.text}" if piece.text != "," else lines[-1] + ","
        if piece.text == "," or width_of(longer) <= (room if len(lines) > 1 else LINE_WIDTH):
            lines[-1] = longer
        else:
            lines.append(f"{piece.sign} {piece.text}".strip())
    return lines


def _conjuncts(condition: sp.Basic, notation: Notation, room: float) -> list[str]:
    """Return a condition whole, or else in parts that fit a line."""
    if width_of(text := notation.doprint(condition)) < room - 2 or condition.is_Relational:
        return [text] * (condition != sp.true)
    parts = [_conjuncts(part, notation, room - 2) for part in condition.args]
    if isinstance(condition, sp.Or):
        words = ["either", *["or"] * (len(parts) - 1)]
        parts = [
            [rf"\text{{{w} }} {first}", *rest]
            for w, (first, *rest) in zip(words, parts, strict=True)
        ]
    return [
        text
        for part in sorted(parts, key=lambda part: isinstance(condition, sp.And) and len(part))
        for text in part
    ]


class _Breaker:
    def __init__(self, notation: Notation, room: float) -> None:
        self.notation, self.room = notation, room

    def _fits(self, text: str) -> bool:
        return width_of(text) <= self.room

    def pieces(self, formula: sp.Basic) -> list[Piece]:
        text = self.notation.doprint(formula)
        if formula.is_Add:
            first, *rest = ordered_terms(formula)
            found = self.pieces(first)
            for term in rest:
                sign, size = ("-", -term) if is_negative(term) else ("+", term)
                found += _after(f"{sign} ", self._factor(size, True))
            return found
        if self._fits(text) or not formula.args:
            return [Piece(text)]
        if formula.is_Mul or (formula.is_Pow and above_and_below(formula)[1]):
            return (
                _after("-", self._factor(-formula, True))
                if is_negative(formula)
                else self._product(formula)
            )
        if isinstance(formula, sp.exp):
            return _between(r"\exp\biggl\{", self.pieces(formula.exp), r"\biggr\}")
        if formula.is_Pow:
            return self._power(*formula.args)
        if isinstance(formula, sp.Sum | sp.Integral):
            before, after = self.notation.signs(formula)
            return _between(before, self._factor(formula.function, True), after)
        name, arguments = self.notation.head(formula) or (
            rf"\operatorname{{{type(formula).__name__}}}",
            formula.args,
        )
        inner = [p for a in arguments[:-1] for p in _between("", self.pieces(a), ",")]
        return _between(rf"{name}\biggl(", [*inner, *self.pieces(arguments[-1])], r"\biggr)")

    def _power(self, base: sp.Expr, exponent: sp.Expr) -> list[Piece]:
        return _between(
            r"\biggl[", self.pieces(base), rf"\biggr]^{{{self.notation.small(exponent)}}}"
        )

    def _factor(self, factor: sp.Expr, is_last: bool) -> list[Piece]:
        text = self.notation.factor(factor, is_last)
        if self._fits(text):
            return [Piece(text)]
        is_open = factor.is_Add or is_negative(factor) or (is_operator(factor) and not is_last)
        return (
            _between(r"\biggl[", self.pieces(factor), r"\biggr]")
            if is_open
            else self.pieces(factor)
        )

    def _product(self, product: sp.Expr) -> list[Piece]:
        """Keep one fraction of the factors that fit in it, and let the others follow."""
        above, below = above_and_below(product)
        top, bottom = (self._that_fit(factors) for factors in (above, below))
        found = [Piece(self.notation.fraction(top, bottom))] if bottom else []
        for base, exponent in (factor.as_base_exp() for factor in below if factor not in bottom):
            whole = f"{self.notation.bracketed(base)}^{{{self.notation.small(-exponent)}}}"
            found += _times([Piece(whole)] if self._fits(whole) else self._power(base, -exponent))
        rest = [factor for factor in above if factor not in top or not bottom]
        for factor in rest:
            found += _times(self._factor(factor, factor is rest[-1]))
        return [found[0]._replace(sign=""), *found[1:]]

    def _that_fit(self, factors: list[sp.Expr]) -> list[sp.Expr]:
        kept: list[sp.Expr] = []
        for factor in factors:
            if (
                not is_operator(factor)
                and width_of(self.notation.factors([*kept, factor])) < self.room - 6
            ):
                kept.append(factor)
        return kept


def _after(start: str, pieces: list[Piece]) -> list[Piece]:
    return [Piece(start + pieces[0].text), *pieces[1:]]


def _times(pieces: list[Piece]) -> list[Piece]:
    return [pieces[0]._replace(sign=r"\times"), *pieces[1:]]


def _between(start: str, pieces: list[Piece], end: str) -> list[Piece]:
    *most, last = _after(f"{start} ", pieces)
    return [*most, last._replace(text=f"{last.text} {end}".strip())]
