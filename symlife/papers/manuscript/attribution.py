"""Which distribution an equation is about, and how sure the text makes that."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from symlife.errors import FormulaError
from symlife.papers.manuscript import prose
from symlife.papers.manuscript.attempts import Attempt, Fit, fit_as_printed, fit_of
from symlife.papers.manuscript.glossary import Printed
from symlife.papers.manuscript.latent import by_the_joint_density
from symlife.papers.manuscript.laws import Law, owner_of
from symlife.papers.manuscript.special_cases import as_special_cases
from symlife.papers.manuscript.subjects import EXAMPLE, Subject, Subjects
from symlife.verify.latex.groups import Tokens, all_words, made, tokens_of
from symlife.verify.latex.groups import printed as as_printed
from symlife.verify.latex.layout import Equation, by_cases
from symlife.verify.latex.names import RANDOM, TIMES, Name, lone_name
from symlife.verify.latex.notation import Definition
from symlife.verify.latex.topics import CUSTOMARY, OF_THE_LIKELIHOOD
from symlife.verify.latex.words import ELEMENTARY

_MAX_SUBJECTS, _MAX_LAWS = 8, 16


def attempts_at(target: Printed, subjects: Subjects) -> list[list[Attempt]]:
    """Return the ways to take each of an equation's cases, or raise why there is none."""
    beside = [p for p in subjects.glossary.equations if p.place == target.place]
    constraints = [p for p in beside[1:] if _is_a_constraint(p.equation, subjects)]
    if target in constraints:
        return []
    provisos = subjects.glossary.provisos(target)
    provisos += [(*p.equation.sides[0], *made("="), *p.equation.sides[1]) for p in constraints]
    equation = replace(target.equation, conditions=(*target.equation.conditions, *provisos))
    if _is_a_kernel(target):
        equation = replace(equation, relations=(*equation.relations[:-1], r"\propto"))
    if subjects.is_definer(target):
        return [as_special_cases(target, equation, subjects)]
    definition = subjects.glossary.defined.get(target)
    if definition and (target.is_aside or set(target.topics) <= {"pdf", "cdf"}):
        if len(definition.bodies) > 1:  # its first side defines, and the others must agree
            relations = equation.relations[1 - len(definition.bodies) :]
            equation = replace(equation, sides=definition.bodies, relations=relations)
        elif target.is_aside or not (
            definition.name.letter in CUSTOMARY or _is_worked_out(definition, target, subjects)
        ):
            return [[]]
    attribution = _Attribution(target, subjects)
    if found := by_the_joint_density(target, equation, subjects.glossary, subjects.is_given):
        restated, joint = found
        attribution.is_restated = True
        return [[attempt._replace(premise=joint) for attempt in attribution.attempts(restated)]]
    return [attribution.attempts(case) for case in by_cases(equation)]


def _is_a_constraint(equation: Equation, subjects: Subjects) -> bool:
    """Tell an equation in the parameters alone, which limits the formula that it follows."""
    letters = _letters(tuple(token for side in equation.sides for token in side))
    letters -= {*ELEMENTARY, "_"}
    name = lone_name(equation.sides[0])  # mu may be a parameter where mu' is not
    return equation.relations == ("=",) and any(
        letters <= {parameter.partition("_")[0] for parameter in law.parameters}
        and (name is None or name.identifier in law.parameters)
        for law in subjects.laws
    )


def _is_a_kernel(target: Printed) -> bool:
    """Tell whether the text says that a likelihood is given up to a constant."""
    is_likelihood = "likelihood" in target.topics and "score" not in target.topics
    is_a_slope = r"\partial" in set(all_words(target.equation.sides[0]))
    return is_likelihood and not is_a_slope and bool(prose.KERNEL.search(target.passage.lead))


def _is_worked_out(definition: Definition, target: Printed, subjects: Subjects) -> bool:
    """Tell whether the name has been defined by the model's curves, as Glaser's -f'/f is."""
    return any(
        other.name == definition.name and printed.place < target.place and printed.words & {*"fFSh"}
        for printed, other in subjects.glossary.defined.items()
    )


