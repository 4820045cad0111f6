"""Leading terms at an end of a range, by cases of the parameters. They give limits and existence.

SymPy's ``limit`` gives up, or guesses, when an exponent is a parameter.
"""

from dataclasses import dataclass

import sympy as sp
from sympy.logic.boolalg import Boolean

from symlife.derive.facts import Facts, NoRuleError, UndecidedError
from symlife.language.algebra import derivative, factored, merged, value_at

FAR = sp.Symbol("far#", positive=True)  # tends to infinity
_MAX_CANCELLATIONS = 5


@dataclass(frozen=True)
class Lead:
    """constant * FAR**power * log(FAR)**logs * exp(exponent), whose exponent outgrows a log."""

    constant: sp.Expr
    power: sp.Expr = sp.S.Zero
    logs: sp.Expr = sp.S.Zero
    exponent: sp.Expr = sp.S.Zero

    def __pow__(self, power: sp.Expr | int) -> "Lead":
        own, logs = (sp.expand_mul(part * power) for part in (self.power, self.logs))
        return Lead(self.constant**power, own, logs, self.exponent * power)

    @property
    def expression(self) -> sp.Expr:
        return self.constant * FAR**self.power * sp.log(FAR) ** self.logs * sp.exp(self.exponent)


def approach(end: sp.Expr, from_above: bool) -> sp.Expr:
    """Return a point that tends to the end as ``FAR`` grows."""
    side = 1 if from_above else -1
    return -side * FAR if end.is_infinite else end + side / FAR


def limit_at(
    formula: sp.Expr, variable: sp.Symbol, end: sp.Expr, from_above: bool, facts: Facts
) -> sp.Expr:
    return Asymptotics(facts).limit(formula.xreplace({variable: approach(end, from_above)}))


