"""The results of a derivation, in the order of a paper, and what drafts each."""

from collections.abc import Callable, Iterator
from functools import partial

from symlife.derive import em, estimation, expectations, functions, moments, summaries
from symlife.derive.draft import Draft
from symlife.derive.subject import Work
from symlife.derive.submodels import submodels
from symlife.derive.tails import tails

# Each yields drafts from the most explicit down. The first that passes its checks is the result.
Drafting = Callable[[Work], Iterator[Draft]]

SECTIONS: dict[str, dict[str, Drafting]] = {
    "The distribution": {
        **{
            name: partial(functions.curve, name)
            for name in ("cdf", "sf", "pdf", "hazard", "reversed_hazard")
        },
        "pdf_expansion": functions.pdf_expansion,
    },
    "Tails and sub-models": {"tails": tails, "submodels": submodels},
    "Quantiles": {"quantile": functions.quantile, "median": summaries.median},
    "Moments": {
        "moment": moments.moment,
        "mean": lambda work: iter([work.part("moment_1")]),
        **{
            name: partial(summaries.of_moments, name)
            for name in ("variance", "skewness", "kurtosis")
        },
        "mgf": expectations.mgf,
    },
    "Incomplete moments and residual life": {
        "incomplete_moment": moments.incomplete_moment,
        "mean_residual_life": expectations.mean_residual_life,
        "mean_deviation": summaries.mean_deviation,
        "median_deviation": summaries.median_deviation,
        **{name: partial(summaries.inequality_curve, name) for name in ("lorenz", "bonferroni")},
    },
    "Entropy, reliability and order statistics": {
        "entropy": expectations.entropy,
        "renyi_entropy": expectations.renyi_entropy,
        "stress_strength": expectations.stress_strength,
        "order_pdf": functions.order_pdf,
    },
    "Maximum likelihood": {
        "loglik": estimation.loglik,
        "score": estimation.score,
        "information": estimation.information,
    },
    "The EM algorithm": {
        "e_step": em.e_step,
        "m_step": em.m_step,
        "louis": em.louis,
    },
}
RESULTS = {name: drafting for section in SECTIONS.values() for name, drafting in section.items()}
NEED_A_COUNT = tuple(SECTIONS["The EM algorithm"])

# What the results are put together from, besides each other.
PARTS: dict[str, Drafting] = {
    "partial_mean": partial(moments.of_order, "incomplete_moment", 1),
    **{f"moment_{k}": partial(moments.of_order, "moment", k) for k in moments.ORDERS},
    **{f"searched_moment_{k}": partial(moments.searched_moment, k) for k in moments.ORDERS},
}
