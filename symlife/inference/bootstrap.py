"""Standard errors, intervals and a bias correction from refitted resamples."""

from dataclasses import dataclass

import numpy as np

from symlife.errors import FitWarning, SymlifeError, warn
from symlife.fitting.diagnosis import has_estimate
from symlife.fitting.record import Estimated
from symlife.fitting.sample import Sample
from symlife.fitting.solving import Estimates
from symlife.inference.resampling import count_statuses, refit
from symlife.options import choice, proportion, whole_number
from symlife.runtime.standalone.arrays import Floats, Labels
from symlife.tables import Table, Tabular
from symlife.workers import Workers

_LEVEL = 1e4  # the variance of a standardised coefficient


@dataclass(frozen=True, eq=False, repr=False)
class Bootstrap(Tabular):
    """``estimates`` has a row a resample, NaN where it had none, and a column a parameter."""

    fit: Estimated
    estimates: Floats
    counts: dict[str, int]  # the refits, by status
    parametric: bool

    @property
    def se(self) -> dict[str, float]:
        """The standard deviation of the refits, by name."""
        return self._named(np.nanstd(self._deviations, axis=0, ddof=1))

    @property
    def bias(self) -> dict[str, float]:
        """The mean of the refits less the estimate, by name."""
        return self._named(np.nanmean(self._deviations, axis=0))

    @property
    def corrected(self) -> dict[str, float]:
        """The estimates less their bias, which can take one out of its domain."""
        for note in self._outside():
            warn(FitWarning(note))
        return self._corrected()

    def confint(
        self, level: float = 0.95, kind: str = "percentile"
    ) -> dict[str, tuple[float, float]]:
        """Return intervals at ``level``, of the ``kind`` "percentile" or "bc" (bias-corrected)."""
        from scipy.special import ndtr, ndtri

        level, kind = proportion(level, "level", 0.95), choice(kind, ("percentile", "bc"), "kind")
        drawn, intervals = self.estimates[~np.isnan(self.estimates).any(axis=1)], {}
        for (name, value), column in zip(self.fit.params.items(), drawn.T, strict=True):
            below = (np.sum(column < value) + np.sum(column == value) / 2 + 0.5) / (len(column) + 1)
            shift = 2 * ndtri(below) if kind == "bc" else 0
            low, high = np.quantile(column, ndtr(shift + ndtri([(1 - level) / 2, (1 + level) / 2])))
            intervals[name] = (float(low), float(high))
        return intervals

    def table(self, level: float = 0.95) -> Table:
        """Return the estimates with their bias, standard errors and intervals at ``level``."""
        columns = (self.fit.params, self.bias, self._corrected(), self.se)
        rows = [
            [name, *(c[name] for c in columns), *ends] for name, ends in self.confint(level).items()
        ]
        limits = [f"{100 * level:g}% {end}" for end in ("lower", "upper")]
        kind = "Parametric" if self.parametric else "Nonparametric"
        refits = ", ".join(f"{count:,} {status}" for status, count in self.counts.items())
        return Table(
            ["parameter", "estimate", "bias", "corrected", "std. error", *limits],
            rows,
            f"{kind} bootstrap of {self.fit._label}",
            notes=[f"Refits: {refits}.", *self._outside()],
        )

    @property
    def _deviations(self) -> Floats:
        return self.estimates - np.array([*self.fit.params.values()])

    def _named(self, values: Floats) -> dict[str, float]:
        return dict(zip(self.fit.params, values.tolist(), strict=True))

    def _corrected(self) -> dict[str, float]:
        return {name: self.fit.params[name] - bias for name, bias in self.bias.items()}

    def _outside(self) -> list[str]:
        pairs = zip(self._corrected().items(), self.fit._domains, strict=True)
        return [
            f"The corrected {name}, {value:.6g}, is outside its domain {domain}: the resamples' "
            "estimates are too skewed for their mean to measure the bias."
            for (name, value), domain in pairs
            if not domain.contains(value)
        ]


def bootstrap(
    fit: Estimated, replications: int, parametric: bool, seed: int, workers: Workers
) -> Bootstrap:
    status, params = refitted(fit, replications, parametric, seed, workers)
    kept = has_estimate(status)
    params[kept] = fit._reported(params[kept])
    return Bootstrap(fit, params, count_statuses(status), bool(parametric))


def refitted(
    fit: Estimated, replications: int, parametric: bool, seed: int, workers: Workers
) -> tuple[Labels, Floats]:
    """Return each resample's status, and its estimate in the coordinates of the search."""
    replications = whole_number(replications, "replications", 2)
    batches = refit(fit, _estimates, replications, parametric, seed, workers)
    status, params = (np.concatenate(part) for part in zip(*batches, strict=True))
    kept = has_estimate(status)
    missing = f"{np.count_nonzero(~kept):,} of {replications:,} resamples have no estimate"
    if np.count_nonzero(kept) < 2:
        raise SymlifeError(f"{missing}. The data are too few for a bootstrap of this model.")
    if not kept.all():
        message = f"{missing} and are left out, so the bootstrap understates the uncertainty."
        warn(FitWarning(message))
    params[~kept] = np.nan
    return status, params


def _estimates(fit: Estimated, samples: Sample, found: Estimates) -> tuple[Labels, Floats]:
    # A resample that misses a category says nothing of its coefficient: the likelihood is level.
    size = len(fit.model.parameters)
    variances, ratios = np.einsum("rii->ri", found.cov)[:, size:], found.params[:, size:]
    is_level = (found.status == "converged") & ~(variances <= _LEVEL * ratios**2).all(axis=1)
    return np.where(is_level, "no_maximum", found.status), found.params
