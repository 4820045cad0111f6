"""Parse a formula of covariates. Formulaic runs its terms as Python, so each is checked first."""

import ast
import re
from collections.abc import Collection
from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple, NoReturn, cast

import numpy as np

from symlife.errors import DataError, FormulaError, require, suggestion

if TYPE_CHECKING:
    from formulaic import SimpleFormula

# The count of arguments is held to NumPy's own, as one more would be an array to write into.
_ARITHMETIC = {
    **dict.fromkeys(("log", "log2", "log10", "log1p", "exp", "expm1", "sqrt", "cbrt"), 1),
    **dict.fromkeys(("square", "reciprocal", "abs", "sign", "floor", "ceil"), 1),
    **dict.fromkeys(("sin", "cos", "tan", "tanh", "arctan", "arcsinh"), 1),
    **dict.fromkeys(("power", "minimum", "maximum"), 2),
    **dict.fromkeys(("clip", "where"), 3),
}
FUNCTIONS = {name: getattr(np, name) for name in _ARITHMETIC}
_BASES = ("bs", "cr", "cs", "cc", "poly")
_TRANSFORMS = ("C", "I", "Q", "center", "scale", "standardize", *_BASES)
_CONTRASTS = (
    *("Treatment", "Sum", "Helmert", "Poly", "Diff"),
    *(f"contr.{name}" for name in ("treatment", "sum", "helmert", "poly", "diff", "SAS")),
)
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.FloorDiv, ast.Mod, ast.Pow)
_LOGIC = (ast.BitAnd, ast.BitOr)
_COMPARISONS = (ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE)
_LONGEST, _HIGHEST_ORDER, _MOST_CROSSED = 20_000, 4, 10
_LARGEST_EXPONENT, _LARGEST_BASIS = 400, 100


class Parsed(NamedTuple):
    formula: "SimpleFormula"
    columns: list[str]  # in order of appearance
    categories: set[str]  # those that stand inside C()


def parse(key: str, text: object, known: Collection[str]) -> Parsed:
    """Read the formula of the effect ``key``, over the columns ``known``. Nothing is evaluated."""
    formulaic = require("formulaic", "regression", "A regression")
    if not isinstance(text, str) or not text.strip() or len(text) > _LONGEST:
        raise FormulaError(
            f"The effect {key!r} is {text!r:.80}. Give a formula as text, such as 'age + C(stage)'."
        )
    try:
        formula = _read(key, text)
    except FormulaError:
        raise
    except Exception as error:  # its parser lets errors of many kinds through
        cause = str(error).strip().partition("\n")[0]
        raise FormulaError(
            f"The formula of {key!r}, {text!r}, cannot be read: {cause} Put a name that holds a "
            "space or a sign between backticks."
        ) from None
    if not isinstance(formula, formulaic.SimpleFormula):
        raise FormulaError(
            f"The formula of {key!r}, {text!r}, has several parts. Give the terms alone, with no "
            "~ or |: the keywords name the time and the event."
        )
    checker = _Checker(key, known)
    for factor in (factor for term in formula for factor in term.factors):
        if factor.eval_method.value == "lookup":
            checker.column(factor.expr)
        elif factor.eval_method.value != "literal":
            checker.python(factor.expr)
    return Parsed(formula, list(checker.columns), checker.categories)


@lru_cache(maxsize=64)
def _read(key: str, text: str) -> "SimpleFormula":
    from formulaic import Formula

    _check_size(key, text)
    return cast("SimpleFormula", Formula(text))


def _check_size(key: str, text: str) -> None:
    """Crossing terms multiplies their number, and the parser lists them all."""
    from formulaic.parser.algos.tokenize import tokenize

    words = [token.token for token in tokenize(text)]
    if "." in words:
        raise FormulaError(f"The formula of {key!r} has a dot for all the columns. List them.")
    orders = [after for word, after in pairwise(words) if word in ("**", "^")]
    is_low = all(order.isdecimal() and int(order) <= _HIGHEST_ORDER for order in orders)
    chains = "".join(word for word in words if word in "()*+")
    while "(" in chains and (shorter := re.sub(r"\(([^()]*)\)", _crossings, chains)) != chains:
        chains = shorter
    if not is_low or len(orders) > 2 or "*" * _MOST_CROSSED in chains:
        raise FormulaError(
            f"The formula of {key!r} crosses too many terms. For a power of a column, write "
            "I(x**2); for interactions, list those that you want, as in a:b."
        )


def _crossings(bracket: re.Match[str]) -> str:
    return max(bracket[1].split("+"), key=len)


