"""A sample as the sums that make up its log-likelihood."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from symlife.fitting.sample import Sample
from symlife.runtime.standalone.arrays import Floats, Indices, Mask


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
    begun, ends = start > origin, np.isfinite(end)
    return [
        *_chosen("logsf", rows & begun & ~ends, start, weights),
        *_chosen("logcdf", rows & ~begun & ends, end, weights),
        *_chosen("interval", rows & begun & ends, start, weights, end),
    ]


def _chosen(kind: str, rows: Any, x: Any, weights: Any, end: Any = None) -> list[Term]:
    rows = rows if weights is None else rows & (weights > 0)
    if not rows.any():
        return []
    if rows.all():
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
    starts, counts = _runs(size, bins)
    if term.weights is None and term.end is None:
        means = np.add.reduceat(np.sort(term.x), starts, axis=-1) / counts
        return term._replace(x=means, weights=np.full(means.shape, counts))
    order = np.argsort(term.x, axis=-1)
    weights = (
        np.ones(order.shape)
        if term.weights is None
        else np.take_along_axis(term.weights, order, -1)
    )
    counts = np.add.reduceat(weights, starts, axis=-1)

    def mean(column: Floats) -> Floats:
        ordered = np.take_along_axis(column, order, -1)
        sums = np.add.reduceat(ordered * weights, starts, axis=-1)
        return np.where(counts > 0, sums / np.where(counts > 0, counts, 1), ordered[..., starts])

    end = None if term.end is None else mean(term.end)
    return term._replace(x=mean(term.x), weights=counts, end=end)
