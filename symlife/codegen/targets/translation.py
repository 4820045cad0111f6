"""Write linked routines in another language. What differs among languages is in ``languages``."""

import ast
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from typing import ClassVar

from symlife.codegen.targets.linking import Routine

# How tightly an expression binds.
CHOICE, LOGIC, COMPARISON, SUM, PRODUCT, SIGNED, ATOM = range(7)
Text = tuple[str, int]

_ARITHMETIC: dict[type, Text] = {
    ast.Add: ("+", SUM),
    ast.Sub: ("-", SUM),
    ast.Mult: ("*", PRODUCT),
    ast.Div: ("/", PRODUCT),
}
_COMPARISONS: dict[type, str] = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
_WIDTH = 98
_BREAK = re.compile(r"(?<=,) | (?=[-+?:&|]+ )")


class Writer:
    """The class attributes are a language's table of names."""

    natives: ClassVar[Mapping[str, str]]  # the functions that the language, or its template, has
    reserved: ClassVar[frozenset[str]]  # what cannot name a variable
    words: ClassVar[Mapping[str, str]]  # for inf, -inf, nan, True, False, and, or
    helper: ClassVar[str]  # how a routine is named
    comment: ClassVar[str]
    indent = "  "
    free_form = False  # whether a line may be broken outside brackets
    logic_operand = COMPARISON

    def __init__(
        self, model: str, routines: Mapping[str, Routine], parameters: Mapping[str, str]
    ) -> None:
        self.model, self.routines, self.parameters = model, routines, parameters
        self.has_parameters = False  # whether the present routine takes the model's
        self.declared: dict[str, bool] = {}  # each variable in scope, and whether it is a test
        self.conditions: list[ast.expr] = []  # under which the present expression is wanted

    def definition(self, name: str, arguments: list[str], body: list[str]) -> list[str]:
        raise NotImplementedError

    def assignment(self, name: str, value: ast.expr) -> str:
        raise NotImplementedError

    def result(self, value: ast.expr) -> list[str]:
        raise NotImplementedError

    def repeat(self, loop: ast.While) -> list[str]:
        raise NotImplementedError

    def each_row(self, loop: ast.For, columns: list[str]) -> list[str]:
        raise NotImplementedError

    def choice(self, test: ast.expr, yes: str, no: str) -> Text:
        raise NotImplementedError

    def negation(self, test: ast.expr) -> Text:
        raise NotImplementedError

    def only_where(self, test: ast.expr, function: str, arguments: list[str]) -> str:
        """A call under a condition. A scalar language makes it only where the condition holds."""
        return f"{function}({', '.join(arguments)})"

    @classmethod
    def allows(cls, name: str) -> bool:
        return name not in cls.reserved and not name.endswith("__")

    def name_of(self, function: str) -> str:
        spelt = self.helper.format(model=self.model, name=function.lstrip("_"))
        return self.natives.get(function, spelt)

    def variable(self, name: str) -> str:
        if name in self.parameters:
            return self.parameters[name]
        while name in self.reserved or (self.has_parameters and name in self.parameters.values()):
            name += "_"
        return name

    def function(self, routine: Routine) -> str:
        self.routine, tree = routine, routine.tree
        self.declared = {a.arg: is_bool(a.annotation) for a in tree.args.args}
        self.has_parameters = not self.declared.keys().isdisjoint(self.parameters)
        about = ast.get_docstring(tree) or ""
        body = self.block(tree.body[bool(about) :])
        lines = self.definition(self.name_of(tree.name), list(self.declared), body)
        comments = [f"{self.comment} {line}".rstrip() for line in about.splitlines()]
        return "\n".join([*comments, *map(self._wrapped, lines)])

    def block(self, statements: Iterable[ast.stmt], given: Iterable[str] = ()) -> list[str]:
        """Return indented lines. Their variables, and those ``given``, go out of scope after."""
        outer, lines = self.declared, []
        self.declared = outer | dict.fromkeys(given, False)
        for statement in statements:
            lines += [f"{self.comment} {line}" for line in self.routine.comments(statement)]
            lines += self._statement(statement)
        self.declared = outer
        return [self.indent + line for line in lines]

    def _statement(self, statement: ast.stmt) -> list[str]:
        match statement:
            case ast.Assign([ast.Name(name)], value):
                line = self.assignment(name, value)
                self.declared.setdefault(name, self.is_test(value))
                return [line]
            case ast.AugAssign(ast.Name(name) as target, operator, value):
                return [self.assignment(name, ast.BinOp(target, operator, value))]
            case ast.Return(ast.expr() as value):
                return self.result(value)
            case ast.While(orelse=[]):
                return self.repeat(statement)
            case ast.For(ast.Tuple(columns), orelse=[]):
                return self.each_row(statement, [*map(ast.unparse, columns)])
        raise NotImplementedError(f"{ast.unparse(statement)} is not portable")

    def is_test(self, node: ast.expr) -> bool:
        match node:
            case ast.Compare() | ast.BoolOp() | ast.UnaryOp(ast.Not()) | ast.Constant(bool()):
                return True
            case ast.IfExp(_, yes):
                return self.is_test(yes)
            case ast.Name(name):
                return self.declared[name]
            case ast.Call(ast.Name(name)) if name in self.routines:
                return is_bool(self.routines[name].tree.returns)
        return isinstance(node, ast.Call) and ast.unparse(node.func) in ("isnan", "isinf")

    def text(self, node: ast.expr, least: int = CHOICE) -> str:
        text, strength = self._expression(node)
        return text if strength >= least else f"({text})"

    def listed(self, nodes: Sequence[ast.expr]) -> str:
        return ", ".join(map(self.text, nodes))

    def _expression(self, node: ast.expr) -> Text:
        match node:
            case ast.Name(name):
                return self.variable(name), ATOM
            case ast.Constant(bool(truth)):
                return self.words[str(truth)], ATOM
            case ast.Constant(int(number) | float(number)):
                text = repr(float(number))
                return text if math.isfinite(number) else self.words[text], ATOM - (number < 0)
            case ast.UnaryOp(ast.USub(), ast.Constant(float(number))):
                return self._expression(ast.Constant(-number))
            case ast.UnaryOp(ast.USub(), operand):
                return f"-{self.text(operand, ATOM)}", SIGNED
            case ast.UnaryOp(ast.Not(), operand):
                return self.negation(operand)
            case ast.BinOp(left, operator, right):
                sign, binding = _ARITHMETIC[type(operator)]
                return f"{self.text(left, binding)} {sign} {self.text(right, binding + 1)}", binding
            case ast.Compare(left, [relation], [right]):
                return self.comparison(left, _COMPARISONS[type(relation)], right)
            case ast.BoolOp(junction, tests):
                word = self.words[type(junction).__name__.lower()]
                return f" {word} ".join(self.text(t, self.logic_operand) for t in tests), LOGIC
            case ast.IfExp(test, yes, no):
                otherwise = ast.UnaryOp(ast.Not(), test)
                first = self._branch(test, yes, LOGIC)
                return self.choice(test, first, self._branch(otherwise, no, CHOICE))
            case ast.Call(ast.Name(name), arguments):
                return self._call(name, [*map(self.text, arguments)]), ATOM
        raise NotImplementedError(f"{ast.unparse(node)} is not portable")

    def comparison(self, left: ast.expr, sign: str, right: ast.expr) -> Text:
        return f"{self.text(left, SUM)} {sign} {self.text(right, SUM)}", COMPARISON

    def _branch(self, condition: ast.expr, node: ast.expr, least: int) -> str:
        self.conditions.append(condition)
        text = self.text(node, least)
        self.conditions.pop()
        return text

    def _call(self, name: str, arguments: list[str]) -> str:
        if not (self.conditions and name in self.routines and self.routines[name].is_costly):
            return f"{self.name_of(name)}({', '.join(arguments)})"
        conditions, self.conditions = self.conditions, []
        test = ast.BoolOp(ast.And(), conditions) if len(conditions) > 1 else conditions[0]
        text = self.only_where(test, self.name_of(name), arguments)
        self.conditions = conditions
        return text

    def _wrapped(self, line: str) -> str:
        """Break a long line where it is least deep in brackets."""
        margin, start, lines = " " * (len(line) - len(line.lstrip()) + 4), 0, []
        depths = [*accumulate((c in "([{") - (c in ")]}") for c in line)]
        breaks = [m.start() for m in _BREAK.finditer(line) if depths[m.start()] or self.free_form]
        room = len(line) if line.lstrip().startswith(self.comment) else _WIDTH
        while len(line) - start > room:
            near = [place for place in breaks if start + room // 3 < place <= start + room]
            if not near:
                break
            place = min(reversed(near), key=depths.__getitem__)
            lines.append(line[start:place])
            start, room = place + 1, _WIDTH - len(margin)
        return f"\n{margin}".join([*lines, line[start:]])


def is_bool(annotation: ast.expr | None) -> bool:
    return annotation is not None and ast.unparse(annotation) == "bool"


def rows_of(table: ast.expr) -> list[list[ast.expr]]:
    return [row.elts for row in ast.iter_child_nodes(table) if isinstance(row, ast.List)]
