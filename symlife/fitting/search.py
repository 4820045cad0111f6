"""Find the best maximum: choose starts, climb from all of them, and polish the distinct ends."""

import math
from typing import Any, NamedTuple

import numpy as np

from symlife.fitting.ascent_settings import ROUGH
from symlife.fitting.breaks import break_times, placed
from symlife.fitting.covariance import covariance
from symlife.fitting.optimiser import (
    Climb,
    Objective,
    is_compiled,
    maximize,
    position_errors,
)
from symlife.fitting.problem import Problem
from symlife.fitting.racing import NEAR, Race
from symlife.fitting.rough_ends import all_count, best_rows, distinct, highest, is_steep, leading
from symlife.fitting.starts import CLOUD_SIZE, candidates, cloud_of, regions, spread_points
from symlife.runtime.standalone.arrays import Floats, Indices

_MOST_STEPS, _LAST_STEPS, _BRIEF_STEPS = 400, 60, 3
_PLATEAU = 1e-12  # a step's promise
_KINKED_STEPS = 20  # more would only zigzag across a kink, which has a search of its own
_FEW_POINTS, _LINE_POINTS = 32, 16
_SCREENING_BINS, _SMALL_SEARCH_BINS, _SEARCH_BINS, _FINE_BINS = 16, 32, 200, 1000
_FEW_TIMES, _MANY_FAILURES = 128, 200
_WEAK = 0.5  # a standard error of a parameter's log
_LONE_SIZE, _LONE_STEPS = 2, 12  # in more dimensions the cloud is too thin to show a second peak
_CONCAVITY = 0.75
_TELLING = 3.0  # the standard error of a parameter's log, from one failure
_HOP_REACH, _HOP_STEPS, _HOPS, _MORE_HOPS = 8.0, 4, 10, 3


class Found(NamedTuple):
    ends: Climb  # every polished end, in order of sample
    starts: Floats  # the start that led to each
    cov: Floats | None = None  # if the one end is known to be an interior maximum

    def best(self, settled: bool = False) -> tuple[Climb, Floats]:
        """Return each fit's highest end and its start; if ``settled``, one that is no spike."""
        rows = best_rows(self.ends, settled)
        return self.ends.rows(rows), self.starts[rows]


def search(problem: Problem, objective: Objective) -> Found:
    """Each stage runs on a finer copy of the sample than the one before, and on fewer points."""
    is_few = problem.sample.lower.shape[-1] <= _FEW_TIMES
    fine = objective if is_few else _coarse(objective, _FINE_BINS)
    starts, may_be_lone = problem.own_starts, _may_be_lone(problem)
    if starts is None and may_be_lone and cloud_of(problem.family).exact:
        # Matched to the data's scale, such a family's cloud is a line, which few points cover.
        cloud = _screened(problem, fine if is_few else _coarse(fine, _SCREENING_BINS), _LINE_POINTS)
        if found := _lone_peak(problem, cloud, fine, objective, is_on_fine=is_few):
            return found
        may_be_lone = False
    screening = _coarse(fine, _SCREENING_BINS)
    if starts is None:
        cloud = _screened(problem, screening, _FEW_POINTS if problem.is_batch else CLOUD_SIZE)
        if may_be_lone and (found := _lone_peak(problem, cloud, fine, objective)):
            return found
        starts = _best_of_regions(problem, cloud)
    coarse = fine if is_few else _coarse(fine, _SEARCH_BINS)
    is_small = coarse is objective
    # Bins save nothing where the cost is the number of NumPy's calls.
    if is_small and (not is_few or problem.is_batch or is_compiled(objective, problem.space)):
        coarse = _coarse(fine, _SMALL_SEARCH_BINS)
    race = _race(problem)
    rough = _climb(problem, coarse, starts, race)
    leaders = best_rows(rough, settled=True)
    hops = _hops(problem, screening if is_small else coarse, starts, rough.rows(leaders))
    origins = _ordinary(problem, starts).reshape(rough.params.shape)
    if hops is not None:
        # A hop is no ordinary point, so its origin is that of the end from which it was thrown.
        thrown_from = origins[leaders.repeat(hops.shape[1])]
        origins = np.concatenate([origins, thrown_from])
        rough = rough.joined(_climb(problem, coarse, hops, race))
    left, copies = distinct(rough), (coarse, fine, objective)
    ends, chosen = _finished(problem, rough, left, copies)
    # Climbs that creep towards one spike look distinct, and crowd out an ordinary maximum.
    while race and not problem.breaks and is_steep(ends).all():
        untried = np.setdiff1d(left[rough.promise[left] < ROUGH], chosen)
        if untried.size:
            more, rows = _finished(problem, rough, untried, copies)
            ends, chosen = ends.joined(more), np.append(chosen, rows)
            continue
        # A long polish may have crossed a plateau to the spike.
        if (rows := left[rough.promise[left] < _PLATEAU]).size:
            level = rough.rows(rows)
            more = _polish(problem, objective, level.params, level.samples, _BRIEF_STEPS)
            ends, chosen = ends.joined(more), np.append(chosen, rows)
        break
    return Found(ends, origins[chosen])


