"""Arrange a kernel so that the data are touched as little as possible.

Each result becomes a combination, with coefficients in the parameters alone, of sums over the data.
"""

from typing import NamedTuple

from symlife.codegen.differentiate import Differentiator
from symlife.codegen.graph import Graph, Node, in_order, rewritten

Factors = tuple[Node, ...]  # none (a count), one (a sum) or two (a dot product)


class Kernel(NamedTuple):
    sums: dict[Node, Factors]  # the variable that stands for each sum
    results: list[Node]  # value, gradient, Hessian triangle, and the size of the value's terms
    purposes: dict[Node, str]  # the first result that needs each sum, and what each result is


def fuse(root: Node, differentiator: Differentiator) -> Kernel:
    graph = root.graph
    outputs = differentiator.value_and_derivatives(for_absolute_accuracy(root))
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
    size = graph.add(*(_size(term) for term in summed(outputs[0])))
    return Kernel(
        {variable: factors for factors, variable in sums.items()},
        [*results, size],
        {size: "size of the value's terms"} | purposes,
    )


def for_absolute_accuracy(root: Node) -> Node:
    """Drop the steps that buy only the last digits of a far-tail value."""
    kept = {"log_of_product": 1, "unless_swamped": 0}
    return rewritten(root, lambda node: node.args[kept[node.op]] if node.op in kept else node)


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
