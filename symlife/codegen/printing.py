"""Graph nodes as lines of NumPy."""

import keyword
import math
import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import combinations_with_replacement, groupby
from typing import NamedTuple

from symlife.codegen.differentiate import Differentiator
from symlife.codegen.graph import Graph, Node, Series, in_order
from symlife.codegen.kernels import Kernel, for_absolute_accuracy

FROM_NUMPY = frozenset(
    {"exp", "expm1", "log", "log1p", "abs", "sign", "sin", "cos", "arctan", "arcsin", "where"}
    | {"isnan", "equal", "not_equal", "logical_and", "logical_or", "logical_not"}
)
COMPARISONS = {"less": "<", "less_equal": "<=", "greater": ">", "greater_equal": ">="}
_TESTS = {*COMPARISONS, "isnan", "equal", "not_equal", "logical_and", "logical_or", "logical_not"}
_WORTH_KEEPING = {"exp", "expm1", "log", "log1p", "log_exprel", "sin", "cos", "arctan", "erf"}
_GAMMA_TAILS = [f"log_gamma_{tail}{by}" for tail in "pq" for by in ("", "_da", "_daa")]
_RESERVED = ("x", "q", "s", "np", "mp", "event", "weights", "params")
_RESERVED_IN_KERNELS = ("rows", "block", "total", "once")
_COMPARISON, _SUM, _PRODUCT, ATOM = range(4)
_MAX_INLINE = 60


class Function(NamedTuple):
    name: str
    arguments: list[str]
    lines: list[str]
    results: list[str]


class KernelCode(NamedTuple):
    name: str
    setup: list[str]  # once a call: the parameters alone
    block: list[str]  # once a block of data
    sums: list[str]
    finish: list[str]
    results: list[str]


def identifiers(names: Iterable[str], taken: Iterable[str]) -> dict[str, str]:
    """Give each parameter a Python name that hides nothing the module uses."""
    names = list(names)
    used, result = {*_RESERVED, *_RESERVED_IN_KERNELS, *taken}, {}
    for name in names:
        safe = f"p{name}" if name.startswith("_") else name
        while (
            safe in used
            or keyword.iskeyword(safe)
            or re.fullmatch(r"[cts]\d+", safe)
            or (safe != name and safe in names)
        ):
            safe += "_"
        used.add(safe)
        result[name] = safe
    return result


class Printer:
    """Prints one module's functions, and collects the integrands and helpers that they call."""

    from_numpy = FROM_NUMPY
    remembers = True  # whether a kernel's functions of the data alone are kept between calls
    # Where a derivative in the shape is wanted, these share a call: its name, and their places.
    by_shape: Mapping[str, tuple[str, int]] = {
        op: ("gamma_tails", place) for place, op in enumerate([*_GAMMA_TAILS, "log_scaled_gamma_q"])
    }

    def __init__(
        self, graph: Graph, names: Mapping[str, str], meanings: Mapping[Node, str]
    ) -> None:
        self.graph, self.names, self.meanings = graph, names, meanings
        self.integrands: dict[object, Function] = {}
        self.helpers: set[str] = set()

    def variable(self, name: str) -> str:
        return self.names.get(name) or name.replace("sum#", "s").replace("s#", "_s").replace(
            "k#", "_k"
        )

    def body(self, roots: Sequence[Node], remembers: bool = False) -> "Body":
        return Body(self, roots, remembers)

    def function(
        self, name: str, arguments: Sequence[str], results: Sequence[Node], meaning: str
    ) -> Function:
        body, lines = self.body(results), []
        for node in in_order(results):
            if node in self.meanings and node.args and node.varies and node not in results:
                lines += self._block(self.meanings[node], body.lines([node], keep=True))
        lines += self._block(meaning, body.lines(results))
        return Function(
            name, [*map(self.variable, arguments)], lines, [body.text(r) for r in results]
        )

    def _block(self, meaning: str, lines: list[str]) -> list[str]:
        return lines and [f"# {meaning[0].upper()}{meaning[1:]}.", *lines]

    def summing(self, name: str, factors: Sequence[str]) -> str:
        return f"{name} = total({', '.join(factors)})"

    def kernel(self, name: str, kernel: Kernel) -> KernelCode:
        factors = [factor for found in kernel.sums.values() for factor in found]
        body = self.body([*factors, *kernel.results], self.remembers)
        needed = in_order(factors, lambda node: not node.varies)
        setup = body.lines([node for node in needed if not node.varies], keep=True)
        setup = self._block("what the sums need of the parameters alone", setup)
        block, finish = [], []
        for purpose, variables in groupby(kernel.sums, kernel.purposes.get):
            lines = []
            for variable in variables:
                found = kernel.sums[variable]
                lines += body.lines(found)
                lines.append(self.summing(self.variable(variable.data), [*map(body.text, found)]))
            block += self._block(f"sums over the data, for the {purpose}", lines)
        for purpose, results in groupby(kernel.results, kernel.purposes.get):
            finish += self._block(f"the {purpose}, from the sums", body.lines(results))
        sums = [self.variable(variable.data) for variable in kernel.sums]
        return KernelCode(name, setup, block, sums, finish, [body.text(r) for r in kernel.results])

    def integrand(self, integral: Node, derivatives: bool) -> str:
        body = integral.data.body
        if (body, derivatives) not in self.integrands:
            results = [body]
            if derivatives:
                differentiator = Differentiator(self.graph, self.differentiated(integral))
                results = differentiator.value_and_derivatives(for_absolute_accuracy(body))
            arguments = [integral.data.variable, *(argument.data for argument in integral.args[1:])]
            meaning = "the log of an integrand" + ", with its derivatives" * derivatives
            function = self.function("", arguments, results, meaning)
            name = f"_integrand_{len(self.integrands) + 1}"
            self.integrands[body, derivatives] = function._replace(name=name)
        return self.integrands[body, derivatives].name

    def coefficient(self, series: Series, moving: Sequence[str]) -> str:
        """Name the function that gives a series' coefficient, or its derivatives in ``moving``."""
        results, meaning = [series.body, series.sign], "the log of a coefficient, and its sign"
        if moving:
            differentiator = Differentiator(self.graph, moving)
            results = differentiator.value_and_derivatives(for_absolute_accuracy(series.body))[1:]
            meaning = "the derivatives of the log of a coefficient"
        if (key := (series, tuple(moving))) not in self.integrands:
            function = self.function("", [series.variable, *series.formals], results, meaning)
            self.integrands[key] = function._replace(name=f"_term_{len(self.integrands) + 1}")
        return self.integrands[key].name

    def differentiated(self, integral: Node) -> list[str]:
        return [argument.data for argument in integral.args[1:] if argument.data in self.names]


