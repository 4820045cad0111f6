"""The standard log-F law, with values and derivatives that are smooth through its limits.

With d = sqrt(q**2 + 2*p), its shapes are 1/(d*a) and 1/(d*b), where a - b = q and a*b = p/2. They
are infinite at the limits, so everything is written in a and b.
"""

import math
from fractions import Fraction

import sympy as sp

from symlife.codegen.forms import Form
from symlife.codegen.graph import Node, Quadrature
from symlife.codegen.stabilise import Stabiliser

# Nearer a limit than this, the closed tails' derivatives cancel, and the density is integrated.
_LEAST_Q, _LEAST_P = 0.13, 0.025
_STIRLING = (1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188)
_LOG_ROOT_2_PI = math.log(2 * math.pi) / 2


def density(stabiliser: Stabiliser, *arguments: sp.Expr) -> Form:
    return stabiliser.algebra.from_log(_log_density(*map(stabiliser.value, arguments)), huge=True)


def survival(stabiliser: Stabiliser, *arguments: sp.Expr) -> Form:
    graph, (q, p, w) = stabiliser.graph, map(stabiliser.value, arguments)
    if p.is_const(0):
        is_near = q.call("abs").call("less", _LEAST_Q)
        shape = q**-2
        log_z = q * w + shape.call("log")
        # A function is quick at NaN, which is put where the other is taken.
        upper = shape.call("log_gamma_q", graph.where(q.call("less", _LEAST_Q), math.nan, log_z))
        lower = shape.call(
            "log_gamma_p", graph.where(q.call("greater", -_LEAST_Q), math.nan, log_z)
        )
        closed = graph.where(q.call("greater", 0), upper, lower)
    else:
        is_near, (spread, a, b) = p.call("less", _LEAST_P), _rates(q, p)
        first, second, t = (spread * a) ** -1, (spread * b) ** -1, (a / b).call("log") - spread * w
        closed = second * t.call("log_expit") + second.call("log_scaled_beta", first, t)
    s = graph.variable(f"s#{stabiliser.scope.depth + 1}", varies=True)
    is_early = w.call("less", 0)
    outwards = w + graph.where(is_early, -1, 1) * s.call("exp")
    smaller = graph.integral(Quadrature(_log_density(q, p, outwards) + s, s.data), is_near)
    by_quadrature = graph.where(is_early, smaller.call("log1mexp"), smaller)
    return stabiliser.algebra.from_log(graph.where(is_near, by_quadrature, closed), huge=True)


def _rates(q: Node, p: Node) -> tuple[Node, Node, Node]:
    """Return d, a and b. The smaller of a and b comes from their product."""
    spread, is_negative = (q**2 + p * 2) ** Fraction(1, 2), q.call("less", 0)
    a = q.graph.where(is_negative, p / (spread - q), (spread + q) * 0.5)
    return spread, a, q.graph.where(is_negative, (spread - q) * 0.5, p / (spread + q))


def _log_density(q: Node, p: Node, w: Node) -> Node:
    if p.is_const(0):
        return -(_stirling_error(q**2) + _LOG_ROOT_2_PI) - w**2 * _exp_remainder(q * w)
    (spread, a, b), square = _rates(q, p), q**2 + p * 2
    errors = _stirling_error(spread * a) + _stirling_error(spread * b) - _stirling_error(p * 0.5)
    series = (square - p * 0.5) / 12 - (square**2 * (square - p * 1.5) - p**3 / 8) / 360
    constant = q.graph.where(square.call("less", 1e-3), series, errors) + _LOG_ROOT_2_PI
    return -constant - _exponent(q, p, w)


def _exponent(q: Node, p: Node, w: Node) -> Node:
    """log((b*exp(a*w) + a*exp(-b*w))/d) over a*b, which is w**2/2 at q = p = 0."""
    graph, (spread, a, b), product = q.graph, _rates(q, p), p * 0.5
    terms = [graph.zero, graph.node(0.5)]  # Maclaurin coefficients from w**1, by y'' = q*y' + a*b*y
    for n in range(3, 9):
        terms.append(q * terms[-1] / n + product * terms[-2] / (n * (n - 1)))
    series = graph.add(*(term * w**n for n, term in enumerate(terms, 1)))
    direct = w**2 * (a * _exp_remainder(a * w) + b * _exp_remainder(-b * w)) / spread
    excess = graph.where((spread * w).call("abs").call("less", 0.03), series, direct)
    near = excess * (-(product * excess).call("log1p").call("log_exprel")).call("exp")
    late, early = a * w + (b / spread).call("log"), (a / spread).call("log") - b * w
    top = late.call("shift", early)
    far = (top + ((late - top).call("exp") + (early - top).call("exp")).call("log")) / product
    return graph.where((product * excess).call("less", 1e3), near, far)


def _exp_remainder(u: Node) -> Node:
    """(exp(u) - 1 - u)/u**2."""
    smooth = (u + u.graph.call("log_erlang_ratio", 2, u)).call("exp")
    return u.graph.where(u.call("less", -40), -(u**-1) - u**-2, smooth)


def _stirling_error(r: Node) -> Node:
    """loggamma(1/r) less Stirling's formula."""
    series = r.graph.add(*(r ** (2 * n + 1) * term for n, term in enumerate(_STIRLING)))
    shape = r**-1
    direct = shape.call("loggamma") + (shape - 0.5) * r.call("log") + shape - _LOG_ROOT_2_PI
    return r.graph.where(r.call("less", 0.06), series, direct)
