"""The special functions, under the names that papers give them."""

import re
from dataclasses import replace

from symlife.verify.latex.arithmetic import grouped, raised
from symlife.verify.latex.calculus import Calculus
from symlife.verify.latex.groups import Tokens, bare, inside, made, opens, printed, split
from symlife.verify.latex.layout import RELATIONS, conditions_in
from symlife.verify.latex.names import TIMES, Arguments, Name, lone_name
from symlife.verify.latex.words import GREEK, Word

LOWER, UPPER = "lowergamma({0}, {1})", "uppergamma({0}, {1})"
LOWER_RATIO, UPPER_RATIO = f"({LOWER}/Gamma({{0}}))", f"({UPPER}/Gamma({{0}}))"
_BETA, _BETA_RATIO = "betainc({1}, {2}, 0, {0})", "betainc_regularized({1}, {2}, 0, {0})"
_BETA_LAST, _BETA_RATIO_LAST = (form.format("{2}", "{0}", "{1}") for form in (_BETA, _BETA_RATIO))
# By letter, whether the subscript is the first argument, and the number of arguments.
_FORMS: dict[tuple[str, bool, int], tuple[str, ...]] = {
    **{(gamma, False, 1): ("Gamma({0})",) for gamma in ("Gamma", "gamma")},
    ("Gamma", False, 2): (UPPER,),
    ("Gamma", True, 2): (LOWER.format("{1}", "{0}"), UPPER.format("{1}", "{0}"), LOWER_RATIO),
    ("gamma", False, 2): (LOWER,),
    ("P", False, 2): (LOWER_RATIO,),
    ("Q", False, 2): (UPPER_RATIO,),
    **{(b, False, 2): ("beta({0}, {1})",) for b in ("B", "beta", "Beta")},
    **{(b, False, 3): (_BETA, _BETA_LAST, _BETA_RATIO, _BETA_RATIO_LAST) for b in ("B", "beta")},
    **{(b, True, 3): (_BETA,) for b in ("B", "beta")},
    ("I", True, 3): (_BETA_RATIO,),
    ("I", False, 3): (_BETA_RATIO, _BETA_RATIO_LAST),
    ("Phi", False, 1): ("Phi({0})",),
    **{(phi, False, 1): ("(exp(-{0}^2/2)/sqrt(2*pi))",) for phi in ("phi", "varphi")},
    **{(psi, False, 1): ("digamma({0})",) for psi in ("psi", "Psi")},
    **{(psi, True, 2): ("polygamma({0}, {1})",) for psi in ("psi", "Psi")},
    ("W", False, 1): ("LambertW({0}, 0)", "LambertW({0}, -1)"),
    ("W", True, 2): ("LambertW({1}, {0})",),
    ("K", True, 2): ("besselk({0}, {1})",),
    ("I", True, 2): ("besseli({0}, {1})",),
    ("E", True, 2): ("expint({0}, {1})",),
    ("zeta", False, 1): ("zeta({0})",),
    ("zeta", False, 2): ("zeta({0}, {1})",),
    ("Li", True, 2): ("polylog({0}, {1})",),
}
# What a sentence about an incomplete function may make of it.
_VARIANTS = {
    UPPER: {
        "^(?!.*(upper|complementary)).*lower": LOWER,
        "ratio|regulari|normali": UPPER_RATIO,
        "(ratio|regulari)": LOWER_RATIO,
    },
    LOWER: {"^(?!.*lower).*(upper|complementary)": UPPER, "ratio|regulari|normali": LOWER_RATIO},
    _BETA: {"ratio|regulari|normali": _BETA_RATIO},
}


