"""The verifier's public functions."""

import os
from collections.abc import Mapping, Sequence
from typing import Any

from symlife.api import declaring
from symlife.errors import FormulaError, SymlifeError
from symlife.verify.audit import Audit, audit
from symlife.verify.claim_file import read_paper
from symlife.verify.judging import SECONDS, judge
from symlife.verify.statement import Claim, read_range
from symlife.verify.verdict import Verdict


def check(
    model: declaring.ModelLike,
    claim: str,
    *,
    where: str | Sequence[str] = (),
    variables: Mapping[str, Any] | None = None,
    let: Mapping[str, str] | None = None,
    seconds: float = SECONDS,
    seed: int = 0,
) -> Verdict:
    """Tell whether a claim, such as ``"hazard(x) = a + b*x"``, follows from the model.

    ``where`` holds the claim's conditions, ``variables`` the ranges of its variables (an interval
    or ``"whole"``), and ``let`` its abbreviations. ``seconds`` limits the processor time.
    """
    if not isinstance(claim, str):
        raise FormulaError(
            f"A claim is text such as 'sf(x) = exp(-x)', not {type(claim).__name__}."
        )
    found = declaring.model(model)
    stated = Claim(
        (claim,),
        {found.name: found},
        let=dict(let or {}),
        variables={name: read_range(given, name) for name, given in (variables or {}).items()},
        where=(where,) if isinstance(where, str) else tuple(where),
    )
    return judge(stated, _time_limit(seconds), seed)


def verify_paper(
    paper: str | os.PathLike[str],
    *,
    only: str | Sequence[str] = (),
    seconds: float = SECONDS,
    seed: int = 0,
    workers: int | None = None,
) -> Audit:
    """Check every claim of a claim file, or of a bundled paper such as ``"lp"``.

    ``only`` picks claims by id, with ``*`` as a wildcard. ``seconds`` limits each claim.
    """
    found = read_paper(paper).restricted([only] if isinstance(only, str) else only)
    return audit(found, _time_limit(seconds), seed, workers)


def _time_limit(seconds: float) -> float:
    if not isinstance(seconds, int | float) or not seconds > 0:
        raise SymlifeError(f"The time limit must be a positive number of seconds, not {seconds!r}.")
    return seconds
