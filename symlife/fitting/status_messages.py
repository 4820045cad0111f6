"""Put a fit's diagnosis into words."""

from collections.abc import Iterable, Mapping
from itertools import compress
from typing import Any

import numpy as np

from symlife.fitting.problem import Problem
from symlife.fitting.rough_ends import RIVAL_GAP
from symlife.fitting.solving import Estimates
from symlife.fitting.space import Space
from symlife.fitting.units import better_unit
from symlife.runtime.standalone.arrays import Indices, Mask

# A standard error of the parameter's log above this leaves a 95% range of over 100 times.
_WEAK = 1.2
_ADVICE = "Fix a parameter, or take a simpler model."


def message(problem: Problem, estimates: Estimates, remarks: Iterable[str]) -> str:
    status, text = estimates.status[0], _of_status(problem, estimates, remarks)
    is_whole = status in ("converged", "boundary") and not np.isinf(estimates.cov[0]).any()
    if is_whole or (unit := better_unit(problem, estimates)) is None:
        return text
    return (
        f"{text} In this unit of time the parameters may have outgrown the floats: divide the "
        f"times by {unit:g}."
    )


def _of_status(problem: Problem, estimates: Estimates, remarks: Iterable[str]) -> str:
    if (status := estimates.status[0]) == "converged":
        return " ".join(["Converged to an interior maximum.", *remarks])
    going = _ends_of(problem, estimates, estimates.heading[0])
    pinned = _values_of(problem, estimates, estimates.pinned)
    if status == "boundary":
        return _on_an_edge(problem, going, pinned)
    if status == "no_maximum":
        rises = "grows without bound" if estimates.unbounded[0] else "keeps rising"
        way = _ways(going) if going or not pinned else "an end of the support closes in on the data"
        return f"There is no maximum: the likelihood {rises} as {way}. {_ADVICE}"
    if np.isfinite(estimates.loglik[0]):
        stop = _listed(_values_of(problem, estimates, problem.free[None]), ", ")
        return (
            f"The search stopped at {stop}, which is no maximum: the likelihood still has a slope "
            "there, or cannot be computed just beyond. Give start values, or narrow the domains."
        )
    return "No parameter values were found at which the data are possible. Give start values."


def with_limit(
    message: str, name: str, limit: str, params: Mapping[str, float], loglik: float
) -> str:
    """Put the model that a ridge tends to in the place of the general advice."""
    values = ", ".join(f"{parameter} {value:.4g}" for parameter, value in params.items())
    tends = f"{name} tends to the {limit}, {values}, with log-likelihood {loglik:.4f}."
    return message.replace(_ADVICE, f"{tends} Take that model.")


def _on_an_edge(
    problem: Problem, going: list[tuple[str, float]], pinned: list[tuple[str, float]]
) -> str:
    if not pinned:
        return (
            f"The best fit lies on the boundary, at {_listed(going, ' and ')}. A parameter there "
            "has no ordinary standard error: use a profile interval, or fit the sub-model."
        )
    is_end = all(b.is_end for b in problem.breaks)
    return (
        f"The best fit lies at {_listed(going + pinned, ' and ')}, where "
        f"{'an end of the support' if is_end else 'a change point'} meets a time in the data. The "
        "likelihood has a kink or a jump there, so Wald limits do not apply: use a parametric "
        "bootstrap. The other standard errors take that place as known."
    )


def _values_of(
    problem: Problem, estimates: Estimates, chosen: Mask | None
) -> list[tuple[str, float]]:
    values = zip(problem.family.parameters, estimates.params[0].tolist(), strict=True)
    return [] if chosen is None else list(compress(values, chosen[0]))


def _ends_of(problem: Problem, estimates: Estimates, heading: Indices) -> list[tuple[str, float]]:
    space = (estimates.space or problem.space).rows(0)
    ends = np.where(heading < 0, space.lower, space.upper)
    named = zip(problem.family.parameters, ends, heading, strict=True)
    return [(name, end) for name, end, way in named if way]


def _ways(going: Iterable[tuple[str, float]]) -> str:
    return " and ".join(f"{name} tends to {end:.6g}" for name, end in going)


def _listed(values: Iterable[tuple[str, float]], joint: str) -> str:
    return joint.join(f"{name} = {value:.6g}" for name, value in values)


def rivals(problem: Problem, estimates: Estimates) -> list[dict[str, Any]]:
    """Return the other maxima that come close to the best, highest first."""
    found: list[dict[str, Any]] = []
    ends, last = estimates.ends, estimates.loglik[0]
    for row in () if ends is None or len(ends.value) < 2 else np.argsort(-ends.value):
        assert ends is not None
        value = float(ends.value[row])
        if estimates.loglik[0] - RIVAL_GAP < value < last - 1e-3 and ends.promise[row] < 1e-6:
            params = dict(zip(problem.family.parameters, ends.params[row].tolist(), strict=True))
            found.append({"params": params, "loglik": value})
            last = value
    return found


def notes(problem: Problem, estimates: Estimates) -> list[str]:
    """Return what a user should know even of a fit that converged."""
    if estimates.is_plain or estimates.status[0] not in ("converged", "boundary"):
        return []
    lines = [
        f"A rival maximum lies {estimates.loglik[0] - rival['loglik']:.3g} log-likelihood units "
        f"lower, at {_listed(rival['params'].items(), ', ')}."
        for rival in rivals(problem, estimates)
    ]
    if estimates.spikes is not None and estimates.spikes[0].any():
        ways = _ways(_ends_of(problem, estimates, estimates.spikes[0]))
        lines.append(
            f"The maximum is a local one: the likelihood grows without bound as {ways}, where the "
            "density closes in on a single time."
        )
    irregular = dict(_values_of(problem, estimates, estimates.irregular))
    if irregular and not _values_of(problem, estimates, estimates.pinned):
        lines.append(
            f"The density has a kink or a jump that moves with {', '.join(irregular)}, so Wald "
            "limits do not apply: use a parametric bootstrap. The other standard errors take that "
            "place as known."
        )
    involved, spare = problem.redundancy
    if np.count_nonzero(involved):
        together, held = (
            ", ".join(compress(problem.family.parameters, m)) for m in (involved, spare)
        )
        lines.append(
            f"The model is not identifiable: no data can tell {together} apart, so their "
            f"estimates are one choice among many. Fix {held}."
        )
    space = (estimates.space or Space.of(problem.family.domains)).rows(0)
    with np.errstate(all="ignore"):
        errors = np.sqrt(estimates.cov[0].diagonal()) / space.slopes(estimates.params[0])[0]
    weak = ((errors > _WEAK) & ~space.is_real | np.isnan(errors)) & problem.free & ~involved
    names = [
        name
        for name, is_weak, heading in zip(
            problem.family.parameters, weak.tolist(), estimates.heading[0].tolist(), strict=True
        )
        if is_weak and not heading and name not in irregular
    ]
    if names:
        lines.append(
            f"The data barely identify {', '.join(names)}: values far from the estimate fit almost "
            "as well. Prefer profile intervals to standard errors."
        )
    return lines
