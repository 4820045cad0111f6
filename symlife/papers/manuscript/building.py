"""Declare a manuscript's distribution. This is open-ended work, for a stoppable process."""

import math
import time
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import permutations
from typing import NamedTuple

from symlife.declared import Declared
from symlife.domain import Domain
from symlife.errors import SymlifeError
from symlife.language.formula import as_text
from symlife.papers.manuscript.curves import GENERATOR, Formula
from symlife.papers.manuscript.ranges import Ranges
from symlife.timelimit import TimeLimitError, within
from symlife.verify.claim import UNIT, Claim
from symlife.verify.claim_verdict import judge
from symlife.verify.latex.names import renamed
from symlife.verify.latex.words import problem_in
from symlife.verify.vocabulary import Scope

# A general paper is checked on these: cdf and inverse, and C, its inverse and its coefficients.
BASELINES = {
    "exponential": ("1 - exp(-2*x)", "-log(1 - u)/2"),
    "weibull": ("1 - exp(-x^(3/2))", "(-log(1 - u))^(2/3)"),
    "maximum": ("(1 - exp(-3*x))^2", "-log(1 - sqrt(u))/3"),
}
GENERATORS = {
    "poisson": ("exp(x) - 1", "log(1 + u)", "1/factorial(n)"),
    "geometric": ("x/(1 - x)", "u/(1 + u)", "1"),
    "logarithmic": ("-log(1 - x)", "1 - exp(-u)", "1/n"),
}
_MAX_PERMUTED = 5


@dataclass(frozen=True)
class Draft:
    """One reading of one of a law's curves."""

    curve: int
    reading: int
    quantity: str
    time: str
    formula: Formula

    def claim(self, built: "Built") -> Claim:
        text = f"{self.quantity}({self.time}) = {self.formula.text}"
        return Claim((text,), built.models, let=built.let | self.formula.let)


@dataclass(frozen=True)
class Blueprint:
    name: str
    drafts: tuple[Draft, ...]  # the likeliest to define the law first
    ranges: Ranges
    hazards: frozenset[str] = frozenset()  # the general functions that are cumulative hazards
    given: Declared | None = None  # the user's own declaration
    is_chosen: bool = False  # the user has named the first draft's equation


@dataclass(frozen=True)
class Built:
    """A law as one model, or as an instance for each general baseline or generator."""

    curve: int = -1
    reading: int = 0
    models: Mapping[str, Declared] = field(default_factory=dict)
    let: dict[str, str] = field(default_factory=dict)
    support: tuple[str, str] = ("0", "oo")
    is_adjusted: bool = False  # it is a distribution only on other ranges than those first tried
    problem: str = ""


class _Score(NamedTuple):
    agreeing: int
    is_as_stated: bool
    is_density: bool  # a slip leaves a cdf a cdf far more often than it leaves the area 1
    is_proper: bool


def build(blueprint: Blueprint, seconds: float, seed: int) -> list[Built]:
    """Return the law by the curve that most of the others agree with, in each reading of it."""
    if blueprint.given is not None:
        return [_given(blueprint, blueprint.given)]
    deadline, curves = time.thread_time() + seconds, {draft.curve for draft in blueprint.drafts}
    scored: list[tuple[_Score, Built]] = []
    failed = []
    for draft in blueprint.drafts:
        top, best = max(scored, key=lambda pair: pair[0], default=(None, Built()))
        is_settled = top and (
            blueprint.is_chosen or (2 * top.agreeing > len(curves) and top.is_as_stated)
        )
        if is_settled and draft.curve != best.curve:
            break
        built = _declared(blueprint, draft, deadline)
        if built.problem:
            failed.append(built)
            continue
        others = (d for d in blueprint.drafts if d.curve != draft.curve)
        agreeing = {d.curve for d in others if _status(d, built, seed) != "refuted"}
        is_proper = all(model.symbolic.definition.proper for model in built.models.values())
        is_density = draft.quantity == "pdf" and not agreeing
        scored.append(
            (_Score(1 + len(agreeing), not built.is_adjusted, is_density, is_proper), built)
        )
    if not scored:
        return failed[:1]
    top, best = max(scored, key=lambda pair: pair[0])
    return [built for score, built in scored if score == top and built.curve == best.curve]


def _status(draft: Draft, built: Built, seed: int = 0) -> str:
    first = dict(list(built.models.items())[:1])
    try:
        return judge(draft.claim(replace(built, models=first)), 1.5, seed, quick=True).status
    except SymlifeError:
        return "refuted"


