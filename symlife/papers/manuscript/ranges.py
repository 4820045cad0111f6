"""The ranges of a distribution's parameters and its support, as the text states them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from symlife.domain import Domain
from symlife.errors import SymlifeError
from symlife.papers.manuscript import prose
from symlife.papers.manuscript.curves import Curve
from symlife.papers.manuscript.glossary import Glossary, Printed
from symlife.verify.latex.choices import Choices
from symlife.verify.latex.conditions import Condition
from symlife.verify.latex.groups import Tokens, all_words, tokens_of
from symlife.verify.latex.layout import conditions_in
from symlife.verify.latex.names import symbols_in
from symlife.verify.latex.notation import Notation
from symlife.verify.latex.quantities import Reader

_IN_WORDS = {
    "positive": "> 0",
    "non-?negative": r"\ge 0",
    "unrestricted|real": r"\in \mathbb{R}",
}
_CASE = re.compile(r"^\s*(For|If|When|In the case|Setting|Taking)\b|, (for|if|when) *$")


@dataclass
class Ranges:
    domains: dict[str, Domain] = field(default_factory=dict)
    support: tuple[str, str] | None = None
    whole: list[str] = field(default_factory=list)
    where: list[str] = field(default_factory=list)  # conditions that tie parameters together


def ranges_of(curves: Sequence[Curve], parameters: Sequence[str], glossary: Glossary) -> Ranges:
    """The nearest statement about a name counts. Later ones are usually cases."""
    found = Ranges()
    times = list(dict.fromkeys(curve.time for curve in curves))
    notation = Notation(dict.fromkeys((*parameters, *times), Domain()), family="")
    for rank, printed in enumerate(_statements(curves, glossary)):
        conditions = list(_read(printed, notation))
        for name in parameters:
            if name not in found.domains and (domain := _domain(name, conditions)):
                found.domains[name] = domain
        for time in times if found.support is None else ():
            ends = _ends(time, conditions, set(parameters))
            if any(ends) and found.support is None:
                lower, upper = (end[0] if end else "" for end in ends)
                found.support = (lower or ("-oo" if upper in ("0", "oo") else "0"), upper or "oo")
        if rank < 2 * len(curves):
            found.whole += [name for c in conditions for name in c.whole if name in parameters]
            tests = (test for condition in conditions for test in condition.inequalities)
            found.where += [
                t for t in tests if len(symbols_in(t)) > 1 and symbols_in(t) <= set(parameters)
            ]
    return found


def domains_beside(
    printed: Printed, parameters: Sequence[str], glossary: Glossary
) -> dict[str, Domain]:
    """Return the ranges that an equation's own sentence states."""
    stated = [*printed.equation.conditions, *glossary.conditions_of(glossary.near(printed, [0]))]
    conditions = list(_read(stated, Notation(dict.fromkeys(parameters, Domain()), family="")))
    return {name: domain for name in parameters if (domain := _domain(name, conditions))}


def _statements(curves: Sequence[Curve], glossary: Glossary) -> Iterator[list[Tokens]]:
    passages = glossary.manuscript.passages

    def stated(places: list[int]) -> list[Tokens]:
        return [
            *glossary.conditions_of(places),
            *(c for p in places for c in _in_words(p, glossary)),
        ]

    for curve in curves:
        yield list(curve.conditions)
        yield stated(glossary.near(curve.printed, [0]))
    cited = prose.references_in(curves[0].printed.passage.before)
    earlier = [p for p in glossary.equations if p.place < curves[0].printed.place][::-1]
    for printed in earlier:
        if cited & {*printed.passage.labels, *printed.passage.numbers}:
            yield [*printed.equation.conditions, *stated(glossary.near(printed, [0]))]
    for gap in (1, -1, 2, -2):
        for curve in curves:
            places = glossary.near(curve.printed, [gap])
            yield stated([p for p in places if not _CASE.search(passages[p].before)])
    first = curves[0].printed
    own = [p for p, passage in enumerate(passages) if passage.section == first.passage.section]
    for place in (*own, *range(first.place - 1, -1, -1)):
        if "parameter" in (passages[place].before + passages[place].after).lower():
            # Another section may use the letter for something else, so it cannot widen a range.
            headings = passages[place].headings
            is_above = headings and headings == first.passage.headings[: len(headings)]
            is_wide = (
                place not in own
                and not is_above
                and {"-", r"\R", "|", "oo"} & {*all_words(glossary.tokens.get(place, ()))}
            )
            yield [] if is_wide else stated([place])
    times = {curve.time for curve in curves}
    for printed in earlier:
        if printed.passage.section == first.passage.section:
            yield [c for c in printed.equation.conditions if times.isdisjoint(all_words(c))]


def _in_words(place: int, glossary: Glossary) -> list[Tokens]:
    passage = glossary.manuscript.passages[place]
    for words, relation in _IN_WORDS.items():
        said = re.match(
            rf"(\s*(,|and|\$[^$=<>]*\$))*\s*(is|are) (an? |all |strictly )?({words})", passage.after
        )
        if said and not passage.is_display and place in glossary.tokens:
            names = glossary.tokens[place]
            return list(conditions_in((*names, *tokens_of(relation)))[0])
    return []


def _read(printed: list[Tokens], notation: Notation) -> Iterator[Condition]:
    for tokens in printed:
        try:
            yield Reader(notation, Choices({})).condition(tokens)
        except SymlifeError:
            continue


def _ends(
    name: str, conditions: list[Condition], allowed: set[str]
) -> list[tuple[str, bool] | None]:
    """Return the first lower and upper bound, and whether each is attained."""
    links = [link for c in conditions for link in c.links if link[1] in ("<", "<=")]
    below = ((a, r == "<=") for a, r, b in links if b == name and symbols_in(a) <= allowed)
    above = ((b, r == "<=") for a, r, b in links if a == name and symbols_in(b) <= allowed)
    ends = [next(below, None), next(above, None)]
    return [ends[0], None] if ends[0] and ends[1] and ends[0][0] == ends[1][0] else ends


def _domain(name: str, conditions: list[Condition]) -> Domain | None:
    below, above = _ends(name, conditions, set())
    if not below and not above:
        return None
    upper, is_reached = above or ("oo", False)
    lower, is_attained = below or ("-oo" if upper[0] in "-0" else "0", False)
    lower, upper = (re.sub(r"[()]", "", end) for end in (lower, upper))
    try:
        return Domain.parse(f"{'(['[is_attained]}{lower}, {upper}{')]'[is_reached]}", name)
    except SymlifeError:
        return None
