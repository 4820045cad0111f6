"""Take an integral piece by piece, in whichever order the parameters put its change points.

Left under the integral, a narrow piece can fall between the nodes of a quadrature, and a moving
jump has no share in the derivatives.
"""

from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import NamedTuple

import sympy as sp

from symlife.language.algebra import folded
from symlife.language.precise import breakpoints
from symlife.language.probing import Probe, time_logarithms
from symlife.timelimit import attempt

# From an integrand of one piece and two limits to its integral.
Area = Callable[[sp.Expr, sp.Expr, sp.Expr], sp.Expr]
_SOLVING_SECONDS = 5.0


class _Cut(NamedTuple):
    """A point where a condition on the variable changes."""

    variable: sp.Symbol
    point: sp.Expr
    relation: sp.Basic
    holds_early: bool | None  # None if it also changes elsewhere

    def within(self, piece: sp.Expr, early: bool) -> sp.Expr:
        is_known = self.holds_early is not None
        return piece.xreplace({self.relation: self.holds_early == early}) if is_known else piece

    def is_after(self, time: sp.Expr) -> sp.Basic:
        """In the integrand's own words if it can be, so that equal conditions fold into one."""
        if self.holds_early is None or time.has(*self.point.free_symbols) or not time.is_Symbol:
            return time <= self.point
        early = self.relation if self.holds_early else ~self.relation
        return early.xreplace({self.variable: time})


def meeting_points(relation: sp.Basic, x: sp.Symbol) -> list[sp.Expr]:
    """Return where the two sides of a condition are equal."""
    solve = partial(sp.solve, relation.lhs - relation.rhs, x, check=False, simplify=False)
    roots = breakpoints(relation, x) or attempt(_SOLVING_SECONDS, solve) or []
    return [root for root in roots if not root.has(sp.I)]


def with_integrals_in_pieces(formula: sp.Expr, probe: Probe) -> sp.Expr:
    def split(integral: sp.Integral) -> sp.Expr:
        ((t, lower, upper),) = integral.limits
        inside = probe.adding({t: probe.between(lower, upper, time_logarithms(1))})

        def area(piece: sp.Expr, start: sp.Expr, end: sp.Expr) -> sp.Expr:
            # Quadrature needs an integrand of one sign, which a piece may lose beyond its ends.
            return sp.Integral(piece if inside.sign(piece) else integral.function, (t, start, end))

        return by_pieces(integral.function, t, lower, upper, inside, area)

    found = (i for i in formula.atoms(sp.Integral) if len(i.limits) == 1 and i.has(sp.Piecewise))
    changes = {i: split(i) for i in found if i.free_symbols <= probe.values.keys()}
    return folded(formula.xreplace(changes)) if changes else formula


def by_pieces(
    integrand: sp.Expr, t: sp.Symbol, lower: sp.Expr, upper: sp.Expr, probe: Probe, area: Area
) -> sp.Expr:
    """``probe`` holds values of the variable ``t``."""

    def between(piece: sp.Expr, start: sp.Expr, end: sp.Expr, cuts: Sequence[_Cut]) -> sp.Expr:
        if not (cuts := [cut for cut in cuts if piece.has(cut.relation)]):
            return piece if piece == 0 else area(piece, start, end)
        cut, *rest = cuts
        starts_late, ends_early = cut.point <= start, cut.is_after(end)
        after = cut.within(piece, early=False)
        if starts_late == sp.true:
            return between(after, start, end, rest)
        later = [each for each in cuts if (cut.point <= each.point) == sp.true]
        before = reduce(lambda part, each: each.within(part, early=True), later, piece)
        earlier = [each for each in rest if each not in later]
        if ends_early == sp.true:
            return between(before, start, end, earlier)
        across = between(before, start, cut.point, earlier) + between(after, cut.point, end, rest)
        sides = ((after, rest, starts_late), (before, earlier, ends_early))
        whole = [
            (between(f, start, end, left), when) for f, left, when in sides if when != sp.false
        ]
        return folded(sp.Piecewise(*whole, (across, True)))

    return between(integrand, lower, upper, _cuts(integrand, t, probe))


def _cuts(integrand: sp.Expr, t: sp.Symbol, probe: Probe) -> list[_Cut]:
    parts, cuts = sp.preorder_traversal(integrand), []
    for relation in dict.fromkeys(p for p in parts if hasattr(p, "lts") and p.has(t)):
        for point in meeting_points(relation, t):
            if point.free_symbols <= probe.values.keys():
                side = probe.sign((relation.lts - relation.gts) * (t - point))
                cuts.append(_Cut(t, sp.expand_mul(point), relation, side > 0 if side else None))
    return cuts
