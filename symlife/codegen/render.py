"""Fill the module template from a lowered model."""

import textwrap
from typing import Any

import sympy as sp

from symlife.codegen import support_code
from symlife.codegen.differentiate import Differentiator
from symlife.codegen.exact_printing import exact_function
from symlife.codegen.graph import Node, in_order
from symlife.codegen.integrals import with_running_integrals
from symlife.codegen.kernels import fuse
from symlife.codegen.lower import MEANINGS, Lowered
from symlife.codegen.printing import Printer, identifiers
from symlife.language.declaration import Declaration
from symlife.language.definition import Count
from symlife.templating import fill

TEMPLATE = "numpy_module.py.jinja"
_LONGEST_FORMULA = 2000
_ALWAYS_CALLED = ("Formulas", "evaluate", "in_domains", "solve_quantile", "totals", "warn_of_nan")
_SLOW = ("integral", "log_gamma_p", "log_gamma_q", "log_scaled_gamma_q", "log_scaled_beta")
_MODULE_NAMES = ("PARAMETERS", "FORMULAS", "COUNT", "logpdf", "logcdf", "logsf", "sorted")


def render(declaration: Declaration, lowered: Lowered, standalone: bool) -> str:
    """The user's text reaches the module only as Python literals, and as checked identifiers."""
    names = identifiers(lowered.parameters, [*support_code.all_names(), *_MODULE_NAMES])
    printer, parameters = Printer(lowered.graph, names, lowered.meanings), list(names)
    differentiator = Differentiator(lowered.graph, parameters)
    outputs = lowered.evaluators | lowered.kernels
    kernels = {
        name: fuse(with_running_integrals(output.node), differentiator)
        for name, output in lowered.kernels.items()
    }
    context: dict[str, Any] = {
        "support": printer.function("_support", parameters, lowered.support, "the ends"),
        "change_points": lowered.change_points
        and printer.function(
            "_change_points", parameters, lowered.change_points, "where pieces meet"
        ),
        "evaluators": [
            printer.function(f"_{name}", ["x", *parameters], [output.node], MEANINGS[name])
            for name, output in lowered.evaluators.items()
        ],
        "kernels": [printer.kernel(name, kernel) for name, kernel in kernels.items()],
        "exact": [
            exact_function(f"_exact_{name}", output.exact, names)
            for name, output in outputs.items()
            if not output.exact.has(sp.Integral, sp.Sum, sp.marcumq)
        ],
    }
    helpers = {*_ALWAYS_CALLED, *printer.helpers, *(["expected_counts"] if lowered.count else [])}
    domains = {name: str(domain) for name, domain in lowered.parameters.items()}
    return fill(
        TEMPLATE,
        **context,
        template=TEMPLATE,
        standalone=standalone,
        statement=statement(lowered),
        header=(support_code.copied if standalone else support_code.imported)(helpers),
        declaration=_literal(declaration),
        domains=_literal(domains),
        names=list(names.values()),
        integrands=printer.integrands.values(),
        proper=lowered.proper,
        mass_at_zero=lowered.mass_at_zero,
        by_quadrature=_needs_quadrature(lowered),
        loose=tuple(name for name, kernel in kernels.items() if kernel.is_loose),
        slow_tails=_has_slow_tails(lowered),
        count=_literal(_described(lowered.count)) if lowered.count else None,
    )


def _needs_quadrature(lowered: Lowered) -> bool:
    """Tell whether a kernel integrates, or sums a series, other than as a quick fallback."""
    nodes = in_order(lowered.kernels[name].node for name in ("logpdf", "logcdf", "logsf"))
    return any(
        (node.op == "sum" and node.varies) or (node.op == "integral" and _is_costly(node))
        for node in nodes
    )


def _has_slow_tails(lowered: Lowered) -> bool:
    """Tell whether the cdf takes many times as long as the density, at some times or at all."""
    nodes = in_order(lowered.evaluators[name].node for name in ("logcdf", "logsf"))
    return any(node.op in _SLOW and node.varies for node in nodes)


def _is_costly(integral: Node) -> bool:
    is_nested = any(node.op in ("sum", "integral") for node in in_order([integral.data.body]))
    return integral.args[0].is_const(1) or is_nested


def statement(lowered: Lowered) -> list[str]:
    """The model's formulas and domains, as lines that hold only checked names and numbers."""
    lines = []
    for left, formula in lowered.formulas.items():
        right = str(formula).replace("#", "_")
        right = right if len(right) <= _LONGEST_FORMULA else "(too long to show)"
        lines += textwrap.wrap(
            f"{left} = {right}",
            92,
            subsequent_indent=" " * 7,
            break_long_words=False,
            break_on_hyphens=False,
        )
    domains = ", ".join(f"{name} in {domain}" for name, domain in lowered.parameters.items())
    return [*lines, *textwrap.wrap(domains, 92)]


def _described(count: Count) -> dict[str, Any]:
    return {
        "order": count.order,
        "parameter": min((symbol.name for symbol in count.series.point.free_symbols), default=None),
        "in_coefficients": tuple(
            sorted(symbol.name for symbol in count.series.coefficient_symbols)
        ),
    }


def _literal(value: Any) -> str:
    """Write plain data as Python, one key a line where it is long."""
    flat = repr(value)
    if len(flat) <= 70 or not isinstance(value, dict | list):
        return flat
    if isinstance(value, dict):
        brackets, items = "{}", [f"{key!r}: {_literal(item)}" for key, item in value.items()]
    else:
        brackets, items = "[]", [_literal(item) for item in value]
    body = "".join(f"\n{item}," for item in items).replace("\n", "\n    ")
    return f"{brackets[0]}{body}\n{brackets[1]}"
