"""A lowered model as a program in the scalar Python of ``runtime.portable``."""

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

from symlife.codegen.differentiate import Differentiator
from symlife.codegen.graph import Node, in_order
from symlife.codegen.kernels import for_absolute_accuracy, fuse
from symlife.codegen.lower import MEANINGS, Lowered
from symlife.codegen.printing import _ATOM, _COMPARISONS, Body, Function, KernelCode, Printer
from symlife.domain import Domain
from symlife.templating import fill

LOG_FUNCTIONS = ("logpdf", "logcdf", "logsf", "loghazard")
_AS_IN_NUMPY = {"const", "var", "add", "mul", "power", "integral", *_COMPARISONS}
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
    functions = [
        printer.function(f"{side}_end", list(names), [end], f"the support's {side} end")
        for side, end in zip(("lower", "upper"), lowered.support, strict=True)
    ]
    for name in LOG_FUNCTIONS:
        node = lowered.evaluators[name].node
        functions.append(printer.function(f"{name}_formula", inputs, [node], MEANINGS[name]))
        derivatives = zip(("gradient", "Hessian"), _derivatives(lowered, name, order), strict=False)
        functions += [
            printer.function(f"{name}_{kind.lower()}", inputs, found, f"the {kind}, with x first")
            for kind, found in derivatives
        ]
    kernels = [printer.summed(name) for name in ("logpdf", "logsf") if sums]
    conditions = (_within(names[name], domain) for name, domain in lowered.parameters.items())
    source = fill(
        "portable_model.py.jinja",
        functions=[*functions, *printer.under_integrals()],
        kernels=kernels,
        integrals=printer.integrals.values(),
        names=list(names.values()),
        conditions=list(conditions),
        proper=lowered.proper,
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


class _Integral:
    """An integrand, and the derivatives of its log integral that the program asks for."""

    def __init__(self, number: int, node: Node, variables: list[str]) -> None:
        self.number, self.node, self.variables = number, node, variables
        self.entries: list[tuple[str, ...]] = [()]


class _ScalarPrinter(Printer):
    remembers = False

    def __init__(self, lowered: Lowered, names: dict[str, str]) -> None:
        super().__init__(lowered.graph, names, lowered.meanings)
        self.kernels = lowered.kernels
        self.integrals: dict[Node, _Integral] = {}

    def variable(self, name: str) -> str:
        return self.names.get(name) or name.replace("s#", "u").replace("um#", "").replace("#", "")

    def body(self, roots: Sequence[Node], remembers: bool = False) -> Body:
        return _ScalarBody(self, roots)

    def summing(self, name: str, factors: Sequence[str]) -> str:
        return f"{name} += {' * '.join(['weight', *(f'({factor})' for factor in factors)])}"

    def summed(self, name: str) -> KernelCode:
        kernel = fuse(self.kernels[name].node, Differentiator(self.graph, list(self.names)))
        return self.kernel(name, kernel._replace(results=kernel.results[:-1]))

    def integral_call(self, node: Node, wanted: str, means: Sequence[str]) -> str:
        variables = [self.variable(argument.data) for argument in node.args[1:]]
        integral = self.integrals.setdefault(
            node.data.body, _Integral(len(self.integrals) + 1, node, variables)
        )
        if node.data.by not in integral.entries:
            integral.entries.append(node.data.by)
        arguments = [wanted, str(integral.entries.index(node.data.by)), *means, *variables]
        return f"integral_{integral.number}({', '.join(arguments)})"

    def under_integrals(self) -> list[Function]:
        """Outer integrals go first, as they ask for the derivatives of inner ones."""
        functions: list[Function] = []
        done: list[_Integral] = []
        while waiting := [found for found in self.integrals.values() if found not in done]:
            integral = min(waiting, key=lambda found: found.node.data.variable)
            node, number = integral.node, integral.number
            inputs = [node.data.variable, *(argument.data for argument in node.args[1:])]
            functions += [
                self.function(
                    f"integrand_{number}", inputs, [node.data.body], "the log of an integrand"
                ),
                self.function(
                    f"factor_{number}",
                    ["entry#", "mean#_1", "mean#_2", *inputs],
                    [self._factor(integral)],
                    "what is averaged over the integrand, to differentiate its log integral",
                ),
            ]
            done.append(integral)
        return functions

    def _factor(self, integral: _Integral) -> Node:
        """A log integral's gradient is a mean, and its Hessian a mean plus a covariance."""
        graph, names = self.graph, sorted({name for by in integral.entries for name in by})
        differentiator = Differentiator(graph, names)
        found = differentiator.value_and_derivatives(for_absolute_accuracy(integral.node.data.body))
        slopes = dict(
            zip([(), *((name,) for name in names), *differentiator.pairs], found, strict=True)
        )
        factor = graph.zero
        for entry, by in enumerate(integral.entries[1:], 1):
            value = slopes[by]
            if len(by) == 2:
                first, second = (
                    slopes[name,] - graph.variable(f"mean#_{place}")
                    for place, name in enumerate(by, 1)
                )
                value += first * second
            factor = graph.where(graph.variable("entry#").call("equal", entry), value, factor)
        return factor


class _ScalarBody(Body):
    printer: _ScalarPrinter

    def _expression(self, node: Node, lines: list[str]) -> tuple[str, int]:
        if node.op in _AS_IN_NUMPY:
            return super()._expression(node, lines)
        return self._call(node), _ATOM

    def _call(self, node: Node) -> str:
        arguments = [self.texts[argument][0] for argument in node.args]
        if node.op in _SYNTAX:
            return _SYNTAX[node.op].format(*arguments)
        if node.op == "shift":
            return reduce(lambda first, second: f"shift({first}, {second})", arguments)
        return f"{node.op}({', '.join(arguments)})"

    def _integral(self, node: Node, lines: list[str]) -> str:
        """Each derivative is a quadrature of its own. A second one is centred on the first ones."""
        wanted = node.args[0]
        if node not in self.integrals:
            means = ["0", "0"]
            if len(node.data.by) == 2:
                firsts = (replace(node.data, by=(name,)) for name in node.data.by)
                means = [self._integral(node.graph.integral(q, wanted), lines) for q in firsts]
            test = "True" if wanted.is_const(1) else self.texts[wanted][0]
            self.integrals[node] = f"i{len(self.integrals) + 1}"
            lines.append(
                f"{self.integrals[node]} = {self.printer.integral_call(node, test, means)}"
            )
        return self.integrals[node]
