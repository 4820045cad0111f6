"""Expand the macros that a manuscript defines, within fixed limits."""

import re
from typing import NamedTuple

from symlife.errors import SymlifeError
from symlife.papers.manuscript.source import LINE_START

MAX_DEPTH, MAX_GROWTH = 50, 1_000_000
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|#[1-9]|[^\\{}\[\]#]{1,200}|.", re.S)
_COMMANDS = (r"\newcommand", r"\renewcommand", r"\providecommand", r"\DeclareRobustCommand")
_PRIMITIVES = (r"\def", r"\gdef", r"\edef")
# The structure of the paper is read from these, however it restyles them.
_KEPT = re.compile(
    r"\\((sub)*section|paragraph|chapter|title|label|(eq)?ref|item|par|begin|end|[][])"
)
_NUMBERED_BY_SECTION = r"\numberwithin{equation}{section}"


class _Macro(NamedTuple):
    body: list[str]
    arity: int = 0
    default: list[str] | None = None
    is_final: bool = False  # an alias of a command of LaTeX's own, which may since be redefined


def expanded(text: str) -> str:
    return _Expander(text).text()


def _is_blank(token: str) -> bool:
    return not LINE_START.sub("", token).strip()


class _Expander:
    def __init__(self, text: str) -> None:
        # Each token with the depth of the macro that it came from; the next is last.
        self.stack = [(token, 0) for token in reversed(_TOKEN.findall(text))]
        self.macros: dict[str, _Macro] = {}
        self.growth = 0
        self.skipped = ""  # the starts of lines that were passed over between arguments

    def text(self) -> str:
        out = []
        while self.stack:
            token, depth = self.stack.pop()
            if token in (r"\begin", r"\end"):
                name = "".join(self.argument()).strip()
                is_own = f"{token} {name}" in self.macros
                token = f"{token} {name}" if is_own else f"{token}{{{name}}}"
            if token in self.macros:
                out.append(self.expand(token, depth))
            else:
                out.append(self.define(token) if token.startswith("\\") else token)
            out.append(self.skipped[-1:])
            self.skipped = ""
        return "".join(out)

    def define(self, token: str) -> str:
        """Take a definition, if the token starts one, and return what stands in its place."""
        if token in _COMMANDS:
            name, macro = self.name(), self.signature()
            macro = self.macros.get(name, macro) if token == r"\providecommand" else macro
        elif token in _PRIMITIVES:
            name, pattern = self.name(), ""
            while self.stack and self.stack[-1][0] != "{":
                pattern += self.stack.pop()[0]
            macro = _Macro(self.body(), pattern.count("#"))
        elif token == r"\DeclareMathOperator":
            name, macro = self.name(), _Macro([r"\operatorname", "{", *self.body(), "}"])
        elif token == r"\DeclarePairedDelimiter":
            name, macro = self.name(), _Macro([*self.body(), " ", "#1", *self.body(), " "], 1)
        elif token == r"\let":
            name, other = self.name(), self.name()
            macro = self.macros.get(other, _Macro([other], is_final=True))
        elif token in (r"\newenvironment", r"\renewenvironment"):
            name = self.name()
            self.macros[rf"\begin {name}"], self.macros[rf"\end {name}"] = (
                self.signature(),
                _Macro(self.body()),
            )
            return " "
        else:
            return token
        if name == r"\theequation" and "section" in "".join(macro.body):
            return _NUMBERED_BY_SECTION
        if name.startswith("\\") and not _KEPT.fullmatch(name):
            self.macros[name] = macro
        return " "

    def name(self) -> str:
        found = self.argument()
        return "".join(self.argument() if found in (["*"], ["="]) else found).strip()

    def signature(self) -> _Macro:
        count, default = "".join(self.option() or "0").strip(), self.option()
        return _Macro(self.body(), int(count) if count in tuple("123456789") else 0, default)

    def body(self) -> list[str]:
        return [LINE_START.sub("", token) for token in self.argument()]

    def expand(self, name: str, depth: int) -> str:
        macro = self.macros[name]
        if macro.is_final:
            return f"{macro.body[0]} "
        if depth >= MAX_DEPTH:
            raise SymlifeError(
                f"The macro {name} is nested over {MAX_DEPTH} deep, which is the limit. "
                "Remove its definition if it calls itself."
            )
        arguments = []
        if macro.default is not None:
            given = self.option()
            arguments.append(macro.default if given is None else given)
        if macro.arity and self.stack and self.stack[-1][0] == "*":
            self.stack.pop()
        arguments += [self.argument() for _ in range(macro.arity - len(arguments))]
        values = {f"#{place}": argument for place, argument in enumerate(arguments, 1)}
        for token in reversed([" ", *macro.body, " "]):
            tokens = values.get(token, [token])
            self.growth += sum(map(len, tokens))
            if self.growth > MAX_GROWTH:
                raise SymlifeError(
                    f"Macros such as {name} expand to over {MAX_GROWTH:,} characters, which is the "
                    "limit. Remove their definitions."
                )
            self.stack += [(each, depth + 1) for each in reversed(tokens)]
        return ""

    def skip_blanks(self) -> None:
        while self.stack and _is_blank(self.stack[-1][0]):
            self.skipped += "".join(LINE_START.findall(self.stack.pop()[0]))

    def option(self) -> list[str] | None:
        self.skip_blanks()
        return self.enclosed("]") if self.stack and self.stack[-1][0] == "[" else None

    def argument(self) -> list[str]:
        """Take a group, or as TeX does, one command or character."""
        self.skip_blanks()
        if not self.stack or self.stack[-1][0] == "}":
            return []
        if self.stack[-1][0] == "{":
            return self.enclosed("}")
        token, depth = self.stack.pop()
        if token[0] in "\\#":
            return [token]
        start = next(i for i, letter in enumerate(token) if not _is_blank(letter))
        self.stack += [(token[start + 1 :], depth)] * (len(token) > start + 1)
        return [token[start]]

    def enclosed(self, closing: str) -> list[str]:
        self.stack.pop()
        found, level = [], 0
        while self.stack:
            token = self.stack.pop()[0]
            if token == closing and not level:
                break
            level += (token == "{") - (token == "}")
            found.append(token)
        return found
