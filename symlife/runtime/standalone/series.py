"""Many infinite series at once, on a log scale, with derivatives in their arguments."""

import functools
import itertools
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Indices, Mask, Values
from symlife.runtime.standalone.elementary import CANCELLATION_LIMIT
from symlife.runtime.standalone.quadrature import NEGLIGIBLE_LOG, log_integral
from symlife.runtime.standalone.special import log_half_erfc

TERMS_AT_ONCE = 2**15
# A longer series is shared out smoothly, about this term and over this width, between its first
# terms and an integral. For terms that are smooth in their number, that is exact to 1e-26.
HANDOVER, HANDOVER_WIDTH = 16.0, 2.5
# Spread terms are trusted if half of them give this nearly the same sum, which squares the error.
SPREAD_AGREEMENT = 1e-7
# So many terms, of which so many go to each factor e: they reach 1,500, 2e8 and 1e13.
SPREADS = ((72, 8), (166, 8), (740, 24))

# A way to sum, and the terms that it takes.
_Method = tuple[Callable[..., tuple[Floats, Mask]], int]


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
    blank, *columns = np.broadcast_arrays(0.0, *arguments)
    owners = np.arange(blank.size).reshape(blank.shape)  # points often share their coefficients
    u, log_u, owners = np.broadcast_arrays(u, log_u, owners)
    columns = [column.reshape(-1, 1) for column in columns]
    series = _Series(coefficient, derivatives, size, columns, blank.size < u.size)
    # At u = 0 the derivatives are those just beside it.
    log = np.maximum(log_u.ravel(), -230.0)
    base = np.where(u.ravel() < 0, -1, 1) * np.exp(log)
    result = np.full(((size + 2) * (size + 3) // 2, log.size), np.nan)
    rows = np.flatnonzero(np.isfinite(base))
    for method, length in series.methods(log.size, is_smooth):
        step = TERMS_AT_ONCE // length
        left = [rows[:0]]
        for chosen in (rows[start : start + step] for start in range(0, rows.size, step)):
            found, is_open = method(base[chosen], log[chosen], owners.flat[chosen])
            result[:, chosen] = found
            left.append(chosen[is_open])
        if not (rows := np.concatenate(left)).size:
            break
    return result.reshape(-1, *u.shape)


@functools.cache
def _spread_rule(length: int, density: int) -> tuple[Floats, Floats, Floats]:
    """Numbers from 0 that part smoothly from the whole ones, and the logs of their gaps.

    The third part weighs the later terms by 1 and -1 in turn, to compare the two halves.
    """
    whole = np.arange(float(length))
    s = whole / density - 3.75
    excess = np.exp(s - np.exp(-s)) * (whole > 1)
    turns = (-1) ** whole * np.exp(log_half_erfc((20 - whole) / 3.5))
    return whole + density * excess, np.log1p(excess * (1 + np.exp(-s))), turns


class _Terms(NamedTuple):
    """Some terms of several series, a row for each."""

    k: Floats
    logs: Floats  # of their sizes, less that of each row's largest
    shares: Floats  # of their sum, with their signs
    log_sum: Floats


def _scaled(k: Floats, logs: Floats, signs: Floats, u: Floats) -> _Terms:
    top = logs.max(axis=1)
    logs -= top[:, None]
    terms = np.exp(np.maximum(logs, -600))  # underflow is slow
    total = magnitude = terms.sum(axis=1)
    if np.count_nonzero(u < 0) or np.count_nonzero(signs != 1):
        terms *= signs * np.where((u[:, None] < 0) & (k % 2 == 1), -1, 1)
        total = terms.sum(axis=1)
        total = np.where(total * CANCELLATION_LIMIT > magnitude, total, np.nan)
    return _Terms(k, logs, terms / total[:, None], top + np.log(total))


class _Series:
    """The coefficients of several series, one for each row of ``columns``."""

    def __init__(
        self,
        coefficient: Callable[..., tuple[Any, Any]],
        derivatives: Callable[..., Sequence[Any]] | None,
        size: int,
        columns: list[Floats],
        is_shared: bool,
    ) -> None:
        self.is_shared = is_shared
        self.coefficient, self.size, self.columns = coefficient, size, columns
        self.derivatives = derivatives or (lambda *_: [])
        self.pairs = list(itertools.combinations_with_replacement(range(size + 1), 2))

    def methods(self, count: int, is_smooth: bool) -> list[_Method]:
        """Return the ways to try on so many sums, in order."""
        whole: list[_Method] = [
            (functools.partial(self.first_terms, n), n) for n in (32, 128, 1024)
        ]
        rules = SPREADS[count < 12 :] if is_smooth else ()
        spread: list[_Method] = [(functools.partial(self.spread, rule), rule[0]) for rule in rules]
        peak: _Method = (self.about_peak, 64)
        # Where no sums share their coefficients, each try is dear, and the likeliest goes first.
        is_dear = is_smooth and not self.is_shared
        early = [*spread, peak, *whole[:2]] if is_dear else [*whole[:2], peak, *spread]
        return [*early, whole[2], (self.fading, 64)]

    def first_terms(
        self, length: int, u: Floats, log_u: Floats, owners: Indices
    ) -> tuple[Floats, Mask]:
        """Like each method, return the sums, and which of them it has left open, as NaN."""
        terms, is_open = self._whole_way(np.arange(float(length)), 0.0, u, log_u, owners)
        return self._derivatives(terms, u, owners, is_open), is_open

    def spread(
        self, rule: tuple[int, int], u: Floats, log_u: Floats, owners: Indices
    ) -> tuple[Floats, Mask]:
        """Where positive terms are smooth in their number, each may stand for its neighbours."""
        k, gaps, turns = _spread_rule(*rule)
        terms, is_open = self._whole_way(k, gaps, u, log_u, owners)
        is_smooth = np.abs(terms.shares @ turns) < SPREAD_AGREEMENT
        is_open |= ~(is_smooth & (u > 0) & (terms.shares.min(axis=1) >= 0))
        return self._derivatives(terms, u, owners, is_open), is_open

    def _whole_way(
        self, k: Floats, weights: Floats | float, u: Floats, log_u: Floats, owners: Indices
    ) -> tuple[_Terms, Mask]:
        """Return the terms numbered k, and where later ones matter too."""
        # Terms that have become negligible may still rise to a later peak.
        far = (k[-1] + 1) * 3.0 ** np.arange(1, 13)
        logs, signs = self._logs(np.append(k, far), log_u, owners)
        terms = _scaled(k, logs[:, : k.size] + weights, signs[:, : k.size], u)
        last, before = terms.logs[:, -2:].max(axis=1), terms.logs[:, -4:-2].max(axis=1)
        rest = last - np.log(np.abs(np.expm1(np.minimum(last - before, 0))))
        later = np.fmax.reduce(logs[:, k.size :] + np.log(far), axis=1) - terms.log_sum
        return terms, np.fmax(rest, later) > NEGLIGIBLE_LOG + 3

    def about_peak(self, u: Floats, log_u: Floats, owners: Indices) -> tuple[Floats, Mask]:
        """Under a late and wide peak, every n-th term times n gives the same sum."""
        columns = [column[owners] for column in self.columns]

        def rise(log_k: Floats) -> Floats:
            k = np.exp(log_k)
            after, before = (self.coefficient(k * f, *columns)[0] for f in (1.0001, 0.9999))
            return (after - before) / (2e-4 * k) + log_u[:, None]

        grid = np.append(np.arange(4.0, 16), np.geomspace(16, 690, 8))
        rises = rise(grid)
        place = np.maximum(np.argmax(rises < 0, axis=1), 1)[:, None]
        low, high = (np.take_along_axis(rises, place + side, axis=1) for side in (-1, 0))
        log_k = grid[place - 1] + (grid[place] - grid[place - 1]) * low / (low - high)
        for _ in range(3):  # Newton's method
            here, later = np.hsplit(rise(log_k + np.array([0, 0.01])), 2)
            log_k = log_k + 0.01 * here / (here - later)
        stride = np.sqrt(np.exp(log_k) * 0.01 / (here - later)) / 1.6
        # Even steps in the log of k suit a peak that leans to the right, as most do.
        peak = np.exp(log_k)
        k = peak * np.exp(stride / peak * np.arange(-24, 17))
        logs, signs = self._logs(k, log_u, owners)
        terms = _scaled(k, logs + np.log(k * (stride / peak)), signs, np.abs(u))
        first = self._logs(np.zeros(1), log_u, owners)[0][:, 0] - terms.log_sum
        is_clear = np.fmax(terms.logs[:, [0, -1]].max(axis=1), first) < NEGLIGIBLE_LOG + 3
        is_clear |= np.abs(terms.log_sum) > 1e14
        is_clear &= (stride[:, 0] >= 1) & (u > 0)
        diverges = (rises[:, -1] > 0) & (rises[:, 0] > 0)
        sums = self._derivatives(terms, u, owners, diverges | ~is_clear)
        sums[1:, k[:, 0] > 1e9] = np.nan  # the variances have cancelled
        return sums, ~(is_clear | diverges)

    def _arguments(self, k: Floats, owners: Indices) -> tuple[list[Floats], Any]:
        """Return the arguments of the coefficients that differ, and each row's place among them."""
        if k.ndim > 1 or not self.is_shared:
            return [column[owners] for column in self.columns], slice(None)
        distinct, index = np.unique(owners, return_inverse=True)
        return [column[distinct] for column in self.columns], index

    def _logs(self, k: Floats, log_u: Floats, owners: Indices) -> tuple[Floats, Floats]:
        """Return the logs of the sizes of the terms numbered k, and their coefficients' signs."""
        arguments, index = self._arguments(k, owners)
        found = self.coefficient(k, *arguments)
        logs, signs = (part[index] if np.ndim(part) == 2 else part for part in found)
        logs = logs + k * log_u[:, None]
        return logs, np.broadcast_to(signs, logs.shape)

    def _derivatives(self, terms: _Terms, u: Floats, owners: Indices, unwanted: Mask) -> Floats:
        """Return the log of each sum with its derivatives, which are means and covariances."""
        result = np.full((2 + self.size + len(self.pairs), u.size), np.nan)
        if not (rows := np.flatnonzero(~unwanted)).size:
            return result
        k, shares = terms.k, terms.shares[rows]
        if k.ndim > 1:
            k = k[rows]
        elif (
            matters := np.flatnonzero(np.fmax.reduce(terms.logs[rows]) > 1.5 * NEGLIGIBLE_LOG)
        ).size:
            # For a tiny u the derivatives in it come from the second and third terms.
            length = max(3, matters[-1] + 1)
            k, shares = k[:length], shares[:, :length]
        arguments, index = self._arguments(k, owners[rows])
        found = self.derivatives(k, *arguments)
        slopes, bends = [k, *found[: self.size]], [-k, *[0.0] * self.size, *found[self.size :]]

        def mean(part: Floats) -> Floats:
            if np.shape(part)[-1:] != k.shape[-1:]:  # it is the same for every term
                part = part + 0 * k
            return np.vecdot(shares, part[index]) if part.ndim == 2 else shares.dot(part)

        means = [mean(slope) for slope in slopes]
        hessian = [
            mean(slopes[i] * slopes[j] + bend) - means[i] * means[j]
            for (i, j), bend in zip(self.pairs, bends, strict=True)
        ]
        entries = [terms.log_sum[rows], *means, *hessian]
        result[:, rows] = self._by_u(u[rows], entries)
        return result

    def _by_u(self, u: Floats, entries: Any) -> Floats:
        """So far each derivative in u has carried a factor u."""
        powers = [0, 1, *[0] * self.size, *(pair.count(0) for pair in self.pairs)]
        return np.array(entries) / np.array([np.ones(u.size), u, u * u])[powers]

    def fading(self, u: Floats, log_u: Floats, owners: Indices) -> tuple[Floats, Mask]:
        """The first terms, which fade out, plus the integral of the rest, which fades in."""
        whole, size = np.arange(2 * HANDOVER + 1), self.size
        taper = log_half_erfc((whole - HANDOVER) / HANDOVER_WIDTH)
        terms = self._whole_way(whole, taper, u, log_u, owners)[0]
        head = self._derivatives(terms, u, owners, np.zeros(u.size, bool))

        def integrand(s: Floats, log_u: Floats, *columns: Floats) -> Floats:
            k = np.exp(s)
            log, sign = self.coefficient(k, *columns)
            log = log + k * log_u + s + log_half_erfc((HANDOVER - k) / HANDOVER_WIDTH)
            return np.where(k < 1, -np.inf, np.where(sign > 0, log, np.nan))

        def slopes(s: Floats, _: Floats, *columns: Floats) -> list[Any]:
            k = np.exp(s)
            found = self.derivatives(k, *columns)
            return [0.0, k, *found[:size], -k, *[0.0] * size, *found[size:]]

        columns = (column[owners, 0] for column in self.columns)
        tail = log_integral(integrand, slopes, size + 1, u > 0, log_u, *columns)
        variance = tail[1] + tail[size + 2]  # a narrow peak falls between the whole numbers
        tail = self._by_u(u, np.where(variance < 2, np.nan, tail))
        log = np.logaddexp(head[0], tail[0])
        first, second, gap = np.exp(head[0] - log), np.exp(tail[0] - log), (head - tail)[1:]
        joined = first * head + second * tail
        joined[size + 2 :] += [first * second * gap[i] * gap[j] for i, j in self.pairs]
        joined[0] = log
        return joined, np.isnan(log)
