"""From a model, a sample and its covariates to the record of a regression."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import compress

import numpy as np

from symlife.declared import Declared
from symlife.errors import DataError, ParameterError, suggestion
from symlife.fitting import status_messages
from symlife.fitting.driver import numbers_by_name
from symlife.fitting.optimiser import curvature, maximize
from symlife.fitting.problem import Problem
from symlife.fitting.regression.coordinates import Coordinates
from symlife.fitting.regression.design import Design
from symlife.fitting.regression.identification import identify
from symlife.fitting.regression.posing import laid_out, posed
from symlife.fitting.regression.problem import RegressionProblem, plain_starts
from symlife.fitting.regression.ratios import with_ratios
from symlife.fitting.regression.record import RegressionRecord
from symlife.fitting.sample import Sample
from symlife.fitting.solving import Estimates, solve
from symlife.fitting.space import Space
from symlife.runtime.standalone.arrays import Floats, Indices

_LEVEL = 1e-3  # information, in the logs of the coordinates
_FEW_CLUSTERS = 20


def regress_quietly(
    model: Declared,
    sample: Sample,
    design: Design,
    clusters: Indices | None = None,
    fixed: Mapping[str, float] | None = None,
    start: Mapping[str, float] | None = None,
) -> RegressionRecord:
    fixed, start = numbers_by_name(fixed, "fixed"), numbers_by_name(start, "start")
    _check(model, sample, design, clusters, fixed, start)
    coordinates = laid_out(model, sample, design, fixed)
    undecided = identify(model, design, coordinates, fixed)
    first = _start(model, sample, coordinates, start | fixed) if start else None
    problem = posed(model, sample, design, coordinates, undecided, fixed, first)
    found = solve(problem)
    point, point_cov, status = found.params[0], found.cov[0], str(found.status[0])
    if clusters is not None and status in ("converged", "boundary"):
        point_cov = _sandwich(point_cov, problem.loglikelihood.scores(point, clusters))
    space = Space.of(coordinates.reported_domains)
    with np.errstate(all="ignore"):
        params = coordinates.reported(found.params)
        params = problem.with_values(params[None], fixed)[0]
        origin = [-effect.centre for effect in coordinates.effects]
        slopes = np.where(problem.free, space.slopes(params[0])[0], 0)
        cov = coordinates.covariance(point, point_cov, origin) * slopes[:, None] * slopes
        message, notes, rivals = _account(problem, found, params, cov, clusters)
    return RegressionRecord(
        model,
        sample,
        "mle",
        dict(zip(coordinates.names, params[0].tolist(), strict=True)),
        cov,
        float(found.loglik[0]),
        status,
        message,
        fixed,
        tuple(notes),
        tuple(rivals),
        unbounded=bool(found.unbounded[0] and status == "no_maximum"),
        design=design,
        coordinates=coordinates,
        point=point,
        point_cov=point_cov,
        undecided=undecided,
        clusters=clusters,
    )


def _check(
    model: Declared,
    sample: Sample,
    design: Design,
    clusters: Indices | None,
    *given: dict[str, float],
) -> None:
    terms = [name for names in design.terms.values() for name in names]
    known = [*model.parameters, *terms]
    for name, value in (pair for values in given for pair in values.items()):
        if name not in known:
            raise ParameterError(
                f"Unknown parameter {name!r}.{suggestion(name, known)} This regression has "
                f"{', '.join(known)}."
            )
        if not np.isfinite(value):
            raise ParameterError(f"{name} is {value}. Give a finite number.")
    fixed, start = ({n: v for n, v in values.items() if n not in terms} for values in given)
    # A parameter that differs by row is not one value, against which the times could be checked.
    start |= {name: fixed.pop(name) for name in design.terms if name in fixed}
    Problem(with_ratios(model, design.terms), sample, fixed, start).check()
    if clusters is not None and not clusters.any():
        raise DataError("Every row is in the same cluster. Name a column that tells units apart.")


def _start(
    model: Declared, sample: Sample, coordinates: Coordinates, given: Mapping[str, float]
) -> Floats:
    """Complete the user's start, which is stated at the origin, with the best derived one."""
    is_given = np.array([name in given for name in coordinates.names])
    values = np.array([[given.get(name, 0.0) for name in coordinates.names]])
    values[:, : coordinates.size] = np.where(
        is_given[: coordinates.size], values[:, : coordinates.size], plain_starts(model, sample, {})[0, 0]
    )
    with np.errstate(all="ignore"):
        z = Space.of(coordinates.reported_domains).position(values)
        moved = coordinates.recentred(z, [effect.centre for effect in coordinates.effects])
        return coordinates.points(np.where(is_given, moved, z))


