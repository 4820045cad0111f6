"""From a claim to its verdict."""

import itertools
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from symlife.timelimit import TimeLimitError, attempt, within
from symlife.verify import closed_forms, nodes, point_comparison
from symlife.verify.claim import (
    SECONDS,
    Claim,
    UndecidableError,
)
from symlife.verify.point_comparison import FAILURES, InfiniteError, Outcome
from symlife.verify.points import NARROW, VAST, WIDE, Point, points
from symlife.verify.repair import one_edit
from symlife.verify.statement import Statement, statements
from symlife.verify.verdict import Counterexample, Verdict

_POINTS, _COSTLY_POINTS, _INEQUALITY_POINTS, _SEARCHED_POINTS = 24, 4, 200, 60
_SHAPE_POINTS = 15
_LEAST_POINTS = 3


def judge(claim: Claim, seconds: float = SECONDS, seed: int = 0, quick: bool = False) -> Verdict:
    """Spend at most ``seconds`` of processor time on deciding, and as much on explaining."""
    found: list[tuple[Statement, Verdict]] = []

    def decide() -> None:
        # Several models share the points that one alone would get.
        share = 4 if quick else min(max(len(claim.models), 1), 4)
        for number, statement in enumerate(statements(claim)):
            search = _witness if claim.sometimes else _counterexample
            found.append((statement, search(statement, seed + number, share)))
            if found[-1][1].status == "refuted":
                return

    understood = "; ".join(" ".join(text.split()) for text in claim.formulas)
    try:
        within(seconds, decide)
    except (TimeLimitError, UndecidableError) as error:
        return Verdict("undecided", str(error), understood)
    statement, verdict = found[-1]
    understood = "; ".join(dict.fromkeys(s.understood for s, _ in found))
    if verdict.status == "refuted":
        verdict = replace(verdict, understood=statement.understood)
        return verdict if quick else _explained(verdict, statement, min(seconds / 3, 2.0), seed)
    verdict = next((v for _, v in found if not v.holds), found[0][1])
    # A few generators or sample sizes are evidence about all of them, and no proof.
    general = len(claim.models) <= 1 and not any(s.scope.sample for s, _ in found)
    if verdict.holds and general and not quick and claim.data is None and not claim.sometimes:
        budget = min(seconds / 10, 1.0)
        if attempt(budget, lambda: all(closed_forms.is_identity(s) for s, _ in found)):
            verdict = Verdict("proved", "the two sides are equal symbolically")
    return replace(verdict, understood=understood)


def _wanted(statement: Statement, share: int) -> int:
    costly = point_comparison.is_costly(statement)
    if statement.right is None:
        return (_SHAPE_POINTS if costly else _INEQUALITY_POINTS) // share
    return max((_COSTLY_POINTS if costly else _POINTS) // share, _LEAST_POINTS)


def _counterexample(statement: Statement, seed: int, share: int) -> Verdict:
    wanted, agreed = _wanted(statement, share), 0
    wide = statement.right is None or not point_comparison.is_costly(statement)
    reasons: Counter[str] = Counter()
    infinite = []
    reaches: Sequence[float] = WIDE if wide else NARROW
    if wide and statement.right is not None and any(map(nodes.has_pieces, statement.sides)):
        wanted, reaches = 10 * wanted, VAST  # one piece may be small, or far out
    for point in itertools.islice(points(statement, seed, reaches), 3 * wanted + 10):
        try:
            outcome = point_comparison.outcome_at(statement, point)
        except InfiniteError as error:
            infinite.append((point, error.outcome))
            continue
        except FAILURES as error:
            reasons[str(error) or "a side cannot be evaluated"] += 1
            continue
        if not outcome.holds:
            return _refuted(statement, point, outcome)
        agreed += 1
        if agreed == wanted:
            break
    if agreed >= _LEAST_POINTS or (agreed and not statement.symbols):
        return Verdict("agrees", _evidence(statement, agreed, len(infinite)))
    if infinite and not agreed and not reasons:
        return _refuted(statement, *infinite[0])
    if reasons or infinite:
        cause = reasons.most_common(1)[0][0] if reasons else "an integral diverges"
        return Verdict("undecided", f"too few points could be evaluated: {cause}")
    return Verdict("undecided", "too few points were found that meet the conditions")


def _evidence(statement: Statement, count: int, infinite: int) -> str:
    if statement.unit is not None:
        return "equal to the digits printed" + f", within {statement.tolerance:g}" * bool(
            statement.tolerance
        )
    where = f" at {count} generic points" if statement.symbols else ""
    if statement.right is None:
        return f"holds{where}"
    caveat = f"; at {infinite} more an integral diverges" if infinite else ""
    return f"equal to {point_comparison.digits_for(statement) - 3} digits{where}{caveat}"


def _witness(statement: Statement, seed: int, _: int) -> Verdict:
    for point in itertools.islice(points(statement, seed, WIDE), _SEARCHED_POINTS):
        try:
            if point_comparison.outcome_at(statement, point).holds:
                where = ", ".join(f"{name} = {value:g}" for name, value in _plain(point).items())
                return Verdict("agrees", f"holds at {where}")
        except FAILURES:
            continue
    return Verdict("undecided", "no point was found at which it holds")


def _plain(point: Point) -> dict[str, float]:
    return {symbol.name: float(value) for symbol, value in point.items()}


def _refuted(statement: Statement, point: Point, outcome: Outcome) -> Verdict:
    true, printed = point_comparison.shown(outcome)
    if closed_forms.is_reversed(statement):
        true, printed = printed, true
    example = Counterexample(_plain(point), true, printed, statement.model)
    reason = "it fails at this point" if statement.right is None else "the two sides differ"
    return Verdict("refuted", reason, counterexample=example)


def _explained(verdict: Verdict, statement: Statement, seconds: float, seed: int) -> Verdict:
    if statement.right is None or statement.unit is not None:
        return verdict
    if closed_forms.is_reversed(statement):
        text = "=".join(reversed(statement.text.replace("==", "=").split("=")))
        statement = replace(statement, text=text, left=statement.right, right=statement.left)
    repair = attempt(seconds, lambda: one_edit(statement, seed))
    if statement.scope.sample:
        left, *_, right = statement.text.split("=")
        texts = (right, repair.text if repair and repair.text else left)
        printed, correct = map(statement.scope.read_for_any_sample, texts)
    else:
        printed = statement.right
        correct = repair.formula if repair else closed_forms.correct_form(statement, seconds)
    return replace(
        verdict,
        repair=repair.edit if repair else None,
        correct=closed_forms.as_claim_text(correct),
        printed_latex=closed_forms.as_latex(printed),
        correct_latex=closed_forms.as_latex(correct),
    )
