"""The code in ``runtime/standalone`` that a module calls: imported, or copied in to stand alone."""

import ast
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from symlife.runtime import standalone


class _Definition(NamedTuple):
    module: str  # empty for an import from outside the package
    source: str
    uses: frozenset[str]


@cache
def _definitions() -> dict[str, _Definition]:
    found: dict[str, _Definition] = {}
    for path in sorted(Path(standalone.__file__).parent.glob("[a-z]*.py")):
        text = path.read_text(encoding="utf-8")
        lines, module = text.splitlines(), f"{standalone.__name__}.{path.stem}"
        for statement in ast.parse(text).body:
            if isinstance(statement, ast.Import | ast.ImportFrom):
                found |= _imports(statement)
                continue
            first = min(
                node.lineno for node in [statement, *getattr(statement, "decorator_list", [])]
            )
            while lines[first - 2].startswith("#"):
                first -= 1
            uses = frozenset(node.id for node in ast.walk(statement) if isinstance(node, ast.Name))
            for name in _names_bound(statement):
                if name in found:
                    raise RuntimeError(f"{name} is defined twice in {standalone.__name__}")
                found[name] = _Definition(
                    module, "\n".join(lines[first - 1 : statement.end_lineno]), uses
                )
    return found


def _imports(statement: ast.Import | ast.ImportFrom) -> dict[str, _Definition]:
    origin = statement.module if isinstance(statement, ast.ImportFrom) else None
    if origin and origin.startswith("symlife"):
        return {}
    prefix = f"from {origin} " if origin else ""
    return {
        alias.asname or alias.name: _Definition(
            "", f"{prefix}import {ast.unparse(alias)}", frozenset()
        )
        for alias in statement.names
    }


def _names_bound(statement: ast.stmt) -> list[str]:
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return [statement.name]
    names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
    return [node.id for node in names if isinstance(node.ctx, ast.Store)]


def all_names() -> list[str]:
    return list(_definitions())


def imported(names: Iterable[str]) -> str:
    """Return the import statements for the names, laid out as ruff sorts them."""
    by_module: dict[str, list[str]] = {}
    for name in sorted(names):
        by_module.setdefault(_definitions()[name].module, []).append(name)
    statements = ["import numpy as np", ""]
    for module, found in sorted(by_module.items()):
        line = f"from {module} import {', '.join(found)}"
        wrapped = f"from {module} import (\n" + "".join(f"    {name},\n" for name in found) + ")"
        statements.append(line if len(line) <= 100 else wrapped)
    return "\n".join(statements)


def copied(names: Iterable[str]) -> str:
    """Return the names' source, each after what it uses, and the imports that it needs."""
    definitions, ordered, seen = _definitions(), {}, set()

    def visit(name: str) -> None:
        if name in definitions and name not in seen:
            seen.add(name)
            for used in sorted(definitions[name].uses):
                visit(used)
            ordered[definitions[name].source] = definitions[name].module

    for name in ["np", *sorted(names)]:
        visit(name)
    imports = sorted(
        (source for source, module in ordered.items() if not module), key=lambda s: (s[0] == "f", s)
    )
    return "\n\n\n".join(
        ["\n".join(imports), *(source for source, module in ordered.items() if module)]
    )
