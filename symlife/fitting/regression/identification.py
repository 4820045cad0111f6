"""Lay out a regression's coordinates, and refuse terms and effects that cannot be told apart."""

from collections.abc import Collection, Mapping, Sequence
from itertools import compress

import numpy as np

from symlife.declared import Declared
from symlife.errors import DataError
from symlife.fitting.redundancy import Redundancy, redundancy, redundancy_of
from symlife.fitting.regression.coordinates import Coordinates, Effect
from symlife.fitting.regression.design import Design
from symlife.fitting.regression.ratios import (
    carriers,
    ordinary_positions,
    typical_times,
    with_ratios,
)
from symlife.fitting.space import Space
from symlife.fitting.starts import spread_points
from symlife.runtime.standalone.arrays import Floats, Indices, Mask
from symlife.runtime.standalone.evaluation import BLOCK_SIZE

_COLLINEAR = 1e-7  # the share of a term's spread that the earlier terms leave
_ROUNDING = 1e-14
_FURTHER_ROWS = 20


def lay_out(
    model: Declared,
    design: Design,
    fixed: Collection[str],
    counted: Mask | None,
    units: Mapping[str, float],
) -> Coordinates:
    """``units`` gives the size of a change that matters, for a parameter with no log."""
    terms, size = design.terms, len(model.parameters)
    family = with_ratios(model, terms)
    free = tuple(j < size and name not in fixed for j, name in enumerate(family.parameters))
    varying = tuple(name in terms for name in family.parameters)
    effects, carrying = [], np.zeros(len(free), bool)
    for (key, names), whole in zip(terms.items(), design.matrices, strict=True):
        j, matrix = family.parameters.index(key), whole if counted is None else whole[:, counted]
        own = carriers(family, j, free, varying) if j >= size else (False,) * len(free)
        carrying |= own
        centre = matrix.mean(axis=1) if free[j] or any(own) else np.zeros(len(names))
        # With the fixed terms last, their coordinates depend on no other coefficient.
        order = np.argsort([name in fixed for name in names], kind="stable")
        basis = np.zeros((len(names),) * 2)
        basis[np.ix_(order, order)] = _basis(matrix, centre, order, names)
        effects.append(Effect(key, names, centre, basis * units.get(key, 1.0)))
    return Coordinates(family, size, tuple(effects), tuple(carrying.tolist()))


def _basis(matrix: Floats, centre: Floats, order: Indices, names: list[str]) -> Floats:
    """Return the triangle that makes the terms, in that order, orthogonal with unit spread."""
    count, size = matrix.shape[1], len(order)
    triangles = [
        np.linalg.qr((matrix[order, start : start + BLOCK_SIZE] - centre[order, None]).T, mode="r")
        for start in range(0, count, BLOCK_SIZE)
    ]
    triangle = np.linalg.qr(np.vstack([*triangles, np.zeros((size, size))]), mode="r") / count**0.5
    triangle *= np.where(np.diag(triangle) < 0, -1, 1)[:, None]
    spreads, noise = np.hypot.reduce(np.abs(triangle), axis=0), _ROUNDING * np.abs(centre[order])
    for j in np.flatnonzero(np.diag(triangle) <= _COLLINEAR * spreads + noise)[:1]:
        name = names[order[j]]
        if spreads[j] <= noise[j]:
            raise DataError(
                f"The term {name} is the same in every row, so it has no effect to estimate. "
                "Leave it out; in an interaction, merge the categories that never meet."
            )
        shares = np.linalg.solve(triangle[:j, :j], triangle[:j, j]) * spreads[:j] / spreads[j]
        others = ", ".join(names[i] for i in order[:j][np.abs(shares) > 1e-5])
        raise DataError(
            f"The term {name} is collinear with {others}, so their effects cannot be told apart. "
            "Leave one of them out."
        )
    return np.triu(np.linalg.inv(triangle / spreads)) / spreads[:, None]


def telling_rows(matrices: Sequence[Floats]) -> Indices:
    """Return a few rows among which no linear relation holds that does not hold among all."""
    from scipy.linalg import qr

    if not matrices:
        return np.zeros(1, int)
    count = matrices[0].shape[1]
    centre, spread = (np.concatenate([f(m, axis=1) for m in matrices]) for f in (np.mean, np.ptp))

    def pivots(rows: Indices) -> Indices:
        block = (np.vstack([m[:, rows] for m in matrices]).T - centre) / (spread + 1e-300)
        block = np.column_stack([np.ones(len(rows)), block * (spread > 0)])
        return rows[qr(block.T, mode="r", pivoting=True)[1][: block.shape[1]]]

    blocks = np.array_split(np.arange(count), 1 + count // BLOCK_SIZE)
    spanning = pivots(np.concatenate([pivots(block) for block in blocks]))
    return np.union1d(spanning, np.random.default_rng(0).integers(count, size=_FURTHER_ROWS))


def identify(
    model: Declared, design: Design, coordinates: Coordinates, fixed: Mapping[str, float]
) -> Redundancy:
    """Return the parameters that act only in combination; raise if a coefficient is among them."""
    free = np.array([name not in fixed for name in coordinates.names], bool)
    size = coordinates.size
    own = redundancy(model.family, tuple(free[:size]))
    if not coordinates.effects:
        return own
    if len(coordinates.effects) == 1 and not own.involved.any():
        return Redundancy(*np.zeros((2, len(free)), bool))
    with np.errstate(all="ignore"):
        found = redundancy_of(_slopes(design, coordinates, fixed), tuple(free))
    if found.involved[size:].any():
        names = list(compress(coordinates.names, found.involved))
        raise DataError(
            f"The effects {', '.join(names)} cannot be told apart: in {model.name}, a change in "
            "one is undone by the others. Keep each term under one of those keys only."
        )
    return found


def _slopes(design: Design, coordinates: Coordinates, fixed: Mapping[str, float]) -> Floats:
    """The slopes of log survival at ordinary parameters: (points, rows and times, coefficients)."""
    family, size, rows = coordinates.family, coordinates.size, telling_rows(design.matrices)
    terms = []
    for effect, matrix in zip(coordinates.effects, design.matrices, strict=True):
        centred = matrix[:, rows] - effect.centre[:, None]
        terms.append(centred / np.abs(centred).max(axis=1, keepdims=True))
    count = len(coordinates.names) - size
    z = np.hstack([ordinary_positions(family, 4)[:, :size], spread_points(4, count) / count**0.5])
    points = Space.of(coordinates.domains).params(z)
    for j, name in enumerate(family.parameters[:size]):
        points[:, j] = fixed.get(name, points[:, j])
    columns = np.broadcast_arrays(*coordinates.columns(points, terms))
    params = np.reshape(columns, (len(columns), -1)).T
    gradient = family.pointwise("logsf", typical_times(family, params), params)[1]
    pairs = zip(points, np.split(gradient, len(points)), strict=True)
    chained = [coordinates.chained(point, terms, own) for point, own in pairs]
    return np.nan_to_num(np.reshape(chained, (len(points), -1, points.shape[1])))
