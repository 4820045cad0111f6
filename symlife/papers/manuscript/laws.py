"""Sort a manuscript's curves into distributions."""

from dataclasses import dataclass, field

from symlife.papers.manuscript import prose
from symlife.papers.manuscript.curves import Curve, curve_of
from symlife.papers.manuscript.glossary import Glossary, Printed
from symlife.papers.manuscript.passages import DISPLAY, Passage
from symlife.verify.latex.groups import printed as as_printed
from symlife.verify.latex.names import RANDOM
from symlife.verify.latex.notation import Definition


@dataclass(eq=False)
class Law:
    """A distribution. The first of its curves need not be the one that defines it."""

    curves: list[Curve]
    names: set[str] = field(default_factory=set)

    @property
    def passage(self) -> Passage:
        return self.curves[0].printed.passage

    @property
    def place(self) -> int:
        return self.curves[0].printed.place

    @property
    def parameters(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for curve in self.curves for name in curve.parameters))

    @property
    def generics(self) -> frozenset[Definition]:
        return self.curves[0].generics

    @property
    def family(self) -> str:
        return next((curve.family for curve in self.curves if curve.family), "F")

    @property
    def tags(self) -> set[str]:
        return {curve.tag for curve in self.curves} - {""}

    @property
    def ids(self) -> set[str]:
        passages = (curve.printed.passage for curve in self.curves)
        return {id_ for p in passages for id_ in (*p.labels, *p.numbers, p.place)}

    @property
    def is_displayed(self) -> bool:
        return any(curve.printed.passage.is_display for curve in self.curves)


def laws_in(glossary: Glossary) -> list[Law]:
    laws: list[Law] = []
    curves: list[Curve] = []
    for printed in glossary.equations:
        if (curve := curve_of(printed, glossary, curves)) is None:
            continue
        curves.append(curve)
        owner = owner_of(printed, glossary)
        law = next((law for law in laws[::-1] if _belongs(curve, owner, law, laws, glossary)), None)
        if law is None:
            laws.append(law := Law([], _names_given(printed, laws, glossary)))
        law.curves.append(curve)
        law.names |= {owner, glossary.names.key(curve.tag) * (len(curve.tag) > 1)} - {""}
    return laws


def owner_of(printed: Printed, glossary: Glossary) -> str:
    """Return the distribution that the sentence is about, or else the one in its heading."""
    passage, names = printed.passage, glossary.names
    owner = names.owner(passage.lead) or names.owner(passage.before)
    if owner or prose.BORROWED.search(passage.lead):
        return owner
    return next(iter(names.within(" ".join(passage.headings[-1:]))), "")


def _names_given(printed: Printed, laws: list[Law], glossary: Glossary) -> set[str]:
    """A distribution is often named in the sentences beside its formula."""
    passage, names = printed.passage, glossary.names
    previous, following = glossary.around(passage, 1, -1), glossary.around(passage, -1, 1)
    texts = [text for text in (previous, passage.before) if prose.NOVELTY.search(text)]
    for text in (passage.after, following):
        if prose.NAMING.search(text) and DISPLAY not in text and not prose.SUBMODEL.search(text):
            texts.append(text)
    found = {name for text in texts for name in names.within(text)}
    found |= set(() if owner_of(printed, glossary) else names.within(previous)[-1:])
    return found - {name for law in laws for name in law.names}


