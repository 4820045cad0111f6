"""Each reading of an equation, as formula text."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise

from symlife.domain import Domain
from symlife.errors import FormulaError
from symlife.verify.claim import UNIT, WHOLE, Range
from symlife.verify.latex.choices import MAX_READINGS, Choices, each_way
from symlife.verify.latex.groups import Tokens, all_words, printed
from symlife.verify.latex.layout import ORDERS, Equation
from symlife.verify.latex.names import (
    RANDOM,
    TIMES,
    is_vector,
    lone_call,
    lone_name,
    renamed,
    symbols_in,
)
from symlife.verify.latex.notation import Definition, Notation
from symlife.verify.latex.provisos import Provisos, provisos_of
from symlife.verify.latex.quantities import Reader
from symlife.verify.latex.topics import CURVES, CUSTOMARY, OF_THE_LIKELIHOOD, OF_THE_MODEL, SETTLED
from symlife.verify.latex.words import problem_in

_LEVELS, _COUNTS = ("u", "p", "q"), ("i", "j", "k", "m", "n", "r")
_TERMWISE = {
    "cdf(x)": "Integral(pdf(v0), (v0, {lo}, x))",
    "sf(x)": "Integral(pdf(v0), (v0, x, {hi}))",
    "moment(r0)": "Integral(v0^r0*pdf(v0), (v0, {lo}, {hi}))",
    "mgf(t0)": "Integral(exp(t0*v0)*pdf(v0), (v0, {lo}, {hi}))",
    "mean": "moment(1)",
}
_VARIOUSLY_DEFINED = ("skewness", "kurtosis", "variation", "dispersion", "variance", "mode")
_LINEAR = ("pdf", "cdf", "moment", "mean", "mgf", "incomplete_moment", "expectation", "")


@dataclass(frozen=True)
class Reading:
    """``formulas`` must all hold. The first ends in the equation's last side that was read."""

    formulas: tuple[str, ...]
    let: Mapping[str, str] = field(default_factory=dict)
    where: tuple[str, ...] = ()
    variables: Mapping[str, Range] = field(default_factory=dict)
    notes: tuple[str, ...] = ()  # how each ambiguity was taken
    doubts: tuple[str, ...] = ()  # guesses, under which a failure refutes nothing
    unread: tuple[str, ...] = ()  # why sides of a chain were left out
    is_whole: bool = True  # the last side was read
    topic: str = ""
    parameters: frozenset[str] = frozenset()  # those that are printed
    fixed: frozenset[str] = frozenset()  # those that a condition gives a value
    used: tuple[Definition, ...] = ()
    spellings: Mapping[str, str] = field(default_factory=dict)  # see ``Arithmetic``
    is_fallback: bool = False  # it takes by a limit what another reading takes by its value

    @property
    def is_general(self) -> bool:
        """Whether it only relates quantities to each other, as h = f/S does."""
        right = self.formulas[0].rpartition("=")[2]
        return not self.parameters and not self.used and bool(OF_THE_MODEL.search(right))


def readings_of(equation: Equation, notation: Notation) -> list[Reading]:
    """Return the readings, the likeliest first, or raise ``FormulaError`` if there is none."""
    try:
        found, is_all = each_way(lambda choices: _Assembly(equation, notation, choices).reading())
    except RecursionError:
        raise FormulaError("The formula is nested too deeply.") from None
    distinct = {(r.formulas, r.where, *r.let.items()): r for r in reversed(found)}
    found = [reading for reading in found if any(reading is kept for kept in distinct.values())]
    most = max((r.is_whole, -len(r.unread)) for r in found)
    doubt = () if is_all else (f"it has over {MAX_READINGS} readings",)
    return [
        replace(r, doubts=r.doubts + doubt) for r in found if (r.is_whole, -len(r.unread)) == most
    ]


