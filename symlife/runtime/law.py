"""A family at given parameter values: the functions from which all its properties follow."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from symlife.errors import SymlifeError
from symlife.runtime.generated_family import Family
from symlife.runtime.standalone.arrays import Floats, Values


class Law:
    def __init__(self, family: Family, values: Mapping[str, ArrayLike]) -> None:
        self.family = family
        self._values = family.check(values)

    @property
    def params(self) -> dict[str, float | Floats]:
        """The parameters' values, by name."""
        pairs = zip(self.family.parameters, self._values, strict=True)
        return {name: value if value.ndim else float(value) for name, value in pairs}

    def __repr__(self) -> str:
        values = ", ".join(f"{name}={value!r}" for name, value in self.params.items())
        return f"{self.family.name}({values})"

    def support(self) -> tuple[Values, Values]:
        """Return the two ends of the support."""
        lower, upper = np.broadcast_arrays(*self.family.support(*self._values))
        return lower[()], upper[()]

    def logpdf(self, x: ArrayLike) -> Values:
        """The log of the density at the times ``x``."""
        return self.family.logpdf(as_numbers(x), *self._values)

    def logcdf(self, x: ArrayLike) -> Values:
        """The log of the distribution function at the times ``x``."""
        return self.family.logcdf(as_numbers(x), *self._values)

    def logsf(self, x: ArrayLike) -> Values:
        """The log of the survival function at the times ``x``."""
        return self.family.logsf(as_numbers(x), *self._values)

    def loghazard(self, x: ArrayLike) -> Values:
        """The log of the hazard rate at the times ``x``."""
        return self.family.loghazard(as_numbers(x), *self._values)

    def pdf(self, x: ArrayLike) -> Values:
        """The density at the times ``x``."""
        return _exp(self.logpdf(x))

    def cdf(self, x: ArrayLike) -> Values:
        """The distribution function at the times ``x``."""
        return _exp(self.logcdf(x))

    def sf(self, x: ArrayLike) -> Values:
        """The survival function at the times ``x``."""
        return _exp(self.logsf(x))

    def hazard(self, x: ArrayLike) -> Values:
        """The hazard rate at the times ``x``."""
        return _exp(self.loghazard(x))

    def cumulative_hazard(self, x: ArrayLike) -> Values:
        """Minus the log of the survival function at the times ``x``."""
        return 0.0 - self.logsf(x)

    def reversed_hazard(self, x: ArrayLike) -> Values:
        """The density over the distribution function, at the times ``x``."""
        with np.errstate(invalid="ignore"):
            return _exp(self.logpdf(x) - self.logcdf(x))

    def mass_at_infinity(self) -> Values:
        """The chance of never failing: the cure fraction."""
        return self.sf(np.inf)

    def ppf(self, q: ArrayLike) -> Values:
        """The times by which the shares ``q`` have failed."""
        return self.family.ppf(as_numbers(q), *self._values)

    def isf(self, q: ArrayLike) -> Values:
        """The times that the shares ``q`` outlive."""
        return self.family.isf(as_numbers(q), *self._values)

    def median(self) -> Values:
        """The time by which half have failed."""
        return self.ppf(0.5)


def as_numbers(given: ArrayLike) -> Floats:
    try:
        return np.asarray(given, dtype=float)
    except (TypeError, ValueError) as error:
        raise SymlifeError(f"Expected numbers: {error}.") from None


def _exp(log: Values) -> Values:
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(log)