class SpecialFunctions(Calculus):
    head: Word | None = None  # the first word of a left side that is one name

    def named(self, name: Name) -> str:
        if text := self._indicator(name):
            return text
        arguments = self.ahead()
        text = arguments and self._applied(name, arguments)
        if text:
            self.take()
            return text
        if arguments and self._must_be_a_call(name, arguments):
            call = f"{name.identifier}({', '.join(map(printed, arguments.items))})"
            hint = f" Define it under `let`{', as a baseline' * (name.letter in 'fgFG')}."
            raise name.word.refusal(f"nothing says what {call} is", hint)
        return super().named(name)

    def _must_be_a_call(self, name: Name, arguments: Arguments) -> bool:
        if self.known(name) or name.identifier == "e":
            return False
        first = lone_name(arguments.items[0])
        is_of_time = first is not None and first.identifier in (*TIMES, *self.bound)
        return (
            bool(arguments.separators)
            or name.letter in "fgFGHSR"
            or (is_of_time and not name.power)
        )

    def _applied(self, name: Name, arguments: Arguments) -> str | None:
        """Read a function's primes, its power, and a power that means the inverse."""
        if name.power and not arguments.separators and (self.known(name) or name.letter == "e"):
            return None
        plain = replace(name, power=())
        order = printed(inside(name.power[0])) if len(name.power) == 1 else ""
        if opens((name.power or (None,))[0], "(") and order:
            if name.letter.lower() == "psi":
                return f"polygamma({self.read(name.power)}, {self.read(arguments.items[0])})"
            if order.isdigit():
                return self._applied(replace(plain, primes=int(order)), arguments)
        if name.is_inverse and (text := self.inverse(plain, arguments)):
            options = ("the inverse function", "a reciprocal")
            if name.word is self.head or not self.choices.pick(f"{name.identifier}^-1", options):
                return text
        text = self.call(plain, arguments) or self._primed(plain, arguments)
        return raised(text, self.read(name.power)) if text and name.power else text

    def _primed(self, name: Name, arguments: Arguments) -> str | None:
        dummy = self.dummy()
        text = name.primes and self.call_at(replace(name, primes=0), arguments, 0, dummy)
        return (
            self.slope(name, text, dummy, name.primes, self.read(arguments.items[0]))
            if text
            else None
        )

    def slope(self, name: Name, text: str, dummy: str, order: int, point: str) -> str:
        return f"at(diff({text}, {dummy}, {order}), {dummy}, {point})"

    def call_at(self, name: Name, arguments: Arguments, place: int, dummy: str) -> str | None:
        items = list(arguments.items)
        items[place] = made(dummy)
        with self.binding(dummy):
            return self.call(name, arguments._replace(items=items))

    def inverse(self, name: Name, arguments: Arguments) -> str | None:
        dummy, count = self.dummy(), len(arguments.items)
        if name.identifier == "Phi" and count == 1:
            return f"(sqrt(2)*erfinv(2*{grouped(self.read(arguments.items[0]))} - 1))"
        if name.identifier == "C" and self._is_formula_text(name):
            return f"Cinv({self.read(arguments.items[0])})"
        if name.letter == "I" and name.below and count == 2:
            with self.binding(dummy):
                text = self.call(replace(name, below=made(dummy)), arguments)
            return f"root({text} - {grouped(self.read(name.below))}, {dummy}, 0, 1)"
        place = -1 if name.letter.lower() in ("gamma", "p", "q") and count == 2 else 0
        text = self.call_at(name, arguments, place, dummy)
        ends = (
            "0, 1" if name.letter == "I" else "0, oo" if place else ", ".join(self.notation.support)
        )
        return (
            text and f"root({text} - {grouped(self.read(arguments.items[place]))}, {dummy}, {ends})"
        )

    def call(self, name: Name, arguments: Arguments) -> str | None:
        """Return the text of a function at its arguments, or None if the name is no function."""
        if counts := re.fullmatch(r"hyp(\d)f(\d)", name.identifier):
            return self._hypergeometric(int(counts[1]), int(counts[2]), arguments)
        if self._is_formula_text(name) and name.letter not in GREEK:
            return f"{name.identifier}({', '.join(map(self._item, arguments.items))})"
        items = [name.below, *arguments.items] if name.below else arguments.items
        forms = _FORMS.get((name.letter, bool(name.below), len(items)), ())
        if name.identifier == "gamma_1" and len(items) == 3:
            items, forms = arguments.items, (LOWER_RATIO, LOWER)
        is_event = any(token in RELATIONS for item in items for token in item)
        is_factor = is_event or (self.known(name) and not arguments.separators)
        if not forms or is_factor or name.accent or name.primes or name.mark:
            return None
        forms += self._variants(name, forms[0], arguments)
        if name.letter == "W" and "principal" in self.notation.remarks:
            forms = forms[:1]
        shown = [form.format(*"abcd") for form in forms]
        form = forms[self.choices.pick(f"{name.letter}({', '.join('abcd'[: len(items)])})", shown)]
        return form.format(*(grouped(self.read(item)) for item in items))

    def _hypergeometric(self, p: int, q: int, arguments: Arguments) -> str | None:
        texts = [self.read(item) for item in arguments.items if item not in ((), ("-",))]
        if len(texts) != p + q + 1:
            return None
        if q == 1 and p < 3:
            return f"hyp{p}f1({', '.join(texts)})"
        above, below = ("".join(f"{text}, " for text in part) for part in (texts[:p], texts[p:-1]))
        return f"hyper(({above}), ({below}), {texts[-1]})"

    def _is_formula_text(self, name: Name) -> bool:
        """Beside LaTeX may stand the names of formula text, as in total(score(a))."""
        return name.identifier in self.notation.vocabulary and not self.known(name)

    def _item(self, tokens: Tokens) -> str:
        parts = split(inside(tokens[0]), (",",)) if len(tokens) == 1 else [tokens]
        return f"({', '.join(map(self.read, parts))})" if len(parts) > 1 else self.read(tokens)

    def value(self, name: Name) -> str:
        is_constant = name.identifier in ("mean", "variance") and self._is_formula_text(name)
        return name.identifier if is_constant else super().value(name)

    def _variants(self, name: Name, usual: str, arguments: Arguments) -> tuple[str, ...]:
        """Conventions differ, so take those that the text hints at, or that a semicolon does."""
        said = [
            s for s in self.notation.remarks.split("\n") if re.search(rf"{name.letter}[\s_(\\]", s)
        ]
        return tuple(
            form
            for words, form in _VARIANTS.get(usual, {}).items()
            if ";" in arguments.separators or any(re.search(words, sentence) for sentence in said)
        )

    def atom(self) -> str:
        if self.stack[-2:] == ["_", "1"]:
            self.stack[-1] = made("I")[0]
        return super().atom()

    def _indicator(self, name: Name) -> str | None:
        """Read I(x > 0), I_{x > 0} and I_{(0, 1)}(x)."""
        if name.letter not in ("I", "chi") or self.known(name):
            return None
        arguments, below = self.ahead(), _unwrapped(name.below)
        if arguments and len(name.below) == 1 and "," in below and len(arguments.items) == 1:
            tests = [self.membership(self.read(self.arguments().items[0]), name.below)]
        elif any(token in RELATIONS for token in below):
            tests = [self.condition(tokens) for tokens in conditions_in(below)[0]]
            if arguments and len(arguments.items[0]) == 1:
                self.take()
        elif arguments and any(token in RELATIONS for token in arguments.items[0]):
            tests = [self.condition(tokens) for tokens in conditions_in(inside(self.take()))[0]]
        else:
            return None
        return f"Piecewise((1, {self.truth(tests)}), (0, True))"


def _unwrapped(tokens: Tokens) -> Tokens:
    return bare(inside(tokens[0])) if len(tokens) == 1 else tokens
