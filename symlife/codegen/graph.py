"""The intermediate form: a graph of floating-point operations in which equal nodes are one node.

Sums are never reordered across nodes, so a stabilised formula stays as it was written. Factors
that depend on the parameters alone are kept apart from those that vary with the data, which lets
a kernel hoist them out of its sums.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

Number = int | float | Fraction

_ROUGH = ("sin", "cos", "abs", "sign", "where")
_FOLDED: dict[str, Callable[[float], float]] = {
    "exp": math.exp,
    "log": math.log,
    "log1p": math.log1p,
    "expm1": math.expm1,
    "abs": abs,
    "loggamma": math.lgamma,
}


@dataclass(frozen=True, eq=False, repr=False)
class Node:
    """``op`` is "const", "var", "add", "mul", "power", "integral", "sum", "derivative", or the name
    of a function. A derivative's data are a function's name, and the places of its arguments.
    """

    graph: "Graph"
    index: int
    op: str
    args: tuple["Node", ...]
    data: Any
    variables: frozenset[str]
    varies: bool  # with the data, and not only with the parameters
    risks: frozenset[int]  # the sums beneath it that may cancel, and then give NaN

    def __add__(self, other: "Node | Number") -> "Node":
        return self.graph.add(self, other)

    def __sub__(self, other: "Node | Number") -> "Node":
        return self + -other

    def __rsub__(self, other: Number) -> "Node":
        return -self + other

    def __neg__(self) -> "Node":
        return self * -1

    def __mul__(self, other: "Node | Number") -> "Node":
        return self.graph.mul(self, other)

    def __truediv__(self, other: "Node | Number") -> "Node":
        return self * self.graph.node(other) ** -1

    def __pow__(self, exponent: int | Fraction) -> "Node":
        return self.graph.power(self, Fraction(exponent))

    def call(self, name: str, *others: "Node | Number") -> "Node":
        return self.graph.call(name, self, *others)

    def is_const(self, value: Number) -> bool:
        return self.op == "const" and self.data == value


@dataclass(frozen=True)
class Quadrature:
    """The log of the integral of exp(body) over the real line, or a derivative of that log."""

    body: Node
    variable: str
    is_smooth: bool = True  # false if the integrand has pieces or waves
    by: tuple[str, ...] = ()
    is_running: bool = False  # whether the line ends at the node's first argument
    # The same log by way of a running integral, where the time only moves a limit.
    as_running: Callable[[], Node | None] = field(default=lambda: None, compare=False)


@dataclass(frozen=True)
class Series:
    """The log of the sum of sign * exp(body) * u**variable from 0, or a derivative of that log.

    Its node's arguments are u, log|u|, and what the body calls by the names ``formals``.
    """

    body: Node
    sign: Node
    variable: str
    formals: tuple[str, ...]
    by: tuple[int, ...] = ()  # places among the arguments

    @property
    def is_smooth(self) -> bool:
        """Whether the terms have neither waves nor pieces in their number."""
        nodes = in_order([self.body, self.sign])
        return not any(node.op in _ROUGH and self.variable in node.variables for node in nodes)


class Graph:
    def __init__(self) -> None:
        self._nodes: dict[Any, Node] = {}
        self._varying: set[str] = set()
        self.zero, self.one = self.node(0), self.node(1)

    def _make(self, op: str, args: tuple[Node, ...] = (), data: Any = None) -> Node:
        key = (op, args, data)
        if key not in self._nodes:
            index = len(self._nodes)
            variables = frozenset([data] if op == "var" else []).union(*(a.variables for a in args))
            risks = frozenset([index] if op == "unless_cancelled" else [])
            risks = risks.union(*(a.risks for a in args))
            if op in ("integral", "sum"):
                risks |= data.body.risks
            varies = not variables.isdisjoint(self._varying)
            self._nodes[key] = Node(self, index, op, args, data, variables, varies, risks)
        return self._nodes[key]

    def node(self, value: Node | Number) -> Node:
        return value if isinstance(value, Node) else self._make("const", (), _as_float(value))

    def variable(self, name: str, varies: bool = False) -> Node:
        if varies:
            self._varying.add(name)
        return self._make("var", (), name)

    def add(self, *terms: Node | Number) -> Node:
        """Sum, gathering the terms that differ only by a factor that does not vary."""
        nodes = [node for node in map(self.node, terms) if not node.is_const(0)]
        if not any(node.varies for node in nodes):
            return self._add_steady(nodes)
        factors: dict[Node, list[Node]] = {}
        for steady, varying in map(self.split, nodes):
            factors.setdefault(varying, []).append(steady)
        return self._sum(self._add_steady(found) * varying for varying, found in factors.items())

    def _add_steady(self, nodes: list[Node]) -> Node:
        numbers: dict[Node, float] = {}
        for number, rest in map(self._split_number, nodes):
            numbers[rest] = numbers.get(rest, 0.0) + number
        return self._sum(rest * number for rest, number in numbers.items())

    def _sum(self, terms: Iterable[Node]) -> Node:
        kept = sorted((t for t in terms if not t.is_const(0)), key=lambda t: (t.varies, t.index))
        return self._make("add", tuple(kept)) if len(kept) > 1 else kept[0] if kept else self.zero

    def split(self, node: Node) -> tuple[Node, Node]:
        """Return the factor that does not vary and the one that does."""
        if not node.varies:
            return node, self.one
        if node.op == "mul" and not node.args[0].varies:
            return node.args[0], node.args[1]
        return self.one, node

    def _split_number(self, node: Node) -> tuple[float, Node]:
        if node.op == "const":
            return node.data, self.one
        if node.op == "mul" and node.args[0].op == "const":
            return node.args[0].data, node.args[1]
        return 1.0, node

    def mul(self, left: Node | Number, right: Node | Number) -> Node:
        left, right = self.node(left), self.node(right)
        if left.is_const(0) or right.is_const(0):
            return self.zero
        if left.varies or right.varies:
            (a, u), (b, v) = self.split(left), self.split(right)
            return self._times(self.mul(a, b), self._product(u, v))
        (m, u), (n, v) = self._split_number(left), self._split_number(right)
        return self._times(self.node(m * n), self._product(u, v))

    def _product(self, left: Node, right: Node) -> Node:
        return self._times(*sorted((left, right), key=lambda node: node.index))

    def _times(self, left: Node, right: Node) -> Node:
        if left.is_const(1) or right.is_const(1):
            return right if left.is_const(1) else left
        return self._make("mul", (left, right))

    def power(self, base: Node, exponent: Fraction) -> Node:
        if exponent in (0, 1):
            return base if exponent else self.one
        is_real = base.op == "const" and base.data and (base.data > 0 or exponent.denominator == 1)
        if is_real and abs(exponent * math.log(abs(base.data))) < 700:
            return self.node(base.data ** float(exponent))
        return self._make("power", (base,), exponent)

    def call(self, name: str, *arguments: Node | Number) -> Node:
        args = tuple(map(self.node, arguments))
        if name in _FOLDED and args[0].op == "const":
            try:
                return self.node(_FOLDED[name](args[0].data))
            except (ValueError, OverflowError):
                pass
        if name == "where" and args[1] is args[2]:
            return args[1]
        return self._make(name, args)

    def where(self, condition: Node, if_true: Node | Number, if_false: Node | Number) -> Node:
        return self.call("where", condition, if_true, if_false)

    def integral(self, quadrature: Quadrature, wanted: Node | None = None) -> Node:
        """The first argument says where the value is wanted; the rest are the body's variables."""
        names = sorted(quadrature.body.variables - {quadrature.variable})
        return self._make("integral", (wanted or self.one, *map(self.variable, names)), quadrature)

    def series(self, series: Series, arguments: Iterable[Node]) -> Node:
        return self._make("sum", tuple(arguments), series)

    def derivative(self, name: str, by: Iterable[int], arguments: Iterable[Node]) -> Node:
        return self._make("derivative", tuple(arguments), (name, tuple(sorted(by))))

    def rebuilt(self, node: Node, args: list[Node]) -> Node:
        if node.op == "add":
            return self.add(*args)
        if node.op == "mul":
            return self.mul(*args)
        if node.op == "power":
            return self.power(args[0], node.data)
        if node.op == "integral":
            return self.integral(node.data, args[0])
        if node.op in ("sum", "derivative"):
            return self._make(node.op, tuple(args), node.data)
        return self.call(node.op, *args) if args else node


def in_order(roots: Iterable[Node], stop: Callable[[Node], bool] = lambda _: False) -> list[Node]:
    """Return the nodes that the roots need, each after its arguments, not looking past ``stop``."""
    seen: dict[Node, None] = {}
    stack: list[tuple[Node | None, Iterator[Node]]] = [(None, iter(roots))]
    while stack:
        node, arguments = stack[-1]
        following = next((argument for argument in arguments if argument not in seen), None)
        if following is not None:
            stack.append((following, iter(() if stop(following) else following.args)))
            continue
        stack.pop()
        if node is not None:
            seen[node] = None
    return list(seen)


def rewritten(root: Node, change: Callable[[Node], Node]) -> Node:
    """Apply ``change`` to every node, from the leaves up."""
    new: dict[Node, Node] = {}
    for node in in_order([root]):
        new[node] = change(root.graph.rebuilt(node, [new[argument] for argument in node.args]))
    return new[root]


def _as_float(value: Number) -> float:
    try:
        return float(value) + 0.0  # never -0.0
    except OverflowError:
        return math.inf if value > 0 else -math.inf
