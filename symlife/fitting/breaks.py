"""The times at which a model breaks off or changes form, where its parameters move them.

A likelihood is not smooth where such a time meets one in the data. With the time itself as a
coordinate, that place is a fixed value of one coordinate, and the likelihood is smooth in the rest.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from symlife.fitting.optimiser import Objective
from symlife.fitting.space import Space
from symlife.fitting.starts import usual_params
from symlife.runtime.generated_family import Family, Totals
from symlife.runtime.standalone.arrays import Floats, Indices, Mask

PLACING_ERROR = 1e-14
_PLACING_STEPS = 30


class Break(NamedTuple):
    column: int  # of ``break_times``
    leader: int  # the parameter that is solved for, to put the break at a given time
    is_plain: bool  # whether the time is that parameter itself

    @property
    def is_end(self) -> bool:
        return self.column < 2

    @property
    def is_wall(self) -> bool:
        """An end of the support that is a parameter needs no more than a narrower domain."""
        return self.is_end and self.is_plain


def break_times(family: Family, params: Floats) -> Floats:
    """Return the support's two ends and then the change points, for each row of parameters."""
    times = [*family.support(*params.T), *family.change_points(*params.T)]
    return np.column_stack([np.broadcast_to(time, len(params)) for time in times])


def _slopes(family: Family, params: Floats) -> Floats:
    """The derivatives (rows, breaks, p), by central differences."""
    rows, size = params.shape
    steps = 1e-6 * np.where(params == 0, 1, np.abs(params))
    moved = params[:, None] + np.multiply.outer([1, -1], steps[:, None] * np.eye(size))
    above, below = break_times(family, moved.reshape(-1, size)).reshape(2, rows, size, -1)
    slopes = ((above - below) / (2 * steps[:, :, None])).swapaxes(1, 2)
    return np.where(np.isfinite(slopes), slopes, 0)


@lru_cache(maxsize=256)
def breaks_of(family: Family, free: tuple[bool, ...]) -> tuple[Break, ...]:
    """Return the breaks that the free parameters move, with different leaders where possible."""
    if not any(free) or not (None in family.fixed_ends or family.has_change_points):
        return ()
    trials = usual_params(family)
    with np.errstate(all="ignore"):
        times, slopes = break_times(family, trials), _slopes(family, trials)
    moves = np.logical_and(slopes.any(axis=0), free)
    found: list[Break] = []
    for column in sorted(np.flatnonzero(moves.any(axis=1)), key=lambda k: moves[k].sum()):
        taken = [earlier.leader for earlier in found]
        leader = min(np.flatnonzero(moves[column]).tolist(), key=taken.count)
        found.append(
            Break(int(column), leader, bool(np.all(times[:, column] == trials[:, leader])))
        )
    return tuple(found)


def placed(family: Family, breaks: Sequence[Break], params: Floats, times: Floats) -> Floats:
    """Move the leaders until the breaks are at ``times`` (rows, breaks); NaN where none will do."""
    space, params = Space.of(family.domains), params.copy()
    columns, leaders = [b.column for b in breaks], [b.leader for b in breaks]
    before, gain = np.full((2, len(params)), np.nan)
    for _ in range(_PLACING_STEPS):
        miss = times - break_times(family, params)[:, columns]
        short = np.any(np.abs(miss) > PLACING_ERROR * np.abs(times), axis=1)
        # The gains die away where a leader's domain ends short of its time.
        gap = np.abs(miss).sum(axis=1)
        is_spent = np.abs(before - gap) <= np.minimum(gain / 2, gap / 20)
        before, gain = gap, np.abs(before - gap)
        if not (rows := np.flatnonzero(short & ~is_spent)).size:
            break
        own = params[rows]
        slopes, steps = _slopes(family, own)[:, columns][:, :, leaders], np.zeros(own.shape)
        inverse = 1 / slopes if len(breaks) == 1 else np.linalg.pinv(slopes)
        steps[:, leaders] = np.vecdot(np.nan_to_num(inverse, posinf=0), miss[rows, None])
        units, reach = space.slopes(own)[0], 2 * np.where(space.is_real, 1 + np.abs(own), 1)
        moved = space.moved(own, np.clip(steps / units, -reach, reach))
        # Most breaks are linear in their leaders, and then one plain step is enough.
        is_safe = np.abs(steps) < units / 2
        params[rows[:, None], leaders] = np.where(is_safe, own + steps, moved)[:, leaders]
    return np.where(short[:, None], np.nan, params)


