"""Does a statement hold at one point?"""

from typing import Any, NamedTuple

import sympy as sp

from symlife.multiprecision import mp
from symlife.verify import nodes
from symlife.verify.calculus import NoValueError
from symlife.verify.numeric import keeps_its_digits, value_of
from symlife.verify.points import Point
from symlife.verify.statement import Statement

DIGITS, COSTLY_DIGITS = 40, 20
_CONFIRMING_DIGITS = 8
FAILURES = (ArithmeticError, ValueError, TypeError, AttributeError, mp.NoConvergence)


class Outcome(NamedTuple):
    holds: bool
    left: Any
    right: Any


class UninformativeError(ArithmeticError):
    """This point tells nothing about the statement."""


class InfiniteError(UninformativeError):
    """The model's quantity does not exist here, so no formula for it is meant to apply."""

    def __init__(self, outcome: Outcome) -> None:
        super().__init__("the model's quantity is infinite")
        self.outcome = outcome


def is_costly(statement: Statement) -> bool:
    return any(map(nodes.is_costly, statement.sides))


def digits_for(statement: Statement) -> int:
    if statement.unit is not None:
        return 12
    return COSTLY_DIGITS if is_costly(statement) else DIGITS


def outcome_at(statement: Statement, point: Point) -> Outcome:
    """Evaluate at a point. A failure counts only if a higher precision gives the same values."""
    digits = digits_for(statement)
    if statement.right is None:
        return _truth(statement.left, point)
    first = _equality(statement, point, digits)
    if not first.holds:
        second = _equality(statement, point, digits + _CONFIRMING_DIGITS)
        if not all(close(a, b, digits) for a, b in zip(first[1:], second[1:], strict=True)):
            raise UninformativeError("the values changed with the precision")
    return first


def close(a: Any, b: Any, digits: int) -> bool:
    if isinstance(a, str) or isinstance(b, str) or not (mp.isfinite(a) and mp.isfinite(b)):
        return bool(a == b)
    with mp.workdps(digits + 10):
        return bool(abs(a - b) <= max(abs(a), abs(b)) * mp.mpf(10) ** (3 - digits))


def _equality(statement: Statement, point: Point, digits: int) -> Outcome:
    left, right = (_side(side, point, digits) for side in (statement.left, statement.right))
    if isinstance(left, str) and isinstance(right, str):
        raise UninformativeError("neither side has a value")
    if statement.unit is not None and not isinstance(left, str):
        return Outcome(
            _rounds_to(left, right, float(statement.unit), statement.tolerance), left, right
        )
    outcome = Outcome(close(left, right, digits), left, right)
    if outcome.holds or isinstance(left, str) or isinstance(right, str):
        return outcome
    for value, side in ((left, statement.left), (right, statement.right)):
        if mp.isinf(value) and side.has(sp.Integral) and not side.has(nodes.limit):
            raise InfiniteError(outcome)
        if not value and abs(left + right) < 1e-15 and not keeps_its_digits(side, point):
            raise UninformativeError("too many digits cancel")
    return outcome


def _side(side: sp.Expr, point: Point, digits: int) -> Any:
    try:
        value = value_of(side, point, digits)
    except NoValueError as error:
        return f"no value ({error})"
    if mp.isnan(value):
        raise UninformativeError("a side is not a number")
    return value


def _rounds_to(value: Any, printed: Any, unit: float, tolerance: float) -> bool:
    """Accept rounding and truncation."""
    excess = (value - printed) * (-1 if value < 0 else 1)
    return bool(-0.500001 * unit - tolerance <= excess < unit + tolerance)


def _truth(claimed: Any, point: Point) -> Outcome:
    if value_of(claimed, point, 10):
        return Outcome(True, "true", "true")
    parts = claimed.args if isinstance(claimed, sp.And) else (claimed,)
    failed = next((part for part in parts[:-1] if not value_of(part, point, 10)), parts[-1])
    names = [name.replace("_", " ") for name in nodes.SHAPES]
    if patterns := failed.atoms(nodes.slope_pattern):
        found = int(value_of(min(patterns, key=str), point, 10))
        stated = " or ".join(names[test.rhs] for test in sorted(failed.atoms(sp.Eq), key=str))
        return Outcome(False, [*names, "another shape"][found], stated)
    if not failed.is_Relational:
        return Outcome(False, "false", "the claim")
    left, right = (value_of(side, point, 20) for side in failed.args)
    if type(failed)(sp.Float(mp.re(left), 20), sp.Float(mp.re(right), 20)) or (
        failed.rel_op in "<>" and close(left, right, 20) and not is_whole(left)
    ):
        raise UninformativeError("the two sides are too close to order")
    return Outcome(False, "false", f"{mp.nstr(left, 12)} {failed.rel_op} {mp.nstr(right, 12)}")


def is_whole(value: Any) -> bool:
    return bool(value and mp.isint(value))


def shown(outcome: Outcome) -> tuple[str, str]:
    """Write the two values with digits enough to tell them apart."""
    for digits in (12, 20, 40):
        left, right = (v if isinstance(v, str) else mp.nstr(v, digits) for v in outcome[1:])
        if left[:-3] != right[:-3]:
            break
    return left, right
