"""Render the kernels again, from the same graph, as scalar loops for Numba."""

from collections.abc import Sequence
from types import MappingProxyType

from symlife.codegen.differentiate import Differentiator
from symlife.codegen.kernels import fuse
from symlife.codegen.lower import Lowered
from symlife.codegen.printing import FROM_NUMPY, Printer, identifiers
from symlife.codegen.support_code import all_names
from symlife.runtime.compiled import scalars
from symlife.templating import fill

TEMPLATE = "numba_module.py.jinja"
_LOOP_NAMES = ("times", "entries", "length", "unit", "weight", "weighted", "range")


class _LoopPrinter(Printer):
    from_numpy = FROM_NUMPY - set(vars(scalars))
    remembers = False
    by_shape = MappingProxyType(
        {
            f"log_gamma_{tail}_{by}": (f"gamma_{tail}_by_shape", place)
            for tail in "pq"
            for place, by in enumerate(("da", "daa"))
        }
    )

    def summing(self, name: str, factors: Sequence[str]) -> str:
        product = " * ".join(f"({factor})" for factor in factors) or "1.0"
        return f"{name} = accumulate({name}, weight, {product})"


def render_loops(lowered: Lowered) -> str:
    """Kernels that hold an integral or a series are left out, and stay with NumPy."""
    names = identifiers(lowered.parameters, [*vars(scalars), *all_names(), *_LOOP_NAMES])
    differentiator = Differentiator(lowered.graph, list(names))
    helpers, kernels = {"accumulate", "where"}, []
    for name, output in lowered.kernels.items():
        printer = _LoopPrinter(lowered.graph, names, lowered.meanings)
        kernel = printer.kernel(name, fuse(output.node, differentiator))
        if all(map(_has_scalar_form, printer.helpers)):
            kernels.append(kernel)
            helpers |= printer.helpers
    return fill(
        TEMPLATE,
        template=TEMPLATE,
        helpers=sorted(helpers & vars(scalars).keys()),
        special=sorted(helpers - vars(scalars).keys()),
        names=list(names.values()),
        kernels=kernels,
    )


def _has_scalar_form(name: str) -> bool:
    if name in vars(scalars):
        return True
    from symlife.runtime.compiled import special  # it loads SciPy, which most models do without

    return name in special.FUNCTIONS
