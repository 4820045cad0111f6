"""Drafts of the distribution's functions: density, hazard, quantile, series, order statistics."""

from collections.abc import Iterator
from functools import partial
from itertools import islice

import sympy as sp
from sympy.logic.boolalg import Boolean

from symlife.derive import termwise
from symlife.derive.draft import Check, Display, Draft, called, display
from symlife.derive.facts import Facts
from symlife.derive.found import Found, Step
from symlife.derive.integrals import MAX_DEPTH, Case, covering
from symlife.derive.products import Span, product_of, terms_of
from symlife.derive.quantile import roots
from symlife.derive.statements import Statement, stated
from symlife.derive.subject import Subject, Work
from symlife.derive.tidying import length, tidied
from symlife.domain import Domain
from symlife.language import generic
from symlife.language.algebra import merged
from symlife.language.definition import Definition, slots
from symlife.timelimit import attempt

FITS_A_LINE = 60  # in marks
_SECONDS = 3.0
_CURVES = {
    "cdf": ("The distribution function is", "F({})", "It follows from the declaration."),
    "sf": ("The survival function is", "S({})", "It is $1 - F(x)$."),
    "pdf": ("The density is", "f({})", "Differentiate $F(x)$."),
    "hazard": ("The hazard rate is", "h({})", "Divide $f(x)$ by $S(x)$."),
    "reversed_hazard": ("The reversed hazard rate is", r"\tau({})", "Divide $f(x)$ by $F(x)$."),
}


def _in_parts(name: str, definition: Definition) -> sp.Expr:
    ratios = {"hazard": definition.per_survivor(definition.pdf) / definition.sf}
    ratios["reversed_hazard"] = definition.pdf / definition.cdf
    return ratios[name] if name in ratios else getattr(definition, name)


def printed_form(name: str, subject: Subject) -> sp.Expr:
    """Return one of the distribution's functions, written out."""
    return subject.tidied(
        merged(subject.definition.written_out(_in_parts(name, subject.definition)))
    )


def curve(name: str, work: Work) -> Iterator[Draft]:
    subject = work.subject
    x, definition, (words, left, how) = subject.x, subject.definition, _CURVES[name]
    in_parts = _in_parts(name, definition)
    own = called("pdf", x) / called("cdf", x) if name == "reversed_hazard" else called(name, x)
    plain = definition.written_out(in_parts)
    for formula in (printed_form(name, subject), plain):
        shown = [formula]
        if definition.parts and definition.shift == 0 and not subject.has_generic_baseline:
            named = [subject.tidied(in_parts.xreplace(subject.names))]
            shown = (
                named if length(formula) > FITS_A_LINE else shown + named * (name in ("cdf", "pdf"))
            )
        elif length(formula) >= FITS_A_LINE and subject.repeated:
            shown = [tidied(definition.written_out(in_parts).subs(*subject.repeated[::-1]))]
        leads = (words, "or, in terms of its parts,")
        displays = tuple(display(w, left, f, x) for w, f in zip(leads, shown, strict=False))
        for checks in ((Check(own, formula),), ())[: 1 + (formula == plain)]:
            yield Draft(formula, displays, checks, (Step(how),), variables={"x": x})


def quantile(work: Work) -> Iterator[Draft]:
    subject = work.subject
    x, q, ranges = subject.x, subject.q, {subject.q: Domain(0, 1)}

    def reached(model: Subject) -> Boolean:
        below = model.by_mass(lambda mass: sp.true if mass == 0 else q < 1 - mass)
        return below & (q > model.definition.mass_at_zero)

    statement = Statement(
        "The quantile function is", Step("Q({})", (q,)), called("quantile", q), {"q": q}, ranges
    )

    def inverted(choice: int, model: Subject) -> list[Case]:
        if model.exact.cdf.has(*generic.UNKNOWNS):  # only the verifier can tell the branch
            root = next(islice(roots(model.exact.cdf, x, q), choice, None), None)
        else:
            root = None if choice else model.exact.quantile
        if root is None:
            return []
        root = root.xreplace({model.exact.q: q}).replace(sp.erfcinv, lambda y: sp.erfinv(1 - y))
        steps = [Step("Solve $F(x) = {}$ for $x$, from the outermost function inward.", (q,))]
        for call in root.atoms(sp.LambertW):
            branch = "lower branch $W_{-1}$" if call.args[1:] else "principal branch $W$"
            steps.append(
                Step(f"Only the {branch} of Lambert's function gives a root in the support.")
            )
        return [Case(sp.true, Found(root, steps=tuple(steps)))]

    for choice in range(2):
        yield from stated(statement, subject, partial(inverted, choice), reached)
    cdf = work.part("cdf").expression
    shown = Display(
        Step("The quantile $Q(q)$ is the root $x$ of the equation $F(x) = q$, where"),
        Step("F(x)"),
        cdf,
    )
    step = Step("No rule undoes $F$. It rises, so the root is unique, and bisection finds it.")
    equation, variables = sp.Eq(cdf, q, evaluate=False), {"q": q, "x": x}
    yield Draft(
        equation,
        (shown,),
        (),
        (step,),
        reached(subject),
        variables,
        rests_on=("cdf",),
        is_equation=True,
    )


