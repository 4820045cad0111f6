"""Evaluate a generated formula at any time: in blocks, at the support's ends and outside it."""

import math
import warnings
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Mask
from symlife.runtime.standalone.rescue import precisely

BLOCK_SIZE = 8192
# Each log function before the support, and after it.
OUTSIDE_SUPPORT = {
    "logpdf": (-math.inf, -math.inf),
    "logcdf": (-math.inf, 0.0),
    "logsf": (0.0, -math.inf),
    "loghazard": (-math.inf, math.nan),
}


@dataclass(frozen=True)
class Formulas:
    """What a generated module holds."""

    support: Callable[..., tuple[Any, Any]]
    proper: bool  # False if some parameter values leave mass at infinity
    evaluators: Mapping[str, Callable[..., Any]]
    kernels: Mapping[str, Callable[..., Sequence[Any]]]
    exact: Mapping[str, Callable[..., Any]]  # in mpmath; not for formulas that hold an integral
    change_points: Callable[..., Any] | None = None  # one time, or a tuple of them
    by_quadrature: bool = False  # whether the density or a tail is an integral or a series
    slow_tails: bool = False  # whether a tail is an incomplete gamma or beta, or may be an integral
    mass_at_zero: bool = False  # whether the formulas hold at time 0 too, for a point mass there
    loose: tuple[str, ...] = ()  # the kernels that let a sum cancel, and count that as rounding

    def ends(self, *params: Any) -> tuple[Any, Any]:
        """The ends of the open interval on which the formulas hold."""
        lower, upper = self.support(*params)
        return -math.ulp(0) if self.mass_at_zero else lower, upper


def warn_at_runtime(message: str) -> None:
    warnings.warn(message, RuntimeWarning, stacklevel=4)


def evaluate(
    formulas: Formulas,
    name: str,
    x: Floats | float,
    params: Sequence[Any],
    careful: bool = True,
    complain: Callable[[str], None] | None = warn_at_runtime,
) -> Any:
    """Return one of the evaluators at x, broadcast with the parameters."""
    x = np.asarray(x, dtype=float)
    params = [np.asarray(param, dtype=float)[()] for param in params]
    with np.errstate(all="ignore"):
        values = _in_blocks(formulas.evaluators[name], x, params)
        lower, upper = formulas.ends(*params)
        inside = (x > lower) & (x < upper)
        if not np.all(inside):
            values = _at_edges(formulas, name, values, x, params, careful)
        lost = ~np.isfinite(values) & inside
        if lost.any():
            lost &= is_doubtful(values, x)
    if careful and lost.any():
        x, *params = np.broadcast_arrays(x, *params)
        points = zip(x[lost], *(param[lost] for param in params), strict=True)
        found = np.array([_rescued(formulas, name, time, point) for time, *point in points])
        values[lost] = np.where(np.isnan(found), values[lost], found)
        lost &= np.isnan(values) & ~np.isnan(sum(params))
        if complain and lost.any():
            complain(
                f"{name} is NaN at {np.count_nonzero(lost)} point(s), first at x = {x[lost][0]:g}: "
                "its formula cancels there, and mpmath is missing or did not settle."
            )
    return values[()]


def is_doubtful(values: Floats, x: Floats) -> Mask:
    """NaN is lost digits. At an extreme time an infinity may be only x/scale overflowing."""
    is_extreme = (np.abs(x) > 1e280) | (np.abs(x) < 1e-280)
    return np.isnan(values) | (np.isinf(values) & is_extreme & (x != 0))


def _in_blocks(function: Callable[..., Any], x: Floats, params: Sequence[Any]) -> Floats:
    values = np.empty(np.broadcast_shapes(x.shape, *(param.shape for param in params)))
    if values.size <= BLOCK_SIZE:
        values[...] = function(x, *params)
        return values
    columns = [c if c.ndim == 0 else np.broadcast_to(c, values.shape).ravel() for c in (x, *params)]
    for start in range(0, values.size, BLOCK_SIZE):
        block = slice(start, start + BLOCK_SIZE)
        values.reshape(-1)[block] = function(*(c[block] if c.ndim else c for c in columns))
    return values


