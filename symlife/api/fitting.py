"""The functions that fit one model, or read a saved fit."""

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING

from numpy.typing import ArrayLike

from symlife.api.declaring import ModelLike, model
from symlife.api.fit import Fit, as_fit
from symlife.errors import FitWarning, warn
from symlife.fitting.driver import fit_quietly
from symlife.fitting.likelihood import LikelihoodFunction, likelihood_function
from symlife.fitting.limits import with_limit
from symlife.fitting.record import FitRecord
from symlife.fitting.sample import Sample, Times
from symlife.options import naming_unknown_keywords

if TYPE_CHECKING:
    from symlife.api.regression import Regression


@naming_unknown_keywords
def fit(
    source: ModelLike,
    /,
    times: "Times | None" = None,
    *,
    event: ArrayLike | None = None,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    entry: ArrayLike | None = None,
    truncation: ArrayLike | None = None,
    weights: ArrayLike | None = None,
    fixed: Mapping[str, float] | None = None,
    start: Mapping[str, float] | None = None,
    method: str = "mle",
    backend: str = "auto",
) -> Fit:
    """Fit a model. It needs no start values, and warns unless the status is "converged".

    Args:
        source: A model, its name or its file.
        times: The times; or what ``read_data`` or ``dataset`` returns, or SciPy's ``CensoredData``.
        event: 1 for a failure and 0 for a right-censored time.
        lower, upper: In place of ``times``, the bounds of each failure: equal if it is exact,
            ``lower=0`` if left-censored, and ``upper=inf`` if right-censored.
        entry: The age at which observation began.
        truncation: The age by which a unit had to fail to be seen.
        weights: How many units each row stands for.
        fixed: Values at which to hold parameters.
        start: Values to try beside the derived starts.
        method: "mle", "em", "em_plain", "lse", "wlse" or "mps".
        backend: "auto", "numpy" or "numba".

    Example:
        >>> fit = sl.fit("exponential", [2, 3, 5, 10], event=[1, 1, 1, 0])
        >>> fit.status, round(fit.params["rate"], 6)
        ('converged', 0.15)
    """
    sample = Sample.of(times, event, lower, upper, entry, truncation, weights)
    result = as_fit(with_limit(fit_quietly(model(source), sample, fixed, start, method, backend)))
    if result.status != "converged":
        warn(FitWarning(f"{result.model.name}: {result.message}"))
    return result


def likelihood(
    source: ModelLike,
    /,
    times: "Times | None" = None,
    *,
    event: ArrayLike | None = None,
    lower: ArrayLike | None = None,
    upper: ArrayLike | None = None,
    entry: ArrayLike | None = None,
    truncation: ArrayLike | None = None,
    weights: ArrayLike | None = None,
    backend: str = "auto",
) -> LikelihoodFunction:
    """Return a function from parameter values to (log-likelihood, score, observed information).

    Arrays of parameter values give arrays of results.

    Args:
        source: A model, its name or its file.
        times, event, lower, upper, entry, truncation, weights: The data, as for ``fit``.
        backend: "auto", "numpy" or "numba".

    Example:
        >>> value, score, information = sl.likelihood("exponential", [1, 3])(rate=1)
        >>> print(value, score, information)
        -4.0 [-2.] [[2.]]
    """
    family = model(source).family
    sample = Sample.of(times, event, lower, upper, entry, truncation, weights)
    return likelihood_function(family, sample, backend)


def load(path: str | os.PathLike[str]) -> "Fit | Regression":
    """Read the fit or the regression that its ``save`` wrote to ``path``."""
    from symlife.api.regression import as_regression
    from symlife.io import saved_fits

    record = saved_fits.load(path)
    return as_fit(record) if isinstance(record, FitRecord) else as_regression(record)
