"""Intervals and bands for what follows from a fit: survival, hazard, quantiles, mean, P(X > Y)."""

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import NormalDist
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from symlife.errors import FitWarning, SymlifeError, warn
from symlife.fitting.record import Estimated, FitRecord
from symlife.fitting.space import Space
from symlife.inference.bootstrap import refitted
from symlife.inference.quantities import (
    QUANTITIES,
    Quantity,
    by_differences,
    distribution,
    quantity_of,
)
from symlife.options import choice, proportion, random_seed
from symlife.runtime.distribution import Distribution
from symlife.runtime.standalone.arrays import Floats, Values
from symlife.tables import Table, Tabular
from symlife.workers import Workers

_NORMAL_DRAWS = 20_000


class Resampling(NamedTuple):
    """The bootstrap's settings. With none, limits are Wald's."""

    replications: int = 1000
    parametric: bool = False
    seed: int = 0
    workers: Workers = None


@dataclass(frozen=True, eq=False, repr=False)
class Estimate(Tabular):
    """``estimate``, ``se``, ``lower`` and ``upper`` have the shape of ``at``.

    From a regression, they have a further first axis for its rows.
    """

    quantity: str
    at: Values | None
    estimate: Values
    se: Values
    lower: Values
    upper: Values
    level: float
    method: str
    simultaneous: bool
    rows: dict[str, ArrayLike] | None = None  # a regression's covariates, along the first axis

    def table(self) -> Table:
        at = None if self.at is None else np.broadcast_to(self.at, np.shape(self.estimate))
        columns = {"at": at, "estimate": self.estimate, "std. error": self.se}
        columns |= {
            f"{100 * self.level:g}% {end}": getattr(self, end) for end in ("lower", "upper")
        }
        shown = {name: np.ravel(column) for name, column in columns.items() if column is not None}
        kind = "a simultaneous band" if self.simultaneous else "pointwise limits"
        title = f"{self.quantity}, with {kind} ({self.method})"
        repeats = 1 if self.at is None else np.size(self.at)
        given = {name: np.repeat(column, repeats) for name, column in (self.rows or {}).items()}
        cells = zip(*given.values(), *shown.values(), strict=True)
        return Table([*given, *shown], cells, title)


def predict(
    fit: FitRecord,
    quantity: str,
    at: Any,
    level: float,
    simultaneous: bool = False,
    options: Resampling | None = None,
) -> Estimate:
    law, at = fit.distribution, points_of(quantity, at)
    points = np.ravel(0.5 if at is None else at)
    wanted = quantity_of(law.family, quantity, points, bool(law.support()[0] >= 0))
    found = with_limits([fit], wanted, level, simultaneous, options)
    shaped = (column.reshape(np.shape(at))[()] for column in found)
    estimate, se, lower, upper = shaped
    return Estimate(
        quantity, at, estimate, se, lower, upper, level, method_of(options), simultaneous
    )


def stress_strength(
    fit: FitRecord, stress: FitRecord | Distribution, level: float, options: Resampling | None
) -> Estimate:
    from scipy.special import expit, logit

    if not isinstance(stress, FitRecord | Distribution):
        raise SymlifeError(f"The stress must be a fit or a distribution, not {stress!r}.")
    fits, split = [fit, stress] if isinstance(stress, FitRecord) else [fit], len(fit.params)

    def chance(params: Floats) -> float:
        strength = distribution(fit.model.family, params[:split])
        if isinstance(stress, FitRecord):
            return strength.stress_strength(distribution(stress.model.family, params[split:]))
        return strength.stress_strength(stress)

    def values(sets: Floats) -> Floats:
        return logit([[chance(params)] for params in sets])

    space = Space.of(tuple(d for one in fits for d in one.model.family.domains))
    wanted = Quantity(values, by_differences(values, space), expit, lambda z: expit(z) * expit(-z))
    found = with_limits(fits, wanted, level, False, options)
    estimate, se, lower, upper = (column[0] for column in found)
    return Estimate("P(X > Y)", None, estimate, se, lower, upper, level, method_of(options), False)


def method_of(options: Resampling | None) -> str:
    return "wald" if options is None else "bootstrap"


