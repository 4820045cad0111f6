"""From a model and a sample to the record of a fit."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from symlife.declared import Declared
from symlife.errors import ParameterError, SymlifeError
from symlife.fitting import status_messages
from symlife.fitting.problem import Problem
from symlife.fitting.record import FitRecord
from symlife.fitting.sample import Sample
from symlife.fitting.solving import Estimates, solve
from symlife.fitting.units import hides_a_maximum
from symlife.options import choice

LIKELIHOOD_METHODS = ("mle", "em", "em_plain")
METHODS = (*LIKELIHOOD_METHODS, "lse", "wlse", "mps")


def fit_quietly(
    chosen: Declared,
    sample: Sample,
    fixed: Mapping[str, float] | None = None,
    start: Mapping[str, float] | None = None,
    method: str = "mle",
    backend: str = "auto",
) -> FitRecord:
    problem = Problem(
        chosen.family,
        sample,
        numbers_by_name(fixed, "fixed"),
        numbers_by_name(start, "start"),
        backend,
    )
    problem.check()
    estimates = estimate(problem, method)
    if method == "mle" and hides_a_maximum(problem, estimates):
        estimates.status[0] = "failed"
    notes = status_messages.notes(problem, estimates)
    return FitRecord(
        chosen,
        sample,
        method,
        dict(zip(chosen.family.parameters, estimates.params[0].tolist(), strict=True)),
        estimates.cov[0],
        float(estimates.loglik[0]),
        str(estimates.status[0]),
        status_messages.message(problem, estimates, notes),
        dict(problem.fixed),
        tuple(notes),
        tuple(status_messages.rivals(problem, estimates)),
        estimates.trace,
        bool(estimates.unbounded[0] and estimates.status[0] == "no_maximum"),
    )


def estimate(problem: Problem, method: str = "mle") -> Estimates:
    """Solve one sample or a batch by any method. ``loglik`` is always the log-likelihood."""
    if choice(method, METHODS, "method") == "mle":
        return solve(problem)
    if problem.family.mass_at_zero:
        raise SymlifeError(f"The method {method!r} allows no mass at time 0. Use method='mle'.")
    from symlife.fitting.estimators.methods import estimate_by

    return estimate_by(problem, method)


def numbers_by_name(given: Any, keyword: str) -> dict[str, float]:
    try:
        return {
            str(name): float(np.asarray(value).item()) for name, value in dict(given or {}).items()
        }
    except (TypeError, ValueError):
        raise ParameterError(
            f"{keyword} maps names to numbers, as in {{'shape': 2}}; found {given!r}."
        ) from None