class Asymptotics:
    def __init__(self, facts: Facts) -> None:
        self.facts, self._cancellations = facts, 0
        self._known: dict[sp.Expr, Lead] = {}

    def limit(self, formula: sp.Expr) -> sp.Expr:
        lead = self.lead(formula)
        growth = self.growth(lead) if lead.constant != 0 else -1
        if growth > 0:
            return sp.oo * self.facts.decide(lead.constant)
        return merged(lead.constant) if growth == 0 else sp.S.Zero

    def integrable(self, formula: sp.Expr) -> Boolean:
        """Return the condition under which the integral up to infinity is finite."""
        lead = self.lead(formula)
        if lead.exponent != 0 or lead.constant == 0:
            return sp.S(lead.constant == 0 or self.growth(lead) < 0)
        gap = -1 - (lead.power if lead.power != -1 else lead.logs)
        return self.facts.relation(gap)

    def growth(self, lead: Lead) -> int:
        """Return 1 if the term grows without bound, -1 if it dies away, and 0 if neither."""
        if lead.exponent != 0:
            return self.facts.decide(self.lead(lead.exponent).constant)
        return self.facts.decide(lead.power) or self.facts.decide(lead.logs)

    def lead(self, formula: sp.Expr) -> Lead:
        if formula not in self._known:
            self._known[formula] = self._lead(formula)
        return self._known[formula]

    def _lead(self, formula: sp.Expr) -> Lead:
        if not formula.has(FAR):
            return Lead(formula)
        if formula == FAR:
            return Lead(sp.S.One, sp.S.One)
        if formula.is_Mul:
            return self._times(*map(self.lead, formula.args))
        if formula.is_Add:
            return self._sum(formula)
        if isinstance(formula, sp.exp):
            return self._exponential(formula.exp)
        if formula.is_Pow and formula.exp.has(FAR):
            return self._exponential(formula.exp * sp.log(formula.base))
        if formula.is_Pow:
            return self.lead(formula.base) ** formula.exp
        if isinstance(formula, sp.log):
            return self._logarithm(formula.args[0])
        if isinstance(formula, sp.Piecewise):
            return self.lead(next(value for value, when in formula.args if self._holds(when)))
        return self._function(formula)

    def _holds(self, condition: Boolean) -> bool:
        if not condition.is_Relational:
            return bool(condition.func(*map(self._holds, condition.args)))
        sign = self.facts.decide(self.lead(condition.lhs - condition.rhs).constant)
        return bool(condition.func(sign, 0))

    def _times(self, *leads: Lead) -> Lead:
        exponents = [lead.exponent for lead in leads if lead.exponent != 0]
        if len(exponents) > 1:  # they may cancel
            plain = (Lead(lead.constant, lead.power, lead.logs) for lead in leads)
            return self._times(*plain, self._exponential(sp.expand_mul(sp.Add(*exponents))))
        return Lead(
            sp.Mul(*(lead.constant for lead in leads)),
            sp.Add(*(lead.power for lead in leads)),
            sp.Add(*(lead.logs for lead in leads)),
            sp.Add(*exponents),
        )

    def _exponential(self, exponent: sp.Expr) -> Lead:
        for term in sp.Add.make_args(exponent):
            times, rest = term.as_independent(FAR, as_Add=False)
            if isinstance(rest, sp.log):
                return self._times(
                    self.lead(rest.args[0]) ** times, self._exponential(exponent - term)
                )
        if exponent.is_Add:
            exponent = sp.Add(*(term for term in exponent.args if not self._dies(term)))
        lead = self.lead(exponent)
        if lead.constant == 0 or self.growth(lead) <= 0:
            return Lead(sp.exp(self.limit(exponent)))
        if lead.exponent == 0 and lead.power == 0 and self.facts.decide(lead.logs - 1) <= 0:
            rest = sp.expand(exponent, power_exp=False, force=True)
            if rest == exponent:
                raise NoRuleError
            return self._exponential(rest)
        return Lead(sp.S.One, exponent=exponent)

    def _dies(self, term: sp.Expr) -> bool:
        try:
            return self.growth(self.lead(term)) < 0
        except UndecidedError:
            return False

    def _logarithm(self, argument: sp.Expr) -> Lead:
        lead = self.lead(argument)
        if lead.exponent != 0:
            return self.lead(lead.exponent)
        if self.facts.decide(lead.power):
            return Lead(lead.power, logs=sp.S.One)
        if lead.logs != 0:
            raise NoRuleError
        is_one = self.facts.vanishes(lead.constant - 1)
        return self.lead(argument - 1) if is_one else Lead(sp.log(lead.constant))

    def _sum(self, total: sp.Expr) -> Lead:
        terms = {term: self.lead(term) for term in total.args}
        terms = {term: lead for term, lead in terms.items() if lead.constant != 0}
        doubts = {}
        for term in list(terms):
            for other in terms:
                try:
                    if (
                        other != term
                        and self.growth(self._times(terms[term], terms[other] ** -1)) < 0
                    ):
                        del terms[term]
                        break
                except UndecidedError as doubt:  # it matters only if no third term outgrows them
                    doubts[term, other] = doubt
        for pair, error in doubts.items():
            if set(pair) <= terms.keys():
                raise error
        if not terms:
            return Lead(sp.S.Zero)
        first = min(terms, key=sp.count_ops)
        share = sp.Add(*(self._times(lead, terms[first] ** -1).constant for lead in terms.values()))
        if share.has(sp.Integral):
            raise NoRuleError
        if share != 0 and not self.facts.vanishes(share):
            return self._times(terms[first], Lead(factored(share)))
        relative = sp.Add(*(merged(term / first) for term in total.args))
        return self._times(
            terms[first], self._from_slope(relative if first.has(FAR) else total / first)
        )

    def _function(self, call: sp.Expr) -> Lead:
        if isinstance(call, sp.Integral) and not call.function.has(FAR):
            variable, *ends = call.limits[-1]
            lower, upper = (self.limit(end) for end in ends)
            if lower == upper:
                return self._from_slope(call)
            return Lead(sp.Integral(call.function, *call.limits[:-1], (variable, lower, upper)))
        if not isinstance(call, sp.Function) or any(a.has(FAR) for a in call.args[:-1]):
            raise NoRuleError
        *orders, argument = call.args
        end, stand_in = self.limit(argument), sp.Dummy()
        if isinstance(call, sp.besseli) and end == 0:
            return self.lead((argument / 2) ** orders[0] / sp.gamma(orders[0] + 1))
        if isinstance(call, sp.besseli | sp.besselk) and end == sp.oo:
            side = 1 if isinstance(call, sp.besseli) else -1
            return self.lead(sp.exp(side * argument) / sp.sqrt(2 * argument * sp.pi**side))
        value = value_at(call.func(*orders, stand_in), {stand_in: end})
        if value is None or value == 0 or value.is_infinite:
            return self._from_slope(call)
        return Lead(value)

    def _from_slope(self, formula: sp.Expr) -> Lead:
        """L'Hopital's rule, for a formula that tends to zero or to infinity."""
        if self._cancellations >= _MAX_CANCELLATIONS:
            raise NoRuleError
        self._cancellations += 1
        try:
            return self.primitive(self.lead(derivative(formula, FAR)))
        finally:
            self._cancellations -= 1

    def primitive(self, slope: Lead) -> Lead:
        """Return the leading term of the primitive that tends to zero or to infinity."""
        if slope.exponent != 0:
            return self._times(slope, self.lead(slope.exponent.diff(FAR)) ** -1)
        if slope.power != -1:
            return Lead(slope.constant / (slope.power + 1), slope.power + 1, slope.logs)
        if slope.logs == -1:
            raise NoRuleError
        return Lead(slope.constant / (slope.logs + 1), logs=slope.logs + 1)
