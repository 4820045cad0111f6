"""EM for a latent-count model, plain or accelerated by SQUAREM (Varadhan and Roland 2008)."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from symlife.errors import FitWarning, SymlifeError, warn
from symlife.fitting.diagnosis import diagnose
from symlife.fitting.estimators.em_steps import Steps
from symlife.fitting.optimiser import Climb, curvature, maximize, standing
from symlife.fitting.problem import Problem
from symlife.fitting.search import search
from symlife.fitting.solving import Estimates, concluded, solve
from symlife.fitting.space import Space
from symlife.runtime.generated_family import Family
from symlife.runtime.standalone.arrays import Floats, Indices
from symlife.tables import Table, Tabular

_TOLERANCE = 1e-10  # the rise in log-likelihood that is left
_EDGE_TOLERANCE = 1e-4  # EM tends to an edge and never arrives
_SAME = 1e-3
_MAX_PLAIN, _MAX_ACCELERATED = 10_000, 1500
_LONGEST_JUMP = 2.0  # in logs


@dataclass(frozen=True, eq=False, repr=False)
class Trace(Tabular):
    """The start, and the point after each iteration; under SQUAREM, after each cycle of three."""

    params: dict[str, Any]
    loglik: Floats
    iterations: int  # E-steps in all

    def table(self) -> Table:
        rows = zip(range(len(self.loglik)), *self.params.values(), self.loglik, strict=True)
        title = f"EM, in {self.iterations:,} iterations"
        return Table(["step", *self.params, "log-likelihood"], rows, title, digits=10)


def expectation_maximisation(problem: Problem, accelerated: bool) -> Estimates:
    """For a batch, ``trace`` holds each fit's number of iterations."""
    _check(problem)
    objective, fits = problem.loglikelihood, np.arange(problem.size)
    unrestricted = found = search(problem, objective)
    if (narrowed := _with_real_count(problem.family)) is not problem.family:
        problem = replace(problem, family=narrowed)
        found = search(problem, objective)
    steps, (best, origins) = Steps(problem), found.best(settled=True)
    status = diagnose(objective, problem.space, best.rows(fits), origins).status
    interior = status == "converged"
    tolerance = np.where(interior, _TOLERANCE, _EDGE_TOLERANCE)
    starts = problem.with_values(origins[:, None].copy(), {**problem.start, **problem.fixed})
    starts = _off_the_edges(problem, starts[:, 0])
    end, iterations, path = _run(steps, starts, fits, tolerance, accelerated)
    lost = np.flatnonzero(~(end.value > best.value - np.where(interior, _SAME**2, _SAME)))
    if lost.size and not problem.start:
        # From that start EM climbed another hill than Newton's method did: begin on the best one.
        starts[lost] = _beside(problem, best.params, starts)[lost]
        again, iterations[lost], path = _run(steps, starts[lost], lost, tolerance, accelerated)
        end.put(lost, again)
    result = _concluded(steps, end, starts)
    if not problem.start and not interior.all():
        # Where EM has no point to arrive at, the direct search knows the limit best.
        direct = solve(problem)
        for name in ("params", "loglik", "cov", "status", "heading", "unbounded"):
            getattr(result, name)[~interior] = getattr(direct, name)[~interior]
    if problem.size > 1:
        return replace(result, trace=iterations)
    _warn_if_beaten(problem, result, unrestricted.best(settled=True)[0])
    points = np.array([params for params, _ in path]).T
    named = dict(zip(problem.family.parameters, points, strict=True))
    trace = Trace(named, np.array([value for _, value in path]), int(iterations[0]))
    return replace(result, ends=found.ends, trace=trace, space=problem.space)


def _check(problem: Problem) -> None:
    family, name = problem.family, problem.family.count_parameter
    if not family.has_latent_count:
        raise SymlifeError(
            f"EM needs a latent count, and {family.name} has none: only the minimum, maximum or "
            "k-th smallest of a random number of lifetimes has one. Use method='mle'."
        )
    if np.any(np.asarray(problem.fixed.get(name or "", 1.0)) <= 0):
        raise SymlifeError(f"EM needs {name} > 0, where the count exists. Use method='mle'.")


@lru_cache(maxsize=16)
def _with_real_count(family: Family) -> Family:
    """Narrow an extended domain to where the latent count exists."""
    domains = tuple(
        domain._replace(lower=0.0, lower_closed=True)
        if name == family.count_parameter and domain.lower < 0
        else domain
        for name, domain in zip(family.parameters, family.domains, strict=True)
    )
    return family if domains == family.domains else family.restricted(domains)


def _off_the_edges(problem: Problem, starts: Floats) -> Floats:
    space = problem.space
    outside = problem.free & ~((starts > space.lower) & (starts < space.upper))
    if problem.size == 1 and outside.any():
        name = problem.family.parameters[int(np.argmax(outside))]
        if name in problem.start:
            raise SymlifeError(
                f"EM cannot move from {name} = {problem.start[name]:g}. Start inside the domain, "
                "with a positive count parameter."
            )
    return np.where(outside, space.params(np.full(starts.shape, -3.0)), starts)


