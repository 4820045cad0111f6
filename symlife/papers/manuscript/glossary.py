"""A manuscript's equations, and the definitions and conditions in force at each."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from symlife.errors import FormulaError
from symlife.papers.manuscript import prose
from symlife.papers.manuscript.passages import DISPLAY, Manuscript, Passage
from symlife.verify.latex.groups import Tokens, all_words, split, tokens_of
from symlife.verify.latex.groups import printed as as_printed
from symlife.verify.latex.layout import Equation, conditions_in, equations_in
from symlife.verify.latex.names import RANDOM, TIMES, Arguments, Name, lone_call, lone_name
from symlife.verify.latex.notation import Definition, definition_of
from symlife.verify.latex.topics import CUSTOMARY, SETTLED, topics_in
from symlife.verify.latex.words import GREEK, problem_in

# A change of variable in one proof does not define these letters for the rest of the paper.
_PASSING = (*"tnrkij", *RANDOM)
_ANNOUNCING = re.compile(
    r"^\W*(where|[Hh]ere)\b|\b([Ww]here|with|in which)\b\W*(\$[^$]*\$[\s,]*|and )*$"
)
_REMARK = "incomplete|Lambert|Euler|number of (observed )?(failures|uncensored|events|deaths)"
_RANGE_OF_PI = re.compile(r"^\s*\\pi\s*\\in\b|\b0\s*(<|\\leq?)\s*\\pi\s*(<|\\leq?)\s*1")
_OF_THE_MODEL = (*"fFgGlLUE", "ell", *SETTLED)


@dataclass(frozen=True, eq=False)
class Printed:
    """One equation of a passage."""

    place: int  # of the passage
    passage: Passage
    equation: Equation
    is_aside: bool  # it explains a name in an equation beside it
    namesake: "Printed | None" = None  # the section's last display with the same left side

    @cached_property
    def head(self) -> tuple[Name, Arguments | None] | None:
        return lone_call(self.equation.sides[0])

    @cached_property
    def topics(self) -> tuple[str, ...]:
        passage = self.passage
        after = re.match(r"[\s,]*(is|are|denotes?|which is) (.{0,60})", passage.after)
        words = f"{passage.lead} {after[2] if after else ''}"
        # After "that is" or "so", the words that announced the display before still hold.
        leads = (words, *reversed(passage.before.split(DISPLAY)))
        is_step = len(passage.lead.split()) < 8 and not _ANNOUNCING.search(passage.lead)
        said = next(filter(None, map(topics_in, leads if is_step else leads[:1])), ())
        return () if self.is_aside else said or (self.namesake.topics if self.namesake else ())

    @cached_property
    def words(self) -> frozenset[str]:
        return frozenset(all_words([token for side in self.equation.sides[1:] for token in side]))

    def is_beside(self, target: "Printed") -> bool:
        """Tell whether it is in the other's sentence, or explains a name just after that."""
        gap = self.passage.sentence - target.passage.sentence
        return gap == 0 or (gap == 1 and self.is_aside)


