"""From a model, a sample and its covariates to the record of a regression."""

from collections.abc import Mapping

import numpy as np

from symlife.declared import Declared
from symlife.errors import DataError, ParameterError, suggestion
from symlife.fitting.driver import numbers_by_name
from symlife.fitting.problem import Problem
from symlife.fitting.regression.account import account, outlying_terms
from symlife.fitting.regression.coordinates import Coordinates
from symlife.fitting.regression.design import Design
from symlife.fitting.regression.ends import at_moving_ends
from symlife.fitting.regression.identification import identify
from symlife.fitting.regression.posing import laid_out, posed
from symlife.fitting.regression.problem import plain_starts
from symlife.fitting.regression.ratios import with_ratios
from symlife.fitting.regression.record import RegressionRecord
from symlife.fitting.sample import Sample
from symlife.fitting.solving import solve
from symlife.fitting.space import Space
from symlife.runtime.standalone.arrays import Floats, Indices

_TINY = 1e-300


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
    found = at_moving_ends(problem, solve(problem))
    if (found.heading * problem.ratios).any() and outlying_terms(problem):
        found.status[0] = "failed"  # the range of floats can pass for a ridge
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
        # At a distant origin, a parameter or its variance can leave the range of floats.
        variances = np.diag(cov)
        lost = (np.diag(point_cov) > 0) & ~(
            (variances > _TINY) & np.isfinite(variances + params[0])
        )
        cov[lost], cov[:, lost] = np.nan, np.nan
        message, notes, rivals = account(problem, found, params, lost, clusters)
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
        is_given[: coordinates.size],
        values[:, : coordinates.size],
        plain_starts(model, sample, {})[0, 0],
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
