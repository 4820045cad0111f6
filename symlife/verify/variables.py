"""The symbols of a claim, and the range of each, learnt as its formulas are read."""

from collections.abc import Callable, Mapping

import sympy as sp

from symlife.declared import Declared
from symlife.domain import Domain
from symlife.language.definition import parameter_symbol
from symlife.verify import nodes
from symlife.verify.claim import (
    REAL,
    Range,
)

_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
_SPELLED = dict(zip("αβγδεζηθικλμνξοπρστ", [*_GREEK.split(), "sigma", "tau"], strict=True))


class Variables:
    def __init__(self, model: Declared | None, variables: Mapping[str, Range]) -> None:
        self.domains = model.domains if model else {}
        self.ranges: dict[str, Range] = {**self.domains, **variables}
        self.density: sp.Expr | None = None
        self.pinned: dict[sp.Symbol, sp.Rational] = {}  # parameters that the claim gives a value
        self.declared = {"x", *self.ranges}
        self.times: set[sp.Expr] = set()  # the model's formulas hold only inside its support
        self.closed_forms: dict[sp.Expr, Callable[[], sp.Expr]] = {}
        self.x = model.symbolic.x if model else sp.Symbol("x", positive=True)
        self._symbols = {"x": self.x}
        self.integrates = False
        self.support = (sp.S.Zero, sp.oo)

    def symbol(self, name: str) -> sp.Symbol:
        spelled = _SPELLED.get(name, name)
        spellings = (name, spelled, "lam" if spelled == "lambda" else name)
        name = next((option for option in spellings if option in self.ranges), name)
        if name not in self._symbols:
            given = self.ranges.get(name, REAL)
            self._symbols[name] = (
                parameter_symbol(name, given)
                if isinstance(given, Domain)
                else sp.Symbol(name, positive=True, integer=True)
            )
        return self._symbols[name]

    def hint(self, argument: sp.Expr, kind: Range) -> None:
        """Note that a variable's place in a call tells its range."""
        if argument.is_Symbol:
            self.ranges.setdefault(argument.name, kind)
        self.declared |= {symbol.name for symbol in argument.free_symbols}

    def limit(self, body: sp.Expr, variable: sp.Symbol, point: sp.Expr) -> sp.Expr:
        """Approach from inside the variable's range: from below only at its upper end."""
        given = self.ranges.get(str(variable))
        upper = given.upper if isinstance(given, Domain) else self.support[1]
        below = point == sp.oo or (point - upper).is_zero
        self.pin(variable, point)
        return nodes.limit.over(body, variable, point, -1 if below else 1)

    def pin(self, variable: sp.Symbol, value: sp.Expr) -> None:
        if value.is_Rational and variable.name in self.domains:
            self.pinned[variable] = value
