"""A sample as the sums that make up its log-likelihood."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from symlife.fitting.sample import Sample
from symlife.runtime.standalone.arrays import Floats, Indices, Mask

_PAIRED_BINS = 1000
_ROWS_AT_ONCE = 16_384


class Term(NamedTuple):
    kind: str  # "logpdf", "logsf", "logcdf" or "interval"
    x: Floats
    weights: Floats | None  # None for all ones
    end: Floats | None = None  # of an interval that starts at x
    sign: int = 1  # -1 for the chance of being seen at all, under truncation
    kept: Mask | None = None  # which of the sample's rows these are; None for all

    def of(self, samples: Indices) -> "Term":
        """Choose among a batch's samples."""
        if self.x.ndim == 1:
            return self
        weights, end = (a if a is None else a[samples] for a in (self.weights, self.end))
        return Term(self.kind, self.x[samples], weights, end, self.sign)

    def rows(self, block: slice) -> "Term":
        weights, end = (a if a is None else a[..., block] for a in (self.weights, self.end))
        return Term(self.kind, self.x[..., block], weights, end, self.sign)


def terms_of(sample: Sample, origin: float, mass_at_zero: bool = False) -> list[Term]:
    """``origin`` is the time that stands for "from the start": 0, or -inf on the whole line."""
    lower, upper, weights = sample.lower, sample.upper, sample.weights
    if lower is upper and sample.entry is None and sample.truncation is None and weights is None:
        return [Term("logpdf", lower, None)]
    exact = sample.exact
    entry = origin if sample.entry is None else sample.entry
    last = np.inf if sample.truncation is None else sample.truncation
    terms = _chosen("logpdf", exact, lower, weights)
    start = lower if sample.entry is None else np.maximum(lower, entry)
    end = upper if sample.truncation is None else np.minimum(upper, last)
    terms += _spans(~exact, start, end, weights, origin)
    if mass_at_zero:  # a unit that is censored at 0 has been seen to outlive it
        terms += _chosen("logsf", (start == 0) & (end == np.inf), start, weights)
    if sample.entry is not None or sample.truncation is not None:
        entry, last, _ = np.broadcast_arrays(entry, last, lower)
        terms += [term._replace(sign=-1) for term in _spans(True, entry, last, weights, origin)]
    return terms


def _spans(
    rows: Mask | bool, start: Floats, end: Floats, weights: Floats | None, origin: float
) -> list[Term]:
    begun, ends = rows & (start > origin), rows & np.isfinite(end)
    if not np.count_nonzero(ends):
        return _chosen("logsf", begun, start, weights)
    return [
        *_chosen("logsf", begun & ~ends, start, weights),
        *_chosen("logcdf", ~begun & ends, end, weights),
        *_chosen("interval", begun & ends, start, weights, end),
    ]


def _chosen(kind: str, rows: Any, x: Any, weights: Any, end: Any = None) -> list[Term]:
    rows = rows if weights is None else rows & (weights > 0)
    if not (count := np.count_nonzero(rows)):
        return []
    if count == rows.size:
        return [Term(kind, x, weights, end)]
    if x.ndim == 1:
        x, weights, end = (c if c is None else c.compress(rows) for c in (x, weights, end))
        return [Term(kind, x, weights, end, kept=rows)]
    # In a batch every sample keeps its length: a row left out repeats a row kept, at weight 0.
    first = rows.argmax(axis=-1)[:, None]

    def filled(column: Any) -> Floats:
        spare = np.where(
            rows.any(axis=-1)[:, None], np.take_along_axis(column, first, -1), column[rows][0]
        )
        return np.where(rows, column, spare)

    counts = rows * (1.0 if weights is None else weights)
    return [Term(kind, filled(x), counts, None if end is None else filled(end))]


@lru_cache(maxsize=64)
def _runs(size: int, bins: int) -> tuple[Indices, Floats]:
    shares = (1 + np.tanh(np.linspace(-1, 1, bins) * np.log(2 * size) / 2)) / 2
    starts = np.unique(np.concatenate([[0, 1, size - 1], (shares * size).astype(int)]))
    return starts, np.diff(starts, append=size).astype(float)


def compressed(term: Term, bins: int) -> Term:
    """Replace runs of close times by their means. The runs shrink to single rows in the tails."""
    size = term.x.shape[-1]
    if size <= 2 * bins:
        return term
    if term.end is None and term.x.ndim == 1 and bins >= _PAIRED_BINS:
        return _paired(term, _runs(size, bins // 2)[0])
    (starts, sizes), term = _runs(size, bins), _in_order(term)
    weights = term.weights
    counts = sizes if weights is None else np.add.reduceat(weights, starts, axis=-1)

    def mean(column: Floats) -> Floats:
        if weights is None:
            return np.add.reduceat(column, starts, axis=-1) / counts
        sums = np.add.reduceat(column * weights, starts, axis=-1)
        return np.divide(sums, counts, out=column.take(starts, axis=-1), where=counts > 0)

    x, end = mean(term.x), None if term.end is None else mean(term.end)
    return Term(term.kind, x, counts if x.ndim == 1 else np.full(x.shape, counts), end, term.sign)


def _in_order(term: Term) -> Term:
    if term.weights is None and term.end is None:
        return Term(term.kind, np.sort(term.x), None, None, term.sign)
    order = np.argsort(term.x, axis=-1)
    weights, end = (c if c is None else np.take_along_axis(c, order, -1) for c in term[2:4])
    return Term(term.kind, np.take_along_axis(term.x, order, -1), weights, end, term.sign)


def _paired(term: Term, starts: Indices) -> Term:
    """Replace each run by the two times of Gauss's rule, which keep its first three moments.

    The maximum is then so near to the whole sample's that one pass over that confirms it.
    """
    term = _in_order(term)
    x, ends = term.x, np.append(starts[1:], term.x.size)
    middles, sums = x[(starts + ends) // 2], np.empty((4, starts.size))
    widths = np.maximum(x[ends - 1] - x[starts], 1e-300)
    # A block of runs at a time stays in the cache, and costs no second copy of the data.
    firsts = np.unique(starts // _ROWS_AT_ONCE, return_index=True)[1]
    for runs in map(slice, firsts, [*firsts[1:], starts.size]):
        block, sizes = term.rows(slice(starts[runs][0], ends[runs][-1])), ends[runs] - starts[runs]
        offsets = (block.x - middles[runs].repeat(sizes)) / widths[runs].repeat(sizes)
        powers = np.ones(offsets.size) if block.weights is None else block.weights.copy()
        for moment in sums:
            moment[runs] = np.add.reduceat(powers, starts[runs] - starts[runs][0])
            powers *= offsets
    mean, square, cube = sums[1:] / sums[0]
    variance = np.maximum(square - mean**2, 1e-30)
    skew = (cube - 3 * mean * square + 2 * mean**3) / (2 * variance)
    reach = np.sqrt(skew**2 + variance)
    times = middles + widths * (mean + skew + np.outer([-1, 1], reach))
    weights = sums[0] * (1 + np.outer([1, -1], skew / reach)) / 2
    times = np.clip(times, x[starts], x[ends - 1])
    return term._replace(x=times.T.ravel(), weights=weights.T.ravel())
