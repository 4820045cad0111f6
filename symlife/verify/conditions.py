"""Name the condition under which a statement holds, where it holds on part of its domain."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from fractions import Fraction
from itertools import combinations, islice, product

import sympy as sp
from flint import fmpq

from symlife.language.formula import as_text
from symlife.verify import balls, nodes
from symlife.verify.numeric import FAILURES, Evaluator
from symlife.verify.point_comparison import Kind
from symlife.verify.points import Coordinates, Point
from symlife.verify.search import QUICK, Search
from symlife.verify.statement import Statement

_SAMPLE, _SAMPLE_REACHES = 16, (0.45, 0.9, 1.3)
_MAX_PARTS, _ROUNDS, _HALVINGS = 3, 4, 24
_STEPS = (0.02, 0.3, 1.0, 2.5, 6.0)
_FAILING = (Kind.FAILS, Kind.ABSENT)
_CHECKING = QUICK._replace(corners=150, work_on_corners=2e5)


def missing_condition(
    statement: Statement, failure: Point, seed: int, siblings: Iterable[Statement] = ()
) -> str | None:
    """Guess a condition from the boundary beside a failure, and search again under it.

    ``siblings`` state the same of other models, and must hold under it too.
    """
    statement = replace(statement, everywhere=True)
    search = Search(statement, seed, QUICK)
    sample = search.space.generic(seed, Evaluator(QUICK.work_a_point), _SAMPLE_REACHES)
    good: list[Coordinates] = []
    bad = [failure.values]
    for number, point in enumerate(islice(sample, 4 * _SAMPLE)):
        if (number >= _SAMPLE and not good) or len(good) >= _SAMPLE:
            break
        kind = search.kind_at(point)
        (good if kind is Kind.HOLDS else bad if kind in _FAILING else []).append(point.values)
    guesses: list[sp.Basic] = []
    for _ in range(_ROUNDS if good else 0):
        guesses += _guesses(search, failure.values)
        if not (parts := _cover(guesses, good, bad, search.space.times)):
            break
        texts = [as_text(part) for part in parts]
        again = _search_under(statement, texts, seed)
        if again.verdict().holds:
            is_enough = all(_search_under(each, texts, seed).verdict().holds for each in siblings)
            return " and ".join(texts) if is_enough else None
        if again.failure is None:
            break
        failure = again.failure[0]
        bad.append(failure.values)
    return None


def _search_under(statement: Statement, texts: list[str], seed: int) -> Search:
    conditions = (*statement.conditions, *map(statement.scope.read, texts))
    return Search(replace(statement, conditions=conditions, everywhere=True), seed, _CHECKING)


def _cover(
    guesses: list[sp.Basic], good: list[Coordinates], bad: list[Coordinates], times: set[sp.Symbol]
) -> list[sp.Basic]:
    """Choose the few guesses that between them shut out the bad points, as far as they can."""
    parts: list[sp.Basic] = []
    while good and len(parts) < _MAX_PARTS:
        useful = [g for g in dict.fromkeys(guesses) if not all(_meets(g, v) for v in bad)]
        if not useful:
            break
        parts.append(max(useful, key=lambda guess: _merit(guess, good, bad, times)))
        good, bad = ([v for v in group if _meets(parts[-1], v)] for group in (good, bad))
    return parts if good else []


def _meets(condition: sp.Basic, values: Coordinates) -> bool:
    try:
        return Evaluator().holds(condition, values)
    except FAILURES:
        return False


def _merit(
    guess: sp.Basic, good: list[Coordinates], bad: list[Coordinates], times: set[sp.Symbol]
) -> float:
    """It should keep the good points and lose the bad, be short, and hold at every time."""
    kept, missed = (sum(_meets(guess, v) for v in group) / len(group) for group in (good, bad))
    length = len(as_text(guess))
    return kept - 1.5 * missed - 0.002 * length - 0.6 * bool(guess.free_symbols & times)


def _guesses(search: Search, failing: Coordinates) -> Iterator[sp.Basic]:
    space = search.space
    starts = [failing]
    # The worst time gives the condition that holds at all times.
    for time, side in product(sorted(space.times, key=str)[:1], (-1, 1)):
        moved = space.shifted(failing, time, side * 20.0)
        starts += [moved] if search.kind_at(Point(moved)) in _FAILING else []
    for start, symbol in product(starts, space.symbols):
        if symbol in space.times and start is not failing:
            continue
        for boundary, inside in _boundaries(search, start, symbol):
            for measure in _measures(search, symbol):
                for level in _levels(search, measure, boundary, inside):
                    relation = _relation(measure - level, symbol)
                    yield from (r for r in relation if _meets(r, inside) and not _meets(r, start))


def _boundaries(
    search: Search, start: Coordinates, symbol: sp.Symbol
) -> Iterator[tuple[Coordinates, Coordinates]]:
    """Yield the last point that fails along a variable, and one well inside where it holds."""
    space = search.space
    here = space.position(symbol, start)
    on_an_end = start[symbol] in space.closed_ends(symbol)
    for side in (1, -1):
        trials = (0.0,) if on_an_end and side == 1 else [here + side * step for step in _STEPS]
        for good in trials:
            inside = space.shifted(start, symbol, good, 10)
            if search.kind_at(Point(inside)) is Kind.HOLDS:
                break
        else:
            continue
        bad, boundary = here, start
        for _ in range(0 if on_an_end else _HALVINGS):
            middle = space.shifted(start, symbol, (good + bad) / 2, 10)
            if middle == boundary or search.kind_at(Point(middle)) in _FAILING:
                bad, boundary = (good + bad) / 2, middle
            else:
                good = (good + bad) / 2
        yield boundary, inside


def _measures(search: Search, symbol: sp.Symbol) -> Iterator[sp.Expr]:
    """Yield the formulas that may be constant along a boundary."""
    others = [other for other in search.space.symbols if other != symbol][:4]
    yield symbol
    for other in others:
        yield from (symbol * other, symbol / other, symbol + other, symbol - other)
        yield from (symbol**2 * other, symbol**2 / other, symbol * other**2, symbol / other**2)
    for a, b in combinations(others, 2):
        yield from (symbol * a**i * b**j for i, j in product((1, -1), repeat=2))
    parts = {part for side in search.statement.sides for part in side.atoms(sp.Add, sp.Mul)}
    own = (p for p in parts if p.has(symbol) and p.free_symbols <= set(search.space.symbols))
    small = (p for p in own if not nodes.is_costly(p) and sp.count_ops(p) <= 8)
    yield from sorted(small, key=sp.default_sort_key)[:30]


def _levels(
    search: Search, measure: sp.Expr, boundary: Coordinates, inside: Coordinates
) -> Iterator[sp.Rational]:
    """Yield the measure's value on the boundary, if it is one that a condition would state."""
    try:
        found = (Evaluator().value(measure, values, 12) for values in (boundary, inside))
        value, safe = (float(balls.real(ball)) for ball in found)
        simple = Fraction(value).limit_denominator(6)
    except FAILURES:
        return
    # A boundary that lies far out in time is blurred, so a variable alone is given more room.
    if abs(simple) <= 12 and abs(value - simple) <= (2e-3 if measure.is_Symbol else 3e-6):
        if simple or abs(safe) > 1e-2:
            yield sp.Rational(simple)
    elif measure.is_Symbol:
        rounded = sp.Rational(f"{value:.3g}")
        if abs(rounded - value) > 1e-6 * abs(value):
            if search.statement.right is not None:
                return  # the sides of an equation may only have drifted apart
            rounded = sp.Rational(f"{value + abs(value) * (0.005 if safe > value else -0.005):.3g}")
        if _is_straight(search, boundary, measure, fmpq(rounded.p, rounded.q), safe > value):
            yield rounded


