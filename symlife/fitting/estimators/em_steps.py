"""The E-step, the M-step and Louis's information, from a family's complete-data kernels."""

from typing import Any

import numpy as np

from symlife.fitting.optimiser import maximize
from symlife.fitting.problem import Problem
from symlife.runtime.generated_family import Totals
from symlife.runtime.standalone.arrays import Floats, Indices


class Steps:
    """Each method takes parameters (rows, p) and the fit that each row belongs to."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.family, sample = problem, problem.family, problem.sample
        weights = 1.0 if sample.weights is None else sample.weights
        self._columns = [
            np.broadcast_to(column, (problem.size, sample.lower.shape[-1]))
            for column in (sample.lower, sample.exact, weights)
        ]
        # The kernels leave out the generator's coefficients, so a parameter in those climbs the
        # observed likelihood instead, which keeps the ascent (ECME: Liu and Rubin 1994).
        self._outside = np.isin(self.family.parameters, self.family.coefficient_parameters)

    def iterate(self, params: Floats, fits: Indices) -> Floats:
        problem, rows = self.problem, np.arange(len(fits))
        x, terms, _ = self._expect(params, fits)

        def expected(trial: Floats, chosen: Indices) -> Totals:
            return self._complete(x, terms, trial, chosen)

        free = problem.free & ~self._outside
        params = maximize(expected, problem.space.rows(fits), params, free, rows, 1e-10, 25).params
        if (free := problem.free & self._outside).any():
            params = maximize(problem.loglikelihood, problem.space, params, free, fits).params
        return params

    def louis_information(self, params: Floats, fits: Indices) -> Floats:
        """The expected complete information, less the variance of the complete score."""
        x, terms, (of_failed, between, of_surviving) = self._expect(params, fits)
        information = self._complete(x, terms, params, np.arange(len(fits))).information
        failed, surviving = (
            self.family.pointwise(kind, x, params)[1]
            for kind in ("complete_failed", "complete_surviving")
        )
        for moment, left, right in (
            (of_failed, failed, failed),
            (between, failed, surviving),
            (between, surviving, failed),
            (of_surviving, surviving, surviving),
        ):
            left, right = (np.where(moment[..., None] == 0, 0, side) for side in (left, right))
            information = information - np.einsum("rn,rni,rnj->rij", moment, left, right)
        if not self._outside.any():
            return information
        observed = self.problem.loglikelihood(params, fits).information
        return np.where(self._outside[:, None] | self._outside, observed, information)

    def _expect(self, params: Floats, fits: Indices) -> tuple[Floats, dict[str, Any], list[Any]]:
        """Return the times, the expected weight of each kernel, and the counts' covariances."""
        x, event, weights = (column[fits] for column in self._columns)
        moments = self.family.e_step(x, event, *params.T[:, :, None])
        # A unit censored at the very start adds nothing to the likelihood.
        weights = weights * (event | (x > self.family.support(*params.T[:, :, None])[0]))
        failed, surviving, *spread = (np.where(weights > 0, weights * m, 0) for m in moments)
        terms = {
            "event": weights * event,
            "failed": failed,
            "surviving": surviving,
            "norm": weights,
        }
        return x, {f"complete_{kind}": w for kind, w in terms.items() if w.any()}, spread

    def _complete(self, x: Floats, terms: dict[str, Any], params: Floats, rows: Indices) -> Totals:
        parts = [self.family.total(kind, x[rows], params, w[rows]) for kind, w in terms.items()]
        return Totals(*(sum(entries) for entries in zip(*parts, strict=True)))
