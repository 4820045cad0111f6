"""Arrange a kernel so that the data are touched as little as possible.

Each result becomes a combination, with coefficients in the parameters alone, of sums over the data.
"""

from functools import cache
from typing import NamedTuple

from symlife.codegen.differentiate import Differentiator
from symlife.codegen.graph import Graph, Node, in_order, rewritten

Factors = tuple[Node, ...]  # none (a count), one (a sum) or two (a dot product)
_LOOSER = 1e-7  # so a kernel's sums may lose ten digits, and not three


class Kernel(NamedTuple):
    sums: dict[Node, Factors]  # the variable that stands for each sum
    results: list[Node]  # value, gradient, Hessian triangle, and the size of the value's terms
    purposes: dict[Node, str]  # the first result that needs each sum, and what each result is
    is_loose: bool  # whether a sum in it may cancel further than in the evaluator


def fuse(root: Node, differentiator: Differentiator, is_strict: bool = False) -> Kernel:
    """Unless it ``is_strict``, the size also counts what its loosened guards let through."""
    graph, root = root.graph, for_absolute_accuracy(root)
    root, loss = (root, graph.zero) if is_strict else _loosened(root)
    outputs = differentiator.value_and_derivatives(root)
    leaves = {leaf for output in outputs for leaf in linear_terms(output, set())}
    # A sum that some product needs anyway is totalled whole, and not term by term.
    computed = set(in_order(argument for leaf in leaves for argument in leaf.args))
    sums: dict[Factors, Node] = {}

    def summed(output: Node) -> list[Node]:
        terms = []
        for leaf, coefficient in linear_terms(output, computed).items():
            factors = leaf.args if leaf.op == "mul" and leaf not in computed else (leaf,)
            factors = () if leaf is graph.one else factors
            terms.append(coefficient * sums.setdefault(factors, graph.variable(f"sum#{len(sums)}")))
        return terms

    count = len(differentiator.pairs)
    kinds = ["value", *["gradient"] * (len(outputs) - 1 - count), *["Hessian"] * count]
    results, purposes = [], dict[Node, str]()
    for output, kind in zip(outputs, kinds, strict=True):
        results.append(graph.add(*summed(output)))
        purposes = dict.fromkeys([*sums.values(), results[-1]], kind) | purposes
    size = graph.add(*(_size(term) for term in summed(outputs[0]) + summed(loss)))
    return Kernel(
        {variable: factors for factors, variable in sums.items()},
        [*results, size],
        {size: "size of the value's terms"} | purposes,
        not loss.is_const(0),
    )


def for_absolute_accuracy(root: Node) -> Node:
    """Drop the steps that buy only the last digits of a far-tail value."""
    kept = {"log_of_product": 1, "unless_swamped": 0}
    return rewritten(root, lambda node: node.args[kept[node.op]] if node.op in kept else node)


def _loosened(root: Node) -> tuple[Node, Node]:
    """Let the sums that have no other route cancel further; return the factor that they lose.

    A search would stop at their NaN as at a wall, where it can allow for a few lost digits.
    """
    graph = root.graph

    @cache
    def visit(node: Node) -> tuple[Node, Node]:
        if not any(argument.risks for argument in node.args) and node.op != "unless_cancelled":
            return node, graph.zero
        if node.op == "where" and node.args[0] is node.args[2].call("isnan"):
            other, loss = visit(node.args[1])
            if not loss.is_const(0):
                loss = graph.where(node.args[0], loss, 0)
            return graph.where(node.args[0], other, node.args[2]), loss
        if node.op in ("isnan", "integral"):
            return node, graph.zero
        arguments, losses = zip(*map(visit, node.args), strict=True)
        if node.op == "unless_cancelled":
            total, size = arguments
            return total.call(node.op, size * _LOOSER), size * total.call("abs") ** -1 + losses[0]
        if node.op == "where":
            return graph.rebuilt(node, [*arguments]), graph.where(arguments[0], *losses[1:])
        return graph.rebuilt(node, [*arguments]), graph.add(*dict.fromkeys(losses))

    return visit(root)


def linear_terms(output: Node, whole: set[Node]) -> dict[Node, Node]:
    """Return {varying node: coefficient}, with the node 1 for what does not vary."""
    graph: Graph = output.graph
    found: dict[Node, list[Node]] = {}

    def visit(node: Node, coefficient: Node) -> None:
        steady, varying = graph.split(node)
        if varying.op == "add" and varying not in whole:
            for term in varying.args:
                visit(term, coefficient * steady)
        else:
            found.setdefault(varying, []).append(coefficient * steady)

    visit(output, graph.one)
    totals = {leaf: graph.add(*coefficients) for leaf, coefficients in found.items()}
    return {leaf: total for leaf, total in totals.items() if not total.is_const(0)}


def _size(node: Node) -> Node:
    """What a value would be if none of its terms cancelled."""
    if node.op in ("add", "mul"):
        return node.graph.rebuilt(node, [_size(argument) for argument in node.args])
    return node.call("abs")
