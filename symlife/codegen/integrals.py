"""Integrals with no closed form: move them to the real line, and stabilise the integrand."""

from dataclasses import replace

import numpy as np
import sympy as sp
from scipy.special import expit

from symlife.codegen.forms import Form
from symlife.codegen.graph import Quadrature
from symlife.codegen.stabilise import Stabiliser
from symlife.errors import DeclarationError
from symlife.language.algebra import factored, folded, merged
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
    stabiliser = outer.within(
        replace(
            scope,
            forms={**scope.forms, **forms},
            probe=scope.probe.adding(values),
            anchors=[*anchors, *scope.anchors],
            complements={**scope.complements, **complements},
            depth=depth,
        )
    )
    body = body.xreplace({variable: point})
    if upper == sp.oo:
        body = body.replace(sp.exp, lambda exponent: _from_start(exponent, u))
    integrand = merged(folded(body) * slope)
    return _integrated(stabiliser, integrand, s.data, integral)


def _from_start(exponent: sp.Expr, u: sp.Symbol) -> sp.Expr:
    """Far out, x + u has lost u. So split an exponent into its value at u = 0 and its change."""
    if not (exponent.has(u) and exponent.is_polynomial(u)):
        return sp.exp(exponent)
    start = exponent.xreplace({u: sp.S.Zero})
    return sp.exp(start) * sp.exp(factored(exponent - start))


def _integrated(
    stabiliser: Stabiliser, integrand: sp.Expr, variable: str, integral: sp.Expr
) -> Form:
    """Factors that do not hold the variable come out in front, where they can cancel."""
    form, algebra = stabiliser.settled(integrand), stabiliser.algebra
    inside = form.only(atom for atom in form.powers if variable in atom.log.variables)
    if inside.sign is None and stabiliser.probe.sign(integrand) is None:
        raise DeclarationError(
            f"The integrand of {integral} changes sign, and quadrature needs one that does not. "
            "Split it into integrals of positive functions."
        )
    quadrature = Quadrature(algebra.log(inside), variable, not integrand.has(*_ROUGH))
    return form / inside * algebra.from_log(algebra.graph.integral(quadrature))
