"""A regression as a problem for the search: its objective, its starts and its breaks."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import cast

import numpy as np

from symlife.declared import Declared
from symlife.fitting.breaks import Break, breaks_of
from symlife.fitting.optimiser import maximize
from symlife.fitting.problem import Problem
from symlife.fitting.redundancy import Redundancy
from symlife.fitting.regression.coordinates import Coordinates
from symlife.fitting.regression.design import Design
from symlife.fitting.regression.likelihood import RowLikelihood
from symlife.fitting.sample import Sample
from symlife.fitting.search import choose_starts
from symlife.runtime.generated_family import Family
from symlife.runtime.standalone.arrays import Floats, Mask, Values

_SCREENING_BINS = 16


@dataclass(frozen=True, eq=False, kw_only=True)
class RegressionProblem(Problem):
    """``fixed`` and ``start`` are in the coordinates, and ``start`` is whole if it is given."""

    model: Declared
    design: Design
    coordinates: Coordinates
    undecided: Redundancy
    is_refit: bool = False  # whether ``start`` is an estimate from like data

    @property
    def redundancy(self) -> Redundancy:
        return Redundancy(*(mask & self.free for mask in self.undecided))

    @property
    def ratios(self) -> Mask:
        return np.arange(len(self.free)) >= self.coordinates.size

    @cached_property
    def loglikelihood(self) -> RowLikelihood:  # type: ignore[override]
        return RowLikelihood(self.coordinates, self.sample, self.design.matrices)

    @cached_property
    def own_starts(self) -> Floats:
        """The starts of the model with no covariates, as the centre is among the data."""
        size = self.coordinates.size
        own = plain_starts(self.model, self.sample, self.fixed, self.size)
        free = self.free[:size].sum()
        own = own[:, : max(1, free - 1) if self.is_refit else 1 + free**2]
        starts = np.ones((self.size, own.shape[1] + bool(self.start), len(self.free)))
        starts[:, : own.shape[1], :size] = own
        self.with_values(starts[:, -1:], self.start)
        return self.with_values(starts, self.fixed)

    @cached_property
    def breaks(self) -> tuple[Break, ...]:
        """Only a break that all the rows share can be held at a time in the data."""
        moved = {moving.column for moving in self.moving_breaks}
        own = breaks_of(self.model.family, tuple(self.free[: self.coordinates.size]))
        return tuple(shared for shared in own if shared.column not in moved)

    @cached_property
    def moving_breaks(self) -> tuple[Break, ...]:
        family, keys = self.coordinates.family, [effect.key for effect in self.coordinates.effects]
        return breaks_of(family, tuple(name in keys for name in family.parameters))


def plain_starts(
    model: Declared, sample: Sample, fixed: Mapping[str, Floats | float], fits: int = 1
) -> Floats:
    """Return the starts (fits, count, p) of a fit with no covariates, the most likely first."""
    own = {name: value for name, value in fixed.items() if name in model.parameters}
    problem = Problem(model.family, sample, own, backend="numpy")
    objective = problem.loglikelihood.coarse(_SCREENING_BINS)
    with np.errstate(all="ignore"):
        starts = choose_starts(problem, objective)
    count, samples = starts.shape[1], np.repeat(np.arange(problem.size), starts.shape[1])
    flat = starts.reshape(len(samples), -1)
    values = maximize(objective, problem.space, flat, problem.free, samples, steps=0).value
    order = np.argsort(-values.reshape(-1, count), axis=1)[:, :, None]
    return np.broadcast_to(np.take_along_axis(starts, order, axis=1), (fits, *starts.shape[1:]))


def at_centre(model: Declared, coordinates: Coordinates) -> Family:
    return cast(Family, _AtCentre(model.family, coordinates))


class _AtCentre:
    """What the search asks of a family, for the row at the centre, on which no coefficient acts."""

    def __init__(self, family: Family, coordinates: Coordinates) -> None:
        self._family, self._size = family, coordinates.size
        self.name, self.fixed_ends = family.name, coordinates.family.fixed_ends
        self.parameters, self.domains = coordinates.names, coordinates.domains

    def support(self, *params: Floats) -> tuple[Floats | float, float]:
        return self._family.support(*params[: self._size])

    def change_points(self, *params: Floats) -> tuple[Values, ...]:
        return self._family.change_points(*params[: self._size])

    def pointwise(self, kind: str, x: Floats, params: Floats) -> tuple[Floats, Floats, None]:
        value, gradient, _ = self._family.pointwise(kind, x, params[..., : self._size])
        inert = np.zeros((*value.shape, params.shape[-1] - self._size))
        return value, np.concatenate([gradient, inert], axis=-1), None
