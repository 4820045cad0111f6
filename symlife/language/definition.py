"""A model as exact formulas, possibly in terms of other models."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

import sympy as sp

from symlife.domain import Domain
from symlife.errors import DeclarationError
from symlife.language.algebra import merged
from symlife.language.functions import substituted
from symlife.language.generators import PowerSeries
from symlife.language.logf import spelt_out
from symlife.language.pieces import meeting_points
from symlife.timelimit import attempt

POSITIVE_TIME = sp.Symbol("x", positive=True)
REAL_TIME = sp.Symbol("x", real=True)
_LIMIT_SECONDS = 5.0


def parameter_symbol(name: str, domain: Domain) -> sp.Symbol:
    if domain.lower > 0 or (domain.lower == 0 and not domain.lower_closed):
        return sp.Symbol(name, positive=True)
    if domain.lower == 0:
        return sp.Symbol(name, nonnegative=True)
    return sp.Symbol(name, real=True)


def time_symbol(lower: sp.Expr) -> sp.Symbol:
    return POSITIVE_TIME if lower.is_nonnegative else REAL_TIME


class Slots(NamedTuple):
    """The symbols by which a construction's formulas refer to one of its parts."""

    sf: sp.Symbol
    cdf: sp.Symbol
    pdf: sp.Symbol
    hazard: sp.Symbol


def slots(index: int) -> Slots:
    return Slots(*(sp.Symbol(f"{letter}#{index}", positive=True) for letter in "SFfh"))


@dataclass(frozen=True)
class Count:
    """The latent number of lifetimes, of which the ``order``-th smallest (0: largest) is seen."""

    series: PowerSeries
    order: int


