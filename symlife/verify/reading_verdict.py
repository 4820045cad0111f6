"""The verdict on something that can be read in several ways.

Each reading is screened. One that holds settles it; it is refuted only if all fail.
"""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from typing import NamedTuple, TypeVar

from symlife.errors import SymlifeError
from symlife.verify.claim import Claim
from symlife.verify.claim_file import Entry
from symlife.verify.findings import verdicts_of
from symlife.verify.latex.names import Name
from symlife.verify.latex.notation import Definition, Notation
from symlife.verify.latex.pasted import needs_reading, statements_in
from symlife.verify.latex.readings import Reading
from symlife.verify.verdict import Verdict
from symlife.workers import run_stoppable

T = TypeVar("T")
_STARTING_SECONDS = 5.0
_WEAKEST_FIRST = ("refuted", "undecided", "agrees", "proved")
_NO_POINTS = "too few points were found"


class Option(NamedTuple):
    reading: Reading
    setting: Claim  # the models, and all else but the formulas

    def claim(self, formulas: Sequence[str]) -> Claim:
        reading, setting = self
        return replace(
            setting,
            formulas=tuple(formulas),
            let={**setting.let, **reading.let},
            where=(*setting.where, *reading.where),
            variables={**reading.variables, **setting.variables},
        )


@dataclass(frozen=True)
class Part:
    """One equation of a display, screened. Its ``claim``, if it has one, is judged in full."""

    screened: Verdict
    claim: Claim | None = None
    reading: Reading | None = None
    place: int = 0  # of the option that settled it
    failures: int = 0  # how many readings were refuted, if all were
    is_final: bool = False

    def concluded(self, full: Verdict | None) -> Verdict:
        verdict = self.screened if full is None or full.status == "undecided" else full
        if self.reading is None:
            return verdict
        notes, unread = self.reading.notes, self.reading.unread
        remarks = [f"reading {'; '.join(notes)}"] if notes else []
        remarks += [f"all {self.failures} readings fail"] * (self.failures > 1)
        remarks += [f"a side is left out ({problem})" for problem in dict.fromkeys(unread)]
        where = f", where {', '.join(self.reading.where)}" * bool(self.reading.where)
        reason = "; ".join((verdict.reason, *remarks))
        return replace(verdict, reason=reason, understood=verdict.understood + where)


def settled(options: Sequence[Option], seconds: float, seed: int) -> Part:
    """Screen the readings in turn, within ``seconds`` of processor time in all."""
    screening = _Screening(seconds, seed)
    tried, errors = [], []
    for place, option in enumerate(options):
        try:
            part = replace(screening.part(option, place == len(options) - 1), place=place)
        except SymlifeError as error:
            errors.append(error)
            continue
        if part.screened.holds:
            return part
        tried.append(part)
    if not tried:
        raise errors[0]
    # Conditions that were only guessed at may leave no points.
    tried = [p for p in tried if p.claim or not p.screened.reason.startswith(_NO_POINTS)] or tried
    if any(part.screened.status == "refuted" for part in tried):
        tried = [part for part in tried if not _is_open_fallback(part)]
    if open_part := next((part for part in tried if part.screened.status != "refuted"), None):
        return open_part
    sure = next((part for part in tried if part.reading and not part.reading.doubts), None)
    if sure is None:
        doubts = tried[0].reading.doubts if tried[0].reading else ()
        reason = f"it fails as read, but {'; '.join(doubts)}"
        return Part(Verdict("undecided", reason, tried[0].screened.understood))
    return replace(sure, failures=len(tried))


def _is_open_fallback(part: Part) -> bool:
    """Where there is a value, it is the limit too."""
    return part.screened.status == "undecided" and bool(part.reading and part.reading.is_fallback)


class _Screening:
    def __init__(self, seconds: float, seed: int) -> None:
        self.seconds, self.seed, self.started = seconds, seed, time.thread_time()
        self.known: dict[str, Verdict] = {}

    def part(self, option: Option, is_last: bool) -> Part:
        """A chain holds if its last side does, and no side before it fails."""
        reading, held = option.reading, list[tuple[str, Verdict]]()
        for formula in reading.formulas:
            has_all_time = is_last and len(reading.formulas) == 1
            verdict = self._verdict(option.claim([formula]), 1 if has_all_time else 0.6)
            if verdict.status == "refuted":
                return Part(verdict, option.claim([formula]), reading)
            if verdict.holds:
                held.append((formula, verdict))
            elif held:
                reading = replace(reading, unread=(*reading.unread, verdict.reason))
            else:
                return Part(
                    verdict, option.claim(reading.formulas) if not reading.doubts else None, reading
                )
        if not reading.is_whole:
            reason = f"its last side is left out ({reading.unread[-1]}); the others agree"
            return Part(Verdict("undecided", reason, held[0][1].understood))
        return Part(held[0][1], option.claim([formula for formula, _ in held]), reading)

    def _verdict(self, claim: Claim, share: float) -> Verdict:
        from symlife.verify.claim_verdict import judge

        key, left = repr(claim), self.seconds - (time.thread_time() - self.started)
        if key not in self.known:
            late = Verdict("undecided", f"no answer within {self.seconds:g} s", claim.formulas[0])
            verdict = judge(claim, left * share, self.seed, quick=True) if left > 0.05 else late
            self.known[key] = late if verdict.reason.startswith("no answer") else verdict
        return self.known[key]