def is_rough(family: Family, change: Break, params: Floats) -> Mask:
    """Tell whether the log density or its score jumps at a change point."""
    time = break_times(family, params)[:, [change.column]]
    value, score, _ = family.pointwise("logpdf", time * (1 + np.array([-1e-9, 1e-9])), params)
    score = score * Space.of(family.domains).slopes(params)[0][:, None]
    before, after = np.concatenate([value[..., None], score], axis=2).swapaxes(0, 1)
    return np.logical_not(np.all(np.isclose(before, after, rtol=1e-3, atol=1e-3), axis=1))


@dataclass(frozen=True)
class InTimes:
    """An objective in coordinates in which each break's time stands in its leader's place."""

    objective: Objective
    family: Family
    natural_space: Space
    breaks: Sequence[Break]  # with different leaders
    guesses: Floats  # ordinary parameters for each sample, from which leaders are solved for

    @property
    def leaders(self) -> list[int]:
        return [b.leader for b in self.breaks]

    @property
    def space(self) -> Space:
        solved = [b.leader for b in self.breaks if not b.is_plain]
        is_time, space = np.isin(np.arange(self.guesses.shape[1]), solved), self.natural_space
        return replace(
            space,
            lower=np.where(is_time, -np.inf, space.lower),
            upper=np.where(is_time, np.inf, space.upper),
            lower_closed=space.lower_closed & ~is_time,
            upper_closed=space.upper_closed & ~is_time,
        )

    @property
    def is_plain(self) -> bool:
        return all(b.is_plain for b in self.breaks)

    def coordinates(self, params: Floats) -> Floats:
        point = params.copy()
        columns = [b.column for b in self.breaks]
        point[:, self.leaders] = break_times(self.family, params)[:, columns]
        return point

    def params(self, point: Floats, samples: Indices) -> Floats:
        if self.is_plain:
            return point
        start = point.copy()
        start[:, self.leaders] = self.guesses[samples][:, self.leaders]
        return placed(self.family, self.breaks, start, point[:, self.leaders])

    def jacobian(self, params: Floats) -> Floats:
        """The derivatives of the parameters in the coordinates."""
        forward = np.tile(np.eye(params.shape[1]), (len(params), 1, 1))
        forward[:, self.leaders] = _slopes(self.family, params)[:, [b.column for b in self.breaks]]
        forward[np.linalg.det(forward) == 0] = np.eye(params.shape[1])
        return np.asarray(np.linalg.inv(forward), float)

    def __call__(self, point: Floats, samples: Indices) -> Totals:
        params, space = self.params(point, samples), self.natural_space.rows(samples)
        value, score, information, rounding = self.objective(params, samples)
        value = np.where(((params >= space.lower) & (params <= space.upper)).all(1), value, -np.inf)
        if self.is_plain:
            return Totals(value, score, information, rounding)
        # A break's own curvature is left out: it is 0 where the break is linear or is not held.
        jacobian = self.jacobian(params)
        information = _times(_times(information, jacobian).swapaxes(1, 2), jacobian)
        return Totals(value, _times(score[:, None], jacobian)[:, 0], information, rounding)


def _times(left: Floats, right: Floats) -> Floats:
    """A matrix product in which 0 * NaN is 0, as a held parameter may have no derivative."""
    return np.where(right[:, None] == 0, 0, left[..., None] * right[:, None]).sum(axis=2)
