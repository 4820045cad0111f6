"""From a claim to its verdict."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from flint import ctx

from symlife.timelimit import TimeLimitError, within
from symlife.verify import nodes
from symlife.verify.claim import SECONDS, Claim, UndecidableError
from symlife.verify.explanation import explained
from symlife.verify.numeric import PLAIN_BITS
from symlife.verify.search import FULL, QUICK, Effort, Search
from symlife.verify.statement import Statement, statements
from symlife.verify.verdict import Decision, Verdict

_AMPLE_SECONDS = 20


def judge(claim: Claim, seconds: float = SECONDS, seed: int = 0, quick: bool = False) -> Verdict:
    """Spend at most ``seconds`` of processor time on deciding, and less on explaining.

    A ``quick`` search is smaller, though it too visits edges, and gives no proof or repair.
    """
    return explained(decide(claim, seconds, seed, quick), seconds, seed)


def decide(claim: Claim, seconds: float = SECONDS, seed: int = 0, quick: bool = False) -> Decision:
    # A long claim or a short time limit gets a smaller search, rather than no verdict.
    count = max(len(claim.models), 1) * max(len(claim.formulas) / 3, 1)
    effort = QUICK.shared(count) if quick else FULL.shared(count * max(_AMPLE_SECONDS / seconds, 1))
    found = decide_statements(lambda: statements(claim), effort, seconds, seed, claim.sometimes)
    if not found.verdict.understood:
        understood = "; ".join(" ".join(text.split()) for text in claim.formulas)
        return Decision(replace(found.verdict, understood=understood))
    is_final = quick or claim.sometimes or claim.data or found.verdict.status == "undecided"
    return found if is_final else replace(found, claim=claim)


def decide_statements(
    read: Callable[[], Iterable[Statement]],
    effort: Effort,
    seconds: float,
    seed: int,
    sometimes: bool = False,
) -> Decision:
    found: list[Decision] = []

    def search_each() -> None:
        for place, statement in enumerate(read()):
            found.append(_decision(statement, place, effort, seed, sometimes))
            if found[-1].verdict.status == "refuted":
                return

    try:
        within(seconds, ctx.workprec(PLAIN_BITS)(search_each))
    except (TimeLimitError, UndecidableError) as error:
        return Decision(Verdict("undecided", str(error)))
    if found[-1].verdict.status == "refuted":
        return found[-1]
    understood = "; ".join(dict.fromkeys(each.verdict.understood for each in found))
    weakest = min(found, key=lambda d: (d.verdict.holds, d.verdict.status == "proved", not d.point))
    return replace(weakest, verdict=replace(weakest.verdict, understood=understood))


def _decision(
    statement: Statement, place: int, effort: Effort, seed: int, sometimes: bool
) -> Decision:
    keys = [nodes.canonical(side)[0] for side in statement.sides]
    if keys[:1] == keys[1:] and statement.is_costly and not statement.everywhere:
        return Decision(Verdict("proved", "the two sides are one formula", statement.understood))
    search = Search(statement, seed + place, effort)
    verdict = search.witness() if sometimes else search.verdict()
    point = search.failure[0] if search.failure else search.divergence()
    if verdict.holds and point:
        verdict = replace(verdict, reason=f"{verdict.reason}; it does not exist at {point}")
    exact = {symbol.name: str(value) for symbol, value in point.values.items()} if point else None
    return Decision(replace(verdict, understood=statement.understood), None, place, exact)
