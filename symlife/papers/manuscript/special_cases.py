"""A curve that starts a distribution may be printed as a special case of an earlier one."""

from collections.abc import Iterator
from itertools import islice

from symlife.errors import FormulaError
from symlife.papers.manuscript import prose
from symlife.papers.manuscript.attempts import Attempt, Fit, fit_of
from symlife.papers.manuscript.curves import GENERATOR
from symlife.papers.manuscript.glossary import Printed
from symlife.papers.manuscript.laws import Law
from symlife.papers.manuscript.subjects import Subject, Subjects
from symlife.verify.latex.layout import Equation

_MAX_PARENTS = 4
_DOUBT = "it may be another distribution"


def as_special_cases(target: Printed, equation: Equation, subjects: Subjects) -> list[Attempt]:
    """Return it as a sub-model or a member of each law that has exactly its parameters."""
    law = subjects.law_of[target]
    before = [o for o in reversed(subjects.laws) if o.place < law.place and o.is_displayed]
    cited = prose.references_in(target.passage.before)
    pointed = [other for other in before if cited & other.ids and _may_contain(other, law)]
    parents = pointed or [other for other in before if other is subjects.main or other.generics][:2]
    wider = (other for other in before if set(other.parameters) > set(law.parameters))
    parents += [other for other in islice(wider, 1) if other not in parents and not pointed]
    found = [
        fit.attempt._replace(doubt="") if _is_sure(fit, bool(pointed)) else fit.attempt
        for subject in subjects.with_members(parents, target)
        if subject.baseline is not law
        and _general_letters(subject) == _general_letters(Subject(law))
        for fit in _exact_fit(Attempt(target, subject, equation, _DOUBT), subjects)
    ]
    return sorted(found, key=lambda attempt: bool(attempt.doubt))[:_MAX_PARENTS]


def _may_contain(parent: Law, law: Law) -> bool:
    is_wider = parent.generics or set(parent.parameters) - set(law.parameters)
    return bool(is_wider) and (not law.tags or not parent.tags or parent.tags == law.tags)


def _general_letters(subject: Subject) -> set[str]:
    letters = {d.name.letter for d in (subject.law.generics if subject.law else ())} - {"a"}
    letters -= {GENERATOR} if subject.generator else set()
    return letters & {GENERATOR} if subject.baseline else letters


def _exact_fit(attempt: Attempt, subjects: Subjects) -> Iterator[Fit]:
    """The values that make it a sub-model may have been given before its own sentence."""
    standing = subjects.glossary.standing(attempt.target)
    values = [condition for condition in standing if "=" in condition or r"\to" in condition]
    others = [attempt.under(values[:count], "a value was taken from elsewhere") for count in (1, 2)]
    for each in [attempt, *others][: len(values) + 1]:
        try:
            fit = fit_of(each, subjects)
        except FormulaError:
            continue
        if not fit.missing or (each is attempt and fit.reading.fixed):  # another may cancel
            yield fit
            return


def _is_sure(fit: Fit, is_pointed: bool) -> bool:
    law, baseline, generator, _ = fit.attempt.subject
    if law is None or fit.attempt.doubt != _DOUBT or fit.missing:
        return False
    passage = fit.attempt.target.passage
    sections = {part.passage.section for part in (law, baseline) if part}
    is_near = passage.section in sections and not prose.COMPARISON.search(
        " ".join((passage.before, *passage.headings))
    )
    is_placed = baseline and baseline.family in {d.name.letter for d in law.generics}
    is_named = generator and generator.passage.paragraph == passage.paragraph
    return bool(fit.reading.fixed or is_named or (is_placed and (is_pointed or is_near)))