@dataclass(frozen=True, eq=False)
class Definition:
    """``sf``, ``cdf`` and ``pdf`` are in ``x``, the parameters, and ``slots(i)`` for each part."""

    domains: Mapping[sp.Symbol, Domain]
    sf: sp.Expr
    cdf: sp.Expr
    pdf: sp.Expr
    support: tuple[sp.Expr, sp.Expr] = (sp.S.Zero, sp.oo)
    parts: tuple["Definition", ...] = ()
    shift: sp.Expr = sp.S.Zero  # the parts are read at x - shift
    count: Count | None = None
    proper: bool = True  # False where some parameter values leave mass at infinity
    # Equal formulas by quadrature, for when the closed ones cancel: {"sf": ..., "pdf": ...}.
    by_quadrature: Mapping[str, sp.Expr] = field(default_factory=dict)
    inflated: bool = False  # whether this layer itself puts a mass at time 0

    @property
    def x(self) -> sp.Symbol:
        return time_symbol(self.support[0])

    @property
    def symbols(self) -> dict[str, sp.Symbol]:
        return {symbol.name: symbol for symbol in self.domains}

    def part_support(self, part: "Definition") -> tuple[sp.Expr, sp.Expr]:
        return part.support[0] + self.shift, part.support[1] + self.shift

    @cached_property
    def exact_sf(self) -> sp.Expr:
        return self.written_out(self.sf)

    @cached_property
    def exact_cdf(self) -> sp.Expr:
        return self.written_out(self.cdf)

    @cached_property
    def exact_pdf(self) -> sp.Expr:
        return merged(self.written_out(self.pdf))

    @cached_property
    def exact_hazard(self) -> sp.Expr:
        return merged(self.written_out(self.per_survivor(self.pdf) / self.sf))

    @cached_property
    def change_points(self) -> list[sp.Expr]:
        """The times at which the density's pieces meet, where the parameters move them."""
        points: set[sp.Expr] = set()
        for relation in self.exact_pdf.atoms(sp.core.relational.Relational):
            if relation.has(self.x):
                points.update(meeting_points(relation, self.x))
        moving = (p for p in points - set(self.support) if p.free_symbols)
        known = (point for point in moving if point.free_symbols <= self.domains.keys())
        return sorted(known, key=sp.default_sort_key)

    @cached_property
    def mass_at_zero(self) -> sp.Expr:
        """The chance of a time of exactly 0, which the density leaves out."""
        if not self.inflated and not any(part.mass_at_zero for part in self.parts):
            return sp.S.Zero
        return self.at_zero(self.cdf)

    def at_zero(self, tail: sp.Expr) -> sp.Expr:
        """Return a formula in the parts' survival functions and cdfs at time 0."""
        for index, part in enumerate(self.parts):
            left = part.at_zero(part.sf) if part.mass_at_zero else sp.S.One
            tail = tail.xreplace({slots(index).sf: left, slots(index).cdf: part.mass_at_zero})
        return tail

    def per_survivor(self, formula: sp.Expr) -> sp.Expr:
        """Write each part's density as hazard times survival, so that survivals can cancel."""
        parts = map(slots, range(len(self.parts)))
        return formula.xreplace({part.pdf: part.hazard * part.sf for part in parts})

    def written_out(self, formula: sp.Expr) -> sp.Expr:
        """Replace the parts' symbols by their formulas."""
        return spelt_out(formula).xreplace(self._part_formulas)

    @cached_property
    def _part_formulas(self) -> dict[sp.Symbol, sp.Expr]:
        formulas = {}
        for index, part in enumerate(self.parts):
            lower, upper = self.part_support(part)
            exact = (part.exact_sf, part.exact_cdf, part.exact_pdf, part.exact_hazard)
            outside = ((1, 0), (0, 1), (0, 0), (0, 0))
            for slot, formula, (before, after) in zip(slots(index), exact, outside, strict=True):
                pieces = [(before, self.x <= lower)] if lower != self.support[0] else []
                pieces += [(after, self.x >= upper)] if upper != self.support[1] else []
                inside = formula.xreplace({part.x: self.x - self.shift})
                formulas[slot] = sp.Piecewise(*pieces, (inside, True))
        return formulas

    def substituted(
        self, changes: Mapping[sp.Symbol, sp.Expr], domains: Mapping[sp.Symbol, Domain]
    ) -> "Definition":
        """Replace parameters by numbers, or by other symbols whose ``domains`` are given."""
        support = tuple(substituted(end, changes) for end in self.support)
        with_time = {**changes, self.x: time_symbol(support[0])}
        kept = {changes.get(symbol, symbol): domain for symbol, domain in self.domains.items()}
        series = self.count.series.substituted(changes) if self.count else None
        return replace(
            self,
            domains={s: domains.get(s, domain) for s, domain in kept.items() if s.is_Symbol},
            sf=_substitute(self.sf, with_time),
            cdf=_substitute(self.cdf, with_time),
            pdf=_substitute(self.pdf, with_time),
            support=(support[0], support[1]),
            parts=tuple(part.substituted(changes, domains) for part in self.parts),
            shift=self.shift.xreplace(changes),
            count=Count(series, self.count.order) if self.count and series else None,
            by_quadrature={
                name: substituted(formula, changes)
                for name, formula in self.by_quadrature.items()
                if series
            },
        )


def _substitute(formula: sp.Expr, changes: Mapping[sp.Symbol, sp.Expr]) -> sp.Expr:
    """Substitute, by a limit where the formula is 0/0 at the value."""
    formula = formula.xreplace({old: new for old, new in changes.items() if new.is_Symbol})
    for symbol, value in changes.items():
        if value.is_Symbol:
            continue
        result = substituted(formula, {symbol: value})
        if result.has(sp.nan, sp.zoo):
            result = attempt(_LIMIT_SECONDS, sp.Limit(formula, symbol, value).doit)
        if result is None or result.has(sp.nan, sp.zoo, sp.Limit):
            raise DeclarationError(
                f"The model has no formula at {symbol} = {value}. Declare the sub-model itself."
            )
        formula = result
    return formula
