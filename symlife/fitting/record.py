"""What a fit found, as the packages below ``api`` know it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from statistics import NormalDist
from typing import TYPE_CHECKING, Any, Self

import numpy as np

from symlife.declared import Declared
from symlife.domain import Domain
from symlife.errors import SymlifeError
from symlife.fitting.problem import Problem
from symlife.fitting.sample import Sample
from symlife.fitting.solving import Estimates
from symlife.fitting.space import Space
from symlife.options import proportion
from symlife.runtime.standalone.arrays import Floats, Indices
from symlife.tables import Table, Tabular

if TYPE_CHECKING:
    from symlife.fitting.estimators.em import Trace
    from symlife.runtime.distribution import Distribution


@dataclass(frozen=True, eq=False, repr=False)
class Estimated(Tabular):
    """A model, a sample, and the estimate with its diagnosis; with covariates or without.

    Inference reaches the model through the private methods, which a regression overrides.
    """

    model: Declared
    sample: Sample
    method: str
    reached: dict[str, float]
    cov: Floats  # over all the parameters, in order; 0 for a fixed one, NaN for one on an edge
    loglik: float
    status: str
    message: str
    fixed: dict[str, float] = field(default_factory=dict)
    notes: tuple[str, ...] = ()  # rival maxima, and parameters that the data barely identify
    rivals: tuple[dict[str, Any], ...] = ()
    trace: "Trace | None" = None  # the iterations of EM
    unbounded: bool = False  # whether the likelihood grows without bound
    limit: Self | None = None  # with no maximum, the fit of the model that this one tends to

    @property
    def has_estimate(self) -> bool:
        """Whether the status is "converged" or "boundary"."""
        return self.status in ("converged", "boundary")

    @property
    def params(self) -> dict[str, float]:
        """The estimates, by name."""
        return (
            dict(self.reached)
            if self.has_estimate
            else dict.fromkeys(self.reached, math.nan) | self.fixed
        )

    @property
    def se(self) -> dict[str, float]:
        """The standard errors, by name."""
        return dict(zip(self.reached, np.sqrt(np.diag(self.cov)).tolist(), strict=True))

    @property
    def n(self) -> float:
        """The number of units."""
        return self.sample.n

    @property
    def k(self) -> int:
        """The number of parameters estimated."""
        return len(self.reached) - len(self.fixed)

    @property
    def aic(self) -> float:
        """Akaike's criterion."""
        return 2 * self.k - 2 * self.loglik

    @property
    def aicc(self) -> float:
        """Akaike's criterion, corrected for a small sample."""
        spare = self.n - self.k - 1
        return self.aic + 2 * self.k * (self.k + 1) / spare if spare > 0 else math.inf

    @property
    def bic(self) -> float:
        """Schwarz's criterion."""
        return self.k * math.log(self.n) - 2 * self.loglik

    @property
    def hqic(self) -> float:
        """Hannan and Quinn's criterion."""
        return 2 * self.k * math.log(math.log(self.n)) - 2 * self.loglik if self.n > 1 else math.nan

    def _wald_intervals(self, level: float = 0.95) -> dict[str, tuple[float, float]]:
        level = proportion(level, "level", 0.95)
        space, params = Space.of(self._domains), np.array([*self.params.values()])
        with np.errstate(all="ignore"):
            reach = (
                NormalDist().inv_cdf((1 + level) / 2)
                * np.sqrt(np.diag(self.cov))
                / space.slopes(params)[0]
            )
            ends = [
                space.params(space.position(params) + side * reach).tolist() for side in (-1, 1)
            ]
        intervals = dict(zip(self.reached, zip(*ends, strict=True), strict=True))
        return intervals | {name: (value, value) for name, value in self.fixed.items()}

    def table(self, level: float = 0.95) -> Table:
        """Return the estimates, with Wald intervals at ``level``."""
        intervals, errors = self._wald_intervals(level), self.se
        rows = [
            [f"{name} (fixed)", value, None, None, None]
            if name in self.fixed
            else [name, value, errors[name], *intervals[name]]
            for name, value in self.params.items()
        ]
        percent = f"{100 * level:g}%"
        summary = f"log-likelihood {self.loglik:.6f}, AIC {self.aic:.4f}, BIC {self.bic:.4f}"
        return Table(
            ["parameter", "estimate", "std. error", f"{percent} lower", f"{percent} upper"],
            rows,
            f"{self._label}, fitted to {self.n:,} units by {self.method}",
            notes=[
                summary,
                f"Status: {self.status}. {self.message}",
                *(note for note in self.notes if note not in self.message),
            ],
        )

    def to_dict(self) -> dict[str, Any]:
        """Return the fit as plain data, without its sample."""
        names = "method params se loglik aic aicc bic hqic status message n k fixed notes rivals"
        entries = {name: getattr(self, name) for name in names.split()}
        return {
            "model": self.model.name,
            **entries,
            "intervals": self._wald_intervals(),
            "cov": self.cov.tolist(),
            "unbounded": self.unbounded,
            "limit": self.limit and self.limit.to_dict(),
        }

    def _require_estimate(self) -> None:
        if not self.has_estimate:
            raise SymlifeError(f"This fit has no estimate. {self.message}")

    @property
    def _label(self) -> str:
        return self.model.name

    @property
    def _domains(self) -> tuple[Domain, ...]:
        return self.model.family.domains

    @property
    def _covariates(self) -> list[Floats]:
        """The design matrices, as (terms, rows)."""
        return []

    @property
    def _clusters(self) -> Indices | None:
        return None

    @property
    def _searched(self) -> tuple[Floats, Floats]:
        """The estimate and its covariance, in the coordinates of ``_problem``."""
        return np.array([*self.reached.values()]), self.cov

    def _reported(self, points: Floats) -> Floats:
        """From points in the coordinates of ``_problem`` to values of ``params``."""
        return points

    def _law(self, rows: Indices | None) -> "Distribution":
        """The fitted law of some of the sample's rows, or of all."""
        self._require_estimate()
        return self.model(**self.reached)

    def _problem(
        self,
        sample: Sample | None = None,
        held: Mapping[str, Floats | float] | None = None,
        repeats: float = 1,
    ) -> Problem:
        """This fit again, from its estimate: to other samples, or with more parameters held."""
        fixed = {**self.fixed, **(held or {})}
        start = {name: value for name, value in self.reached.items() if name not in (held or {})}
        return Problem(self.model.family, sample or self.sample, fixed, start, repeats=repeats)

    def _completed(self, problem: Problem, found: Estimates) -> Estimates:
        """What the search found for one of those problems, after any last stage of its own."""
        return found


@dataclass(frozen=True, eq=False, repr=False)
class FitRecord(Estimated):
    """A fit with no covariates."""

    @property
    def distribution(self) -> "Distribution":
        """The fitted distribution."""
        return self._law(None)
