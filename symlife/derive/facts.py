"""What is known of a derivation's symbols: signs and conditions, read off many seeded points.

This is evidence and no proof. It steers the rules, and the verifier checks what they give.
"""

import zlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import sympy as sp
from numpy.typing import NDArray
from sympy.logic.boolalg import Boolean

from symlife.domain import Domain
from symlife.language.algebra import factored, shortest
from symlife.language.probing import Array, Probe, spread

Rows = NDArray[np.bool_]
ROWS = 1536
_INDEX_LETTERS = "njklmipsw"
_MAX_SPLITS = 4


class NoRuleError(Exception):
    """No rule applies here."""


class UndecidedError(NoRuleError):
    """The answer depends on the sign of ``gap``, which is not the same everywhere."""

    def __init__(self, gap: sp.Expr) -> None:
        self.gap = gap


def _uniform(symbol: sp.Symbol, salt: int = 0) -> Array:
    return np.random.default_rng([zlib.crc32(symbol.name.encode()), salt]).uniform(0, 1, (ROWS, 1))


def _logarithms(symbol: sp.Symbol) -> Array:
    return (2 * _uniform(symbol) - 1) * 0.7 * 8 ** _uniform(symbol, 1)


def is_whole(symbol: sp.Symbol) -> Boolean:
    return sp.Eq(symbol, sp.floor(symbol))


def is_singular(formula: sp.Basic) -> bool:
    return bool(formula.has(sp.nan, sp.zoo))


def _meets_at_a_gap(condition: Boolean) -> bool:
    """Tell k < 1 or k > 1, which no point would show to leave anything out."""
    gaps = [test.gts - test.lts for test in condition.atoms(sp.Gt, sp.Lt)]
    return any(-gap in gaps for gap in gaps)


