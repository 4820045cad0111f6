"""Exact formulas as lines of mpmath, for the points at which float64 gives up."""

from collections import Counter
from collections.abc import Mapping

import sympy as sp
from sympy.functions.special.hyper import TupleArg

from symlife.codegen.printing import Function

_RENAMED = {"LambertW": "lambertw", "Ei": "ei", "Abs": "fabs", "_Erfc": "erfc"}
_LOGIC = {sp.And: " and ", sp.Or: " or "}


def exact_function(name: str, formula: sp.Expr, names: Mapping[str, str]) -> Function:
    uses: Counter[sp.Basic] = Counter()

    def count(expression: sp.Basic) -> None:
        uses[expression] += 1
        # What a Piecewise holds is computed only if its branch is taken.
        if uses[expression] == 1 and not isinstance(expression, sp.Piecewise):
            for argument in expression.args:
                count(argument)

    lines: list[str] = []
    named: dict[sp.Basic, str] = {}

    def text(expression: sp.Basic) -> str:
        if expression in named:
            return named[expression]
        written = _written(expression, [text(argument) for argument in expression.args], names)
        if uses[expression] and expression.args and (uses[expression] > 1 or len(written) > 60):
            named[expression] = f"t{len(lines) + 1}"
            lines.append(f"{named[expression]} = {written}")
        return named.get(expression, written)

    if formula.has(sp.erf, sp.erfc):
        formula = formula.replace(lambda part: part.is_Add, _as_erfc)
    count(formula)
    result = text(formula)
    lines = lines and ["# The parts of the formula that are long, or are used twice.", *lines]
    return Function(name, ["mp", "x", *names.values()], lines, [result])


class _Erfc(sp.Function):
    """SymPy's own writes erfc(-z) as 2 - erfc(z), of which a far tail leaves no digit."""


def _as_erfc(total: sp.Expr) -> sp.Expr:
    number, rest = total.as_coeff_Add()
    multiple, call = rest.as_coeff_Mul()
    if isinstance(call, sp.erfc) and number == -2 * multiple:
        return -multiple * _Erfc(-call.args[0])
    if isinstance(call, sp.erf) and abs(number) == abs(multiple):
        return number * _Erfc(-multiple / number * call.args[0])
    return total


def _written(expression: sp.Basic, parts: list[str], names: Mapping[str, str]) -> str:
    if expression.is_Symbol:
        return names.get(expression.name, "x")
    if expression.is_Rational:
        return (
            str(expression) if expression.is_Integer else f"mp.mpf({expression.p}) / {expression.q}"
        )
    if isinstance(expression, TupleArg):
        return f"[{', '.join(parts)}]"
    if not expression.args:
        constants = {sp.pi: "mp.pi", sp.E: "mp.e", sp.oo: "mp.inf", -sp.oo: "-mp.inf"}
        return constants.get(
            expression, str(expression == sp.true) if expression.is_Boolean else "mp.nan"
        )
    if expression.is_Add:
        subtracts = any(term.as_coeff_Mul()[0] < 0 for term in expression.args)
        if subtracts and not expression.is_rational_function():
            return f"mp.added({', '.join(parts)})"
        return f"({' + '.join(parts)})".replace("+ -", "- ")
    if expression.is_Mul:
        return " * ".join(parts).replace("-1 * ", "-", parts[0] == "-1")
    bare = [
        part[1:-1] if a.is_Add and part[0] == "(" else part
        for a, part in zip(expression.args, parts, strict=True)
    ]
    if expression.is_Pow:
        if not expression.exp.is_Integer:
            function = "mp.context.power" if expression.exp.is_Rational else "mp.power"
            return f"{function}({bare[0]}, {bare[1]})"
        return f"{parts[0]} ** {parts[1]}"
    if isinstance(expression, sp.Piecewise):
        return f"({' '.join(parts)} mp.nan)"
    if isinstance(expression, sp.functions.elementary.piecewise.ExprCondPair):
        return f"{parts[0]} if {parts[1]} else"
    if expression.is_Relational:
        return f"({parts[0]} {expression.rel_op} {parts[1]})"
    if type(expression) in _LOGIC:
        return f"({_LOGIC[type(expression)].join(parts)})"
    if isinstance(expression, sp.Not):
        return f"(not {parts[0]})"
    if isinstance(expression, sp.Min | sp.Max):
        return f"sorted([{', '.join(parts)}])[{-isinstance(expression, sp.Max)}]"
    function = type(expression).__name__
    return f"mp.{_RENAMED.get(function, function)}({', '.join(bare)})"
