"""One layer of a model as forms: its density, tails and hazard, from those of its parts."""

import math
from collections.abc import Mapping

import numpy as np
import sympy as sp
from scipy.special import expit

from symlife.codegen import differences, integrals, series
from symlife.codegen.forms import Algebra, Form
from symlife.codegen.graph import Node
from symlife.codegen.special_functions import FORMS, with_known_functions
from symlife.codegen.stabilise import Rules, Scope, Stabiliser
from symlife.errors import DeclarationError
from symlife.language.algebra import folded, merged, value_at
from symlife.language.baselines import in_simpler_terms
from symlife.language.definition import Definition, slots
from symlife.language.probing import Probe, time_logarithms

_RULES = Rules(
    differences.stable_sum,
    differences.as_written,
    integrals.by_quadrature,
    series.by_summation,
    FORMS,
)
_LOG_HALF = -math.log(2)


class Layer:
    """One definition's forms, given those of its parameters and the node for its time."""

    def __init__(
        self, algebra: Algebra, definition: Definition, known: Mapping[sp.Expr, Form], time: Node
    ) -> None:
        self.algebra, self.graph, self.definition = algebra, algebra.graph, definition
        self.parts: list[Layer] = []
        self.stabiliser = Stabiliser(_RULES, algebra, self._scope(known, time))
        formulas = {name: getattr(definition, name) for name in ("pdf", "cdf", "sf")}
        for name, integral in definition.by_quadrature.items():
            if self.form(formulas[name]).risks:
                formulas[name] = integral
        self.pdf, self.cdf, self.sf = (self.form(formulas[name]) for name in ("pdf", "cdf", "sf"))
        self.hazard = self.form(definition.per_survivor(formulas["pdf"]) / formulas["sf"])
        self._join_tails(formulas)

    def form(self, formula: sp.Expr) -> Form:
        formula = with_known_functions(formula, self.stabiliser.probe)
        return self.stabiliser.settled(folded(formula))

    def log(self, form: Form) -> Node:
        form = form.unscaled()
        return self.algebra.unless_swamped(self.algebra.log(form), form)

    def meanings(self, whose: str) -> dict[Node, str]:
        found: dict[Node, str] = {}
        for number, part in enumerate(self.parts, 1):
            found |= part.meanings(f"part {number}'s" if len(self.parts) > 1 else "the baseline's")
        forms = {"survival function": self.sf, "cdf": self.cdf, "density": self.pdf}
        for name, form in forms.items():
            found.setdefault(self.algebra.value(form), f"{whose} {name}")
            found.setdefault(self.algebra.log(form), f"the log of {whose} {name}")
        for name, node in zip(("cdf", "survival function"), self._direct, strict=True):
            found.setdefault(
                node, f"the log of {whose} {name}, or NaN where it has lost its digits"
            )
        return found

    def _scope(self, known: Mapping[sp.Expr, Form], time: Node) -> Scope:
        definition, x = self.definition, self.definition.x
        probe = Probe.over(definition.domains, x, definition.support)
        forms = {**known, x: self.algebra.from_value(time, bool(x.is_positive))}
        plain = Stabiliser(
            _RULES, self.algebra, Scope(forms, probe, [{x: end} for end in definition.support], {})
        )
        if not definition.parts:
            return plain.scope
        start: dict[sp.Symbol, sp.Expr] = {}
        end: dict[sp.Symbol, sp.Expr] = {}
        values: dict[sp.Symbol, np.ndarray] = {}
        complements = {}
        for index, part in enumerate(definition.parts):
            named = slots(index)
            layer = Layer(self.algebra, part, known, time - plain.value(definition.shift))
            self.parts.append(layer)
            forms |= zip(named, self._seen_from_outside(plain, layer, time), strict=True)
            logits = time_logarithms(index + 1)
            values |= zip(
                named, (expit(-logits), expit(logits), *np.exp([logits[::-1]] * 2)), strict=True
            )
            start |= {
                named.sf: sp.S.One,
                named.cdf: sp.S.Zero,
                named.pdf: named.pdf,
                named.hazard: named.hazard,
            }
            end = start | end | {named.sf: sp.S.Zero, named.cdf: sp.S.One}
            complements[named.sf] = named.cdf
        return Scope(forms, probe.adding(values), [start, end], complements)

    def _seen_from_outside(self, plain: Stabiliser, part: "Layer", time: Node) -> list[Form]:
        """A part's survival, cdf, density and hazard, at any time in this layer's support."""
        algebra, graph = self.algebra, self.graph
        # A hazard's exponentials must not be taken for the survival function's, which are larger.
        huge = part.hazard.only(atom for atom in part.hazard.powers if atom.huge)
        hazard = (
            part.hazard / huge * algebra.from_log(algebra.log(huge)) if huge.powers else part.hazard
        )
        cdf = part.cdf if len(self.definition.parts) == 1 else part.cdf_that_ends_flat()
        forms = [part.sf, cdf, part.pdf, hazard]
        ends = zip(
            self.definition.part_support(part.definition), self.definition.support, strict=True
        )
        for side, (end, own) in enumerate(ends):
            if end != own:
                outside = time.call(("less", "greater")[side], plain.value(in_simpler_terms(end)))
                logs = [0 if index == side else -math.inf for index in range(4)]
                forms = [
                    algebra.from_log(graph.where(outside, log, algebra.log(form)), huge=index < 3)
                    for index, (log, form) in enumerate(zip(logs, forms, strict=True))
                ]
        return forms

    def cdf_that_ends_flat(self) -> Form:
        """The cdf, from the survival function where that is the smaller.

        Beside other parts, one that has long ended has no effect, and no rounding may show one.
        Early on, a factor in the parameters alone stays a factor, as it may be 0.
        """
        if _is_exponential(self.cdf):
            return self.cdf
        algebra, graph, log_sf = self.algebra, self.graph, self._direct[1]
        is_late = log_sf.call("less", _LOG_HALF)
        steady = self.cdf.only(a for a in self.cdf.powers if a.positive and a.degree == 0)
        log = graph.where(is_late, log_sf.call("log1mexp"), algebra.log(self.cdf / steady))
        factor = algebra.from_value(graph.where(is_late, 1, algebra.value(steady)), True, 0)
        return factor * algebra.from_log(log, huge=True)

    def _join_tails(self, formulas: Mapping[str, sp.Expr]) -> None:
        """Compute the smaller of cdf and survival directly, and the larger as its complement."""
        graph, algebra = self.graph, self.algebra
        inherited = self.pdf.risks
        small_cdf, small_sf = self.log(self.cdf), self.log(self.sf)
        log_pdf, log_hazard = self.log(self.pdf), self.log(self.hazard.in_far_tail())
        cdf_cancels, sf_cancels = (bool(form.risks - inherited) for form in (self.cdf, self.sf))
        if cdf_cancels and (area := self._area(formulas["pdf"], upper=False)):
            small_cdf = integrals.or_else(small_cdf, algebra.log(area))
        moving = formulas["sf"].as_independent(self.definition.x, as_Add=False)[1]
        is_integral = isinstance(moving, sp.Integral) and moving.limits[-1][1].has(
            self.definition.x
        )
        if (is_integral or sf_cancels) and (area := self._area(formulas["pdf"], upper=True)):
            by_area = self.log(area), -self.log(area / self.pdf)
            ways = [(small_sf, log_hazard), by_area]
            if is_integral:  # its ratio to the density is the better integrand, unless that cancels
                ways, cdf_cancels, sf_cancels = ways[::-1], True, True
            small_sf, log_hazard = map(integrals.or_else, *ways)
        self._direct = small_cdf, small_sf
        early = small_cdf.call("less", _LOG_HALF)
        (rough_cdf, log_cdf), (rough_sf, log_sf) = (
            (own, own) if _is_exponential(form) else _from_smaller_tail(own, other)
            for form, own, other in (
                (self.cdf, small_cdf, small_sf),
                (self.sf, small_sf, small_cdf),
            )
        )
        self.log_tails = log_cdf, log_sf
        if cdf_cancels or sf_cancels:
            self.cdf = algebra.from_log(rough_cdf, huge=True)
        if sf_cancels:
            self.sf = algebra.from_log(rough_sf, huge=True)
        if sf_cancels or self.hazard.in_far_tail() != self.hazard:
            self.hazard = algebra.from_log(graph.where(early, log_pdf - rough_sf, log_hazard))

    def _has_own_risk(self, upper: bool) -> bool:
        """Tell whether this layer's formula cancels, in a tail that vanishes with its part's."""
        (part,), named, definition = self.parts, slots(0), self.definition
        if not (self.sf if upper else self.cdf).risks - part.sf.risks - part.cdf.risks:
            return False
        if not upper:
            return not definition.inflated
        return (
            definition.proper
            or value_at(definition.sf, {named.sf: sp.S.Zero, named.cdf: sp.S.One}) == 0
        )

    def _area(self, density: sp.Expr, upper: bool) -> Form | None:
        try:
            return self._tail_integral(density, upper)
        except DeclarationError:  # rounding has hidden its sign; the tail's own formula remains
            return None

    def _tail_integral(self, density: sp.Expr, upper: bool) -> Form | None:
        """The density's integral over one tail; None where that is not the tail's probability."""
        definition, x = self.definition, self.definition.x
        if (
            any(area.has(x, *slots(0)) for area in density.atoms(sp.Integral))
            or len(definition.parts) > 1
        ):
            return None
        if definition.parts:
            sf, cdf, pdf, hazard = slots(0)
            v = sp.Symbol("v#", positive=True)
            tail, other = (sf, cdf) if upper else (cdf, sf)
            body = density.xreplace({pdf: 1, tail: v, other: 1 - v})
            if not definition.count and (body.has(hazard) or not self._has_own_risk(upper)):
                return None
            return self.form(sp.Integral(body, (v, 0, tail)))
        t = sp.Symbol("T#", **x.assumptions0)
        if not upper:
            return self.form(sp.Integral(density.xreplace({x: t}), (t, definition.support[0], x)))
        if not definition.proper:
            return None
        ratio = merged(density.xreplace({x: t}) / density)
        return self.pdf * self.form(sp.Integral(ratio, (t, x, definition.support[1])))


def _from_smaller_tail(own: Node, other: Node) -> tuple[Node, Node]:
    """Return a tail's log with a small absolute error, and with a small relative one.

    They differ only where the other tail is NaN, as a log near zero then has no digits to spare.
    """
    graph, is_larger = own.graph, other.call("less", _LOG_HALF)
    usable = graph.where(own.call("less", -0.01), own, math.nan)
    complement = other.call("log1mexp")
    return graph.where(is_larger, complement, own), graph.where(is_larger, complement, usable)


def _is_exponential(form: Form) -> bool:
    """Tell whether a probability's log is a sum of accurate terms of one sign."""
    signs = {
        (atom.exponent * power).sign if atom.exponent else None
        for atom, power in form.powers.items()
    }
    single = len(form.powers) == 1 and next(iter(form.powers)).exponent is not None
    return form.coefficient == 1 and (single or signs == {-1})
