"""Many infinite series at once, on a log scale, with derivatives in their arguments."""

import functools
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Indices, Mask, Values
from symlife.runtime.standalone.elementary import CANCELLATION_LIMIT, stacked
from symlife.runtime.standalone.quadrature import log_integral
from symlife.runtime.standalone.special import log_half_erfc
from symlife.runtime.standalone.tolerances import TOLERANCES

TERMS_AT_ONCE, POINTS_AT_ONCE = 2**15, 512
# A longer series is shared out smoothly, about this term and over this width, between its first
# terms and an integral. For terms that are smooth in their number, that is exact to 1e-26.
HANDOVER, HANDOVER_WIDTH = 16.0, 2.5
FEW_TERMS, MOST_TERMS, FURTHEST_TERM = 96, 1024, 1e13
DENSEST = 32
# The terms that show how far a series goes.
_SURVEYED = np.concatenate(
    [
        [0, 4, 8, 12, 16, 24, 32, 48, 64, 96, 160, 256, 512],
        1024 * 3.0 ** np.arange(11),
        10.0 ** np.arange(9, 14),
    ]
)
_PEAK_GRID = np.append(np.arange(4.0, 16), np.geomspace(16, 690, 8))  # logs of terms' numbers


def log_series(
    coefficient: Callable[..., tuple[Any, Any]],
    derivatives: Callable[..., Sequence[Any]] | None,
    size: int,
    is_smooth: bool,
    u: Values,
    log_u: Values,
    *arguments: Values,
) -> Floats:
    """Return the log of the sum of c(k) * u**k from k = 0; NaN if unsure, or if it is negative.

    ``coefficient(k, *arguments)`` gives log|c| and the sign of c, and ``derivatives`` the gradient
    and the Hessian's upper triangle of log|c| in ``size`` of the arguments. The sum's follow it
    along the first axis: in u, and in those arguments. ``is_smooth`` is false if c has waves or
    pieces in k, which a few of its terms could hide.
    """
    table = stacked(u, log_u, *arguments)
    shape, series = table.shape[1:], _Series(coefficient, derivatives, size, is_smooth)
    is_shared = all(np.shape(argument)[-1:] in ((), (1,)) for argument in arguments)
    table = table.reshape(len(table), -1, shape[-1] if is_shared and shape and table.size else 1)
    # At u = 0 the derivatives are those just beside it.
    log = np.where(table[1] < 709.7, np.maximum(table[1], -230.0), np.nan)
    base, result = np.exp(log), np.full((series.entries, *log.shape), np.nan)
    np.negative(base, out=base, where=table[0] < 0)
    for start in range(0, log.shape[1], POINTS_AT_ONCE):
        part = np.s_[..., start : start + POINTS_AT_ONCE]
        series.fill(result[part], _Points(base[part], log[part], table[2:, :, :1]))
    return result.reshape(len(result), *shape)


class _Points(NamedTuple):
    """Values of u, in rows that share their coefficients."""

    u: Floats
    log_u: Floats
    arguments: Floats  # (arguments, rows, 1)

    def rows(self, chosen: Indices) -> "_Points":
        return _Points(self.u[chosen], self.log_u[chosen], self.arguments[:, chosen])


@functools.cache
def _spread_rule(density: int) -> tuple[Floats, Floats, Floats]:
    """Numbers from 0 that part smoothly from the whole ones, and the logs of their gaps.

    So many of them go to each factor e; with none, they stay whole. The third part weighs the later
    terms by 1 and -1 in turn, to compare the two halves.
    """
    whole = np.arange(35.0 * density or MOST_TERMS + 8)
    if not density:
        return whole, 0 * whole, 0 * whole
    s = whole / density - 3.75
    excess = np.exp(s - np.exp(-s)) * (whole > 1)
    turns = (-1) ** whole * np.exp(log_half_erfc((20 - whole) / 3.5))
    return whole + density * excess, np.log1p(excess * (1 + np.exp(-s))), turns


class _Sums(NamedTuple):
    entries: Floats  # (entries, rows, points): the log of each sum, and its derivatives
    logs: Floats  # (rows, terms, points): of the terms' sizes, less that of the largest
    terms: Floats  # those terms, with their signs
    total: Floats  # and their sums


