"""From a method's name to its estimator."""

from dataclasses import replace

import numpy as np

from symlife.errors import DataError
from symlife.fitting.batch import Estimates
from symlife.fitting.estimators.distance import least_squares, product_of_spacings
from symlife.fitting.estimators.em import expectation_maximisation
from symlife.fitting.nonparametric import is_right_censored
from symlife.fitting.problem import Problem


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
        if method == "mps":
            found = product_of_spacings(problem)
        else:
            found = least_squares(problem, weighted=method == "wlse")
    loglik = problem.loglikelihood(found.params, np.arange(problem.size)).value
    # The other ends are maxima of another objective, and so no rivals in likelihood.
    return replace(found, loglik=loglik, ends=None)
