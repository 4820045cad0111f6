"""Auditing a manuscript from its source."""

import os
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from symlife.api.declaring import ModelLike
from symlife.api.model import Model
from symlife.api.verifying import Audit
from symlife.errors import SymlifeError, suggestion
from symlife.files import write_atomically
from symlife.options import naming_unknown_keywords, random_seed
from symlife.tables import Table
from symlife.verify.verdict import Verdict

if TYPE_CHECKING:
    from symlife.papers.manuscript.record import Record


class UnknownDisplayError(SymlifeError, KeyError):
    """A label or a number that the paper does not have."""

    __str__ = SymlifeError.__str__


class ManuscriptAudit(Audit):
    """A verdict for each display of a manuscript, by its label, else its number, else its line."""

    def __init__(self, record: "Record") -> None:
        super().__init__(record.paper(), {id_: f.verdict for id_, f in record.findings.items()})
        self._record = record

    def __getitem__(self, id_: str | int) -> Verdict:
        """Return the verdict on the display that has ``id_`` as its label or its number."""
        aliases, key = self._record.aliases(), str(id_)
        if (found := aliases.get(key) or aliases.get(key.strip("()"))) is None:
            raise UnknownDisplayError(f"No display is called {id_!r}.{suggestion(key, aliases)}")
        return super().__getitem__(found)

    @property
    def model(self) -> Model | None:
        """The paper's own model; its first instance if it is general, and None if it has none."""
        return next((Model(found.declaration) for found in self._record.models), None)

    @property
    def summary(self) -> str:
        """The counts, as a sentence."""
        counts = ", ".join(f"{count} {status}" for status, count in self.counts.items())
        defining = sum(finding.is_a_definition for finding in self._record.findings.values())
        of_which = f", of which {defining} only define{'s' * (defining == 1)} a name" * bool(
            defining
        )
        return f"{len(self)} display{'s' * (len(self) != 1)}: {counts}{of_which}."

    def table(self) -> Table:
        """Return a row for each display, with its verdict, the evidence and its reading."""
        rows = [
            (entry.id, entry.place, v.status, str(v.counterexample or v.reason), v.understood)
            for entry, v in zip(self.paper.entries, self.values(), strict=True)
        ]
        columns = ("display", "place", "verdict", "evidence", "read as")
        return Table(columns, rows, self.paper.citation, notes=[self.summary, *self.notes])

    def to_dict(self) -> dict[str, Any]:
        """Return the verdicts as plain data, each with its display's place and source."""
        found = super().to_dict()
        for claim, finding in zip(found["claims"], self._record.findings.values(), strict=True):
            passage = finding.passage
            claim |= {
                "label": next(iter(passage.labels), None),
                "number": next(iter(passage.numbers), None),
            }
            claim |= {"file": passage.file or self.paper.name, "line": passage.line}
            claim |= {"latex": " ".join(passage.latex.split())}
        return found

    def report(self, path: str | os.PathLike[str]) -> Path:
        """Write the errata to ``path``: Markdown, or one HTML file that needs no network."""
        from symlife.papers.errata import renderer_for

        return write_atomically(path, renderer_for(path)(self, self.table()))

    def write(self, path: str | os.PathLike[str]) -> Path:
        """Write to ``path`` a .toml file for ``symlife verify``, or the errata as .html or .md."""
        from symlife.papers.claim_writing import claim_file_text

        suffix = Path(path).suffix.lower()
        if suffix not in (".toml", ".html", ".htm", ".md"):
            raise SymlifeError(
                f"Cannot tell the format of {path}. End its name in .toml, .html or .md."
            )
        if Path(path).resolve() == self._record.path.resolve():
            raise SymlifeError(f"{path} is the manuscript itself. Choose another name.")
        if suffix != ".toml":
            return self.report(path)
        paper = replace(self.paper, entries=self._record.entries(every_part=True))
        return write_atomically(path, claim_file_text(paper))

    def __repr__(self) -> str:
        from symlife.tables import one_line

        blocks = [one_line(text) for text in (self.paper.citation, *self.notes)] + [""]
        for entry, verdict in zip(self.paper.entries, self.values(), strict=True):
            place = f" [{entry.place}]" * (entry.place != entry.id)
            first, *details = str(verdict).splitlines()
            blocks += [
                one_line(f"{entry.id}{place} {first}"),
                *(f"  {one_line(d)}" for d in details),
            ]
            blocks += [f"  {one_line(entry.note)}"] * bool(entry.note)
        return "\n".join([*blocks, "", self.summary])


@naming_unknown_keywords
def audit(
    paper: str | os.PathLike[str],
    model: ModelLike | None = None,
    *,
    seconds: float = 10.0,
    seed: int = 0,
    workers: int | None = None,
) -> ManuscriptAudit:
    r"""Check every displayed equation of a manuscript. Nothing in the file is run.

    Args:
        paper: The manuscript's source: a .tex, .Rnw, .Rmd or .md file.
        model: A model, its name, its file, or the label of the equation that defines it. By
            default it is found in the paper.
        seconds: The limit on the processor time of each step of an equation's check.
        seed: The seed of the points.
        workers: The number of processes; by default, up to one a core.

    Example:
        >>> import pathlib, tempfile
        >>> path = pathlib.Path(tempfile.mkdtemp()) / "note.md"
        >>> _ = path.write_text(r"Let $$S(t) = e^{-a t^2}.$$ Then $$h(t) = a t. \label{rate}$$")
        >>> sl.audit(path)["rate"].repair
        'multiply by 2'
    """
    from symlife.papers.manuscript.auditing import audit_manuscript
    from symlife.verify.reading_verdict import Effort

    if not isinstance(paper, str | os.PathLike):
        raise SymlifeError(f"Expected the path of a manuscript, not {type(paper).__name__}.")
    effort = Effort.of(seconds, random_seed(seed), workers)
    return ManuscriptAudit(audit_manuscript(Path(paper), model, effort))
