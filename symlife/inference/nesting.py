"""Find where a null model lies inside a larger one, and the limit law that this gives its test."""

from collections.abc import Iterator
from itertools import combinations
from typing import Any

import numpy as np

from symlife.errors import SymlifeError
from symlife.fitting.likelihood import time_origin
from symlife.fitting.problem import Problem
from symlife.fitting.record import FitRecord
from symlife.fitting.sample import Sample
from symlife.fitting.solving import solve
from symlife.runtime.standalone.arrays import Floats

_UNITS = 1e4
_SAME_LAW, _NEARLY = 1e-6, 1e-3  # in log-likelihood, over those units
_SINGULAR = 1e-9


def chi_square_weights(null: FitRecord, full: FitRecord) -> dict[int, float] | None:
    """Return the weight of each number of degrees of freedom, or None if no such law holds.

    The mixtures are Self and Liang's (1987), for up to three tested parameters on an edge.
    """
    ideal = _ideal_sample(null)
    point = _embedding(null, full, ideal)
    family = full.model.family
    problem = Problem(family, ideal, full.fixed)
    if point is None or null.status != "converged" or problem.breaks:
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
    # The ideal sample is complete, so its correlations do not hold under censoring.
    if len(edge) > min(df, 3 if full.sample.exact.all() else 1):
        return None
    cov = (np.linalg.inv(information) * np.outer(inwards, inwards))[np.ix_(edge, edge)]
    return {df - len(edge) + i: weight for i, weight in enumerate(_cone_weights(cov))}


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


def _ideal_sample(null: FitRecord) -> Sample:
    """Counts in narrow intervals, exactly as the null fit expects them."""
    law = null.distribution
    inner = np.asarray(law.isf(1 / (1 + np.exp(np.linspace(-7, 7, 41)))))
    edges = np.array([time_origin(law.family), *np.unique(inner[np.isfinite(inner)]), np.inf])
    counts = -_UNITS * np.diff(np.append(law.sf(edges[:-1]), 0))
    return Sample(edges[:-1], edges[1:], weights=counts)


def _embedding(null: FitRecord, full: FitRecord, ideal: Sample) -> Any:
    """Return the full model's parameters that give the null's law; None if only a limit does.

    Only the null's own law reaches the greatest likelihood that the ideal sample allows.
    """
    if null.model == full.model and full.fixed.items() <= null.fixed.items():
        return np.array([*null.reached.values()])
    assert ideal.weights is not None
    greatest = ideal.weights @ np.log(ideal.weights / _UNITS)
    for held in _edges(full, full.k - null.k):
        found = solve(Problem(full.model.family, ideal, full.fixed | held))
        if found.loglik[0] > greatest - _SAME_LAW and found.status[0] == "converged":
            return found.params[0]
    if found.loglik[0] > greatest - _NEARLY:
        return None
    raise SymlifeError(
        f"{null.model.name} is no special case of {full.model.name}, as fitted, so a likelihood "
        "ratio does not test one against the other. Rank them with compare."
    )


def _edges(full: FitRecord, most: int) -> Iterator[dict[str, float]]:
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
