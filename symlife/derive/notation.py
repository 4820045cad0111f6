"""Formulas in LaTeX as an author would write them."""

import re
from collections.abc import Mapping

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.printing.latex import LatexPrinter

from symlife.derive.spelling import letter_of, stem_and_index
from symlife.language import generic

_MAX_EXPONENT = 11  # in symbols and numbers; a longer one is written with exp


def latex_of(formula: sp.Basic, spellings: Mapping[str, str] | None = None) -> str:
    """Write a formula; ``spellings`` gives the LaTeX of symbols by their names."""
    return Notation(spellings or {}).doprint(formula)


def _has_time(formula: sp.Basic) -> bool:
    return any(symbol.name in ("x", "u", "y") for symbol in formula.atoms(sp.Symbol))


def is_negative(term: sp.Expr) -> bool:
    return bool(term.as_coeff_Mul()[0].is_extended_negative)


def is_operator(factor: sp.Expr) -> bool:
    return isinstance(factor, sp.Sum | sp.Integral | sp.Limit)


def ordered_terms(total: sp.Expr) -> list[sp.Expr]:
    """Order a sum as 1 + x, a + 1 and 1 - a: by rising complexity, with no minus sign in front."""
    is_plain = not _has_time(total) and not total.atoms(sp.Function)
    terms = total.as_ordered_terms() if is_plain else total.args
    if not is_plain:
        terms = sorted(
            terms,
            key=lambda t: (
                t.has(sp.Sum),
                _has_time(t),
                len(t.atoms(sp.Function)),
                _degree(t),
                sp.count_ops(t),
                str(t),
            ),
        )
    first = next((term for term in terms if not is_negative(term)), terms[0])
    return [first, *(term for term in terms if term is not first)]


def _degree(term: sp.Expr) -> float:
    powers = (factor.as_base_exp() for factor in sp.Mul.make_args(term))
    return sum(float(p) if p.is_Rational else 1.5 for base, p in powers if _has_time(base))


def _place(factor: sp.Expr) -> tuple[object, ...]:
    """Order a product: signs and numbers, coefficients, letters, brackets, functions, e."""
    base = factor.as_base_exp()[0]
    kinds = (
        base == -1,
        base.is_number and base is not sp.E,
        isinstance(base, sp.binomial | generic.coefficient),
        base.is_Symbol or isinstance(base, sp.Indexed),
        base.is_Add or base.is_Mul,
        base is not sp.E,
        True,
    )
    return is_operator(factor), _has_time(factor), kinds.index(True), sp.count_ops(base), str(base)


