"""Take an integral piece by piece, in whichever order the parameters put its change points.

Left under the integral, a narrow piece can fall between the nodes of a quadrature, and a moving
jump has no share in the derivatives.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial, reduce
from typing import NamedTuple

import numpy as np
import sympy as sp

from symlife.errors import AccuracyWarning, warn
from symlife.language.algebra import folded
from symlife.language.precise import breakpoints
from symlife.language.probing import Probe, time_logarithms
from symlife.timelimit import attempt

# From an integrand of one piece and two limits to its integral.
Area = Callable[[sp.Expr, sp.Expr, sp.Expr], sp.Expr]
_SOLVING_SECONDS = 5.0
_UNUSABLE = (sp.I, sp.RootOf, sp.erfinv, sp.erfcinv)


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


@lru_cache(maxsize=64)
def meeting_points(relation: sp.Basic, x: sp.Symbol) -> tuple[sp.Expr, ...]:
    """Return where the two sides of a condition are equal."""
    solve = partial(sp.solve, relation.lhs - relation.rhs, x, check=False, simplify=False)
    roots = breakpoints(relation, x) or attempt(_SOLVING_SECONDS, solve) or []
    return tuple(root for root in roots if not root.has(*_UNUSABLE))


def with_integrals_in_pieces(formula: sp.Expr, probe: Probe) -> sp.Expr:
    def split(integral: sp.Integral) -> sp.Expr:
        ((t, lower, upper),) = integral.limits
        # With one time in each row of the second, the variable alone changes along it.
        late = Probe({s: v[:, v.shape[1] * 3 // 4, None] for s, v in probe.values.items()})
        inside, along = (
            each.adding({t: each.between(lower, upper, time_logarithms(1))})
            for each in (probe, late)
        )
        _warn_of_hidden_cuts(integral.function, t, along)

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


def _conditions(integrand: sp.Expr, t: sp.Symbol) -> list[sp.Basic]:
    parts = sp.preorder_traversal(integrand)
    return [*dict.fromkeys(part for part in parts if hasattr(part, "lts") and part.has(t))]


def _cuts(integrand: sp.Expr, t: sp.Symbol, probe: Probe) -> list[_Cut]:
    """Leave out a point that is not real, or is a root only up to sign, at some parameters."""
    cuts = []
    for relation in _conditions(integrand, t):
        gap = relation.lts - relation.gts
        for point in meeting_points(relation, t):
            is_real = not np.isnan(probe.rough(point)).all(axis=-1).any()
            if is_real and not gap.xreplace({t: point}).has(sp.Abs):
                side = probe.sign(gap * (t - point))
                cuts.append(_Cut(t, sp.expand_mul(point), relation, side > 0 if side else None))
    return cuts


def _warn_of_hidden_cuts(integrand: sp.Expr, t: sp.Symbol, probe: Probe) -> None:
    for relation in _conditions(integrand, t):
        if not (moving := sorted({s.name for s in relation.free_symbols - {t}} - {"x"})):
            continue
        signs = np.sign(probe.reliable(relation.lts - relation.gts))
        changes = np.sum(signs[..., 1:] * signs[..., :-1] < 0, axis=-1).max()
        if changes > len(_cuts(relation, t, probe)):
            warn(
                AccuracyWarning(
                    "A condition changes at points for which no formula was found, so derivatives "
                    f"in {', '.join(moving)} are wrong, and so are fits. Write it as x < c, or "
                    "give the cumulative hazard or the cdf in closed form."
                )
            )