def _belongs(curve: Curve, owner: str, law: Law, laws: list[Law], glossary: Glossary) -> bool:
    """Tell whether a curve is surely printed as one of this law's. If not, it starts another."""
    if not _is_compatible(curve, law):
        return False
    passage, is_whole = curve.printed.passage, set(curve.parameters) >= set(law.parameters)
    shown = [other for other in law.curves if other.printed.passage.is_display]
    is_repeat = any(other.quantity == curve.quantity for other in shown)
    words = " ".join((passage.before, *passage.headings[-1:]))
    if any(_is_restated(curve, other) for other in shown):
        return True
    if any(other.printed.passage.sentence == passage.sentence for other in law.curves):
        is_same = not is_repeat or (is_whole and prose.REWRITING.search(passage.lead))
        return bool(is_same and owner in ("", *law.names) and (is_whole or "=" not in passage.lead))
    if not is_whole and (prose.SUBMODEL.search(words) or "=" in passage.before):
        return False
    is_own = is_called_own(law, glossary)
    is_named = owner in law.names or (is_whole and _is_alias(curve, owner, law, laws, glossary))
    is_named |= is_whole and owner in glossary.names.within(" ".join(law.passage.headings[-1:]))
    is_near = law.curves[-1].printed.passage.section == passage.section
    if owner and not is_named and (law.names or not is_near):
        return False
    is_cited = bool(prose.references_in(passage.before) & law.ids)
    is_compared = prose.COMPARISON.search(" ".join((passage.before, *passage.headings)))
    if is_repeat:
        is_rewritten = is_cited or bool(prose.REWRITING.search(passage.lead))
        is_next = (
            is_near and len(shown) > 1 and not owner and not prose.ANOTHER.search(passage.lead)
        )
        is_rewritten = is_rewritten or is_next or (is_named and not is_near)
        is_in_view = is_near or law is laws[-1] or is_own or is_cited or is_named
        return bool(is_whole and is_rewritten and is_in_view and not is_compared)
    since = laws[laws.index(law) + 1 :]
    is_last = all(set(o.parameters) < set(law.parameters) or not o.is_displayed for o in since)
    is_current = not since or is_own or (is_whole and (is_last or not laws[-1].is_displayed))
    return is_named or is_cited or (is_current and not is_compared)


def _is_restated(curve: Curve, other: Curve) -> bool:
    """Tell that the formula is printed again, with nothing in it that may have a new meaning."""
    first, second = (as_printed(each.definition.bodies[0]) for each in (curve, other))
    is_same = (first, curve.quantity, curve.used) == (second, other.quantity, other.used)
    return is_same and not _values(curve)


def _values(curve: Curve) -> set[str]:
    """Return the values that are printed with a special case."""
    return {as_printed(c) for c in curve.printed.equation.conditions if "=" in c}


def _is_compatible(curve: Curve, law: Law) -> bool:
    """Tell that no letter, subscript, parameter, value or general function sets them apart."""
    listed = {name for other in law.curves for name in other.definition.arguments[1:]}
    has_letter = curve.family in ("", law.family) or not any(c.family for c in law.curves)
    has_tag = not curve.tag or law.tags == {curve.tag} or (not law.tags and curve.tag in RANDOM)
    general = [{d.called for d in each.generics if not d.indices} for each in (curve, law)]
    is_within = set(curve.parameters) <= {*law.parameters, *listed}
    values = [_values(curve), _values(law.curves[0])]
    is_another_case = all(values) and values[0] != values[1]
    return has_letter and has_tag and general[0] == general[1] and is_within and not is_another_case


def is_called_own(law: Law, glossary: Glossary) -> bool:
    words = " ".join((glossary.around(law.passage, 1, 1), *law.passage.headings[-1:]))
    return bool(prose.NOVELTY.search(words) or law.names & glossary.names.own)


def _is_alias(curve: Curve, owner: str, law: Law, laws: list[Law], glossary: Glossary) -> bool:
    """Tell whether the name or the subscript that comes with a curve is this law's after all."""
    names = glossary.names
    taken = {name for other in laws if other is not law for name in other.names}
    is_papers = bool(owner) and owner in {*names.own, names.commonest} - taken
    return (
        (is_papers and (law is laws[-1] or is_called_own(law, glossary)))
        or curve.tag in law.tags - set(RANDOM)
        or (bool(law.generics) and names.are_akin(owner, law.names))
    )
