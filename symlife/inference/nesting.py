"""Find where a null model lies inside a larger one, and the limit law that this gives its test."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations
from typing import Any

import numpy as np

from symlife.errors import SymlifeError
from symlife.fitting.likelihood import time_origin
from symlife.fitting.problem import Problem
from symlife.fitting.record import Estimated
from symlife.fitting.regression.identification import telling_rows
from symlife.fitting.sample import Sample
from symlife.fitting.solving import solve
from symlife.runtime.standalone.arrays import Floats, Indices

_UNITS = 1e4
_SAME_LAW, _NEARLY = 1e-6, 1e-3  # in log-likelihood, over those units
_SINGULAR = 1e-9


def chi_square_weights(null: Estimated, full: Estimated) -> dict[int, float] | None:
    """Return the weight of each number of degrees of freedom, or None if no such law holds.

    The mixtures are Self and Liang's (1987), for up to three tested parameters on an edge.
    """
    covariates = [*null._covariates, *full._covariates]
    problem = full._problem(_ideal_sample(null, telling_rows(covariates)))
    point = _embedding(null, full, problem)
    if point is None or null.status != "converged" or problem.breaks or _ends_move(full):
        return None
    information = problem.loglikelihood(point, careful=True).information
    information = information[np.ix_(problem.free, problem.free)]
    scale = np.sqrt(np.abs(np.diag(information)))
    if not np.all(np.isfinite(information)) or not np.all(scale > 0):
        return None
    information = information / np.outer(scale, scale)
    if np.linalg.eigvalsh(information)[0] < _SINGULAR:
        return None  # some parameter has no meaning under the null
    inwards = ((point == problem.space.lower) * 1 - (point == problem.space.upper)).ravel()
    inwards, df = inwards[problem.free], full.k - null.k
    edge = np.flatnonzero(inwards)
    # The ideal sample is complete, so its correlations do not hold under censoring, nor are its
    # covariates spread as the data's.
    if len(edge) > min(df, 3 if full.sample.exact.all() and not covariates else 1):
        return None
    cov = (np.linalg.inv(information) * np.outer(inwards, inwards))[np.ix_(edge, edge)]
    return {df - len(edge) + i: weight for i, weight in enumerate(_cone_weights(cov))}


def _ends_move(fit: Estimated) -> bool:
    """Covariates may move an end of the support that is no break of the rows in common."""
    return bool(fit._covariates) and None in fit._law(None).family.fixed_ends


def _cone_weights(cov: Floats) -> list[float]:
    """The chances that 0, 1, ... of the edge parameters are estimated off their edges."""
    if len(cov) < 2:
        return [[1.0], [0.5, 0.5]][len(cov)]
    none, every = _orthant(np.linalg.inv(cov)), _orthant(cov)
    return [none, 0.5, every] if len(cov) == 2 else [none, 0.5 - every, 0.5 - none, every]


def _orthant(cov: Any) -> float:
    """P(all > 0) for two or three centred normal variables."""
    size, scale = len(cov), np.sqrt(np.diag(cov))
    angles = np.arcsin((cov / np.outer(scale, scale))[np.triu_indices(size, 1)])
    return float(0.5**size + angles.sum() / (2 ** (size - 1) * np.pi))


def _ideal_sample(null: Estimated, rows: Indices) -> Sample:
    """Counts in narrow intervals, exactly as the null fit expects them of units like some rows."""
    law, levels = null._law(rows), 1 / (1 + np.exp(np.linspace(-7, 7, 41)))
    edges = np.full((len(levels) + 2, len(rows)), np.inf)
    edges[0], edges[1:-1] = time_origin(law.family), law.isf(levels[:, None])
    counts = -_UNITS * np.diff(np.where(edges < np.inf, law.sf(edges), 0), axis=0)
    cells = (counts > 0) & (edges[:-1] < edges[1:])
    stand_for = np.broadcast_to(rows, cells.shape)[cells]
    return Sample(edges[:-1][cells], edges[1:][cells], weights=counts[cells], stand_for=stand_for)


def _embedding(null: Estimated, full: Estimated, ideal: Problem) -> Floats | None:
    """Return the full model's parameters that give the null's law; None if only a limit does.

    Only the null's own law reaches the greatest likelihood that the ideal sample allows.
    """
    is_plain = not (null._covariates or full._covariates)
    if is_plain and null.model == full.model and full.fixed.items() <= null.fixed.items():
        return np.array([*null.reached.values()])
    counts = ideal.sample.weights
    assert counts is not None
    greatest = counts @ np.log(counts / _UNITS)
    for held in _edges(full, full.k - null.k):
        found = solve(replace(ideal, fixed={**ideal.fixed, **held}))
        if found.loglik[0] > greatest - _SAME_LAW and found.status[0] == "converged":
            return found.params[0]
    if found.loglik[0] > greatest - _NEARLY:
        return None
    raise SymlifeError(
        f"{null._label} is no special case of {full._label}, as fitted, so a likelihood "
        "ratio does not test one against the other. Rank them with compare."
    )


def _edges(full: Estimated, most: int) -> Iterator[dict[str, float]]:
    """Yield the ways to hold parameters on closed edges: the most first, and none last."""
    family = full.model.family
    edges = [
        (name, end)
        for name, domain in zip(family.parameters, family.domains, strict=True)
        for end in domain[:2]
        if name not in full.fixed and domain.contains(end)
    ]
    for count in range(most, -1, -1):
        yield from (dict(way) for way in combinations(edges, count) if len(dict(way)) == count)