def _is_straight(
    search: Search, boundary: Coordinates, symbol: sp.Symbol, level: fmpq, holds_above: bool
) -> bool:
    """Tell whether the boundary stays in its place when the other variables move."""
    space, step = search.space, abs(level) * fmpq(1 if holds_above else -1, 1000)
    for other, side in product((s for s in space.symbols if s != symbol), (-0.7, 0.7)):
        moved = space.shifted(boundary, other, space.position(other, boundary) + side)
        held, failed = (
            search.kind_at(Point(space.moved(moved, symbol, value)))
            for value in (level + step, boundary[symbol] - step)
        )
        if held is not Kind.HOLDS or failed not in _FAILING:
            return False
    return True


def _relation(gap: sp.Expr, symbol: sp.Symbol) -> list[sp.Basic]:
    """Return the two strict inequalities with this gap, written with no minus or fraction."""
    terms = sp.Add.make_args(sp.expand_mul(sp.together(gap).as_numer_denom()[0]))
    left = sp.Add(*(term for term in terms if not term.could_extract_minus_sign()))
    right = -sp.Add(*(term for term in terms if term.could_extract_minus_sign()))
    left, right = (left, right) if left.has(symbol) else (right, left)
    if right.is_Number:
        times, left = left.as_coeff_Mul()
        right /= times
        right = sp.Float(right, 15) if right.q > 6 else right
    return [order(left, right, evaluate=False) for order in (sp.Gt, sp.Lt)]
