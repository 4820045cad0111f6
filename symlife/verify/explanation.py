"""Add to a bare verdict its proof, its repair, its correct form, or where its moment exists."""

from dataclasses import replace
from itertools import islice

from flint import ctx, fmpq

from symlife.timelimit import attempt, symbolic_turn
from symlife.verify import closed_forms, nodes
from symlife.verify.claim import Claim
from symlife.verify.conditions import missing_condition
from symlife.verify.numeric import PLAIN_BITS
from symlife.verify.points import Point, Space
from symlife.verify.repair import one_edit
from symlife.verify.statement import Statement, statements
from symlife.verify.verdict import Decision, Verdict

# The share of a claim's time that each may take, and the most seconds.
_PROOF, _FORMULA, _CONDITION = (0.1, 1.5), (0.15, 2.0), (0.3, 8.0)


def explained(decision: Decision, seconds: float, seed: int) -> Verdict:
    verdict, claim = decision.verdict, decision.claim
    if claim is None:
        return verdict
    proving, writing, naming = (min(a * seconds, b) for a, b in (_PROOF, _FORMULA, _CONDITION))
    with symbolic_turn(), ctx.workprec(PLAIN_BITS):
        if decision.point is None:
            return _proved(verdict, claim, proving)
        (statement,) = islice(statements(claim), decision.place, decision.place + 1)
        symbols = Space(statement).symbols
        point = Point({symbol: fmpq(decision.point[symbol.name]) for symbol in symbols})

        def condition() -> str | None:
            same = (each for each in statements(claim) if each.text == statement.text)
            siblings = (each for each in same if each.model != statement.model)
            return attempt(naming, lambda: missing_condition(statement, point, seed, siblings))

        if verdict.holds:
            return _with_existence(verdict, condition())
        with_formulas = attempt(3 * writing, lambda: _corrected(verdict, statement, writing, seed))
        if with_formulas is not None and with_formulas.repair:
            return with_formulas
        verdict = verdict if with_formulas is None else with_formulas
        if missing := condition():
            return replace(verdict, condition=missing, repair=f"add the condition {missing}")
    return verdict


def _proved(verdict: Verdict, claim: Claim, seconds: float) -> Verdict:
    count = len(claim.models)
    if any(model.is_generic for model in claim.models.values()):
        return verdict  # it was checked on instances, which prove nothing of the rest
    if not attempt(seconds, lambda: all(map(closed_forms.is_identity, statements(claim)))):
        return verdict
    models = f", for each of the {count} models listed" if count > 1 else ""
    return replace(verdict, status="proved", reason=f"the two sides are equal symbolically{models}")


def _with_existence(verdict: Verdict, condition: str | None) -> Verdict:
    if condition is None:
        return verdict
    evidence = verdict.reason.rpartition("; ")[0]
    return replace(verdict, reason=f"{evidence}; it exists where {condition}", exists=condition)


def _corrected(verdict: Verdict, statement: Statement, seconds: float, seed: int) -> Verdict:
    if statement.right is None or statement.unit is not None:
        return verdict
    if statement.is_reversed:
        text = " = ".join(reversed(statement.text.split(" = ")))
        statement = replace(statement, text=text, left=statement.right, right=statement.left)
    repair = attempt(seconds, lambda: one_edit(statement, seed))
    if statement.scope.sample:
        left, right = statement.text.split(" = ")
        texts = (right, repair.text if repair and repair.text else left)
        printed, correct = map(statement.scope.read_for_any_sample, texts)
    else:
        printed = statement.right
        correct = repair.formula if repair else closed_forms.correct_form(statement, seconds)
    edit, latex = repair.edit if repair else None, closed_forms.as_latex(printed)
    verdict = replace(
        verdict, repair=edit, printed_latex=latex, mended=repair.text if repair else None
    )
    if correct.has(nodes.limit):
        return verdict  # that would only ask the question again
    text, latex = closed_forms.as_claim_text(correct), closed_forms.as_latex(correct)
    return replace(verdict, correct=text, correct_latex=latex)
