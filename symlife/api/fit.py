"""The fit object, and the way to all that follows from it. Each part loads when first used."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from symlife.api.model import Model
from symlife.errors import SymlifeError
from symlife.fitting.record import Estimated, FitRecord
from symlife.options import choice, naming_unknown_keywords, proportion
from symlife.workers import Workers

if TYPE_CHECKING:
    from symlife.inference.bands import Estimate, Resampling
    from symlife.inference.bootstrap import Bootstrap
    from symlife.inference.goodness import GoodnessOfFit
    from symlife.inference.profile import Profile
    from symlife.runtime.distribution import Distribution


@dataclass(frozen=True, eq=False, repr=False)
class WithIntervals(Estimated):
    """What a fit offers whether or not it has covariates."""

    model: Model

    def confint(
        self,
        level: float = 0.95,
        method: str = "wald",
        *,
        replications: int = 1000,
        parametric: bool = False,
        seed: int = 0,
        workers: Workers = None,
    ) -> dict[str, tuple[float, float]]:
        """Return an interval for each parameter.

        Args:
            level: The confidence level.
            method: "wald", "profile" or "bootstrap". Wald intervals are formed on a log or logit
                scale, so that they stay inside the domain.
            replications, parametric, seed, workers: For the bootstrap, as in ``bootstrap``.
        """
        level = proportion(level, "level", 0.95)
        if choice(method, ("wald", "profile", "bootstrap"), "method") == "wald":
            return self._wald_intervals(level)
        if method == "bootstrap":
            drawn = self.bootstrap(replications, parametric=parametric, seed=seed, workers=workers)
            return drawn.confint(level)
        from symlife.inference.profile import profile_intervals

        return profile_intervals(self, level)

    def profile(
        self, parameter: str, values: ArrayLike | None = None, *, level: float = 0.95
    ) -> "Profile":
        """Return the profile log-likelihood of one parameter.

        Args:
            parameter: Its name.
            values: Where to take the profile; by default, over the interval and a little more.
            level: The interval's confidence level.
        """
        from symlife.inference.profile import profile

        return profile(self, parameter, values, level)

    def bootstrap(
        self,
        replications: int = 1000,
        *,
        parametric: bool = False,
        seed: int = 0,
        workers: Workers = None,
    ) -> "Bootstrap":
        """Refit resamples by this fit's method, for standard errors, intervals and the bias.

        Args:
            replications: The number of resamples.
            parametric: Draw from the fitted distribution, and not from the units.
            seed: The seed of the draws.
            workers: A number of processes, a Dask client or a scheduler's address.
        """
        from symlife.inference.bootstrap import bootstrap

        return bootstrap(self, replications, parametric, seed, workers)

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Write the fit, its declaration and its data to ``path`` as JSON, which ``load`` reads."""
        from symlife.io.saved_fits import save

        return save(self, path)


@dataclass(frozen=True, eq=False, repr=False)
class Fit(WithIntervals, FitRecord):
    """``status`` is "converged", "boundary", "no_maximum" or "failed"; ``message`` says why.

    With the last two there is no estimate: ``params`` holds NaN, and ``reached`` is the best
    point seen. ``loglik`` is the height there, or the one that a steady ridge is seen to tend to.
    ``limit`` is the fit of the model that the ridge leads to, where one is found, and ``unbounded``
    tells whether the likelihood grows without bound.
    """

    @naming_unknown_keywords
    def predict(
        self,
        quantity: str,
        at: ArrayLike | None = None,
        *,
        level: float = 0.95,
        method: str = "wald",
        simultaneous: bool = False,
        replications: int | None = None,
        parametric: bool | None = None,
        seed: int | None = None,
        workers: Workers = None,
    ) -> "Estimate":
        """Estimate a function of the parameters, with its limits.

        Args:
            quantity: "sf", "cdf", "pdf", "hazard", "cumulative_hazard", "quantile", "median" or
                "mean".
            at: Times, or probabilities for "quantile".
            level: The confidence level.
            method: "wald" or "bootstrap".
            simultaneous: Widen the limits to cover all the points together.
            replications, parametric, seed, workers: For the bootstrap, as in ``bootstrap``.

        Example:
            >>> fit = sl.fit("exponential", [1, 2, 3, 6])
            >>> print(fit.predict("mean").estimate.round(6))
            3.0
        """
        from symlife.inference.bands import predict

        options = for_bootstrap(method, replications, parametric, seed, workers)
        return predict(self, quantity, at, level, simultaneous, options)

    @naming_unknown_keywords
    def stress_strength(
        self,
        stress: "Fit | Distribution",
        *,
        level: float = 0.95,
        method: str = "wald",
        replications: int | None = None,
        parametric: bool | None = None,
        seed: int | None = None,
        workers: Workers = None,
    ) -> "Estimate":
        """Estimate P(X > Y), where X follows this fit.

        Args:
            stress: The law of Y: a fit to an independent sample, or a distribution that is known.
            level, method, replications, parametric, seed, workers: As in ``predict``.
        """
        from symlife.inference.bands import stress_strength

        options = for_bootstrap(method, replications, parametric, seed, workers)
        return stress_strength(self, stress, level, options)

    def goodness_of_fit(
        self, replications: int = 1000, *, seed: int = 0, workers: Workers = None
    ) -> "GoodnessOfFit":
        """Return KS, Anderson-Darling and the like, with p-values by parametric bootstrap.

        Args:
            replications: The number of samples to draw and refit; 0 skips the bootstrap.
            seed, workers: As in ``bootstrap``.
        """
        from symlife.inference.goodness import goodness_of_fit

        return goodness_of_fit(self, replications, seed, workers)

    def report(
        self,
        path: str | os.PathLike[str],
        *,
        title: str | None = None,
        replications: int | None = None,
        seed: int = 0,
    ) -> Path:
        """Write one self-contained HTML page, which leads with the verdict on the goodness of fit.

        Args:
            path: The file to write.
            title: The page's heading.
            replications: The bootstrap samples of the test; by default 500, or fewer for many rows.
            seed: The seed of their draws.
        """
        from symlife.report.pages import write_fit_report

        return write_fit_report(self, path, title=title, replications=replications, seed=seed)


def as_fit(record: FitRecord) -> Fit:
    model = record.model if isinstance(record.model, Model) else Model(record.model.declaration)
    fields = vars(record).copy()
    fields.update(model=model, limit=record.limit and as_fit(record.limit))
    return Fit(**fields)


def for_bootstrap(
    method: str,
    replications: int | None,
    parametric: bool | None,
    seed: int | None,
    workers: Workers,
) -> "Resampling | None":
    from symlife.inference.bands import Resampling

    given = zip(Resampling._fields, (replications, parametric, seed, workers), strict=True)
    stated: dict[str, Any] = {name: value for name, value in given if value is not None}
    if choice(method, ("wald", "bootstrap"), "method") == "bootstrap":
        return Resampling(**stated)
    if stated:
        raise SymlifeError(f"{next(iter(stated))} is for method='bootstrap'.")
    return None
