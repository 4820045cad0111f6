"""Render the kernels again, from the same graph, as scalar loops for Numba."""

from collections.abc import Sequence

from symlife.codegen.differentiate import Differentiator
from symlife.codegen.graph import in_order
from symlife.codegen.kernels import fuse
from symlife.codegen.lower import Lowered
from symlife.codegen.printing import FROM_NUMPY, Printer, identifiers
from symlife.runtime.compiled import scalars
from symlife.templating import fill

TEMPLATE = "numba_module.py.jinja"
_LOOP_NAMES = ("times", "entries", "length", "unit", "weight", "weighted", "range")
_SYNTAX = {"const", "var", "add", "mul", "power", "less", "less_equal", "greater", "greater_equal"}


class _LoopPrinter(Printer):
    from_numpy = FROM_NUMPY - set(vars(scalars))
    remembers = False

    def summing(self, name: str, factors: Sequence[str]) -> str:
        product = " * ".join(f"({factor})" for factor in factors) or "1.0"
        return f"{name} = accumulate({name}, weight, {product})"


def render_loops(lowered: Lowered) -> str:
    """Kernels that call a function with no scalar form are left out, and stay with NumPy."""
    names = identifiers(lowered.parameters, [*vars(scalars), *_LOOP_NAMES])
    printer, differentiator = (
        _LoopPrinter(lowered.graph, names, lowered.meanings),
        Differentiator(lowered.graph, list(names)),
    )
    known, kernels = {*_SYNTAX, *FROM_NUMPY, *vars(scalars)}, []
    for name, output in lowered.kernels.items():
        kernel = fuse(output.node, differentiator)
        factors = [factor for found in kernel.sums.values() for factor in found]
        if all(node.op in known for node in in_order([*factors, *kernel.results])):
            kernels.append(printer.kernel(name, kernel))
    helpers = sorted({"accumulate", "where", *printer.helpers})
    return fill(
        TEMPLATE, template=TEMPLATE, helpers=helpers, names=list(names.values()), kernels=kernels
    )
