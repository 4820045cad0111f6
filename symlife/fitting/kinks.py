"""Find a maximum at which a change point, or an end of the support, lies on a time in the data."""

from typing import NamedTuple

import numpy as np

from symlife.fitting.breaks import PLACING_ERROR, Break, InTimes, break_times, is_rough
from symlife.fitting.diagnosis import Diagnosis, diagnose, has_estimate
from symlife.fitting.optimiser import Climb, Objective, maximize
from symlife.fitting.problem import Problem
from symlife.runtime.standalone.arrays import Floats, Indices, Mask

_LOOSE = 1e3  # a break is first put this many times further from a time than in the end
_SPIKE = 0.01  # a rise over that last approach, which shows that the likelihood has no bound
_SETTLED = 1e-7
_POLISHED, _ROUNDS = 6, 4
_LEAST_TIMES, _MOST_TIMES = 16, 400  # that are tried at once


class Kinked(NamedTuple):
    """``best`` is in the coordinates of ``objective``. The masks are over fits and parameters."""

    objective: InTimes
    best: Climb
    diagnosis: Diagnosis
    pinned: Mask  # the leaders of breaks that lie on a time in the data
    spikes: Indices  # the way to an unbounded peak that was set aside


def search_kinks(
    problem: Problem, objective: Objective, fits: Indices, params: Floats, origins: Floats
) -> Kinked:
    """Take each break in turn: hold it beside one time after another, and fit the rest.

    ``params`` and ``origins`` are the ordinary search's ends and starts, for all the fits.
    """
    breaks, params = [b for b in problem.breaks if not b.is_wall], params.copy()
    held = np.tile(np.isin(np.arange(params.shape[1]), [b.leader for b in breaks]), (len(fits), 1))
    heights, spikes = np.full(len(fits), -np.inf), np.zeros(held.shape, int)
    unbounded = np.zeros(len(fits), bool)
    for _ in range(_ROUNDS if len(breaks) > 1 else 1):
        before = heights.copy()
        for moving in breaks:
            together = list({b.leader: b for b in [*breaks, moving]}.values())
            recast = InTimes(objective, problem.family, problem.space, together, params.copy())
            scan = _Scan(problem, recast, moving, fits, problem.free & ~held)
            best = scan.run([recast.coordinates(start[fits]) for start in (params, origins)])
            rises = best.value > heights - _SETTLED
            params[fits[rises]] = recast.params(best.params, fits)[rises]
            heights[rises], held[rises] = best.value[rises], (problem.free & ~best.free)[rises]
            spikes = np.where(spikes.any(axis=1, keepdims=True), spikes, scan.spikes)
            unbounded |= scan.unbounded & rises
        if not np.any(heights > before + _SETTLED):
            break
    pinned = held & meeting_data(problem, fits, params[fits])
    held = pinned.copy()
    for change in (b for b in breaks if not b.is_end):
        rough = is_rough(problem.family, change, params[fits])
        held[:, change.leader] |= rough & np.isfinite(heights)
    point = recast.coordinates(params[fits])
    best = maximize(recast, recast.space, point, problem.free & ~held, fits)
    diagnosis = _diagnosed(recast, best, origins)
    status, heading = diagnosis.status, diagnosis.heading
    status[has_estimate(status) & pinned.any(axis=1)] = "boundary"
    status[unbounded], heading[unbounded] = "no_maximum", 0
    diagnosis.unbounded[unbounded] = True
    return Kinked(recast, best, diagnosis, pinned, spikes)


def meeting_data(problem: Problem, fits: Indices, params: Floats) -> Mask:
    """Return, for some fits, the leaders of the breaks that all but lie on a time in the data."""
    times, places = problem.times[fits], break_times(problem.family, params)
    near, meets = 1e-6 * np.ptp(times, axis=1), np.zeros(params.shape, bool)
    for column, leader, _ in (b for b in problem.breaks if not b.is_wall):
        place = places[:, column]
        meets[:, leader] |= np.abs(times.T - place).min(axis=0) <= near + 1e-12 * np.abs(place)
    return meets


def _diagnosed(recast: InTimes, best: Climb, origins: Floats) -> Diagnosis:
    """Diagnose some of the fits as a batch of their own."""
    fits = best.samples.copy()
    best.samples = np.arange(len(fits))
    diagnosis = diagnose(
        lambda point, samples: recast(point, fits[samples]),
        recast.space.rows(fits),
        best,
        recast.coordinates(origins[fits]),
    )
    best.samples = fits
    return diagnosis


