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
    from sympy import latex

    symbolic = model.symbolic
    names = {s: r"\lambda" for n, s in symbolic.symbols.items() if n == "lam"}
    sides = {"S(x)": symbolic.sf, "f(x)": symbolic.pdf, "h(x)": symbolic.hazard}
    return [f"{left} = {latex(right, symbol_names=names)}" for left, right in sides.items()]
