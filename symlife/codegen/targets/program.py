"""A lowered model as a program in the scalar Python of ``runtime.portable``."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce

from symlife.codegen.accuracy import LOG_FUNCTIONS
from symlife.codegen.differentiate import Differentiator
from symlife.codegen.graph import Node, Quadrature, Series, in_order
from symlife.codegen.kernels import for_absolute_accuracy, fuse
from symlife.codegen.lower import MEANINGS, Lowered
from symlife.codegen.printing import ATOM, COMPARISONS, Body, Function, KernelCode, Printer, orders
from symlife.codegen.targets.shortcuts import (
    sharing_exponentials,
    with_plain_terms,
    without_round_trips,
)
from symlife.domain import Domain
from symlife.templating import fill

_AS_IN_NUMPY = {"const", "var", "add", "mul", "power", *COMPARISONS}
_ENTRY, _MEANS, _BASE = "entry#", ("mean#_1", "mean#_2"), "base#"
_SYNTAX = {
    "where": "({1} if {0} else {2})",
    "equal": "({} == {})",
    "not_equal": "({} != {})",
    "logical_and": "({} and {})",
    "logical_or": "({} or {})",
    "logical_not": "(not {})",
}


def placeholder(index: int) -> str:
    """A parameter's name in the program. Its own may be one that Python reserves."""
    return f"parameter_{index}"


def program(lowered: Lowered, order: int, sums: bool) -> str:
    """Return the source, with derivatives up to ``order``, and kernels over data if ``sums``."""
    names = {name: placeholder(index) for index, name in enumerate(lowered.parameters)}
    printer, inputs = _ScalarPrinter(lowered, names), ["x", *names]
    lower, upper = lowered.support
    if lowered.mass_at_zero:  # the formulas hold at 0, as inside the support
        lower = lowered.graph.node(-sys.float_info.min)
    functions = [
        printer.function(f"{side}_end", list(names), [end], f"the support's {side} end")
        for side, end in (("lower", lower), ("upper", upper))
    ]
    for name in LOG_FUNCTIONS:
        node = without_round_trips(lowered.evaluators[name].node)
        functions.append(printer.function(f"{name}_formula", inputs, [node], MEANINGS[name]))
        derivatives = zip(("gradient", "Hessian"), _derivatives(lowered, name, order), strict=False)
        functions += [
            printer.function(f"{name}_{kind.lower()}", inputs, found, f"the {kind}, with x first")
            for kind, found in derivatives
        ]
    quick = with_plain_terms(without_round_trips(lowered.evaluators["logpdf"].node))
    meaning = "the log of the density in fewer steps, which may be NaN at an extreme time"
    functions.append(printer.function("logpdf_quick", inputs, [quick], meaning))
    kernels = [printer.summed(name) for name in ("logpdf", "logsf") if sums]
    conditions = (_within(names[name], domain) for name, domain in lowered.parameters.items())
    source = fill(
        "portable_model.py.jinja",
        functions=[*functions, *printer.inside_totals()],
        kernels=kernels,
        totals=printer.totals.values(),
        spelt=printer.variable,
        names=list(names.values()),
        conditions=list(conditions),
        proper=lowered.proper,
        mass_at_zero=lowered.mass_at_zero,
    )
    return source.replace("np.", "")


def _within(name: str, domain: Domain) -> str:
    above, below = ">=" if domain.lower_closed else ">", "<=" if domain.upper_closed else "<"
    return f"{name} {above} {domain.lower!r} and {name} {below} {domain.upper!r}"


def _derivatives(lowered: Lowered, name: str, order: int) -> list[list[Node]]:
    """The gradient in the time and the parameters, and then the Hessian's upper triangle."""
    if not order:
        return []
    inputs = ["x", *lowered.parameters]
    differentiator, count = Differentiator(lowered.graph, inputs), len(inputs)
    root = for_absolute_accuracy((lowered.kernels.get(name) or lowered.evaluators[name]).node)
    found = differentiator.value_and_derivatives(root)
    gradient, hessian = found[1 : count + 1], found[count + 1 :]
    if name in ("logcdf", "logsf") and any(node.op == "integral" for node in in_order([root])):
        # Under the integral sign, a slope in x would miss the jumps of a density in pieces.
        slope = for_absolute_accuracy(
            (lowered.kernels["logpdf"].node - root).call("exp")
            if name == "logcdf"
            else -lowered.evaluators["loghazard"].node.call("exp")
        )
        gradient[0], *hessian[:count] = differentiator.value_and_derivatives(slope)[: count + 1]
    return [gradient, hessian][:order]


@dataclass(eq=False)
class _Total:
    """An integral or a series, and the derivatives of its log that the program asks for."""

    kind: str
    number: int
    data: Quadrature | Series
    variables: list[str]  # what its body holds, besides its own variable
    entries: list[tuple[str, ...]]


