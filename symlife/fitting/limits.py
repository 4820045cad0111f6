"""Name the model that a fit with no maximum tends to, and take the height of the ridge from it."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from symlife import catalog
from symlife.catalog import cut_off
from symlife.declared import Declared, resolve
from symlife.errors import SymlifeError, held_warnings
from symlife.fitting import status_messages
from symlife.fitting.driver import LIKELIHOOD_METHODS, fit_quietly
from symlife.fitting.glances import SETTLED, ending_between
from symlife.fitting.optimiser import maximize
from symlife.fitting.problem import Problem
from symlife.fitting.record import FitRecord
from symlife.fitting.ridges import retraced
from symlife.fitting.rough_ends import is_vast
from symlife.fitting.starts import candidates, cloud_of
from symlife.runtime.standalone.arrays import Floats

_SAME_HEIGHT = 1e-4
# These are largest differences between two survival functions.
_SAME_LAW, _NEAR, _IN_SIGHT = 1e-4, 2e-3, 0.05


def with_limit(fit: FitRecord, known: dict[Declared, FitRecord] | None = None) -> FitRecord:
    """Return the fit with its ``limit``, if a simpler model lies at the end of its ridge.

    ``known`` holds fits to the same sample, and takes those that are made here.
    """
    if fit.status != "no_maximum" or fit.unbounded or fit.method not in LIKELIHOOD_METHODS:
        return fit
    with held_warnings(), np.errstate(all="ignore"):
        limit = _Ridge(fit, {} if known is None else known).limit()
    if limit is None:
        return fit
    message = status_messages.with_limit(
        fit.message, fit.model.name, limit.model.name, limit.params, limit.loglik
    )
    # A crest too slight to count as a maximum may stand just above the limit.
    loglik = fit.loglik if fit.loglik > limit.loglik + 1e-6 else limit.loglik
    return replace(fit, limit=limit, loglik=loglik, message=message)


class _Ridge:
    def __init__(self, fit: FitRecord, known: dict[Declared, FitRecord]) -> None:
        self.fit, self.known = fit, known
        self.problem = Problem(fit.model.family, fit.sample, fit.fixed)
        self.params = np.array([*fit.reached.values()])
        self.times = np.quantile(self.problem.times[0], np.linspace(0.02, 0.98, 25))
        self._is_scale_family = not fit.fixed and cloud_of(fit.model.family).exact
        self.survival = self._survival(fit.model, self.params)

    def limit(self) -> FitRecord | None:
        """Try the smallest models first, and keep the nearest of the first group that has one."""
        for group in self._simpler_models():
            misses = []
            for other in filter(None, map(self._fitted, self._worth_fitting(group))):
                if not other.has_estimate:
                    continue
                if other.status != "converged" and None not in other.model.family.fixed_ends:
                    continue
                params = np.array([*other.params.values()])
                if (miss := self._miss(other.model, params, other.loglik)) == 0:
                    return other
                misses.append((miss, other))
            miss, nearest = min(misses, key=lambda pair: pair[0], default=(np.inf, None))
            if miss < np.inf:
                return nearest
        return None

    def _simpler_models(self) -> Iterator[list[Declared]]:
        baselines = catalog.baselines()
        yield from self._by_size([Declared(table) for table in self._cut_off_models()])
        yield from self._by_size([resolve(Declared, name) for name in baselines])
        families = (name for name in catalog.names() if name not in baselines)
        yield from self._by_size([resolve(Declared, name) for name in families])

    def _by_size(self, models: list[Declared]) -> Iterator[list[Declared]]:
        sample, end = self.fit.sample, self.problem.family.fixed_ends[1]
        # Laws that end at a fixed time tend to none that goes on, if the data show the whole law.
        if (
            end is not None
            and end < np.inf
            and sample.truncation is None
            and sample.upper.max() <= end
        ):
            models = [model for model in models if model.family.fixed_ends[1] != np.inf]
        for size in range(1, self.fit.k):
            yield [model for model in models if len(model.parameters) == size]

    def _cut_off_models(self) -> Iterator[Mapping[str, object]]:
        first, last = (extreme[0] for extreme in self.problem.extremes)
        for time, step, models in ((first, -1, cut_off.BELOW), (last, 1, cut_off.ABOVE)):
            beyond = time + step * min(abs(last - first) / 20, time / 2)
            # The kernel's few digits will do, where the evaluator would turn to mpmath for more.
            times, family = np.array([time, beyond]), self.problem.family
            logs = family.pointwise("logpdf", times, self.params)[0]
            here, there = family.logpdf(times, *self.params) if np.isnan(logs).any() else logs
            if there < here - 8:
                yield from models

    def _fitted(self, model: Declared) -> FitRecord | None:
        if model not in self.known:
            try:
                self.known[model] = fit_quietly(model, self.fit.sample, backend="numpy")
            except SymlifeError:  # it cannot have produced these data
                return None
        return self.known[model]

    def _worth_fitting(self, models: list[Declared]) -> list[Declared]:
        """A glance tells that, and spares most models their search and diagnosis."""
        kept, problems = set(self.known), {}
        for model in models:
            # The limits of a family that is closed under scaling are so too.
            if model in kept or (self._is_scale_family and not cloud_of(model.family).exact):
                continue
            problem = Problem(model.family, self.fit.sample, backend="numpy")
            with suppress(SymlifeError):  # it cannot have produced these data
                problem.check()
                if all(b.is_wall for b in problem.breaks):
                    problems[model] = problem
                else:  # its best may lie on a time in the data
                    kept.add(model)
        if problems:
            low = self.fit.loglik - 10 * _SAME_HEIGHT
            ends = ending_between([*problems.values()], low, self._ceiling)
            for i, model in enumerate([*problems][place] for place in ends.samples):
                is_peak = ends.promise[i] < SETTLED and not problems[model].breaks
                if not is_peak or self._miss(model, ends.params[i], ends.value[i]) < np.inf:
                    kept.add(model)
        return [model for model in models if model in kept]

    def _miss(self, model: Declared, params: Floats, loglik: float) -> float:
        """Return 0 if the ridge has reached a law, and else the angle by which it heads past it."""
        if not loglik > self.fit.loglik - _SAME_HEIGHT:
            return np.inf
        target = self._survival(model, params)
        gap = self.survival - target
        is_level = loglik < self.fit.loglik + _SAME_HEIGHT
        if np.abs(gap).max() < (_NEAR if is_level else _SAME_LAW):
            return 0.0
        if not (np.abs(gap).max() < _IN_SIGHT and loglik < self._ceiling):
            return np.inf
        before = self._earlier_survival - target
        near, far = np.linalg.norm(gap), np.linalg.norm(before)
        angle = float(np.linalg.norm(gap / near - before / far))
        return angle if near < 0.85 * far and angle < 0.15 else np.inf

    @cached_property
    def _ceiling(self) -> float:
        """A ridge has a few times what one step promises to go, unless floats hide its slope."""
        problem, params = self.problem, self.params[None]
        at = maximize(problem.loglikelihood, problem.space, params, problem.free, steps=1)
        rest = np.inf if is_vast(at.params)[0] else 100 * float(at.promise[0] + at.rounding[0])
        return self.fit.loglik + 10 * _SAME_HEIGHT + rest

    @cached_property
    def _earlier_survival(self) -> Floats:
        problem, space = self.problem, self.problem.space
        cloud = space.position(candidates(problem.family, space, problem.log_times)[0])
        origins = space.params(np.nanmedian(cloud, axis=0, keepdims=True))
        at = maximize(problem.loglikelihood, space, self.params[None], problem.free, steps=0)
        *_, earlier = retraced(problem.loglikelihood, space, at, origins, (0.8, 0.75))
        return self._survival(self.fit.model, earlier.params[0])

    def _survival(self, model: Declared, params: Floats) -> Floats:
        """Only survival from the first entry on is seen in the data."""
        entry = self.fit.sample.entry
        first = -np.inf if entry is None else entry.min()
        logs = model.family.logsf(np.append(first, self.times), *params)
        return np.exp(logs[1:] - logs[0])
