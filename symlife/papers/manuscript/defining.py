"""The paper's own model: how the user's choice finds it, and the verdict on what defines a law."""

import os
from dataclasses import replace

from symlife.declared import Declared, is_catalogue_name, resolve
from symlife.errors import SymlifeError
from symlife.papers.manuscript import prose
from symlife.papers.manuscript.building import Built
from symlife.papers.manuscript.glossary import Glossary
from symlife.papers.manuscript.laws import Law, owner_of
from symlife.papers.manuscript.main_law import candidates_among, law_labelled, main_law, merit
from symlife.papers.manuscript.subjects import Subject, Subjects
from symlife.verify.latex.readings import Reading
from symlife.verify.reading_verdict import Option, Part
from symlife.verify.verdict import Verdict

Choice = Declared | str | os.PathLike[str] | None


def chosen(
    model: Choice, laws: list[Law], glossary: Glossary
) -> tuple[Law | None, Declared | None]:
    """Return the paper's own law, and the user's declaration of it if there is one."""
    if model is None:
        return main_law(laws, glossary), None
    if isinstance(model, str | int) and (law := law_labelled(str(model), laws, glossary)):
        return law, None
    try:
        given = resolve(Declared, model)
    except SymlifeError as error:
        if not is_catalogue_name(model):
            raise
        hint = candidates_among(laws, str(model))
        raise SymlifeError(
            f"{model!r} is no model, and no equation's label. {hint} {error}"
        ) from None
    letters = set(given.parameters)
    alike = [law for law in laws if len(law.parameters) == len(letters)]
    alike = [law for law in alike if not law.generics or set(law.parameters) == letters]
    alike.sort(key=lambda law: (set(law.parameters) != letters, -merit(law, laws, glossary)))
    return next(iter(alike), None), given


def choice_in_words(subjects: Subjects) -> str:
    """Say what the model is, and what was assumed of it."""
    main = subjects.main
    if main is None and not subjects.is_given:
        return (
            "No one distribution is the paper's own, so each display goes by the text around it. "
            + candidates_among(subjects.laws)
        )
    built = subjects.built[Subject(main)][0]
    source = "The model is the one given"
    if main and not subjects.is_given:
        curve = subjects.definer(main)
        passage = curve.printed.passage
        place = f" ({passage.place})" * (passage.id != passage.place)
        source = f"The model is the {curve.quantity.replace('_', ' ')} of {passage.id}{place}"
    if not built.models:
        return f"{source}, but {built.problem}."
    domains, stated = subjects.parameters(Subject(main)), subjects.ranges(Subject(main)).domains
    listed = "".join(f", {name} in {domain}" for name, domain in domains.items())
    sentences = [f"{source}: x in ({', '.join(built.support)}){listed}."]
    assumed = [name for name, domain in domains.items() if stated.get(name) != domain]
    if assumed and not subjects.is_given:
        sentences.append(f"The range of {' and '.join(assumed)} is assumed.")
    if main is None and subjects.laws:
        sentences.append("No distribution that the paper prints has its parameters.")
    if len(built.models) > 1:
        instances = ", ".join(name.partition("_")[2] for name in built.models)
        sentences.append(f"It is general, and is checked on these instances: {instances}.")
    return " ".join(sentences)


def as_defining(law: Law, subjects: Subjects) -> Part:
    """A defining equation holds if it is a distribution, and surely is not meant as another."""
    built = subjects.built[Subject(law)][0]
    if not built.models:
        return Part(Verdict("undecided", built.problem))
    if law is not subjects.main and not _stands_apart(law, subjects):
        reason = "it is a distribution, but the text does not tell how it follows from the model"
        return Part(Verdict("undecided", reason))
    drafts = subjects.blueprint(Subject(law)).drafts
    claim = next(d for d in drafts if (d.curve, d.reading) == (built.curve, built.reading)).claim(
        built
    )
    role = "the model" if law is subjects.main else "another model" if subjects.main else "a model"
    reason = f"it defines {role}, and is a distribution"
    return Part(Verdict("agrees", reason, claim.formulas[0]), claim, is_final=True)


def _stands_apart(law: Law, subjects: Subjects) -> bool:
    printed = subjects.definer(law).printed
    earlier = [other for other in subjects.laws if other.place < law.place]
    names = {name for other in earlier for name in other.names}
    is_named = owner_of(printed, subjects.glossary) not in ("", *names) or len(law.curves) > 1
    is_named = is_named or (
        bool(law.tags)
        and not any(
            law.tags == o.tags and o.passage.paragraph == law.passage.paragraph for o in earlier
        )
    )
    is_wider = [other for other in earlier if set(law.parameters) <= set(other.parameters)]
    is_submodel = is_wider and prose.SUBMODEL.search(printed.passage.before)
    return (is_named or not is_wider or not subjects.main) and not is_submodel


def as_integrals(law: Law, subjects: Subjects) -> list[Option]:
    """Return the claim that a density integrates to 1, if the text states all of its ranges."""
    curve, ranges = subjects.definer(law), subjects.ranges(Subject(law))
    is_stated = {*ranges.domains, *ranges.whole} >= set(law.parameters) and not law.generics
    is_density = curve.quantity == "pdf" and not prose.DISCRETE.search(curve.printed.passage.before)
    if not (is_stated and is_density and ranges.support):
        return []
    setting = subjects.setting(Subject(law), Built())
    setting = replace(setting, variables={**ranges.domains, **setting.variables})
    limits = ", ".join((curve.time, *ranges.support))
    texts = (
        (f"1 = Integral({formula.text}, ({limits}))", formula.let) for formula in curve.formulas()
    )
    return [Option(Reading((text,), let), setting) for text, let in texts]
