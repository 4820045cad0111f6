"""Checking claims, each in a process that can be stopped, and what comes of a paper's."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from symlife.errors import MissingExtraError, SymlifeError
from symlife.io.datasets import DATASETS
from symlife.options import whole_number
from symlife.tables import Table
from symlife.verify.claim_file import FORMAT_VERSION, Entry, Paper
from symlife.verify.verdict import STATUSES, Decision, Verdict
from symlife.workers import run_stoppable

_STARTING_SECONDS = 3.0  # for imports, and to build the models


class Findings(Mapping[str, Verdict]):
    """A paper's verdicts, by the ids of its claims."""

    def __init__(self, paper: Paper, verdicts: Mapping[str, Verdict]) -> None:
        self.paper, self._verdicts = paper, dict(verdicts)

    def __getitem__(self, id_: str) -> Verdict:
        return self._verdicts[id_]

    def __iter__(self) -> Iterator[str]:
        return iter(self._verdicts)

    def __len__(self) -> int:
        return len(self._verdicts)

    @property
    def refuted(self) -> dict[str, Verdict]:
        """The verdicts of the claims that are refuted."""
        return {id_: verdict for id_, verdict in self.items() if verdict.status == "refuted"}

    @property
    def counts(self) -> dict[str, int]:
        """The number of claims of each status."""
        return {status: sum(v.status == status for v in self.values()) for status in STATUSES}

    @property
    def summary(self) -> str:
        """The counts, as a sentence."""
        counts = ", ".join(f"{count} {status}" for status, count in self.counts.items())
        return f"{len(self)} claim{'s' * (len(self) != 1)}: {counts}."

    @property
    def notes(self) -> list[str]:
        """The file's own note, and those of the data sets that verdicts rest on."""
        used = {e.claim.data.name for e in self.paper.entries if e.claim and e.claim.data}
        about = [f"The {n} data: {a.note}" for n, a in DATASETS.items() if n in used and a.note]
        return [note for note in (self.paper.note, *about) if note]

    def table(self) -> Table:
        """Return a row for each claim, with its verdict and the evidence."""
        rows = [
            (entry.id, entry.place, verdict.status, str(verdict.counterexample or verdict.reason))
            for entry, verdict in zip(self.paper.entries, self.values(), strict=True)
        ]
        columns = ("claim", "place", "verdict", "evidence")
        return Table(columns, rows, self.paper.citation, notes=[self.summary, *self.notes])

    def to_dict(self) -> dict[str, Any]:
        """Return the verdicts as plain data."""
        claims = [
            {"id": entry.id, "place": entry.place, "note": entry.note, **self[entry.id].to_dict()}
            for entry in self.paper.entries
        ]
        about = {"citation": self.paper.citation, "notes": self.notes, "counts": self.counts}
        return {"version": FORMAT_VERSION, **about, "claims": claims}

    def __repr__(self) -> str:
        return self.table().to_text()


def verdicts_of(
    entries: Sequence[Entry],
    seconds: float,
    seed: int,
    workers: int | None = None,
    label: str = "",
    quick: bool = False,
) -> list[Verdict]:
    """Decide, and then explain as a task of its own: if that is stopped, the decision stands."""
    if not isinstance(seconds, int | float) or not seconds > 0:
        raise SymlifeError(f"The time limit must be a positive number of seconds, not {seconds!r}.")
    workers = None if workers is None else max(whole_number(workers, "workers", 0), 1)
    decide = partial(_decision, seconds=seconds, seed=seed, quick=quick)
    stopped = Decision(Verdict("undecided", f"no answer within {seconds:g} s"))
    decided = run_stoppable(decide, entries, 2 * seconds + _STARTING_SECONDS, workers, label)
    decisions = [decision or stopped for decision in decided]
    open_ = [decision for decision in decisions if decision.claim is not None]
    explain = partial(_explanation, seconds=seconds, seed=seed)
    explained = iter(run_stoppable(explain, open_, seconds + _STARTING_SECONDS, workers, label))
    found = [None if decision.claim is None else next(explained) for decision in decisions]
    return [d.verdict if v is None else v for d, v in zip(decisions, found, strict=True)]


def _decision(entry: Entry, seconds: float, seed: int, quick: bool) -> Decision:
    from symlife.verify.claim_verdict import decide

    if entry.claim is None:
        return Decision(Verdict("undecided", f"not checked: {entry.unchecked}"))
    try:
        return decide(entry.claim, seconds, seed, quick)
    except MissingExtraError as error:
        return Decision(Verdict("undecided", str(error)))
    except SymlifeError as error:
        if not entry.id:
            raise
        raise type(error)(f"Claim {entry.id!r}: {error}") from None


def _explanation(decision: Decision, seconds: float, seed: int) -> Verdict:
    from symlife.verify.explanation import explained

    return explained(decision, seconds, seed)
