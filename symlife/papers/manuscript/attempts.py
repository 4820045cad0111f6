"""An equation, taken as a statement about one distribution."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from symlife.errors import FormulaError
from symlife.papers.manuscript.building import Built
from symlife.papers.manuscript.glossary import Printed
from symlife.papers.manuscript.subjects import Subject, Subjects
from symlife.verify.latex.groups import Tokens, inside
from symlife.verify.latex.layout import Equation
from symlife.verify.latex.names import lone_name, take_name
from symlife.verify.latex.notation import Expansion
from symlife.verify.latex.readings import Reading, readings_of


class Attempt(NamedTuple):
    target: Printed
    subject: Subject
    equation: Equation  # with the conditions that the text puts on it
    doubt: str = ""
    premise: Printed | None = None  # the expansion or the joint density that it follows from
    expansion: Expansion | None = None

    def under(self, conditions: list[Tokens], doubt: str) -> "Attempt":
        equation = replace(self.equation, conditions=(*self.equation.conditions, *conditions))
        return self._replace(equation=equation, doubt=doubt)


class Fit(NamedTuple):
    attempt: Attempt
    reading: Reading  # the likeliest
    missing: set[str]  # the subject's parameters that the equation neither prints nor fixes
    is_closed: bool  # it needs the curves of no other distribution

    @property
    def is_exact(self) -> bool:
        return not self.missing and bool(self.reading.parameters) and not self.attempt.premise


def readings_for(attempt: Attempt, subjects: Subjects, built: Built | None = None) -> list[Reading]:
    notation = subjects.notation(attempt.subject, attempt.target, built)
    found = readings_of(attempt.equation, replace(notation, expansion=attempt.expansion))
    doubt = (attempt.doubt,) * bool(attempt.doubt)
    return [replace(reading, doubts=(*doubt, *reading.doubts)) for reading in found]


def fit_of(attempt: Attempt, subjects: Subjects) -> Fit:
    """Read the equation whole, or term by term if its series is unknown or too deep to sum."""
    try:
        whole: Fit | FormulaError = fit_as_printed(attempt, subjects)
    except FormulaError as error:
        whole = error
    else:
        assert isinstance(whole, Fit)
        if whole.reading.is_whole and whole.reading.formulas[0].count(", oo)") < 2:
            return whole
    for termwise in _termwise(attempt, subjects):
        try:
            return fit_as_printed(termwise, subjects)
        except FormulaError:
            continue
    if isinstance(whole, FormulaError):
        raise whole
    return whole


def fit_as_printed(attempt: Attempt, subjects: Subjects) -> Fit:
    reading, (law, baseline, *_) = readings_for(attempt, subjects)[0], attempt.subject
    is_optional = law and baseline and not subjects.is_built_on(law, baseline)
    if is_optional and baseline and not set(baseline.parameters) <= reading.parameters:
        raise FormulaError("It does not speak of this baseline.")
    curves = {c.definition for other in subjects.laws if not other.generics for c in other.curves}
    missing = set(subjects.parameters(attempt.subject)) - reading.parameters - reading.fixed
    own = {definition for curve in (law.curves if law else ()) for definition in curve.used}
    return Fit(attempt, reading, missing, not curves.intersection(reading.used).difference(own))


def _termwise(attempt: Attempt, subjects: Subjects) -> Iterator[Attempt]:
    """Yield it beside each earlier series with its coefficients: a density's, or else a cdf's."""
    sides = attempt.equation.sides
    equation = replace(attempt.equation, sides=(sides[0], sides[-1]), relations=("=",))
    own = _coefficients(sides[-1])
    earlier = [p for p in subjects.glossary.equations if own and p.place < attempt.target.place]
    for letters, quantity in (("fg", "pdf"), ("FG", "cdf")):
        for premise in reversed(earlier):
            name, arguments = premise.head or (None, None)
            if not name or not arguments or name.letter not in letters or name.accent:
                continue
            time, series = lone_name(arguments.items[0]), premise.equation.sides[-1]
            shared = [letter for letter, tag in own if (letter, tag) in _coefficients(series)]
            if time and shared:
                expansion = Expansion(quantity, time.identifier, series, shared[0])
                yield attempt._replace(equation=equation, premise=premise, expansion=expansion)


def _coefficients(series: Tokens) -> list[tuple[str, str]]:
    """Return the subscripted factors of a series that is one product, as letter and subscript."""
    if r"\sum" not in series or "+" in series or "-" in series:
        return []
    stack, found = list(series[::-1]), []
    while stack:
        name = take_name(stack)
        if name is None:
            above = inside(stack.pop()) if stack.pop() == r"\frac" and stack else ()
            stack += () if {"+", "-"} & {*above} else reversed(above)
        elif name.tag.islower() and not name.power and not {"+", "-"} & {*name.below}:
            found.append((name.letter, name.tag))
    return found