def _declared(blueprint: Blueprint, draft: Draft, deadline: float) -> Built:
    problem = "it takes too long to declare"
    instances = _instances(blueprint, draft.formula)
    let = {f"{name}: {head}": text for name, own in instances.items() for head, text in own.items()}
    for attempt, (domains, support) in enumerate(_trials(blueprint.ranges, draft.formula)):

        def declare(
            domains: dict[str, Domain] = domains, support: tuple[str, str] = support
        ) -> dict[str, Declared]:
            return {
                name: _model(name, draft, own, domains, support) for name, own in instances.items()
            }

        try:
            models = within(max(deadline - time.thread_time(), 0.1), declare)
        except TimeLimitError:
            break
        except SymlifeError as error:
            problem = problem if attempt else problem_in(error)
            continue
        return Built(draft.curve, draft.reading, models, let, support, attempt > 0)
    return Built(draft.curve, problem=problem)


def _instances(blueprint: Blueprint, formula: Formula) -> dict[str, dict[str, str]]:
    functions = sorted({d.called for d in formula.generics} - {GENERATOR, "a_n"})
    has_generator = len(functions) < len(formula.generics)
    found = {}
    for place, (count, (series, inverse, coefficient)) in enumerate(GENERATORS.items()):
        let = (
            {"C(x)": series, "C_inverse(u)": inverse, "a_n(n)": coefficient}
            if has_generator
            else {}
        )
        names = [count] * has_generator
        for shift, function in enumerate(functions):
            name, (cdf, quantile) = list(BASELINES.items())[(place + shift) % len(BASELINES)]
            if function in blueprint.hazards:
                cdf, quantile = f"-log(1 - ({cdf}))", renamed(quantile, {"u": "(1 - exp(-u))"})
            let |= {f"{function}(x)": cdf, f"{function}_inverse(u)": quantile}
            names.append(name)
        found["_".join([blueprint.name, *names])] = let
    return found


def _trials(
    ranges: Ranges, formula: Formula
) -> Iterator[tuple[dict[str, Domain], tuple[str, str]]]:
    """Yield the stated ranges, and then the usual ones where the text is silent or too wide."""
    domains = {name: ranges.domains.get(name, Domain()) for name in formula.parameters}
    texts = " ".join((formula.text, *formula.let.values()))
    domains |= {name: UNIT for name in domains if f"{GENERATOR}({name})" in texts}
    support = ("0", "oo") if formula.generics else ranges.support or ("0", "oo")
    is_open = ranges.support is None and not formula.generics
    if is_open and any(domain.lower == -math.inf for domain in domains.values()):
        yield domains, ("-oo", "oo")  # with a real parameter, it may be a law of location
    yield domains, support
    positive = {
        n: d._replace(lower=0, lower_closed=False)
        for n, d in domains.items()
        if d.lower <= 0 < d.upper
    }
    if domains | positive != domains:
        yield domains | positive, support
    domains |= positive
    open_ended = [name for name in domains if name not in ranges.domains]
    for name in open_ended:
        yield domains | {name: UNIT}, support
    if is_open:
        ends = [
            ("0", "1"),
            ("-oo", "oo"),
            *((name, "oo") for name in domains),
            *(("0", name) for name in domains),
        ]
        yield from ((domains, other) for other in ends)


def _model(
    name: str,
    draft: Draft,
    let: dict[str, str],
    domains: dict[str, Domain],
    support: tuple[str, str],
) -> Declared:
    scope = Scope(None, domains, let | draft.formula.let, {}, 0)
    variable = "x" if support[0] == "0" else "time_"  # in a claim with no model, x is positive
    text = as_text(scope.read(renamed(draft.formula.text, {"x": "x_", draft.time: variable})))
    kind = "survival" if draft.quantity == "sf" else draft.quantity
    table = {"name": name, kind: renamed(text, {variable: "x"})}
    listed = {"parameters": {parameter: str(domain) for parameter, domain in domains.items()}}
    return Declared(table | listed | ({"support": list(support)} if support != ("0", "oo") else {}))


def _given(blueprint: Blueprint, model: Declared) -> Built:
    """Give the user's model the paper's letters, in the way that makes a printed curve hold."""

    def as_built(names: dict[str, str]) -> Built:
        own = (
            Declared({"name": model.name, "model": model.declaration, "rename": names})
            if names
            else model
        )
        lower, upper = map(as_text, own.symbolic.support)
        return Built(models={blueprint.name: own}, support=(lower, upper))

    for draft in blueprint.drafts:
        letters = draft.formula.parameters
        if set(letters) == set(model.parameters):
            break
        is_alike = (
            len(letters) == len(model.parameters) <= _MAX_PERMUTED and not draft.formula.generics
        )
        for order in permutations(letters) if is_alike else ():
            names = dict(zip(model.parameters, order, strict=True))
            back = {letter: name for name, letter in names.items()}
            let = {
                renamed(head, back): renamed(text, back) for head, text in draft.formula.let.items()
            }
            formula = draft.formula._replace(text=renamed(draft.formula.text, back), let=let)
            if _status(replace(draft, formula=formula), as_built({})) in ("agrees", "proved"):
                return as_built({name: letter for name, letter in names.items() if name != letter})
    return as_built({})
