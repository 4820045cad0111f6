"""Prove an identity in exponentials, powers and logs, by writing it as a ratio of polynomials.

Each unknown of the polynomials is a symbol, an exponential, a log or an opaque call. Every rule is
sound, so a zero is a proof; the unknowns need not be independent, so a non-zero proves nothing.
"""

import math
import random
from dataclasses import dataclass
from functools import reduce
from operator import add, mul

import sympy as sp
from flint import fmpq, fmpq_mat, fmpq_mpoly, fmpq_mpoly_ctx

from symlife.verify import nodes

_UNKNOWNS, _MAX_WORK, _MAX_POWER, _MAX_RESTARTS = 64, 400_000, 200, 8
_RING = fmpq_mpoly_ctx.get(("u", _UNKNOWNS), "lex")
_ONE = _RING.constant(1)


class _GivenUpError(Exception):
    """The polynomials have grown too large."""


class _TooCoarseError(Exception):
    """exp(u) was made an unknown, and then exp(u/2) was met."""


@dataclass(frozen=True, eq=False)
class _Ratio:
    top: fmpq_mpoly
    bottom: fmpq_mpoly

    @classmethod
    def of(cls, top: fmpq_mpoly | fmpq | int, bottom: fmpq_mpoly = _ONE) -> "_Ratio":
        """In lowest terms with a monic bottom, so that equal ratios look the same."""
        top = top * _ONE
        common = top.gcd(bottom)
        top, bottom = top / common, bottom / common
        return cls(top / bottom.leading_coefficient(), bottom / bottom.leading_coefficient())

    def __add__(self, other: "_Ratio") -> "_Ratio":
        common = self.bottom.gcd(other.bottom)
        mine, theirs = self.bottom / common, other.bottom / common
        top = _times(self.top, theirs) + _times(other.top, mine)
        return _Ratio.of(top, _times(mine, other.bottom))

    def __mul__(self, other: "_Ratio") -> "_Ratio":
        return _Ratio.of(_times(self.top, other.top), _times(self.bottom, other.bottom))

    def __pow__(self, times: int) -> "_Ratio":
        if abs(times) > _MAX_POWER or (times < 0 and self.top.is_zero()):
            raise _GivenUpError
        parts = (self.top, self.bottom) if times >= 0 else (self.bottom, self.top)
        return _Ratio.of(*(reduce(_times, [part] * abs(times), _ONE) for part in parts))

    def __str__(self) -> str:
        return f"({self.top})/({self.bottom})"


def _times(a: fmpq_mpoly, b: fmpq_mpoly) -> fmpq_mpoly:
    if len(a) * len(b) > _MAX_WORK:
        raise _GivenUpError
    return a * b


def is_zero(expression: sp.Expr) -> bool:
    """Tell whether an expression is provably zero wherever it has a value."""
    divisors: dict[int, int] = {}
    for _ in range(_MAX_RESTARTS):
        try:
            field = _Field(divisors)
            return field.reduced(field.form(expression).top).is_zero()
        except _TooCoarseError:
            continue
        except _GivenUpError:
            break
    return False


