"""The model as a derivation sees it: its letters, its edges, its named parts, its tails."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import count
from typing import NamedTuple, Protocol, TypeVar

import sympy as sp
from sympy.logic.boolalg import Boolean

from symlife.derive.asymptotics import FAR, Asymptotics, approach
from symlife.derive.cases import displays_of_cases
from symlife.derive.draft import Check, Display, Draft, called, changed, display, entries_of
from symlife.derive.facts import Facts, by_cases, is_singular
from symlife.derive.integrals import Route, best_integral
from symlife.derive.products import Span
from symlife.derive.symbolic import Symbolic
from symlife.derive.tidying import length, tidied, with_gammas
from symlife.domain import Domain
from symlife.language import generic
from symlife.language.declaration import Declaration
from symlife.language.definition import Definition, slots
from symlife.timelimit import attempt

T = TypeVar("T")
REAL = Domain(-float("inf"), float("inf"))
_SPARE_LETTERS = "swpzdo"
_SECONDS = 3.0
_WORTH_NAMING = 8  # in marks


class Edge(NamedTuple):
    """A value of a parameter at which a formula may break down."""

    symbol: sp.Symbol
    value: sp.Expr
    away: Boolean
    is_end: bool
    is_seam: bool  # the density has a piece of its own there


class Known(NamedTuple):
    """A model of the catalogue."""

    title: str
    declaration: Declaration
    domains: Mapping[str, Domain]


class Work(Protocol):
    """What a draft may ask of the derivation that it belongs to."""

    @property
    def subject(self) -> "Subject": ...

    def part(self, name: str) -> Draft: ...

    def passes(self, check: Check) -> bool: ...

    def catalogue(self) -> Mapping[str, Known]: ...


class Subject:
    """Rules work inside the domains: a parameter that may be 0 is positive until ``finished``."""

    def __init__(self, definition: Definition, taken: Iterable[str] = ()) -> None:
        self.given = definition
        may_vanish = (s for s in definition.domains if s.is_nonnegative and not s.is_positive)
        self.inner = {symbol: sp.Symbol(symbol.name, positive=True) for symbol in may_vanish}
        self.definition = definition.substituted(self.inner, {})
        self.exact = Symbolic(self.definition)
        self.x, self.support = self.exact.x, self.exact.support
        self._taken = {*taken, *definition.symbols}
        self._letters: dict[str, str] = {}
        kind = {"real": True} if self.x.is_positive else {"integer": True, "positive": True}
        self.r, self.t = self.letter("r", **kind), self.letter("t", real=True)
        self.q, self.v, self.y = (self.letter(name, positive=True) for name in "qvy")
        self.u = self.letter("u", **self.x.assumptions0)
        self._edge_subjects: dict[Edge, Subject | None] = {}

    def letter(self, usual: str, **assumptions: bool) -> sp.Symbol:
        """Return the usual letter's symbol, or another's if a parameter has taken it."""
        if usual not in self._letters:
            options = (
                usual,
                *_SPARE_LETTERS,
                *(f"{usual}_{n}" for n in range(len(self._taken) + 1)),
            )
            used = {*self._taken, *self._letters.values()}
            self._letters[usual] = next(name for name in options if name not in used)
        return sp.Symbol(self._letters[usual], **assumptions)

    @cached_property
    def facts(self) -> Facts:
        others = {
            sp.Symbol(name): Domain() for name in sorted({*self._taken, self.y.name, self.u.name})
        }
        facts = Facts.over({**others, **self.definition.domains, self.q: Domain(0, 1)})
        for outer, inner in self.inner.items():
            facts = facts.adding(outer, facts.probe.values[inner])
        facts = facts.with_order(self.r).with_variable(self.t, REAL).with_variable(self.v, Domain())
        return facts.given(self.support[0] < self.support[1]).within(self.x, *self.support)

    def with_parameters(self, domains: Mapping[sp.Symbol, Domain]) -> "Subject":
        """Return the subject with more parameters, on which its own formulas do not depend."""
        return Subject(replace(self.given, domains={**self.given.domains, **domains}))

    @cached_property
    def closed_integrals(self) -> dict[sp.Integral, sp.Expr]:
        """Closed forms for the integrals that the model's own formulas hold."""
        found = {}
        for integral in sp.Tuple(self.exact.pdf, self.exact.cdf, self.exact.sf).atoms(sp.Integral):
            (t, *limits), ends = integral.limits[-1], self.support
            span = Span(t, *limits, ends if self.x in limits else tuple(limits))  # type: ignore[call-arg, arg-type]
            closed = best_integral([Route(integral.function)], span, self.y, self.facts, 0)
            if (
                closed
                and len(integral.limits) == 1
                and self.facts.all_positive(closed.needs) == sp.true
            ):
                found[integral] = closed.value
        return found

    def tidied(self, formula: sp.Expr, condition: Boolean = sp.true) -> sp.Expr:
        """Tidy a formula, and turn round each sum in it that is negative under the condition."""
        facts = self.facts.given(condition if self.facts.can_test(condition) else sp.true)

        def upright(product: sp.Expr) -> sp.Expr:
            factors = []
            for factor in product.args:
                base, power = factor.as_base_exp()
                is_negative = base.is_Add and power.is_Integer and facts.sign(base) == -1
                factors += [(-1) ** power, (-base) ** power] if is_negative else [factor]
            return sp.Mul(*factors)

        short = tidied(formula.xreplace(self.closed_integrals))
        short = with_gammas(short) if "beta" in self._taken else short  # lambdify confuses the two
        return attempt(_SECONDS, lambda: short.replace(lambda p: p.is_Mul, upright)) or short

    @property
    def is_continuous(self) -> bool:
        """Whether the density holds all the mass."""
        return self.definition.proper and not self.definition.mass_at_zero

    @cached_property
    def has_generic_baseline(self) -> bool:
        return bool(self.exact.pdf.has(generic.g))

    def outward(self, value: T) -> T:
        """Return to the model's own symbols, and give its variables of integration letters."""
        outer = {inner: symbol for symbol, inner in self.inner.items()}
        free = (n for i in count() if (n := f"w_{i + 1}") not in self._taken)

        def printable(formula: sp.Basic) -> sp.Basic:
            for symbol in sorted(formula.atoms(sp.Symbol) - outer.keys(), key=str):
                if "#" in symbol.name:
                    outer[symbol] = sp.Symbol(next(free), **symbol.assumptions0)
            return formula.xreplace(outer)

        return changed(value, printable)

    def finished(self, draft: Draft) -> Draft:
        """Define the names that a draft shows, and keep away from where it breaks down."""
        displays = tuple(
            case
            for shown in self._with_definitions(draft.displays)
            for case in displays_of_cases(shown)
        )
        draft = self.outward(replace(draft, displays=displays))
        formulas = [formula for _, formula in entries_of(draft.expression)]
        away = sp.And(*(e.away for e in self.edges if breaks_down(formulas, draft.conditions, e)))
        checks = tuple(_kept_away(check, away) for check in draft.checks)
        return replace(draft, conditions=sp.And(draft.conditions, away), checks=checks)

    @cached_property
    def edges(self) -> list[Edge]:
        found, tests = [], self.given.exact_pdf.atoms(sp.Rel)
        for symbol, domain in self.given.domains.items():
            for value in sorted({domain.lower, domain.upper, 0, 1}):
                if domain.contains(value):
                    exact = sp.Rational(str(value))
                    side = {domain.lower: ">", domain.upper: "<"}.get(value, "!=")
                    is_seam = side != "!=" and sp.Rel(symbol, exact, side) in tests
                    found.append(
                        Edge(symbol, exact, sp.Rel(symbol, exact, side), side != "!=", is_seam)
                    )
        return found

    def at(self, edge: Edge) -> "Subject | None":
        """Return the sub-model at an edge, unless the model's own formulas break down there."""
        if edge not in self._edge_subjects:
            is_regular = not edge.is_seam and not breaks_down([self.given.exact_pdf], sp.true, edge)
            self._edge_subjects[edge] = (
                attempt(
                    _SECONDS,
                    lambda: Subject(
                        self.given.substituted({edge.symbol: edge.value}, {}), self._taken
                    ),
                )
                if is_regular
                else None
            )
        return self._edge_subjects[edge]

    def near(self, side: int, formula: sp.Expr) -> sp.Expr:
        """Write a formula in ``FAR``, near the lower (0) or the upper (1) end of the support."""
        return formula.xreplace({self.x: approach(self.support[side], not side)})

    def finite(self, integrand: sp.Expr, sides: Iterable[int] = (0, 1)) -> Boolean:
        """Return where the integral converges at these ends; true if that cannot be told."""

        def at_end(side: int) -> Boolean:
            slope = 1 if self.support[side].is_infinite else FAR**-2
            return self._where(Asymptotics.integrable, self.near(side, integrand) * slope)

        return self.facts.simplified(sp.And(*map(at_end, sides)))

    @cached_property
    def proper(self) -> Boolean:
        """Where there is no mass at infinity."""
        return self.by_mass(lambda mass: sp.S(mass == 0))

    def by_mass(self, test: Callable[[sp.Expr], Boolean]) -> Boolean:
        """Return where the mass at infinity passes a test."""
        if self.definition.proper:
            return sp.true
        return self._where(lambda end, sf: test(end.limit(sf)), self.near(1, self.exact.sf))

    def _where(self, test: Callable[[Asymptotics, sp.Expr], Boolean], formula: sp.Expr) -> Boolean:
        cases = attempt(
            _SECONDS,
            lambda: by_cases(lambda f, known: test(Asymptotics(known), f), formula, self.facts),
        )
        return (
            sp.true
            if cases is None
            else self.facts.simplified(sp.Or(*(sp.And(*case) for case in cases)))
        )

    @cached_property
    def names(self) -> dict[sp.Symbol, sp.Expr]:
        """The names of the parts' functions, by their slots."""
        parts, found = self.definition.parts, dict[sp.Symbol, sp.Expr]()
        for index in range(len(parts)):
            mark = f"_{{{index + 1}}}" * (len(parts) > 1)
            letters = (rf"\bar{{G}}{mark}", f"G{mark}", f"g{mark}", f"h{mark or '_{G}'}")
            found |= {
                slot: called(name, self.x) for slot, name in zip(slots(index), letters, strict=True)
            }
        return found

    @cached_property
    def repeated(self) -> tuple[sp.Expr, sp.Expr] | None:
        """The part of the density that is most worth a name: that name, and the part."""
        pdf = self.exact.logpdf
        for slot, name in self.names.items():
            part = self.definition.written_out(slot)
            is_tail = slot.name[0] in "SF" and not part.has(sp.Piecewise, generic.G)
            if is_tail and length(part) >= _WORTH_NAMING and pdf.subs(part, name).has(name):
                return name, part
        counts = Counter(p for p in sp.preorder_traversal(pdf) if isinstance(p, sp.Expr))
        parts = [p for p, times in counts.items() if times > 1 and self.x in p.free_symbols]
        part = max(parts, key=lambda p: (length(p), str(p)), default=self.x)
        is_plain = length(part) >= _WORTH_NAMING and not pdf.has(sp.Integral, sp.Piecewise)
        return (called("A", self.x), part) if is_plain else None

    def _with_definitions(self, displays: tuple[Display, ...]) -> tuple[Display, ...]:
        used = {call.func for shown in displays for call in shown.right.atoms(sp.Function)}
        words = ("survival function", "distribution function", "density", "hazard")
        found = []
        for place, (slot, name) in enumerate(self.names.items()):
            if name.func in used:
                whose = "the baseline" if len(self.names) == 4 else f"part {place // 4 + 1}"
                part = self.tidied(self.definition.written_out(slot))
                found.append(
                    display(f"where the {words[place % 4]} of {whose} is", "{}", part, name)
                )
        if sp.Function("A") in used and self.repeated:
            found.append(display("where", "{}", tidied(self.repeated[1]), self.repeated[0]))
        return (*displays, *found)


