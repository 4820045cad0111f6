"""The likelihood-ratio test of a model against a larger one."""

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from symlife.errors import FitWarning, SymlifeError, warn
from symlife.fitting.driver import LIKELIHOOD_METHODS
from symlife.fitting.record import Estimated
from symlife.fitting.sample import COLUMNS, Sample
from symlife.fitting.solving import Estimates, solve
from symlife.inference.goodness import bootstrap_p_value
from symlife.inference.nesting import chi_square_weights
from symlife.inference.resampling import refit, warn_of_clusters
from symlife.options import choice, whole_number
from symlife.runtime.standalone.arrays import Floats
from symlife.tables import Table, Tabular
from symlife.workers import Workers

_ZERO = 1e-6  # a smaller statistic is the optimiser's noise


@dataclass(frozen=True, eq=False, repr=False)
class LikelihoodRatioTest(Tabular):
    statistic: float
    df: int
    p_value: float
    null_law: str
    weights: dict[int, float]  # of the chi-square laws by degrees of freedom; none for a bootstrap

    def table(self) -> Table:
        row = [self.statistic, self.df, self.p_value, self.null_law]
        return Table(["statistic", "df", "p", "null law"], [row], "Likelihood-ratio test")

    def to_dict(self) -> dict[str, Any]:
        return dict(vars(self))


def lr_test(
    null: Estimated, full: Estimated, method: str, replications: int, seed: int, workers: Workers
) -> LikelihoodRatioTest:
    from scipy.special import chdtrc

    method = choice(method, ("auto", "bootstrap"), "method")
    replications = whole_number(replications, "replications", 1)
    _check(null, full)
    warn_of_clusters(full, "A likelihood-ratio test")
    weights, df = chi_square_weights(null, full), full.k - null.k
    statistic = float(_statistic(full.loglik, null.loglik))
    if full.loglik < null.loglik - 1e-3:
        raise SymlifeError(
            "The larger model fits worse than its special case, so its fit missed the maximum. "
            "Refit it with the null's estimates as start."
        )
    if weights and method == "auto":
        tail = sum(weight * chdtrc(k, statistic) for k, weight in weights.items() if k)
        terms = (f"{weight:.4g} chi2({k})".removeprefix("1 ") for k, weight in weights.items())
        p_value = float(tail) if statistic else 1.0
        return LikelihoodRatioTest(statistic, df, p_value, " + ".join(terms), weights)
    measure = partial(_against, replace(full, sample=full.sample.take([0]), trace=None))
    drawn = np.concatenate(refit(null, measure, replications, True, seed, workers))
    law = f"parametric bootstrap of {np.count_nonzero(~np.isnan(drawn)):,} samples"
    if failed := np.count_nonzero(np.isnan(drawn)):
        warn(FitWarning(f"{failed:,} refits failed and are left out."))
    return LikelihoodRatioTest(statistic, df, bootstrap_p_value(statistic, drawn), law, {})


def _check(null: Estimated, full: Estimated) -> None:
    for fit in (null, full):
        if not isinstance(fit, Estimated) or fit.method not in LIKELIHOOD_METHODS:
            raise SymlifeError("A likelihood-ratio test takes two maximum-likelihood fits.")
        if not fit.has_estimate:
            raise SymlifeError(f"The fit of {fit._label} has no estimate. {fit.message}")
    if not all(np.array_equal(getattr(null.sample, c), getattr(full.sample, c)) for c in COLUMNS):
        raise SymlifeError("The two fits are to different data. Fit both to the same sample.")
    if null.k >= full.k:
        raise SymlifeError(
            f"The null fit estimates {null.k} parameters and the full one {full.k}. Give the "
            "smaller model first; rank models of one size with compare."
        )


def _statistic(full: Floats | float, null: Floats | float) -> Floats:
    statistic = 2 * (full - null)
    return np.where(statistic < _ZERO, 0.0, statistic)


def _against(full: Estimated, null: Estimated, samples: Sample, under_null: Estimates) -> Floats:
    problem = full._problem(samples)
    found = full._completed(problem, solve(problem))
    failed = (found.status == "failed") | (under_null.status == "failed")
    with np.errstate(invalid="ignore"):
        return np.where(failed, np.nan, _statistic(found.loglik, under_null.loglik))
