"""Integrals with no closed form: move them to the real line, and stabilise the integrand."""

from dataclasses import replace
from functools import cache

import numpy as np
import sympy as sp
from scipy.special import expit

from symlife.codegen.forms import Form, either
from symlife.codegen.graph import Node, Quadrature, rewritten
from symlife.codegen.stabilise import Stabiliser
from symlife.errors import DeclarationError
from symlife.language.algebra import factored, folded, merged, powers_of, product_of
from symlife.language.probing import time_logarithms

_ROUGH = (sp.Piecewise, sp.Abs, sp.sign, sp.Max, sp.Min, sp.Heaviside, sp.sin, sp.cos, sp.tan)


def by_quadrature(outer: Stabiliser, integral: sp.Integral) -> Form:
    *inner, (variable, lower, upper) = integral.limits
    body = sp.Integral(integral.function, *inner) if inner else integral.function
    if lower == -sp.oo:
        mirrored = body.xreplace({variable: -variable})
        if upper == sp.oo:
            return outer.form(sp.Integral(body + mirrored, (variable, 0, sp.oo)))
        body, lower, upper = mirrored, -upper, sp.oo
    if parts := _hiding_terms(outer, body, variable, lower, upper):
        return outer.settled(sp.Add(*(sp.Integral(p, (variable, lower, upper)) for p in parts)))
    front, quadrature = _on_the_line(outer, body, variable, lower, upper)

    @cache
    def as_running() -> Node | None:
        whole = _running(outer, body, variable, lower, upper)
        return None if whole is None else outer.algebra.log(whole / front)

    node = outer.graph.integral(replace(quadrature, as_running=as_running))
    return front * outer.algebra.from_log(node)


def or_else(first: Node, by_quadrature: Node) -> Node:
    """Fall back on quadrature, which is then run only at the points that need it."""
    graph, wanted = first.graph, first.call("isnan")

    def restrict(node: Node) -> Node:
        return graph.integral(node.data, wanted) if node.op == "integral" and node.varies else node

    return either(first, rewritten(by_quadrature, restrict))


def with_running_integrals(root: Node) -> Node:
    """Let the times of a sample share an integrand's values, where each is a limit of it."""

    def change(node: Node) -> Node:
        is_always_wanted = node.op == "integral" and node.args[0].is_const(1)
        running = is_always_wanted and node.data.is_smooth and node.data.as_running()
        return or_else(running, node) if running else node

    return rewritten(root, change)


def _hiding_terms(
    outer: Stabiliser, body: sp.Expr, variable: sp.Symbol, lower: sp.Expr, upper: sp.Expr
) -> list[sp.Expr]:
    """Return the terms of an integrand, if one may be a narrow peak that the others hide.

    Between two nodes it would be missed. On its own, its log leads to it from anywhere.
    """
    for total in (factor for factor in sp.Mul.make_args(body) if factor.is_Add):
        if any(_may_peak(term, variable) for term in total.args):
            points = outer.probe.between(lower, upper, time_logarithms(outer.scope.depth + 1))
            signs = set(map(outer.probe.adding({variable: points}).sign, total.args))
            if signs in ({1}, {-1}):  # apart, the others would cancel
                return [body / total * term for term in total.args]
    return []


def _may_peak(term: sp.Expr, variable: sp.Symbol) -> bool:
    """A narrow peak takes two steep factors, or one that can both rise and fall."""

    def is_steep(factor: sp.Expr) -> bool:
        powers = (p for p in factor.atoms(sp.Pow, sp.exp, sp.cosh) if p.has(variable))
        return any(not (p.is_Pow and p.exp.is_number) for p in powers)

    steep = [*filter(is_steep, sp.Mul.make_args(term))]
    parts = (part for factor in steep for part in factor.as_base_exp())
    return len(steep) > 1 or any(part.diff(variable).has(variable) for part in parts)


