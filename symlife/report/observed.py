"""The data's side of a figure: their nonparametric curve, and a model's view of the same ages."""

from functools import cached_property
from typing import Any

import numpy as np

from symlife.errors import SymlifeError
from symlife.fitting.record import FitRecord
from symlife.fitting.regression.record import RegressionRecord
from symlife.fitting.sample import COLUMNS, Sample
from symlife.inference.nonparametric import kaplan_meier
from symlife.report import canvas
from symlife.runtime.standalone.arrays import Floats


class Observed:
    """One sample and the fits to it.

    Truncated data say nothing of the ages before the first entry or past the last truncation
    time, so each fitted law is conditioned on the window between the two.
    """

    def __init__(self, source: Any, level: float = 0.95) -> None:
        if isinstance(source, RegressionRecord):
            raise SymlifeError(
                "This figure takes a fit with no covariates. See the regression's report."
            )
        several = list(source.values()) if isinstance(source, dict) else source
        first = several[0] if isinstance(several, list | tuple) and several else several
        has_fits = hasattr(source, "fits") or isinstance(first, FitRecord)
        self.fits = canvas.labelled(source) if has_fits else []
        self.data = self.fits[0][1].sample if has_fits else Sample.of(source)
        self.level = level
        if not all(
            isinstance(fit, FitRecord) and _same(fit.sample, self.data) for _, fit in self.fits
        ):
            raise SymlifeError("Fits in one figure must all be fits to the same data.")

    @cached_property
    def curve(self) -> Any:
        return kaplan_meier(self.data, self.level)

    @cached_property
    def window(self) -> tuple[float, float]:
        entry, truncation = self.data.entry, self.data.truncation
        return (
            -np.inf if entry is None else float(entry.min()),
            np.inf if truncation is None else float(truncation.max()),
        )

    def needing_fits(self, figure: str) -> "Observed":
        if not self.fits:
            raise SymlifeError(f"A {figure} compares fits with their data. Pass a fit.")
        return self

    def span(self) -> tuple[float, float]:
        """Return the first and the last age to draw."""
        ages = np.concatenate([self.data.lower, self.data.upper])
        ages = ages[np.isfinite(ages)]
        return max(min(0.0, ages.min()), self.window[0]), ages.max()

    def positions(self) -> tuple[np.ndarray, np.ndarray]:
        times, shares = self.curve.plotting_positions()
        usable = np.flatnonzero(np.isfinite(times))
        kept = usable[canvas.thinned(len(usable))]
        return times[kept], shares[kept]

    def stairs(self, values: Floats) -> tuple[Floats, Floats]:
        """Return the corners of a curve that falls from 1 to ``values`` at the data's drops."""
        steps, (first, last) = canvas.thinned(int(np.isfinite(self.curve.times).sum())), self.span()
        shown = np.append(1.0, values[steps])
        return np.concatenate([[first], self.curve.times[steps], [last]]), np.append(
            shown, shown[-1]
        )

    def is_conditional(self, fit: FitRecord) -> bool:
        return self._mass(fit) != (1.0, 0.0)

    def sf(self, fit: FitRecord, times: np.ndarray) -> np.ndarray:
        start, end = self._mass(fit)
        return np.asarray((fit.distribution.sf(times) - end) / (start - end))

    def pdf(self, fit: FitRecord, times: np.ndarray) -> np.ndarray:
        start, end = self._mass(fit)
        return np.asarray(fit.distribution.pdf(times) / (start - end))

    def quantile(self, fit: FitRecord, shares: np.ndarray) -> np.ndarray:
        start, end = self._mass(fit)
        return np.asarray(fit.distribution.isf(start - shares * (start - end)))

    def _mass(self, fit: FitRecord) -> tuple[float, float]:
        first, last = self.window
        end = float(fit.distribution.sf(last)) if np.isfinite(last) else 0.0
        return float(fit.distribution.sf(first)), end


def _same(one: Any, other: Any) -> bool:
    return one is other or all(np.array_equal(getattr(one, k), getattr(other, k)) for k in COLUMNS)
