"""Put a regression's diagnosis into words, in terms of the reported values."""

from dataclasses import replace
from itertools import compress

import numpy as np

from symlife.fitting import status_messages
from symlife.fitting.optimiser import curvature, maximize
from symlife.fitting.regression.problem import RegressionProblem
from symlife.fitting.solving import Estimates
from symlife.fitting.space import Space
from symlife.runtime.standalone.arrays import Floats, Indices, Mask

_LEVEL = 1e-3  # information, in the logs of the coordinates
_NUDGE, _OUTLYING = 0.01, 100
_FEW_CLUSTERS, _MOST_NAMED = 20, 5


def account(
    problem: RegressionProblem,
    found: Estimates,
    params: Floats,
    lost: Mask,
    clusters: Indices | None,
) -> tuple[str, list[str], list[dict[str, object]]]:
    """Return the message, the notes and the rivals, in the reported values."""
    coordinates, ends = problem.coordinates, found.ends
    if ends is not None and len(ends.params) > 1:
        ends = replace(ends, params=coordinates.reported(ends.params))
    runs_off = (found.heading[0] * problem.ratios).any()
    heading = _runaway(problem, found) if runs_off else found.heading
    # A parameter's weakness is judged at the centre: at a distant origin it is only extrapolated.
    judged = replace(
        found, ends=ends, space=Space.of(coordinates.reported_domains), heading=heading
    )
    notes = status_messages.notes(problem, judged)
    if found.status[0] in ("converged", "boundary"):
        notes += _further_notes(problem, lost, clusters)
    walled = problem.space.rows(0)
    walled = replace(walled, lower=np.where(problem.ratios, -np.inf, walled.lower))
    message = status_messages.message(problem, replace(judged, params=params, space=walled), notes)
    if found.status[0] == "failed" and (names := outlying_terms(problem)):
        message += f" Check the outlying values of {', '.join(names)}, or take a logarithm."
    if runs_off and found.status[0] == "no_maximum" and not found.unbounded[0]:
        message += _groups_without_failures(problem)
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
    sizes, axes = np.linalg.eigh(
        np.nan_to_num(vectors * values @ vectors.T * np.outer(scale, scale))
    )
    z, ratios = space.position(found.params), problem.ratios
    ways = axes[:, np.abs(sizes) < _LEVEL].T
    is_ridge = bool(ways.size) and not found.unbounded[0]
    ways = ways if is_ridge else np.where(ratios & problem.free, z, 0)
    here, *ahead = coordinates.at_origin(np.concatenate([z, z + _NUDGE * ways]))
    spans = [np.ones(coordinates.size), *(np.ptp(m, axis=1) for m in problem.design.matrices)]
    here, ways = (np.nan_to_num(a * np.concatenate(spans)) for a in (here, ahead - here))
    # The part of the coefficients that lies along those ways is how far each has run.
    moves = np.linalg.lstsq(ways[:, ratios].T, here[ratios])[0] @ ways * problem.free
    least = min(0.1 * np.abs(moves[ratios]).max(), 1 if is_ridge else np.inf)
    heading = np.sign(moves) * (np.abs(moves) > least)
    return heading.astype(int)[None] if heading.any() else found.heading


def outlying_terms(problem: RegressionProblem) -> list[str]:
    """Return the terms whose spread is all in a few values, so that a coordinate can overflow."""
    terms = (term for matrix in problem.design.matrices for term in matrix)
    names = problem.coordinates.names[problem.coordinates.size :]
    bulks = ((term, np.ptp(np.quantile(term, [0.1, 0.9]))) for term in terms)
    return list(compress(names, (0 < bulk < term.std() / _OUTLYING for term, bulk in bulks)))


def _groups_without_failures(problem: RegressionProblem) -> str:
    sample, table, groups = problem.sample, problem.design.table, list[str]()
    failed = (sample.upper < np.inf) & (True if sample.weights is None else sample.weights > 0)
    for name, column in table.items():
        if column.dtype == "category" or name in problem.design.categories or column.nunique() == 2:
            spared = column[~column.isin(column[failed])].unique().tolist()
            groups += [f"{name} is {value!r}" for value in spared]
    if not groups:
        return (
            " Terms do this when they single out rows with no failures, or "
            "rows whose best parameter is on an edge."
        )
    where = ", or where ".join(groups[:_MOST_NAMED])
    return f" No unit failed where {where}: merge such a group with another, or leave it out."


def _further_notes(problem: RegressionProblem, lost: Mask, clusters: Indices | None) -> list[str]:
    coordinates, notes = problem.coordinates, []
    if lost.any():
        notes.append(
            f"The point where every term is 0 is so far from the data that floats cannot hold "
            f"the value or the error of {' and '.join(compress(coordinates.names, lost))} there. "
            "No coefficient or prediction suffers. Centre the terms, as in center(year)."
        )
    for effect, matrix in zip(coordinates.effects, problem.design.matrices, strict=True):
        if effect.key not in problem.model.parameters and not effect.centre.any():
            distant = (matrix.min(axis=1) > 0) | (matrix.max(axis=1) < 0)
            if names := ", ".join(compress(effect.names, distant)):
                notes.append(
                    f"No free parameter of {problem.model.name} can stand in for {effect.key}, so "
                    f"this fit depends on where the terms are 0, which for {names} is outside the "
                    "data. To take the baseline among the data, centre them, as in center(age)."
                )
    if any(not moving.is_end for moving in problem.moving_breaks):
        notes.append(
            "The covariates move a change point, so the likelihood has a kink or a jump for each "
            "row: this maximum may be a local one, and Wald limits do not apply."
        )
    if clusters is not None and (count := clusters.max() + 1) < max(
        _FEW_CLUSTERS, problem.free.sum()
    ):
        notes.append(f"With only {count} clusters, sandwich standard errors are too small.")
    return notes