def pdf_expansion(work: Work) -> Iterator[Draft]:
    subject = work.subject
    x, words = subject.x, "The density can be written as the mixture"
    statement = Statement(words, Step("f({})", (x,)), called("pdf", x), {"x": x}, {})
    if len(subject.definition.parts) == 1 and subject.definition.shift == 0:
        yield from stated(statement, subject, _in_powers_of_the_baseline, with_edges=False)
    if not subject.has_generic_baseline:
        yield from stated(statement, subject, _in_simpler_terms, with_edges=False)
    pdf = work.part("pdf").expression
    shown = display("The density is already in its simplest terms:", "f({})", pdf, x)
    yield Draft(
        pdf,
        (shown,),
        (),
        (Step("No factor calls for a series."),),
        variables={"x": x},
        rests_on=("pdf",),
    )


def _in_powers_of_the_baseline(subject: Subject) -> list[Case]:
    """Expand f/g in the baseline's survival function; for the largest of N, in its cdf."""
    (sf, cdf, pdf, hazard), y, count = slots(0), subject.y, subject.definition.count
    small, other = (cdf, sf) if count and count.order == 0 else (sf, cdf)
    density = subject.definition.pdf.xreplace({hazard: pdf / sf})
    ratio = merged(density / pdf).xreplace({small: y, other: 1 - y})
    if ratio.has(pdf, subject.x):
        return []

    def find(facts: Facts) -> Found:
        known, span = (
            facts.within(y, sp.S.Zero, sp.S.One),
            Span(y, sp.S.Zero, sp.S.One, (sp.S.Zero, sp.S.One)),
        )
        product = product_of(ratio, y, known)
        try:
            return termwise.series_of(product, span, known, MAX_DEPTH, every=True)
        except termwise.NoRuleError:
            return Found(sp.Add(*(term.expression for term in terms_of(ratio, y, known))))

    cases = covering(lambda facts: attempt(_SECONDS, partial(find, facts)), subject.facts)
    return [case._replace(found=case.found.times(pdf).renamed({y: small})) for case in cases]


def _in_simpler_terms(subject: Subject) -> list[Case]:
    x, span = subject.x, Span(subject.x, *subject.support, subject.support)

    def find(facts: Facts) -> Found:
        product = product_of(subject.exact.pdf, x, facts)
        try:
            return termwise.series_of(product, span, facts, MAX_DEPTH, every=False)
        except termwise.NoRuleError:
            terms = terms_of(subject.exact.pdf, x, facts)
            if len(terms) < 2:
                raise
        total = sp.Add(*(tidied(term.expression) for term in terms))
        return Found(total, steps=(Step("Multiply out."),), is_final=True)

    return covering(lambda facts: attempt(_SECONDS, partial(find, facts)), subject.facts)


def order_pdf(work: Work) -> Iterator[Draft]:
    subject, names = work.subject, ("pdf", "cdf", "sf")
    x, (i, n) = subject.x, (subject.letter(name, integer=True, positive=True) for name in "in")

    def density(f: sp.Expr, cdf: sp.Expr, sf: sp.Expr) -> sp.Expr:
        ways = sp.factorial(n) / (sp.factorial(i - 1) * sp.factorial(n - i))
        return ways * f * cdf ** (i - 1) * sf ** (n - i)

    formula = tidied(density(*(work.part(name).expression for name in names)))
    words = Step("In a sample of size {}, the density of the {}-th smallest lifetime is", (n, i))
    left = Step("f_{{}:{}}({})", (i, n, x))
    displays = [Display(words, left, density(*(called(letter, x) for letter in "fFS")), i <= n)]
    displays += [Display(Step("that is,"), left, formula, i <= n)] * (
        length(formula) < 2 * FITS_A_LINE
    )
    check = Check(
        density(*(called(name, x) for name in names)), formula, i <= n, {i: "whole", n: "whole"}
    )
    step = Step("One lifetime ends at $x$, {} end before it and {} after it.", (i - 1, n - i))
    variables = {"i": i, "n": n, "x": x}
    yield Draft(formula, tuple(displays), (check,), (step,), i <= n, variables)
    formula = density(*(work.part(name).expression for name in names))
    yield Draft(formula, tuple(displays[:1]), (), (step,), i <= n, variables, rests_on=names)