class Effort(NamedTuple):
    seconds: float
    seed: int
    workers: int | None

    @classmethod
    def of(cls, seconds: float, seed: int, workers: int | None) -> "Effort":
        verdicts_of([], seconds, seed, workers)  # it refuses bad values
        return cls(seconds, seed, workers)

    @property
    def late(self) -> Part:
        return Part(Verdict("undecided", f"no answer within {self.seconds:g} s"))

    def each(self, work: Callable[..., T], tasks: Sequence[object], label: str) -> list[T | None]:
        """Run ``work(task, seconds, seed)`` where it can be stopped, which gives None."""
        bound = partial(work, seconds=self.seconds, seed=self.seed)
        workers = self.workers and max(int(self.workers), 1)
        return run_stoppable(
            bound, tasks, 2 * self.seconds + _STARTING_SECONDS, workers or None, label
        )


def concluded(parts: Sequence[Part], effort: Effort, label: str) -> list[Verdict]:
    """Judge in full the reading that each part has settled on."""
    due = [p for p in parts if p.claim and not p.is_final and p.screened.status != "undecided"]
    entries = [Entry("", "", "", part.claim, "") for part in due]
    full = dict(zip(map(id, due), verdicts_of(entries, *effort, label), strict=True))
    return [part.concluded(full.get(id(part))) for part in parts]


def combined(verdicts: Sequence[Verdict]) -> Verdict:
    """Return the verdict on a display, from those on its equations or cases."""
    inside = [v for v in verdicts if not v.reason.startswith(_NO_POINTS)] or verdicts
    verdict = min(inside, key=lambda v: _WEAKEST_FIRST.index(v.status))
    remarks = [verdict.reason]
    if verdict.status == "undecided" and (count := sum(v.holds for v in inside)):
        remarks.append(f"{count} of its {len(inside)} equations hold")
    if len(inside) < len(verdicts):
        remarks.append("a case lies outside the model's domain")
    understood = "; ".join(filter(None, (v.understood for v in inside)))
    understood = verdict.understood if verdict.status == "refuted" else understood
    return replace(verdict, reason="; ".join(remarks), understood=understood)


def verdicts_as_written(
    entries: Sequence[Entry], seconds: float, seed: int, workers: int | None = None, label: str = ""
) -> list[Verdict]:
    """Judge claims, whether they are formula text or LaTeX."""
    pasted = [entry for entry in entries if entry.claim and needs_reading(entry.claim)]
    plain = [entry for entry in entries if entry not in pasted]
    found = dict(
        zip(map(id, plain), verdicts_of(plain, seconds, seed, workers, label), strict=True)
    )
    effort = Effort(seconds, seed, workers)
    displays = [parts or [effort.late] for parts in effort.each(_parts, pasted, label)]
    verdicts = iter(concluded([part for parts in displays for part in parts], effort, label))
    for entry, parts in zip(pasted, displays, strict=True):
        found[id(entry)] = combined(list(islice(verdicts, len(parts))))
    return [found[id(entry)] for entry in entries]


def _parts(entry: Entry, seconds: float, seed: int) -> list[Part]:
    assert entry.claim is not None
    setting = replace(entry.claim, let={}, where=())
    try:
        found = statements_in(entry.claim, notation_of(entry.claim))
        share = seconds / len(found)
        return [settled([Option(r, setting) for r in readings], share, seed) for readings in found]
    except SymlifeError as error:
        if not entry.id:
            raise
        raise type(error)(f"Claim {entry.id!r}: {error}") from None


def notation_of(claim: Claim) -> Notation:
    from symlife.language.formula import as_text
    from symlife.verify.vocabulary import Scope

    models = list(claim.models.values())
    scope = Scope(models[0] if models else None, {}, {}, claim.others, 0)
    parameters = {name: domain for model in models for name, domain in model.domains.items()}
    count = models[0].symbolic.definition.count if models else None
    # Papers on the k-th smallest keep the letter, where the model has a number.
    order = (
        [Definition(Name("k"), called="order", may_stand_alone=True)]
        if count and count.order > 1
        else []
    )
    lower, upper = map(as_text, scope.support)
    return Notation(
        {**scope.ranges, **parameters},
        claim.variables,
        tuple(order),
        frozenset(scope.names - set(scope.ranges)),
        (lower, upper),
    )
