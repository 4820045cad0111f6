"""The log-likelihood of a sample, with its exact score and observed information."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from symlife.errors import AccuracyWarning, warn
from symlife.fitting.gauss_sums import gauss_sum
from symlife.fitting.sample import Sample
from symlife.fitting.space import Space
from symlife.fitting.terms import Term, compressed, terms_of
from symlife.runtime.compiled.running import THREADED_EVALUATIONS, call_of
from symlife.runtime.generated_family import Family, Totals
from symlife.runtime.standalone.arrays import Floats, Indices, Values
from symlife.runtime.standalone.sums import warn_of_nan
from symlife.runtime.standalone.tolerances import (
    FULL_ACCURACY,
    ROUGH_ACCURACY,
    TOLERANCES,
    Tolerances,
)

LikelihoodFunction = Callable[..., tuple[Values, Floats, Floats]]
# Past this many rows, keeping log(x) and the like would cost too much memory.
_MOST_REMEMBERED = 2_000_000
_INTERVALS_AT_ONCE = 16_384
_ROUGH_BINS = 32  # so few change a likelihood far more than a rough integral does


def likelihood_function(family: Family, sample: Sample, backend: str) -> LikelihoodFunction:
    check_times(family, sample)
    backend = family.choose_backend(backend, 10.0 * sample.lower.size)
    total = LogLikelihood(
        family, terms_of(sample, time_origin(family), family.mass_at_zero), backend
    )

    def at(*ordered: ArrayLike, **values: ArrayLike) -> tuple[Values, Floats, Floats]:
        params = family.check(dict(zip(family.parameters, ordered, strict=False)) | values)
        point = np.moveaxis(np.array(np.broadcast_arrays(*params)), 0, -1)
        value, score, information, _ = total(point, careful=True)
        return warn_of_nan(value, score, information, lambda text: warn(AccuracyWarning(text)))

    return at


def time_origin(family: Family) -> float:
    lower = family.fixed_ends[0]
    return 0.0 if lower is None else min(lower, 0.0)


def check_times(family: Family, sample: Sample) -> None:
    origin, lower, entry = time_origin(family), sample.lower, sample.entry
    if lower.min() >= origin and entry is None:
        return
    sample.refuse(
        (lower < origin) & (lower != -np.inf) | (sample.upper < origin),
        lambda i: (
            f"the time {min(lower[i], sample.upper[i]):g} is negative, or before the support. "
            "Give the time from the unit's start to its failure."
        ),
    )
    if entry is not None:
        sample.refuse(entry < origin, lambda i: f"entry is {entry[i]:g}. Give 0 for none.")


class LogLikelihood:
    """Call it with parameters (..., p), and for a batch with each row's sample."""

    def __init__(
        self,
        family: Family,
        terms: Sequence[Term],
        backend: str = "numpy",
        tolerances: Tolerances = FULL_ACCURACY,
    ) -> None:
        self.family, self.terms, self.backend, self.tolerances = family, terms, backend, tolerances
        self._memories: list[Any] = [
            {} if term.x.ndim == 1 and term.x.size <= _MOST_REMEMBERED else None for term in terms
        ]

    @cached_property
    def compiled_calls(self) -> Any:
        """The terms, for the compiled ascent; None unless all are plain sums of modest length."""
        start, end = self.family.fixed_ends
        if start is None or end is None:
            return None
        calls, self._arrays = [], []
        for term in self.terms:
            if term.kind == "interval" or term.x.shape[-1] >= 2 * THREADED_EVALUATIONS:
                return None
            address = self.family.compiled_address(term.kind, self.backend)
            if address is None or term.x.min() <= start or (end < np.inf and term.x.max() >= end):
                return None
            x = np.ascontiguousarray(term.x, float)
            weights = None if term.weights is None else np.ascontiguousarray(term.weights, float)
            self._arrays.append((x, weights))  # the calls hold only their addresses
            calls.append(call_of(address, x, weights, term.sign))
        return np.array(calls, np.int64)

    def coarse(self, bins: int) -> "LogLikelihood":
        """Return a cheap likelihood with nearly the same maxima; itself, if it is cheap."""
        terms = [compressed(term, bins) for term in self.terms]
        same = all(new is old for new, old in zip(terms, self.terms, strict=True))
        tolerances = ROUGH_ACCURACY if bins <= _ROUGH_BINS else FULL_ACCURACY
        return self if same else LogLikelihood(self.family, terms, self.backend, tolerances)

    def accurately(self, params: Floats) -> float:
        """Return the value alone from the evaluators, which fall back on arbitrary precision."""
        return sum(term.sign * _accurate_sum(self.family, term, params) for term in self.terms)

    def __call__(
        self, params: Floats, samples: Indices | None = None, careful: bool = False
    ) -> Totals:
        before = TOLERANCES.set(self.tolerances)
        try:
            return self._totals(params, samples, careful)
        finally:
            TOLERANCES.reset(before)

    def _totals(self, params: Floats, samples: Indices | None, careful: bool) -> Totals:
        sums = None
        with np.errstate(all="ignore"):
            for whole, memory in zip(self.terms, self._memories, strict=True):
                term = whole if samples is None else whole.of(samples)
                if term.kind == "interval":
                    part = _intervals(self.family, term, params, careful)
                else:
                    part = self.family.total(
                        term.kind,
                        term.x,
                        params,
                        term.weights,
                        careful=careful,
                        backend=self.backend,
                        memory=memory,
                    )
                if term.sign < 0:
                    part = Totals(-part.value, -part.score, -part.information, part.rounding)
                sums = part if sums is None else Totals(*map(np.add, sums, part))
        if sums is None:  # no row says anything
            zeros = np.zeros((*params.shape, params.shape[-1]))
            return Totals(np.zeros(params.shape[:-1])[()], zeros.sum(axis=-1), zeros, 0.0)
        return sums


