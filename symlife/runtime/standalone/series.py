"""Many infinite series at once, on a log scale, with derivatives in their arguments."""

import functools
import itertools
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from symlife.runtime.standalone.arrays import Floats, Indices, Mask, Values
from symlife.runtime.standalone.elementary import CANCELLATION_LIMIT
from symlife.runtime.standalone.quadrature import NEGLIGIBLE_LOG, log_integral
from symlife.runtime.standalone.special import log_half_erfc

TERMS_AT_ONCE = 2**15
# A longer series is shared out smoothly, about this term and over this width, between its first
# terms and an integral. For terms that are smooth in their number, that is exact to 1e-26.
HANDOVER, HANDOVER_WIDTH = 16.0, 2.5


def log_series(
    coefficient: Callable[..., tuple[Any, Any]],
    with_derivatives: Callable[..., Sequence[Any]] | None,
    size: int,
    u: Values,
    log_u: Values,
    *arguments: Values,
) -> Floats:
    """Return the log of the sum of c(k) * u**k from k = 0; NaN if unsure, or if it is negative.

    ``coefficient(k, *arguments)`` gives log|c| and the sign of c. The gradient and the Hessian's
    upper triangle follow along the first axis: in u, and in ``size`` of the arguments.
    """
    blank, *columns = np.broadcast_arrays(0.0, *arguments)
    owners = np.arange(blank.size).reshape(blank.shape)  # points often share their coefficients
    u, log_u, owners = np.broadcast_arrays(u, log_u, owners)
    series = _Series(coefficient, with_derivatives, size, [c.reshape(-1, 1) for c in columns])
    # At u = 0 the derivatives are those just beside it.
    log = np.maximum(log_u.ravel(), -230.0)
    base = np.where(u.ravel() < 0, -1, 1) * np.exp(log)
    result = np.full(((size + 2) * (size + 3) // 2, log.size), np.nan)
    rows = np.flatnonzero(np.isfinite(base))
    for method, step in (
        (functools.partial(series.first_terms, 32), TERMS_AT_ONCE // 32),
        (functools.partial(series.first_terms, 128), TERMS_AT_ONCE // 128),
        (series.about_peak, TERMS_AT_ONCE // 64),
        (functools.partial(series.first_terms, 1024), TERMS_AT_ONCE // 1024),
        (series.fading, TERMS_AT_ONCE // 64),
    ):
        left = [rows[:0]]
        for chosen in (rows[start : start + step] for start in range(0, rows.size, step)):
            found, is_open = method(base[chosen], log[chosen], owners.flat[chosen])
            result[:, chosen] = np.where(is_open, np.nan, found)
            left.append(chosen[is_open])
        if not (rows := np.concatenate(left)).size:
            break
    return result.reshape(-1, *u.shape)


class _Series:
    """The coefficients of several series, one for each row of ``columns``."""

    def __init__(
        self,
        coefficient: Callable[..., tuple[Any, Any]],
        with_derivatives: Callable[..., Sequence[Any]] | None,
        size: int,
        columns: list[Floats],
    ) -> None:
        self.coefficient, self.size, self.columns = coefficient, size, columns
        self.with_derivatives = with_derivatives or (lambda *_: [0.0])
        self.pairs = list(itertools.combinations_with_replacement(range(size + 1), 2))

    def first_terms(
        self, length: int, u: Floats, log_u: Floats, owners: Indices, taper: Any = 0.0
    ) -> tuple[Floats, Mask]:
        """Like each method, return the sums, and which of them it has not settled."""
        distinct, index = np.unique(owners, return_inverse=True)
        sums, logs = self._added(np.arange(float(length)), u, log_u, distinct, index, taper)
        last, before = logs[:, -2:].max(axis=1), logs[:, -4:-2].max(axis=1)
        rest = last - np.log(np.abs(np.expm1(np.minimum(last - before, 0))))
        # Terms that have become negligible may still rise to a later peak.
        far = length * 3.0 ** np.arange(1, 13)
        later = self._logs(far, log_u, distinct, index)[0] + np.log(far) - sums[0][:, None]
        return sums, np.fmax(rest, np.fmax.reduce(later, axis=1)) > NEGLIGIBLE_LOG + 3

    def about_peak(self, u: Floats, log_u: Floats, owners: Indices) -> tuple[Floats, Mask]:
        """Under a late and wide peak, every n-th term times n gives the same sum."""
        columns = [column[owners] for column in self.columns]

        def rise(log_k: Floats) -> Floats:
            k = np.exp(log_k)
            after, before = (self.coefficient(k * f, *columns)[0] for f in (1.0001, 0.9999))
            return (after - before) / (2e-4 * k) + log_u[:, None]

        grid = np.geomspace(4, 690, 12)
        rises = rise(grid)
        place = np.maximum(np.argmax(rises < 0, axis=1), 1)[:, None]
        low, high = (np.take_along_axis(rises, place + side, axis=1) for side in (-1, 0))
        log_k = grid[place - 1] + (grid[place] - grid[place - 1]) * low / (low - high)
        for _ in range(3):  # Newton's method
            here, later = np.hsplit(rise(log_k + np.array([0, 0.01])), 2)
            log_k = log_k + 0.01 * here / (here - later)
        stride = np.sqrt(np.exp(log_k) * 0.01 / (here - later)) / 1.5
        k = np.exp(log_k) + stride * np.arange(-16, 21)
        sums, logs = self._added(k, np.abs(u), log_u, owners, slice(None), np.log(stride))
        sums[1:, k[:, 0] > 1e9] = np.nan  # the variances have cancelled
        first = self._logs(np.zeros(1), log_u, owners, slice(None))[0][:, 0] - sums[0]
        is_clear = np.fmax(np.maximum(logs[:, 0], logs[:, -1]), first) < NEGLIGIBLE_LOG + 3
        is_clear = (is_clear | (np.abs(sums[0]) > 1e14)) & (k[:, 0] > 0) & (stride[:, 0] >= 1)
        diverges = (rises[:, -1] > 0) & (rises[:, 0] > 0)
        return np.where(diverges, np.nan, sums), ~((is_clear & (u > 0)) | diverges)

    def _logs(
        self, k: Floats, log_u: Floats, distinct: Indices, index: Any
    ) -> tuple[Floats, Floats]:
        """Return the logs of the sizes of the terms numbered k, and their coefficients' signs."""
        found = self.coefficient(k, *(column[distinct] for column in self.columns))
        logs, signs = (np.broadcast_to(part, (distinct.size, k.shape[-1])) for part in found)
        return logs[index] + k * log_u[:, None], signs

    def _added(
        self, k: Floats, u: Floats, log_u: Floats, distinct: Indices, index: Any, weights: Any
    ) -> tuple[Floats, Floats]:
        """Return the sums of the terms numbered k, and the terms' logs less the largest."""
        logs, signs = self._logs(k, log_u, distinct, index)
        logs += weights
        top = logs.max(axis=1)
        logs -= top[:, None]
        terms = np.exp(np.maximum(logs, -600))  # underflow is slow
        total = magnitude = terms.sum(axis=1)
        if np.any(u < 0) or np.any(signs != 1):
            terms *= signs[index] * np.where((u[:, None] < 0) & (k % 2 == 1), -1, 1)
            total = terms.sum(axis=1)
            total = np.where(total * CANCELLATION_LIMIT > magnitude, total, np.nan)
        _, *found = self.with_derivatives(k, *(column[distinct] for column in self.columns))
        slopes, bends = [k, *found[: self.size]], [-k, *[0.0] * self.size, *found[self.size :]]
        products = (slopes[i] * slopes[j] + b for (i, j), b in zip(self.pairs, bends, strict=True))
        means = [
            (terms @ part if np.ndim(part) == 1 else np.vecdot(terms, part[index])) / total
            for part in (each + 0 * k for each in (*slopes, *products))
        ]
        seconds = zip(means[self.size + 1 :], self.pairs, strict=True)
        hessian = [mean - means[i] * means[j] for mean, (i, j) in seconds]
        return self._by_u(u, [top + np.log(total), *means[: self.size + 1], *hessian]), logs

    def _by_u(self, u: Floats, entries: Any) -> Floats:
        """So far each derivative in u has carried a factor u."""
        powers = [0, 1, *[0] * self.size, *(pair.count(0) for pair in self.pairs)]
        return np.array(entries) / np.array([np.ones(u.size), u, u * u])[powers]

    def fading(self, u: Floats, log_u: Floats, owners: Indices) -> tuple[Floats, Mask]:
        """The first terms, which fade out, plus the integral of the rest, which fades in."""
        length, size = int(2 * HANDOVER) + 1, self.size
        taper = log_half_erfc((np.arange(length) - HANDOVER) / HANDOVER_WIDTH)
        head = self.first_terms(length, u, log_u, owners, taper)[0]

        def integrand(s: Floats, log_u: Floats, *columns: Floats) -> Floats:
            k = np.exp(s)
            log, sign = self.coefficient(k, *columns)
            log = log + k * log_u + s + log_half_erfc((HANDOVER - k) / HANDOVER_WIDTH)
            return np.where(k < 1, -np.inf, np.where(sign > 0, log, np.nan))

        def slopes(s: Floats, _: Floats, *columns: Floats) -> list[Any]:
            k = np.exp(s)
            _, *found = self.with_derivatives(k, *columns)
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
