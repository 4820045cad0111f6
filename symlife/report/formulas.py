"""A model's survival function, density and hazard, typeset for a page."""

from typing import NamedTuple

from symlife.declared import Declared
from symlife.mathml import typeset
from symlife.timelimit import attempt

_SECONDS = 10.0


class Formulas(NamedTuple):
    name: str
    equations: list[str]  # MathML; empty if they took too long to derive
    domains: str


def formulas_of(model: Declared, name: str) -> Formulas:
    equations = attempt(_SECONDS, lambda: _latex(model)) or []
    domains = ", ".join(f"{parameter} in {domain}" for parameter, domain in model.domains.items())
    return Formulas(name, [typeset(equation) for equation in equations], domains)


def _latex(model: Declared) -> list[str]:
    """The forms are the derivation's, but a word stays the name that the estimates' table has."""
    from symlife.derive.functions import printed_form
    from symlife.derive.notation import latex_of
    from symlife.derive.spelling import renamed_words, spellings_of
    from symlife.derive.subject import Subject

    subject, spellings = Subject(model.symbolic.definition), spellings_of(model.parameters)
    words = {name: name.replace("_", r"\_") for name in renamed_words(spellings)}
    spellings |= {name: rf"\,\mathrm{{{word}}}\," for name, word in words.items()}
    sides = {"S(x)": "sf", "f(x)": "pdf", "h(x)": "hazard"}
    forms = {left: subject.outward(printed_form(name, subject)) for left, name in sides.items()}
    return [f"{left} = {latex_of(right, spellings)}" for left, right in forms.items()]