def above_and_below(product: sp.Expr) -> tuple[list[sp.Expr], list[sp.Expr]]:
    """Return the factors over and under the line, in order, for a product with no minus sign."""
    above, below = [], []
    for factor in sp.Mul.make_args(product):
        base, power = factor.as_base_exp()
        if factor.is_Rational:
            above += [sp.Integer(factor.p)] * (factor.p != 1)
            below += [sp.Integer(factor.q)] * (factor.q != 1)
        elif base not in (sp.E, -1) and all(map(is_negative, sp.Add.make_args(power))):
            below.append(base if power == -1 else sp.Pow(base, -power, evaluate=False))
        else:
            above.append(factor)
    root = sp.sqrt(2)
    if root in above and (even := next((f for f in below if f.is_Integer and f % 2 == 0), None)):
        above.remove(root)
        below = [root, *(f // 2 if f == even else f for f in below if f != 2)]
    return sorted(_under_one_root(above), key=_place), sorted(_under_one_root(below), key=_place)


def _under_one_root(factors: list[sp.Expr]) -> list[sp.Expr]:
    roots = [factor for factor in factors if factor.is_Pow and factor.exp == sp.S.Half]
    if len(roots) < 2:
        return factors
    joined = sp.Pow(sp.Mul(*(root.base for root in roots)), sp.S.Half, evaluate=False)
    return [joined, *(factor for factor in factors if factor not in roots)]


class Notation(LatexPrinter):
    def __init__(self, spellings: Mapping[str, str]) -> None:
        super().__init__()
        self.spellings, self._is_small = spellings, False

    def small(self, formula: sp.Basic) -> str:
        """Write an exponent or an index, where a simple fraction takes a slash."""
        before, self._is_small = self._is_small, True
        try:
            return self._print(formula)
        finally:
            self._is_small = before

    def bracketed(self, formula: sp.Basic) -> str:
        text = self._print(formula)
        return rf"\left[{text}\right]" if "(" in text else _round(text)

    def factor(self, formula: sp.Expr, is_last: bool = False) -> str:
        is_open = formula.is_Add or is_negative(formula) or (is_operator(formula) and not is_last)
        return self.bracketed(formula) if is_open else self._print(formula)

    def factors(self, factors: list[sp.Expr]) -> str:
        if len(factors) == 1:
            return self._print(factors[0])
        texts = [self.factor(f, place == len(factors) - 1) for place, f in enumerate(factors)]
        return (
            re.sub(r"(?<=[0-9]) (?=[0-9])|(?<=[0-9]\}) (?=[0-9])", r" \\cdot ", " ".join(texts))
            or "1"
        )

    def fraction(self, above: list[sp.Expr], below: list[sp.Expr]) -> str:
        return rf"\frac{{{self.factors(above)}}}{{{self.factors(below)}}}"

    def _print_Symbol(self, symbol: sp.Symbol, style: str = "plain") -> str:
        stem, mark = stem_and_index(symbol.name)
        if (
            symbol.name in self.spellings
            or (letter := self.spellings.get(stem) or letter_of(stem)) is None
        ):
            return self.spellings.get(symbol.name) or super()._print_Symbol(symbol)
        return f"{{{letter}}}{mark}" if mark and "_" in letter else letter + mark

    def _print_Indexed(self, indexed: sp.Indexed) -> str:
        stem = indexed.base.name
        return f"{letter_of(stem) or stem}_{{{' '.join(map(self._print, indexed.indices))}}}"

    def _print_Rational(self, number: sp.Rational) -> str:
        return (
            f"{number.p}/{number.q}"
            if self._is_small and number.q != 1
            else super()._print_Rational(number)
        )

    def _print_Add(self, total: sp.Expr, order: None = None) -> str:
        first, *rest = ordered_terms(total)
        signed = (
            f" - {self.factor(-t, True)}" if is_negative(t) else f" + {self._print(t)}"
            for t in rest
        )
        return self._print(first) + "".join(signed)

    def _print_Mul(self, product: sp.Expr) -> str:
        if is_negative(product):
            return f"-{self.factor(-product, True)}"
        above, below = above_and_below(product)
        if not below:
            return self.factors(above)
        if self._is_small and len(below) == 1 and below[0].is_Atom and above:
            top = self.factor(above[0]) if len(above) == 1 else self.factors(above)
            return f"{top}/{self._print(below[0])}"
        last = [above.pop()] if above and is_operator(above[-1]) else []
        first = [factor for factor in above if isinstance(factor, sp.binomial)]
        fraction = self.fraction([factor for factor in above if factor not in first], below)
        return " ".join([*map(self._print, first), fraction, *map(self._print, last)])

    def _print_Pow(self, power: sp.Pow) -> str:
        base, exponent = power.args
        if base != -1 and all(map(is_negative, sp.Add.make_args(exponent))):
            return self._print_Mul(power)
        if exponent == sp.S.Half:
            return rf"\sqrt{{{self._print(base)}}}"
        text = self._print(base)
        is_bare = (
            base.is_Symbol
            or isinstance(base, sp.Indexed)
            or (base.is_Integer and base >= 0)
            or base in (sp.pi, sp.EulerGamma)
        )
        is_call = (
            isinstance(base, AppliedUndef | generic.G | generic.g) and base.func.__name__ != "E"
        )
        return f"{text if is_bare or is_call else self.bracketed(base)}^{{{self.small(exponent)}}}"

    def _print_exp(self, call: sp.exp, exp: str | None = None) -> str:
        argument = call.exp
        leaves = sum(part.is_Atom for part in sp.preorder_traversal(argument))
        is_long = leaves > _MAX_EXPONENT or argument.has(sp.exp) or r"\frac" in self.small(argument)
        if is_long or "e" in self.spellings.values():
            return rf"\exp\left\{{{self._print(argument)}\right\}}"
        return f"e^{{{self.small(argument)}}}"

    def head(self, call: sp.Basic) -> tuple[str, tuple[sp.Expr, ...]] | None:
        """Return a function's name as it is written, and the arguments that follow in brackets."""
        arguments = call.args
        if isinstance(call, AppliedUndef):
            return call.func.__name__, arguments
        if isinstance(call, generic.C):
            return "C" + (
                "'" * arguments[0] if arguments[0] < 4 else f"^{{({arguments[0]})}}"
            ), arguments[1:]
        if isinstance(call, sp.betainc):
            return r"B", (arguments[3], *arguments[:2])
        if isinstance(call, sp.betainc_regularized):
            return "I", (arguments[3], *arguments[:2])
        if isinstance(call, sp.LambertW):
            return "W" + "_{-1}" * (len(arguments) > 1), arguments[:1]
        if isinstance(call, sp.polygamma) and arguments[0].is_Integer:
            return r"\psi" + (
                "'" * arguments[0] if arguments[0] < 3 else f"^{{({arguments[0]})}}"
            ), arguments[1:]
        if type(call) in _INDEXED:
            return f"{_INDEXED[type(call)]}_{{{self.small(arguments[0])}}}", arguments[1:]
        return (_NAMES[type(call)], arguments) if type(call) in _NAMES else None

    def _print(self, formula: object, **options: str) -> str:
        if formula is sp.EulerGamma:  # these two would print themselves, as parameters are spelt
            return r"\gamma_{E}"
        if formula is sp.E and "e" in self.spellings.values():
            return r"\exp(1)"
        if isinstance(formula, sp.Function) and (head := self.head(formula)):
            texts = list(map(self._print, head[1]))
            return head[0] + _round(
                "; ".join([texts[0], ", ".join(texts[1:])])
                if isinstance(formula, sp.betainc | sp.betainc_regularized)
                else ", ".join(texts)
            )
        return super()._print(formula, **options)

    def _print_hyper(self, call: sp.hyper, exp: str | None = None) -> str:
        lists = (", ".join(map(self._print, side)) or "-" for side in (call.ap, call.bq))
        return f"{{}}_{{{len(call.ap)}}}F_{{{len(call.bq)}}}" + _round(
            "; ".join([*lists, self._print(call.argument)])
        )

    def _print_meijerg(self, call: sp.meijerg, exp: str | None = None) -> str:
        above, below = (", ".join(map(self._print, side)) for side in (call.ap, call.bq))
        orders = f"G^{{{len(call.bm)},{len(call.an)}}}_{{{len(call.ap)},{len(call.bq)}}}"
        return orders + _round(f"{above or '-'}; {below}; {self._print(call.argument)}")

    def _print_binomial(self, call: sp.binomial, exp: str | None = None) -> str:
        return rf"\binom{{{self._print(call.args[0])}}}{{{self._print(call.args[1])}}}"

    def _print_factorial(self, call: sp.factorial, exp: str | None = None) -> str:
        return f"{(self._print if call.args[0].is_Atom else self.bracketed)(call.args[0])}!"

    def signs(self, operation: sp.Sum | sp.Integral) -> tuple[str, str]:
        """Return what stands before the body of a sum or an integral, and after it."""
        limits = [list(map(self.small, limit)) for limit in reversed(operation.limits)]
        if isinstance(operation, sp.Sum):
            return " ".join(rf"\sum_{{{k}={a}}}^{{{b}}}" for k, a, b in limits), ""
        before = " ".join(rf"\int_{{{a}}}^{{{b}}}" for _, a, b in limits)
        return before, "".join(rf" \, d{k[0]}" for k in reversed(limits))

    def _print_Sum(self, operation: sp.Sum | sp.Integral) -> str:
        before, after = self.signs(operation)
        return f"{before} {self.factor(operation.function, True)}{after}"

    _print_Integral = _print_Sum

    def _print_Relational(self, relation: sp.Rel) -> str:
        if isinstance(relation.rhs, sp.floor):
            return rf"{self._print(relation.lhs)} = 1, 2, \dots"
        variables = {"r", "t", "v", "q"}
        if relation.lhs.is_number or (relation.rhs.is_Symbol and relation.rhs.name in variables):
            relation = relation.reversed
        return super()._print_Relational(relation)

    def _print_And(self, both: sp.And) -> str:
        counted = [part.lhs for part in both.args if part.has(sp.floor) and part.is_Relational]
        parts = [
            p
            for p in both.args
            if not any(p.canonical in (s > 0, s > -1) for s in counted if p.is_Relational)
        ]
        parts.sort(key=lambda part: (part.has(sp.floor), not isinstance(part, sp.Eq)))
        texts = (_round(self._print(p)) if isinstance(p, sp.Or) else self._print(p) for p in parts)
        return r",\ ".join(texts)

    def _print_Or(self, either: sp.Or) -> str:
        texts = (
            _round(self._print(p)) if isinstance(p, sp.And) else self._print(p) for p in either.args
        )
        return r" \text{ or } ".join(texts)


def _round(text: str) -> str:
    is_tall = re.search(r"\\frac|\\left|\\sum|\\int|\\binom|\^|\\sqrt", text)
    return rf"\left({text}\right)" if is_tall else f"({text})"


_NAMES: dict[type, str] = {
    **{
        f: f"\\{f.__name__}"
        for f in (sp.log, sp.sin, sp.cos, sp.tan, sp.sinh, sp.cosh, sp.tanh, sp.zeta)
    },
    **{f: rf"\operatorname{{{f.__name__}}}" for f in (sp.erf, sp.erfc, sp.Ei)},
    **{
        sp.asin: r"\arcsin",
        sp.acos: r"\arccos",
        sp.atan: r"\arctan",
        sp.beta: "B",
        sp.lerchphi: r"\Phi",
    },
    **{sp.gamma: r"\Gamma", sp.uppergamma: r"\Gamma", sp.lowergamma: r"\gamma"},
    **{sp.erfinv: r"\operatorname{erf}^{-1}", sp.sign: r"\operatorname{sgn}"},
    **{generic.G: "G", generic.g: "g", generic.Ginv: "G^{-1}", generic.Cinv: "C^{-1}"},
}
_INDEXED = {sp.polylog: r"\operatorname{Li}", sp.expint: "E", sp.besselk: "K", sp.besseli: "I"}
