"""Start values for any family in any units.

A cloud of ordinary parameter values is laid once a family. For each point, least squares finds how
the parameters must move to stretch time, and the point is moved until its times are the data's.
Where the cdf is slow, all this is read off the density.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from symlife.fitting.space import Space
from symlife.runtime.generated_family import Family
from symlife.runtime.standalone.arrays import Floats, Indices

CLOUD_SIZE = 128
_REACH = 3.5
_LEVELS = np.linspace(0.02, 0.98, 15)
_CLOSER = (1 + np.tanh(np.linspace(-3.5, 3.5, 21))) / 2  # the levels of the next table's times
_STEPS = np.array([-1e-6, 1e-6])[:, None, None]  # in the log of time


class Cloud(NamedTuple):
    z: Floats  # (points, p)
    log_time: Floats  # the log of each point's typical time
    stretch: Floats  # the change in z when time is stretched by a factor e
    scales: Floats  # the power of time that a real parameter carries; 0 if it moves by ``stretch``
    exact: bool  # whether the family is closed under stretching
    effects: Floats  # (points, times, p): the slopes in z of log survival, or of the log density


@lru_cache(maxsize=32)
def spread_points(count: int, size: int) -> Floats:
    """Roberts' low-discrepancy sequence, in (-1, 1)."""
    root = 2.0
    for _ in range(40):
        root = (1 + root) ** (1 / (size + 1))
    return (
        2 * ((0.5 + np.arange(1, count + 1)[:, None] * root ** -np.arange(1.0, size + 1)) % 1) - 1
    )


@lru_cache(maxsize=256)
def cloud_of(family: Family) -> Cloud:
    space, size = Space.of(family.domains), len(family.parameters)
    spreads = _REACH * np.resize([1.0, 0.45, 1.0, 1.4], CLOUD_SIZE)
    z = spread_points(CLOUD_SIZE, size) * spreads[:, None]
    params = space.params(z)
    columns = params.T[:, :, None]
    times = _rough_quantiles(family, columns)
    kind = "logpdf" if _by_density(family) else "logsf"
    _, gradient, _ = family.pointwise(kind, times, params)
    # Stretching time by a factor c turns S(x) into S(x/c), and f(x) into f(x/c)/c.
    earlier, later = getattr(family, kind)(times * np.exp(_STEPS), *columns, careful=False)
    wanted = (earlier - later) / np.ptp(_STEPS) - (kind == "logpdf")
    design = gradient * space.slopes(params)[0][:, None, :]
    usable = np.isfinite(design.sum(axis=2) + wanted)
    design, wanted = np.where(usable[..., None], design, 0), np.where(usable, wanted, 0)
    stretch = np.vecdot(np.linalg.pinv(design, rcond=1e-9), wanted[:, None, :])
    miss = np.abs(np.vecdot(design, stretch[:, None, :]) - wanted).max(axis=1) / np.abs(wanted).max(
        axis=1
    )
    exact = bool(np.nanmedian(np.append(miss, 1)) < 1e-6)
    usual = (
        np.round(2 * np.median(stretch, axis=0)) / 2
        if exact
        else np.round(np.median(stretch, axis=0))
    )
    steady = np.median(np.abs(stretch - usual), axis=0) < 1e-3
    stretch = np.where(steady | (not exact), usual, stretch)
    powers = np.median(stretch / z, axis=0)
    carries = space.is_real & ~steady & (np.median(np.abs(stretch / z - powers), axis=0) < 1e-3)
    log_time = np.log(np.abs(times[:, 5:10])).mean(axis=1)
    stretch, scales = np.where(carries, 0, stretch), np.where(carries, np.round(powers), 0)
    return Cloud(z, log_time, stretch, scales, exact, design)


@lru_cache(maxsize=256)
def usual_params(family: Family) -> Floats:
    """Return a few ordinary points of the domain."""
    with np.errstate(all="ignore"):
        return Space.of(family.domains).params(cloud_of(family).z[:16])


def _by_density(family: Family) -> bool:
    is_whole = family.proper and not family.mass_at_zero
    return family.by_quadrature or (family.slow_tails and is_whole)


