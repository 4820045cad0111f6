"""Printed conditions, and the formulas in pieces that they choose between."""

from dataclasses import dataclass, field
from itertools import pairwise

from symlife.verify.latex.arithmetic import Arithmetic
from symlife.verify.latex.groups import (
    BRACKETS,
    CASES,
    Group,
    Token,
    Tokens,
    bare,
    opens,
    printed,
    split,
)
from symlife.verify.latex.layout import ORDERS, RELATIONS, branches_of

Link = tuple[str, str, str]
_TESTS = {"=": "Eq", r"\ne": "Ne"}


@dataclass
class Condition:
    links: list[Link] = field(default_factory=list)  # an inequality has its smaller side first
    whole: list[str] = field(default_factory=list)

    @property
    def inequalities(self) -> list[str]:
        links = (link for link in self.links if link[1] in ORDERS)
        return [" ".join(link) for link in links if not {"-oo", "oo"} & set(link)]


def without_side(point: Tokens) -> Tokens:
    """Drop the sign of 0^+ and 1-: the side is the one that the range gives."""
    while point and (point[-1] == "^" or bare(point[-1:]) in (("+",), ("-",))):
        point = point[:-1]
    return point


class Conditions(Arithmetic):
    def condition(self, tokens: Tokens) -> Condition:
        parts = split(tokens, RELATIONS)
        relations = [str(token) for token in tokens if token in RELATIONS]
        if relations == [r"\in"]:
            return self.membership(self.read(parts[0]), bare(parts[1]))
        if relations == [r"\to"]:
            parts[1] = without_side(parts[1])
        found = Condition()
        for relation, (left, right) in zip(relations, pairwise(map(self.read, parts)), strict=True):
            if relation not in (*ORDERS, *_TESTS, r"\to"):
                raise self.refusal(f"cannot read the condition {printed(tokens)!r}")
            is_turned = relation in (">", ">=")
            link = (
                (right, relation.replace(">", "<"), left) if is_turned else (left, relation, right)
            )
            found.links.append(link)
        if relations == ["<"] or relations == ["<="]:
            small, _, large = found.links[0]
            if small.startswith("Abs(") and small[4:-1].isidentifier():
                inner = small[4:-1]
                found.links = [(f"-{large}", relations[0], inner), (inner, relations[0], large)]
        return found

    def membership(self, subject: str, where: Tokens) -> Condition:
        first: Token | None = where[0] if where else None
        if first in (r"\N", r"\Z") or (opens(first, r"\{") and len(where) == 1):
            return Condition(whole=[subject])
        if first in (r"\R", "R", r"\Re"):
            lower = "0" if "+" in printed(where) or ">" in printed(where) else "-oo"
            return Condition([(lower, "<", subject), (subject, "<", "oo")])
        if isinstance(first, Group) and opens(first, *BRACKETS) and r"\cup" not in where:
            ends = [self.read(end).lstrip("+") for end in split(first.items, (",", ";"))]
            if len(ends) == 2:
                below, above = (
                    "<=" if end in "[]" else "<" for end in (first.opening, first.closing)
                )
                return Condition([(ends[0], below, subject), (subject, above, ends[1])])
        raise self.refusal(f"cannot read the set {printed(where)!r}")

    def truth(self, conditions: list[Condition]) -> str:
        """Write conditions as one test."""
        tests = [test for condition in conditions for test in condition.inequalities]
        links = (link for condition in conditions for link in condition.links)
        tests += [f"{_TESTS[relation]}({a}, {b})" for a, relation, b in links if relation in _TESTS]
        return " & ".join(f"({test})" for test in tests) or "True"

    def atom(self) -> str:
        if not isinstance(self.next, Group) or self.next.opening != CASES:
            return super().atom()
        pieces, branches = [], branches_of(self.next)
        if not branches:
            raise self.refusal("these cases are empty")
        for branch in sorted(branches, key=lambda branch: not branch.conditions):
            if branch.unread:
                raise self.refusal(f"cannot read the case {' '.join(branch.unread)!r}")
            test = self.truth([self.condition(tokens) for tokens in branch.conditions])
            pieces.append(f"({self.read(branch.sides[0])}, {test})")
        self.take()
        return f"Piecewise({', '.join(pieces)})"
