"""From a method's name to its estimator."""

from dataclasses import replace
from typing import Any

import numpy as np

from symlife.errors import DataError
from symlife.fitting.estimators.distance import least_squares, product_of_spacings
from symlife.fitting.estimators.em import expectation_maximisation
from symlife.fitting.problem import Problem
from symlife.fitting.sample import is_right_censored
from symlife.fitting.solving import Estimates


def estimate_by(problem: Problem, method: str) -> Estimates:
    sample = problem.sample
    if not is_right_censored(sample) or (sample.entry is not None and np.any(sample.entry)):
        raise DataError(
            f"The method {method!r} takes exact and right-censored times only. For intervals, "
            "delayed entry or truncation, use maximum likelihood: method='mle'."
        )
    with np.errstate(all="ignore"):
        if method in ("em", "em_plain"):
            return expectation_maximisation(problem, accelerated=method == "em")
        too_few = _too_few_failures(problem, method)
        if method == "mps":
            found = product_of_spacings(problem)
        else:
            found = least_squares(problem, weighted=method == "wlse")
    loglik = problem.loglikelihood(found.params, np.arange(problem.size)).value
    # The other ends are maxima of another objective, and so no rivals in likelihood.
    status = np.where(too_few, "no_maximum", found.status)
    return replace(found, loglik=loglik, status=status, ends=None)


def _too_few_failures(problem: Problem, method: str) -> Any:
    """With fewer distinct failure times than parameters, a whole curve of values fits as well."""
    sample, needed = problem.sample, problem.free.sum()
    counted = sample.exact & (True if sample.weights is None else sample.weights > 0)
    ordered = np.sort(np.where(counted, sample.lower, np.inf))
    distinct = np.count_nonzero(np.diff(ordered, append=np.inf) > 0, axis=-1)
    if ordered.ndim == 1 and distinct < needed:
        raise DataError(
            f"The method {method!r} needs {needed} distinct failure times for {needed} "
            f"parameters, and there are {distinct}. Fix a parameter, or take a smaller model."
        )
    return distinct < needed