def _ordinary(problem: Problem, starts: Floats) -> Floats:
    """Draw in the outlying starts, as the way from its start tells where a ridge is heading."""
    if problem.is_batch or problem.breaks:
        return starts
    ordered, outer = np.sort(starts, axis=1), starts.shape[1] // 6
    return np.minimum(np.maximum(starts, ordered[:, None, outer]), ordered[:, None, -1 - outer])


def _finished(
    problem: Problem, rough: Climb, chosen: Indices, copies: tuple[Objective, Objective, Objective]
) -> tuple[Climb, Indices]:
    """Polish the leading ones of some rough ends, and return them with their rows."""
    (coarse, fine, objective), ends = copies, rough.rows(chosen)
    is_crowded = len(chosen) > problem.size and not (problem.size == 1 and all_count(ends))
    if coarse is not fine and is_crowded:
        # A narrow peak on one bin is high there, and nowhere else.
        ends.value = _polish(problem, fine, ends.params, ends.samples, 0).value
    stages = [(fine, _KINKED_STEPS if problem.has_kinks else _MOST_STEPS)]
    stages += [(objective, min(stages[0][1], _LAST_STEPS))] * (fine is not objective)
    for stage, steps in stages:
        if is_crowded:
            kept = leading(ends)
            chosen, ends = chosen[kept], ends.rows(kept)
        starts = ends if stage is coarse else ends.params
        ends = _polish(problem, stage, starts, ends.samples, steps)
        is_crowded = len(chosen) > problem.size
    return ends, chosen


def first_look(problem: Problem) -> tuple[Objective, Climb]:
    """Return a very coarse copy of one sample's likelihood, and a small cloud of starts on it."""
    coarse = _coarse(problem.loglikelihood, _SCREENING_BINS)
    return coarse, _screened(problem, coarse, _FEW_POINTS)


def _may_be_lone(problem: Problem) -> bool:
    is_plain = problem.size == 1 and not problem.start and not problem.breaks
    return is_plain and 0 < int(np.count_nonzero(problem.free)) <= _LONE_SIZE


def _lone_peak(
    problem: Problem, cloud: Climb, fine: Objective, objective: Objective, is_on_fine: bool = False
) -> Found | None:
    """Climb from the best point alone, where the cloud shows one sharp peak and no plateau.

    A concave likelihood's tangents all pass above its highest point. Those of the cloud must
    nearly do so, at its own best point and then at the peak.
    """
    space, best = problem.space, cloud.value.argmax()
    start, fall = cloud.params[[best]], cloud.value[best] - cloud.value
    z, gradient = space.position(cloud.params), cloud.score * space.slopes(cloud.params)[0]
    unusable = ~np.isfinite(fall)
    if problem.fixed:  # a position may be infinite there
        z = np.where(problem.free, z, 0)
    least = _CONCAVITY * fall + np.vecdot(z, gradient)

    def slopes_up_to(top: Floats, slack: float) -> bool:
        rises = (
            gradient @ (np.where(problem.free, top, 0) if problem.fixed else top) > least - slack
        )
        return np.count_nonzero(rises | unusable) == fall.size

    if np.count_nonzero(unusable) > fall.size // 4 or not slopes_up_to(z[best], 1e-6):
        return None
    first = cloud.rows(np.array([best])) if is_on_fine else start
    peak = _polish(problem, fine, first, cloud.samples[:1], _LONE_STEPS)
    if not peak.promise[0] < 1e-8 or not slopes_up_to(space.position(peak.params[0]), 1.0):
        return None
    # Along a parameter of which a failure says little, the cloud's misses in scale hide a plateau.
    cov, most = covariance(peak.information, problem.free), _TELLING / math.sqrt(problem.failures)
    errors = np.sqrt(cov[0].diagonal()) / space.slopes(peak.params[0])[0]
    if np.count_nonzero(errors < min(_WEAK, most)) < errors.size:
        return None
    if fine is not objective:
        peak = _polish(problem, objective, peak.params, peak.samples, _LAST_STEPS)
        cov = covariance(peak.information, problem.free)
    return Found(peak, start, cov if peak.promise[0] < 1e-8 and peak.rounding[0] < 1e-8 else None)


def _polish(
    problem: Problem, objective: Objective, params: Floats | Climb, samples: Indices, steps: int
) -> Climb:
    space, free, race = problem.space, problem.free, _race(problem)
    return maximize(objective, space, params, free, samples, 1e-9, steps, 1e-6, race)


def _race(problem: Problem) -> Race | None:
    return Race(problem.failures) if problem.size == 1 else None


