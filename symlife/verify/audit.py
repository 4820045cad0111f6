"""Checking a whole paper, and what comes of it."""

import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from symlife.errors import MissingExtraError, SymlifeError
from symlife.files import write_atomically
from symlife.io.datasets import DATASETS
from symlife.progress import progress
from symlife.tables import Table
from symlife.verify.claim_file import FORMAT_VERSION, Entry, Paper
from symlife.verify.judging import judge
from symlife.verify.verdict import STATUSES, Verdict

_CLAIMS_A_WORKER = 12


class Audit(Mapping[str, Verdict]):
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
        return {id_: verdict for id_, verdict in self.items() if verdict.status == "refuted"}

    @property
    def counts(self) -> dict[str, int]:
        return {status: sum(v.status == status for v in self.values()) for status in STATUSES}

    @property
    def summary(self) -> str:
        counts = ", ".join(f"{count} {status}" for status, count in self.counts.items())
        return f"{len(self)} claim{'s' * (len(self) != 1)}: {counts}."

    @property
    def notes(self) -> list[str]:
        """The file's own note, and those of the data sets that verdicts rest on."""
        used = {e.claim.data.name for e in self.paper.entries if e.claim and e.claim.data}
        about = [f"The {n} data: {a.note}" for n, a in DATASETS.items() if n in used and a.note]
        return [note for note in (self.paper.note, *about) if note]

    def table(self) -> Table:
        rows = [
            (entry.id, entry.place, verdict.status, str(verdict.counterexample or verdict.reason))
            for entry, verdict in zip(self.paper.entries, self.values(), strict=True)
        ]
        columns = ("claim", "place", "verdict", "evidence")
        return Table(columns, rows, self.paper.citation, notes=[self.summary, *self.notes])

    def to_dict(self) -> dict[str, Any]:
        claims = [
            {"id": entry.id, "place": entry.place, "note": entry.note, **self[entry.id].to_dict()}
            for entry in self.paper.entries
        ]
        about = {"citation": self.paper.citation, "notes": self.notes, "counts": self.counts}
        return {"version": FORMAT_VERSION, **about, "claims": claims}

    def report(self, path: str | os.PathLike[str]) -> Path:
        """Write the errata, as Markdown (``.md``) or as one HTML file that needs no network."""
        from symlife.verify.errata import renderer_for

        return write_atomically(path, renderer_for(path)(self))

    def __repr__(self) -> str:
        return self.table().to_text()


def audit(paper: Paper, seconds: float, seed: int, workers: int | None) -> Audit:
    from loky import cpu_count, get_reusable_executor

    entries = paper.entries
    if workers is None:
        workers = min(cpu_count(), len(entries) // _CLAIMS_A_WORKER)
    apply = get_reusable_executor(workers).map if workers > 1 else map
    verdicts = apply(_verdict, entries, [seconds] * len(entries), [seed] * len(entries))
    shown = progress(verdicts, paper.name, len(entries))
    return Audit(paper, dict(zip((entry.id for entry in entries), shown, strict=True)))


def _verdict(entry: Entry, seconds: float, seed: int) -> Verdict:
    if entry.claim is None:
        return Verdict("undecided", f"not checked: {entry.unchecked}")
    try:
        return judge(entry.claim, seconds, seed)
    except MissingExtraError as error:
        return Verdict("undecided", str(error))
    except SymlifeError as error:
        raise type(error)(f"Claim {entry.id!r}: {error}") from None