@dataclass(frozen=True, eq=False)
class Facts:
    probe: Probe
    known: Rows  # the points that meet what has been assumed
    wanted: Rows  # those of them at which a formula is of use
    variables: tuple[sp.Symbol, ...] = ()  # a condition is solved for these, if it has one
    countable: frozenset[sp.Symbol] = frozenset()  # a rule may ask that these be whole
    assumed: Boolean = sp.true
    memo: dict[sp.Expr, object] = field(default_factory=dict)

    @classmethod
    def over(cls, domains: Mapping[sp.Symbol, Domain]) -> "Facts":
        every = np.ones((ROWS, 1), bool)
        return cls(Probe({s: spread(d, _logarithms(s)) for s, d in domains.items()}), every, every)

    def adding(self, symbol: sp.Symbol, values: Array) -> "Facts":
        return replace(self, probe=self.probe.adding({symbol: values}))

    def with_variable(self, symbol: sp.Symbol, domain: Domain) -> "Facts":
        added = self.adding(symbol, spread(domain, _logarithms(symbol)))
        return replace(added, variables=(*self.variables, symbol))

    def with_order(self, symbol: sp.Symbol) -> "Facts":
        """Add the order of a moment: any real number, but most often a small whole one."""
        real, kind = 2 * np.sinh(_logarithms(symbol)), _uniform(symbol, 2)
        values = np.where(kind < 0.5, np.floor(12 * kind) - 1, real)
        values = np.ceil(4 * kind) if symbol.is_integer else values
        added = replace(self.adding(symbol, values), variables=(*self.variables, symbol))
        return replace(added, wanted=self.wanted & (values > 0), countable=frozenset([symbol]))

    def within(self, symbol: sp.Symbol, lower: sp.Expr, upper: sp.Expr) -> "Facts":
        values = self.probe.between(lower, upper, _logarithms(symbol))
        return replace(self.adding(symbol, values), memo={})

    def new_index(self) -> sp.Symbol:
        taken = {symbol.name for symbol in self.probe.values}
        names = (*_INDEX_LETTERS, *(f"n_{number}" for number in range(1, len(taken) + 2)))
        return sp.Symbol(next(n for n in names if n not in taken), integer=True, nonnegative=True)

    def indexing(self, index: sp.Symbol, first: int, last: sp.Expr) -> "Facts":
        share = _uniform(index)
        if last == sp.oo:
            return self.adding(index, first + np.floor(200 ** (share * share)) - 1)
        return self.adding(index, np.floor(share * (np.abs(self.probe.rough(last)) + 1)))

    def can_test(self, formula: sp.Basic) -> bool:
        return (
            not formula.has(sp.betainc, sp.hyper, sp.meijerg, sp.Sum)
            and formula.free_symbols <= self.probe.values.keys()
        )

    def rows(self, condition: Boolean) -> Rows:
        return self.known & self.probe.rough(condition).astype(bool)

    def given(self, condition: Boolean) -> "Facts":
        known = self.rows(condition)
        assumed = sp.And(self.assumed, condition)
        return replace(self, known=known, wanted=self.wanted & known, assumed=assumed, memo={})

    def wanting(self, rows: Rows) -> "Facts":
        return replace(self, wanted=rows)

    def share(self, condition: Boolean) -> float:
        """Return the share of the wanted points at which a condition holds."""
        return float((self.wanted & self.rows(condition)).sum() / max(self.wanted.sum(), 1))

    def sign(self, formula: sp.Expr) -> int | None:
        """Return 1 or -1 if the formula never has the other sign."""
        if formula.is_Rational:
            return int(sp.sign(formula)) or None
        if not self.can_test(formula):
            return None
        values = np.where(self.known, self.probe.reliable(formula), np.nan)
        positive, negative = (values > 0).any(), (values < 0).any()
        if positive == negative:
            return 1 if not positive and formula.is_positive else None
        return 1 if positive else -1

    def vanishes(self, formula: sp.Expr) -> bool:
        """Tell whether a formula whose terms are of the size of 1 is zero."""
        values = np.abs(np.broadcast_to(self.probe.rough(formula), self.known.shape)[self.known])
        values = values[np.isfinite(values)]
        return bool(values.size and np.quantile(values, 0.8) < 1e-11)

    def can_vanish(self, formula: sp.Expr) -> bool:
        """Tell whether it is zero at some point, as it may be where an index or an order is."""
        if formula.is_Mul or formula.is_Pow:
            return any(map(self.can_vanish, formula.args[: 1 if formula.is_Pow else None]))
        terms = [self.probe.rough(term) for term in sp.Add.make_args(formula)]
        with np.errstate(all="ignore"):
            size = sum(map(np.abs, terms))
            is_zero = np.abs(sum(terms)) / size < 1e-13 if formula.is_Add else size == 0
        return bool((formula.is_Add or formula.is_Atom) and (self.wanted & is_zero).any())

    def decide(self, gap: sp.Expr) -> int:
        """Return the sign, or ask ``by_cases`` for a split."""
        if gap == 0 or (not gap.is_Atom and self.vanishes(gap)):
            return 0
        if (sign := self.sign(gap)) is None:
            raise UndecidedError(gap)
        return sign

    def reduced(self, gap: sp.Expr) -> sp.Expr:
        """Return a simpler formula of the same sign."""
        kept = sp.S.One
        for factor in sp.Mul.make_args(factored(gap)):
            base, exponent = factor.as_base_exp()
            sign = None if exponent == 1 and self.can_vanish(factor) else self.sign(factor)
            kept *= sign or (base if exponent == -1 else factor)
        return kept

    def relation(self, gap: sp.Expr, operator: str = ">") -> Boolean:
        """Write ``gap > 0`` or the like as an author would: r < k, and not k - r > 0."""
        gap = self.reduced(gap)
        alone = list(gap.free_symbols) if len(gap.free_symbols) == 1 else []
        for symbol in (*self.variables, *alone):
            slope = gap.diff(symbol)
            if slope != 0 and not slope.has(symbol) and (sign := self.sign(slope)):
                bound = shortest(sp.expand_mul(-gap.xreplace({symbol: sp.S.Zero}) / slope))
                return sp.Rel(*(symbol, bound)[:: 1 if operator == "==" else sign], operator)
        less = sp.Add(*(-t for t in sp.Add.make_args(gap) if t.could_extract_minus_sign()))
        return sp.Rel(gap + less, less, operator)

    def all_positive(self, gaps: Iterable[sp.Expr]) -> Boolean:
        return sp.And(*(self.relation(gap) for gap in gaps))

    def simplified(self, condition: Boolean, ties: bool = True) -> Boolean:
        """Drop what follows from the rest. No point shows ``ties`` such as k = 1, so they stay."""
        rows = self.rows(condition)
        if ties and _meets_at_a_gap(condition):
            return condition
        if np.array_equal(rows, self.known):
            return sp.true
        if not rows.any():
            return condition if ties and condition.has(sp.Eq) else sp.false
        if isinstance(condition, sp.Or):
            return sp.Or(*(self.simplified(option, ties) for option in condition.args))
        parts = sorted(sp.And.make_args(condition), key=lambda c: (-sp.count_ops(c), str(c)))
        for part in list(parts):
            others = [other for other in parts if other != part]
            if np.array_equal(self.rows(sp.And(*others)), rows):
                parts = others
        return sp.And(*(self.simplified(p, ties) if isinstance(p, sp.Or) else p for p in parts))

    def either(self, conditions: Sequence[Boolean]) -> Boolean:
        """Join conditions by "or", with what they share said once."""
        parts = [set(sp.And.make_args(condition)) for condition in conditions]
        shared = set.intersection(*parts)
        rest = sp.Or(*(sp.And(*(own - shared)) for own in parts))
        has_gaps = rest.has(sp.Eq) or self.given(sp.And(*shared)).rows(sp.Not(rest)).any()
        return sp.And(*shared, rest if has_gaps or _meets_at_a_gap(rest) else sp.true)

    def solved(self, gap: sp.Expr) -> tuple[dict[sp.Symbol, sp.Expr], "Facts"] | None:
        """Return a substitution that makes the gap zero, and the facts after it."""
        gap = self.reduced(gap)
        for symbol in (*self.variables, *sorted(gap.free_symbols, key=str)):
            slope = gap.diff(symbol)
            if slope != 0 and not slope.has(symbol):
                value = factored(-gap.xreplace({symbol: sp.S.Zero}) / slope)
                old, new = self.probe.values[symbol][self.known], self.probe.rough(value)
                after = self.adding(symbol, np.broadcast_to(new, self.known.shape))
                known = after.rows(self.assumed) & (new >= old.min()) & (new <= old.max())
                return {symbol: value}, replace(after, known=known, wanted=known, memo={})
        return None


