"""An expression as a list of steps on balls, each common part computed once."""

from collections.abc import Callable, Collection, Mapping
from functools import lru_cache, partial, reduce
from operator import add, itemgetter, mul
from typing import Any, NamedTuple, TypeAlias

import sympy as sp
from flint import acb, arb, ctx, fmpq

from symlife.language.precise import PrecisionError
from symlife.verify import balls, nodes
from symlife.verify.balls import Extended, Number

Values: TypeAlias = Mapping[sp.Symbol, Number]
# Evaluates a part that is more than a function of its arguments' values.
Inner: TypeAlias = Callable[[sp.Basic, Values], Any]

_VALUES, _INNER = 0, 1  # the first two registers
_OPAQUE = (sp.Integral, sp.Sum, sp.Product, sp.Piecewise, nodes.Binding, sp.logic.boolalg.Boolean)
_UNBOUNDED = (sp.oo, -sp.oo, sp.Integral, nodes.limit)
_CONSTANTS: dict[sp.Basic, Callable[[], Extended]] = {
    sp.pi: acb.pi,
    sp.E: lambda: acb(arb.const_e()),
    sp.EulerGamma: lambda: acb(arb.const_euler()),
    sp.Catalan: lambda: acb(arb.const_catalan()),
    sp.I: lambda: acb(0, 1),
    sp.oo: lambda: float("inf"),
    -sp.oo: lambda: float("-inf"),
}
_STEPS_TO_START, _SPECIALS_IN_MPMATH = 8, 150


class Cost(NamedTuple):
    plain: int = 1
    special: int = 0  # calls of special functions, whose time grows faster with the precision

    @classmethod
    def of(cls, costs: Collection["Cost"]) -> "Cost":
        return cls(_STEPS_TO_START + sum(c.plain for c in costs), sum(c.special for c in costs))

    def steps(self, bits: int) -> float:
        return self.plain * (1 + (bits / 600) ** 1.5) + self.special * (35 + (bits / 45) ** 1.8)


class _Step(NamedTuple):
    register: int
    operation: Callable[..., Any]
    arguments: tuple[int, ...]


class Program:
    def __init__(self, expression: sp.Basic) -> None:
        self._steps: list[_Step] = []
        self._symbols: list[frozenset[sp.Symbol]] = [frozenset(), frozenset()]
        self._unbounded: set[int] = set()
        self._costs: dict[int, Cost] = {}
        self._registers: dict[sp.Basic, int] = {}
        self._result = self._compile(expression)
        self.is_costly = nodes.is_costly(expression)
        self.cost = Cost.of(self._costs.values())

    def run(self, values: Values, inner: Inner) -> Any:
        registers = [values, inner, *[None] * len(self._steps)]
        return _execute(self._steps, registers)[self._result]

    def along(
        self, variable: sp.Symbol, values: Values, inner: Inner
    ) -> tuple[Callable[[Number], Any], Cost]:
        """Return a function of one variable, and a call's cost. What is fixed is computed once."""
        moving = [step for step in self._steps if variable in self._symbols[step.register]]
        fixed = [step for step in self._steps if variable not in self._symbols[step.register]]
        prepared: dict[int, list[Any]] = {}

        def function(place: Number) -> Any:
            if ctx.prec not in prepared:
                prepared[ctx.prec] = _execute(fixed, [values, inner, *[None] * len(self._steps)])
            registers = prepared[ctx.prec]
            registers[_VALUES] = {**values, variable: place}
            return _execute(moving, registers)[self._result]

        return function, Cost.of([self._costs[step.register] for step in moving])

    def _compile(self, expression: sp.Basic) -> int:
        if expression not in self._registers:
            self._registers[expression] = self._translate(expression)
        return self._registers[expression]

    def _translate(self, part: sp.Basic) -> int:
        if part.is_Symbol:
            return self._add(itemgetter(part), (_VALUES,), {part})
        if isinstance(part, _OPAQUE):
            call = self._add(lambda v, inner: inner(part, v), (_VALUES, _INNER), part.free_symbols)
            self._unbounded |= {call} if part.has(*_UNBOUNDED) else set()
            return call
        if not part.args and not isinstance(part, sp.Tuple):
            constant = self._add(_constant(part), ())
            self._unbounded |= {constant} if part.is_infinite else set()
            return constant
        if isinstance(part, sp.Derivative | sp.Subs):
            raise PrecisionError("a derivative has no closed form")
        if isinstance(part, sp.marcumq):
            return self._compile(_marcum_series(*part.args))
        if (fused := _fused(part)) and not part.has(*_UNBOUNDED):
            return self._add(fused[0], tuple(map(self._compile, fused[1:])), cost=Cost(3))
        operation, cost = _operation(part)
        arguments = tuple(map(self._compile, part.args))
        if not self._unbounded.intersection(arguments):
            return self._add(operation, arguments, cost=cost)
        register = self._add(balls.with_infinities(operation, part.func), arguments, cost=cost)
        self._unbounded.add(register)
        return register

    def _add(
        self,
        operation: Callable[..., Any],
        arguments: tuple[int, ...],
        symbols: set[sp.Symbol] | None = None,
        cost: Cost | None = None,
    ) -> int:
        register = len(self._symbols)
        self._symbols.append(frozenset(symbols or ()).union(*(self._symbols[a] for a in arguments)))
        self._steps.append(_Step(register, operation, arguments))
        self._costs[register] = cost or Cost()
        return register


