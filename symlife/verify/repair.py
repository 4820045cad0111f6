"""Find one small edit to a printed formula that makes it true."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

import sympy as sp

from symlife.errors import SymlifeError
from symlife.language.formula import as_text
from symlife.language.tokens import tokenize
from symlife.verify import balls
from symlife.verify.balls import Number
from symlife.verify.numeric import FAILURES, Evaluator
from symlife.verify.point_comparison import are_close
from symlife.verify.points import Coordinates, Space
from symlife.verify.search import QUICK, Search
from symlife.verify.statement import Statement

_DIGITS = 12
_LARGEST_FACTOR = 1000


class Repair(NamedTuple):
    edit: str
    formula: sp.Expr
    text: str | None = None


def one_edit(statement: Statement, seed: int) -> Repair | None:
    """Return the first edit that gives the left side's values, and that no search refutes."""
    count = 2 if statement.is_costly else 4
    targets = list(islice(_targets(statement, seed), count))
    if len(targets) < (count if statement.symbols else 1):
        return None
    for repair in _candidates(statement, *targets[0]):
        if all(_gives(repair.formula, *target) for target in targets):
            mended = replace(statement, right=repair.formula)
            if Search(mended, seed, QUICK).verdict().status != "refuted":
                return repair
    return None


def _gives(formula: sp.Expr, point: Coordinates, value: Number) -> bool:
    try:
        return are_close(Evaluator(2e5).value(formula, point, _DIGITS), value, _DIGITS)
    except FAILURES:
        return False


def _targets(statement: Statement, seed: int) -> Iterator[tuple[Coordinates, Number]]:
    for point in islice(Space(statement).generic(seed, Evaluator()), 12):
        try:
            value = Evaluator().value(statement.left, point.values, _DIGITS)
        except FAILURES:
            continue
        if not isinstance(value, float) and balls.accuracy(value) > 0 and balls.size(value) > 0:
            yield point.values, value


def _candidates(statement: Statement, point: Coordinates, value: Number) -> Iterator[Repair]:
    printed, scope = statement.right, statement.scope
    for call in sorted(printed.atoms(sp.LambertW), key=str):
        branch = 0 if call.args[1:] else -1
        other = printed.xreplace({call: sp.LambertW(call.args[0], branch)})
        yield Repair(f"take the other branch of Lambert W (branch {branch})", other)
    if not statement.symbols or not printed.free_symbols:
        return  # any number is one edit from any other
    text = statement.text.split("=")[-1].strip()
    yield Repair("change the sign of the whole formula", -printed, f"-({text})")
    for name, factor in (("n", scope.size), ("1/n", sp.S.One / scope.size)) if scope.sample else ():
        yield Repair(f"multiply by {name}", factor * printed, f"{name}*({text})")
    for factor in _factors(statement, point, value):
        if factor != 1 and (factor * printed).free_symbols and not factor.has(*scope.sample):
            yield Repair(f"multiply by {factor}", factor * printed, f"({as_text(factor)})*({text})")
    names = sorted(s.name for s in statement.symbols if s not in scope.sample)
    for edit, edited in edits(text, [*names, "n", "x"] if scope.sample else names):
        try:
            formula = scope.read(edited)
        except (*FAILURES, SymlifeError):
            continue
        if scope.sample:
            formula = formula.subs(scope.symbol("n"), scope.size)
        if not replace(statement, right=formula).symbols - statement.symbols:
            yield Repair(edit, formula, edited)


def edits(text: str, names: list[str]) -> Iterator[tuple[str, str]]:
    """Yield each change of one token, described, with the text that it gives."""
    tokens = tokenize(text)
    for kind in ("operator", "number", "name"):
        for before, token, after in zip([tokens[-1], *tokens], tokens, tokens[1:], strict=False):
            if token.kind != kind or not text.startswith(token.text, token.position):
                continue
            start, end = token.position, token.position + len(token.text)
            near = text[max(0, start - 10) : end + 10].strip()
            for new in _replacements(token.text, kind, after.text, names):
                role = "the exponent " if before.text == "**" and kind != "operator" else ""
                role = "the sign " if token.text in "+-" else role
                edit = f"change {role}{token.text} to {new} in '{near}'"
                yield (
                    edit if new else f"drop {token.text} in '{near}'",
                    text[:start] + new + text[end:],
                )
    for before, token in zip([tokens[-1], *tokens], tokens, strict=False):
        if token.text == "(" and before.kind != "name" and before.text not in ("**", "/"):
            head, tail = text[: token.position], text[token.position :]
            for name in names:
                yield f"put the factor {name} before '{tail[:20].strip()}'", f"{head}{name}*{tail}"


def _replacements(word: str, kind: str, following: str, names: list[str]) -> list[str]:
    if kind == "operator":
        return {"+": ["-"], "-": ["+"], "*": ["/"], "/": ["*"]}.get(word, [])
    if kind == "number":
        nearby = [int(word) + step for step in (1, -1, 2, -2)] if word.isdigit() else []
        return [str(number) for number in nearby if number >= 0] + names
    if following == "(":
        return [""] if word in ("factorial", "gamma", "sqrt", "log", "exp") else []
    if word not in names:
        return []
    powers = [] if following == "**" else [f"{word}**2"]
    return [*powers, "1", *(name for name in names if name != word), f"(2*{word})"]


def _factors(statement: Statement, point: Coordinates, value: Number) -> Iterator[sp.Expr]:
    parts = {*statement.symbols}
    for side in (statement.left, statement.right):
        parts |= {f for factor in sp.Mul.make_args(side) for f in (factor, factor.as_base_exp()[0])}
    small = (part for part in parts if part.free_symbols and sp.count_ops(part) <= 6)
    for part in sorted(small, key=sp.default_sort_key):
        yield from (part, 1 / part, part**2, part**-2)
    try:
        ratio = float(balls.real(value / Evaluator().value(statement.right, point, _DIGITS)))
    except FAILURES:
        return
    if 1 / _LARGEST_FACTOR < abs(ratio) < _LARGEST_FACTOR:
        yield sp.Rational(ratio).limit_denominator(100)
