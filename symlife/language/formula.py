"""Formula text to SymPy and back. Text is parsed against an allow-list and never evaluated."""

import operator
from collections.abc import Callable, Mapping
from fractions import Fraction
from itertools import pairwise
from typing import Any

import sympy as sp
from sympy.printing.str import StrPrinter

from symlife.errors import FormulaError, SymlifeError, suggestion
from symlife.language.functions import (
    CONSTANTS,
    FUNCTIONS,
    MAX_DIGITS,
    TooLargeError,
    power,
    refuse_huge_constant,
)
from symlife.language.tokens import Token, error_at, tokenize

MAX_NESTING = 50

_COMPARISONS = {"<": sp.Lt, "<=": sp.Le, ">": sp.Gt, ">=": sp.Ge}
# Each operator's binding strength and meaning.
_BINARY: dict[str, tuple[int, Callable[[Any, Any], Any]]] = {
    "|": (1, sp.Or),
    "&": (2, sp.And),
    **{text: (3, relation) for text, relation in _COMPARISONS.items()},
    "+": (4, operator.add),
    "-": (4, operator.sub),
    "*": (5, operator.mul),
    "/": (5, operator.truediv),
    "**": (7, power),
}
_UNARY: dict[str, Callable[[Any], Any]] = {"-": operator.neg, "+": operator.pos, "~": sp.Not}
_UNARY_STRENGTH = 6


def parse(
    text: str,
    symbols: Mapping[str, Any] | None = None,
    functions: Mapping[str, Callable[..., Any]] | None = None,
) -> Any:
    """Read a formula. A name that is not called is a symbol; decimals are exact."""
    parser = _Parser(text, symbols or {}, {**FUNCTIONS, **(functions or {})})
    result = parser.expression()
    parser.expect("")
    return result


def names_in(text: str) -> list[str]:
    """Return the names that are neither called nor constants, in order of appearance."""
    tokens = tokenize(text)
    found = (
        token.text
        for token, following in pairwise(tokens)
        if token.kind == "name" and following.text != "(" and token.text not in CONSTANTS
    )
    return list(dict.fromkeys(found))


def as_text(expression: Any) -> str:
    """Write a SymPy expression so that ``parse`` reads it back."""
    if not isinstance(expression, sp.Basic):
        raise FormulaError(
            f"A formula is text or a SymPy expression, not {type(expression).__name__}."
        )
    return _TextPrinter().doprint(expression)


class _TextPrinter(StrPrinter):
    def _print_Exp1(self, _: Any) -> str:
        return "exp(1)"

    def _print_Float(self, number: sp.Float) -> str:
        return repr(float(number))

    def _print_Symbol(self, symbol: sp.Symbol) -> str:
        name = symbol.name.lstrip("\\")
        if not name.isidentifier() or name in CONSTANTS:
            raise FormulaError(
                f"The symbol {symbol.name!r} needs another name: one of letters, digits and "
                f"underscores, and none of {', '.join(CONSTANTS)}."
            )
        return name

    def _print_Dummy(self, symbol: sp.Dummy) -> str:
        return f"{self._print_Symbol(symbol)}_"

    def _print_hyper(self, call: sp.hyper) -> str:
        arguments = ", ".join(map(self._print, (*call.ap, *call.bq, call.argument)))
        return f"hyp{len(call.ap)}f{len(call.bq)}({arguments})"

    def _print_ImaginaryUnit(self, _: Any) -> str:
        return "sqrt(-1)"

    def _print_NumberSymbol(self, number: sp.Expr) -> str:
        return str(number.evalf(50))

    _print_EulerGamma = _print_Catalan = _print_GoldenRatio = _print_NumberSymbol