def points_of(quantity: str, at: ArrayLike | None) -> Values | None:
    if choice(quantity, QUANTITIES, "quantity") in ("median", "mean"):
        if at is not None:
            raise SymlifeError(f"The {quantity} is one number; leave out the points.")
        return None
    wanted = "probabilities between 0 and 1" if quantity == "quantile" else "times"
    try:
        at = np.asarray(at, dtype=float)
    except (TypeError, ValueError):
        at = np.array(np.nan)
    outside = quantity == "quantile" and np.any((at <= 0) | (at >= 1))
    if np.isnan(at).any() or outside or not at.size:
        raise SymlifeError(f"Give the {wanted} at which to estimate {quantity!r}.")
    return at[()]


def with_limits(
    fits: Sequence[Estimated],
    wanted: Quantity,
    level: float,
    simultaneous: bool,
    options: Resampling | None,
) -> tuple[Floats, Floats, Floats, Floats]:
    level = proportion(level, "level", 0.95)
    for fit in fits:
        fit._require_estimate()
    params = np.concatenate([fit._searched[0] for fit in fits])
    with np.errstate(all="ignore"):
        centre = wanted.values(params[None])[0]
        if options is None:
            se, *limits = _wald(fits, wanted, params, centre, level, simultaneous)
        else:
            se, *limits = _resampled(fits, wanted, centre, level, simultaneous, options)
        return wanted.restore(centre), se, np.minimum(*limits), np.maximum(*limits)


def _wald(
    fits: Sequence[Estimated],
    wanted: Quantity,
    params: Floats,
    centre: Floats,
    level: float,
    together: bool,
) -> tuple[Floats, Floats, Floats]:
    """The delta method. A value that no parameter can move, as the survival at 0, has no error."""
    from scipy.linalg import block_diag

    cov = block_diag(*(fit._searched[1] for fit in fits))
    if np.isnan(cov).any():
        warn(
            FitWarning(
                "A parameter has no standard error, being on the boundary, on a kink or not "
                "identified, so there are no Wald limits. Use method='bootstrap', or fix that "
                "parameter."
            )
        )
        return (np.full(centre.shape, np.nan),) * 3
    errors = np.sqrt(np.diag(cov))
    moves = np.isfinite(centre)[:, None] & (errors > 0)
    scaled = np.where(moves, wanted.gradient(params, errors) * errors, 0)
    units = np.where(errors > 0, errors, 1)
    sizes, axes = np.linalg.eigh(cov / np.outer(units, units))
    loadings = scaled @ axes * np.sqrt(np.maximum(sizes, 0))
    spread, reach = np.linalg.norm(loadings, axis=1), NormalDist().inv_cdf((1 + level) / 2)
    if together and np.count_nonzero(spread > 0) > 1:
        # The level's quantile of the largest standardised error, over a thinned set of points.
        directions = (loadings / spread[:, None])[spread > 0]
        directions = directions[np.linspace(0, len(directions) - 1, 300).round().astype(int)]
        normal = np.random.default_rng(0).standard_normal((_NORMAL_DRAWS, len(params)))
        reach = max(reach, np.quantile(np.abs(normal @ directions.T).max(axis=1), level))
    # An infinite mean or quantile says nothing of how near a finite one the data would allow.
    spread = np.where(np.isinf(wanted.restore(centre)), np.nan, spread)
    se = np.where(spread == 0, 0, spread * wanted.slope(centre))
    return se, wanted.restore(centre - reach * spread), wanted.restore(centre + reach * spread)


def _resampled(
    fits: Sequence[Estimated],
    wanted: Quantity,
    centre: Floats,
    level: float,
    together: bool,
    options: Resampling,
) -> tuple[Floats, Floats, Floats]:
    """Percentiles; for a band, of the largest standardised distance from the estimate."""
    seed = random_seed(options.seed)
    runs = [refitted(fit, *options._replace(seed=seed + i)) for i, fit in enumerate(fits)]
    sets = np.hstack([estimates for _, estimates in runs])
    drawn = wanted.values(sets[~np.isnan(sets).any(axis=1)])
    se = np.std(wanted.restore(drawn), axis=0, ddof=1)
    # Order statistics, since a value between a finite and an infinite one has no meaning.
    low = np.quantile(drawn, (1 - level) / 2, axis=0, method="lower")
    high = np.quantile(drawn, (1 + level) / 2, axis=0, method="higher")
    spread = np.std(drawn, axis=0, ddof=1)
    if together and (varies := spread > 0).any():
        distances = np.abs(drawn - centre)[:, varies] / spread[varies]
        reach = np.quantile(distances.max(axis=1), level) * spread
        low, high = np.where(varies, centre - reach, low), np.where(varies, centre + reach, high)
    return se, wanted.restore(low), wanted.restore(high)
