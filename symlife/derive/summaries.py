"""Drafts that are put together from checked results: moments, the quantile, the partial mean."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import sympy as sp

from symlife.derive.draft import Check, Display, Draft, called
from symlife.derive.found import Step
from symlife.derive.functions import FITS_A_LINE
from symlife.derive.subject import Work
from symlife.derive.tidying import length
from symlife.domain import Domain
from symlife.language.algebra import folded

_MAX_WRITTEN_OUT = 250  # in marks: a longer formula gains nothing from being tidied

_OF_MOMENTS: dict[str, tuple[str, str, Callable[..., sp.Expr]]] = {
    "variance": ("The variance is", r"\operatorname{Var}(X)", lambda a, b: b - a**2),
    "skewness": (
        "The skewness is",
        r"\operatorname{Skew}(X)",
        lambda a, b, c: (c - 3 * a * b + 2 * a**3) / (b - a**2) ** sp.Rational(3, 2),
    ),
    "kurtosis": (
        "The kurtosis, which is 3 for a normal law, is",
        r"\operatorname{Kurt}(X)",
        lambda a, b, c, d: (d - 4 * a * c + 6 * a**2 * b - 3 * a**4) / (b - a**2) ** 2,
    ),
}


def _raw(order: int) -> sp.Expr:
    return called("E", sp.Symbol("X") ** order)


def _combined(
    work: Work, head: Display, value: sp.Expr, own: sp.Expr, draft: Draft
) -> Iterator[Draft]:
    """Yield the value written out, if it is closed and short; then as it is put together."""
    parts = [work.part(name) for name in draft.rests_on]
    if absent := next((part for part in parts if part.conditions == sp.false), None):
        words = head.words.text.split(",")[0].removesuffix(" is")
        shown = absent.displays[0]._replace(words=Step(f"{words} does not exist, as"))
        yield replace(
            draft, expression=sp.oo, displays=(shown,), conditions=sp.false, steps=absent.steps
        )
    conditions = draft.conditions
    if not conditions.has(sp.Eq, sp.Ne, *work.subject.inner, sp.Sum, sp.Integral):
        conditions = work.subject.facts.simplified(conditions)
    # The cases and the edges are those of the parts, and are shown with them.
    edges = [edge.away for edge in work.subject.edges]
    plain = [
        c
        for c in sp.And.make_args(conditions)
        if c.is_Relational and c not in edges and not isinstance(c, sp.Eq)
    ]
    head = head._replace(condition=sp.And(*(c for c in plain if length(c) < FITS_A_LINE / 2)))
    draft = replace(draft, expression=value, displays=(head,), conditions=conditions)
    is_slow = value.has(sp.hyper, sp.meijerg)
    if draft.form == "closed" and length(value) < _MAX_WRITTEN_OUT and not is_slow:
        short = work.subject.tidied(value, conditions)
        ranges = {work.subject.q: Domain(0, 1)} if "q" in draft.variables else {}
        written = Display(Step("that is,"), head.left, short, head.condition)
        is_short = length(short) < 1.5 * FITS_A_LINE and not short.has(sp.Piecewise)
        displays = (head._replace(condition=sp.true), written) if is_short else draft.displays
        yield replace(
            draft,
            expression=short,
            displays=displays,
            checks=(Check(own, short, conditions, ranges),),
        )
    yield draft


def of_moments(name: str, work: Work) -> Iterator[Draft]:
    words, left, formula = _OF_MOMENTS[name]
    orders = range(1, formula.__code__.co_argcount + 1)
    parts = [work.part(f"moment_{order}") for order in orders]
    head = Display(Step(words), Step(left), formula(*map(_raw, orders)))
    draft = Draft(
        sp.nan,
        (),
        (),
        (Step("Expand the central moments in the raw ones."),),
        sp.And(*(part.conditions for part in parts)),
        rests_on=tuple(f"moment_{order}" for order in orders),
    )
    value, own = (
        formula(*(part.expression for part in parts)),
        formula(*(called("moment", k) for k in orders)),
    )
    return _combined(work, head, value, own, draft)


def median(work: Work) -> Iterator[Draft]:
    quantile, half = work.part("quantile"), {work.subject.q: sp.S.Half}
    value, conditions = (part.xreplace(half) for part in (quantile.expression, quantile.conditions))
    step = Step("Put {} in the quantile.", (sp.Eq(work.subject.q, sp.S.Half),))
    variables = {"x": work.subject.x} if quantile.is_equation else {}
    draft = Draft(
        value, (), (), (step,), conditions, variables, {}, ("quantile",), quantile.is_equation
    )
    head = Display(Step("The median is"), Step(r"\operatorname{Med}(X)"), called("Q", sp.S.Half))
    return _combined(work, head, value, called("quantile", sp.S.Half), draft)


def _apart(formula: sp.Expr) -> sp.Expr:
    """Rename the bound variables, so that the formula can stand inside another."""
    bound = {v for part in formula.atoms(sp.Sum, sp.Integral) for v in part.variables}
    return formula.xreplace({v: sp.Symbol(f"{v.name}_0", **v.assumptions0) for v in bound})


def _placed(formula: sp.Expr, place: dict[sp.Symbol, sp.Expr]) -> sp.Expr:
    """SymPy lets no formula in cases stand inside the condition of another."""
    for symbol, value in place.items():
        if formula.has(sp.Piecewise) and isinstance(cases := folded(value), sp.Piecewise):
            return sp.Piecewise(*((formula.xreplace({symbol: v}), when) for v, when in cases.args))
    return formula.xreplace(place)


def _of_partial_mean(
    work: Work, head: Display, point: str, formula: Callable[..., sp.Expr], own: sp.Expr, step: str
) -> Iterator[Draft]:
    """``formula`` takes the mean, the partial mean up to a point, and the cdf there."""
    x, names = work.subject.x, ("moment_1", "partial_mean", "cdf", point)
    mean, partial, cdf, end = (work.part(name) for name in names)
    place = {} if end.is_equation else {x: _apart(end.expression)}
    value = formula(
        _apart(mean.expression), *(_placed(p.expression, place) for p in (partial, cdf))
    )
    conditions = [mean.conditions, end.conditions]
    if mean.conditions != sp.false:
        conditions += [partial.conditions.xreplace(place), *[end.expression] * end.is_equation]
    steps = (Step(step), Step("$m_1$ is the incomplete moment of order 1."))
    draft = Draft(
        value, (), (), steps, sp.And(*conditions), end.variables, {}, names, end.is_equation
    )
    return _combined(work, head, value, own, draft)


def _partial_mean(work: Work, end: sp.Expr) -> sp.Expr:
    u = work.subject.u
    return sp.Integral(u * called("pdf", u), (u, work.subject.support[0], end))


def mean_deviation(work: Work) -> Iterator[Draft]:
    mean, u = _raw(1), work.subject.u
    shown = 2 * mean * called("F", mean) - 2 * called("m_{1}", mean)
    head = Display(Step("The mean deviation about the mean is"), Step(r"\delta_{1}(X)"), shown)
    own = 2 * sp.Integral(called("cdf", u), (u, work.subject.support[0], called("moment", 1)))
    step = "Split the integral of $|x - E(X)| f(x)$ at the mean."
    return _of_partial_mean(
        work, head, "moment_1", lambda m, part, cdf: 2 * (m * cdf - part), own, step
    )


def median_deviation(work: Work) -> Iterator[Draft]:
    shown = _raw(1) - 2 * called("m_{1}", called("Q", sp.S.Half))
    head = Display(Step("The mean deviation about the median is"), Step(r"\delta_{2}(X)"), shown)
    own = called("moment", 1) - 2 * _partial_mean(work, called("quantile", sp.S.Half))
    step = "Split the integral at the median, where $F$ is one half."
    return _of_partial_mean(work, head, "median", lambda m, part, _: m - 2 * part, own, step)


def inequality_curve(name: str, work: Work) -> Iterator[Draft]:
    q = work.subject.q
    scale = q if name == "bonferroni" else 1
    shown = called("m_{1}", called("Q", q)) / (scale * _raw(1))
    head = Display(
        Step(f"The {name.title()} curve is"), Step(name[0].upper() + "({})", (q,)), shown
    )
    own = _partial_mean(work, called("quantile", q)) / (scale * called("moment", 1))
    step = "Integrate $x f(x)$ up to the quantile."
    return _of_partial_mean(
        work, head, "quantile", lambda m, part, _: part / (scale * m), own, step
    )
