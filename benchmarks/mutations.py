"""What share of small false changes to the bundled papers' true claims does the verifier refute?

python benchmarks/mutations.py [seed]

The true claims are those that docs/errata lists as proved or agreeing, tables of fits aside. Each
is searched again from this seed, and none may be refuted. A mutant that survives counts as missed,
unless it is proved or is in STILL_TRUE.
"""

import random
import re
import sys
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

import sympy as sp

from symlife.errors import SymlifeError
from symlife.language.tokens import tokenize
from symlife.progress import progress
from symlife.tables import Table
from symlife.timelimit import attempt
from symlife.verify.claim import Claim
from symlife.verify.claim_file import bundled_papers, read_paper
from symlife.verify.claim_verdict import decide
from symlife.verify.explanation import explained
from symlife.verify.statement import statements
from symlife.verify.verdict import Decision

ERRATA = Path(__file__).parents[1] / "docs" / "errata"
SECONDS = 30
# The mutants that are no falser than their claims, and why. These reasons are model-labelled.
STILL_TRUE = {
    "E2: z >= k - 0.01*(k)": "it admits no further whole number",
    "gal.geom1: abs(b) < 0.9*x + 0.01*(0.9*x)": "the series converges for abs(b) < x",
    "gal.geom2: abs(b) < 0.9*x + 0.01*(0.9*x)": "the series converges for abs(b) < x",
    "L1: theta < 0.85 + 0.01*(0.85)": "the series converge for theta < 1",
    "L-mgf1-a: a*N - t > 0 - 0.01": "integration by parts gives it for every t",
    "L-T5.1i: 1/(xbar + k1/n) - b*greatest(x) < zero < 1/xbar + b*least(x)": "a looser bound",
    "L-T5.1i: at(total(score(a)), a, 0) > 0 - 0.01": "a root that exists obeys the same bounds",
    "L-T5.2i: at(total(score(b)), b, 0) > 0 - 0.01": "a root that exists obeys the same bounds",
    "lp.mode_eq: theta^2*(lam + 1) < 1 + 0.01*(1)": "the two equations always share their roots",
    "lp.thm22_1: -theta^3*lam + theta^2*lam + theta + 1 > 0 - 0.01": "T(0) < 0 gives T a root",
    "nhl.mrl_series: x < 1 + 0.01*(1)": "the series converges for every x",
}

_RANGE = re.compile(r"\((\w+), ([^(),]+), ([^(),]+)\)\)")
_THRESHOLD = re.compile(r"(?<=[<>=] )(\d+)(?=\) & )")
_CONDITION = re.compile(r"(.+) ([<>])(=?) (.+)")


def true_claims() -> Iterator[tuple[str, Claim]]:
    for name in bundled_papers():
        page = (ERRATA / f"{name}.md").read_text().replace("\\", "")
        listed = ", ".join(re.findall(r"^## (?:Proved|Agrees)\n\n(.*)", page, re.MULTILINE))
        for entry in read_paper(name).entries:
            claim = entry.claim
            if entry.id in listed.split(", ") and claim and not (claim.data or claim.sometimes):
                yield entry.id, claim


def token_changes(text: str) -> Iterator[tuple[str, str]]:
    """Turn a sign, or raise an exponent by one, to the right of the last equals sign."""
    head, equals, tail = text.rpartition(" = ")
    tokens = tokenize(tail)
    for before, token in pairwise(tokens):
        if token.text in ("+", "-"):
            kind, new = "sign", "+" if token.text == "-" else "-"
        elif before.text == "**" and token.kind in ("number", "name"):
            kind, new = "exponent", f"({token.text} + 1)"
        else:
            continue
        end = token.position + len(token.text)
        yield kind, head + equals + tail[: token.position] + new + tail[end:]


def range_changes(text: str) -> Iterator[str]:
    """Drop a sum's first term, or its last."""
    for found in _RANGE.finditer(text):
        index, first, last = found.groups()
        if text.rfind("Sum(", 0, found.start()) >= 0 and index not in "xtvy":
            for ends in ((f"{first} + 1", last), (first, f"{last} - 1"))[: 1 + (last != "oo")]:
                yield f"{text[: found.start()]}({index}, {', '.join(ends)})){text[found.end() :]}"


