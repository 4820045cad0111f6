"""The verifier's public functions."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from symlife.api import declaring
from symlife.errors import FormulaError
from symlife.files import write_atomically
from symlife.verify.claim import SECONDS, Claim, read_range
from symlife.verify.claim_file import Entry, read_paper
from symlife.verify.findings import Findings
from symlife.verify.reading_verdict import verdicts_as_written
from symlife.verify.verdict import Verdict


class Audit(Findings):
    """A paper's verdicts, by the ids of its claims."""

    def report(self, path: str | os.PathLike[str]) -> Path:
        """Write the errata to ``path``: Markdown, or one HTML file that needs no network."""
        from symlife.papers.errata import renderer_for

        return write_atomically(path, renderer_for(path)(self))


def check(
    model: declaring.ModelLike,
    claim: str,
    *,
    where: str | Sequence[str] = (),
    variables: Mapping[str, str | Sequence[float]] | None = None,
    let: Mapping[str, str] | None = None,
    seconds: float = SECONDS,
    seed: int = 0,
) -> Verdict:
    """Tell whether a claim follows from a model.

    Args:
        model: A model, its name or its file.
        claim: An equation, an inequality or a shape, as formula text or in LaTeX.
        where: The claim's conditions.
        variables: The range of each variable: an interval, or "whole".
        let: Abbreviations, such as ``{"u": "rate*x"}``.
        seconds: The limit on processor time.
        seed: The seed of the points.

    Example:
        >>> sl.check("lfr", "hazard(x) = a + b*x").status
        'proved'
        >>> sl.check("exponential", "mean = rate").status
        'refuted'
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
    return verdicts_as_written([Entry("", "", "", stated, "")], seconds, seed, label="Checking")[0]


def verify_paper(
    paper: str | os.PathLike[str],
    *,
    only: str | Sequence[str] = (),
    seconds: float = SECONDS,
    seed: int = 0,
    workers: int | None = None,
) -> Audit:
    """Check every claim of a paper.

    Args:
        paper: A claim file, or a bundled paper such as "lp".
        only: The ids of the claims to check, with ``*`` as a wildcard.
        seconds: The limit on each claim's processor time.
        seed: The seed of the points.
        workers: The number of processes; by default, one a core.
    """
    found = read_paper(paper).restricted([only] if isinstance(only, str) else only)
    verdicts = verdicts_as_written(found.entries, seconds, seed, workers, found.name)
    return Audit(found, {e.id: verdict for e, verdict in zip(found.entries, verdicts, strict=True)})
