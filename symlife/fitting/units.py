"""Tell where the unit of time, and not the model, has put a maximum out of the floats' reach."""

import math
from dataclasses import replace

from symlife.fitting.diagnosis import has_estimate
from symlife.fitting.problem import Problem
from symlife.fitting.rough_ends import is_vast
from symlife.fitting.sample import COLUMNS
from symlife.fitting.solving import Estimates, solve
from symlife.fitting.starts import cloud_of

_LAST_SIZE = 1e150  # about here a parameter's variance or its curvature overflows
_FAR, _VERY_FAR = 1.0, 100.0  # logs of the typical time


def better_unit(problem: Problem, estimates: Estimates) -> float | None:
    """Return a round number near the typical time, if one fit may have overflowed in this unit."""
    log_time, is_extreme = float(problem.log_times[0]), is_vast(estimates.params, _LAST_SIZE)[0]
    if abs(log_time) < (_FAR if is_extreme else _VERY_FAR):
        return None
    return float(f"{math.exp(log_time):.1g}")


def hides_a_maximum(problem: Problem, estimates: Estimates) -> bool:
    """A family that is closed under scaling has a maximum in every unit, or in none."""
    if estimates.status[0] != "no_maximum" or problem.fixed or not cloud_of(problem.family).exact:
        return False
    if (unit := better_unit(problem, estimates)) is None:
        return False
    sample = problem.sample
    times = {name: getattr(sample, name) for name in COLUMNS if name != "weights"}
    scaled = replace(sample, **{name: t / unit for name, t in times.items() if t is not None})
    found = solve(replace(problem, sample=scaled, start={}))
    densities = sum(
        term.x.size if term.weights is None else term.weights.sum()
        for term in problem.loglikelihood.terms
        if term.kind == "logpdf"
    )
    is_as_high = found.loglik[0] - densities * math.log(unit) > estimates.loglik[0] - 1e-3
    return bool(has_estimate(found.status)[0] and is_as_high)
