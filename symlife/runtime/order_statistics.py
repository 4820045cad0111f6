"""The k-th smallest of n lifetimes, with the part of ``Family`` that a distribution evaluates."""

import math
from numbers import Integral
from typing import Any

import numpy as np

from symlife.errors import SymlifeError
from symlife.runtime.generated_family import Family
from symlife.runtime.standalone.arrays import Floats, Values
from symlife.runtime.standalone.quantile import solve_quantile


class OrderStatistic:
    def __init__(self, parent: Family, k: int, n: int) -> None:
        if not (all(isinstance(number, Integral) for number in (k, n)) and 1 <= k <= n):
            raise SymlifeError(
                f"An order statistic needs whole numbers 1 <= k <= n, not {k} and {n}."
            )
        self._parent, self._k, self._n = parent, k, n
        self.name, self.parameters = f"{parent.name}[{k}:{n}]", parent.parameters
        self.check, self.support = parent.check, parent.support

    def _log_term(self, failed: int, surviving: int, x: Any, params: tuple[Any, ...]) -> Any:
        """The log of n!/(failed! surviving!) * F**failed * S**surviving."""
        log = math.lgamma(self._n + 1) - math.lgamma(failed + 1) - math.lgamma(surviving + 1)
        if failed:
            log = log + failed * self._parent.logcdf(x, *params)
        return log + surviving * self._parent.logsf(x, *params) if surviving else log

    def _log_tail(self, upper: bool, x: Floats | float, params: tuple[Any, ...]) -> Values:
        from scipy.special import betainc

        k, rest = self._k, self._n - self._k + 1
        cdf, sf = (np.exp(f(x, *params)) for f in (self._parent.logcdf, self._parent.logsf))
        below, above = betainc(k, rest, cdf), betainc(rest, k, sf)
        own, other = (above, below) if upper else (below, above)
        with np.errstate(all="ignore"):
            # Where the tail underflows, the binomial sum is a geometric series from its first term.
            first = self._log_term(*((k - 1, rest) if upper else (k, rest - 1)), x, params)
            ratio = (
                (k - 1) * sf / ((rest + 1) * cdf) if upper else (rest - 1) * cdf / ((k + 1) * sf)
            )
            small = np.where(own > 1e-300, np.log(own), first - np.log1p(-ratio))
            return np.where(own > 0.5, np.log1p(-other), small)[()]

    def logpdf(self, x: Any, *params: Any) -> Any:
        with np.errstate(invalid="ignore"):
            return self._parent.logpdf(x, *params) + self._log_term(
                self._k - 1, self._n - self._k, x, params
            )

    def logcdf(self, x: Floats | float, *params: Any) -> Any:
        return self._log_tail(False, x, params)

    def logsf(self, x: Any, *params: Any) -> Any:
        return self._log_tail(True, x, params)

    def loghazard(self, x: Floats, *params: Any) -> Any:
        with np.errstate(invalid="ignore"):
            late = self._parent.loghazard(x, *params) + math.log(self._n - self._k + 1)
            ratio = self.logpdf(x, *params) - self.logsf(x, *params)
        return np.where(self._parent.logsf(x, *params) < -50, late, ratio)[()]

    def ppf(self, q: Any, *params: Any) -> Any:
        return solve_quantile(q, False, params, self.logpdf, self.logcdf, self.logsf, self.support)

    def isf(self, q: Any, *params: Any) -> Any:
        return solve_quantile(q, True, params, self.logpdf, self.logcdf, self.logsf, self.support)

    def pointwise(self, *_: Any, **__: Any) -> Any:
        raise SymlifeError("An order statistic has no derivatives in its parameters.")
