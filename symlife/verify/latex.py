"""LaTeX to formula text. All of it is read, or it is refused."""

import re
from collections.abc import Collection
from itertools import accumulate

from symlife.errors import FormulaError
from symlife.language.functions import FUNCTIONS
from symlife.language.tokens import MAX_CHARACTERS, error_at

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|[0-9]+\.[0-9]+|[<>]=|\S", re.DOTALL)
_IGNORED = re.compile(r"[$&~]|\\([,;:! ]|left|right|[bB]igg?[lr]?|displaystyle|limits)")
_LETTERS = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi "
    "psi omega"
)
_SYMBOLS = {f"\\{name}": name for name in _LETTERS.split()} | {r"\infty": "oo"}
_SYMBOLS |= {rf"\var{name}": name for name in ("epsilon", "theta", "rho", "phi")}
_NAMED = "exp log ln sin cos tan sinh cosh tanh arctan arcsin arccos Phi Gamma"
_FUNCTIONS = {f"\\{name}": name for name in _NAMED.split()}
_OF_TWO_ARGUMENTS = {"Gamma": "uppergamma", "gamma": "lowergamma", "B": "beta"}
# What these letters mean before a bracket, unless the claim defines them.
CUSTOMARY = {"f": "pdf", "F": "cdf", "S": "sf", "R": "sf", "h": "hazard", "W": "LambertW"}
_CLOSING = {"(": ")", "[": "]", "{": "}", r"\{": r"\}"}
_PRODUCTS = {"*": "*", r"\cdot": "*", r"\times": "*", "/": "/"}
_RELATIONS = {word: word for word in ("<", ">", "<=", ">=")} | {
    f"\\{letter}{ending}": sign
    for letter, sign in (("l", "<="), ("g", ">="))
    for ending in ("e", "eq", "eqslant")
}
_ENDS = ("", "+", "-", "−", ",", ";", "|", r"\mid", *_CLOSING.values(), *_RELATIONS)
_D = r"(?:d|\\partial|\\mathrm\{d\})"
_DERIVATIVE = re.compile(rf"\\[dt]?frac\s*\{{\s*{_D}.*?\}}\s*\{{\s*{_D}\s*\\?[A-Za-z]", re.DOTALL)


def from_latex(text: str, functions: Collection[str] = (), symbols: Collection[str] = ()) -> str:
    """Translate. A letter before a bracket is a factor, unless it is among ``functions``."""
    if len(text) > MAX_CHARACTERS:
        raise FormulaError(f"The formula has over {MAX_CHARACTERS:,} characters.")
    reader = _Reader(text, functions, symbols)
    try:
        result = reader.relation()
    except RecursionError:
        raise FormulaError("The formula is nested too deeply.") from None
    reader.expect("")
    return result


def _grouped(text: str) -> str:
    """Add brackets, unless the text is one name or number, or is inside one pair already."""
    depths = list(accumulate((letter == "(") - (letter == ")") for letter in text))
    return text if text.isalnum() or (text[0] == "(" and 0 not in depths[:-1]) else f"({text})"


