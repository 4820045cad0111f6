"""Lower a definition to graph nodes: log density, log cdf, log survival and log hazard."""

from dataclasses import dataclass
from typing import NamedTuple

import sympy as sp

from symlife.codegen.forms import Algebra
from symlife.codegen.graph import Graph, Node
from symlife.codegen.layers import Layer
from symlife.derive import latent
from symlife.domain import Domain
from symlife.language.baselines import in_simpler_terms
from symlife.language.definition import Count, Definition

MEANINGS = {
    "logpdf": "the log of the density",
    "logcdf": "the log of the cdf, from the smaller tail",
    "logsf": "the log of the survival function, from the smaller tail",
    "loghazard": "the log of the hazard",
    "latent_excess": "the count's mean above its least value, given a failure at x",
    "latent_variance": "the count's variance, given a failure at x",
    "censored_j": "E(J), for J units failed by a censoring time x",
    "censored_m": "E(M), for M units that survive a censoring time x",
    "censored_jj": "E(J(J - 1)), for J units failed by a censoring time x",
    "censored_jm": "E(JM), for J units failed by a censoring time x and M surviving it",
    "censored_mm": "E(M(M - 1)), for M units that survive a censoring time x",
}


class Output(NamedTuple):
    """A function to generate, and its exact formula for the points at which float64 gives up."""

    node: Node
    exact: sp.Expr  # of which the node is the log, except for the latent count's moments


@dataclass(frozen=True)
class Lowered:
    graph: Graph
    parameters: dict[str, Domain]
    support: tuple[Node, Node]
    change_points: list[Node]  # where the density's pieces meet, if the parameters move that
    evaluators: dict[str, Output]  # with a small relative error
    kernels: dict[str, Output]  # with a small absolute error; these get differentiated
    proper: bool
    mass_at_zero: bool  # whether the functions at time 0 are those of a point mass
    count: Count | None
    meanings: dict[Node, str]  # of the steps on the way to an evaluator, for its comments
    formulas: dict[str, sp.Expr]  # what a file's header shows


def lower(definition: Definition) -> Lowered:
    graph = Graph()
    algebra = Algebra(graph)
    known = {
        symbol: algebra.from_value(graph.variable(symbol.name), domain.lower >= 0)
        for symbol, domain in definition.domains.items()
    }
    layer = Layer(algebra, definition, known, graph.variable("x", varies=True))
    exact = {
        "logpdf": definition.exact_pdf,
        "logcdf": definition.exact_cdf,
        "logsf": definition.exact_sf,
        "loghazard": definition.exact_hazard,
    }
    accurate = (layer.log(layer.pdf), *layer.log_tails, layer.log(layer.hazard))
    evaluators = {
        name: Output(node, exact[name]) for name, node in zip(exact, accurate, strict=True)
    }
    kernels = {
        name: Output(algebra.log(form), exact[name])
        for name, form in zip(exact, (layer.pdf, layer.cdf, layer.sf), strict=False)
    }
    if definition.mass_at_zero:
        evaluators, kernels = (_with_mass_at_zero(layer, each) for each in (evaluators, kernels))
    if definition.count:
        _add_latent(layer, definition.count, evaluators, kernels)
    lower_end, upper_end = (
        layer.algebra.value(layer.form(in_simpler_terms(end))) for end in definition.support
    )
    parameters = {symbol.name: domain for symbol, domain in definition.domains.items()}
    return Lowered(
        graph,
        parameters,
        (lower_end, upper_end),
        [layer.algebra.value(layer.form(point)) for point in definition.change_points],
        evaluators,
        kernels,
        definition.proper,
        definition.mass_at_zero != 0,
        definition.count,
        layer.meanings("the"),
        {"S(x)": definition.exact_sf, "f(x)": definition.exact_pdf},
    )


def _with_mass_at_zero(layer: Layer, outputs: dict[str, Output]) -> dict[str, Output]:
    """At time 0 the density and the hazard are the mass there, as a likelihood needs them."""
    graph, definition = layer.graph, layer.definition
    tails = [layer.log(layer.form(definition.at_zero(t))) for t in (definition.cdf, definition.sf)]
    is_zero = graph.variable("x").call("equal", 0)
    return {
        name: output._replace(node=graph.where(is_zero, tails[name == "logsf"], output.node))
        for name, output in outputs.items()
    }


def _add_latent(
    layer: Layer, count: Count, evaluators: dict[str, Output], kernels: dict[str, Output]
) -> None:
    written_out = layer.definition.written_out
    for name, factor in latent.complete_factors(count).items():
        kernels[name] = Output(layer.algebra.log(layer.form(factor)), written_out(factor))
    moments = {
        "latent_excess": latent.excess_mean(count),
        "latent_variance": latent.variance(count),
    }
    moments |= {f"censored_{name}": value for name, value in latent.censored_moments(count).items()}
    for name, formula in moments.items():
        evaluators[name] = Output(layer.algebra.value(layer.form(formula)), written_out(formula))
