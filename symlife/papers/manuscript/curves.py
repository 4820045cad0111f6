"""Equations that print a whole distribution: a cdf, a density or a hazard, in closed form."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple

from symlife.declared import Declared, resolve
from symlife.domain import Domain
from symlife.errors import FormulaError
from symlife.papers.manuscript import prose
from symlife.papers.manuscript.glossary import Glossary, Printed
from symlife.papers.manuscript.pieces import whole_curve
from symlife.verify.latex.choices import Choices, each_way
from symlife.verify.latex.groups import Tokens, all_words, made
from symlife.verify.latex.layout import Equation, by_cases
from symlife.verify.latex.names import RANDOM, TIMES, Name, is_vector, lone_name
from symlife.verify.latex.notation import Definition, Notation
from symlife.verify.latex.quantities import Reader
from symlife.verify.latex.topics import CURVES, CUSTOMARY, SETTLED
from symlife.verify.vocabulary import Scope

GENERATOR = "C"
_SENTENCES_BACK = 12


@cache
def reserved_names() -> frozenset[str]:
    """The names of formula text, which none of a paper's own may take."""
    scope = Scope(resolve(Declared, "exponential"), {}, {}, {}, 0)
    return frozenset(scope.names - set(scope.ranges))


class Formula(NamedTuple):
    """One reading of a curve, in which every free name but the time is a parameter."""

    text: str
    let: dict[str, str]
    parameters: tuple[str, ...]
    used: frozenset[Definition]

    @property
    def generics(self) -> frozenset[Definition]:
        return frozenset(d for d in self.used if d.called and not d.name.is_inverse)


@dataclass(frozen=True, eq=False)
class Curve:
    printed: Printed
    quantity: str
    family: str  # the letter of its cdf, if its own letter tells
    tag: str
    time: str
    definition: Definition  # for the equations that build on it
    conditions: tuple[Tokens, ...]
    context: tuple[Definition, ...]
    called_parameters: tuple[str, ...]  # letters that would else be times
    parameters: tuple[str, ...] = ()
    generics: frozenset[Definition] = frozenset()
    used: frozenset[Definition] = frozenset()

    def formulas(self, bound: Sequence[Definition] = ()) -> list[Formula]:
        """Return its readings. Each of ``bound`` takes the place of a general G or C."""
        listed = dict.fromkeys((*self.definition.arguments[1:], *self.called_parameters), Domain())
        notation = Notation(
            listed,
            {self.time: Domain()},
            with_bound(self.context, bound),
            reserved_names(),
            family="",
        )

        def read(choices: Choices) -> Formula:
            reader = Reader(notation, choices)
            reader.time = self.time
            text = reader.read(self.definition.bodies[0])
            used = [name for name in reader.free if name != self.time]
            parameters = dict.fromkeys((*(name for name in listed if name in used), *used))
            return Formula(text, reader.let, tuple(parameters), frozenset(reader.used))

        return each_way(read)[0]


def with_bound(
    context: Sequence[Definition], bound: Sequence[Definition]
) -> tuple[Definition, ...]:
    taken = {family_of(definition.name) for definition in bound}
    return (*bound, *(d for d in context if not (d.called and family_of(d.name) in taken)))


def family_of(name: Name) -> tuple[str, str]:
    letter = {"S": "F", "R": "F", "a": GENERATOR}.get(name.letter, name.letter.upper())
    return letter, name.tag


def generic(letter: str, below: Tokens = ()) -> list[Definition]:
    """Return an unknown function and its inverse, which each instance will supply."""
    name = Name(letter, below=below)
    inverse = replace(name, power=made("-", "1"))
    found = [
        Definition(name, arguments=("x",), called=name.identifier),
        Definition(inverse, arguments=("u",), called=f"{name.identifier}_inverse"),
    ]
    return found + [Definition(Name("a"), indices=("n",), called="a_n")] * (letter == GENERATOR)


def curve_of(printed: Printed, glossary: Glossary, earlier: Sequence[Curve]) -> Curve | None:
    """Return the curve that an equation prints in terms of anything but its own distribution."""
    if printed.is_aside or not printed.head or set(printed.equation.relations) != {"="}:
        return None
    name, arguments = printed.head
    definition = glossary.defined.get(printed)
    if (
        definition
        and not (definition.indices and printed.passage.is_display)
        and name.letter in "fFgGhH"
    ):
        return None  # such as G(a, z) for a special function
    quantity, family = _quantity(name, printed.topics, earlier)
    listed = [lone_name(item) for item in (arguments.items if arguments else ())]
    if not quantity or None in listed or not _is_plain(name, printed):
        return None
    names = [item.identifier for item in listed if item and not is_vector(item)]
    unlisted = next((time for time in TIMES if time in printed.words), "")
    if name.letter in "GH" and unlisted in names[1:] and names[0][0] not in (*TIMES, *RANDOM):
        return None  # a special function, whose order comes first
    is_time = names and (names[0][0] in (*TIMES, *RANDOM) or not unlisted)
    time = names.pop(0) if is_time else unlisted
    own = family_of(name)
    abbreviations = (
        d for d in _abbreviations(printed, glossary) if family_of(d.name) != own or not d.arguments
    )
    context = (*abbreviations, *_curves_before(printed, name, earlier, glossary))
    case = _general_case(whole_curve(printed, time, glossary))
    called = tuple(_times_called_parameters(printed, time, glossary))
    for side in case.sides[:0:-1] if time else ():
        definition = Definition(name, arguments=(time, *names), bodies=(side,))
        curve = Curve(
            printed, quantity, family, name.tag, time, definition, case.conditions, context, called
        )
        try:
            formula = curve.formulas()[0]
        except (FormulaError, RecursionError):
            continue
        if _is_closed(formula, curve):
            return replace(
                curve, parameters=formula.parameters, generics=formula.generics, used=formula.used
            )
    return None


