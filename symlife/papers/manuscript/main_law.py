"""Tell which of a manuscript's distributions is its own."""

import math

from symlife.errors import SymlifeError, suggestion
from symlife.papers.manuscript import prose
from symlife.papers.manuscript.glossary import Glossary
from symlife.papers.manuscript.laws import Law, is_called_own
from symlife.verify.latex.names import TIMES, Name

_CATALOGUE = 4  # so many laws under headings of their own need no main one


def law_labelled(label: str, laws: list[Law], glossary: Glossary) -> Law | None:
    """Return the law of the equation with this label or number, if the paper has that equation."""
    label = label.strip("()")
    found = next((law for law in laws if label in law.ids), None)
    displays = (passage for passage in glossary.manuscript.passages if passage.is_display)
    if found is None and any(label in (*p.labels, *p.numbers, p.place) for p in displays):
        raise SymlifeError(
            f"Equation {label} defines no distribution that could be read. {candidates_among(laws)}"
        )
    return found


def candidates_among(laws: list[Law], typed: str = "") -> str:
    shown = [law for law in laws if law.is_displayed] or laws
    listed = "; ".join(f"{law.passage.id} ({', '.join(law.parameters)})" for law in shown)
    hint = suggestion(typed, [law.passage.id for law in shown]).strip() if typed else ""
    return (
        f"These equations define one: {listed}. {hint}".strip()
        if shown
        else "None in the paper does."
    )


def main_law(laws: list[Law], glossary: Glossary) -> Law | None:
    """Return the paper's own distribution, or None for a catalogue or a survey of many."""
    shown = [law for law in laws if law.is_displayed] or laws
    if not shown:
        raise SymlifeError(
            "No equation of the paper could be read as a cdf, a survival function, a density or a "
            "hazard. Give the model, with --model or model=."
        )
    scores = {law: merit(law, laws, glossary) for law in shown}
    best, *rest = sorted(shown, key=lambda law: -scores[law])
    sections = {law.passage.section for law in shown}
    is_catalogue = len(sections) >= max(_CATALOGUE, 0.6 * len(shown))
    if is_catalogue and (not is_called_own(best, glossary) or len(sections) >= 3 * _CATALOGUE):
        return None
    rivals = [law for law in rest if scores[best] - scores[law] < 1 and not _is_twin(law, best)]
    if rivals and len(shown) >= 2 * _CATALOGUE and not is_called_own(best, glossary):
        return None
    if rivals and not is_called_own(best, glossary):
        raise SymlifeError(
            "Cannot tell which distribution is the paper's own. Choose one by its label, with "
            f"--model or model=. {candidates_among(laws)}"
        )
    return best


def _is_twin(law: Law, other: Law) -> bool:
    return set(law.parameters) == set(other.parameters) and bool(law.names & other.names)


def _letters(law: Law) -> set[str]:
    return {name.partition("_")[0] for name in law.parameters} - {*TIMES}


def merit(law: Law, laws: list[Law], glossary: Glossary) -> float:
    passage, names = law.passage, glossary.names
    sentence, headings = f"{passage.before} {passage.after}", " ".join(passage.headings)
    is_introduction = "introduction" in headings.lower()
    near = glossary.around(passage, 1, 1)
    if is_introduction:  # there these words recall a definition
        sentence, near = (text.replace("said to", "") for text in (sentence, near))
    own = {curve.definition for curve in law.curves}
    is_built_on = any(
        own & curve.used for other in laws if other is not law for curve in other.curves
    )
    cues = (
        (-2, is_built_on),
        (3, prose.NOVELTY.search(sentence)),
        (1.5, prose.NOVELTY.search(near)),
        (2, prose.NOVELTY.search(headings)),
        (3, law.names & names.own),
        (1.5, names.commonest in law.names),
        (-2, prose.BORROWED.search(passage.before) and not prose.NOVELTY.search(sentence)),
        (-1, is_introduction),
        (-4, prose.COMPARISON.search(f"{passage.before} {headings}")),
        (-3, prose.SUBMODEL.search(f"{passage.before} {' '.join(passage.headings[-1:])}")),
    )
    letters = {letter for other in laws for letter in _letters(other)}
    alike = (o.place for o in laws if o.place > law.place and _letters(o) == _letters(law))
    last = min(alike, default=math.inf)  # what follows may be about that one
    about = [
        printed
        for printed in glossary.equations
        if printed.passage.is_display
        and law.place < printed.place < last
        and {Name(word).identifier for word in printed.words} & letters == _letters(law)
    ]
    return sum(weight for weight, cue in cues if cue) + 0.6 * min(len(about), 6)
