"""Drafts of the log-likelihood and its derivatives, as sums over a sample."""

from collections.abc import Iterator, Mapping
from itertools import combinations_with_replacement

import sympy as sp
from sympy.logic.boolalg import Boolean

from symlife.derive.cases import without_idle_bounds
from symlife.derive.draft import Check, Display, Draft, called, display
from symlife.derive.found import Step
from symlife.derive.subject import Subject, Work
from symlife.derive.tidying import length
from symlife.domain import Domain
from symlife.language.algebra import derivative, merged

_NAMED = sp.Symbol("named#", positive=True)
_MAX_CHECKED = 1500  # in marks: about what a claim's text can hold


class Sample:
    """Turns formulas for one observation, in which one part may be named, to sums over all."""

    def __init__(self, subject: Subject, tidy: bool) -> None:
        self.subject, self.x = subject, subject.x
        self.tidied = subject.tidied if tidy else lambda formula: formula
        self.name, self.part = (tidy and subject.repeated) or (_NAMED, _NAMED)
        self.i, self.n = (subject.letter(name, integer=True, positive=True) for name in "in")
        self.z, self.event = subject.letter("z", positive=True), subject.letter("d", positive=True)
        self.spread = sp.Symbol("spread#", positive=True)
        own = {self.x: "x", self.z: self.z.name, self.event: "delta", self.spread: subject.v.name}
        self.each = {symbol: sp.IndexedBase(name)[self.i] for symbol, name in own.items()}
        self.variables = {"x": self.each[self.x].base, "n": self.n}
        self.parameters = list(subject.definition.domains)

    def named(self, formula: sp.Expr) -> sp.Expr:
        return formula.subs(self.part, _NAMED)

    def plain(self, formula: sp.Expr) -> sp.Expr:
        return formula.xreplace({_NAMED: self.part})

    def slope(self, formula: sp.Expr, parameter: sp.Symbol) -> sp.Expr:
        """Differentiate term by term, through the named part."""
        inner = derivative(self.part, parameter)
        inner = min(self.named(inner), _NAMED * self.tidied(merged(inner / self.part)), key=length)
        terms = sp.Add.make_args(formula)
        return self.gathered(
            sp.Add(*(derivative(t, parameter) + derivative(t, _NAMED) * inner for t in terms))
        )

    def _split(self, formula: sp.Expr) -> dict[sp.Expr, sp.Expr]:
        """Return the factor before each function of the observation."""
        groups: dict[sp.Expr, sp.Expr] = {}
        for term in sp.Add.make_args(formula):
            constant, shape = term.as_independent(_NAMED, *self.each, as_Add=False)
            inner = self._split(shape) if shape.is_Add else {shape: sp.S.One}
            for shape, factor in inner.items():
                groups[shape] = groups.get(shape, 0) + constant * factor
        return groups

    def _branches(self, formula: sp.Expr) -> list[tuple[sp.Expr, sp.Rel]]:
        """Return the formula on each side of its first change point, if it has one."""
        parts = sp.preorder_traversal(formula)
        test = next((p for p in parts if isinstance(p, sp.Rel) and p.has(self.x, _NAMED)), None)
        sides = () if test is None else (test, ~test)
        return [(formula.xreplace({side: sp.true, ~side: sp.false}), side) for side in sides]

    def gathered(self, formula: sp.Expr) -> sp.Expr:
        if branches := self._branches(formula):
            (early, test), (late, _) = branches
            return sp.Piecewise((self.gathered(early), test), (self.gathered(late), True))
        terms = sp.Add(*map(self.tidied, sp.Add.make_args(formula)))
        return sp.Add(
            *(self.tidied(factor) * shape for shape, factor in self._split(terms).items())
        )

    def _with_indicators(self, formula: sp.Expr, region: Boolean = sp.true) -> sp.Expr:
        if branches := self._branches(formula):
            return sp.Add(*(self._with_indicators(part, region & test) for part, test in branches))
        tests = sp.And.make_args(without_idle_bounds(region))
        marks = [called("I", test) for test in tests if test != sp.true]
        return sp.Add(*(sp.Mul(term, *marks) for term in sp.Add.make_args(formula)))

    def total(self, formula: sp.Expr, shown: bool = False) -> sp.Expr:
        terms, one = [], self._with_indicators(formula) if shown else formula
        for shape, factor in self._split(one).items():
            each = shape.xreplace({_NAMED: self.name if shown else self.part}).xreplace(self.each)
            if shape == 1:
                terms += [self.n * term for term in sp.Add.make_args(factor)]
            else:
                terms.append(factor * sp.Sum(each, (self.i, 1, self.n)))
        return sp.Add(*terms)

    def checks(self, own: sp.Expr, formula: sp.Expr, **ranges: Domain) -> list[Check]:
        right = self.plain(formula)
        known = {getattr(self, name): domain for name, domain in ranges.items()}
        return [Check(own, right, ranges=known)] * (length(right) < _MAX_CHECKED)

    @property
    def pairs(self) -> list[tuple[sp.Symbol, sp.Symbol]]:
        return list(combinations_with_replacement(self.parameters, 2))

    def matrix(self, entries: Mapping[tuple[sp.Symbol, sp.Symbol], sp.Expr]) -> sp.ImmutableMatrix:
        whole = {**entries, **{pair[::-1]: entry for pair, entry in entries.items()}}
        return sp.ImmutableMatrix([[whole[a, b] for b in self.parameters] for a in self.parameters])