def _rough_quantiles(family: Family, columns: Floats) -> Floats:
    """Read quantiles, of the units that fail after time 0, off a table of the cdf."""
    lower, upper = (np.broadcast_to(end, (CLOUD_SIZE, 1)) for end in family.support(*columns))
    support = Space.between(lower, upper)
    grid = np.broadcast_to(1.5 * np.sinh(np.linspace(-4, 4, 49)), (CLOUD_SIZE, 49))
    if _by_density(family):
        for _ in range(2):  # a narrow density needs a closer table
            grid = _inverse(_summed_density(family, columns, support, grid), grid, _CLOSER)
        table, levels = _summed_density(family, columns, support, grid), _LEVELS
    else:
        table = np.nan_to_num(np.exp(family.logcdf(support.params(grid), *columns, careful=False)))
        table = np.maximum.accumulate(table, axis=1)
        first = np.exp(family.logcdf(0.0, *columns)) if family.mass_at_zero else 0
        levels = first + _LEVELS * ((1 if family.proper else table[:, -1:]) - first)
    return support.params(_inverse(table, grid, levels))


def _summed_density(family: Family, columns: Floats, support: Space, grid: Floats) -> Floats:
    """Return the share of the table's mass up to each position, by the trapezoid rule."""
    times = support.params(grid)
    logs = family.logpdf(times, *columns, careful=False) + np.log(support.slopes(times)[0])
    logs = np.where(np.isfinite(logs), logs, -1e300)
    heights = np.exp(logs - logs.max(axis=1, keepdims=True)) + 1e-12
    table = np.cumsum((heights[:, 1:] + heights[:, :-1]) * np.diff(grid), axis=1)
    return np.hstack([np.zeros((CLOUD_SIZE, 1)), table / table[:, -1:]])


def _inverse(table: Floats, grid: Floats, levels: Floats) -> Floats:
    """Interpolate in every row's rising table, as one table in which each row stands higher."""
    lift = 2.0 * np.arange(CLOUD_SIZE)[:, None]
    levels = np.clip(levels, table[:, :1], table[:, -1:])
    return np.interp(levels + lift, (np.nan_to_num(table) + lift).ravel(), grid.ravel())


def candidates(family: Family, space: Space, log_times: Floats, count: int = CLOUD_SIZE) -> Floats:
    """Return parameters (samples, points, p) for samples with these logs of typical times."""
    cloud, natural = cloud_of(family), Space.of(family.domains)
    z, shift = cloud.z[:count], (log_times[:, None] - cloud.log_time[:count])[:, :, None]
    scaled = z * np.exp(shift * cloud.scales) if natural.has_real else z
    moved = scaled + shift * cloud.stretch[:count]
    if not cloud.exact:  # then the data may need values that no stretch gives
        moved[:, 1::4], moved[:, 3::8] = z[1::4], 3 * z[3::8]
    params = natural.params(moved)
    if space.lower.ndim == 1:
        return params
    # An end of the support must clear the data, at some distance on the data's scale.
    walled = space.rows(np.arange(len(log_times))[:, None])
    half_open = np.isfinite(walled.lower) != np.isfinite(walled.upper)
    towards = np.where(np.isfinite(walled.lower), 1, -1) * half_open
    cleared = walled.params(z + towards * (log_times[:, None, None] - 1))
    return np.where((params > walled.lower) & (params < walled.upper), params, cleared)


@lru_cache(maxsize=256)
def regions(family: Family, count: int, points: int = CLOUD_SIZE) -> Indices:
    """Split the cloud into ``count`` regions by the shape of its points, leaving scale aside.

    Return each region's points as a row, filled out with repeats.
    """
    cloud = cloud_of(family)
    z, direction = cloud.z[:points], np.median(cloud.stretch, axis=0)
    if direction.any() and z.shape[1] > 1:
        z = z - np.outer(z @ direction, direction) / (direction @ direction)
    region = np.linalg.norm(z[:, None] - z[:count], axis=2).argmin(axis=1)
    region[:count], most = np.arange(count), np.bincount(region).max()
    return np.array([np.resize(np.flatnonzero(region == each), most) for each in range(count)])
