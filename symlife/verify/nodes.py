"""Operations that stay unevaluated in a claim until its variables have numbers."""

from collections import Counter
from functools import lru_cache
from typing import Any

import sympy as sp

# The signs that a function's slope takes in turn. Any other pattern is a shape with no name.
SHAPES = {
    "constant": (),
    "increasing": (1,),
    "decreasing": (-1,),
    "bathtub": (-1, 1),
    "unimodal": (1, -1),
    "increasing_decreasing_increasing": (1, -1, 1),
    "decreasing_increasing_decreasing": (-1, 1, -1),
}
MONOTONE = ("increasing", "decreasing")


class Integral(sp.Integral):
    """SymPy would spend minutes on the sign of an integral that has no free variable."""

    is_number = False


class Binding(sp.Expr):
    """An operation on ``args[0]`` as a function of its own variable, ``args[1]``."""

    is_commutative = True
    is_number = False

    @classmethod
    def over(cls, body: sp.Expr, variable: sp.Symbol, *rest: Any) -> "Binding":
        if not variable.is_Symbol:
            raise TypeError("a variable must follow the expression")
        own = sp.Dummy(variable.name, real=True)
        return cls(body.subs(variable, own), own, *map(sp.S, rest))

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        return set().union(*(argument.free_symbols for argument in self.args)) - {self.args[1]}

    def _sympystr(self, printer: Any) -> str:
        return f"{type(self).__name__}({', '.join(map(printer.doprint, self.args))})"

    def _latex(self, printer: Any) -> str:
        body, variable, *ends = map(printer._print, self.args)
        name = type(self).__name__.replace("_", " ")
        return rf"\operatorname{{{name}}}_{{{'<'.join([ends[0], variable, ends[1]])}}}({body})"


class root(Binding):
    """(body, variable, lower, upper): the zero between the ends."""


class roots(Binding):
    """(body, variable, lower, upper): how often the sign changes between the ends."""


class slope_pattern(Binding):
    """(body, variable, lower, upper): the place in ``SHAPES`` of the signs of the body's slope."""


class limit(Binding):
    """(body, variable, point, side): side is 1 from above and -1 from below."""

    def _latex(self, printer: Any) -> str:
        body, variable, point, _ = map(printer._print, self.args)
        return rf"\lim_{{{variable} \to {point}}}\left({body}\right)"


@lru_cache(maxsize=16384)
def is_costly(expression: sp.Basic) -> bool:
    """Tell whether evaluating needs quadrature, summation or a search."""
    return bool(expression.has(Binding, sp.Integral, sp.Derivative, sp.marcumq)) or any(
        total.has(sp.oo) for total in expression.atoms(sp.Sum)
    )


@lru_cache(maxsize=4096)
def unpacked(node: sp.Expr) -> tuple[sp.Expr, sp.Symbol, sp.Expr, sp.Expr]:
    """Return the body, the variable and the two ends of an operation's outermost range."""
    if isinstance(node, Binding):
        return node.args
    *inner, (variable, lower, upper) = node.limits
    return node.func(node.function, *inner) if inner else node.function, variable, lower, upper


@lru_cache(maxsize=4096)
def canonical(expression: sp.Basic) -> tuple[tuple[Any, ...], list[sp.Symbol]]:
    """Return a key that ignores the names of bound variables, and the free symbols in order."""

    def key(part: sp.Basic, bound: dict[sp.Symbol, int]) -> Any:
        if isinstance(part, Binding | sp.Integral | sp.Sum | sp.Product):
            body, variable, *ends = unpacked(part)
            inside = key(body, {**bound, variable: max(bound.values(), default=0) + 1})
            return type(part).__name__, inside, *(key(end, bound) for end in ends)
        if not part.args:
            return ("bound", bound[part]) if part in bound else ("atom", part)
        parts = [key(argument, bound) for argument in part.args]
        unordered = part.is_Add or part.is_Mul
        return type(part).__name__, frozenset(Counter(parts).items()) if unordered else tuple(parts)

    return key(expression, {}), sorted(expression.free_symbols, key=sp.default_sort_key)


@lru_cache(maxsize=4096)
def gap_of(relation: sp.core.relational.Relational) -> sp.Expr:
    return relation.lhs - relation.rhs


@lru_cache(maxsize=1024)
def slope_of(body: sp.Expr, variable: sp.Symbol) -> sp.Expr:
    return body.diff(variable)
