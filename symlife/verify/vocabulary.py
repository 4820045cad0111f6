"""The names that a claim may use, and what they mean for one model."""

import re
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

import sympy as sp

from symlife.declared import Declared
from symlife.errors import FormulaError, suggestion
from symlife.language.formula import names_in, parse
from symlife.language.functions import CONSTANTS, FUNCTIONS
from symlife.verify import nodes
from symlife.verify.claim import (
    Range,
)
from symlife.verify.quantities import Quantities, replaced
from symlife.verify.special import SPECIAL_CONSTANTS, SPECIAL_FUNCTIONS, with_plain_lists
from symlife.verify.variables import Variables

_HEAD = re.compile(r"\s*(\w+)\s*(?:\(([\w\s,]*)\))?\s*")


class Scope(Variables):
    """Reads formulas about one model."""

    def __init__(
        self,
        model: Declared | None,
        variables: Mapping[str, Range],
        abbreviations: Mapping[str, str],
        others: Mapping[str, Declared],
        size: int,
    ) -> None:
        super().__init__(model, variables)
        self.known: dict[sp.Symbol, sp.Rational] = {}  # numbers that came from data
        self.size, self.sample = size, list[sp.Symbol]()
        self._constants: dict[str, Callable[[], Any]] = dict(SPECIAL_CONSTANTS)
        self._patterns: dict[Any, nodes.Binding] = {}
        self._open: list[str] = []
        self.functions = SPECIAL_FUNCTIONS | self._operations()
        if model:
            quantities = Quantities(model, self)
            self.support = quantities.support
            self.density = model.symbolic.pdf.xreplace(quantities.own)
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

    def read(self, text: str, local: Mapping[str, Any] | None = None) -> Any:
        known, text = dict(local or {}), with_plain_lists(text)
        self.integrates |= "Integral" in text
        for name in names_in(text):
            if name not in known:
                constant = self._constants.get(name) if name not in self.ranges else None
                known[name] = constant() if constant else self.symbol(name)
        return parse(text, known, self.functions)

    def read_for_any_sample(self, text: str) -> Any:
        """Read for display, with sums over the sample and its size left as they are written."""
        words = ("total", "product", "least", "greatest")
        return self.read_with(text, {word: sp.Function(word) for word in words})

    def read_with(self, text: str, functions: Mapping[str, Callable[..., Any]]) -> Any:
        trial = self.functions
        self.functions = {**trial, **functions}
        try:
            return self.read(text)
        finally:
            self.functions = trial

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
            **{name: partial(self._shape, name) for name in nodes.SHAPES},
        }

    def _integral(self, body: sp.Expr, *ranges: Any) -> sp.Expr:
        integral = FUNCTIONS["Integral"](body, *ranges)
        for variable, lower, _ in integral.limits:
            if variable.is_positive and lower.is_extended_negative:
                raise FormulaError(f"{variable} is positive here. Integrate from 0, not {lower}.")
        return nodes.Integral(*integral.args)

    def _substituted(self, body: sp.Expr, *pairs: sp.Expr) -> sp.Expr:
        if not pairs or len(pairs) % 2 or not all(v.is_Symbol for v in pairs[::2]):
            raise TypeError("write at(formula, variable, value, ...)")
        for variable, value in zip(pairs[::2], pairs[1::2], strict=True):
            self.pin(variable, value)
        stand_ins = [sp.Dummy() for _ in pairs[::2]]
        body = body.subs(list(zip(pairs[::2], stand_ins, strict=True)))
        return body.xreplace(dict(zip(stand_ins, pairs[1::2], strict=True)))

    def _shape(self, name: str, body: sp.Expr, variable: Any = None, *ends: sp.Expr) -> sp.Basic:
        variable = self.x if variable is None else variable
        lower, upper = ends or (self.support if variable == self.x else (0, sp.oo))
        key = (body, variable, lower, upper)
        if key not in self._patterns:  # one node, so that it is evaluated once
            self._patterns[key] = nodes.slope_pattern.over(*key)
        pattern = self._patterns[key]
        return sp.Eq(pattern, list(nodes.SHAPES).index(name), evaluate=False)

    def _observations(self) -> list[sp.Symbol]:
        self.sample = [sp.Symbol(f"x_{i + 1}", **self.x.assumptions0) for i in range(self.size)]
        self.ranges |= {symbol.name: "time" for symbol in self.sample}
        self.declared |= {"n", *(symbol.name for symbol in self.sample)}
        return self.sample

    def _over_sample(self, body: sp.Expr) -> list[sp.Expr]:
        return [replaced(body, self.x, observation) for observation in self._observations()]