def _running(
    outer: Stabiliser, body: sp.Expr, variable: sp.Symbol, lower: sp.Expr, upper: sp.Expr
) -> Form | None:
    """Return an integral between the time and an end of the support, as part of that over all."""
    if outer.scope.depth or len(outer.varying) != 1:
        return None
    (x,), graph = outer.varying, outer.graph
    start, end = (anchor[x] for anchor in outer.scope.anchors)
    moving = product_of({k: r for k, r in powers_of(body)[1].items() if sp.Tuple(*k).has(variable)})
    is_fixed = start.is_number and start.is_finite and end.is_number
    is_plain = is_fixed and outer.value(x).variables == {"x"} and not moving.has(x)
    if not is_plain or (lower, upper) not in ((start, x), (x, end)):
        return None
    try:
        front, quadrature = _on_the_line(outer, moving, variable, start, end)
    except DeclarationError:  # apart from its other factors, rounding may hide its sign
        return None
    place = outer.algebra.log(outer.settled((x - start) / (1 if end == sp.oo else end - x)))
    if lower == x:
        s = graph.variable(quadrature.variable)
        mirrored = rewritten(quadrature.body, lambda node: -node if node is s else node)
        place, quadrature = -place, replace(quadrature, body=mirrored)
    node = graph.integral(replace(quadrature, is_running=True), place)
    return outer.settled(merged(body / moving)) * front * outer.algebra.from_log(node)


def _on_the_line(
    outer: Stabiliser, body: sp.Expr, variable: sp.Symbol, lower: sp.Expr, upper: sp.Expr
) -> tuple[Form, Quadrature]:
    """Factors that do not hold the variable come out in front, where they can cancel."""
    depth = outer.scope.depth + 1
    s = outer.graph.variable(f"s#{depth}", varies=True)
    u, rest = (sp.Symbol(f"{letter}#{depth}", positive=True) for letter in "UV")
    algebra, scope = outer.algebra, outer.scope
    logarithms = np.random.default_rng(depth).permuted(time_logarithms(depth), axis=1)
    if upper == sp.oo:  # t = lower + u with u = exp(s)
        point, slope = lower + u, u
        forms, values = {u: algebra.from_log(s)}, {u: np.exp(logarithms)}
        anchors, complements = [{u: sp.S.Zero}, {u: sp.oo}], {}
    else:  # t = lower + (upper - lower)*u with u = 1/(1 + exp(-s))
        point = lower * rest + upper * u
        slope = (upper - lower) * u * rest
        forms = {
            u: algebra.from_log(s.call("log_expit")),
            rest: algebra.from_log((-s).call("log_expit")),
        }
        values = {u: expit(logarithms), rest: expit(-logarithms)}
        anchors, complements = (
            [{u: sp.S.Zero, rest: sp.S.One}, {u: sp.S.One, rest: sp.S.Zero}],
            {u: rest},
        )
    ends = {0, 1, sp.oo, *(end for anchor in scope.anchors for end in anchor.values())}
    limits = zip(anchors, (lower, upper), strict=True)
    cuts = [at for at, limit in limits if limit not in ends and not outer.varies(limit)]
    stabiliser = outer.within(
        replace(
            scope,
            forms={**scope.forms, **forms},
            probe=scope.probe.adding(values),
            anchors=[*anchors, *scope.anchors],
            complements={**scope.complements, **complements},
            depth=depth,
            cuts=cuts,
        )
    )
    moved = body.xreplace({variable: point})
    if upper == sp.oo:
        moved = moved.replace(sp.exp, lambda exponent: _from_start(exponent, u))
    integrand = merged(folded(moved) * slope)
    form = stabiliser.settled(integrand)
    inside = form.only(atom for atom in form.powers if s.data in atom.log.variables)
    has_sign = inside.sign or stabiliser.probe.sign(integrand)
    # In a narrow piece of a formula there may be no point of the probe.
    if not has_sign and stabiliser.probe.unconditional().sign(moved) != 1:
        raise DeclarationError(
            f"The integrand of {sp.Integral(body, (variable, lower, upper))} changes sign, and "
            "quadrature needs one that does not. Split it into integrals of positive functions."
        )
    return form / inside, Quadrature(algebra.log(inside), s.data, not integrand.has(*_ROUGH))


def _from_start(exponent: sp.Expr, u: sp.Symbol) -> sp.Expr:
    """Far out, x + u has lost u. So split an exponent into its value at u = 0 and its change."""
    if not (exponent.has(u) and exponent.is_polynomial(u)):
        return sp.exp(exponent)
    start = exponent.xreplace({u: sp.S.Zero})
    return sp.exp(start) * sp.exp(factored(exponent - start))
