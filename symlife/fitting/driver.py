"""``fit``: from a model and data to a ``Fit``."""

import warnings
from collections.abc import Mapping
from importlib import import_module
from typing import Any

import numpy as np

from symlife.api.declaring import ModelLike, model
from symlife.api.model import Model
from symlife.errors import FitWarning, ParameterError
from symlife.fitting import explaining
from symlife.fitting.batch import Estimates, solve
from symlife.fitting.options import choice
from symlife.fitting.problem import Problem
from symlife.fitting.result import Fit
from symlife.fitting.sample import Sample

METHODS = ("mle", "em", "em_plain", "lse", "wlse", "mps")


def fit(
    source: ModelLike,
    /,
    times: Any = None,
    *,
    event: Any = None,
    lower: Any = None,
    upper: Any = None,
    entry: Any = None,
    truncation: Any = None,
    weights: Any = None,
    fixed: Mapping[str, float] | None = None,
    start: Mapping[str, float] | None = None,
    method: str = "mle",
    backend: str = "auto",
) -> Fit:
    """Fit a model. It needs no start values, and warns unless the status is "converged".

    ``event`` is 1 for a failure and 0 for a right-censored time. In place of ``times``, ``lower``
    and ``upper`` bound each failure: equal if it is exact, ``lower=0`` if left-censored, and
    ``upper=inf`` if right-censored. ``entry`` is the age at which observation began,
    ``truncation`` the age by which a unit had to fail to be seen, and ``weights`` counts units.
    ``start`` is tried beside the derived starts.
    """
    sample = Sample.of(
        times,
        event=event,
        lower=lower,
        upper=upper,
        entry=entry,
        truncation=truncation,
        weights=weights,
    )
    result = fit_quietly(model(source), sample, fixed, start, method, backend)
    if result.status != "converged":
        warnings.warn(f"{result.model.name}: {result.message}", FitWarning, stacklevel=2)
    return result


def fit_quietly(
    chosen: Model,
    sample: Sample,
    fixed: Mapping[str, float] | None = None,
    start: Mapping[str, float] | None = None,
    method: str = "mle",
    backend: str = "auto",
) -> Fit:
    problem = Problem(
        chosen.family, sample, _values(fixed, "fixed"), _values(start, "start"), backend
    )
    problem.check()
    estimates = estimate(problem, method)
    notes = explaining.notes(problem, estimates)
    return Fit(
        chosen,
        sample,
        method,
        dict(zip(chosen.family.parameters, estimates.params[0].tolist(), strict=True)),
        estimates.cov[0],
        float(estimates.loglik[0]),
        str(estimates.status[0]),
        explaining.message(problem, estimates, notes),
        dict(problem.fixed),
        tuple(notes),
        tuple(explaining.rivals(problem, estimates)),
        estimates.trace,
    )


def estimate(problem: Problem, method: str = "mle") -> Estimates:
    """Solve one sample or a batch by any method. ``loglik`` is always the log-likelihood."""
    if choice(method, METHODS, "method") == "mle":
        return solve(problem)
    return import_module("symlife.fitting.estimators.methods").estimate_by(problem, method)


def _values(given: Any, keyword: str) -> dict[str, float]:
    try:
        return {
            str(name): float(np.asarray(value).item()) for name, value in dict(given or {}).items()
        }
    except (TypeError, ValueError):
        raise ParameterError(
            f"{keyword} maps names to numbers, as in {{'shape': 2}}; found {given!r}."
        ) from None