program_of = lru_cache(maxsize=4096)(Program)


def _execute(steps: list[_Step], registers: list[Any]) -> list[Any]:
    read = registers.__getitem__
    for register, operation, arguments in steps:
        registers[register] = operation(*map(read, arguments))
    return registers


def _constant(number: sp.Basic) -> Callable[[], Extended]:
    if number.is_Rational or number.is_Float:
        exact = fmpq(sp.Rational(number).p, sp.Rational(number).q)
        return lambda: exact
    if number in _CONSTANTS:
        return _CONSTANTS[number]
    raise ZeroDivisionError("a side is not a number")


def _operation(part: sp.Basic) -> tuple[Callable[..., Any], Cost]:
    name = type(part).__name__
    if part.is_Add or part.is_Mul:
        pair = add if part.is_Add else mul
        many = len(part.args) > 2
        return (lambda *all_: reduce(pair, all_)) if many else pair, Cost(len(part.args) // 2)
    if part.is_Pow:
        return balls.power, Cost(3)
    if isinstance(part, sp.Tuple):
        return lambda *items: list(items), Cost()
    if name in balls.ELEMENTARY:
        return balls.ELEMENTARY[name], Cost(15 if name == "binomial" else 3)
    if name in balls.SPECIAL:
        return balls.SPECIAL[name], Cost(0, 1)
    return partial(balls.by_mpmath, name), Cost(0, _SPECIALS_IN_MPMATH)


def _marcum_series(order: sp.Expr, a: sp.Expr, b: sp.Expr) -> sp.Expr:
    j = sp.Dummy("j", integer=True, nonnegative=True)
    weight = sp.exp(-(a**2) / 2) * (a**2 / 2) ** j / sp.factorial(j)
    return sp.Sum(weight * sp.uppergamma(order + j, b**2 / 2) / sp.gamma(order + j), (j, 0, sp.oo))


def _fused(part: sp.Basic) -> tuple[Any, ...] | None:
    """Return one operation, with its arguments, for a part that would cancel or meet a pole."""
    if isinstance(part, sp.log) and part.args[0].is_Add:
        constant, rest = part.args[0].as_coeff_Add()
        return (balls.log1p, rest) if constant == 1 else None
    if part.is_Pow and isinstance(part.base, sp.gamma | sp.factorial) and part.exp.is_negative:
        argument = part.base.args[0] + int(isinstance(part.base, sp.factorial))
        return (lambda z, times: balls.power(acb(z).rgamma(), times), argument, -part.exp)
    if not part.is_Add or abs(constant := part.as_coeff_Add()[0]) != 1 or len(part.args) != 2:
        return None
    turn = -int(constant)
    term = turn * part.as_coeff_Add()[1]
    if isinstance(term, sp.exp):
        return (lambda z: turn * balls.expm1(z), term.args[0])
    if term.is_Pow and term.base.is_Add and term.base.as_coeff_Add()[0] == 1:
        return (lambda step, n: turn * balls.power_less_one(step, n), term.base - 1, term.exp)
    return None
