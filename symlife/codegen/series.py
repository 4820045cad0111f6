"""Infinite sums with no closed form: a power series, whose coefficients are stabilised."""

from dataclasses import replace
from functools import cache

import numpy as np
import sympy as sp

from symlife.codegen.forms import Form
from symlife.codegen.graph import Node, Series, in_order
from symlife.codegen.stabilise import Stabiliser
from symlife.language.algebra import folded
from symlife.language.probing import TIMES
from symlife.language.sums import as_power_series


def by_summation(outer: Stabiliser, series: sp.Sum) -> Form:
    """The first term's power comes out in front, where it can cancel."""
    *inner, (index, start, _) = series.limits
    body = sp.Sum(series.function, *inner) if inner else series.function
    algebra, graph, scope = outer.algebra, outer.graph, outer.scope
    depth = scope.depth + 1
    k = sp.Symbol(f"K#{depth}", integer=True, nonnegative=True)
    count = graph.variable(f"k#{depth}", varies=True)
    front, coefficient, base = as_power_series(body.xreplace({index: k + start}), k)
    stabiliser = outer.within(
        replace(
            scope,
            forms={**scope.forms, k: algebra.from_value(count, True)},
            probe=scope.probe.adding({k: np.arange(float(TIMES))[None]}),
            anchors=[{k: sp.S.Zero}, *scope.anchors],
            depth=depth,
        )
    )
    form, ratio = _coefficient(stabiliser, folded(coefficient)), outer.settled(base)
    inside = form.only(a for a in form.powers if count.data in a.log.variables or not a.positive)
    sign = graph.one
    for atom, power in inside.powers.items():
        if not atom.positive and power % 2:
            sign *= atom.value.call("sign")
    overall = 1
    if inside.sign != 1 or ratio.sign != 1:
        whole = outer.probe.sign(sp.Sum(coefficient * base**k, (k, 0, sp.oo)))
        overall = (whole or 1) * (1 if form.coefficient > 0 else -1)
    described, actuals = _in_own_arguments(algebra.log(inside), sign * overall, count.data)
    node = graph.series(described, [algebra.value(ratio), algebra.log(ratio), *actuals])
    return outer.form(front) * form / inside * algebra.from_log(node) * overall


def _coefficient(stabiliser: Stabiliser, coefficient: sp.Expr) -> Form:
    """A power such as k!**v needs only a small absolute error in the log of its base."""
    algebra, form = stabiliser.algebra, Form()
    for factor in sp.Mul.make_args(coefficient):
        if (
            factor.is_Pow
            and not factor.exp.is_Rational
            and stabiliser.settled(factor.base).sign == 1
        ):
            log = algebra.log(stabiliser.settled(factor.base))
            form *= algebra.from_log(stabiliser.value(factor.exp) * log)
        else:
            form *= stabiliser.settled(factor)
    return form


def _in_own_arguments(log: Node, sign: Node, variable: str) -> tuple[Series, list[Node]]:
    """Whatever is the same in every term is computed, and differentiated, outside the sum."""
    graph = log.graph
    if any(node.op == "integral" for node in in_order([log, sign])):  # it takes variables only
        names = sorted((log.variables | sign.variables) - {variable})
        return Series(log, sign, variable, tuple(names)), [*map(graph.variable, names)]
    formals: dict[Node, str] = {}

    @cache
    def renamed(node: Node) -> Node:
        if variable in node.variables or not node.variables:
            return graph.rebuilt(node, [*map(renamed, node.args)])
        return graph.variable(formals.setdefault(node, f"{variable}_{len(formals) + 1}"))

    log, sign = renamed(log), renamed(sign)
    return Series(log, sign, variable, tuple(formals.values())), list(formals)
