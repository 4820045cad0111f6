"""A printed name with its accent and scripts, and the arguments that follow it."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from symlife.verify.latex.groups import (
    BRACKETS,
    Group,
    Token,
    Tokens,
    all_words,
    bare,
    inside,
    is_braced,
    is_letter,
    is_number,
    made,
    opens,
    printed,
    split,
)
from symlife.verify.latex.words import ELEMENTARY, Word, greek_spelt_out

ACCENTS = {r"\bar": "bar", r"\hat": "hat", r"\tilde": "tilde", r"\dot": "dot", r"\bm": "vector"}
TIMES = ("x", "t", "y", "z")
RANDOM = ("X", "T", "Y", "Z")
_SYMBOL = re.compile(r"(?<![\w.])[^\W\d]\w*\b(?!\()")
_MARKS = {"*": "star", r"\dagger": "dagger", r"\top": "transposed"}


@dataclass(frozen=True)
class Name:
    letter: str
    accent: str = ""
    below: Tokens = ()
    mark: str = ""  # a superscript that is no power
    primes: int = 0
    power: Tokens = ()
    word: Word = field(default=Word(), compare=False)

    @cached_property
    def tag(self) -> str:
        """The subscript, as it stands in an identifier."""
        return _flat(self.below)

    @cached_property
    def identifier(self) -> str:
        letter = "lam" if self.letter == "lambda" else self.letter
        parts = (letter, self.accent, self.tag, self.mark, *["prime"] * self.primes)
        return "_".join(filter(None, parts))

    @property
    def latex(self) -> str:
        accent = next((command for command, word in ACCENTS.items() if word == self.accent), "")
        letter = printed(made(self.letter))
        below = f"_{{{printed(self.below)}}}" * bool(self.below)
        mark = {"": "", "star": "^{*}"}.get(self.mark, rf"^{{\mathrm{{{self.mark}}}}}")
        return (f"{accent}{{{letter}}}" if accent else letter) + "'" * self.primes + below + mark

    @property
    def is_inverse(self) -> bool:
        return self.power == ("-", "1")


class Arguments(NamedTuple):
    items: list[Tokens]
    separators: list[Token]


def _flat(tokens: Tokens) -> str:
    return "".join(word for word in all_words(tokens) if word.isalnum())


def take_script(stack: list[Token]) -> Tokens:
    """Take a group in braces, or as TeX does, one token. The next token is last on the stack."""
    token = stack.pop() if stack else Word()
    if is_braced(token):
        return bare(inside(token))
    if isinstance(token, Word) and is_number(token) and len(token) > 1:
        stack.append(token.respelt(token[1:]))
        return (token.respelt(token[0]),)
    if token == r"\frac" and len(stack) > 1:
        return (token, stack.pop(), stack.pop())
    return (token, *take_script(stack)) if token == "-" or token in ACCENTS else (token,)


def take_name(stack: list[Token]) -> Name | None:
    """Take a name from the stack, or leave the stack as it is."""
    rest, accent = stack[:], ""
    while rest and (rest[-1] in ACCENTS or (accent and is_braced(rest[-1]))):
        token = rest.pop()
        if isinstance(token, Word):
            accent = ACCENTS[token] if accent in ("", "vector") else accent
        else:
            rest += reversed(token.items)
    if not rest or not isinstance(word := rest.pop(), Word):
        return None
    if accent == "vector" and word in ("1", "I", "E", "P"):
        word, accent = word.respelt(word.replace("1", "I")), ""
    if not is_letter(word) or word in ELEMENTARY or word == "oo":
        return None
    name = Name(str(word), accent, word=word)
    while rest and rest[-1] in ("_", "^", "'") and not (rest[-1] == "^" and name.power):
        name = _with_script(name, rest.pop(), rest)
    stack[:] = rest
    return name


def _with_script(name: Name, kind: Token, stack: list[Token]) -> Name:
    if kind == "'":
        return replace(name, primes=name.primes + 1)
    if kind == "^" and stack and is_number(stack[-1]):
        return replace(name, power=(stack.pop(),))  # whoever types x^10 means the tenth power
    script = take_script(stack)
    if kind == "_":
        return replace(name, below=(*name.below, *made(","), *script) if name.below else script)
    while script[:1] == ("'",):
        name, script = replace(name, primes=name.primes + 1), script[1:]
    if len(script) == 1 and script[0] in _MARKS:
        return replace(name, mark=_MARKS[str(script[0])])
    words = [word for word in all_words(script) if word.isalnum()]
    is_label = any(w.is_upright and w[0].isupper() and w.isascii() and w != "Gamma" for w in words)
    return replace(name, mark=_flat(script)) if is_label else replace(name, power=script)


def arguments_of(group: Group) -> Arguments:
    items = bare(group.items)
    marks = (",", ";", "|") if items.count(Word("|")) % 2 else (",", ";")
    return Arguments([bare(part) for part in split(items, marks)], [t for t in items if t in marks])


def lone_call(tokens: Sequence[Token]) -> tuple[Name, Arguments | None] | None:
    """Return the parts of ``f_X(x; a)`` or of a name alone, if that is all there is."""
    stack = list(reversed(bare(tokens)))
    while stack and is_braced(stack[-1]):
        stack += reversed(inside(stack.pop()))
    name, rest = take_name(stack), bare(stack)
    if name is None or len(rest) > 1:
        return None
    if not rest:
        return name, None
    is_call = isinstance(rest[0], Group) and opens(rest[0], *BRACKETS)
    return (name, arguments_of(rest[0])) if is_call and isinstance(rest[0], Group) else None


def lone_name(tokens: Sequence[Token]) -> Name | None:
    """Return the name, if the tokens are one name with no power."""
    found = lone_call(tokens)
    return found[0] if found and found[1] is None and not found[0].power else None


def is_vector(name: Name | None) -> bool:
    """Tell whether a name in a list of arguments stands for all the parameters, or the data."""
    return name is not None and (
        name.accent == "vector" or name.letter in ("Theta", "Psi", "Omega")
    )


def spelling_among(identifier: str, known: Collection[str]) -> str | None:
    """Return the known name that a printed one stands for: ``lam0`` for ``\\lambda_0``."""
    if identifier in known:
        return identifier
    return next((name for name in known if _essence(name) == _essence(identifier)), None)


@lru_cache(maxsize=4096)
def _essence(identifier: str) -> str:
    spelt = "".join(map(greek_spelt_out, identifier)).replace("_", "")
    return re.sub(r"^var(?=...)|(?<=^lam)(bda|da|b)", "", spelt)


def renamed(text: str, names: dict[str, str]) -> str:
    """Rename symbols in formula text, all at once."""
    return _SYMBOL.sub(lambda match: names.get(match[0], match[0]), text)


def symbols_in(text: str) -> set[str]:
    return set(_SYMBOL.findall(text)) - {"oo", "pi", "True", "EulerGamma"}