def samples_of(work: Work) -> Iterator[Sample]:
    return (Sample(work.subject, tidy) for tidy in (True, False))


def listed(words: str, equations: list[tuple[Step, sp.Expr]]) -> tuple[Display, ...]:
    return tuple(
        Display(Step("" if place else words), *pair) for place, pair in enumerate(equations)
    )


def loglik(work: Work) -> Iterator[Draft]:
    exact, x = work.subject.exact, work.subject.x
    for sample in samples_of(work):
        one, event = sample.gathered(sample.named(exact.logpdf)), sample.event
        logsf = sample.tidied(sample.named(-exact.cumulative_hazard))
        by_hazard = event * sp.log(sample.tidied(sample.named(exact.hazard))) + logsf
        censored = min(by_hazard, event * one + (1 - event) * logsf, key=length)
        words = Step("For a sample $x_1, \\dots, x_{{}}$ the log-likelihood is", (sample.n,))
        right = r"Under right censoring, with $\delta_i = 1$ for a failure and 0 otherwise, it is"
        displays = (
            Display(words, Step(r"\ell"), sample.total(one, shown=True)),
            display(right, r"\ell_{R}", sample.total(censored, shown=True)),
        )
        own = event * called("logpdf", x) + (1 - event) * sp.log(called("sf", x))
        checks = sample.checks(called("logpdf", x), one) + sample.checks(
            own, censored, event=Domain(0, 1)
        )
        steps = [Step(r"Sum $\log f(x_i)$; a censored time gives $\log S(x_i)$.")]
        if any(test.has(x) for test in exact.logpdf.atoms(sp.Rel)):
            steps.append(Step(r"$I(\cdot)$ is 1 where its condition holds, and 0 elsewhere."))
        if zero := work.subject.definition.mass_at_zero:
            steps.append(
                Step("These sums are over the positive times. Each zero adds {}.", (sp.log(zero),))
            )
        related = {"censored": sample.total(censored), "event": sample.each[event].base}
        yield Draft(
            sample.total(one),
            displays,
            tuple(checks),
            tuple(steps),
            variables=sample.variables,
            related=related,
        )


def scores_of(sample: Sample, one: sp.Expr) -> dict[sp.Symbol, sp.Expr]:
    return {
        parameter: sample.slope(sample.named(one), parameter) for parameter in sample.parameters
    }


def score(work: Work) -> Iterator[Draft]:
    for sample in samples_of(work):
        found = scores_of(sample, work.subject.exact.logpdf)
        left = r"\frac{\partial \ell}{\partial {}}"
        shown = [(Step(left, (p,)), sample.total(one, shown=True)) for p, one in found.items()]
        checks = [c for p, one in found.items() for c in sample.checks(called("score", p), one)]
        steps = [Step("Differentiate the log-likelihood term by term.")]
        if any(end.free_symbols for end in work.subject.support):
            steps.append(
                Step("The support depends on a parameter, so the maximum need not be a root.")
            )
        column = sp.ImmutableMatrix([sample.total(one) for one in found.values()])
        yield Draft(
            column,
            listed("The score has the components", shown),
            tuple(checks),
            tuple(steps),
            variables=sample.variables,
        )


def _second(first: sp.Symbol, second: sp.Symbol) -> Step:
    below = r"\partial {}^{2}" if first == second else r"\partial {} \, \partial {}"
    return Step(
        r"-\frac{\partial^{2} \ell}{" + below + "}", (first, second)[: 1 + (first != second)]
    )


def information(work: Work) -> Iterator[Draft]:
    for sample in samples_of(work):
        scores = scores_of(sample, work.subject.exact.logpdf)
        found = {(a, b): -sample.slope(scores[a], b) for a, b in sample.pairs}
        shown = [(_second(*pair), sample.total(one, shown=True)) for pair, one in found.items()]
        checks = [
            c
            for pair, one in found.items()
            for c in sample.checks(called("information", *pair), one)
        ]
        yield Draft(
            sample.matrix({pair: sample.total(one) for pair, one in found.items()}),
            listed("The observed information has the entries", shown),
            tuple(checks),
            (Step("Differentiate the score, and change the sign."),),
            variables=sample.variables,
        )
