"""Gradients and Hessians of a graph. Each stable primitive brings its own derivative."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction

from symlife.codegen.graph import Graph, Node, in_order
from symlife.codegen.routes import with_slopes, without_slopes

Pair = tuple[str, str]
Partials = Sequence[Node | int]
_HALF = Fraction(1, 2)


def _gamma_p_slope(a: Node, log_z: Node) -> Node:
    return a.call("gamma_p_slope", log_z, a.call("log_gamma_p", log_z))


def _gamma_q_slope(a: Node, log_z: Node) -> Node:
    return a.call("gamma_q_slope", log_z, a.call("log_scaled_gamma_q", log_z))


def _jointly(y: Node, *arguments: Node) -> Partials:
    """For a function NAME whose derivatives all come from one call, of NAME_derivatives."""
    name, by = y.data or (y.op, ())
    return [y.graph.derivative(name, (*by, place), arguments) for place in range(len(arguments))]


def _bessel(y: Node, n: Node, z: Node) -> Partials:
    if n.variables:
        return _jointly(y, n, z)
    return [0, z * ((n + 1).call("log_scaled_bessel", z) - y).call("exp") - 1]


def _under_sum(y: Node, *arguments: Node) -> Partials:
    """The second argument is only the first one's log, to more digits."""
    orders = (tuple(sorted((*y.data.by, place))) for place in range(len(arguments)))
    slopes: list[Node | int] = [y.graph.series(replace(y.data, by=by), arguments) for by in orders]
    slopes[1] = 0
    return slopes


# For each function, its partial derivatives from its own value and its arguments.
_PARTIALS: dict[str, Callable[..., Partials]] = {
    "exp": lambda y, u: [y],
    "expm1": lambda y, u: [u.call("exp")],
    "log": lambda y, u: [u**-1],
    "log_unless_extreme": lambda y, u: [u**-1],
    "log1p": lambda y, u: [(u + 1) ** -1],
    "log_expit": lambda y, u: [(-u).call("log_expit").call("exp")],
    "log1mexp": lambda y, u: [u.call("log1mexp_slope")],
    "log1mexp_slope": lambda y, u: [y * (1 - y)],
    "log_exprel": lambda y, u: [u.call("log_exprel_slope")],
    "log_exprel_slope": lambda y, u: [u.call("log_exprel_curvature")],
    "abs": lambda y, u: [u.call("sign")],
    "loggamma": lambda y, u: [u.call("digamma")],
    "digamma": lambda y, u: [u.call("trigamma")],
    "trigamma": lambda y, u: [u.graph.call("polygamma", 2, u)],
    "polygamma": lambda y, n, u: [0, (n + 1).call("polygamma", u)],
    "log_half_erfc": lambda y, z: [-z.call("erfc_hazard")],
    "log_erfcx": lambda y, z: [z * 2 - z.call("erfc_hazard")],
    "erfc_hazard": lambda y, z: [y * (y - z * 2)],
    "erf": lambda y, z: [(-z * z).call("exp") * (2 / math.sqrt(math.pi))],
    "erlang_cdf": lambda y, k, u: [0, k.call("erlang_pdf", u)],
    "erlang_pdf": lambda y, k, u: [0, (k - 1).call("erlang_pdf", u) - y if k.data > 1 else -y],
    "log_erlang_ratio": lambda y, k, u: [
        0,
        -k * ((k + 1).call("log_erlang_ratio", u) - y).call("exp"),
    ],
    "log_gamma_p": lambda y, a, log_z: [a.call("log_gamma_p_da", log_z), _gamma_p_slope(a, log_z)],
    "log_gamma_q": lambda y, a, log_z: [a.call("log_gamma_q_da", log_z), -_gamma_q_slope(a, log_z)],
    "log_scaled_gamma_q": lambda y, a, log_z: [
        a.call("log_gamma_q_da", log_z),
        log_z.call("exp") - _gamma_q_slope(a, log_z),
    ],
    "log_gamma_p_da": lambda y, a, log_z: [
        a.call("log_gamma_p_daa", log_z),
        _gamma_p_slope(a, log_z) * (log_z - a.call("digamma") - y),
    ],
    "log_gamma_q_da": lambda y, a, log_z: [
        a.call("log_gamma_q_daa", log_z),
        -_gamma_q_slope(a, log_z) * (log_z - a.call("digamma") - y),
    ],
    "gamma_p_slope": lambda y, a, log_z, log_p: [
        y * (log_z - a.call("digamma")),
        y * (a - log_z.call("exp")),
        -y,
    ],
    "gamma_q_slope": lambda y, a, log_z, log_q: [y * (log_z - a.call("digamma")), y * a, -y],
    "log_scaled_bessel": _bessel,
    "log_scaled_bessel_k": _jointly,
    "log_scaled_beta": _jointly,
    "derivative": _jointly,
    "sum": _under_sum,
    "sin": lambda y, u: [u.call("cos")],
    "cos": lambda y, u: [-u.call("sin")],
    "arctan": lambda y, u: [(u * u + 1) ** -1],
    "arcsin": lambda y, u: [((1 - u) * (u + 1)) ** -_HALF],
    "lambertw": lambda y, u, branch: [(-y).call("exp") / (y + 1), 0],
    "unless_cancelled": lambda y, total, size: [1, 0],
    "unless_swamped": lambda y, total, size: [1, 0],
    "log_of_product": lambda y, product, sum_of_logs: [0, 1],
    "along": lambda y, value, v, slope: [0, slope, 0],
    # "shift" is a maximum that cancels from the result, so it is held constant.
    "shift": lambda y, *values: [0] * len(values),
    "sign": lambda y, u: [0],
}