class _ScalarPrinter(Printer):
    remembers = False

    def __init__(self, lowered: Lowered, names: dict[str, str]) -> None:
        super().__init__(
            lowered.graph,
            names,
            {without_round_trips(node): text for node, text in lowered.meanings.items()},
        )
        self.kernels = lowered.kernels
        self.totals: dict[Quadrature | Series, _Total] = {}

    def variable(self, name: str) -> str:
        return self.names.get(name) or name.replace("s#", "u").replace("um#", "").replace("#", "")

    def body(self, roots: Sequence[Node], remembers: bool = False) -> Body:
        return _ScalarBody(self, roots)

    def summing(self, name: str, factors: Sequence[str]) -> str:
        return f"{name} += {' * '.join(['weight', *(f'({factor})' for factor in factors)])}"

    def summed(self, name: str) -> KernelCode:
        kernel = fuse(
            self.kernels[name].node, Differentiator(self.graph, list(self.names)), is_strict=True
        )
        return self.kernel(name, sharing_exponentials(kernel._replace(results=kernel.results[:-1])))

    def entry(self, node: Node) -> tuple[str, int]:
        """Return the function that computes an integral or a series, and this node's entry."""
        data, by = replace(node.data, by=()), node.data.by
        if node.op == "sum":
            variables = list(data.formals)
            by = tuple(sorted(variables[place - 2] if place else _BASE for place in by))
        else:
            variables = [argument.data for argument in node.args[1:]]
        new = _Total(node.op, len(self.totals) + 1, data, variables, [()])
        total = self.totals.setdefault(data, new)
        if by not in total.entries:
            total.entries.append(by)
        return f"{total.kind}_{total.number}", total.entries.index(by)

    def inside_totals(self) -> list[Function]:
        """Outer ones go first, as they ask for the derivatives of inner ones."""
        functions: list[Function] = []
        done: list[_Total] = []
        while waiting := [total for total in self.totals.values() if total not in done]:
            total = min(waiting, key=lambda total: total.data.variable.partition("#")[2])
            data, inputs = total.data, [total.data.variable, *total.variables]
            parts = [("body", inputs, data.body, "the log of what is added up")]
            if isinstance(data, Series):
                parts.append(("sign", inputs, data.sign, "its sign"))
                inputs = [data.variable, _BASE, *total.variables]
            meaning = "what is averaged over it, to differentiate the log of its total"
            parts.append(("factor", [_ENTRY, *_MEANS, *inputs], self._factor(total), meaning))
            functions += [
                self.function(f"{part}_{total.number}", arguments, [node], meaning)
                for part, arguments, node, meaning in parts
            ]
            done.append(total)
        return functions

    def _factor(self, total: _Total) -> Node:
        """The gradient of a total's log is a mean, and its Hessian a mean plus a covariance."""
        graph, names = self.graph, sorted({name for by in total.entries for name in by})
        found = Differentiator(graph, names).value_and_derivatives(
            for_absolute_accuracy(total.data.body)
        )
        slopes = dict(zip(orders(names), found, strict=True))
        k, base = graph.variable(total.data.variable), graph.variable(_BASE)
        slopes[_BASE,] = k / base
        mean, other = map(graph.variable, _MEANS)
        factor = graph.zero
        for entry, by in enumerate(total.entries[1:], 1):
            value, first, second = slopes[by], slopes[by[:1]], slopes[by[1:]]
            if by == (_BASE, _BASE):  # exactly 0 at k = 1, as a tiny base needs
                value = (k - 1) * first / base - mean * other
            elif len(by) == 2:
                value += (first - mean) * (second - other)
            factor = graph.where(graph.variable(_ENTRY).call("equal", entry), value, factor)
        return factor


class _ScalarBody(Body):
    printer: _ScalarPrinter

    def _expression(self, node: Node, lines: list[str]) -> tuple[str, int]:
        if node.op in _AS_IN_NUMPY:
            return super()._expression(node, lines)
        if node.op in ("integral", "sum"):
            return self._total(node, lines), ATOM
        arguments = [self.texts[argument][0] for argument in node.args]
        if node.op in _SYNTAX:
            return _SYNTAX[node.op].format(*arguments), ATOM
        if node.op == "shift":
            return reduce(lambda first, second: f"shift({first}, {second})", arguments), ATOM
        if node.op == "derivative":
            name, by = node.data
            entry = orders(range(len(arguments))).index(by)
            return f"{name}_derivative({entry}, {', '.join(arguments)})", ATOM
        return f"{node.op}({', '.join(arguments)})", ATOM

    def _total(self, node: Node, lines: list[str]) -> str:
        """Each derivative is a pass of its own. A second one is centred on the first ones."""
        if node not in self.integrals:
            graph, means = node.graph, ["0", "0"]
            if len(node.data.by) == 2:
                firsts = (replace(node.data, by=(name,)) for name in node.data.by)
                means = [
                    self._total(
                        graph.series(first, node.args)
                        if node.op == "sum"
                        else graph.integral(first, node.args[0]),
                        lines,
                    )
                    for first in firsts
                ]
            function, entry = self.printer.entry(node)
            arguments = [self.texts[argument][0] for argument in node.args]
            if node.op == "integral" and node.args[0].is_const(1):
                arguments[0] = "True"
            name = self.integrals[node] = f"i{len(self.integrals) + 1}"
            lines.append(f"{name} = {function}({', '.join([str(entry), *means, *arguments])})")
        return self.integrals[node]