def _quantity(name: Name, topics: Sequence[str], earlier: Sequence[Curve]) -> tuple[str, str]:
    """Return what a letter stands for, and the letter of the cdf if that follows."""
    capital = name.letter.upper()
    is_cdf = "cdf" in topics or "pdf" in topics or name.accent == "bar"
    is_cdf = is_cdf and not {"hazard", "cumulative_hazard"} & set(topics)
    is_cdf |= any(curve.family == "H" for curve in earlier) and "hazard" not in topics
    if capital in ("F", "G") or (capital == "H" and is_cdf):
        own = {("", True): "cdf", ("", False): "pdf", ("bar", True): "sf"}
        return own.get((name.accent, name.letter == capital), ""), capital
    options = (*SETTLED.get(name.letter, ()), *CUSTOMARY.get(name.letter, ()))
    said = [topic for topic in options if topic in topics]
    meant = next(iter(said or SETTLED.get(name.letter, ())), "")
    if "reversed_hazard" in said or (topics and meant not in topics and name.letter in "RH"):
        return "", ""
    return meant * (meant in CURVES and not name.accent), ""


def _is_plain(name: Name, printed: Printed) -> bool:
    """Tell that it is no derivative or inverse, and of no order statistic or conditional law."""
    marks = {str(getattr(token, "opening", token)) for token in name.below}
    is_ranked = "order_statistic" in printed.topics and (name.below or "n" in printed.words)
    is_other = prose.OTHER_VARIABLE.search(printed.passage.lead) and not prose.NOVELTY.search(
        printed.passage.before
    )
    return not (name.power or name.primes or marks & {":", "(", "_", "|"} or is_ranked or is_other)


def _general_case(equation: Equation) -> Equation:
    """Leave out the cases that are one value of a parameter, or lie beyond the support."""
    cases = [c for c in by_cases(equation) if not any("=" in test for test in c.conditions)]
    return cases[0] if len(cases) == 1 else equation


def _is_closed(formula: Formula, curve: Curve) -> bool:
    texts = " ".join((formula.text, *formula.let.values()))
    has_time = re.search(rf"\b{curve.time}\b", formula.text) or curve.quantity == "hazard"
    is_series = "total(" in texts or "limit(" in texts or ("Sum(" in texts and ", oo)" in texts)
    strange = {*TIMES, *RANDOM} - {*curve.called_parameters}
    has_strange_name = any(name in strange or "vector" in name for name in formula.parameters)
    is_new = formula.parameters or not (formula.generics or formula.let)
    return bool(has_time and is_new and not is_series and not has_strange_name)


def _times_called_parameters(printed: Printed, time: str, glossary: Glossary) -> list[str]:
    """A letter that is usually a time may be a parameter, if the text says so."""
    text = glossary.around(printed.passage, _SENTENCES_BACK, 1)
    ranged = r"parameters?\b[^.]*\$[^$.]*(?<![\w\\]){} ?(>|<|\\in\b|\\[gl]eq?\b)"
    return [c for c in (*TIMES, *RANDOM) if c != time and re.search(ranged.format(c), text)]


def _abbreviations(target: Printed, glossary: Glossary) -> Iterable[Definition]:
    """A constant from afar is more likely a parameter than an abbreviation."""
    for printed, definition in glossary.definitions_at(target):
        is_function = definition.arguments or definition.indices or printed.words & set(TIMES)
        is_near = printed.passage.section == target.passage.section
        is_before = printed.place < target.place and definition.name.letter != GENERATOR
        is_afar = is_before and (is_function or is_near)
        if (printed.is_beside(target) or is_afar) and not is_general_generator(printed):
            yield definition


def is_general_generator(printed: Printed) -> bool:
    return bool(printed.head and printed.head[0].letter == GENERATOR and r"\sum" in printed.words)


def _curves_before(
    target: Printed, head: Name, earlier: Sequence[Curve], glossary: Glossary
) -> list[Definition]:
    """A cdf in a formula is an earlier one, or where none is meant, a general baseline."""
    letter = "F" if head.letter.upper() not in "GH" or head.letter == "h" else head.letter.upper()
    own = {(letter, head.tag), (letter, ""), (head.letter.upper(), "")}
    used = {definition for curve in earlier for definition in curve.used}
    is_general = prose.GENERAL.search(glossary.around(target.passage, 1, 1)) or any(
        curve.generics for curve in earlier
    )
    letters = {Name(word).identifier for word in target.words}

    def is_meant(curve: Curve) -> bool:
        is_fixed = not is_general or curve.definition in used or letters & set(curve.parameters)
        return bool(curve.generics or curve.quantity == "cumulative_hazard" or is_fixed)

    found = [
        curve.definition
        for curve in sorted(
            earlier, key=lambda c: (not c.generics, c.quantity == "pdf", -c.printed.place)
        )
        if curve.quantity != "hazard" and is_meant(curve)
        if family_of(curve.definition.name) not in own
    ]
    taken = own | {family_of(definition.name) for definition in found}
    words = list(all_words([token for side in target.equation.sides[1:] for token in side]))
    triples = zip(words, words[1:], words[2:], strict=False)
    tagged = {(family_of(Name(a))[0], c) for a, b, c in triples if a in "fFgGSR" and b == "_"}
    unknown = {*tagged, *((letter, "") for letter in ("F", "G", "H", GENERATOR))} - taken
    if not any(GENERATOR in printed.words for printed in glossary.equations):
        unknown -= {(GENERATOR, "")}  # a_1 and a_2 are then no coefficients of it
    return found + [
        d for letter, tag in sorted(unknown) for d in generic(letter, made(*tag.split()))
    ]