def widened(condition: str) -> str | None:
    """Move an inequality's bound by 1% of itself, or by 0.01 from zero."""
    found = _CONDITION.fullmatch(condition)
    if not found or "roots" in condition:
        return None
    left, order, equals, right = found.groups()
    step = "0.01" if right == "0" else f"0.01*({right})"
    return f"{left} {order}{equals} {right} {'+' if order == '<' else '-'} {step}"


def mutants(claim: Claim, generator: random.Random) -> Iterator[tuple[str, str, Claim]]:
    """Yield the kind, the changed text and the claim: one sign, one exponent, and all the rest."""
    text = generator.choice(claim.formulas)
    changes = list(token_changes(text))
    for kind in ("sign", "exponent"):
        if texts := [new for each, new in changes if each == kind]:
            new = generator.choice(texts)
            yield kind, new, replace(claim, formulas=(new,))
    for text in claim.formulas:
        for new in range_changes(text):
            yield "index range", new, replace(claim, formulas=(new,))
        for turn in "+-" if _THRESHOLD.search(text) else "":
            new = _THRESHOLD.sub(rf"\1 {turn} 0.01", text)
            yield "condition", new, replace(claim, formulas=(new,))
    for number, condition in enumerate(claim.where):
        if new := widened(condition):
            where = (*claim.where[:number], new, *claim.where[number + 1 :])
            yield "condition", new, replace(claim, where=where)


def sympy_agrees(claim: Claim, decision: Decision) -> bool | None:
    """Confirm a refuted equation in closed form by SymPy's own arithmetic; None for any other."""
    statement = list(statements(claim))[decision.place]
    if statement.right is None or statement.is_costly or statement.unit is not None:
        return None
    point = {s: sp.Rational(decision.point[s.name]) for s in statement.symbols}
    left, right = (side.doit().evalf(30, subs=point) for side in statement.sides)
    return bool(abs(left - right) > 1e-25 * max(abs(left), abs(right)))


def fate(name: str, claim: Claim, seed: int, confirmed: Counter[bool | None]) -> str:
    try:
        decision = decide(claim, SECONDS, seed)
    except SymlifeError:
        return "unreadable"
    if decision.verdict.status == "refuted":
        confirmed[attempt(1, lambda: sympy_agrees(claim, decision))] += 1
        return "refuted"
    if name in STILL_TRUE or explained(decision, SECONDS, seed).status == "proved":
        return "still true"
    print(f"Missed {name}: {decision.verdict.status}, {decision.verdict.reason}", flush=True)
    return "missed"


def main(seed: int) -> None:
    claims, started = dict(true_claims()), time.process_time()
    counts: Counter[tuple[str, str]] = Counter()
    confirmed: Counter[bool | None] = Counter()
    wrongly_refuted = []
    for id_, claim in progress(list(claims.items()), "Mutating"):
        if decide(claim, SECONDS, seed, quick=True).verdict.status == "refuted":
            wrongly_refuted.append(id_)
        for kind, text, mutant in mutants(claim, random.Random(id_)):
            counts[kind, fate(f"{id_}: {text}", mutant, seed, confirmed)] += 1
    fates, kinds = ("refuted", "missed", "still true"), sorted({kind for kind, _ in counts})
    rows = [(kind, *(counts[kind, each] for each in fates)) for kind in kinds]
    refuted, missed, true = (sum(counts[kind, each] for kind in kinds) for each in fates)
    notes = [
        f"{refuted / (refuted + missed):.1%} of the false mutants are refuted.",
        f"SymPy confirms {confirmed[True]} refutations in closed form, and denies "
        f"{confirmed[False]}.",
        f"Of {len(claims)} true claims, refuted: {', '.join(wrongly_refuted) or 'none'}.",
        f"{time.process_time() - started:.0f} s of processor time.",
    ]
    table = Table(("change", *fates), [*rows, ("all", refuted, missed, true)], notes=notes)
    print(table.to_text())


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 1)
