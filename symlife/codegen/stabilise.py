"""Bring an exact formula to a form whose factors each keep their digits in float64.

Signs are learnt by probing, not proved. A wrong guess takes the log of a negative number, and the
NaN sends that point to arbitrary precision, so it costs time and not correctness.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import reduce
from itertools import combinations
from typing import NamedTuple

import numpy as np
import sympy as sp

from symlife.codegen.forms import Algebra, Atom, Form
from symlife.codegen.graph import Node, rewritten
from symlife.errors import DeclarationError
from symlife.language.algebra import MAX_TERMS, factored, powers_of, value_at
from symlife.language.probing import Probe

Anchor = Mapping[sp.Symbol, sp.Expr]

_CONDITIONS = {
    sp.StrictLessThan: "less",
    sp.LessThan: "less_equal",
    sp.StrictGreaterThan: "greater",
    sp.GreaterThan: "greater_equal",
    sp.Equality: "equal",
    sp.Unequality: "not_equal",
    sp.And: "logical_and",
    sp.Or: "logical_or",
}


@dataclass(frozen=True)
class Scope:
    """What the symbols of a formula stand for."""

    forms: Mapping[sp.Expr, Form]
    probe: Probe
    anchors: Sequence[Anchor]  # the varying symbols' values at the start and at the end of time
    complements: Mapping[sp.Symbol, sp.Symbol]  # pairs of symbols that add up to 1
    depth: int = 0  # of integrals and sums
    cuts: Sequence[Anchor] = ()  # an integral's fixed limits inside the support, as of a piece


class Rules(NamedTuple):
    """How to treat what is no product. Each rule calls the stabiliser back for its parts."""

    stable_sum: Callable[["Stabiliser", sp.Expr, int], Form]
    sum_as_written: Callable[["Stabiliser", sp.Expr], Form]
    integral: Callable[["Stabiliser", sp.Expr], Form]
    series: Callable[["Stabiliser", sp.Expr], Form]
    functions: Mapping[type, Callable[..., Form]]


class Stabiliser:
    def __init__(self, rules: Rules, algebra: Algebra, scope: Scope) -> None:
        self.rules = rules
        self.algebra, self.graph, self.scope, self.probe = (
            algebra,
            algebra.graph,
            scope,
            scope.probe,
        )
        self.varying = sorted({symbol for anchor in scope.anchors for symbol in anchor}, key=str)
        self._forms = dict(scope.forms)
        for pair in scope.complements.items():
            for one, other in (pair, pair[::-1]):
                self._forms[1 - one], self._forms[one - 1] = scope.forms[other], -scope.forms[other]
        self._exponents: dict[Atom, sp.Expr] = {}
        self._open_sums: list[sp.Expr] = []

    def within(self, scope: Scope) -> "Stabiliser":
        return Stabiliser(self.rules, self.algebra, scope)

    def varies(self, expression: sp.Expr) -> bool:
        return not expression.free_symbols.isdisjoint(self.varying)

    def ends_positive(self, expression: sp.Expr) -> bool:
        """Tell whether an expression is positive at the latest times probed."""
        return bool((self.probe.rough(expression)[..., -1] > 0).mean() > 0.5)

    def grows(self, expression: sp.Expr) -> bool:
        """Tell whether an expression rises a thousandfold in time, for some parameter values."""
        sizes = np.abs(self.probe.rough(expression))
        return bool((sizes.max(axis=-1) / 1e3 > sizes.min(axis=-1)).any() and (sizes > 1e3).any())

    def rising_part(self, form: Form) -> Form:
        """Return the huge exponentials of a form that end above 1."""
        return form.only(
            atom
            for atom, power in form.powers.items()
            if atom.huge
            and atom in self._exponents
            and self.ends_positive(self._exponents[atom] * sp.Rational(power))
        )

    def value(self, expression: sp.Expr) -> Node:
        return self.algebra.value(self.settled(expression))

    def log_of(self, expression: sp.Expr) -> Node:
        return self.algebra.sharp_log(self.settled(expression))

    def settled(self, expression: sp.Expr) -> Form:
        """The form of an expression, ready to be computed: its exponents no longer cancel.

        exp(lam*S)/exp(lam) becomes exp(-lam*F), which matters when lam is large.
        """
        form = self.form(expression)
        terms = {
            atom: self._exponents[atom] * sp.Rational(power)
            for atom, power in form.powers.items()
            if atom in self._exponents
        }
        unused = {term: atom for atom, term in terms.items()}
        for term in terms.values():
            for anchor in self.scope.anchors if len(unused) > 1 and term in unused else ():
                start = value_at(term, anchor)
                partners = sp.Add.make_args(-start) if start not in (None, term) else (None,)
                if all(partner in unused for partner in partners):
                    used = form.only(map(unused.pop, [term, *partners]))
                    form = form / used * self._exponential(term - start)
                    break
        for pair in combinations(list(unused), 2) if len(unused) <= MAX_TERMS else ():
            if all(term in unused for term in pair) and (square := _completed_square(*pair)):
                form = form / form.only(map(unused.pop, pair)) * self._exponential(square)
        return form

    def form(self, expression: sp.Expr) -> Form:
        if expression not in self._forms:
            if expression in self._open_sums:
                return self.rules.sum_as_written(self, expression)
            self._forms[expression] = self._new_form(expression)
        return self._forms[expression]

    def _new_form(self, expression: sp.Expr) -> Form:
        if expression.is_Rational:
            return Form(_fraction(expression))
        if expression is sp.I:
            raise DeclarationError(
                "The formula holds a root or a logarithm of a negative number. Write it in real "
                "terms."
            )
        if expression.is_Atom and expression.is_number and expression is not sp.E:
            value = float(expression)
            return self.algebra.from_value(self.graph.node(value), value > 0)
        if expression.is_Add:
            self._open_sums.append(expression)
            result = self.rules.stable_sum(self, expression, len(self._open_sums))
            self._open_sums.pop()
            return result
        if (
            expression.is_Mul
            or expression.is_Pow
            or expression is sp.E
            or isinstance(expression, sp.exp)
        ):
            return self._product(expression)
        if isinstance(expression, sp.log):
            return self._logarithm(expression.args[0])
        if isinstance(expression, sp.Piecewise):
            return self._piecewise(expression)
        if isinstance(expression, sp.Integral):
            return self.rules.integral(self, expression)
        if isinstance(expression, sp.Sum):
            return self.rules.series(self, expression)
        if type(expression) in self.rules.functions:
            return self.rules.functions[type(expression)](self, *expression.args)
        raise DeclarationError(
            f"Code cannot be generated for {type(expression).__name__} in {expression}. Write it "
            "with exp, log, powers, gamma or error functions, or as an Integral."
        )

    def _product(self, expression: sp.Expr) -> Form:
        coefficient, powers = powers_of(expression)
        result = Form(_fraction(coefficient))
        for (base, rest), multiple in powers.items():
            if base is sp.E:
                factor = self._exponential(rest)
            elif rest == 1 and (base.is_Mul or base.is_Pow) and not multiple.is_Integer:
                factor = self.settled(base)
            else:
                factor = self.form(base) if rest == 1 else self._exponential(rest * sp.log(base))
            result *= self.algebra.raised(factor, _fraction(multiple))
        return result

    def _exponential(self, term: sp.Expr) -> Form:
        exponent = self.settled(term)
        log = self.algebra.value(exponent)
        is_power = any(
            isinstance(f, sp.log) and f.args[0].is_polynomial() for f in sp.Mul.make_args(term)
        )
        form = self.algebra.atom(
            Atom(log, log.call("exp"), huge=log.varies and not is_power, exponent=exponent)
        )
        self._exponents[next(iter(form.powers))] = term
        return form

    def _logarithm(self, argument: sp.Expr) -> Form:
        """log(b) as (b - 1)/exprel(log b), which shows its sign and where it vanishes."""
        if argument.is_Pow and argument.exp == -1 and argument.base.is_Add:
            return -self.form(sp.log(argument.base))  # which other factors may share
        algebra, inner = self.algebra, self.settled(argument)
        if inner.coefficient == 1 and len(inner.powers) == 1:
            ((atom, power),) = inner.powers.items()
            if atom.exponent:
                return atom.exponent * power
        log, varies = algebra.log(inner), self.varies(argument)
        if log.op == "var":  # that of an integral
            return algebra.from_value(log, False, 0)
        if log.op == "const":
            return algebra.from_value(log.call("abs"), True) * (1 if log.data > 0 else -1)
        if (varies or argument.is_Mul) and self.probe.crosses_zero(argument - 1, varies):
            log = algebra.sharp_log(inner)
            if self.scope.depth:  # a tail's integrand holds ratios such as (x + u)/x, far out
                log = self._better_near_one(log, self.settled(factored(argument - 1)))
            return algebra.from_value(log, False, int(any(atom.huge for atom in inner.powers)))
        excess = self.settled(argument - 1)
        shares = excess.only(a for a, p in excess.powers.items() if p > 0 and _is_share(a.log))
        if excess.sign == 1 and (degree := (excess / shares).degree) is not None and degree <= 1:
            log = algebra.value(excess).call("log1p")
        elif not _is_share(log) and (log.op != "log" or log.args[0].op != "var"):
            log = self._better_near_one(log, excess)
        ratio = algebra.from_log(-log.call("log_exprel"), shortcut=(excess, log))
        moving = excess.only(atom for atom in excess.powers if atom.log.varies)
        if moving.powers and (excess / moving).powers and self.grows(argument):
            # In log(1 + c*x)/c the c cancels, and far out x/exprel would lose what the log keeps.
            far = log * algebra.value(moving / excess)
            either = self.graph.where(log.call("greater", 1), far, algebra.value(moving * ratio))
            next(iter(ratio.powers)).shortcuts.append((moving, either))
        return excess * ratio

    def _better_near_one(self, log: Node, excess: Form) -> Node:
        near_one = self.algebra.value(excess).call("log1p")
        return self.graph.where(log.call("abs").call("less", 0.4), near_one, log)

    def _piecewise(self, expression: sp.Piecewise) -> Form:
        branches, earlier = [], sp.false
        for value, when in expression.args:
            scope = replace(self.scope, probe=self.probe.given(when & ~earlier))
            branches.append((when, self.within(scope).settled(value)))
            earlier |= when
        log = value = self.graph.node(float("nan"))
        for when, form in reversed(branches):
            parts = self.algebra.log(form), self.algebra.value(form)
            if when != sp.true:
                test = self.condition(when)
                parts = (
                    self.graph.where(test, parts[0], log),
                    self.graph.where(test, parts[1], value),
                )
            log, value = parts
        if all(form.sign == 1 for _, form in branches) or self.probe.sign(expression) == 1:
            return self.algebra.from_log(log)
        return self.algebra.atom(Atom(log, value, False, Fraction(1)))

    def condition(self, test: sp.Basic) -> Node:
        if isinstance(test, sp.Not):
            return self.condition(test.args[0]).call("logical_not")
        if type(test) not in _CONDITIONS:
            return self.condition(test.to_nnf())
        parts = map(self.condition if isinstance(test, sp.And | sp.Or) else self.value, test.args)
        found = reduce(lambda left, right: left.call(_CONDITIONS[type(test)], right), parts)
        # A guard's NaN would choose the wrong piece, where a few digits choose the right one.
        return rewritten(found, lambda n: n.args[0] if n.op == "unless_cancelled" else n)


def _is_share(log: Node) -> bool:
    """Tell the log of a number below 1 that keeps its digits next to 1, as a range's share does."""
    return log.op == "log_expit"


def _completed_square(first: sp.Expr, second: sp.Expr) -> sp.Expr | None:
    """Return a sum such as 4*a*b - (a + b)**2 as the one square that it is."""
    if not any(2 in powers_of(term)[1].values() and term.has(sp.Add) for term in (first, second)):
        return None
    total = factored(first + second)
    sums = [multiple for (base, _), multiple in powers_of(total)[1].items() if base.is_Add]
    return total if sums == [2] else None


def _fraction(number: sp.Rational) -> Fraction:
    return Fraction(int(number.p), int(number.q))
