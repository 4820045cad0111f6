"""Products of well-conditioned factors, and how to compute their values and logarithms.

Every formula is brought to a ``Form``: a rational number times powers of atoms, each of which
keeps its relative accuracy. Equal atoms cancel before anything is computed, which removes both
0/0 at a parameter's edge and the huge exponent that a density shares with its survival function.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from functools import reduce

from symlife.codegen.graph import Graph, Node


@dataclass(eq=False)
class Atom:
    log: Node  # of the magnitude, with a small absolute error
    value: Node
    positive: bool = True
    # How fast the value grows in time, if it is safe to multiply by; None: go by the log.
    degree: Fraction | None = None
    huge: bool = False  # whether the log itself may be huge
    # Factors by which the atom is often multiplied, each with a quicker way to that product.
    shortcuts: "list[tuple[Form, Node]]" = field(default_factory=list)
    exponent: "Form | None" = None  # for an exponential
    far_tail: "Form | None" = None  # the same number, with its huge part as an atom of its own
    # A huge factor that was taken out of the atom, and their product as one atom.
    unscaled: "tuple[Form, Form] | None" = None


@dataclass(frozen=True)
class Form:
    coefficient: Fraction = Fraction(1)
    powers: dict[Atom, Fraction] = field(default_factory=dict)

    def __mul__(self, other: "Form | int | Fraction") -> "Form":
        if not isinstance(other, Form):
            other = Form(Fraction(other))
        powers = dict(self.powers)
        for atom, power in other.powers.items():
            powers[atom] = powers.get(atom, 0) + power
        coefficient = self.coefficient * other.coefficient
        return Form(coefficient, {a: p for a, p in powers.items() if p and coefficient})

    def __pow__(self, exponent: int) -> "Form":
        powers = {atom: power * exponent for atom, power in self.powers.items() if exponent}
        return Form(self.coefficient**exponent, powers)

    def __truediv__(self, other: "Form") -> "Form":
        return self * other**-1

    def __neg__(self) -> "Form":
        return self * -1

    @property
    def sign(self) -> int | None:
        if any(not atom.positive and power % 2 for atom, power in self.powers.items()):
            return None
        return 1 if self.coefficient >= 0 else -1

    @property
    def risks(self) -> frozenset[int]:
        return frozenset().union(*(atom.log.risks | atom.value.risks for atom in self.powers))

    @property
    def degree(self) -> Fraction | None:
        """The larger of the numerator's and the denominator's degree; None if any atom has none."""
        degrees = [None if a.degree is None else a.degree * p for a, p in self.powers.items()]
        known = [degree for degree in degrees if degree is not None]
        if len(known) < len(degrees):
            return None
        return Fraction(max(sum(d for d in known if d > 0), -sum(d for d in known if d < 0)))

    def only(self, atoms: Iterable[Atom]) -> "Form":
        return Form(Fraction(1), {atom: self.powers[atom] for atom in atoms})

    def holds(self, factor: "Form") -> bool:
        return all(self.powers.get(atom, 0) / power >= 1 for atom, power in factor.powers.items())

    def unscaled(self) -> "Form":
        """Put back each huge factor that did not cancel, as its log would swamp the atom's."""
        result = self
        for atom, power in self.powers.items():
            if atom.unscaled and power.denominator == 1:
                factor, product = (part ** int(power) for part in atom.unscaled)
                if result.holds(factor):
                    result = result / (factor * self.only([atom])) * product
        return result

    def in_far_tail(self) -> "Form":
        result = self
        for atom, power in self.powers.items():
            if atom.far_tail and power.denominator == 1:
                result = result / self.only([atom]) * atom.far_tail ** int(power)
        return result