class _Checker:
    def __init__(self, key: str, known: Collection[str]) -> None:
        self.key, self.known, self.term = key, known, ""
        self.columns: dict[str, None] = {}
        self.categories: set[str] = set()
        self._aliases: dict[str, str] = {}
        self._uses: list[str] = []

    def column(self, name: str) -> None:
        if name not in self.known:
            listed = ", ".join(map(repr, list(self.known)[:30]))
            hint = suggestion(name, self.known) or f" The columns are {listed}."
            raise DataError(f"There is no column {name!r}, which {self.key!r} needs.{hint}")
        self.columns[name] = None
        self._uses.append(name)

    def python(self, term: str) -> None:
        from formulaic.utils.code import sanitize_variable_names

        self.term, self._aliases, before = term, {}, len(self._uses)
        try:
            # Formulaic parses this same text, after the same step.
            self._value(
                ast.parse(sanitize_variable_names(term, {}, self._aliases), mode="eval").body
            )
        except (SyntaxError, RecursionError):
            self._refuse("it cannot be read")
        if len(self._uses) == before:
            self._refuse("it names no column")

    def _refuse(self, reason: str) -> NoReturn:
        raise FormulaError(f"The term {self.term!r} of {self.key!r} is not allowed: {reason}.")

    def _value(self, node: ast.expr) -> None:
        match node:
            case ast.Name(name):
                self.column(self._aliases.get(name, name))
            case ast.Constant(int() | float()) | ast.Attribute(ast.Name("np"), "pi" | "e"):
                pass
            case ast.UnaryOp(ast.UAdd() | ast.USub() | ast.Invert(), operand):
                self._value(operand)
            case ast.BinOp(_, ast.BitXor()):
                self._refuse("write a power as **, and not as ^")
            case ast.BinOp(left, operator, right) if isinstance(operator, _OPERATORS + _LOGIC):
                before = len(self._uses)
                self._value(left)
                self._value(right)
                is_constant_power = isinstance(operator, ast.Pow) and len(self._uses) == before
                if is_constant_power and not (_is_number(left) and _is_small(right)):
                    self._refuse("write its constant as a plain number")
            case ast.Compare(left, [comparison], [right]) if isinstance(comparison, _COMPARISONS):
                self._argument(left)
                self._argument(right)
            case ast.Attribute() if (name := ast.unparse(node)) in self.known:
                self._refuse(f"inside a call, write that column between backticks, as `{name}`")
            case ast.Call():
                self._call(node)
            case _:
                self._refuse(
                    f"{ast.unparse(node)!r} is no column, number, arithmetic or known function"
                )

    def _argument(self, node: ast.expr) -> None:
        match node:
            case ast.Constant(str(text)):
                # Formulaic pastes the text of a call into a string in further code.
                if set(text) & set("\"'`\\") or not text.isprintable():
                    self._refuse("text in a formula cannot hold a quote or a backslash")
            case ast.List(items) | ast.Tuple(items):
                for item in items:
                    self._argument(item)
            case ast.Constant(None):
                pass
            case _:
                self._value(node)

    def _call(self, node: ast.Call) -> None:
        name, before = ast.unparse(node.func), len(self._uses)
        count = _ARITHMETIC.get(name.removeprefix("np."))
        if count is None and name not in _TRANSFORMS + _CONTRASTS:
            hint = suggestion(name, [*_ARITHMETIC, *_TRANSFORMS]).strip() or (
                f"They are {', '.join([*_TRANSFORMS, *_ARITHMETIC])}"
            )
            raise FormulaError(
                f"The term {self.term!r} of {self.key!r} is not allowed: {name} is not among the "
                f"functions. {'Write C(x) for a category.' if 'factor' in name else hint}"
            )
        if count is not None and (len(node.args) != count or node.keywords):
            self._refuse(f"{name} takes {count} plain argument{'s' * (count > 1)}")
        if any(word.arg is None or word.arg.startswith("_") for word in node.keywords):
            self._refuse("it passes a private keyword")
        if name == "Q":
            match node.args, node.keywords:
                case [ast.Constant(str(column))], []:
                    self.column(column)
                case _:
                    self._refuse("Q takes one column's name in quotes")
        if name in _BASES:
            self._check_basis(node)
        for argument in (*node.args, *(word.value for word in node.keywords)):
            if not (name == "C" and ast.unparse(argument) in _CONTRASTS):
                self._argument(argument)
        if name == "C":
            self.categories.update(self._uses[before:])

    def _check_basis(self, node: ast.Call) -> None:
        sizes = [word.value for word in node.keywords if word.arg in ("df", "degree")]
        for size in (*node.args[1:], *sizes):
            is_list = isinstance(size, ast.List | ast.Tuple) or ast.unparse(size) == "None"
            if not is_list and not _is_small(size, _LARGEST_BASIS):
                self._refuse(f"its degree and df must be plain numbers up to {_LARGEST_BASIS}")


def _is_number(node: ast.expr) -> bool:
    return _is_small(node, float("inf"))


def _is_small(node: ast.expr, limit: float = _LARGEST_EXPONENT) -> bool:
    match node:
        case ast.Constant(int(size) | float(size)) | ast.UnaryOp(
            _, ast.Constant(int(size) | float(size))
        ):
            return size <= limit
    return False
