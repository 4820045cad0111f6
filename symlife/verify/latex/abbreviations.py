"""Names that the claim or the manuscript defines. Each is read when it is first used."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from symlife.errors import FormulaError
from symlife.verify.latex.arithmetic import as_pattern
from symlife.verify.latex.choices import Choices
from symlife.verify.latex.groups import Tokens, all_words, made, printed
from symlife.verify.latex.names import (
    TIMES,
    Arguments,
    Name,
    is_vector,
    lone_name,
    renamed,
    spelling_among,
)
from symlife.verify.latex.notation import Definition, Notation, subscripts_of
from symlife.verify.latex.special import SpecialFunctions
from symlife.verify.latex.words import problem_in

_MAX_DEPTH = 12


class _Entry(NamedTuple):
    called: str
    formals: tuple[str, ...]  # its indices, its arguments, and the variables that it leaves unsaid
    parameters: tuple[str, ...]
    is_shadowed: bool = False  # an argument has the name of a parameter that it uses indirectly


def _fits(definition: Definition, name: Name) -> bool:
    own = definition.name
    if definition.indices:
        is_same = (own.letter, own.accent, own.primes) == (name.letter, name.accent, name.primes)
        return is_same and subscripts_of(name, len(definition.indices)) is not None
    if definition.bodies and own.letter != name.letter:
        return False
    return own.is_inverse == name.is_inverse and bool(
        spelling_among(name.identifier, [own.identifier])
    )


def _only_lists_parameters(
    definition: Definition, given: list[Tokens], entry: _Entry, name: Name
) -> bool:
    """Tell G(x; b, a) and G(x; xi), where G(x; a, b) is defined, from a call at other values."""
    listed = [lone_name(item) for item in given[1:]]
    names = {item.identifier for item in listed if item}
    is_own = name.letter.upper() in "FGHS" and names <= {
        *definition.arguments[1:],
        *entry.formals[1:],
    }
    return None not in listed and (is_own or len(given) != len(definition.arguments))


def _pattern(definition: Definition, count: int) -> str:
    """Return the LaTeX of a name with places for its indices, and for the arguments shown."""
    places = [f"{{{place}}}" for place in range(count)]
    indices, arguments = places[: len(definition.indices)], places[len(definition.indices) :]
    below = f"_{{{{{','.join(indices)}}}}}" * bool(indices)
    name = as_pattern(definition.name.latex + "^{-1}" * definition.name.is_inverse)
    return name + below + f"({', '.join(arguments)})" * bool(arguments)


class Abbreviations(SpecialFunctions):
    words: tuple[str, ...] = ()  # all those of the equation
    _outer_variables: frozenset[str] = frozenset()  # the equation's, while a definition is read

    def __init__(self, notation: Notation, choices: Choices) -> None:
        super().__init__(notation, choices)
        self.let: dict[str, str] = {}
        self.used: list[Definition] = []
        self.time = ""  # the letter of the time in what is being read
        self._entries: dict[Definition, _Entry] = {}
        self._open: list[Definition] = []
        self._is_shadowed = False

    def definitions(self, name: Name) -> Iterator[Definition]:
        """Yield those that fit a name. A superscript label that none has is taken for a slip."""
        same = [d for d in self.notation.definitions if _fits(d, name) and d not in self._open]
        exact = [definition for definition in same if definition.name.mark == name.mark]
        yield from exact or (same[:1] if len(name.mark) > 1 and name.mark != "star" else ())

    def call(self, name: Name, arguments: Arguments) -> str | None:
        given = [item for item in arguments.items if not is_vector(lone_name(item))]
        found = [d for d in self.definitions(name) if d.arguments or not given]
        if self.known(name) and not arguments.separators:
            found = []
        elif name.letter.lower() in ("gamma", "beta", "b", "i"):
            # These are told apart by their arguments, and what follows the first is an identity.
            found = [d for d in found if len(d.arguments) == len(given)]
            found.sort(
                key=lambda d: not any(r"\int" in body and r"\dots" not in body for body in d.bodies)
            )
        if not found:
            return self._of_a_law(name, arguments) or super().call(name, arguments)
        is_either = found[0].may_stand_alone and not all(map(lone_name, arguments.items))
        if is_either and not self.choices.pick(f"{name.identifier}(.)", ("a product", "a call")):
            return None
        return self._use(found[0], name, given)

    def _of_a_law(self, name: Name, arguments: Arguments) -> str | None:
        """Derive g, G or its complement from whichever of them is defined."""
        capital = "F" if name.letter in ("S", "R") else name.letter.upper()
        if capital not in ("F", "G", "H") or name.primes or self.known(name):
            return None
        dummy, point = self.dummy(), arguments.items[0]
        cdf = self._cdf(replace(name, letter=capital, accent=""), arguments, dummy)
        if cdf is None:
            return None
        if name.letter.islower():
            return self.slope(name, cdf, dummy, 1, self.read(point))
        text = renamed(cdf, {dummy: self.read(point)})
        return f"(1 - {text})" if name.accent == "bar" or name.letter != capital else text

    def slope(self, name: Name, text: str, dummy: str, order: int, point: str) -> str:
        """The derivative of an abbreviation becomes one too, under its printed name."""
        if text not in {f"{entry.called}({dummy})" for entry in self._entries.values()}:
            return super().slope(name, text, dummy, order, point)
        self.let[f"{name.identifier}(x)"] = super().slope(
            name, renamed(text, {dummy: "v_"}), "v_", order, "x"
        )
        self.spellings[name.identifier] = as_pattern(name.latex) + "({0})"
        return f"{name.identifier}({point})"

    def _cdf(self, name: Name, arguments: Arguments, dummy: str) -> str | None:
        tails = [replace(name, accent="bar")]
        tails += [
            replace(name, letter=letter) for letter in "SR" if name.letter == "F" or name.below
        ]
        inner = f"t{dummy}"
        sources = [(name, dummy, "{}"), *((tail, dummy, "(1 - {})") for tail in tails)]
        integral = f"Integral({{}}, ({inner}, {self.notation.support[0]}, {dummy}))"
        for source, variable, form in [
            *sources,
            (replace(name, letter=name.letter.lower()), inner, integral),
        ]:
            if definition := next((d for d in self.definitions(source) if d.arguments), None):
                rest = [item for item in arguments.items[1:] if not is_vector(lone_name(item))]
                with self.binding(variable):
                    return form.format(self._use(definition, source, [made(variable), *rest]))
        return None

    def inverse(self, name: Name, arguments: Arguments) -> str | None:
        inverted = replace(name, power=made("-", "1"))
        for definition in self.definitions(inverted):
            return self._use(definition, name, arguments.items[: len(definition.arguments)])
        return super().inverse(name, arguments)

    def value(self, name: Name) -> str:
        name = replace(name, power=()) if name.identifier != "e" else name
        expansion = self.notation.expansion
        if self.known(name) or (expansion and name.letter == expansion.coefficient):
            return super().value(name)
        for definition in self.definitions(name):
            if definition.may_stand_alone or not definition.arguments:
                is_either = name.identifier in self._outer_variables
                options = ("the variable", "its definition")
                if is_either and not self.choices.pick(name.latex, options):
                    return super().value(name)
                return self._use(definition, name, [])
        unindexed = replace(name, below=())
        has_other_time = any(time in self.words for time in TIMES[:2] if time != name.letter)
        if self.is_observed(name) and (name.letter not in TIMES[:3] or has_other_time):
            for definition in self.definitions(unindexed):  # u_i, where u is a function of the time
                self.runs_over_sample = True
                with self.binding("x"):
                    return self._use(definition, unindexed, [], "x")
        plain = replace(name, accent="")
        is_parameter = self.known(plain) or not self.notation.family
        if name.accent == "bar" and is_parameter and name.letter.lower() not in TIMES:
            return f"(1 - {self.value(plain)})"
        return super().value(name)

    def _use(self, definition: Definition, name: Name, given: list[Tokens], time: str = "") -> str:
        if (rival := self.notation.rivals.get(definition)) and rival not in self._open:
            options = [printed(each.bodies[0])[:40] for each in (definition, rival)]
            definition = (definition, rival)[self.choices.pick(definition.name.latex, options)]
        self.used.append(definition)
        if definition.is_partial:
            self.doubts.append(f"{name.identifier} is defined for some of its indices only")
        entry = self._entry(definition)
        self.free += [p for p in entry.parameters if p not in self.bound]
        self._is_shadowed |= any(p in self.bound for p in entry.parameters)
        if _only_lists_parameters(definition, given, entry, name):
            given = given[:1]
        elif len(given) > len(definition.arguments):
            raise name.word.refusal(f"{name.identifier} has more arguments than its definition")
        elif entry.is_shadowed and given[1:]:
            self.doubts.append(f"{name.identifier} uses an abbreviation at other parameters")
        items = [*(subscripts_of(name, len(definition.indices)) or ()), *given]
        texts = [self.read(item) for item in items[: len(entry.formals)]]
        self.spellings.setdefault(entry.called, _pattern(definition, len(texts)))
        texts += [self._unsaid(formal, time) for formal in entry.formals[len(texts) :]]
        return f"{entry.called}({', '.join(texts)})" if texts else entry.called

    def _unsaid(self, formal: str, time: str) -> str:
        """A variable left unsaid keeps its letter, unless that is a time that goes by another."""
        if formal == "x_observed":
            self.runs_over_sample = True
            return "x"
        is_time = formal in TIMES and formal not in (*self.bound, *self.variables)
        return self.symbol((time or self.time or formal) if is_time else formal)

    def _entry(self, definition: Definition) -> _Entry:
        if definition not in self._entries:
            formals = (*definition.indices, *definition.arguments)
            formals = tuple(spelling_among(f, self.notation.parameters) or f for f in formals)
            entry = _Entry(definition.called, formals, ())
            self._entries[definition] = (
                entry if definition.called else self._defined(definition, formals)
            )
        return self._entries[definition]

    def _defined(self, definition: Definition, formals: tuple[str, ...]) -> _Entry:
        if len(self._open) >= _MAX_DEPTH:
            raise self.refusal(f"definitions are nested over {_MAX_DEPTH} deep")
        outer = (self.bound, self.free, self.time, self.runs_over_sample, self.variables)
        shadowing = self._outer_variables
        self._outer_variables |= self.variables.keys() - {*TIMES}
        self.time = next((formal for formal in formals if formal in TIMES), "")
        self.bound, self.free, self.runs_over_sample = list(formals), [], False
        self.variables = dict(self.notation.variables)
        self._open.append(definition)
        suffix, self.suffix = self.suffix, f"{len(self._entries) + len(self._open)}_"
        was_shadowed, self._is_shadowed = self._is_shadowed, False
        try:
            text = self._first_readable(definition)
            free, is_observed = list(dict.fromkeys(self.free)), self.runs_over_sample
        finally:
            self._open.pop()
            self.suffix, self._outer_variables = suffix, shadowing
            is_shadowed, self._is_shadowed = self._is_shadowed, was_shadowed
            self.bound, self.free, self.time, self.runs_over_sample, self.variables = outer
        is_open = not self.notation.family  # any name may be a parameter
        unsaid = [
            n for n in free if n not in self.notation.parameters and (n in TIMES or not is_open)
        ]
        called = definition.name.identifier + "_inverse" * definition.name.is_inverse
        taken = {*self.notation.vocabulary, *self.notation.parameters, *formals, "pi", *free}
        taken |= {entry.called for entry in self._entries.values()}
        while called in taken or (not formals and not unsaid and len(called) == 1):
            called += "_"
        head = ", ".join((*formals, *unsaid, *["x"] * is_observed))
        self.let[f"{called}({head})" if head else called] = text
        parameters = tuple(name for name in free if name not in unsaid)
        return _Entry(
            called, (*formals, *unsaid, *["x_observed"] * is_observed), parameters, is_shadowed
        )

    @property
    def _has_generator(self) -> bool:
        return any(definition.called == "C" for definition in self.notation.definitions)

    def _first_readable(self, definition: Definition) -> str:
        errors = []
        for body in definition.bodies:
            self.free = []
            if body[:1] == ("min",) and {"a", ">"} <= {*all_words(body)} and self._has_generator:
                return "1"  # the first order of C, on every instance that stands for it
            try:
                return self.read(body)
            except FormulaError as error:
                errors.append(error)
        problem = problem_in(errors[0]) if errors else "it is a recurrence"
        raise self.refusal(f"the definition of {definition.name.identifier} is not read: {problem}")
