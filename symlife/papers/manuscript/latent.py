"""What a paper says of a latent count follows from the joint density that it prints."""

from dataclasses import replace

from symlife.papers.manuscript.glossary import Glossary, Printed
from symlife.verify.latex.groups import Group, Tokens, made, tokens_of
from symlife.verify.latex.layout import Equation
from symlife.verify.latex.names import TIMES, lone_name
from symlife.verify.latex.words import Word

_COUNTS = ("z", "n")


def by_the_joint_density(
    target: Printed, equation: Equation, glossary: Glossary, is_model_given: bool
) -> tuple[Equation, Printed | None] | None:
    """Restate f(x, z), P(Z = z | x) or E(Z | x) by the density, and return what that rests on."""
    if letters := _time_and_count(target):
        time, count = letters
        sides = (tokens_of(f"f({time})"), _summed(count, _bracketed(equation.sides[-1])))
        return Equation(sides, ("=",)), None
    earlier = (p for p in reversed(glossary.equations) if p.place < target.place)
    joint = next(filter(_time_and_count, earlier), None)
    if is_model_given or not joint or not target.head or not (arguments := target.head[1]):
        return None
    (time, count), first = _time_and_count(joint) or ("", ""), arguments.items[0]
    if arguments.separators[:1] != ["|"] or str(first[0]).lower() != count:
        return None
    share = (*_bracketed(joint.equation.sides[-1]), *tokens_of(f"/f({time})"))
    if target.head[0].identifier == "E" and len(first) == 1:
        left = _summed(count, (*made(count), *share))
    elif first[-1] == count and len(first) in (1, 3):
        left = share
    else:
        return None
    conditions = (*equation.conditions, made(count, r"\in", r"\N"))
    restated = replace(equation, sides=(left, equation.sides[-1]), relations=("=",))
    return replace(restated, conditions=conditions), joint


def _time_and_count(printed: Printed) -> tuple[str, str] | None:
    """Return the letters of f(x, z; ...), where the text calls it a joint density."""
    name, arguments = printed.head or (None, None)
    if not (name and arguments and name.letter in "fg" and arguments.separators[:1] == [","]):
        return None
    listed = {item.identifier for item in map(lone_name, arguments.items[:2]) if item}
    counts, times = listed & {*_COUNTS}, listed & {*TIMES} - {*_COUNTS}
    is_said = any(word in printed.passage.before for word in ("joint", "complete"))
    if not (counts and times and is_said):
        return None
    time, count, conditions = times.pop(), counts.pop(), printed.equation.conditions
    starts = [condition[2:] for condition in conditions if condition[:2] == (count, ">=")]
    is_whole = (count, r"\in", r"\N") in conditions or "EM" in " ".join(printed.passage.headings)
    return (time, count) if is_whole and starts in ([], [("1",)]) else None


def _bracketed(tokens: Tokens) -> Tokens:
    return (Group(Word("("), tokens, Word(")")),)


def _summed(count: str, term: Tokens) -> Tokens:
    return (*tokens_of(rf"\sum_{{{count}=1}}^{{\infty}}"), *_bracketed(term))