def by_cases(
    work: Callable[[sp.Expr, Facts], sp.Basic],
    formula: sp.Expr,
    facts: Facts,
    splits: int = _MAX_SPLITS,
) -> list[tuple[Boolean, sp.Basic]]:
    """Do the work once for each sign of whatever it cannot decide, and join the equal outcomes."""
    try:
        return [(sp.true, work(formula, facts))]
    except UndecidedError as error:
        gap = error.gap
    sides = {operator: facts.given(sp.Rel(gap, 0, operator)) for operator in "><"}
    if not splits or not all(side.known.any() for side in sides.values()):
        raise NoRuleError
    found = {
        operator: by_cases(work, formula, side, splits - 1) for operator, side in sides.items()
    }
    tie = facts.solved(gap)
    if tie and tie[1].known.any() and not is_singular(equal := formula.xreplace(tie[0])):
        on = by_cases(work, equal, tie[1], splits - 1)
        same = [
            side
            for side in found
            if on == [(c.xreplace(tie[0]), v.xreplace(tie[0])) for c, v in found[side]]
        ]
        if same and found[">"] == found["<"]:
            return found[">"]
        found = {side + "=" * (side in same[:1]): cases for side, cases in found.items()}
        found |= {} if same else {"==": on}
    elif found[">"] == found["<"]:
        return found[">"]
    return [
        (sp.And(facts.relation(gap, operator), condition), outcome)
        for operator, cases in found.items()
        for condition, outcome in cases
    ]