def _rescued(formulas: Formulas, name: str, x: Any, params: Sequence[float]) -> float:
    if name not in formulas.exact or not np.isfinite(params).all():
        return math.nan
    return precisely(formulas.exact[name], x, params, log=name in OUTSIDE_SUPPORT)[0]


def _at_edges(
    formulas: Formulas, name: str, values: Floats, x: Floats, params: Sequence[Any], careful: bool
) -> Floats:
    x, lower, upper, *params = np.broadcast_arrays(x, *formulas.ends(*params), *params)
    before, after = OUTSIDE_SUPPORT.get(name, (math.nan, math.nan))
    is_tail = name in ("logcdf", "logsf")
    early = (x < lower) | (x == -np.inf) | ((x == lower) & is_tail)
    late = (x > upper) | ((x == upper) & (is_tail or (name == "logpdf" and np.isinf(x))))
    for end, other in ((lower, upper), (upper, lower)):
        unknown = (x == end) & np.isnan(values) & ~early & ~late
        if unknown.any():
            chosen = [param[unknown] for param in params]
            values[unknown] = _limit(formulas, name, end[unknown], other[unknown], chosen, careful)
    values = np.where(early, before, np.where(late, after, values))
    if is_tail and not formulas.proper and (endless := x == np.inf).any():
        mass = _log_mass_at_infinity(formulas, [param[endless] for param in params], careful)
        complement = np.where(mass < -0.7, np.log1p(-np.exp(mass)), np.log(-np.expm1(mass)))
        values[endless] = mass if name == "logsf" else complement
    return np.where(np.isnan(x) | ~(lower < upper), np.nan, values)


def _limit(
    formulas: Formulas,
    name: str,
    end: Floats,
    other: Floats,
    params: Sequence[Any],
    careful: bool,
    decades: float = 100.0,
) -> Floats:
    """Approach an end in equal steps of log distance: a power drifts, a finite limit settles."""
    reach = np.minimum(np.abs(end), np.abs(other - end) * 2.0**20)
    near = 10.0 ** (-decades * np.array([[1], [2], [3]]))
    offsets = np.where(end == 0, near, reach * np.array([[2.0**-30], [2.0**-40], [2.0**-50]]))
    points = np.where(np.isinf(end), 1 / near, end + np.sign(other - end) * offsets)
    # In a support of a few ulps the points round onto its ends, whose limits would be sought anew.
    points = np.where((points == end) | (points == other), np.nan, points)
    first, second, third = evaluate(formulas, name, points, params, careful, None)
    third = np.where(~(third >= second) & (first == -np.inf), first, third)
    if decades > 50 and np.isnan(third).any():  # the square of such a time overflows
        nearer = _limit(formulas, name, end, other, params, careful, decades / 2)
        first, second, third = np.where(np.isnan(third), nearer, [first, second, third])
    earlier, step = second - first, third - second
    settled = (np.abs(step) < 1e-11) | np.isinf(third)
    extrapolated = np.where(
        np.abs(step / earlier) < 0.3, third + step**2 / (earlier - step), np.inf * step
    )
    return np.where(settled, third, extrapolated)


def _log_mass_at_infinity(formulas: Formulas, params: Sequence[Any], careful: bool) -> Floats:
    late, latest = evaluate(formulas, "logsf", np.array([[1e150], [1e300]]), params, False)
    mass = np.where(np.abs(late - latest) < 1e-14, latest, -np.inf)
    for index in np.flatnonzero(np.isinf(mass) & ~(latest < -800) & careful):
        # The tail is too slow for a float to reach its end.
        found = _rescued(formulas, "logsf", "1e100000000", [param[index] for param in params])
        mass[index] = found if found > -800 else -np.inf
    return mass
