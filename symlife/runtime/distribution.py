"""One distribution: a family at given parameter values, with SciPy's method names."""

from collections.abc import Callable, Mapping
from typing import Any, cast

import numpy as np

from symlife.errors import SymlifeError
from symlife.runtime import moments, shapes
from symlife.runtime.family import Family
from symlife.runtime.order_statistics import OrderStatistic
from symlife.runtime.standalone.quantile import solve_quantile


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
        ages = () if age is None else (_numbers(age),)
        if size is None:
            size = np.broadcast_shapes(*(value.shape for value in (*ages, *self._values)))
        levels = np.maximum(rng.random(size), 2.0**-54)
        return _residual_isf(self.family, levels, *ages, self._values) if ages else self.isf(levels)

    def reversed_hazard(self, x: Any) -> Any:
        with np.errstate(invalid="ignore"):
            return _exp(self.logpdf(x) - self.logcdf(x))

    def moment(self, order: Any, *, central: bool = False) -> Any:
        """A raw or central moment of any real order; infinite where it does not exist."""
        return self._each(lambda law, r: moments.moment(law, r, central), order)

    def incomplete_moment(self, order: Any, x: Any) -> Any:
        """The integral of t**order * pdf(t) up to x."""
        return self._each(lambda law, r, end: moments.about(law, r, upper=end), order, x)

    def mean(self) -> Any:
        return self.moment(1)

    def var(self) -> Any:
        return self.moment(2, central=True)

    def std(self) -> Any:
        return np.sqrt(self.var())

    def skewness(self) -> Any:
        return self._each(lambda law: moments.standardized(law, 3))

    def kurtosis(self, *, excess: bool = False) -> Any:
        """The fourth standardised moment, which is 3 for a normal law; ``excess`` subtracts 3."""
        return self._each(lambda law: moments.standardized(law, 4)) - 3 * excess

    def macgillivray_skewness(self, u: Any) -> Any:
        early, late = self.ppf(u), self.isf(u)
        return (late + early - 2 * self.median()) / (late - early)

    def mgf(self, t: Any) -> Any:
        return self._each(moments.mgf, t)

    def mean_residual_life(self, age: Any) -> Any:
        return self._each(moments.mean_residual_life, age)

    def mean_deviation(self, about: str = "mean") -> Any:
        """E|X - c|, about the "mean" or the "median"."""
        centre = getattr(self, _choice(about, ("mean", "median")))()
        return self._each(moments.mean_deviation, centre)

    def lorenz(self, p: Any) -> Any:
        return self._each(moments.lorenz, p)

    def bonferroni(self, p: Any) -> Any:
        with np.errstate(invalid="ignore"):
            return self.lorenz(p) / _numbers(p)

    def entropy(self) -> Any:
        """Shannon's, in nats."""
        return self._each(moments.entropy)

    def mode(self) -> Any:
        return self._each(shapes.mode)

    def fisher_information(self) -> Any:
        """The expected information of one uncensored observation."""
        return moments.fisher_information(self._single())

    def stress_strength(self, stress: "Distribution") -> float:
        """P(X > Y), for X from this distribution and an independent Y from the other."""
        return moments.stress_strength(self._single(), stress._single())

    def order_statistic(self, k: int, n: int) -> "Distribution":
        """The distribution of the k-th smallest of n."""
        return Distribution(cast(Family, OrderStatistic(self.family, k, n)), self.params)

    def hazard_shape(self) -> shapes.Shape:
        return shapes.shape(self.loghazard, shapes.grid(self._single()))

    def pdf_shape(self) -> shapes.Shape:
        return shapes.shape(self.logpdf, shapes.grid(self._single()))

    def is_smaller(self, other: "Distribution", order: str = "stochastic") -> bool:
        """Compare in the "stochastic", "hazard_rate" or "likelihood_ratio" order."""
        order = _choice(order, ("stochastic", "hazard_rate", "likelihood_ratio"))
        return shapes.is_smaller(self._single(), other._single(), order)

    def domain_of_attraction(self, extreme: str = "max") -> shapes.Attraction:
        """The limit law of the sample's "max" or "min", with its exponent."""
        return shapes.domain_of_attraction(
            self._single(), _choice(extreme, ("max", "min")) == "max"
        )

    def to_scipy(self) -> Any:
        """Return a frozen ``scipy.stats`` distribution."""
        from symlife.runtime.scipy_bridge import frozen

        return frozen(self._single())

    def _single(self) -> "Distribution":
        if any(value.ndim for value in self._values):
            raise SymlifeError("This takes one value for each parameter, and not an array.")
        return self

    def _each(self, function: Callable[..., float], *arguments: Any) -> Any:
        """Apply a function of one distribution and some numbers over all that broadcast."""
        columns = np.broadcast(0.0, *map(_numbers, arguments), *self._values)
        results = []
        for _, *row in columns:
            values = dict(zip(self.family.parameters, row[len(arguments) :], strict=True))
            numbers = [float(number) for number in row[: len(arguments)]]
            known = not np.isnan(numbers).any()
            results.append(
                function(Distribution(self.family, values), *numbers) if known else np.nan
            )
        return np.reshape(results, columns.shape)[()]


def _residual_isf(family: Family, levels: Any, age: Any, values: tuple[Any, ...]) -> Any:
    """Invert the survival function given an age, in logs, as the age may be far out."""
    alive = family.logsf(age, *values)
    if not np.all(alive > -1e9):
        raise SymlifeError(f"The chance of surviving to age {age} is too small to draw from.")

    def logpdf(x: Any, _: Any, alive: Any, *params: Any) -> Any:
        return family.logpdf(x, *params) - alive

    def logsf(x: Any, _: Any, alive: Any, *params: Any) -> Any:
        return np.minimum(family.logsf(x, *params) - alive, 0)

    def logcdf(*arguments: Any) -> Any:
        return np.log(-np.expm1(logsf(*arguments)))

    def support(age: Any, _: Any, *params: Any) -> tuple[Any, Any]:
        lower, upper = family.support(*params)
        return np.maximum(lower, age), upper

    return solve_quantile(levels, True, (age, alive, *values), logpdf, logcdf, logsf, support)


def _choice(given: str, known: tuple[str, ...]) -> str:
    if given not in known:
        raise SymlifeError(f"Expected one of {', '.join(known)}, not {given!r}.")
    return given


def _numbers(given: Any) -> Any:
    try:
        return np.asarray(given, dtype=float)
    except (TypeError, ValueError) as error:
        raise SymlifeError(f"Expected numbers: {error}.") from None


def _exp(log: Any) -> Any:
    with np.errstate(over="ignore", under="ignore"):
        return np.exp(log)
