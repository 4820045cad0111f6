"""LaTeX to formula text. All of it is read, or it is refused."""

import re
from collections.abc import Collection

from symlife.errors import FormulaError
from symlife.language.tokens import MAX_CHARACTERS, error_at

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|[0-9]+\.[0-9]+|\S", re.DOTALL)
_IGNORED = re.compile(r"[$&]|\\([,;:! ]|left|right|[bB]igg?[lr]?|displaystyle|limits)")
_NUMBERED = re.compile(r"(\\q?quad\s*\([0-9.]+\)|\\tag\{[0-9.]+\})[\s$]*$")
_LETTERS = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi "
    "psi omega"
)
_SYMBOLS = {f"\\{name}": name for name in _LETTERS.split()} | {r"\infty": "oo"}
_FUNCTIONS = {f"\\{name}": name for name in ("exp", "log", "sin", "cos", "tan")} | {
    r"\ln": "log",
    r"\Gamma": "gamma",
    r"\Phi": "Phi",
}
_CLOSING = {"(": ")", "[": "]", "{": "}", r"\{": r"\}"}
_PRODUCTS = {"*": "*", r"\cdot": "*", r"\times": "*", "/": "/"}
_ENDS = ("", "+", "-", "−", ",", *_CLOSING.values())


def is_latex(text: str) -> bool:
    return "\\" in text or "$" in text or "e^{" in text


def from_latex(text: str, functions: Collection[str] = (), symbols: Collection[str] = ()) -> str:
    """Translate. A letter before a bracket is a factor, unless it is among ``functions``."""
    if len(text) > MAX_CHARACTERS:
        raise FormulaError(f"The formula has over {MAX_CHARACTERS:,} characters.")
    reader = _Reader(_NUMBERED.sub("", text), functions, symbols)
    try:
        result = reader.sum()
    except RecursionError:
        raise FormulaError("The formula is nested too deeply.") from None
    reader.expect("")
    return result


class _Reader:
    def __init__(self, text: str, functions: Collection[str], symbols: Collection[str]) -> None:
        self.text, self.functions, self.symbols = text, functions, symbols
        found = [(m[0], m.start()) for m in _TOKEN.finditer(text) if not _IGNORED.fullmatch(m[0])]
        if found and found[-1][0] in (".", ","):  # the sentence's punctuation
            found.pop()
        self.tokens = [("", len(text)), *reversed(found)]

    @property
    def next(self) -> str:
        return self.tokens[-1][0]

    def take(self) -> str:
        return self.tokens.pop()[0] if self.next else ""

    def refuse(self, problem: str, hint: str = "") -> FormulaError:
        return error_at(self.text, self.tokens[-1][1], problem, hint)

    def expect(self, word: str) -> None:
        if self.next != word:
            wanted = repr(word) if word else "the end"
            raise self.refuse(f"expected {wanted}", " Paste one formula, with no conditions.")
        self.take()

    def sum(self) -> str:
        parts = [] if self.next in ("+", "-", "−") else [self.product()]
        while self.next in ("+", "-", "−"):
            sign = self.take().replace("−", "-")
            parts.append(f" {sign} {self.product()}" if parts else sign + self.product())
        return "".join(parts)

    def product(self) -> str:
        result, divided = self.power(), False
        while self.next not in _ENDS:
            if self.next not in _PRODUCTS and divided:
                raise self.refuse("it is unclear what the / divides by", r" Use \frac.")
            operator = _PRODUCTS[self.take()] if self.next in _PRODUCTS else "*"
            result, divided = result + operator + self.power(), operator == "/"
        return result

    def power(self) -> str:
        base = self.atom()
        if self.next == "^":
            self.take()
            exponent = self.argument()
            base = f"exp({exponent})" if base == "exp(1)" else f"{base}^({exponent})"
        if self.next == "!":
            self.take()
            base = f"factorial({base})"
        return base

    def argument(self) -> str:
        """A group in braces, or as in TeX, one token."""
        if self.next == "{":
            return self.bracketed()
        if self.next.isdigit():
            return self.take()
        return self.letter()

    def bracketed(self, many: bool = False) -> str:
        closing = _CLOSING[self.take()]
        items = [self.sum()]
        while many and self.next == ",":
            self.take()
            items.append(self.sum())
        self.expect(closing)
        return ", ".join(items)

    def atom(self) -> str:
        word = self.next
        if word in _CLOSING:
            return f"({self.bracketed()})"
        if word[:1].isdigit():
            digits = ""
            while self.next[:1].isdigit():
                digits += self.take()
            return digits
        if word in (r"\frac", r"\dfrac", r"\tfrac", r"\binom"):
            self.take()
            top, bottom = self.argument(), self.argument()
            return f"binomial({top}, {bottom})" if word == r"\binom" else f"(({top})/({bottom}))"
        if word == r"\sqrt":
            self.take()
            order = self.bracketed() if self.next == "[" else "2"
            return f"(({self.argument()})^(1/({order})))"
        if word in _FUNCTIONS:
            return f"{_FUNCTIONS[self.take()]}({self.operand()})"
        if word == r"\sum":
            return self.series()
        return self.named()

    def operand(self) -> str:
        if self.next in _CLOSING:
            return self.bracketed()
        operand = self.power()
        if self.next not in _ENDS and self.next not in _FUNCTIONS:
            raise self.refuse("it is unclear where the function's argument ends", " Add brackets.")
        return operand

    def series(self) -> str:
        for word in (r"\sum", "_", "{"):
            self.expect(word)
        index = self.letter()
        self.expect("=")
        lower = self.sum()
        for word in "}^":
            self.expect(word)
        upper = self.argument()
        return f"Sum({self.product()}, ({index}, {lower}, {upper}))"

    def named(self) -> str:
        name = self.word() if self.next in (r"\operatorname", r"\mathrm") else self.call_or_letter()
        if self.next == "_":
            self.take()
            name += "_" + self.argument()
            if not name.isidentifier():
                raise self.refuse("a subscript must be a letter or a number")
        if name in self.functions and name not in _SYMBOLS.values() and self.next in ("(", "["):
            return f"{name}({self.bracketed(many=True)})"
        return "exp(1)" if name == "e" and name not in self.symbols else name

    def call_or_letter(self) -> str:
        """Adjacent letters are a product, unless they spell a function that is then called."""
        run = re.match(r"[A-Za-z]{2,}(?=\s*(\\left)?[(\[])", self.text[self.tokens[-1][1] :])
        if run and run[0] in self.functions:
            return "".join(self.take() for _ in run[0])
        return self.letter()

    def word(self) -> str:
        self.take()
        self.expect("{")
        name = ""
        while self.next.isalpha():
            name += self.take()
        self.expect("}")
        return name

    def letter(self) -> str:
        if self.next not in _SYMBOLS and not self.next.isalpha():
            raise self.refuse(f"cannot read {self.next!r}" if self.next else "it ends too soon")
        word = self.take()
        return _SYMBOLS.get(word, word)