class _Assembly:
    def __init__(self, equation: Equation, notation: Notation, choices: Choices) -> None:
        self.equation, self.notation = equation, notation
        self.reader = Reader(notation, choices)
        self.reader.words = tuple(all_words([token for side in equation.sides for token in side]))
        self.errors: list[FormulaError] = []
        self.notes: list[str] = []
        self.symbols: set[str] = set()

    def reading(self) -> Reading:
        reader, sides = self.reader, list(self.equation.sides)
        relations = list(self.equation.relations)
        if len(sides) > 2 and sides[-1] == ("0",):
            del sides[-1], relations[-1]  # a score that is set to zero, or a remark on the sign
        is_asymptotic = relations == [r"\sim"] and any(
            r"\to" in c for c in self.equation.conditions
        )
        strange = next((r for r in relations if r not in ("=", r"\propto", *ORDERS)), None)
        if strange and not is_asymptotic:
            raise FormulaError(f"A relation with {strange} is not checked.")
        estimated = self._estimated(sides[0]) if set(relations) == {"="} else None
        texts = [estimated] if estimated else self._left(sides)
        texts += [self._side(side, side is sides[-1]) for side in sides[len(texts) :]]
        read = [text for text in texts if text]
        if len(read) < 2 or (self.errors and not self.notation.is_in_prose and not texts[-1]):
            raise self.errors[-1] if self.errors else FormulaError("This is no equation.")
        provisos = provisos_of(self.equation, reader)
        if estimated:
            formulas = [self._as_an_estimate(estimated, read[-1])]
        elif is_asymptotic:
            formulas = [self._as_a_ratio(read[0], read[1], provisos)]
        else:
            reader.doubts += self._doubts(texts, relations) if self.notation.is_in_prose else ()
            formulas = self._formulas(
                [text and provisos.applied(text, reader) for text in texts], relations
            )
        if not formulas:
            raise self.errors[-1]
        count = "total(1)" if "n" in self.notation.parameters else "n"
        size = {} if reader.size in ("", *self.notation.parameters) else {reader.size: count}
        let = self._expansion() | reader.let
        return Reading(
            tuple(renamed(formula, size) for formula in formulas),
            {head: renamed(text, size) for head, text in let.items()},
            tuple(dict.fromkeys(provisos.where)),
            self._ranges(" ".join((*formulas, *let.values(), *provisos.where))),
            (*reader.choices.notes, *self.notes),
            tuple(dict.fromkeys(reader.doubts)),
            tuple(map(problem_in, self.errors)),
            bool(texts[-1]),
            reader.topic,
            frozenset(self.symbols & set(self.notation.parameters)),
            frozenset((*provisos.values, *reader.limited)),
            tuple(reader.used),
            reader.spellings,
            provisos.is_fallback,
        )

    def _estimated(self, side: Tokens) -> str | None:
        """Return the parameter, if the side is one with a hat."""
        name = (lone_call(side) or (None,))[0]
        if not name or name.accent != "hat" or name.power or not self.notation.family:
            return None
        spellings = (replace(name, accent=""), replace(name, accent="", below=(), mark=""))
        known = (self.reader.known(spelling) for spelling in spellings)
        parameter = next((each for each in known if each in self.notation.parameters), None)
        if parameter:
            self.reader.is_estimating, self.reader.topic = True, "score"
            self.symbols.add(parameter)
        return parameter

    def _as_an_estimate(self, parameter: str, value: str) -> str:
        if "total(" not in value + "".join(self.reader.let.values()) or parameter in symbols_in(
            value
        ):
            raise FormulaError("An estimate is checked only as a formula in the whole sample.")
        score = f"diff(total(logpdf(x)), {parameter})"
        methods = {
            "maximum likelihood": f"at({score}, {parameter}, {value}) = 0",
            "the method of moments": f"at(mean, {parameter}, {value}) = total(x)/total(1)",
        }
        if "likelihood" not in self.notation.topics:
            self.reader.doubts.append("nothing says that it maximises the likelihood")
        return methods[self.reader.choices.among("the estimator", list(methods))]

    def _as_a_ratio(self, left: str, right: str, provisos: Provisos) -> str:
        """Read f(x) ~ g(x), as x tends to an end."""
        limits = [(n, end) for n, (relation, end) in provisos.values.items() if relation != "="]
        if len(provisos.values) != 1 or not limits or not OF_THE_MODEL.search(left):
            raise FormulaError(
                r"A relation with \sim is checked only as one variable tends to a value."
            )
        return f"limit(({left})/({right}), {', '.join(limits[0])}) = 1"

    def _left(self, sides: list[Tokens]) -> list[str]:
        """Read the first side, or the second if that is what says what the first means."""
        reader, call = self.reader, lone_call(sides[0])
        is_settled = call and (call[0].letter.upper() in "FGH" or call[0].letter in SETTLED)
        is_initials = not call and all(t == "*" or str(t).isupper() for t in sides[0])  # C.V.
        is_a_name = is_initials or (call and not is_settled)
        if len(sides) > 2 and is_a_name and _is_general(sides[1], self.notation):
            return ["", self._declaring(sides[1])]
        try:
            reader.head = call[0].word if call else None
            return [self._declaring(sides[0])]
        except FormulaError as error:
            if len(sides) == 2:
                raise
            self.errors += [] if call else [error]
            reader.head, reader.topic = None, ""
            reader.doubts.clear()
            return ["", *self._left(sides[1:])]

    def _declaring(self, side: Tokens) -> str:
        """Read a side whose free names are the equation's variables."""
        reader, call = self.reader, lone_call(side)
        reader.free = []
        if call and call[1] and (first := lone_name(call[1].items[0])) and not is_vector(first):
            is_variable = not reader.known(first) and first.letter not in RANDOM
            reader.variables |= {first.identifier: None} if is_variable else {}
        text = reader.read(side)
        name = call[0].identifier if call and call[0].word is reader.head else ""
        is_known = OF_THE_MODEL.search(text) or reader.used or name in self.notation.parameters
        if name in reader.free and not is_known:
            raise FormulaError(
                f"Cannot tell what {printed(side)} is. Write a quantity such as hazard(x) in its "
                f"place, or define {name} under `let`."
            )
        variables = [name for name in reader.free if name not in self.notation.parameters]
        if reader.topic == "likelihood" and (strays := set(variables) - {"x", *TIMES, "n"}):
            raise FormulaError(f"{min(strays)!r} is no parameter of the model.")
        reader.variables = dict.fromkeys(variables) | reader.variables
        reader.time = reader.time or next((name for name in variables if name in TIMES), "")
        self.symbols |= set(reader.free)
        return text

    def _side(self, side: Tokens, is_last: bool) -> str:
        """Return a side's text, or nothing if it cannot be read."""
        reader = self.reader
        reader.free, doubts = [], list(reader.doubts)
        try:
            text = self._without_strays(reader.read(side), side)
            if not is_last and len(reader.doubts) > len(doubts):
                raise FormulaError(f"{reader.doubts[-1]}.")  # a guess at a step spoils no result
            return text
        except FormulaError as error:
            self.errors.append(error)
            reader.doubts = doubts
            return ""

    def _without_strays(self, text: str, side: Tokens) -> str:
        reader = self.reader
        known = {*self.notation.parameters, *reader.variables, reader.size, *reader.termwise}
        if reader.topic in OF_THE_LIKELIHOOD or "total" in reader.words:
            reader.size = reader.size or ("N" if "N" in reader.free else "n")
            known.add(reader.size)
        strays = sorted(set(reader.free) - known)
        letters = _LEVELS if reader.topic in ("quantile", "shortfall") else (*TIMES, "x_i", "t_i")
        is_unused = (reader.time and reader.time not in set(all_words(side))) or strays == ["x_i"]
        if len(strays) == 1 and strays[0] in letters and is_unused and len(side) > 1:
            time = reader.time or "x"
            self.notes.append(f"{strays[0]} as {time}")
            text, strays = renamed(text, {strays[0]: time}), []
        if strays:
            word = next((w for w in all_words(side) if w == strays[0]), next(all_words(side)))
            raise word.refusal(
                f"{strays[0]!r} is no parameter of the model, and is not defined",
                f" The model has {', '.join(self.notation.parameters) or 'none'}. Define any other "
                "name under `let`.",
            )
        self.symbols |= set(reader.free)
        return text

    def _doubts(self, texts: list[str], relations: list[str]) -> Iterator[str]:
        """Yield what may make a manuscript's equation no claim."""
        topic, (left, *_, right) = self.reader.topic, [text for text in texts if text]
        variables = symbols_in(left) - _bound(left)
        meaning = self.reader.let.get(left, "")
        if not OF_THE_MODEL.search(left + meaning):
            is_worked_out = any(word in left + right for word in ("Sum(", "Integral(", "diff("))
            is_a_name = texts[0] and lone_call(self.equation.sides[0])
            if is_a_name or not is_worked_out or variables - symbols_in(right) or "total(" in left:
                yield "it may be a definition, or an equation to solve"
        elif not symbols_in(right) and not OF_THE_MODEL.search(right):
            is_of_a_level = "quantile(" in left and not variables & {*TIMES}
            if variables and not left.startswith("limit(") and not is_of_a_level:
                yield "it may be an equation to solve"
        elif topic in _VARIOUSLY_DEFINED and "quantile(" in right:
            yield "it may be the paper's own definition"
        if topic == "mode" and not self.equation.conditions:
            yield "the mode may be meant for some values of the parameters only"
        is_lettered = topic in CURVES and self.reader.head in (*SETTLED, *CUSTOMARY, *"fFgG")
        if texts[0] and not texts[1] and not is_lettered:
            yield "the side that says what it is about was not read"
        if any(relation in ORDERS for relation in relations):
            yield "an inequality may be a condition, or hold under one in the text"

    def _formulas(self, texts: list[str], relations: list[str]) -> list[str]:
        if set(relations) - {"=", r"\propto"}:
            links = zip(pairwise(texts), relations, strict=True)
            return [f"{a} {relation} {b}" for (a, b), relation in links if a and b][::-1]
        left, *others = [text for text in texts if text]
        others = [text for text in dict.fromkeys(reversed(others)) if text != left] or [left]
        if self.reader.topic == "mode":  # the density may have a minimum too
            return [f"at(diff(logpdf(v0), v0), v0, {other}) = 0" for other in others]
        if r"\propto" not in relations:
            return [f"{left} = {other}" for other in others]
        if self.reader.topic != "likelihood":
            raise FormulaError("A proportion is checked for likelihoods only.")
        form = "diff(log({}), {})" if left.startswith("exp(") else "diff({}, {})"
        self.notes.append("up to a constant")
        names = self.notation.parameters
        return [f"{form.format(left, name)} = {form.format(others[0], name)}" for name in names]

    def _expansion(self) -> dict[str, str]:
        """Put one term of an earlier series in the place of the model."""
        reader, expansion = self.reader, self.notation.expansion
        if expansion is None:
            return {}
        indices, reader.free = reader.termwise, []
        reader.variables[expansion.time] = None
        term = renamed(reader.read(expansion.series), {expansion.time: "x"})
        if not indices or reader.termwise != indices or reader.topic not in _LINEAR:
            raise FormulaError("It does not follow the expansion term by term.")
        lower, upper = self.notation.support
        let = {head: text.format(lo=lower, hi=upper) for head, text in _TERMWISE.items()}
        let[f"{expansion.quantity}(x)"] = term
        return {"pdf(x)": "at(diff(cdf(v0), v0), v0, x)"} | let

    def _ranges(self, text: str) -> dict[str, Range]:
        reader, used = self.reader, symbols_in(text) | set(self.notation.parameters)
        ranges = dict.fromkeys(reader.termwise, WHOLE) | reader.variables
        if (
            reader.topic == "mgf"
            and "Sum(" in text
            and reader.time
            and f"{reader.time} < 0" not in text
        ):
            ranges[reader.time] = Domain()  # the power series is not meant far to the left
        for name, given in ranges.items():
            if given is None and name in _COUNTS and name != reader.time:
                ranges[name] = UNIT if f"{name} < 1" in text else WHOLE
        return {name: given for name, given in ranges.items() if given and name in used}


def _bound(text: str) -> set[str]:
    return {*re.findall(r", \((\w+), ", text), *re.findall(r"\bs\d*_\w*", text)}


def _is_general(side: Tokens, notation: Notation) -> bool:
    """Tell whether a side is in the model's quantities alone, as E(X^r) or f(x)/F(x) are."""
    reader = Reader(notation, Choices({}))
    reader.words = tuple(all_words(side))
    try:
        text = reader.read(side)
    except FormulaError:
        return False
    is_explicit = set(reader.free) & set(notation.parameters) or reader.doubts
    return bool(OF_THE_MODEL.search(text)) and not is_explicit
