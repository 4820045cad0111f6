"""The distributions that an equation may be about, ready to be declared and to read it by."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from symlife.declared import Declared, resolve
from symlife.domain import Domain
from symlife.errors import FormulaError
from symlife.papers.manuscript.building import Blueprint, Built, Draft
from symlife.papers.manuscript.curves import (
    GENERATOR,
    Curve,
    family_of,
    generic,
    is_general_generator,
    reserved_names,
    with_bound,
)
from symlife.papers.manuscript.glossary import Glossary, Printed
from symlife.papers.manuscript.laws import Law
from symlife.papers.manuscript.ranges import Ranges, domains_beside, ranges_of
from symlife.verify.claim import WHOLE, Claim, Range
from symlife.verify.latex.names import RANDOM, Name
from symlife.verify.latex.notation import Definition, Notation
from symlife.verify.latex.topics import CURVES, topics_in

_MAX_BASELINES, _MAX_READINGS = 12, 8


class Subject(NamedTuple):
    """A law, or its member with a given baseline or generator. With no law, the user's model."""

    law: Law | None
    baseline: Law | None = None
    generator: Printed | None = None
    example: str = ""  # a catalogue model, for what is said of every distribution

    @property
    def description(self) -> str:
        if self.law is None:
            return (
                f"any distribution, as tried on the {self.example}"
                if self.example
                else "the model given"
            )
        parts = [part.passage.id for part in (self.baseline, self.generator) if part]
        return (
            f"the distribution of {self.law.passage.id}"
            + f", with {' and '.join(parts)}" * bool(parts)
        )


EXAMPLE = Subject(None, example="weibull")