def _accurate_sum(family: Family, term: Term, params: Floats) -> float:
    weights = np.ones(term.x.size) if term.weights is None else term.weights
    if term.kind == "interval":
        return float(weights @ log_interval(family, term.x, term.end, params, careful=True)[0])
    function = getattr(family, term.kind)
    logs = function(term.x, *params, careful=False)
    lost = ~np.isfinite(logs)
    kept, x, weights = float(weights[~lost] @ logs[~lost]), term.x[lost], weights[lost]
    if not x.size:
        return kept
    support = Space.between(*np.array(family.support(*params), float)[:, None])
    rest = gauss_sum(lambda z: function(support.params(z), *params), support.position(x), weights)
    return kept + (float(weights @ function(x, *params)) if rest is None else rest)


def log_interval(
    family: Family, start: Floats, end: Any, params: Floats, careful: bool = False
) -> Any:
    """Return log P(start < X <= end) with its gradient and Hessian, from the smaller tail."""
    early = [family.pointwise("logcdf", x, params, careful=careful) for x in (end, start)]
    late = [family.pointwise("logsf", x, params, careful=careful) for x in (start, end)]
    is_early = early[0][0] < late[0][0]
    (big, slope, bend), (small, small_slope, small_bend) = (
        [np.where(is_early[(..., *[None] * k)], a[k], b[k]) for k in range(3)]
        for a, b in zip(early, late, strict=True)
    )
    odds = (1 / np.expm1(big - small))[..., None]
    gap = np.where(odds == 0, 0, slope - small_slope)
    spread = (odds * (1 + odds) * gap)[..., None] * gap[..., None, :]
    hessian = (
        bend + np.where(odds[..., None] == 0, 0, odds[..., None] * (bend - small_bend)) - spread
    )
    value = np.where(big == -np.inf, big, big + np.log(-np.expm1(small - big)))
    return value, slope + odds * gap, hessian


def _intervals(family: Family, term: Term, params: Floats, careful: bool) -> Totals:
    """Sum in blocks, as each pair of a row and a point takes some hundreds of bytes."""
    step = max(1, _INTERVALS_AT_ONCE * params.shape[-1] // max(params.size, 1))
    blocks = (term.rows(slice(start, start + step)) for start in range(0, term.x.shape[-1], step))
    parts = [_block_of_intervals(family, block, params, careful) for block in blocks]
    return Totals(*map(sum, zip(*parts, strict=True)))


def _block_of_intervals(family: Family, term: Term, params: Floats, careful: bool) -> Totals:
    value, gradient, hessian = log_interval(family, term.x, term.end, params, careful)
    weights = np.ones(term.x.shape) if term.weights is None else term.weights
    return Totals(
        (weights * value).sum(axis=-1),
        (weights[..., None] * gradient).sum(axis=-2),
        -(weights[..., None, None] * hessian).sum(axis=-3),
        2.0**-50 * (weights * np.abs(value)).sum(axis=-1),
    )
