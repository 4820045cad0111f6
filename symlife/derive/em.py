"""Drafts of the steps of the EM algorithm, for a model with a latent count."""

from collections.abc import Iterator, Mapping

import sympy as sp

from symlife.derive import latent
from symlife.derive.draft import Check, Display, Draft, called, display
from symlife.derive.estimation import Sample, listed, samples_of, scores_of
from symlife.derive.found import Step
from symlife.derive.quantile import roots
from symlife.derive.subject import Work
from symlife.derive.tidying import length, tidied
from symlife.domain import Domain
from symlife.language import generic
from symlife.language.algebra import factored
from symlife.timelimit import attempt

_SECONDS = 3.0
_COUNT = "Let $N$ be the number of lifetimes behind an observation."


def e_step(work: Work) -> Iterator[Draft]:
    subject = work.subject
    x, count, written_out = subject.x, subject.exact._count, subject.definition.written_out
    names = {} if subject.has_generic_baseline else subject.names
    theta = count.series.point
    has_count = sp.true if subject.facts.sign(theta) == 1 else theta > 0
    joint, joint_checks = _joint_density(work, names)
    for sample in samples_of(work):
        mean = latent.rank(count) + sample.tidied(latent.excess_mean(count))
        variance = sample.tidied(latent.variance(count))
        words = "The E-step takes" if joint else f"{_COUNT} The E-step takes"
        displays = (
            *joint,
            display(words, r"E(N \mid X = x)", written_out(mean.xreplace(names))),
            display(
                "and the variance is",
                r"\operatorname{Var}(N \mid X = x)",
                written_out(variance.xreplace(names)),
            ),
        )
        displays = tuple(d._replace(condition=d.condition & has_count) for d in displays)
        mean, variance = written_out(mean), written_out(variance)
        checks = (
            *joint_checks,
            Check(called("latent_mean", x), mean),
            Check(called("latent_variance", x), variance),
        )
        step = Step("By Bayes's rule, $N$ given $x$ again has a power-series law.")
        yield Draft(
            mean, displays, checks, (step,), variables={"x": x}, related={"variance": variance}
        )


def _joint_density(
    work: Work, names: Mapping[sp.Symbol, sp.Expr]
) -> tuple[list[Display], list[Check]]:
    """Return its display and its check, where the generator's coefficients have a formula."""
    subject, count = work.subject, work.subject.exact._count
    x, n = subject.x, subject.letter("n", integer=True, positive=True)
    if not latent.has_closed_coefficients(count.series):
        return [], []
    joint = subject.tidied(latent.joint_density(count, n))
    own, written_out = called("pdf", x) * called("latent_pmf", n, x), subject.definition.written_out
    inside = [edge.away for edge in subject.edges if edge.is_end]
    is_allowed = n >= latent.rank(count)
    check = Check(own, written_out(joint), sp.And(is_allowed, *inside), {n: "whole"})
    words = Step(f"{_COUNT} Its joint density with $X$ is")
    shown = Display(
        words, Step("f({}, {})", (x, n)), written_out(joint.xreplace(names)), is_allowed
    )
    return ([shown], [check]) if work.passes(check) else ([], [])


def _complete(sample: Sample) -> sp.Expr:
    """One observation's complete-data log-likelihood, with the count as ``z``."""
    exact = sample.subject.exact
    whole = sp.expand_log(exact.complete_loglik).xreplace({exact.n: sample.z})
    return sp.Add(*(term for term in sp.Add.make_args(whole) if term.has(*sample.parameters)))


def _expected(sample: Sample, formula: sp.Expr, weight: sp.Expr | None = None) -> sp.Expr:
    """Take the expectation over the count, where a term is not linear in it."""
    exact, m = sample.subject.exact, sample.subject.letter("m", integer=True, positive=True)
    weight = exact.latent_pmf.xreplace({exact.n: m}) if weight is None else weight
    terms = sp.Add.make_args(formula)
    curved = sp.Add(*(term for term in terms if term.diff(sample.z).has(sample.z)))
    limits = (m, latent.rank(exact._count), sp.oo)
    return formula - curved + (curved and sp.Sum(weight * curved.xreplace({sample.z: m}), limits))


def _solution(sample: Sample, equation: sp.Expr, parameter: sp.Symbol) -> sp.Expr | None:
    """Solve an equation in whose sums over the sample the parameter does not stand."""
    total = sample.total(sp.expand_mul(sp.expand_power_base(sample.plain(equation))))
    sums = {each: sp.Dummy(positive=True) for each in sorted(total.atoms(sp.Sum), key=str)}
    if any(each.has(parameter) for each in sums) or total.has(*generic.UNKNOWNS):
        return None
    factors = sp.Mul.make_args(factored(total.xreplace(sums)))
    top = [factor for factor in factors if factor.is_Add and factor.has(parameter)]
    found = list(roots(top[0], parameter, sp.S.Zero)) if len(top) == 1 else []
    return (
        tidied(found[0]).xreplace({new: old for old, new in sums.items()})
        if len(found) == 1
        else None
    )


