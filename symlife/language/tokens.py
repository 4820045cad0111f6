"""Split formula text into tokens, taking in the characters that come with a paste from a PDF."""

import re
import unicodedata
from typing import NamedTuple

from symlife.errors import FormulaError

MAX_CHARACTERS = 10_000

_OPERATORS = {
    **dict.fromkeys("−–‐‑", "-"),
    **dict.fromkeys("×·⋅∙∗", "*"),
    **dict.fromkeys("÷∕⁄", "/"),
    **dict.fromkeys("[{", "("),
    **dict.fromkeys("]}", ")"),
    "^": "**",
    "≤": "<=",
    "≥": ">=",
}
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_TOKEN = re.compile(
    r"(?P<space>[\s\u200b\ufeff]+)"
    r"|(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+−]?[0-9]+)?)"
    r"|(?P<raised>⁻?[⁰¹²³⁴-⁹]+)"
    r"|(?P<name>∞|[^\W\d⁰¹²³⁴-⁹][^\W⁰¹²³⁴-⁹]*)"
    rf"|(?P<operator>\*\*|<=|>=|[-+*/(),<>&|~]|[{re.escape(''.join(_OPERATORS))}])"
)


class Token(NamedTuple):
    kind: str  # "number", "name", "operator" or "end"
    text: str
    position: int


def normal_name(name: str) -> str:
    """Give look-alike letters (italic θ, the micro sign) one spelling, as Python does."""
    return unicodedata.normalize("NFKC", name)


def tokenize(text: str) -> list[Token]:
    if len(text) > MAX_CHARACTERS:
        raise FormulaError(
            f"The formula has {len(text):,} characters; the limit is {MAX_CHARACTERS:,}. "
            "Build it from constructions instead."
        )
    tokens, position = [], 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None:
            hint = " Write the right-hand side only." if text[position] == "=" else ""
            raise error_at(text, position, f"{text[position]!r} cannot stand in a formula", hint)
        word = match[0]
        if match.lastgroup == "number":
            tokens.append(Token("number", word.replace("−", "-"), position))
        elif match.lastgroup == "raised":
            tokens.append(Token("operator", "**", position))
            tokens.append(Token("number", word.translate(_RAISED), position))
        elif match.lastgroup == "name":
            name = "oo" if word == "∞" else normal_name(word)
            if not name.isidentifier():
                raise error_at(text, position, f"{word!r} is not a valid name")
            tokens.append(Token("name", name, position))
        elif match.lastgroup == "operator":
            tokens.append(Token("operator", _OPERATORS.get(word, word), position))
        position = match.end()
    return [*tokens, Token("end", "", len(text))]


def error_at(text: str, position: int, problem: str, hint: str = "") -> FormulaError:
    start = max(0, position - 40)
    excerpt = "".join(c if c.isprintable() else " " for c in text[start : position + 30])
    return FormulaError(
        f"Column {position + 1} of the formula: {problem}.{hint}\n"
        f"  {excerpt}\n  {' ' * (position - start)}^"
    )
