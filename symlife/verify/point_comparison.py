"""Does a statement hold at one point?"""

import contextlib
import math
from enum import Enum, auto
from typing import NamedTuple

import sympy as sp
from flint import acb, arb, ctx, fmpq

from symlife.language.precise import PrecisionError
from symlife.multiprecision import mp
from symlife.verify import balls, nodes, proof
from symlife.verify.balls import Extended, NoRootError, NoValueError
from symlife.verify.numeric import Evaluator, TieError
from symlife.verify.points import Point
from symlife.verify.statement import Statement

DIGITS, COSTLY_DIGITS, SEARCH_DIGITS = 40, 20, 11
DOUBTFUL_DIGITS = 3  # the last of those computed, which may differ
_APPROACHES = (fmpq(1, 10**50), fmpq(1, 10**90))

_ASTRONOMICAL = 1e100


class Kind(Enum):
    HOLDS = auto()
    FAILS = auto()
    ABSENT = auto()  # the model's integral diverges, so that no formula for it may be meant
    LEVEL = auto()  # constant, which is increasing and decreasing in the wide sense


class Outcome(NamedTuple):
    kind: Kind
    left: Extended | NoValueError | str = ""
    right: Extended | NoValueError | str = ""


def digits_for(statement: Statement) -> int:
    if statement.unit is not None:
        return 12
    return COSTLY_DIGITS if statement.is_costly else DIGITS


def outcome_at(statement: Statement, point: Point, evaluator: Evaluator, digits: int) -> Outcome:
    """Raise one of ``FAILURES`` if the point tells nothing about the statement."""
    if statement.right is None:
        return _truth(statement, point, evaluator)
    sides, slack = dict[int, Extended | NoValueError](), arb(0)
    infinite = [False, False]
    for number in sorted((0, 1), key=lambda k: _dearness(statement.sides[k])):
        evaluator.met_infinity = False
        value = sides[number] = _side(statement.sides[number], point, evaluator, digits, slack)
        infinite[number] = evaluator.met_infinity
        if isinstance(value, fmpq | acb):
            scale = 1 if acb(value).contains(0) else acb(value).abs_lower()
            slack = (scale * arb(10) ** -digits).upper()
    left, right = sides[0], sides[1]
    if statement.unit is not None and isinstance(left, fmpq | acb):
        holds = _rounds_to(float(balls.real(left)), float(statement.right), statement)
    else:
        holds = _are_equal(left, right, digits)
    if holds:
        return Outcome(Kind.HOLDS, left, right)
    if isinstance(left, float) != isinstance(right, float):
        finite = int(isinstance(left, float))
        value = (left, right)[finite]
        is_astronomical = isinstance(value, fmpq | acb) and balls.size(value) > _ASTRONOMICAL
        if is_astronomical and statement.sides[1 - finite].has(sp.Integral):
            raise PrecisionError("an integrand may turn down, out of reach")
        _see_that_it_is_finite(statement.sides[finite], point, evaluator)
    # Where the text names no quantity, a lone integral on the right is the one being worked out.
    either = not statement.names_a_quantity and not statement.left.has(sp.Integral)
    absent = any(infinite) if either else infinite[statement.is_reversed]
    # With mass at infinity, a quantile may not exist either.
    absent |= "quantile(" in statement.text and isinstance(
        sides[statement.is_reversed], NoRootError
    )
    return Outcome(Kind.ABSENT if absent else Kind.FAILS, left, right)


def _see_that_it_is_finite(side: sp.Expr, point: Point, evaluator: Evaluator) -> None:
    """An integrand that has died away may rise again, as far out as the point's reach."""
    if evaluator.reach and side.has(sp.Integral):
        evaluator.horizon = evaluator.reach
        with contextlib.suppress(NoValueError):
            if isinstance(evaluator.value(side, point.values, SEARCH_DIGITS), float):
                raise PrecisionError("an integral diverges far out")


def _dearness(side: sp.Expr) -> tuple[bool, bool]:
    return nodes.is_costly(side), not side.is_Number


def _side(
    side: sp.Expr, point: Point, evaluator: Evaluator, digits: int, slack: arb
) -> Extended | NoValueError:
    try:
        value = evaluator.value(side, point.values, digits, slack)
        if balls.accuracy(value) == -math.inf:
            raise PrecisionError("a side cannot be evaluated")
    except NoValueError as error:
        if point.edge is None or not isinstance(error, NoRootError):
            return error
        return _by_its_limit(side, point, evaluator, digits)
    except (ZeroDivisionError, PrecisionError):
        if point.edge is None:
            raise
        return _by_its_limit(side, point, evaluator, digits)
    return value


def _by_its_limit(side: sp.Expr, point: Point, evaluator: Evaluator, digits: int) -> Extended:
    """Take a 0/0 on an edge by its limit. A pole there tells nothing that its neighbours do not."""
    edge = point.values[point.edge]
    near, nearer = (
        evaluator.value(side, {**point.values, point.edge: edge + point.inwards * step}, digits)
        for step in _APPROACHES
    )
    if isinstance(near, float) or not _are_equal(near, nearer, digits + DOUBTFUL_DIGITS):
        raise PrecisionError("a side has no limit on the edge")
    return nearer


