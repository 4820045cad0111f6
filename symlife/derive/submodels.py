"""The draft of the catalogue's models that a model reduces or tends to, matched by their form."""

import json
from collections.abc import Iterator, Mapping
from functools import cache, partial
from typing import NamedTuple

import numpy as np
import sympy as sp

from symlife.derive.asymptotics import limit_at
from symlife.derive.draft import Check, Display, Draft, called
from symlife.derive.facts import Facts, NoRuleError, is_singular
from symlife.derive.found import Step
from symlife.derive.products import product_of
from symlife.derive.quantile import roots
from symlife.derive.subject import Known, Subject, Work
from symlife.derive.tidying import tidied
from symlife.domain import Domain
from symlife.language.algebra import derivative, exponential
from symlife.language.building import build
from symlife.language.definition import POSITIVE_TIME
from symlife.language.formula import parse
from symlife.timelimit import attempt

_SECONDS, _ALL_SECONDS = 1.0, 5.0
_MAX_RESTRICTIONS = 3


class Form(NamedTuple):
    """A formula's outline, which holds its numeric exponents, and the constants that fill it."""

    outline: str
    constants: tuple[sp.Expr, ...]


class Reduced(NamedTuple):
    values: tuple[tuple[sp.Symbol, sp.Expr], ...]
    pdf: sp.Expr
    own: sp.Expr  # as a claim says it
    form: Form


def submodels(work: Work) -> Iterator[Draft]:
    subject, reductions = work.subject, list[Reduced]()
    attempt(_ALL_SECONDS, lambda: reductions.extend(_reductions(subject)))
    found, displays, checks = {}, [], []
    for reduced in reductions:
        left = sum(map(reduced.pdf.has, subject.definition.domains))  # a value may void another
        for name, known in work.catalogue().items():
            if name in found or len(known.domains) != left or not reduced.values:
                continue
            match = attempt(_SECONDS, partial(_matched, reduced, known, subject))
            if match is None or not work.passes(
                check := Check(reduced.own, match[0], _inside(subject))
            ):
                continue
            found[name] = {symbol.name: value for symbol, value in reduced.values}
            displays.append(_display(reduced, known.title, tidied(match[0])))
            checks.append(check)
    steps = [
        Step(
            "Each parameter is set to 0, 1, 2 or an end of its range, and the density is matched "
            "with those of the catalogue."
        )
    ]
    steps += [Step("None matches.")] * (not found)
    yield Draft(found, tuple(displays), tuple(checks), tuple(steps), rests_on=("pdf",))


def _inside(subject: Subject) -> sp.Basic:
    return sp.And(*(edge.away for edge in subject.edges if edge.is_end))


def _display(reduced: Reduced, title: str, pdf: sp.Expr) -> Display:
    limits = {
        call.args[1] for call in reduced.own.atoms(sp.Function) if call.func.__name__ == "limit"
    }
    tending = [part for pair in reduced.values if pair[0] in limits for part in pair]
    fixed = [sp.Eq(sp.Symbol(s.name), value) for s, value in reduced.values if s not in limits]
    words = f"{title} is a {'limiting ' * bool(limits)}sub-model:"
    return Display(
        Step(words),
        Step(r"\lim_{{} \to {}} " * len(limits) + "f(x)", tuple(tending)),
        pdf,
        sp.And(*fixed),
    )


def _reductions(subject: Subject) -> Iterator[Reduced]:
    """Yield the restrictions that change the density's form, the fewest first."""
    x, pdf, domains = subject.x, subject.exact.pdf, subject.definition.domains
    if subject.support != (0, sp.oo):
        return
    level, seen = [Reduced((), pdf, called("pdf", x), _form(pdf, x, subject.facts))], set()
    for _ in range(min(_MAX_RESTRICTIONS, len(domains) - 1)):
        parents, level = level, []
        for parent in parents:
            for symbol in (symbol for symbol in domains if parent.pdf.has(symbol)):
                for value in _special_values(parent.pdf, symbol, domains[symbol]):
                    if (values := frozenset((*parent.values, (symbol, value)))) not in seen:
                        child = attempt(
                            _SECONDS, partial(_restricted, parent, symbol, value, subject)
                        )
                        if child is not None and child.form.outline != parent.form.outline:
                            seen.add(values)
                            level.append(child)
                            yield child


