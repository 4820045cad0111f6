"""One distribution: a family at given parameter values, with SciPy's method names."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from symlife.errors import SymlifeError
from symlife.runtime.family import Family


class Distribution:
    """Make one by calling a model. Parameters may be arrays; they broadcast with the times."""

    def __init__(self, family: Family, values: Mapping[str, Any]) -> None:
        self.family = family
        self._values = family.check(values)

    @property
    def params(self) -> dict[str, Any]:
        pairs = zip(self.family.parameters, self._values, strict=True)
        return {name: value if value.ndim else float(value) for name, value in pairs}

    def __repr__(self) -> str:
        values = ", ".join(f"{name}={value!r}" for name, value in self.params.items())
        return f"{self.family.name}({values})"

    def support(self) -> tuple[Any, Any]:
        lower, upper = np.broadcast_arrays(*self.family.support(*self._values))
        return lower[()], upper[()]

    def logpdf(self, x: Any) -> Any:
        return self.family.logpdf(_numbers(x), *self._values)

    def logcdf(self, x: Any) -> Any:
        return self.family.logcdf(_numbers(x), *self._values)

    def logsf(self, x: Any) -> Any:
        return self.family.logsf(_numbers(x), *self._values)

    def loghazard(self, x: Any) -> Any:
        return self.family.loghazard(_numbers(x), *self._values)

    def pdf(self, x: Any) -> Any:
        return _exp(self.logpdf(x))

    def cdf(self, x: Any) -> Any:
        return _exp(self.logcdf(x))

    def sf(self, x: Any) -> Any:
        return _exp(self.logsf(x))

    def hazard(self, x: Any) -> Any:
        return _exp(self.loghazard(x))

    def cumulative_hazard(self, x: Any) -> Any:
        return 0.0 - self.logsf(x)

    def mass_at_infinity(self) -> Any:
        """The chance of never failing: the cure fraction."""
        return self.sf(np.inf)

    def ppf(self, q: Any) -> Any:
        return self.family.ppf(_numbers(q), *self._values)

    def isf(self, q: Any) -> Any:
        return self.family.isf(_numbers(q), *self._values)

    def median(self) -> Any:
        return self.ppf(0.5)

    def rvs(self, size: Any = None, random_state: Any = None, *, age: Any = None) -> Any:
        """Draw lifetimes, given survival to ``age`` if there is one. A cured unit's is infinite."""
        is_legacy = isinstance(random_state, np.random.RandomState)
        rng = random_state if is_legacy else np.random.default_rng(random_state)
        alive = 1.0 if age is None else self.sf(age)
        if not np.all(alive > 1e-290):
            raise SymlifeError(f"The chance of surviving to age {age} is too small to draw from.")
        if size is None:
            size = np.broadcast_shapes(np.shape(alive), *(value.shape for value in self._values))
        return self.isf(alive * np.maximum(rng.random(size), 2.0**-54))


def _numbers(given: Any) -> Any:
    try:
        return np.asarray(given, dtype=float)
    except (TypeError, ValueError) as error:
        raise SymlifeError(f"Expected numbers: {error}.") from None


def _exp(log: Any) -> Any:
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(log)