def _are_equal(left: Extended | NoValueError, right: Extended | NoValueError, digits: int) -> bool:
    if isinstance(left, NoValueError) and isinstance(right, NoValueError):
        raise PrecisionError("neither side has a value")
    for one, other in ((left, right), (right, left)):
        if isinstance(one, NoValueError):
            return one.unbounded and isinstance(other, float)
    if not isinstance(left, fmpq | acb) or not isinstance(right, fmpq | acb):
        finite = [side for side in (left, right) if isinstance(side, fmpq | acb)]
        return not finite and left == right
    with ctx.workprec(4 * digits + 30):
        a, b, tolerance = acb(left), acb(right), arb(10) ** (DOUBTFUL_DIGITS - digits)
    gap = a - b
    if gap.abs_lower() > tolerance * a.abs_upper().max(b.abs_upper()):
        return False
    scale = 1 if a.contains(0) and b.contains(0) else a.abs_lower().max(b.abs_lower())
    if gap.abs_upper() <= tolerance * scale:
        return True
    raise PrecisionError("too many digits cancel")


def are_close(a: object, b: object, digits: int) -> bool:
    """Tell whether two values are certainly the same to so many digits."""
    if not isinstance(a, fmpq | acb | float) or not isinstance(b, fmpq | acb | float):
        return str(a) == str(b)
    try:
        return _are_equal(a, b, digits)
    except PrecisionError:
        return False


def _rounds_to(value: float, printed: float, statement: Statement) -> bool:
    """Accept rounding and truncation."""
    unit, excess = float(statement.unit or 0), (value - printed) * (-1 if value < 0 else 1)
    return -0.500001 * unit - statement.tolerance <= excess < unit + statement.tolerance


def _truth(statement: Statement, point: Point, evaluator: Evaluator) -> Outcome:
    claimed, values = statement.left, point.values
    parts = claimed.args if isinstance(claimed, sp.And) else (claimed,)
    evaluator.met_infinity = False
    failed = next((part for part in parts if not _part_holds(part, point, evaluator)), None)
    if failed is None:
        return Outcome(Kind.HOLDS)
    absent = evaluator.met_infinity and sp.oo not in failed.args
    if patterns := failed.atoms(nodes.slope_pattern):
        found = evaluator.signs(min(patterns, key=str), values).pattern
        tests = (test for test in failed.atoms(sp.Eq) if test.lhs in patterns)
        stated = sorted({list(nodes.SHAPES)[test.rhs] for test in tests})
        name = next((n for n, shape in nodes.SHAPES.items() if shape == found), "another shape")
        is_level = not found and set(stated) & set(nodes.MONOTONE)
        words = (text.replace("_", " ") for text in (name, " or ".join(stated)))
        return Outcome(Kind.LEVEL if is_level else Kind.FAILS, *words)
    kind = Kind.ABSENT if absent else Kind.FAILS
    if not failed.is_Relational or not evaluator.careful:
        return Outcome(kind, "false", "the claim")
    left, right = shown(*(evaluator.value(side, values, 20) for side in failed.args))
    return Outcome(kind, "false", f"{left} {failed.rel_op} {right}")


def _part_holds(part: sp.Basic, point: Point, evaluator: Evaluator) -> bool:
    try:
        return evaluator.holds(part, point.values)
    except TieError:
        if not part.is_Relational or nodes.is_costly(part):
            raise
        # No precision shows that two sides are equal, but algebra can.
        edge = {s: sp.Rational(str(v)) for s, v in point.values.items() if s == point.edge}
        is_worth_trying = edge or point.depth == 1
        if not is_worth_trying or not proof.is_zero(nodes.gap_of(part).xreplace(edge)):
            raise
        return bool(part.func(0, 0))


def shown(*values: Extended | NoValueError | str) -> list[str]:
    """Write two values with digits enough to tell them apart."""
    for digits in (12, 20, 40):
        texts = [_written(value, digits) for value in values]
        if texts[0][:-3] != texts[1][:-3]:
            return texts
    return [_written(value, 12) for value in values] if texts[0] == texts[1] else texts


def _written(value: Extended | NoValueError | str, digits: int) -> str:
    if isinstance(value, NoValueError):
        return f"no value ({value})"
    if isinstance(value, str | float):
        return {"inf": "+inf"}.get(str(value), str(value))
    with mp.workdps(digits + 5):
        if isinstance(value, fmpq):
            return mp.nstr(mp.mpf(int(value.p)) / int(value.q), digits)
        re, im = (
            mp.mpf(0 if part.contains(0) else tuple(map(int, part.mid().man_exp())))
            for part in (value.real, value.imag)
        )
        return mp.nstr(mp.mpc(re, im) if im else re, digits)
