"""Give one derivative to a value that takes two routes, where one formula serves for both.

Otherwise each route is differentiated, which doubles the work for every pair of parameters.
"""

from symlife.codegen.graph import Node, in_order, rewritten

# The slopes of these logs keep their digits where the log itself is near 0.
_SHARP_SLOPES = ("log_gamma_p", "log_half_erfc")


def with_slopes(root: Node) -> Node:
    """Wrap such values as along(value, v, slope): all their change is that slope times v's."""
    logs = (node for node in in_order([root]) if _complement_of(node))
    damped = {
        term for log in logs for term in log.args[2].args if _damps(term, _complement_of(log))
    }
    wrapped: dict[Node, Node] = {}
    for node in in_order([root]):
        new = wrapped[node] = root.graph.rebuilt(node, [wrapped[a] for a in node.args])
        if node in damped:
            wrapped[node] = _in_log_of_exponent(new, new, is_damping=True)
        elif _complement_of(node):
            log = node.args[2]
            if log.op in _SHARP_SLOPES:
                wrapped[node] = new.call("along", wrapped[log], 1)
            for term in damped.intersection(log.args):
                if _damps(term, _complement_of(node)):
                    wrapped[node] = _in_log_of_exponent(new, wrapped[term].args[0], False)
    return wrapped[root]


def without_slopes(root: Node) -> Node:
    return rewritten(root, lambda node: node.args[0] if node.op == "along" else node)


def _complement_of(node: Node) -> Node | None:
    """Return u, if the node is log(1 - exp(u)) by one route near 0 and by another elsewhere."""
    if node.op != "where" or node.args[1].op != "log1p":
        return None
    test, near, log = node.args
    is_split = test.op == "less" and test.args[0].op == "abs" and test.args[0].args == (log,)
    chance = -near.args[0]
    return chance.args[0] if is_split and chance.op == "exp" else None


def _damps(node: Node, u: Node | None) -> bool:
    """Tell whether a node is log exprel(u), which far out it takes as -log(-u)."""
    if node.op != "where" or node.args[0].op != "less" or node.args[0].args[0] is not u:
        return False
    return node.args[2].op == "log_exprel" and node.args[2].args == (u,)


def _in_log_of_exponent(value: Node, damping: Node, is_damping: bool) -> Node:
    """In v = log(-u), log(1 - exp(u)) has the slope exp(u)/exprel(u), and log exprel(u) 1 less."""
    v, (u,) = -damping.args[1], damping.args[2].args
    log_slope = u - damping
    slope, less_one = log_slope.call("exp"), log_slope.call("expm1")
    curvature = -(slope * less_one + (v + log_slope).call("exp"))
    return value.call("along", v, (less_one if is_damping else slope).call("along", v, curvature))