def _climb(problem: Problem, objective: Objective, starts: Floats, race: Race | None) -> Climb:
    fits, count, size = starts.shape
    flat, samples = starts.reshape(fits * count, size), np.arange(fits).repeat(count)
    steps = _KINKED_STEPS if problem.has_kinks else 30 + 10 * size
    return maximize(objective, problem.space, flat, problem.free, samples, ROUGH, steps, race=race)


def _hops(problem: Problem, objective: Objective, starts: Floats, best: Climb) -> Floats | None:
    """Return more starts: the best end, with its poorly determined parameters thrown far afield.

    A narrow maximum can hide along such parameters, as when a term fits the first time alone.
    """
    if problem.is_batch:
        return None
    space, (fits, _, size) = problem.space.rows(np.arange(problem.size)[:, None]), starts.shape
    # With more shapes, a peak that looks sharp more often has a rival, and the cloud is thinner.
    logs = best.free & problem.space.has_end
    more = _MORE_HOPS if size > 4 and (logs & ~problem.ratios).sum(axis=1).max() > 4 else 1
    errors, failures = position_errors(problem.space, best), problem.failures / fits
    # Many failures make a ridge so narrow that the climbs can jump over a peak on it.
    least = _WEAK if failures < _MANY_FAILURES else _TELLING / 2 / math.sqrt(failures)
    weak = logs & ~(errors < least / more)
    if max(map(sum, weak.tolist())) < 2:
        return None
    centre = np.sort(space.position(starts), axis=1)[:, None, starts.shape[1] // 2]
    thrown = space.params(centre + _HOP_REACH * spread_points(CLOUD_SIZE * more, size))
    cloud = np.where(weak[:, None], thrown, best.params[:, None])
    flat, samples = cloud.reshape(-1, size), np.arange(fits).repeat(cloud.shape[1])
    early = maximize(objective, problem.space, flat, problem.free, samples, steps=0)
    early = highest(early, fits, cloud.shape[1] // 2)
    steps = _HOP_STEPS * more
    early = maximize(objective, problem.space, early, problem.free, early.samples, ROUGH, steps)
    hops = highest(early, fits, _HOPS * more).params.reshape(fits, -1, size)
    gaps = np.abs(space.position(hops) - space.position(best.params[:, None]))
    units = np.where(space.is_real, errors[:, None], 1.0) if space.has_real else 1.0
    # Mostly the best throws have only come back.
    return None if np.count_nonzero(gaps < NEAR * units) == gaps.size else hops


def _coarse(objective: Any, bins: int) -> Objective:
    return objective.coarse(bins) if hasattr(objective, "coarse") else objective


def choose_starts(problem: Problem, objective: Objective) -> Floats:
    points = _FEW_POINTS if problem.is_batch else CLOUD_SIZE
    return _best_of_regions(problem, _screened(problem, objective, points))


def _screened(problem: Problem, objective: Objective, points: int) -> Climb:
    """Return the cloud of each fit in turn, with its heights and slopes."""
    cloud = candidates(problem.family, problem.space, problem.log_times, points)
    fits, _, size = problem.with_values(cloud, problem.fixed).shape
    flat, samples = cloud.reshape(fits * points, size), np.arange(fits).repeat(points)
    _cover_the_data(problem, flat, samples)
    return maximize(objective, problem.space, flat, problem.free, samples, steps=0)


def _best_of_regions(problem: Problem, cloud: Climb) -> Floats:
    """Take the best candidate in each region of the cloud, and the user's start beside them."""
    fits, free = problem.size, int(np.count_nonzero(problem.free))
    points = len(cloud.value) // fits
    count = min(points // 3, max(1, 3 * free - 2 if problem.is_batch else 12 * free - 10))
    values, members = cloud.value.reshape(fits, points), regions(problem.family, count, points)
    best = members[np.arange(count), values.take(members, 1).argmax(axis=2)]
    if problem.start:
        best = np.concatenate([best, values.argmax(axis=1, keepdims=True)], axis=1)
    starts = cloud.params[best + points * np.arange(fits)[:, None]]
    if problem.start:
        problem.with_values(starts[:, -1:], {**problem.start, **problem.fixed})
    return starts


def _cover_the_data(problem: Problem, params: Floats, samples: Indices) -> None:
    """Where an end of the support is a formula in the parameters, move it clear of the data."""
    ends = [b for b in problem.breaks if b.is_end and not b.is_wall]
    if not ends:
        return
    ends = list({b.leader: b for b in ends}.values())
    columns, spread = [b.column for b in ends], np.ptp(problem.times, axis=1)[samples, None]
    outwards, needed = (
        2 * np.array(columns) - 1,
        np.transpose(problem.extremes)[samples][:, columns],
    )
    times = break_times(problem.family, params)[:, columns]
    short = outwards * (times - needed) <= 0
    margins = spread * np.exp(2 * np.resize(spread_points(CLOUD_SIZE, len(ends)), times.shape) - 1)
    rows = np.flatnonzero(short.any(axis=1))
    wanted = np.where(short, needed + outwards * margins, times)
    params[rows] = placed(problem.family, ends, params[rows], wanted[rows])