class _Field:
    def __init__(self, divisors: dict[int, int]) -> None:
        self._divisors = divisors  # by which to divide each exponent that becomes an unknown
        self._forms: dict[sp.Basic, _Ratio] = {}
        self._named: dict[object, _Ratio] = {}
        self._positive: set[int] = set()
        self._real: set[int] = set()
        self._exponents: list[tuple[_Ratio, _Ratio]] = []  # u and exp(u), independent in u
        self._logs: dict[int, _Ratio] = {}  # the u of each unknown that is exp(u), for real u
        self._roots: list[tuple[fmpq_mpoly, int, _Ratio]] = []  # r, n and the value of r**n
        self._random = random.Random(0)

    def _unknown(self, key: object, positive: bool = False, real: bool = False) -> _Ratio:
        """Later unknowns come first in the ring's order, as reducing by a root needs."""
        if key not in self._named:
            if (index := _UNKNOWNS - 1 - len(self._named)) < 0:
                raise _GivenUpError
            self._named[key] = _Ratio(_RING.gen(index), _ONE)
            self._positive |= {index} if positive else set()
            self._real |= {index} if positive or real else set()
        return self._named[key]

    def form(self, part: sp.Basic) -> _Ratio:
        if part not in self._forms:
            self._forms[part] = self._translate(part)
        return self._forms[part]

    def _translate(self, part: sp.Basic) -> _Ratio:
        if part.is_Rational:
            return _Ratio.of(fmpq(part.p, part.q))
        if part.is_Add or part.is_Mul:
            return reduce(add if part.is_Add else mul, map(self.form, part.args))
        if part.is_Pow and part.exp.is_Integer:
            return self.form(part.base) ** int(part.exp)
        if part.is_Pow:
            return self._exp(self.form(part.exp) * self._log(self.form(part.base)))
        if part is sp.E or isinstance(part, sp.exp):
            return self._exp(self.form(part.as_base_exp()[1]))
        if isinstance(part, sp.log):
            return self._log(self.form(part.args[0]))
        if isinstance(part, sp.gamma | sp.factorial):
            return self._gamma(part.args[0] + int(isinstance(part, sp.factorial)))
        if isinstance(part, sp.binomial | sp.beta | sp.rf) and not part.args[0].is_integer:
            return self.form(part.rewrite(sp.gamma, piecewise=False))
        if isinstance(part, sp.sinh | sp.cosh | sp.tanh | sp.coth | sp.sech):
            return self.form(part.rewrite(sp.exp))
        if isinstance(part, sp.erfc):
            return self.form(1 - sp.erf(part.args[0]))
        if isinstance(part, sp.uppergamma) and part.args[0].is_positive:
            return self.form(sp.gamma(part.args[0]) - sp.lowergamma(*part.args))
        if part.is_Atom and not part.is_Symbol and not part.is_finite:
            raise _GivenUpError
        if isinstance(part, sp.Function) and all(isinstance(a, sp.Expr) for a in part.args):
            key: object = (part.func, *(str(self.form(argument)) for argument in part.args))
        else:
            key = nodes.canonical(part)[0]
        # A symbol that may be zero counts as positive: at zero the identity follows by limits.
        is_atom = part.is_Atom
        return self._unknown(key, is_atom and bool(part.is_nonnegative), is_atom and part.is_real)

    def _gamma(self, argument: sp.Expr) -> _Ratio:
        shift = math.floor(sp.expand(argument).as_coeff_Add()[0])
        if abs(shift) > _MAX_POWER or argument.is_Integer:
            raise _GivenUpError
        base = self.form(argument - shift)
        steps = [base + _Ratio.of(k) for k in range(min(shift, 0), max(shift, 0))]
        found = self._unknown(("gamma", str(base)), bool((argument - shift).is_positive))
        return found * reduce(mul, steps, _Ratio.of(1)) ** (1 if shift > 0 else -1)

    def _is_real(self, value: _Ratio) -> bool:
        return _unknowns_of(value.top) | _unknowns_of(value.bottom) <= self._real

    def _log(self, value: _Ratio) -> _Ratio:
        """Only a factor that is certainly positive may be taken out of a log."""
        if value.top.is_zero():
            raise _GivenUpError
        total, rest = _Ratio.of(0), value
        for polynomial, turn in ((value.top, 1), (value.bottom, -1)):
            content, factors = polynomial.factor()
            for whole, side in ((abs(content.p), 1), (content.q, -1)):
                if whole > 10**12:
                    raise _GivenUpError
                factors += [(prime * _ONE, side * int(times)) for prime, times in whole.factor()]
            for factor, times in factors:
                if _unknowns_of(factor) <= self._positive and min(factor.coeffs()) > 0:
                    total += _Ratio.of(turn * times) * self._whole_log(_Ratio.of(factor), True)
                    rest *= _Ratio.of(factor) ** int(-turn * times)
        return total if str(rest) == str(_Ratio.of(1)) else total + self._whole_log(rest, False)

    def _whole_log(self, value: _Ratio, positive: bool) -> _Ratio:
        indices = _unknowns_of(value.top)
        if positive and len(value.top) == 1 and indices & set(self._logs):
            return self._logs[min(indices)]
        key = ("log", str(value))
        if key not in self._named:
            self._adopt(self._unknown(key, real=positive), value, positive)
        return self._named[key]

    def _adopt(self, exponent: _Ratio, value: _Ratio | None, real: bool) -> None:
        """Make exp(exponent) known, through a root of it if a fraction of it will be met."""
        divisor = self._divisors.get(len(self._exponents), 1)
        exponent *= _Ratio.of(fmpq(1, divisor))
        if value is None or divisor > 1:
            root = self._unknown(("exp", str(exponent)), positive=real)
            self._logs |= {min(_unknowns_of(root.top)): exponent} if real else {}
            self._roots += [(root.top, divisor, value)] if value is not None else []
            value = root
        self._exponents.append((exponent, value))

    def _exp(self, exponent: _Ratio) -> _Ratio:
        if exponent.top.is_zero():
            return _Ratio.of(1)
        if (multiples := self._combination(exponent)) is not None:
            return self._product(multiples)
        # Terms are taken one by one, so that a later exponent may share some and not others.
        terms = [
            _Ratio.of(_RING.term(1, powers), exponent.bottom) for powers in exponent.top.monoms()
        ]
        if len(terms) > 12 or len(exponent.bottom) > 1:
            terms = [exponent]
        for term in terms:
            if self._combination(term) is None:
                self._adopt(term, None, self._is_real(term))
        return self._product(self._combination(exponent) or [])

    def _product(self, multiples: list[fmpq]) -> _Ratio:
        if not multiples:
            raise _GivenUpError
        if fractions := {k: int(m.q) for k, m in enumerate(multiples) if m.q != 1}:
            for k, divisor in fractions.items():
                self._divisors[k] = self._divisors.get(k, 1) * divisor
            raise _TooCoarseError
        pairs = zip(self._exponents, multiples, strict=True)
        return reduce(mul, (value ** int(multiple.p) for (_, value), multiple in pairs))

    def _combination(self, exponent: _Ratio) -> list[fmpq] | None:
        """Write an exponent in the known ones: guess from random points, and then check exactly."""
        columns, rows = [*(known for known, _ in self._exponents), exponent], []
        for _ in range(len(columns) + 1):
            point = [fmpq(self._random.randint(2, 10**6)) for _ in range(_UNKNOWNS)]
            rows.append([column.top(*point) / column.bottom(*point) for column in columns])
        matrix, rank = fmpq_mat(rows).rref()
        if rank == len(columns):
            return None
        multiples = [matrix[k, len(columns) - 1] for k in range(len(columns) - 1)]
        parts = (_Ratio.of(m) * known for m, known in zip(multiples, columns, strict=False) if m)
        return multiples if str(reduce(add, parts, _Ratio.of(0))) == str(exponent) else None

    def reduced(self, polynomial: fmpq_mpoly) -> fmpq_mpoly:
        """Use that the n-th power of a root is known."""
        for root, times, value in reversed(self._roots):
            degree = polynomial.degrees()[min(_unknowns_of(root))]
            scaled = _times(polynomial, value.bottom ** max(int(degree) // times, 0))
            polynomial = scaled % (root**times * value.bottom - value.top)
        return polynomial


def _unknowns_of(polynomial: fmpq_mpoly) -> set[int]:
    return {index for index, degree in enumerate(polynomial.degrees()) if degree > 0}
