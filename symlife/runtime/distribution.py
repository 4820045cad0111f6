"""One distribution, with its properties under SciPy's method names."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from symlife.errors import SymlifeError
from symlife.options import choice
from symlife.runtime import moments, shapes
from symlife.runtime.generated_family import Family
from symlife.runtime.law import Law, as_numbers
from symlife.runtime.order_statistics import OrderStatistic
from symlife.runtime.standalone.arrays import Floats, Values
from symlife.runtime.standalone.quantile import solve_quantile

if TYPE_CHECKING:
    from scipy.stats._distn_infrastructure import rv_continuous_frozen

Seed: TypeAlias = "int | np.random.Generator | np.random.RandomState | None"


class Distribution(Law):
    """Make one by calling a model. Parameters may be arrays; they broadcast with the times.

    Example:
        >>> law = sl.model("exponential")(rate=0.5)
        >>> print(law.hazard([1, 10]), law.mean().round(6))
        [0.5 0.5] 2.0
    """

    def rvs(
        self,
        size: int | tuple[int, ...] | None = None,
        random_state: Seed = None,
        *,
        age: ArrayLike | None = None,
    ) -> Values:
        """Draw lifetimes. A cured unit's is infinite.

        Args:
            size: The shape of the result.
            random_state: A seed, or one of NumPy's generators.
            age: Draw given survival to this age.
        """
        is_legacy = isinstance(random_state, np.random.RandomState)
        rng: Any = random_state if is_legacy else np.random.default_rng(random_state)
        ages = () if age is None else (as_numbers(age),)
        if size is None:
            size = np.broadcast_shapes(*(value.shape for value in (*ages, *self._values)))
        levels = np.maximum(rng.random(size), 2.0**-54)
        return _residual_isf(self.family, levels, *ages, self._values) if ages else self.isf(levels)

    def moment(self, order: ArrayLike, *, central: bool = False) -> Values:
        """The raw, or ``central``, moment of any real ``order``; infinite where there is none."""
        return self._each(lambda law, r: moments.moment(law, r, central), order)

    def incomplete_moment(self, order: ArrayLike, x: ArrayLike) -> Values:
        """The integral of t to the power ``order``, times the density, up to ``x``."""
        return self._each(lambda law, r, end: moments.about(law, r, upper=end), order, x)

    def mean(self) -> Values:
        """The mean lifetime."""
        return self.moment(1)

    def var(self) -> Values:
        """The variance."""
        return self.moment(2, central=True)

    def std(self) -> Values:
        """The standard deviation."""
        return np.sqrt(self.var())

    def skewness(self) -> Values:
        """The third standardised moment."""
        return self._each(lambda law: moments.standardized(law, 3))

    def kurtosis(self, *, excess: bool = False) -> Values:
        """The fourth standardised moment, which is 3 for a normal law; ``excess`` subtracts 3."""
        return self._each(lambda law: moments.standardized(law, 4)) - 3 * excess

    def macgillivray_skewness(self, u: ArrayLike) -> Values:
        """The skewness of the quantiles at ``u`` and 1 - u; at 1/4 it is Bowley's."""
        early, late = self.ppf(u), self.isf(u)
        return (late + early - 2 * self.median()) / (late - early)

    def mgf(self, t: ArrayLike) -> Values:
        """The moment generating function at ``t``."""
        return self._each(moments.mgf, t)

    def mean_residual_life(self, age: ArrayLike) -> Values:
        """The mean of the life that is left at ``age``."""
        return self._each(moments.mean_residual_life, age)

    def mean_deviation(self, about: str = "mean") -> Values:
        """E|X - c|, where c is what ``about`` names: the "mean" or the "median"."""
        centre = getattr(self, choice(about, ("mean", "median"), "about"))()
        return self._each(moments.mean_deviation, centre)

    def lorenz(self, p: ArrayLike) -> Values:
        """The share of all lifetime that the shortest-lived share ``p`` has."""
        return self._each(moments.lorenz, p)

    def bonferroni(self, p: ArrayLike) -> Values:
        """The Lorenz curve at ``p``, over p."""
        with np.errstate(invalid="ignore"):
            return self.lorenz(p) / as_numbers(p)

    def entropy(self) -> Values:
        """Shannon's, in nats."""
        return self._each(moments.entropy)

    def mode(self) -> Values:
        """The time at which the density is highest."""
        return self._each(shapes.mode)

    def fisher_information(self) -> Floats:
        """The expected information of one uncensored observation."""
        return moments.fisher_information(self._single())

    def stress_strength(self, stress: "Distribution") -> float:
        """P(X > Y), for X from this distribution and an independent Y from ``stress``."""
        return moments.stress_strength(self._single(), stress._single())

    def order_statistic(self, k: int, n: int) -> "Distribution":
        """The distribution of the ``k``-th smallest of ``n``."""
        return Distribution(cast(Family, OrderStatistic(self.family, k, n)), self.params)

    def hazard_shape(self) -> shapes.Shape:
        """The hazard's shape, with its turning points."""
        return shapes.shape(self.loghazard, shapes.grid(self._single()))

    def pdf_shape(self) -> shapes.Shape:
        """The density's shape, with its turning points."""
        return shapes.shape(self.logpdf, shapes.grid(self._single()))

    def is_smaller(self, other: "Distribution", order: str = "stochastic") -> bool:
        """Compare with ``other``.

        The ``order`` is "stochastic", "hazard_rate" or "likelihood_ratio".
        """
        order = choice(order, ("stochastic", "hazard_rate", "likelihood_ratio"), "order")
        return shapes.is_smaller(self._single(), other._single(), order)

    def domain_of_attraction(self, extreme: str = "max") -> shapes.Attraction:
        """The limit law of the sample's ``extreme``, "max" or "min", with its exponent."""
        return shapes.domain_of_attraction(
            self._single(), choice(extreme, ("max", "min"), "extreme") == "max"
        )

    def to_scipy(self) -> "rv_continuous_frozen":
        """Return a frozen ``scipy.stats`` distribution."""
        from symlife.runtime.scipy_bridge import frozen

        return frozen(self._single())

    def _single(self) -> "Distribution":
        if any(value.ndim for value in self._values):
            raise SymlifeError("This takes one value for each parameter, and not an array.")
        return self

    def _each(self, function: Callable[..., float], *arguments: ArrayLike) -> Values:
        """Apply a function of one distribution and some numbers over all that broadcast."""
        columns = np.broadcast(0.0, *map(as_numbers, arguments), *self._values)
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

    def logpdf(x: Any, _: Floats, alive: Floats, *params: Any) -> Any:
        return family.logpdf(x, *params) - alive

    def logsf(x: Floats | float, _: Floats, alive: Floats, *params: Any) -> Any:
        return np.minimum(family.logsf(x, *params) - alive, 0)

    def logcdf(*arguments: Any) -> Any:
        return np.log(-np.expm1(logsf(*arguments)))

    def support(age: Floats, _: Floats, *params: Any) -> tuple[Any, Any]:
        lower, upper = family.support(*params)
        return np.maximum(lower, age), upper

    return solve_quantile(levels, True, (age, alive, *values), logpdf, logcdf, logsf, support)
