"""Fill a target's template. A user's text reaches it only in comments, and as checked names."""

import hashlib
import json
import re
import textwrap
import unicodedata
from collections.abc import Iterable
from itertools import chain, count
from typing import NamedTuple

from symlife.codegen import store
from symlife.codegen.accuracy import LOG_FUNCTIONS
from symlife.codegen.lower import Lowered, lower
from symlife.codegen.render import statement
from symlife.codegen.targets import languages
from symlife.codegen.targets.linking import link
from symlife.codegen.targets.program import placeholder, program
from symlife.codegen.targets.translation import Writer
from symlife.domain import Domain
from symlife.errors import SymlifeWarning, warn
from symlife.language.building import build
from symlife.language.declaration import Declaration
from symlife.language.effort import with_bounded_effort
from symlife.templating import fill


class Target(NamedTuple):
    suffix: str
    template: str
    writer: type[Writer]
    functions: tuple[str, ...]  # the log functions that the template calls
    order: int = 0  # of the derivatives that it calls
    others: tuple[str, ...] = ()  # of the program's functions that it calls


TARGETS = {
    "r": Target(".R", "r_source.R.jinja", languages.R, LOG_FUNCTIONS, 0, ("logpdf_quick",)),
    "c": Target(
        ".h", "c_header.h.jinja", languages.C, LOG_FUNCTIONS, 0, ("logpdf_sums", "logsf_sums")
    ),
    "stan": Target(
        ".stanfunctions", "stan.stanfunctions.jinja", languages.Stan, LOG_FUNCTIONS[:3], 1
    ),
    "jax": Target("_jax.py", "jax_module.py.jinja", languages.Jax, LOG_FUNCTIONS, 2),
}
# Stan lets nobody redefine these.
STAN_DISTRIBUTIONS = frozenset(
    [
        "bernoulli",
        "bernoulli_logit",
        "beta",
        "beta_binomial",
        "beta_neg_binomial",
        "beta_proportion",
        "binomial",
        "cauchy",
        "chi_square",
        "discrete_range",
        "double_exponential",
        "exp_mod_normal",
        "exponential",
        "frechet",
        "gamma",
        "gumbel",
        "hypergeometric",
        "inv_chi_square",
        "inv_gamma",
        "logistic",
        "loglogistic",
        "lognormal",
        "neg_binomial",
        "neg_binomial_2",
        "normal",
        "pareto",
        "pareto_type_2",
        "poisson",
        "rayleigh",
        "scaled_inv_chi_square",
        "skew_double_exponential",
        "skew_normal",
        "std_normal",
        "student_t",
        "uniform",
        "von_mises",
        "weibull",
        "wiener",
    ]
)


def source_in(target: str, declaration: Declaration) -> str:
    """Return the text of the model's file in one of ``TARGETS``."""
    name = store.module_name(declaration)
    if target == "stan" and name in STAN_DISTRIBUTIONS:
        warn(
            SymlifeWarning(
                f"Stan has a {name} distribution of its own, whose parameters may differ. The file "
                f"defines symlife_{name}_lpdf and so on; call those."
            )
        )
        name = f"symlife_{name}"
    return with_bounded_effort(
        lambda: _render(TARGETS[target], name, declaration, lower(build(declaration)))
    )


def _render(target: Target, name: str, declaration: Declaration, lowered: Lowered) -> str:
    kinds = ("formula", "gradient", "hessian")[: target.order + 1]
    formulas = [f"{function}_{kind}" for kind in kinds for function in target.functions]
    formulas += target.others
    source = program(lowered, target.order, sums="logpdf_sums" in target.others)
    roots = ["lower_end", "upper_end", *formulas, "is_valid", *target.functions, "quantile"]
    routines = link(source, roots, target.writer.natives)
    names = parameter_names(lowered.parameters, target.writer)
    writer = target.writer(
        name, routines, {placeholder(i): own for i, own in enumerate(names.values())}
    )
    helpers = [writer.function(routine) for routine in routines.values() if not routine.of_model]
    model = {key: writer.function(routine) for key, routine in routines.items() if routine.of_model}
    texts, split = list(model.values()), list(model).index("is_valid")
    return fill(
        target.template,
        template=target.template,
        name=name,
        file=store.module_name(declaration) + target.suffix,
        digest=hashlib.sha256(json.dumps(declaration).encode()).hexdigest()[:12].upper(),
        about=_about(declaration, lowered, names),
        names=list(names.values()),
        domains=list(lowered.parameters.values()),
        example=[*map(_ordinary_value, lowered.parameters.values())],
        proper=lowered.proper,
        mass_at_zero=lowered.mass_at_zero,
        model=texts[:split],
        edges=texts[split:],
        helpers=helpers,
        code="\n".join([*texts, *helpers]),
    )


def parameter_names(names: Iterable[str], writer: type[Writer]) -> dict[str, str]:
    """Keep each name that the language allows, and give the others the nearest that it does."""
    wishes = {name: name if writer is languages.Jax else _in_ascii(name) for name in names}
    chosen: dict[str, str] = {}
    for name, wish in wishes.items():
        wish = f"p{wish}" if wish[0] == "_" else wish
        taken = {"x", *chosen.values(), *(other for other in wishes if other != name)}
        options = (f"{wish.rstrip('_')}{number or ''}_" for number in count())
        chosen[name] = next(
            n for n in chain([wish], options) if writer.allows(n) and n not in taken
        )
    return chosen


def _in_ascii(name: str) -> str:
    """Spell out Greek letters, drop accents, and number what is left."""

    def spelt(letter: str) -> str:
        words = unicodedata.name(letter, "").replace("LAMDA", "LAMBDA").split()
        if words[:1] == ["GREEK"] and words[-1].isalpha():
            return words[-1].title() if "CAPITAL" in words else words[-1].lower()
        return "" if unicodedata.combining(letter) else f"u{ord(letter):x}"

    return "".join(c if c.isascii() else spelt(c) for c in unicodedata.normalize("NFKD", name))


def _about(declaration: Declaration, lowered: Lowered, names: dict[str, str]) -> list[str]:
    """The model's name, description, formulas and domains, as lines that a comment can hold."""
    title = ": ".join(declaration[key] for key in ("name", "description") if declaration.get(key))
    # A backslash, or the trigraph for one, would carry a comment of C's on to the next line.
    title = "".join(c if c.isprintable() else " " for c in title).replace("\\", "/")
    title = re.sub(r"\?\?+", "?", title)
    formulas = ["  " + line for line in statement(lowered)]
    renamed = [f"{old} is called {new}" for old, new in names.items() if old != new]
    note = textwrap.wrap(f"In this file, {', '.join(renamed)}.", 94) if renamed else []
    return [*textwrap.wrap(title, 94), "", *formulas, *([""] * bool(note)), *note]


def _ordinary_value(domain: Domain) -> float:
    inside = (value for value in (1.5, 0.5) if domain.lower < value < domain.upper)
    width = min(domain.upper - domain.lower, 2.0)
    return next(inside, domain.lower + width / 2 if domain.lower > -1e308 else domain.upper - 1)
