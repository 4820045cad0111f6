"""The readings of a claim that is written in LaTeX, in whole or in part."""

import re
from collections.abc import Callable, Collection
from dataclasses import replace
from itertools import islice, product

from symlife.errors import FormulaError
from symlife.verify.claim import Claim
from symlife.verify.latex.choices import MAX_READINGS, Choices, each_way
from symlife.verify.latex.groups import Tokens, all_words, made, tokens_of
from symlife.verify.latex.layout import Equation, by_cases, conditions_in, equations_in
from symlife.verify.latex.names import RANDOM, Name, lone_call
from symlife.verify.latex.notation import Definition, Notation, definition_of
from symlife.verify.latex.quantities import Reader
from symlife.verify.latex.readings import Reading, readings_of
from symlife.verify.latex.words import is_latex

_LETTER_CALLED = re.compile(r"\s*([A-BD-Za-z]|Var|VaR)(_\w+|\^\S+?|')*\s*[(\[]")
_LET = re.compile(r"\s*(?:\w+:)?\s*(\w+)\s*(?:\(([\w\s,]*)\))?\s*")


def needs_reading(claim: Claim) -> bool:
    texts = (*claim.let.values(), *claim.where)
    return any(map(is_latex, texts)) or any(_is_pasted(text, claim) for text in claim.formulas)


def _is_pasted(text: str, claim: Claim) -> bool:
    """With no backslash or brace, f(x) = ... is still no formula text, unless f is defined."""
    call = _LETTER_CALLED.match(text)
    defined = {head.rpartition(":")[2].partition("(")[0].strip() for head in claim.let}
    return is_latex(text) or bool(call and call[0][:-1].strip() not in defined)


def statements_in(claim: Claim, notation: Notation) -> list[list[Reading]]:
    """Return the readings of each thing that the claim states."""
    given = tuple(d for head in claim.let for d in _given(head))
    notation = replace(notation, definitions=(*given, *notation.definitions))
    names = (*notation.parameters, *notation.variables, *(d.called for d in given))
    known = {*names, *(n for n in notation.vocabulary if len(n) > 3 or n in ("sf", "mgf"))}
    settings = _settings(claim, notation, known)
    found: list[list[Reading]] = []
    for text in claim.formulas:
        is_pasted = _is_pasted(text, claim)
        found += _pasted(tokens_of(text, known), notation) if is_pasted else [[Reading((text,))]]
    return [_few([_joined(r, s) for r in readings for s in settings]) for readings in found]


def _given(head: str) -> list[Definition]:
    """A function of the claim is printed as w(j), or as w_j."""
    match = _LET.fullmatch(head)
    if not match:
        return []
    name, arguments = match[1], tuple((match[2] or "").replace(",", " ").split())
    called = Definition(Name(name), arguments=arguments, called=name)
    return [called, *[Definition(Name(name), indices=arguments, called=name)] * bool(arguments)]


def _settings(claim: Claim, notation: Notation, known: Collection[str]) -> list[Reading]:
    """Return each reading of the claim's abbreviations and conditions."""

    def each(text: str, read: Callable[[Reader, Tokens], Reading]) -> list[Reading]:
        def one(choices: Choices) -> Reading:
            reader = Reader(notation, choices)
            return replace(read(reader, tokens_of(text, known)), notes=choices.notes)

        return each_way(one)[0]

    def abbreviation(head: str) -> Callable[[Reader, Tokens], Reading]:
        def read(reader: Reader, tokens: Tokens) -> Reading:
            with reader.binding(*(name for d in _given(head) for name in d.arguments)):
                return Reading((), {head: reader.read(tokens)})

        return read

    def condition(reader: Reader, tokens: Tokens) -> Reading:
        conditions, unread = conditions_in(tokens)
        if unread or not conditions:
            raise FormulaError("A condition must be an inequality, such as a > 1.")
        return Reading((), where=(reader.truth(list(map(reader.condition, conditions))),))

    options = [
        each(text, abbreviation(head)) if is_latex(text) else [Reading((), {head: text})]
        for head, text in claim.let.items()
    ]
    options += [
        each(text, condition) if is_latex(text) else [Reading((), where=(text,))]
        for text in claim.where
    ]
    return [_joined(Reading(()), *parts) for parts in islice(product(*options), MAX_READINGS + 1)]


def _joined(reading: Reading, *settings: Reading) -> Reading:
    for other in settings:
        reading = replace(
            reading,
            let={**other.let, **reading.let},
            where=(*other.where, *reading.where),
            notes=(*reading.notes, *other.notes),
        )
    return reading


def _few(readings: list[Reading]) -> list[Reading]:
    doubt = (f"it has over {MAX_READINGS} readings",) * (len(readings) > MAX_READINGS)
    return [replace(reading, doubts=reading.doubts + doubt) for reading in readings[:MAX_READINGS]]


def _pasted(tokens: Tokens, notation: Notation) -> list[list[Reading]]:
    equations = equations_in(tokens)
    if not equations:
        raise FormulaError("A claim is an equation or an inequality, and this LaTeX has neither.")
    head = (lone_call(equations[0].sides[0]) or (Name(""),))[0]
    is_given = any(d.name.identifier == "G" for d in notation.definitions)
    family = "G" if head.letter in ("g", "G") and not is_given else "F"
    family = "H" if (head.letter, head.accent) == ("H", "bar") else family
    notation = replace(notation, family=family, tags=frozenset((*RANDOM, *_label(head))))
    claims, definitions, values = [], [], list[Tokens]()
    for place, equation in enumerate(equations):
        definition = definition_of(equation) if place else None
        if definition and definition.name.identifier in notation.parameters:
            values.append((*equation.sides[0], *made("="), *equation.sides[-1]))
        elif definition and _is_used(definition.name, equations, equation, family):
            definitions.append(definition)
        else:
            claims.append(equation)
    notation = replace(notation, definitions=(*definitions, *notation.definitions))
    stated = (replace(equation, conditions=(*equation.conditions, *values)) for equation in claims)
    return [readings_of(case, notation) for equation in stated for case in by_cases(equation)]


def _label(head: Name) -> tuple[str, ...]:
    """Any subscript on the left names the model, unless it is the rank of an order statistic."""
    marks = {str(getattr(token, "opening", token)) for token in head.below}
    is_rank = marks & {":", "("} or (head.below[1:2] == ("_",) and head.below[0] in RANDOM)
    return (head.tag,) if head.letter in "fgFGhHSR" and not is_rank else ()


def _is_used(name: Name, equations: list[Equation], own: Equation, family: str) -> bool:
    sides = [token for e in equations if e is not own for side in e.sides[1:] for token in side]
    is_curve = name.letter in (family, family.lower(), "S", "R", "h") and not name.below
    return not is_curve and name.letter in set(all_words(sides))