def _special_values(pdf: sp.Expr, symbol: sp.Symbol, domain: Domain) -> list[sp.Expr]:
    powers = [power for power in pdf.atoms(sp.Pow) if power.exp.has(symbol)]
    values = {0, 1, domain.lower, domain.upper} | ({2} if powers else set())
    return [
        sp.Rational(str(v))
        for v in sorted(values)
        if domain.lower <= v <= domain.upper and abs(v) < 1e9
    ]


def _restricted(parent: Reduced, symbol: sp.Symbol, value: sp.Expr, subject: Subject) -> Reduced:
    pdf, word, domain = (
        parent.pdf.xreplace({symbol: value}),
        "at",
        subject.definition.domains[symbol],
    )
    if is_singular(pdf) or pdf.has(sp.oo):
        pdf, word = (
            limit_at(parent.pdf, symbol, value, bool(value < domain.upper), subject.facts),
            "limit",
        )
    if not pdf.has(subject.x) or pdf.has(sp.oo):
        raise NoRuleError
    own = called(word, parent.own, symbol, value)
    return Reduced(
        (*parent.values, (symbol, value)), pdf, own, _form(pdf, subject.x, subject.facts)
    )


def _form(formula: sp.Expr, x: sp.Symbol, facts: Facts) -> Form:
    """The constant in front is left out: a density's follows from the rest."""
    product, parts = product_of(formula, x, facts), []

    def scaled(mark: str, inner: sp.Expr) -> Form:
        form = _form(inner, x, facts)
        return Form(
            f"{mark}({form.outline})", (product_of(inner, x, facts).constant, *form.constants)
        )

    for base, power in product.powers.items():
        inner = [scaled("", argument) for argument in base.args]
        form = _joined(sorted(inner, key=lambda form: form.outline) if base.is_Add else inner)
        mark = power if power.is_number else "c"
        parts.append(
            Form(f"{type(base).__name__}[{form.outline}]^{mark}", (power, *form.constants))
        )
    parts += [scaled("exp", rate * shape) for shape, rate in product.rates.items()]
    return _joined(sorted(parts, key=lambda form: form.outline))


def _joined(forms: list[Form]) -> Form:
    return Form(" ".join(form.outline for form in forms), sum((f.constants for f in forms), ()))


@cache
def _known_form(
    text: str, names: tuple[tuple[str, Domain], ...]
) -> tuple[sp.Expr, Form, Mapping[sp.Symbol, Domain]]:
    """The catalogue is checked elsewhere, so a formula is differentiated without being built."""
    declaration, x = json.loads(text), POSITIVE_TIME
    symbols = {
        name: sp.Symbol(f"{name}#", positive=d.lower >= 0 or None, real=True) for name, d in names
    }
    if kind := next(
        (k for k in ("survival", "cdf", "cumulative_hazard") if k in declaration), None
    ):
        formula = parse(declaration[kind], {**symbols, "x": x})
        sf = {"survival": formula, "cdf": 1 - formula}.get(kind, exponential(-formula))
        pdf = -derivative(sf, x)
    else:
        definition = build(declaration)
        pdf = definition.exact_pdf.xreplace({s: symbols[s.name] for s in definition.domains})
    domains = {symbols[name]: domain for name, domain in names}
    return pdf, _form(pdf, x, Facts.over(domains).within(x, sp.S.Zero, sp.oo)), domains


def _matched(reduced: Reduced, known: Known, subject: Subject) -> tuple[sp.Expr] | None:
    """Return the known density, with the parameters that give it the reduced one's constants."""
    pdf, form, domains = _known_form(json.dumps(known.declaration), tuple(known.domains.items()))
    if form.outline != reduced.form.outline:
        return None
    values: dict[sp.Symbol, sp.Expr] = {}
    pairs = sorted(
        zip(form.constants, reduced.form.constants, strict=True), key=lambda p: sp.count_ops(p[0])
    )
    for theirs, ours in pairs * len(domains):
        unknown = theirs.free_symbols - values.keys()
        for symbol in unknown if len(unknown) == 1 else ():
            if (root := next(roots(theirs, symbol, ours), None)) is not None:
                values[symbol] = root.xreplace(values)
    rough = subject.facts.probe.rough
    fits = values.keys() == domains.keys() and all(
        np.mean(domains[s].contains(rough(v))) > 0.9 for s, v in values.items()
    )
    return (
        (pdf.xreplace(values),)
        if fits and subject.facts.vanishes(pdf.xreplace(values) / reduced.pdf - 1)
        else None
    )