def breaks_down(formulas: list[sp.Basic], conditions: Boolean, edge: Edge) -> bool:
    """Tell whether some formula has no value at an edge that the conditions allow."""
    # One edge at a time: the other parameters are inside their domains.
    symbols = sp.Tuple(conditions, *formulas).atoms(sp.Symbol)
    point = {
        s: sp.Symbol(s.name, positive=True)
        for s in symbols
        if s.is_nonnegative and not s.is_integer
    }
    point[edge.symbol] = edge.value
    try:
        if conditions.xreplace(point) == sp.false:
            return False
        if edge.is_seam:
            return True
        there = [_unsummed(f).xreplace(point) for f in formulas if f.has(edge.symbol)]
    except (ArithmeticError, TypeError, ValueError):
        return True
    powers = (power for formula in there for power in formula.atoms(sp.Pow))
    return any(map(is_singular, there)) or any(p.base == 0 and not p.exp.is_integer for p in powers)


def _unsummed(formula: sp.Basic) -> sp.Basic:
    """Once its parameters are numbers, SymPy would add up a series to learn its sign."""
    over = sp.Function("over")
    return formula.replace(sp.Sum, lambda term, *limits: over(term, *sp.flatten(limits)))


def _kept_away(check: Check, away: Boolean) -> Check:
    easier = check.easier and _kept_away(check.easier, away)
    return check._replace(where=sp.And(check.where, away), easier=easier)