class Subjects:
    def __init__(
        self,
        glossary: Glossary,
        laws: list[Law],
        main: Law | None,
        given: Declared | None,
        label: str,
    ) -> None:
        """``given`` is the user's declaration of the main law, and ``label`` its equation."""
        self.glossary, self.laws, self.main = glossary, laws, main
        self.given, self.is_given, self.label = given, given is not None, label
        self.law_of = {curve.printed: law for law in laws for curve in law.curves}
        self.built: dict[Subject, list[Built]] = {}
        self._ranges: dict[Subject, Ranges] = {}
        self._names: dict[Subject, str] = {Subject(main): "model"}

    def is_definer(self, target: Printed) -> bool:
        law = self.law_of.get(target)
        if law is None or (law is self.main and self.is_given):
            return False
        return self.definer(law).printed is target

    def with_members(self, laws: Sequence[Law | None], target: Printed) -> Iterator[Subject]:
        for law in laws:
            yield Subject(law)
            yield from self._members(law, target) if law and law.generics else ()

    def definer(self, law: Law) -> Curve:
        built = self.built.get(Subject(law), [Built()])[0]
        return law.curves[built.curve] if built.curve >= 0 else _by_preference(law.curves)[0]

    def _members(self, law: Law, target: Printed) -> Iterator[Subject]:
        """Yield a general law with each printed baseline and generator, the nearest first."""

        def distance(place: int) -> tuple[bool, int]:
            return place > target.place, abs(place - target.place)

        letters = {definition.name.letter for definition in law.generics}
        printed_letters = self.glossary.letters_in(target) if letters else set()
        baselines = [
            other
            for other in sorted(self.laws, key=lambda other: distance(other.place))
            if letters - {GENERATOR, "a"}
            and not other.generics
            and self.definer(other).quantity in CURVES[:3]
            and not set(other.parameters) & set(law.parameters)
            and (
                self.is_built_on(law, other)
                or (other.parameters and set(other.parameters) <= printed_letters)
            )
        ]
        baselines.sort(key=lambda other: other.family not in letters)
        generators = [
            printed
            for printed in sorted(
                self.glossary.defined, key=lambda printed: distance(printed.place)
            )
            if GENERATOR in letters
            and printed.head
            and printed.head[0] == Name(GENERATOR)
            and not is_general_generator(printed)
        ]
        pairs = product([None, *baselines[:_MAX_BASELINES]], [None, *generators[:5]])
        return (
            Subject(law, baseline, generator)
            for baseline, generator in pairs
            if baseline or generator
        )

    def is_built_on(self, law: Law, baseline: Law) -> bool:
        """Tell whether the letter that looks general has been given a formula just before."""
        is_same = any(definition.name.letter == baseline.family for definition in law.generics)
        return is_same and baseline.place < law.place

    def _bound(self, subject: Subject) -> list[Definition]:
        found = [self.glossary.defined[subject.generator]] if subject.generator else []
        if subject.law and subject.baseline:
            curve = self.definer(subject.baseline)
            name = min((d.name for d in subject.law.generics if d.name.letter in "FGH"), key=str)
            names = {"cdf": name, "sf": replace(name, accent="bar")}
            name = names.get(curve.quantity, replace(name, letter=name.letter.lower()))
            found.append(replace(curve.definition, name=name))
        return found

    def parameters(self, subject: Subject) -> dict[str, Range]:
        built = self.built.get(subject, [Built()])[0]
        if built.models:
            return dict(next(iter(built.models.values())).domains)
        names = [name for law in (subject.law, subject.baseline) if law for name in law.parameters]
        if subject.law and subject.generator:  # it may have a parameter of its own
            with suppress(FormulaError):
                names += self.definer(subject.law).formulas(self._bound(subject))[0].parameters
        return dict.fromkeys(names, Domain())

    def ranges(self, subject: Subject) -> Ranges:
        if subject not in self._ranges:
            curves = [
                curve for law in (subject.law, subject.baseline) if law for curve in law.curves
            ]
            context = {definition for curve in curves for definition in curve.used}
            curves += [
                c
                for law in self.laws
                for c in law.curves
                if c.definition in context and set(c.parameters) <= set(self.parameters(subject))
            ]
            found = (
                ranges_of(curves, list(self.parameters(subject)), self.glossary)
                if curves
                else Ranges()
            )
            if subject.baseline:
                found.support = self.ranges(Subject(subject.baseline)).support
            if generator := subject.generator:  # each has its own radius
                for name in self.glossary.defined[generator].arguments:
                    found.domains.pop(name, None)
                found.domains |= domains_beside(
                    generator, [*self.parameters(subject)], self.glossary
                )
            self._ranges[subject] = found
        return self._ranges[subject]

    def blueprint(self, subject: Subject) -> Blueprint:
        curves, is_main = subject.law.curves if subject.law else [], subject == Subject(self.main)
        given = (
            resolve(Declared, subject.example)
            if subject.example
            else self.given
            if is_main
            else None
        )
        passages = {curve: curve.printed.passage for curve in curves if is_main}
        chosen = [c for c, p in passages.items() if self.label in (*p.labels, *p.numbers, p.place)]
        order = list(dict.fromkeys((*_by_preference(chosen), *_by_preference(curves))))
        if subject.law and (subject.baseline or subject.generator):
            order = [self.definer(subject.law)]
        drafts = tuple(
            Draft(curves.index(curve), place, curve.quantity, curve.time, formula)
            for curve in order
            for place, formula in enumerate(curve.formulas(self._bound(subject))[:_MAX_READINGS])
        )
        text = " ".join(self.glossary.manuscript.sentences)
        is_cdf = re.search(r"(cdf|CDF|distribution function)\W{0,4}\$ ?H", text)
        name = self._names.setdefault(subject, f"model_{len(self._names) + 1}")
        hazards = frozenset() if is_cdf else frozenset("H")
        return Blueprint(name, drafts, self.ranges(subject), hazards, given, bool(chosen))

    def notation(self, subject: Subject, target: Printed, built: Built | None = None) -> Notation:
        law, passage = subject.law, target.passage
        family, tags = (law.family, law.tags) if law else ("F", set())
        times = (curve.time.upper() for curve in (law.curves if law else ()))
        randoms = tuple(tags & set(RANDOM)) or ("X", "T", *times)
        # Whatever its letter and its label, a curve on the left is the subject's.
        if target.head and (name := target.head[0]).letter in "fFgGhHSR":
            own = self.law_of.get(target)
            tags |= (
                {name.tag} if own or (name.tag[:1].isupper() and "_" not in name.below) else set()
            )
            family = own.family if own and name.letter.upper() == own.family else family
        background = " ".join((*passage.headings[-1:], self.glossary.around(passage, 2, 1)))
        is_compound = self.is_given and law is self.main
        used = {definition for curve in (law.curves if law else ()) for definition in curve.used}
        definitions, rivals = self.glossary.with_rivals(
            self._definitions(subject, target), target, used
        )
        return Notation(
            self.parameters(subject),
            definitions=definitions,
            rivals=rivals,
            vocabulary=reserved_names() - (set() if is_compound else {GENERATOR}),
            support=built.support if built else self.ranges(subject).support or ("0", "oo"),
            family=family,
            tags=frozenset((*tags, *randoms)),
            randoms=randoms,
            is_in_prose=True,
            topics=target.topics,
            background=topics_in(background),
            meanings=self.glossary.meanings_at(target),
            remarks=self.glossary.remarks,
        )

    def _definitions(self, subject: Subject, target: Printed) -> Sequence[Definition]:
        law = subject.law
        general = list({d.called: d for d in law.generics if not d.indices}.values()) if law else []
        letters = {definition.name.identifier for definition in general}
        unknown = {family_of(definition.name) for definition in general}
        own = [
            definition
            for _, definition in self.glossary.definitions_at(target)
            if definition.indices
            or not definition.arguments
            or family_of(definition.name) not in unknown
        ]
        earlier = {curve.definition for other in self.laws for curve in other.curves}
        context = [d for d in self.definer(law).context if d in earlier] if law else []
        context += [each for d in general for each in generic(d.name.letter, d.name.below)]
        others = sorted(
            self.laws, key=lambda o: (o.place > target.place, abs(o.place - target.place))
        )
        beside = [
            self.definer(other).definition
            for other in others
            if other is not law
            and (other.tags - set(RANDOM) or (law and other.family != law.family))
            and self.definer(other).quantity in CURVES[:3]
            and (other.family not in letters or other.tags)
        ]
        bound = self._bound(subject)
        return (*with_bound((*own, *context), bound), *beside)

    def setting(self, subject: Subject, built: Built) -> Claim:
        ranges = self.ranges(subject)
        whole: Mapping[str, Range] = dict.fromkeys(ranges.whole, WHOLE)
        return Claim(
            (),
            built.models,
            let=built.let,
            variables=whole,
            where=tuple(dict.fromkeys(ranges.where)),
        )


def _by_preference(curves: Sequence[Curve]) -> list[Curve]:
    """A cdf gives the density by a derivative, which is surer and quicker than an integral."""
    return sorted(
        curves,
        key=lambda curve: (
            r"\int" in curve.definition.bodies[0],
            not curve.printed.passage.is_display,
            max(CURVES.index(curve.quantity), 1),
        ),
    )