class _Parser:
    def __init__(
        self, text: str, symbols: Mapping[str, Any], functions: Mapping[str, Callable[..., Any]]
    ) -> None:
        self.text, self.symbols, self.functions = text, symbols, functions
        self.tokens = tokenize(text)[::-1]
        self.depth = 0

    def expression(self, strength: int = 0) -> Any:
        self.depth += 1
        if self.depth > 2 * MAX_NESTING:
            raise self._too_deep(self.tokens[-1])
        left, compared = self._operand(), None
        while _BINARY.get(self.tokens[-1].text, (0,))[0] > strength:
            if self.tokens[-1].text in ("+", "-"):
                left, compared = self._sum(left), None
                continue
            token = self.tokens.pop()
            binding, combine = _BINARY[token.text]
            right = self.expression(_UNARY_STRENGTH if token.text == "**" else binding)
            if token.text in _COMPARISONS and compared is not None:
                left = sp.And(left, self._build(token, combine, compared, right))
            else:
                left = self._build(token, combine, left, right)
            compared = right if token.text in _COMPARISONS else None
        self.depth -= 1
        return left

    def _sum(self, first: Any) -> Any:
        """Add in pairs: adding one term after another takes quadratic time."""
        terms = [first]
        while self.tokens[-1].text in ("+", "-"):
            token = self.tokens.pop()
            term = self.expression(_BINARY[token.text][0])
            terms.append(self._build(token, operator.neg, term) if token.text == "-" else term)
        while len(terms) > 1:
            pairs = zip(terms[::2], terms[1::2], strict=False)
            odd = terms[-1:] * (len(terms) % 2)
            terms = [*(self._build(token, operator.add, *pair) for pair in pairs), *odd]
        return terms[0]

    def expect(self, text: str) -> None:
        token = self.tokens.pop()
        if token.text == text:
            return
        if token.kind == "end":
            raise self._error(token, "a bracket is not closed", " Add ')'.")
        hint = " Write * for a product." if token.kind != "operator" or token.text == "(" else ""
        raise self._error(token, f"unexpected {token.text!r}", hint)

    def _operand(self) -> Any:
        token = self.tokens.pop()
        if token.kind == "number":
            return self._build(token, _number, token.text)
        if token.kind == "name":
            return self._call(token) if self.tokens[-1].text == "(" else self._name(token.text)
        if token.text in _UNARY:
            return self._build(token, _UNARY[token.text], self.expression(_UNARY_STRENGTH))
        if token.text == "(":
            items = self._items(token)
            return items[0] if len(items) == 1 else sp.Tuple(*items)
        found = repr(token.text) if token.text else "the end"
        raise self._error(token, f"expected a number, a name or a bracket, but found {found}")

    def _name(self, name: str) -> Any:
        if name in self.symbols:
            return self.symbols[name]
        return CONSTANTS[name] if name in CONSTANTS else sp.Symbol(name)

    def _call(self, name: Token) -> Any:
        if name.text not in self.functions:
            hint = suggestion(name.text, self.functions)
            product = f" For a product, write {name.text}*(...)."
            raise self._error(name, f"unknown function {name.text!r}", hint + product)
        return self._build(name, self.functions[name.text], *self._items(self.tokens.pop()))

    def _items(self, opening: Token) -> list[Any]:
        before = self.text[: opening.position]
        if sum(map(before.count, "([{")) - sum(map(before.count, ")]}")) >= MAX_NESTING:
            raise self._too_deep(opening)
        items = [self.expression()]
        while self.tokens[-1].text == ",":
            self.tokens.pop()
            items.append(self.expression())
        self.expect(")")
        return items

    def _build(self, token: Token, make: Callable[..., Any], *arguments: Any) -> Any:
        if token.kind == "operator" and any(isinstance(a, sp.Tuple) for a in arguments):
            raise self._error(token, "a comma stands inside arithmetic", " Write 0.5, not 0,5.")
        try:
            result = make(*arguments)
            refuse_huge_constant(result)
        except TooLargeError as error:
            raise self._error(token, f"too large to work with, as {error}") from None
        except SymlifeError:
            raise
        except (TypeError, ValueError, AttributeError, ArithmeticError, RecursionError) as error:
            cause = "wrong number of arguments" if "argument" in str(error) else str(error)
            raise self._error(token, f"{token.text!r} cannot be applied here ({cause})") from None
        return result

    def _too_deep(self, token: Token) -> FormulaError:
        return self._error(token, f"nested too deeply; the limit is {MAX_NESTING} levels")

    def _error(self, token: Token, problem: str, hint: str = "") -> FormulaError:
        return error_at(self.text, token.position, problem, hint)


def _number(text: str) -> sp.Rational:
    mantissa, _, exponent = text.lower().partition("e")
    if len(exponent) > 6 or len(mantissa) + abs(int(exponent or 0)) > MAX_DIGITS:
        raise TooLargeError(f"a number has at most {MAX_DIGITS} digits")
    return sp.Rational(Fraction(text))