class Differentiator:
    def __init__(self, graph: Graph, names: Sequence[str]) -> None:
        self.graph, self.names = graph, list(names)
        self.pairs = [(p, q) for i, p in enumerate(self.names) for q in self.names[i:]]
        self._first: dict[tuple[Node, str], Node] = {}
        self._second: dict[Node, tuple[dict[str, Node], dict[Pair, Node]]] = {}

    def value_and_derivatives(self, root: Node) -> list[Node]:
        """Return the value, the gradient, and the Hessian's upper triangle by rows."""
        sloped = with_slopes(root)
        gradient, hessian = self._second_order(sloped)
        found = [sloped, *gradient.values(), *hessian.values()]
        return found if sloped is root else [*map(without_slopes, found)]

    def _partials(self, node: Node) -> list[tuple[Node, Node]]:
        """Return (argument, partial derivative) for the arguments that hold a parameter."""
        found: Partials
        if node.op == "add":
            found = [1] * len(node.args)
        elif node.op == "mul":
            found = node.args[::-1]
        elif node.op == "power":
            # A negative power's slope reuses the one reciprocal, as division is slow.
            base, exponent = node.args[0], node.data
            found = [(node * base**-1 if exponent < 0 else base ** (exponent - 1)) * exponent]
        elif node.op == "integral":
            found = [0, *(self._under_integral(node, argument.data) for argument in node.args[1:])]
        else:
            found = _PARTIALS[node.op](node, *node.args) if node.args else []
        pairs = zip(node.args, map(self.graph.node, found), strict=True)
        return [(a, d) for a, d in pairs if self._depends(a) and not d.is_const(0)]

    def _under_integral(self, node: Node, name: str) -> Node | int:
        if name not in self.names:
            return 0
        by = tuple(sorted((*node.data.by, name)))
        return self.graph.integral(replace(node.data, by=by), node.args[0])

    def _depends(self, node: Node) -> bool:
        return not node.variables.isdisjoint(self.names)

    def _slope(self, node: Node, name: str) -> Node:
        if name not in node.variables:
            return self.graph.zero
        if (node, name) not in self._first:
            if node.op == "var":
                slope = self.graph.one
            elif node.op == "where":
                branches = (self._slope(branch, name) for branch in node.args[1:])
                slope = self.graph.where(node.args[0], *branches)
            elif node.op == "power" and node.data < 0 and node.varies:
                # Far out 1/u**2 underflows, where the relative slope of u is an ordinary number.
                base = node.args[0]
                slope = node * (base**-1 * self._slope(base, name)) * node.data
            else:
                partials = self._partials(node)
                slope = self.graph.add(*(d * self._slope(a, name) for a, d in partials))
            self._first[node, name] = slope
        return self._first[node, name]

    def _second_order(self, root: Node) -> tuple[dict[str, Node], dict[Pair, Node]]:
        """Sweep adjoints backwards; each node adds its own curvature, times its adjoint.

        A ``where`` is differentiated branch by branch, as the branch not taken may hold NaN.
        """
        if root in self._second:
            return self._second[root]
        graph = self.graph
        adjoints: dict[Node, list[Node]] = {root: [graph.one]}
        gradient: dict[str, list[Node]] = {name: [] for name in self.names}
        hessian: dict[Pair, list[Node]] = {pair: [] for pair in self.pairs}
        for node in reversed(in_order([root], lambda n: n.op == "where")):
            if node not in adjoints or not self._depends(node):
                continue
            adjoint = graph.add(*adjoints[node])
            if node.op == "var":
                gradient[node.data].append(adjoint)
            elif node.op == "where":
                first, second = (self._second_order(branch)[1] for branch in node.args[1:])
                for name in self.names:
                    gradient[name].append(adjoint * self._slope(node, name))
                for pair in self.pairs:
                    curvature = graph.where(node.args[0], first[pair], second[pair])
                    hessian[pair].append(adjoint * curvature)
            else:
                for argument, partial in self._partials(node):
                    adjoints.setdefault(argument, []).append(adjoint * partial)
                    for p, q in self.pairs:
                        bend = adjoint * self._slope(partial, p)
                        hessian[p, q].append(bend * self._slope(argument, q))
        self._second[root] = (
            {name: graph.add(*terms) for name, terms in gradient.items()},
            {pair: graph.add(*terms) for pair, terms in hessian.items()},
        )
        return self._second[root]
