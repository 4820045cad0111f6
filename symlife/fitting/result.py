"""A fitted model."""

import math
import os
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from statistics import NormalDist
from typing import TYPE_CHECKING, Any

import numpy as np

from symlife.api.model import Model
from symlife.errors import SymlifeError
from symlife.fitting.options import choice, proportion
from symlife.fitting.presenting import Tabular
from symlife.fitting.sample import Sample
from symlife.fitting.space import Space
from symlife.tables import Table

if TYPE_CHECKING:
    from symlife.runtime.distribution import Distribution


@dataclass(frozen=True, eq=False, repr=False)
class Fit(Tabular):
    """``status`` is "converged", "boundary", "no_maximum" or "failed"; ``message`` says why.

    With the last two there is no estimate: ``params`` holds NaN, and ``reached`` is the best
    point seen. ``loglik`` is the height there, or the one that a steady ridge is seen to tend to.
    """

    model: Model
    sample: Sample
    method: str
    reached: dict[str, float]
    cov: Any  # over all the parameters, in order; 0 for a fixed one, NaN for one on an edge
    loglik: float
    status: str
    message: str
    fixed: dict[str, float] = field(default_factory=dict)
    notes: tuple[str, ...] = ()  # rival maxima, and parameters that the data barely identify
    rivals: tuple[dict[str, Any], ...] = ()
    trace: Any = None  # the iterations of EM

    @property
    def has_estimate(self) -> bool:
        return self.status in ("converged", "boundary")

    @property
    def params(self) -> dict[str, float]:
        return (
            dict(self.reached)
            if self.has_estimate
            else dict.fromkeys(self.reached, math.nan) | self.fixed
        )

    @property
    def se(self) -> dict[str, float]:
        return dict(zip(self.reached, np.sqrt(np.diag(self.cov)).tolist(), strict=True))

    @property
    def distribution(self) -> "Distribution":
        if not self.has_estimate:
            raise SymlifeError(f"This fit has no estimate. {self.message}")
        return self.model(**self.reached)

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
        return 2 * self.k - 2 * self.loglik

    @property
    def aicc(self) -> float:
        spare = self.n - self.k - 1
        return self.aic + 2 * self.k * (self.k + 1) / spare if spare > 0 else math.inf

    @property
    def bic(self) -> float:
        return self.k * math.log(self.n) - 2 * self.loglik

    @property
    def hqic(self) -> float:
        return 2 * self.k * math.log(math.log(self.n)) - 2 * self.loglik if self.n > 1 else math.nan

    def confint(
        self, level: float = 0.95, method: str = "wald", **options: Any
    ) -> dict[str, tuple[float, float]]:
        """Return an interval for each parameter: "wald", "profile" or "bootstrap".

        Wald intervals are formed on a log or logit scale, so that they stay inside the domain.
        """
        level = proportion(level, "level", 0.95)
        if choice(method, ("wald", "profile", "bootstrap"), "method") == "profile":
            return _uncertainty("profile").profile_intervals(self, level, **options)
        if method == "bootstrap":
            return self.bootstrap(**options).confint(level)
        space, params = Space.of(self.model.family.domains), np.array([*self.params.values()])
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

    def profile(self, parameter: str, values: Any = None, **options: Any) -> Any:
        """Return the profile log-likelihood of one parameter."""
        return _uncertainty("profile").profile(self, parameter, values, **options)

    def bootstrap(self, replications: int = 1000, **options: Any) -> Any:
        """Refit resamples, for standard errors, intervals and a bias correction."""
        return _uncertainty("bootstrap").bootstrap(self, replications, **options)

    def predict(self, quantity: str, at: Any = None, **options: Any) -> Any:
        """Estimate the survival, hazard, a quantile or the mean, with intervals or a band."""
        return _uncertainty("bands").predict(self, quantity, at, **options)

    def stress_strength(self, stress: Any, **options: Any) -> Any:
        """Estimate P(X > Y), where X follows this fit and Y the other."""
        return _uncertainty("bands").stress_strength(self, stress, **options)

    def goodness_of_fit(self, replications: int = 1000, **options: Any) -> Any:
        """Return KS, Anderson-Darling and the like, with p-values by parametric bootstrap."""
        testing = import_module("symlife.fitting.goodness.testing")
        return testing.goodness_of_fit(self, replications, **options)

    def report(self, path: str | os.PathLike[str], *, title: str | None = None) -> Path:
        """Write one self-contained HTML page."""
        return import_module("symlife.report.pages").write_fit_report(self, path, title=title)

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Write the fit, its declaration and its data as JSON, which ``load`` reads."""
        return import_module("symlife.fitting.storage").save(self, path)

    def table(self, level: float = 0.95) -> Table:
        intervals, errors = self.confint(level), self.se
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
            f"{self.model.name}, fitted to {self.n:,} units by {self.method}",
            notes=[
                summary,
                f"Status: {self.status}. {self.message}",
                *(note for note in self.notes if note not in self.message),
            ],
        )

    def to_dict(self) -> dict[str, Any]:
        names = "method params se loglik aic aicc bic hqic status message n k fixed notes rivals"
        entries = {name: getattr(self, name) for name in names.split()}
        return {
            "model": self.model.name,
            **entries,
            "intervals": self.confint(),
            "cov": self.cov.tolist(),
        }


def _uncertainty(name: str) -> Any:
    """These build on ``Fit`` and on SciPy, so they load when first used."""
    return import_module(f"symlife.fitting.uncertainty.{name}")