def _beside(problem: Problem, best: Any, starts: Any) -> Any:
    space = problem.space
    z = space.position(best)
    z = np.where(np.isfinite(z), z, space.position(starts))
    return np.where(problem.free, space.params(np.where(space.is_real, 1.01 * z, z + 0.02)), best)


def _run(
    steps: Steps, starts: Floats, fits: Indices, tolerance: Floats, accelerated: bool
) -> tuple[Climb, Indices, list[tuple[Any, float]]]:
    """Return the ends, the iterations that each took, and the path of the first."""
    problem, cost = steps.problem, 3 if accelerated else 1
    end = _standing(problem, starts.copy(), fits)
    iterations, stretch = np.zeros(len(fits), int), np.full(len(fits), 4.0)
    rows, path = np.flatnonzero(np.isfinite(end.value)), [_point(end)]
    for _ in range((_MAX_ACCELERATED if accelerated else _MAX_PLAIN) // cost):
        if not rows.size:
            break
        at = end.rows(rows)
        if accelerated:
            new, stretch[rows] = _squarem_cycle(steps, at, stretch[rows])
        else:
            new = _standing(problem, steps.iterate(at.params, at.samples), at.samples)
        rose = new.value + new.rounding > at.value + at.rounding  # else only rounding is left
        end.put(rows[rose], new.rows(rose))
        iterations[rows] += cost
        if rows[0] == 0 and rose[0]:
            path.append(_point(end))
        left = _rise_left(problem.space.rows(new.samples), new)
        rows = rows[rose & ~(left < tolerance[new.samples])]
    return end, iterations, path


def _point(at: Climb) -> tuple[Floats, float]:
    return at.params[0].copy(), float(at.value[0] + at.rounding[0])


def _standing(problem: Problem, params: Floats, fits: Indices) -> Climb:
    return standing(problem.loglikelihood, params, np.tile(problem.free, (len(fits), 1)), fits)


def _rise_left(space: Space, at: Climb) -> Floats:
    """A short step proves nothing when EM is slow, so ask the observed curvature."""
    gradient, scale, values, vectors = curvature(space, at)
    along = ((gradient / scale)[:, None, :] @ vectors)[:, 0]
    return np.where(values[:, 0] > -1e-3, (along**2 / np.abs(values)).sum(axis=1) / 2, np.inf)


def _squarem_cycle(steps: Steps, at: Climb, stretch: Floats) -> tuple[Climb, Floats]:
    """Take two steps, extrapolate them, and take a third; keep the second if that is no better."""
    problem, fits = steps.problem, at.samples
    space = problem.space.rows(fits)
    once = steps.iterate(at.params, fits)
    twice = _standing(problem, steps.iterate(once, fits), fits)
    z0, z1, z2 = (np.where(at.free, space.position(p), 0) for p in (at.params, once, twice.params))
    first, change = z1 - z0, z2 - 2 * z1 + z0
    ratio = np.sqrt(np.vecdot(first, first) / np.vecdot(change, change))
    length = np.clip(np.nan_to_num(ratio, nan=1.0), 1, stretch)[:, None]
    jump = 2 * length * first + length**2 * change
    jump /= np.maximum(np.abs(np.where(space.is_real, 0, jump)).max(1) / _LONGEST_JUMP, 1)[:, None]
    far = _standing(problem, np.where(at.free, space.params(z0 + jump), at.params), fits)
    usable = np.isfinite(far.value)[:, None]
    landed = steps.iterate(np.where(usable, far.params, twice.params), fits)
    third = _standing(problem, landed, fits)
    better = third.value >= twice.value
    twice.put(better, third.rows(better))
    return twice, np.where(
        better, np.where(ratio > stretch, 4 * stretch, stretch), np.maximum(length[:, 0] / 4, 2)
    )


def _concluded(steps: Steps, end: Climb, starts: Floats) -> Estimates:
    """Find where the iteration was heading. An interior estimate stays EM's own."""
    problem, fits = steps.problem, end.samples
    limit = maximize(
        problem.loglikelihood, problem.space, end.params, problem.free, fits, steps=400
    )
    diagnosis = diagnose(problem.loglikelihood, problem.space, limit, starts)
    interior = diagnosis.status == "converged"
    diagnosis.status[interior & ~(end.value > limit.value - _SAME)] = "failed"
    if (rows := np.flatnonzero(interior)).size:
        limit.put(rows, end.rows(rows))
        limit.information[rows] = steps.louis_information(end.params[rows], rows)
    return concluded(problem, limit, diagnosis)


def _warn_if_beaten(problem: Problem, result: Estimates, best: Climb) -> None:
    gap = best.value[0] - result.loglik[0]
    if gap > _SAME and problem.sample.lower.ndim == 1 and result.status[0] != "no_maximum":
        pairs = zip(problem.family.parameters, best.params[0], strict=True)
        place = ", ".join(f"{name} = {value:.6g}" for name, value in pairs)
        warn(
            FitWarning(
                f"EM ended {gap:.3g} log-likelihood units below the best maximum, at {place}. It "
                "climbs from its start, and only where the count parameter is positive. Use "
                "method='mle' for that maximum."
            )
        )
