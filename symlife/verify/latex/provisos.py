"""What the conditions printed with an equation do to it."""

import re
from dataclasses import dataclass, field

from symlife.errors import FormulaError
from symlife.verify.claim import WHOLE
from symlife.verify.latex.conditions import Condition
from symlife.verify.latex.groups import Tokens, all_words, printed
from symlife.verify.latex.layout import Equation
from symlife.verify.latex.names import Name, renamed, symbols_in
from symlife.verify.latex.quantities import Reader
from symlife.verify.latex.topics import OF_THE_MODEL


@dataclass
class Provisos:
    where: list[str]
    # The names that are given a value or tend to one, each with its relation and that value.
    values: dict[str, tuple[str, str]] = field(default_factory=dict)
    is_fallback: bool = False

    def applied(self, side: str, reader: Reader) -> str:
        # With b = d and d = 1, d gets its value last.
        for name, (relation, value) in sorted(self.values.items(), key=self._depth):
            if name in symbols_in(side) or OF_THE_MODEL.search(side) or reader.let:
                options = ["a value"] * (relation == "=")
                options += ["a limit"] * (relation != "=" or value in ("0", "1"))
                is_value = reader.choices.among(f"{name} = {value}", options) == "a value"
                self.is_fallback |= relation == "=" and not is_value
                side = f"{'at' if is_value else 'limit'}({side}, {name}, {value})"
        return side

    def _depth(self, entry: tuple[str, tuple[str, str]]) -> int:
        """Return the length of the longest chain of values that end in this name."""
        names, depth = {entry[0]}, 0
        while depth < len(self.values):
            names = {n for n, (_, value) in self.values.items() if symbols_in(value) & names}
            if not names:
                break
            depth += 1
        return depth


def provisos_of(equation: Equation, reader: Reader) -> Provisos:
    """A condition on names that the equation does not have is of no account."""
    found = Provisos(list(reader.provisos))
    names = {*reader.notation.parameters, *reader.variables, *reader.termwise}
    if equation.unread:
        reader.doubts.append(f"the words {' '.join(equation.unread)!r} were not read")
    for tokens in equation.conditions:
        condition = _read(tokens, reader, names)
        reader.variables |= {name: WHOLE for name in condition.whole if name in names}
        found.where += [t for t in condition.inequalities if symbols_in(t) <= names | {"mean"}]
        for name, relation, value in condition.links:
            if relation not in ("=", r"\to"):
                continue
            if product := re.fullmatch(r"(\w+)\*(\w+)", name):
                name, value = product[2], f"({value})/{product[1]}"
            if name in names and symbols_in(value) <= names - {name}:
                found.values[name] = (relation, value)
            elif not name.isidentifier() and set() < symbols_in(f"{name} {value}") <= names:
                reader.doubts.append(f"the condition {printed(tokens)!r} was not solved")
    equal = {name: f"({value})" for name, (sign, value) in found.values.items() if sign == "="}
    for _ in equal:  # b = d and b > 1 leave d > 1
        found.where = [renamed(text, equal) for text in found.where]
    tests = ((text, symbols_in(text)) for text in found.where)
    found.where = [text for text, symbols in tests if symbols and symbols.isdisjoint(found.values)]
    return found


def _read(tokens: Tokens, reader: Reader, names: set[str]) -> Condition:
    doubts = list(reader.doubts)
    try:
        condition = reader.condition(tokens)
    except FormulaError:
        letters = {Name(word).identifier for word in all_words(tokens)}
        is_support = tokens[:2] == (reader.time, r"\in")
        if letters & names and not (is_support or {r"\bm", r"\ne", r"\sim"} & {*tokens}):
            doubts.append(f"the condition {printed(tokens)!r} was not read")
        condition = Condition()
    is_guessed, reader.doubts = len(reader.doubts) > len(doubts), doubts
    return Condition() if is_guessed else condition