def _sandwich(cov: Floats, scores: Floats) -> Floats:
    """Huber and White's covariance, with no correction for the number of clusters."""
    varies = np.diag(cov) > 0
    block, result = np.ix_(varies, varies), cov.copy()
    influences = cov[block] @ scores[varies]
    result[block] = influences @ influences.T
    return result


def _account(
    problem: RegressionProblem,
    found: Estimates,
    params: Floats,
    cov: Floats,
    clusters: Indices | None,
) -> tuple[str, list[str], list[dict[str, object]]]:
    """Return the message, the notes and the rivals, in the reported values."""
    coordinates, ends = problem.coordinates, found.ends
    if ends is not None and len(ends.params) > 1:
        ends = replace(ends, params=coordinates.reported(ends.params))
    own = problem.space.rows(0)
    space = replace(own, lower=np.where(problem.ratios, -np.inf, own.lower))
    runs_off = (found.heading[0] * problem.ratios).any()
    heading = _runaway(problem, found) if runs_off else found.heading
    # A parameter's weakness is judged at the centre: at a distant origin it is only extrapolated.
    judged = replace(found, ends=ends, space=space, heading=heading)
    notes = status_messages.notes(problem, judged)
    if found.status[0] in ("converged", "boundary"):
        notes += _further_notes(problem, found, params[0], cov, clusters)
    message = status_messages.message(problem, replace(judged, params=params), notes)
    if runs_off and not found.unbounded[0]:
        message += " A group with no failures does this: merge it with another, or leave it out."
    if problem.moving_breaks and found.status[0] == "failed":
        message += (
            " The covariates move an end of the support or a change point, and the best fit may "
            "put one on a row's time. Put them on parameters that leave it in place."
        )
    return message, notes, status_messages.rivals(problem, judged)


def _runaway(problem: RegressionProblem, found: Estimates) -> Indices:
    """Return the headings of the reported values, where coordinates of coefficients run off."""
    coordinates, space = problem.coordinates, Space.of(problem.coordinates.domains)
    at = maximize(problem.loglikelihood, space, found.params, problem.free, steps=0)
    _, scale, values, vectors = (part[0] for part in curvature(space, at))
    sizes, axes = np.linalg.eigh(np.nan_to_num(vectors * values @ vectors.T * np.outer(scale, scale)))
    level, z = axes[:, np.abs(sizes) < _LEVEL], space.position(found.params)
    way = np.where(problem.ratios & problem.free, z, 0)
    way = way @ level @ level.T if level.size and not found.unbounded[0] else way
    ahead, here = coordinates.at_origin(np.concatenate([z + 0.01 * way, z]))
    spans = np.concatenate([np.ones(coordinates.size), *(np.ptp(m, axis=1) for m in problem.design.matrices)])
    moves = np.nan_to_num((ahead - here) * spans) * problem.free
    heading = np.sign(moves) * (np.abs(moves) > 0.1 * np.abs(moves[problem.ratios]).max())
    return heading.astype(int)[None] if heading.any() else found.heading


def _further_notes(
    problem: RegressionProblem,
    found: Estimates,
    params: Floats,
    cov: Floats,
    clusters: Indices | None,
) -> list[str]:
    coordinates, notes = problem.coordinates, []
    is_known = np.diag(found.cov[0]) > 0
    lost = is_known & ~problem.ratios & ~((np.diag(cov) > 0) & np.isfinite(np.diag(cov) + params))
    if lost.any():
        notes.append(
            f"Where every term is 0, {', '.join(compress(coordinates.names, lost))} is too extreme "
            "for a float. The coefficients and predictions are not affected; to see it, centre the "
            "terms, as in center(year)."
        )
    if any(not moving.is_end for moving in problem.moving_breaks):
        notes.append(
            "The covariates move a change point, so the likelihood has a kink or a jump for each "
            "row: this maximum may be a local one, and Wald limits do not apply."
        )
    if clusters is not None and (count := clusters.max() + 1) < max(_FEW_CLUSTERS, is_known.sum()):
        notes.append(f"With only {count} clusters, sandwich standard errors are too small.")
    return notes
