"""Gather the functions that a program calls, so that none is left with a function for an argument.

Stan cannot pass a function, so one that takes a ``Formula`` is copied for each that it is given.
"""

import ast
import inspect
import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import cast

import numpy as np

from symlife.errors import SymlifeError
from symlife.runtime.portable import (
    bessel,
    beta,
    elementary,
    gamma,
    quadrature,
    series,
    special,
    support,
)


@dataclass
class Routine:
    tree: ast.FunctionDef
    source: list[str]  # the lines of its file, for the comments
    constants: Mapping[str, object]
    of_model: bool  # whether it is a part of the model, or calls one
    calls: set[str] = field(default_factory=set)
    is_costly: bool = False  # whether a vector's lanes that do not need it should be kept from it

    def copied(self) -> "Routine":
        """Parsing again, at the same line numbers, is much quicker than a deep copy."""
        first = self.tree.lineno - 1
        text = "\n" * first + "\n".join(self.source[first : self.tree.end_lineno])
        return replace(self, tree=cast(ast.FunctionDef, ast.parse(text).body[0]), calls=set())

    def comments(self, statement: ast.stmt) -> list[str]:
        first = statement.lineno - 1
        while self.source[first - 1].lstrip().startswith("#"):
            first -= 1
        return [line.strip("# ") for line in self.source[first : statement.lineno - 1]]


def _routines(source: str, constants: Mapping[str, object], of_model: bool) -> dict[str, Routine]:
    lines = source.splitlines()
    trees = (tree for tree in ast.parse(source).body if isinstance(tree, ast.FunctionDef))
    return {tree.name: Routine(tree, lines, constants, of_model) for tree in trees}


@cache
def primitives() -> dict[str, Routine]:
    found: dict[str, Routine] = {}
    for module in (elementary, special, gamma, beta, bessel, quadrature, series, support):
        found |= _routines(inspect.getsource(module), vars(module), of_model=False)
    return found


def link(source: str, roots: Iterable[str], native: Collection[str]) -> dict[str, Routine]:
    """Return the roots and what they call, each after what it calls, but for ``native`` names."""
    known = primitives() | _routines(source, {"inf": math.inf, "nan": math.nan}, of_model=True)
    linker = _Linker(known, native)
    for root in roots:
        linker.add(root, known[root], {}, [])
    return linker.linked


class _Linker:
    def __init__(self, known: Mapping[str, Routine], native: Collection[str]) -> None:
        self.known, self.native = known, native
        self.linked: dict[str, Routine] = {}

    def add(self, name: str, given: Routine, formulas: dict[str, str], params: list[str]) -> None:
        if name in self.linked:
            return
        routine = given.copied()
        tree, signature = routine.tree, routine.tree.args
        signature.args = [a for a in signature.args if a.arg not in formulas]
        signature.args += map(ast.arg, params)
        tree.name = name
        tree.body = [*map(_Binder(routine.constants, formulas, params).visit, tree.body)]
        for call in [node for node in ast.walk(tree) if isinstance(node, ast.Call)]:
            routine.calls.add(self._resolved(call))
        called = [self.linked[other] for other in routine.calls if other in self.linked]
        loops = any(isinstance(node, ast.While | ast.For) for node in ast.walk(tree))
        routine.is_costly = loops or name.endswith("_formula") or any(r.is_costly for r in called)
        routine.of_model |= any(other.of_model for other in called)
        self.linked[name] = routine

    def _resolved(self, call: ast.Call) -> str:
        """Link what is called, and point the call at the copy that fits its arguments."""
        name = ast.unparse(call.func)
        if name in self.native:
            return name
        if name not in self.known:
            raise SymlifeError(
                f"The model needs the function {name}, which only the NumPy module has. Use the "
                "target 'numpy', or declare the model without that function."
            )
        routine = self.known[name]
        arguments, given = routine.tree.args.args, [*map(ast.unparse, call.args)]
        formulas = {
            argument.arg: value
            for argument, value in zip(arguments, given, strict=False)
            if argument.annotation and ast.unparse(argument.annotation) == "Formula"
        }
        if formulas:
            name += "_" + given[0].removesuffix("_formula")
        self.add(name, routine, formulas, given[len(arguments) :])
        call.func, call.args = ast.Name(name), call.args[len(formulas) :]
        return name


class _Binder(ast.NodeTransformer):
    """Write in the constants' values, the formulas' names, and the names in ``*params``."""

    def __init__(
        self, constants: Mapping[str, object], formulas: Mapping[str, str], params: list[str]
    ) -> None:
        self.constants, self.formulas, self.params = constants, formulas, params

    def visit_Name(self, node: ast.Name) -> ast.expr:
        value = self.constants.get(node.id)
        if isinstance(value, np.ndarray):
            return ast.List([ast.List([*map(ast.Constant, row)]) for row in value.tolist()])
        if isinstance(value, int | float):
            return ast.Constant(value)
        return ast.Name(self.formulas.get(node.id, node.id))

    def visit_Starred(self, node: ast.Starred) -> list[ast.Name]:
        return [*map(ast.Name, self.params)]
