"""An audit as an errata report."""

import os
import re
from collections.abc import Callable
from pathlib import Path

from symlife.errors import SymlifeError
from symlife.mathml import typeset
from symlife.tables import Table, escape_markdown, one_line
from symlife.templating import fill
from symlife.verify.claim_file import Entry
from symlife.verify.findings import Findings
from symlife.verify.verdict import Verdict

_METHOD = (
    'Made by symlife {}. "Proved" is a symbolic identity. "Agrees" is numerical evidence at '
    'generic points, and no proof. "Refuted" gives a point at which the claim, as transcribed, '
    "fails."
)
_LONGEST_FORMULA = 1500


def renderer_for(path: str | os.PathLike[str]) -> Callable[..., str]:
    renderer = {".md": markdown, ".html": html, ".htm": html}.get(Path(path).suffix.lower())
    if renderer is None:
        raise SymlifeError(f"Cannot tell the format of {path}. End its name in .html or .md.")
    return renderer


def _findings(audit: Findings) -> list[tuple[Entry, Verdict]]:
    return [(entry, audit[entry.id]) for entry in audit.paper.entries if entry.id in audit.refuted]


def _facts(entry: Entry, verdict: Verdict) -> dict[str, str]:
    facts = {
        "Conditions": ", ".join(entry.claim.where if entry.claim else ()),
        "Remarks": verdict.reason.partition("; ")[2],
        "Counterexample": str(verdict.counterexample),
        "One edit repairs it": verdict.repair,
        "Note": entry.note,
    }
    return {label: fact for label, fact in facts.items() if fact}


def _formulas(verdict: Verdict) -> dict[str, str]:
    formulas = {"Printed": verdict.printed_latex, "Correct": verdict.correct_latex}
    return {label: f for label, f in formulas.items() if f and len(f) <= _LONGEST_FORMULA}


def _undecided(audit: Findings) -> Table:
    entries = (entry for entry in audit.paper.entries if audit[entry.id].status == "undecided")
    return Table(
        ("claim", "place", "reason"), [(e.id, e.place, audit[e.id].reason) for e in entries]
    )


def _holding(audit: Findings) -> dict[str, str]:
    groups = {s: [i for i, v in audit.items() if v.status == s] for s in ("proved", "agrees")}
    return {status.title(): ", ".join(ids) for status, ids in groups.items() if ids}


def _method(displays: Table | None) -> str:
    return _METHOD.format("verify" if displays is None else "audit")


def markdown(audit: Findings, displays: Table | None = None) -> str:
    """A manuscript's ``displays`` are all listed, each with its reading."""

    def text(words: str) -> str:
        return escape_markdown(one_line(words))

    blocks = [f"# Errata: {text(audit.paper.citation)}", audit.summary, _method(displays)]
    blocks += map(text, audit.notes)
    blocks += ["## Refuted"] if audit.refuted else []
    for entry, verdict in _findings(audit):
        blocks.append(f"### {text(': '.join(filter(None, (entry.id, entry.place))))}")
        blocks.append("`" + re.sub("`", "'", one_line(verdict.understood)) + "`")
        lines = [f"- {label}: $`{latex}`$" for label, latex in _formulas(verdict).items()]
        lines += [f"- {label}: {text(fact)}" for label, fact in _facts(entry, verdict).items()]
        blocks.append("\n".join(lines))
    if displays is not None:
        blocks += ["## Every display", Table(displays.columns, displays.rows).to_markdown().strip()]
        return "\n\n".join(blocks) + "\n"
    if audit.counts["undecided"]:
        blocks += ["## Undecided", _undecided(audit).to_markdown().strip()]
    for status, ids in _holding(audit).items():
        blocks += [f"## {status}", text(ids)]
    return "\n\n".join(blocks) + "\n"


def html(audit: Findings, displays: Table | None = None) -> str:
    findings = [
        (entry, verdict.understood, _formulas(verdict), _facts(entry, verdict))
        for entry, verdict in _findings(audit)
    ]
    return fill(
        "errata.html.jinja",
        audit=audit,
        method=_method(displays),
        displays=displays and Table(displays.columns, displays.rows),
        findings=findings,
        undecided=_undecided(audit),
        holding=_holding(audit),
        typeset=typeset,
    )