class _Reader:
    def __init__(self, text: str, functions: Collection[str], symbols: Collection[str]) -> None:
        self.text, self.functions, self.symbols = text, functions, symbols
        found = [(m[0], m.start()) for m in _TOKEN.finditer(text) if not _IGNORED.fullmatch(m[0])]
        if found and found[-1][0] in (".", ","):  # the sentence's punctuation
            found.pop()
        self.tokens = [("", len(text)), *reversed(found)]
        self.open_integrals = 0

    @property
    def next(self) -> str:
        return self.tokens[-1][0]

    @property
    def rest(self) -> str:
        return self.text[self.tokens[-1][1] :]

    @property
    def at_end_of_product(self) -> bool:
        return self.next in _ENDS or bool(self.open_integrals and re.match(_D, self.rest))

    def take(self) -> str:
        return self.tokens.pop()[0] if self.next else ""

    def refuse(self, problem: str, hint: str = "") -> FormulaError:
        return error_at(self.text, self.tokens[-1][1], problem, hint)

    def expect(self, word: str) -> None:
        if self.next != word:
            wanted = repr(word) if word else "the end"
            raise self.refuse(f"expected {wanted}", " Paste one formula.")
        self.take()

    def relation(self) -> str:
        result = self.sum()
        while self.next in _RELATIONS:
            result += f" {_RELATIONS[self.take()]} {self.sum()}"
        return result

    def sum(self) -> str:
        parts = [] if self.next in ("+", "-", "−") else [self.product()]
        while self.next in ("+", "-", "−"):
            sign = self.take().replace("−", "-")
            parts.append(f" {sign} {self.product()}" if parts else sign + self.product())
        return "".join(parts)

    def product(self) -> str:
        result, divided = self.power(), False
        while not self.at_end_of_product:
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
            base = f"exp({exponent})" if base == "exp(1)" else f"{base}^{_grouped(exponent)}"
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
        if re.match(r"\{\\?[A-Za-z]+\}_", self.rest) and self.tokens[-3][0] == "}":
            del self.tokens[-3], self.tokens[-1]  # equation editors write {a}_{1}
        word = self.next
        if word in _CLOSING:
            return _grouped(self.bracketed())
        if word[:1].isdigit():
            digits = ""
            while self.next[:1].isdigit():
                digits += self.take()
            return digits
        if self.at_derivative():
            return self.derivative()
        if word in (r"\frac", r"\dfrac", r"\tfrac", r"\binom"):
            self.take()
            top, bottom = self.argument(), self.argument()
            if word == r"\binom":
                return f"binomial({top}, {bottom})"
            return f"({_grouped(top)}/{_grouped(bottom)})"
        if word == r"\sqrt":
            self.take()
            order = self.bracketed() if self.next == "[" else "2"
            return f"(({self.argument()})^(1/({order})))"
        if word in _FUNCTIONS:
            return self.function()
        operator = {r"\sum": self.series, r"\prod": self.series, r"\int": self.integral}
        return (operator | {r"\lim": self.limit}).get(word, self.named)()

    def function(self) -> str:
        name, power = _FUNCTIONS[self.take()], ""
        if self.next == "^":
            self.take()
            power = self.argument()
            if not power.isdigit():
                raise self.refuse("this may be a power or an inverse", " Put the power outside.")
        if name == "Gamma" and self.has_two_arguments():
            name = _OF_TWO_ARGUMENTS[name]
        return f"{name}({self.operand()})" + (f"^{power}" if power else "")

    def has_two_arguments(self) -> bool:
        depth = 0
        for word, _ in reversed(self.tokens) if self.next in _CLOSING else ():
            depth += (word in _CLOSING) - (word in _CLOSING.values())
            if depth == 0 or (depth == 1 and word == ","):
                return depth == 1
        return False

    def operand(self) -> str:
        if self.next in _CLOSING:
            return self.bracketed(many=True)
        operand = self.power()
        if not self.at_end_of_product and self.next not in _FUNCTIONS:
            raise self.refuse("it is unclear where the function's argument ends", " Add brackets.")
        return operand

    def series(self) -> str:
        """A sum or product of terms in x_i runs over the sample."""
        is_sum = self.take() == r"\sum"
        for word in "_{":
            self.expect(word)
        index = self.letter()
        self.expect("=")
        lower = self.sum()
        for word in "}^":
            self.expect(word)
        upper, body = self.argument(), self.product()
        over_sample = re.sub(rf"\bx_{index}\b", "x", body)
        if over_sample != body and (lower, upper) == ("1", "n"):
            return f"{'total' if is_sum else 'product'}({over_sample})"
        return f"{'Sum' if is_sum else 'Product'}({body}, ({index}, {lower}, {upper}))"

    def integral(self) -> str:
        for word in (r"\int", "_"):
            self.expect(word)
        lower = self.argument()
        self.expect("^")
        upper = self.argument()
        self.open_integrals += 1
        body = self.sum()
        self.open_integrals -= 1
        self.differential()
        return f"Integral({body}, ({self.letter()}, {lower}, {upper}))"

    def limit(self) -> str:
        for word in (r"\lim", "_", "{"):
            self.expect(word)
        variable = self.letter()
        self.expect(r"\rightarrow" if self.next == r"\rightarrow" else r"\to")
        if re.match(r"0\s*\^?\s*(\+|\{\+\})\s*\}", self.rest):  # the side that a range gives anyway
            point, closing = self.take(), 2 if re.match(r"\^\s*\{", self.rest) else 1
            while closing:
                closing -= self.take() == "}"
        else:
            point = self.sum()
            self.expect("}")
        return f"limit({self.product()}, {variable}, {point})"

    def at_derivative(self) -> bool:
        """Tell whether both the top and the bottom of a fraction start with a d."""
        if not _DERIVATIVE.match(self.rest) or ("d" in self.symbols and "partial" not in self.rest):
            return False
        depth = 0
        for word, place in reversed(self.tokens[:-1]):
            depth += (word == "{") - (word == "}")
            if not depth:
                return bool(re.match(rf"\}}\s*\{{\s*{_D}", self.text[place:]))
        return False

    def derivative(self) -> str:
        self.take()
        self.expect("{")
        self.differential()
        order = self.exponent()
        body, variables = "" if self.next == "}" else self.sum(), list[str]()
        for word in "}{":
            self.expect(word)
        while self.next != "}":
            self.differential()
            variables += [self.letter()] * self.exponent()
        if len(variables) != order:
            raise self.refuse("the derivative's order differs above and below")
        self.take()
        return f"diff({body or self.product()}, {', '.join(variables)})"

    def differential(self) -> None:
        if self.next == r"\mathrm":
            self.word()
        else:
            self.expect(r"\partial" if self.next == r"\partial" else "d")

    def exponent(self) -> int:
        if self.next != "^":
            return 1
        self.take()
        if not re.fullmatch("[1-9]", order := self.argument()):
            raise self.refuse("a derivative's order must be a digit")
        return int(order)

    def named(self) -> str:
        if re.match(r"\\(bar|overline)\s*(F|\{F\})", self.rest):
            self.take()
            self.argument()
            return self.quantity("sf")
        is_word = self.next in (r"\operatorname", r"\mathrm", r"\text")
        name = self.word() if is_word else self.call_or_letter()
        is_free = name not in self.functions and name not in self.symbols
        if self.next == "_":
            self.take()
            subscript = self.argument()
            if name == "W" and is_free and subscript in ("0", "-1"):
                return f"LambertW({self.bracketed()}, {subscript})"
            name += "_" + subscript
            if not name.isidentifier():
                raise self.refuse("a subscript must be a letter or a number")
        if is_free and name in CUSTOMARY and self.next in ("(", "[", "'"):
            return self.quantity(CUSTOMARY[name])
        if is_free and name == "E" and re.match(r"(\\left)?[(\[][^)\]]*X", self.rest):
            return "expect({})".format(re.sub(r"\bX\b", "x", self.bracketed()))
        if name == "P" and re.match(r"\(\s*[A-Z]\s*=", self.rest):
            if name not in self.functions:
                raise self.refuse("this probability is not known", " Define P(i) under `let`.")
            del self.tokens[-3:-1]
        if name in _OF_TWO_ARGUMENTS and name not in self.functions and self.has_two_arguments():
            return f"{_OF_TWO_ARGUMENTS[name]}({self.bracketed(many=True)})"
        is_function = name in self.functions or (is_word and name in FUNCTIONS)
        if is_function and name not in _SYMBOLS.values() and self.next in ("(", "["):
            return f"{name}({self.bracketed(many=True)})"
        return "exp(1)" if name == "e" and name not in self.symbols else name

    def quantity(self, name: str) -> str:
        """Read the rest of f'(x; a, b), where the parameters are only listed."""
        primes = 0
        while self.next == "'":
            primes += bool(self.take())
        closing = "]" if self.next == "[" else ")"
        self.expect("[" if self.next == "[" else "(")
        time = self.sum()
        while self.next in (";", "|", r"\mid", ","):
            self.take()
            self.letter()
        self.expect(closing)
        if primes and not time.isidentifier():
            raise self.refuse("a prime needs a plain variable", r" Use \frac{d}{dx}.")
        return f"diff({name}({time}), {time}, {primes})" if primes else f"{name}({time})"

    def call_or_letter(self) -> str:
        """Adjacent letters are a product, unless they spell a function that is then called."""
        run = re.match(r"[A-Za-z]{2,}(?=\s*(\\left)?[(\[])", self.rest)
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
