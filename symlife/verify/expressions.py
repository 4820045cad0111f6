"""Judge a statement that is given in SymPy, such as a derived result."""

from collections.abc import Mapping, Sequence

import sympy as sp

from symlife.declared import Declared
from symlife.verify import nodes
from symlife.verify.claim import SECONDS, Range
from symlife.verify.claim_verdict import decide_statements
from symlife.verify.search import QUICK
from symlife.verify.statement import Statement
from symlife.verify.verdict import Verdict
from symlife.verify.vocabulary import Scope


def judge_expressions(
    true: sp.Basic,
    derived: sp.Expr | None,
    model: Declared | None = None,
    variables: Mapping[sp.Symbol, Range] | None = None,
    conditions: Sequence[sp.Basic] = (),
    seconds: float = SECONDS,
    seed: int = 0,
) -> Verdict:
    """Search quickly for a point, edges included, at which two formulas differ.

    An integral or a series that diverges where the conditions hold is such a point.

    Args:
        true: The quantity, or an inequality.
        derived: The formula for it; None for an inequality.
        model: Gives the parameters' domains and the support.
        variables: The range of each other symbol. By default x is a time, and the rest positive.
        conditions: Where the formula is said to hold.
        seconds: The limit on processor time.
        seed: The seed of the points.
    """

    def read() -> list[Statement]:
        ranges = {symbol.name: given for symbol, given in (variables or {}).items()}
        scope = Scope(model, ranges, {}, {}, 0)
        scope.support = model.symbolic.support if model else scope.support
        scope.density = model.symbolic.pdf if model else None
        left, right = (None if side is None else _with_nodes(side) for side in (true, derived))
        tests = tuple(map(sp.S, conditions))
        return [Statement("", "", left, right, tests, scope, everywhere=True)]

    return decide_statements(read, QUICK, seconds, seed).verdict


def _with_nodes(formula: sp.Basic) -> sp.Basic:
    def limit(body: sp.Expr, variable: sp.Symbol, point: sp.Expr, side: sp.Symbol) -> sp.Expr:
        return nodes.limit.over(body, variable, point, -1 if side.name == "-" else 1)

    return formula.replace(sp.Limit, limit)
