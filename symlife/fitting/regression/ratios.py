"""Time, hazard and odds ratios as parameters, and how a model's own parameters can take them up.

Where they can, as a Weibull's scale takes up a time ratio, the origin of the covariates does not
matter. The search then centres them, and the parameters are carried back to the origin afterwards.
"""

from collections.abc import Collection, Sequence
from functools import lru_cache, partial

import numpy as np

from symlife.declared import Declared
from symlife.errors import ParameterError, suggestion
from symlife.fitting.space import Space
from symlife.fitting.starts import spread_points
from symlife.runtime.generated_family import Family
from symlife.runtime.standalone.arrays import Floats, Mask
from symlife.runtime.standalone.quantile import solve_quantile

# In order of application. Each gives the model a last parameter, which is named as its key.
CONSTRUCTIONS = {"aft": "accelerated", "ph": "proportional_hazards", "po": "proportional_odds"}
_LEVELS = np.linspace(0.04, 0.96, 13)
_SAME_LAW = 1e-8  # in logs of the cumulative hazard
_TRIED_RATIO = 8.0  # in logs; far enough to meet the end of a domain
_CORRECTIONS, _STRIDES, _SHORTEST = 5, 300, 0.02


def check_keys(model: Declared, keys: Collection[str]) -> None:
    known = [*CONSTRUCTIONS, *model.parameters]
    for key in keys:
        if key not in known:
            raise ParameterError(
                f"Unknown effect {key!r}.{suggestion(str(key), known)} For {model.name}, choose "
                f"from {', '.join(known)}."
            )
        if known.count(key) > 1:
            raise ParameterError(
                f"{key!r} is both a kind of effect and a parameter of {model.name}. Rename the "
                f"parameter, as in model.rename({key}='{key}_0')."
            )


def with_ratios(model: Declared, keys: Collection[str]) -> Family:
    """Return the family that has a further parameter for each kind of ratio among the keys."""
    table = model.declaration
    for key in (key for key in CONSTRUCTIONS if key in keys):
        table = {"name": model.name, CONSTRUCTIONS[key]: table}
    return Declared(table).family


def ordinary_positions(family: Family, count: int) -> Floats:
    """Return points with nothing special about them, as logs and logits."""
    return 0.9 * spread_points(count, len(family.parameters))


def typical_times(family: Family, params: Floats) -> Floats:
    """Return quantiles (sets, levels) of the units that do fail."""
    columns = params.T[:, :, None]
    # Any times near them will do, and a rescue in mpmath can take seconds.
    logpdf, logcdf, logsf = (
        partial(f, careful=False) for f in (family.logpdf, family.logcdf, family.logsf)
    )
    failing = 1.0 if family.proper else np.exp(logcdf(np.inf, *columns))
    return np.asarray(
        solve_quantile(
            _LEVELS * failing, False, list(columns), logpdf, logcdf, logsf, family.support
        )
    )


@lru_cache(maxsize=256)
def carriers(
    family: Family, ratio: int, free: tuple[bool, ...], varying: tuple[bool, ...]
) -> tuple[bool, ...]:
    """Return the parameters, among the ``free``, that take up a ratio; none if they cannot.

    One change must serve for every row, whatever is added to the ``varying`` parameters there.
    """
    z, space = ordinary_positions(family, 4), Space.of(family.domains)
    logs = np.outer(_TRIED_RATIO * np.array([1, -1, 1, -1]), np.arange(len(free)) == ratio)
    with np.errstate(all="ignore"):
        moved, arrived = taken_up(family, z, logs, np.array(free))
        if not arrived.all():
            return (False,) * len(free)
        offsets = 0.3 * z[::-1] * varying
        # A real parameter's unit may have changed, and then one offset does not serve for both.
        times = typical_times(family, space.params(moved + offsets))
        miss = (
            _heights(family, times, moved + offsets)[0]
            - _heights(family, times, z + logs + offsets)[0]
        )
    moves = (np.abs(moved - z) > 1e-5).any(axis=0) & np.all(np.abs(miss) < 100 * _SAME_LAW)
    return tuple(map(bool, np.ravel(moves)))


def taken_up(
    family: Family, z: Floats, logs: Floats, moving: Sequence[bool] | Mask
) -> tuple[Floats, Mask]:
    """Return positions whose law is that of ``z + logs``, by changing ``moving`` parameters only.

    The ratios are taken out in strides, while the others hold the law in place. Where floats run
    out the last stretch is a straight line, and the mask is false.
    """
    moving, z = np.array(moving), z.copy()
    # The law at z stays, with the ratios run back to -logs: adding logs to both gives the result.
    times = typical_times(family, Space.of(family.domains).params(z))
    target, slopes = _heights(family, times, z)
    tangent, miss = _least_squares(slopes, moving, np.vecdot(slopes, logs[:, None]))
    left, stride = np.ones(len(z)), np.ones(len(z))
    stride[~(miss < 100 * _SAME_LAW * np.abs(logs).max(axis=1))] = 0
    left[~logs.any(axis=1)] = 0
    for _ in range(_STRIDES):
        is_long = stride * np.abs(logs).max(axis=1) > _SHORTEST
        rows = np.flatnonzero((left > 0) & (is_long | (stride >= left)))
        if not rows.size:
            break
        share = np.minimum(stride, left)[rows, None]
        trial = z[rows] + share * (tangent - logs)[rows]
        for _ in range(_CORRECTIONS):
            heights, slopes = _heights(family, times[rows], trial)
            trial += _least_squares(slopes, moving, target[rows] - heights)[0]
            held = np.abs(target[rows] - heights).max(axis=1) < _SAME_LAW
            if held.all():
                break
        ahead, miss = _least_squares(slopes, moving, np.vecdot(slopes, logs[rows, None]))
        held &= np.isfinite(miss)
        z[rows[held]], tangent[rows[held]] = trial[held], ahead[held]
        left[rows] -= share[:, 0] * held
        stride[rows] = share[:, 0] * np.where(held, 2, 0.25)
    return z + left[:, None] * (tangent - logs) + logs, left == 0


def _heights(family: Family, times: Floats, z: Floats) -> tuple[Floats, Floats]:
    """The log of the cumulative hazard, and its slopes in z."""
    space = Space.of(family.domains)
    params = space.params(z)
    logsf, gradient, _ = family.pointwise("logsf", times, params)
    slope = space.slopes(params)[0][:, None]
    return np.log(-logsf), np.where(slope == 0, 0, gradient * slope / logsf[..., None])


def _least_squares(slopes: Floats, moving: Mask, wanted: Floats) -> tuple[Floats, Floats]:
    """Return the step in the moving parameters that gives the wanted change, and its miss."""
    design = np.where(moving, slopes, 0)
    usable = np.isfinite(design.sum(axis=(1, 2)) + wanted.sum(axis=1))
    design, wanted = (
        np.where(usable[:, None, None], design, 0),
        np.where(usable[:, None], wanted, 0),
    )
    sizes = np.abs(design).max(axis=1) + 1e-300
    step = np.vecdot(np.linalg.pinv(design / sizes[:, None], rcond=1e-11), wanted[:, None])
    step = np.where(design.any(axis=1), step / sizes, 0)
    miss = np.abs(np.vecdot(design, step[:, None]) - wanted).max(axis=1)
    return step, np.where(usable, miss, np.inf)