class _Series:
    """The ways to sum a series with given coefficients."""

    def __init__(
        self,
        coefficient: Callable[..., tuple[Any, Any]],
        derivatives: Callable[..., Sequence[Any]] | None,
        size: int,
        is_smooth: bool,
    ) -> None:
        self.coefficient, self.size, self.is_smooth = coefficient, size, is_smooth
        self.derivatives, self.tolerances = derivatives or (lambda *_: []), TOLERANCES.get()
        self.pairs = list(itertools.combinations_with_replacement(range(size + 1), 2))
        self.entries = 2 + size + len(self.pairs)

    def fill(self, result: Floats, points: _Points) -> None:
        """Try each way on the sums that it may suit, until none is open."""
        is_open = ~np.isnan(points.log_u)
        for way, reach, suits in self._ways(points):
            if not np.count_nonzero(wanted := is_open & suits):
                continue
            if callable(way):
                rows, places = wanted.nonzero()
                for start in range(0, rows.size, POINTS_AT_ONCE):
                    at = (
                        rows[start : start + POINTS_AT_ONCE],
                        places[start : start + POINTS_AT_ONCE],
                    )
                    alone = _Points(
                        points.u[at][:, None], points.log_u[at][:, None], points.arguments[:, at[0]]
                    )
                    result[:, at[0], at[1]], is_open[at] = way(alone)
            else:
                self._by_rule(way, np.where(wanted, reach, 0), points, result, is_open)
            if not np.count_nonzero(is_open):
                break

    def _ways(self, points: _Points) -> Iterator[tuple[Any, Any, Any]]:
        """Yield a method or a rule's density, how far it must go, and the sums that it suits."""
        logs, signs = self._logs(_SURVEYED, np.log1p(_SURVEYED), points)
        top = np.fmax.reduce(logs, 1, keepdims=True)
        matters = logs >= top + self.tolerances.negligible
        last = (matters * np.arange(_SURVEYED.size, dtype=np.uint8)[:, None]).max(axis=1)
        reach = np.append(_SURVEYED[1:], np.inf)[last]
        if not self.is_smooth:
            reach = np.maximum(reach, 32)
        rise, is_whole = top[:, 0] - logs[:, 0], reach <= MOST_TERMS
        may_spread = (points.u > 0) & (reach <= FURTHEST_TERM) & self.is_smooth
        # The higher the terms rise, the narrower is their peak, and the denser a rule must be.
        needed = np.sqrt(rise * (math.log(3 / self.tolerances.ripple) / 4.5))
        is_spread = may_spread & (needed < DENSEST) & ~np.any(signs < 0)
        if reach.max(initial=0, where=is_spread) > FEW_TERMS:
            yield 8 * math.ceil(needed.max(initial=1, where=is_spread) / 8), reach, is_spread
        yield 0, reach, reach.max(axis=1, keepdims=True) <= FEW_TERMS
        yield self.about_peak, None, ~is_whole | (may_spread & ~is_spread & (rise > 40))
        yield 0, reach, is_whole
        yield DENSEST, reach, may_spread
        yield 0, MOST_TERMS, is_whole
        yield self.fading, None, True

    def _by_rule(
        self, density: int, reach: Floats, points: _Points, result: Floats, is_open: Mask
    ) -> None:
        """Where positive terms are smooth in their number, each may stand for its neighbours."""
        (k, gaps, turns), furthest = _spread_rule(density), reach.max(axis=1)
        left = (-furthest).argsort()[: np.count_nonzero(furthest)]
        while left.size:
            length = k.searchsorted(furthest[left[0]]) + 2
            count = 1 + TERMS_AT_ONCE // (length * reach.shape[1])
            rows, left = left[:count], left[count:]
            sums = self._sums(k[:length], gaps[:length], points.rows(rows))
            last, before = sums.logs[:, -2:].max(axis=1), sums.logs[:, -4:-2].max(axis=1)
            rest = last - np.log(np.abs(np.expm1(np.minimum(last - before, 0))))
            is_done = (reach[rows] > 0) & ~(rest > self.tolerances.negligible + 3)
            if density:
                is_done &= (
                    np.abs(turns[:length] @ sums.terms) < self.tolerances.ripple / 3 * sums.total
                )
                is_done &= sums.terms.min(axis=1) >= 0
            result[:, rows] = np.where(is_done, sums.entries, result[:, rows])
            is_open[rows] &= ~is_done

    def _logs(self, k: Floats, log_weights: Values, points: _Points) -> tuple[Floats, Any]:
        """Return the logs of the sizes of the terms numbered k, and their coefficients' signs."""
        own, signs = self.coefficient(k, *points.arguments)
        logs = k[..., None] * points.log_u[:, None]
        logs += (own + log_weights)[..., None]
        return logs, signs

    def _sums(self, k: Floats, log_weights: Values, points: _Points) -> _Sums:
        """The derivatives of the log of a sum are means and covariances."""
        (logs, signs), u, size = self._logs(k, log_weights, points), points.u, self.size
        top = logs.max(axis=1)
        logs -= top[:, None]
        terms = np.maximum(logs, -600)  # underflow is slow
        np.exp(terms, out=terms)
        magnitude = None
        if np.count_nonzero(u < 0) or np.count_nonzero(signs != 1):
            magnitude = terms.sum(axis=1)
            is_odd = (u[:, None] < 0) & (k % 2 == 1)[..., None]
            terms *= np.asarray(signs)[..., None] * np.where(is_odd, -1, 1)
        found = self.derivatives(k, *points.arguments)
        slopes, bends = [k, *found[:size]], [-k, *[0.0] * size, *found[size:]]
        seconds = (slopes[i] * slopes[j] + b for (i, j), b in zip(self.pairs, bends, strict=True))
        factors = stacked(1.0, *slopes, *seconds).swapaxes(0, -2)
        entries = (factors @ terms).swapaxes(0, 1)
        total = entries[0].copy()
        if magnitude is not None:
            total[~(total * CANCELLATION_LIMIT > magnitude)] = np.nan
        entries = entries / total
        entries[0] = top + np.log(total)
        for entry, (i, j) in zip(entries[size + 2 :], self.pairs, strict=True):
            entry -= entries[1 + i] * entries[1 + j]
        return _Sums(self._by_u(u, entries), logs, terms, total)

    def _by_u(self, u: Floats, entries: Floats) -> Floats:
        """So far each derivative in u has carried a factor u."""
        entries[1] /= u
        entries[self.size + 2] /= u
        entries[self.size + 2 : 2 * self.size + 3] /= u
        return entries

    def about_peak(self, points: _Points) -> tuple[Floats, Mask]:
        """Under a late and wide peak, every n-th term times n gives the same sum.

        Like the next method, it takes one point a row, and tells which sums it has left open.
        """

        def rise(log_k: Floats) -> Floats:
            k = np.exp(log_k)
            both = self.coefficient(np.concatenate([k * 1.0001, k * 0.9999], -1), *points.arguments)
            after, before = both[0][..., : k.shape[-1]], both[0][..., k.shape[-1] :]
            return (after - before) / (2e-4 * k) + points.log_u

        rises, grid = rise(_PEAK_GRID), _PEAK_GRID
        row, place = np.indices(points.u.shape)[0], np.maximum((rises < 0).argmax(1), 1)[:, None]
        low, high = rises[row, place - 1], rises[row, place]
        log_k = grid[place - 1] + (grid[place] - grid[place - 1]) * low / (low - high)
        for _ in range(3):  # Newton's method
            here, later = rise(log_k + np.array([0, 0.01])).T[..., None]
            log_k = log_k + (step := 0.01 * here / (here - later))
            if not np.count_nonzero(np.abs(step) * np.exp(log_k / 2) > 1):  # within its width
                break
        stride = np.sqrt(np.exp(log_k) * 0.01 / (here - later)) / 1.6
        # Even steps in the log of k suit a peak that leans to the right, as most do.
        peak = np.exp(log_k)
        k = peak * np.exp(stride / peak * np.arange(-24, 17))
        sums = self._sums(k, np.log(k * (stride / peak)), points)
        entries, ends = sums.entries[..., 0], sums.logs[:, [0, -1], 0].max(axis=1)
        first = self._logs(np.zeros(1), np.float64(0), points)[0][:, 0, 0] - entries[0]
        is_clear = np.fmax(ends, first) < self.tolerances.negligible + 3
        is_clear |= np.abs(entries[0]) > 1e14
        is_clear &= (stride[:, 0] >= 1) & (points.u[:, 0] > 0)
        diverges = (rises[:, -1] > 0) & (rises[:, 0] > 0)
        entries[:, diverges | ~is_clear] = np.nan
        entries[1:, k[:, 0] > 1e9] = np.nan  # the variances have cancelled
        return entries, ~(is_clear | diverges)

    def fading(self, points: _Points) -> tuple[Floats, Mask]:
        """The first terms, which fade out, plus the integral of the rest, which fades in."""
        whole, size = np.arange(2 * HANDOVER + 1), self.size
        taper = log_half_erfc((whole - HANDOVER) / HANDOVER_WIDTH)
        head = self._sums(whole, taper, points).entries[..., 0]

        def integrand(s: Floats, log_u: Floats, *columns: Floats) -> Floats:
            k = np.exp(s)
            log, sign = self.coefficient(k, *columns)
            log = log + k * log_u + s + log_half_erfc((HANDOVER - k) / HANDOVER_WIDTH)
            return np.where(k < 1, -np.inf, np.where(sign > 0, log, np.nan))

        def slopes(s: Floats, _: Floats, *columns: Floats) -> list[Any]:
            k = np.exp(s)
            found = self.derivatives(k, *columns)
            return [0.0, k, *found[:size], -k, *[0.0] * size, *found[size:]]

        u, log_u, columns = (part[..., 0] for part in points)
        tail = log_integral(integrand, slopes, size + 1, u > 0, log_u, *columns)
        variance = tail[1] + tail[size + 2]  # a narrow peak falls between the whole numbers
        tail = self._by_u(u, np.where(variance < 2, np.nan, tail))
        log = np.logaddexp(head[0], tail[0])
        first, second, gap = np.exp(head[0] - log), np.exp(tail[0] - log), (head - tail)[1:]
        joined = first * head + second * tail
        joined[size + 2 :] += [first * second * gap[i] * gap[j] for i, j in self.pairs]
        joined[0] = log
        return joined, np.isnan(log)