def m_step(work: Work) -> Iterator[Draft]:
    x, rank = work.subject.x, latent.rank(work.subject.exact._count)
    for sample in samples_of(work):
        z, m = sample.z, work.subject.letter("m", integer=True, positive=True)
        chance = sp.IndexedBase("p")[sample.i, m]
        equations, shown, checks = {}, [], []
        for parameter, one in scores_of(sample, _complete(sample)).items():
            if not (slope := one.diff(z)).has(z):  # x + (z - 1)*x is z*x
                apart = sp.Add(
                    *(z * term for term in sp.Add.make_args(slope)), one.xreplace({z: sp.S.Zero})
                )
                one = min(one, sample.gathered(apart), key=length)
            given = _expected(sample, one).xreplace({z: called("latent_mean", x)})
            checks += sample.checks(called("score", parameter), given)
            value = attempt(_SECONDS, lambda: _solution(sample, one, parameter))  # noqa: B023
            if value is not None and _expected(sample, one) == one:
                alone = value.xreplace({sample.n: sp.S.One}).doit()
                alone = alone.xreplace({v.subs(sample.i, 1): k for k, v in sample.each.items()})
                solves = Check(
                    1 + called("at", sample.plain(one), parameter, alone),
                    sp.S.One,
                    ranges={z: Domain(rank, rank + 1)},
                )
                if work.passes(solves):
                    equations[parameter.name] = sp.Eq(parameter, value, evaluate=False)
                    shown.append((Step(r"\hat{{}}", (parameter,)), value))
                    checks.append(solves)
                    continue
            one = _expected(sample, one, chance)
            equations[parameter.name] = sp.Eq(sample.total(one), 0, evaluate=False)
            shown.append((Step("0"), sample.total(one, shown=True)))
        words = Step(
            r"With {} for $E(N \mid X = x_i)$ at the current estimates, the M-step solves",
            (sample.each[z],),
        )
        steps = [
            Step("Set the expected score of the complete data to zero, and solve where one can.")
        ]
        variables = {**sample.variables, "z": sample.each[z].base}
        if any(equation.has(chance) for equation in equations.values()):
            steps.append(
                Step("{} is the current chance that the count is {}, given $x_i$.", (chance, m))
            )
            variables["p"] = chance.base
        displays = tuple(
            d._replace(words=d.words if place else words)
            for place, d in enumerate(listed("", shown))
        )
        is_equation = any(equation.rhs == 0 for equation in equations.values())
        yield Draft(
            equations,
            displays,
            tuple(checks),
            tuple(steps),
            variables=variables,
            is_equation=is_equation,
        )


def louis(work: Work) -> Iterator[Draft]:
    x, e_part = work.subject.x, work.part("e_step")
    for sample in samples_of(work):
        z, spread, scores = sample.z, sample.spread, scores_of(sample, _complete(sample))
        found = {}
        for a, b in sample.pairs:
            slopes = [scores[p].diff(z) for p in (a, b)]
            if any(slope.has(z) for slope in slopes):
                means = [_expected(sample, scores[p]) for p in (a, b)]
                missing = _expected(sample, scores[a] * scores[b]) - means[0] * means[1]
            else:
                missing = spread * sample.tidied(slopes[0] * slopes[1])
            found[a, b] = _expected(sample, -sample.slope(scores[a], b)) - missing
        moments = {z: called("latent_mean", x), spread: called("latent_variance", x)}
        checks = [
            c
            for p, one in found.items()
            for c in sample.checks(called("information", *p), one.xreplace(moments))
        ]
        written = {z: e_part.expression, spread: e_part.related["variance"]}
        shown = listed(
            "", [(Step("I_{{}, {}}", p), sample.total(one, shown=True)) for p, one in found.items()]
        )
        words = "With {} and {} for the mean and variance of $N$ given $x_i$, Louis's matrix is"
        yield Draft(
            sample.matrix(
                {pair: sample.total(one.xreplace(written)) for pair, one in found.items()}
            ),
            (
                shown[0]._replace(words=Step(words, (sample.each[z], sample.each[spread]))),
                *shown[1:],
            ),
            tuple(checks),
            (
                Step(
                    "From the complete data's expected information, take the variance of their "
                    "score."
                ),
            ),
            variables=sample.variables,
            rests_on=("e_step",),
        )
