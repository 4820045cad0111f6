"""A generated module, as functions of the times and the parameters."""

import unicodedata
from collections.abc import Callable, Mapping
from functools import cached_property, partial
from importlib.util import find_spec
from types import ModuleType
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from symlife.domain import Domain
from symlife.errors import AccuracyWarning, ParameterError, SymlifeError, require, suggestion, warn
from symlife.runtime.compiled.running import CompiledKernels, run_at
from symlife.runtime.standalone.arrays import Floats, Mask, Values
from symlife.runtime.standalone.counts import expected_counts
from symlife.runtime.standalone.domains import in_domains
from symlife.runtime.standalone.evaluation import evaluate
from symlife.runtime.standalone.quantile import solve_quantile
from symlife.runtime.standalone.sums import Totals, by_row, pointwise, totals

__all__ = ["Family", "Totals"]

BACKENDS = ("auto", "numpy", "numba")
# NumPy takes about as long over this many observations as Numba does to compile a kernel.
_WORTH_COMPILING = 1e8


class Family:
    """Parameters are passed in order, broadcast with the times, and checked only by ``check``.

    With ``careful`` false, a point at which float64 has lost its digits is NaN, where otherwise it
    is recomputed in arbitrary precision.
    """

    def __init__(
        self,
        module: ModuleType,
        loops: Callable[[], ModuleType],
        restore: Callable[[dict[str, Any]], "Family"],
    ) -> None:
        self._restore = restore  # from the declaration, which is all that a pickle holds
        self._module, self._formulas = module, module.FORMULAS
        self.declaration: dict[str, Any] = module.DECLARATION
        self.name: str = self.declaration["name"]
        self._compiled = CompiledKernels(self.name, loops)
        self.parameters: tuple[str, ...] = tuple(module.PARAMETERS)
        self.domains = tuple(Domain.parse(text, name) for name, text in module.PARAMETERS.items())
        self.proper: bool = self._formulas.proper
        self.mass_at_zero: bool = self._formulas.mass_at_zero
        self.by_quadrature: bool = self._formulas.by_quadrature
        self.slow_tails: bool = self._formulas.slow_tails
        self.has_change_points = self._formulas.change_points is not None
        self._count: dict[str, Any] = getattr(module, "COUNT", {})
        self.has_latent_count = bool(self._count)
        self.count_parameter: str | None = self._count.get("parameter")
        # These stand in the generator's coefficients, which the complete-data kernels leave out.
        self.coefficient_parameters: tuple[str, ...] = self._count.get("in_coefficients", ())

    def __reduce__(self) -> tuple[Any, ...]:
        return self._restore, (self.declaration,)

    def restricted(self, domains: tuple[Domain, ...]) -> "Family":
        """Return the same functions, for a search over narrower domains."""
        narrowed = object.__new__(Family)  # copying would restore the shared family
        vars(narrowed).update(vars(self), domains=domains)
        return narrowed

    def check(self, values: Mapping[str, Any]) -> tuple[Any, ...]:
        """Return named values as float arrays in order, or say what is wrong with them."""
        params = self.in_order(values)
        lower, upper = self.support(*params)
        if not np.all(lower < upper):
            raise ParameterError(
                f"The support is empty at these values of {', '.join(self.parameters)}: its lower "
                "end must be below its upper end."
            )
        return params

    def in_order(self, values: Mapping[str, Any]) -> tuple[Any, ...]:
        """Check each value by itself."""
        values = {unicodedata.normalize("NFKC", str(name)): value for name, value in values.items()}
        takes = f"{self.name} takes {', '.join(self.parameters) or 'no parameter'}."
        for name in values:
            if name not in self.parameters:
                raise ParameterError(
                    f"Unknown parameter {name!r}.{suggestion(name, self.parameters)} {takes}"
                )
        if missing := [name for name in self.parameters if name not in values]:
            raise ParameterError(f"No value was given for {', '.join(missing)}. {takes}")
        ordered = [values[name] for name in self.parameters]
        params = in_domains(self._module.PARAMETERS, ordered, ParameterError)
        try:
            np.broadcast_shapes(*(param.shape for param in params))
        except ValueError:
            shapes = ", ".join(
                f"{n} {p.shape}" for n, p in zip(self.parameters, params, strict=True)
            )
            raise ParameterError(f"The parameters' shapes do not broadcast: {shapes}.") from None
        return params

    def support(self, *params: Any) -> tuple[Floats | float, float]:
        with np.errstate(all="ignore"):
            return self._formulas.support(*(np.asarray(param, dtype=float) for param in params))

    def change_points(self, *params: Floats) -> tuple[Floats, ...]:
        """Return the times at which the density's pieces meet, where the parameters move them."""
        if self._formulas.change_points is None:
            return ()
        with np.errstate(all="ignore"):
            times = self._formulas.change_points(*params)
        return times if isinstance(times, tuple) else (times,)

    @cached_property
    def fixed_ends(self) -> tuple[float | None, float | None]:
        """The ends of the support; None for one that depends on the parameters."""
        lower, upper = self.support(*np.ones((len(self.parameters), 1)))
        return None if np.ndim(lower) else float(lower), None if np.ndim(upper) else float(upper)

    def _evaluate(
        self, name: str, x: Floats | float, params: tuple[Any, ...], careful: bool = True
    ) -> Values:
        return evaluate(self._formulas, name, x, params, careful, _doubt)

    def logpdf(self, x: Any, *params: Any, careful: bool = True) -> Any:
        return self._evaluate("logpdf", x, params, careful)

    def logcdf(self, x: Floats | float, *params: Any, careful: bool = True) -> Any:
        return self._evaluate("logcdf", x, params, careful)

    def logsf(self, x: Floats | float, *params: Any, careful: bool = True) -> Any:
        return self._evaluate("logsf", x, params, careful)

    def loghazard(self, x: Floats, *params: Any, careful: bool = True) -> Values:
        return self._evaluate("loghazard", x, params, careful)

    def ppf(self, q: Any, *params: Any) -> Any:
        return solve_quantile(q, False, params, self.logpdf, self.logcdf, self.logsf, self.support)

    def isf(self, q: Floats, *params: Any) -> Values:
        return solve_quantile(q, True, params, self.logpdf, self.logcdf, self.logsf, self.support)

    def choose_backend(self, backend: str, work: float) -> str:
        """Return the ``backend`` to pass to ``total``, for ``work`` evaluations of one observation.

        There, "auto" compiles what it can, and "numba" also warns of what it cannot.
        """
        if backend not in BACKENDS:
            raise SymlifeError(f"Unknown backend {backend!r}. Choose from {', '.join(BACKENDS)}.")
        if backend == "numba":
            require("numba", "fast", "The compiled back end")
        if backend == "auto" and (work < _WORTH_COMPILING or find_spec("numba") is None):
            return "numpy"
        return backend

    def total(
        self,
        kind: str,
        x: Floats,
        params: Floats,
        weights: Floats | None = None,
        *,
        careful: bool = False,
        backend: str = "numpy",
        memory: dict[Any, Any] | None = None,
    ) -> Totals:
        """Sum a log function, its gradient and minus its Hessian over the last axis of x.

        ``params`` has the parameters on its last axis; its other axes broadcast with those of x.
        """
        address = self.compiled_address(kind, backend)
        run = None if address is None else partial(run_at, address)
        return totals(self._formulas, kind, x, params, weights, careful, run, memory)

    def compiled_address(self, kind: str, backend: str) -> int | None:
        return None if backend == "numpy" else self._compiled.address(kind, backend == "numba")

    def pointwise(
        self, kind: str, x: ArrayLike, params: Any, *, careful: bool = False
    ) -> tuple[Any, Any, Any]:
        """Return a log function with its gradient and Hessian at each time."""
        return pointwise(self._formulas, kind, x, params, careful)

    def by_row(self, kind: str, x: Floats, *params: Floats, careful: bool = False) -> Totals:
        """Return the terms of ``total`` unsummed, where each time has parameters of its own."""
        return by_row(self._formulas, kind, x, list(params), careful)

    def e_step(
        self, x: Floats, event: Mask, *params: Any
    ) -> tuple[Floats, Floats, Floats, Floats, Floats]:
        """Return E(J), E(M), Var(J), Cov(J, M), Var(M) for J failed and M surviving units."""
        return expected_counts(self._evaluate, self._order(), x, event, params)

    def latent_mean(self, x: Any, *params: Any) -> Any:
        return max(self._order(), 1) + self._evaluate("latent_excess", x, params)

    def latent_variance(self, x: Any, *params: Any) -> Any:
        self._order()
        return self._evaluate("latent_variance", x, params)

    def _order(self) -> int:
        if not self._count:
            raise SymlifeError(f"{self.name} has no latent count. Only a compound model has one.")
        return self._count["order"]


def _doubt(message: str) -> None:
    warn(AccuracyWarning(message))
