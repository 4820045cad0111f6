"""One fitting job: a family, a sample or a batch of them, and what is held fixed."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from symlife.errors import DataError
from symlife.fitting.breaks import Break, breaks_of
from symlife.fitting.likelihood import LogLikelihood, check_times, time_origin
from symlife.fitting.redundancy import Redundancy, redundancy
from symlife.fitting.sample import Sample
from symlife.fitting.space import Space
from symlife.fitting.starts import usual_params
from symlife.fitting.terms import terms_of
from symlife.runtime.generated_family import Family
from symlife.runtime.standalone.arrays import Floats, Mask

_SEARCH_PASSES, _POLISHING_PASSES = 120, 5
_FEW_FITS = 8


@dataclass(frozen=True, eq=False)
class Problem:
    """A value in ``fixed`` or ``start`` is a number, or an array with one for each sample.

    With one sample and arrays in ``fixed``, that sample is fitted at each set of fixed values.
    """

    family: Family
    sample: Sample
    fixed: Mapping[str, Any] = field(default_factory=dict)
    start: Mapping[str, Any] = field(default_factory=dict)
    backend: str = "auto"
    repeats: float = 1  # how many like it the caller solves, which may repay compiling

    @cached_property
    def size(self) -> int:
        """The number of fits."""
        values = (*self.fixed.values(), *self.start.values())
        return np.broadcast(self.sample.lower[..., 0], *values).size

    @cached_property
    def free(self) -> Mask:
        return np.array([name not in self.fixed for name in self.family.parameters], dtype=bool)

    @property
    def redundancy(self) -> Redundancy:
        return redundancy(self.family, tuple(self.free.tolist()))

    @property
    def own_starts(self) -> Floats | None:
        """Starts (fits, count, p), for a problem whose parameters are more than a family's."""
        return None

    @property
    def ratios(self) -> Mask:
        """Which parameters are the exponentials of coefficients, so that 0 is no edge of theirs."""
        return np.zeros(len(self.free), bool)

    def with_values(self, params: Floats, values: Mapping[str, Any]) -> Floats:
        """Write named values into parameters of shape (fits, points, p)."""
        for name, value in values.items():
            params[:, :, self.family.parameters.index(name)] = np.reshape(value, (-1, 1))
        return params

    @cached_property
    def loglikelihood(self) -> LogLikelihood:
        rows = self.sample.lower.shape[-1]
        work = (
            self.repeats * self.size * (_SEARCH_PASSES * min(rows, 400) + _POLISHING_PASSES * rows)
        )
        terms = terms_of(self.sample, time_origin(self.family), self.family.mass_at_zero)
        return LogLikelihood(self.family, terms, self.family.choose_backend(self.backend, work))

    @cached_property
    def log_times(self) -> Floats:
        """The log of each sample's typical time."""
        stride = 1 + self.sample.lower.shape[-1] // 5000
        lower, upper = self.sample.lower[..., ::stride], self.sample.upper[..., ::stride]
        with np.errstate(all="ignore"):
            logs = np.log(np.abs(np.where(np.isfinite(upper), upper, lower)))
            if logs.ndim == 1 and math.isfinite(total := np.add.reduce(logs)):
                return np.array([total / logs.size] * self.size)
            known = np.isfinite(logs)
            means = logs.sum(axis=-1, where=known) / np.maximum(known.sum(axis=-1), 1)
        return np.full(self.size, means)

    @cached_property
    def failures(self) -> float:
        """The units that are known to have failed, in all the samples."""
        failed, weights = np.isfinite(self.sample.upper), self.sample.weights
        return float(np.count_nonzero(failed) if weights is None else weights.sum(where=failed))

    @property
    def is_batch(self) -> bool:
        """Whether the fits are so many that each gets a shorter search."""
        return self.size > _FEW_FITS

    @cached_property
    def breaks(self) -> tuple[Break, ...]:
        return breaks_of(self.family, tuple(self.free.tolist()))

    @property
    def has_kinks(self) -> bool:
        """Whether a free parameter moves a change point."""
        return not all(b.is_end for b in self.breaks)

    @cached_property
    def times(self) -> Floats:
        """Each sample's times and finite bounds in order, (fits, times); some may be repeated."""
        lower, upper = self.sample.lower, self.sample.upper
        bounds = [np.where(np.isfinite(upper), upper, lower)]
        if np.any((lower < upper) & np.isfinite(upper)):
            bounds.append(np.where(lower > time_origin(self.family), lower, bounds[0]))
        times = np.concatenate(bounds, axis=-1)
        times = np.unique(times) if times.ndim == 1 else np.sort(times)
        return np.broadcast_to(times, (self.size, times.shape[-1]))

    @cached_property
    def extremes(self) -> tuple[Floats, Floats]:
        """The times that each fit's support must reach: downwards, and upwards."""
        counted = True if self.sample.weights is None else self.sample.weights > 0
        first = self.sample.upper.min(axis=-1, where=counted, initial=np.inf)
        last = self.sample.lower.max(axis=-1, where=counted, initial=-np.inf)
        return np.broadcast_to(first, self.size), np.broadcast_to(last, self.size)

    @cached_property
    def space(self) -> Space:
        """The domains. A parameter that is an end of the support may not pass the data."""
        space, walls = Space.of(self.family.domains), [b for b in self.breaks if b.is_wall]
        if not walls:
            return space
        lower, upper = (np.tile(end, (self.size, 1)) for end in (space.lower, space.upper))
        lower_closed, upper_closed = (
            np.tile(end, (self.size, 1)) for end in (space.lower_closed, space.upper_closed)
        )
        first, last = self.extremes
        for side, j, _ in walls:
            if side == 0:
                upper[:, j], upper_closed[:, j] = (
                    np.minimum(upper[:, j], first),
                    first < upper[:, j],
                )
            else:
                lower[:, j], lower_closed[:, j] = np.maximum(lower[:, j], last), last > lower[:, j]
        return Space(lower, upper, lower_closed, upper_closed)

    def check(self) -> None:
        """Refuse values outside their domains, and a sample that the model cannot have produced."""
        family, sample = self.family, self.sample
        if self.start or self.fixed:
            usual = dict(zip(family.parameters, usual_params(family)[0], strict=True))
            family.in_order(usual | dict(self.start) | dict(self.fixed))
        check_times(family, sample)
        counted = True if sample.weights is None else sample.weights > 0
        if not self.failures:
            raise DataError(
                "Every row is right-censored, so the data only say that the lifetimes are long and "
                "there is no estimate. Check the event column: 1 is failed and 0 is censored."
            )
        start, end = family.fixed_ends
        is_short = end is None or (end < np.inf and sample.lower.max() >= end)
        if is_short or start is None or sample.upper.min() <= start:
            self._check_support(counted)

    def _check_support(self, counted: Mask | bool) -> None:
        family, sample = self.family, self.sample
        columns = self.with_values(usual_params(family)[None].copy(), self.fixed)[0].T
        start, end = family.support(*columns)
        start = np.min(start) if np.min(start) == np.max(start) else -np.inf
        end = np.max(end) if np.min(end) == np.max(end) else np.inf
        sample.refuse(
            ((sample.upper < start) | (sample.lower > end)) & counted,
            lambda i: (
                f"the time {sample.lower[i]:g} is outside the support ({start:g}, {end:g}) of "
                f"{family.name}. Take a model whose support covers the data."
            ),
        )

        def check_end(time: float, rows: Mask, remedy: str) -> None:
            if rows.any() and not np.isfinite(family.logpdf(time, *columns)).all():
                sample.refuse(
                    rows,
                    lambda _: (
                        f"the time is {time:g}, where the density of {family.name} can be 0 or "
                        f"infinite, so there is no estimate. Give the row as {remedy} that you "
                        "could have measured."
                    ),
                )

        early = "left-censored: lower=0, and upper the smallest time"
        check_end(start, (sample.upper == start) & counted, early)
        check_end(end, (sample.lower == end) & counted, "right-censored, at the last earlier time")
