"""Audit a manuscript: declare its distributions, and give each display a verdict."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import count
from pathlib import Path

from symlife.declared import Declared
from symlife.errors import FormulaError, SymlifeError
from symlife.papers.manuscript.attempts import Attempt, readings_for
from symlife.papers.manuscript.attribution import attempts_at
from symlife.papers.manuscript.building import Built, build
from symlife.papers.manuscript.corrections import corrected
from symlife.papers.manuscript.defining import (
    Choice,
    as_defining,
    as_integrals,
    choice_in_words,
    chosen,
)
from symlife.papers.manuscript.glossary import Glossary, Printed
from symlife.papers.manuscript.laws import laws_in
from symlife.papers.manuscript.passages import Passage, read_manuscript
from symlife.papers.manuscript.record import Finding, Record
from symlife.papers.manuscript.subjects import Subject, Subjects
from symlife.verify.latex.groups import printed as as_printed
from symlife.verify.latex.words import problem_in
from symlife.verify.reading_verdict import Effort, Option, Part, combined, concluded, settled
from symlife.verify.verdict import Verdict

_DECLARING_SECONDS = 20.0


@dataclass
class _Statement:
    """One equation of a display, or one of its cases, on its way to a verdict."""

    printed: Printed
    attempts: list[Attempt] = field(default_factory=list)
    options: list[tuple[Attempt | None, Option]] = field(default_factory=list)
    part: Part = field(default_factory=lambda: _undecided(""))
    attempt: Attempt | None = None  # the one that settled it
    is_a_definition: bool = False


def audit_manuscript(path: Path, model: Choice, effort: Effort) -> Record:
    glossary = Glossary(read_manuscript(path))
    laws = laws_in(glossary)
    main, given = chosen(model, laws, glossary)
    subjects = Subjects(glossary, laws, main, given, str(model).strip("()"))
    displayed = [Subject(law) for law in laws if law.is_displayed]
    _declare([Subject(main)] * bool(main or given) + displayed, subjects, effort)
    statements = [s for p in glossary.equations if p.passage.is_display for s in _read(p, subjects)]
    _declare((attempt.subject for s in statements for attempt in s.attempts), subjects, effort)
    for statement in statements:
        _offer(statement, subjects)
    _screen(statements, effort)
    for statement in statements:
        _as_a_definition(statement, subjects)
    _screen(statements, effort)
    verdicts = _verdicts(statements, effort)
    findings: dict[str, Finding] = {}
    for place, passage in enumerate(glossary.manuscript.passages):
        if passage.is_display:
            own = [
                (s, v)
                for s, v in zip(statements, verdicts, strict=True)
                if s.printed.place == place
            ]
            ids = (passage.id + f" ({n})" * (n > 1) for n in count(1))
            finding = _finding(passage, own, glossary.problems.get(place), subjects)
            findings[next(id_ for id_ in ids if id_ not in findings)] = finding
    models: list[Declared] = [*subjects.built.get(Subject(main), [Built()])[0].models.values()]
    notes = (choice_in_words(subjects), *glossary.manuscript.notes)
    return Record(path, glossary.manuscript.title or path.name, notes, tuple(models), findings)


def _undecided(reason: str) -> Part:
    return Part(Verdict("undecided", reason))


def _declare(needed: Iterable[Subject], subjects: Subjects, effort: Effort) -> None:
    new = [subject for subject in dict.fromkeys(needed) if subject not in subjects.built]
    effort = effort._replace(seconds=max(effort.seconds, _DECLARING_SECONDS))
    found = effort.each(build, list(map(subjects.blueprint, new)), "Declaring")
    for subject, built in zip(new, found, strict=True):
        subjects.built[subject] = built or [Built(problem="it takes too long to declare")]


def _read(printed: Printed, subjects: Subjects) -> list[_Statement]:
    try:
        return [_Statement(printed, attempts) for attempts in attempts_at(printed, subjects)]
    except FormulaError as error:
        return [_Statement(printed, part=_undecided(f"not read: {problem_in(error)}"))]


def _offer(statement: _Statement, subjects: Subjects) -> None:
    """Read the equation for each subject. One that could not be declared may be the one meant."""
    lost = [a.subject for a in statement.attempts if not subjects.built[a.subject][0].models]
    doubt = ""
    if lost:
        doubt = f"{lost[0].description} is not declared, as {subjects.built[lost[0]][0].problem}"
        statement.part = _undecided(doubt)
    for attempt in statement.attempts:
        for built in subjects.built[attempt.subject] if attempt.subject not in lost else ():
            try:
                readings = readings_for(
                    attempt._replace(doubt=attempt.doubt or doubt), subjects, built
                )
            except FormulaError as error:
                statement.part = _undecided(f"not read: {problem_in(error)}")
                continue
            setting = subjects.setting(attempt.subject, built)
            statement.options += [(attempt, Option(reading, setting)) for reading in readings]


def _screen(statements: list[_Statement], effort: Effort) -> None:
    due = [statement for statement in statements if statement.options]
    tasks = [[option for _, option in statement.options] for statement in due]
    for statement, part in zip(due, effort.each(_screened, tasks, "Reading"), strict=True):
        statement.part = part or effort.late
        statement.attempt, statement.options = statement.options[statement.part.place][0], []


def _screened(options: list[Option], seconds: float, seed: int) -> Part:
    try:
        return settled(options, seconds, seed)
    except SymlifeError as error:
        return _undecided(f"not checked: {problem_in(error)}")


def _as_a_definition(statement: _Statement, subjects: Subjects) -> None:
    """What no earlier distribution decides may define one, or a name."""
    printed = statement.printed
    if statement.part.screened.status != "undecided":
        return
    if subjects.is_definer(printed):
        law = subjects.law_of[printed]
        statement.part, statement.attempt = as_defining(law, subjects), None
        if not subjects.built[Subject(law)][0].models:
            statement.options = [(None, option) for option in as_integrals(law, subjects)]
    elif definition := subjects.glossary.defined.get(printed):
        is_chain = len(definition.bodies) > 1 and statement.attempt
        if not is_chain and set(printed.topics) <= {"pdf", "cdf"}:
            statement.part = _undecided(f"it defines {as_printed(printed.equation.sides[0])}")
            statement.attempt, statement.is_a_definition = None, True


def _verdicts(statements: list[_Statement], effort: Effort) -> list[Verdict]:
    """What follows from a series or a joint density is only as good as that."""
    verdicts = concluded([statement.part for statement in statements], effort, "Checking")
    due = {
        place: (part.claim, part.reading, verdict)
        for place, (part, verdict) in enumerate(
            zip((s.part for s in statements), verdicts, strict=True)
        )
        if verdict.status == "refuted" and part.claim and part.reading
    }
    for place, found in zip(
        due, effort.each(corrected, list(due.values()), "Correcting"), strict=True
    ):
        verdicts[place] = verdicts[place] if found is None else found
    failed: set[Printed] = set()
    for place, (statement, verdict) in enumerate(zip(statements, verdicts, strict=True)):
        premise = statement.attempt.premise if statement.attempt else None
        if premise in failed and premise:
            reason = f"it rests on {premise.passage.id}, which fails"
            verdicts[place] = Verdict("undecided", reason, verdict.understood)
        elif premise:
            how = "term by term " * bool(statement.attempt and statement.attempt.expansion)
            reason = f"{verdict.reason}; it is taken {how}from {premise.passage.id}"
            status = "agrees" if verdict.holds else verdict.status
            verdicts[place] = replace(verdict, status=status, reason=reason)
        if verdict.status == "refuted" or premise in failed:
            failed.add(statement.printed)
    return verdicts


def _finding(
    passage: Passage,
    judged: list[tuple[_Statement, Verdict]],
    problem: str | None,
    subjects: Subjects,
) -> Finding:
    stated = [(s, verdict) for s, verdict in judged if not s.is_a_definition]
    if not stated:
        reasons = dict.fromkeys(verdict.reason for _, verdict in judged)
        reason = "; ".join(reasons) or (f"not read: {problem}" if problem else "it is no equation")
        return Finding(passage, Verdict("undecided", reason), is_a_definition=bool(judged))
    verdict = combined([verdict for _, verdict in stated])
    ranked = [s for s, _ in sorted(stated, key=lambda pair: pair[1].status != verdict.status)]
    claims = tuple(s.part.claim for s in ranked if s.part.claim and ranked[0].part.claim)
    about = dict.fromkeys(s.attempt.subject for s in ranked if s.attempt)
    others = (subject.description for subject in about if subject != Subject(subjects.main))
    return Finding(passage, verdict, claims, "; ".join(others))
