"""The profile log-likelihood of a parameter, and the interval that it gives."""

from dataclasses import dataclass, fields
from statistics import NormalDist
from typing import Any

import numpy as np

from symlife.errors import FitWarning, ParameterError, SymlifeError, warn
from symlife.fitting.driver import LIKELIHOOD_METHODS
from symlife.fitting.record import Estimated
from symlife.fitting.solving import solve
from symlife.fitting.space import Space
from symlife.inference.resampling import warn_of_clusters
from symlife.options import choice, proportion
from symlife.runtime.standalone.arrays import Floats
from symlife.runtime.standalone.domains import in_domains
from symlife.tables import Table, Tabular

_IN_ERRORS = np.array([0.7, 1.4, 2.0, 2.7, 4.0, 7.0])
_IN_LOGS = np.array([0.5, 1.0, 2.0, 3.0, 5.0, 8.0, 12.0, 18.0])
_FROM_AN_EDGE = np.arange(-90.0, 91.0, 3.0)  # an edge has no scale, so every unit is tried
_EXTRAPOLATED = 200.0  # in logs: where covariates are far from 0, a parameter there is that unsure
_POINTS = 41


@dataclass(frozen=True, eq=False, repr=False)
class Profile(Tabular):
    """``interval`` spans the values whose ``loglik`` is above ``cutoff``."""

    parameter: str
    values: Floats
    loglik: Floats
    cutoff: float
    interval: tuple[float, float]

    def table(self) -> Table:
        note = "Above {:.6f} from {:.6g} to {:.6g}.".format(self.cutoff, *self.interval)
        rows = zip(self.values, self.loglik, strict=True)
        return Table([self.parameter, "log-likelihood"], rows, "Profile", notes=[note], digits=8)


def profile(fit: Estimated, parameter: str, values: Any, level: float) -> Profile:
    profiler = _Profiler(fit, parameter, proportion(level, "level", 0.95))
    if values is not None:
        domains = {parameter: str(fit._domains[profiler.j])}
        values = np.ravel(in_domains(domains, [values], ParameterError)[0])
    interval = profiler.interval()
    values = profiler.grid(interval) if values is None else values
    return Profile(parameter, values, profiler.loglik(values), profiler.cutoff, interval)


def profile_intervals(fit: Estimated, level: float = 0.95) -> dict[str, tuple[float, float]]:
    return {
        name: (value, value) if name in fit.fixed else _Profiler(fit, name, level).interval()
        for name, value in fit.params.items()
    }


class _Profiler:
    """Works in z, the coordinate in which the parameter's domain is the whole line."""

    def __init__(self, fit: Estimated, name: str, level: float) -> None:
        fit._require_estimate()
        if fit.method not in LIKELIHOOD_METHODS:
            raise SymlifeError(
                f"A profile needs a maximum-likelihood fit, and this one is by {fit.method}. "
                "Use the bootstrap."
            )
        self.j = [*fit.reached].index(choice(name, fit.reached, "parameter"))
        if name in fit.fixed:
            raise ParameterError(f"{name} is fixed. Fit it, to profile it.")
        self.fit, self.name, self.estimate = fit, name, fit.reached[name]
        self.cutoff = fit.loglik - NormalDist().inv_cdf((1 + level) / 2) ** 2 / 2
        warn_of_clusters(fit, "A profile")
        is_own = name in fit.model.parameters  # and so may be an end of the support
        whole = fit._problem().space.rows(0) if is_own else Space.of(fit._domains)
        self.space = Space(
            **{end.name: getattr(whole, end.name)[[self.j]] for end in fields(whole)}
        )

    def loglik(self, values: Floats) -> Floats:
        """Search afresh at each value, since the best of the others can jump between hills."""
        if not len(values):
            return np.zeros(0)
        problem = self.fit._problem(held={self.name: values})
        found = self.fit._completed(problem, solve(problem))
        return np.where(np.isnan(found.loglik), -np.inf, found.loglik)

    def interval(self) -> tuple[float, float]:
        from scipy.optimize.elementwise import find_root

        with np.errstate(all="ignore"):
            z = self._scan()
            heights = self.loglik(self.space.params(z))
            self._check(heights)
            ends, above = self._ends(), np.flatnonzero(heights >= self.cutoff)
            if not above.size:
                return self.estimate, self.estimate
            left = np.array([above[0] - 1, above[-1]])
            crossed = (left >= 0) & (left < len(z) - 1)
            if crossed.any():
                brackets = z[left[crossed]], z[left[crossed] + 1]
                limits = {"fatol": 1e-7, "xatol": 0, "xrtol": 1e-12}
                roots = find_root(self._excess, brackets, tolerances=limits, maxiter=40)
                middle = np.mean(brackets, axis=0)
                ends[crossed] = self.space.params(np.where(np.isnan(roots.x), middle, roots.x))
        return float(ends[0]), float(ends[1])

    def grid(self, interval: tuple[float, float]) -> Floats:
        spread = max((abs(end - self.estimate) for end in interval if np.isfinite(end)), default=0)
        spread = spread or abs(self.estimate) or 1.0
        unbounded = self.estimate + np.array([-8, 8]) * spread
        low, high = np.where(np.isfinite(interval), interval, unbounded)
        first, last = low - (self.estimate - low) / 3, high + (high - self.estimate) / 3
        ends, domain = self._ends(), self.fit._domains[self.j]
        first, last = max(first, (low + ends[0]) / 2), min(last, (high + ends[1]) / 2)
        values = np.unique([*np.linspace(first, last, _POINTS), self.estimate])
        return values[domain.contains(values)]

    def _ends(self) -> Floats:
        return np.concatenate([self.space.lower, self.space.upper])

    def _excess(self, z: Floats) -> Floats:
        """On the scale of the root of the deviance, where the profile is nearly straight."""
        drop = self.fit.loglik - self.loglik(self.space.params(np.ravel(z)))
        excess = np.sqrt(np.clip(drop, 0, 1e4)) - np.sqrt(self.fit.loglik - self.cutoff)
        return excess.reshape(np.shape(z))

    def _scan(self) -> Floats:
        estimate = np.array([self.estimate])
        centre = self.space.position(estimate)
        error = self.fit.se[self.name] / self.space.slopes(estimate)[0]
        if self.space.is_real[0]:
            unit = error if error > 0 else np.maximum(np.abs(estimate), 1e-3)
            steps = unit * np.concatenate([_IN_ERRORS, 4 * np.exp(_IN_LOGS[1:-1])])
        elif error > 0:
            furthest = _EXTRAPOLATED if self.fit._covariates else _IN_LOGS[-1]
            steps = np.concatenate([np.minimum(error * _IN_ERRORS, furthest), _IN_LOGS])
        else:
            centre = centre[np.isfinite(centre)]
            steps = np.zeros(1)
        z = np.concatenate([centre, *(c + side * steps for c in centre for side in (-1, 1))])
        z = np.unique(z if steps.any() else np.concatenate([z, _FROM_AN_EDGE]))
        values = self.space.params(z)
        return z[(values > self.space.lower) & (values < self.space.upper)]

    def _check(self, heights: Floats) -> None:
        if (gain := heights.max() - self.fit.loglik) > 1e-2:
            warn(
                FitWarning(
                    f"The profile of {self.name} rises {gain:.3g} above the fit, which is "
                    "therefore a local maximum. The interval is measured from the fit."
                )
            )