class Algebra:
    """Makes atoms, one for each pair of nodes, and turns forms into nodes."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self._atoms: dict[tuple[Node, Node, bool], Atom] = {}

    def atom(self, atom: Atom) -> Form:
        known = self._atoms.setdefault((atom.log, atom.value, atom.huge), atom)
        known.shortcuts[:0] = [way for way in atom.shortcuts if way not in known.shortcuts]
        return Form(Fraction(1), {known: Fraction(1)})

    def from_value(self, value: Node, positive: bool, degree: int | Fraction = 1) -> Form:
        log = (value if positive else value.call("abs")).call("log")
        return self.atom(Atom(log, value, positive, Fraction(degree if value.varies else 0)))

    def from_log(
        self, log: Node, huge: bool = False, shortcut: tuple[Form, Node] | None = None
    ) -> Form:
        return self.atom(
            Atom(log, log.call("exp"), huge=huge, shortcuts=[shortcut] if shortcut else [])
        )

    def raised(self, form: Form, exponent: Fraction) -> Form:
        if exponent.denominator == 1:
            return form ** int(exponent)
        if form.sign != 1:
            form = self.from_log(self.log(form))
        if form.coefficient not in (0, 1):
            number = self.from_value(self.graph.node(form.coefficient), True)
            form = form.only(form.powers) * number
        return Form(form.coefficient, {a: p * exponent for a, p in form.powers.items()})

    def log(self, form: Form) -> Node:
        """The log of the magnitude."""
        size = abs(form.coefficient)
        number = math.log(size.numerator) - math.log(size.denominator) if size else -math.inf
        return self.graph.add(number, *(atom.log * power for atom, power in form.powers.items()))

    def unless_swamped(self, log: Node, form: Form) -> Node:
        """Guard a log that holds a form's: NaN where huge terms cancel and leave too few digits."""
        unbounded = [atom.log * power for atom, power in form.powers.items() if atom.degree is None]
        if len(form.powers) < 2 or not unbounded:
            return log
        return log.call("unless_swamped", self.graph.add(*(part.call("abs") for part in unbounded)))

    def sharp_log(self, form: Form) -> Node:
        """The log of a product whose factors' logs would cancel, fit for a large multiplier."""
        log = self.log(form)
        by_value = form.degree is not None or any(atom.shortcuts for atom in form.powers)
        return (
            self.value(form).call("log_of_product", log)
            if by_value and len(form.powers) > 1
            else log
        )

    def value(self, form: Form) -> Node:
        result = self.graph.one
        for atom in sorted(form.powers, key=lambda atom: -atom.log.index):
            power = form.powers.get(atom)
            for factor, product in sorted(atom.shortcuts, key=lambda way: -len(way[0].powers)):
                if power and power.denominator == 1 and form.holds(partner := factor ** int(power)):
                    form = form / (partner * form.only([atom]))
                    result *= product**power
                    break
        direct, by_log = self._apart(form)
        # (x/s)**2 is in range in places where x**2 is not.
        bases: dict[Fraction, Node] = {}
        for atom, power in direct.powers.items():
            base = atom.value if power > 0 else atom.value**-1
            bases[abs(power)] = bases.get(abs(power), self.graph.one) * base
        moving = {power for atom, power in direct.powers.items() if atom.value.varies}
        if moving in ({2, -1}, {-2, 1}):  # and so is (x - m)*((x - m)/x)
            squared = bases.pop(Fraction(2))
            result = result * (squared * bases.pop(Fraction(1))) * squared
        for power, base in bases.items():
            result *= base**power
        return result * direct.coefficient * self.log(by_log).call("exp")

    def _apart(self, form: Form, always: bool = False) -> tuple[Form, Form]:
        """Split into what is multiplied as it stands, and what might overflow but for its log."""
        by_log = form.only(
            atom
            for atom, power in form.powers.items()
            if atom.degree is None or (atom.degree > 1 > abs(power))  # as in sqrt(1 + x**2)
        )
        if (always or by_log.powers) and ((form / by_log).degree or 0) > 1:
            by_log = form.only(a for a in form.powers if a.positive and a.degree != 0)
        return form / by_log, by_log

    def add(
        self, terms: Sequence[Form], sign: int | None, guarded: bool, balanced: bool = False
    ) -> Form:
        """Return a sum as a form.

        ``sign`` is the sum's, where known. A ``guarded`` sum is NaN where it has cancelled. The
        terms of a ``balanced`` sum neither overflow nor all underflow, so it needs no scaling.
        """
        terms = [term for term in terms if term.coefficient]
        if len(terms) < 2:
            return terms[0] if terms else Form(Fraction(0))
        common = common_factor(terms)
        rest = sorted((term / common for term in terms), key=_order)
        flip = sign * common.sign if sign and common.sign else 0
        scale = abs(rest[0].coefficient) * (flip or (1 if rest[0].coefficient > 0 else -1))
        common, rest = common * scale, [term * (1 / scale) for term in rest]
        whole = self._total([self.value(term) for term in terms], guarded)
        value = self._total([self.value(term) for term in rest], guarded)
        degrees = [term.degree for term in rest if term.degree is not None]
        degree = max(degrees) if len(degrees) == len(rest) else Fraction(0) if balanced else None
        if not flip:
            log = self._plain_log(value.call("abs"), degree is None)
            degree = Fraction(1 if degree is None else degree) * value.varies
            return common * self.atom(Atom(log, value, False, degree))
        if degree is not None and degree <= 1:
            return common * self.atom(Atom(self._plain_log(value, balanced), value, True, degree))
        largest, log = self._scaled_log(rest, guarded)
        value = log.call("exp") if degree is None else value
        shortcuts = [(common * largest, whole)] if degree is None else []
        return common * largest * self.atom(Atom(log, value, True, degree, shortcuts=shortcuts))

    def _total(self, values: Sequence[Node], guarded: bool) -> Node:
        total = self.graph.add(*values)
        if not guarded:
            return total
        return total.call("unless_cancelled", self.graph.add(*(v.call("abs") for v in values)))

    def _plain_log(self, value: Node, may_underflow: bool) -> Node:
        return value.call("log_unless_extreme" if may_underflow else "log")

    def _scaled_log(self, terms: Sequence[Form], guarded: bool) -> tuple[Form, Node]:
        """Log-sum-exp, with the largest huge exponent returned apart so that it can cancel."""
        direct, by_log = zip(*(self._apart(term, always=True) for term in terms), strict=True)
        huge = [form.only(atom for atom in form.powers if atom.huge) for form in by_log]
        logs, largest = [self.log(form) for form in by_log], Form()
        if all(form.powers for form in huge):
            exponents = [self.log(form) for form in huge]
            top = self.graph.call("shift", *sorted(set(exponents), key=lambda node: node.index))
            logs = [
                (exponent - top) + self.log(form / part)
                for exponent, form, part in zip(exponents, by_log, huge, strict=True)
            ]
            largest = self.from_log(top, huge=True)
            by_log = tuple(form / part for form, part in zip(by_log, huge, strict=True))
        logs = list(map(self.unless_swamped, logs, by_log))
        shift = self.graph.call("shift", *dict.fromkeys(logs))
        scaled = [
            self.value(form) * (log - shift).call("exp")
            for form, log in zip(direct, logs, strict=True)
        ]
        return largest, shift + self._total(scaled, guarded).call("log_unless_extreme")

    def exprel(self, argument: Form) -> Form:
        """(exp(u) - 1)/u, which is positive and smooth through u = 0."""
        u = self.value(argument)
        log = u.call("log_exprel")
        if (
            argument.degree is None or argument.degree > 1
        ):  # u may overflow, though its log does not
            log = self.graph.where(u.call("less", -40), -self.log(argument), log)
        return self.from_log(log, shortcut=(argument, u.call("expm1")))

    def first_usable(self, forms: Sequence[Form], sign: int) -> Form:
        """Take, at each point, the first of several equal forms that has not cancelled."""
        return self.from_log(reduce(either, map(self.log, forms))) * sign


def common_factor(terms: Sequence[Form]) -> Form:
    powers = {}
    for atom in terms[0].powers:
        found = [term.powers.get(atom, Fraction(0)) for term in terms]
        if min(found) > 0 or max(found) < 0:
            powers[atom] = min(found, key=abs)
    return Form(Fraction(1), powers)


def either(first: Node, second: Node) -> Node:
    return first.graph.where(first.call("isnan"), second, first)


def _order(term: Form) -> list[tuple[int, Fraction]]:
    return sorted((atom.value.index, power) for atom, power in term.powers.items())
