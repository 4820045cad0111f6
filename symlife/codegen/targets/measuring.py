"""Measure a target without its compiler, by running the program that it translates."""

import ast
import math
import time
from pathlib import Path
from types import ModuleType

import numpy as np

from symlife.codegen import store
from symlife.codegen.accuracy import LOG_FUNCTIONS, Measurement, Point
from symlife.codegen.lower import lower
from symlife.codegen.targets.linking import link
from symlife.codegen.targets.program import program
from symlife.language.building import build
from symlife.language.declaration import Declaration
from symlife.runtime.portable import native

_SECONDS = 10.0


class _InFloat64(ast.NodeTransformer):
    """Python's own floats raise where the targets' give an infinity or NaN."""

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        is_number = type(node.value) in (int, float)
        return ast.Call(ast.Name("float64"), [node], []) if is_number else node


def runnable(declaration: Declaration) -> ModuleType:
    """Return the linked program as a module, whose functions take ``np.float64``."""
    source = program(lower(build(declaration)), order=0, sums=False)
    routines = link(source, [*LOG_FUNCTIONS, "quantile"], [*native.__all__, "abs"])
    trees = (_InFloat64().visit(routine.tree) for routine in routines.values())
    head = ["from numpy import float64", f"from {native.__name__} import *"]
    return store.load("\n".join([*head, *map(ast.unparse, trees)]), Path("portable_model.py"))


def as_target(measured: Measurement, declaration: Declaration, target: str) -> Measurement:
    """Repeat the NumPy module's measurement, as far as the processor time allows."""
    module, deadline = runnable(declaration), time.thread_time() + _SECONDS

    def value_at(name: str, point: Point) -> float:
        params = map(np.float64, point.params)
        if name in LOG_FUNCTIONS:
            return float(getattr(module, name)(np.float64(point.x), *params))
        return float(module.quantile(np.float64(point.log_probability), name == "isf", *params))

    result = Measurement(measured.parameters)
    # Quantiles are slow, and go last.
    for known in sorted(measured.comparisons, key=lambda c: c.function not in LOG_FUNCTIONS):
        if known.function.startswith("derivatives") and target != "r":
            result.comparisons.append(known)
        elif not math.isnan(known.true) and time.thread_time() < deadline:
            with np.errstate(all="ignore"):
                result.comparisons.append(known.against(value_at(known.function, known.point)))
    return result
