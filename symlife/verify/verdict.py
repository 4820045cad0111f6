"""What checking a claim finds."""

from dataclasses import asdict, dataclass
from typing import Any

from symlife.verify.claim import Claim

STATUSES = ("proved", "agrees", "refuted", "undecided")


@dataclass(frozen=True)
class Counterexample:
    """A point at which a claim fails. The coordinates are exact as the decimals they print as."""

    point: dict[str, float]
    true: str
    printed: str
    model: str = ""

    def __str__(self) -> str:
        where = ", ".join(f"{name} = {value:.15g}" for name, value in self.point.items())
        where = ", ".join(filter(None, (self.model, where)))
        found = f"printed {self.printed}, true {self.true}"
        found = f"{self.printed} is false" if self.true == "false" else found
        return f"at {where}: {found}" if where else found


@dataclass(frozen=True)
class Verdict:
    """``status`` is "proved", "agrees", "refuted" or "undecided", and ``reason`` says why.

    A refutation has a ``counterexample``; where they can be found, also the ``correct`` form and
    the one edit that would ``repair`` the claim. ``understood`` is the claim as it was read.
    Where a refuted claim holds on part of its domain, ``condition`` is the one that it lacks.
    Where a moment or another integral in a claim that holds is not always finite, it ``exists``
    under the condition given.
    """

    status: str
    reason: str
    understood: str = ""
    counterexample: Counterexample | None = None
    correct: str | None = None
    repair: str | None = None
    printed_latex: str | None = None
    correct_latex: str | None = None
    condition: str | None = None
    exists: str | None = None
    mended: str | None = None  # the printed side with its repair made, as formula text

    @property
    def holds(self) -> bool:
        """Whether the status is "proved" or "agrees"."""
        return self.status in ("proved", "agrees")

    def __bool__(self) -> bool:
        return self.holds

    def to_dict(self) -> dict[str, Any]:
        """Return the verdict as plain data."""
        return asdict(self)

    def __str__(self) -> str:
        details = {
            "read as": self.understood,
            "counterexample": self.counterexample,
            "correct form": self.correct,
            "repair": self.repair,
        }
        lines = (f"  {label}: {detail}" for label, detail in details.items() if detail)
        return "\n".join([f"{self.status}: {self.reason}", *lines])


@dataclass(frozen=True)
class Decision:
    """A bare verdict, with what is needed to add its proof or its repair, if it may have one."""

    verdict: Verdict
    claim: Claim | None = None
    place: int = 0  # of the statement that failed, or whose integral may diverge
    point: dict[str, str] | None = None  # at which it does, in exact fractions
