"""The coordinates in which a regression is searched, and the way from them to what is reported.

The model's parameters are taken at the centre of the covariates. The terms of an effect are made
uncorrelated with unit spread, so units and offsets vanish. Each coefficient then enters by its
exponential, so that the search and the diagnosis measure it as they do any positive parameter.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from symlife.domain import Domain
from symlife.fitting.regression.ratios import taken_up
from symlife.fitting.space import Space
from symlife.runtime.generated_family import Family
from symlife.runtime.standalone.arrays import Floats, Indices, Mask

_REAL = Domain(-np.inf, np.inf)
_FURTHEST = 200.0  # in logs or logits
_STEP = 1e-3  # in standard errors


class Effect(NamedTuple):
    key: str
    names: list[str]
    centre: Floats  # of the terms; 0 where their origin matters
    basis: Floats  # the coefficients are basis @ (the logs of their coordinates)


@dataclass(frozen=True, eq=False)
class Coordinates:
    """A point holds the model's ``size`` parameters, and then each effect's coordinates."""

    family: Family  # the model's, with the ratios as further parameters
    size: int
    effects: tuple[Effect, ...]
    carriers: tuple[bool, ...]  # the parameters that take up the ratios of centred effects

    @cached_property
    def names(self) -> tuple[str, ...]:
        terms = (name for effect in self.effects for name in effect.names)
        return (*self.family.parameters[: self.size], *terms)

    @cached_property
    def domains(self) -> tuple[Domain, ...]:
        return self._with_terms(Domain())

    @cached_property
    def reported_domains(self) -> tuple[Domain, ...]:
        return self._with_terms(_REAL)

    def _with_terms(self, domain: Domain) -> tuple[Domain, ...]:
        return (*self.family.domains[: self.size], *[domain] * (len(self.names) - self.size))

    @cached_property
    def places(self) -> list[tuple[int, slice]]:
        """For each effect, the family's parameter that it moves, and its part of a point."""
        ends = np.cumsum([self.size, *(len(effect.names) for effect in self.effects)]).tolist()
        return [
            (self.family.parameters.index(effect.key), slice(start, end))
            for effect, start, end in zip(self.effects, ends, ends[1:], strict=False)
        ]

    def whitened(self, matrices: Sequence[Floats], rows: Indices | None = None) -> list[Floats]:
        """Return each effect's design matrix in these coordinates."""
        chosen = matrices if rows is None else (matrix.take(rows, axis=1) for matrix in matrices)
        return [
            effect.basis.T @ (matrix - effect.centre[:, None])
            for effect, matrix in zip(self.effects, chosen, strict=True)
        ]

    def columns(self, points: Floats, whitened: Sequence[Floats]) -> list[Floats]:
        """Return each of the family's parameters: (points, rows), or (points, 1) if shared."""
        ratios = [np.ones((len(points), 1))] * (len(self.family.parameters) - self.size)
        columns = [*points.T[: self.size, :, None], *ratios]
        for (j, place), matrix in zip(self.places, whitened, strict=True):
            space, sums = self.space_of(j), np.log(points[:, place]) @ matrix
            # A row this far out adds nothing or rules the point out, and must not overflow.
            sums = sums if space.is_real[0] else np.clip(sums, -_FURTHEST, _FURTHEST, out=sums)
            columns[j] = space.moved(columns[j], sums)
        return columns

    def space_of(self, j: int) -> Space:
        return Space.of(self.family.domains[j : j + 1])

    def chained(self, point: Floats, whitened: Sequence[Floats], gradient: Floats) -> Floats:
        """Turn a gradient (rows, ..., p) in each row's parameters into one in the coordinates."""
        result = np.zeros((*gradient.shape[:-1], len(point)))
        result[..., : self.size] = gradient[..., : self.size]
        columns = self.columns(point[None], whitened)
        slopes = Space.of(self.domains).slopes(point)[0]
        for (j, place), matrix in zip(self.places, whitened, strict=True):
            in_z = np.einsum(
                "r...,r->r...", gradient[..., j], self.space_of(j).slopes(columns[j][0])[0]
            )
            result[..., place] = np.einsum("r...,kr->r...k", in_z, matrix) / slopes[place]
            if j < self.size:
                result[..., j] = in_z / slopes[j]
        return result

    def unmixed(self, z: Floats) -> Floats:
        """From the positions of points to those with true coefficients, still at the centre."""
        result = z.copy()
        for effect, (_, place) in zip(self.effects, self.places, strict=True):
            result[:, place] = z[:, place] @ effect.basis.T
        return result

    def points(self, unmixed: Floats) -> Floats:
        """The inverse of ``unmixed``, as points."""
        z = unmixed.copy()
        for effect, (_, place) in zip(self.effects, self.places, strict=True):
            z[:, place] = np.linalg.solve(effect.basis, unmixed[:, place].T).T
        return Space.of(self.domains).params(z)

    def recentred(self, unmixed: Floats, shifts: Sequence[Floats]) -> Floats:
        """Return the same laws, stated at covariates that are further on by ``shifts``."""
        z = np.zeros((len(unmixed), len(self.family.parameters)))
        z[:, : self.size], offsets = unmixed[:, : self.size], np.zeros(z.shape)
        for (j, place), shift in zip(self.places, shifts, strict=True):
            offsets[:, j] = unmixed[:, place] @ shift
        logs = np.where(np.arange(z.shape[1]) < self.size, 0, offsets)
        if logs.any():
            z = taken_up(self.family, z, logs, self.carriers)[0]
        return np.hstack([(z + offsets)[:, : self.size], unmixed[:, self.size :]])

    def at_origin(self, z: Floats) -> Floats:
        return self.recentred(self.unmixed(z), [-effect.centre for effect in self.effects])

    def reported(self, points: Floats) -> Floats:
        """Return the parameters where every term is 0, and the coefficients."""
        with np.errstate(all="ignore"):
            z = Space.of(self.domains).position(points)
            moved = self.at_origin(z)
            kept = (moved == z) & (np.arange(z.shape[1]) < self.size)
            return np.where(kept, points, Space.of(self.reported_domains).params(moved))

    def covariance(self, point: Floats, cov: Floats, shifts: Sequence[Floats]) -> Floats:
        """Return the covariance of the ``recentred`` positions; NaN for one that has none."""
        space, unknown = Space.of(self.domains), np.isnan(np.diag(cov))
        varies: Mask = np.diag(cov) > 0
        if not varies.any():
            return cov
        with np.errstate(all="ignore"):
            slopes = space.slopes(point)[0][varies]
            steps = _STEP * np.sqrt(np.diag(cov))[varies] / slopes
            steps = np.where(space.is_real[varies], steps, np.minimum(steps, _STEP))
            nudges = np.eye(len(point))[varies] * steps[:, None]
            sets = space.position(point) + np.concatenate([nudges, -nudges])
            ahead, behind = np.split(self.recentred(self.unmixed(sets), shifts), 2)
            loadings = np.where(ahead == behind, 0, ahead - behind).T / (2 * steps * slopes)
            result = loadings @ cov[np.ix_(varies, varies)] @ loadings.T
        for _, place in self.places:
            unknown[place] = unknown[place].any()
        estimated = np.diag(cov) != 0
        result = np.where(unknown[:, None] | unknown, np.nan, result)
        return np.where(estimated[:, None] & estimated, result, 0)
