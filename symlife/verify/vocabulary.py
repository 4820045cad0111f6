"""The names that a claim may use, and what they mean for one model."""

import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import sympy as sp

from symlife.api.model import Model
from symlife.domain import Domain
from symlife.errors import FormulaError, suggestion
from symlife.language.algebra import value_at
from symlife.language.definition import parameter_symbol
from symlife.language.formula import names_in, parse
from symlife.language.functions import CONSTANTS, FUNCTIONS
from symlife.verify import nodes
from symlife.verify.latex import from_latex
from symlife.verify.pasting import is_latex
from symlife.verify.quantities import REAL, WHOLE, Quantities, Range, replaced

_GREEK = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho"
_SPELLED = dict(zip("αβγδεζηθικλμνξοπρστ", [*_GREEK.split(), "sigma", "tau"], strict=True))
_HEAD = re.compile(r"\s*(\w+)\s*(?:\(([\w\s,]*)\))?\s*")


class Scope:
    """Reads formulas about one model, and learns the range of each variable as it goes."""

    def __init__(
        self,
        model: Model | None,
        variables: Mapping[str, Range],
        abbreviations: Mapping[str, str],
        others: Mapping[str, Model],
        size: int,
    ) -> None:
        self.ranges: dict[str, Range] = {**(model.domains if model else {}), **variables}
        self.declared = {"x", *self.ranges}
        self.times: set[sp.Expr] = set()  # the model's formulas hold only inside its support
        self.closed_forms: dict[sp.Expr, Callable[[], sp.Expr]] = {}
        self.known: dict[sp.Symbol, sp.Rational] = {}  # numbers that came from data
        self.size, self.sample = size, list[sp.Symbol]()
        self.x = model.symbolic.x if model else sp.Symbol("x", positive=True)
        self._symbols = {"x": self.x}
        self._constants: dict[str, Callable[[], Any]] = {}
        self._patterns: dict[Any, nodes.Binding] = {}
        self.integrates = False
        self._open: list[str] = []
        self.functions = self._operations()
        self.support = (sp.S.Zero, sp.oo)
        if model:
            quantities = Quantities(model, self)
            self.support = quantities.support
            self.functions |= quantities.functions()
            self._constants |= {"mean": quantities.mean, "variance": quantities.variance}
            if count := model.symbolic.definition.count:
                self._constants["order"] = lambda: sp.Integer(count.order)
        for name, other in others.items():
            self.ranges = {**other.domains, **self.ranges}
            self.declared |= set(other.parameters)
            self.functions |= {
                f"{word}_{name}": call for word, call in Quantities(other, self).functions().items()
            }
        for head, text in abbreviations.items():
            self._abbreviate(head, text)

    @property
    def names(self) -> set[str]:
        return {*self.functions, *self.ranges, *self._constants, *FUNCTIONS, *CONSTANTS}

    def plain(self, text: str) -> str:
        return from_latex(text, self.functions, self.ranges) if is_latex(text) else text

    def read(self, text: str, local: Mapping[str, Any] | None = None) -> Any:
        known, text = dict(local or {}), self.plain(text)
        self.integrates |= "Integral" in text
        for name in names_in(text):
            if name not in known:
                constant = self._constants.get(name) if name not in self.ranges else None
                known[name] = constant() if constant else self.symbol(name)
        return parse(text, known, self.functions)

    def read_for_any_sample(self, text: str) -> Any:
        """Read for display, with sums over the sample and its size left as they are written."""
        trial = self.functions
        words = ("total", "product", "least", "greatest")
        self.functions = trial | {word: sp.Function(word) for word in words}
        try:
            return self.read(text)
        finally:
            self.functions = trial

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

    def count_with(self, name: str) -> None:
        """Note a printed "k = 1, 2, ...": k is the model's order if it has one."""
        if name == "k" and "order" in self._constants:
            self._constants.setdefault(name, self._constants["order"])
        else:
            self.ranges.setdefault(name, WHOLE)

    def unknown(self, name: str) -> FormulaError:
        return FormulaError(
            f"{name!r} stands on one side only, and is no parameter of the model."
            f"{suggestion(name, self.declared)} Give a variable its range under `variables`."
        )

    def _abbreviate(self, head: str, text: str) -> None:
        match = _HEAD.fullmatch(head)
        if not match:
            raise FormulaError(f"Cannot define {head!r}. Write a name, or a call such as G(x).")
        name, arguments = match[1], (match[2] or "").replace(",", " ").split()

        def expand(*values: sp.Expr) -> Any:
            if name in self._open:
                raise FormulaError(f"The abbreviation {name!r} is defined by itself.")
            if len(values) != len(arguments):
                raise TypeError("wrong number of arguments")
            self._open.append(name)
            try:
                return self.read(text, dict(zip(arguments, values, strict=True)))
            finally:
                self._open.pop()

        (self.functions if arguments else self._constants)[name] = expand

    def _operations(self) -> dict[str, Callable[..., Any]]:
        return {
            "diff": lambda body, *variables: sp.diff(body, *variables),
            "limit": self.limit,
            "Integral": self._integral,
            "at": self._substituted,
            "root": nodes.root.over,
            "roots": nodes.roots.over,
            "total": lambda body: sp.Add(*self._over_sample(body)),
            "product": lambda body: sp.Mul(*self._over_sample(body)),
            "least": lambda body: sp.Min(*self._over_sample(body), evaluate=False),
            "greatest": lambda body: sp.Max(*self._over_sample(body), evaluate=False),
            "Phi": lambda z: sp.erfc(-z / sp.sqrt(2)) / 2,
            **{name: partial(self._shape, name) for name in nodes.SHAPES},
        }

    def limit(self, body: sp.Expr, variable: sp.Symbol, point: sp.Expr) -> sp.Expr:
        """Approach from inside the variable's range: from below only at its upper end."""
        given = self.ranges.get(str(variable))
        upper = given.upper if isinstance(given, Domain) else self.support[1]
        below = point == sp.oo or (point - upper).is_zero
        found = nodes.limit.over(body, variable, point, -1 if below else 1)
        self.closed_forms[found] = lambda: _first(
            value_at(body, {variable: point}),
            lambda: sp.limit(body, variable, point, "-" if below else "+"),
        )
        return found

    def _integral(self, body: sp.Expr, *ranges: Any) -> sp.Expr:
        integral = FUNCTIONS["Integral"](body, *ranges)
        for variable, lower, _ in integral.limits:
            if variable.is_positive and lower.is_extended_negative:
                raise FormulaError(f"{variable} is positive here. Integrate from 0, not {lower}.")
        return nodes.Integral(*integral.args)

    def _substituted(self, body: sp.Expr, *pairs: sp.Expr) -> sp.Expr:
        if not pairs or len(pairs) % 2 or not all(v.is_Symbol for v in pairs[::2]):
            raise TypeError("write at(formula, variable, value, ...)")
        stand_ins = [sp.Dummy() for _ in pairs[::2]]
        body = body.subs(list(zip(pairs[::2], stand_ins, strict=True)))
        return body.xreplace(dict(zip(stand_ins, pairs[1::2], strict=True)))

    def _shape(self, name: str, body: sp.Expr, variable: Any = None, *ends: sp.Expr) -> sp.Basic:
        variable = self.x if variable is None else variable
        lower, upper = ends or (self.support if variable == self.x else (0, sp.oo))
        key = (body, variable, lower, upper)
        if key not in self._patterns:  # one node, so that it is evaluated once
            self._patterns[key] = nodes.slope_pattern.over(body.diff(variable), *key[1:])
        pattern = self._patterns[key]
        return sp.Eq(pattern, list(nodes.SHAPES).index(name), evaluate=False)

    def _observations(self) -> list[sp.Symbol]:
        self.sample = [sp.Symbol(f"x_{i + 1}", **self.x.assumptions0) for i in range(self.size)]
        self.ranges |= {symbol.name: "time" for symbol in self.sample}
        self.declared |= {"n", *(symbol.name for symbol in self.sample)}
        return self.sample

    def _over_sample(self, body: sp.Expr) -> list[sp.Expr]:
        return [replaced(body, self.x, observation) for observation in self._observations()]


def _first(found: sp.Expr | None, otherwise: Callable[[], sp.Expr]) -> sp.Expr:
    return otherwise() if found is None else found
