"""Sums, products, powers and the elementary functions: the first layer of the reader."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import accumulate
from typing import TypeVar

from symlife.errors import FormulaError
from symlife.verify.claim import Range
from symlife.verify.latex.choices import Choices
from symlife.verify.latex.groups import (
    BRACKETS,
    BREAKS,
    Group,
    Token,
    Tokens,
    bare,
    first_word,
    inside,
    is_braced,
    is_letter,
    is_number,
    opens,
    printed,
)
from symlife.verify.latex.names import (
    Arguments,
    Name,
    arguments_of,
    spelling_among,
    take_name,
    take_script,
)
from symlife.verify.latex.notation import Notation
from symlife.verify.latex.words import ELEMENTARY, Word

T = TypeVar("T")
SIGNS = ("+", "-")
_AROUND = {"|(": "Abs", r"\lfloor": "floor", r"\lceil": "ceiling"}
_CALLED = {"max": "Max", "min": "Min", "arcsinh": "asinh", "arctanh": "atanh"}
_INVERSES = {name: f"a{name}" for name in ["sin", "cos", "tan", "sinh", "cosh", "tanh"]}
_INVERSES |= {"erf": "erfinv", "erfc": "erfcinv", "log": "exp"}


def grouped(text: str) -> str:
    """Add brackets, unless the text is a name, a number, a call, or inside one pair already."""
    start = text.find("(")
    if start < 0:
        return text if text.replace("_", "").replace(".", "").isalnum() else f"({text})"
    depths = list(accumulate((letter == "(") - (letter == ")") for letter in text[start:]))
    is_whole = 0 not in depths[:-1] and (start == 0 or text[:start].isidentifier())
    return text if is_whole else f"({text})"


def as_pattern(latex: str) -> str:
    return latex.replace("{", "{{").replace("}", "}}")


def raised(base: str, exponent: str) -> str:
    return f"exp({exponent})" if base == "exp(1)" else f"{grouped(base)}^{grouped(exponent)}"


class Arithmetic:
    """Writes formula text, and keeps what it learns on the way."""

    def __init__(self, notation: Notation, choices: Choices) -> None:
        self.notation, self.choices = notation, choices
        self.stack: list[Token] = []  # the next token is last
        self.last = Word()
        self.bound: list[str] = []
        self.suffix = ""  # keeps a definition's own indices from capturing its arguments
        self.free: list[str] = []  # each symbol met that nothing binds
        self.variables: dict[str, Range | None] = dict(notation.variables)
        # The LaTeX of each name in the text, as a pattern for its arguments.
        self.spellings: dict[str, str] = {}
        self.doubts: list[str] = []  # guesses, under which a failure refutes nothing

    def read(self, tokens: Sequence[Token]) -> str:
        return self.reading(tokens, self.sum)

    def reading(self, tokens: Sequence[Token], rule: Callable[[], T]) -> T:
        """Apply a rule of the grammar to all of the tokens."""
        outer, self.stack = self.stack, [t for t in reversed(tokens) if t not in BREAKS]
        try:
            result = rule()
            if self.stack:
                raise self.refusal(f"cannot read {printed(self.stack[-1:])[:20]!r} here")
            return result
        finally:
            self.stack = outer

    @contextmanager
    def binding(self, *names: str) -> Iterator[None]:
        outer, self.bound = self.bound, [*self.bound, *names]
        try:
            yield
        finally:
            self.bound = outer

    @property
    def next(self) -> Token | None:
        return self.stack[-1] if self.stack else None

    def take(self) -> Token:
        if not self.stack:
            raise self.refusal("it ends too soon")
        self.last = first_word(self.stack[-1])
        return self.stack.pop()

    def refusal(self, problem: str, hint: str = "") -> FormulaError:
        return (first_word(self.stack[-1]) if self.stack else self.last).refusal(problem, hint)

    def sum(self) -> str:
        text = "" if self.next in SIGNS else self.product()
        while self.next in SIGNS:
            sign = self.take()
            text += f" {sign} {self.factors()}" if text else f"{sign}{self.factors()}"
        if self.next == r"\wedge":
            self.take()
            other = self.sum()
            return f"Piecewise(({text}, {text} < {other}), ({other}, True))"
        return text

    def factors(self) -> str:
        """A product, which a line break may have left with a second sign."""
        return f"({self.take()}{self.product()})" if self.next in SIGNS else self.product()

    @property
    def at_factor(self) -> bool:
        return self.next is not None and self.next not in (*SIGNS, "*", "/", ",", ";", r"\wedge")

    def product(self) -> str:
        text = self.power()
        while self.at_factor or self.next in ("*", "/"):
            operator = "*" if self.at_factor else self.take()
            while operator == "*" and self.next == "*":  # repeated after a line break
                self.take()
            factor = f"({self.take()}{self.power()})" if self.next in SIGNS else self.power()
            text += f"/{grouped(self.divisor(factor))}" if operator == "/" else f"*{factor}"
        return text

    def divisor(self, text: str) -> str:
        while self.at_factor:
            options = (f"/({text}*...)", f"(.../{text})*...")
            if not self.goes_on(f"/{text} {printed(self.stack[-1:])[:30]}", options):
                break
            text += f"*{self.power()}"
        return text

    def goes_on(self, question: str, options: tuple[str, str]) -> bool:
        """Ask whether the next factor belongs to what was just read. A letter more likely does."""
        is_near = is_letter(self.next) and self.next not in (*ELEMENTARY, "e")
        return self.choices.among(question, options if is_near else options[::-1]) == options[0]

    def power(self) -> str:
        text = self.atom()
        while self.next in ("^", "!", "_"):
            mark = self.take()
            if mark == "!":
                text = f"factorial({text})"
            elif (script := take_script(self.stack)) == ("+",):
                text = f"Max({text}, 0)"
            elif mark == "^":
                text = raised(text, self.read(script))
            else:
                count = self.read(script)
                rising = f"(Gamma({text} + {count})/Gamma({text}))"
                falling = f"(Gamma({text} + 1)/Gamma({text} - {grouped(count)} + 1))"
                text = self.choices.among(f"{text}_{count}", (rising, falling))
        return text

    def script(self) -> str:
        return self.read(take_script(self.stack))

    def atom(self) -> str:
        while is_braced(self.next) and not self._is_a_unit():
            self.stack += reversed(bare(inside(self.take())))
        if name := take_name(self.stack):
            self.last = name.word
            return self.named(name)
        token = self.take()
        if isinstance(token, Group):
            text = self.read(token.items)
            return (
                f"{_AROUND[token.opening]}({text})" if token.opening in _AROUND else grouped(text)
            )
        if is_number(token) or token == "oo":
            return str(token)
        if token == "|" and token in self.stack:
            end = len(self.stack) - 1 - self.stack[::-1].index(token)
            inner, self.stack = self.stack[:end:-1], self.stack[:end]
            return f"Abs({self.read(inner)})"
        if token == r"\frac":
            return f"({grouped(self.script())}/{grouped(self.script())})"
        if token == r"\binom":
            return f"binomial({self.script()}, {self.script()})"
        if token in ELEMENTARY:
            return self.elementary(token)
        raise token.refusal(f"cannot read {token!r}")

    def _is_a_unit(self) -> bool:
        """Braces do not show on the page, but some authors mean them as brackets."""
        items, after = bare(inside(self.stack[-1])), self.stack[-2:-1]
        if any(token in SIGNS for token in items):
            is_alone = not after and self.last in ("", "{", *BRACKETS)
            options = ("brackets", "no brackets")
            return is_alone or not self.choices.pick(f"{{{printed(items)[:40]}}}", options)
        if after == ["^"] and len(items) > 1 and all(map(is_letter, items)):
            return bool(self.choices.pick(f"{{{printed(items)}}}^", ("no brackets", "brackets")))
        return self.last == "/" or (after == ["^"] and "^" in items)

    def elementary(self, name: Word) -> str:
        if name == "sqrt":
            is_root = opens(self.next, "[") and len(self.stack) > 1
            order = self.read(inside(self.take())) if is_root else "2"
            return (
                f"sqrt({self.script()})" if order == "2" else raised(self.script(), f"1/({order})")
            )
        scripts: dict[Token, Tokens] = {}
        while self.next in ("^", "_"):
            mark = self.take()
            scripts[mark] = take_script(self.stack)
        power, base = (self.read(scripts[m]) if m in scripts else "" for m in map(Word, "^_"))
        called = _CALLED.get(name, str(name))
        if name == "exp" and power and not (power.isdigit() and self.at_factor):
            return f"exp({power})"
        if power == "-1" and name in _INVERSES:
            options = (_INVERSES[name], f"1/{name}")
            if self.choices.among(f"{name}^-1", options) == options[0]:
                called, power = options[0], ""
        if base and name != "log":
            raise name.refusal(f"cannot read the subscript of {name}")
        operand = self.operand(name)
        is_undone = called == "log" and operand.startswith("exp(") and grouped(operand) == operand
        text = grouped(operand[4:-1]) if is_undone else f"{called}({operand})"
        text = f"({text}/log({base}))" if base else text
        return raised(text, power) if power else text

    def operand(self, function: str) -> str:
        if isinstance(self.next, Group):
            if function in ("max", "min"):
                return ", ".join(map(self.read, self.arguments().items))
            text = self.atom() if not is_braced(self.next) else self.read(inside(self.take()))
            text = text[1:-1] if text[0] == "(" and grouped(text) == text else text
            if self.next != "^":
                return text
            exponent = printed(take_script(self.stack[:-1]))
            options = ("a power of the function", "a power of its argument")
            question = f"{function}({text})^{{{exponent}}}"
            if (
                self.choices.among(question, options[:: -1 if function == "exp" else 1])
                == options[1]
            ):
                self.take()
                return raised(text, self.script())
            return text
        text = f"{self.take()}{self.power()}" if self.next in SIGNS else self.power()
        while (self.at_factor or self.next == "/") and not self._at_function():
            options = (f"{function}({text} ...)", f"{function}({text}) ...")
            if not self.goes_on(f"{function} {text} {printed(self.stack[-1:])[:30]}", options):
                break
            text += f"{self.take() if self.next == '/' else '*'}{self.power()}"
        return text

    def _at_function(self) -> bool:
        return self.next in (*ELEMENTARY - {"sqrt"}, r"\sum", r"\int", r"\prod")

    def ahead(self) -> Arguments | None:
        """Return what stands in the brackets that come next, without taking it."""
        group = (bare(self.stack[-1:]) or (None,))[0] if len(bare(self.stack[-1:])) == 1 else None
        return arguments_of(group) if isinstance(group, Group) and opens(group, *BRACKETS) else None

    def arguments(self) -> Arguments:
        found = self.ahead()
        token = self.take()
        return found or arguments_of(Group(Word(), inside(token), Word()))

    def named(self, name: Name) -> str:
        text = self.value(name)
        return raised(text, self.read(name.power)) if name.power else text

    def known(self, name: Name) -> str | None:
        """Return a name's spelling in formula text, if it is a parameter or a variable."""
        bound = (n for n in self.bound[::-1] if n == name.identifier or not n.endswith("_"))
        names = (*bound, *self.variables, *self.notation.parameters)  # s is not the dummy s_
        return spelling_among(name.identifier, names)

    def value(self, name: Name) -> str:
        """Return the text of a name that takes no arguments."""
        known = self.known(name)
        if name.identifier == "e" and (not known or name.power):
            options = ("exp(1)", "the symbol e")
            if not known or not self.choices.pick("e", options):
                return "exp(1)"
        if name.identifier == "pi" and not known:
            return "pi"
        self.spellings[known or name.identifier] = as_pattern(name.latex)
        return self.symbol(known or name.identifier)

    def symbol(self, identifier: str) -> str:
        if identifier not in self.bound:
            self.free.append(identifier)
        return identifier

    def dummy(self) -> str:
        """Return a variable that no printed name is."""
        return f"s{len(self.bound) or ''}_{self.suffix}"