class Glossary:
    def __init__(self, manuscript: Manuscript) -> None:
        self.manuscript, self.names = manuscript, prose.Names(manuscript)
        self.tokens: dict[int, Tokens] = {}
        self.problems: dict[int, str] = {}  # why a passage could not be taken apart
        self.equations: list[Printed] = []
        is_pi_a_parameter = any(_RANGE_OF_PI.search(p.latex) for p in manuscript.passages)
        spelling_of_pi = r"\\varpi" if is_pi_a_parameter else r"\\pi"
        namesakes: dict[tuple[object, str], Printed] = {}
        for place, passage in enumerate(manuscript.passages):
            try:
                latex = re.sub(r"\\pi(?![A-Za-z_])", spelling_of_pi, passage.latex)
                self.tokens[place] = tokens_of(latex)
                for equation in equations_in(self.tokens[place]):
                    left = (passage.section, as_printed(equation.sides[0]))
                    is_aside = self._is_aside(place, equation)
                    printed = Printed(place, passage, equation, is_aside, namesakes.get(left))
                    self.equations.append(printed)
                    if passage.is_display and printed.topics:
                        namesakes[left] = printed
            except FormulaError as error:
                self.problems[place] = problem_in(error)
        found = ((printed, definition_of(printed.equation)) for printed in self.equations)
        defined = {p: d for p, d in found if d and _is_a_definition(p, d)}
        heads = (printed.head[0] for printed in self.equations if printed.head)
        apart = {name.letter for name in heads if name.tag.isdigit()}  # such as w_0, beside w_j
        self.defined = {
            printed: replace(d, is_partial=bool(d.indices) and d.name.letter in apart)
            for printed, d in defined.items()
        }
        self._sources = {definition: printed for printed, definition in self.defined.items()}
        said = (s for s in manuscript.sentences if re.search(_REMARK, s))
        self.remarks = "\n".join(said)

    def _is_aside(self, place: int, equation: Equation) -> bool:
        passage, head = self.manuscript.passages[place], lone_call(equation.sides[0])
        reach = 1 if re.match(r"\W*([Ww]here|[Hh]ere)\b", passage.before) else 0
        beside = [p for p in self.equations[-12:] if p.passage.sentence >= passage.sentence - reach]
        is_used = head is not None and any(head[0].letter in printed.words for printed in beside)
        is_announced = _ANNOUNCING.search(passage.lead)
        is_beside = any(printed.place == place for printed in beside)
        is_curve = head is not None and head[0].letter in "fFgGhSR" and head[1] is not None
        return is_used and bool(is_announced or (is_beside and not is_curve))

    def definitions_at(self, target: Printed) -> Iterator[tuple[Printed, Definition]]:
        """Yield those of its own sentence or just after, then earlier ones, then later ones."""

        def distance(printed: Printed) -> tuple[int, int]:
            steps = printed.place - target.place
            return (0 if printed.is_beside(target) and steps >= 0 else 1 if steps < 0 else 2), abs(
                steps
            )

        for printed in sorted(self.defined, key=distance):
            definition = self.defined[printed]
            is_constant = not (
                definition.indices or definition.arguments or printed.words & {*TIMES}
            )
            is_afar = printed.passage.section != target.passage.section
            is_passing = (
                definition.name.identifier in _PASSING
                and not definition.arguments + definition.indices
                and (is_constant or not printed.is_aside)
            ) or (
                is_afar
                and is_constant
                and not (printed.is_aside or printed.passage.is_display or definition.name.accent)
            )
            is_near = printed.passage.sentence == target.passage.sentence
            if printed is not target and (is_near or not is_passing):
                yield printed, definition

    def with_rivals(
        self, definitions: Sequence[Definition], target: Printed, own: Collection[Definition]
    ) -> tuple[tuple[Definition, ...], dict[Definition, Definition]]:
        """A name defined anew, perhaps for one proof, may mean what it did at first.

        Return the definitions, the likelier of such a pair first, and the other by that one. The
        first meaning is the one among the model's ``own``, or else the earliest.
        """
        same: dict[tuple[Name, int, bool], list[Definition]] = {}
        for d in definitions:
            if d.bodies and d in self._sources:
                same.setdefault((d.name, len(d.indices), bool(d.arguments)), []).append(d)
        rivals, swaps = dict[Definition, Definition](), dict[Definition, Definition]()
        for found in same.values():
            nearest, source = found[0], self._sources[found[0]]
            first = min(found, key=lambda d: (d not in own, self._sources[d].place))
            if source.is_beside(target) or as_printed(first.bodies[-1]) in map(
                as_printed, nearest.bodies
            ):
                continue
            if source.passage.section == target.passage.section:
                rivals[nearest] = first
            else:
                rivals[first] = nearest
                swaps |= {first: nearest, nearest: first}
        return tuple(swaps.get(d, d) for d in definitions), rivals

    def meanings_at(self, target: Printed) -> dict[str, tuple[str, ...]]:
        """Return what was said of each subscripted name, or letter, that has had a display."""
        return {
            key: printed.topics
            for printed in self.equations
            if printed.place < target.place and printed.passage.is_display
            if printed.head and printed.topics
            for key in (printed.head[0].identifier, printed.head[0].letter)
        }

    def around(self, passage: Passage, before: int, after: int) -> str:
        """Return the sentences from so many before a passage's own to so many after it."""
        start = max(passage.sentence - before, 0)
        return " ".join(self.manuscript.sentences[start : passage.sentence + after + 1])

    def letters_in(self, target: Printed) -> set[str]:
        """Return the letters of an equation, and of the definitions that it may use."""
        letters = set(target.words)
        for _ in range(2):
            for printed, definition in self.defined.items():
                letters |= printed.words if definition.name.letter in letters else set()
        return {Name(letter).identifier for letter in letters}

    def conditions_of(self, places: Iterable[int]) -> list[Tokens]:
        """Return the conditions that passages inside the lines state."""
        found: list[Tokens] = []
        for place in places:
            passage = self.manuscript.passages[place]
            if not passage.is_display and place in self.tokens:
                found += filter(_is_a_condition, conditions_in(self.tokens[place])[0])
                is_whole = re.match(
                    r"\W*(is|be|are|being)? ?(an? )?([\w-]+ )?integer", passage.after
                )
                if is_whole or re.search(r"integers?( values? of)?\s*$", passage.before):
                    found += conditions_in((*self.tokens[place], *tokens_of(r"\text{ integer}")))[0]
        return found

    def near(self, target: Printed, sentences: Iterable[int]) -> list[int]:
        """Return the places of the passages so many sentences on, in the same section."""
        passages, own = self.manuscript.passages, target.passage
        around = range(max(target.place - 60, 0), min(target.place + 60, len(passages)))
        return [
            place
            for gap in sentences
            for place in sorted(
                around, key=lambda place: (place < target.place, abs(place - target.place))
            )
            if passages[place].sentence == own.sentence + gap
            and passages[place].section == own.section
        ]

    def provisos(self, target: Printed) -> list[Tokens]:
        """Return the conditions that the equation's own sentence puts on it."""
        own, passages = target.passage, self.manuscript.passages
        before, after = own.lead, own.after.partition(DISPLAY)[0]
        if DISPLAY in own.after and not re.match(r"\W*(for|if|when|where|provided)\b", after):
            after = ""
        opening = own.before.partition(DISPLAY)[0] if "$" not in before else ""
        after = after.partition(" and for ")[0] if DISPLAY in own.after else after
        words = " ".join((opening, before, after))
        return self.conditions_of(
            p for p in self.near(target, [0]) if f"${passages[p].latex}$" in words
        )

    def standing(self, target: Printed) -> list[Tokens]:
        """Return the conditions that the section has put before it, or just after it."""
        passages, own = self.manuscript.passages, target.passage
        places = (p for p in range(target.place - 1, -1, -1) if passages[p].section == own.section)
        later = (
            p
            for p in self.near(target, [1])
            if re.search("valid|holds|converge|exist", passages[p].before)
        )
        return self.conditions_of(
            p
            for p in (*later, *places)
            if prose.PROVISO.search(passages[p].before) or "=" in passages[p].latex
        )


