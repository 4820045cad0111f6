"""Quantiles of any model, by Newton's method on logarithmic scales inside a bracket."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Indices, Mask, Values

# Positions are logs of the distance from the support's end; these are a float's limits.
FIRST_POSITION, LAST_POSITION = -745.0, 709.7
MAX_QUANTILE_STEPS = 120
QUANTILE_TABLE_SIZE = 512


def solve_quantile(
    q: Floats,
    upper_tail: bool,
    params: Sequence[Any],
    logpdf: Callable[..., Any],
    logcdf: Callable[..., Any],
    logsf: Callable[..., Any],
    support: Callable[..., tuple[Any, Any]],
) -> Values:
    """Return the time that leaves probability q in a tail; NaN for q outside [0, 1]."""
    params = [np.asarray(param, dtype=float) for param in params]
    shape = np.broadcast_shapes(np.shape(q), *(param.shape for param in params))
    q = np.broadcast_to(np.asarray(q, dtype=float), shape).ravel()
    params = [p if p.ndim == 0 else np.broadcast_to(p, shape).ravel() for p in params]
    with np.errstate(all="ignore"):
        lower, upper = support(*params)
        late, smaller = (q > 0.5) != upper_tail, np.minimum(q, 1 - q)
        times = np.where(smaller == 0, np.where(late, upper, lower), np.nan)
        for is_late, log_tail in ((False, logcdf), (True, logsf)):
            wanted = (late == is_late) & (smaller > 0)
            if wanted.any():  # a level within the mass at infinity is never reached
                last = log_tail(np.inf, *params)
                never = wanted & (np.log(smaller) <= last if is_late else np.log(smaller) >= last)
                times, wanted = np.where(never, upper, times), wanted & ~never
            rows = np.flatnonzero(wanted)
            if rows.size:
                tail = _Tail(is_late, log_tail, logpdf, _rows_of([lower, upper, *params], rows))
                times[rows] = tail.times(np.log(smaller[rows]))
    return times.reshape(shape)[()]


def _rows_of(columns: Sequence[Any], rows: Mask | Indices) -> list[Any]:
    return [column[rows] if np.ndim(column) else column for column in columns]


def time_at(position: Floats, lower: Floats | float, upper: float) -> tuple[Floats, Floats]:
    """Map the real line onto the support; return the time and its slope."""
    step = np.exp(position)
    if np.all(np.isfinite(lower) & np.isinf(upper)):
        return lower + step, step
    width = upper - lower
    early, late = width / (1 + 1 / step), width / (1 + step)
    bounded = np.where(position < 0, lower + early, upper - late), early * (late / width)
    kinds = [np.isfinite(width), np.isfinite(lower), np.isfinite(upper)]
    choices = zip(bounded, (lower + step, step), (upper - 1 / step, 1 / step), strict=True)
    whole_line = np.sinh(position), np.cosh(position)
    time, slope = (np.select(kinds, c, rest) for c, rest in zip(choices, whole_line, strict=True))
    return time, slope


class _Tail:
    """One tail's equation. ``columns`` holds the support's ends, and then the parameters."""

    def __init__(
        self,
        late: bool,
        log_tail: Callable[..., Any],
        logpdf: Callable[..., Any],
        columns: list[Any],
    ) -> None:
        self.late, self.log_tail, self.logpdf, self.columns = late, log_tail, logpdf, columns

    def times(self, targets: Floats) -> Any:
        starts = np.zeros(targets.size)
        if targets.size > 4 * QUANTILE_TABLE_SIZE and not any(map(np.ndim, self.columns)):
            levels = np.log(-targets)
            grid = np.linspace(levels.min(), levels.max(), QUANTILE_TABLE_SIZE)
            starts = np.interp(levels, grid, self._positions(-np.exp(grid), np.zeros(grid.size)))
        positions = self._positions(targets, np.nan_to_num(starts))
        lower, upper = self.columns[:2]
        times = np.where(
            positions < FIRST_POSITION + 0.5, lower, time_at(positions, lower, upper)[0]
        )
        return np.where(positions > LAST_POSITION - 1e-6, upper, times)

    def _positions(self, targets: Floats, position: Floats) -> Floats:
        found, rows, columns = np.full(targets.size, np.nan), np.arange(targets.size), self.columns
        low, high = np.full(rows.size, FIRST_POSITION), np.full(rows.size, LAST_POSITION)
        last_move, last_known = np.full(rows.size, np.inf), np.full(rows.size, np.nan)
        has_strayed = np.zeros(rows.size, bool)
        for _ in range(MAX_QUANTILE_STEPS):
            time, slope = time_at(position, *columns[:2])
            log = self.log_tail(time, *columns[2:])
            before = log > targets if self.late else log < targets
            # Far out, a quadrature may give up. The search then turns back.
            has_strayed |= (is_lost := np.isnan(log))
            before = np.where(is_lost, position < last_known, before)
            last_known = np.where(is_lost, last_known, position)
            low, high = np.where(before, position, low), np.where(before, high, position)
            # log(-log) is nearly straight both for a power law and for an exponential tail.
            rate = np.exp(self.logpdf(time, *columns[2:]) - log + np.log(slope)) / log
            move = np.log(targets / log) / (-rate if self.late else rate)
            trusted = (np.abs(move) <= 0.6 * last_move) & (np.abs(move) < 30) & np.isfinite(rate)
            trusted &= (position + move >= low) & (position + move <= high)
            middle = np.sinh((np.arcsinh(low) + np.arcsinh(high)) / 2)
            stride = np.where(np.isinf(columns[1] - columns[0]), 1 + np.abs(position), np.inf)
            move = np.where(trusted, move, np.clip(middle - position, -stride, stride))
            # Newton's error after the step is near the square of the miss before it.
            close = trusted & (np.abs(move) < 1e-8) & (np.abs(log - targets) < 1e-7)
            narrowest = np.where(has_strayed, 1e-6, 1e-15) * np.maximum(np.abs(position), 0.1)
            done = close | (high - low <= narrowest) | np.isnan(last_known)
            position, last_move = position + move, np.where(trusted, np.abs(move), np.inf)
            found[rows] = np.where(has_strayed & ~close, np.nan, position)
            if done.all():
                break
            if done.any():
                state = [rows, targets, position, low, high, last_move, *columns]
                rows, targets, position, low, high, last_move, *columns = _rows_of(state, ~done)
                last_known, has_strayed = last_known[~done], has_strayed[~done]
        return found
