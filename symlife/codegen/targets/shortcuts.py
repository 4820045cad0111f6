"""Rewrites that spare calls into a language's library, which are most of a scalar loop's time."""

import math

from symlife.codegen.graph import Node, in_order, rewritten
from symlife.codegen.kernels import Kernel, linear_terms

# Nearer zero than this, exp(u) - 1 and log(1 + u) lose two digits, and the primitive is called.
_NEAR = 0.02


def without_round_trips(root: Node) -> Node:
    """Call exprel in place of the exponential of its log."""

    def change(node: Node) -> Node:
        is_trip = node.op == "exp" and node.varies and node.args[0].op == "log_exprel"
        return node.args[0].args[0].call("exprel") if is_trip else node

    return rewritten(root, change)


def sharing_exponentials(kernel: Kernel) -> Kernel:
    """Write a primitive and its derivatives in one exponential, which the graph then shares."""

    def change(node: Node) -> Node:
        if not (node.varies and (plain := _plain(node))):
            return node
        u = node.args[-1]
        if node.op.startswith("erlang"):
            k = node.args[0].data
            is_far = u.call("greater", 0 if node.op == "erlang_pdf" else 0.05 if k == 2 else k / 2)
        else:
            is_far = u.call("abs").call("greater", _NEAR)
        return node.graph.where(is_far.call("logical_and", u.call("less", 700)), plain, node)

    sums = {
        variable: tuple(rewritten(without_round_trips(factor), change) for factor in factors)
        for variable, factors in kernel.sums.items()
    }
    return kernel._replace(sums=sums)


def with_plain_terms(log: Node) -> Node:
    """A log's term needs only a small absolute error, unless its coefficient is large."""
    terms = linear_terms(log.args[0] if log.op == "unless_swamped" else log, set())
    inner = set(in_order(argument for term in terms for argument in term.args))

    def change(node: Node) -> Node:
        if node.op not in ("expm1", "erlang_cdf") or node not in terms or node in inner:
            return node
        is_mild = terms[node].call("abs").call("less", 1 / _NEAR)
        return node.graph.where(is_mild, _plain(node) or node, node)

    return rewritten(log, change)


def _plain(node: Node) -> Node | None:
    """A primitive as the textbook writes it."""
    if node.op in ("erlang_pdf", "erlang_cdf"):
        k, u = int(node.args[0].data), node.args[1]
        terms = [u**order * (-u).call("exp") / math.factorial(order) for order in range(k)]
        return terms[-1] if node.op == "erlang_pdf" else 1 - node.graph.add(*terms)
    if node.op == "log1p":
        return (node.args[0] + 1).call("log")
    if node.op != "expm1" and "exprel" not in node.op:
        return None
    u = node.args[0]
    excess = u.call("exp") - 1
    return {
        "expm1": excess,
        "exprel": excess / u,
        "log_exprel": (excess / u).call("log"),
        "log_exprel_slope": excess**-1 - u**-1 + 1,
        "log_exprel_curvature": u**-1 * u**-1 - excess**-1 * (excess**-1 + 1),
    }[node.op]
