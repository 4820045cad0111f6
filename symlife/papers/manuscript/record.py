"""What the audit of a manuscript found, and the claim file that states the same."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from symlife.declared import Declared
from symlife.papers.manuscript.passages import Passage
from symlife.verify.claim import Claim
from symlife.verify.claim_file import Entry, Paper
from symlife.verify.verdict import Verdict


@dataclass(frozen=True)
class Finding:
    passage: Passage
    verdict: Verdict
    claims: tuple[Claim, ...] = ()  # as they were judged, the decisive one first
    about: str = ""  # the distribution that it was checked against, if that is not the main one
    is_a_definition: bool = False

    @property
    def place(self) -> str:
        numbers = [f"({number})" for number in self.passage.numbers[:1] if self.passage.labels]
        return ", ".join([*numbers, self.passage.place])


@dataclass(frozen=True)
class Record:
    path: Path
    title: str
    notes: tuple[str, ...]
    models: tuple[Declared, ...]  # the main one, or its instances
    findings: Mapping[str, Finding]

    def aliases(self) -> dict[str, str]:
        """Return each display's id, by any of its numbers and labels."""
        found = list(self.findings.items())[::-1]
        numbers = {number: id_ for id_, finding in found for number in finding.passage.numbers}
        labels = {label: id_ for id_, finding in found for label in finding.passage.labels}
        return numbers | labels | {id_: id_ for id_ in self.findings}

    def paper(self) -> Paper:
        return Paper(self.path.name, self.title, " ".join(self.notes), self.entries())

    def entries(self, every_part: bool = False) -> tuple[Entry, ...]:
        """A display whose equations need different settings takes further claims: "3, part 2"."""
        found = []
        for id_, finding in self.findings.items():
            note = f"about {finding.about}" * bool(finding.about)
            claims = list(_merged(finding.claims))
            first, others = next(iter(claims), None), claims[1:]
            reason = (
                ""
                if first
                else f"{finding.verdict.reason}: {' '.join(finding.passage.latex.split())}"
            )
            found.append(Entry(id_, finding.place, note, first, reason))
            for count, claim in enumerate(others if every_part else (), 2):
                found.append(Entry(f"{id_}, part {count}", finding.place, note, claim, ""))
        return tuple(found)


def _merged(claims: tuple[Claim, ...]) -> Iterator[Claim]:
    settings = [replace(claim, formulas=()) for claim in claims]
    for place, setting in enumerate(settings):
        if setting not in settings[:place]:
            same = (
                claim for claim, other in zip(claims, settings, strict=True) if other == setting
            )
            yield replace(
                setting, formulas=tuple(text for claim in same for text in claim.formulas)
            )