def _is_a_condition(tokens: Tokens) -> bool:
    """An equation is one only if it gives a name a short value."""
    left, *values = split(tokens, ("=",))
    is_short = len(values) == 1 and len(list(all_words(values[0]))) < 4 and "^" not in values[0]
    return not values or (is_short and lone_name(left) is not None)


def _is_a_definition(printed: Printed, definition: Definition) -> bool:
    """A value given to a letter is none, nor is a formula for one of the model's quantities."""
    name = definition.name
    if name.identifier == "x" or name.accent in ("hat", "vector"):
        return False
    if name.accent == "bar" and name.letter.lower() in TIMES:  # the sample's mean
        return False
    has_letters = any(word.isidentifier() or word == r"\sum" for word in printed.words)
    if not has_letters and not definition.indices:
        return False
    if _is_of_the_likelihood(printed) or set(definition.arguments) & set(RANDOM):
        return False
    is_ranked = "order_statistic" in printed.topics or (
        "n" in printed.words and "order_statistic" in topics_in(" ".join(printed.passage.headings))
    )
    if printed.is_aside or (name.letter in "fFgGhH" and definition.indices and not is_ranked):
        return not (name.letter == "mu" and name.primes)
    if set(CUSTOMARY.get(name.letter, ())) & set(printed.topics) and printed.passage.is_display:
        return False
    is_special = len(definition.arguments) > 1 and definition.arguments[0] not in TIMES
    is_baseline = name.letter == "Q" and (
        name.tag == "0" or (name.tag[:1].isupper() and name.tag not in RANDOM)
    )
    is_constant = name.letter in "SRQHU" and not (
        definition.arguments or definition.indices or printed.topics
    )
    is_reserved = name.letter in _OF_THE_MODEL or (name.letter == "mu" and name.primes)
    marks = {r"\int", "Gamma", "gamma"} if name.letter in "GH" else {r"\int"}
    is_special = is_special and bool(marks & printed.words)
    return not is_reserved or is_baseline or is_constant or is_special


def _is_of_the_likelihood(printed: Printed) -> bool:
    """Tell the likelihood, and U_a and I_{ab} for its derivatives."""
    name = printed.head[0] if printed.head else Name("")
    is_said = {"information", "score"} & set(printed.topics) and printed.passage.is_display
    has_parameters = (
        name.below and set(name.below) <= {*GREEK, ","} and r"\int" not in printed.words
    )
    return name.letter == "ell" or bool(
        name.letter in "IJUHKLS" and (is_said or (has_parameters and name.letter in "IJU"))
    )