class _Attribution:
    is_restated = False  # as a claim about the lifetime's own density

    def __init__(self, target: Printed, subjects: Subjects) -> None:
        self.target, self.subjects, self.names = target, subjects, subjects.glossary.names
        self.owner = owner_of(target, subjects.glossary)
        self.tag = target.head[0].tag if target.head else ""
        self.before = [law for law in reversed(subjects.laws) if law.place <= target.place]
        self.shown = [law for law in self.before if law.is_displayed]
        self.pointed, self.likely = self._laws_in_view()

    def _laws_in_view(self) -> tuple[list[Law | None], list[Law | None]]:
        """Return the laws that the text points to, and then all that it may mean, in order."""
        passage, main = self.target.passage, self.subjects.main
        named: list[Law | None] = [law for law in self.before if self.tag in law.tags - {*RANDOM}]
        named += [law for law in self.before if self.owner in law.names]
        if main and not named and self.owner in (*self.names.own, self.names.commonest or None):
            named = [main]
        cited = [law for law in self.shown if prose.references_in(passage.before) & law.ids]
        local = [law for law in self.shown if law.passage.section == passage.section]
        own = [main] * (main in self.before or self.subjects.is_given)
        likely = list(dict.fromkeys((*named, *local[:1], *own, *cited, *local)))
        last = self.shown[:1] if main else []
        return [*named, *cited], likely or [*last] or [main or self.subjects.laws[0]]

    def attempts(self, equation: Equation) -> list[Attempt]:
        if law := self.subjects.law_of.get(self.target):
            fit = fit_of(Attempt(self.target, Subject(law), equation), self.subjects)
            return [fit.attempt, *self._under_standing_conditions(fit)]
        if not self.shown and not self.subjects.is_given:
            with suppress(FormulaError):  # before any distribution, it may be said of them all
                fit = fit_of(Attempt(self.target, EXAMPLE, equation), self.subjects)
                if fit.reading.is_general:
                    return [fit.attempt._replace(doubt=self._doubt(fit))]
        if slopes := self._as_slopes(equation):
            return slopes
        fits = self._best(self._fits(equation))
        is_crowded = len(fits) > _MAX_SUBJECTS
        doubt = self._doubt(fits[0]) or "too many distributions have its parameters" * is_crowded
        fits = fits[:_MAX_SUBJECTS]
        others = [other for fit in fits for other in self._under_standing_conditions(fit)]
        return [*(fit.attempt._replace(doubt=doubt) for fit in fits), *others]

    def _as_slopes(self, equation: Equation) -> list[Attempt]:
        """What is set to zero may be a score or a curve's slope, or any multiple of one."""
        sides = [side for side in equation.sides if side != ("0",)]
        if len(sides) != 1 or {r"\partial", "ell"} & (words := set(all_words(sides[0]))):
            return []
        subject, found = Subject(self.likely[0]), []
        time = next((letter for letter in TIMES if letter in words), "")
        if r"\sum" in words:
            kind, slopes = "score", [made("U", "_", p) for p in self.subjects.parameters(subject)]
        elif time and prose.TURNING.search(self.target.passage.lead):
            curves = (f"{log} {letter}({time})" for letter in "fh" for log in (r"\log", ""))
            kind, slopes = "slope", [tokens_of(rf"\frac{{d}}{{d{time}}} {c}") for c in curves]
        else:
            return []
        for slope in slopes:
            restated = Equation((slope, sides[0]), ("=",))
            attempt = Attempt(self.target, subject, restated, f"it may be any multiple of a {kind}")
            with suppress(FormulaError):
                found.append(fit_of(attempt, self.subjects).attempt)
        return found

    def _fits(self, equation: Equation) -> list[Fit]:
        """A law that is not in view counts only if the equation prints all of its parameters."""
        laws = list(dict.fromkeys((*self.likely, *self.shown)))
        if self.tag in RANDOM:
            letters = {law.family for law in self.shown if self.tag in law.tags}
            laws = [
                law
                for law in laws
                if not law
                or (law.tags & {*RANDOM} <= {self.tag} and (not letters or law.family in letters))
            ]
        fits, errors = [], []
        for subject in self.subjects.with_members(laws[:_MAX_LAWS] or self.likely, self.target):
            try:
                # Term by term, an equation no longer shows whose parameters it has.
                read = fit_of if subject.law in self.likely else fit_as_printed
                fit = read(Attempt(self.target, subject, equation), self.subjects)
            except FormulaError as error:
                errors.append(error)
            else:
                fits += [fit] if subject.law in self.likely or fit.is_exact else []
        if not fits:
            raise errors[0] if errors else FormulaError("It fits no distribution of the paper.")
        return fits

    def _best(self, fits: list[Fit]) -> list[Fit]:
        best = max((fit.reading.is_whole, fit.is_closed) for fit in fits)
        fits = [fit for fit in fits if (fit.reading.is_whole, fit.is_closed) == best]
        kept = [fit for fit in fits if fit.is_exact]
        if not any(fit.attempt.subject.law in self.likely for fit in kept):
            # A slip may have dropped a parameter, or a definition may hide it.
            plain = (f for f in fits[1:] if f.attempt.subject == Subject(f.attempt.subject.law))
            loose = [fits[0], *(f for f in plain if f.attempt.subject.law in self.likely[:3])]
            kept = [*loose, *(fit for fit in kept if not any(fit is other for other in loose))]
        return sorted(kept, key=lambda fit: fit.attempt.subject.law not in self.pointed)

    def _doubt(self, fit: Fit) -> str:
        passage, law, reading = self.target.passage, fit.attempt.subject.law, fit.reading
        is_general = not reading.topic or reading.is_general
        is_in_view = law in self.likely or self.subjects.main is not None
        is_far = law and (law.place > self.target.place or not is_in_view)
        if is_far and law not in self.pointed and not is_general:
            return "the text does not say which distribution it is about"
        cue = None if self.is_restated else prose.OTHER_VARIABLE.search(passage.before)
        if cue or (
            reading.topic not in OF_THE_LIKELIHOOD and (cue := prose.INEXACT.search(passage.lead))
        ):
            return f"the words {cue[0]!r} suggest that it is about something else"
        if law and not is_general and not self._is_named(law, fit):
            return "the text speaks of another distribution"
        if not is_general and self._follows_a_mass_function():
            return "the text speaks of a discrete distribution"
        if self._is_used_as_a_name():
            return "it may be a definition"
        words = " ".join((passage.before, *passage.headings))
        is_apart = prose.SUBMODEL.search(words) or prose.COMPARISON.search(words)
        if (
            fit.missing
            and is_apart
            and not is_general
            and not reading.formulas[0].startswith("limit(")
        ):
            return f"it may be about a sub-model, with no {' or '.join(sorted(fit.missing))}"
        return ""

    def _follows_a_mass_function(self) -> bool:
        """Tell whether P(X = x) has been printed in the section, since the last distribution."""
        since, section = self.shown[0].place if self.shown else -1, self.target.passage.section
        return any(
            since < printed.place < self.target.place
            and printed.passage.section == section
            and re.match(r"P ?[(\[][XYT]=", as_printed(printed.equation.sides[0]))
            for printed in self.subjects.glossary.equations
        )

    def _is_used_as_a_name(self) -> bool:
        """Tell whether a letter with no customary meaning may stand for a part of a quantity."""
        target, glossary = self.target, self.subjects.glossary
        definition = glossary.defined.get(target)
        if not definition or len(definition.bodies) > 1 or definition.name.letter in CUSTOMARY:
            return False
        later = (
            p for p in glossary.equations if 0 < p.passage.sentence - target.passage.sentence < 4
        )
        is_used = any(definition.name.letter in printed.words for printed in later)
        return is_used or bool(prose.PART.search(target.passage.lead))

    def _is_named(self, law: Law, fit: Fit) -> bool:
        """Tell whether the distribution that the text names, if it names one, can be this."""
        before, subject = self.target.passage.before, fit.attempt.subject
        own = set(law.names)
        own |= {*self.names.own, self.names.commonest} if law is self.subjects.main else set()
        is_mentioned = own & set(self.names.within(before)) and not prose.SUBMODEL.search(before)
        is_general = law.generics and (law in self.pointed or self.names.are_akin(self.owner, own))
        is_member = not fit.missing and (subject.baseline or subject.generator or fit.reading.fixed)
        return bool(self.owner in ("", *own) or is_mentioned or is_general or is_member)

    def _under_standing_conditions(self, fit: Fit) -> Iterator[Attempt]:
        """A case that the section has opened may still be in force."""
        parameters = set(self.subjects.parameters(fit.attempt.subject))
        own = filter(_is_telling, fit.attempt.equation.conditions)
        stated = {letter for condition in own for letter in _letters(condition)}
        standing = [
            condition
            for condition in self.subjects.glossary.standing(self.target)
            if _is_in_force(condition, parameters, fit.missing) and not stated & _letters(condition)
        ]
        for count in range(1, min(len(standing), 2) + 1):
            yield fit.attempt.under(standing[:count], "a condition was taken from elsewhere")


def _letters(condition: Tokens) -> set[str]:
    return {Name(word).identifier for word in all_words(condition) if word.isidentifier()} - {"oo"}


def _is_telling(condition: Tokens) -> bool:
    return condition[1:] != (">", "0") and r"\ne" not in condition


def _is_in_force(condition: Tokens, parameters: set[str], missing: set[str]) -> bool:
    """A value counts if its parameter is not printed, and a range if it is a parameter's."""
    letters = _letters(condition)
    if "=" in condition or r"\to" in condition:
        return bool(letters) and letters <= missing
    return bool(letters & parameters) and _is_telling(condition)
