"""What a paper says of a latent count follows from the joint density that it prints."""

from dataclasses import replace
from typing import NamedTuple

from symlife.papers.manuscript.glossary import Glossary, Printed
from symlife.verify.latex.groups import Group, Tokens, made, printed, tokens_of
from symlife.verify.latex.layout import Equation
from symlife.verify.latex.names import lone_name
from symlife.verify.latex.words import Word


class _Joint(NamedTuple):
    source: Printed
    time: str
    letter: str  # of the count
    start: str  # the least count

    def summed(self, term: Tokens) -> Tokens:
        return (*tokens_of(rf"\sum_{{{self.letter}={self.start}}}^{{\infty}}"), *_bracketed(term))


def by_the_joint_density(
    target: Printed, equation: Equation, glossary: Glossary, is_model_given: bool
) -> tuple[Equation, Printed | None] | None:
    """Restate f(x, z), or the law or a moment of Z given x. Return what that rests on too."""
    if own := _as_joint(target):
        sides = (tokens_of(f"f({own.time})"), own.summed(equation.sides[-1]))
        conditions = tuple(c for c in equation.conditions if own.letter not in c)
        return Equation(sides, ("=",), conditions), None
    name, arguments = target.head or (None, None)
    if is_model_given or not name or not arguments or arguments.separators[:1] != ["|"]:
        return None
    earlier = (p for p in reversed(glossary.equations) if p.place < target.place)
    joint = next(filter(None, map(_as_joint, earlier)), None)
    if not joint or not (left := _given_the_time(name.identifier, arguments.items[0], joint)):
        return None
    counts = (made(joint.letter, r"\in", r"\N"), made(joint.letter, ">=", joint.start))
    sides, conditions = (left, equation.sides[-1]), (*equation.conditions, *counts)
    return replace(equation, sides=sides, relations=("=",), conditions=conditions), joint.source


def _given_the_time(operator: str, event: Tokens, joint: _Joint) -> Tokens:
    """Spell out E(Z | x), Var(Z | x), P(Z = z | x) or f(z | x); nothing for anything else."""
    if not event or str(event[0]).lower() != joint.letter:
        return ()
    share = (*_bracketed(joint.source.equation.sides[-1]), *tokens_of(f"/f({joint.time})"))
    mean = joint.summed((*made(joint.letter), *share))
    if operator == "E":
        return mean * (len(event) == 1)
    if operator == "Var":
        square = _bracketed(joint.summed((*made(joint.letter, "^", "2"), *share)))
        return (*square, *made("-"), *_bracketed(mean), *made("^", "2")) * (len(event) == 1)
    return share * (event[-1] == joint.letter and len(event) in (1, 3))


def _as_joint(source: Printed) -> _Joint | None:
    """Tell f(x, z; ...), where the text calls it a joint density and z is a count."""
    name, arguments = source.head or (None, None)
    if not (name and arguments and name.letter in "fg" and arguments.separators[:1] == [","]):
        return None
    listed = {item.identifier for item in map(lone_name, arguments.items[:2]) if item}
    counts, times, passage = listed & {"z", "n"}, listed & {"x", "t", "y"}, source.passage
    if not (counts and times and any(word in passage.before for word in ("joint", "complete"))):
        return None
    count, conditions = counts.pop(), source.equation.conditions
    if any(c[:2] in ((count, "="), (count, r"\ne")) for c in conditions):  # only some of its terms
        return None
    start = next((printed(c[2:]) for c in conditions if c[:2] == (count, ">=")), "1")
    is_whole = (count, r"\in", r"\N") in conditions or "EM" in " ".join(passage.headings)
    return _Joint(source, times.pop(), count, start) if is_whole and start.isdigit() else None


def _bracketed(tokens: Tokens) -> Tokens:
    return (Group(Word("("), tokens, Word(")")),)