class Body:
    """Names the nodes that are used twice, and reuses an array's name once it is done with."""

    def __init__(self, printer: Printer, roots: Sequence[Node], remembers: bool = False) -> None:
        self.printer, self.remembers = printer, remembers
        nodes = in_order(roots)
        self.uses = Counter([*roots, *(argument for node in nodes for argument in node.args)])
        self.differentiated = {_base(n) for n in nodes if n.op == "integral" and n.data.by}
        self.shaped = {node.args for node in nodes if node.op.endswith(("_da", "_daa"))}
        self.texts: dict[Node, tuple[str, int]] = {}
        self.integrals: dict[Node, str] = {}
        self.sums = [node for node in nodes if node.op == "sum"]
        self.shared: dict[str, str] = {}  # the name of each call that has several results
        self.pending: dict[Node, list[Node]] = {}  # the named arrays that an unnamed text holds
        self.free: list[str] = []
        self.counts = Counter[str]()

    def lines(self, roots: Iterable[Node], keep: bool = False) -> list[str]:
        roots = list(roots)
        lines: list[str] = []
        for node in in_order(roots, self.texts.__contains__):
            if node in self.texts:
                continue
            self.texts[node] = self._expression(node, lines)
            held = [array for a in node.args for array in self.pending.get(a, [a])]
            text = self.texts[node][0]
            named = self.uses[node] > 1 or len(text) > _MAX_INLINE or (keep and node in roots)
            if not node.args or not named:
                self.pending[node] = held
                continue
            self._release(held)
            # A name keeps one type, as the compiled loops need.
            is_test = node.op in _TESTS
            name = (
                self.free.pop()
                if node.varies and self.free and not is_test
                else self._new_name(node)
            )
            lines.append(f"{name} = {text}")
            self.texts[node] = name, ATOM
        return lines

    def text(self, node: Node) -> str:
        self._release(self.pending.get(node, [node]))
        return self.texts[node][0]

    def _release(self, arrays: Iterable[Node]) -> None:
        for array in arrays:
            self.uses[array] -= 1
            if array.varies and not self.uses[array] and array.op not in _TESTS:
                self.free.append(self.texts[array][0])

    def _new_name(self, node: Node) -> str:
        prefix = "t" if node.varies else "c"
        self.counts[prefix] += 1
        return f"{prefix}{self.counts[prefix]}"

    def _operand(self, node: Node, least: int) -> str:
        text, strength = self.texts[node]
        return text if strength >= least else f"({text})"

    def _expression(self, node: Node, lines: list[str]) -> tuple[str, int]:
        if node.op == "const":
            return _number(node.data), ATOM if node.data >= 0 else _PRODUCT
        if node.op == "var":
            return self.printer.variable(node.data), ATOM
        if node.op == "add":
            first, *others = (self._operand(term, _PRODUCT) for term in node.args)
            return first + "".join(
                f" - {t[1:]}" if t[0] == "-" else f" + {t}" for t in others
            ), _SUM
        if node.op == "mul":
            return self._product(*node.args), _PRODUCT
        if node.op == "power":
            return self._power(node.args[0], node.data)
        if node.op == "integral":
            return self._integral(node, lines), ATOM
        if node.op == "sum":
            return self._sum(node, lines), ATOM
        if node.op == "derivative":
            name, by = node.data
            place = orders(range(len(node.args))).index(by) - 1
            return f"{self._shared(f'{name}_derivatives', [], node, lines)}[{place}]", ATOM
        if node.op in self.printer.by_shape and node.args in self.shaped:
            function, place = self.printer.by_shape[node.op]
            return f"{self._shared(function, [], node, lines)}[{place}]", ATOM
        if node.op in COMPARISONS:
            return f" {COMPARISONS[node.op]} ".join(
                self._operand(a, _SUM) for a in node.args
            ), _COMPARISON
        if node.op not in self.printer.from_numpy:
            self.printer.helpers.add(node.op)
        arguments = ", ".join(self.texts[argument][0] for argument in node.args)
        call = f"{'np.' if node.op in self.printer.from_numpy else ''}{node.op}({arguments})"
        if self.remembers and node.variables == {"x"} and node.op in _WORTH_KEEPING:
            self.counts["once"] += 1
            call = f"once({self.counts['once']}, lambda: {call})"
        return call, ATOM

    def _product(self, left: Node, right: Node) -> str:
        if left.is_const(-1):
            text = self._operand(right, _PRODUCT)
            return text[1:] if text[0] == "-" else f"-{text}"
        for top, bottom in ((left, right), (right, left)):
            if bottom.op == "power" and bottom.data == -1 and bottom in self.pending:
                return f"{self._operand(top, _PRODUCT)} / {self._operand(bottom.args[0], ATOM)}"
        return f"{self._operand(left, _PRODUCT)} * {self._operand(right, ATOM)}"

    def _power(self, base: Node, exponent: Fraction) -> tuple[str, int]:
        size, text = abs(exponent), self._operand(base, ATOM)
        if size == Fraction(1, 2):
            text = f"np.sqrt({self.texts[base][0]})"
        elif size.denominator == 1 and 1 < size < 9:  # np.power is slow, above all below 0
            square = f"np.square({self.texts[base][0]})"
            factors = [f"np.square({square})"] * int(size // 4) + [square] * int(size % 4 // 2)
            factors += [text] * int(size % 2)
            text = f"({' * '.join(factors)})" if factors[1:] else factors[0]
        elif size != 1 or base.op == "const":
            text = f"np.power({self.texts[base][0]}, {_number(float(size))})"
        return (text, ATOM) if exponent > 0 else (f"1 / {text}", _PRODUCT)

    def _integral(self, node: Node, lines: list[str]) -> str:
        """One call gives an integral and all its derivatives."""
        base, printer = _base(node), self.printer
        names = printer.differentiated(node) if base in self.differentiated else []
        if base not in self.integrals:
            helper = "log_running_integral" if node.data.is_running else "log_integral"
            printer.helpers.add(helper)
            self.integrals[base] = f"_integral_{len(self.integrals) + 1}"
            functions = [
                printer.integrand(node, False),
                printer.integrand(node, True) if names else "None",
            ]
            arguments = [*functions, str(len(names)), *(self.texts[a][0] for a in node.args)]
            arguments += ["is_smooth=True"] * node.data.is_smooth
            lines.append(f"{self.integrals[base]} = {helper}({', '.join(arguments)})")
        return f"{self.integrals[base]}[{orders(names).index(node.data.by)}]"

    def _sum(self, node: Node, lines: list[str]) -> str:
        series = replace(node.data, by=())
        same = (n for n in self.sums if n.args == node.args and n.data.body is series.body)
        places = sorted({place for other in same for place in other.data.by} - {0})
        moving = [series.formals[place - 2] for place in places]
        functions = [
            self.printer.coefficient(series, []),
            self.printer.coefficient(series, moving) if moving else "None",
        ]
        first = [*functions, str(len(moving)), str(series.is_smooth)]
        name = self._shared("log_series", first, node, lines)
        return f"{name}[{orders([0, *places]).index(node.data.by)}]"

    def _shared(self, function: str, first: list[str], node: Node, lines: list[str]) -> str:
        """Call a function with several results once, however many of them are used."""
        key = f"{function}{first}{[argument.index for argument in node.args]}"
        if key not in self.shared:
            self.printer.helpers.add(function)
            self.shared[key] = f"_results_{len(self.shared) + 1}"
            arguments = [*first, *(self.texts[argument][0] for argument in node.args)]
            lines.append(f"{self.shared[key]} = {function}({', '.join(arguments)})")
        return self.shared[key]


def orders(names: Sequence[object]) -> list[tuple[object, ...]]:
    """The value, the gradient, and the Hessian's upper triangle by rows."""
    return [by for order in range(3) for by in combinations_with_replacement(names, order)]


def _base(integral: Node) -> Node:
    return integral.graph.integral(replace(integral.data, by=()), integral.args[0])


def _number(value: float) -> str:
    if not math.isfinite(value):
        return "np.nan" if math.isnan(value) else "np.inf" if value > 0 else "-np.inf"
    return repr(value)
