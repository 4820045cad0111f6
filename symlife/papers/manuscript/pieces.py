"""A curve that has one formula up to some time, and another after it."""

from dataclasses import replace
from itertools import pairwise

from symlife.papers.manuscript.glossary import Glossary, Printed
from symlife.verify.latex.groups import CASES, Group, Token, Tokens, made, split
from symlife.verify.latex.groups import printed as as_printed
from symlife.verify.latex.layout import ORDERS, Equation, by_cases
from symlife.verify.latex.words import ROW, Word


def whole_curve(printed: Printed, time: str, glossary: Glossary) -> Equation:
    """Join the pieces of one sentence into cases, on the support that they cover together."""
    pieces = [
        other.equation
        for other in glossary.equations
        if other.passage.sentence == printed.passage.sentence
        and as_printed(other.equation.sides[0]) == as_printed(printed.equation.sides[0])
        and _bounds(other.equation, time)
    ]
    whole = printed.equation
    if whole in pieces and len({_bounds(piece, time) for piece in pieces}) == len(pieces) > 1:
        rows: list[Token] = []
        for piece in pieces:
            tests = (token for test in _bounds(piece, time) for token in (*made(","), *test))
            rows += [*piece.sides[-1], *tests, *made(ROW)]
        others = tuple(test for test in whole.conditions if test not in _bounds(whole, time))
        whole = Equation(
            (whole.sides[0], (Group(Word(CASES), tuple(rows), Word()),)), ("=",), others
        )
    return replace(whole, conditions=(*whole.conditions, *_outer_ends(whole, time)))


def _bounds(equation: Equation, time: str) -> tuple[Tokens, ...]:
    return tuple(test for test in equation.conditions if (time,) in split(test, ORDERS))


def _outer_ends(equation: Equation, time: str) -> list[Tokens]:
    """From the cases 0 < x <= c and c < x < 1, take 0 < x and x < 1."""
    cases = by_cases(equation)
    parts = (split(test, ("<", "<=")) for case in cases for test in _bounds(case, time))
    links = [link for sides in parts for link in pairwise(sides)]
    lowers = [low for low, high in links if high == (time,)]
    uppers = [high for low, high in links if low == (time,)]
    ends = []
    if len(lowers) == len(cases) > 1:
        ends += [(*low, *made("<", time)) for low in lowers if low not in uppers]
    if len(uppers) == len(cases) > 1:
        ends += [(*made(time, "<"), *high) for high in uppers if high not in lowers]
    return ends