class _Scan:
    """The best place for one break, in each of some fits."""

    def __init__(
        self, problem: Problem, recast: InTimes, moving: Break, fits: Indices, free: Mask
    ) -> None:
        self.recast, self.space, self.moving, self.fits = recast, recast.space, moving, fits
        self.free = free & (np.arange(free.shape[1]) != moving.leader)
        self.spikes, self.unbounded = np.zeros(free.shape, int), np.zeros(len(fits), bool)
        self.times = problem.times[fits]
        self.spread = np.ptp(self.times, axis=1, keepdims=True)
        self.sides = np.array([-1, 1])
        if moving.is_end:
            self.times = problem.extremes[moving.column][fits, None]
            self.sides = self.sides[[moving.column]]
        self.is_batch = problem.is_batch
        affordable = (1e4 if self.is_batch else 2e5) / problem.sample.lower.shape[-1]
        self.count = int(np.clip(affordable, _LEAST_TIMES, _MOST_TIMES))

    def run(self, starts: list[Floats]) -> Climb:
        """Where the times are too many to try, narrow a window on the best of a few."""
        size, best = self.times.shape[1], self._let_go(starts[0], np.arange(len(self.fits)))
        first, width = np.zeros((len(self.fits), 1), int), size
        while True:
            picks = first + np.linspace(0, width - 1, min(width, self.count)).round().astype(int)
            times = np.take_along_axis(self.times, picks, axis=1)
            found = self._best_among(times, starts[:1] if self.is_batch else starts)
            found.put(higher := best.value > found.value, best.rows(higher))
            self.unbounded &= ~higher
            if width <= self.count:
                return found
            best, starts, width = found, [found.params], max(4 * width // self.count, self.count)
            centre = (self.times < best.params[:, [self.moving.leader]]).sum(axis=1, keepdims=True)
            first = np.clip(centre - width // 2, 0, size - width)

    def _best_among(self, times: Floats, starts: list[Floats]) -> Climb:
        fits = len(self.fits)
        scale = np.where(times == 0, self.spread, np.minimum(np.abs(times), self.spread))
        nudge = np.maximum(1e-12 * scale, 10 * PLACING_ERROR * np.abs(times))
        shape = (fits, len(starts), len(self.sides), times.shape[1])
        times = np.broadcast_to(times[:, None, None], shape).ravel()
        nudge = np.broadcast_to(self.sides[:, None] * nudge[:, None, None], shape).ravel()
        owners, ways = (index.ravel() for index in np.indices(shape)[:2])
        points = np.stack(starts, axis=1)[owners, ways]
        loose = self._held_at(times + _LOOSE * nudge, points, owners, 1e-5)
        order = np.argsort(-loose.value.reshape(fits, -1), axis=1)[:, : _POLISHED * len(starts)]
        rows = (order + np.arange(fits)[:, None] * (len(times) // fits)).ravel()
        loose, times, nudge, owners = loose.rows(rows), times[rows], nudge[rows], owners[rows]
        best = self._held_at(times + nudge, loose.params, owners)
        if (lost := (best.value == -np.inf) & (loose.value > -np.inf)).any():
            # A formula may cancel so near to its end. Then the step before tells as much.
            before = self._held_at(times + _LOOSE**2 * nudge, loose.params, owners, 1e-5)
            lost &= before.value > -np.inf
            best.put(lost, loose.rows(lost))
            loose.put(lost, before.rows(lost))
        spiked = best.value > loose.value + _SPIKE
        if self.recast.is_plain:  # otherwise rounding could put the break on the wrong side
            exact = self._held_at(times, best.params, owners)
            same = np.abs(exact.value - best.value) < _SETTLED
            best.put(same, exact.rows(same))
        if not self.moving.is_end:
            moves = self.space.rows(best.samples).position
            gone = np.nan_to_num(moves(best.params) - moves(loose.params))[spiked]
            self.spikes[owners[spiked]] = np.where(np.abs(gone) > 2, np.sign(gone), 0)
            best.value[spiked] = -np.inf
        let_go = self._let_go(loose.params, owners)
        smooth = (let_go.value > best.value - 1e-9) & ~spiked
        best.put(smooth, let_go.rows(smooth))
        merit = (best.value + 1e-8 * smooth).reshape(fits, -1)
        chosen = merit.argmax(axis=1) + np.arange(fits) * merit.shape[1]
        self.unbounded = spiked[chosen]
        return best.rows(chosen)

    def _let_go(self, points: Floats, owners: Indices) -> Climb:
        """Find maxima between two times, where the likelihood is smooth; -inf for none."""
        free = self.free[owners] | (np.arange(points.shape[1]) == self.moving.leader)
        found = maximize(self.recast, self.space, points, free, self.fits[owners], steps=20)
        found.value[~(found.promise < _SETTLED)] = -np.inf
        return found

    def _held_at(
        self, times: Floats, points: Floats, owners: Indices, tolerance: float = 1e-9
    ) -> Climb:
        points = points.copy()
        points[:, self.moving.leader] = times
        free, samples = self.free[owners], self.fits[owners]
        return maximize(self.recast, self.space, points, free, samples, tolerance, steps=60)
