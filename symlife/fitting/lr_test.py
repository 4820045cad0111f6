"""``lr_test``: the likelihood-ratio test of a model against a larger one."""

import warnings
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from symlife.errors import FitWarning, SymlifeError
from symlife.fitting.batch import Estimates, solve
from symlife.fitting.goodness.testing import bootstrap_p_value
from symlife.fitting.options import choice, whole_number
from symlife.fitting.parallel import Workers
from symlife.fitting.presenting import Tabular
from symlife.fitting.problem import Problem
from symlife.fitting.result import Fit
from symlife.fitting.sample import COLUMNS, Sample
from symlife.fitting.uncertainty.nesting import chi_square_weights
from symlife.fitting.uncertainty.resampling import refit
from symlife.tables import Table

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
    null: Fit,
    full: Fit,
    /,
    *,
    method: str = "auto",
    replications: int = 1000,
    seed: int = 0,
    workers: Workers = None,
) -> LikelihoodRatioTest:
    """Test ``null``, a fit with fixed parameters or of a sub-model, against ``full``.

    The null law is chi-square inside the domain and a mixture of those on its edge. Where neither
    holds, or with ``method="bootstrap"``, it is simulated from the null fit.
    """
    from scipy.special import chdtrc

    method = choice(method, ("auto", "bootstrap"), "method")
    replications = whole_number(replications, "replications", 1)
    _check(null, full)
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
        warnings.warn(f"{failed:,} refits failed and are left out.", FitWarning, stacklevel=2)
    return LikelihoodRatioTest(statistic, df, bootstrap_p_value(statistic, drawn), law, {})


def _check(null: Fit, full: Fit) -> None:
    for fit in (null, full):
        if not isinstance(fit, Fit) or fit.method not in ("mle", "em", "em_plain"):
            raise SymlifeError("A likelihood-ratio test takes two maximum-likelihood fits.")
        if not fit.has_estimate:
            raise SymlifeError(f"The fit of {fit.model.name} has no estimate. {fit.message}")
    if not all(np.array_equal(getattr(null.sample, c), getattr(full.sample, c)) for c in COLUMNS):
        raise SymlifeError("The two fits are to different data. Fit both to the same sample.")
    if null.k >= full.k:
        raise SymlifeError(
            f"The null fit estimates {null.k} parameters and the full one {full.k}. Give the "
            "smaller model first; rank models of one size with compare."
        )


def _statistic(full: Any, null: Any) -> Any:
    statistic = 2 * (full - null)
    return np.where(statistic < _ZERO, 0.0, statistic)


def _against(full: Fit, null: Fit, samples: Sample, under_null: Estimates) -> Any:
    found = solve(Problem(full.model.family, samples, full.fixed, full.reached))
    failed = (found.status == "failed") | (under_null.status == "failed")
    with np.errstate(invalid="ignore"):
        return np.where(failed, np.nan, _statistic(found.loglik, under_null.loglik))
